"""Partial derivatives as expressions, for Newton's method, DERIV and the test for dependence."""

import math
from collections.abc import Callable, Container, Iterable

from facom202.equations.core.algebra import (
    ONE,
    TWO,
    ZERO,
    call,
    difference,
    is_number,
    mentions,
    negative,
    power,
    product,
    quotient,
    total,
)
from facom202.equations.core.expressions import (
    Binary,
    Choice,
    Expression,
    Function,
    Lookup,
    Negation,
    Number,
    PropertyResult,
    Sum,
    Variable,
)

Gradient = dict[Variable, Expression]


class NoFormula(Exception):
    """There is no formula for the derivative: of a property, or of a table by its entries."""


def _inverse_root(square: Expression) -> Expression:
    return quotient(ONE, call("sqrt", square))


def _bell(x: Expression) -> Expression:
    return product(Number(2 / math.sqrt(math.pi)), call("exp", negative(power(x, TWO))))


# Each function's derivative, from its argument x and its value f. The rest are step functions.
_DERIVATIVES: dict[str, Callable[[Expression, Expression], Expression]] = {
    "exp": lambda x, f: f,
    "ln": lambda x, f: quotient(ONE, x),
    "log10": lambda x, f: quotient(Number(1 / math.log(10)), x),
    "sqrt": lambda x, f: quotient(Number(0.5), f),
    "abs": lambda x, f: Choice(((Binary("<", x, ZERO), Number(-1.0)),), ONE),
    "sin": lambda x, f: call("cos", x),
    "cos": lambda x, f: negative(call("sin", x)),
    "tan": lambda x, f: total((ONE, power(f, TWO))),
    "asin": lambda x, f: _inverse_root(difference(ONE, power(x, TWO))),
    "acos": lambda x, f: negative(_inverse_root(difference(ONE, power(x, TWO)))),
    "atan": lambda x, f: quotient(ONE, total((ONE, power(x, TWO)))),
    "erf": lambda x, f: _bell(x),
    "erfc": lambda x, f: negative(_bell(x)),
    "sinh": lambda x, f: call("cosh", x),
    "cosh": lambda x, f: call("sinh", x),
    "tanh": lambda x, f: difference(ONE, power(f, TWO)),
    "asinh": lambda x, f: _inverse_root(total((power(x, TWO), ONE))),
    "acosh": lambda x, f: _inverse_root(difference(power(x, TWO), ONE)),
    "atanh": lambda x, f: quotient(ONE, difference(ONE, power(x, TWO))),
}


def gradient(node: Expression, unknowns: Container[Variable]) -> Gradient:
    """The derivative by each unknown that the expression varies with. Raises NoFormula."""
    if type(node) is Variable:
        return {node: ONE} if node in unknowns else {}
    if type(node) is Choice:
        return _by_branch(node, unknowns)
    if type(node) is Function and node.name in ("min", "max"):
        relation = "<=" if node.name == "min" else ">="
        *others, last = node.arguments
        cases = tuple((Binary(relation, each, node), each) for each in others)
        return _by_branch(Choice(cases, last), unknowns)
    if type(node) is PropertyResult and mentions(node, unknowns):
        raise NoFormula
    if type(node) is Lookup and mentions(Lookup(node.table, ()), unknowns):
        raise NoFormula
    parts: dict[Variable, list[Expression]] = {}
    for operand, slope in _chain(node):
        for unknown, inner in gradient(operand, unknowns).items():
            parts.setdefault(unknown, []).append(product(slope, inner))
    return {unknown: total(each) for unknown, each in parts.items()}


def _chain(node: Expression) -> Iterable[tuple[Expression, Expression]]:
    """Each operand, with the node's derivative by that operand."""
    match node:
        case Sum(terms):
            return [(term, ONE) for term in terms]
        case Negation(operand):
            return [(operand, Number(-1.0))]
        case Binary("*", left, right):
            return [(left, right), (right, left)]
        case Binary("/", above, below):
            return [(above, quotient(ONE, below)), (below, negative(quotient(node, below)))]
        case Binary("^", base, Number(exponent)):
            lower = power(base, Number(exponent - 1))
            return [(base, product(Number(exponent), lower))]
        case Binary("^", base, exponent):
            lower = power(base, difference(exponent, ONE))
            return [(base, product(exponent, lower)), (exponent, product(node, call("ln", base)))]
        case Function("atan2", (y, x)):
            square = total((power(x, TWO), power(y, TWO)))
            return [(y, quotient(x, square)), (x, negative(quotient(y, square)))]
        case Function("mod", (left, right)):
            return [(left, ONE), (right, negative(call("int", quotient(left, right))))]
        case Function("lmtd" | "ends", arguments):
            return [(each, _central_slope(node, index)) for index, each in enumerate(arguments)]
        case Function(name, (argument,)) if name in _DERIVATIVES:
            return [(argument, _DERIVATIVES[name](argument, node))]
        case Lookup(_, arguments):
            return [(each, _table_slope(node, index)) for index, each in enumerate(arguments)]
    return ()


def _central_slope(function: Function, index: int) -> Expression:
    """A derivative by a central difference, for a function whose formula would be 0/0 at times."""
    argument = function.arguments[index]
    shift = total((product(Number(1e-5), call("abs", argument)), Number(1e-100)))

    def moved(by: Expression) -> Expression:
        arguments = list(function.arguments)
        arguments[index] = total((argument, by))
        return call(function.name, *arguments)

    return quotient(difference(moved(shift), moved(negative(shift))), product(TWO, shift))


def _table_slope(lookup: Lookup, index: int) -> Expression:
    """A table's derivative by one argument.

    It is straight between its points, so a small difference is exact but for rounding.
    """
    axis = lookup.table.axes[index]
    shift = product(Number(1e-5), difference(axis[1], axis[0]))
    moved = list(lookup.arguments)
    moved[index] = total((moved[index], shift))
    return quotient(difference(Lookup(lookup.table, tuple(moved)), lookup), shift)


def _by_branch(choice: Choice, unknowns: Container[Variable]) -> Gradient:
    """The gradient of lines with WHEN: that of whichever branch is chosen."""
    branches = [(condition, gradient(value, unknowns)) for condition, value in choice.cases]
    default = gradient(choice.default or ZERO, unknowns)
    varied = dict.fromkeys([*(each for _, branch in branches for each in branch), *default])
    found: Gradient = {}
    for unknown in varied:
        cases = [(condition, branch.get(unknown, ZERO)) for condition, branch in branches]
        otherwise = default.get(unknown, ZERO)
        while len(cases) > 1 and is_number(otherwise, 0) and is_number(cases[-1][1], 0):
            cases.pop()
        found[unknown] = Choice(tuple(cases), otherwise)
    return found
