"""Runs the program on the emulator, as any user would, and reads its paper back.

    case 1
    row   0.0000000000000000E+00   1.0000000000000000E+00
    solved 0   0   0   0   1
    L =  3.3209308218750000E+01

The five numbers say how the case ended: see CLOSE CASE in algol/support/cases.alg.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from facom202.equations.algol.program import Program
from facom202.equations.core.evaluator import Values
from facom202.equations.core.expressions import PropertyResult
from facom202.jobs import runner
from facom202.support.files import MemoryFile

_TRACE_SWITCH = 1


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


class Printed(NamedTuple):
    """One case, as the paper has it."""

    ending: CaseStatus
    values: Values
    course: Course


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
        self._course = Course()
        self._numbers: list[float] = []
        self._ending: CaseStatus | None = None

    def take(self, text: str) -> None:
        self._line.append(text)
        if text.endswith("\n"):
            words, self._line = "".join(self._line).split(), []
            self._read(words)

    def _read(self, words: list[str]) -> None:
        """Take in one line, and pass the case on if that completes it."""
        if self._ending:
            self._numbers.append(float(words[-1]))
        elif words[0] in ("solved", "failed"):
            self._ending = CaseStatus(words[0] == "failed", *map(int, words[1:]))
        elif words[0] == "row":
            self._course.rows.append(tuple(float(each) + 0.0 for each in words[1:]))
        elif words[0] == "negative":
            self._course.went_negative[int(words[1])] = float(words[2])
        elif words[0] == "gap":
            self._course.gaps.setdefault(len(self._course.rows), []).append(int(words[1]))
        elif words[0] == "idle":
            self._course.idle.append(int(words[1]))
        elif self._on_trace:
            self._on_trace(words)
        if self._ending and len(self._numbers) == self._expected:
            self._on_case(Printed(self._ending, self._values(), self._course))
            self._ending, self._numbers, self._course = None, [], Course()

    def _values(self) -> Values:
        """The case's numbers, by the variables and the results of calls that they belong to."""
        numbers = iter(self._numbers)
        values: Values = {each: next(numbers) + 0.0 for each in self._program.printed}
        for call in self._program.calls:
            exists = next(numbers)
            results = {PropertyResult(call, index): next(numbers) for index in range(call.results)}
            if exists:
                values.update(results.items())
        return values
