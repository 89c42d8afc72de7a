"""After an alarm, a constant that is finer than the word is pointed out."""

import pytest
from running import run

from facom202 import MemoryFile

SECANT = "begin real x, h; x := 1; h := {}; outreal(1, h / (x + h - x)) end"


def advised(result):
    return [each.position.text for each in result.notes if "--arithmetic ieee" in each.message]


@pytest.mark.parametrize(("step", "place"), [("1e-12", "1e-12"), ("2 ^ (-40)", "^")])
def test_the_advice_works(step, place):
    result = run(SECANT.format(step))
    assert (result.ending, advised(result)) == ("stopped", [place])
    assert run(SECANT.format(step), arithmetic="ieee").ending == "finished"


def test_the_constant_may_be_in_a_library_and_the_alarm_a_time_limit():
    library = MemoryFile("library", "real procedure tolerance; tolerance := 1e-14")
    text = "begin real x; x := 1; for x := x + tolerance while x = 1 do end"
    assert advised(run(text, libraries=[library], time_limit=0.3, engine="python")) == ["1e-14"]


@pytest.mark.parametrize(
    ("text", "arithmetic"),
    [
        ("begin real x; x := 1e-14 end", "facom202"),
        ("begin real x; x := 1e-6 + 6.6e-34; x := 1 / 0 end", "facom202"),
        ("begin real x; x := 1e-14; inreal(0, x) end", "facom202"),
        (SECANT.format("1e-18"), "ieee"),
    ],
)
def test_otherwise_there_is_no_advice(text, arithmetic):
    assert advised(run(text, arithmetic=arithmetic)) == []
