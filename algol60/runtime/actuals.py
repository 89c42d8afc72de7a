"""Actual parameters that say what they are.

They go to formals without a specification, to calls of formal procedures, and to standard
procedures that take variables or items. Any use that does not fit the actual is an alarm.
"""

from collections.abc import Callable, Sequence, Sized
from typing import Any, NoReturn, TypeAlias

from algol60.diagnostics import Alarm, counted
from algol60.runtime.arrays import Array
from algol60.runtime.values import IntegerOrLabel, Label, NoValue, Undefined, type_of
from algol60.types import Type

Setter: TypeAlias = Callable[[Any], None]
Locator: TypeAlias = Callable[[], Setter]
"""Evaluates a variable's subscripts. That comes before the value to assign is evaluated."""


class Actual:
    description: str
    text: str
    """As it is written in the call, on one line. A long expression is cut short."""
    is_call = False
    """Whether evaluating it calls a procedure that may have no type."""

    def _is_not(self, wanted: str) -> NoReturn:
        raise Alarm(
            f"parameter mismatch: {wanted} is needed, but the actual parameter "
            f"'{self.text}' is {self.description}"
        )

    def get(self) -> Any:
        self._is_not("a value")

    def evaluate(self) -> Any:
        """For standard procedures: an int, a real, a bool, a str or an Array.

        None means that a procedure without a type has been called.
        """
        value = self.get()
        if value is NoValue:
            return None
        if type(value) is IntegerOrLabel:
            return value.integer
        if type(value) is Undefined:
            return value.value
        if type_of(value) is Type.LABEL:
            raise Alarm(
                "parameter mismatch: a value is needed, but the actual parameter "
                f"'{self.text}' is a label"
            )
        return value

    def locate(self) -> Setter:
        self._is_not("a variable")

    def array(self) -> Array:
        self._is_not("an array")

    def switch(self) -> Callable[[int], Label | None]:
        self._is_not("a switch")

    def element(self, subscripts: Sequence[int]) -> Any:
        self._is_not("an array or a switch")

    def store(self, subscripts: Sequence[int], value: Any) -> None:
        self._is_not("an array")

    def call(self, actuals: Sequence["Actual"]) -> Any:
        self._is_not("a procedure")


class ValueActual(Actual):
    description = "an expression"

    def __init__(self, text: str, get: Callable[[], Any]) -> None:
        self.text = text
        self.get = get  # type: ignore[method-assign]


class CallActual(Actual):
    """A procedure statement among the items of a standard procedure."""

    description = "a procedure statement"
    is_call = True

    def __init__(self, text: str, perform: Callable[[], object]) -> None:
        self.text = text
        self._perform = perform

    def evaluate(self) -> None:
        self._perform()


class VariableActual(Actual):
    description = "a variable"

    def __init__(self, text: str, get: Callable[[], Any], locate: Locator) -> None:
        self.text = text
        self.get = get  # type: ignore[method-assign]
        self.locate = locate  # type: ignore[method-assign]


class ArrayActual(Actual):
    description = "an array"

    def __init__(self, text: str, array: Array, transfer: Callable[[Any], Any]) -> None:
        self.text = text
        self._array = array
        self._transfer = transfer

    def evaluate(self) -> Array:
        return self._array

    def array(self) -> Array:
        return self._array

    def element(self, subscripts: Sequence[int]) -> Any:
        return self._array.fetch(subscripts)

    def store(self, subscripts: Sequence[int], value: Any) -> None:
        self._array.store(subscripts, self._transfer(value))


class SwitchActual(Actual):
    description = "a switch"

    def __init__(self, text: str, switch: Callable[[int], Label | None]) -> None:
        self.text = text
        self._switch = switch

    def switch(self) -> Callable[[int], Label | None]:
        return self._switch

    def element(self, subscripts: Sequence[int]) -> Label | None:
        if len(subscripts) != 1:
            self._is_not("an array")
        return self._switch(subscripts[0])


class ProcedureActual(Actual):
    description = "a procedure"
    is_call = True

    def __init__(self, text: str, entry: Callable[[Sequence[Actual]], Any]) -> None:
        self.text = text
        self.call = entry  # type: ignore[method-assign, assignment]

    def get(self) -> Any:
        return self.call(())


def miscounted(name: str, wanted: int, or_more: bool, actuals: Sized) -> Alarm:
    takes = "at least " * or_more + counted(wanted, "parameter")
    return Alarm(
        f"parameter mismatch: '{name}' takes {takes}, but is given {len(actuals) or 'none'}"
    )


def not_assignable(formal: str, text: str) -> str:
    return (
        f"parameter mismatch: '{formal}' is assigned to, but its actual parameter "
        f"'{text}' is not a variable"
    )


def not_a_variable(formal: str, text: str) -> Locator:
    def locate() -> NoReturn:
        raise Alarm(not_assignable(formal, text))

    return locate
