"""Runs the program on the emulator, as any user would, and reads its paper back.

    case 1
    row   0.0000000000000000E+00   1.0000000000000000E+00
    solved 0   0   0   0   1
    L =  3.3209308218750000E+01

The five numbers say how the case ended: see CLOSE CASE in algol/support/cases.alg.
"""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from facom202.equations.algol.codes import Phases
from facom202.equations.algol.program import Program
from facom202.equations.core.evaluator import Values
from facom202.equations.core.expressions import PropertyCall, PropertyResult
from facom202.jobs import runner
from facom202.support.files import MemoryFile

_TRACE_SWITCH = 1
_FIRST_WORD = re.compile(r"^([a-z]+)")


class CaseStatus(NamedTuple):
    """How one case ended, as the program says."""

    failed: bool
    verdict: int
    """The `codes.Verdict` of the block that failed."""
    culprit: int
    """That block's number, or 0."""
    code: int
    """A `codes.Stop`, or 0 unless FIND or the integration failed."""
    which: int
    """The number of the state, the event function or the CHANGE that is to blame."""
    stage: int
    """The number of the first step of the sequence that was not taken."""


@dataclass(slots=True)
class Course:
    """What an integration prints on its way. Things are known by their numbers, from 1."""

    rows: list[tuple[float, ...]] = field(default_factory=list)
    gaps: dict[int, list[int]] = field(default_factory=dict)
    """By the index of a row: the reported formulas that had no value there."""
    went_negative: dict[int, float] = field(default_factory=dict)
    """By state: about when it last went below zero."""
    idle: list[int] = field(default_factory=list)
    """The CHANGEs whose conditions were true throughout."""
    jumps: list[tuple[int, float, float, float]] = field(default_factory=list)
    """Where a root changed branch: the block, the time, and its first unknown before and after."""
    left_table: dict[int, float] = field(default_factory=dict)
    """By reading of a table: when it first left the table."""
    broke_at: float | None = None
    """When the condition of BREAK became true."""


@dataclass(slots=True)
class RootReport:
    """What the search for roots prints. Blocks are known by their numbers, from 1."""

    others: dict[int, list[tuple[float, ...]]] = field(default_factory=dict)
    """The roots that are as plausible as the one taken, with a value for each unknown."""
    negative: dict[int, dict[int, float]] = field(default_factory=dict)
    """The values that should be positive and are not, by their places among the sign rules."""
    has_more: set[int] = field(default_factory=set)
    """The blocks with more roots than there was room for."""


@dataclass(slots=True)
class FindReport:
    """What FIND prints about its optimum. Each list is empty if it was not printed."""

    sizes: list[float] = field(default_factory=list)
    """For each constraint, a size beside which its slack is small or large."""
    drift: list[float] = field(default_factory=list)
    """For each variable, its part in a move that leaves the optimum as good."""
    errors: list[float] = field(default_factory=list)
    """A fit's degrees of freedom, its deviation, and each standard error or else -1."""


class Printed(NamedTuple):
    """One case, as the paper has it."""

    case: int
    """Its index in the model's cases. With --all-roots it is printed once for each root."""
    ending: CaseStatus
    values: Values
    course: Course
    roots: RootReport
    find: FindReport
    phases: dict[PropertyCall, Phases]


def run_program(
    program: Program,
    arithmetic: str,
    engine: str,
    on_case: Callable[[Printed], object],
    on_trace: Callable[[list[str]], object] | None,
) -> str | None:
    """Run the program, passing on each case as it is printed. Gives any alarm that ended it."""
    result = runner.run(
        MemoryFile("model.alg", program.text),
        decks=[MemoryFile("model.crd", program.deck)],
        jump=[_TRACE_SWITCH] if on_trace else [],
        arithmetic=arithmetic,
        engine=engine,
        paper=_Paper(program, on_case, on_trace).take,
    )
    if result.ending == "interrupted":
        raise KeyboardInterrupt
    if result.ending == "rejected":
        raise RuntimeError(f"facom202 solve wrote a program with errors:\n{result.messages}")
    stops = [each.message for each in result.diagnostics if each.severity == "alarm"]
    return stops[0] if stops else None


class _Paper:
    """Reads the paper line by line, while it is being printed."""

    def __init__(
        self,
        program: Program,
        on_case: Callable[[Printed], object],
        on_trace: Callable[[list[str]], object] | None,
    ) -> None:
        self._program = program
        self._on_case = on_case
        self._on_trace = on_trace
        self._expected = len(program.printed) + sum(1 + each.results for each in program.calls)
        self._line: list[str] = []
        self._case = 0
        self._phases: dict[PropertyCall, Phases] = {}
        self._course = Course()
        self._roots = RootReport()
        self._find = FindReport()
        self._numbers: list[float] = []
        self._ending: CaseStatus | None = None

    def take(self, text: str) -> None:
        self._line.append(text)
        if text.endswith("\n"):
            # A number that fills its columns has no blank before it, as in `case10`.
            line, self._line = _FIRST_WORD.sub(r"\1 ", "".join(self._line)), []
            self._read(line.split())

    def _read(self, words: list[str]) -> None:
        """Take in one line, and pass the case on if that completes it."""
        if self._ending:
            self._numbers.append(float(words[-1]))
        elif words[0] in ("solved", "failed"):
            self._ending = CaseStatus(words[0] == "failed", *map(int, words[1:]))
        elif not self._take_remark(words[0], words[1:]) and self._on_trace:
            self._on_trace(words)
        if self._ending and len(self._numbers) == self._expected:
            values = self._values()
            remarks = self._course, self._roots, self._find, dict(self._phases)
            self._on_case(Printed(self._case, self._ending, values, *remarks))
            self._ending, self._numbers = None, []
            self._course, self._roots, self._find = Course(), RootReport(), FindReport()

    def _take_remark(self, kind: str, words: list[str]) -> bool:
        """Take in a line that is printed while a case is solved. False if it is for the trace."""
        course, roots = self._course, self._roots
        match kind, *(float(each) + 0.0 for each in words):
            case "case", float(number):
                self._case = int(number) - 1
                return False
            case "row", *_:
                course.rows.append(tuple(float(each) + 0.0 for each in words))
            case "negative", float(state), float(time):
                course.went_negative[int(state)] = time
            case "gap", float(formula):
                course.gaps.setdefault(len(course.rows), []).append(int(formula))
            case "idle", float(change):
                course.idle.append(int(change))
            case "jump", float(block), float(time), float(before), float(after):
                course.jumps.append((int(block), time, before, after))
            case "outside", float(reading), float(time):
                course.left_table.setdefault(int(reading), time)
            case "root", float(block), *_:
                roots.others.setdefault(int(block), []).append(tuple(map(float, words[1:])))
            case "amount", float(block), float(place), float(value):
                roots.negative.setdefault(int(block), {})[int(place) - 1] = value
            case "break", float(time):
                course.broke_at = time
            case "sizes" | "drift" | "errors", *_:
                setattr(self._find, kind, [float(each) for each in words])
            case "more", float(block):
                roots.has_more.add(int(block))
            case _:
                return False
        return True

    def _values(self) -> Values:
        """The case's numbers, by the variables and the results of calls that they belong to."""
        numbers = iter(self._numbers)
        values: Values = {each: next(numbers) + 0.0 for each in self._program.printed}
        for call in self._program.calls:
            self._phases[call] = Phases(int(next(numbers)))
            results = {PropertyResult(call, index): next(numbers) for index in range(call.results)}
            if self._phases[call] is not Phases.NO_STATE:
                values.update(results.items())
        return values
