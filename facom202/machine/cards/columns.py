"""The rules that make a line a card: its length, column 72, and the identifiers in 73-80."""

import re
from collections.abc import Iterator, Sequence

from facom202.machine.cards.layout import (
    COLUMNS,
    DATA_COLUMNS,
    IDENTIFIER_COLUMNS,
    NUMBER,
    CardFault,
    is_comment,
    looks_like_identifier,
    misplaced_identifier,
    plain,
)

_MOVE_IT = "move it to the next card, or use --tape, which has no columns"


def column_fault(text: str) -> CardFault | None:
    """Why taking just columns 1-72 of this card might lose data. `text` is plain."""
    if len(text) <= DATA_COLUMNS:
        return None
    if len(text) > COLUMNS:
        return CardFault(COLUMNS, len(text), _why_too_long(text))
    field = text[DATA_COLUMNS:]
    if is_comment(text) or (text[DATA_COLUMNS - 1] == " " and field[:2].isalpha()):
        return None
    touching = text[DATA_COLUMNS - 1] not in " \xa0," and field[0] not in " \xa0,"
    if touching:
        stump = re.split("[ \xa0,]", text[:DATA_COLUMNS])[-1]
        word = stump + re.split("[ \xa0,]", field)[0]
        start = DATA_COLUMNS - len(stump)
        if looks_like_identifier(word):
            return CardFault(start, start + len(word), misplaced_identifier(word, start))
        labelled = looks_like_identifier(field) or (
            re.fullmatch(NUMBER, stump) and re.match("[A-Za-z]{2}|[A-Za-z][0-9]{7}", field)
        )
        if not labelled:
            cause = f"`{word}` crosses column 72, where data ends: {_MOVE_IT}"
            return CardFault(start, start + len(word), cause)
    word = field.strip(" \xa0,")
    if _looks_like_data(word, after_gap=text[DATA_COLUMNS - 8 : DATA_COLUMNS].isspace()):
        start = text.index(word, DATA_COLUMNS)
        cause = f"`{word}` looks like data, but columns 73-80 only identify the card: {_MOVE_IT}"
        if word.isdigit():
            cause += f". As a card's number, write it {word:0>8}"
        return CardFault(start, start + len(word), cause)
    return None


def _why_too_long(text: str) -> str:
    cause = f"the line has {len(text):,} columns, and a card has 80"
    if len(text) % COLUMNS == 0 and len(text) > 2 * COLUMNS:
        return f"{cause}: part cards that lack line ends with `fold -w 80`, or use --tape"
    if is_comment(text):
        return f"{cause}: continue the comment on another card, or use --tape"
    if looks_like_identifier(last := text[-20:].split()[-1]):
        start = len(text) - len(last)
        if start - DATA_COLUMNS < len(text[:start]) - len(text[:start].rstrip()):
            return f"{cause} (only --tape has no columns). {misplaced_identifier(last, start)}"
    return f"{cause}: split it, or use --tape, which has no columns"


def _looks_like_data(word: str, after_gap: bool) -> bool:
    """Digits alone number the card only if they are padded with zeros, or fill the field."""
    if word.isdigit():
        padded = word.startswith("0") and len(word) > 2
        return not (padded or (len(word) == IDENTIFIER_COLUMNS and after_gap))
    return bool(re.match(r"[-+]?[.⏨]?[0-9]++(?![A-CF-Z]|[DE][A-Z])|[EeDd#⏨][-+][0-9]{1,3}$", word))


def title_fault(data: str, start: int) -> CardFault | None:
    """A title such as `2 COMPONENT FLASH` must be refused before its 2 is taken for data."""
    if data[:start].strip() or not re.match(r"[^ ,]+[ ,]+[^\W\d]{2,}\W+[^\W\d]{2}", data[start:]):
        return None
    cause = "this card is not numbers: a title or comment needs `*` in column 1"
    return CardFault(start, len(data.rstrip()), cause)


def serial_pattern(texts: Sequence[str]) -> str | None:
    """What the deck's identifiers look like, if they are all digits, in place or all adrift."""
    fields = (plain(text[DATA_COLUMNS:]).strip() for text in texts if len(text) > DATA_COLUMNS)
    if first := next((field for field in fields if re.fullmatch("[0-9]{3,8}", field)), None):
        # The first half names the deck, or is padding.
        named = first[0] != "0" and len(first) == IDENTIFIER_COLUMNS
        return first[:4] + "[0-9]{4}" if named else f"0[0-9]{{{len(first) - 1}}}"
    ends = []
    for text in texts:
        if text and not is_comment(text):
            ends.append(plain(text[-9:]))
            if not re.fullmatch("[ ,]0[0-9]{7}", ends[-1]):
                return None
    return "0[0-9]{7}" if len(ends) > 1 and ends == sorted(set(ends)) else None


def stray_identifier(text: str, pattern: str | None) -> CardFault | None:
    """Editing a card can pull an identifier that is all digits in among the data."""
    found = pattern and re.search(f"(?<![^ ,]){pattern}$", text)
    if not found:
        return None
    return CardFault(*found.span(), misplaced_identifier(found[0], found.start()))


def sequence_faults(texts: Sequence[str]) -> Iterator[tuple[int, CardFault]]:
    """Each card, counted from 1, whose identifier does not follow the last one of its name."""
    latest: dict[str, tuple[int, str]] = {}
    advancing = set()
    for number, text in enumerate(texts, 1):
        if not DATA_COLUMNS < len(text) <= COLUMNS:
            continue
        identifier = plain(text[DATA_COLUMNS:])
        stem = identifier.rstrip("0123456789")
        # The tail of a long comment is no identifier.
        if stem == identifier or (is_comment(text) and len(text) < COLUMNS):
            continue
        serial, name = int(identifier[len(stem) :]), stem.strip()
        if name in latest:
            last_serial, last = latest[name]
            # One label on every card, such as FLASH001, is not a sequence.
            if serial < last_serial or (serial == last_serial and name in advancing):
                cause = f"{identifier.strip()} comes after {last.strip()}, out of sequence: " + (
                    "was the deck dropped?" if serial < last_serial else "is the card a copy?"
                )
                yield number, CardFault(DATA_COLUMNS, len(text), cause, "warning")
            if serial != last_serial:
                advancing.add(name)
        latest[name] = serial, identifier
