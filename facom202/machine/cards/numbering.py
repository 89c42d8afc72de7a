"""Identifiers for columns 73-80, such as ETHY0010, ETHY0020, ..."""

import re
from collections.abc import Sequence

from facom202.machine.cards.card import Card
from facom202.machine.cards.columns import column_fault, serial_pattern, stray_identifier
from facom202.machine.cards.layout import (
    DATA_COLUMNS,
    IDENTIFIER_COLUMNS,
    UNREADABLE,
    CardFault,
    DeckError,
    describe,
    is_comment,
    is_separator,
    looks_like_identifier,
    plain,
)

LABEL_LETTERS = 4


def is_label(text: str) -> bool:
    return bool(re.fullmatch(f"[A-Z]{{1,{LABEL_LETTERS}}}", text))


def identifiers(label: str, count: int) -> list[str]:
    """Steps of ten leave room for cards put in later. A long deck's label gives way to digits."""
    label = label[: IDENTIFIER_COLUMNS - len(str(10 * count))]
    digits = IDENTIFIER_COLUMNS - len(label)
    return [f"{label}{10 * number:0{digits}}" for number in range(1, count + 1)]


def renumber(name: str, cards: Sequence[Card], label: str) -> list[Card]:
    """Separators and cards of binary data stay as they are. Raises DeckError to spare data."""
    cards = _without_moved_identifiers(name, cards)
    errors = [
        describe(name, number, card.text, fault)
        for number, card in enumerate(cards, 1)
        if _takes_identifier(card) and (fault := _in_the_way(plain(card.text)))
    ]
    if errors:
        raise DeckError(errors)
    fresh = iter(identifiers(label, sum(map(_takes_identifier, cards))))
    return [_identified(card, next(fresh)) if _takes_identifier(card) else card for card in cards]


def _without_moved_identifiers(name: str, cards: Sequence[Card]) -> list[Card]:
    """An identifier that an edit has moved would otherwise stay among the data, beside the new."""
    pattern = serial_pattern([card.text for card in cards])
    kept = []
    for number, card in enumerate(cards, 1):
        text = plain(card.text)
        data, _, last = text.rpartition(" ")
        if not is_comment(text) and len(data) != DATA_COLUMNS - 1:
            if looks_like_identifier(last) and re.fullmatch("[-+.,0-9EeDd#⏨ ]+", data):
                card = card._replace(text=card.text[: len(data.rstrip())])
            elif len(text) <= DATA_COLUMNS and (fault := stray_identifier(text, pattern)):
                # One that is all digits might be data after all.
                raise DeckError([describe(name, number, card.text, fault)])
        kept.append(card)
    return kept


def _takes_identifier(card: Card) -> bool:
    return not is_separator(card.text) and not (card.holes and UNREADABLE in card.text)


def _in_the_way(text: str) -> CardFault | None:
    if fault := column_fault(text):
        return fault
    field = text[DATA_COLUMNS:]
    numbered = looks_like_identifier(field) or re.fullmatch(".{5}[0-9]{3}", field)
    if is_comment(text) and field and not numbered:
        return CardFault(
            DATA_COLUMNS, len(text), "the identifier would overwrite this comment's end"
        )
    return None


def _identified(card: Card, identifier: str) -> Card:
    typed = card._replace(
        text=card.text[:DATA_COLUMNS].ljust(DATA_COLUMNS) + identifier, holes=None
    )
    return typed if card.holes is None else typed._replace(holes=typed.columns)
