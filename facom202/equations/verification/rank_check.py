"""Finds equations that say nothing new, so that one answer of many is not passed off as the one.

A closed loop with every balance written is the usual case. The sign is a singular
Jacobian. A double root has that too, so the proof is a second solution a little way off.
"""

import math
import random
from typing import NamedTuple

from facom202.equations.core.algebra import residual
from facom202.equations.core.derivatives import Gradient, NoFormula, gradient
from facom202.equations.core.evaluator import Undefined, Values
from facom202.equations.core.expressions import Number, Variable, variables_in
from facom202.equations.core.model import Equation
from facom202.equations.core.sparse_rank import Elimination, Row
from facom202.equations.planning.steps import Iteration, Linear, Step
from facom202.equations.verification.residuals import Checker

_CORRECTIONS = 8


class Dependence(NamedTuple):
    """Equations that do not fix their unknowns."""

    equations: list[Equation]
    """A combination of them has no slope in any unknown."""
    loose: list[Variable]
    """The unknowns that can move together without any equation noticing."""
    contradictory: bool


class _Linearised(NamedTuple):
    elimination: Elimination
    residuals: list[float]
    terms: list[float]


class Jacobian:
    """The Jacobian of one step's equations by its unknowns, as formulas."""

    def __init__(self, step: Step) -> None:
        self._step = step
        self._column = {unknown: index for index, unknown in enumerate(step.unknowns)}
        self._random = random.Random(1964)
        self._exact = True
        self.uncertainty = 0.0
        """What rounding may have done to the last solution of linear equations, as a share."""
        self._gradients = [self._gradient(each) for each in step.equations]

    def _gradient(self, equation: Equation) -> Gradient:
        """One row of the Jacobian."""
        try:
            return gradient(residual(equation), self._column)
        except NoFormula:
            # Arbitrary slopes still show a dependence among the other equations.
            self._exact = False
            used = variables_in(equation.left, equation.right)
            return {
                each: Number(0.5 + self._random.random()) for each in used if each in self._column
            }

    def at_solution(self, checker: Checker) -> Dependence | None:
        """Why this solution is not the only one nearby, if it is not."""
        self.uncertainty = 0.0
        if not (at := self._linearised(checker)):
            return None
        sizes = [abs(checker.values[each]) for each in self._step.unknowns]
        if isinstance(self._step, Linear) and any(sizes):
            # Nothing counts as cancelled here, since it is the small pivots that matter.
            exact = self._linearised(checker, cancelled=0.0) if at.elimination.spare_rows else at
            noise = [checker.epsilon * each * self._random.uniform(-1, 1) for each in at.terms]
            self.uncertainty = max(map(abs, (exact or at).elimination.solve(noise))) / max(sizes)
        if at.elimination.spare_rows:
            found = self._dependence(at)
            column = at.elimination.free_columns[0]
            move = max(sizes[column], 0.1) / 20
            return found if not self._exact or self._can_move(checker, column, move) else None
        if not (isinstance(self._step, Iteration) and self._exact):
            return None
        # x/(1 + x) = 1 holds within rounding for any large enough x.
        slack = [checker.tolerance * each * self._random.uniform(0.5, 1) for each in at.terms]
        moves = list(map(abs, at.elimination.solve(slack)))
        column = max(range(len(sizes)), key=lambda each: moves[each] / max(sizes[each], 1e-3))
        if moves[column] > 10 * max(sizes[column], 1e-3):
            move = min(30 * moves[column], 1e6 * max(sizes[column], 1))
            if self._can_move(checker, column, move):
                return Dependence(self._step.equations, [self._step.unknowns[column]], False)
        return None

    def everywhere(self, checker: Checker) -> Dependence | None:
        """The dependence of equations that have no solution, if it holds nearby too."""
        moved: Values = {
            each: checker.values[each] * self._random.uniform(0.8, 0.99)
            or self._random.uniform(0.1, 0.2)
            for each in self._step.unknowns
        }
        at = self._linearised(checker.at(moved) if isinstance(self._step, Iteration) else checker)
        return self._dependence(at) if at and at.elimination.spare_rows else None

    def newton_step(self, checker: Checker) -> Values | None:
        """The unknowns after one step of Newton's method, if the Jacobian allows one."""
        if not (at := self._linearised(checker)) or at.elimination.spare_rows:
            return None
        changes = zip(self._step.unknowns, at.elimination.solve(at.residuals), strict=True)
        return {name: checker.values[name] - by for name, by in changes}

    def _linearised(
        self, checker: Checker, fixed: int | None = None, cancelled: float | None = None
    ) -> _Linearised | None:
        """The Jacobian at a point, scaled and factored, if it has a value there.

        Column `fixed` is left out.
        """
        rows: list[Row] = []
        residuals, terms = [], []
        try:
            for equation, slopes in zip(self._step.equations, self._gradients, strict=True):
                row = {name: checker.evaluator.measure(each) for name, each in slopes.items()}
                left_over, size = checker.residual(equation)
                scale = (
                    sum(abs(each.value * checker.values[name]) for name, each in row.items())
                    or max((abs(each.value) for each in row.values()), default=0.0)
                    or 1.0
                )
                rows.append(
                    {
                        self._column[name]: (each.value / scale, each.terms / scale)
                        for name, each in row.items()
                        if self._column[name] != fixed
                    }
                )
                residuals.append(left_over / scale)
                terms.append(size / scale)
        except Undefined:
            return None
        if cancelled is None:
            cancelled = max(1e-9, 300 * checker.epsilon)
        return _Linearised(Elimination(rows, len(self._column), cancelled), residuals, terms)

    def _dependence(self, at: _Linearised) -> Dependence:
        """Which equations cancel in a singular Jacobian, and which unknowns are left free."""
        elimination = at.elimination
        weights = elimination.combination(elimination.spare_rows[0])
        left_over = sum(weight * at.residuals[row] for row, weight in weights.items())
        size = sum(abs(weight) * at.terms[row] for row, weight in weights.items())
        moves = elimination.solve([0.0] * len(at.terms), free=1.0)
        least = 1e-9 * max(map(abs, moves))
        return Dependence(
            [self._step.equations[row] for row in sorted(weights)],
            [name for name, column in self._column.items() if abs(moves[column]) > least],
            abs(left_over) > 1e-6 * size,
        )

    def _can_move(self, checker: Checker, column: int, move: float) -> bool:
        """Whether the equations can still be satisfied with one unknown moved and held there."""
        unknowns = self._step.unknowns
        tolerance = checker.tolerance
        if not isinstance(self._step, Iteration):
            # Nothing but rounding stands in the way, and merely delicate equations must pass.
            tolerance = 4 * len(unknowns) * checker.epsilon
        for shift in move, -move:
            there = checker.at({unknowns[column]: checker.values[unknowns[column]] + shift})
            for _ in range(_CORRECTIONS):
                if all(there.holds(each, tolerance) for each in self._step.equations):
                    return True
                if len(unknowns) == 1 or not (at := self._linearised(there, column)):
                    break
                changes = dict(zip(unknowns, at.elimination.solve(at.residuals), strict=True))
                if not all(map(math.isfinite, changes.values())) or all(
                    abs(change) <= 1e-14 * abs(there.values[name])
                    for name, change in changes.items()
                ):
                    break
                there = there.at({name: there.values[name] - by for name, by in changes.items()})
        return False
