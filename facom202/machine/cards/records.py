"""The formats that are read by turning them into the lines of a text deck.

Column binary   Two bytes a column, the top six rows first, with odd parity in bit 6. Bit 7 marks
                the first byte of a card, so a card may be short.
EBCDIC          80 bytes a card.
Mixed           Lines of text among binary cards.

A binary card becomes a `~raw` line: `A` in column 1 is `~raw4400`.
"""

import re
from collections.abc import Iterable

from algol60.diagnostics import Diagnostic
from algol60.encoding import text_of
from facom202.machine.cards.content import EBCDIC, END_OF_FILE_BYTE, has_odd_parity, pieces
from facom202.machine.cards.layout import COLUMNS, END_OF_FILE, RAW, cut_off, damage

Lines = tuple[str, list[Diagnostic]]
"""A text deck, and what is wrong with the file that it comes from."""


def raw_line(columns: Iterable[int]) -> str:
    return RAW + "".join([f"{holes:04o}" for holes in columns])


def from_column_binary(name: str, content: bytes) -> Lines:
    cards = re.findall(rb"[\x80-\xff][\0-\x7f]*", content)
    errors = [_fault(name, number, card) for number, card in enumerate(cards, 1)]
    return "".join([f"{_line(card)}\n" for card in cards]), [each for each in errors if each]


def _line(card: bytes) -> str:
    if card == END_OF_FILE_BYTE:
        return END_OF_FILE
    halves = zip(card[: 2 * COLUMNS : 2], card[1::2], strict=False)
    return raw_line([(top & 0o77) << 6 | bottom & 0o77 for top, bottom in halves])


def _fault(name: str, number: int, card: bytes) -> Diagnostic | None:
    if card == END_OF_FILE_BYTE:
        return None
    wrong = [index for index, byte in enumerate(card) if not has_odd_parity(byte)]
    if wrong:
        index, cause = wrong[0], "the parity is wrong"
    elif len(card) > 2 * COLUMNS:
        index, cause = 2 * COLUMNS, "the card goes past column 80"
    elif len(card) % 2:
        index, cause = len(card) - 1, "the card is cut off in the middle of a column"
    else:
        return None
    return damage(name, number, index // 2 + 1, f"{cause}, so this column binary deck is damaged")


def from_ebcdic(name: str, content: bytes) -> Lines:
    """A file that was translated from ASCII keeps its line ends."""
    text = text_of(content.rstrip(b"\r\n\x1a").decode(EBCDIC))
    if "\n" in text or len(text) <= COLUMNS:
        return text, []
    count, left = divmod(len(text), COLUMNS)
    cards = [text[start : start + COLUMNS] for start in range(0, count * COLUMNS, COLUMNS)]
    errors = [cut_off(name, count + 1, left + 1, left, COLUMNS)] if left else []
    return "".join([f"{card}\n" for card in cards]), errors


def from_mixed(name: str, content: bytes) -> Lines:
    lines = []
    for format, card in pieces(content):
        if format == "simh":
            words = zip(card[::2], card[1::2], strict=True)
            card = raw_line([high << 4 | low >> 4 for low, high in words]).encode() + b"\n"
        elif format == "cbn":
            card = _line(card).encode() + b"\n"
        lines.append(card)
    return text_of(b"".join(lines)), []
