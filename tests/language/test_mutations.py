"""Damaged copies of the programs here must give a message or run, and never raise."""

import random
import re
from pathlib import Path

import pytest

import facom202

PROGRAMS = sorted(Path(__file__).parent.glob("*/*.alg"))
WORD = re.compile(r'"[^"\n]*"|\w+|:=|\S')
KINDS = [
    ["integer", "real", "Boolean", "label", "switch", "string", "array", "procedure", "own"],
    ["+", "-", "×", "/", "÷", "↑", "<", "=", "∧", "≡"],
    ["0", "1", "2.5", "true", "maxint", "1⏨300", "'text'", "sqrt", "crlf"],
]
KEYWORDS = "begin end if then else for do step until while go to value"


def mutated(text, chance):
    """Mostly like for like, so that the damage gets past the parser to the later phases."""
    words = WORD.findall(re.sub("comment[^;]*;", "", text))
    fixed = {*KEYWORDS.split(), *KINDS[0]}
    operands = [word for word in words if word[0].isalnum() and word not in fixed]
    for _ in range(chance.choice([1, 1, 2, 3])):
        place = chance.randrange(len(words))
        word = words[place]
        if word in operands:
            words[place] = chance.choice(operands if chance.random() < 0.7 else KINDS[2])
        elif kind := next((kind for kind in KINDS if word in kind), None):
            words[place] = chance.choice(kind)
        elif chance.random() < 0.2:
            words[place : place + 1] = chance.choice([[], [word, chance.choice(words)]])
    return " ".join(words).replace(" . ", ".")


@pytest.mark.parametrize("seed", range(150))
def test_mutated_program(seed):
    chance = random.Random(seed)
    text = mutated(chance.choice(PROGRAMS).read_text(encoding="utf-8"), chance)
    watched = chance.random() < 0.3
    result = facom202.run(
        facom202.MemoryFile("mutated.alg", text),
        tape=facom202.MemoryFile("tape", "1 2 3 4 5 6 7 8 9"),
        paper=len,
        time_limit=0.05,
        audit=watched,
        stats=watched,
    )
    severities = {each.severity for each in result.diagnostics} - {"warning"}
    expected = {"finished": set(), "rejected": {"error"}, "stopped": {"alarm"}}
    assert severities == expected[result.ending], text
    assert "Traceback" not in result.messages
