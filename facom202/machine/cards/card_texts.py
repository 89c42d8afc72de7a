"""From a deck's file, in any format, to the text of each card, which is all that a run needs."""

from facom202.machine.cards.content import format_of
from facom202.machine.cards.texts import text_lines
from facom202.support.files import MemoryFile


def card_texts(file: MemoryFile) -> list[str]:
    """Raises DeckError if the file is not a whole deck."""
    if format_of(file.content) == "text":
        lines = text_lines(file)
        if not any(line.startswith("~") for line in lines):
            return lines
    from facom202.machine.cards.formats import read_deck

    return [card.text for card in read_deck(file)]
