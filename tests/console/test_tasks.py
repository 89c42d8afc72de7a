"""What a worker answers, asked through a link in this process."""

import gc
import math
import re
from collections import deque
from fractions import Fraction

import pytest

from facom202 import MemoryFile
from facom202.console import machine, models
from facom202.console.colouring import colours_of
from facom202.console.lesson import read_lesson
from facom202.console.protocol import Link
from facom202.console.tasks import serve

JOB = {"task": "run", "decks": [], "arithmetic": "facom202", "arrayOrder": "ascending"}
START = {"order": "start"}


class NothingMore(BaseException):
    """The worker would now wait for ever."""


@pytest.fixture(autouse=True)
def collector_restored():
    thresholds = gc.get_threshold()
    yield
    gc.set_threshold(*thresholds)


def answers(*messages):
    inbox, sent = deque(messages), []

    def receive(seconds):
        if not inbox and seconds is None:
            raise NothingMore
        return inbox.popleft() if inbox else None

    def send(message):
        sent.append(message)
        inbox.append({"order": "next"})

    with pytest.raises(NothingMore):
        serve(Link(send, receive))
    return sent


def listing(text, name="a.alg"):
    return {"program": {"name": name, "text": text}}


def solved(text, **boxes):
    [answer] = answers({"task": "solve", "arithmetic": "ieee", **listing(text, "a.eqs"), **boxes})
    return answer


def coloured(text, name="a.alg"):
    """The words of each colour."""
    letters = colours_of(MemoryFile(name, text), None)
    return {
        letter: " ".join(text[slice(*run.span())] for run in re.finditer(f"{letter}+", letters))
        for letter in "knsc"
    }


def test_a_question_is_answered_in_mid_run_and_a_stopped_run_makes_way():
    sent = answers(
        JOB | listing("begin again: go to again end") | {"id": 1, "orders": [START]},
        {"task": "colour", "id": 2, **listing("begin end")},
        {"order": "stop"},
        JOB | listing("begin printinteger(1, 5) end") | {"id": 3, "orders": [START]},
    )
    last = [each for each in sent if "ending" in each or "colours" in each]
    assert [(each["id"], each.get("ending")) for each in last] == [
        (2, None),
        (1, "interrupted"),
        (3, "finished"),
    ]
    assert "".join(each["paper"] for each in sent if each["id"] == 3) == " 5\n"


def test_late_timers_do_not_slow_the_pace(monkeypatch):
    """A browser's timer takes at least 4 ms, which is two statements at this pace."""
    now = [1000.0]
    monkeypatch.setattr(machine, "time", type("Clock", (), {"monotonic": lambda: now[0]}))

    def receive(seconds):
        now[0] += seconds and max(seconds, 0.004)

    paced = machine.Machine(Link(len, receive), "a.alg", None)
    paced.obey({"order": "set", "jump": [], "pace": 500})
    paced.obey(START)
    for _ in range(1000):
        paced.statement(None)
    assert now[0] - 1000 == pytest.approx(2, abs=0.03)


def underlined(word):
    return "".join(f"{letter}\u0332" for letter in word)


@pytest.mark.parametrize(
    "spell",
    [str, str.upper, "'{}'".format, lambda word: f'"{word.upper()}"', underlined, "_{}".format],
)
def test_every_spelling_is_coloured(spell):
    words = [spell(word) for word in ("begin", "real", "comment", "end")]
    found = coloured("{} {} ending; {} real 3;\nending := 2.5 {}".format(*words))
    assert found["k"].split() == [words[0], words[1], words[3]]
    assert found["n"] == "2.5"
    assert found["c"].split() == [words[2], "real", "3;"]


def test_a_models_word_is_a_keyword_only_where_it_acts_as_one():
    found = coloured('VAR step "[m]" // 2\nstep = 3\nTREND step STEP 1', "a.eqs")
    assert found == {"k": "VAR TREND STEP", "n": "3 1", "s": '"[m]"', "c": "// 2"}


def test_colours_are_counted_as_javascript_counts_characters():
    assert colours_of(MemoryFile("a.eqs", '"𠮷"\n1'), None) == "ssss\nn"


@pytest.mark.parametrize("text", ["", "(" * 2000, "'", "begin comment", "\0\ud800"])
@pytest.mark.parametrize("name", ["a.alg", "a.eqs", "a.tk"])
def test_any_text_has_a_colour_for_each_character(name, text):
    assert len(colours_of(MemoryFile(name, text), None)) == len(text)


def test_a_sweep_gives_its_axes_units_and_gaps():
    answer = solved('VAR a = 1 "[m2]", x "[m]"\nx = SQRT(a)\nOUTPUT x', sweep="a=9,-1,4")
    assert answer["ending"] == "stopped" and answer["axes"] == 1
    assert [(each["name"], each["unit"]) for each in answer["columns"]] == [("a", "m2"), ("x", "m")]
    assert answer["rows"] == [[9, 3], [-1, None], [4, 2]]


def test_advice_about_a_model_names_the_boxes_and_works():
    model = "y = 2*x\nINPUT x"
    [message] = solved(model)["messages"]
    assert "in the box “set”" in message["text"] and "--" not in message["text"]
    assert solved(model, set="x=4")["rows"][0][0] == 8
    [message] = solved(model, set="x=4; z=1")["messages"]
    assert message["message"].startswith("in the box “set”, z=1: ")


@pytest.mark.parametrize("task", ["check", "solve"])
def test_a_model_includes_listings_and_never_a_file(task, tmp_path):
    (path := tmp_path / "parts.eqs").write_text("x = 1")
    job = {"task": task, "arithmetic": "ieee", **listing(f'INCLUDE "{path}"\ny = 2*x', "a.eqs")}
    [refused, taken] = answers(job, job | {"includes": {str(path): "x = 21"}})
    assert "is not among the listings" in refused["messages"][0]["message"]
    assert taken["messages"] == []
    assert task == "check" or 42 in taken["rows"][0]


def test_too_many_answers_are_refused(monkeypatch):
    monkeypatch.setattr(models, "RESULT_NUMBERS", 4)
    assert solved("y = 2*x\nx = 1\nOUTPUT y", sweep="x=1,2")["ending"] == "finished"
    refused = solved("y = 2*x\nx = 1\nOUTPUT y", sweep="x=1,2,3")
    assert "facom202 solve" in refused["messages"][0]["text"]


def test_the_lessons_sums_agree_with_exact_fractions():
    def truncated(x):
        scale = Fraction(2) ** (34 - math.floor(math.log2(x)))
        return math.floor(x * scale) / scale

    harmonic = Fraction(0)
    for k in range(1, 101):
        harmonic = truncated(harmonic + truncated(Fraction(1, k)))
    squares = sum(Fraction(1, k * k) for k in range(1, 1001))
    printouts = [each["printout"] for each in read_lesson() if each["kind"] == "exercise"]
    assert printouts[1] == f" {float(squares):.5E}\n"
    assert printouts[3] == f" {float(harmonic):.11E}\n"


def test_no_markdown_is_left_in_the_lessons_prose():
    prose = [text for each in read_lesson() for _, text in each.get("parts", ())]
    assert "Jensen's device" in "".join(prose)
    assert [text for text in prose if re.search(r"`|\]\(|^#|\$ ", text)] == []
