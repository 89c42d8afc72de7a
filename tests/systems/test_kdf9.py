import re

import pytest
from foreign import failure, line, printed
from running import run


def kdf9(body, after="", **options):
    return printed("kdf9", f"!begin {body} !end|{after}", **options)


def underlined(text):
    """`!begin` becomes `_b_e_g_i_n`."""
    return re.sub("!([A-Za-z]+)", lambda word: "".join(f"_{each}" for each in word[1]), text)


@pytest.mark.parametrize(
    ("layout", "value", "expected"),
    [
        ("ndd", 5, "␣␣5"),
        ("ddd", 5, "005"),
        ("+ndd", 5, "␣␣+5"),
        ("±ndd", -5, "-␣␣5"),
        ("-nd.dd", -0.5, "␣-0.50"),
        ("nddsddd", 12345, "␣12␣345"),
        ("+d.dddº+nd", 1234.56, "+1.235º␣+3"),
        ("d.dd00", 1.2345, "1.23␣␣"),
        ("d.dd00", 0.012345, "0.0123"),
        ("d.dd00", 0.09999, "0.100␣"),
        ("ndd000", 123556, "124000"),
        ("nd0.0", 1.26, "␣␣1.3"),
        ("-nddsddd", -123, "␣␣␣␣-123"),
        ("3s-ndd.d2s;cc", 0, "␣␣␣␣␣␣0.0␣␣;⏎⏎"),
        ("ndp", 2.5, "␣3\f"),
        ("-d.dd~#nd", 0.05, "␣5.00º-␣2"),
        ("-d.dº-dd;", 9.96e11, "␣1.0º␣12;"),
        ("+d.dº+nd;", 0, "+0.0␣␣␣␣;"),
        ("+.ddd", 0.25, "+.250"),
        ("nd", 100, "⏎*+1.0000␣0000␣000␣º+␣2;⏎"),
        ("nd", -1, "⏎*-1.0000␣0000␣000␣º+␣0;⏎"),
    ],
)
def test_layouts(layout, value, expected):
    assert kdf9(f"write(30, format({{{layout}}}), {value})") == line(expected)


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("output(30, 123)", "+1.2300␣0000␣000␣º+␣2;⏎"),
        ("output(30, 0); output(0, -0.1)", "+0.0000␣0000␣000␣␣␣␣␣;⏎-1.0000␣0000␣000␣º-␣1;⏎"),
        ("writetext(10, _[a b*c_[2s_]d_[c_]_])", "ab␣c␣␣d⏎"),
        ("write text(30, {a_b$c*\n d{10s p}!end!})", "a␣b␣c*d" + "␣" * 10 + "\fend!"),
        ("write text(30, _[the*_e_n_d_])", "the␣end"),
        ("open(30); space(30, 2); new line(30, 2); space(30, -1); close(30)", "␣␣⏎⏎"),
    ],
)
def test_procedures(statements, expected):
    assert kdf9(statements) == line(expected)


PROGRAM = """!begin !library A0, A6; !Boolean b; !boolean c; !integer f; f := format({-ndd.d});
    b := 1 ± 2 !and 1 # 2 !and 1 != 2 !and 1 !ne 2 !and 2 _> 1 !and 1 _< 1 !and 1 >= 1;
    c := 2 !ge 1 !imp 1 !le 2 !eqv !not !false !or 1 <= 0;
    !if b !and c !then !go !to l !else !goto m;
l:  write(30, f, 2 × 3 * 7 ÷ 2 % 1 !div 1 + 2 ^ 2 !up 2 + 1.5º1 + ~1 + º-1);
m: !end of it|"""


@pytest.mark.parametrize(
    "text",
    [
        PROGRAM,
        underlined(PROGRAM),
        re.sub("!([A-Za-z]+)", r"'\1'", PROGRAM),
        re.sub("!([A-Za-z]+)", r"\1", PROGRAM),
        underlined(PROGRAM[:150]) + PROGRAM[150:],
        f"DON'T; BEGIN→\n{underlined(PROGRAM)}",
        f"TITLE|\n{PROGRAM}\n|".replace("\n", "\r\n").encode("latin-1"),
    ],
)
def test_spellings(text):
    assert printed("kdf9", text) == "␣␣62.1⏎"


def test_the_data_after_the_program_comes_before_the_tape():
    body = "!integer i; !for i := 1, 2, 3, 4 !do write(30, format({-nddd.d}), read(20))"
    expected = "␣␣␣78.0␣-150.0␣␣␣␣0.1␣␣␣12.0⏎"
    assert kdf9(body, "\n7  8;\nx = - 1.5º+ 2, º-1;|\n99;", data="1\n2;") == expected


def test_a_tape_in_latin_1():
    assert kdf9("write(30, format({ddd}), read(20))", data=b"1.5\xba2;") == "150⏎"


def test_a_second_program_is_warned_of():
    result = run("!begin space(30, 0) !end|\n!begin output(30, 1) !end|")
    assert (result.printout, result.diagnostics[0].position.line) == ("", 2)


@pytest.mark.parametrize(
    ("body", "ending", "cause"),
    [
        ("!procedure p; !KDF9 1/0/0/0; ZERO; J1; !ALGOL; p", "stopped", "KDF9 machine code"),
        ("!procedure p; _K_D_F_9 1/0/0/0; ZERO; _A_L_G_O_L; p", "stopped", "KDF9 machine code"),
        ("!integer i; i := in basic symbol(20)", "rejected", "'inbasicsymbol'"),
        ("!intger i", "rejected", "did you mean 'integer'?"),
        ("write(30, format({ndx}), 1)", "stopped", "'ndx' is no layout"),
        ("write(30, format({dd.dº+nd}), 1)", "stopped", "one whole digit"),
        ("write(30, format({99999999999sd}), 1)", "stopped", "past the limit"),
        ("write(30, 3, 1)", "stopped", "3 is not a code"),
        ("writetext(30, {{2x}})", "stopped", "'2x' is no layout"),
        ("newline(30, 100001)", "stopped", "past the limit of 100,000"),
    ],
)
def test_faults_are_reported_at_their_place(body, ending, cause):
    place, message = failure(f"T|\n!begin\n{body}\n!end|", ending)
    assert place == 3
    assert cause in message


def test_machine_code_matters_only_when_it_is_called():
    text = """_b_e_g_i_n _l_i_b_r_a_r_y A0, A6; _i_n_t_e_g_e_r i;
        _i_n_t_e_g_e_r _p_r_o_c_e_d_u_r_e time(f, n); _v_a_l_u_e n; _i_n_t_e_g_e_r n;
          _r_e_a_l _p_r_o_c_e_d_u_r_e f;
          _K_D_F_9 4/0/0/0; SET 17; OUT; =Q15; _[n_]; 1; J1 ± Z; _E_X_I_T; _A_L_G_O_L;
        _b_o_o_l_e_a_n _p_r_o_c_e_d_u_r_e key; _K_D_F_9 1/0/0/0; ZERO; _E_X_I_T _A_L_G_O_L;
        _p_r_o_c_e_d_u_r_e report; i := time(sin, 1);
        _i_f {} _t_h_e_n report; writetext(30, _[done_]) _e_n_d|"""
    assert printed("kdf9", text.format("i > 0")) == "done⏎"
    assert failure(text.format("i = 0"), "stopped")[0] == 4
    assert failure(text.format("key"), "stopped")[0] == 5
    unended = "!begin !procedure p;\n!KDF9 1/0/0/0; ZERO; !end|"
    assert failure(unended, "rejected") == (2, "this machine code has no keyword ALGOL to end it")
