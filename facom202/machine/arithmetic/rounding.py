"""The two roundings, each with short cuts that give the same bits as exact.py.

A short cut does the operation in doubles, giving `raw`, and rounds that to 35 bits. Rounding
twice goes wrong only if the first rounding lands on a point where the second changes its answer:
a tie for Nearest, a real for Truncating. Then, unless raw is known to be exact, exact.py decides.
So it does near the ends of a float's range, and for a Wide operand, which makes raw NaN.

The short cuts repeat one another's lines because a shared helper would cost a call each time.
"""

from math import ulp

from algol60.arithmetic import Real
from facom202.machine import word
from facom202.machine.arithmetic.exact import HUGE, TINY, WordArithmetic

_SPARE_BITS = word.DOUBLE_PRECISION - word.PRECISION
_SPARE_UNITS = 2.0**_SPARE_BITS

# Veltkamp's splitting: with split = raw × _SPLITTER, split − (split − raw) is raw rounded to
# nearest, ties to even. It is NaN if split overflows.
_SPLITTER = _SPARE_UNITS + 1
_SPLITTER_TO_SPARE_BITS = 2.0**word.PRECISION + 1

# This scales a tie's rounding error to just over half a double's last place, and any smaller one
# to less than half. So error × _TIE_SCALE + rounded differs from rounded only on a tie, or NaN.
_TIE_SCALE = (1 + 0.25 / _SPARE_UNITS) / _SPARE_UNITS

_UNDERFLOW = f"raw < {TINY} and raw > -{TINY}"
_NAN = "{result} != {result}"

# For each operation: its operator, and what is added to the test for a tie. Sums are often exact
# ties, which are already rounded rightly. They need no test for underflow, since every float that
# we make is a multiple of 2^−1000.
_IN_LINE = {
    "add": ("+", "and (raw - {left} != {right} or raw - {right} != {left} or " + _NAN + ")"),
    "subtract": ("-", "and ({left} - raw != {right} or raw + {right} != {left} or " + _NAN + ")"),
    "multiply": ("*", "or " + _UNDERFLOW + " and {left} != 0.0 and {right} != 0.0"),
    "divide": ("/", "or " + _UNDERFLOW),
}


def _is_exact_product(left: float, right: float, raw: float) -> bool:
    """Dekker's test: each half of left is short enough to be multiplied by right exactly."""
    split = left * _SPLITTER_TO_SPARE_BITS
    high = split - (split - left)
    return raw - high * right == (left - high) * right


class Nearest(WordArithmetic):
    """To nearest, ties to even: our guess at the machine (docs/fidelity.md, entry 9)."""

    name = "facom202"
    round = staticmethod(word.nearest)

    @staticmethod
    def shorten(raw: float) -> float:
        split = raw * _SPLITTER
        return split - (split - raw)

    def inline(self, operation: str) -> str:
        operator, further_test = _IN_LINE[operation]
        tie = f"(raw - {{result}}) * {_TIE_SCALE} + {{result}} != {{result}}"
        return (
            f"raw = {{left}} {operator} {{right}}\n"
            f"split = raw * {_SPLITTER}\n"
            "{result} = split - (split - raw)\n"
            f"if {{result}} != raw and {tie} {further_test}:\n"
            f"    {{result}} = {operation}({{left}}, {{right}})"
        )

    def from_decimal(self, text: str) -> Real:
        raw = float(text)
        if TINY < abs(raw) < HUGE:
            rounded = self.shorten(raw)
            if (raw - rounded) * _TIE_SCALE + rounded == rounded:
                return rounded
        return super().from_decimal(text)

    def add(self, left: Real, right: Real) -> Real:
        raw = left + right
        if TINY < abs(raw) < HUGE:
            split = raw * _SPLITTER
            rounded = split - (split - raw)
            if (raw - rounded) * _TIE_SCALE + rounded == rounded or (
                raw - left == right and raw - right == left
            ):
                return rounded
        elif raw == 0.0:
            return 0.0
        return super().add(left, right)

    def subtract(self, left: Real, right: Real) -> Real:
        if isinstance(right, float):
            return self.add(left, -right)
        return super().subtract(left, right)

    def multiply(self, left: Real, right: Real) -> Real:
        raw = left * right
        if TINY < abs(raw) < HUGE:
            split = raw * _SPLITTER
            rounded = split - (split - raw)
            if (raw - rounded) * _TIE_SCALE + rounded == rounded or _is_exact_product(
                left, right, raw
            ):
                return rounded
        elif left == 0.0 or right == 0.0:
            return 0.0
        return super().multiply(left, right)

    def divide(self, left: Real, right: Real) -> Real:
        if right != 0.0:
            raw = left / right
            if TINY < abs(raw) < HUGE:
                split = raw * _SPLITTER
                rounded = split - (split - raw)
                if (raw - rounded) * _TIE_SCALE + rounded == rounded:
                    return rounded
            elif left == 0.0:
                return 0.0
        return super().divide(left, right)


class Truncating(WordArithmetic):
    """Toward −∞, as a machine that drops the low bits would: the other likely design."""

    name = "truncate"
    round = staticmethod(word.truncated)

    @staticmethod
    def shorten(raw: float) -> float:
        return raw - raw % (ulp(raw) * _SPARE_UNITS)

    def add(self, left: Real, right: Real) -> Real:
        raw = left + right
        if TINY < abs(raw) < HUGE:
            dropped = raw % (ulp(raw) * _SPARE_UNITS)
            if dropped != 0.0 or (raw - left == right and raw - right == left):
                return raw - dropped
        elif raw == 0.0:
            return 0.0
        return super().add(left, right)

    def subtract(self, left: Real, right: Real) -> Real:
        if isinstance(right, float):
            return self.add(left, -right)
        return super().subtract(left, right)

    def multiply(self, left: Real, right: Real) -> Real:
        raw = left * right
        if TINY < abs(raw) < HUGE:
            dropped = raw % (ulp(raw) * _SPARE_UNITS)
            if dropped != 0.0 or _is_exact_product(left, right, raw):
                return raw - dropped
        elif left == 0.0 or right == 0.0:
            return 0.0
        return super().multiply(left, right)

    def divide(self, left: Real, right: Real) -> Real:
        if right != 0.0:
            raw = left / right
            if TINY < abs(raw) < HUGE:
                dropped = raw % (ulp(raw) * _SPARE_UNITS)
                if dropped != 0.0 or (abs(left) > TINY and _is_exact_product(raw, right, left)):
                    return raw - dropped
            elif left == 0.0:
                return 0.0
        return super().divide(left, right)
