"""Each named slip is recognised in an example, and no other is."""

import pytest
from trees import messages

from algol60.parser.recovery import slips

EXAMPLES = {
    "equals-for-assignment": "x = 1",
    "assignment-for-equals": "if x := 1 then p",
    "compound-assignment": "x += 1",
    "doubled-and": "b := c && d",
    "doubled-or": "b := c || d",
    "remainder": "x := 7 mod (2)",
    "conditional-without-else": "x := if b then 1",
    "string-as-value": 'x := "one"',
    "keyword-as-name": "real step",
    "initial-value": "real x := 1",
    "var": "var i, j",
    "string-variable": "string s; p",
    "round-subscripts": "a(1) := 2",
    "separate-subscripts": "a[1][2] := 3",
    "round-bounds": "array a(1:2)",
    "bounds-of-a-parameter": "procedure p(a); real array a[1:2]; q",
    "array-without-the-word": "real a[1:2]",
    "array-without-bounds": "array a; p",
    "one-bound": "array a[10]",
    "specification-in-list": "procedure p(real x); q",
    "specification-in-body": "procedure p(x); begin value x; q end",
    "empty-brackets": "p()",
    "return": "return x + 1",
    "braces": "if b then { p; q }",
    "else-if-as-one-word": "if b then p(1) elseif c then q",
    "closing-word": "if b then p(1) fi",
    "else-without-if": "p(1) else q",
    "while-loop": "while x > 0 do p",
    "repeat-loop": "repeat x until x > 0",
    "downto": "for i := 9 downto 1 do p",
    "loop-with-to": "for i := 1 to 9 do p",
    "loop-without-step": "for i := 1 until 9 do p",
    "foreign-comment": "p; // why\n q",
}


@pytest.mark.parametrize("slip", slips.SLIPS, ids=lambda slip: slip.name)
def test_each_slip(slip, monkeypatch):
    scenes, advice = [], slips.advice
    monkeypatch.setattr(slips, "advice", lambda scene: scenes.append(scene) or advice(scene))
    _, _, message = messages(f"begin {EXAMPLES[slip.name]} end")[0]
    assert slips.fitting(scenes[0]) == [slip]
    assert slip.advice.rpartition("}")[2] in message


def test_a_slip_yields_only_to_others_that_exist():
    assert {name for slip in slips.SLIPS for name in slip.yields_to.split()} <= EXAMPLES.keys()


def test_a_label_before_a_lone_statement_is_not_blamed():
    assert messages("start: if true then goto start") == [
        (1, "if", "expected 'begin' to start the program, but found 'if'")
    ]
