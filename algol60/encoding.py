"""From the bytes of a file to its text.

A byte-order mark settles the encoding, and so does being valid UTF-8. What is left is read both
as Shift_JIS and as Windows-1252, and the reading with fewer oddities wins.
"""

import codecs
import re
from typing import NoReturn

from algol60 import limits
from algol60.diagnostics import Diagnostic, Rejected
from algol60.source import Position, Source

_MARKS = (  # UTF-32's mark begins with UTF-16's
    (codecs.BOM_UTF32_LE, "UTF-32LE"),
    (codecs.BOM_UTF32_BE, "UTF-32BE"),
    (codecs.BOM_UTF16_LE, "UTF-16LE"),
    (codecs.BOM_UTF16_BE, "UTF-16BE"),
    (codecs.BOM_UTF8, "UTF-8"),
)
_FOREIGN_FILES = {
    b"PK\x03\x04": "a spreadsheet, a word processor's document or a zip archive",
    b"\xd0\xcf\x11\xe0": "a spreadsheet or a word processor's document",
    b"{\\rtf": "a rich-text document",
    b"%PDF-": "a PDF document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "compressed with gzip",
}
# What each encoding makes of text that is really in another.
_ODDITIES = {
    # Kanji inside a Latin word, lone or misplaced half-width kana, and unassigned codes.
    "cp932": r"(?<=[A-Za-z])[一-鿿](?![^\0-\x7f])|(?<![^\0-\x7f])[一-鿿](?=[A-Za-z])"
    r"|(?<![｡-ﾟ])[｡-ﾟ](?![｡-ﾟ])|[､･｡](?=[^\0-\x7f])|[\x80\ue000-\ufaff]",
    # Rare signs, and three accented letters in a row.
    "cp1252": r"[‚ƒ†‡ˆ‰‹›ŒŠŽŸ˜¤¦¨¯¸]|[^\0-\x7f\xa0]{3}",
}
_NAMES = {"cp932": "Shift_JIS", "cp1252": "Windows-1252"}
_ADVICE = "name its encoding with --encoding"


def decode(name: str, data: bytes, encoding: str | None) -> tuple[Source, list[Diagnostic]]:
    """The text of a file, with a warning if its encoding is in doubt.

    Raises Rejected if it has no text or too much, and LookupError for an unknown encoding.
    """
    if encoding is not None:
        _check_name(encoding)
    if len(data) > limits.SOURCE_BYTES:
        _reject(f"{name} is larger than the limit of {limits.SOURCE_BYTES:,} bytes for a program")
    if kind := foreign_kind(data):
        _reject(f"{name} is {kind}; save the program as plain text")
    encoding = encoding or _evident_encoding(data)
    if encoding is None:
        _check_not_binary(name, data.decode("latin-1"))
        return _guess(name, data)
    text = _decoded(name, data, encoding)
    _check_not_binary(name, text)
    source = Source(name, text)
    return source, _garbling(source)


def foreign_kind(content: str | bytes) -> str | None:
    """What the file is, if it is something that people mistake for plain text."""
    if isinstance(content, str):
        return None
    return next((kind for mark, kind in _FOREIGN_FILES.items() if content.startswith(mark)), None)


def _check_name(encoding: str) -> None:
    try:
        "".encode(encoding)  # decoding no bytes would not look the name up
    except (LookupError, ValueError):
        raise LookupError(f"unknown encoding: {encoding}") from None


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Most of any program is ASCII, which in UTF-16 has a zero for every other byte.
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if abs(even - odd) * 4 > len(data):
        return "UTF-16BE" if even > odd else "UTF-16LE"
    if data.isascii():
        return "ISO-2022-JP" if b"\x1b$B" in data else "UTF-8"
    # Mostly valid UTF-8 is damaged UTF-8, not something else.
    text = data.decode("utf-8", "ignore")
    bad_bytes = len(data) - len(text.encode())
    good_characters = len(text) - len(text.encode("ascii", "ignore"))
    return "UTF-8" if good_characters >= bad_bytes else None


def _decoded(name: str, data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding).lstrip("\ufeff")
    except UnicodeDecodeError as error:
        if data[error.start :] == b"\x1a":  # DOS appends one byte, whatever the encoding
            return _decoded(name, data[:-1], encoding)
        message = f"the byte {data[error.start]:#04x} is not valid {encoding} here"
        advice = f"if the file is not damaged, {_ADVICE}"
        _reject(f"{message}; {advice}", _place(name, data, encoding, error.start))
    except UnicodeError:
        _reject(f"{name} is not valid {encoding}")


def _place(name: str, data: bytes, encoding: str, offset: int) -> Position:
    def text(part: bytes) -> Source:
        try:
            return Source(name, part.decode(encoding, "replace").lstrip("\ufeff"))
        except UnicodeError:  # a few codecs cannot replace
            return Source(name, part.decode("latin-1"))

    start = len(text(data[:offset]).text)
    return Position(text(data), start, start + 1)


def _check_not_binary(name: str, text: str) -> None:
    if "\0" in text.rstrip("\0\x1a\r\n"):
        _reject(f"{name} is not a text file: it holds zero bytes; if it is text, {_ADVICE}")


def _guess(name: str, data: bytes) -> tuple[Source, list[Diagnostic]]:
    readings = []
    for encoding, oddity in _ODDITIES.items():
        try:
            source = Source(name, data.decode(encoding))
        except UnicodeDecodeError:
            continue
        readings.append((len(re.findall(oddity, source.text)), encoding, source))
    readings.sort()
    if not readings:
        _reject(
            f"this is not UTF-8, UTF-16, Shift_JIS or Windows-1252 text; {_ADVICE}",
            _first(r"[^\0-\x7f]", Source(name, data.decode("ascii", "replace"))),
        )
    oddities, encoding, source = readings[0]
    if len(readings) > 1 and readings[1][0] == oddities:
        _reject(
            "this could be Shift_JIS or Windows-1252; "
            "choose with --encoding cp932 or --encoding cp1252",
            _first(r"[^\0-\x7f]", source),
        )
    if oddities:
        message = f"read as {_NAMES[encoding]}, but this looks wrong; if it is, {_ADVICE}"
        return source, [Diagnostic("warning", message, _first(_ODDITIES[encoding], source))]
    return source, []


def _garbling(source: Source) -> list[Diagnostic]:
    """UTF-8 that was once opened as Windows-1252 and saved again has `Ã—` for `×`."""
    if not any(letter in source.text for letter in "ÂÃâ"):
        return []
    try:
        source.text.encode("cp1252").decode("utf-8")
    except UnicodeError:
        return []
    message = "this looks like UTF-8 that has been read as Windows-1252"
    return [Diagnostic("warning", message, _first(r"[^\0-\x7f]+", source))]


def _first(pattern: str, source: Source) -> Position | None:
    match = re.search(pattern, source.text)
    return Position(source, *match.span()) if match else None


def _reject(message: str, position: Position | None = None) -> NoReturn:
    raise Rejected([Diagnostic("error", message, position)]) from None
