"""The files that commands read. `-` is standard input."""

import sys
from typing import BinaryIO

import click

from facom202.support.files import File, MemoryFile

STANDARD_INPUT = "standard input"


def given(name: str, limit: int) -> File:
    """The file that an argument names. As in files.load, the caller refuses more than `limit`."""
    if name != "-":
        return name
    stream = standard_input()
    return MemoryFile(STANDARD_INPUT, stream.read(limit + 1) if stream else b"")


def standard_input() -> BinaryIO | None:
    """None if it is closed."""
    shared = click.get_current_context().meta
    if shared.get(STANDARD_INPUT):
        raise click.UsageError("- is given twice, but standard input can be read only once")
    shared[STANDARD_INPUT] = True
    return sys.stdin.buffer if sys.stdin else None
