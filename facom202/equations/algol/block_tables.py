"""The tables that tell the program about its blocks, for the procedures of support/blocks.alg.

FACTS has a row for each block, with the columns of `codes.Fact`. LAYOUT holds the blocks'
incidence, which is the pattern of each Jacobian, in compressed rows: the two equations
`f(x1, x2)` and `g(x2)` are the starts 1 3 4 followed by the columns 1 2 2. PLAN has their
attempts, from attempts.py.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from facom202.equations.algol import attempts
from facom202.equations.algol.codes import Fact, PlanColumn
from facom202.equations.algol.formatting import DeckWriter
from facom202.equations.core.algebra import ZERO, negative, residual
from facom202.equations.core.derivatives import NoFormula, gradient
from facom202.equations.core.expressions import Expression, Variable
from facom202.equations.planning.matching import FullIncidence
from facom202.equations.planning.steps import Iteration, Linear

_MOST_TORN = 30
"""Beyond this many iteration variables, differences cost more than the whole block's Jacobian."""

_MOST_QUICK = 12
"""With more than this many, a failed try of Newton's method alone would cost too much."""

_MOST_DRAWN = 250
"""--all-roots tries other starts for a block of up to this many unknowns."""

_COST_OF_PROPERTIES = 50
"""A block with physical properties takes about this many times as long to work out."""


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
    # Spare guesses can be done without if a walk shows that there is only one sensible root.
    can_do_without = not _has_spare_guesses(step) or (step.is_outermost and len(step.torn) == 1)
    return len(step.torn) <= _MOST_QUICK and can_do_without and not step.has_properties


def _has_spare_guesses(step: Iteration) -> bool:
    spare = step.unknowns[len(step.torn) :]
    return not (step.cold or step.recycle) and any(each.start for each in spare)


class Blocks:
    """Numbers the blocks as they are written, and gathers FACTS and LAYOUT for them."""

    def __init__(self, incidence: FullIncidence, all_roots: bool) -> None:
        self._all_roots = all_roots
        self._plans: dict[tuple[tuple[int, ...], ...], int] = {}
        """Each different list of attempts, with the number of rows of PLAN before it."""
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
        return self._iteration(step, self.pattern([[]] * len(step.unknowns)), True, False)

    def iteration(self, step: Iteration) -> IterationParts:
        """Enter a nonlinear block, and differentiate its equations."""
        iterates_torn = bool(step.inner) and (len(step.torn) <= _MOST_TORN or step.recycle)
        pattern = self._incidence.among(step.equations, step.unknowns)
        number = self._iteration(
            step, self._columns(step.unknowns, pattern.values()), iterates_torn, True
        )
        jacobian = []
        try:
            for equation, row in pattern.items():
                found = gradient(residual(equation), set(row))
                jacobian += [found.get(each, ZERO) for each in row]
        except NoFormula:
            return IterationParts(number, iterates_torn, None)
        return IterationParts(number, iterates_torn, jacobian)

    def is_surveyed(self, step: Iteration) -> bool:
        """Whether a block is searched for its other roots."""
        is_small = len(step.torn) == 1 or (self._all_roots and len(step.unknowns) <= _MOST_DRAWN)
        return step.is_outermost and is_small

    def _iteration(self, step: Iteration, place: int, tears: bool, has_whole_form: bool) -> int:
        """Enter the facts of a nonlinear block, with its attempts and its rules for signs."""
        is_surveyed, has_properties = self.is_surveyed(step), step.has_properties
        rows = attempts.plan(
            attempts.Traits(
                *(len(step.unknowns), len(step.torn), tears, has_whole_form),
                *(_has_spare_guesses(step), step.cold),
            )
        )
        before = self._plans.setdefault(rows, sum(map(len, self._plans)))
        # The place before the rules is for EXPECTED to say that it has been filled in.
        self.layout.append(0)
        facts = {
            Fact.TORN_COUNT: len(step.torn),
            Fact.LAYOUT_PLACE: place,
            Fact.ITERATES_TORN: tears,
            Fact.IS_COLD: step.cold,
            Fact.IS_RECYCLE: step.recycle,
            Fact.HAS_PROPERTIES: has_properties,
            Fact.SIGN_COUNT: len(step.must_be_positive),
            Fact.RULES_PLACE: len(self.layout),
            Fact.FIRST_ATTEMPT: before + 1,
            Fact.LAST_ATTEMPT: before + len(rows),
            Fact.SURVEY_COST: is_surveyed * (_COST_OF_PROPERTIES if has_properties else 1),
        }
        self.layout += map(int, step.sign_rules)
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
        blocks, rows = len(self._facts), sum(map(len, self._plans))
        return [
            f"integer array FACTS[1:{blocks}, 1:{len(Fact)}], LAYOUT, EXPECTED[1:{size}],",
            f"  PLAN[1:{rows}, 1:{len(PlanColumn)}], PICK, CHOICES[1:{blocks}];",
            f"array LAST ROOT[0:{size}];",
        ]

    def read(self, deck: DeckWriter) -> list[str]:
        """Punch the tables, and give the statements that read them."""
        statements = []
        if self._facts:
            deck.punch(
                "The blocks", [int(row.get(fact, 0)) for row in self._facts for fact in Fact]
            )
            statements.append(f"BLOCK COUNT := {len(self._facts)}; READARRAY(FACTS);")
        if self._plans:
            deck.punch("Their attempts", [x for plan in self._plans for row in plan for x in row])
            statements.append("READARRAY(PLAN);")
        if self.layout:
            deck.punch(
                "Which unknowns each equation has, and the rules for their signs", self.layout
            )
            statements.append("READARRAY(LAYOUT);")
        return statements

    def _columns(self, unknowns: Sequence[Variable], rows: Iterable[Sequence[Variable]]) -> int:
        column = {unknown: index for index, unknown in enumerate(unknowns, 1)}
        return self.pattern([column[each] for each in row] for row in rows)

    def _add(self, step: Linear | Iteration, facts: dict[Fact, int]) -> int:
        self.steps.append(step)
        self._facts.append({Fact.UNKNOWN_COUNT: len(step.unknowns), **facts})
        return len(self.steps)
