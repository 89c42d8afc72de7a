"""Options that several commands share."""

import click

from algol60.lexer import DIALECTS
from facom202 import systems
from facom202.commands.completion import completing
from facom202.commands.hints import DECK_SUFFIXES, PROGRAM_SUFFIXES
from facom202.jobs.engines import ENGINES


def _known_encoding(
    context: click.Context, option: click.Parameter, name: str | None
) -> str | None:
    if name is not None:
        try:
            b" ".decode(name, "ignore")
        except (LookupError, ValueError):
            raise click.BadParameter(
                f"unknown encoding {name!r}; try utf-8, utf-16, shift_jis or windows-1252"
            ) from None
    return name


system = click.option(
    "--system",
    type=click.Choice(systems.NAMES),
    help="Whose spelling, input and output it has.  [default: detected from the text]",
)
dialect = click.option(
    "--dialect",
    type=click.Choice(DIALECTS),
    help="How the program is spelled.  [default: detected from the text]",
)
encoding = click.option(
    "--encoding",
    metavar="NAME",
    callback=_known_encoding,
    help="The program's encoding, such as shift_jis.  [default: detected]",
)
engine = click.option(
    "--engine",
    type=click.Choice(ENGINES),
    default="auto",
    show_default=True,
    help="Only the speed differs. auto moves a long job to native code, if that is installed.",
)
libraries = click.option(
    "--library",
    "libraries",
    metavar="FILE",
    multiple=True,
    shell_complete=completing(*PROGRAM_SUFFIXES),
    help="A file of procedures that the program calls. There may be several.",
)
decks = click.option(
    "--deck",
    "decks",
    metavar="FILE",
    multiple=True,
    shell_complete=completing(*DECK_SUFFIXES),
    help="A card deck. Several stack.",
)
text_or_json = click.option(
    "--format",
    type=click.Choice(["text", "json"]),
    default="text",
    show_default=True,
    help="JSON goes to standard output.",
)
