"""Looking inside a run: the observer, the audit and the counts."""

from collections.abc import Sequence
from typing import Any

from algol60.diagnostics import Diagnostic
from algol60.runtime.arrays import Array
from algol60.runtime.values import Undefined, type_of
from algol60.source import Position
from algol60.types import Type

COUNTED = (
    "integer add/subtract",
    "integer multiply",
    "integer divide",
    "real add/subtract",
    "real multiply",
    "real divide",
    "powers",
    "conversions",
    "comparisons",
    "Boolean operations",
    "subscripts",
    "assignments",
    "jumps",
    "procedure calls",
    "name evaluations",
    "standard functions",
)


class Observer:
    """Is told of each step of a run, in the run's own thread. Override what you need."""

    def statement(self, position: Position) -> None:
        """A statement is about to be executed."""

    def stored(self, position: Position, name: str, value: Any) -> None:
        """A variable has been assigned an int, a bool or a real."""

    def variables(self) -> list[tuple[str, str]]:
        """For use within `statement`: each variable in scope and its value, the innermost first.

        Both are text, as after an alarm: `("x", "0.5")`, or `("a[1:2]", "(0.5, 3)")`.
        """
        from algol60.runtime.postmortem import variables_now

        return variables_now()


class Watch:
    """What generated code reports to, when it was generated to be watched."""

    def __init__(self, observer: Observer | None, audit: bool, count: bool) -> None:
        self.observer = observer
        self.audit = audit
        self.count = count
        self.counts = dict.fromkeys(COUNTED, 0)
        self.findings: dict[Position, Diagnostic] = {}

    @property
    def is_on(self) -> bool:
        return self.observer is not None or self.audit or self.count

    def stored(self, position: Position, name: str, value: Any) -> None:
        if self.observer and type(value) is not Undefined:
            self.observer.stored(position, name, value)

    def stored_element(self, position: Position, array: Array, subscripts: Sequence[int]) -> None:
        self.stored(position, array.element_name(subscripts), array.fetch(subscripts))

    def filled(self, position: Position, array: Array) -> None:
        for subscripts in array.subscripts():
            self.stored_element(position, array, subscripts)

    def count_transfer(self, value: Any, wanted: Type) -> None:
        """For a value whose type only the run knows."""
        self.counts["conversions"] += {type_of(value), wanted} == {Type.INTEGER, Type.REAL}

    def audited(self, value: Any, position: Position) -> Any:
        """The plain value of what was read at this position."""
        if type(value) is not Undefined:
            return value
        if position not in self.findings:
            self.findings[position] = _finding(value, position)
        return value.value


def _finding(value: Undefined, position: Position) -> Diagnostic:
    name = position.quotation
    if value.loop:
        return Diagnostic(
            "warning",
            f"audit: '{name}' is read after a for list for it was exhausted; the Report leaves "
            "its value undefined (4.6.5), and the last one assigned was used",
            position,
            (Diagnostic("note", "the for statement is here", value.loop),),
        )
    used = "false" if value.value is False else "0"
    cause = f"'{name}' is read before it is assigned"
    if value.function:
        cause = f"'{value.function}' ends without being given a value"
    return Diagnostic(
        "warning",
        f"audit: {cause}; the Report leaves its value undefined, and {used} was used",
        position,
    )
