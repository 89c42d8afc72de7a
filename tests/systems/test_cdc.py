import pytest
from foreign import failure, line, printed

from facom202 import MemoryFile
from facom202.support import extras

ENGINES = ["python", *["native"] * extras.is_installed("native")]


def output(format, items=""):
    return f'"BEGIN" OUTPUT(61, "("{format}")"{", " * bool(items)}{items}) "END"'


@pytest.mark.parametrize(
    ("format", "items", "expected"),
    [
        ("+3ZD.2D", "-12.345", "␣␣-12.35"),
        ('-ZD,2B,D.3D"+2D,/', "5, 1234.56", '␣␣5␣␣1.235"+03⏎'),
        ("N", "0.25", '+2.5000000000000"-001␣␣'),
        (
            "2N/, N, D",
            '1, -20, "("AND")", 3',
            '+1.0000000000000"+000␣␣-2.0000000000000"+001␣␣⏎AND3',
        ),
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


@pytest.mark.parametrize("engine", ENGINES)
def test_outlist(engine):
    text = """ "BEGIN" "INTEGER" "ARRAY" A[1:2, 1:2]; "INTEGER" I, J;
        "PROCEDURE" LAYOUT;
          FORMAT("("N/, X(X(B-ZD), /), "("SUM")" +ZD.D, "(" AND ")" D")", 2, 1 + 1);
        "INTEGER" "PROCEDURE" TOTAL;
        "BEGIN" "PROCEDURE" STAR; FORMAT("(""("*")"")"); "PROCEDURE" NONE(ITEM); ;
          OUTLIST(61, STAR, NONE); TOTAL := 10
        "END";
        "PROCEDURE" LIST(ITEM); "PROCEDURE" ITEM;
        "BEGIN" ITEM("("TABLE")"); "FOR" J := 1, 2 "DO" ITEM(A[1, J]);
          ITEM(A[2, 1]); ITEM(-A[2, 2]); ITEM(TOTAL)
        "END";
        "FOR" I := 1, 2 "DO" "FOR" J := 1, 2 "DO" A[I, J] := 2 * I + J - 2;
        OUTLIST(71, LAYOUT, LIST) "END" """
    assert printed("cdc", text, engine=engine) == "TABLE⏎␣␣␣1␣␣␣2⏎␣␣␣3␣␣-4⏎*SUM+10.0⏎"


def test_format_needs_an_outlist():
    assert "layout procedure" in failure('"BEGIN" FORMAT("("D")") "END"', "stopped")[1]


@pytest.mark.parametrize("engine", ENGINES)
def test_what_is_beyond_our_integers_is_real(engine):
    text = """ "BEGIN" "INTEGER" K; K := 60;
        OUTPUT(61, "("4(D.4D"+3DB), 15D, B-D")",
          (2 ** 48 - 1) * 2 ** 1022, 2 ** 47 * 2 ** (-1022), 2 ** K, 281474976710655,
          3 ** (K // 2 - 1), (-1) ** (K + 1) * 2 ** 3 // 3) "END" """
    reals = '1.2650"+322␣3.1315"-294␣1.1529"+018␣2.8147"+014␣'
    assert printed("cdc", text, engine=engine) == f"{reals}{3**29:015}␣-2⏎"


def test_the_procedures_that_were_machine_code_need_no_library():
    library = """ "CODE" 1; "BOOLEAN" "PROCEDURE" USABLE(X); "VALUE" X; "REAL" X;
        "BEGIN" "BOOLEAN" "PROCEDURE" OVERFLOW(X); "CODE" 2;
          USABLE := ^ OVERFLOW(X) & ^ UNDERFLOW(X) "END"; """
    text = """ "BEGIN" "REAL" X; "REAL" "PROCEDURE" RANDOM; "CODE" 3;
        "FOR" X := 0, "-300, -"-290, 1, "322, -"323 "DO"
          OUTCHARACTER(61, "("NY")", "IF" USABLE(X) "THEN" 2 "ELSE" 1);
        SETRANDOM(0.5); X := RANDOM; SETRANDOM(0.5);
        "IF" X = RANDOM & X ^= RANDOM & X >= 0 & X < 1 "THEN" OUTPUT(61, "(""("=")"")") "END" """
    assert printed("cdc", text, libraries=[MemoryFile("library", library)]) == "NNYYYN=⏎"
