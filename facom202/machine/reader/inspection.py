"""Every fault of a deck at once, by the rules that the card reader applies one at a time."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from algol60.diagnostics import Diagnostic
from facom202.machine.cards import columns
from facom202.machine.cards.formats import salvage_deck
from facom202.machine.cards.layout import (
    COLUMNS,
    DATA_COLUMNS,
    CardFault,
    is_comment,
    is_separator,
    plain,
)
from facom202.machine.reader import numbers
from facom202.machine.reader.card_reader import Deck
from facom202.support.files import MemoryFile


class Inspection(NamedTuple):
    cards: int
    numbers: int
    diagnostics: list[Diagnostic]


def inspect(file: MemoryFile) -> Inspection:
    """Raises DeckError if the file is no deck at all."""
    cards, damage = salvage_deck(file)
    deck = Deck(file.name, [card.text for card in cards])
    faults = list(columns.sequence_faults(deck.texts)) or list(_gaps(deck.texts))
    count = 0
    for number, text in enumerate(deck.texts, 1):
        for found in _read_card(deck, plain(text)):
            if isinstance(found, CardFault):
                faults.append((number, found))
            else:
                count += 1
    diagnostics = [deck.describe(number, fault) for number, fault in sorted(faults)]
    if not cards and not damage:
        diagnostics.append(Diagnostic("warning", f"{file.name}: the deck has no cards"))
    return Inspection(len(cards), count, diagnostics + damage)


def _read_card(deck: Deck, text: str) -> Iterator[str | CardFault]:
    """The numbers of a card, and its faults."""
    limit = DATA_COLUMNS
    if fault := deck.column_fault(text):
        yield fault
        # The word that column 72 cuts in two is not a second fault.
        limit = min(fault.start, text.rfind(" ", 0, DATA_COLUMNS + 1) + 1, DATA_COLUMNS)
    if is_comment(text) or is_separator(text):
        return
    data = text[:limit].rstrip() + "\n"
    start, end = numbers.skip(data, 0), 0
    while start < len(data) - 1:
        easy = numbers.EASY_REAL.match(data, end)
        found = (easy[1], easy.end()) if easy else deck.scan(data, start, integer=False)
        if not isinstance(found, CardFault):
            yield found[0]
            end = found[1]
        elif not isinstance(deck.scan(data, start, integer=True), CardFault):
            cause = f"{found.cause}. As it stands, it can be read only as integers"
            yield found._replace(cause=cause, severity="warning")
            end = numbers.word_end(data, start)
            yield data[start:end]
        else:
            yield found
            if "`*` in column 1" in found.cause and _is_prose(data[start:]):
                return
            end = max(found.end, numbers.word_end(data, start))
            # A sign or an exponent cut off from its digits is one fault with them.
            if re.search("[-+]$|[0-9][EeDd]$", data[start:end]):
                end = numbers.word_end(data, numbers.skip(data, end))
        start = numbers.skip(data, end)


def _is_prose(text: str) -> bool:
    return len(re.findall(r"[^\W\d]{2,}", text)) > 1


def _gaps(texts: Sequence[str]) -> Iterator[tuple[int, CardFault]]:
    """Where a deck that is otherwise numbered in even steps misses a step."""
    numbered = [
        (number, found[1], int(found[2]))
        for number, text in enumerate(texts, 1)
        if len(text) == COLUMNS and (found := re.fullmatch("(.*?)([0-9]+)", text[DATA_COLUMNS:]))
    ]
    steps = [
        (number, serial - last_serial)
        for (last_number, last_name, last_serial), (number, name, serial) in pairwise(numbered)
        if name == last_name and number == last_number + 1
    ]
    for usual, times in Counter(step for _, step in steps).most_common(1):
        if usual <= 0 or times < 0.8 * len(steps):
            return
        for number, step in steps:
            if step > usual and step % usual == 0:
                before, after = (text[DATA_COLUMNS:] for text in texts[number - 2 : number])
                cause = f"{after} comes straight after {before}: is a card missing?"
                yield number, CardFault(DATA_COLUMNS, COLUMNS, cause, "warning")
