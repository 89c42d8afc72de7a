"""`facom202 deck fit`. The work is done in flashcalc/."""

import shlex
import sys

import click

from algol60.diagnostics import Diagnostic, counted, printable
from facom202.commands import BAD_DATA, report
from facom202.commands.completion import completing
from facom202.commands.reading import given
from facom202.commands.writing import force_option, format_for, refuse_to_overwrite, write
from facom202.jobs.runner import ARRAY_ORDERS
from facom202.support import files


@click.command()
@click.argument("case", shell_complete=completing(".toml"))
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
    """Fit a case's tables, and punch a deck for the flash.

    CASE is a TOML file. The deck goes to standard output or --output, and the report to standard
    error. To go straight to the answer, use `facom202 flash CASE`.

    \b
    Try: facom202 deck fit ethylene.toml -o mine.crd
         facom202 run flash-corrected.alg --deck mine.crd --jump 2,3
    """
    from facom202.flashcalc.output.fit_report import fit_report
    from facom202.flashcalc.pipeline import work_out
    from facom202.machine.cards import conversion
    from facom202.support.toml_files import FILE_BYTES

    fitted = work_out(given(case, FILE_BYTES), {}, array_order)
    refuse_to_overwrite("--output", output, [case, *(fitted.case.inputs if fitted.case else [])])
    for line in fit_report(fitted):
        click.echo(line, err=True)
    report(fitted.diagnostics)
    if has_pure := any(outcome.is_pure for outcome in fitted.outcomes):
        report([Diagnostic("error", "a pure fluid has no deck: use `facom202 flash` for it")])
    if has_pure or not fitted.is_solved:
        sys.exit(BAD_DATA)
    deck = files.MemoryFile(output, "".join(f"{card}\n" for card in fitted.cards))
    write(output, conversion.convert(deck, format_for(output)).content, force)
    if output != "-":
        order = " --array-order descending" if array_order == "descending" else ""
        run = f"facom202 run flash-corrected.alg --deck {shlex.quote(output)} --jump 2,3{order}"
        click.echo(printable(f"{output}: {counted(len(fitted.cards), 'card')}. Next:"), err=True)
        click.echo(printable(f"  {run}"), err=True)
