"""What standard procedures work on."""

from collections.abc import Container

from algol60.arithmetic import Arithmetic, Real
from algol60.runtime.actuals import Actual
from algol60.runtime.numbers import Numbers
from facom202.printer import Printer
from facom202.reader import Reader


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
        self._checked = Numbers(arithmetic).checked

    def next_integer(self, variable: str) -> int:
        return self.reader.read_integer(variable, lambda text: self._checked(int(text)))

    def next_real(self, variable: str) -> Real:
        return self.reader.read_real(variable, self.arithmetic.from_decimal)

    def read_integer(self, variable: Actual) -> None:
        variable.locate()(self.next_integer(variable.text))

    def read_real(self, variable: Actual) -> None:
        variable.locate()(self.next_real(variable.text))
