"""Expressions worked out in Python's doubles, to plan a calculation and to check its answers.

The answers themselves always come from the ALGOL program. This is the second opinion.
"""

import math
import operator
from collections.abc import Callable, Sequence
from typing import NamedTuple

from facom202.equations.core.expressions import (
    FUNCTIONS,
    Binary,
    Choice,
    Expression,
    Function,
    Lookup,
    Negation,
    Number,
    PropertyResult,
    Rate,
    Sum,
    Variable,
)
from facom202.equations.core.special_functions import sum_of_ends

Values = dict[Variable | PropertyResult, float]


class Undefined(Exception):
    """An expression has no value. The text says what it asks for: "a division by zero"."""


def _root(power: float, exponent: float) -> float:
    """The x for which x^exponent is the power: the positive one, if there are two."""
    if power < 0 and exponent % 2 == 1:
        return -math.pow(-power, 1 / exponent)
    if power < 0:
        raise ValueError
    return math.pow(power, 1 / exponent)


def _acute(angle: float) -> float:
    """The angle, if an arc sine or an arc tangent can be that."""
    if abs(angle) > math.pi / 2:
        raise ValueError
    return angle


_RELATIONS: dict[str, Callable[[float, float], bool]] = {
    **{"==": operator.eq, "!=": operator.ne, "<": operator.lt},
    **{"<=": operator.le, ">": operator.gt, ">=": operator.ge},
}
_OPERATIONS: dict[str, Callable[..., float]] = {
    **FUNCTIONS,
    "^": math.pow,
    "root": _root,
    "acute": _acute,
    "ends": sum_of_ends,
    "&": lambda left, right: float(bool(left and right)),
    "|": lambda left, right: float(bool(left or right)),
    # The comparisons that ode_form.py watches: an event function's number, and left less right.
    "side": lambda _, gap: gap,
    "meeting": lambda _, gap: gap,
}
_STEPPED = frozenset(("sign", "int", "floor", "ceil", "mod", "&", "|"))
_LONG_SUM = 8


class Measure(NamedTuple):
    """A value, with what is needed to judge a residual that is made from it."""

    value: float
    terms: float
    """What the value would be if nothing in it cancelled."""
    error: float
    """How far the rounding of its variables can move it."""


_Measure = tuple[float, float, float]


class Evaluator:
    """Works out expressions at one point. A variable that has no value there raises KeyError."""

    def __init__(self, values: Values, rounding: float = 0.0, lean: int = 0) -> None:
        """`lean` is the side to which a comparison falls when it is a tie within rounding."""
        self._values = values
        self._rounding = rounding
        self._lean = lean
        self._long_sums: dict[int, tuple[Sum, _Measure]] = {}
        self.divided_by_noise = False
        """Set when a divisor is no more than its own rounding error."""

    def value(self, expression: Expression) -> float:
        return self.measure(expression).value

    def value_if_any(self, expression: Expression) -> float | None:
        """The value, if it has one and all its variables have."""
        try:
            return self.value(expression)
        except (KeyError, Undefined):
            return None

    def measure(self, expression: Expression) -> Measure:
        """The value, the size of its terms and its rounding error. Raises Undefined."""
        found = Measure(*self._measure(expression))
        if not math.isfinite(found.value):
            raise Undefined("a number beyond 1e308")
        return found

    def _measure(self, node: Expression) -> _Measure:
        if type(node) is Variable:
            value = self._values[node]
        elif type(node) is Number:
            value = node.value
        elif type(node) is Binary:
            return self._binary(node)
        elif type(node) is Sum:
            return self._sum(node)
        elif type(node) is Negation:
            value, terms, error = self._measure(node.operand)
            return -value, terms, error
        elif type(node) is Function:
            return self._function(node.name, _OPERATIONS[node.name], node.arguments)
        elif type(node) is Choice:
            return self._choice(node)
        elif type(node) is Lookup:
            return self._lookup(node)
        elif type(node) is Rate:
            raise Undefined("a DERIV, outside an integration")
        else:
            assert type(node) is PropertyResult
            if node not in self._values:
                at = [self.value(each) for each in node.call.arguments]
                if unit := {"PHYTSAT": "MPa", "PHYPSAT": "°C"}.get(node.call.procedure):
                    state = f"a vapour fraction of {at[1]:g} at {at[0]:g} {unit}"
                    raise Undefined(f"{state}, and no such state was found")
                raise Undefined(f"{_written(node.call.procedure, at)}, and there is no such state")
            value = self._values[node]
        return value, abs(value), abs(value) * self._rounding

    def _sum(self, node: Sum) -> _Measure:
        """Measure a sum. A long one is remembered, since each of its derivatives repeats it."""
        if id(node) in self._long_sums:
            return self._long_sums[id(node)][1]
        value = terms = error = 0.0
        for term in node.terms:
            each = self._measure(term)
            value, terms, error = value + each[0], terms + each[1], error + each[2]
        if len(node.terms) > _LONG_SUM:
            self._long_sums[id(node)] = node, (value, terms, error)
        return value, terms, error

    def _binary(self, node: Binary) -> _Measure:
        """Measure an operation or a comparison."""
        sign = node.operator
        if sign in _OPERATIONS:
            return self._function(sign, _OPERATIONS[sign], (node.left, node.right))
        a, a_terms, a_error = self._measure(node.left)
        b, b_terms, b_error = self._measure(node.right)
        if sign == "*":
            terms = max(a_terms * abs(b), abs(a) * b_terms)
            return a * b, terms, a_error * (abs(b) + b_error) + abs(a) * b_error
        if sign == "/":
            if b == 0:
                raise Undefined("a division by zero")
            self.divided_by_noise |= abs(b) <= b_error
            # Beside a pole rounding could explain any residual, so it is no excuse there.
            error = (a_error + abs(a / b) * b_error) / abs(b) if b_error < abs(b) / 10 else 0.0
            return a / b, a_terms / abs(b), error
        if self._lean and abs(a - b) <= a_error + b_error:
            a, b = self._lean, 0
        holds = float(_RELATIONS[sign](a, b))
        return holds, holds, 0.0

    def _choice(self, node: Choice) -> _Measure:
        for condition, value in node.cases:
            if self._measure(condition)[0]:
                return self._measure(value)
        if node.default is None:
            raise Undefined("a WHEN that is true, or a line without one")
        return self._measure(node.default)

    def _lookup(self, node: Lookup) -> _Measure:
        """Measure a reading of a table."""
        axes = [[self._values[point] for point in axis] for axis in node.table.axes]
        entries = [self._values[entry] for entry in node.table.values]

        def read(x: float, y: float | None = None) -> float:
            if y is None:
                return _interpolate(x, axes[0], entries)
            width = len(axes[1])
            rows = [entries[start : start + width] for start in range(0, len(entries), width)]
            return _interpolate(x, axes[0], [_interpolate(y, axes[1], row) for row in rows])

        value, terms, error = self._function(node.table.name, read, node.arguments)
        return value, terms, error + max(map(abs, entries)) * self._rounding

    def _function(
        self, name: str, function: Callable[..., float], arguments: Sequence[Expression]
    ) -> _Measure:
        """Measure a function of the arguments. `name` is for messages and special cases."""
        measures = [self._measure(each) for each in arguments]
        at = [each[0] for each in measures]
        try:
            value = function(*at)
        except OverflowError:
            raise Undefined(f"{_written(name, at)}, which is beyond 1e308") from None
        except (ValueError, ZeroDivisionError):
            raise Undefined(_written(name, at)) from None
        if name in ("abs", "min", "max", "side", "meeting"):
            return value, *max(each[1:] for each in measures if abs(each[0]) == abs(value))
        terms = abs(value)
        if name == "^" and at[0] and at[1] >= 1:
            terms *= measures[0][1] / abs(at[0])
        if name in _STEPPED or not self._rounding:
            return value, terms, measures[0][2] if name == "mod" else 0.0
        moves = _rounding_effect(name, function, measures, value)
        return value, terms, moves + abs(value) * self._rounding


def _rounding_effect(
    name: str, function: Callable[..., float], arguments: Sequence[_Measure], value: float
) -> float:
    """How far the errors of a function's arguments can move its value.

    It is 0 where they could move it anywhere, since rounding must not excuse every residual.
    """
    at = [each[0] for each in arguments]
    moves = sum(_movement(function, at, index, each[2]) for index, each in enumerate(arguments))
    near_pole = (name == "^" and at[1] < 0) or (name == "tan" and abs(value) > 1)
    lost_phase = name in ("sin", "cos", "tan") and arguments[0][2] > 1e-3
    return 0.0 if lost_phase or (near_pole and moves > abs(value) / 10) else moves


def _movement(function: Callable[..., float], at: list[float], index: int, error: float) -> float:
    """The most that a function changes when one argument moves either way by its error."""
    most, value = 0.0, function(*at)
    for shift in error, -error:
        try:
            most = max(
                most, abs(function(*at[:index], at[index] + shift, *at[index + 1 :]) - value)
            )
        except (ValueError, ArithmeticError):
            continue
    return most


def _interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    rising = xs[-1] > xs[0]
    low = sum((x >= point) == rising for point in xs[1:-1])
    return ys[low] + (ys[low + 1] - ys[low]) * (x - xs[low]) / (xs[low + 1] - xs[low])


def _written(name: str, arguments: Sequence[float]) -> str:
    """What a function was asked for, in the words of a message."""
    if name == "^":
        return f"({arguments[0]:.6g})^{arguments[1]:.6g}"
    if name == "ends":
        a, b, mean = arguments
        return f"a logarithmic mean of {mean:.6g} from the ends {a:.6g} and {b:.6g}"
    if name == "acute":
        return f"an angle of {arguments[0]:.6g}, which is beyond a right angle"
    if name == "root" and arguments[1] == 2:
        return f"the square root of {arguments[0]:.6g}"
    if name == "root":
        return f"a number whose power {arguments[1]:.6g} is {arguments[0]:.6g}"
    return f"{name.upper()}({', '.join(f'{each:.6g}' for each in arguments)})"
