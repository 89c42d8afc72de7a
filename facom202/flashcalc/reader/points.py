"""The points in a chosen column. Each row is used, is a gap, or is reported."""

import re
from itertools import compress, zip_longest
from statistics import mode
from typing import NoReturn

from facom202.flashcalc.data.findings import Findings, UnusableCase
from facom202.flashcalc.reader import pressures, vocabulary
from facom202.flashcalc.reader.headings import ENTHALPIES, RATIOS, read_heading
from facom202.flashcalc.reader.value_column import ColumnChoice, Wanted, column_headed
from facom202.spreadsheets import cells
from facom202.spreadsheets.cells import Row, is_gap, is_number, looks_like_number

Point = tuple[float, float]

_WITH_UNIT = re.compile(r"([-+]?[\d.,]*\d) ?(°[CF]|℃|K|\w*(?:J|cal|Btu)/\w+)")
# A footnote's mark, an uncertainty or a remark. `1.5(2)` is none: old tables mean 150 by it.
_MARKED = re.compile(
    r"([-+]?[\d.,]*\d(?:[Ee][-+]?\d+)?) ?(?:[*†‡§]+|[abcᵃᵇᶜᵈ]|\([a-z*]\)|\[\w\w?\]|#\D*"
    r"|(?:±|\+/-) ?[\d.,]+ ?%?)"
)
_TIMES_TEN = re.compile(r" ?[×x·*] ?10(?:\^|\*\*|(?=[-⁻⁰¹²³⁴-⁹]))([-+⁻]?[\d⁰¹²³⁴-⁹]+)$")
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


class PointReader:
    """Reads the rows of one chosen column, and of its T."""

    def __init__(self, choice: ColumnChoice, wanted: Wanted, findings: Findings) -> None:
        self._block, self._column, self._temperature = choice
        self._wanted = wanted
        self._findings = findings
        columns = zip_longest(*(row.cells for row in self._block.rows), fillvalue="")
        self._numeric = {index for index, each in enumerate(columns) if any(map(is_number, each))}
        self.units_in_cells = ["", ""]
        """Of T and of the values, where each cell has its own, as in `20 °C`."""
        self.remarks: list[str] = []
        """The words beside the rows that are used, which may give the unit."""

    def _refuse(self, message: str, row: Row) -> NoReturn:
        self._findings.refuse(message, self._block.sheet.place(row))

    def points(self) -> list[Point]:
        rows = [row for row in self._block.rows if not self._is_summary(row)]
        width = len(self._block.headings) or max((len(row.cells) for row in rows), default=0)
        usual = mode(len(row.cells) for row in rows) if rows else 0
        for row in rows:
            # Where every row ends with a separator, one that is short ends with a false gap.
            if (
                len(row.cells) == width < usual
                and self._block.sheet.separator
                and not row.cells[-1]
            ):
                row = row._replace(cells=row.cells[:-1])
            self._check_lined_up(row, width)
        rows = [row for row in self._of_component(rows) if not is_gap(row.cell(self._column))]
        rows = self._of_phase(rows)
        rows = self._at_one_pressure(rows)
        self.remarks = self._remarks(rows)
        for place, column in enumerate((self._temperature, self._column)):
            rows = [self._with_plain_number(row, column) for row in rows]
            rows = self._without_unit(rows, column, place)
        decimal = self._wanted.decimal or self._decimal_mark(rows)
        return [
            (self._value(row, self._temperature, decimal), self._value(row, self._column, decimal))
            for row in rows
        ]

    def _is_summary(self, row: Row) -> bool:
        """Whether a row is such as `Mean` or `Source:`, which is left out with a warning."""
        label = row.cell(self._temperature) or row.filled[0]
        if not looks_like_number(label) and vocabulary.SUMMARY.fullmatch(label):
            message = f"{row.quotation} is not a row of the table, and is left out"
            self._findings.warn(message, self._block.sheet.place(row))
            return True
        return False

    def _check_lined_up(self, row: Row, width: int) -> None:
        """Refuses a row with too many or too few cells to tell which column each is in."""
        block, separator = self._block, self._block.sheet.separator
        counts = f"this row has {len(row.cells)} cells, where the table has {width} columns"
        if any(map(looks_like_number, row.cells[width:])):
            # A spreadsheet gives every row as many cells, so what stands apart is only a jotting.
            is_padded = any(len(row.cells) <= len(above.cells) for above in block.heading_rows)
            if not separator and all(row.cells[min(self._numeric) : width]):
                return
            if (is_padded or not separator) and not row.cell(width):
                return
            remedy = "give each column a heading, or take the extra cell out"
            if separator == "," and not any("." in cell for cell in row.cells[width:]):
                remedy = (
                    f"if a comma is inside a number, take it out or make it a point; or {remedy}"
                )
            elif separator == " " and re.search(r"\d \d{3}\b", row.text):
                remedy = f"if a blank marks thousands, as in `20 000`, take it out; or {remedy}"
            self._refuse(f"this row has more numbers than there are headings: {remedy}", row)
        if separator and len(row.cells) < width and not self._ends_a_table(row, width):
            cause = "so it is not clear which is missing"
            remedy = "give it a cell for each, with `-` where there is no value"
            self._refuse(f"{counts}, {cause}: {remedy}", row)

    def _ends_a_table(self, row: Row, width: int) -> bool:
        """Whether a short row lacks only remarks, or only a whole table to its right."""
        headings, count = self._block.headings, len(row.cells)
        if not headings:
            return not self._numeric & set(range(count, width))
        where_numbers_go = [cell for i, cell in enumerate(row.cells) if i in self._numeric]
        if not all(is_gap(cell) or looks_like_number(cell) for cell in where_numbers_go):
            return False
        lacks_only_remarks = not any(
            index in self._numeric or headings[index].is_understood for index in range(count, width)
        )
        if lacks_only_remarks or (count == 1 and is_number(row.text)):
            return True
        last, after = headings[count - 1], headings[count]
        begins_another = after.is_temperature or not after.text or after.tables != last.tables
        is_between_names = bool(last.components) and last.components != after.components
        has_more_names = any(each.components for each in headings[count:])
        is_delimited = self._block.sheet.separator != " "
        return is_delimited and begins_another and is_between_names and has_more_names

    def _of_component(self, rows: list[Row]) -> list[Row]:
        """The wanted component's rows, if a column names them. A name holds until the next."""
        column = column_headed(self._block, vocabulary.COMPONENT_HEADING)
        if column is None or self._block.headings[self._column].components:
            return rows
        own, name = [], ""
        for row in rows:
            name = row.cell(column) or name
            said = read_heading((name,), self._wanted.components)
            if said.components == {self._wanted.component} and not said.other:
                own.append(row)
        return own

    def _of_phase(self, rows: list[Row]) -> list[Row]:
        """The rows of the wanted phase, if a column gives it, as in the WebBook's isobars."""
        column = column_headed(self._block, vocabulary.PHASE_HEADING)
        if column is None or self._wanted.table not in ENTHALPIES:
            return rows
        heading = self._block.headings[self._column]
        if len(heading.tables) == 1 and not heading.by_letter:
            return rows
        phases = {row.cell(column) for row in rows}
        if self._wanted.columns and len(phases) == 1 and not read_heading((*phases,), ()).tables:
            return rows  # a code such as 0 in every row, so `columns` has said all there is to say
        own = []
        for row in rows:
            phase = row.cell(column).lower()
            tables = {"H"} if phase == "supercritical" else read_heading((phase,), ()).tables
            if tables not in ({"h"}, {"H"}):
                self._refuse(f"the phase is `{phase}`: write `liquid` or `vapour`", row)
            own += [row] if tables == {self._wanted.table} else []
        return own

    def _at_one_pressure(self, rows: list[Row]) -> list[Row]:
        """The rows at this table's pressure, if a column gives pressures."""
        column = column_headed(self._block, vocabulary.PRESSURE_HEADING)
        if column is None or self._wanted.table not in RATIOS:
            return rows
        read = [(cells.value(row.cell(column).replace(",", "."), "."), row) for row in rows]
        kept = pressures.of_table(self._wanted.table, [pressure for pressure, _ in read])
        if kept and self._wanted.has_both_ratios:
            self._findings.note(pressures.note(self._wanted.table))
            return list(compress(rows, kept))
        known = [(pressure, row) for pressure, row in read if pressure]
        for pressure, row in known:
            if not pressures.are_same(pressure, known[0][0]):
                cause = f"[{self._wanted.table}] holds at one pressure, but here it changes"
                self._refuse(f"{cause}: give the rows of each pressure a file of their own", row)
        return rows

    def _remarks(self, rows: list[Row]) -> list[str]:
        wordy = [
            i for i in range(max(len(r.cells) for r in self._block.rows)) if i not in self._numeric
        ]
        wordy = [index for index in wordy if index not in (self._temperature, self._column)]
        found = [row.cell(index) for row in self._block.heading_rows + rows for index in wordy]
        return list(filter(None, dict.fromkeys(found)))

    def _with_plain_number(self, row: Row, column: int) -> Row:
        """The row with one cell made a plain number: less a footnote's mark, or with E for ×10."""
        cell = row.cell(column)
        if self._is_a_sign(row, column - 1):
            cell = row.cell(column - 1) + cell
        elif is_number(cell):
            return row
        elif marked := _MARKED.fullmatch(cell):
            cell = marked[1]
            message = f"the marks after numbers in column {column + 1} are left out"
            self._findings.note(message, self._block.sheet.place())
        else:
            cell = _TIMES_TEN.sub(lambda power: f"E{power[1].translate(_SUPERSCRIPTS)}", cell)
        if cell == row.cell(column) or not is_number(cell):
            return row
        return row._replace(cells=[*row.cells[:column], cell, *row.cells[column + 1 :]])

    def _is_a_sign(self, row: Row, column: int) -> bool:
        """Whether a lone `-` is the next number's sign, which old printers set apart."""
        block = self._block
        if block.sheet.separator != " " or column < 0 or row.cell(column) != "-":
            return False
        return column not in self._numeric and not (block.headings and block.headings[column].text)

    def _without_unit(self, rows: list[Row], column: int, place: int) -> list[Row]:
        """Takes off a unit that every cell of a column has, and keeps it in `units_in_cells`."""
        if not rows or not _WITH_UNIT.fullmatch(rows[0].cell(column)):
            return rows
        found = [_WITH_UNIT.fullmatch(row.cell(column)) for row in rows]
        if not all(found) or len({match[2] for match in found if match}) != 1:
            return rows
        bare = []
        for row, match in zip(rows, filter(None, found), strict=True):
            self.units_in_cells[place] = match[2]
            bare.append(
                row._replace(cells=[*row.cells[:column], match[1], *row.cells[column + 1 :]])
            )
        return bare

    def _decimal_mark(self, rows: list[Row]) -> str:
        """The mark that the numbers themselves show. `1,234` alone shows nothing."""
        own = [(row, row.cell(i)) for row in rows for i in (self._temperature, self._column)]
        shown = _marks_shown(own)
        if len(shown) == 1:
            return next(iter(shown))
        everywhere = shown or _marks_shown([(r, c) for r in self._block.rows for c in r.cells])
        doubtful = [(row, c) for row, c in own if cells.value(c, ".") != cells.value(c, ",")]
        if len(shown) > 1 or (not shown and doubtful and len(everywhere) > 1):
            (_, one), (row, other) = everywhere.values()
            cause = f"`{other}` and `{one}` have different decimal marks"
            self._refuse(f"{cause}: write them all with a point", row)
        if doubtful and not everywhere:
            row, cell = doubtful[0]
            if not (self._block.sheet.separator == "," and "." in cell):
                remedy = f'give decimal = "." or decimal = "," in [{self._wanted.table}]'
                self._refuse(f"`{cell}` may have a decimal mark or a thousands mark: {remedy}", row)
        return next(iter(shown or everywhere), ".")

    def _value(self, row: Row, column: int, decimal: str) -> float:
        cell = row.cell(column)
        value = cells.value(cell, decimal)
        if value is not None:
            return value
        if isinstance(cell, cells.Uncomputed):
            cause = f"the result of the formula `{cell}` is not in the file"
            remedy = "open the workbook in a spreadsheet program, and save it"
        elif is_number(cell):
            cause = f"`{cell}` is not a number with `{decimal}` for its decimal mark"
            remedy = "mend it"
        elif column == self._temperature:
            cause = f"`{cell}` is not a temperature" if cell else "the temperature is missing"
            remedy = "mend it, or take the row out"
        else:
            cause, remedy = f"`{cell}` is not a number", "mend it, or write `-` for no value"
        self._findings.error(
            f"column {column + 1}: {cause}; {remedy}", self._block.sheet.place(row)
        )
        raise UnusableCase


def _marks_shown(found: list[tuple[Row, str]]) -> dict[str, tuple[Row, str]]:
    """For each decimal mark, the first cell that can be read only with that mark."""
    shown: dict[str, tuple[Row, str]] = {}
    for row, cell in found:
        if "," not in cell and ("." in shown or "." not in cell):
            continue  # it can show nothing new
        marks = [mark for mark in ".," if cells.value(cell, mark) is not None]
        if len(marks) == 1:
            shown.setdefault(marks[0], (row, cell))
    return shown
