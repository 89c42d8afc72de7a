"""The numbers and layouts that the machine code and Python agree on.

Every value is one 64-bit word. A real is a double, a Boolean 0 or 1, a string its number in the
program's table above its length, and a label the address of a word in its activation's frame
(0 for none). Where only the run knows the type, a tag goes with the word: the pair is an `%any`.
"""

import ctypes
import math
import struct
from collections.abc import Callable
from enum import IntEnum
from typing import NamedTuple

from algol60 import limits
from algol60.arithmetic import Arithmetic, Real
from algol60.diagnostics import Alarm, Diagnostic
from algol60.environment import Parameter, StandardProcedure
from algol60.runtime.arrays import WORDS_PER_ARRAY
from algol60.source import Position
from algol60.types import Type


class GiveUp(Exception):
    """The Python engine must run this job. The message tells the user why."""


class NativeAlarm(Exception):
    """A check has failed. The alarm has its words and its place, but no calls and no variables."""

    def __init__(self, alarm: Alarm, position: Position) -> None:
        self.diagnostic = Diagnostic("alarm", alarm.message, position, alarm.notes)


class TooDeep(GiveUp):
    """As many calls are in progress as were allowed."""

    def __init__(self, position: Position) -> None:
        super().__init__("its recursion is very deep")
        self.position = position


class Tag(IntEnum):
    """What the word of an `%any` is. Some tags carry a number too, above their TAG_BITS."""

    INTEGER = 0
    REAL = 1
    BOOLEAN = 2
    STRING = 3
    LABEL = 4
    NONE = 5
    INTEGER_OR_LABEL = 6
    """The word is the label, and the integer is carried."""
    ARRAY = 7
    """This and the rest are only for standard procedures. The tag of its elements is carried."""
    ACTUAL = 8
    ACTUALS = 9
    """The word points to pointers to them, and their count is carried."""


TAG_BITS = 8
LENGTH_BITS = 32
MIXED = 1
"""Added to an array's address, or carried by a place's tag, if it is reached through formals of
the other arithmetic type. Values that pass then become real, and then whole."""
FAULTY = 2
"""Carried by the tag of a place whose subscript is out of bounds. To use it is the alarm."""


def tag_of(type: Type) -> int:
    return Tag[type.name].value


class Kind(IntEnum):
    """What an actual parameter is. Each is a class in runtime/actuals.py."""

    VALUE = 0
    VARIABLE = 1
    ARRAY = 2
    SWITCH = 3
    PROCEDURE = 4
    CALL = 5


class Record(ctypes.Structure):
    """An `%actual`. `use` locates a variable, enters a procedure or selects from a switch."""

    _fields_ = (
        ("get", ctypes.c_int64),
        ("use", ctypes.c_int64),
        ("link", ctypes.c_int64),
        ("kind", ctypes.c_int16),
        ("tag", ctypes.c_int16),
        ("text", ctypes.c_int32),
    )


class Header(IntEnum):
    """The words before an array's elements."""

    ELEMENT_TAG = 0
    NAME = 1
    DIMENSIONS = 2
    WORDS = 3
    ROOM = 4
    """Of an own array: the most room for calls that its block has been entered with."""
    DATA = 5
    AXES = 6
    """Each lower bound and extent."""


HEADER_WORDS = max(Header.AXES + 2 * limits.ARRAY_DIMENSIONS, WORDS_PER_ARRAY)


class Signal(IntEnum):
    """Why the machine code has come back, if it was not from a Site."""

    FINISHED = -1
    GAVE_UP = -2
    """The Check in @suspect may say why."""
    ANSWERED = -3
    FAULTY_PLACE = -4
    """The Check in @pending says why."""
    TOO_DEEP = -5
    """The first word of @suspect is the function's Site."""


class Site(NamedTuple):
    """A place where the machine code may come back to Python: a standard call, or a poll."""

    position: Position
    procedure: StandardProcedure | None = None
    arguments: int = 0


class Check(NamedTuple):
    """An operation that can fail, and how Python repeats it to put the failure into words.

    Before it gives up, the machine code leaves the check's number and the operands in @suspect.
    If `repeat` neither raises nor returns an Alarm, that was not the cause, or was an earlier one.
    """

    position: Position
    repeat: Callable[..., object]
    operands: tuple[Type | Parameter, ...]
    """An ARRAY is the address of its elements, and an ITEM that of an actual's Record."""


NO_CHECK = -1
SUSPECT_WORDS = 1 + 2 * limits.ARRAY_DIMENSIONS


class Strings(list[str]):
    """Users' text never stands in LLVM's: only its number here does."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}

    def number(self, text: str) -> int:
        if text not in self._numbers:
            self._numbers[text] = len(self)
            self.append(text)
        return self._numbers[text]

    def word(self, text: str) -> int:
        return self.number(text) << LENGTH_BITS | len(text)


def bits_of(x: float) -> int:
    bits: int = struct.unpack("q", struct.pack("d", x))[0]
    return bits


def _double_of(bits: int) -> float:
    x: float = struct.unpack("d", struct.pack("q", bits))[0]
    return x


def _split(x: Real) -> tuple[float, int]:
    """A size from 1 up to 2, with the sign of x, and an exponent."""
    numerator, denominator = x.as_integer_ratio()
    length = numerator.bit_length()
    return numerator / (1 << length - 1), length - denominator.bit_length()


_SIGN = -(1 << 63)
_NAN = 0x7FF8 << 48
_FRACTION = (1 << 52) - (1 << 17)
_EXPONENT = (1 << 16) - 1
_PLAIN_EXPONENTS = range(-1000, 1023)


def _packed(signed: float, exponent: int) -> int:
    bits = bits_of(signed)
    return bits & _SIGN | _NAN | (bits & _FRACTION) >> 1 | exponent & _EXPONENT


class Reals:
    """The doubles that stand for an arithmetic's reals.

    If reals are shorter than doubles, the error of a product must fit in a double too, which
    sets the least. A real outside that range is wide: a quiet NaN with its sign, its fraction
    one place lower than a double's, and its exponent in the last 16 bits. See wide.ll.
    """

    def __init__(self, arithmetic: Arithmetic) -> None:
        self.arithmetic = arithmetic
        beyond = -2 * arithmetic.largest_exact_integer
        self.rounds_down = arithmetic.from_integer(beyond - 1) < beyond
        """Toward −∞. Otherwise it rounds to nearest, ties to even."""
        self.spare_bits = 54 - arithmetic.largest_exact_integer.bit_length()
        least = 2.0 ** _PLAIN_EXPONENTS[0]
        self.least, self.most = (least, 1.7e308) if self.spare_bits else (0.0, math.inf)
        self.easy = (1e-280, 1e300) if self.spare_bits else (-1.0, math.inf)
        """Between these sizes, the arithmetic's standard functions are the C library's, rounded."""
        self.most_easy_for_exp = 600.0 if self.spare_bits else math.inf

    def double(self, x: Real) -> float:
        if x == 0 or self.least <= x < self.most or -self.most < x <= -self.least:
            if type(x) is float:
                return x
            numerator, denominator = x.as_integer_ratio()
            return float(numerator / denominator)
        if x < -self.arithmetic.maxreal:
            raise GiveUp("it has met the one real that has no negative")
        return _double_of(_packed(*_split(x)))

    def real(self, x: float) -> Real:
        if x == 0 or self.easy[0] < abs(x) < self.easy[1]:
            return x
        if not math.isnan(x):
            return self.arithmetic.add(x, 0.0)
        bits = bits_of(x)
        found = _double_of(bits & _SIGN | bits_of(1.0) | bits << 1 & _FRACTION)
        exponent = ctypes.c_int16(bits).value
        third = int(exponent / 3)
        for step in (third, third, exponent - 2 * third):  # Each factor must be a float.
            found = self.arithmetic.multiply(found, 2.0**step)
        return found

    def constants(self) -> dict[str, object]:
        """For reals.ll and wide.ll. With no spare bits, LLVM folds all the rounding away."""
        spare = (1 << self.spare_bits) - 1
        to_nearest = bool(spare) and not self.rounds_down
        return {
            "SPARE_BITS": self.spare_bits,
            "SPARE": spare,
            "KEPT": ~spare,
            "BIAS": spare // 2 * to_nearest,
            "BIAS_IF_ODD": int(to_nearest),
            "BIAS_IF_NEGATIVE": spare * self.rounds_down,
            "DOUBTFUL": 0 if self.rounds_down else spare // 2 + 1,
            "LEAST": 2 * bits_of(self.least),
            "SPAN": 2 * (bits_of(self.most) - bits_of(self.least)),
            "LEAST_EASY": literal(self.easy[0]),
            "MOST_EASY": literal(self.easy[1]),
            "SQUARES_EXACTLY": int(bool(spare)),
            "HAS_WIDE": int(bool(spare)),
            "SIGN": _SIGN,
            "NAN": _NAN,
            "ONE": bits_of(1.0),
            "FRACTION": _FRACTION,
            "LEAST_PLAIN_EXPONENT": _PLAIN_EXPONENTS[0],
            "PLAIN_EXPONENTS": _PLAIN_EXPONENTS[-1] - _PLAIN_EXPONENTS[0],
            "LEAST_EXPONENT": _split(self.arithmetic.minreal)[1],
            "GREATEST_EXPONENT": _split(self.arithmetic.maxreal)[1],
            "LESS_MINREAL": _packed(*_split(self.arithmetic.minreal)) | _SIGN,
        }


def literal(x: float) -> str:
    """LLVM takes any double as its bits in hexadecimal."""
    return f"0x{struct.pack('>d', x).hex()}"
