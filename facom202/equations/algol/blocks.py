"""The tables that tell the program about its blocks: FACTS, with a row for each, and LAYOUT,
which says which unknowns each equation has. SEARCH and ELIMINATE in support/ read them.

A row of FACTS has: 1, the number of unknowns; 2, that of iteration variables, or 0 for a linear
block; 3, the block's place in LAYOUT; 4 and 5, whether it can be iterated torn, and whole;
6, whether it is cold; 7, whether it is a recycle; 8, whether it has physical properties;
9, the number of its amounts; 10, its first list on the tape.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from facom202.equations.algebra import ZERO, negative, residual
from facom202.equations.algol.layout import Deck
from facom202.equations.derivatives import NoFormula, gradient
from facom202.equations.expressions import Expression, PropertyResult, Variable, walk
from facom202.equations.steps import Iteration, Linear
from facom202.equations.structure import Mentions

_MOST_TORN = 30
"""Beyond this many iteration variables, differences cost more than the whole block's slopes."""

_SMALL_BLOCK = 25


class LinearParts(NamedTuple):
    number: int
    coefficients: list[list[Expression]]
    constants: list[Expression]


class IterationParts(NamedTuple):
    number: int
    unknowns: list[Variable]
    """Only the iteration variables, if the whole form is left out."""
    has_torn_form: bool
    iterates_torn: bool
    """If not, the torn form only works out a start for the whole form."""
    has_whole_form: bool
    slopes: list[list[Expression]] | None
    """Of each equation of the whole form. None if they must be taken by differences."""


class Blocks:
    def __init__(self, mentions: Mentions, brief: bool) -> None:
        """A brief program leaves out the whole form of large blocks for which there are hints."""
        self._mentions = mentions
        self._brief = brief
        self._facts: list[list[int]] = []
        self.layout: list[int] = []
        self.steps: list[Linear | Iteration] = []
        self.abridged = False

    def linear(self, step: Linear) -> LinearParts:
        place = self._columns(step.unknowns, [list(row.coefficients) for row in step.rows])
        return LinearParts(
            self._add(step, [len(step.unknowns), 0, place, 0, 0, 0, 0, 0, 0]),
            [list(row.coefficients.values()) for row in step.rows],
            [negative(row.constant) for row in step.rows],
        )

    def iteration(self, step: Iteration) -> IterationParts:
        torn, size = len(step.conditions), len(step.unknowns)
        tears = torn < size and (torn <= _MOST_TORN or step.recycle)
        whole = not (self._brief and tears and size > _SMALL_BLOCK and not step.cold)
        self.abridged |= not whole
        unknowns = step.unknowns if whole else step.torn
        pattern = self._mentions.pattern(step.equations, unknowns)
        rows = list(pattern.values()) if whole else [[]] * torn
        slopes = None
        if whole:
            try:
                gradients = [gradient(residual(each), set(row)) for each, row in pattern.items()]
                slopes = [
                    [found.get(each, ZERO) for each in row]
                    for found, row in zip(gradients, rows, strict=True)
                ]
            except NoFormula:
                pass
        opaque = slopes is None and any(
            type(node) is PropertyResult for each in step.equations for node in walk(each.right)
        )
        flags = map(int, (tears, whole, step.cold, step.recycle, opaque))
        number = self._add(
            step, [len(unknowns), torn, self._columns(unknowns, rows), *flags, len(step.amounts)]
        )
        return IterationParts(number, unknowns, torn < size, tears, whole, slopes)

    def pattern(self, rows: Iterable[Sequence[int]]) -> int:
        """Adds the start of each row and then all their columns, and says where they are."""
        place, rows = len(self.layout), list(rows)
        first = [1]
        for row in rows:
            first.append(first[-1] + len(row))
        self.layout += first + [column for row in rows for column in row]
        return place

    def set_first_list(self, number: int, first: int) -> None:
        self._facts[number - 1][-1] = first

    def declarations(self) -> list[str]:
        size = len(self.layout)
        return [
            f"integer array FACTS[1:{len(self._facts)}, 1:10], LAYOUT[1:{size}];",
            f"array KEPT[0:{size}];",
        ]

    def read(self, deck: Deck) -> list[str]:
        statements = []
        if self._facts:
            deck.punch("The blocks", [each for row in self._facts for each in row])
            statements.append("READARRAY(FACTS);")
        if self.layout:
            deck.punch("Which unknowns each equation has", self.layout)
            statements.append("READARRAY(LAYOUT);")
        return statements

    def _columns(self, unknowns: Sequence[Variable], rows: Iterable[Sequence[Variable]]) -> int:
        column = {unknown: index for index, unknown in enumerate(unknowns, 1)}
        return self.pattern([column[each] for each in row] for row in rows)

    def _add(self, step: Linear | Iteration, facts: list[int]) -> int:
        self.steps.append(step)
        self._facts.append([*facts, 0])
        return len(self.steps)
