"""Packing to the 48 bits, and the reals that no float can hold."""

import math
import operator

import pytest
from hypothesis import given
from hypothesis import strategies as st
from machine.arithmetic.reference import (
    LARGEST,
    LEAST_NEGATIVE,
    LEAST_POSITIVE,
    MOST_NEGATIVE,
    OVERFLOW,
    TWO,
    exact,
    outcome,
    real,
    rounded,
    values,
)

from facom202.machine.word import Wide, pack, pack_integer, pack_real, real_fields, unpack_integer

COMPARISONS = [operator.lt, operator.le, operator.eq, operator.ne, operator.ge, operator.gt]


def unpack_real(word):
    """The exact value of a word: a fraction with 35 bits after its point, and a power of two."""
    mantissa, exponent = real_fields(word)
    return mantissa * TWO ** (exponent - 35)


@pytest.mark.parametrize(
    ("value", "word"),
    [
        (0, 0),
        (0.5, 0o2000_0000_0000_0000),
        (1, 0o2000_0000_0000_0001),
        (-1, 0o4000_0000_0000_0000),
        (-0.5, 0o4000_0000_0000_7777),
        (-0.75, 0o5000_0000_0000_0000),
        (10, 0o2400_0000_0000_0004),
        (LARGEST, 0o3777_7777_7777_3777),
        (MOST_NEGATIVE, 0o4000_0000_0000_3777),
        (LEAST_POSITIVE, 0o2000_0000_0000_4000),
        (LEAST_NEGATIVE, 0o5777_7777_7777_4000),
    ],
    ids=lambda value: oct(value) if isinstance(value, int) else "",
)
def test_reals_packed_on_paper(value, word):
    assert pack_real(real(value)) == word
    assert unpack_real(word) == value


@given(values)
def test_a_packed_real_is_normalised_and_means_m_times_2_to_the_e(value):
    word = pack_real(real(value))
    bits = f"{word:048b}"
    mantissa = -int(bits[0]) + int(bits[1:36], 2) * TWO**-35
    exponent = -2048 * int(bits[36]) + int(bits[37:], 2)
    assert mantissa * TWO**exponent == value == unpack_real(word)
    assert bits[0] != bits[1] or word == 0


def test_a_word_that_is_not_normalised_still_has_its_value():
    assert unpack_real(0o6000_0000_0000_0000) == -0.5
    assert unpack_real(0o0000_0000_0001_0043) == 1


@given(st.integers(-(2**47), 2**47 - 1))
def test_integers_are_in_twos_complement(value):
    assert pack_integer(value).to_bytes(6, "big") == value.to_bytes(6, "big", signed=True)
    assert unpack_integer(pack_integer(value)) == value


def test_the_ends_of_the_integers():
    assert pack_integer(2**47 - 1) == 0o3777_7777_7777_7777
    assert pack_integer(-(2**47)) == 0o4000_0000_0000_0000
    for value in (2**47, -(2**47) - 1):
        with pytest.raises(ValueError, match="must lie between"):
            pack_integer(value)


@pytest.mark.parametrize("unpack", [unpack_integer, unpack_real])
@pytest.mark.parametrize("word", [-1, 2**48])
def test_only_48_bits_are_a_word(unpack, word):
    with pytest.raises(ValueError, match="48 bits"):
        unpack(word)


def test_pack_takes_any_value():
    assert [pack(True), pack(False), pack(-1), pack(-0.0)] == [1, 0, 2**48 - 1, 0]
    assert pack(Wide(1, 2000)) == 0o2000_0000_0000_0000 + 2001


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_double_is_packed_as_the_nearest_real(x):
    assert unpack_real(pack(x)) == rounded(exact(x), "facom202")


def test_the_range_is_lopsided():
    assert outcome(operator.neg, real(MOST_NEGATIVE)) == OVERFLOW
    assert outcome(abs, real(MOST_NEGATIVE)) == OVERFLOW
    assert outcome(operator.neg, real(LEAST_POSITIVE)) == 0
    assert outcome(operator.neg, real(LARGEST)) == -LARGEST
    assert outcome(abs, real(LEAST_NEGATIVE)) == -LEAST_NEGATIVE


@given(values, values)
def test_comparisons(left, right):
    for compare in COMPARISONS:
        assert compare(real(left), real(right)) == compare(left, right)
        assert compare(real(left), 1) == compare(left, 1)


@pytest.mark.parametrize("other", [math.nan, math.inf, -math.inf, 0.0, -0.0, 0.75, 5e-324])
def test_a_wide_compares_as_a_float_would(other):
    for compare in COMPARISONS:
        assert compare(Wide(6, -3), other) == compare(0.75, other)
        assert compare(other, Wide(-6, -3)) == compare(other, -0.75)


def test_equal_reals_hash_alike_however_they_are_held():
    assert len({Wide(3, 1000), Wide(6, 999), 3 * 2.0**1000}) == 1
    assert len({Wide(-4, -2000), Wide(-1, -1998), Wide(1, -1998)}) == 2
    assert Wide(-4, -2000).as_integer_ratio() == (-1, 2**1998)
