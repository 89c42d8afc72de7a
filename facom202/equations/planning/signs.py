"""What can be told of an expression's sign, and of a variable's meaning, without solving."""

import re
from collections.abc import Callable

from facom202.equations.core.expressions import (
    Binary,
    Choice,
    Expression,
    Function,
    Negation,
    Number,
    Sum,
    Variable,
)

TEMPERATURE = re.compile(r"T(?![A-Za-z]{4})|(?i:temp)")
PRESSURE = re.compile(r"P(?![A-Za-z]{4})|(?i:pres)")
_SIGNED_NAME = re.compile(
    r"(?:[HQ]|h(?=\w))(?![a-z]{4}|\d[A-Z])|d[A-Z]|(?i:delta|duty|enth|ln|log)|Δ"
)
_RELATIVE_SCALE = re.compile(r"°\s*[CF]|deg\s*[CF]|[℃℉C]|(?i:celsius|fahrenheit)")
_ENERGY = re.compile(r"(?i)[kMG]?(J|cal|W|Btu)\b")


def sign_of(node: Expression, of_variable: Callable[[Variable], int]) -> int:
    """1 or -1 if the form of an expression settles its sign, and otherwise 0."""
    match node:
        case Number(value):
            return (value > 0) - (value < 0)
        case Variable():
            return of_variable(node)
        case Negation(operand):
            return -sign_of(operand, of_variable)
        case Binary("*" | "/", left, right):
            return sign_of(left, of_variable) * sign_of(right, of_variable)
        case Binary("^", base, _):
            return max(sign_of(base, of_variable), 0)
        case Function("exp" | "sqrt" | "abs" | "cosh"):
            return 1
        case Sum(terms):
            signs = {sign_of(each, of_variable) for each in terms}
        case Choice(cases, default):
            values = [*(value for _, value in cases), *filter(None, [default])]
            signs = {sign_of(each, of_variable) for each in values if each != Number(0.0)}
        case _:
            return 0
    return signs.pop() if len(signs) == 1 else 0


def own_name(variable: Variable) -> str:
    """Its name without that of its unit or stream."""
    return variable.name.rpartition(".")[2]


def is_temperature(variable: Variable) -> bool:
    return bool(TEMPERATURE.match(own_name(variable)) or _RELATIVE_SCALE.fullmatch(variable.unit))


def is_often_negative(variable: Variable) -> bool:
    """Whether it is a rate of change, a heat, a difference or a logarithm, and so no amount.

    Its unit says so if it has one, and otherwise its name.
    """
    if variable.unit:
        return bool(_ENERGY.match(variable.unit) or _RELATIVE_SCALE.fullmatch(variable.unit))
    return bool(variable.state or _SIGNED_NAME.match(own_name(variable)))
