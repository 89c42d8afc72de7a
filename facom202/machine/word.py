"""The 48-bit word: its parameters, the reals that it can hold, and packing.

Only the word's length has a source. The rest is assumed (docs/fidelity.md, entries 5 to 11), and
is defined here alone.

            47 46                                                   0
    integer [s|               two's complement                      ]

            47 46                                  12 11 10         0
    real    [s.      mantissa m, a fraction          |s| exponent e ]    m × 2^e

Both fields of a real are in two's complement. The mantissa is normalised, so that its first two
bits differ: 1/2 ≤ m < 1 or −1 ≤ m < −1/2. Zero is the word of all zeros.

A running program holds no packed words. A real is a Python float with at most 35 significant
bits, or a Wide where its exponent is too near the ends of a float's range, or beyond them.
"""

from math import frexp, isfinite, ldexp, nan

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm

WORD_BITS = 48
EXPONENT_BITS = 12
MANTISSA_BITS = WORD_BITS - EXPONENT_BITS
PRECISION = MANTISSA_BITS - 1

MAX_INTEGER = (1 << (WORD_BITS - 1)) - 1
MIN_INTEGER = -MAX_INTEGER - 1
MAX_EXPONENT = (1 << (EXPONENT_BITS - 1)) - 1
MIN_EXPONENT = -MAX_EXPONENT - 1

DOUBLE_PRECISION = 53

# The margins leave room for the intermediate results of rounding with floats.
_LEAST_FLOAT_EXPONENT = -940
_GREATEST_FLOAT_EXPONENT = 1000


class Wide:
    """The real `integer` × 2^`scale`, which is never zero.

    Its + − × / give NaN. That sends generated code, which tries float arithmetic first, on to
    the Arithmetic's method, so that no operation has to test the types of its operands.
    """

    __slots__ = ("integer", "scale")

    def __init__(self, integer: int, scale: int) -> None:
        self.integer = integer
        self.scale = scale

    def __repr__(self) -> str:
        return f"Wide({self.integer}, {self.scale})"

    def as_integer_ratio(self) -> tuple[int, int]:
        if self.scale >= 0:
            return self.integer << self.scale, 1
        common = min((self.integer & -self.integer).bit_length() - 1, -self.scale)
        return self.integer >> common, 1 << (-self.scale - common)

    def __hash__(self) -> int:
        # A value near the border may be held either way, and must hash as the float does.
        from fractions import Fraction

        return hash(Fraction(*self.as_integer_ratio()))

    def __neg__(self) -> Real:
        """The range is lopsided: this overflows at one end of it and underflows at the other."""
        return nearest(-self.integer, self.scale)

    def __pos__(self) -> "Wide":
        return self

    def __abs__(self) -> Real:
        return -self if self.integer < 0 else self

    def _not_a_float(self, other: object) -> float:
        return nan

    __add__ = __sub__ = __mul__ = __truediv__ = _not_a_float
    __radd__ = __rsub__ = __rmul__ = __rtruediv__ = _not_a_float

    def _excess(self, other: Real | int) -> float:
        """A number with the sign of self − other; NaN if other is."""
        if isinstance(other, float) and not isfinite(other):
            return -other
        return exact_sum(self.integer, self.scale, *_negated(other))[0]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Wide | float | int) and self._excess(other) == 0

    def __lt__(self, other: Real) -> bool:
        return self._excess(other) < 0

    def __le__(self, other: Real) -> bool:
        return self._excess(other) <= 0

    def __gt__(self, other: Real) -> bool:
        return self._excess(other) > 0

    def __ge__(self, other: Real) -> bool:
        return self._excess(other) >= 0


def parts(x: Real | int) -> tuple[int, int]:
    """An integer and a scale such that x is exactly integer × 2^scale."""
    if isinstance(x, float):
        fraction, exponent = frexp(x)
        return int(ldexp(fraction, DOUBLE_PRECISION)), exponent - DOUBLE_PRECISION
    if isinstance(x, Wide):
        return x.integer, x.scale
    return x, 0


def _negated(x: Real | int) -> tuple[int, int]:
    integer, scale = parts(x)
    return -integer, scale


def exact_sum(left: int, left_scale: int, right: int, right_scale: int) -> tuple[int, int]:
    """The parts of a sum, from the parts of its terms."""
    scale = min(left_scale, right_scale)
    return (left << (left_scale - scale)) + (right << (right_scale - scale)), scale


def nearest(integer: int, scale: int) -> Real:
    """The real nearest to integer × 2^scale. A tie goes to the even mantissa."""
    surplus = integer.bit_length() - PRECISION
    if surplus <= 0:
        return _real(integer, scale)
    just_under_half = (1 << (surplus - 1)) - 1
    odd = (integer >> surplus) & 1
    return _real((integer + just_under_half + odd) >> surplus, scale + surplus)


def truncated(integer: int, scale: int) -> Real:
    """integer × 2^scale without its low bits, which in two's complement rounds toward −∞."""
    surplus = max(integer.bit_length() - PRECISION, 0)
    return _real(integer >> surplus, scale + surplus)


def _real(integer: int, scale: int) -> Real:
    """A rounded value, checked against the range."""
    if not integer:
        return 0.0
    exponent = _exponent(integer, scale)
    if _LEAST_FLOAT_EXPONENT <= exponent <= _GREATEST_FLOAT_EXPONENT:
        return ldexp(integer, scale)
    if exponent > MAX_EXPONENT:
        raise overflow()
    return Wide(integer, scale) if exponent >= MIN_EXPONENT else 0.0


def _exponent(integer: int, scale: int) -> int:
    """The e of the normalised form. A negative power of two is −1 × 2^e, not −1/2 × 2^(e+1)."""
    return (integer if integer > 0 else ~integer).bit_length() + scale


def overflow() -> Alarm:
    digits = MAX_EXPONENT * 0.30102999566398120
    largest = f"{10 ** (digits % 1):.1f}e{int(digits)}"
    return Alarm(f"real overflow: the value is beyond the largest real, about {largest}")


def pack_integer(value: int) -> int:
    if not MIN_INTEGER <= value <= MAX_INTEGER:
        raise ValueError(f"an integer must lie between {MIN_INTEGER} and {MAX_INTEGER}")
    return value % (1 << WORD_BITS)


def unpack_integer(word: int) -> int:
    if not 0 <= word < 1 << WORD_BITS:
        raise ValueError(f"a word must be an unsigned number of at most {WORD_BITS} bits")
    return _signed(word, WORD_BITS)


def pack_real(x: Real) -> int:
    """The word for x. A float with too many bits, as in the ieee arithmetic, is rounded."""
    integer, scale = parts(nearest(*parts(x)))
    if not integer:
        return 0
    exponent = _exponent(integer, scale)
    shift = scale + PRECISION - exponent
    mantissa = integer << shift if shift >= 0 else integer >> -shift
    return pack_integer(mantissa << EXPONENT_BITS | exponent % (1 << EXPONENT_BITS))


def real_fields(word: int) -> tuple[int, int]:
    """The signed mantissa, in units of 2^−35, and the signed exponent."""
    return unpack_integer(word) >> EXPONENT_BITS, _signed(word % 2**EXPONENT_BITS, EXPONENT_BITS)


def pack(value: int | bool | Real) -> int:
    """The word for any ALGOL value. True and false are the integers 1 and 0."""
    return pack_integer(int(value)) if isinstance(value, int) else pack_real(value)


def _signed(field: int, bits: int) -> int:
    return field - (field >> (bits - 1) << bits)
