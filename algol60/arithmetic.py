"""What the language needs from an arithmetic. The machine that hosts it supplies one."""

from abc import ABC, abstractmethod
from typing import Any, TypeAlias

Real: TypeAlias = Any
"""A float, or an object of the arithmetic's own for a value that no float can hold.

Such an object supports unary minus, abs(), as_integer_ratio(), hash() and the six comparisons
with floats and its own kind, and is never zero. A float's -0.0 stands for zero.
"""


class Arithmetic(ABC):
    """Real arithmetic and the range of integers. Operations that fail raise Alarm."""

    name: str
    min_integer: int
    max_integer: int
    largest_exact_integer: int
    """Up to this size, from_integer(i) is float(i)."""
    maxreal: Real
    minreal: Real
    epsilon: Real
    significant_digits: int
    """How many decimal digits of a real are worth showing."""

    @abstractmethod
    def from_decimal(self, text: str) -> Real:
        """The real for ASCII text such as `-1.5e-7`, `.5` or `12`."""

    @abstractmethod
    def from_integer(self, value: int) -> Real: ...

    @abstractmethod
    def add(self, left: Real, right: Real) -> Real: ...

    @abstractmethod
    def subtract(self, left: Real, right: Real) -> Real: ...

    @abstractmethod
    def multiply(self, left: Real, right: Real) -> Real: ...

    @abstractmethod
    def divide(self, left: Real, right: Real) -> Real: ...

    @abstractmethod
    def power(self, base: Real, exponent: Real | int) -> Real:
        """As accurately as a standard function. The base is not 0, nor negative unless the
        exponent is an int.
        """

    @abstractmethod
    def sqrt(self, x: Real) -> Real:
        """The caller has checked that x is not negative."""

    @abstractmethod
    def ln(self, x: Real) -> Real:
        """The caller has checked that x is positive."""

    @abstractmethod
    def exp(self, x: Real) -> Real: ...

    @abstractmethod
    def sin(self, x: Real) -> Real: ...

    @abstractmethod
    def cos(self, x: Real) -> Real: ...

    @abstractmethod
    def arctan(self, x: Real) -> Real: ...

    @abstractmethod
    def show(self, x: Real, digits: int | None = None) -> str:
        """x as C's %g writes it, to `digits` significant digits or to significant_digits."""

    def inline(self, operation: str) -> str | None:
        """Python lines that do "add", "subtract", "multiply" or "divide" faster than a call.

        They set {result} from {left} and {right}, which are names or constants and differ from
        {result}. They may use the variables `raw` and `split`, call the method by its bare
        name, and let ZeroDivisionError escape. None means that the method is always called.
        """
        return None
