"""What a file's bytes hold: which format of deck, and for a text, which characters.

Names say nothing, since SIMH's users call binary decks `.crd` too. Every run imports this.
"""

import codecs
import re
from typing import Literal

Format = Literal["text", "simh", "h80"]

FORMAT_TITLES: dict[Format, str] = {"text": "text", "simh": "SIMH binary", "h80": "H80"}

SIMH_CARD_BYTES = 160

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}

_SAMPLE_BYTES = 100 * SIMH_CARD_BYTES


def format_of(content: str | bytes) -> Format:
    if isinstance(content, str):
        return "text"
    if content[:3] in (b"H80", b"H82") and (len(content) == 3 or content[3] >= 0x80):
        return "h80"
    return "simh" if _is_simh_binary(content[:_SAMPLE_BYTES]) else "text"


def _is_simh_binary(sample: bytes) -> bool:
    """Its mark is four clear bits in every other byte. A little damage is allowed for."""
    low_bytes = sample[::2]
    if not sample or sample.startswith(tuple(BYTE_ORDER_MARKS)):
        return False
    if 10 * sum(byte & 0x0F != 0 for byte in low_bytes) > len(low_bytes):
        return False
    # Big-endian UTF-16 has those bits clear too, and so has a text such as `0 0`.
    text = sample.decode(marked_encoding(sample) or "utf-8", "replace")
    if re.search("[\x00-\x08\x10\ufffd]", text):
        return True
    return len(sample) % SIMH_CARD_BYTES == 0 and not re.search("[\r\n1-9*]", text)


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a byte-order mark shows, or the zero bytes of unmarked UTF-16."""
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return encoding
    # A stray NUL among ASCII is not enough: most of the text must come out as data would.
    for encoding in ("utf-16-le", "utf-16-be") if 0 in start[:1000] else ():
        text = start[:1000].decode(encoding, "replace")
        if 2 * len(re.findall("[\t\n\r -~\u3000\uff01-\uff5e]", text)) > len(text):
            return encoding
    return None


def legacy_encoding(content: bytes) -> str:
    """For bytes that are not UTF-8: Shift_JIS if they make Japanese, or else Windows-1252."""
    try:
        text = codecs.getincrementaldecoder("cp932")().decode(content)
    except UnicodeDecodeError:
        return "cp1252"
    japanese = "[\u3000-\u30ff\uff01-\uff5e]|[\u4e00-\u9fff]{2}|[\uff66-\uff9f]{3}"
    return "cp932" if re.search(japanese, text) else "cp1252"


def decode(content: str | bytes) -> str:
    """The text with "\\n" for line ends, less byte-order marks and a final Ctrl-Z."""
    text = content if isinstance(content, str) else _characters(content)
    # Files joined end to end have a mark in the middle. CR CR LF is CR LF translated twice.
    text = with_newlines(text.replace("\ufeff", "").replace("\r\r\n", "\n"))
    end = text.find("\x1a", len(text.rstrip("\x1a\n ")))
    return text if end < 0 else text[:end]


def with_newlines(text: str) -> str:
    for line_end in ("\r\n", "\r", "\x85", "\u2028", "\u2029"):
        text = text.replace(line_end, "\n")
    return text


def _characters(content: bytes) -> str:
    if encoding := marked_encoding(content):
        return content.decode(encoding, "replace")
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        return content.decode(legacy_encoding(content), "replace")
