"""The columns of a card: where data ends, what identifies it, and where tabs put things."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from algol60.diagnostics import Diagnostic, Severity
from algol60.source import Position, Source

COLUMNS = 80
DATA_COLUMNS = 72
IDENTIFIER_COLUMNS = COLUMNS - DATA_COLUMNS

DECK_BYTES = 200_000_000
"""The size of one deck's file: over a million cards in any format."""

DECK_CARDS = 2_000_000
"""The cards of one deck, blank ones included."""

END_OF_FILE = "~"
RAW = "~raw"
SEPARATORS = {"~eor": 0o0007, "~eof": 0o0015, "~eoi": 0o0017, "~78": 0o0006}
"""SIMH's names for the cards with 7-8-9, 6-7-9, 6-7-8-9 and 7-8 in column 1."""

EXPONENT_MARK = "(?:[EeDd⏨#]|₁₀)"
MANTISSA = r"(?:[0-9]++\.?[0-9]*+|\.[0-9]++)"
# As in ALGOL, ⏨-6 is a number. E-6 and #6 are more likely to be something else.
NUMBER = f"([-+]?)({MANTISSA}|(?=⏨))(?:{EXPONENT_MARK}([-+]?[0-9]+))?"

UNREADABLE = "\ufffd"
"""Stands for holes, or bytes, that are no character."""

NO_BREAK_SPACE = "\xa0"
# Together these are all that str.split takes for blanks, line ends aside.
_WORD_SPACES = " \t\f\v\x1c\x1d\x1e\x1f\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u205f\u3000"
_GROUPING_SPACES = "\xa0\u2006\u2007\u2008\u2009\u200a\u202f"

_PLAIN_FORMS = {
    **{code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)},
    **dict.fromkeys(map(ord, "\u2212\u2010\u2011\u2012\u2013"), ord("-")),
    **dict.fromkeys(map(ord, _WORD_SPACES), ord(" ")),
    # These stay apart from the blank because they are also used to group thousands.
    **dict.fromkeys(map(ord, _GROUPING_SPACES), ord(NO_BREAK_SPACE)),
    ord("、"): ord(","),
}


class CardFault(NamedTuple):
    """What is wrong with the characters of one card from `start` up to `end`."""

    start: int
    end: int
    cause: str
    severity: Severity = "error"


class DeckError(ValueError):
    """A deck cannot be read or written. Each diagnostic names the card and the column."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__("\n".join(map(str, self.diagnostics)))


class _OneLine(Source):
    """One line out of a text that may be far too long to keep."""

    def __init__(self, name: str, number: int, text: str) -> None:
        super().__init__(name, text)
        self._number = number

    def locate(self, offset: int) -> tuple[int, int]:
        return self._number, offset + 1

    def line_text(self, line: int) -> str:
        return self.text


def position_on(name: str, number: int, text: str, fault: CardFault) -> Position:
    return Position(_OneLine(name, number, text), fault.start, fault.end)


def describe(name: str, number: int, text: str, fault: CardFault) -> Diagnostic:
    """The message for a fault on card `number` of the deck `name`."""
    message = f"card {number}, column {fault.start + 1}: {fault.cause}"
    return Diagnostic(fault.severity, message, position_on(name, number, text, fault))


def damage(name: str, card: int, column: int, cause: str) -> Diagnostic:
    """The message for a fault in a binary file, where there is no text to show."""
    return Diagnostic("error", f"{name}, card {card}, column {column}: {cause}")


def cut_off(name: str, card: int, column: int, present: int, whole: int) -> Diagnostic:
    cause = f"the file is cut off here: the card has {present} of its {whole} bytes"
    return damage(name, card, column, cause)


def plain(text: str) -> str:
    """Full-width forms, dashes and odd blanks as ASCII, one for one so that columns stay.

    Unicode's own NFKC would not do: it turns 10² into 102.
    """
    return text.translate(_PLAIN_FORMS) if not text.isascii() or not text.isprintable() else text


def is_comment(text: str) -> bool:
    return text.startswith(("*", "＊"))


def is_separator(text: str) -> bool:
    return text == END_OF_FILE or text in SEPARATORS


def looks_like_identifier(word: str) -> bool:
    """Whether a word is like ETHY0030, and could not be a mistyped number such as O000012."""
    return bool(re.fullmatch(r"(?=.{5,8}$)(?![OoIlEeDd]+[0-9]*$)[A-Za-z]+[0-9]{2,}", word))


def misplaced_identifier(word: str, start: int) -> str:
    """The message for an identifier that an edit of its card has moved."""
    way = "right" if start < DATA_COLUMNS else "left"
    return (
        f"`{word}` looks like the card's identifier, which must start in column 73: "
        f"move it {abs(DATA_COLUMNS - start)} to the {way}, or delete it"
    )


def lay_out(line: str) -> str:
    """A line of a text deck as the card that it stands for, less trailing blanks."""
    line = line.rstrip()
    if len(line) > 10 * COLUMNS:
        return line
    if "\t" in line:
        return _without_tabs(line)
    return line if line.isascii() else _aligned_by_eye(line)


def _aligned_by_eye(line: str) -> str:
    """An editor shows full-width characters two columns wide, so 73 there is less than 73 here."""
    from unicodedata import east_asian_width

    body, word = line[:-IDENTIFIER_COLUMNS], line[-IDENTIFIER_COLUMNS:]
    if not body.endswith(" ") or not (
        looks_like_identifier(word) or re.fullmatch("0[0-9]{7}", word)
    ):
        return line
    # Characters of ambiguous width, such as the minus sign, are wide in Japanese editors.
    widths = [
        sum(1 + (east_asian_width(c) in wide) for c in body)
        for wide in (("W", "F"), ("W", "F", "A"))
    ]
    return body.ljust(DATA_COLUMNS) + word if DATA_COLUMNS in widths else line


def _without_tabs(line: str) -> str:
    # Nobody knows how wide the writer's tabs were, so an identifier is known by its shape.
    body, word = line, ""
    last = plain(line).split()[-1]
    if looks_like_identifier(last):
        body, word = line[: -len(last)].rstrip(), last
    for width in (8, 4, 1):
        card = body.expandtabs(width)
        if word and len(card) <= DATA_COLUMNS:
            return card.ljust(DATA_COLUMNS) + word
        if len(card) == COLUMNS and re.fullmatch("0[0-9]{7}", last):
            return card
    card = line.expandtabs(8)
    if is_comment(card) and len(card) <= COLUMNS:
        return card
    # Tabs that would push data off the card count as one blank each, unless the last word may
    # be meant for an identifier: it is padded with zeros, or lands in 73-80 after a gap.
    placed = len(card) <= COLUMNS and card[DATA_COLUMNS - 8 : DATA_COLUMNS].isspace()
    if len(line) <= DATA_COLUMNS < len(card) and not (placed or re.fullmatch("0[0-9]{2,}", last)):
        return line.expandtabs(1)
    return card
