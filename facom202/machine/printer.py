"""The printer. Its layouts are assumed: see entries 18 to 20 of docs/fidelity.md."""

from collections.abc import Callable

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm
from facom202.machine.arithmetic import decimal_digits

PRINTED_DIGITS = 1_000
"""The most digits that printreal and printinteger can be asked for."""

_BLANKS_AT_ONCE = 10_000


class Printer:
    """Passes text on at once, but for blanks, which wait in case the line ends after them."""

    def __init__(self, paper: Callable[[str], object]) -> None:
        self._paper = paper
        self._blanks = 0
        self._blanks_are_prompt = False
        self._line_is_open = False
        self.keeps_last_blanks = False
        """Whether the blanks at the end of an unfinished last line are printed."""
        self.characters = 0
        self.lines = 0

    def write(self, text: str, may_be_prompt: bool = False) -> None:
        if not text:
            return
        self._line_is_open = text[-1] != "\n"
        self._blanks_are_prompt = may_be_prompt
        visible = text.rstrip(" ")
        if visible:
            self._print_after_blanks(visible)
        self._blanks += len(text) - len(visible)

    def _print_after_blanks(self, text: str) -> None:
        while self._blanks > _BLANKS_AT_ONCE:
            self._blanks -= _BLANKS_AT_ONCE
            self._print(" " * _BLANKS_AT_ONCE)
        waiting, self._blanks = self._blanks, 0
        self._print(" " * waiting + text)

    def _print(self, text: str) -> None:
        line_ends = text.count("\n")
        self.lines += line_ends
        self.characters += len(text) - line_ends
        self._paper(text)

    def real(self, digits: int, x: Real) -> None:
        _check_digits("printreal", digits, 1)
        negative, figures, exponent = decimal_digits(x, digits)
        point = "." if digits > 1 else ""
        self.write(f"{'-' if negative else ' '}{figures[0]}{point}{figures[1:]}E{exponent:+03}  ")

    def integer(self, digits: int, value: int) -> None:
        _check_digits("printinteger", digits, 0)
        self.write(f"{value:{digits + 1}}  ")

    def end_line(self) -> None:
        self._blanks = 0
        self._line_is_open = False
        self._print("\n")

    def show_prompt(self, someone_types: bool) -> None:
        """Before waiting for input. Once shown, blanks can no longer be dropped by crlf."""
        if self._blanks and (someone_types or self._blanks_are_prompt):
            self._print_after_blanks("")

    def finish(self) -> None:
        if self.keeps_last_blanks and self._blanks:
            self._print_after_blanks("")
        if self._line_is_open:
            self.end_line()


def _check_digits(procedure: str, digits: int, least: int) -> None:
    if not least <= digits <= PRINTED_DIGITS:
        raise Alarm(
            f"{procedure} prints {least} to {PRINTED_DIGITS:,} digits, not {digits}; "
            "the number of digits is its first parameter"
        )
