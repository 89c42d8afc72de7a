"""The text of a model: layout, spellings, arithmetic, and mistakes of form."""

import math

import pytest
from equations.model_texts import errors, givens, mentions, read

from facom202.equations.language import engine
from facom202.equations.language.statement_splitter import INNER_WORDS, OPENING_WORDS

PLAIN = (
    '/* 収支 */\nVAR M(2,2), N(2,2) "流量 [kg/h]"\nM = (1, -2) ..\n (3.5, 4)\nN~ = M\nOUTPUT N\n'
)


def test_the_grammar_has_no_conflicts():
    assert (engine.tables().sr_conflicts, engine.tables().rr_conflicts) == ([], [])


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("-2^2", -4),
        ("2^-1*4", 2),
        ("2^3^2", 512),
        ("2**3", 8),
        ("8/4/2", 1),
        ("1 - 2 - 3", -4),
        ("2*-3 + +1", -5),
        ("1. + .5 + 1e1 + 1.E-1 + 2D0", 13.6),
        ("(1 < 2) + (2 <= 1) + (1 != 2) + (1 == 1)", 3),
        ("1 > 2 & 1 > 2 | 3 ≥ 3", 1),
        ("Loge(EXP(2)) + ln(1) + LOG10(1000) + sqrt(16) + Abs(-1)", 10),
        ("MIN(3, 1, 2) + max((1, 5, 2)) + SUM(1, 2) + PROD((2, 3, 4))", 33),
        ("atan(1) + ARCSIN(1)", 0.75 * math.pi),
        ("round(-2.5) + int(-2.5) + mod(7, 4) + sgn(9) + log2(8) + exp10(2)", 102),
    ],
)
def test_arithmetic(expression, value):
    assert givens(f"y = {expression}") == {"y": pytest.approx(value)}


@pytest.mark.parametrize(
    "text",
    [
        "a = 1; b = 1 + 2",
        "a = 1\nb = 1 + .. // more\n\n  2\n",
        "a = 1\nb = 1..\n+2",
        "a = 1\nb = (1 +\n 2\n)",
        "a = 1\nb\n = 3",
        "VAR a = 1\n  , b = 3",
        "a = 1 /* one\n two */ b = 1 + /* three\n */ 2",
        " 9: a = 1\n10:\n11: b = (1 +\n12:  2)\n",
        "one: 1 = a\nタグ : b = 3;;",
        "ａ　＝　１；ｂ＝６×（３−１）÷４",
        "a\u00a0= 1\r\nb = 3\r\n\x1a",
    ],
)
def test_layout(text):
    assert givens(text) == {"a": 1, "b": 3}


def test_a_range_may_begin_a_line_of_an_unnumbered_model():
    assert list(givens("VAR x(4)\nx(\n2:3) = 0\na = 1")) == ["x(2)", "x(3)", "a"]


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode("cp932"),
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace("\n", "\r\n").encode("utf-16"),
        PLAIN.replace("\n", "\r").encode(),
        *(PLAIN.replace("~", overline).encode() for overline in "‾¯￣～"),
        PLAIN.replace('"流', "“流").replace(']"', "]”").encode(),
    ],
)
def test_a_model_as_people_save_it(content):
    first = read(content).outputs[0].elements[0]
    assert (first.description, first.unit) == ("流量", "kg/h")
    assert mentions(content)[1] == "N(2,1) M(1,2)"


@pytest.mark.parametrize("encoding", ["euc_jp", "gbk", "euc_kr", "big5", "cp932"])
def test_comments_may_be_in_any_encoding(encoding):
    model = read("/* 流量 表 */ a = 1 // 能力 \n".encode(encoding))
    assert ([variable.name for variable in model.variables], model.warnings) == (["a"], [])


def test_no_word_is_reserved():
    words = [*OPENING_WORDS, *INNER_WORDS, "SUM", "EXP", "LOG", "MAX", "PHYFLSH", "time"]
    for word in words + [word.lower() for word in words]:
        assert givens(f"{word} = 2") == {word: 2}
        text = f"VAR {word}(2)\n{word}(1) = y\n{word}(2)*2 = 1 WHEN {word}(1)\nOUTPUT {word}"
        assert mentions(text) == [f"{word}(1) y", f"{word}(2) {word}(1)"]


def test_a_variable_and_a_function_may_share_a_name():
    assert mentions("max = MAX(a, b) + max(c, max)") == ["max a b c"]


def test_keywords_are_in_any_case_and_names_are_not():
    model = read("Variable x(2)\nX = sum(x)\nreset X#1 by e until 1%\ne: x = X^2\noutput1 X")
    assert [variable.name for variable in model.variables] == ["x(1)", "x(2)", "X"]
    assert len(model.resets[0].equations) == 2


@pytest.mark.parametrize(
    ("line", "marked", "words"),
    [
        ("y = 2 x", "x", "an operator is missing"),
        ("y = (a+b)(a-b)", "(", "write *"),
        ("y = a +", "+", "end this one with .."),
        ("y = a * * b", "*", "a value is missing"),
        ("y = (a + b", "(", "never closed"),
        ("y = a + b)", ")", "closes no bracket"),
        ("y = a = b", "=", "only one ="),
        ("y = 1 WHEN a = 1", "=", "written with =="),
        ("y == 1", "y == 1", "single ="),
        ("+ a", "+ a", "end that line with .."),
        ("y = 0 < a < 1", "<", "cannot be chained"),
        ("y = a[1]", "[", "round ones"),
        ("y = 1,5", ",", "decimal point"),
        ("y = a²", "²", "x^2"),
        ("y = a $ b", "$", "dollar sign"),
        ("y = a(1..3)", "..", "3:7"),
        ("y = (a+b)'", "'", "DERIV"),
        ("y = 1e999", "1e999", "too large"),
        ('VAR y "flow', '"flow', "not closed"),
        ("/* y = 1", "/*", "never closed"),
        ("OUPUT y", "OUPUT", "did you mean OUTPUT?"),
        ("INPUT y # 1", "# 1", "does not take #"),
        ("FIND (y#1)", ")", "MINIMIZE"),
        ("MACRO M", "MACRO M", "END M"),
        ("END M", "END M", "closes no"),
        ('FREEZE "now"', 'FREEZE "now"', "SEQUENCE"),
    ],
)
def test_a_mistake_is_reported_once_at_its_place(line, marked, words):
    (error,) = errors(f"a = 1\n{line}\nb = 2\n")
    assert (error.position.line, error.position.text) == (2, marked)
    assert words in error.message


def test_every_faulty_statement_is_reported_in_one_pass():
    found = errors("a = (1 + 2\nb = 2\nMACRO M(x)\nc = * 3\nEND M\nd = 4 4\n")
    assert [error.position.line for error in found] == [1, 3, 4, 6]


def test_a_rule_sheet_has_its_own_comments_names_and_logarithm():
    text = 'S Rule\n- ----\n* a = LOG(100)  "base ten\n"a note\nrate% = 2*pi()\n* end = a\n'
    assert givens(text, name="m.tk") == {"a": 2, "rate%": 2 * math.pi}
    assert mentions(text, name="standard input") == ["end a"]
    assert "ambiguous" in errors("a = LOG(100)")[0].message
