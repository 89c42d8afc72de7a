"""facom202 run"""

import io
import os
import sys
from collections.abc import Callable
from contextlib import ExitStack
from typing import Any, BinaryIO, TextIO

import click

from algol60.diagnostics import printable
from facom202 import api, files
from facom202.arithmetic import ARITHMETICS
from facom202.catalogue import CATALOGUE
from facom202.commands import COMPARISON_FAILED, options
from facom202.switches import SWITCHES, no_such_switch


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


@click.command("run")
@click.argument("program")
@click.option("--deck", "decks", metavar="FILE", multiple=True, help="A card deck. Several stack.")
@click.option("--tape", metavar="FILE", help="Numbers with no column rules.  [default: stdin]")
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
    type=click.Choice(api.ARRAY_ORDERS),
    default="ascending",
    show_default=True,
    help="The order in which READARRAY fills an array.",
)
@options.dialect
@options.encoding
@click.option("--output", metavar="FILE", help="Print to FILE instead of standard output.")
@click.option("--expect", metavar="FILE", help="Compare the printout with FILE.")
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

    A bare file name that is not in this folder is looked up among the bundled ones. The printout
    goes to standard output, and everything else to standard error.
    """
    jump = _on_jump(settings, lists)
    if decks and tape is not None:
        raise click.UsageError("give --deck or --tape, not both")
    if tolerance is not None and expect is None:
        raise click.UsageError("--tolerance needs --expect")
    _refuse_to_overwrite(output, [program, *decks, tape, expect])
    compare = None if expect is None else _comparer(expect, tolerance)
    if trace:
        from facom202.commands.inspection import Trace

        machine["observer"] = Trace(ARITHMETICS[machine["arithmetic"]])
    _show_note(program)
    with ExitStack() as open_files:
        paper = _Paper(output, open_files, keep=compare is not None)
        result = api.run(
            program,
            decks=decks,
            tape=None if decks else _standard_input() if tape in (None, "-") else tape,
            jump=jump,
            paper=paper.write,
            before_wait=paper.before_typing if tape is None and _is_typed() else paper.flush,
            **machine,
        )
        if result.ending == "finished":
            paper.write("")
        paper.flush()
    click.echo(result.messages, err=True, nl=False)
    if result.statistics:
        from facom202.commands.inspection import statistics_table

        click.echo(statistics_table(result.statistics), err=True)
    if compare and result.ending == "finished" and not compare(paper.kept.getvalue()):
        raise SystemExit(COMPARISON_FAILED)
    raise SystemExit(result.exit_status)


class _Paper:
    """A file is opened only when there is a printout, so that a rejected program leaves it be."""

    def __init__(self, path: str | None, open_files: ExitStack, keep: bool) -> None:
        self._path, self._open_files, self._keep = path, open_files, keep
        self._stream: TextIO | None = None
        self._has_explained = False
        self.kept = io.StringIO()

    def write(self, text: str) -> None:
        self._stream = self._stream or self._open()
        self._stream.write(text)
        if self._keep:
            self.kept.write(text)

    def _open(self) -> TextIO:
        if self._path is None or self._path == "-":
            if isinstance(sys.stdout, io.TextIOWrapper):
                sys.stdout.reconfigure(line_buffering=True, write_through=False)
            return sys.stdout
        return self._open_files.enter_context(
            open(self._path, "w", encoding="utf-8", errors="backslashreplace", buffering=1)
        )

    def flush(self) -> None:
        if self._stream:
            self._stream.flush()

    def before_typing(self) -> None:
        """A program that has printed no prompt would seem to hang."""
        self.flush()
        if not (self._stream or self._has_explained):
            self._has_explained = True
            click.echo("note: waiting for data: type it, or stop and give --deck FILE", err=True)


def _is_typed() -> bool:
    return bool(sys.stdin) and sys.stdin.isatty()


def _standard_input() -> BinaryIO | None:
    return sys.stdin.buffer if sys.stdin else None


def _refuse_to_overwrite(output: str | None, inputs: list[str | None]) -> None:
    if output is not None and os.path.isfile(output):
        for name in inputs:
            if name and os.path.exists(path := files.find(name)) and os.path.samefile(output, path):
                raise click.UsageError(printable(f"--output would overwrite the job's own {name}"))


def _comparer(expect: str, tolerance: float | None) -> Callable[[str], bool]:
    from facom202.verify.compare import EXPECT_BYTES, compare, decodings

    expected = files.load(expect, EXPECT_BYTES)
    decodings(expected)  # A file that is not text is refused before the run, not after it.

    def agrees(printout: str) -> bool:
        comparison = compare(expected, printout, tolerance)
        click.echo(comparison.report, err=True)
        return comparison.agrees

    return agrees


def _show_note(program: str) -> None:
    """The catalogue's note on a bundled program, or on an unchanged copy of one."""
    name = os.path.basename(program)
    entry = CATALOGUE.get(name)
    if entry and entry.note and os.path.isfile(path := files.find(program)):
        bundled = files.bundled_files()[name]
        size = os.path.getsize(bundled)
        if files.load(path, size).content == files.load(bundled, size).content:
            click.echo(f"{name}: note: {entry.note}", err=True)
