"""The machine's rounding, written again from its description with fractions alone."""

import math
import textwrap
from fractions import Fraction
from functools import cache

from hypothesis import strategies as st

from algol60.diagnostics import Alarm
from facom202.machine.arithmetic import ARITHMETICS
from facom202.machine.word import Wide

TWO = Fraction(2)
LARGEST = (1 - TWO**-35) * TWO**2047
MOST_NEGATIVE = -(TWO**2047)
LEAST_POSITIVE = TWO**-2049
LEAST_NEGATIVE = -(Fraction(1, 2) + TWO**-35) * TWO**-2048

OVERFLOW = "real overflow"
MODES = ["facom202", "truncate"]


def exact(x):
    return Fraction(*x.as_integer_ratio())


def last_place(value):
    size = abs(value)
    exponent = size.numerator.bit_length() - size.denominator.bit_length()
    if size >= TWO**exponent:
        exponent += 1
    return TWO ** (exponent - 35)


def rounded(value, mode):
    """The Fraction that the word should hold, or OVERFLOW."""
    if value == 0:
        return 0
    unit = last_place(value)
    result = {"facom202": round, "truncate": math.floor}[mode](value / unit) * unit
    if not MOST_NEGATIVE <= result <= LARGEST:
        return OVERFLOW
    return 0 if LEAST_NEGATIVE < result < LEAST_POSITIVE else result


def outcome(function, *arguments):
    """What an operation gave, in the terms of `rounded`."""
    try:
        return exact(function(*arguments))
    except Alarm as alarm:
        return alarm.message.partition(":")[0]
    except ZeroDivisionError:
        return "division by zero"


def real(value):
    """A real with exactly this value: a float where in-line code may be given one."""
    value = Fraction(value)
    assert rounded(value, "truncate") == value
    if value == 0 or TWO**-960 <= abs(value) < TWO**1024:
        return float(value)
    unit = last_place(value)
    return Wide(int(value / unit), unit.numerator.bit_length() - unit.denominator.bit_length())


@cache
def inline(mode, operation, left="left", right="right"):
    """The arithmetic's template as a function, or its method if it has no template."""
    method = getattr(ARITHMETICS[mode], operation)
    template = ARITHMETICS[mode].inline(operation)
    if template is None:
        return method
    body = template.format(result="result", left=left, right=right) + "\nreturn result"
    namespace = {operation: method, "__builtins__": {}}
    exec(f"def function(left, right):\n{textwrap.indent(body, '    ')}", namespace)
    return namespace["function"]


mantissas = st.one_of(
    st.integers(2**34, 2**35 - 1),
    st.sampled_from([2**34, 2**34 + 1, 3 * 2**33, 5 * 2**32, 2**35 - 2, 2**35 - 1]),
)
exponents = st.one_of(
    st.integers(-40, 40),
    st.integers(-2047, 2047),
    st.builds(
        int.__add__,
        st.sampled_from([-2040, -1074, -1022, -935, 1000, 1020, 2040]),
        st.integers(-7, 7),
    ),
)
positives = st.builds(lambda m, e: m * TWO ** (e - 35), mantissas, exponents)
values = st.one_of(
    positives,
    positives.map(Fraction.__neg__),
    st.sampled_from([Fraction(0), LARGEST, MOST_NEGATIVE, LEAST_POSITIVE, LEAST_NEGATIVE]),
)
