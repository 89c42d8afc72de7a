"""The cells of a CSV file, whatever its separator, and the numbers in them, whatever the locale."""

import csv
import io
import re
from typing import NamedTuple

from facom202.cards.layout import NO_BREAK_SPACE, plain

_SAMPLE_CHARACTERS = 20_000


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    whole = rf"(?:[1-9][0-9]{{0,2}}(?:[{thousands} '’][0-9]{{3}})+|[0-9]+)"
    point = re.escape(decimal)
    return re.compile(rf"[-+]?(?:{whole}(?:{point}[0-9]*)?|{point}[0-9]+)(?:[EeDd][-+]?[0-9]+)?")


_NUMBERS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def value(cell: str, decimal: str) -> float | None:
    """The number in a cell, if it is one with this decimal mark."""
    if not _NUMBERS[decimal].fullmatch(cell):
        return None
    digits = re.sub(f"[^-+0-9EeDd{decimal}]", "", cell).replace(decimal, ".")
    return float(re.sub("[Dd]", "e", digits))


def is_number(cell: str) -> bool:
    return any(pattern.fullmatch(cell) for pattern in _NUMBERS.values())


def split(text: str) -> tuple[list[Row], str]:
    """The rows that are not empty or comments, and the separator. Raises csv.Error."""
    if declared := re.match('"?sep=(.)"?[^\n]*', text):
        return _rows(text[declared.end() :], declared[1]), declared[1]
    sample = text[:_SAMPLE_CHARACTERS]
    separators = [separator for separator in ";\t|,；，" if separator in sample] + ["  ", " "]
    if "\t" in sample and _is_all_numbers(_rows(sample, "\t")):
        separators = ["\t"]  # Any blanks are then within numbers, as in `11 840`.
    separator = max(separators, key=lambda separator: _score(_rows(sample, separator)))
    return _rows(text, separator), separator


def _is_all_numbers(rows: list[Row]) -> bool:
    """Whether the rows that start with a number hold only numbers, and the same count of them."""
    table = [[cell for cell in row.cells if cell] for row in rows if is_number(row.cells[0])]
    widths = set(map(len, table))
    return len(widths) == 1 and min(widths) > 2 and all(all(map(is_number, row)) for row in table)


def _score(rows: list[Row]) -> int:
    """The right separator leaves many cells that are numbers, and few that only contain digits."""
    numbers = [sum(map(is_number, row.cells)) for row in rows]
    broken = sum(
        not is_number(cell) and bool(re.search("[0-9]", cell))
        for row, count in zip(rows, numbers, strict=True)
        if count > 1
        for cell in row.cells
    )
    return 2 * sum(count for count in numbers if count > 1) - broken


def _rows(text: str, separator: str) -> list[Row]:
    if separator in (" ", "  "):
        lines = enumerate(plain(text).split("\n"), 1)
        rows = [Row(number, re.split(f"{separator}+", line.strip())) for number, line in lines]
    else:
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        rows = [Row(reader.line_num, cells) for cells in reader]
    cleaned = (Row(row.line, [_clean(cell) for cell in row.cells]) for row in rows)
    return [row for row in cleaned if any(row.cells) and not re.match(r"#(\s|$)", row.cells[0])]


def _clean(cell: str) -> str:
    cell = " ".join(plain(cell).replace(NO_BREAK_SPACE, " ").replace("\u200b", "").split())
    # Spreadsheets mark a number that is to stay text as '12 or ="12".
    wrapped = re.fullmatch("'(.+?)'?|=\"(.*)\"", cell)
    return wrapped[1] or wrapped[2] if wrapped else cell
