"""facom202 check"""

import click

from facom202 import api
from facom202.commands import BAD_USAGE, complain, options
from facom202.files import UnreadableFile


@click.command("check")
@click.argument("programs", metavar="PROGRAM...", nargs=-1, required=True)
@options.dialect
@options.encoding
def command(programs: tuple[str, ...], dialect: str | None, encoding: str | None) -> None:
    """Report the errors in programs without running them."""
    unreadable = rejected = False
    for program in programs:
        try:
            diagnostics = api.check(program, dialect=dialect, encoding=encoding)
        except UnreadableFile as error:
            complain(error)
            unreadable = True
            continue
        for diagnostic in diagnostics:
            click.echo(str(diagnostic), err=True)
        rejected |= any(each.severity == "error" for each in diagnostics)
    raise SystemExit(BAD_USAGE if unreadable else api.EXIT_STATUSES["rejected"] if rejected else 0)
