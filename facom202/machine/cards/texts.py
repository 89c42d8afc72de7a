"""Reads a plain text deck into lines, without loading the punch codes or the binary formats."""

import re

from algol60.diagnostics import Diagnostic
from algol60.encoding import foreign_kind, text_of
from facom202.machine.cards.content import without_padding
from facom202.machine.cards.layout import (
    COLUMNS,
    DATA_COLUMNS,
    DECK_BYTES,
    DECK_CARDS,
    DeckError,
    lay_out,
    looks_like_identifier,
)
from facom202.support.files import MemoryFile

_CASE_FILE = (
    "this is a case file, not a deck: `facom202 flash` gives its answer, "
    "and `facom202 deck fit` punches a deck from it"
)


def refusal(name: str, cause: str) -> DeckError:
    return DeckError([Diagnostic("error", f"{name}: {cause}")])


def check_size(name: str, size: int, cards: int = 0) -> None:
    if size > DECK_BYTES or cards > DECK_CARDS:
        limit = f"{DECK_BYTES:,} bytes" if size > DECK_BYTES else f"{DECK_CARDS:,} cards"
        raise refusal(name, f"the deck is past the limit of {limit}; --tape has no limit")


def text_lines(file: MemoryFile) -> list[str]:
    """The lines of a text deck, laid out as cards. SIMH's `~` lines are left as they are."""
    check_size(file.name, len(file.content))
    if kind := foreign_kind(file.content):
        raise refusal(file.name, f"this is not a deck: it is {kind}. Save it as plain text")
    content = without_padding(file.content) if isinstance(file.content, bytes) else file.content
    text = text_of(content).removesuffix("\n")
    if "=" in text and _is_case_file(file.name, text):
        raise refusal(file.name, _CASE_FILE)
    if "\n" not in text:
        text = _from_records(content, text)
    check_size(file.name, 0, text.count("\n") + 1)
    return [lay_out(line) for line in text.split("\n")] if file.content else []


def _is_case_file(name: str, text: str) -> bool:
    setting = r"[\w.]+ *=" if name.lower().endswith(".toml") else r"format *= *[0-9]+ *(?:#|$)"
    return bool(re.search(f"^{setting}", text, re.MULTILINE))


def _from_records(content: str | bytes, line: str) -> str:
    """Cards of 80 bytes, or of 80 characters, may follow one another with no line ends."""
    data = content.rstrip(b"\r\n\x1a") if isinstance(content, bytes) else b""
    if len(line) > COLUMNS and "\t" not in line:
        cards = re.findall(f".{{1,{COLUMNS}}}", line)
        if len(cards[-1]) == COLUMNS or _are_padded(cards[:-1]):
            return "\n".join(cards)
    if len(line) > COLUMNS and data and len(data) % COLUMNS == 0 and min(data) >= 0x20:
        records = text_of(b"\n".join(re.findall(b".{%d}" % COLUMNS, data)))
        if records.replace("\n", "") == line:  # no character is cut in two
            return records
    return line


def _are_padded(cards: list[str]) -> bool:
    """An editor may have trimmed the last card. The others must then show that they are cards."""
    ends = [card[DATA_COLUMNS:] for card in cards]
    # Wide characters would put the cards' ends elsewhere, if it was bytes that were counted.
    return all(map(str.isascii, cards)) and all(
        end.isspace() or looks_like_identifier(end) for end in ends
    )
