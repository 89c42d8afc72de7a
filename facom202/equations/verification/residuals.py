"""Puts the answers back into an equation as it is written, to see whether it holds.

It holds if what is left over is tiny beside its terms, or no more than the rounding of its
variables accounts for. No absolute tolerance is used, so 1e-30 = 2e-30 does not hold.
"""

import math
from contextlib import suppress

from facom202.equations.core.evaluator import Evaluator, Undefined, Values
from facom202.equations.core.expressions import Variable
from facom202.equations.core.model import Equation

_ROUNDINGS = 64
_SMALLEST = 1e-300


class Checker:
    """Judges one set of values, which came from an arithmetic whose precision is `epsilon`."""

    def __init__(self, values: Values, epsilon: float) -> None:
        self.values = values
        self.epsilon = epsilon
        self.tolerance = float(epsilon**0.6)
        self.evaluator = Evaluator(values, _ROUNDINGS * epsilon)

    def at(self, changes: Values) -> "Checker":
        """A checker for the same point with some values changed."""
        return Checker(self.values | changes, self.epsilon)

    def residual(self, equation: Equation) -> tuple[float, float]:
        """Left less right, and the size of the terms. Raises Undefined."""
        left, right = self.evaluator.measure(equation.left), self.evaluator.measure(equation.right)
        return left.value - right.value, left.terms + right.terms

    def holds(self, equation: Equation, tolerance: float | None = None) -> bool:
        """Whether an equation holds, to the size of its terms or to rounding."""
        tolerance = tolerance or self.tolerance
        # An event leaves a comparison at a tie, which another arithmetic may break the other way.
        return _holds(equation, self.evaluator, tolerance) or any(
            _holds(equation, Evaluator(self.values, _ROUNDINGS * self.epsilon, lean), tolerance)
            for lean in (-1, 1)
        )

    def divides_by_noise(self, equation: Equation) -> bool:
        """Whether an equation divides by a rounding error, which may give anything."""
        self.evaluator.divided_by_noise = False
        with suppress(Undefined):
            self.residual(equation)
        return self.evaluator.divided_by_noise

    def is_nearest(self, equation: Equation, unknown: Variable) -> bool:
        """Whether the root lies between the unknown's value and the next that a word can hold.

        `ln(x/(1 - x)) = 115` makes x 1 - 1e-50. That is stored as 1, where the logarithm has no
        value, but the equation comes ever closer to holding on the way there.
        """
        value = self.values[unknown]
        step = abs(value) * 8 * self.epsilon or _SMALLEST
        below, above = (self._left_over(equation, unknown, value + k * step) for k in (-1, 1))
        if below is not None and above is not None:
            return min(below, above) <= 0 <= max(below, above)
        near, side = (below, -1) if above is None else (above, 1)
        far = self._left_over(equation, unknown, value + 8 * side * step)
        return near is not None and far is not None and abs(near) < abs(far) * (1 - 1e-6)

    def _left_over(self, equation: Equation, unknown: Variable, value: float) -> float | None:
        """The residual with one unknown changed, or None if it has no value there."""
        kept, self.values[unknown] = self.values[unknown], value
        try:
            return Checker(self.values, self.epsilon).residual(equation)[0]
        except Undefined:
            return None
        finally:
            self.values[unknown] = kept


def _holds(equation: Equation, evaluator: Evaluator, tolerance: float) -> bool:
    try:
        left, right = evaluator.measure(equation.left), evaluator.measure(equation.right)
    except Undefined:
        return False
    allowed = tolerance * (left.terms + right.terms) + left.error + right.error
    return abs(left.value - right.value) <= allowed + _SMALLEST < math.inf
