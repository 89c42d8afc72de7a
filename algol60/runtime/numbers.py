"""Integer arithmetic, powers, and whatever depends on a type that only the run knows."""

import operator
from collections.abc import Callable, Iterable
from itertools import repeat
from math import floor
from typing import Any

from algol60.arithmetic import Arithmetic, Real
from algol60.diagnostics import Alarm
from algol60.runtime.values import IntegerOrLabel, Undefined, show, type_of
from algol60.types import Type

MULTIPLIED_POWERS = 32
"""Up to this exponent, a power is the Report's repeated product. Above, it is rounded once."""

DIVISION_BY_ZERO = "division by zero"

_ON_INTEGERS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "×": operator.mul,
}
_RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "<": operator.lt,
    "≤": operator.le,
    "=": operator.eq,
    "≥": operator.ge,
    ">": operator.gt,
    "≠": operator.ne,
}


def steps(start: int, step: int, limit: int) -> Iterable[int]:
    """A for list whose step is not positive. With a step of 0 it is never exhausted."""
    return range(start, limit - 1, step) if step else repeat(start)


class Numbers:
    def __init__(self, arithmetic: Arithmetic) -> None:
        self.arithmetic = arithmetic
        self._least, self._greatest = arithmetic.min_integer, arithmetic.max_integer
        self._on_reals = {"+": arithmetic.add, "-": arithmetic.subtract, "×": arithmetic.multiply}

    def checked(self, value: int) -> int:
        if self._least <= value <= self._greatest:
            return value
        raise self._overflow(str(value) if value.bit_length() < 100 else "the result")

    def _overflow(self, result: str, hint: str = "") -> Alarm:
        span = f"{self._least} to {self._greatest}"
        return Alarm(f"integer overflow: {result} is outside {span}{hint}")

    def quotient(self, dividend: int, divisor: int) -> int:
        size = abs(dividend) // abs(divisor)
        return self.checked(size if (dividend < 0) == (divisor < 0) else -size)

    def entier(self, x: Real | int) -> int:
        if type(x) is float:
            return self.checked(floor(x))
        numerator, denominator = x.as_integer_ratio()
        return self.checked(numerator // denominator)

    def rounded(self, x: Real) -> int:
        """entier(x + 0.5) with an exact sum. A rounded one would change large odd numbers."""
        if type(x) is float:
            whole = floor(x)
            return self.checked(whole + (x - whole >= 0.5))
        numerator, denominator = x.as_integer_ratio()
        return self.checked((2 * numerator + denominator) // (2 * denominator))

    def power(self, base: Real | int, exponent: Real | int) -> Real | int:
        """The table of section 3.3.4.3."""
        if base == 0 and exponent <= 0:
            raise self._undefined_power(base, exponent, "0 has only powers above 0")
        if type(exponent) is not int:
            if base < 0:
                why = "the exponent is a real, and a negative number has only integer powers"
                raise self._undefined_power(base, exponent, why)
            return self.arithmetic.power(self.to_real(base), exponent) if base != 0 else 0.0
        if type(base) is int and exponent >= 0:
            if abs(base) <= 1 or exponent <= self._greatest.bit_length():
                result = base**exponent
                if self._least <= result <= self._greatest:
                    return result
            raise self._overflow(f"{base} ↑ {exponent}", "; a real base gives a real power")
        return self._real_power(self.to_real(base), exponent)

    def _real_power(self, base: Real, exponent: int) -> Real:
        if base == 0:
            return 0.0
        # The product for a negative exponent could leave the range where its reciprocal does not.
        is_moderate = 1e-9 < base < 1e9 or -1e9 < base < -1e-9
        if abs(exponent) > MULTIPLIED_POWERS or (exponent < 0 and not is_moderate):
            return self.arithmetic.power(base, exponent)
        product = 1.0
        for _ in range(abs(exponent)):
            product = self.arithmetic.multiply(product, base)
        return product if exponent >= 0 else self.arithmetic.divide(1.0, product)

    def _undefined_power(self, base: Real | int, exponent: Real | int, why: str) -> Alarm:
        left, right = (show(each, self.arithmetic) for each in (base, exponent))
        left, right = (f"({text})" if text[0] == "-" else text for text in (left, right))
        return Alarm(f"{left} ↑ {right} is undefined: {why}")

    # Operands that may be integer or real

    def operate(self, symbol: str, left: Real | int, right: Real | int) -> Real | int | bool:
        if type(left) is int and type(right) is int:
            if symbol in _RELATIONS:
                return _RELATIONS[symbol](left, right)
            if symbol == "÷":
                return self.quotient(left, right)
            return self.checked(_ON_INTEGERS[symbol](left, right))
        if symbol == "÷":
            raise Alarm("'÷' divides integers, and an operand here turned out to be real")
        function = _RELATIONS.get(symbol) or self._on_reals[symbol]
        return function(self.to_real(left), self.to_real(right))

    def negate(self, value: Real | int) -> Real | int:
        return self.checked(-value) if type(value) is int else -value

    # Transfers from a value of any type

    def to_real(self, value: Any) -> Real:
        if type(value) is float:
            return value
        if type(value) is int:
            return self.arithmetic.from_integer(value)
        return self._transfer(value, Type.REAL, self.to_real)

    def to_integer(self, value: Any) -> Any:
        if type(value) is int:
            return value
        if type_of(value) is Type.REAL:
            return self.rounded(value)
        return self._transfer(value, Type.INTEGER, self.to_integer)

    def to_number(self, value: Any) -> Real | int:
        if type(value) is int or type_of(value) is Type.REAL:
            return value
        return self._transfer(value, Type.NUMBER, self.to_number)

    def to_boolean(self, value: Any) -> Any:
        return self._transfer(value, Type.BOOLEAN, self.to_boolean)

    def to_string(self, value: Any) -> Any:
        return self._transfer(value, Type.STRING, self.to_string)

    def to_label(self, value: Any) -> Any:
        if type(value) is IntegerOrLabel:
            return value.label
        return self._transfer(value, Type.LABEL, self.to_label)

    def transfer(self, wanted: Type) -> Callable[[Any], Any]:
        function: Callable[[Any], Any] = getattr(self, f"to_{wanted.name.lower()}")
        return function

    @staticmethod
    def _transfer(value: Any, wanted: Type, again: Callable[[Any], Any]) -> Any:
        if type(value) is IntegerOrLabel:
            return again(value.integer)
        if type(value) is Undefined:
            return value if value.value is None else Undefined(again(value.value), value.loop)
        given = type_of(value)
        if given is wanted:
            return value
        raise Alarm(f"parameter mismatch: {wanted.value} is needed, but {given.value} is given")
