"""Options that several commands share."""

import click

from algol60.lexer import DIALECTS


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
