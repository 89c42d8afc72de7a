"""Which format of deck a file's bytes hold.

Names say nothing, since SIMH's users call binary decks `.crd` too. Every run imports this, and
the patterns are compiled only for a file that is not plain ASCII text.
"""

import codecs
import re
from collections.abc import Iterator
from typing import Literal

from algol60.encoding import marked_encoding
from facom202.machine.cards.layout import COLUMNS

Format = Literal["text", "simh", "h80"]
"""Those that can be written."""

FORMATS: tuple[Format, ...] = ("text", "simh", "h80")

FoundFormat = Format | Literal["cbn", "bcd", "ebcdic", "mixed"]

FORMAT_TITLES: dict[FoundFormat, str] = {
    "text": "text",
    "simh": "SIMH binary",
    "h80": "H80",
    "cbn": "SIMH column binary",
    "bcd": "SIMH BCD",
    "ebcdic": "EBCDIC",
    "mixed": "text and SIMH binary",
}

SIMH_CARD_BYTES = 160
EBCDIC = "cp037"
END_OF_FILE_BYTE = b"\x8f"
"""In column binary and BCD, where bit 7 marks the first byte of each card."""

_SAMPLE_BYTES = 100 * SIMH_CARD_BYTES
_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE)


def format_of(content: str | bytes) -> FoundFormat:
    if isinstance(content, str) or not content or content.startswith(_MARKS):
        return "text"
    if content[:3] in (b"H80", b"H82") and (len(content) == 3 or content[3] >= 0x80):
        return "h80"
    sample = content[:_SAMPLE_BYTES]
    is_simh = _is_simh_binary(sample)
    # Their blanks, 0x40 and 0x50, would let the formats in records pass for SIMH binary.
    in_records = _format_in_records(sample)
    if in_records == "cbn":
        is_whole = not content.translate(None, _odd_bytes(0, 0x100) + END_OF_FILE_BYTE)
    elif in_records:
        is_whole = b"\n" not in content
    else:
        is_whole = is_simh and len(content) % SIMH_CARD_BYTES == 0 and not _stray_bits(content)
    if not is_whole and _is_mixed(content):
        return "mixed"
    if without_padding(content) != content:
        return "text"
    return in_records or ("simh" if is_simh else "text")


def without_padding(content: bytes) -> bytes:
    """Text copied from a tape may have NULs before it, and after it to the end of a block."""
    text = content.strip(b"\0")
    if len(text) == len(content) or not re.fullmatch(rb"(?=.*[1-9])[\t\r\n -~]{3,}", text, re.S):
        return content
    return text if text.endswith(b"\n") or len(text) % COLUMNS == 0 else content


def has_odd_parity(byte: int) -> bool:
    return (byte & 0x7F).bit_count() % 2 == 1


def _odd_bytes(start: int, end: int) -> bytes:
    return bytes([byte for byte in range(start, end) if has_odd_parity(byte)])


def pieces(content: bytes) -> Iterator[tuple[FoundFormat | None, bytes]]:
    """Each card of a file whose format may change from card to card, as SIMH allows.

    If the rest is no card in any format, it comes last, with None.
    """
    odd, marked_odd = re.escape(_odd_bytes(0, 0x80)), re.escape(_odd_bytes(0x80, 0x100))
    rows_6_to_9 = re.escape(bytes(range(0, 0x100, 0x10)))
    patterns: list[tuple[FoundFormat, bytes]] = [
        ("text", rb"[\t -~]*+\r?\n"),
        ("cbn", rb"[%b][%b]{159}|\x8f(?![\0-\x7f])(?=[\x80-\xff][\0-@]|\Z)" % (marked_odd, odd)),
        ("simh", rb"(?s)(?=.{0,159}[\0\x10])(?:[%b].){80}" % rows_6_to_9),
        ("text", rb"[^\0-\x08\n\x0e-\x19]*+\n|(?<=[\0\n@])[\t -~\x1a]++\Z"),
    ]
    compiled = [(format, re.compile(pattern)) for format, pattern in patterns]
    start = 0
    while start < len(content):
        for format, pattern in compiled:
            if found := pattern.match(content, start):
                yield format, found[0]
                start = found.end()
                break
        else:
            yield None, content[start:]
            return


def _is_mixed(content: bytes) -> bool:
    if (0 not in content and b"@@@@" not in content) or marked_encoding(content):
        return False  # there is no blank column, and hardly a punched one
    found = {format for format, _ in pieces(content)}
    return None not in found and len(found) > 1


def _stray_bits(content: bytes) -> int:
    """SIMH binary leaves the low four bits of every other byte clear."""
    return len(content[::2].translate(None, bytes(range(0, 0x100, 0x10))))


def _is_simh_binary(sample: bytes) -> bool:
    """A little damage is allowed for."""
    if 10 * _stray_bits(sample) > len(sample[::2]):
        return False
    # Big-endian UTF-16 has those bits clear too, and so has a text such as `0 0`.
    text = sample.decode(marked_encoding(sample) or "utf-8", "replace")
    if re.search("[\x00-\x08\x10]", text) or ("\ufffd" in text and not _stray_bits(sample)):
        return True
    return len(sample) % SIMH_CARD_BYTES == 0 and not re.search("[\r\n1-9*]", text)


def _format_in_records(sample: bytes) -> FoundFormat | None:
    if (sample.isascii() and b"@@" not in sample) or 20 * sample.count(0) > len(sample):
        return None
    # An EBCDIC blank has odd parity, so some decks would pass for either. Digits settle it.
    is_ebcdic = _is_ebcdic(sample)
    if is_ebcdic and re.search(b"[\xf0-\xf9]", sample):
        return "ebcdic"
    return _format_with_parity(sample) or ("ebcdic" if is_ebcdic else None)


def _is_ebcdic(sample: bytes) -> bool:
    text = sample.rstrip(b"\r\n\x1a").decode(EBCDIC)
    unusual = len(re.findall("[^ -~¢¬\r\n\x85]", text))
    return 20 * unusual < len(text) and bool(re.search(r"[0-9]|  |^\* ", text))


def _format_with_parity(sample: bytes) -> FoundFormat | None:
    """Column binary has odd parity, and BCD even. A little damage is allowed for."""
    if sample[0] < 0x80 or re.match(b"(?:\x81.)*\x82[O-X]", sample):  # a Shift_JIS digit
        return None
    sample = sample.replace(END_OF_FILE_BYTE, b"")
    if 2 * sample.count(b" ") > len(sample):
        return None  # text that is padded with blanks, whose parity is odd
    odd = sum(map(has_odd_parity, sample))
    if not re.search(b"[\0-\x08\x0e-\x19]|@@|PPPP|^.@|^\xc0 ", sample):
        return None  # a few bytes of text can have one parity by chance
    if 20 * odd >= 19 * len(sample):
        return "cbn"
    return "bcd" if 20 * odd <= len(sample) else None
