"""Tables with T along a row, and a row for each component, turned the usual way up.

    T (°C)   0      10
    propane  1.189  1.598

The row of T serves the rows below it, across any titles, until there is another.
"""

import re
from itertools import groupby

from facom202.flashcalc.reader import vocabulary
from facom202.flashcalc.reader.headings import read_heading
from facom202.spreadsheets.cells import Row, is_data, is_gap, is_number, looks_like_number

_DEGREES = re.compile(r"[-+]?[\d.,]+ ?(?:°[CF]|℃|K)")


def turned(rows: list[Row], components: tuple[str, ...]) -> list[Row]:
    """The rows transposed if every table among them lies on its side, or else unchanged."""
    found: list[Row] = []
    temperatures = None
    for holds_data, group in groupby(rows, lambda row: is_data(row.cells)):
        if not holds_data:
            found += [row._replace(cells=[row.text]) for row in group]
            continue
        tables: list[list[Row]] = [[temperatures]] if temperatures else []
        title = found[-1].text if found else ""
        for row in group:
            if own := _as_temperatures(row, title, components):
                temperatures = own
                tables.append([own])
            elif not tables or is_number(row.filled[0]):
                return rows
            else:
                tables[-1].append(row)
            title = ""
        for table in (table for table in tables if len(table) > 1):
            if not _is_even(table) and not _is_even(table := list(map(_with_one_label, table))):
                return rows
            across = zip(*(row.cells for row in table), strict=True)
            found += [Row(table[1].line, list(cells)) for cells in across if any(cells)]
    return found if any(is_data(row.cells) for row in found) else rows


def _is_even(table: list[Row]) -> bool:
    return len({len(row.cells) for row in table}) == 1


def _with_one_label(row: Row) -> Row:
    """Joins the words before a row's numbers into one cell, since blanks split `K propane`."""
    first = next((i for i, cell in enumerate(row.cells) if looks_like_number(cell)), 1)
    count = max((i for i in range(first) if not is_gap(row.cells[i])), default=first - 1) + 1
    return row._replace(cells=[" ".join(filter(None, row.cells[:count])), *row.cells[count:]])


def _as_temperatures(row: Row, title: str, components: tuple[str, ...]) -> Row | None:
    """The row, labelled as T, if its label, its cells' degrees or the title say that it is."""
    if looks_like_number(row.cell(0)):
        return None
    label, *numbers = _with_one_label(row).cells
    if read_heading((label,), components).is_temperature:
        return row
    if label and not vocabulary.COMPONENT_HEADING.fullmatch(label):
        return None
    if all(map(_DEGREES.fullmatch, filter(None, numbers))):
        title = "T"
    elif not read_heading((title,), components).is_temperature:
        return None
    corner = [""] * (len(row.cells) - len(numbers) - 1)
    return row._replace(cells=[title, *corner, *numbers])
