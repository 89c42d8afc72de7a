"""Every spelling gives the same tree, and is recognised from the text."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from trees import expression, messages, nodes, parsed, shape, statement, tree

from algol60 import syntax
from algol60.lexer import DIALECTS

# Symbols are separated by blanks, so that each can be respelled.
PROGRAM = """Start : begin comment it's all here ;
  own integer array a [ 1 : 2 ] ; Boolean b ; switch s := Start , 7 ;
  real procedure f ( x , t , l ) ; value x ; real x ; string t ; label l ; f := x ↑ 2 ;
  for i := 1 step 1 until 3 , 4 while true do
    if ¬ b ∧ i < 1 ∨ i ≤ 2 ⊃ i = 3 ≡ i ≥ 4 ∧ i > 5 ∧ i ≠ 6 ∧ false then begin goto s [ 1 ] end loop
    else 7 : a [ i ÷ 2 ] := - f ( 1.5⏨-3 × i / 2 , STRING , Start ) + 1
end"""
KEYWORD = (
    "begin|comment|own|integer|array|Boolean|switch|real|procedure|value|string|label|for|step"
    "|until|while|true|do|if|false|then|goto|end|else"
)


def respelled(keyword=str, string="'a b'", ten="⏨", signs="", text=PROGRAM):
    """`signs` lists pairs: the Report's symbol, then its replacement."""
    pairs = signs.split()
    changes = dict(zip(pairs[::2], pairs[1::2], strict=True)) | {"STRING": string}

    def symbol(match):
        word = match[0]
        return keyword(word) if re.fullmatch(KEYWORD, word) else changes.get(word, word)

    return re.sub(r"\S+", symbol, text).replace("⏨", ten)


def quoted(word):
    return f"'{word}'"


def quoted_capitals(word):
    return quoted(word.upper().replace("GOTO", "GO TO"))


def underlined(word):
    return "".join(letter + "\u0332" for letter in word.replace("goto", "go to"))


MARST = "× * ÷ % ↑ ^ ≤ <= ≥ >= ≠ != ¬ ! ∧ & ∨ | ⊃ -> ≡ =="
WORDS = "× * ÷ div ↑ ** ≤ <= ≥ >= ≠ notequal ¬ not ∧ and ∨ or ⊃ impl ≡ equiv"
QUOTED = (
    "× * ÷ '/' ↑ 'power' < 'less' ≤ 'notgreater' = 'equal' ≥ 'notless' > 'greater'"
    " ≠ 'notequal' ¬ 'not' ∧ 'and' ∨ 'or' ⊃ 'impl' ≡ 'equiv'"
)
KEYPUNCH = " ; ., := .= : .. [ (/ ] /)"
FLEXOWRITER = "÷ _: ↑ |∧ ≤ _< ≥ _> ≠ |= ⊃ _¬ ≡ _="


def spelling(dialect, **how):
    return dialect, how


SPELLINGS = {
    "1964": spelling("issp", keyword=lambda word: word.replace("goto", "go to"), ten="₁₀"),
    "1964 in ASCII": spelling("issp", ten="e", signs=MARST),
    "MARST": spelling("ascii", keyword=str.lower, string='"a" " b"', ten="#", signs=MARST),
    "words": spelling("ascii", string='"a b"', ten="@", signs=WORDS),
    "capitals": spelling("ascii", keyword=str.upper, ten="E", signs=WORDS.upper()),
    "initial capitals": spelling("ascii", keyword=str.title, signs="≠ <>"),
    "Unicode and C strings": spelling("ascii", string='"a\\040b"'),
    "NASE": spelling("quoted", keyword=quoted, string="`a b'", ten="e", signs=QUOTED),
    "KDF9": spelling("quoted", keyword=quoted, string="{a b}", ten="'10'", signs=MARST),
    "quoted, plain strings": spelling("quoted", keyword=quoted),
    "quoted, from a PDF": spelling("quoted", keyword=lambda word: f"‘{word}’", string="“a b”"),
    "IBM": spelling(
        "quoted", keyword=quoted_capitals, string="'('a b')'", ten="'", signs=QUOTED.upper()
    ),
    "ALCOR": spelling(
        "quoted", keyword=quoted_capitals, string="'('a b')'", ten="'10'", signs=QUOTED + KEYPUNCH
    ),
    "double quotes": spelling("quoted", keyword=lambda word: f'"{word}"', string='"("a b")"'),
    "X1": spelling("underlined", keyword=underlined, string="≮a b≯"),
    "Flexowriter": spelling(
        "underlined", keyword=lambda word: "_" + "_".join(word), string="|<a b|>", signs=FLEXOWRITER
    ),
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_each_spelling_gives_the_same_tree(name):
    dialect, how = SPELLINGS[name]
    text, expected = respelled(**how), shape(tree(respelled()))
    assert shape(tree(text)) == expected
    assert shape(tree(text, dialect)) == expected


@pytest.mark.parametrize("name", SPELLINGS)
def test_each_spelling_gives_the_same_error(name):
    text = respelled(**SPELLINGS[name][1], text=PROGRAM.replace("4 while true do", "4 while true"))
    ((line, _, message),) = messages(text)
    assert (line, message.lower()) == (4, "expected 'do' after 'true'")


@pytest.mark.parametrize("name", [name for name in SPELLINGS if SPELLINGS[name][0] == "quoted"])
def test_quoted_keywords_need_no_blanks(name):
    text = respelled(**SPELLINGS[name][1])
    assert shape(tree("".join(text.split()))) == shape(tree(text)).replace("'a b'", "'ab'")


OPERATORS = [*"+-×/÷↑∧∨⊃≡<≤=≥>≠"]
EXPRESSIONS = st.recursive(
    st.sampled_from(["x", "y1", "2", "1.5⏨-3", "⏨2", "true", "f ( STRING )"]),
    lambda inner: st.one_of(
        st.builds("( {} {} {} )".format, inner, st.sampled_from(OPERATORS), inner),
        st.builds("( {} {} )".format, st.sampled_from("+-¬"), inner),
        st.builds("( if {} then {} else {} )".format, inner, inner, inner),
        st.builds("a [ {} , {} ]".format, inner, inner),
    ),
    max_leaves=12,
)


@given(EXPRESSIONS, st.sampled_from(list(SPELLINGS)))
def test_any_expression_is_the_same_in_any_spelling(value, name):
    how = SPELLINGS[name][1]
    if how.get("ten") in ("e", "E"):  # alone, `e2` is a name
        value = value.replace("⏨2", "1⏨2")
    text = f"begin x := {value} end"
    assert shape(tree(respelled(**how, text=text))) == shape(tree(respelled(text=text)))


def test_dialects_can_be_forced():
    text = "begin x := rows and columns end"
    assert shape(tree(text, "ascii").body.statements[0].value) == "(rows ∧ columns)"
    assert shape(tree(text, "issp").body.statements[0].value) == "rowsandcolumns"
    assert [name for name in DIALECTS if parsed(text, name)[0]] == ["issp", "ascii"]
    with pytest.raises(ValueError, match="unknown dialect 'algol68'"):
        parsed(text, "algol68")


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("begin integer div; div := a and b end", "div div a b"),
        ("begin Boolean not found; not found := a or b end", "notfound notfound a b"),
        ("begin array a[1:n div 2], or[1:2]; end", "a n or"),
        ("begin procedure and(or); p(not b); end", "and or p b"),
        ("begin not used: x := a or b end", "notused x a b"),
        ("begin integer Step, END; END: Value := Step end", "Step END END Value Step"),
        ("BEGIN INTEGER value, end; value := end END", "value end value end"),
        ("begin la bel := go + to + ago to end", "label go to agoto"),
        ("begin my_name := _x + größe + 温度 end", "my_name _x größe 温度"),
        ("'begin' 'real' begin, end; if x := for 'end'", "begin end ifx for"),
        ("'BEGIN' 'GO' 'TO' L 1 'END'", "L1"),
        ("b̲e̲g̲i̲n̲r̲e̲a̲l̲ begin;begin x:=endi̲m̲p̲l̲ y e̲n̲d̲", "begin beginx end y"),
        ("begin comment 'begin' 'begin' 'begin' b̲e̲g̲i̲n̲ b̲e̲g̲i̲n̲; x end", "x"),
        ("'comment' we begin, and begin again; 'begin' x 'end' of the beginning", "x"),
        ("BEGIN COMMENT begin begin; x END", "x"),
        ("'procedure' p; x;", "p x"),
    ],
)
def test_words_that_are_names(text, names):
    assert [each.text for each in nodes(tree(text)) if type(each) is syntax.Name] == names.split()


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("''", ""),
        ("'a\\n; end \"'", 'a\\n; end "'),
        ("'two\nlines'", "two\nlines"),
        ("'don’t − ×　ａ'", "don’t − ×　ａ"),
        ('"it\'s\\t\\"\\\\\\n\\x41\\101\\0\\q"', "it's\t\"\\\nAA\0\\q"),
        ('"a"\n  "b" "c"', "abc"),
        ('"“a”"', "“a”"),
        ("“a\\n”", "a\n"),
        ("`a `b' c'", "a `b' c"),
        ("‘5k,,-‘[[[‘∧=/:’Tt’’", "5k,,-‘[[[‘∧=/:’Tt’"),  # 2.6.2
        ("’T=’", "T="),
        ("‘T= ‘", "T= "),
        ("＇温度＇", "温度"),
        ("{a {b} c}", "a {b} c"),
    ],
)
def test_strings(written, value):
    string, after = statement(f"p({written}, 1)").arguments
    assert (string.value, string.position.text, after.text) == (value, written, "1")


@pytest.mark.parametrize("value", ["a '('b')' c", "", ",", "end", "10"])
def test_strings_among_quoted_keywords(value):
    (call,) = tree(f"'begin' p('('{value}')', 'true', 'end of it') 'end'").body.statements
    assert shape(call.arguments) == f"[{value!r}, LogicalValue(True), 'end of it']"


@pytest.mark.parametrize(
    ("pasted", "plain"),
    [
        ("a − b – c", "a - b - c"),
        ("a\u00a0+\u3000b\u2009+\fc", "a + b + c"),
        ("ａ［１］＊（２．５＋ｂ）", "a[1] × (2.5 + b)"),
        ("ﬂow + coeﬃcient", "flow + coefficient"),
        ("it\u00aderation + \u200bb\ufeff", "iteration + b"),
        ("a ≦ b ∧ ￢ c ≧ d", "a ≤ b ∧ ¬ c ≥ d"),
        ("𝐢𝐟 𝑎 𝐭𝐡𝐞𝐧 1 𝐞𝐥𝐬𝐞 2", "if a then 1 else 2"),
        ("cafe\u0301", "café"),
    ],
)
def test_pasted_characters(pasted, plain):
    assert expression(pasted) == expression(plain)
    assert statement(f"x := {pasted}").value.position.text == pasted.rstrip(" ")


def test_a_superscript_is_not_taken_for_a_digit():
    assert messages("begin x := 10² end")[0][1] == "²"
    assert expression("x²") != "x2"


def test_a_final_control_z_is_ignored():
    assert shape(tree("begin p end;\n\x1a")) == shape(tree("begin p end"))


def test_card_numbers_are_ignored():
    lines = ["'BEGIN'", "X := 1", "+ 2", "'END'"]
    cards = "".join(f"{line:72}PROG{10 * n:04}\n" for n, line in enumerate(lines))
    assert shape(tree(cards)) == shape(tree("\n".join(lines)))


@pytest.mark.parametrize(
    "keyword",
    [
        lambda word: "\u035f".join(word),
        lambda word: "\u0332".join(word),
        lambda word: underlined(word)[: -1 if word in ("if", "then", "goto", "end") else None],
        lambda word: f"_{word.upper()}",
        lambda word: f"_{word}".replace("goto", "go _to"),
        lambda word: f"_{word}_".replace("goto", "go to"),
        lambda word: "_".join(word),
        lambda word: "_".join(word) + "_",
        lambda word: "".join(f"_\b{letter}" for letter in word.replace("goto", "go to")),
        lambda word: "".join(f"{letter}\b_" for letter in word),
    ],
)
def test_other_ways_to_underline(keyword):
    signs = f"⊃ {keyword('impl')} ≡ {keyword('eqv')} ∨ {keyword('or')}"
    assert shape(tree(respelled(keyword, signs=signs))) == shape(tree(respelled()))


def test_underlined_operators_need_no_blank_between_them():
    text = "b̲e̲g̲i̲n̲ x := a a̲n̲d̲n̲o̲t̲ b i̲m̲p̲l e̲n̲d̲"
    assert shape(tree(text)) == shape(tree("begin x := a ∧ ¬ b ⊃ l end"))


@pytest.mark.parametrize("number", ['2.5" -3', '2.5 " - 3', '2.5"-3'])
def test_a_lone_quote_is_ten(number):
    assert shape(tree(f'"BEGIN" p({number}, " 2) "END"')) == shape(tree("begin p(2.5e-3, ⏨2) end"))


def test_blank_and_erased_tape_is_ignored():
    assert shape(tree("\0\0begin comment a\0b; p\x7fq end\0")) == shape(tree("begin pq end"))


@pytest.mark.parametrize(
    ("text", "lost"),
    [
        ("begin comment show it\n outinteger(1, 5); end", "outinteger(1, 5)"),
        ("begin\n  comment show it\n      outreal(1, x); end", "outreal(1, x)"),
        ("begin\ncomment set it\ni := 5; end", "i := 5"),
        ("begin p; comment leave\n  go to l; end", "go to l"),
        ("begin\n\tcomment test it\n    if a then b := 1; end", "if a then b := 1"),
        ("begin procedure p(x); ;\n  comment call it\n  p(1); end", "p(1)"),
        ("'begin' crlf; 'comment' again\n crlf; 'end'", "crlf"),
    ],
)
def test_a_comment_that_swallows_a_statement(text, lost):
    (warning,) = parsed(text)[1]
    assert (warning.severity, warning.position.text) == ("warning", lost)
