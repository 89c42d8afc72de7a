"""A text file as rows of cells, whatever separates them. fixed_width.py deals with blanks."""

import csv
import io
import re
from collections import Counter

from facom202.flashcalc.reader import fixed_width
from facom202.spreadsheets.cells import (
    Row,
    Sheet,
    clean,
    is_data,
    is_number,
    is_rule,
    looks_like_number,
    uncommented,
)

_SEPARATORS = ";\t|,；，│"
_SAMPLE_LINES = 300
_LATEX_MARKUP = r"\\\\|\\(?:hline|(?:top|mid|bottom)rule)|\\(?:begin|end)\{.*"


def readings(file: str, text: str, components: tuple[str, ...]) -> list[Sheet]:
    """The ways to split the text, likeliest first. Raises csv.Error."""
    if re.search(r"(?m)^[^&\n]*&.*\\\\", text):
        text = re.sub(_LATEX_MARKUP, "", text).replace("&", "|")
    if declared := re.match('"?sep=(.)"?[^\n]*', text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator("\n".join(text.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES]))
    found = []
    if separator != " ":
        rows = _with_headings_split(_delimited(text, separator), components)
        found.append(Sheet(file, rows, separator))
    if separator in " \t":  # people also line columns up with as many tabs as it takes
        ways = fixed_width.readings(text, components, by_position=separator == " ")
        found += [Sheet(file, rows, " ") for rows in ways]
    return found


def _separator(sample: str) -> str:
    """Chooses the separator that gives the most rows of numbers, under as many headings."""
    split = {each: _delimited(sample, each) for each in _SEPARATORS if each in sample}
    split[" "] = fixed_width.words(sample)
    sound = {each: list(filter(_is_sound, rows)) for each, rows in split.items()}
    most = max(map(len, sound.values()))

    def merit(separator: str) -> tuple[bool, bool, int]:
        widths = Counter(len(row.cells) for row in sound[separator]).most_common(1)
        headed = any(
            len(row.cells) == width and not is_data(row.cells)
            for width, _ in widths
            for row in split[separator]
        )
        # A tab is a blank too, so blanks are never a better reading than tabs that work.
        is_second = separator == " " and bool(sound.get("\t"))
        return 2 * len(sound[separator]) >= most and not is_second, headed, len(sound[separator])

    return max(split, key=merit)


def _is_sound(row: Row) -> bool:
    """Whether a row has two or more numbers, and more of them than garbled ones."""
    numbers = [cell for cell in row.cells if is_number(cell) and not cell.endswith(",")]
    flawed = sum(map(looks_like_number, row.cells)) - len(numbers)
    return len(numbers) > max(1, flawed)


def _delimited(text: str, separator: str) -> list[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows = []
    start = 1
    for cells in reader:
        if any(is_data(line.split(separator)) for cell in cells for line in cell.split("\n")[1:]):
            raise csv.Error(f"a quotation mark on line {start} is not closed: take it out")
        if cells and not is_rule("".join(cells)):
            if "(" in "".join(cells):
                cells = _with_brackets_whole(cells, separator)
            first, is_comment = uncommented(cells[0])
            row = Row(start, [clean(cell) for cell in (first, *cells[1:])], is_comment)
            rows += [row] if row.filled else []
        start = reader.line_num + 1
    return rows


def _with_brackets_whole(cells: list[str], separator: str) -> list[str]:
    """Joins cells that were split inside brackets, as `Enthalpy (l, kJ/mol)` would be."""
    whole = cells[:1]
    for cell in cells[1:]:
        if re.search(r"\([^)]*$", whole[-1]) and re.match(r"[^(]*\)", cell):
            whole[-1] += f"{separator} {cell}"
        else:
            whole.append(cell)
    return whole


def _with_headings_split(rows: list[Row], components: tuple[str, ...]) -> list[Row]:
    """Splits headings that were typed with another separator than the numbers have."""
    first = next((index for index, row in enumerate(rows) if is_data(row.cells)), 0)
    if all(len(row.cells) == 1 for row in rows[:first]):
        for index, row in enumerate(rows[:first]):
            text = fixed_width.without_separators(row.text)
            cells = fixed_width.split_headings(text, len(rows[first].cells), components)
            rows[index] = row._replace(cells=cells or row.cells)
    return rows
