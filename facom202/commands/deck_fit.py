"""`facom202 deck fit`. The work is done in fit/."""

import shlex
import sys

import click

from algol60.diagnostics import counted, printable
from facom202 import files
from facom202.api import ARRAY_ORDERS
from facom202.commands import BAD_DATA, report
from facom202.commands.writing import force_option, format_for, write


@click.command()
@click.argument("case")
@click.option("--output", "-o", metavar="FILE", default="-", help="Write the deck here.")
@click.option(
    "--array-order",
    type=click.Choice(ARRAY_ORDERS),
    default="ascending",
    show_default=True,
    help="As the deck will be run. The paper's own order is descending.",
)
@force_option
def fit(case: str, output: str, array_order: str, force: bool) -> None:
    """Fit the tables of CASE, a TOML file, and punch a deck for the flash program.

    The deck goes to standard output or --output, and the report to standard error.

    \b
    Try: facom202 deck fit ethylene.toml -o mine.crd
         facom202 run flash-corrected.alg --deck mine.crd --jump 2,3
    """
    from facom202.cards import conversion
    from facom202.fit import fit_case

    fitted = fit_case(case, array_order)
    for line in fitted.report:
        click.echo(printable(line), err=True)
    report(fitted.diagnostics)
    if not fitted.cards:
        sys.exit(BAD_DATA)
    deck = files.MemoryFile(output, "".join(f"{card}\n" for card in fitted.cards))
    write(output, conversion.convert(deck, format_for(output)).content, force)
    if output != "-":
        order = " --array-order descending" if array_order == "descending" else ""
        run = f"facom202 run flash-corrected.alg --deck {shlex.quote(output)} --jump 2,3{order}"
        click.echo(printable(f"{output}: {counted(len(fitted.cards), 'card')}. Next:"), err=True)
        click.echo(printable(f"  {run}"), err=True)
