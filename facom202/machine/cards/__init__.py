"""Punched cards: one model (card.py), with file formats at the edge (formats.py).

A run on a text deck needs only card_texts.py, columns.py, content.py, layout.py and texts.py, so
the rest loads on demand.
"""

from typing import TYPE_CHECKING

from facom202.machine.cards.layout import DeckError
from facom202.support.files import MemoryFile

if TYPE_CHECKING:
    from facom202.machine.cards.card import Card

__all__ = ["DeckError", "read_deck"]


def read_deck(file: MemoryFile) -> "list[Card]":
    """The cards of a deck in any format. Raises DeckError if it is cut off or is no deck."""
    from facom202.machine.cards import formats

    return formats.read_deck(file)
