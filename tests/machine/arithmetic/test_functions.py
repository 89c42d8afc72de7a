"""Standard functions and powers are within one unit in the last place, over the whole range."""

import decimal
import math
from decimal import Decimal
from fractions import Fraction
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st
from machine.arithmetic.reference import (
    LARGEST,
    LEAST_POSITIVE,
    MODES,
    OVERFLOW,
    TWO,
    last_place,
    mantissas,
    outcome,
    positives,
    real,
    rounded,
    values,
)

from facom202.machine.arithmetic import ARITHMETICS
from facom202.machine.word import Wide

every_mode = pytest.mark.parametrize("mode", MODES)
precise = decimal.Context(prec=80)


def as_decimal(value):
    return precise.divide(*value.as_integer_ratio())


def check(result, true):
    true = Fraction(true)
    if abs(true) > LARGEST:
        assert result == OVERFLOW
    elif abs(true) < LEAST_POSITIVE:
        assert result == 0
    else:
        assert abs(result - true) <= last_place(true)


@cache
def pi():
    """To 750 digits, by the arithmetic-geometric mean."""
    with decimal.localcontext(prec=760):
        a, b, t = Decimal(1), Decimal("0.5").sqrt(), Decimal("0.25")
        for step in range(11):
            a, b, t = (a + b) / 2, (a * b).sqrt(), t - 2**step * ((a - b) / 2) ** 2
        return Fraction((a + b) ** 2 / (4 * t))


def sine(angle):
    turns = round(angle / pi())
    x = as_decimal(angle - turns * pi())
    with decimal.localcontext(precise):
        terms = (x ** (2 * n + 1) / math.factorial(2 * n + 1) * (-1) ** n for n in range(30))
        return Fraction(sum(terms)) * (-1) ** (turns % 2)


@every_mode
@given(positives)
def test_sqrt_and_ln(mode, value):
    check(outcome(ARITHMETICS[mode].sqrt, real(value)), precise.sqrt(as_decimal(value)))
    check(outcome(ARITHMETICS[mode].ln, real(value)), precise.ln(as_decimal(value)))


@every_mode
@given(st.integers(1, 185_363), st.integers(-1020, 1000))
def test_the_root_of_a_perfect_square_is_exact(mode, integer, scale):
    root = integer * TWO**scale
    assert outcome(ARITHMETICS[mode].sqrt, real(root * root)) == root


@every_mode
@given(st.integers(-1500 * 2**24, 1500 * 2**24), st.sampled_from([24, 24, 30, 60, 2000]))
def test_exp(mode, integer, places):
    value = integer * TWO**-places
    check(outcome(ARITHMETICS[mode].exp, real(value)), precise.exp(as_decimal(value)))


@every_mode
@given(values)
def test_sin_and_cos(mode, value):
    check(outcome(ARITHMETICS[mode].sin, real(value)), sine(value))
    check(outcome(ARITHMETICS[mode].cos, real(value)), sine(value + pi() / 2))


@every_mode
@given(values)
def test_arctan(mode, value):
    angle = outcome(ARITHMETICS[mode].arctan, real(value))
    if not value:
        assert angle == 0
        return
    # The true angle is where sin − x cos changes sign.
    below, above = angle - last_place(angle), angle + last_place(angle)
    assert sine(below) < value * sine(below + pi() / 2)
    assert sine(above) > value * sine(above + pi() / 2)


@every_mode
@given(positives.filter(lambda base: base != 1), st.floats(-1450, 1450), st.booleans())
def test_power(mode, base, logarithm, whole):
    ln_base = precise.ln(as_decimal(base))
    exponent = rounded(Fraction(logarithm) / Fraction(ln_base), mode)
    exponent = round(exponent) if whole else real(exponent)
    true = precise.power(as_decimal(base), as_decimal(exponent))
    check(outcome(ARITHMETICS[mode].power, real(base), exponent), true)


@every_mode
@pytest.mark.parametrize(
    ("base", "exponent", "want"),
    [
        (3, 22, 3**22),
        (10, 15.0, 10**15),
        (2, -2049, LEAST_POSITIVE),
        (2, 2046.0, TWO**2046),
        (2, 2047, OVERFLOW),
        (2, -2050, 0),
        (81, 0.25, 3),
        (3 * TWO**90, 21, 3**21 * TWO**1890),
        (125 * TWO**-1500, 1, 125 * TWO**-1500),
        (625 * TWO**2000, 0.75, 125 * TWO**1500),
        (TWO**2000, 0, 1),
        (1, real(LARGEST), 1),
        (2, real(LARGEST), OVERFLOW),
        (0.5, real(LARGEST), 0),
        (9, 99999999999, OVERFLOW),
        (9, -99999999999, 0),
        (1 + TWO**-23, 99999999999, OVERFLOW),
    ],
    ids=lambda _: "",
)
def test_powers_that_are_exact_or_out_of_range(mode, base, exponent, want):
    assert outcome(ARITHMETICS[mode].power, real(base), exponent) == want


@every_mode
@given(mantissas)
def test_a_square_is_the_product(mode, mantissa):
    assert ARITHMETICS[mode].power(float(mantissa), 2) == rounded(Fraction(mantissa**2), mode)


@pytest.mark.parametrize("mode", ARITHMETICS)
def test_exact_values_and_alarms(mode):
    arithmetic = ARITHMETICS[mode]
    for zero in (0.0, -0.0):
        assert arithmetic.sqrt(zero) == arithmetic.sin(zero) == arithmetic.arctan(zero) == 0
        assert arithmetic.cos(zero) == arithmetic.exp(zero) == 1
    assert arithmetic.ln(1.0) == 0
    assert outcome(arithmetic.exp, arithmetic.maxreal) == OVERFLOW
    assert outcome(arithmetic.exp, -arithmetic.maxreal) == 0
    assert outcome(arithmetic.power, 10.0, 617) == OVERFLOW


def test_a_host_programs_decimal_settings_do_not_matter():
    arithmetic = ARITHMETICS["facom202"]
    with decimal.localcontext(prec=2, Emax=9, traps=[decimal.Inexact, decimal.FloatOperation]):
        assert arithmetic.show(arithmetic.exp(1400.0)) == "1.028666661e+608"


def test_a_result_does_not_depend_on_how_its_argument_is_held():
    """The double nearest to this logarithm is a tie, which the logarithm itself is not."""
    arithmetic, mantissa, scale = ARITHMETICS["facom202"], 17180978999, 968
    assert arithmetic.ln(math.ldexp(mantissa, scale)) == arithmetic.ln(Wide(mantissa, scale))
