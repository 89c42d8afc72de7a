"""The look of the program's text and of its cards."""

import re
import textwrap
import unicodedata
from collections.abc import Iterable

from facom202.equations.core.messages import place
from facom202.equations.core.model import Equation

_WIDTH = 100
_DATA_COLUMNS = 72
_LONGEST_QUOTATION = 240


def indented(lines: Iterable[str]) -> list[str]:
    return [f"  {line}" if line else line for line in lines]


def compound(statements: Iterable[str]) -> list[str]:
    return ["begin", *indented(statements), "end;"]


def procedure(heading: str, statements: Iterable[str]) -> list[str]:
    return [heading, *compound(statements), ""]


def together(statements: Iterable[str]) -> list[str]:
    """The statements on as few lines as will hold them."""
    lines: list[str] = []
    for statement in statements:
        if lines and len(lines[-1]) + len(statement) < 88:
            lines[-1] += f" {statement}"
        else:
            lines.append(statement)
    return lines


def comment(text: str) -> str:
    """An ALGOL comment. Whatever would end it early, `;` or `.,` in any width, is changed."""
    plain = unicodedata.normalize("NFKC", " ".join(text.split()))
    plain = "".join(
        each if each.isalpha() or " " <= each <= "~" else "?" for each in plain.replace(";", ",")
    )
    return f"comment {plain.replace('.,', '. ,')};"


def quotation(equation: Equation) -> str:
    """An equation's place and text, for a comment: `line 12: y = K*x, element 2`."""
    text = " ".join(equation.origin.position.text[: 4 * _LONGEST_QUOTATION].split())
    if len(text) > _LONGEST_QUOTATION:
        text = f"{text[:_LONGEST_QUOTATION]} ..."
    element = f", element {' '.join(map(str, equation.element))}" if equation.element else ""
    return f"{place(equation)}: {text}{element}"


def wrapped(lines: Iterable[str]) -> str:
    """Join the lines, breaking long ones at blanks. A line with a string is left whole."""
    pieces = []
    for line in lines:
        if len(line) <= _WIDTH or "'" in line.partition("comment")[0]:
            pieces.append(line)
        else:
            margin = " " * (len(line) - len(line.lstrip()) + 4)
            pieces += textwrap.wrap(
                line,
                _WIDTH,
                subsequent_indent=margin,
                break_long_words=False,
                break_on_hyphens=False,
            )
    return "\n".join(pieces) + "\n"


class DeckWriter:
    """Gathers the data cards that the generated program reads."""

    def __init__(self) -> None:
        self._cards: list[str] = []

    def punch(self, title: str, numbers: Iterable[float]) -> None:
        """A comment card, and the numbers on as many cards as they need."""
        self._cards.append(f"* {re.sub('[^ -~]', '?', title)}"[:_DATA_COLUMNS])
        card = ""
        for number in numbers:
            word = repr(number).upper()
            if len(card) + len(word) > _DATA_COLUMNS:
                self._cards.append(card.rstrip())
                card = ""
            card += f"{word} "
        if card:
            self._cards.append(card.rstrip())

    @property
    def text(self) -> str:
        return "".join(f"{card}\n" for card in self._cards)
