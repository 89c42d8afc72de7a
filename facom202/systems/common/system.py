"""What a system's module states, and short ways to declare its procedures."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, NoReturn

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm, Diagnostic
from algol60.environment import Parameter, StandardProcedure
from algol60.lexer import Spelling
from algol60.runtime.actuals import Actual
from algol60.runtime.arrays import Array
from algol60.runtime.numbers import Numbers
from algol60.runtime.values import Undefined
from algol60.source import Position, Source
from algol60.types import Type
from facom202.machine.procedures.devices import Devices
from facom202.machine.procedures.environment import Operators
from facom202.systems.common.clues import Clues


class System(NamedTuple):
    title: str
    precedence: int
    """Of the systems whose evidence fits, the lowest is tried first."""
    evidence: Callable[[Clues], bool]
    procedures: Callable[[Devices], list[StandardProcedure]]
    """Made afresh for each run, so they may hold its state. A name in small letters is also
    found in capitals. ISSP's and the Modified Report's remain, unless these hide them."""
    spelling: type[Spelling] = Spelling
    data: Callable[[Source], str] = lambda source: ""
    """What follows the program in its file, to be read before any other input."""
    keeps_last_blanks: bool = True
    operators: Operators | None = None
    """Where its operators differ from the Report's."""
    in_algol: tuple[Source, ...] = ()
    """Procedures that are best written in ALGOL. Each source has its procedure's name."""


def procedure(
    name: str, function: Callable[..., Any], *parameters: Type | Parameter, result: Type = Type.NONE
) -> StandardProcedure:
    return StandardProcedure(name, parameters, result, function)


def listing(name: str, function: Callable[[Any], None], *first: Type) -> StandardProcedure:
    """One with any number of items after the first parameters. It gets all in one tuple."""
    return StandardProcedure(name, first, Type.NONE, function, more=Parameter.ITEM)


def operation(
    symbol: str, function: Callable[[Any, Any], Any], left: Type, right: Type, result: Type
) -> StandardProcedure:
    """A system's own meaning of an operator: see Environment.operator."""
    return StandardProcedure(symbol, (left, right), result, function, pure=True)


def quotient_of_whole_numbers(numbers: Numbers) -> StandardProcedure:
    """A `÷` that takes reals too. What a system made of a fraction there is not known."""

    def whole(x: Real | int) -> int:
        numerator, denominator = x.as_integer_ratio()
        if denominator != 1:
            raise Alarm(f"'÷' divides whole numbers, not {numbers.arithmetic.show(x)}")
        return numbers.checked(numerator)

    return operation(
        "÷",
        lambda a, b: numbers.quotient(whole(a), whole(b)),
        Type.NUMBER,
        Type.NUMBER,
        Type.INTEGER,
    )


def refused(names: str, why: str) -> list[StandardProcedure]:
    """Procedures that the system had and we have not. A program that calls one is rejected."""

    def one(name: str) -> StandardProcedure:
        message = f"'{name}' {why}, and is not provided"

        def alarm(_: Sequence[Actual]) -> NoReturn:
            raise Alarm(message)

        return listing(name, alarm)._replace(result=Type.ANY, validate=lambda _: message)

    return [one(name) for name in names.split()]


def unprintable(name: str, item: Actual) -> Alarm:
    return Alarm(f"parameter mismatch: {name} has no layout for '{item.text}'")


def number_of(name: str, item: Actual) -> Real | int:
    value = item.evaluate()
    if value is None or isinstance(value, Array | bool | str):
        raise Alarm(f"parameter mismatch: {name} needs a number, and '{item.text}' is not one")
    return value


def element(array: Array, subscripts: Sequence[int]) -> Any:
    """Its value, even where an audit knows that it has been given none."""
    value = array.fetch(subscripts)
    return value.value if type(value) is Undefined else value


def bounds(name: str, array: Array, dimension: int) -> tuple[int, int]:
    if not 1 <= dimension <= len(array.bounds):
        raise Alarm(f"{name}: {array.declaration()} has no dimension {dimension}")
    return array.bounds[dimension - 1]


def unread_program(source: Source, start: int, end: int) -> Diagnostic:
    message = "the program has ended before this, so this is not compiled"
    return Diagnostic("warning", message, Position(source, start, end))


class RandomNumbers:
    """Reals in [0, 1) that every arithmetic holds exactly, and the same ones in every run."""

    _BITS = 32

    def __init__(self) -> None:
        from random import Random

        self._generator = Random(202)

    def next(self) -> float:
        return int(self._generator.random() * 2**self._BITS) / (1 << self._BITS)

    def seed(self, x: Any) -> None:
        self._generator.seed(str(x.as_integer_ratio()))
