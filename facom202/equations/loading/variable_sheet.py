"""A TK!Solver variable sheet: a table with the columns St, Input, Name, Output, Unit, Comment.

The columns are found by their headings, so their order and any title above them do not matter.
Output holds an earlier run's answers, and is not read.
"""

import csv
import io
import math
from typing import NamedTuple

from algol60.diagnostics import Diagnostic, Rejected, WholeFile
from algol60.source import Position, Source
from facom202.equations.core.expressions import Variable
from facom202.equations.expansion.scopes import Fault, UnknownName
from facom202.equations.loading.options import warn_of_units
from facom202.equations.loading.overrides import Overrides
from facom202.spreadsheets import cells, workbook
from facom202.support import units

NO_HEADINGS = "a variable sheet needs a row with the headings Input and Name"
_HEADINGS = {"status": "st", "units": "unit", "comments": "comment"}
_ROWS_ABOVE_HEADINGS = 20


class SheetRow(NamedTuple):
    """One variable's row, with its cells as text."""

    position: Position
    st: str
    input: str
    name: str
    unit: str
    comment: str


class VariableSheet(NamedTuple):
    entries: list[SheetRow]
    separator: str


def as_sheet(source: Source) -> VariableSheet | None:
    """Read a text as a variable sheet. None if no row has the headings Input and Name."""
    for separator in ",;\t|，；":
        reader = csv.reader(io.StringIO(source.text), delimiter=separator, skipinitialspace=True)
        try:
            rows = [cells.Row(reader.line_num, list(map(cells.clean, row))) for row in reader]
        except csv.Error:
            continue
        for index, row in enumerate(rows[:_ROWS_ABOVE_HEADINGS]):
            headings = [_HEADINGS.get(cell.lower(), cell.lower()) for cell in row.cells]
            if "input" in headings and "name" in headings:
                below = [each for each in rows[index + 1 :] if each.cells != row.cells]
                return VariableSheet(_entries(source, headings, below), separator)
    return None


def in_workbook(name: str, content: bytes) -> VariableSheet:
    """Read the first visible sheet that has the headings, as its CSV would be. Raises Rejected."""
    cause = NO_HEADINGS
    try:
        for page in workbook.sheets(name, content):
            by_line = {row.line: row.cells for row in page.rows if not row.is_comment}
            text = io.StringIO()
            csv.writer(text).writerows(
                by_line.get(n + 1, ()) for n in range(max(by_line, default=0))
            )
            if sheet := as_sheet(Source(name, text.getvalue())):
                if not page.is_hidden:
                    return sheet
                cause = f"the only variable sheet here, `{page.name}`, is hidden: unhide it"
    except workbook.BadWorkbook as error:
        cause = str(error)
    raise Rejected([Diagnostic("error", cause, WholeFile.named(name))])


def _entries(source: Source, headings: list[str], rows: list[cells.Row]) -> list[SheetRow]:
    """The rows that name a variable or have an input."""
    lines = source.text.split("\n")
    starts = [0]
    for text in lines:
        starts.append(starts[-1] + len(text) + 1)
    entries = []
    for row in rows:
        line = min(row.line, len(lines))
        position = Position(source, starts[line - 1], starts[line] - 1)
        found = (row.cell(headings.index(h)) if h in headings else "" for h in SheetRow._fields[1:])
        entry = SheetRow(position, *found)
        if entry.name.strip("-") or entry.input.strip("-"):
            entries.append(entry)
    return entries


def read_sheet(sheet: VariableSheet, overrides: Overrides) -> None:
    """Apply every row of a sheet. Errors go to the draft."""
    marks = cells.decimal_marks([each.input for each in sheet.entries], sheet.separator)
    here: dict[Variable, tuple[float, Position]] = {}
    for entry in sheet.entries:
        with overrides.draft.reporting():
            _read_entry(entry, marks, overrides, here)


def _read_entry(
    entry: SheetRow, marks: str, overrides: Overrides, here: dict[Variable, tuple[float, Position]]
) -> None:
    """Apply one row: its unit and comment, and its input as a value or a guess."""
    top, position = overrides.top, entry.position
    if not entry.name:
        top.fail(position, "this row has an Input but no Name")
    if cells.is_number(entry.name):
        top.fail(
            position, f"the Name here is {entry.name}; is a decimal comma splitting the Input?"
        )
    try:
        quantity = overrides.named(entry.name)
    except UnknownName as unknown:
        if entry.input:  # a sheet keeps the variables of rules that have been deleted
            top.warn(position, unknown.diagnostic.message)
        return
    except (Rejected, Fault) as error:
        cause = error.diagnostic.message if isinstance(error, Fault) else "this is not a name"
        top.fail(position, f"{entry.name}: {cause}")
    for variable in quantity.elements:
        if entry.unit and variable.unit and entry.unit != variable.unit:
            _check_same_unit(entry, variable, overrides)
        variable.unit = variable.unit or entry.unit
        variable.description = entry.comment or variable.description
    status = set(entry.st.upper()) - set(" *")
    if status - set("GLIOB"):
        top.fail(position, f"St is {entry.st} here; it can be empty, or G for a guess")
    if not entry.input:
        return
    values = [_number(entry, marks, overrides)] * len(quantity.elements)
    overrides.check_once(quantity, values, position, here)
    if "G" in status:
        if overrides.free(quantity, position):
            overrides.show(quantity)
        overrides.guess(quantity, values, position)
    else:
        overrides.give(quantity, values, position)


def _check_same_unit(entry: SheetRow, variable: Variable, overrides: Overrides) -> None:
    """Refuse a row whose unit is not the one that the model gives its variable."""
    try:
        is_same = all(units.convert(x, entry.unit, variable.unit) == x for x in (1.0, 2.0))
    except units.UnitError:
        is_same = False
    if not is_same:
        message = f"the sheet has {entry.name} in {entry.unit}, but the model in {variable.unit}"
        overrides.top.fail(entry.position, f"{message}; convert it")
    warn_of_units(overrides, entry.position, entry.unit, variable.unit)


def _number(entry: SheetRow, marks: str, overrides: Overrides) -> float:
    """The Input of a row, which must read the same with each possible decimal mark."""
    readings = {cells.value(entry.input, mark) for mark in marks} - {None}
    if len(readings) > 1:
        message = f"{entry.input} may have a decimal mark or a thousands mark"
        overrides.top.fail(entry.position, f"{message}; write it with an exponent, as in 1140e-3")
    value = readings.pop() if readings else None
    if value is None or math.isinf(value):
        overrides.top.fail(
            entry.position, f"the Input of {entry.name} is not a number: {entry.input}"
        )
    return value
