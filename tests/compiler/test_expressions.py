"""Random expressions against a plain evaluator that works in exact fractions."""

from fractions import Fraction
from math import floor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from running import run

VARIABLES = {"i": 7, "j": -3, "k": 2**36 + 1, "x": Fraction(5, 4), "y": Fraction(-3, 8)}
PRECEDENCE = {"+": 1, "-": 1, "×": 2, "/": 2, "÷": 2, "↑": 3}
BITS = {"facom202": 35, "truncate": 35, "ieee": 53}


class Undefined(Exception):
    pass


def rounded(value, arithmetic):
    value = Fraction(value)
    if value == 0:
        return value
    exponent = abs(value.numerator).bit_length() - value.denominator.bit_length()
    exponent += abs(value) >= Fraction(2) ** exponent
    unit = Fraction(2) ** (exponent - BITS[arithmetic])
    return (floor if arithmetic == "truncate" else round)(value / unit) * unit


def integer(value):
    if not -(2**47) <= value < 2**47:
        raise Undefined
    return value


def evaluate(tree, arithmetic):
    """An int for an integer, and a Fraction for a real."""
    if isinstance(tree, str):
        if tree in VARIABLES:
            return VARIABLES[tree]
        return int(tree) if tree.isdigit() else rounded(Fraction(tree), arithmetic)
    operator, left, right = tree
    a, b = evaluate(left, arithmetic), evaluate(right, arithmetic)
    if operator == "÷":
        if isinstance(a, Fraction) or isinstance(b, Fraction) or b == 0:
            raise Undefined
        return integer(int(Fraction(a, b)))
    if operator == "↑":
        if a == 0 and b == 0:
            raise Undefined
        product = 1 if isinstance(a, int) else Fraction(1)
        for _ in range(b):
            product = (
                integer(product * a) if isinstance(a, int) else rounded(product * a, arithmetic)
            )
        return product
    whole = isinstance(a, int) and isinstance(b, int) and operator != "/"
    if not whole:
        a, b = rounded(a, arithmetic), rounded(b, arithmetic)
    if operator == "/" and b == 0:
        raise Undefined
    exact = (
        a + b
        if operator == "+"
        else a - b
        if operator == "-"
        else a * b
        if operator == "×"
        else a / b
    )
    return integer(exact) if whole else rounded(exact, arithmetic)


def written(tree, least=0):
    """With only the brackets that the Report's precedence needs."""
    if isinstance(tree, str):
        return tree
    operator, left, right = tree
    level = PRECEDENCE[operator]
    text = f"{written(left, level)} {operator} {written(right, level + 1)}"
    return f"({text})" if level < least else text


leaves = st.sampled_from([*VARIABLES, "0", "1", "2", "3", "1000003", "0.1", "2.5", "1.000000001"])
trees = st.recursive(
    leaves,
    lambda inner: (
        st.tuples(st.sampled_from("++--××//÷"), inner, inner)
        | st.tuples(
            st.just("↑"),
            inner.filter(lambda tree: "↑" not in written(tree)),
            st.sampled_from("023"),
        )
    ),
    max_leaves=8,
)


@pytest.mark.parametrize("arithmetic", BITS)
@settings(max_examples=200)
@given(tree=trees)
def test_an_expression_has_the_value_that_the_report_gives_it(arithmetic, tree):
    # In a loop, rounding is done in line.
    result = run(
        f"""begin integer i, j, k, pass; real x, y;
        i := 7; j := -3; k := {VARIABLES["k"]}; x := 1.25; y := -0.375;
        for pass := 1 do printreal(900, {written(tree)}) end""",
        arithmetic=arithmetic,
    )
    try:
        expected = rounded(evaluate(tree, arithmetic), arithmetic)
    except Undefined:
        assert result.ending in ("rejected", "stopped")
    else:
        assert result.ending == "finished", result.messages
        assert Fraction(result.printout.strip()) == expected
