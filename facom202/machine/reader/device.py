"""What the standard procedures ask of an input device."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import TypeVar

from algol60.diagnostics import Alarm, Diagnostic
from facom202.machine.cards.layout import CardFault
from facom202.machine.reader.numbers import INTEGER, REAL, NumberForm

T = TypeVar("T")


class OutOfData(Alarm):
    """The input has ended. Some systems give a code for that instead of stopping."""


class Reader(ABC):
    """Bad or missing data raises Alarm, with a message that names the place and `variable`.

    `convert` is given plain ASCII such as `-12` or `1.5e-7`, and may raise Alarm itself.
    """

    cards_read = 0

    def read_integer(self, variable: str, convert: Callable[[str], int]) -> int:
        return self.read(variable, convert, INTEGER)

    def read_real(self, variable: str, convert: Callable[[str], T]) -> T:
        return self.read(variable, convert, REAL)

    def read(self, variable: str, convert: Callable[[str], T], wanted: NumberForm) -> T:
        number, start, end = self._next_number(variable, wanted)
        try:
            return convert(number)
        except Alarm as alarm:
            raise self._alarm(variable, CardFault(start, end, alarm.message)) from None

    @abstractmethod
    def read_character(self, variable: str) -> str:
        """A line or card ends with "\\n". A number takes the character after it along."""

    @abstractmethod
    def finish(self, finished: bool = True) -> list[Diagnostic]:
        """The warnings. Unread data is one only if the program ran to its end."""

    @abstractmethod
    def _next_number(self, variable: str, wanted: NumberForm) -> tuple[str, int, int]:
        """The number in ASCII, and where it starts and ends, as _alarm counts places."""

    @abstractmethod
    def _alarm(self, variable: str, fault: CardFault) -> Alarm: ...
