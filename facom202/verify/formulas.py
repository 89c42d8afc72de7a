"""Picks numbers out of a printout, and evaluates a manifest's conditions on them.

A formula is parsed with Python's grammar but never run as Python: `_value` knows numbers, names,
+ - * / **, and the three functions in FUNCTIONS, and `parse` refuses anything else.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Collection, Mapping
from itertools import islice, pairwise

from algol60.suggestions import did_you_mean
from facom202.verify.compare import Deviation
from facom202.verify.lines import NUMBER, number, plain

FORMULA_LENGTH = 500
"""Characters in one formula. It keeps the evaluation within Python's depth of recursion."""

FUNCTIONS = 'after("label"), after("label", n), line("label") and abs(x)'

_OPERATORS: dict[type[ast.operator], Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}


class BadFormula(ValueError):
    """A formula cannot be understood, whatever the printout."""


class NoValue(Exception):
    """This printout gives a figure or formula no value."""


class Printout:
    """A label is some printed text. In `a ... b` it is the first b that follows the first a."""

    def __init__(self, text: str) -> None:
        self._text = "\n".join(map(plain, text.split("\n")))

    def after(self, label: str, field: int = 1) -> float:
        """The field-th number that follows a label. The digits in a name do not count."""
        numbers = map(number, NUMBER.finditer(self._text, self._end_of(label)))
        for found in islice((each for each in numbers if not each.in_name), field - 1, None):
            return float(found.value)
        raise NoValue(f"the printout has no number {field} after '{label}'")

    def line(self, label: str) -> int:
        return self._text.count("\n", 0, self._end_of(label)) + 1

    def _end_of(self, label: str) -> int:
        end = 0
        for part in filter(None, map(plain, label.split("..."))):
            # T is not to be found in Tb, nor 1 in 10 or 1.5.
            start = r"(?<![\w.])" if part[0].isalnum() else ""
            finish = r"(?!\w|\.[0-9])" if part[-1].isalnum() else ""
            match = re.compile(start + re.escape(part) + finish).search(self._text, end)
            if match is None:
                raise NoValue(f"the printout has no '{label}'")
            end = match.end()
        return end


class Answers(Printout):
    """A solved model in place of a printout. A label is the name of a scalar, such as `x(2)`."""

    def __init__(self, values: Mapping[str, float]) -> None:
        super().__init__("")
        self._values = values

    def after(self, label: str, field: int = 1) -> float:
        name = "".join(label.split())
        if name not in self._values or field != 1:
            close = did_you_mean(name, self._values) if field == 1 else f" with a field {field}"
            raise NoValue(f"the model has no scalar '{name}'{close}")
        return self._values[name]


def parse(text: str, names: Collection[str], *, condition: bool = False) -> ast.expr:
    """A condition is `a == b`, or a chain such as `2 <= n <= 4`."""
    if len(text) > FORMULA_LENGTH:
        raise BadFormula(f"it is longer than {FORMULA_LENGTH} characters")
    try:
        tree = ast.parse(" ".join(text.split()), mode="eval").body
    except (SyntaxError, ValueError):
        hint = "; equality is written ==" if condition and "==" not in text else ""
        raise BadFormula(f"it is not a formula{hint}") from None
    if not condition:
        _check(tree, names)
    elif isinstance(tree, ast.Compare) and all(
        isinstance(relation, ast.Eq | ast.LtE | ast.GtE) for relation in tree.ops
    ):
        for side in (tree.left, *tree.comparators):
            _check(side, names)
    else:
        raise BadFormula("a condition needs ==, <= or >=")
    return tree


def _check(node: ast.expr, names: Collection[str]) -> None:
    match node:
        case ast.Constant(int() | float()):
            pass
        case ast.Name(name):
            if name not in names:
                raise BadFormula(f"{name} has not been defined in `let` before it is used")
        case ast.UnaryOp(ast.USub(), operand) | ast.Call(ast.Name("abs"), [operand], []):
            _check(operand, names)
        case ast.BinOp(left, operation, right) if type(operation) in _OPERATORS:
            _check(left, names)
            _check(right, names)
        case ast.Call(ast.Name("after" | "line"), [ast.Constant(str())], []):
            pass
        case ast.Call(ast.Name("after"), [ast.Constant(str()), ast.Constant(int(n))], []) if (
            0 < n < 2**31
        ):
            pass
        case _:
            raise BadFormula(f"only numbers, names, + - * / **, {FUNCTIONS} may be used")


def evaluate(formula: ast.expr, names: Mapping[str, float], printout: Printout) -> float:
    try:
        value = _value(formula, names, printout)
    except (ArithmeticError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        raise NoValue(f"{ast.unparse(formula)} has no finite value")
    return value


def _value(node: ast.expr, names: Mapping[str, float], printout: Printout) -> float:
    match node:
        case ast.Constant(int() | float() as constant):
            return float(constant)
        case ast.Name(name):
            return names[name]
        case ast.UnaryOp(_, operand):
            return -_value(operand, names, printout)
        case ast.BinOp(left, operation, right):
            operands = _value(left, names, printout), _value(right, names, printout)
            return _OPERATORS[type(operation)](*operands)
        case ast.Call(ast.Name("abs"), [operand]):
            return abs(_value(operand, names, printout))
        case ast.Call(ast.Name(function), arguments):
            read = printout.after if function == "after" else printout.line
            return float(read(*map(ast.literal_eval, arguments)))
    raise AssertionError("parse lets nothing else through")


def weigh(
    condition: ast.expr, names: Mapping[str, float], printout: Printout, tolerance: float
) -> tuple[Deviation, list[float]]:
    """How far a condition is from holding, and the values of its sides.

    The tolerance is relative to the right-hand side, and applies to == alone.
    """
    assert isinstance(condition, ast.Compare)
    sides = [evaluate(side, names, printout) for side in (condition.left, *condition.comparators)]
    deviations = []
    for relation, (left, right) in zip(condition.ops, pairwise(sides), strict=True):
        if isinstance(relation, ast.Eq):
            scale = abs(right) or 1.0
            deviations.append(Deviation(abs(left - right) / scale, tolerance, bool(right)))
        else:
            excess = left - right if isinstance(relation, ast.LtE) else right - left
            deviations.append(Deviation(max(excess, 0.0), 0.0, relative=False))
    return max(deviations, key=lambda each: each.share), sides
