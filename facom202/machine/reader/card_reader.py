"""The card reader. Decks are stacked in its hopper, and a card enters when the last is used up.

A fault stops the run only when reading reaches it, so the message can name the variable.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import islice

from algol60.diagnostics import Alarm, Diagnostic
from facom202.machine.cards import columns
from facom202.machine.cards.card_texts import card_texts
from facom202.machine.cards.layout import (
    DATA_COLUMNS,
    CardFault,
    DeckError,
    describe,
    is_comment,
    is_separator,
    plain,
    position_on,
)
from facom202.machine.reader import numbers
from facom202.machine.reader.device import OutOfData, Reader
from facom202.support.files import MemoryFile

_CARDS_SEARCHED = 10_000
_SUSPECTS_SHOWN = 3


class Deck:
    def __init__(self, name: str, texts: list[str]) -> None:
        self.name = name
        self.texts = texts

    @cached_property
    def _serial_pattern(self) -> str | None:
        return columns.serial_pattern(self.texts)

    @cached_property
    def _commas_separate(self) -> bool:
        data = (plain(text[:DATA_COLUMNS]) for text in self.texts if not is_comment(text))
        return any(map(numbers.shows_that_commas_separate, data))

    def column_fault(self, text: str) -> CardFault | None:
        """Why data and identifier cannot be told apart on this card. `text` is plain."""
        if len(text) > DATA_COLUMNS:
            return columns.column_fault(text)
        if text[-3:].isdigit() and self._serial_pattern and not is_comment(text):
            return columns.stray_identifier(text, self._serial_pattern)
        return None

    def scan(
        self, data: str, start: int, integer: bool, spaced: bool = False
    ) -> tuple[str, int] | CardFault:
        """numbers.scan, with what only a card or the rest of its deck can tell."""
        found = numbers.scan(data, start, integer, spaced=spaced)
        if isinstance(found, CardFault) and self._commas_separate:
            found = numbers.scan(data, start, integer, commas_separate=True, spaced=spaced)
        if isinstance(found, CardFault):
            return found
        return columns.title_fault(data, start) or found

    def describe(self, number: int, fault: CardFault) -> Diagnostic:
        return describe(self.name, number, self.texts[number - 1], fault)


class CardReader(Reader):
    """`on_card` is told of each card as it enters, with its number in the whole hopper."""

    def __init__(
        self, decks: Sequence[MemoryFile], on_card: Callable[[int, str], None] | None = None
    ) -> None:
        try:
            self._decks = [Deck(file.name, card_texts(file)) for file in decks]
        except DeckError as error:
            first = error.diagnostics[0]
            if first.position is None:
                raise Alarm(first.message) from None
            note = Diagnostic("note", "this is the card", first.position)
            raise Alarm(f"{first.position.source.name}, {first.message}", note) from None
        self._on_card = on_card
        self._hopper = self._feed()
        self._warnings: list[Diagnostic] = []
        self._separator: tuple[Deck, int] | None = None
        # The card in the reader: its deck, its number there, and its plain data ending in "\n".
        self._deck = Deck("", [])
        self._number = 0
        self._data = ""
        self._column = 0

    def _feed(self) -> Iterator[tuple[Deck, int, str]]:
        for deck in self._decks:
            for number, text in enumerate(deck.texts, 1):
                yield deck, number, text

    def _next_card(self, variable: str) -> None:
        """Bring in the next card that is neither a comment nor a separator."""
        for deck, number, text in self._hopper:
            self._deck, self._number = deck, number
            self.cards_read += 1
            if self._on_card:
                self._on_card(self.cards_read, text)
            text = plain(text)
            if fault := deck.column_fault(text):
                raise self._alarm(variable, fault)
            if text.startswith("~") and is_separator(text):
                self._separator = self._separator or (self._deck, self._number)
            elif not text.startswith("*"):
                self._data = text[:DATA_COLUMNS].rstrip() + "\n"
                self._column = 0
                if self._separator and text:
                    self._pass_separator(*self._separator)
                return
        raise self._empty_hopper(variable)

    def _pass_separator(self, deck: Deck, number: int) -> None:
        self._separator = None
        if deck is self._deck and not self._warnings:
            cause = "reading went on past this separator card"
            fault = CardFault(0, len(deck.texts[number - 1]), cause, "warning")
            self._warnings.append(deck.describe(number, fault))

    def _next_number(self, variable: str, wanted: numbers.NumberForm) -> tuple[str, int, int]:
        while True:
            data = self._data
            if self._column < len(data):
                if match := wanted.easy.match(data, self._column):
                    start, end = match.span(1)
                    self._column = end + 1
                    return match[1].lower(), start, end
                start = numbers.skip(data, self._column)
                if data[start] != "\n":
                    found = self._deck.scan(data, start, wanted.is_integer, wanted.is_spaced)
                    if isinstance(found, CardFault):
                        raise self._alarm(variable, found)
                    self._column = numbers.past(data, found[1])
                    return found[0], start, found[1]
            self._next_card(variable)

    def read_character(self, variable: str) -> str:
        if self._column >= len(self._data):
            self._next_card(variable)
        self._column += 1
        if self._column == len(self._data):
            return "\n"
        return self._deck.texts[self._number - 1][self._column - 1]

    def _alarm(self, variable: str, fault: CardFault) -> Alarm:
        name, number = self._deck.name, self._number
        position = position_on(name, number, self._deck.texts[number - 1], fault)
        return Alarm(
            f"{name}, card {number}, column {fault.start + 1}: reading {variable}: {fault.cause}",
            Diagnostic("note", "this is the card", position),
        )

    def _empty_hopper(self, variable: str) -> Alarm:
        if not self._number:
            names = ", ".join(deck.name for deck in self._decks)
            cause = f"there are no cards in {names}" if names else "no deck was given"
            return OutOfData(f"reading {variable}: the hopper is empty: {cause}")
        end = len(self._deck.texts[self._number - 1][:DATA_COLUMNS].rstrip())
        cause = "the hopper is empty after this card: a number or a card is missing"
        alarm = self._alarm(variable, CardFault(end, end, cause))
        return OutOfData(alarm.message, *alarm.notes)

    def finish(self, finished: bool = True) -> list[Diagnostic]:
        warnings = list(self._warnings)
        for deck in self._decks:
            faults = columns.sequence_faults(deck.texts)
            if first := next(faults, None):
                number, fault = first
                if more := sum(1 for _ in faults):
                    fault = fault._replace(cause=f"{fault.cause} ({more:,} more like it)")
                warnings.append(deck.describe(number, fault))
        return warnings + (self._unread() if finished else [])

    def _unread(self) -> list[Diagnostic]:
        unread = []
        start = numbers.skip(self._data, self._column)
        if self._data[start:].strip():
            unread.append((self._deck, self._number, start))
        for deck, number, text in islice(self._feed(), self.cards_read, None):
            if not (is_comment(text) or is_separator(text)):
                text = plain(text)
                start = numbers.skip(text, 0)
                if start < min(len(text), DATA_COLUMNS) or columns.column_fault(text):
                    unread.append((deck, number, start))
        if not unread:
            return []
        deck, number, start = unread[0]
        cause = "the program ended with data left unread, from here on"
        if len(unread) > 1:
            cause += f" ({len(unread):,} cards)"
        end = len(deck.texts[number - 1][:DATA_COLUMNS].rstrip())
        warning = deck.describe(number, CardFault(start, max(start, end), cause, "warning"))
        return [warning._replace(notes=tuple(self._suspects()))]

    def _suspects(self) -> list[Diagnostic]:
        """What may have put the reading out of step, among the cards that have been read."""
        suspects = [
            deck.describe(number, fault)
            for deck, number, text in islice(self._feed(), min(self.cards_read, _CARDS_SEARCHED))
            if not is_comment(text)
            for fault in numbers.spaced_thousands(plain(text[:DATA_COLUMNS]))
        ]
        return suspects[:_SUSPECTS_SHOWN]
