"""The two binary formats, as bytes and as arrays of columns.

SIMH    160 bytes a card: each column times 16, as a little-endian word.
H80     `H80`, then for each card 3 bytes of appearance and two columns in every 3 bytes.
        H82 has columns 0 and 81 as well. The format is Douglas W. Jones's.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from algol60.diagnostics import Diagnostic
from facom202.machine.cards.card import Card
from facom202.machine.cards.codes import COMMERCIAL_026, IBM_026, IBM_029, Code
from facom202.machine.cards.content import SIMH_CARD_BYTES
from facom202.machine.cards.layout import COLUMNS, cut_off, damage

_APPEARANCE_BYTES = 3
DEFAULT_APPEARANCE = {
    IBM_026: b"\x82\x91\x80",
    IBM_029: b"\x82\xa1\x80",
    COMMERCIAL_026: b"\x82\x89\x80",
}
_KEYPUNCH_BITS = 0x38


class Image(NamedTuple):
    """A card as its file has it, before any code is applied."""

    columns: tuple[int, ...]
    appearance: bytes | None = None
    margins: tuple[int, int] = (0, 0)


def read_simh(name: str, content: bytes) -> tuple[list[Image], list[Diagnostic]]:
    count, left = divmod(len(content), SIMH_CARD_BYTES)
    words = np.frombuffer(content, "<u2", count * COLUMNS).reshape(count, COLUMNS)
    stray = (words & 0xF) != 0
    cause = "bits are set that belong to no row, so this SIMH binary deck is damaged"
    errors = [
        damage(name, int(card) + 1, int(stray[card].argmax()) + 1, cause)
        for card in np.flatnonzero(stray.any(axis=1))
    ]
    if left:
        errors.append(cut_off(name, count + 1, left // 2 + 1, left, SIMH_CARD_BYTES))
    return [Image(tuple(row.tolist())) for row in words >> 4], errors


def write_simh(cards: Sequence[Card]) -> bytes:
    return b"".join((np.array(card.columns) << 4).astype("<u2").tobytes() for card in cards)


def read_h80(name: str, content: bytes) -> tuple[list[Image], list[Diagnostic]]:
    wide = content.startswith(b"H82")
    width = COLUMNS + 2 * wide
    size = _APPEARANCE_BYTES + width * 3 // 2
    count, left = divmod(len(content) - 3, size)
    records = np.frombuffer(content, np.uint8, count * size, offset=3).reshape(count, size)
    triples = records[:, _APPEARANCE_BYTES:].reshape(count, width // 2, 3).astype(np.uint16)
    first, middle, last = triples[..., 0], triples[..., 1], triples[..., 2]
    pairs = np.stack([first << 4 | middle >> 4, (middle & 0xF) << 8 | last], axis=2)
    images: list[Image] = []
    for record, row in zip(records, pairs.reshape(count, width), strict=True):
        appearance, columns = record[:_APPEARANCE_BYTES].tobytes(), tuple(row.tolist())
        if min(appearance) < 0x80:
            # Whatever follows is out of step, so there is no more to be learnt from it.
            cause = "the three bytes that begin a card are not here, so this H80 deck is damaged"
            return images, [damage(name, len(images) + 1, 1, cause)]
        if wide:
            images.append(Image(columns[1:-1], appearance, (columns[0], columns[-1])))
        else:
            images.append(Image(columns, appearance))
    if left:
        column = max(left - _APPEARANCE_BYTES, 0) * 2 // 3 + 1 - wide
        return images, [cut_off(name, count + 1, column, left, size)]
    return images, []


def write_h80(cards: Sequence[Card]) -> bytes:
    """Writes H82 if that is the only way to keep every hole."""
    wide = any(any(card.margins) for card in cards)
    parts = [b"H82" if wide else b"H80"]
    for card in cards:
        columns = (card.margins[0], *card.columns, card.margins[1]) if wide else card.columns
        parts.append(card.appearance or DEFAULT_APPEARANCE[card.code.keypunch])
        parts.append(bytes.fromhex("".join([f"{holes:03x}" for holes in columns])))
    return b"".join(parts)


def declared_code(images: Sequence[Image]) -> Code | None:
    """The keypunch named by the first card of an H80 file that names any."""
    for appearance in filter(None, (image.appearance for image in images)):
        for code, default in DEFAULT_APPEARANCE.items():
            if appearance[1] & _KEYPUNCH_BITS == default[1] & _KEYPUNCH_BITS:
                return code
    return None
