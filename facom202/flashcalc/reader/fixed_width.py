"""Tables whose columns are parted by blanks, as programs print them and people type them.

Blanks do not say where a cell is missing, or whether `20 000` is one number, so a text has
several readings. Only one in which every row lines up with the headings is ever used.
"""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from facom202.flashcalc.reader import vocabulary
from facom202.flashcalc.reader.headings import Heading, is_known, mentioned, read_heading
from facom202.machine.cards.layout import plain
from facom202.spreadsheets.cells import (
    Row,
    clean,
    is_data,
    is_gap,
    is_number,
    is_rule,
    looks_like_number,
    uncommented,
)

# The blank in `0.12E 03` is an old Fortran's plus sign.
# Stars fill a field that is too narrow for its number.
_WORD = re.compile(r'"[^"]*"|\*{4,}|(?:(?<=[\d.][ED]) (?=\d\d)|(?!\*{4})[^ ])+')
_ALL_TOUCHING = re.compile(r"(?=.{12})-?\d*(?:\.\d{2,}){2,}")  # longer than a date
# A printer took `1` before a heading for a new page, and `0` for an empty line.
_CARRIAGE_CONTROL = re.compile(r"^[01](?=(?:  +|(?=[A-Z]))[A-Z][^\d]*(?: \d+ *)?$)")
_PHRASE = re.compile(r"[^ ]+(?: [^ ]+)*")
_TOUCHING = re.compile(r"[-+]?\d*\.\d*(?:[EeDd][-+ ]\d\d)?")


class _Field(NamedTuple):
    start: int
    end: int
    text: str


class _Line(NamedTuple):
    number: int
    text: str
    is_comment: bool


_Span = tuple[int, int]


def words(text: str) -> list[Row]:
    """The lines as rows, split at every blank."""
    return [Row(line.number, _texts(_fields(line.text, _WORD))) for line in _lines(text)]


def readings(text: str, components: tuple[str, ...], by_position: bool) -> Iterator[list[Row]]:
    """Each way to make rows of the text: by words and, if asked, by their places in the line."""
    lines = _lines(text)
    sections = [
        (holds_data, list(section))
        for holds_data, section in groupby(lines, lambda line: _is_data(line.text))
    ]
    phrases = [
        field.text
        for holds_data, section in sections
        for line in section
        for field in (_fields(line.text, _PHRASE) if holds_data else ())
        if " " in field.text and looks_like_number(field.text)
    ]
    has_thousands = bool(phrases) and all(map(is_number, phrases))
    for pattern in (_PHRASE, _WORD) if has_thousands else (_WORD,):
        for placed in (False, True) if by_position else (False,):
            yield _rows(sections, pattern, placed, components)


def _lines(text: str) -> list[_Line]:
    return [
        _Line(number, *uncommented(_CARRIAGE_CONTROL.sub(" ", plain(line.expandtabs()))))
        for number, line in enumerate(text.split("\n"), 1)
        if not is_rule(uncommented(line)[0])
    ]


def _texts(fields: list[_Field]) -> list[str]:
    return [clean(field.text) for field in fields]


def _is_data(line: str) -> bool:
    """Whether a line is a row of numbers. A title such as `RUN 12 OF 1964` has more words."""
    found = [text for text in _texts(_fields(line, _WORD)) if not is_gap(text)]
    numbers = sum(map(looks_like_number, found))
    if len(found) == 1 and _ALL_TOUCHING.fullmatch(found[0]):
        return True
    return is_data(found) and (2 * numbers > len(found) or all(map(is_number, found[:2])))


def _fields(line: str, pattern: re.Pattern[str]) -> list[_Field]:
    """Splits a line, parting Fortran's fields that touch, as in `-3.0000E+01-3.2100E+03`."""
    fields = []
    for word in pattern.finditer(line):
        pieces = list(_TOUCHING.finditer(line, word.start(), word.end()))
        is_certain = all(
            after[0][0] in "+-" or re.search("[EeDd]", before[0])
            for before, after in pairwise(pieces)
        )
        whole = re.fullmatch(r"([-+]?\d+)?(.*)", word[0]) if pieces else None
        joined = "".join(piece[0] for piece in pieces)
        if len(pieces) > 1 and is_certain and joined == word[0]:
            fields += [_Field(*piece.span(), piece[0]) for piece in pieces]
        elif whole and is_certain and joined == whole[2] and joined[0] == "-" and whole[1]:
            fields.append(_Field(word.start(), pieces[0].start(), whole[1]))
            fields += [_Field(*piece.span(), piece[0]) for piece in pieces]
        else:
            fields.append(_Field(*word.span(), word[0]))
    return fields


def _rows(
    sections: list[tuple[bool, list[_Line]]],
    pattern: re.Pattern[str],
    placed: bool,
    components: tuple[str, ...],
) -> list[Row]:
    """Makes one reading. If `placed`, a cell's column is found by where it stands."""
    rows: list[Row] = []
    above: list[_Line] = []
    for holds_data, lines in sections:
        live = [line for line in lines if not line.is_comment]
        if not holds_data or not live:
            above += lines
            continue
        table = [_with_note(_fields(line.text, pattern)) for line in live]
        table = _cut_at_edges(table, [line.text for line in above])
        spans = _spans(table)
        cells = [_placed(fields, spans) if placed and spans else _texts(fields) for fields in table]
        counts = {len(cells[0]), max(map(len, cells)), min(map(len, cells))}
        rows += [_heading_row(line, counts, spans, components) for line in above]
        data = [Row(line.number, each) for line, each in zip(live, cells, strict=True)]
        comments = [Row(line.number, [line.text], True) for line in lines if line.is_comment]
        rows += sorted(data + comments)
        above = []
    return rows + [Row(line.number, [clean(line.text)], line.is_comment) for line in above]


def _with_note(fields: list[_Field]) -> list[_Field]:
    """Joins the words after a row's last number into one cell."""
    count = len(fields)
    while count and not looks_like_number(fields[count - 1].text):
        count -= 1
    while count < len(fields) and is_gap(fields[count].text):
        count += 1
    if not (note := fields[count:]):
        return fields
    return [*fields[:count], _Field(note[0].start, note[-1].end, " ".join(_texts(note)))]


def _cut_at_edges(table: list[list[_Field]], above: list[str]) -> list[list[_Field]]:
    """Parts fields that touch with no sign, as in `0.0020000.00`, where other rows part."""
    whole = max(table, key=len)
    # Headings that end just where the numbers do are set to the right, and show the edges too.
    headings = [_fields(line, _WORD) for line in above if len(line.rstrip()) == whole[-1].end]
    whole = max([whole, *headings], key=len) if _has_two_points(whole) else whole
    for fields in table:
        for index, field in reversed(list(enumerate(fields))):
            if field.text.count(".") > 1 and not is_number(field.text):
                fields[index : index + 1] = _cut(field, fields[:index], whole)
            elif field.text.startswith("****"):
                inner = [other.end for other in whole if field.start < other.end < field.end]
                edges = pairwise([field.start, *inner, field.end])
                fields[index : index + 1] = [_Field(start + 1, end, "*") for start, end in edges]
    return table


def _has_two_points(fields: list[_Field]) -> bool:
    return any(field.text.count(".") > 1 for field in fields)


def _cut(field: _Field, before: list[_Field], whole: list[_Field]) -> list[_Field]:
    """Splits one field that has several decimal points, or leaves it if that is in doubt."""
    edges = [other.end for other in whole if field.start < other.end < field.end]
    if len(edges) != field.text.count(".") - 1:
        # No row shows the edges. Fields of one format have their points equally far apart.
        points = [field.start + at for at, letter in enumerate(field.text) if letter == "."]
        places = field.end - points[-1]
        formats = {len(each.text) - each.text.find(".") for each in before if "." in each.text}
        widths = {after - point for point, after in pairwise(points)}
        if len(widths) > 1 or not (len(points) > 2 or places in formats):
            return [field]
        edges = [point + places for point in points[:-1]]
    pieces = [
        _Field(start, end, field.text[start - field.start : end - field.start])
        for start, end in pairwise([field.start, *edges, field.end])
    ]
    is_sound = all(is_number(piece.text) and "." in piece.text for piece in pieces)
    return pieces if is_sound else [field]


def _spans(table: list[list[_Field]]) -> list[_Span]:
    """Where each column stands, if the numbers are set in columns at all."""
    columns: list[list[_Field]] = []
    end = 0
    for field in sorted(field for fields in table for field in fields):
        if not columns or field.start >= end:
            columns.append([])
        columns[-1].append(field)
        end = max(end, field.end)
    if not all(map(_is_aligned, columns)):
        return []
    spans = [(column[0].start, max(field.end for field in column)) for column in columns]
    gaps = {b.start - a.end for fields in table for a, b in pairwise(fields)}
    # With one blank after every number, a short row looks the same whichever cell it lacks.
    is_typed = gaps <= {1} and all(fields[0].start == 0 for fields in table)
    is_shared = any(sum(map(bool, _placed(fields, spans))) < len(fields) for fields in table)
    return [] if is_typed or is_shared else spans


def _is_aligned(column: list[_Field]) -> bool:
    """Whether a column's numbers line up, at either edge or at the decimal point."""
    numbers = [field for field in column if is_number(field.text)]
    lefts = {field.start + (field.text[0] in "+-") for field in numbers}
    points = {field.start + len(re.split("[.,]", field.text)[0]) for field in numbers}
    edges = lefts, points, {each.start for each in numbers}, {each.end for each in numbers}
    return min(map(len, edges)) <= 1


def _placed(fields: list[_Field], spans: list[_Span]) -> list[str]:
    cells = [""] * len(spans)
    for field in fields:
        cells[_under(field, spans)[0]] = clean(field.text)
    return cells


def _under(field: _Field, spans: list[_Span]) -> list[int]:
    return [i for i, (start, end) in enumerate(spans) if field.start < end and start < field.end]


def _heading_row(
    line: _Line, counts: set[int], spans: list[_Span], components: tuple[str, ...]
) -> Row:
    """Splits a line above the numbers into headings, or leaves it whole as a title."""
    tries = (
        split_headings(text, count, components)
        for text in (line.text, without_separators(line.text))
        for count in sorted(counts, reverse=True)
    )
    cells = next(filter(None, tries), None) or _over_columns(line.text, spans)
    if not cells and has_temperature(phrases := _grouped(line.text, components), components):
        cells = phrases if len(phrases) > max(counts) else None
    if not cells and len(names := _grouped(line.text, components)) + 1 in counts:
        are_names = all(read_heading((name,), components).components for name in names)
        cells = ["", *names] if are_names and line.text.startswith(" ") else None
    return Row(line.number, cells or [clean(line.text)], line.is_comment)


def _over_columns(line: str, spans: list[_Span]) -> list[str] | None:
    """Gives each phrase of a line to the column below it, if each has one of its own."""
    phrases = [_Field(*phrase.span(), phrase[0]) for phrase in _PHRASE.finditer(line)]
    if not spans or len(phrases) < 2:
        return None
    heads_groups = 2 * len(phrases) <= len(spans) + 1
    cells = [""] * len(spans)
    for phrase in phrases:
        under = _under(phrase, spans)
        if len(under) != 1 and not heads_groups:
            return None
        distances = [abs(sum(span) - phrase.start - phrase.end) for span in spans]
        column = distances.index(min(distances))
        if cells[column]:
            return None
        cells[column] = clean(phrase.text)
    return cells


def without_separators(line: str) -> str:
    return re.sub(r"[,;|](?![^(]*\))", "  ", line)


def has_temperature(cells: list[str], components: tuple[str, ...]) -> bool:
    return any(read_heading((cell,), components).is_temperature for cell in cells)


def split_headings(line: str, count: int, components: tuple[str, ...]) -> list[str] | None:
    """Splits a line into just `count` headings. None if it does not part that way."""
    if count < 2:
        return None
    if len(phrases := _PHRASE.findall(line)) == count:
        return list(map(clean, phrases))
    if len(closed := re.split(r"(?<=[)\]]) +", line.strip())) == count > 3:
        return list(map(clean, closed))  # each ends with its unit, as the WebBook's do
    cells = _grouped(line, components)
    if len(cells) == count and _are_headings(cells, components):
        return cells
    # Each word may be a heading by itself, as in `T h H` or `K - -`.
    single = _texts(_fields(line, _WORD))
    read = [read_heading((word,), ()) for word in single if not is_gap(word)]
    are_labels = all(each.is_understood or each.other for each in read)
    is_prose = any(_is_prose(phrase.split()) for phrase in phrases)
    return single if len(single) == count and are_labels and not is_prose else None


def _are_headings(cells: list[str], components: tuple[str, ...]) -> bool:
    """Whether some cells read as the headings of a table."""
    headings = [read_heading((cell,), components) for cell in cells]
    return bool(
        all(heading.is_understood or is_gap(heading.text) for heading in headings)
        or any(heading.is_temperature for heading in headings)
        or all(heading.components for heading in headings[1:])
        or vocabulary.COUNTER.fullmatch(cells[0])
    )


def _is_prose(phrase: list[str]) -> bool:
    """Whether words are one label, as `LIQUID ENTHALPY` is, though each could be a heading."""
    return len(phrase) > 1 and any(word.lower().startswith("enthalp") for word in phrase)


def _grouped(line: str, components: tuple[str, ...]) -> list[str]:
    """Groups a line's words into headings: `T deg C h propane (kJ/mol) n butane` has three."""
    long_names = [re.escape(name) for name in components if " " in name]
    word = "|".join([*long_names, r'"[^"]*"|(?:\([^)]*\)|\[[^]]*\]|\S)+'])
    cells: list[str] = []
    for phrase in _PHRASE.findall(line):
        found = re.findall(word, phrase, re.IGNORECASE)
        for index, text in enumerate(found):
            if index and _belongs(cells[-1], text, found[index + 1 :], components):
                cells[-1] += f" {text}"
            else:
                cells.append(text)
    return list(map(clean, cells))


def _belongs(cell: str, word: str, rest: list[str], components: tuple[str, ...]) -> bool:
    """Whether a word goes on with the heading before it."""
    before, own = read_heading((cell,), components), read_heading((word,), components)
    last = cell.split()[-1]
    if before.is_temperature and not before.unit and re.fullmatch("[(\\[/]?K[)\\]]?", word):
        # `T K propane K butane` has K for a table, and `T K propane butane` has kelvins.
        return "K" not in rest
    is_unit = bool(own.unit) and not own.components and not re.match("(?i)[thθ]", word)
    if word[0] in "([/@" or last[-1] in "/@," or (is_unit and not before.unit):
        return True
    if vocabulary.FILLER.fullmatch(word) or re.fullmatch(r"(?i)deg\w*\.?", word):
        return word.lower() != "phase"
    is_prefix = last.lower() == "n" or vocabulary.ISOMER_BEFORE.search(f"{last} ")
    if is_prefix and mentioned(word, components):
        return True
    return _awaits_name(before, last) and not own.is_temperature


def _awaits_name(heading: Heading, last: str) -> bool:
    """Whether a heading that ends with the word `last` has yet to name its component."""
    is_bare = not heading.components and not heading.is_temperature and not heading.unit
    return (
        is_bare
        and (is_known(last) or bool(vocabulary.OTHER_QUANTITY.fullmatch(last)))
        and last.lower() != "p"
    )
