"""A text as rows of cells, given the character that separates them."""

import csv
import io
import re

from facom202.spreadsheets.cells import Row, clean, is_data, is_rule, uncommented

SEPARATORS = ";\t|,；，│"


def declared_separator(text: str) -> tuple[str, str]:
    """The separator that Excel's first line `sep=;` names, if any, and the text without that."""
    declared = re.match('"?sep=(.)"?[^\n]*', text)
    return (declared[1], text[declared.end() :]) if declared else ("", text)


def rows_of(text: str, separator: str) -> list[Row]:
    """The rows that have anything in them. Raises csv.Error."""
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
