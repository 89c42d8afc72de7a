"""Undo what word processors, PDFs and Japanese keyboards do to a program.

One character always becomes one character, so an offset in the folded text is also an offset
in the user's own. Strings are taken from the user's text, and so are never folded.
"""

import re
import unicodedata
from typing import Literal

INVISIBLE = "\u200b"
"""Stands for every character of no width. It neither separates words nor belongs to them."""

_LOOK_ALIKES = {
    character: plain
    for plain, characters in {
        "-": "−‐‑‒–—―﹣",
        "×": "∗·⋅∙✕⨯",
        "/": "∕⁄",
        "≤": "≦⩽",
        "≥": "≧⩾",
        "∧": "⋀",
        "∨": "⋁",
        "⊃": "→⇒",
        ":": "∶",
        ";": "\u037e",
        "'": "‘’‚‛′´ʼ",
        '"': "“”„‟″",
        "\u0332": "\u0331\u035f",
    }.items()
    for character in characters
}
_RAISED = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")
_CARD_TEXT, _CARD_NUMBER = 72, 8
_SAME_CHARACTER_IN_ANOTHER_FORM = ("<wide>", "<font>", "<small>")


def fold(text: str) -> str:
    # DOS ends a file with Ctrl-Z, and CP/M fills the last record with it.
    text = text.rstrip("\x1a\x00\n").ljust(len(text))
    characters = set(text)
    changes = {ord(old): new for old in characters if (new := _plain(old)) != old}
    text = text.translate(changes) if changes else text
    text = text.replace("₁₀", "⏨ ")
    if _RAISED.keys() & set(map(ord, characters)):
        text = re.sub("⏨ *[⁺⁻]?[⁰¹²³⁴-⁹]+", lambda exponent: exponent[0].translate(_RAISED), text)
    if "\b" in text:
        text = re.sub("(?:_\b[^\n]|[^\n]\b_)+", _overstruck, text)
    return _without_card_numbers(text)


def _overstruck(run: re.Match[str]) -> str:
    """A typewriter underlines with a backspace, which takes three characters to our two."""
    letters = re.sub("_\b|\b_", "", run[0])
    return "".join(f"{letter}\u0332" for letter in letters).ljust(len(run[0]))


def blanked(text: str, start: int, end: int) -> str:
    """The text with blanks for a part that is no ALGOL, so that offsets stay as they are."""
    return text[:start] + " " * len(text[start:end]) + text[end:]


def spelled(word: str) -> str:
    """A word without its blanks and ligatures, and with its accents composed."""
    word = "".join(word.split())
    if word.isascii():
        return word
    # The square of x must not become the variable x2.
    form: Literal["NFC", "NFKC"] = "NFC" if set(word) & set("⁰¹²³⁴⁵⁶⁷⁸⁹ⁿ") else "NFKC"
    return unicodedata.normalize(form, word.replace(INVISIBLE, ""))


def _without_card_numbers(text: str) -> str:
    """A listing of cards may number its lines in columns 73 to 80, but for a few put in later."""
    lines = text.split("\n")
    long = [line for line in lines if line[_CARD_TEXT:].strip()]
    most = sum(1 for line in lines if line.strip()) // 2 + 1
    if len(long) >= max(2, most) and all(map(_is_numbered, long)):
        return "\n".join(line[:_CARD_TEXT].ljust(len(line)) for line in lines)
    return text


def _is_numbered(line: str) -> bool:
    number = line[_CARD_TEXT:].rstrip()
    return len(number) == _CARD_NUMBER and number.lstrip().isalnum() and number[-1].isdigit()


def _plain(character: str) -> str:
    if character.isspace():
        return character if character in "\n\t" else " "
    if character.isascii():
        return INVISIBLE if character in "\0\x7f" else character  # blank and erased tape
    if character in _LOOK_ALIKES:
        return _LOOK_ALIKES[character]
    if unicodedata.category(character) == "Cf":
        return INVISIBLE
    if unicodedata.decomposition(character).startswith(_SAME_CHARACTER_IN_ANOTHER_FORM):
        return unicodedata.normalize("NFKC", character)[0]
    return character
