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

    def write(self, text: str, may_be_prompt: bool = False) -> None:
        if visible := text.rstrip(" "):
            self._print(visible, len(text) - len(visible), may_be_prompt)
        elif text:
            self._blanks += len(text)
            self._line_is_open, self._blanks_are_prompt = True, may_be_prompt

    def _print(self, text: str, blanks_after: int, are_prompt: bool = False) -> None:
        """Print the blanks that are waiting and the text, and leave more blanks waiting."""
        while self._blanks > _BLANKS_AT_ONCE:
            self._blanks -= _BLANKS_AT_ONCE
            self._paper(" " * _BLANKS_AT_ONCE)
        self._line_is_open = blanks_after > 0 or text[-1:] != "\n"
        self._blanks_are_prompt = are_prompt
        waiting, self._blanks = self._blanks, 0
        self._paper(" " * waiting + text)
        self._blanks = blanks_after

    def real(self, digits: int, x: Real) -> None:
        if not 1 <= digits <= PRINTED_DIGITS:
            raise _wrong_digits("printreal", digits, 1)
        if type(x) is float:  # Nearly all are, and Python has this very layout for them.
            self._print("% .*E" % (digits - 1, x + 0.0), 2)  # noqa: UP031 (twice as fast)
            return
        negative, figures, exponent = decimal_digits(x, digits)
        point = "." if digits > 1 else ""
        self._print(f"{'-' if negative else ' '}{figures[0]}{point}{figures[1:]}E{exponent:+03}", 2)

    def integer(self, digits: int, value: int) -> None:
        if not 0 <= digits <= PRINTED_DIGITS:
            raise _wrong_digits("printinteger", digits, 0)
        self._print(str(value).rjust(digits + 1), 2)

    def end_line(self) -> None:
        self._blanks = 0
        self._line_is_open = False
        self._paper("\n")

    def show_prompt(self, someone_types: bool) -> None:
        """Before waiting for input. Once shown, blanks can no longer be dropped by crlf."""
        if self._blanks and (someone_types or self._blanks_are_prompt):
            self._print("", 0)

    def finish(self) -> None:
        if self.keeps_last_blanks and self._blanks:
            self._print("", 0)
        if self._line_is_open:
            self.end_line()


def _wrong_digits(procedure: str, digits: int, least: int) -> Alarm:
    return Alarm(
        f"{procedure} prints {least} to {PRINTED_DIGITS:,} digits, not {digits}; "
        "the number of digits is its first parameter"
    )
