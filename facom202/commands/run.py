"""facom202 run"""

import sys
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any

import click

from algol60.diagnostics import Diagnostic
from algol60.limits import SOURCE_BYTES
from facom202.commands import COMPARISON_FAILED, hints, options, report
from facom202.commands.completion import completing
from facom202.commands.paper import Paper
from facom202.commands.reading import given, standard_input
from facom202.commands.writing import refuse_to_overwrite
from facom202.jobs import runner
from facom202.machine.arithmetic import ARITHMETICS
from facom202.machine.reader import DECK_BYTES
from facom202.machine.switches import SWITCHES, no_such_switch
from facom202.support import files
from facom202.support.files import MemoryFile


def _switch_number(text: str, option: str) -> int:
    if text.strip() not in map(str, SWITCHES):
        raise click.BadParameter(no_such_switch(repr(text)), param_hint=option)
    return int(text)


def _on_jump(settings: tuple[str, ...], lists: tuple[str, ...]) -> set[int]:
    positions: dict[str, set[int]] = {"jump": set(), "ignore": set()}
    for setting in settings:
        number, _, position = setting.partition("=")
        if position.lower() not in positions:
            raise click.BadParameter(
                f"{setting!r} is not N=jump or N=ignore", param_hint="--switch"
            )
        positions[position.lower()].add(_switch_number(number, "--switch"))
    positions["jump"] |= {_switch_number(n, "--jump") for each in lists for n in each.split(",")}
    if both := positions["jump"] & positions["ignore"]:
        raise click.UsageError(f"switch {min(both)} is set to both jump and ignore")
    return positions["jump"]


def _a_number(context: click.Context, option: click.Parameter, value: float | None) -> float | None:
    if value != value:
        raise click.BadParameter("nan is not a number")
    return value


@click.command("run", context_settings={"allow_extra_args": True})
@click.argument("program", shell_complete=completing(*hints.PROGRAM_SUFFIXES))
@options.libraries
@options.decks
@click.option(
    "--tape",
    metavar="FILE",
    shell_complete=completing(),
    help="Numbers with no column rules.  [default: standard input]",
)
@click.option(
    "--switch",
    "settings",
    metavar="N=jump|ignore",
    multiple=True,
    help="Set one of the console's switches 1 to 8.  [default: ignore]",
)
@click.option("--jump", "lists", metavar="N[,N]...", multiple=True, help="Set switches to jump.")
@click.option(
    "--arithmetic",
    type=click.Choice(list(ARITHMETICS)),
    default="facom202",
    show_default=True,
    help="35 bits rounded, 35 bits truncated, or plain doubles.",
)
@click.option(
    "--array-order",
    type=click.Choice(runner.ARRAY_ORDERS),
    default="ascending",
    show_default=True,
    help="The order in which READARRAY fills an array.",
)
@options.system
@options.dialect
@options.encoding
@options.engine
@click.option(
    "--output",
    "-o",
    metavar="FILE",
    shell_complete=completing(),
    help="Print to FILE instead of standard output.",
)
@click.option(
    "--expect", metavar="FILE", shell_complete=completing(), help="Compare the printout with FILE."
)
@click.option(
    "--tolerance",
    metavar="REL",
    type=click.FloatRange(min=0, max=1),
    callback=_a_number,
    help="With --expect, let numbers differ by this fraction.",
)
@click.option("--stats", is_flag=True, help="Count operations, and estimate the time in 1964.")
@click.option("--trace", is_flag=True, help="Show each statement and assignment.")
@click.option("--audit", is_flag=True, help="Report uses of values that ALGOL leaves undefined.")
@click.option(
    "--time-limit",
    metavar="SECONDS",
    type=click.FloatRange(min=0, min_open=True),
    callback=_a_number,
    help="Stop the run after this long, and say where it was.",
)
def command(
    program: str,
    libraries: tuple[str, ...],
    decks: tuple[str, ...],
    tape: str | None,
    settings: tuple[str, ...],
    lists: tuple[str, ...],
    output: str | None,
    expect: str | None,
    tolerance: float | None,
    trace: bool,
    **machine: Any,
) -> None:
    """Compile an ALGOL program and run it.

    A bare file name that is not in this folder is looked up among the bundled ones, and - is
    standard input. The printout goes to standard output, and everything else to standard error.

    \b
    Example: facom202 run flash.alg --deck ethylene.crd --switch 2=jump
    """
    jump = _on_jump(settings, lists)
    if decks and tape is not None:
        raise click.UsageError("give --deck or --tape, not both")
    if tolerance is not None and expect is None:
        raise click.UsageError("--tolerance needs --expect")
    data = [*decks] if tape is None else [tape]
    hints.refuse_misplaced_files(program, click.get_current_context().args, data)
    reads_standard_input = not data and "-" not in (program, *libraries)
    inputs = [program, *libraries, *data, expect, "-" if reads_standard_input else None]
    refuse_to_overwrite("--output", output, inputs)
    compare = None if expect is None else _comparer(expect, tolerance)
    if trace:
        from facom202.commands.inspection import Trace

        machine["observer"] = Trace(ARITHMETICS[machine["arithmetic"]])
    text = files.load(given(program, SOURCE_BYTES), SOURCE_BYTES)
    with ExitStack() as open_files:
        paper = Paper(output, open_files, keep=compare is not None)
        is_typed = reads_standard_input and _is_typed()
        result = runner.run(
            text,
            libraries=[given(library, SOURCE_BYTES) for library in libraries],
            decks=[given(deck, DECK_BYTES) for deck in decks],
            tape=standard_input() if reads_standard_input or tape == "-" else tape,
            jump=frozenset(jump),
            paper=paper.write,
            before_wait=_explaining_the_wait(paper, text) if is_typed else paper.flush,
            **machine,
        )
        if result.ending == "finished":
            paper.write("")
        paper.flush()
    report([*result.diagnostics, *result.notes])
    if reads_standard_input and not is_typed and result.ending == "stopped":
        report(hints.usual_decks(text))
    if result.ending == "rejected":
        report(hints.if_it_is_a_deck(program))
    if result.statistics:
        from facom202.commands.inspection import statistics_table

        click.echo(statistics_table(result.statistics), err=True)
    if compare and result.ending == "finished" and not compare(paper.kept.getvalue()):
        raise SystemExit(COMPARISON_FAILED)
    raise SystemExit(result.exit_status)


def _explaining_the_wait(paper: Paper, program: MemoryFile) -> Callable[[], None]:
    """A program that has printed no prompt would seem to hang."""
    has_explained = False

    def before_typing() -> None:
        nonlocal has_explained
        paper.flush()
        if paper.is_blank and not has_explained:
            has_explained = True
            waiting = Diagnostic("note", "waiting for data: type it, or stop and give --deck FILE")
            report([waiting, *hints.usual_decks(program)])

    return before_typing


def _is_typed() -> bool:
    return bool(sys.stdin) and sys.stdin.isatty()


def _comparer(expect: str, tolerance: float | None) -> Callable[[str], bool]:
    from facom202.verify.compare import EXPECT_BYTES, compare, decodings

    expected = files.load(expect, EXPECT_BYTES)
    decodings(expected)  # A file that is not text is refused before the run, not after it.

    def agrees(printout: str) -> bool:
        comparison = compare(expected, printout, tolerance)
        click.echo(comparison.report, err=True)
        return comparison.agrees

    return agrees
