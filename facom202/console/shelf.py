"""Programs and decks in the form that the page takes them: the bundled ones and the user's."""

from base64 import b64encode
from collections.abc import Sequence
from functools import cache
from typing import Any, TypeAlias

from algol60.encoding import decode
from facom202.cards import DeckError, read_deck
from facom202.catalogue import CATALOGUE, Entry
from facom202.console.limits import DRAWN_CARDS, UPLOAD_BYTES
from facom202.files import MemoryFile, bundled_files, load
from facom202.switches import SWITCHES
from facom202.word import EXPONENT_BITS, WORD_BITS

Json: TypeAlias = dict[str, Any]

# The one .txt is the 1964 listing as scanned.
_PROGRAM_SUFFIXES = (".alg", ".txt")
_DECK_SUFFIX = ".crd"


def stock_shelf(program: MemoryFile, decks: Sequence[MemoryFile]) -> Json:
    """All that the page needs to begin. Without decks, a bundled program opens with its own."""
    bundled = _bundled()
    decks = decks or [bundled[name] for name in _entry(program).decks]
    programs = [file for file in bundled.values() if file.name.endswith(_PROGRAM_SUFFIXES)]
    all_decks = [file for file in bundled.values() if file.name.endswith(_DECK_SUFFIX)]
    return {
        "word": {"bits": WORD_BITS, "exponentBits": EXPONENT_BITS},
        "switches": len(SWITCHES),
        "uploadBytes": UPLOAD_BYTES,
        "programs": [*map(describe_program, programs)],
        "decks": [*map(describe_deck, all_decks)],
        "opening": {"program": describe_program(program), "decks": [*map(describe_deck, decks)]},
    }


def describe_program(file: MemoryFile) -> Json:
    """Raises Rejected if the file is too large or is not text."""
    source, warnings = decode(file.name, _bytes(file), None)
    entry = _entry(file)
    return {
        "name": file.name,
        "text": source.text,
        "warnings": [{"severity": one.severity, "text": str(one)} for one in warnings],
        "description": entry.description,
        "note": entry.note,
        "decks": entry.decks,
    }


def describe_deck(file: MemoryFile) -> Json:
    """A deck that cannot be drawn has no "cards", and a note. Its run has the last word on it."""
    deck = {"name": file.name, "content": b64encode(_bytes(file)).decode(), "cards": None}
    try:
        cards = read_deck(file)
    except DeckError as error:
        return deck | {"note": str(error.diagnostics[0]).partition("\n")[0]}
    if len(cards) > DRAWN_CARDS:
        return deck | {"note": f"{file.name} has over {DRAWN_CARDS:,} cards, too many to draw."}
    return deck | {
        "note": _entry(file).note,
        "cards": [{"text": card.text, "holes": _hexadecimal(card.columns)} for card in cards],
    }


def _bytes(file: MemoryFile) -> bytes:
    return file.content.encode() if isinstance(file.content, str) else file.content


def _hexadecimal(columns: Sequence[int]) -> str:
    return ("%03x" * len(columns)) % tuple(columns)


def _entry(file: MemoryFile) -> Entry:
    """A copy of a bundled file shares its entry. A different file of the same name does not."""
    same = (name for name, bundled in _bundled().items() if bundled.content == file.content)
    return CATALOGUE.get(next(same, ""), Entry(""))


@cache
def _bundled() -> dict[str, MemoryFile]:
    """In the catalogue's order, which puts related files together."""
    paths = bundled_files()
    return {
        name: MemoryFile(name, load(paths[name], UPLOAD_BYTES).content)
        for name in CATALOGUE
        if name in paths
    }
