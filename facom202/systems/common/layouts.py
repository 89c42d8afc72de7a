"""The one formatter of numbers. It finds the digits, and each system arranges them.

A real is usually a short decimal that binary cannot hold, and the other machines held it more
closely than the FACOM 202 does. So where the arithmetic's own number of digits reads back as the
same real, that decimal is what is laid out: -12.345 rounds to -12.35, and 0.1 to thirteen digits
is 0.1. Otherwise it is the real's exact value.
"""

import sys
from collections.abc import Sequence
from enum import Enum
from math import floor, log10
from typing import NamedTuple

from algol60.arithmetic import Arithmetic, Real
from algol60.diagnostics import Alarm
from facom202.machine.arithmetic.digits import decimal_digits, general_format, lay_out
from facom202.machine.printer import PRINTED_DIGITS

REPEATS = 100_000
"""The most blanks, line ends or other characters that one count or one format can ask for."""

_EXACT_DIGITS = 15
_DOUBLE_DIGITS = 17


def repeats(count: int | str) -> int:
    """A count in a format or a call, which below 1 asks for nothing."""
    return _within(count, REPEATS, "repeats")


def places(count: int | str) -> int:
    return _within(count, PRINTED_DIGITS, "places in a number")


def _within(count: int | str, limit: int, what: str) -> int:
    digits = str(count).lstrip("0") or "0"
    if digits[0] != "-" and (len(digits) > len(str(limit)) or int(digits) > limit):
        shown = digits if len(digits) < 20 else f"{digits[:16]}..."
        raise Alarm(f"a count of {shown} is past the limit of {limit:,} {what}")
    return max(int(digits), 0)


class RoundedNumber(NamedTuple):
    """A rounded number. It is `negative` even if it has been rounded to zero."""

    negative: bool
    whole: str
    """Without leading zeros, and so empty below 1."""
    fraction: str
    exponent: int = 0

    def sign(self, plus: str = "+") -> str:
        return "-" if self.negative else plus


class Formatter:
    """In `fixed` and `scaled` a half is rounded away from zero. The rest do as C's printf does."""

    def __init__(self, arithmetic: Arithmetic) -> None:
        self._arithmetic = arithmetic
        self._is_double = arithmetic.epsilon <= sys.float_info.epsilon

    def fixed(self, x: Real | int, decimals: int, most_digits: int | None = None) -> RoundedNumber:
        """With `most_digits`, any significant digits after that many are zeros."""
        ratio = self._ratio(x)
        digits = _rounded(ratio, decimals)
        if most_digits and (surplus := _magnitude(ratio) + decimals - most_digits) > 0:
            digits = _rounded(ratio, decimals - surplus) + "0" * surplus
        return _split(x < 0, digits, decimals, 0)

    def scaled(self, x: Real | int, before: int, after: int) -> RoundedNumber:
        """With this many digits before and after the point, of which the first is not 0."""
        ratio = self._ratio(x)
        exponent = _magnitude(ratio) - before if x else 0
        digits = _rounded(ratio, after - exponent)
        if len(digits) > before + after:
            digits, exponent = digits[:-1], exponent + 1
        return _split(x < 0, digits, after, exponent)

    def general(self, x: Real, digits: int) -> str:
        """%g, without digits that the arithmetic does not hold."""
        held = self._arithmetic.significant_digits
        if self._is_double or digits <= held or _is_exact(x, digits):
            return general_format(self._double(x), digits)
        negative, figures, exponent = decimal_digits(x, held)
        return lay_out(negative, figures.ljust(digits, "0"), exponent)

    def exponential(self, x: Real, decimals: int) -> str:
        """%e."""
        negative, figures, exponent = decimal_digits(self._double(x), decimals + 1)
        return f"{'-' * negative}{figures[0]}.{figures[1:]}e{exponent:+03}"

    def decimal(self, x: Real, decimals: int) -> str:
        """%f."""
        if isinstance(x, float):
            return f"{self._double(x) + 0.0:.{decimals}f}"
        figures = self.fixed(x, decimals)
        return f"{figures.sign('')}{figures.whole or 0}.{figures.fraction}"

    def shortest(self, x: Real) -> tuple[bool, str, int]:
        """decimal_digits, with as few as read back as x."""
        tries = (decimal_digits(x, count) for count in range(1, _DOUBLE_DIGITS))
        return next((each for each in tries if self._reads_back(each, x)), None) or decimal_digits(
            x, _DOUBLE_DIGITS
        )

    def _reads_back(self, decimal: tuple[bool, str, int], x: Real) -> bool:
        try:
            return bool(self._arithmetic.from_decimal(lay_out(*decimal)) == x)
        except Alarm:  # rounded up out of the range
            return False

    def _ratio(self, x: Real | int) -> tuple[int, int]:
        """The size of the number that is laid out."""
        if type(x) is not int and x:
            short = decimal_digits(x, self._arithmetic.significant_digits)
            if self._reads_back(short, x) and not _is_exact(x, _EXACT_DIGITS):
                return _ratio_of(short)
        ratio: tuple[int, int] = abs(x).as_integer_ratio()
        return ratio

    def _double(self, x: Real) -> Real:
        """What a system with doubles would have held."""
        if self._is_double or not isinstance(x, float) or not 1e-300 < abs(x) < 1e300:
            return x
        numerator, denominator = self._ratio(x)
        return (-numerator if x < 0 else numerator) / denominator


def _ratio_of(decimal: tuple[bool, str, int]) -> tuple[int, int]:
    _, digits, exponent = decimal
    return _shifted((int(digits), 1), exponent + 1 - len(digits))


def _is_exact(x: Real, digits: int) -> bool:
    numerator, denominator = _ratio_of(decimal_digits(x, digits))
    top, bottom = abs(x).as_integer_ratio()
    return bool(numerator * bottom == top * denominator)


def _shifted(ratio: tuple[int, int], power: int) -> tuple[int, int]:
    return ratio[0] * 10 ** max(power, 0), ratio[1] * 10 ** max(-power, 0)


def _magnitude(ratio: tuple[int, int]) -> int:
    """The number of digits before the point: 0 for 0.5, and -1 for 0.05."""
    if not ratio[0]:
        return 0
    nearest = floor(log10(ratio[0]) - log10(ratio[1]) + 0.5)
    numerator, denominator = _shifted(ratio, -nearest)
    return nearest + (numerator >= denominator)


def _rounded(ratio: tuple[int, int], decimals: int) -> str:
    numerator, denominator = _shifted(ratio, decimals)
    return str((2 * numerator + denominator) // (2 * denominator)).lstrip("0")


def _split(negative: bool, digits: str, decimals: int, exponent: int) -> RoundedNumber:
    digits = digits.zfill(decimals)
    point = len(digits) - decimals
    return RoundedNumber(bool(negative), digits[:point], digits[point:], exponent)


# Pictures, in which a format gives each place of a number


class Place(Enum):
    DIGIT = "a digit"
    OPTIONAL = "a digit, or a blank for a leading zero"
    POINT = "the decimal point"
    SIGN = "a sign that stays here"
    MOVING_SIGN = "a sign that moves up to the first digit or point that is printed"


def filled(picture: Sequence[Place | str], digits: str, sign: str) -> str:
    """There is one of `digits` for each DIGIT and OPTIONAL. Text is printed as it is."""
    cells: list[str] = []
    remaining = iter(digits)
    sign_cell, has_started = None, False
    for place in picture:
        if isinstance(place, str):
            cells.append(place)
        elif place is Place.SIGN or (place is Place.MOVING_SIGN and has_started):
            cells.append(sign)
        elif place is Place.MOVING_SIGN:
            sign_cell = len(cells)
            cells.append(" ")
        else:
            digit = "." if place is Place.POINT else next(remaining)
            has_started = has_started or digit != "0" or place is Place.DIGIT
            cells.append(digit if has_started else " ")
        if sign_cell is not None and not has_started and cells[-1] == " ":
            sign_cell = len(cells) - 1
    if sign_cell is not None:
        cells[sign_cell] = sign
    return "".join(cells)
