"""The tables in a sheet, each with its titles, a heading for each column, and its rows.

Every row of numbers ends in a block. Headings may take several rows, where a label such as `h`
stands over the whole group of columns below it:

         ,h      ,      ,H      ,
    T    ,propane,butane,propane,butane
    °C   ,kJ/mol ,kJ/mol,kJ/mol ,kJ/mol
"""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from facom202.flashcalc.reader.headings import (
    RATIOS,
    Heading,
    factor_in_title,
    has_only_known_words,
    has_other_subject,
    mentioned,
    read_heading,
    tables_in_title,
    units_in_title,
)
from facom202.flashcalc.reader.transpose import turned
from facom202.spreadsheets.cells import (
    PRESSURE_UNIT,
    Row,
    Sheet,
    is_data,
    is_gap,
    is_number,
    looks_like_number,
)

_ROWS_APART = 2
"""How far the row that says T may be from the row of names."""
_ROWS_ABOVE = 30
_AT_PRESSURE = re.compile(rf"(?i:at |p ?= ?)?[\d.,]+ ?{PRESSURE_UNIT}")
_LABEL_OF_DIGITS = re.compile(r"\(\d\d?\)|CAS.*|\d{2,7}-\d\d-\d")


class TableBlock(NamedTuple):
    """A run of rows of numbers, with the titles and headings above it."""

    sheet: Sheet
    titles: list[Row]
    heading_rows: list[Row]
    """Empty if the numbers have no headings."""
    headings: list[Heading]
    rows: list[Row]
    interruption: Row | None = None
    """The first row of text between this block and the one before, if it has the same headings."""
    continues: bool = False
    """Nothing in that text says that another table begins."""

    @property
    def title_texts(self) -> list[str]:
        return [*filter(None, [self.sheet.name]), *(row.text for row in self.titles)]

    @property
    def place(self) -> str:
        return self.sheet.place((self.heading_rows or self.rows)[-1 if self.heading_rows else 0])

    def other_property(self, column: int) -> str:
        """The heading or the title that shows a column to hold some other property, if any does."""
        own = self.headings[column] if column < len(self.headings) else Heading(())
        if own.other and has_other_subject(own.text):
            return own.text
        # A short title with a comma, such as `ΔH, J/mol`, is read as a row of headings.
        above_t = [each.parts[0] for each in self.headings[:1] if each.is_temperature]
        titles = [title for title in self.title_texts + above_t if has_other_subject(title)]
        # A heading that names its table overrules a title that may be about the other columns.
        if titles and (len(own.tables) == 1 or own.tables == RATIOS):
            others = (h for h in self.headings if h.other or h.tables - own.tables)
            if own.tables <= RATIOS or any(others) or re.search(r"(?i) and |&", titles[-1]):
                return ""
        return titles[-1] if titles else ""


class Layout(NamedTuple):
    """All that a sheet holds."""

    blocks: list[TableBlock]
    notes: list[Row]
    """The text below the last numbers."""
    commented_out: list[Row]


def lay_out(sheet: Sheet, components: tuple[str, ...], columns: Sequence[str]) -> Layout:
    """Divides a sheet into blocks. `columns` are headings that the case asks for."""
    reader = _HeadingReader(components, columns)
    commented_out = [row for row in sheet.rows if row.is_comment and is_data(row.cells)]
    rows = [row for row in sheet.rows if not (row.is_comment and is_data(row.cells))]
    blocks: list[TableBlock] = []
    text: list[Row] = []
    for holds_data, section in groupby(turned(rows, components), reader.holds_data):
        if holds_data:
            blocks.append(reader.block(sheet, text, list(section), blocks[-1] if blocks else None))
            text = []
        else:
            text = list(section)
    if blocks:
        blocks[-1].rows.extend(filter(_has_number, text))
    return Layout(blocks, [row for row in text if not _has_number(row)], commented_out)


def _has_number(row: Row) -> bool:
    return not row.is_comment and any(map(is_number, row.cells))


class _HeadingReader:
    def __init__(self, components: tuple[str, ...], columns: Sequence[str]) -> None:
        self._components = components
        self._columns = columns

    def _read(self, *parts: str) -> Heading:
        return read_heading(tuple(filter(None, parts)), self._components)

    def holds_data(self, row: Row) -> bool:
        """Whether a row is one of numbers. CAS numbers, `(1)` and the case's names are headings."""
        first, *rest = filled = row.filled or [""]
        are_names = all(cell in self._columns or cell in self._components for cell in rest)
        if rest and are_names and not looks_like_number(first):
            return False
        return is_data(row.cells) and not all(map(_LABEL_OF_DIGITS.fullmatch, filled))

    def block(
        self, sheet: Sheet, text: list[Row], data: list[Row], last: TableBlock | None
    ) -> TableBlock:
        """Makes a block of rows of numbers and the text above them. It may continue `last`."""
        has_headings = bool(last and last.heading_rows)
        heading_rows = self._heading_rows(text[-_ROWS_ABOVE:], data, is_first=not has_headings)
        titles = [row for row in text if row not in heading_rows]
        if heading_rows or has_headings:
            below = heading_rows[-1].line if heading_rows else 0
            stray = [row for row in titles if row.line > below and _has_number(row)]
            titles, data = [row for row in titles if row not in stray], stray + data
        block = TableBlock(sheet, titles, heading_rows, self._headings(heading_rows), data)
        if not last or (heading_rows and sorted(_texts(block)) != sorted(_texts(last))):
            return block
        return self._under_same_headings(block, last, text)

    def _under_same_headings(
        self, block: TableBlock, last: TableBlock, text: list[Row]
    ) -> TableBlock:
        """Relates a block to `last`, whose headings it repeats or goes without.

        `text` is the rows between them. The block continues `last` if its titles are neutral.
        """
        continues = all(self._is_neutral(row, last) for row in block.titles)
        spoken = [row for row in text if not row.is_comment]
        is_reordered = block.heading_rows and _texts(block) != _texts(last)
        return (block if is_reordered else last)._replace(
            titles=last.titles if continues else block.titles,
            rows=block.rows,
            interruption=(spoken or text)[0],
            continues=continues,
        )

    def _is_neutral(self, row: Row, last: TableBlock) -> bool:
        """Whether a row between two blocks leaves the table as it was, as a page's title does."""

        def unnumbered(text: str) -> str:
            return re.sub(r"(?i)\W*(page\W*\d+|\(?cont(inued|'?d|\.)\)?)\W*", "", text)

        if unnumbered(row.text) in (unnumbered(title.text) for title in last.titles):
            return True
        is_one_fluid = not any(heading.components for heading in last.headings)
        return not (
            tables_in_title(row.text)
            or has_other_subject(row.text)
            or factor_in_title(row.text)
            or units_in_title(row.text, of_temperature=True)
            or units_in_title(row.text, of_temperature=False)
            or re.search(rf"\d\s*{PRESSURE_UNIT}|(?<![\d ])\s*°", f"^{row.text}")
            or (is_one_fluid and mentioned(row.text, self._components))
            or len(row.filled) >= max(2, len(last.headings))
        )

    def _heading_rows(self, text: list[Row], data: list[Row], is_first: bool) -> list[Row]:
        """Which of the rows of text above some numbers are their headings."""
        wide = [row for row in text if len(row.filled) > 1]
        spoken = [row for row in wide if not row.is_comment]
        core = self._core(spoken, is_first) or self._core(wide, is_first)
        if not core and is_first:
            count = len(data[0].filled)
            core = [row for row in spoken[-1:] if len(row.filled) >= count]
        if not core:
            return []
        top, bottom = text.index(core[0]), text.index(core[-1])
        rows = [row for row in text[top : bottom + 1] if row in core or self._are_labels(row)]
        is_named = any(map(self._names_any, core))
        # With the names already found, a row that has them again is prose.
        text = [row for row in text if row in rows or not (is_named and self._names_any(row))]
        top, bottom = text.index(core[0]), text.index(core[-1])
        rows += [row for row in text[bottom + 1 :] if self._are_labels(row)]
        return self._with_labels_above(rows, text[:top])

    def _with_labels_above(self, heading_rows: list[Row], above: list[Row]) -> list[Row]:
        """Extends some heading rows upwards, as far as the rows above them are labels."""
        rows = list(heading_rows)
        for row in reversed(above):
            keys = [heading.text for heading in self._headings(rows) if heading.components]
            repeats = len(set(keys)) < len(keys)
            is_title = len(row.filled) == 1 and (bool(row.cell(0)) or len(row.text) > 40)
            if is_title or not (self._are_only_labels(row) or (repeats and len(row.filled) > 1)):
                break
            rows.insert(0, row)
        return rows

    def _core(self, rows: list[Row], is_first: bool) -> list[Row]:
        """The row that names the columns, and the one that says T if that is another."""

        def names(row: Row) -> int:
            headings = map(self._read, row.filled)
            return sum(
                each.text in self._columns or (len(each.components) == 1 and not each.other)
                for each in headings
            )

        with_t = [r for r in rows if any(self._read(cell).is_temperature for cell in r.filled)]
        named = max(reversed(rows), key=names, default=None)
        if not named or not names(named):
            # The row of units may say T as well, by its °C.
            return with_t[-2:] if with_t and self._are_units(with_t[-1]) else with_t[-1:]
        if named in with_t:
            return [named]
        near = [row for row in with_t if abs(rows.index(row) - rows.index(named)) <= _ROWS_APART]
        if near:
            return sorted([named, near[0]], key=rows.index)
        is_asked = any(cell in self._columns for cell in named.filled)
        is_whole = names(named) >= len(self._components)
        return with_t[-1:] or ([named] if is_first or is_asked or is_whole else [])

    def _names_any(self, row: Row) -> bool:
        return any(self._read(cell).components for cell in row.filled)

    def _are_units(self, row: Row) -> bool:
        return not any(re.search("(?i)^t|temp|温度|θ", cell) for cell in row.filled)

    def _are_only_labels(self, row: Row) -> bool:
        """Whether a row has nothing but labels. A title with commas has several cells too."""
        first = self._read(row.cell(0))
        is_prose = bool(first.unit and row.cell(1)) and not first.is_temperature
        return self._are_labels(row) and all(map(has_only_known_words, row.filled)) and not is_prose

    def _are_labels(self, row: Row) -> bool:
        """Whether a row is made of tables' names, units and the like, rather than of prose."""
        headings = [self._read(cell) for cell in row.filled if not is_gap(cell)]
        if _has_number(row) or any(len(heading.components) > 1 for heading in headings):
            return False
        if len(row.filled) == 1 and row.cell(0):
            return row.text == "K" or (self._read(row.text).is_temperature and len(row.text) < 12)
        known = [each for each in headings if each.is_understood or each.other or each.fault]
        if len(headings) > 1 and all(_AT_PRESSURE.fullmatch(each.text) for each in headings):
            return True
        return bool(known) and 2 * len(known) >= len(headings) and not row.filled[0].endswith(":")

    def _headings(self, rows: list[Row]) -> list[Heading]:
        """Joins the rows of headings into one heading for each column."""
        width = max((i + 1 for row in rows for i, cell in enumerate(row.cells) if cell), default=0)
        is_t = [any(self._read(row.cell(i)).is_temperature for row in rows) for i in range(width)]
        parts: list[list[str]] = [[] for _ in range(width)]
        for row in reversed(rows):
            labels = [row.cell(index) for index in range(width)]
            for segment in _segments(is_t, parts):
                self._spread(labels, segment, parts, is_t)
            for own, label in zip(parts, labels, strict=True):
                own[:0] = [label] if label and not is_gap(label) else []
        headings = [self._read(*own) for own in parts]
        if any(heading.is_temperature and heading.tables for heading in headings):
            # Beside `T_Ke`, the K of `T_K` is a table and not the kelvin.
            for index, heading in enumerate(headings):
                if re.fullmatch(r"(?i:t|temp\w*)[ _]?\(?K\)?", heading.text):
                    headings[index] = heading._replace(unit="", tables=frozenset("K"))
        return headings

    def _spread(
        self, labels: list[str], segment: list[int], parts: list[list[str]], is_t: list[bool]
    ) -> None:
        """Gives each column of a segment the label of its group."""
        first = segment[0]
        over_t = labels[first - 1] if first and is_t[first - 1] and parts[first - 1] else ""
        if over_t and not labels[first] and not self._read(over_t).is_temperature:
            labels[first - 1], labels[first] = "", over_t
        groups = _groups(segment, parts)
        # Columns that are all alike, as under a row of units, are not a group of anything.
        if len(groups) == len(segment) and len(segment) > 1:
            return
        if all(sum(bool(labels[index]) for index in group) == 1 for group in groups):
            for group in groups:
                label = "".join(labels[index] for index in group)
                for index in group:
                    labels[index] = label
        elif labels[first]:
            for index in segment[1:]:
                labels[index] = labels[index] or labels[index - 1]


def _groups(segment: list[int], parts: list[list[str]]) -> list[list[int]]:
    """Parts a segment's columns into groups: a new one begins where a heading repeats."""
    groups: list[list[int]] = [[]]
    for index in segment:
        if any(parts[index] == parts[other] for other in groups[-1]):
            groups.append([])
        groups[-1].append(index)
    return groups


def _segments(is_t: list[bool], parts: list[list[str]]) -> list[list[int]]:
    """The stretches of columns that are headed so far, between those of T and empty ones."""
    stretches = groupby(range(len(parts)), lambda index: bool(parts[index]) and not is_t[index])
    return [list(indexes) for is_headed, indexes in stretches if is_headed]


def _texts(block: TableBlock) -> list[str]:
    return [heading.text for heading in block.headings]
