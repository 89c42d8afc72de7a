"""The reference printouts, made again with no help from the emulator."""

import decimal
import math
import sys
from fractions import Fraction
from pathlib import Path

import pytest

import facom202
from facom202.support.files import bundled_folder

EXPECTED = Path(bundled_folder("programs")) / "expected"


def rows(text, skip):
    return [line.split() for line in text.splitlines()[skip:]]


def test_e():
    places = "".join((EXPECTED / "computed/e-1000.txt").read_text().split()[2:])
    assert places == str(decimal.Context(prec=1020).exp(1))[:1002]


def test_square_roots():
    table = rows((EXPECTED / "computed/hello.txt").read_text(), 2)
    assert table == [[str(n), f"{math.sqrt(n):.8f}"] for n in range(1, 6)]


def test_man_or_boy():
    def a(k, x1, x2, x3, x4, x5):
        def b():
            nonlocal k
            k -= 1
            return a(k, b, x1, x2, x3, x4)

        return x4() + x5() if k <= 0 else b()

    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(max(limit, 20_000))
    try:
        values = [a(k, *(lambda x=x: x for x in (1, -1, -1, 1, 0))) for k in range(13)]
    finally:
        sys.setrecursionlimit(limit)
    assert values[10] == -67
    table = rows((EXPECTED / "computed/man-or-boy.txt").read_text(), 1)
    assert table == [["k=", str(k), "A=", str(value)] for k, value in enumerate(values)]


def last_bit_table(to_whole):
    """last-bit.alg in fractions. `to_whole` rounds a mantissa of 35 bits."""

    def word(x):
        unit = Fraction(2) ** (math.frexp(x)[1] - 35)
        return to_whole(x / unit) * unit

    unit = Fraction(1, 2**34)
    ties = [
        [q, (word(1 + q * unit / 4) - 1) / unit, (-1 - word(-1 - q * unit / 4)) / unit]
        for q in range(1, 8)
    ]
    x, orbit = word(Fraction(1, 3)), []
    for n in range(1, 301):
        x = word(word(word(Fraction("3.9")) * x) * word(1 - x))
        if n % 50 == 0:
            orbit.append([str(n), f"{float(x):.11E}"])
    return [list(map(str, row)) for row in ties] + orbit


def numeric_rows(text):
    return [row for row in rows(text, 0) if row[0].isdigit()]


def test_the_recording_of_the_last_bit_is_what_exact_fractions_give():
    assert numeric_rows((EXPECTED / "recorded/last-bit.txt").read_text()) == last_bit_table(round)


@pytest.mark.parametrize(
    "rounding", [math.floor, math.trunc, lambda x: math.floor(x + Fraction(1, 2))]
)
def test_any_other_rounding_would_give_another_recording(rounding):
    assert last_bit_table(rounding) != last_bit_table(round)


def test_truncation_is_what_exact_fractions_give():
    printout = facom202.run("last-bit.alg", arithmetic="truncate").printout
    assert numeric_rows(printout) == last_bit_table(math.floor)
