"""facom202 solve"""

import os
import re
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import click

from algol60.diagnostics import Diagnostic, printable
from algol60.limits import SOURCE_BYTES
from facom202.commands import REJECTED, hints, options, report
from facom202.commands.completion import completing
from facom202.commands.reading import given
from facom202.commands.writing import force_option, refuse_to_overwrite, write
from facom202.machine.arithmetic import ARITHMETICS
from facom202.support import files

if TYPE_CHECKING:
    from facom202.equations.output.results import Results

_OUR_MARK = b"facom202 solve"
_QUIET_SECONDS = 0.5


@click.command("solve")
@click.argument("model", shell_complete=completing(*hints.MODEL_SUFFIXES))
@click.argument("surplus", nargs=-1, metavar="")
@click.option(
    "--data",
    metavar="FILE",
    multiple=True,
    shell_complete=completing(".dat", ".csv", ".xlsx"),
    help="Lines of name = constant, a table of data or a variable sheet.",
)
@click.option("--set", metavar="NAME=VALUE", multiple=True, help='Give a value, as "P=1.5 atm".')
@click.option("--free", metavar="NAME[#GUESS]", multiple=True, help="Make a given an unknown.")
@click.option(
    "--sweep",
    metavar="NAME=VALUES",
    multiple=True,
    help="Solve for each of FROM:TO:STEP or V1,V2,... Several make a grid.",
)
@click.option("--unit", "units", metavar="NAME=UNIT", multiple=True, help="Show in another unit.")
@click.option("--partial", is_flag=True, help="Solve what an incomplete model allows.")
@click.option("--all-roots", is_flag=True, help="Give each root that is found as a row.")
@click.option(
    "--format", type=click.Choice(["text", "csv", "json"]), default="text", show_default=True
)
@click.option("--plot", metavar="FILE", help="Draw the fit, sweep or trend, as .png, .svg or .pdf.")
@click.option("--algol", metavar="DIR", help="Write the ALGOL program and its deck there.")
@force_option
@click.option("--trace", is_flag=True, help="Show the order of calculation and each iteration.")
@click.option(
    "--arithmetic", type=click.Choice(list(ARITHMETICS)), default="ieee", show_default=True
)
@options.engine
@options.encoding
def command(
    model: str,
    surplus: tuple[str, ...],
    data: tuple[str, ...],
    format: str,
    plot: str | None,
    algol: str | None,
    force: bool,
    trace: bool,
    **arguments: Any,
) -> None:
    """Solve a model's equations, by way of ALGOL.

    MODEL is in the language of EQUATRAN (.eqs) or TK!Solver (.tk), and - is standard input.

    \b
    Example: facom202 solve btx-flash.eqs --sweep t=116:120:2
    """
    _refuse_misplaced_files(model, surplus)
    written = _algol_files(model, algol, force) if algol is not None else ()
    for option, path in (("--plot", plot), *(("--algol", each) for each in written)):
        refuse_to_overwrite(option, path, [model, *data])
    # The solver is slow to load, and --help needs none of it.
    from facom202.equations.api import results_of, solve
    from facom202.equations.loading.options import BadOption
    from facom202.support import plots

    file, *data_files = (given(name, SOURCE_BYTES) for name in (model, *data))
    can_ask = sys.stdin is not None and sys.stdin.isatty() and "-" not in (model, *data)
    try:
        if plot is not None:
            plots.check(plot)
    except ValueError as error:
        raise click.UsageError(str(error)) from None
    try:
        with _Progress(is_wanted=not trace).showing() as progress:
            solution = solve(
                file,
                data=data_files,
                for_plot=bool(plot),
                ask=_ask if can_ask else None,
                trace=(lambda line: click.echo(printable(line), err=True)) if trace else None,
                progress=progress,
                **arguments,
            )
    except BadOption as error:
        raise click.UsageError(str(error)) from None
    if solution.ending == "rejected":
        report(solution.diagnostics)
        raise SystemExit(REJECTED)
    results = results_of(solution)
    if results.has_answers:
        shown = {"text": lambda: solution.text, "csv": solution.as_csv, "json": solution.as_json}
        click.echo(shown[format](), nl=False)
        if format != "text":
            _report_ending(results)
    report(solution.diagnostics)
    if algol is not None:
        os.makedirs(algol or ".", exist_ok=True)
        for path, text in zip(written, (solution.program, solution.deck), strict=True):
            write(path, text.encode(), force=True)
    if plot and any(case.values for case in results.outcome.cases):
        _report_undrawn(results)
        solution.plot(plot)
    raise SystemExit(solution.exit_status)


def _refuse_misplaced_files(model: str, surplus: tuple[str, ...]) -> None:
    if surplus:
        option = "--set" if "=" in surplus[0] else "--data"
        raise click.UsageError(f"solve takes one model; is {option} missing before {surplus[0]}?")
    if not model.lower().endswith(hints.MODEL_SUFFIXES) and (advice := hints.command_for(model)):
        raise click.UsageError(f"{model} is not a model; {advice}")


def _ask(question: str) -> str | None:
    # click.prompt would give Ctrl-C and the end of input the status of a failed comparison.
    click.echo(question, err=True, nl=False)
    if typed := sys.stdin.readline():
        return typed.strip()
    click.echo(err=True)
    return None


def _algol_files(model: str, folder: str, force: bool) -> tuple[str, str]:
    """Those of an earlier solve are replaced, but a program written by hand is not."""
    stem = "model" if model == "-" else os.path.splitext(os.path.basename(model))[0]
    program, deck = (os.path.join(folder, stem + suffix) for suffix in (".alg", ".crd"))
    if os.path.exists(folder) and not os.path.isdir(folder):
        raise click.UsageError(f"--algol takes a folder, and {folder} is a file")
    there = [path for path in (program, deck) if os.path.exists(path)]
    if there and not force:
        opening = files.load(program, 1000).content if program in there else b""
        assert isinstance(opening, bytes)
        if _OUR_MARK not in re.sub(rb"\s+", b" ", opening):
            raise click.UsageError(f"{there[0]} was not written by solve; --force replaces it")
    return program, deck


def _report_ending(results: "Results") -> None:
    """CSV and JSON have no place to say that a FREEZE stopped the run."""
    from facom202.equations.output import text

    if ending := text.ending(results):
        report([Diagnostic("note", ending)])


def _report_undrawn(results: "Results") -> None:
    from facom202.equations.output import charts

    if (count := len(charts.panels(results))) > charts.MOST_PANELS:
        message = f"the first {charts.MOST_PANELS} of {count} results are drawn"
        report([Diagnostic("note", f"{message}; OUTPUT or TREND chooses them")])


class _Progress:
    """A count of a sweep's cases on a terminal, once the sweep has proved long."""

    def __init__(self, is_wanted: bool) -> None:
        self._is_wanted = is_wanted and sys.stderr.isatty()
        self._due = time.monotonic() + _QUIET_SECONDS
        self._line = ""

    @contextmanager
    def showing(self) -> Iterator["_Progress | None"]:
        try:
            yield self if self._is_wanted else None
        finally:
            if self._line:
                click.echo(f"\r{' ' * len(self._line)}\r", err=True, nl=False)

    def __call__(self, done: int, total: int) -> None:
        if total > 1 and time.monotonic() >= self._due:
            self._due = time.monotonic() + 0.1
            self._line = f"solved {done:,} of {total:,} cases"
            click.echo(f"\r{self._line}", err=True, nl=False)
