"""What a file's bytes hold: which format of deck, and for a text, which characters.

Names say nothing, since SIMH's users call binary decks `.crd` too. Every run imports this.
"""

import re
from typing import Literal

from algol60.encoding import marked_encoding
from algol60.encoding import text_of as decode  # noqa: F401

Format = Literal["text", "simh", "h80"]

FORMAT_TITLES: dict[Format, str] = {"text": "text", "simh": "SIMH binary", "h80": "H80"}

SIMH_CARD_BYTES = 160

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
    if not sample or sample.startswith(
        (b"\xff\xfe", b"\xfe\xff", b"\xef\xbb\xbf", b"\0\0\xfe\xff")
    ):
        return False
    if 10 * sum(byte & 0x0F != 0 for byte in low_bytes) > len(low_bytes):
        return False
    # Big-endian UTF-16 has those bits clear too, and so has a text such as `0 0`.
    text = sample.decode(marked_encoding(sample) or "utf-8", "replace")
    if re.search("[\x00-\x08\x10\ufffd]", text):
        return True
    return len(sample) % SIMH_CARD_BYTES == 0 and not re.search("[\r\n1-9*]", text)
