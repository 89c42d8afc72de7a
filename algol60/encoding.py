"""From bytes to text, for every file that is read: programs, models, decks, tapes and tables.

A byte-order mark settles the encoding, and so does being valid UTF-8. What is left is read both
as Shift_JIS and as Windows-1252, and the reading with fewer oddities wins. `_candidates` decides
all that, and the ways in differ only in what they do about a doubt:

    decode          for programs and models: a doubt is a warning or an error, at its place
    text_of         for data: the likeliest reading, since a wrong one cannot change a digit
    StreamDecoder   the same, a piece at a time
    readings        every reading that is possible, for a caller who can tell them apart
"""

import codecs
import re
from typing import NamedTuple, NoReturn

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
    # Rare signs, and three accented letters in a row.
    "cp1252": r"[‚ƒ†‡ˆ‰‹›ŒŠŽŸ˜¤¦¨¯¸]|(?![º±×÷¬°]{3})[^\0-\x7f\xa0]{3}",
    # Kanji inside a Latin word, lone or misplaced half-width kana, the kana that are Latin-1's
    # º ± × ¬ °, and unassigned codes.
    "cp932": r"(?<=[A-Za-z])[一-鿿](?![^\0-\x7f])|(?<![^\0-\x7f])[一-鿿](?=[A-Za-z])"
    r"|(?<![｡-ﾟ])(?:[｡-ﾟ]|[ｺｱﾗｬｰ]+)(?![｡-ﾟ])|[､･｡](?=[^\0-\x7f])|[\x80\ue000-\ufaff]",
}
_JAPANESE = "[\u3000-\u30ff\uff01-\uff5e]|[\u4e00-\u9fff]{2}|[\uff66-\uff9f]{3}"
_NAMES = {"cp932": "Shift_JIS", "cp1252": "Windows-1252"}
_ADVICE = "name its encoding with --encoding"
_JUDGED_CHARACTERS = 100_000


class _Candidate(NamedTuple):
    encoding: str
    oddities: int = 0


def decode(
    name: str, data: str | bytes, encoding: str | None = None, noun: str = "program"
) -> tuple[Source, list[Diagnostic]]:
    """The text of a file, with a warning if its encoding is in doubt. `noun` is for messages.

    Raises Rejected if it has no text or too much, and LookupError for an unknown encoding.
    """
    if isinstance(data, str):
        data, encoding = data.encode(errors="replace"), "UTF-8"
    if encoding is not None:
        _check_name(encoding)
    if len(data) > limits.SOURCE_BYTES:
        _reject(f"{name} is larger than the limit of {limits.SOURCE_BYTES:,} bytes for a {noun}")
    if kind := foreign_kind(data):
        _reject(f"{name} is {kind}; save the {noun} as plain text")
    if not (encoding or marked_encoding(data)):
        _check_not_binary(name, data.decode("latin-1"))
    encoding, oddities = _Candidate(encoding) if encoding else _choice(name, data)
    text = _decoded(name, data, encoding)
    _check_not_binary(name, text)
    source = Source(name, text)
    if oddities:
        message = f"read as {_NAMES[encoding]}, but this looks wrong; if it is, {_ADVICE}"
        return source, [Diagnostic("warning", message, _first(_ODDITIES[encoding], source))]
    return source, _garbling(source)


def text_of(content: str | bytes) -> str:
    """The text with "\\n" for line ends, less byte-order marks and a final Ctrl-Z.

    Bytes that are no character become U+FFFD, for the reader of the data to refuse in its place.
    """
    if isinstance(content, bytes):
        encoding = _likeliest(content)
        if encoding == "UTF-8" and not marked_encoding(content):
            content = _mended_utf8(content)
        else:
            content = content.decode(encoding, "replace")
    # Files joined end to end have a mark in the middle. CR CR LF is CR LF translated twice.
    text = _with_newlines(content.replace("\ufeff", "").replace("\r\r\n", "\n"))
    end = text.find("\x1a", len(text.rstrip("\x1a\n ")))
    return text if end < 0 else text[:end]


def readings(content: str | bytes) -> list[str]:
    """Each text that the file may hold, the likeliest first. There is none if it is not text."""
    if isinstance(content, str):
        return [content]
    try:
        texts = [content.decode(each.encoding) for each in _candidates(content)]
    except UnicodeDecodeError:
        return []
    return [text.lstrip("\ufeff") for text in texts if "\0" not in text]


class StreamDecoder:
    """A stream with no mark is read as UTF-8 until a piece of it shows that it is not."""

    def __init__(self) -> None:
        self._start = b""
        self._decoder: codecs.IncrementalDecoder | None = None
        self._after_return = False

    def decode(self, piece: bytes) -> str:
        """The text of the next piece, with "\\n" for line ends. An empty piece ends the stream."""
        text = self._characters(piece, final=not piece).replace("\ufeff", "")
        if not text:
            return ""
        # A CR ends its line at once: waiting to see whether LF follows could wait for ever.
        joined = self._after_return and text.startswith("\n")
        self._after_return = text.endswith("\r")
        return _with_newlines(text[joined:])

    def _characters(self, piece: bytes, final: bool) -> str:
        if self._decoder is None:
            piece = self._start = self._start + piece
            if not final and any(mark != piece and mark.startswith(piece) for mark, _ in _MARKS):
                return ""
            encoding = marked_encoding(piece)
            errors = "replace" if encoding else "strict"
            self._decoder = codecs.getincrementaldecoder(encoding or "UTF-8")(errors)
        pending = self._decoder.getstate()[0]
        try:
            return self._decoder.decode(piece, final)
        except UnicodeDecodeError:
            piece = pending + piece
            self._decoder = codecs.getincrementaldecoder(_likeliest(piece))("replace")
            return self._decoder.decode(piece, final)


def foreign_kind(content: str | bytes) -> str | None:
    """What the file is, if it is something that people mistake for plain text."""
    if isinstance(content, str):
        return None
    return next((kind for mark, kind in _FOREIGN_FILES.items() if content.startswith(mark)), None)


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a byte-order mark shows, or the zero bytes of unmarked UTF-16."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # A file may open with a long comment in Japanese, or end with one.
    for sample in (start[:1000], start[:_JUDGED_CHARACTERS]):
        for encoding in ("UTF-16LE", "UTF-16BE") if 0 in sample else ():
            if _is_plausible_utf16(sample.decode(encoding, "replace")):
                return encoding
    return None


def _is_plausible_utf16(text: str) -> bool:
    """NULs among ASCII are not enough: the text must come out as programs and data do."""
    usual = len(re.findall("[\t\n\r -~\xa0\u0332\u2013\u2212\u3000\uff01-\uff5e]", text)) / len(
        text
    )
    if re.search("[\u0a09-\u0a7e\u0d09-\u0d7e]", text):
        return False  # a line end of one byte, joined to its neighbour
    return usual > (0.5 if "\n" in text or "\r" in text else 0.85)


def _candidates(data: bytes) -> list[_Candidate]:
    """The encodings that the bytes may be in, the likeliest first."""
    if marked := marked_encoding(data):
        return [_Candidate(marked)]
    if data.isascii():
        return [_Candidate("ISO-2022-JP" if b"\x1b$B" in data else "UTF-8")]
    # Latin-1's ×º and ×± are common in programs, and by chance are valid UTF-8.
    text = re.sub("[\u05f1\u05fa]", "", data.decode("utf-8", "ignore"))
    bad_bytes = len(data) - len(text.encode())
    good_characters = len(text) - len(text.encode("ascii", "ignore"))
    if not bad_bytes:
        return [_Candidate("UTF-8")]
    legacy = _legacy_candidates(data)
    # Mostly valid UTF-8 is damaged UTF-8, unless it is half-width kana, which often is valid.
    if good_characters >= bad_bytes and legacy[:1] != [_Candidate("cp932")]:
        return [_Candidate("UTF-8")]
    return legacy


def _legacy_candidates(data: bytes) -> list[_Candidate]:
    """Between equals, Shift_JIS comes first only if it makes Japanese words."""
    ranked = []
    for encoding, oddity in _ODDITIES.items():
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        first = re.search(r"[^\0-\x7f]", text)
        start = max(first.start() - 1, 0) if first else 0
        sample = text[start : start + _JUDGED_CHARACTERS]
        japanese = bool(re.search(_JAPANESE, sample))
        ranked.append((len(re.findall(oddity, sample)), not japanese, encoding))
    return [_Candidate(encoding, oddities) for oddities, _, encoding in sorted(ranked)]


def _likeliest(data: bytes) -> str:
    """A piece of a stream, or a file that was cut off, may end in the middle of a character."""
    candidates = _candidates(data)
    if len(candidates) < 2 and data[-1:] >= b"\x80":
        shorter = _candidates(data[:-1])
        if shorter[:1] == [_Candidate("cp932")]:
            return "cp932"
    return candidates[0].encoding if candidates else "cp1252"


def _choice(name: str, data: bytes) -> _Candidate:
    candidates = _candidates(data)
    if not candidates:
        message = f"this is not UTF-8, UTF-16, Shift_JIS or Windows-1252 text; {_ADVICE}"
        _reject(message, _first_beyond_ascii(name, data))
    if candidates[0].oddities in [each.oddities for each in candidates[1:]]:
        _reject(
            "this could be Shift_JIS or Windows-1252; "
            "choose with --encoding cp932 or --encoding cp1252",
            _first_beyond_ascii(name, data),
        )
    return candidates[0]


def _first_beyond_ascii(name: str, data: bytes) -> Position | None:
    return _first(r"[^\0-\x7f]", Source(name, data.decode("ascii", "replace")))


def _mended_utf8(data: bytes) -> str:
    """The stray bytes in UTF-8 come from lines that were added in Windows-1252."""
    return re.sub(
        "[\udc80-\udcff]+",
        lambda strays: strays[0].encode(errors="surrogateescape").decode("cp1252", "replace"),
        data.decode("utf-8", "surrogateescape"),
    )


def _with_newlines(text: str) -> str:
    for line_end in ("\r\n", "\r", "\x85", "\u2028", "\u2029"):
        text = text.replace(line_end, "\n")
    return text


def _check_name(encoding: str) -> None:
    try:
        "".encode(encoding)  # decoding no bytes would not look the name up
    except (LookupError, ValueError):
        raise LookupError(f"unknown encoding: {encoding}") from None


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
    """A few NULs are left to the lexer, which knows whether they are in a comment."""
    text = text.rstrip("\0\x1a\r\n")
    zeros = text.count("\0")
    if zeros and max(3 * zeros, 20 * len(re.findall("[\1-\x08\x0e-\x19]", text))) > len(text):
        _reject(f"{name} is not a text file: it holds zero bytes; if it is text, {_ADVICE}")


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
