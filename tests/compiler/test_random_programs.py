"""Random programs must do what the Report says, however they are compiled."""

from fractions import Fraction

import pytest
from interpreter import Interpreter
from random_programs import DATA, sample
from running import run

import facom202
from algol60.generator import branches, calls, jumps, layout, values
from algol60.optimiser import effects, inlining
from algol60.runtime.guards import recursion_depth

BATCH = 12


def outcome(text, **options):
    result = run(text, **options)
    assert result.ending != "rejected", result.messages
    # The notes may differ: a function given by name is called with no parameter's step between.
    alarms = [
        (each.message, each.position[1:]) for each in result.diagnostics if each.severity == "alarm"
    ]
    return result.printout, alarms


def cramp(patch):
    """Make small programs take the paths that are meant for large ones."""
    patch.setattr(layout, "DEEPEST_BLOCKS", 1)
    patch.setattr(layout, "DEEPEST_INDENT", 9)
    patch.setattr(branches, "_LONGEST_NESTED_CHAIN", 1)
    patch.setattr(calls, "_MOST_SEPARATE_FORMALS", 1)
    patch.setattr(jumps, "_SEGMENTS_PER_GROUP", 2)
    patch.setattr(values, "_LONGEST_CODE", 12)
    patch.setattr(effects, "_MOST_LISTED", 3)
    patch.setattr(inlining, "_LARGEST_BODY", 300)
    patch.setattr(inlining, "_LARGEST_COPY", 900)


def assert_as_interpreted(text, arithmetic, printout, alarms):
    interpreter = Interpreter(arithmetic, DATA)
    with recursion_depth(50_000):
        cause = interpreter.run(text)
    # Seventeen digits tell one real from the next, if they are read back to the nearest.
    nearest = Interpreter(arithmetic.replace("truncate", "facom202"), ()).real
    numbers = [nearest(Fraction(word)) if "E" in word else int(word) for word in printout.split()]
    assert numbers == interpreter.printed, text
    assert [cause and cause in message for message, _ in alarms] == [True] * bool(cause), text


def finishes(seed, monkeypatch):
    """Compare every way of running one program, and say whether it ends without an alarm."""
    text, options = sample(seed)
    with monkeypatch.context() as patch:
        if seed % 3 == 0:
            cramp(patch)
        printout, alarms = optimised = outcome(text, **options)
        assert_as_interpreted(text, options["arithmetic"], printout, alarms)
        if alarms or seed % 4 == 1:
            assert outcome(text, optimise=False, **options) == optimised, text
        if seed % 4 == 0:
            watched = {"audit": True, "stats": True, "observer": facom202.Observer()}
            assert outcome(text, **options, **watched) == optimised, text
    return not alarms


@pytest.mark.parametrize(
    "batch", [*range(3), *[pytest.param(each, marks=pytest.mark.slow) for each in range(3, 35)]]
)
def test_random_programs(batch, monkeypatch):
    seeds = range(batch * BATCH, (batch + 1) * BATCH)
    assert sum(finishes(seed, monkeypatch) for seed in seeds) >= BATCH // 4
