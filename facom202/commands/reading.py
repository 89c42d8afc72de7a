"""The files that commands read. `-` is standard input."""

import sys

import click

from facom202.files import File, MemoryFile

STANDARD_INPUT = "standard input"


def given(name: str, limit: int) -> File:
    """The file that an argument names. As in files.load, the caller refuses more than `limit`."""
    if name != "-":
        return name
    shared = click.get_current_context().meta
    if shared.get(STANDARD_INPUT):
        raise click.UsageError("`-` is given twice, but standard input can be read only once")
    shared[STANDARD_INPUT] = True
    return MemoryFile(STANDARD_INPUT, sys.stdin.buffer.read(limit + 1) if sys.stdin else b"")
