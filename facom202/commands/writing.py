"""The files that commands write. None is written over one of the job's own inputs."""

import os
from collections.abc import Iterable
from typing import TYPE_CHECKING

import click

from facom202.support import files

if TYPE_CHECKING:
    from facom202.machine.cards.content import Format

_FORMAT_BY_SUFFIX: dict[str, "Format"] = {".h80": "h80", ".bin": "simh", ".simh": "simh"}

force_option = click.option("--force", is_flag=True, help="Replace the file if it exists.")


def write(path: str, content: bytes, force: bool) -> None:
    """Whole or not at all. `-` is standard output."""
    from facom202.machine.cards.saving import save

    if path == "-":
        click.echo(content, nl=False)
    else:
        save(path, content, force)


def format_for(path: str) -> "Format":
    """The deck format that a file's name asks for."""
    return _FORMAT_BY_SUFFIX.get(os.path.splitext(path)[1].lower(), "text")


def refuse_to_overwrite(option: str, output: str | None, inputs: Iterable[str | None]) -> None:
    """An input of `-` is whatever file standard input comes from."""
    if output is None or output == "-" or not os.path.isfile(output):
        return
    for name in filter(None, inputs):
        try:
            status = os.fstat(0) if name == "-" else os.stat(files.find(name))
        except OSError:
            continue
        if os.path.samestat(os.stat(output), status):
            what = "standard input" if name == "-" else name
            raise click.UsageError(f"{option} would overwrite the job's own {what}")
