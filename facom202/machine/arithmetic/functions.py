"""Standard functions for arguments or results that no float can hold.

Each gives the parts (see word.parts) of a value good to about 100 bits, for the caller to round.
Few programs come here, so `decimal` is imported only when one does.
"""

from functools import cache
from typing import TYPE_CHECKING

from algol60.arithmetic import Real
from facom202.machine.word import MAX_EXPONENT, overflow, parts

if TYPE_CHECKING:
    from decimal import Context, Decimal

_WORKING_DIGITS = 50
_RESULT_BITS = 100
_SERIES_BITS = 256
_PI_BITS = MAX_EXPONENT + 2 * _SERIES_BITS
# e to this power is well outside the range, and so is its reciprocal.
_EXP_OUT_OF_RANGE = MAX_EXPONENT


def ln(x: Real) -> tuple[int, int]:
    return _parts(_context().ln(_decimal(x)))


def exp(x: Real) -> tuple[int, int]:
    # Decided before any conversion, since a bell curve's tail underflows at every step.
    return (0, 0) if x < -_EXP_OUT_OF_RANGE else _exp(_decimal(x))


def power(base: Real, exponent: Real | int) -> tuple[int, int]:
    context = _context()
    logarithm = context.ln(_decimal(base).copy_abs())
    integer, scale = _exp(context.multiply(logarithm, _decimal(exponent)))
    return -integer if base < 0 and exponent % 2 else integer, scale


def _exp(x: "Decimal") -> tuple[int, int]:
    if x > _EXP_OUT_OF_RANGE:
        raise overflow()
    return (0, 0) if x < -_EXP_OUT_OF_RANGE else _parts(_context().exp(x))


def _context() -> "Context":
    """Our own, with nothing left to the defaults that a host program may have changed."""
    from decimal import MAX_EMAX, MIN_EMIN, ROUND_HALF_EVEN, Context

    return Context(_WORKING_DIGITS, ROUND_HALF_EVEN, MIN_EMIN, MAX_EMAX, traps=[])


def _decimal(x: Real | int) -> "Decimal":
    return _context().divide(*x.as_integer_ratio())


def _parts(value: "Decimal") -> tuple[int, int]:
    """Rounding off the doubtful digits makes an exact result, such as 4↑600, exact again."""
    numerator, denominator = value.as_integer_ratio()
    scale = numerator.bit_length() - denominator.bit_length() - _RESULT_BITS
    numerator <<= max(-scale, 0)
    denominator <<= max(scale, 0)
    return (2 * numerator + denominator) // (2 * denominator), scale


def sin(x: Real, quarter_turns: int) -> tuple[int, int]:
    """The sine of x + quarter_turns × π/2, for a large x, by Taylor's series in fixed point."""
    integer, scale = parts(x)
    angle = (integer << (scale + _PI_BITS)) + quarter_turns * _pi() // 2
    angle = angle % (2 * _pi()) >> (_PI_BITS - _SERIES_BITS)
    total, term, order = 0, angle, 1
    while term:
        total += term if order % 4 == 1 else -term
        term = (term * angle * angle >> 2 * _SERIES_BITS) // ((order + 1) * (order + 2))
        order += 2
    return total, -_SERIES_BITS


@cache
def _pi() -> int:
    """π × 2^_PI_BITS, by Machin's formula."""
    return 16 * _arctan_of_reciprocal(5) - 4 * _arctan_of_reciprocal(239)


def _arctan_of_reciprocal(n: int) -> int:
    total, term, order = 0, (1 << _PI_BITS) // n, 1
    while term:
        total += term // order if order % 4 == 1 else -(term // order)
        term //= n * n
        order += 2
    return total
