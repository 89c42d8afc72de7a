"""Exact conversion between reals and decimal digits."""

from math import floor, log10

from algol60.arithmetic import Real
from facom202.machine.word import MAX_EXPONENT, PRECISION, overflow

# Ten to this power is well outside the range, and so is its reciprocal.
_OUT_OF_RANGE = MAX_EXPONENT // 3 + PRECISION
# No real, and no tie between two, has this many significant digits.
_DECIDING_DIGITS = MAX_EXPONENT + PRECISION


def decimal_digits(x: Real, count: int) -> tuple[bool, str, int]:
    """Whether x is negative, `count` digits of it, and the exponent that goes with d.ddd.

    The digits are correctly rounded, and a tie goes to the even one.
    """
    if isinstance(x, float):
        figures, _, power = f"{abs(x):.{count - 1}e}".partition("e")
        return x < 0.0, figures.replace(".", ""), int(power)
    numerator, denominator = x.as_integer_ratio()
    return ratio_digits(numerator, denominator, count)


def ratio_digits(numerator: int, denominator: int, count: int) -> tuple[bool, str, int]:
    """decimal_digits for a fraction other than zero, whose denominator is positive."""
    # Start below the true exponent, and go up until the rounded digits fit.
    exponent = floor(log10(abs(numerator)) - log10(denominator)) - 1
    while True:
        places = count - 1 - exponent
        divisor = denominator * 10 ** max(-places, 0)
        digits, remainder = divmod(abs(numerator) * 10 ** max(places, 0), divisor)
        if 2 * remainder + digits % 2 > divisor:
            digits += 1
        if digits < 10**count:
            return numerator < 0, str(digits), exponent
        exponent += 1


def general_format(x: Real, count: int) -> str:
    """x as C's %g writes it, except that zero has no sign."""
    if isinstance(x, float):
        return f"{x + 0.0:.{count}g}"
    return lay_out(*decimal_digits(x, max(count, 1)))


def lay_out(negative: bool, digits: str, exponent: int) -> str:
    """The %g layout of what decimal_digits gives."""
    suffix = ""
    if not -4 <= exponent < len(digits):
        suffix, exponent = f"e{exponent:+03}", 0
    elif exponent < 0:
        digits, exponent = "0" * -exponent + digits, 0
    figures = f"{digits[: exponent + 1]}.{digits[exponent + 1 :]}".rstrip("0").rstrip(".")
    return "-" * negative + figures + suffix


def decimal_ratio(text: str) -> tuple[int, int]:
    """A numerator and a denominator that round to the same real as text such as `-1.5e-7`."""
    figures, _, power = text.lower().partition("e")
    whole, _, fraction = figures.lstrip("+-").partition(".")
    digits = (whole + fraction).lstrip("0")
    magnitude = len(digits) - len(fraction) + int(power or 0)
    if not digits or magnitude < -_OUT_OF_RANGE:
        return 0, 1
    if magnitude > _OUT_OF_RANGE:
        raise overflow()
    digits = digits.rstrip("0")
    if len(digits) > _DECIDING_DIGITS:
        digits = digits[:_DECIDING_DIGITS] + "1"
    numerator = -int(digits) if figures.startswith("-") else int(digits)
    exponent = magnitude - len(digits)
    return numerator * 10 ** max(exponent, 0), 10 ** max(-exponent, 0)
