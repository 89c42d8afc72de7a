"""Checks the constraints at FIND's answer, and says what binds and what is not determined."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from algol60.diagnostics import Diagnostic
from facom202.equations.algol.run import FindReport
from facom202.equations.core.evaluator import Undefined
from facom202.equations.core.expressions import Variable
from facom202.equations.core.messages import MOST_SHOWN, listed, with_values
from facom202.equations.core.model import Constraint
from facom202.equations.core.outcome import FitStatistics
from facom202.equations.planning.optimisation import Search, range_constraints
from facom202.equations.verification.block_messages import note
from facom202.equations.verification.residuals import Checker

_TOLERANCE = 1e-6
"""A constraint binds if its slack is within this part of its size, and is broken beyond that."""


class _Slack(NamedTuple):
    constraint: Constraint
    value: float
    """0 if it binds."""

    @property
    def is_broken(self) -> bool:
        return self.value != 0 if self.constraint.is_equality else self.value < 0


class Optimum:
    """The point at which one case's FIND ended."""

    def __init__(self, search: Search, report: FindReport, checker: Checker) -> None:
        self._search, self._report, self._checker = search, report, checker
        sizes = report.sizes or [0.0] * len(search.constraints)
        self._slacks = [self._slack(*each) for each in zip(search.constraints, sizes, strict=True)]
        own = (end for each in search.find.variables for end in range_constraints(each))
        self._at_ends = [slack for each in own if (slack := self._slack(each, 0.0)).value == 0]

    def _slack(self, constraint: Constraint, size: float) -> _Slack:
        try:
            greater, lesser = map(self._checker.evaluator.measure, constraint.sides)
        except Undefined:
            return _Slack(constraint, -math.inf)
        value = greater.value - lesser.value
        is_binding = abs(value) <= _TOLERANCE * max(size, greater.terms + lesser.terms)
        return _Slack(constraint, 0.0 if is_binding else value)

    def conflict(self, is_certain: bool) -> Diagnostic | None:
        """The error that names the constraints which do not hold, if there are any."""
        broken = [each for each in self._slacks if each.is_broken]
        if not (broken or is_certain):
            return None
        find = self._search.find
        texts = [each.constraint.text for each in (*(broken or self._slacks), *self._at_ends)]
        notes = [
            Diagnostic(
                "note", f"{constraint.text} misses by {abs(value):.4g}", constraint.origin.position
            )
            for constraint, value in broken[:MOST_SHOWN]
        ]
        return find.origin.diagnostic(
            "error",
            f"FIND found no point that meets {'all of ' * (len(texts) > 1)}{listed(texts)}",
            note(f"it came nearest at {with_values(find.variables, self._checker.values)}"),
            *notes,
        )

    def slacks(self) -> tuple[tuple[str, float], ...]:
        """Every constraint of UNDER, and each range that binds. Nothing if only FIND's own do."""
        written = self._search.find.constraints
        shown = [each for each in self._slacks if each.value == 0 or each.constraint in written]
        shown.sort(key=lambda each: each.constraint.origin.position.start)
        return tuple((each.constraint.text, each.value) for each in shown + self._at_ends if shown)

    def statistics(self) -> FitStatistics | None:
        """The standard errors of a fit by LEAST. They mean nothing where a constraint binds."""
        if not (self._search.find.residuals and self._report.errors):
            return None
        freedom, deviation, *errors = self._report.errors
        pairs = zip(self._search.find.variables, errors, strict=True)
        known = {
            name: error if error >= 0 and not self._is_bound else None for name, error in pairs
        }
        return FitStatistics(known, deviation if deviation >= 0 else None, int(freedom))

    @property
    def _is_bound(self) -> bool:
        return any(each.value == 0 for each in self._slacks)

    def doubts(self) -> Iterator[Diagnostic]:
        """A warning of variables that are not determined, and notes on missing standard errors."""
        search, origin = self._search, self._search.find.origin
        moves = {
            x: move
            for x, move in zip(search.find.variables, self._report.drift, strict=False)
            if move
        }
        if moves and not (search.residuals and self._is_bound):
            what = "the data do" if search.residuals else "the objective does"
            only = f" separately, only their {self._combination(moves)}" if len(moves) > 1 else ""
            yield origin.diagnostic(
                "warning",
                f"{what} not determine {listed(list(moves))}{only}: other values would do as well",
                note("give one of them a value in the model, and take it out of FIND"),
            )
        if statistics := self.statistics():
            if self._is_bound:
                yield origin.diagnostic(
                    "note", "there are no standard errors, since a constraint binds"
                )
            elif statistics.deviation is None:
                yield origin.diagnostic("note", "standard errors need more data than parameters")
            elif self._at_ends:
                ends = listed([each.constraint.text for each in self._at_ends])
                yield origin.diagnostic(
                    "note", f"the fit is held by {ends}, so that has no standard error"
                )

    def _combination(self, moves: dict[Variable, float]) -> str:
        """What stays the same as the variables move, as far as that can be told."""
        if len(moves) == 2:
            (a, da), (b, db) = ((self._checker.values[x], move) for x, move in moves.items())
            kinds = {"product": (da * b, -db * a), "ratio": (da * b, db * a)}
            kinds |= {"sum": (da, -db), "difference": (da, db)}
            found = [kind for kind, sides in kinds.items() if math.isclose(*sides, rel_tol=1e-4)]
            if len(found) == 1:
                return found[0]
        return "combined effect"
