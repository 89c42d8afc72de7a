"""Finds where a sweep jumps from one branch of a block's roots to another.

Two neighbouring cases are on one branch if the first root can be followed to the second, as the
block's inputs are moved in small steps from one case's values to the other's (continuation).
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, pairwise

from algol60.diagnostics import Diagnostic
from facom202.equations.core.evaluator import Values
from facom202.equations.core.expressions import Function, Variable
from facom202.equations.core.outcome import CaseOutcome
from facom202.equations.planning.schedule import Schedule
from facom202.equations.planning.steps import Iteration
from facom202.equations.verification.block_messages import note
from facom202.equations.verification.rank_check import Jacobian
from facom202.equations.verification.residuals import Checker

_Case = Mapping[Variable, float]

_MOST_SAID = 6
_LARGEST_BLOCK = 200
_SMALL_MOVE = 0.02
"""A root that moves by less than this part of itself has not jumped."""
_CONTRACTION = 0.3
"""Newton's method stays on its branch while each correction is under this part of the last."""
_SHORTEST_STEP, _MOST_STEPS, _CORRECTIONS = 1e-5, 300, 6


def jumps(schedule: Schedule, cases: Sequence[CaseOutcome], epsilon: float) -> list[Diagnostic]:
    """A warning for each of the first few places at which a sweep changes branch."""
    if not schedule.model.swept or schedule.search or schedule.simulation:
        return []
    return list(islice(_jumps(schedule, cases, epsilon), _MOST_SAID))


def _jumps(
    schedule: Schedule, cases: Sequence[CaseOutcome], epsilon: float
) -> Iterator[Diagnostic]:
    jacobians = {
        step: Jacobian(step)
        for step in schedule.steps
        if isinstance(step, Iteration) and _can_be_followed(step)
    }
    for first, second in pairwise(each.values for each in cases):
        if not (first and second):
            continue
        # In a grid, the step from the end of one row to the start of the next is no neighbour.
        moved = [each for each in schedule.model.swept if first[each] != second[each]]
        for step, jacobian in jacobians.items() if len(moved) == 1 else ():
            there, back = (
                _Path(step, jacobian, *ends, epsilon) for ends in ((first, second), (second, first))
            )
            if _overlap(there, back):
                [swept], unknown = moved, step.unknowns[0]
                yield step.conditions[0].origin.diagnostic(
                    "warning",
                    f"between {swept.name} = {first[swept]:.10g} and {second[swept]:.10g} the "
                    f"sweep jumps from one branch of roots to another: {unknown.name} goes from "
                    f"{first[unknown]:.6g} to {second[unknown]:.6g}",
                    note("--all-roots shows every branch"),
                )
                break


def _can_be_followed(step: Iteration) -> bool:
    """Properties have no derivatives here, and nor has a logarithmic mean's `ends` if they meet."""
    has_ends = any(type(x.right) is Function and x.right.name == "ends" for x in step.equations)
    return len(step.unknowns) <= _LARGEST_BLOCK and not (step.has_properties or has_ends)


def _overlap(there: "_Path", back: "_Path") -> bool:
    """Whether two branches stand side by side. On one steep branch, both ways stop short."""
    forwards = there.share_followed()
    backwards = None if forwards is None else back.share_followed()
    return forwards is not None and backwards is not None and forwards + backwards > 1


class _Path:
    """The straight way from one case to the next, for one block."""

    def __init__(
        self, step: Iteration, jacobian: Jacobian, first: _Case, last: _Case, epsilon: float
    ) -> None:
        self._step, self._jacobian, self._epsilon = step, jacobian, epsilon
        self._first, self._last = first, last
        self._sizes = {
            each: size for each in step.unknowns if (size := abs(first[each]) + abs(last[each]))
        }

    def share_followed(self) -> float | None:
        """How much of the way the first root's branch goes. None if it leads to the last root."""
        root: Values = {each: self._first[each] for each in self._step.unknowns}
        whole_move = self._distance(root, self._last)
        if whole_move < _SMALL_MOVE / 2:
            return None
        done, stride = 0.0, 1.0
        for _ in range(_MOST_STEPS):
            share = min(done + stride, 1.0)
            found = self._corrected(root, share, whole_move)
            if found and not self._has_hopped(found):
                root, done, stride = found, share, 2 * stride
            else:
                stride /= 4
            if done == 1 or stride < _SHORTEST_STEP:
                break
        return done if self._distance(root, self._last) > whole_move / 5 else None

    def _has_hopped(self, root: Values) -> bool:
        """Whether an unknown has a sign that it has at neither end, as beyond a pole at zero."""
        first, last = self._first, self._last
        return any(root[x] * first[x] < 0 and root[x] * last[x] < 0 for x in self._sizes)

    def _corrected(self, root: Values, share: float, whole_move: float) -> Values | None:
        """The root at that share of the way, if Newton's method goes straight to it."""
        first, last = self._first, self._last
        inputs: Values = {x: first[x] + share * (last[x] - first[x]) for x in self._step.inputs}
        before = None
        for _ in range(_CORRECTIONS):
            if not (better := self._jacobian.newton_step(Checker(inputs | root, self._epsilon))):
                return None
            correction, root = self._distance(root, better), better
            if share == 1 and self._distance(root, last) < whole_move / 10:
                return root
            if correction < 1e-8:
                return root
            if before is not None and correction > _CONTRACTION * before:
                return None
            before = correction
        return root

    def _distance(self, one: Values, other: _Case | Values) -> float:
        moves = (abs(one[each] - other[each]) / size for each, size in self._sizes.items())
        return max(moves, default=0.0)
