"""The machine's real arithmetic: find the exact result with integers, and round it once.

This is the definition, and works over the whole range. A subclass in rounding.py supplies the
rounding, and answers the common cases faster.
"""

import math
from abc import abstractmethod

from algol60.arithmetic import Arithmetic, Real
from algol60.diagnostics import Alarm
from facom202.machine import word
from facom202.machine.arithmetic import functions
from facom202.machine.arithmetic.digits import decimal_ratio, general_format
from facom202.machine.word import PRECISION, exact_sum, parts

# Between these sizes a double is far enough from overflow and underflow to be rounded as a float.
TINY = 1e-280
HUGE = 1e300

_EXP_STAYS_A_FLOAT = 600.0


class WordArithmetic(Arithmetic):
    min_integer = word.MIN_INTEGER
    max_integer = word.MAX_INTEGER
    largest_exact_integer = 2**PRECISION
    maxreal = word.nearest(2**PRECISION - 1, word.MAX_EXPONENT - PRECISION)
    minreal = word.nearest(1, word.MIN_EXPONENT - 1)
    epsilon = 2.0 ** (1 - PRECISION)
    significant_digits = int(PRECISION * math.log10(2))

    @staticmethod
    @abstractmethod
    def round(integer: int, scale: int) -> Real:
        """The real for integer × 2^scale."""

    @staticmethod
    @abstractmethod
    def shorten(raw: float) -> float:
        """The real for a double whose size is between TINY and HUGE, or zero."""

    def from_decimal(self, text: str) -> Real:
        return self._round_ratio(*decimal_ratio(text), 0)

    def from_integer(self, value: int) -> Real:
        if abs(value) <= self.largest_exact_integer:
            return float(value)
        return self.round(value, 0)

    def add(self, left: Real, right: Real) -> Real:
        return self.round(*exact_sum(*parts(left), *parts(right)))

    def subtract(self, left: Real, right: Real) -> Real:
        # Not add(left, -right): the negative of a real need not be a real.
        integer, scale = parts(right)
        return self.round(*exact_sum(*parts(left), -integer, scale))

    def multiply(self, left: Real, right: Real) -> Real:
        multiplicand, left_scale = parts(left)
        multiplier, right_scale = parts(right)
        return self.round(multiplicand * multiplier, left_scale + right_scale)

    def divide(self, left: Real, right: Real) -> Real:
        dividend, left_scale = parts(left)
        divisor, right_scale = parts(right)
        if not divisor:
            raise Alarm("division by zero")
        return self._round_ratio(dividend, divisor, left_scale - right_scale)

    def _round_ratio(self, numerator: int, denominator: int, scale: int) -> Real:
        # Below the bits that decide the rounding, one more records whether anything was left.
        shift = max(PRECISION + 2 + denominator.bit_length() - numerator.bit_length(), 0)
        quotient, remainder = divmod(numerator << shift, denominator)
        return self.round(2 * quotient + bool(remainder), scale - shift - 1)

    # The standard functions round a double, which has 18 bits to spare, where one will serve.
    # That goes by size, since near a float's limits one value may be held as a float or a Wide.

    def power(self, base: Real, exponent: Real | int) -> Real:
        if exponent == 2:
            return self.multiply(base, base)
        is_moderate = TINY < base < HUGE or -HUGE < base < -TINY
        try:
            raw = math.pow(base, exponent) if is_moderate else math.inf
        except (OverflowError, TypeError):  # TypeError: a Wide
            raw = math.inf
        if TINY < abs(raw) < HUGE:
            return self.shorten(raw)
        return self.round(*functions.power(base, exponent))

    def sqrt(self, x: Real) -> Real:
        if isinstance(x, float):
            return self.shorten(math.sqrt(x))
        half, odd = divmod(x.scale, 2)
        integer, scale = parts(math.sqrt(x.integer << odd))
        return self.round(integer, scale + half)

    def ln(self, x: Real) -> Real:
        if TINY < x < HUGE:
            return self.shorten(math.log(x))
        return self.round(*functions.ln(x))

    def exp(self, x: Real) -> Real:
        if isinstance(x, float) and abs(x) < _EXP_STAYS_A_FLOAT:
            return self.shorten(math.exp(x))
        return self.round(*functions.exp(x))

    def sin(self, x: Real) -> Real:
        if -TINY < x < TINY:
            return x
        if -HUGE < x < HUGE:
            return self.shorten(math.sin(x))
        return self.round(*functions.sin(x, quarter_turns=0))

    def cos(self, x: Real) -> Real:
        if -TINY < x < TINY:
            return 1.0
        if -HUGE < x < HUGE:
            return self.shorten(math.cos(x))
        return self.round(*functions.sin(x, quarter_turns=1))

    def arctan(self, x: Real) -> Real:
        if -TINY < x < TINY:
            return x
        if isinstance(x, float):
            return self.shorten(math.atan(x))
        return self.shorten(math.copysign(math.pi / 2, x.integer))

    def show(self, x: Real, digits: int | None = None) -> str:
        return general_format(x, self.significant_digits if digits is None else digits)
