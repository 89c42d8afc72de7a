"""Runs a case of a manifest, and judges its printout by each of its checks."""

import ast
import io
from typing import NamedTuple

from facom202.api import run
from facom202.verify import formulas
from facom202.verify.compare import EXPECT_BYTES, Deviation, compare
from facom202.verify.formulas import NoValue, Printout
from facom202.verify.manifest import BadManifest, Case, Check, Conditions, Figures, SavedPrintout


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


def run_case(case: Case, arithmetic: str = "facom202") -> list[Finding]:
    paper = io.StringIO()

    def keep(text: str) -> None:
        if paper.tell() <= EXPECT_BYTES:
            paper.write(text)

    try:
        result = run(
            case.program,
            decks=case.decks,
            tape=case.tape,
            jump=case.jump,
            arithmetic=arithmetic,
            array_order=case.array_order,
            paper=keep,
            time_limit=case.time_limit,
        )
    except ValueError as error:
        raise BadManifest(f"case '{case.name}': {error}") from None
    if result.ending == "interrupted":
        raise KeyboardInterrupt
    if result.ending != "finished":
        fault = f"the program was {result.ending}\n{result.messages.rstrip()}"
    elif paper.tell() > EXPECT_BYTES:
        fault = f"the program printed more than {EXPECT_BYTES:,} characters"
    else:
        return [judge(case, check, paper.getvalue(), arithmetic) for check in case.checks]
    return [Finding(case, check, 0, None, (fault,)) for check in case.checks]


def judge(case: Case, check: Check, printout: str, arithmetic: str) -> Finding:
    match check.against:
        case SavedPrintout(file, tolerance, absolute):
            comparison = compare(file, printout, tolerance, absolute=absolute)
            if comparison.agrees:
                return Finding(case, check, comparison.lines, comparison.worst, ())
            worst = comparison.worst if comparison.worst.share > 1 else None
            return Finding(case, check, comparison.lines, worst, (comparison.report,))
        case Figures() as figures:
            tally = _figures(figures, Printout(printout), short_word=arithmetic != "ieee")
            count = len(figures.figures)
        case Conditions() as conditions:
            tally = _conditions(conditions, Printout(printout))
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


def _figures(figures: Figures, printout: Printout, short_word: bool) -> _Tally:
    tally = _Tally()
    for figure in figures.figures:
        try:
            printed = printout.after(figure.after, figure.field)
        except NoValue as error:
            tally.faults.append(f"{figure.name}: {error}")
            continue
        size, scale = abs(printed - figure.value), abs(figure.value)
        relaxed = short_word and figure.in_35_bits > 0
        tolerance = figure.in_35_bits if relaxed else figure.tolerance
        if scale and tolerance * scale >= figure.absolute:
            deviation = Deviation(size / scale, tolerance)
        else:
            deviation = Deviation(size, figure.absolute, relative=False)
        tally.add(deviation, f"{figure.name}: expected {figure.value!r}, printed {printed!r}")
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
