"""Which root is taken, and what is said of the others. Answers are closed forms, or numpy's."""

import json
import math
import re

import numpy
import pytest
from equations.solved import near

import facom202
from facom202.equations.algol import program

slow = pytest.mark.slow

# (P + a/V^2)(V - b) = RT for carbon dioxide below its critical point, in litres and bars.
VAN_DER_WAALS = "(P + 3.64/V^2)*(V - 0.04267) = 0.08314*280; P = 52"
CHEMOSTAT = "mu = 0.6*S/(0.5 + S); (mu - D)*X = 0; D*(10 - S) = 2*mu*X"


def solve(text, **options):
    return facom202.solve(text + "\n", engine="python", **options)


def volumes(pressure=52):
    cubic = [pressure, -pressure * 0.04267 - 0.08314 * 280, 3.64, -3.64 * 0.04267]
    return sorted(root.real for root in numpy.roots(cubic) if not root.imag)


def named(solution):
    """The values in the note on other roots."""
    listed = re.search(r"also holds? at (.*)", solution.messages)[1]
    return [float(each) for each in re.findall(r"= ([-+.\de]+)", listed)]


@pytest.mark.parametrize("guess", ["", "x # 0.4", pytest.param("x # 0", marks=slow)])
def test_a_guess_says_which_side_of_the_poles_is_meant(guess):
    solution = solve(f"30 = 4*x^2/((1 - x)*(2 - x)); {guess}")
    assert solution["x"] == near((90 - math.sqrt(90**2 - 4 * 26 * 60)) / 52)
    assert solution.messages == ""


def test_a_guess_beside_a_negative_root_gets_it():
    solution = solve("x^2 + x = 6; x # -2.9")
    assert solution["x"] == near(-3)
    assert "warning" not in solution.messages


def test_the_middle_root_is_not_taken_and_the_advice_works():
    liquid, middle, vapour = volumes()
    solution = solve(VAN_DER_WAALS)
    assert solution["V"] in (near(liquid), near(vapour))
    assert sorted([solution["V"], *named(solution)]) == near([liquid, middle, vapour], 1e-7)
    assert json.loads(solution.as_json())["warnings"] == [str(x) for x in solution.diagnostics]

    advice = re.search(r"`(V # .*?)`", solution.messages)[1]
    assert solve(f"{VAN_DER_WAALS}; {advice}")["V"] == near(float(advice[4:]), 1e-5)


def test_all_roots_gives_each_as_a_row():
    rows = solve(VAN_DER_WAALS, all_roots=True).rows
    assert sorted(row["V"] for row in rows) == near(volumes())


@slow
def test_all_roots_of_a_larger_block_may_miss_some():
    solution = solve("x^2 + y^2 + x*y = 7; x^2*y^2 + x*y = 6", all_roots=True)
    found = {(round(row["x"], 8), round(row["y"], 8)) for row in solution.rows}
    assert found >= {(1, 2), (2, 1), (-1, -2), (-2, -1)}
    assert "may have been missed" in solution.messages


@slow
def test_advice_about_a_call_with_no_label_can_be_typed():
    model = "FUNCTION volume(P; V)\n{}\nEND\nv = volume(52)"
    equation = VAN_DER_WAALS.partition(";")[0]
    advice = re.search(r"`(V # .*?)` in volume", solve(model.format(equation)).messages)[1]
    assert solve(model.format(f"{equation}; {advice}"))["v"] == near(float(advice[4:]), 1e-5)


@slow
def test_with_no_guess_the_roots_between_other_poles_are_named():
    solution = solve("2/(4 - x) + 1/(2 - x) + 1/(1 - x) = 0")
    roots = sorted(numpy.roots([4, -17, 16]))
    assert sorted([solution["x"], *named(solution)]) == near(roots, 1e-7)


@pytest.mark.parametrize(
    ("more", "cells"),
    [
        ("D = 0.3; S # 1; X # 4", 4.75),
        pytest.param("D = 0.3; S # 0.5", 4.75, marks=slow),
        pytest.param("D = 0.7", 0, marks=slow),
    ],
)
def test_a_chemostat_washes_out_only_when_it_must(more, cells):
    assert solve(f"{CHEMOSTAT}; {more}")["X"] == pytest.approx(cells, abs=1e-9)


@slow
def test_a_root_with_negative_amounts_is_warned_of_unless_it_was_asked_for():
    model = "R + R^3 + 10 = 0"
    assert "negative amounts was found: R = -2" in solve(model).messages
    assert solve(f"{model}; R # -1").messages == ""


@slow
def test_a_range_holds_for_an_unknown_that_is_not_iterated_on():
    model = "y = 5 - x; x*y + x^2*y^2 = 42; RESET y [{}]"
    assert solve(model.format("2.5, 9"))["y"] == near(3)
    assert solve(model.format("0, 2.5"))["y"] == near(2)
    assert solve(model.format("3.5, 4.5")).exit_status == 4


def test_a_sweep_says_where_it_jumps():
    solution = solve(VAN_DER_WAALS, sweep={"P": [50, 55, 60]})
    assert [row["V"] for row in solution.rows] == near([volumes(P)[-1] for P in (50, 55, 60)])
    assert re.findall(r"between P = (.*) the sweep jumps", solution.messages) == ["55 and 60"]


@slow
def test_a_steep_branch_is_no_jump():
    bases = [0, 0.03, 0.09, 0.12]
    solution = solve("H + Na = OH + 0.1; H*OH = 1e-14; Na = 0", sweep={"Na": bases})
    assert [row["H"] for row in solution.rows] == near([0.1, 0.07, 0.01, 5e-13], 1e-8)
    assert solution.messages == ""


@pytest.mark.parametrize(
    "transfer",
    [
        "Q = UA*(a - b)/LN(a/b)",
        pytest.param("Q*LN(a/b) = UA*(a - b)", marks=slow),
        pytest.param("Q = UA*(b - a)/(LN(b) - LN(a))", marks=slow),
        pytest.param("top = a - b; bottom = LN(a/b); mean = top/bottom; Q = UA*mean", marks=slow),
        pytest.param("r = a/b; Q = UA*b*(r - 1)/LN(r)", marks=slow),
        pytest.param("Q = UA*LMTD(a, b)", marks=slow),
    ],
)
def test_the_logarithmic_mean_at_equal_ends(transfer):
    """By the effectiveness, NTU/(1 + NTU), of equal streams in counterflow."""
    model = f"Q = 3*(95 - hot); Q = 3*(cold - 15); a = 95 - cold; b = hot - 15; UA = 9\n{transfer}"
    solution = solve(model)
    assert (solution["Q"], solution.messages) == (near(3 * 80 * 3 / 4), "")


@pytest.mark.parametrize("interpreted", [False, pytest.param(True, marks=slow)])
def test_the_logarithmic_mean_at_a_pinch(monkeypatch, interpreted):
    if interpreted:
        monkeypatch.setattr(program, "MOST_OPERANDS", 0)
    model = "Q = 0.1*(95 - hot); Q = 3*(cold - 15); a = 95 - cold; b = hot - 15\n"
    assert solve(model + "Q = 50*(a - b)/LN(a/b)")["Q"] == near(0.1 * 80)


def test_the_logarithmic_mean_of_ends_equal_but_for_rounding():
    assert solve("a = 100 - 68.1; b = 51.9 - 20; m = (a - b)/LN(a/b)")["m"] == near(31.9)
