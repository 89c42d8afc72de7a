"""A table of measurements, whose headings are names in INPUT. Each column fills that array.

    Run 7, 3 March
    T (°C);P;remark
    ;kPa;
    20,5;2,41;

The separator is the one under which the most headings are found. A unit may be in the heading or
in the row below it. Every other row is data, and each of its cells in those columns is a number.
"""

import csv
import math
import re
from collections.abc import Collection, Iterator
from typing import NamedTuple, NoReturn

from algol60.diagnostics import Diagnostic, Rejected, WholeFile, counted
from algol60.source import Position, Source
from algol60.suggestions import did_you_mean
from facom202.equations.core.messages import listed
from facom202.equations.core.model import Quantity
from facom202.equations.loading import options
from facom202.equations.loading.overrides import Overrides
from facom202.spreadsheets import cells, separated, workbook
from facom202.spreadsheets.cells import Row, Sheet
from facom202.support import units

_ROWS_ABOVE_HEADINGS = 50
# `T`, `T (°C)`, `T [K]`, `T/K`, `T, K` or `T in K`.
_HEADING = re.compile(r"([^\W\d][\w.]*)(?:\s*[(\[](.*)[)\]]|\s*[/,]\s*(.+)| in (.+))?")
_WORD = re.compile(r"[^\s(\[]+(?:\s*[(\[][^)\]]*[)\]])?|[(\[][^)\]]*[)\]]")
_NO_UNIT = ("", "-", "1")


class Column(NamedTuple):
    name: str
    unit: str
    values: list[float]


class DataTable(NamedTuple):
    position: Position
    """Of its headings."""
    columns: list[Column]
    remarks: list[Diagnostic]
    """On what was left out."""


def in_text(source: Source, inputs: Collection[str]) -> DataTable | None:
    """None if no row has an input's name as a heading. Raises Rejected."""
    declared, text = separated.declared_separator(source.text)
    readings = []
    # In a table of one column the only commas are decimal ones, so any other separator will do.
    for separator in declared or [each for each in separated.SEPARATORS if each in text + ";"]:
        try:
            readings.append(Sheet(source.name, separated.rows_of(text, separator), separator))
        except csv.Error:
            continue
    lines = (cells.uncommented(line) for line in text.split("\n"))
    by_blanks = [
        Row(number, [cells.clean(word) for word in _WORD.findall(line)], is_comment)
        for number, (line, is_comment) in enumerate(lines, 1)
        if not cells.is_rule(line)
    ]
    readings.append(Sheet(source.name, by_blanks, " "))
    sheet = max(readings, key=lambda each: _merit(each, inputs))
    # Faulty lines of `name = constant` may name an input too, but not above a row of numbers.
    merit = _merit(sheet, inputs)
    is_table = merit > (0,) and (merit[1] > 0 or "=" not in text)
    return _Reader(sheet, inputs, source).table() if is_table else None


def in_workbook(name: str, content: bytes, inputs: Collection[str]) -> DataTable | None:
    """The table on the one visible sheet that has such headings. Raises Rejected."""
    try:
        sheets = [each for each in workbook.sheets(name, content) if not each.is_hidden]
    except workbook.BadWorkbook:
        return None
    found = [each for each in sheets if _merit(each, inputs) > (0,)]
    if len(found) > 1:
        names = listed([f"`{each.name}`" for each in found])
        message = f"the sheets {names} all have headings that are inputs; save one by itself"
        raise Rejected([Diagnostic("error", message, WholeFile.named(name))])
    return _Reader(found[0], inputs, None).table() if found else None


def _name_and_unit(heading: str) -> tuple[str, str]:
    parts = _HEADING.fullmatch(heading)
    return (parts[1], (parts[2] or parts[3] or parts[4] or "").strip()) if parts else ("", "")


def _named(row: Row, inputs: Collection[str]) -> dict[int, str]:
    """The inputs that a row names, by column. A line of `name = constant` names none."""
    if any(cell.startswith(("=", "#")) for cell in row.cells[1:]) or "=" in row.cell(0):
        return {}
    names = (_name_and_unit(cell)[0] for cell in row.cells)
    return {index: name for index, name in enumerate(names) if name in inputs}


def _heading_row(sheet: Sheet, inputs: Collection[str]) -> int | None:
    """The row above the numbers that names the most inputs, and the lowest of equals."""
    rows = sheet.rows[:_ROWS_ABOVE_HEADINGS]
    best, most = None, 1
    for index, row in enumerate(rows):
        if best is not None and any(map(cells.is_number, row.cells)) and not row.is_comment:
            break
        if (count := len(_named(row, inputs))) >= most:
            best, most = index, count
    return best


def _merit(sheet: Sheet, inputs: Collection[str]) -> tuple[int, ...]:
    """How many inputs are headings, and then how many rows have numbers under them and no more."""
    if (index := _heading_row(sheet, inputs)) is None:
        return (0,)
    heading = sheet.rows[index]
    columns = _named(heading, inputs)
    sound = sum(
        len(row.filled) <= len(heading.cells) and all(cells.is_number(row.cell(n)) for n in columns)
        for row in sheet.rows[index + 1 :]
    )
    return len(columns), sound


class _Reader:
    """Reads the columns of one sheet. `source` is its text, unless it is from a workbook."""

    def __init__(self, sheet: Sheet, inputs: Collection[str], source: Source | None) -> None:
        self._sheet, self._source, self._inputs = sheet, source, inputs
        index = _heading_row(sheet, inputs) or 0
        self._heading, self._above, self._below = (
            sheet.rows[index],
            sheet.rows[:index],
            sheet.rows[index + 1 :],
        )
        self._columns = _named(self._heading, inputs)
        self._remarks: list[Diagnostic] = []

    def table(self) -> DataTable:
        names = list(self._columns.values())
        if twice := [name for name in names if names.count(name) > 1]:
            self._refuse(self._heading, f"two columns are headed {twice[0]}")
        stated = self._units()
        rows = list(self._data_rows())
        if not rows:
            self._refuse(self._heading, "there are no rows of numbers below these headings")
        self._remark_on_the_rest()
        texts = [row.cell(index) for row in rows for index in range(len(row.cells))]
        texts = [each for each in texts if cells.is_number(each)]
        marks = cells.decimal_marks(texts, self._sheet.separator) if self._source else "."
        columns = [
            Column(name, stated[index], [self._number(row, index, marks) for row in rows])
            for index, name in self._columns.items()
        ]
        return DataTable(self._position(self._heading), columns, self._remarks)

    def _units(self) -> dict[int, str]:
        """Each column's unit. A row of them is taken off the rows below."""
        stated = {index: _name_and_unit(self._heading.cell(index))[1] for index in self._columns}
        row = self._below[0] if self._below else Row(0, [])
        if not row.filled or any(
            cells.looks_like_number(x) and x != "1" and not x.startswith("1/") for x in row.cells
        ):
            return stated
        if any(cells.is_number(row.cell(index)) for index in self._columns) and not any(
            re.search(r"[^\W\d]", row.cell(index)) for index in self._columns
        ):
            return stated
        for index, name in self._columns.items():
            text = (
                row.cell(index).strip("()[] ") if row.cell(index)[:1] in "([" else row.cell(index)
            )
            if text in _NO_UNIT:
                continue
            if row.cell(index)[0] not in "([" and not _is_unit(text):
                self._refuse(row, f"`{text}` under {name} is neither a number nor a unit")
            if stated[index] not in ("", text):
                self._refuse(
                    row, f"{name} is in {stated[index]} by its heading, but in {text} here"
                )
            stated[index] = text
        self._below = self._below[1:]
        return stated

    def _data_rows(self) -> Iterator[Row]:
        """The rows of numbers. Comments, repeated headings and notes at the foot are left out."""
        rows = [row for row in self._below if row.filled and row.cells != self._heading.cells]
        last = len(rows)
        while last and self._is_note(rows[last - 1]):
            last -= 1
        for index, row in enumerate(rows):
            if row.is_comment or index >= last:
                self._remark(row, f"{row.quotation} is left out, as no row of numbers")
                continue
            width = len(self._heading.cells)
            if any(row.cells[width:]) or (self._sheet.separator == " " and len(row.cells) != width):
                found = counted(len(row.filled), "cell")
                self._refuse(
                    row,
                    f"this row has {found} for {counted(width, 'heading')}"
                    + "; is a decimal comma splitting a number?" * (self._sheet.separator == ","),
                )
            yield row

    def _is_note(self, row: Row) -> bool:
        """Whether a row is prose: no cell in the columns is meant as a number or a gap."""
        own = [row.cell(index) for index in self._columns]
        has_words = any(
            re.search(r"[^\W\d]{3}", cell) and not cells.is_gap(cell) for cell in row.cells
        )
        if self._sheet.separator == " ":
            own = own[:1]
        return row.is_comment or (
            has_words
            and not any(map(cells.looks_like_number, own))
            and not cells.is_data(row.cells)
        )

    def _remark_on_the_rest(self) -> None:
        """Say which columns are not used, and refuse numbers that stand above the headings."""
        for row in self._above:
            if (
                len(row.filled) >= len(self._columns)
                and all(map(cells.is_number, row.filled))
                and not row.is_comment
            ):
                self._refuse(row, "numbers stand above the headings; move the headings to the top")
        unused = [x for n, x in enumerate(self._heading.cells) if x and n not in self._columns]
        if unused:
            missing = [name for name in self._inputs if name not in self._columns.values()]
            close = did_you_mean(_name_and_unit(unused[0])[0], missing)
            names = listed([f"`{each}`" for each in unused])
            self._remark(self._heading, f"no input is named {names}, so that is left out{close}")

    def _number(self, row: Row, index: int, marks: str) -> float:
        cell, name = row.cell(index), self._columns[index]
        readings = {cells.value(cell, mark) for mark in marks} - {None}
        where = f"the cell for {name}, in column {index + 1},"
        if len(readings) > 1:
            advice = "write it with an exponent, as in 1140e-3"
            self._refuse(row, f"{where} is {cell}, with a decimal or a thousands mark; {advice}")
        value = readings.pop() if readings else None
        if isinstance(cell, cells.Uncomputed):
            self._refuse(row, f"{where} is a formula with no saved result; save the workbook again")
        if value is None or math.isinf(value):
            fault = f"is not a number: `{cell}`" if cell else "is empty"
            self._refuse(row, f"{where} {fault}; give it a value, or take the row out")
        return value

    def _position(self, row: Row) -> Position:
        if not self._source:
            return WholeFile.named(self._sheet.place(row))
        lines = self._source.text.split("\n")[: row.line]
        start = sum(map(len, lines[:-1])) + len(lines) - 1
        return Position(self._source, start, start + len(lines[-1]))

    def _remark(self, row: Row, message: str) -> None:
        self._remarks.append(Diagnostic("note", message, self._position(row)))

    def _refuse(self, row: Row, message: str) -> NoReturn:
        raise Rejected([Diagnostic("error", message, self._position(row))])


def _is_unit(text: str) -> bool:
    try:
        units.unit(text)
    except units.UnitError:
        return False
    return True


def apply(table: DataTable, overrides: Overrides) -> None:
    """Give each column to its input, in that input's unit. Errors go to the draft."""
    overrides.draft.diagnostics += table.remarks
    for column in table.columns:
        with overrides.draft.reporting():
            quantity = overrides.named(column.name)
            count = len(column.values)
            if len(quantity.elements) != count or len(quantity.shape) > 1:
                overrides.top.fail(
                    table.position,
                    f"the column {column.name} has {counted(count, 'row')}, but the input has "
                    f"{counted(len(quantity.elements), 'element')}; "
                    f"declare it as VAR {column.name}(_ROWS)",
                )
            values = _in_own_unit(column, quantity, table.position, overrides)
            overrides.give(quantity, values, table.position)


def _in_own_unit(
    column: Column, quantity: Quantity, position: Position, overrides: Overrides
) -> list[float]:
    """The column's values. An input with no unit of its own takes the column's as a label."""
    first = quantity.elements[0]
    if column.unit in (*_NO_UNIT, first.unit):
        return column.values
    if not first.unit:
        for variable in quantity.elements:
            variable.unit = column.unit
        return column.values
    try:
        return [
            options.converted(x, column.unit, first, overrides, position) for x in column.values
        ]
    except (units.UnitError, options.BadOption) as error:
        overrides.top.fail(position, f"the column {column.name}: {error}")
