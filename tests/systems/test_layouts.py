"""The formatter, against Python's decimal module and its printf."""

from decimal import ROUND_HALF_UP, Decimal

from hypothesis import given
from hypothesis import strategies as st

from facom202.machine.arithmetic import ARITHMETICS
from facom202.systems.common.layouts import Formatter

DECIMALS = st.builds("{}e{}".format, st.integers(-(10**9), 10**9), st.integers(-14, 3))
DOUBLES = st.floats(allow_nan=False, allow_infinity=False).map(lambda x: x + 0.0)


def size(figures):
    return Decimal(f"0{figures.whole}.{figures.fraction}e{figures.exponent}")


@given(DECIMALS, st.integers(0, 12), st.sampled_from(list(ARITHMETICS)))
def test_a_short_decimal_is_rounded_as_it_was_written(text, places, name):
    arithmetic, written = ARITHMETICS[name], abs(Decimal(text))
    x, formatter = arithmetic.from_decimal(text), Formatter(arithmetic)
    if Decimal(x) != Decimal(text) and len(Decimal(x).normalize().as_tuple().digits) <= 15:
        written = abs(Decimal(x))  # a large whole number is shown as the machine holds it
    assert size(formatter.fixed(x, places)) == written.quantize(
        Decimal(10) ** -places, ROUND_HALF_UP
    )
    unit = Decimal(1).scaleb(written.adjusted() - places)
    assert size(formatter.scaled(x, 1, places)) == written.quantize(unit, ROUND_HALF_UP)


@given(DOUBLES, st.integers(1, 20))
def test_doubles_are_printed_as_c_prints_them(x, digits):
    formatter = Formatter(ARITHMETICS["ieee"])
    assert formatter.general(x, digits) == f"{x:.{digits}g}"
    assert formatter.exponential(x, digits) == f"{x:.{digits}e}"
    assert formatter.decimal(x, digits) == f"{x:.{digits}f}"


def test_reals_beyond_a_doubles_range():
    arithmetic = ARITHMETICS["facom202"]
    formatter, x = Formatter(arithmetic), arithmetic.from_decimal("-2.5e600")
    assert formatter.scaled(x, 0, 3) == (True, "", "250", 601)
    assert (formatter.general(x, 13), formatter.shortest(x)) == ("-2.5e+600", (True, "25", 600))
