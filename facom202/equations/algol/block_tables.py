"""The tables that tell the program about its blocks, for the procedures of support/blocks.alg.

FACTS has a row for each block, with the columns of `codes.Fact`. LAYOUT holds the blocks'
incidence, which is the pattern of each Jacobian, in compressed rows: the two equations
`f(x1, x2)` and `g(x2)` are the starts 1 3 4 followed by the columns 1 2 2.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from facom202.equations.algol.codes import Fact
from facom202.equations.algol.formatting import DeckWriter
from facom202.equations.core.algebra import ZERO, negative, residual
from facom202.equations.core.derivatives import NoFormula, gradient
from facom202.equations.core.expressions import Expression, PropertyResult, Variable
from facom202.equations.planning.matching import FullIncidence
from facom202.equations.planning.steps import Iteration, Linear

_MOST_TORN = 30
"""Beyond this many iteration variables, differences cost more than the whole block's Jacobian."""


class LinearParts(NamedTuple):
    """What is written out for a linear block: its number, and the two sides of its system."""

    number: int
    coefficients: list[list[Expression]]
    constants: list[Expression]


class IterationParts(NamedTuple):
    """What is written out for a nonlinear block, besides its equations."""

    number: int
    iterates_torn: bool
    """If not, the torn form at most works out a start for the whole form."""
    jacobian: list[Expression] | None
    """Of the whole form, row after row. None if they must be taken by differences."""


def suits_newton_only(step: Iteration) -> bool:
    """Whether Newton's method on the torn form is likely to be all that the block needs."""
    torn = len(step.conditions)
    return torn <= _MOST_TORN and not (step.cold and step.inner) and not _has_properties(step)


def _has_properties(step: Iteration) -> bool:
    return any(type(each.right) is PropertyResult for each in step.equations)


class Blocks:
    """Numbers the blocks as they are written, and gathers FACTS and LAYOUT for them."""

    def __init__(self, incidence: FullIncidence) -> None:
        self._incidence = incidence
        self._facts: list[dict[Fact, int]] = []
        self.layout: list[int] = []
        self.steps: list[Linear | Iteration] = []

    def linear(self, step: Linear) -> LinearParts:
        """Enter a linear block."""
        place = self._columns(step.unknowns, [list(row.coefficients) for row in step.rows])
        return LinearParts(
            self._add(step, {Fact.LAYOUT_PLACE: place}),
            [list(row.coefficients.values()) for row in step.rows],
            [negative(row.constant) for row in step.rows],
        )

    def newton_iteration(self, step: Iteration) -> int:
        """Enter a block that has only its torn form, and give its number."""
        return self._iteration(step, self.pattern([[]] * len(step.torn)), iterates_torn=True)

    def iteration(self, step: Iteration) -> IterationParts:
        """Enter a nonlinear block, and differentiate its equations."""
        iterates_torn = bool(step.inner) and (len(step.torn) <= _MOST_TORN or step.recycle)
        pattern = self._incidence.among(step.equations, step.unknowns)
        number = self._iteration(
            step, self._columns(step.unknowns, pattern.values()), iterates_torn
        )
        jacobian = []
        try:
            for equation, row in pattern.items():
                found = gradient(residual(equation), set(row))
                jacobian += [found.get(each, ZERO) for each in row]
        except NoFormula:
            return IterationParts(number, iterates_torn, None)
        return IterationParts(number, iterates_torn, jacobian)

    def _iteration(self, step: Iteration, place: int, iterates_torn: bool) -> int:
        facts = {
            Fact.TORN_COUNT: len(step.torn),
            Fact.LAYOUT_PLACE: place,
            Fact.ITERATES_TORN: iterates_torn,
            Fact.IS_COLD: step.cold,
            Fact.IS_RECYCLE: step.recycle,
            Fact.HAS_PROPERTIES: _has_properties(step),
            Fact.SIGN_COUNT: len(step.must_be_positive),
        }
        return self._add(step, facts)

    def pattern(self, rows: Iterable[Sequence[int]]) -> int:
        """Add a sparse pattern to LAYOUT, and give its place. Each row lists its columns."""
        place, rows = len(self.layout), list(rows)
        first = [1]
        for row in rows:
            first.append(first[-1] + len(row))
        self.layout += first + [column for row in rows for column in row]
        return place

    def set_first_list(self, number: int, first: int) -> None:
        self._facts[number - 1][Fact.FIRST_LIST] = first

    def declarations(self) -> list[str]:
        size = len(self.layout)
        return [
            f"integer array FACTS[1:{len(self._facts)}, 1:{len(Fact)}], LAYOUT[1:{size}];",
            f"array LAST ROOT[0:{size}];",
        ]

    def read(self, deck: DeckWriter) -> list[str]:
        """Punch the two tables, and give the statements that read them."""
        statements = []
        if self._facts:
            deck.punch(
                "The blocks", [int(row.get(fact, 0)) for row in self._facts for fact in Fact]
            )
            statements.append("READARRAY(FACTS);")
        if self.layout:
            deck.punch("Which unknowns each equation has", self.layout)
            statements.append("READARRAY(LAYOUT);")
        return statements

    def _columns(self, unknowns: Sequence[Variable], rows: Iterable[Sequence[Variable]]) -> int:
        column = {unknown: index for index, unknown in enumerate(unknowns, 1)}
        return self.pattern([column[each] for each in row] for row in rows)

    def _add(self, step: Linear | Iteration, facts: dict[Fact, int]) -> int:
        self.steps.append(step)
        self._facts.append({Fact.UNKNOWN_COUNT: len(step.unknowns), **facts})
        return len(self.steps)
