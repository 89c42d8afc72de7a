"""Input as a row of characters, for the systems that find their numbers in it by their own rules.

Data that follows the program in its own file comes first, and then the reader's.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from algol60.diagnostics import Alarm
from algol60.limits import LITERAL_EXPONENT, LITERAL_LENGTH
from facom202.machine.reader.device import OutOfData

_BEGUN = r"[-+]?[0-9]*(?:\.[0-9]*)?(?:⏨[-+]?[0-9]*)?"
_WHOLE = r"([-+]?)([0-9]+\.?[0-9]*|\.[0-9]+|(?=⏨[-+]?[0-9]))(?:⏨([-+]?[0-9]+))?"


class NumberStyle(NamedTuple):
    tens: str
    """The characters that stand for ⏨. A letter among them cannot start a number."""
    blanks_after: str = ""
    """The characters of a number after which `blanks` mean nothing."""
    blanks: str = " \t\n"
    remark: tuple[str, str] | None = None
    """The two characters that open a remark, and the two that close it. It holds no data."""


class Characters:
    def __init__(self, from_reader: Callable[[str], str]) -> None:
        self._from_reader = from_reader
        self._ahead: list[str] = []  # the next character is the last
        self._has_own_data = False

    def put_first(self, data: str) -> None:
        if data.strip():
            self._has_own_data = True
            self._ahead += reversed(data.removesuffix("\n") + "\n")

    def next(self, variable: str) -> str:
        """Raises OutOfData. `variable` is for messages."""
        if self._ahead:
            return self._ahead.pop()
        try:
            return self._from_reader(variable)
        except OutOfData as end:
            if self._has_own_data and not end.notes:
                cause = "the data after the program has run out"
                advice = "give more with --tape, or on standard input"
                raise OutOfData(f"reading {variable}: {cause}; {advice}") from None
            raise

    def next_or_none(self, variable: str) -> str | None:
        try:
            return self.next(variable)
        except OutOfData:
            return None

    def skip_blanks(self, variable: str) -> None:
        while (character := self.next_or_none(variable)) is not None:
            if not character.isspace():
                self._ahead.append(character)
                return

    def next_number(self, variable: str, style: NumberStyle) -> str:
        """As `number_here`, but whatever is not a number is passed over."""
        passed = ""
        while True:
            character = self.next(variable)
            passed = passed[-1:] + character
            if style.remark and passed == style.remark[0]:
                passed = ""
                while passed != style.remark[1]:
                    passed = passed[-1:] + self.next(variable)
            if character in "0123456789+-−." or character in style.tens:
                self._ahead.append(character)
                if number := self.number_here(variable, style):
                    return number
                self._ahead.pop()

    def number_here(self, variable: str, style: NumberStyle) -> str | None:
        """The longest number that starts here, in ASCII. If there is none, nothing is taken."""
        taken: list[str] = []
        places: list[int] = []  # in `taken`, of each character of `text`
        text, begun = "", re.compile(_BEGUN)
        while (character := self.next_or_none(variable)) is not None:
            if "0" <= character <= "9" and len(text) < LITERAL_LENGTH:  # most are, and always fit
                taken.append(character)
                text += character
                places.append(len(taken))
                continue
            if text and text[-1] in style.blanks_after and character in style.blanks:
                if not taken[-1].isspace():
                    taken.append(character)
                continue
            taken.append(character)
            if character in style.tens and (text.strip("+-") or character not in "eE"):
                character = "⏨"
            longer = text + character.replace("−", "-")
            if not begun.fullmatch(longer):
                break
            if len(longer) > LITERAL_LENGTH:
                cause = f"a number may have at most {LITERAL_LENGTH:,} characters"
                raise Alarm(f"reading {variable}: {cause}")
            text = longer
            places.append(len(taken))
        number = re.match(_WHOLE, text)
        self._ahead += reversed(taken[places[number.end() - 1] if number else 0 :])
        if not number:
            return None
        sign, mantissa, exponent = number.groups()
        if exponent and abs(int(exponent)) > LITERAL_EXPONENT:
            cause = f"the exponent of {number[0]} is past the limit of {LITERAL_EXPONENT:,}"
            raise Alarm(f"reading {variable}: {cause}")
        return sign + (mantissa or "1") + (f"e{exponent}" if exponent else "")
