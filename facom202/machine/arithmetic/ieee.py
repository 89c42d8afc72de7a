"""Plain doubles, with the machine's integers and its alarms, for comparison with other systems."""

import math
import sys

from algol60.arithmetic import Arithmetic
from algol60.diagnostics import Alarm
from facom202.machine import word
from facom202.machine.arithmetic.digits import general_format

_OPERATORS = {"add": "+", "subtract": "-", "multiply": "*", "divide": "/"}


def _overflow() -> Alarm:
    return Alarm("real overflow: the value is beyond the largest double, about 1.8e308")


def _finite(x: float) -> float:
    if math.isinf(x):
        raise _overflow()
    return x


class Doubles(Arithmetic):
    name = "ieee"
    min_integer = word.MIN_INTEGER
    max_integer = word.MAX_INTEGER
    largest_exact_integer = 2**word.DOUBLE_PRECISION
    maxreal = sys.float_info.max
    minreal = sys.float_info.min
    epsilon = sys.float_info.epsilon
    significant_digits = 12

    def inline(self, operation: str) -> str:
        return (
            f"{{result}} = {{left}} {_OPERATORS[operation]} {{right}}\n"
            "if {result} > 1e308 or {result} < -1e308:\n"
            f"    {{result}} = {operation}({{left}}, {{right}})"
        )

    def from_decimal(self, text: str) -> float:
        return _finite(float(text))

    def from_integer(self, value: int) -> float:
        return float(value)

    def add(self, left: float, right: float) -> float:
        return _finite(left + right)

    def subtract(self, left: float, right: float) -> float:
        return _finite(left - right)

    def multiply(self, left: float, right: float) -> float:
        return _finite(left * right)

    def divide(self, left: float, right: float) -> float:
        if right == 0.0:
            raise Alarm("division by zero")
        return _finite(left / right)

    def power(self, base: float, exponent: float | int) -> float:
        try:
            return math.pow(base, exponent)
        except OverflowError:
            raise _overflow() from None

    def sqrt(self, x: float) -> float:
        return math.sqrt(x)

    def ln(self, x: float) -> float:
        return math.log(x)

    def exp(self, x: float) -> float:
        try:
            return math.exp(x)
        except OverflowError:
            raise _overflow() from None

    def sin(self, x: float) -> float:
        return math.sin(x)

    def cos(self, x: float) -> float:
        return math.cos(x)

    def arctan(self, x: float) -> float:
        return math.atan(x)

    def show(self, x: float, digits: int | None = None) -> str:
        return general_format(x, self.significant_digits if digits is None else digits)
