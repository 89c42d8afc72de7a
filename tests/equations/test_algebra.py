"""Isolation, derivatives and the check of an answer, with no program run."""

import math
import sys

import pytest
from equations.model_texts import read
from equations.solved import near

from facom202.equations.core.algebra import isolate, residual
from facom202.equations.core.derivatives import gradient
from facom202.equations.core.evaluator import Evaluator
from facom202.equations.core.sparse_rank import Elimination
from facom202.equations.verification.residuals import Checker


def equation_in_x(text):
    model = read(text)
    [x] = model.variables
    return model.equations[0], x


@pytest.mark.parametrize(
    ("text", "root"),
    [
        ("3*x + 2 = x - 4", -3),
        ("5 - 2/(x + 1) = 4", 1),
        ("ln(x/(1 - x)*3) = -70", math.exp(-70) / 3),
        ("log10(2*x) = 3", 500),
        ("2^(x - 1) = 32", 6),
        ("x^3 = -8", -2),
        ("4*x^2 = 9", 1.5),
        ("-sqrt(x + 1) = -3", 8),
        ("exp(-1/x) = 0.5", 1 / math.log(2)),
        ("sin(2*x) = 0.5", math.pi / 12),
    ],
)
def test_one_equation_is_solved_by_algebra(text, root):
    assert Evaluator({}).value(isolate(*equation_in_x(text)).value) == near(root)


@pytest.mark.parametrize("text", ["x + exp(x) = 2", "x*(x - 1) = 2", "(1 - x)^2 = 4", "abs(x) = 1"])
def test_what_algebra_cannot_settle_is_left_to_iteration(text):
    assert isolate(*equation_in_x(text)) is None


FUNCTIONS = "exp ln log10 sqrt abs sin cos tan asin acos atan sinh cosh tanh asinh atanh floor"


@pytest.mark.parametrize(
    "formula",
    [
        *(f"x*{name}(2*x)" for name in FUNCTIONS.split()),
        *("acosh(1 + x)", "x^x", "(1 - x)/(2 + x)^3", "atan2(x, 1 - x)", "mod(1 + x, x)"),
        *("min(1, x^2, x)", "max(-x, x^2)", "x^2*(x < 1)"),
    ],
)
def test_derivatives_agree_with_differences(formula):
    equation, x = equation_in_x(f"{formula} = 0")
    above, below = (Evaluator({x: 0.3 + h}).value(equation.left) for h in (1e-6, -1e-6))
    slope = Evaluator({x: 0.3}).value(gradient(residual(equation), {x})[x])
    assert slope == near((above - below) / 2e-6, 1e-7)


@pytest.mark.parametrize(
    ("text", "value", "holds"),
    [
        ("x^2 = 2", math.sqrt(2), True),
        ("x^2 = 2", 1.41421, False),
        ("2*x = 2e-30", 2e-30, False),
        ("sin(x) = 0", math.pi, True),
        ("sin(x) = 2", 1e17, False),
        ("(x - 1)^2 = 0", 1 + 1e-6, False),
        ("1/(x - 1) = 0", 1 + 2e-16, False),
        ("(x - 1)^(-1) = 0", 1 + 2e-16, False),
        ("tan(x) = 0", math.pi / 2, False),
        ("ln(x) = 0", -1, False),
    ],
)
def test_an_equation_holds_to_the_size_of_its_terms_and_never_at_a_pole(text, value, holds):
    equation, x = equation_in_x(text)
    assert Checker({x: value}, sys.float_info.epsilon).holds(equation) is holds


@pytest.mark.parametrize(
    ("text", "nearest"), [("ln(x/(1 - x)) = 115", True), ("(2*x - 2)/(x - 1) = 3", False)]
)
def test_a_root_that_rounds_onto_a_pole_is_told_from_a_false_one(text, nearest):
    equation, x = equation_in_x(text)
    assert Checker({x: 1.0}, sys.float_info.epsilon).is_nearest(equation, x) is nearest


def test_elimination_names_the_rows_that_cancel():
    matrix = [[0.1, 0.2, 0.3, 0], [0, 0, 1, 1], [0.4, 0.5, 0.6, 0], [0.7, 0.8, 0.9, 0]]
    rows = [{j: (each, each) for j, each in enumerate(row) if each} for row in matrix]
    elimination = Elimination(rows, 4, cancelled=1e-13)
    weights = elimination.combination(*elimination.spare_rows)
    assert {row: each / weights[0] for row, each in weights.items()} == near({0: 1, 2: -2, 3: 1})
