"""Chooses the unknowns to iterate on in a nonlinear block, when the model names none.

Whatever can be had by algebra or as a linear system is taken. When nothing more can, the unknown
that stands in the most products and functions is supposed known, and so on to the end. The
equations left over are those that the supposed values must satisfy.
"""

import heapq
import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import partial

from facom202.equations.core.algebra import defined_by, isolate, linear_form, mentions, residual
from facom202.equations.core.evaluator import Evaluator, Undefined, Values
from facom202.equations.core.expressions import (
    Binary,
    Expression,
    Negation,
    PropertyResult,
    Sum,
    Variable,
    operands,
    variables_in,
)
from facom202.equations.core.model import Equation
from facom202.equations.core.sparse_rank import Elimination
from facom202.equations.planning import matching
from facom202.equations.planning.matching import Block, Incidence

# Beyond either, only equations that are written `y = ...` are used. The search would take long in
# a large block, and each link in a chain of rearranged nonlinear equations magnifies errors.
_LARGE_BLOCK = 250
_LONGEST_CHAIN = 5

_RISK_OF_DIVISION, _RISK_OF_INVERSION = 2, 3


def tear(incidence: Incidence, chosen: Sequence[Variable], known: Values) -> Block:
    """The iteration variables, beginning with those already chosen, and as many equations."""
    search = _Search(incidence, known, as_written=len(incidence) > _LARGE_BLOCK)
    torn = search.run(chosen)
    if search.longest_chain > _LONGEST_CHAIN:
        return _Search(incidence, known, as_written=True).run(chosen)
    return torn


class _Search:
    """One greedy search. An unknown is settled once it is torn or follows from settled ones."""

    def __init__(self, incidence: Incidence, known: Values, as_written: bool) -> None:
        self._incidence = incidence
        self._known = Evaluator(known)
        self._arbitrary = defaultdict(partial(random.Random(1964).uniform, 0.2, 0.8), known)
        self._as_written = as_written
        self._equations = list(incidence)
        self._place = {equation: index for index, equation in enumerate(incidence)}
        self._users = matching.users(incidence)
        self._open = {equation: dict.fromkeys(unknowns) for equation, unknowns in incidence.items()}
        self._defined = {each: defined_by(each) for each in incidence}
        self._explicit = set(self._defined.values())
        self._ready: list[tuple[int, int]] = []
        self._in_turn = iter(sorted(self._users, key=self._explicit.__contains__))
        self._unsettled = dict.fromkeys(self._users)
        self._used: set[Equation] = set()
        self._chain: Counter[Variable] = Counter()
        self.longest_chain = 0

    def run(self, chosen: Sequence[Variable]) -> Block:
        """Settle every unknown, tearing one whenever no other follows."""
        torn = list(chosen)
        for unknown in torn:
            self._settle(unknown)
        while self._unsettled:
            if not (self._assign_one() or self._solve_linear()):
                torn.append(self._most_useful())
                self._settle(torn[-1])
        return Block([each for each in self._equations if each not in self._used], torn)

    def _settle(self, unknown: Variable) -> None:
        """Take an unknown as known, and queue the equations that then have only one left."""
        del self._unsettled[unknown]
        for equation in self._users[unknown]:
            left = self._open[equation]
            del left[unknown]
            if len(left) == 1 and (risk := self._risk(equation, *left)) is not None:
                heapq.heappush(self._ready, (risk, self._place[equation]))

    def _assign_one(self) -> bool:
        """Settle an unknown by the safest equation in the queue. False if there is none."""
        while self._ready:
            equation = self._equations[heapq.heappop(self._ready)[1]]
            if self._open[equation] and equation not in self._used:
                self._used.add(equation)
                [unknown] = self._open[equation]
                if not self._as_written:
                    self._lengthen_chain(equation, unknown)
                self._settle(unknown)
                return True
        return False

    def _lengthen_chain(self, equation: Equation, unknown: Variable) -> None:
        """Count how many rearranged nonlinear equations in a row lead to this unknown."""
        rearranged = self._defined[equation] is not unknown
        link = rearranged and not linear_form(residual(equation), self._users)
        self._chain[unknown] = link + max(self._chain[each] for each in self._incidence[equation])
        self.longest_chain = max(self.longest_chain, self._chain[unknown])

    def _risk(self, equation: Equation, unknown: Variable) -> int | None:
        """How likely the equation is to fail when solved for this unknown. None if it cannot be."""
        if self._defined[equation] is unknown:
            return 0
        isolated = None if self._as_written else isolate(equation, unknown)
        if not (isolated and isolated.unique) or any(map(self._is_zero, isolated.divisors)):
            return None
        if self._gives_only_zero(equation, unknown):
            return None
        varying = sum(mentions(each, self._users) for each in isolated.divisors)
        return 1 + varying * _RISK_OF_DIVISION + isolated.inversions * _RISK_OF_INVERSION

    def _gives_only_zero(self, equation: Equation, unknown: Variable) -> bool:
        """Whether it is like `(mu - D)*X = 0`, which solved for X loses the root where mu = D."""
        form = linear_form(residual(equation), [unknown])
        if not (form and any(mentions(x, self._users) for x in form.coefficients.values())):
            return False
        return self._sample(form.constant)[0] == 0

    def _is_zero(self, expression: Expression) -> bool:
        """Whether a coefficient is 0 for the model's givens."""
        match expression:
            case Negation(operand) | Binary("/", operand, _):
                return self._is_zero(operand)
            case Binary("*", left, right):
                return self._is_zero(left) or self._is_zero(right)
        return self._known.value_if_any(expression) == 0

    def _linear_rows(self) -> dict[Equation, dict[Variable, Expression]]:
        """The coefficients of each equation that is linear in the unknowns left in it."""
        rows = {}
        for equation, left in self._open.items():
            if len(left) == 1 and self._gives_only_zero(equation, *left):
                continue
            if left and (form := linear_form(residual(equation), left)):
                entries = form.coefficients.items()
                rows[equation] = {name: each for name, each in entries if not self._is_zero(each)}
        return rows

    def _solve_linear(self) -> bool:
        """Take the unknowns that the equations which are linear by now determine among them."""
        if self._as_written:
            return False
        rows = self._linear_rows()
        linear = {equation: list(row) for equation, row in rows.items()}
        used_in = matching.users(linear)
        loose = matching.underdetermined(linear, used_in, matching.maximum_matching(linear))
        unknowns = [each for each in used_in if each not in loose.unknowns]
        equations = [each for each in linear if each not in loose.equations]
        # Where there are equations to spare, the incidence cannot tell which are independent.
        elimination = Elimination(
            [
                {unknowns.index(name): self._sample(each) for name, each in rows[one].items()}
                for one in equations
            ],
            len(unknowns),
            cancelled=1e-9,
            spare_first=[bool(each.origin.label) + (not each.element) for each in equations],
        )
        if elimination.free_columns or not unknowns:
            return False
        self._used.update(
            each for row, each in enumerate(equations) if row not in elimination.spare_rows
        )
        for unknown in unknowns:
            self._settle(unknown)
        return True

    def _sample(self, coefficient: Expression) -> tuple[float, float]:
        """Its value and its size, with arbitrary values for what is not known yet."""
        try:
            return Evaluator(self._arbitrary).measure(coefficient)[:2]
        except Undefined:
            return 0.7, 0.7

    def _most_useful(self) -> Variable:
        """The unknown to tear next: that which makes most of the rest linear or explicit."""
        if self._as_written:
            return next(each for each in self._in_turn if each in self._unsettled)
        score: Counter[Variable] = Counter()
        for equation, left in self._open.items():
            if left:
                for group in self._nonlinear_groups(residual(equation)):
                    score.update(dict.fromkeys(group, 12 // min(len(group), 4)))
        return max(
            self._unsettled,
            key=lambda each: (
                (score[each] + self._unlocked(each)) * (1 if each in self._explicit else 2)
            ),
        )

    def _nonlinear_groups(self, node: Expression) -> Iterator[list[Variable]]:
        """Sets of unknowns, each of which would make one operation linear if it were known."""
        match node:
            case Sum() | Negation() | Binary("*"):
                inside = []
                if type(node) is Binary:
                    inside = [self._unsettled_in(node.left), self._unsettled_in(node.right)]
                if all(inside):
                    yield from inside
                for operand in operands(node):
                    yield from self._nonlinear_groups(operand)
            case Binary("/", above, below):
                if group := self._unsettled_in(below):
                    yield group
                yield from self._nonlinear_groups(above)
            case _ if type(node) is not Variable and (group := self._unsettled_in(node)):
                # A function cannot be made linear from another side, so it counts double.
                yield from [group] * (1 if type(node) is PropertyResult else 2)

    def _unsettled_in(self, expression: Expression) -> list[Variable]:
        return [each for each in variables_in(expression) if each in self._unsettled]

    def _unlocked(self, unknown: Variable) -> int:
        """Roughly how many more unknowns would follow, one at a time, from this one."""
        reached = {unknown}
        pending = [unknown]
        while pending:
            for equation in self._users[pending.pop()]:
                left = [each for each in self._open[equation] if each not in reached]
                if len(left) == 1 and (
                    self._defined[equation] is left[0] or type(equation.right) is not PropertyResult
                ):
                    reached.add(left[0])
                    pending.append(left[0])
        return len(reached)
