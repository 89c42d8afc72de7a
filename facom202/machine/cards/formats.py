"""Reading and writing a deck in any format. The text format, with SIMH's `~` cards, is here."""

import re
from collections.abc import Sequence

from algol60.diagnostics import Diagnostic
from facom202.machine.cards import records
from facom202.machine.cards.card import Card, punched
from facom202.machine.cards.codes import IBM_026, Code, code_for_holes, code_for_text, extended_for
from facom202.machine.cards.content import Format, format_of
from facom202.machine.cards.layout import (
    COLUMNS,
    END_OF_FILE,
    RAW,
    SEPARATORS,
    UNREADABLE,
    CardFault,
    DeckError,
    describe,
    is_separator,
)
from facom202.machine.cards.texts import check_size, refusal, text_lines
from facom202.support.files import MemoryFile

_AS_LINES = {
    "cbn": records.from_column_binary,
    "ebcdic": records.from_ebcdic,
    "mixed": records.from_mixed,
}
_BCD = (
    "this is a deck in SIMH's BCD format, which cannot be read here: "
    "have SIMH punch it again as text, binary or column binary"
)


def read_deck(file: MemoryFile, code: Code | None = None) -> list[Card]:
    """Without a code, the deck's own holes or characters choose it."""
    cards, errors = salvage_deck(file, code)
    if errors:
        raise DeckError(errors)
    return cards


def salvage_deck(file: MemoryFile, code: Code | None = None) -> tuple[list[Card], list[Diagnostic]]:
    """The cards that can be read, and what is wrong with the rest of the file."""
    format = format_of(file.content)
    if format == "text" or isinstance(file.content, str):
        return _read_text(file, code)
    check_size(file.name, len(file.content))
    if format == "bcd":
        raise refusal(file.name, _BCD)
    if format in _AS_LINES:
        text, errors = _AS_LINES[format](file.name, file.content)
        cards, more = _read_text(MemoryFile(file.name, text), code)
        return cards, errors + more
    from facom202.machine.cards import binary

    read = binary.read_simh if format == "simh" else binary.read_h80
    images, errors = read(file.name, file.content)
    holes = [image.columns for image in images]
    code = code or code_for_holes(holes, binary.declared_code(images)) or IBM_026
    code = extended_for(code, holes)
    return [
        punched(image.columns, code)._replace(appearance=image.appearance, margins=image.margins)
        for image in images
    ], errors


def _read_text(file: MemoryFile, code: Code | None) -> tuple[list[Card], list[Diagnostic]]:
    lines = text_lines(file)
    holes: dict[int, tuple[int, ...]] = {}
    errors = []
    for index, line in enumerate(lines):
        if re.match(r"~(?:$| +[^-+.0-9 ])", line):  # a remark may follow, but not data
            lines[index] = END_OF_FILE
        elif line.startswith("~"):
            columns = _special_card(line)
            if isinstance(columns, CardFault):
                errors.append(describe(file.name, index + 1, line, columns))
                columns = ()
            holes[index] = columns + (0,) * (COLUMNS - len(columns))
    typed_code = code or code_for_text(lines)
    raw_code = code or code_for_holes(list(holes.values())) or typed_code
    raw_code = extended_for(raw_code, holes.values())
    return [
        punched(holes[index], raw_code) if index in holes else Card(line, typed_code)
        for index, line in enumerate(lines)
    ], errors


def _special_card(line: str) -> tuple[int, ...] | CardFault:
    for name, holes in SEPARATORS.items():
        if line.lower().startswith(name):
            return (holes,)
    if not line.lower().startswith(RAW):
        cause = "a line that begins with `~` is ~, ~raw, ~eor, ~eof, ~eoi or ~78"
        return CardFault(0, len(line), cause)
    line = re.split("(?<! ) +(?=[^0-9 ])", line, maxsplit=1)[0]  # less any remark
    digits = line[len(RAW) :]
    if wrong := re.search("[^0-7]", digits):
        start = len(RAW) + wrong.start()
        return CardFault(start, start + 1, f"`{wrong[0]}` is not an octal digit, as ~raw needs")
    if len(digits) > 4 * COLUMNS:
        return CardFault(len(RAW) + 4 * COLUMNS, len(line), "~raw gives more than 80 columns")
    if left := len(digits) % 4:
        return CardFault(
            len(line) - left, len(line), "~raw is cut off: a column is four octal digits"
        )
    return tuple(int(digits[start : start + 4], 8) for start in range(0, len(digits), 4))


def write_deck(name: str, cards: Sequence[Card], format: Format) -> bytes:
    """Raises DeckError rather than lose a hole or a character. `name` is for its messages."""
    errors = [
        describe(name, number, card.text, fault)
        for number, card in enumerate(cards, 1)
        for fault in _losses(card, format)
    ]
    if errors:
        raise DeckError(errors)
    if format == "text":
        return "".join(_line(card) + "\n" for card in cards).encode("utf-8", "replace")
    from facom202.machine.cards import binary

    return binary.write_simh(cards) if format == "simh" else binary.write_h80(cards)


def _losses(card: Card, format: Format) -> list[CardFault]:
    if any(card.margins) and format != "h80":
        column = -1 if card.margins[0] else COLUMNS
        return [CardFault(column, column, "only the h80 format can keep holes in this column")]
    if card.holes is None and (column := card.text.find(UNREADABLE)) >= 0:
        return [CardFault(column, column + 1, "these bytes are not a character: save it as UTF-8")]
    if format == "text" and len(card.text) <= COLUMNS:
        return []
    return card.punching_faults()


def _line(card: Card) -> str:
    if card.holes is None:
        return card.text
    if not (any(card.holes[1:]) if is_separator(card.text) else UNREADABLE in card.text):
        return card.text
    last = max(column for column, holes in enumerate(card.holes) if holes)
    return records.raw_line(card.holes[: last + 1])
