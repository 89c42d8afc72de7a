"""Chooses the unknowns to iterate on in a nonlinear block, when the model names none.

Whatever can be had by algebra or as a linear system is taken. When nothing more can, the unknown
that stands in the most products and functions is supposed known, and so on to the end. The
equations left over are those that the supposed values must satisfy.
"""

import heapq
from collections import Counter
from collections.abc import Iterable, Iterator

from facom202.equations import structure
from facom202.equations.algebra import defined_by, isolate, linear_form, mentions, residual
from facom202.equations.evaluation import Evaluator
from facom202.equations.expressions import (
    Binary,
    Expression,
    Negation,
    PropertyResult,
    Sum,
    Variable,
    operands,
    variables_in,
)
from facom202.equations.model import Equation
from facom202.equations.structure import Block, Pattern

LARGE_BLOCK = 250
"""Beyond this size, only equations written `y = ...` are used. The search would take long, and a
long chain of rearranged equations magnifies errors."""

_RISK_OF_DIVISION, _RISK_OF_INVERSION = 2, 3


def tear(pattern: Pattern, chosen: Iterable[Variable], known: Evaluator) -> Block:
    """The iteration variables, beginning with those already chosen, and as many equations."""
    search = _Search(pattern, known)
    torn = list(chosen)
    for unknown in torn:
        search.settle(unknown)
    while search.unsettled:
        if not (search.assign_one() or search.solve_linear()):
            torn.append(search.most_useful())
            search.settle(torn[-1])
    return Block([each for each in pattern if each not in search.used], torn)


class _Search:
    def __init__(self, pattern: Pattern, known: Evaluator) -> None:
        self._known = known
        self._large = len(pattern) > LARGE_BLOCK
        self._equations = list(pattern)
        self._place = {equation: index for index, equation in enumerate(pattern)}
        self._users = structure.users(pattern)
        self._open = {equation: dict.fromkeys(unknowns) for equation, unknowns in pattern.items()}
        self._defined = {each: defined_by(each) for each in pattern}
        self._explicit = set(self._defined.values())
        self._ready: list[tuple[int, int]] = []
        self._in_turn = iter(sorted(self._users, key=self._explicit.__contains__))
        self.unsettled = dict.fromkeys(self._users)
        self.used: set[Equation] = set()

    def settle(self, unknown: Variable) -> None:
        del self.unsettled[unknown]
        for equation in self._users[unknown]:
            left = self._open[equation]
            del left[unknown]
            if len(left) == 1 and (risk := self._risk(equation, *left)) is not None:
                heapq.heappush(self._ready, (risk, self._place[equation]))

    def assign_one(self) -> bool:
        while self._ready:
            equation = self._equations[heapq.heappop(self._ready)[1]]
            if self._open[equation] and equation not in self.used:
                self.used.add(equation)
                self.settle(*self._open[equation])
                return True
        return False

    def _risk(self, equation: Equation, unknown: Variable) -> int | None:
        """How likely the equation is to fail when solved for this unknown. None if it cannot be."""
        if self._defined[equation] is unknown:
            return 0
        isolated = None if self._large else isolate(equation, unknown)
        if not (isolated and isolated.unique) or any(map(self._is_zero, isolated.divisors)):
            return None
        varying = sum(mentions(each, self._users) for each in isolated.divisors)
        return 1 + varying * _RISK_OF_DIVISION + isolated.inversions * _RISK_OF_INVERSION

    def _is_zero(self, expression: Expression) -> bool:
        match expression:
            case Negation(operand) | Binary("/", operand, _):
                return self._is_zero(operand)
            case Binary("*", left, right):
                return self._is_zero(left) or self._is_zero(right)
        return self._known.value_if_any(expression) == 0

    def solve_linear(self) -> bool:
        """Take the unknowns that the equations which are linear by now determine among them."""
        if self._large:
            return False
        linear: dict[Equation, list[Variable]] = {}
        for equation, left in self._open.items():
            if left and (form := linear_form(residual(equation), left)):
                rows = form.coefficients.items()
                linear[equation] = [name for name, each in rows if not self._is_zero(each)]
        pairs = structure.matching(linear)
        loose = set(structure.underdetermined(linear, structure.users(linear), pairs).unknowns)
        found = {equation: unknown for equation, unknown in pairs.items() if unknown not in loose}
        self.used.update(found)
        for unknown in found.values():
            self.settle(unknown)
        return bool(found)

    def most_useful(self) -> Variable:
        if self._large:
            return next(each for each in self._in_turn if each in self.unsettled)
        score: Counter[Variable] = Counter()
        for equation, left in self._open.items():
            if left:
                for group in self._nonlinear_groups(residual(equation)):
                    score.update(dict.fromkeys(group, 12 // min(len(group), 4)))
        return max(
            self.unsettled,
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
        return [each for each in variables_in(expression) if each in self.unsettled]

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
