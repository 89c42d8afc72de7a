"""What standard procedures work on."""

from collections.abc import Callable, Container

from algol60.arithmetic import Arithmetic, Real
from algol60.diagnostics import Alarm
from algol60.runtime.actuals import Actual
from algol60.runtime.numbers import Numbers
from facom202.machine.printer import Printer
from facom202.machine.procedures.characters import Characters
from facom202.machine.reader import Reader
from facom202.machine.reader.numbers import INTEGER, REAL, NumberForm


class Devices:
    reader: Reader
    """Loaded once the program has been accepted."""

    def __init__(
        self, arithmetic: Arithmetic, printer: Printer, on_jump: Container[int], descending: bool
    ) -> None:
        self.arithmetic = arithmetic
        self.printer = printer
        self.on_jump = on_jump
        self.descending = descending
        """Whether READARRAY starts from the last element."""
        self.aside: Callable[[str], object] = len
        """Takes what a program writes to standard error. Unless it is replaced, that is lost."""
        self.observe: Callable[[Callable[[], float]], float] = lambda take: take()
        """Reads a clock. Nothing else that a program can see differs from run to run."""
        self.characters = Characters(lambda variable: self.reader.read_character(variable))
        self._checked = Numbers(arithmetic).checked

    def clock(self, take: Callable[[], float]) -> Real:
        return self.arithmetic.from_decimal(f"{self.observe(take):.6f}")

    def number(self, variable: str, text: str) -> Real | int:
        """What Characters has found. Whole numbers stay exact, for variables that are integers."""
        if text.lstrip("+-").isdigit() and abs(int(text)) <= self.arithmetic.max_integer:
            return int(text)
        try:
            return self.arithmetic.from_decimal(text)
        except Alarm as alarm:
            raise Alarm(f"reading {variable}: {text}: {alarm.message}") from None

    def next_integer(self, variable: str) -> int:
        return self.reader.read(variable, self._integer, INTEGER)

    def next_real(self, variable: str) -> Real:
        return self.reader.read(variable, self.arithmetic.from_decimal, REAL)

    def read_integer(self, variable: Actual) -> None:
        variable.locate()(self.reader.read(variable.text, self._integer, INTEGER))

    def read_real(self, variable: Actual, form: NumberForm = REAL) -> None:
        variable.locate()(self.reader.read(variable.text, self.arithmetic.from_decimal, form))

    def _integer(self, text: str) -> int:
        return self._checked(int(text))
