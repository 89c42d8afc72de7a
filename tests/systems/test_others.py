"""NASE A60, the X1, IBM's ALGOL F, jff-algol, Racket and MARST."""

import pytest
from foreign import failure, line, printed
from running import printout, run

ARITHMETICS = pytest.mark.parametrize("arithmetic", ["facom202", "ieee"])


@ARITHMETICS
@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("vprint(`n', 7, 2.5, 'true')", "n" + "␣" * 16 + "7␣␣␣␣␣2.5000000e+00␣␣T␣⏎"),
        ("outinteger(1, 7); outreal(1, 2.5)", "␣7␣␣2.5␣"),
        (
            "outreal(1, 0.1); outreal(1, 1e11); outreal(1, 2 ^ (-15))",
            "␣0.1␣␣100000000000␣␣3.0517578125e-05␣",
        ),
        ("print(3.14159, 8, 3)", "␣␣␣␣3.14␣␣"),
        ("print(PI, 0, 0); print(0.1, 0, 15)", "3.14159␣␣0.1␣␣"),
        ('outsymbol(1, "xyz", 0); outsymbol(1, "", -33); outsymbol(1, "xyz", 3)', "x!"),
        (r"""write(`a\tb\n\q\'`c''); write("\"\101\\")""", "a\tb⏎q'`c'\"101\\"),
        ("vprint; vprint(2 ^ (-1), 'false')", "⏎␣␣␣␣5.0000000e-01␣␣F␣⏎"),
        ("'procedure' p(q); 'procedure' q; q(`a', `b'); p(vprint)", "ab⏎"),
    ],
)
def test_nase(statements, expected, arithmetic):
    text = f"'begin' {statements} 'end'"
    assert printed("nase", text, system="nase", arithmetic=arithmetic) == line(expected)


def test_nase_prints_each_item_before_it_evaluates_the_next():
    text = "BEGIN Boolean Procedure f; begin write(`b'); f := 1 less 2 End; vprint(`a', f) END"
    assert printed("nase", text) == "ab␣T␣⏎"


def test_nase_keywords_may_be_quoted_here_and_there():
    assert printed("nase", "'begin' if 1 'less' 2 then write(`a') 'end'") == "a⏎"


def test_nase_input():
    text = """begin integer i; real x;
        procedure next; begin insymbol(5, "ab", i); outinteger(1, i) end;
        inreal(1, x); outreal(1, x); inreal(0, i); outinteger(1, i); next;
        inreal(0, x); outreal(1, x); next; next; next end"""
    assert printed("nase", text, data=" -1.5e2\n2.6be") == "␣-150␣␣3␣␣1␣␣0␣␣-101␣␣-10␣␣0␣⏎"


def test_nase_channel_2_is_standard_error(capsys):
    text = 'begin outstring(2, "oh\\n"); write("a") end'
    assert printed("nase", text) == "a⏎"
    assert capsys.readouterr().err == "oh\n"


@ARITHMETICS
@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("FIXT(3, 2, -4.567)", "-␣␣4.57␣"),
        ("ABSFIXT(3, 0, 42)", "␣␣42␣"),
        ("FLOT(3, 2, 0.0456)", "+.456⏨-␣1␣"),
        ("print(7, 0.5); NLCR", "7␣0.5⏎"),
        ("print(0.1); TAB; print(2 ↑ 40.0, ⏨20)", "0.1\t1099511627776␣1e+20"),
        ("FIXT(2, 1, 0.04); FIXT(0, 2, 0.5); NLCR", "+␣0.0␣+.50␣⏎"),
        ("FIXT(1, 1, 9.96)", "+.9960000000000⏨+␣␣1␣"),
        ("ABSFIXT(0, 0, 0); FIXT(20, 2, 0)", "+.0000000000000⏨+␣␣0␣" * 2),
        ("FLOT(2, -99.9); FLOT(2, 1, ⏨10)", "-.10⏨+␣3␣+.1000000000000⏨+␣11␣"),
        ("PRINT(12.0); PRINT(0.5)", "+␣␣␣␣␣␣␣␣␣␣␣12␣␣␣␣␣␣␣+.5000000000000⏨+␣␣0␣"),
        ("PRINTTEXT(`a`b'\\n'); SPACE(2); PRINTTEXT(\"\\\")", "a`b'\\n␣␣\\"),
        ("integer k; for k := 9, 35, 37, 80, 92, 93, 103, 122, 36 do PRSYM(k)", "9zA≡:=␣'?⎕"),
        ("integer i, j; print(SUM(i, 1, 3, SUM(j, 1, i, i × j)), SUM(i, 1, 0, 1))", "25␣0"),
        ("print(EVEN(4), EVEN(-3)); stop; RANDOM; print(1)", "1␣-11"),
    ],
)
def test_x1(statements, expected, arithmetic):
    assert printed("x1", f"begin {statements} end", arithmetic=arithmetic) == line(expected)


def test_x1_input_and_switches():
    text = "b̲e̲g̲i̲n̲ print(read, READ, RESYM, RESYM, RESYM, XEEN(7)) e̲n̲d̲"
    assert printed("x1", text, data="1.5⏨2\n-3e-1 b", jump=[1, 3, 4]) == "150␣-0.3␣11␣119␣255␣5⏎"


def test_random_numbers_repeat_unless_they_are_seeded():
    def two(first=""):
        return [
            float(each) for each in printout(f"begin {first}; print(RANDOM, RANDOM) end").split()
        ]

    assert two() == two()
    assert two("SETRANDOM(0.25)") == two("SETRANDOM(0.25)") != two("SETRANDOM(0.5)")
    assert all(0 <= each < 1 for each in two()) and two()[0] != two()[1]


def test_clocks():
    assert 0 <= float(printout("begin print(TIMEOFDAY) end")) <= 86_400
    assert printout(r"'BEGIN' 'IF' cputime \= 0 'THEN' outinteger(1, 1) 'END'") == "1\n"


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("OUTINTEGER(1, 25); OUTSTRING(1, '('KG')'); SYSACT(1, 14, 1)", "␣␣␣␣␣␣␣␣+25␣␣KG⏎"),
        ("OUTREAL(1, -0.5); SYSACT(1, 14, 2)", "-5.000000'-01␣␣⏎⏎"),
        ("OUTBOOLEAN(1, 'TRUE'); OUTBOOLEAN(1, 'FALSE')", "'TRUE'␣␣␣'FALSE'␣␣"),
        ("OUTSYMBOL(1, '('AB')', 0); OUTSYMBOL(1, '('AB')', 1)", "␣A"),
        (
            "'INTEGER' 'ARRAY' A(/1..3/); INTARRAY(0, A); SYSACT(1, 6, 30); OUTTARRAY(1, A)",
            "␣␣␣␣␣␣␣␣␣␣0␣␣␣␣␣␣␣␣␣-150␣␣⏎␣␣␣␣␣␣␣␣␣+3␣␣",
        ),
        ("'ARRAY' A(/1..1/); SYSACT(1, 12, 1); OUTARRAY(1, A)", "+0.000000'+00␣␣"),
        ("'INTEGER' I; INSYMBOL(0, '('10')', I); OUTSYMBOL(1, '('AB')', I)", "B"),
        ("SYSACT(1, 2, 3); OUTSTRING(1, '('A')'); SYSACT(1, 2, 2); SYSACT(1, 15, 2)", "␣␣A⏎␣⏎\f⏎"),
    ],
)
def test_ibm(statements, expected):
    data = "0 -1.5'2, 3" if "INTARRAY" in statements else "0" if "INSYMBOL" in statements else None
    assert printed("ibm", f"'BEGIN' {statements} 'END'", data=data) == line(expected)


@ARITHMETICS
def test_jff(arithmetic):
    text = """begin Boolean array b[2:3, -1:5];
        proc show(i); integer i; outinteger(1, i);
        if random < 1 implies fabs(-2) = 2 then show(b_lwb(b, 2)); show(b_upb(b, 1));
        space(1); outreal_16_11(1, 100.1); newline(1) end"""
    assert printed("jff", text, arithmetic=arithmetic) == "-1␣3␣␣␣␣100.10000000000␣⏎"


def test_jffs_keywords_alone_are_evidence():
    assert printed("jff", "begin if false implies false then outinteger(1, 7) end") == "7⏎"


@ARITHMETICS
@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("printn(3); prints(`!'); printnln(0.5)", "3!0.5⏎"),
        ("printnln(2.0); printnln(0.1); printnln(-0.00125); printsln(`')", "2.0⏎0.1⏎-0.00125⏎⏎"),
        (
            "printnln(0.0); printnln(1500.0); printnln(1.5e21); printnln(1e-7)",
            "0.0⏎1500.0⏎1.5e21⏎1e-07⏎",
        ),
    ],
)
def test_racket(statements, expected, arithmetic):
    text = f"#lang algol60\nbegin {statements} end"
    assert printed("racket", text, arithmetic=arithmetic) == expected


def test_marst():
    text = """begin integer n; array v[1:1, 1:2]; n := 7; v[1, 2] := 0.5;
        print(n, n / 2, "hi"); print(v, v[1, 2], true, n > 7) end"""
    expected = 'n␣=␣7⏎3.5⏎"hi"⏎v[1,1]␣=␣0⏎v[1,2]␣=␣0.5⏎0.5⏎true⏎false⏎'
    assert printed("marst", text) == expected


@pytest.mark.parametrize(
    ("text", "ending", "cause"),
    [
        ("begin NLCR; FLOT(1) end", "rejected", "takes 2 or 3 parameters"),
        ("begin SPACE(100001) end", "stopped", "past the limit"),
        ("begin vprint; print(1, 1, 1001) end", "stopped", "past the limit"),
        ("'BEGIN' SYSACT(1, 4, 1) 'END'", "stopped", "function 4 is not provided"),
        ("'BEGIN' SYSACT(3, 14, 1) 'END'", "stopped", "channel 3"),
        ("'BEGIN' 'PROCEDURE' P; 'CODE'; P; SYSACT(1, 14, 1) 'END'", "rejected", "machine code"),
        ("begin array a[1:1]; outinteger(1, r_lwb(a, 2)) end", "stopped", "no dimension 2"),
    ],
)
def test_faults(text, ending, cause):
    assert cause in failure(text, ending)[1]


def test_a_count_at_the_limit():
    assert len(run("begin SPACE(100000); NLCR end").printout) == 100_001


def test_the_x1_takes_then_if_and_no_other_system_does():
    text = """begin integer i; for i := 0, 1, 2 do
        if i > 0 then if i = 1 then {0}(5) else {0}(if i > 0 then if i = 2 then 6 else 7 else 8)
        {1} end"""
    assert printed("x1", text.format("print", "; NLCR")) == "56⏎"
    assert "cannot follow 'then'" in failure(text.format("print", ""), "rejected")[1]


def test_the_x1_divides_whole_reals():
    text = "begin real x; x := {}; print(x ÷ 2, 9 ÷ (x + 10), 2 ↑ 3 ÷ 3); NLCR end"
    assert printed("x1", text.format("-7")) == "-3␣3␣2⏎"
    assert failure(text.format("7.5"), "stopped") == (1, "'÷' divides whole numbers, not 7.5")
    assert "divides integers" in failure("begin real x; x := x ÷ 2 end", "rejected")[1]
