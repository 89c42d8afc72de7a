"""`facom202 flash`. The work is done in flashcalc/."""

import os
import re
import sys

import click

from facom202.commands import BAD_DATA, report
from facom202.commands.completion import completing
from facom202.commands.reading import given
from facom202.commands.writing import force_option, format_for, refuse_to_overwrite, write
from facom202.support import files

# A comma may part two components, or stand in a name such as 1,3-butadiene.
_ONE_COMPONENT = re.compile(r"[^=]*=[^=]*?(?:,(?=[^=]*=)|$)|.+")


def _feed(
    context: click.Context, option: click.Parameter, texts: tuple[str, ...]
) -> dict[str, str]:
    from facom202.flashcalc.case.feeds import fraction

    feed: dict[str, str] = {}
    for text in [part for each in texts for part in _ONE_COMPONENT.findall(each) or [""]]:
        name, _, amount = (part.strip(" ,") for part in text.partition("="))
        if not name or name in feed:
            raise click.BadParameter(f"`{name}` is given twice" if name else "a name is missing")
        try:
            fraction(amount)
        except ValueError:
            raise click.BadParameter(
                f"`{text}` is not a name and its fraction, with a decimal point, as in "
                "propane=0.5, propane=50% or propane=50wt%"
            ) from None
        feed[name] = amount
    return feed


def _pressures(
    context: click.Context, option: click.Parameter, texts: tuple[str, ...]
) -> tuple[str, ...]:
    if not texts:
        return texts
    from facom202.flashcalc.case.feeds import pressure
    from facom202.support.units import UnitError

    if option.name == "start" and len(texts) > 1:
        raise click.BadParameter("give it once; it is --to that makes a sweep")
    try:
        return tuple(pressure(text, is_feeds=option.name == "start").text for text in texts)
    except UnitError as error:
        raise click.BadParameter(str(error)) from None


@click.command("flash")
@click.argument("case", required=False, shell_complete=completing(".toml"))
@click.option(
    "--feed",
    metavar="NAME=FRACTION",
    multiple=True,
    callback=_feed,
    help="A component and its mole fraction, as 0.5 or 50%, or its 50wt%. Give one for each.",
)
@click.option(
    "--from",
    "start",
    metavar="PRESSURE",
    multiple=True,
    callback=_pressures,
    help='Where the feed is a boiling liquid, such as "8 atm"; or its state: "20 bar, 30 C".',
)
@click.option(
    "--to",
    "ends",
    metavar="PRESSURE",
    multiple=True,
    callback=_pressures,
    help="Where it is flashed. Several make a sweep.",
)
@click.option(
    "--flow",
    metavar="FLOW",
    help="The feed's, in moles or mass.  [default: the case's, or 100 kmol/h]",
)
@click.option(
    "--format", type=click.Choice(["text", "csv", "json"]), default="text", show_default=True
)
@click.option("--plot", metavar="FILE", help="Draw the result and the fits: .png, .svg or .pdf.")
@click.option("--punch", metavar="FILE", help="Keep the deck of cards here.")
@click.option("--report", "reports", is_flag=True, help="Report on the fits, on standard error.")
@force_option
def command(
    case: str | None,
    feed: dict[str, str],
    start: tuple[str, ...],
    ends: tuple[str, ...],
    flow: str | None,
    format: str,
    plot: str | None,
    punch: str | None,
    reports: bool,
    force: bool,
) -> None:
    """Flash your own mixture by the 1964 method.

    A liquid is let down to a lower pressure. Its properties come from the tables of CASE,
    a TOML file, or from its components' names. They are fitted and punched, and
    flash-corrected.alg is run on the emulator.

    \b
    Try: facom202 flash propane-butane.toml
         facom202 flash --feed propane=0.5 --feed n-butane=0.5 --from "8 atm" --to "4 atm"
    """
    from facom202.flashcalc.api import flash, table_files
    from facom202.machine.cards import conversion
    from facom202.support.toml_files import FILE_BYTES

    _check_usage(case, {"--feed": feed, "--from": start, "--to": ends}, plot, punch)
    result = flash(
        given(case, FILE_BYTES) if case else None,
        feed=feed or None,
        from_=start[0] if start else None,
        to=ends or None,
        flow=flow or None,
    )
    for option, output in (("--plot", plot), ("--punch", punch)):
        refuse_to_overwrite(option, output, [case, *table_files(result)])
    if reports:
        click.echo(result.report, err=True)
    shown = {"text": result.as_text, "csv": result.as_csv, "json": result.as_json}[format]
    if result.rows:
        click.echo(shown(), nl=False)
    report(result.diagnostics)
    if plot and any(row["x"] for row in result.rows):
        result.plot(plot)
    if punch and result.deck:
        deck = files.MemoryFile(punch, result.deck)
        write(punch, conversion.convert(deck, format_for(punch)).content, force)
    elif punch and not result.exit_status:
        raise click.UsageError("--punch has no deck to keep, since the 1964 program was not run")
    if result.exit_status:
        sys.exit(BAD_DATA)


def _check_usage(
    case: str | None, needed: dict[str, object], plot: str | None, punch: str | None
) -> None:
    from facom202.support import plots

    if not case and (missing := [option for option, value in needed.items() if not value]):
        raise click.UsageError(
            f"give a case file, or {' and '.join(missing)} as in: facom202 flash "
            '--feed propane=0.5 --feed n-butane=0.5 --from "8 atm" --to "4 atm"'
        )
    if punch == "-":
        raise click.UsageError(
            "--punch needs a file's name, since the result is on standard output"
        )
    if plot and punch and os.path.realpath(plot) == os.path.realpath(punch):
        raise click.UsageError("--plot and --punch name the same file")
    if plot is not None:
        try:
            plots.check(plot)
        except ValueError as error:
            raise click.BadParameter(str(error), param_hint="--plot") from None
