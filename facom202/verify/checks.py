"""Runs a case of a manifest, and judges its printout by each of its checks."""

import ast
import io
from typing import NamedTuple

from facom202.jobs.runner import run
from facom202.verify import formulas
from facom202.verify.compare import EXPECT_BYTES, Deviation, compare
from facom202.verify.formulas import Answers, NoValue, Printout
from facom202.verify.manifest import (
    BadManifest,
    Case,
    Check,
    Conditions,
    Figures,
    SavedPrintout,
    Solving,
)


class Finding(NamedTuple):
    """What came of one check."""

    case: Case
    check: Check
    compared: int
    """How many lines, figures or conditions were compared."""
    worst: Deviation | None
    """None if there was nothing to measure: the run stopped, or something was not printed."""
    faults: tuple[str, ...]
    remarks: tuple[str, ...] = ()

    @property
    def passed(self) -> bool:
        return not self.faults


class _Unfinished(Exception):
    """The job gave nothing to check."""


def run_case(case: Case, arithmetic: str = "facom202", engine: str = "auto") -> list[Finding]:
    arithmetic = case.arithmetic or arithmetic
    try:
        printout = _run(case, case.program, arithmetic, engine) if case.program else ""
        text, answers = (
            _solve(case.solving, arithmetic, engine) if case.solving else (printout, None)
        )
    except ValueError as error:
        raise BadManifest(f"case '{case.name}': {error}") from None
    except _Unfinished as fault:
        return [Finding(case, check, 0, None, (str(fault),)) for check in case.checks]
    printed = Printout(printout)
    return [_judge(case, check, text, printed, answers, arithmetic) for check in case.checks]


def _run(case: Case, program: str, arithmetic: str, engine: str) -> str:
    paper = io.StringIO()

    def keep(text: str) -> None:
        if paper.tell() <= EXPECT_BYTES:
            paper.write(text)

    result = run(
        program,
        decks=case.decks,
        tape=case.tape,
        jump=case.jump,
        arithmetic=arithmetic,
        engine=engine,
        array_order=case.array_order,
        paper=keep,
        time_limit=case.time_limit,
    )
    if result.ending == "interrupted":
        raise KeyboardInterrupt
    if result.ending != "finished":
        raise _Unfinished(f"the program was {result.ending}\n{result.messages.rstrip()}")
    if paper.tell() > EXPECT_BYTES:
        raise _Unfinished(f"the program printed more than {EXPECT_BYTES:,} characters")
    return paper.getvalue()


def _solve(solving: Solving, arithmetic: str, engine: str) -> tuple[str, Answers]:
    from facom202.equations.api import results_of, solve  # slow to load, and only for models

    solution = solve(
        solving.model,
        data=solving.data,
        set=solving.set,
        free=solving.free,
        arithmetic=arithmetic,
        engine=engine,
    )
    if solution.ending != "finished":
        what = "rejected" if solution.ending == "rejected" else "not solved"
        raise _Unfinished(f"the model was {what}\n{solution.messages.rstrip()}")
    values = {variable.name: value for variable, value in results_of(solution).final.items()}
    return solution.text, Answers(values)


def _judge(
    case: Case, check: Check, text: str, printed: Printout, answers: Answers | None, arithmetic: str
) -> Finding:
    match check.against:
        case SavedPrintout(file, tolerance, absolute):
            comparison = compare(file, text, tolerance, absolute=absolute)
            if comparison.agrees:
                return Finding(case, check, comparison.lines, comparison.worst, ())
            worst = comparison.worst if comparison.worst.share > 1 else None
            return Finding(case, check, comparison.lines, worst, (comparison.report,))
        case Figures() as figures:
            tally = _figures(figures, printed, answers, short_word=arithmetic != "ieee")
            count = len(figures.figures)
        case Conditions() as conditions:
            tally = _conditions(conditions, answers or printed)
            count = len(conditions.holds)
    return Finding(case, check, count, tally.worst(), tuple(tally.faults), tuple(tally.remarks))


class _Tally:
    def __init__(self) -> None:
        self.deviations: list[Deviation] = []
        self.faults: list[str] = []
        self.remarks: list[str] = []

    def add(self, deviation: Deviation, description: str) -> None:
        self.deviations.append(deviation)
        if deviation.share > 1:
            self.faults.append(description)

    def worst(self) -> Deviation | None:
        worst = max(self.deviations, key=lambda each: each.share, default=None)
        return None if worst and self.faults and worst.share <= 1 else worst


def _figures(
    figures: Figures, printout: Printout, answers: Answers | None, short_word: bool
) -> _Tally:
    tally = _Tally()
    for figure in figures.figures:
        try:
            printed = (
                answers.after(figure.name)
                if answers
                else printout.after(figure.after, figure.field)
            )
            expected = (
                printout.after(figure.after, figure.field) if figure.value is None else figure.value
            )
        except NoValue as error:
            tally.faults.append(f"{figure.name}: {error}")
            continue
        size, scale = abs(printed - expected), abs(expected)
        relaxed = short_word and figure.in_35_bits > 0
        tolerance = figure.in_35_bits if relaxed else figure.tolerance
        if scale and tolerance * scale >= figure.absolute:
            deviation = Deviation(size / scale, tolerance)
        else:
            deviation = Deviation(size, figure.absolute, relative=False)
        tally.add(deviation, f"{figure.name}: expected {expected!r}, printed {printed!r}")
        if relaxed:
            tally.remarks.append(
                f"{figure.name} is held to {tolerance:.0e}, not {figure.tolerance:.0e}, "
                f"and reaches {deviation.size:.1e}: {figure.why}"
            )
    return tally


def _conditions(conditions: Conditions, printout: Printout) -> _Tally:
    tally = _Tally()
    names: dict[str, float] = {}
    try:
        for name, formula in conditions.let.items():
            names[name] = formulas.evaluate(formula, names, printout)
        for condition in conditions.holds:
            deviation, sides = formulas.weigh(condition, names, printout, conditions.tolerance)
            values = ", ".join(f"{side:.10g}" for side in sides)
            tally.add(deviation, f"{ast.unparse(condition)} does not hold: its sides are {values}")
    except NoValue as error:
        tally.faults.append(str(error))
    return tally
