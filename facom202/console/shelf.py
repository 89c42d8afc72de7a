"""Programs and decks in the form that the page takes them: the bundled ones and the user's."""

import os
from base64 import b64encode
from collections.abc import Sequence
from functools import cache

from algol60.encoding import decode
from algol60.lexer import DIALECTS
from facom202 import systems
from facom202.console.lesson import read_lesson
from facom202.console.limits import DRAWN_CARDS, UPLOAD_BYTES
from facom202.console.protocol import Json
from facom202.console.wording import for_the_page
from facom202.jobs.catalogue import CATALOGUE
from facom202.jobs.catalogue_notes import entry_of
from facom202.machine.cards import DeckError, read_deck
from facom202.machine.switches import SWITCHES
from facom202.machine.word import EXPONENT_BITS, WORD_BITS
from facom202.support.files import MemoryFile, as_bytes, bundled_files, load

# The one .txt is the 1964 listing as scanned.
_PROGRAM_SUFFIXES = (".alg", ".txt")
# The one .tk cannot be solved without its variable sheet.
_MODEL_SUFFIX = ".eqs"
_DECK_SUFFIX = ".crd"
_FIRST_PROGRAM = "flash.alg"


def stock_shelf(program: MemoryFile | None, decks: Sequence[MemoryFile]) -> Json:
    """All that the page needs to begin. The program and decks are those of the command line."""
    bundled = _bundled()
    programs = [file for file in bundled.values() if file.name.endswith(_PROGRAM_SUFFIXES)]
    models = [file for file in bundled.values() if file.name.endswith(_MODEL_SUFFIX)]
    all_decks = [file for file in bundled.values() if file.name.endswith(_DECK_SUFFIX)]
    return {
        "word": {"bits": WORD_BITS, "exponentBits": EXPONENT_BITS},
        "switches": len(SWITCHES),
        "uploadBytes": UPLOAD_BYTES,
        "programs": [*map(describe_program, programs)],
        "models": [*map(describe_program, models)],
        "decks": [*map(describe_deck, all_decks)],
        "lesson": read_lesson(),
        "choices": {"system": systems.NAMES, "dialect": DIALECTS},
        "firstProgram": _FIRST_PROGRAM,
        "named": {
            # A page takes these up once. After a reload, what its visitor has done since stands.
            "id": os.urandom(8).hex(),
            "program": describe_program(program) if program else None,
            "decks": [*map(describe_deck, decks)],
        },
    }


def describe_program(file: MemoryFile, encoding: str | None = None) -> Json:
    """A program or a model. Raises Rejected if the file is too large, or is not text."""
    source, warnings = decode(file.name, as_bytes(file), encoding)
    entry = entry_of(file)
    return {
        "name": file.name,
        "text": source.text,
        "warnings": [
            {"severity": one.severity, "text": str(for_the_page(one))} for one in warnings
        ],
        "description": entry.description,
        "guide": entry.guide._asdict(),
        "note": entry.note,
        "decks": entry.decks,
    }


def describe_deck(file: MemoryFile) -> Json:
    """A deck that cannot be drawn has no "cards", and a note. Its run has the last word on it."""
    entry = entry_of(file)
    deck = {
        "name": file.name,
        "content": b64encode(as_bytes(file)).decode(),
        "arrayOrder": entry.array_order if entry.description else None,
        "cards": None,
    }
    try:
        cards = read_deck(file)
    except DeckError as error:
        return deck | {"note": str(for_the_page(error.diagnostics[0])).partition("\n")[0]}
    if len(cards) > DRAWN_CARDS:
        return deck | {"note": f"{file.name} has over {DRAWN_CARDS:,} cards, too many to draw."}
    return deck | {
        "note": entry.note,
        "cards": [{"text": card.text, "holes": _hexadecimal(card.columns)} for card in cards],
    }


def _hexadecimal(columns: Sequence[int]) -> str:
    return ("%03x" * len(columns)) % tuple(columns)


@cache
def _bundled() -> dict[str, MemoryFile]:
    """In the catalogue's order, which puts related files together."""
    paths = bundled_files()
    return {
        name: MemoryFile(name, load(paths[name], UPLOAD_BYTES).content)
        for name in CATALOGUE
        if name in paths
    }
