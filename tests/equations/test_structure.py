"""The order of calculation, and models with too few equations or too many."""

import re
from pathlib import Path

import pytest
from equations.model_texts import read
from equations.solved import rejection

from facom202.equations.planning.schedule import schedule
from facom202.equations.planning.steps import Assignment, Iteration, Linear
from facom202.support.files import find

LOOP = """COMPONENTS A, B
STREAM feed, mixed, out, back
feed.F = 10; feed.x = (1, 0)
UNIT Mixer(a=feed, b=back, c=mixed)
  c.F = a.F + b.F
  c.F*c.x = a.F*a.x + b.F*b.x
END Mixer
UNIT Split(a=mixed, b=out, c=back, r=0.3)
  c.F = r*a.F
  b.F = a.F - c.F
  b.x = a.x; c.x = a.x
END Split
"""


def steps(text):
    return schedule(read(text), partial=False).steps


def names(variables):
    return " ".join(each.name for each in variables)


def test_each_block_gets_the_simplest_method_that_will_do():
    found = steps("z + exp(z) = a\na + b = c\na - b = 1\nln(c) = 2\n")
    assert [(type(each), names(each.unknowns)) for each in found] == [
        (Assignment, "c"),
        (Linear, "a b"),
        (Iteration, "z"),
    ]


@pytest.mark.parametrize("hints", [True, False])
def test_the_benzene_plant_iterates_on_two_unknowns_with_hints_or_without(hints):
    text = Path(find("benzene-plant.eqs")).read_text("utf-8")
    if not hints:
        text = re.sub(r"(?m)^\s*RESET.*$", "", text)
    [iteration] = [each for each in steps(text) if isinstance(each, Iteration)]
    assert len(iteration.torn) == 2
    assert not any(isinstance(each, Iteration) for each in iteration.inner)


def test_a_hint_that_does_not_fit_is_passed_over():
    [step] = steps("one: y = exp(-x)\ntwo: x = y*z\nthree: z = 1 + y\nRESET z BY one, x\n")
    assert names(step.torn) == "z x"


def test_a_long_chain_is_not_solved_by_shooting():
    chain = "".join(f"x{i - 1} - 2*x{i} + x{i + 1} + exp(x{i})/99 = 0\n" for i in range(1, 10))
    [step] = steps(f"{chain}x0 = 0; x10 = 0\n")
    assert len(step.torn) == 9


@pytest.mark.parametrize("hint", ["", "RECYCLE back\n"])
def test_a_loop_is_cut_at_its_recycle(hint):
    text = LOOP.replace("c.F = r*a.F", "c.F = r*a.F*a.x(A)") + hint
    [iteration] = [each for each in steps(text) if isinstance(each, Iteration)]
    assert iteration.recycle
    assert {each.name.partition(".")[0] for each in iteration.torn} == {"back"}


def test_too_few_equations_point_at_a_name_that_is_used_once():
    [error] = rejection("Flow = 10\nother = 2*Flow\na + b = Flow\na = 0.3*Flwo\n")
    assert error.message == "too few equations: 2 equations for the 3 unknowns a, b and Flwo"
    assert error.position.line == 4
    assert error.notes[0].message == "'Flwo' is used only here; did you mean 'Flow'?"


def test_a_feed_that_is_not_wholly_given_is_the_first_suspect():
    [error] = rejection(LOOP.replace("feed.F = 10; ", ""))
    assert "'feed.F' has no value, though other parts" in error.notes[1].message


def test_a_name_that_a_macro_cannot_see_is_explained():
    [error] = rejection("k = 2\nMACRO M\n y = k*3\nEND M\nCALL M(y=a)\n")
    assert "the k outside M is another variable" in str(error)
    assert [each.position.line for each in (error, error.notes[0])] == [3, 5]


def test_too_many_equations_show_only_those_that_compete():
    [error] = rejection("x + y = s\nz = x + 1\nx - y = 1\nx*y = 2\ns = 3\n")
    assert error.message == "too many equations: 3 equations compete for the 2 unknowns x and y"
    assert {each.position.line for each in (error, *error.notes) if each.position} == {1, 3, 4, 5}
    assert error.notes[-1].message.endswith("--free: s")


def test_a_surplus_in_one_place_does_not_hide_a_lack_in_another():
    errors = rejection("2*a = 1\n3*a = 1\nb + c = 1\n")
    assert [each.message.partition(":")[0] for each in errors] == [
        "too few equations",
        "too many equations",
    ]


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("  c.F = r*a.F\n", "", "the unit Split has 1 equation too few: 5 for 6 unknowns"),
        ("END Mixer", "SUM(c.x) = 1\nEND Mixer", "the unit Mixer has 1 equation too many: 4 for 3"),
    ],
)
def test_the_unit_with_the_wrong_count_is_named(old, new, words):
    first, *others = rejection(LOOP.replace(old, new))
    assert first.message.startswith(words)
    assert not any(each.message.startswith("the unit") for each in others)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x' = -x\nINTEGRAL t[0, 1]", "x has a derivative but no initial value"),
        ("x' = 1; x # 0\nINTEGRAL t[0, 1]\nTREND x STEP 1e-9", "more than the 1,000,000 rows"),
        ("x' = 1; x # 0\nINTEGRAL t[0, 2*x]", "cannot depend on x"),
        ("x' = u; x = t; x # 0\nINTEGRAL t[0, 1]", "Integration already gives x"),
        ("f = a^2; g = b\nFIND (a, b) MINIMIZE f", "does not depend on b"),
        ("VAR X(3), Y(3)\nTABLE Y = f(X)\nX = (1, 3, 2); Y = X\nc = f(1)", "all rise or all fall"),
    ],
)
def test_other_reasons_to_refuse_a_model(text, words):
    assert words in "\n".join(map(str, rejection(text + "\n")))
