"""Runs the ALGOL programs in these folders, which are named after the Revised Report's sections.

Each program says in comments what it must do:

    comment expect: 1 2 3;      the next line of the printout, exactly
    comment error: words;       a message on this line contains the words; also warning and alarm
    comment error +1: words;    the same, of the next line
    comment note: words;        a note on this line. Give all that have a place, or none
    comment remark: words;      a note that has no place
    comment input: 1 2 3;       the next line of the tape; or, with `card`, the next card
    comment jump: 2 3;          switches on jump
    comment order: descending;  the array order
    comment arithmetic: ieee;   only in this one, instead of both facom202 and ieee

A message that is not expected is a failure. Expected values are worked out from the Report, and
are never copied from a run.
"""

import re
from pathlib import Path

import pytest

import facom202

FOLDER = Path(__file__).parent
PROGRAMS = sorted(FOLDER.glob("*/*.alg"))
DIRECTIVE = re.compile(r"comment'? (\w+)(?: ([-+]\d+))?: ?([^;]*);")
SEVERITIES = ("error", "warning", "alarm")
KINDS = (*SEVERITIES, "expect", "note", "remark", "input", "card", "jump", "order", "arithmetic")
MODES = {
    "optimised": {},
    "plain": {"optimise": False},
    "watched": {"audit": True, "stats": True, "observer": facom202.Observer()},
}


class Directives:
    def __init__(self, text):
        self.found = {kind: [] for kind in KINDS}
        for line, written in enumerate(text.split("\n"), 1):
            for kind, offset, words in DIRECTIVE.findall(written):
                self.found[kind].append((line + int(offset or 0), words))

    def words(self, kind):
        return [words for _, words in self.found[kind]]

    def text(self, kind):
        return "".join(f"{words}\n" for words in self.words(kind))

    def options(self):
        options = {"jump": [int(each) for each in self.text("jump").split()]}
        if self.found["input"]:
            options["tape"] = facom202.MemoryFile("tape", self.text("input"))
        if self.found["card"]:
            options["decks"] = [facom202.MemoryFile("deck", self.text("card"))]
        if self.found["order"]:
            [options["array_order"]] = self.words("order")
        return options

    def ending(self):
        return (
            "rejected" if self.found["error"] else "stopped" if self.found["alarm"] else "finished"
        )


def assert_messages(diagnostics, expected, context):
    given = sorted(
        ((each.position.line if each.position else 0, each.message) for each in diagnostics),
        key=lambda each: each[0],
    )
    expected = sorted(expected, key=lambda each: each[0])
    assert [line for line, _ in given] == [line for line, _ in expected], context
    for (_, message), (_, words) in zip(given, expected, strict=True):
        assert words in message, context


def assert_as_directed(result, directives, mode):
    context = f"{mode}\n{result.messages}"
    assert result.ending == directives.ending(), context
    assert result.printout == directives.text("expect"), context
    diagnostics = [each for each in result.diagnostics if not each.message.startswith("audit:")]
    for severity in SEVERITIES:
        given = [each for each in diagnostics if each.severity == severity]
        assert_messages(given, directives.found[severity], context)
    notes = [note for each in diagnostics for note in each.notes]
    if directives.found["note"]:
        placed = [note for note in notes if note.position]
        assert_messages(placed, directives.found["note"], context)
    for words in directives.words("remark"):
        assert any(words in note.message for note in notes if not note.position), context


@pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_program(path):
    directives = Directives(path.read_text(encoding="utf-8"))
    assert any(directives.found[kind] for kind in ("expect", *SEVERITIES))
    first, *others = directives.words("arithmetic") or ("facom202", "ieee")
    runs = [(first, mode) for mode in MODES] + [(other, "optimised") for other in others]
    for arithmetic, mode in runs:
        result = facom202.run(
            path, arithmetic=arithmetic, time_limit=60, **MODES[mode], **directives.options()
        )
        assert_as_directed(result, directives, f"{arithmetic}, {mode}")
