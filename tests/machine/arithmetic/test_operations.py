"""Every + − × /, by method or in line, is the exact result rounded once."""

import itertools
import math
import operator
import random
import sys
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from machine.arithmetic.reference import (
    LARGEST,
    LEAST_NEGATIVE,
    LEAST_POSITIVE,
    MODES,
    MOST_NEGATIVE,
    OVERFLOW,
    TWO,
    exact,
    inline,
    outcome,
    real,
    rounded,
    values,
)

from facom202.machine.arithmetic import ARITHMETICS
from facom202.machine.word import Wide

OPERATIONS = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
}
every_operation = pytest.mark.parametrize("operation", OPERATIONS)
every_mode = pytest.mark.parametrize("mode", MODES)


def expected(mode, operation, left, right):
    if operation == "divide" and right == 0:
        return "division by zero"
    return rounded(OPERATIONS[operation](exact(left), exact(right)), mode)


def check(mode, operation, left, right):
    want = expected(mode, operation, left, right)
    assert outcome(getattr(ARITHMETICS[mode], operation), left, right) == want, (left, right)
    assert outcome(inline(mode, operation), left, right) == want, (left, right)


@every_mode
@every_operation
@settings(max_examples=150)
@given(values, values)
def test_over_the_whole_range(mode, operation, left, right):
    check(mode, operation, real(left), real(right))


@every_mode
@every_operation
def test_operands_of_like_size_and_of_every_length(mode, operation):
    chance = random.Random(1964)

    def operand():
        bits = chance.randint(1, 35)
        return math.ldexp(chance.randint(-(2**bits), 2**bits), chance.randint(-30, 30) - bits)

    for _ in range(2000):
        check(mode, operation, operand(), operand())


def near_misses(operation, on_tie, chance):
    """Operands whose result, as a double, is on a tie (or on a real) that the exact one is off."""
    while True:
        odd = chance.randrange(2**34, 2**35) | 1
        miss = chance.choice([-3, -1, 1, 3])
        if operation in ("add", "subtract"):
            left = odd ^ chance.getrandbits(1)
            right = (0.5 if on_tie else 1) + math.copysign(2**-30, miss)
        elif operation == "multiply":
            left, right = odd, ((2**34 if on_tie else 0) + miss) * pow(odd, -1, 2**35) % 2**35
        else:
            # quotient × odd is within 3 of left × 2^36, and an odd quotient is a tie.
            quotient = (miss if on_tie else 2 * miss) * pow(odd, -1, 2**36) % 2**36
            left, right = (quotient * odd + 3) >> 36, odd
        left, right = (float(x) * chance.choice([-1, 1]) for x in (left, right))
        if chance.getrandbits(1) and operation != "divide":
            left, right = right, left
        double = Fraction(OPERATIONS[operation](left, right))
        mode = "facom202" if on_tie else "truncate"
        if rounded(double, mode) != expected(mode, operation, left, right):
            yield left, right


@every_mode
@every_operation
@pytest.mark.parametrize("scale", [0, -925, -960, -1400, 960, 975, 1400])
def test_results_that_rounding_twice_gets_wrong(mode, operation, scale):
    cases = near_misses(operation, mode == "facom202", random.Random(scale))
    for left, right in itertools.islice(cases, 40):
        right_scale = scale if operation in ("add", "subtract") else 0
        check(
            mode, operation, real(exact(left) * TWO**scale), real(exact(right) * TWO**right_scale)
        )


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("whole", "even"),
    [(2**34, 2**34), (2**34 + 1, 2**34 + 2), (2**35 - 2, 2**35 - 2), (2**35 - 1, 2**35)],
)
def test_a_tie_goes_to_the_even_mantissa(whole, even, sign):
    for add in (ARITHMETICS["facom202"].add, inline("facom202", "add")):
        assert add(float(sign * whole), sign * 0.5) == sign * even


def test_truncation_goes_toward_minus_infinity():
    truncate = ARITHMETICS["truncate"]
    assert truncate.add(1.0, 2.0**-100) == 1
    assert truncate.subtract(1.0, 2.0**-100) == 1 - 2**-35
    assert truncate.subtract(-1.0, 2.0**-100) == -1 - 2**-34


@every_mode
@every_operation
def test_every_pair_of_extremes(mode, operation):
    sizes = [TWO**e for e in (-2048, -1024, -960, -930, 0, 1, 1005, 1006, 1023, 1024, 2012)]
    sizes += [1 - TWO**-35, 1 + TWO**-34, TWO**2011, LARGEST]
    extremes = [*sizes, *(-x for x in sizes), MOST_NEGATIVE, LEAST_POSITIVE, LEAST_NEGATIVE]
    for left, right in itertools.product([*map(real, extremes), 0.0, -0.0], repeat=2):
        check(mode, operation, left, right)


@every_mode
@pytest.mark.parametrize(
    ("operation", "operand", "steps", "end"),
    [
        ("add", None, 2047, OVERFLOW),
        ("subtract", "negated", 2047, OVERFLOW),
        ("multiply", 2.0, 2047, OVERFLOW),
        ("divide", 2.0, 2050, 0),
        ("multiply", 0.5, 2050, 0),
    ],
)
def test_doubling_and_halving_reach_the_ends_of_the_range(mode, operation, operand, steps, end):
    def step(x):
        return inline(mode, operation)(x, {None: x, "negated": -x}.get(operand, operand))

    x = 1.0
    for _ in range(steps - 1):
        x = step(x)
    assert exact(x) == (TWO**2046 if end == OVERFLOW else LEAST_POSITIVE)
    assert outcome(step, x) == end


@every_mode
@every_operation
def test_methods_take_any_float_of_35_bits_and_a_wide_of_any_size(mode, operation):
    chance = random.Random(202)

    def operand():
        integer = chance.randrange(1 - 2**35, 2**35) >> chance.randrange(30) | 1
        scale = chance.choice([-1074, -1060, -1020, -980, -35, 100, 980]) + chance.randrange(9)
        return Wide(integer, scale) if chance.random() < 0.2 else math.ldexp(integer, scale)

    method = getattr(ARITHMETICS[mode], operation)
    for _ in range(600):
        left, right = operand(), operand()
        assert outcome(method, left, right) == expected(mode, operation, left, right)


@pytest.mark.parametrize("mode", ARITHMETICS)
@every_operation
def test_templates_take_signed_constants(mode, operation):
    method = getattr(ARITHMETICS[mode], operation)
    for left, right in itertools.product([-3.0, -0.0, 34359738367.0, -(2.0**-20)], repeat=2):
        function = inline(mode, operation, repr(left), repr(right))
        assert outcome(function, left, right) == outcome(method, left, right)


@every_mode
@given(st.integers(-(2**47), 2**47 - 1) | st.integers(2**35 - 4, 2**35 + 8))
def test_an_integer_made_real(mode, value):
    result = ARITHMETICS[mode].from_integer(value)
    assert isinstance(result, float)
    assert result == rounded(Fraction(value), mode)


@every_mode
def test_constants(mode):
    arithmetic = ARITHMETICS[mode]
    assert exact(arithmetic.maxreal) == LARGEST
    assert exact(arithmetic.minreal) == LEAST_POSITIVE
    assert arithmetic.epsilon == 2**-34
    assert arithmetic.significant_digits == 10


@pytest.mark.parametrize("mode", ARITHMETICS)
def test_integers_have_48_bits_in_every_arithmetic(mode):
    assert (ARITHMETICS[mode].min_integer, ARITHMETICS[mode].max_integer) == (-(2**47), 2**47 - 1)


doubles = st.floats(allow_nan=False, allow_infinity=False) | st.sampled_from(
    [sys.float_info.max, -sys.float_info.max, 5e-324, 1.0]
)


@every_operation
@given(doubles, doubles)
def test_ieee_is_plain_doubles_with_alarms(operation, left, right):
    try:
        want = float(OPERATIONS[operation](Fraction(left), Fraction(right)))
    except ZeroDivisionError:
        want = "division by zero"
    except OverflowError:
        want = OVERFLOW
    assert outcome(getattr(ARITHMETICS["ieee"], operation), left, right) == want
    assert outcome(inline("ieee", operation), left, right) == want
