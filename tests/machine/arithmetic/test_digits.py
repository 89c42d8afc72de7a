"""Decimal conversion, both ways."""

from decimal import ROUND_HALF_EVEN, Context, Decimal
from fractions import Fraction

import pytest
from hypothesis import given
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
    last_place,
    outcome,
    real,
    rounded,
    values,
)

from facom202.machine.arithmetic import ARITHMETICS, decimal_digits
from facom202.machine.word import Wide, parts

every_mode = pytest.mark.parametrize("mode", MODES)
runs_of_digits = st.lists(st.sampled_from("0123456789"), max_size=25).map("".join)


def decimal(value, digits):
    return Context(digits, ROUND_HALF_EVEN).divide(value.numerator, value.denominator)


@every_mode
@given(
    st.sampled_from(["", "-", "+"]),
    st.tuples(runs_of_digits, st.sampled_from(["", "."]), runs_of_digits)
    .map("".join)
    .filter(lambda figures: figures not in ("", ".")),
    st.just("") | st.builds("e{}".format, st.integers(-30, 30) | st.integers(-660, 640)),
)
def test_reading(mode, sign, figures, exponent):
    text = sign + figures + exponent
    assert outcome(ARITHMETICS[mode].from_decimal, text) == rounded(Fraction(text), mode)


def check_reading_around(value, mode):
    for step in (0, Fraction(1, 2), Fraction(-1, 2), Fraction(-1, 4), 1, -1):
        for miss in (0, Fraction(1, 10**10), Fraction(-1, 10**10), Fraction(1, 10**2200)):
            wanted = value + (step + miss) * last_place(value)
            text = str(decimal(wanted, 4000))
            assert outcome(ARITHMETICS[mode].from_decimal, text) == rounded(wanted, mode)


@every_mode
@pytest.mark.parametrize("exponent", [-2080, -1100, -975, -960, -35, 0, 960, 990, 2000])
@pytest.mark.parametrize("mantissa", [2**34, -(2**34) - 1, 2**35 - 1, 23456789012])
def test_reading_on_and_just_off_ties_and_reals(mode, mantissa, exponent):
    check_reading_around(mantissa * TWO**exponent, mode)


@every_mode
def test_reading_at_the_ends_of_the_range(mode):
    for end in (LARGEST, MOST_NEGATIVE, LEAST_POSITIVE, LEAST_NEGATIVE):
        check_reading_around(end, mode)


@pytest.mark.parametrize("mode", ARITHMETICS)
@pytest.mark.parametrize(
    ("text", "want"),
    [
        ("1e99999", OVERFLOW),
        ("-1e999999999999", OVERFLOW),
        ("1e-999999999999", 0),
        ("0e999999999999", 0),
        ("-0.0", 0),
        pytest.param("9" * 1000, OVERFLOW, id="999..."),
        pytest.param("1" + "0" * 990 + "e-990", 1, id="100...e-990"),
        pytest.param("0." + "0" * 990 + "25E+992", 25, id="0.00...25E+992"),
    ],
)
def test_extreme_literals(mode, text, want):
    assert outcome(ARITHMETICS[mode].from_decimal, text) == want


@given(values.filter(bool), st.integers(1, 14) | st.integers(1, 1000))
def test_digits_are_correctly_rounded(value, count):
    negative, digits, exponent = decimal_digits(real(value), count)
    assert len(digits) == count
    assert digits[0] != "0"
    assert Decimal(f"{'-' * negative}{digits[0]}.{digits[1:]}e{exponent}") == decimal(value, count)


@pytest.mark.parametrize("held", [float, lambda x: Wide(*parts(x))], ids=["float", "Wide"])
@pytest.mark.parametrize(
    ("x", "count", "want"),
    [
        (0.125, 2, (False, "12", -1)),
        (-0.375, 2, (True, "38", -1)),
        (9.5, 1, (False, "1", 1)),
        (999.0, 3, (False, "999", 2)),
        (999.5, 3, (False, "100", 3)),
        (1000.0, 6, (False, "100000", 3)),
        (9.9375, 2, (False, "99", 0)),
    ],
)
def test_digits_at_ties_and_carries(held, x, count, want):
    assert decimal_digits(held(x), count) == want


@pytest.mark.parametrize("zero", [0.0, -0.0])
def test_zero_has_no_sign(zero):
    assert decimal_digits(zero, 3) == (False, "000", 0)
    assert {arithmetic.show(zero) for arithmetic in ARITHMETICS.values()} == {"0"}


@given(values)
def test_twelve_digits_identify_a_real(value):
    arithmetic = ARITHMETICS["facom202"]
    assert exact(arithmetic.from_decimal(arithmetic.show(real(value), 12))) == value


@given(st.integers(10**9, 10**10 - 1), st.integers(-625, 606))
def test_ten_digits_survive_being_read_and_printed(digits, exponent):
    x = ARITHMETICS["facom202"].from_decimal(f"{digits}e{exponent}")
    assert decimal_digits(x, 10) == (False, str(digits), exponent + 9)


@given(st.integers(-(2**35), 2**35).filter(bool), st.integers(-70, 40), st.integers(0, 30))
def test_show_lays_a_wide_out_as_c_does_a_double(integer, scale, digits):
    shown = ARITHMETICS["facom202"].show(Wide(integer, scale), digits)
    assert shown == "%.*g" % (digits, integer * 2.0**scale)  # noqa: UP031


def test_show():
    word, ieee = ARITHMETICS["facom202"], ARITHMETICS["ieee"]
    assert word.show(word.divide(2.0, 3.0)) == "0.6666666667"
    assert ieee.show(ieee.divide(2.0, 3.0)) == "0.666666666667"
    assert word.show(word.from_decimal("-1.5e500")) == "-1.5e+500"
    assert word.show(word.from_decimal("1e-600")) == "1e-600"
