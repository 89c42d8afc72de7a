"""How ALGOL's values look in Python.

An integer is an int, a Boolean a bool, a string a str, and a real whatever the arithmetic makes
it. A label is a tuple: (the activation of its procedure, its region, its segment). None is the
label of a switch element that does not exist, and a jump to it does nothing.
"""

from typing import Any, NamedTuple, TypeAlias

from algol60.arithmetic import Arithmetic
from algol60.source import Position
from algol60.types import Type

Label: TypeAlias = tuple[object, int, int]

INITIAL = {Type.INTEGER: 0, Type.REAL: 0.0, Type.BOOLEAN: False}
"""What a variable holds before it is assigned."""


class Jump(Exception):
    """Jump(label) leaves procedures and blocks until the label's region catches it."""


class Stop(Exception):
    """Ends the program as if it had reached its last `end`."""


class NoValue:
    """The class itself is the result of calling a procedure that has no type."""


class IntegerOrLabel(NamedTuple):
    integer: int
    label: Label


class Undefined:
    """In an audited run, wraps the value of a variable that the Report gives none."""

    def __init__(
        self, value: Any, loop: Position | None = None, function: str | None = None
    ) -> None:
        self.value = value
        self.loop = loop
        """The for statement that left it so. None if it was never assigned."""
        self.function = function
        """The name of the procedure, if this is its value."""


def replacing(old: Any, new: Any) -> Any:
    """What to store: an Undefined without a value spoils the old value instead of replacing it."""
    if type(new) is Undefined and new.value is None:
        return Undefined(old.value if type(old) is Undefined else old, new.loop)
    return new


_TYPES: dict[type, Type] = {
    int: Type.INTEGER,
    IntegerOrLabel: Type.INTEGER,
    bool: Type.BOOLEAN,
    str: Type.STRING,
    tuple: Type.LABEL,
    type(None): Type.LABEL,
    type: Type.NONE,  # NoValue
    Undefined: Type.NONE,
}


def type_of(value: Any) -> Type:
    return _TYPES.get(type(value), Type.REAL)


def show(value: Any, arithmetic: Arithmetic) -> str:
    if type(value) is Undefined:
        value = value.value
    match type_of(value):
        case Type.REAL:
            return arithmetic.show(value)
        case Type.BOOLEAN:
            return "true" if value else "false"
        case Type.STRING:
            return f"'{value}'"
    return str(value)
