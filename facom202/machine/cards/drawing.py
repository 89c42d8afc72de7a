"""A card drawn in a terminal: the typed line, then twelve rows with a block for each hole."""

import re

import click

from facom202.machine.cards.card import Card
from facom202.machine.cards.codes import BITS
from facom202.machine.cards.layout import COLUMNS

FRAMED_WIDTH = COLUMNS + 2

_TO_ASCII = str.maketrans("█│─╱┐└┘¢¬¤·", "#|-/+++????")
_RULER = "".join(f"{tens:>10}" for tens in range(10, COLUMNS + 1, 10)).replace(" ", "1", 1)


def typed_line(card: Card) -> str:
    """What the keypunch would print along the top edge: `·` where it has no character."""
    if card.text.startswith("~"):
        return card.text
    return "".join([letter if letter in card.code.holes else "·" for letter in card.spelling])


def draw(card: Card, framed: bool = True, ascii_only: bool = False) -> str:
    """The printed digits are dimmed by escape codes, which click.echo drops from a file."""
    columns = card.columns
    lines = [typed_line(card).ljust(COLUMNS)]
    for row, bit in BITS.items():
        printed = str(row) if row < 10 else " "
        line = "".join(["█" if holes & bit else printed for holes in columns])
        lines.append(re.sub("[0-9]+", lambda digits: click.style(digits[0], dim=True), line))
    lines.append(click.style(_RULER, dim=True))
    if framed:
        top, typed, *rows = [" " + "─" * COLUMNS + "┐", *lines]
        lines = [top, f"╱{typed}│", *(f"│{row}│" for row in rows), "└" + "─" * COLUMNS + "┘"]
    else:
        lines = ["─" * COLUMNS, *lines, "─" * COLUMNS]
    picture = "\n".join(lines)
    return picture.translate(_TO_ASCII) if ascii_only else picture
