"""A text file as rows of cells, whatever separates them. fixed_width.py deals with blanks."""

import re
from collections import Counter

from facom202.flashcalc.reader import fixed_width
from facom202.spreadsheets.cells import (
    Row,
    Sheet,
    is_data,
    is_number,
    looks_like_number,
)
from facom202.spreadsheets.separated import SEPARATORS, declared_separator, rows_of

_SAMPLE_LINES = 300
_LATEX_MARKUP = r"\\\\|\\(?:hline|(?:top|mid|bottom)rule)|\\(?:begin|end)\{.*"


def readings(file: str, text: str, components: tuple[str, ...]) -> list[Sheet]:
    """The ways to split the text, likeliest first. Raises csv.Error."""
    if re.search(r"(?m)^[^&\n]*&.*\\\\", text):
        text = re.sub(_LATEX_MARKUP, "", text).replace("&", "|")
    separator, text = declared_separator(text)
    separator = separator or _separator("\n".join(text.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES]))
    found = []
    if separator != " ":
        rows = _with_headings_split(rows_of(text, separator), components)
        found.append(Sheet(file, rows, separator))
    if separator in " \t":  # people also line columns up with as many tabs as it takes
        ways = fixed_width.readings(text, components, by_position=separator == " ")
        found += [Sheet(file, rows, " ") for rows in ways]
    return found


def _separator(sample: str) -> str:
    """Chooses the separator that gives the most rows of numbers, under as many headings."""
    split = {each: rows_of(sample, each) for each in SEPARATORS if each in sample}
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


def _with_headings_split(rows: list[Row], components: tuple[str, ...]) -> list[Row]:
    """Splits headings that were typed with another separator than the numbers have."""
    first = next((index for index, row in enumerate(rows) if is_data(row.cells)), 0)
    if all(len(row.cells) == 1 for row in rows[:first]):
        for index, row in enumerate(rows[:first]):
            text = fixed_width.without_separators(row.text)
            cells = fixed_width.split_headings(text, len(rows[first].cells), components)
            rows[index] = row._replace(cells=cells or row.cells)
    return rows
