"""FIND under constraints. Answers are closed forms, or Hock and Schittkowski's."""

import json
import math

import pytest
from equations import hock_schittkowski as book
from equations.solved import near

import facom202

slow = pytest.mark.slow

# Its optimum is at a cusp, where the method's premise fails. It is refused, and not answered.
CUSP = 13


def solve(text, **options):
    return facom202.solve(text + "\n", engine="python", **options)


@pytest.mark.parametrize(
    "problem",
    [
        pytest.param(each, id=str(each["number"]), marks=() if each["number"] == 71 else slow)
        for each in book.PROBLEMS
    ],
)
def test_a_published_optimum_is_reached(problem):
    solution = solve(book.as_model(problem))
    if problem["number"] == CUSP:
        assert solution.exit_status == 4
    else:
        assert book.is_optimal(problem, solution["f"])
        assert solution.messages == ""


def test_a_linear_program_says_what_binds():
    limits = "x <= 4 & 2*y <= 12 & 3*x + 2*y <= 18"
    answer = json.loads(
        solve(f"FIND (x [0,9], y [0,9]) MAXIMIZE 3*x + 5*y UNDER {limits}").as_json()
    )
    assert answer["values"] == near({"x": 2, "y": 6})
    assert answer["binding"] == ["2*y <= 12", "3*x + 2*y <= 18"]


@slow
@pytest.mark.parametrize(
    ("model", "expected"),
    [
        (
            "FIND (a # 0, b # 0) MINIMIZE (a/1e8 - 3)^2 + (b*1e8 - 2)^2 UNDER a/1e8 + b*1e8 == 4",
            {"a": 2.5e8, "b": 1.5e-8},
        ),
        # The start is a maximum.
        ("FIND (x # 1, y # 1) MINIMIZE x + y UNDER x^2 + y^2 == 2", {"x": -1, "y": -1}),
        # A negative radius would make the area fall without end.
        ("FIND (r, h) MINIMIZE r*(r + h) UNDER r^2*h == 250", {"r": 5, "h": 10}),
        # The range of a variable that only follows is a constraint too.
        ("y = 3 - x; RESET y [0, 1]\nFIND (x # 0) MINIMIZE (x - 1)^2", {"x": 2, "y": 1}),
        (
            "VAR x(2), most(2) = (1, 5)\nFIND (x # 0) MINIMIZE s UNDER x <= most\n"
            "s = SUM((x - 3)^2)",
            {"s": 4},
        ),
        (
            "A' = -k*A; A # 1\nINTEGRAL t[0,2]\nFIND (k # 0.1) MAXIMIZE k UNDER A >= 0.2",
            {"k": math.log(5) / 2},
        ),
        ("FIND (a # 1, b # 3) MINIMIZE (a - 6)^4 + (b - 1)^2", {"a": 6, "b": 1}),
    ],
)
def test_an_awkward_optimum(model, expected):
    solution = solve(model)
    assert {name: solution[name] for name in expected} == near(expected, 1e-6)
    assert solution.messages == ""


def test_constraints_in_conflict_are_named():
    solution = solve("FIND (x # 1, y # 1) MINIMIZE x UNDER x^2 + y^2 <= 1 & y <= 50 & x + y >= 3")
    assert solution.exit_status == 4
    assert solution.diagnostics[0].message.endswith("all of x^2 + y^2 <= 1 and x + y >= 3")


@slow
def test_an_objective_with_no_limit_is_refused():
    solution = solve("FIND (x, y) MAXIMIZE x + y UNDER x - y <= 1 & x >= 0 & y >= 0")
    assert (solution.exit_status, solution.values) == (4, {})
    assert "rises without end" in solution.messages
