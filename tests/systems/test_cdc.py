import pytest
from foreign import failure, line, printed


def output(format, items=""):
    return f'"BEGIN" OUTPUT(61, "("{format}")"{", " * bool(items)}{items}) "END"'


@pytest.mark.parametrize(
    ("format", "items", "expected"),
    [
        ("+3ZD.2D", "-12.345", "␣␣-12.35"),
        ('-ZD,2B,D.3D"+2D,/', "5, 1234.56", '␣␣5␣␣1.235"+03⏎'),
        ("N", "0.25", '+2.5000000000000"-001'),
        ('+.4D"+ZD', '-2.5" - 3', '-.2500"␣-2'),
        ('2D.D"-D', "999.6", '10.0"␣2'),
        ('+D.2D"+3D', "0", '+0.00"+000'),
        ("+3ZB2ZD", "12345", "␣+12␣345"),
        ("+3ZB2ZD", "123", "␣␣␣␣+123"),
        ("2B+Z.DBD2/", "0.25", "␣␣␣+.2␣5⏎⏎"),
        ("ZD-", "-5", "␣5-"),
        ('*, "("A, (B) ")" 2 Z D, "("!")", D, "("NO")"', "7", "\fA,␣(B)␣␣␣7!"),
        ("2(2(BD), /), 3S, 2S", '1, 2, 3, 4, "("AB")", "("XYZ")"', "␣1␣2⏎␣3␣4⏎AB␣XY"),
        ("(DB)", "1, 2, 3", "1␣2␣3␣"),
        ('3("("-")"), /', "", "---⏎"),
        ("D", "12, 1", '*+1.2000000000000"+001*+1.0000000000000"+000␣␣'),
    ],
)
@pytest.mark.parametrize("arithmetic", ["facom202", "ieee"])
def test_formats(format, items, expected, arithmetic):
    assert printed("cdc", output(format, items), arithmetic=arithmetic) == line(expected)


def test_spelling_channels_and_arrays():
    text = """ "BEGIN" "INTEGER" "ARRAY" A[1:2, 0:1]; "BOOLEAN" B;
        INREAL(70, A[1, 1]); A[2, 0] := 2 ^ 3 + 2 ** 0 + "-1 / 5;
        B := ^ "FALSE" & (1 ^= 1 ! ^ (2 < 1));
        "IF" B "THEN" OUTPUT(71, "("100(B-D)")", A) "END" """
    assert printed("cdc", text, data="4") == "␣␣0␣␣4␣␣9␣␣0⏎"


@pytest.mark.parametrize(
    ("format", "items", "cause"),
    [
        ("3Q", "1", "'Q' has no meaning"),
        ("2(D", "1", "brackets do not pair"),
        ("D.D.D", "1", "D.D.D is not the picture of a number"),
        ("3,D", "1", "nothing to repeat"),
        ("99999999999999999999999B", "", "past the limit of 100,000"),
        ("9999(9999(9999(/)))", "", "past the limit of 100,000"),
        ("2(D, 9999(9999()))", "", "past the limit of 100,000"),
        ("1001D", "1", "past the limit of 1,000"),
        ("(" * 30 + "D" + ")" * 30, "1", "nested deeper"),
        ("D", '"("A")"', "no layout for"),
    ],
)
def test_a_bad_format_is_an_alarm(format, items, cause):
    place, message = failure("\n" + output(format, items), "stopped")
    assert place == 2
    assert cause in message
