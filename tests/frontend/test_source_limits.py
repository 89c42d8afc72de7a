"""Each limit on the text from both sides, and texts that no one would write."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from trees import expression, messages, parsed, tree

from algol60 import limits
from algol60.lexer import DIALECTS

TOO_DEEP = "brackets and 'begin's are nested deeper than the limit of 1,000"


@pytest.mark.parametrize(("opening", "closing"), [("(", ")"), ("a[", "]"), ("f(", ")")])
def test_nesting_of_brackets(opening, closing):
    def nested(depth):
        return f"begin x := {opening * depth}1{closing * depth} end"

    tree(nested(limits.NESTING - 1))
    for depth in (limits.NESTING, 50_000):
        assert messages(nested(depth)) == [(1, opening[-1], TOO_DEEP)]


def test_nesting_of_blocks():
    tree("begin " * limits.NESTING + "end " * limits.NESTING)
    assert messages("begin " * (limits.NESTING + 1)) == [(1, "begin", TOO_DEEP)]


def test_length_of_a_number():
    digits = "9" * limits.LITERAL_LENGTH
    assert expression(digits) == digits
    ((_, _, message),) = messages(f"begin x := {digits}9 end")
    assert message == "this number is longer than the limit of 1,000 characters"


@pytest.mark.parametrize("sign", ["", "-"])
def test_size_of_an_exponent(sign):
    assert expression(f"1⏨{sign}{limits.LITERAL_EXPONENT}") == f"1e{sign}99999"
    for exponent in (limits.LITERAL_EXPONENT + 1, 999_999_999):
        ((_, _, message),) = messages(f"begin x := 1⏨{sign}{exponent} end")
        assert message == "this number's exponent is past the limit of ±99,999"


@pytest.mark.parametrize("fault", ["x := ;", "x := a × -b;", "p('a);"])
def test_number_of_errors(fault):
    _, errors = parsed("begin " + f"{fault}\n" * limits.ERRORS + "end")
    assert (len(errors), errors[-1].notes) == (limits.ERRORS, ())
    _, errors = parsed("begin " + f"{fault}\n" * (limits.ERRORS + 1) + "end")
    assert len(errors) == limits.ERRORS
    assert errors[-1].notes[0].message == "only the first 50 errors are reported"


@pytest.mark.parametrize("link", ["x := 1 + ", "L: ", "if b then p else ", "for i := 1 do "])
def test_long_chains_need_no_recursion(link):
    chain = "x := " + "1 + " * 1500 if "+" in link else link * 1500
    tree(f"begin {chain} p end")
    assert len(messages(f"begin {chain} p ) end")) == 1


FLASH = (Path(__file__).parents[2] / "programs" / "flash.alg").read_text(encoding="utf-8")
SAMPLE = "begin " + FLASH[FLASH.index("procedure Polyno") : FLASH.index("procedure Root")] + " end"
WORDS = (
    "begin end comment if then else for do step until procedure real array own value go to not div "
    "'begin' 'end' 'comment' '(' ')' '10' b̲e̲g̲i̲n̲ e̲n̲d̲ x 1 := .,"
)
PIECES = st.sampled_from([*WORDS.split(), *";,:()[]'\"`{}‘’\\.⏨-×<\n \u0332\u200b\x00"])


def check_outcome(text, dialect=None):
    program, diagnostics = parsed(text, dialect)
    assert program is not None or any(each.severity == "error" for each in diagnostics)
    for each in diagnostics:
        assert 0 <= each.position.start <= each.position.end <= len(each.position.source.text)
        assert str(each).startswith("test.alg:")


@settings(max_examples=100)
@given(st.lists(st.tuples(st.integers(0, len(SAMPLE)), st.integers(0, 12), PIECES), max_size=5))
def test_a_mutated_program_gives_a_tree_or_errors(edits):
    text = SAMPLE
    for place, length, piece in edits:
        text = f"{text[:place]} {piece} {text[place + length :]}"
    check_outcome(text)


@settings(max_examples=150)
@given(st.lists(PIECES | st.characters(), max_size=25), st.sampled_from([None, *DIALECTS]))
def test_any_text_gives_a_tree_or_errors(pieces, dialect):
    check_outcome("".join(pieces), dialect)
    check_outcome("begin " + " ".join(pieces), dialect)
