"""A table of values against T, out of a CSV file as a spreadsheet saves it.

The heading row is found by the components' names, so titles above it and other columns do no
harm. Below it, a row is either used or reported.
"""

import csv
import re
from typing import NamedTuple, NoReturn

from facom202.fit import cells
from facom202.fit.cells import Row, is_number
from facom202.fit.findings import Findings, suggestion

TABLES = {
    "Ke": "equilibrium ratios at the condenser's pressure",
    "K": "equilibrium ratios at the flash pressure",
    "h": "liquid enthalpies",
    "H": "vapour enthalpies",
}

_ROWS_OF_NOTES = 10
_TEMPERATURE = r"(?i)(t|θ|temp\w*|温度)(?![^\W_])"


class Wanted(NamedTuple):
    table: str
    components: list[str]
    columns: list[str] | None
    decimal: str | None


def read_sheet(name: str, text: str, wanted: Wanted, findings: Findings) -> list[list[float]]:
    """Rows of T and then a value for each component."""
    return _Sheet(name, wanted, findings).read(text)


def _mentions(heading: str, word: str, ignore_case: bool = True) -> bool:
    flags = re.IGNORECASE if ignore_case else 0
    return bool(re.search(rf"(?<![^\W_]){re.escape(word)}(?![^\W_])", heading, flags))


def _names_table(heading: str, table: str) -> bool:
    # The h of kmol/h and the K of 298 K are not the names of tables.
    return _mentions(re.sub(r"/\s*[hK]\b|[0-9] ?K\b", "", heading), table, ignore_case=False)


def _quoted(row: Row) -> str:
    return " ".join(filter(None, row.cells))[:60]


def _first_of_numbers(rows: list[Row]) -> int | None:
    """Where the table seems to start. A row like `Feed, 0.3, 0.4, 0.3` is only a last resort."""
    counts = [sum(map(is_number, row.cells)) for row in rows]
    full = [index for index, count in enumerate(counts) if count > 2]
    unlabelled = [index for index in full if is_number(next(filter(None, rows[index].cells)))]
    return next(iter(unlabelled or full or [i for i, n in enumerate(counts) if n == 2]), None)


class _Sheet:
    def __init__(self, name: str, wanted: Wanted, findings: Findings) -> None:
        self._name = name
        self._wanted = wanted
        self._findings = findings

    def _refuse(self, message: str, row: Row | None = None) -> NoReturn:
        self._findings.refuse(message, f"{self._name}, line {row.line}" if row else self._name)

    def _warn(self, message: str, row: Row) -> None:
        self._findings.warn(message, f"{self._name}, line {row.line}")

    def read(self, text: str) -> list[list[float]]:
        try:
            rows, separator = cells.split(text)
        except (csv.Error, ValueError) as error:
            self._refuse(f"this cannot be read as CSV: {error}")
        first = _first_of_numbers(rows)
        if first is None:
            self._refuse("no row has T and a number for each component")
        if not any(map(self._is_heading, rows[:first])):
            first = self._below_late_heading(rows, first)
        heading, columns = self._find_columns(rows[:first], rows[first])
        below = [row for row in rows if not heading or row.line > heading.line]
        data = self._data_rows(below, heading, columns)
        decimal = self._wanted.decimal or self._decimal_mark(data, columns, separator)
        return [[self._value(row, column, decimal) for column in columns] for row in data]

    def _is_heading(self, row: Row) -> bool:
        names = self._wanted.columns or self._wanted.components
        named = any(_mentions(cell, name) for cell in row.cells for name in names)
        # A title may name components too, but has them all in one cell.
        return named and sum(map(bool, row.cells)) > 2

    def _below_late_heading(self, rows: list[Row], first: int) -> int:
        """Numbers above the headings, such as a date or the pressures, are not the table."""
        for index in range(first, min(first + _ROWS_OF_NOTES, len(rows))):
            if self._is_heading(rows[index]) and not any(map(is_number, rows[index].cells)):
                if (below := _first_of_numbers(rows[index:])) is None:
                    break
                for row in rows[first:index]:
                    self._warn(f"`{_quoted(row)}` is above the headings, and is left out", row)
                return index + below
        return first

    def _find_columns(self, above: list[Row], first: Row) -> tuple[Row | None, list[int]]:
        names = self._wanted.columns or self._wanted.components
        for row in reversed(above):
            if self._is_heading(row):
                if self._wanted.columns:
                    return row, [self._column_headed(name, row) for name in names]
                columns = [self._column_of(name, row) for name in names]
                self._check_table_named(row, columns)
                return row, [self._temperature_column(row, columns, first), *columns]
        if self._wanted.columns:
            self._refuse(f"no row above the numbers has the headings {', '.join(names)}")
        columns = [index for index, cell in enumerate(first.cells) if cell]
        if len(columns) != len(names) + 1:
            cause = f"there are {len(columns)} columns, not {len(names) + 1}"
            remedy = "head them with T and the components' names, and give each T a row"
            self._refuse(f"{cause}: {remedy}", first)
        order = ", ".join(names)
        self._findings.warn(f"no heading names a component; taken as T, {order}", self._name)
        return None, columns

    def _column_headed(self, heading: str, row: Row) -> int:
        if heading not in row.cells:
            hint = suggestion(heading, filter(None, row.cells))
            self._refuse(f"no column is headed `{heading}`: {hint}", row)
        if row.cells.count(heading) > 1:
            self._refuse(f"more than one column is headed `{heading}`", row)
        return row.cells.index(heading)

    def _column_of(self, component: str, row: Row) -> int:
        # `iso-butane` mentions `butane`, but belongs to the longer name.
        longer = [c for c in self._wanted.components if c != component and _mentions(c, component)]
        found = [
            index
            for index, cell in enumerate(row.cells)
            if _mentions(cell, component) and not any(_mentions(cell, name) for name in longer)
        ]
        if len(found) > 1:
            found = [i for i in found if _names_table(row.cells[i], self._wanted.table)] or found
        if len(found) != 1:
            count = "more than one column is" if found else "no column is"
            remedy = f"mend the heading, or give `columns` in [{self._wanted.table}]"
            self._refuse(f"{count} headed `{component}`: {remedy}", row)
        return found[0]

    def _check_table_named(self, row: Row, columns: list[int]) -> None:
        """A column of another table must not stand in for one that is missing or misspelt."""
        table, headings = self._wanted.table, [row.cells[column] for column in columns]
        named = any(_names_table(heading, table) for heading in headings)
        # A file of one table may well say K for Ke, or H for h.
        twin = None if named else {"Ke": "K", "K": "Ke", "h": "H", "H": "h"}[table]
        for heading in headings:
            others = [other for other in TABLES if _names_table(heading, other)]
            if others and table not in others and twin not in others:
                cause = f"the column `{heading}` seems to hold {others[0]}, not {table}"
                self._refuse(f"{cause}: mend the headings, or give `columns` in [{table}]", row)

    def _temperature_column(self, row: Row, taken: list[int], first: Row) -> int:
        if len(set(taken)) < len(taken):
            self._refuse("one heading names two components", row)
        free = [i for i, cell in enumerate(first.cells) if i not in taken and (cell or row.cell(i))]
        found = [index for index in free if re.match(_TEMPERATURE, row.cell(index))] or free
        if len(found) != 1:
            remedy = f"head just one column T, or give `columns` in [{self._wanted.table}]"
            self._refuse(f"it is not clear which column is the temperature: {remedy}", row)
        return found[0]

    def _data_rows(self, rows: list[Row], heading: Row | None, columns: list[int]) -> list[Row]:
        width = max(i for i, cell in enumerate(heading.cells) if cell) + 1 if heading else 0
        data: list[Row] = []
        below: list[Row] = []
        for row in rows:
            chosen = [row.cell(column) for column in columns]
            has_values = any(re.match(r"\W?\W?[0-9]", cell) for cell in chosen[1:])
            if heading and row.cells == heading.cells:
                self._warn("the headings come again; what follows is taken as the same table", row)
            elif not has_values and not is_number(chosen[0]):
                # Above the numbers, these are titles and units.
                below += [row] if data else []
            elif below:
                cause = "interrupts the numbers: a file holds one table, or several side by side"
                self._refuse(f"`{_quoted(below[0])}` {cause}", below[0])
            elif any(map(is_number, row.cells[max(width, max(columns) + 1) :])):
                cause = "this row has more numbers than there are columns"
                self._refuse(f"{cause}: is a decimal comma splitting them?", row)
            elif any(chosen[1:]):
                # A row with T alone belongs to another of the tables that share this file.
                data.append(row)
        for row in below:
            self._warn(f"`{_quoted(row)}` is not a row of numbers, and is left out", row)
        if not data:
            self._refuse(f"the columns for [{self._wanted.table}] are empty")
        return data

    def _decimal_mark(self, data: list[Row], columns: list[int], separator: str) -> str:
        """The mark that the numbers themselves show. `1,234` alone shows nothing."""
        shown: dict[str, tuple[Row, str]] = {}
        doubtful = None
        for row in data:
            for cell in map(row.cell, columns):
                readings = {mark: cells.value(cell, mark) for mark in ".,"}
                marks = [mark for mark, value in readings.items() if value is not None]
                if len(marks) == 1:
                    shown.setdefault(marks[0], (row, cell))
                elif readings["."] != readings[","]:
                    doubtful = doubtful or (row, cell)
        if len(shown) > 1:
            (_, one), (row, other) = shown.values()
            self._refuse(f"`{other}` and `{one}` have different decimal marks", row)
        if doubtful and not shown and not (separator == "," and "." in doubtful[1]):
            row, cell = doubtful
            remedy = f'give decimal = "." or decimal = "," in [{self._wanted.table}]'
            self._refuse(f"`{cell}` may have a decimal mark or a thousands mark: {remedy}", row)
        return next(iter(shown), ".")

    def _value(self, row: Row, column: int, decimal: str) -> float:
        cell = row.cell(column)
        value = cells.value(cell, decimal)
        if value is None:
            what = f"`{cell}` is not a number" if cell else "the cell is empty"
            if is_number(cell):
                what += f" with `{decimal}` for its decimal mark"
            self._refuse(f"column {column + 1}: {what}; mend it, or take the row out", row)
        return value
