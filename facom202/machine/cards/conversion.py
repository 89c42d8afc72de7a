"""From one format to another. What cannot be kept is an error, or at the least a warning."""

from typing import NamedTuple

from algol60.diagnostics import Diagnostic
from facom202.machine.cards.binary import DEFAULT_APPEARANCE
from facom202.machine.cards.card import Card, respell
from facom202.machine.cards.codes import EXTENDED, IBM_026, Code
from facom202.machine.cards.content import Format, format_of
from facom202.machine.cards.formats import read_deck, write_deck
from facom202.machine.cards.layout import UNREADABLE, CardFault, describe, is_separator
from facom202.machine.cards.numbering import renumber
from facom202.support.files import MemoryFile


class Conversion(NamedTuple):
    content: bytes
    cards: list[Card]
    warnings: list[Diagnostic]


def convert(
    file: MemoryFile,
    format: Format,
    *,
    code: Code | None = None,
    from_code: Code | None = None,
    respelled: bool = False,
    label: str | None = None,
) -> Conversion:
    """`code` is that of the binary side. If both sides are binary, `from_code` is the source's."""
    if format_of(file.content) in ("text", "ebcdic"):
        cards = read_deck(file, code or (None if format == "text" else IBM_026))
    elif format == "text":
        cards = read_deck(file, from_code or code)
    else:
        cards = [_recoded(card, code or card.code) for card in read_deck(file, from_code)]
    if respelled:
        cards = [card if card.holes else card._replace(text=respell(card.text)) for card in cards]
    if label:
        cards = renumber(file.name, cards, label)
    content = write_deck(file.name, cards, format)
    warnings = _appearance_lost(cards, format) + _read_otherwise(file.name, cards, content, format)
    return Conversion(content, cards, warnings)


def _recoded(card: Card, code: Code) -> Card:
    if card.code in EXTENDED.values():
        code = EXTENDED.get(code, code)
    if code is card.code or is_separator(card.text) or UNREADABLE in card.text:
        return card
    return Card(card.text, code, margins=card.margins)


def _appearance_lost(cards: list[Card], format: Format) -> list[Diagnostic]:
    usual = {None, *DEFAULT_APPEARANCE.values()}
    if format == "h80" or all(card.appearance in usual for card in cards):
        return []
    return [Diagnostic("warning", "every hole is kept, but only h80 keeps the cards' appearance")]


def _read_otherwise(
    name: str, cards: list[Card], content: bytes, format: Format
) -> list[Diagnostic]:
    """Holes do not always show their code: the 029's % is the 026's opening bracket."""
    if format == "text":
        return []
    again = read_deck(MemoryFile(name, content))
    for number, (card, back) in enumerate(zip(cards, again, strict=True), 1):
        if card.holes is None and card.text != back.text and not is_separator(back.text):
            column = next(c for c, letter in enumerate(card.text) if back.text[c] != letter)
            cause = (
                f"the holes do not show their code, so `{card.text[column]}` will be read as "
                f"`{back.text[column]}` unless --code {card.code.name} is given again"
            )
            return [
                describe(name, number, card.text, CardFault(column, column + 1, cause, "warning"))
            ]
    return []
