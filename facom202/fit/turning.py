"""Tables with T along a row, and a row for each component, turned the usual way up.

    T (°C)   0      10
    propane  1.189  1.598

The row of T serves the rows below it, across any titles, until there is another.
"""

import re
from itertools import groupby

from facom202.fit import vocabulary
from facom202.fit.cells import Row, is_data, is_gap, is_number, looks_like_number
from facom202.fit.headings import read_heading

_DEGREES = re.compile(r"[-+]?[\d.,]+ ?(?:°[CF]|℃|K)")


def turned(rows: list[Row], components: tuple[str, ...]) -> list[Row]:
    """The rows themselves, unless every table among them lies on its side."""
    found: list[Row] = []
    temperatures = None
    is_named = False
    for holds_data, group in groupby(rows, lambda row: is_data(row.cells)):
        if not holds_data:
            found += [row._replace(cells=[row.text]) for row in group]
            continue
        table: list[Row] = []
        for row in group:
            title = found[-1].text if found and not table else ""
            if own := _as_temperatures(row, title, components):
                found += _upright(temperatures, table)
                temperatures, table = own, []
            elif not temperatures or is_number(row.filled[0]):
                return rows
            else:
                table.append(_with_one_label(row))
                if len(table[-1].cells) != len(temperatures.cells):
                    return rows
                is_named |= read_heading((table[-1].cell(0),), components).is_understood
        found += _upright(temperatures, table)
    return found if is_named else rows


def _with_one_label(row: Row) -> Row:
    """`h`, `propane` and `kJ/mol` may have a cell each. An empty cell after them is a gap."""
    labels = [i for i, cell in enumerate(row.cells) if re.match(r"\W*[^\W\d]|\d-[a-z]{3}", cell)]
    first = next((i for i, cell in enumerate(row.cells) if looks_like_number(cell)), 1)
    words = [i for i in labels if i < first and not is_gap(row.cells[i])]
    count = max(words, default=first - 1) + 1
    return row._replace(cells=[" ".join(filter(None, row.cells[:count])), *row.cells[count:]])


def _as_temperatures(row: Row, title: str, components: tuple[str, ...]) -> Row | None:
    """The row may say T itself, or by each cell's degrees, or by a title above an empty corner."""
    if looks_like_number(row.cell(0)):
        return None
    row = _with_one_label(row)
    label, *numbers = row.cells
    if read_heading((label,), components).is_temperature:
        return row
    if label and not vocabulary.COMPONENT_HEADING.fullmatch(label):
        return None
    if all(map(_DEGREES.fullmatch, filter(None, numbers))):
        return row._replace(cells=["T", *numbers])
    if read_heading((title,), components).is_temperature:
        return row._replace(cells=[title, *numbers])
    return None


def _upright(temperatures: Row | None, table: list[Row]) -> list[Row]:
    if not temperatures or not table:
        return []
    across = zip(temperatures.cells, *(row.cells for row in table), strict=True)
    return [Row(table[0].line, list(cells)) for cells in across if any(cells)]
