"""`facom202 word`."""

from fractions import Fraction

import pytest
from click.testing import CliRunner
from machine.arithmetic.reference import rounded

from facom202.commands import facom202


def word(*arguments):
    return CliRunner().invoke(facom202, ["word", *arguments])


def rows(*arguments):
    result = word(*arguments)
    assert result.exit_code == 0, result.output
    return {line[:12].strip(): line[12:] for line in result.stdout.splitlines()[1:]}


def test_a_tenth():
    shown = rows("0.1")
    assert shown["bits"] == "0 " + "1100" * 8 + "110 111111111101"
    assert shown["octal"] == "3146314631467775"
    assert shown["mantissa"] == f"{round(0.8 * 2**35)} / 2^35"
    assert shown["exponent"] == "-3"
    assert shown["error"] == "-1.46e-12 (0.4 of a unit in the last place)"


@pytest.mark.parametrize("mode", ["facom202", "truncate"])
@pytest.mark.parametrize("text", ["0.1", "-0.1", "-1e500", "2e-617", "1e-700", "-0.0", "1000."])
def test_the_stored_value_is_exact(text, mode):
    assert Fraction(rows(text, "--arithmetic", mode)["stored"]) == rounded(Fraction(text), mode)


@pytest.mark.parametrize(
    "text", ["-1e-3", "-⏨-3", "−1⏨−3", "-1₁₀-3", "-1#-3", "-1.0D-3", "-.001", "－０．００１"]
)
def test_spellings_of_one_negative_number(text):
    assert rows(text) == rows("--", "-0.001")


def test_integers():
    assert rows("-12")["octal"] == "7777777777777764"
    assert rows("-140737488355328")["octal"] == "4000000000000000"
    assert rows("140737488355327")["bits"] == "0 " + "1" * 47


def test_exactness_and_underflow_are_named():
    assert rows("0.375")["error"] == "none"
    assert "underflow" in rows("1e-99999")["error"]


@pytest.mark.parametrize(
    "arguments",
    [["0o5000000000000002"], ["5000000000000002"], ["--octal", "5000 0000 0000 0002"]],
)
def test_decoding(arguments):
    shown = rows(*arguments)
    assert (shown["real"], shown["integer"]) == ("-3", str(-3 * 2**45 + 2))
    assert "not a normalised real" not in word(*arguments).stdout


def test_a_word_that_is_no_real():
    assert "not a normalised real" in word("0o14").stdout
    assert "not a normalised real" not in word("0o0").stdout


def test_sixteen_digits_that_could_be_either_are_shown_both_ways():
    shown = rows("0000000000000012")
    assert (shown["stored"], shown["integer"]) == ("12", "10")


def test_the_longest_number():
    assert rows("1." + "0" * 998)["stored"] == "1"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("140737488355328", "For a real, add .0"),
        ("1e617", "real overflow"),
        ("1e-100000", "exponent beyond ±99999"),
        pytest.param("1." + "0" * 999, "longer than 1000 characters", id="long"),
        ("0o8", "not an octal word"),
        ("0o" + "1" * 17, "not an octal word"),
        *((text, "not a number") for text in ["", ".", "1,5", "nan", "1_0", "e5", "10²", "1 2"]),
        ("\x1b[2J", r"'\x1b[2J' is not a number"),
    ],
)
def test_refusals(text, message):
    result = word(text)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
