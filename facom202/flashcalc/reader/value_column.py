"""Which column holds a component's values, and which the temperatures that go with them.

A column is used only when its heading says so, or the case's `columns` does. The one exception
is a table with no names at all, which is taken in order, with a warning.
"""

import re
from itertools import compress
from typing import NamedTuple, NoReturn

from facom202.flashcalc.data.findings import Findings, listed, suggestion
from facom202.flashcalc.reader import pressures, vocabulary
from facom202.flashcalc.reader.headings import (
    ENTHALPIES,
    RATIOS,
    Heading,
    mentioned,
    tables_in_title,
)
from facom202.flashcalc.reader.table_blocks import Layout, TableBlock
from facom202.flashcalc.reader.temperature_column import temperature_column
from facom202.spreadsheets.cells import is_number

_TWINS = {"Ke": "K", "K": "Ke", "h": "H", "H": "h"}

# How well a column is shown to belong to a table.
_LOOSELY, _NOT_DENIED, _BY_TITLE, _BY_HEADING = range(4)


class Wanted(NamedTuple):
    """What the case asks of a file: one component's values for one table."""

    table: str
    components: tuple[str, ...]
    component: str
    is_own_file: bool
    """The file is this component's alone, so its headings need not name it."""
    columns: tuple[str | int, str | int] | None
    """Of T and of the values: a heading, or a number from 1."""
    decimal: str | None
    has_both_ratios: bool = False
    """The case gives this file for both Ke and K."""


class ColumnChoice(NamedTuple):
    block: TableBlock
    column: int
    temperature: int


class _Candidate(NamedTuple):
    evidence: int
    block: TableBlock
    column: int


def column_headed(block: TableBlock, pattern: re.Pattern[str]) -> int | None:
    found = (i for i, heading in enumerate(block.headings) if pattern.fullmatch(heading.text))
    return next(found, None)


class Chooser:
    """Finds the wanted column among all the blocks of a file."""

    def __init__(self, layouts: list[Layout], wanted: Wanted, findings: Findings) -> None:
        self._layouts = layouts
        self._blocks = [block for layout in layouts for block in layout.blocks]
        self._wanted = wanted
        self._findings = findings

    def choices(self) -> list[ColumnChoice]:
        """The column and its T: one choice for each part of the table. Raises UnusableCase."""
        asked = self._wanted.columns
        headed = [block for block in self._blocks if block.headings]
        if asked:
            blocks = headed or self._blocks
            found = self._best([(b, i) for b in blocks for i in _called(asked[1], b)], asked=True)
        else:
            found = self._best([(b, i) for b in headed for i in self._of_component(b)], asked=False)
        if not found:
            return self._refuse_missing(asked[1]) if asked else self._in_order()
        return [ColumnChoice(block, column, self._t(block, column)) for _, block, column in found]

    def _t(self, block: TableBlock, column: int) -> int:
        asked = self._wanted.columns
        among = _called(asked[0], block) if asked else None
        if asked and not among:
            self._refuse_missing(asked[0])
        return temperature_column(block, column, among, self._wanted.table, self._findings)

    def _of_component(self, block: TableBlock) -> list[int]:
        """The columns of a block that hold values of the wanted component, of any table."""
        component = self._wanted.component
        usable = [(i, h) for i, h in enumerate(block.headings) if not (h.is_temperature or h.other)]
        if any(heading.components for heading in block.headings):
            return [i for i, heading in usable if heading.components == {component}]
        if (
            self._wanted.is_own_file
            or column_headed(block, vocabulary.COMPONENT_HEADING) is not None
            or self._titled(block) == [component]
        ):
            return [i for i, heading in usable if heading.tables and not heading.number]
        return []

    def _titled(self, block: TableBlock) -> list[str]:
        """The components that the nearest title to name any names."""
        named = (mentioned(title, self._wanted.components) for title in block.title_texts[::-1])
        return next(filter(None, named), [])

    def _evidence(self, block: TableBlock, column: int, is_alone: bool) -> int | None:
        """How well a column is shown to be the wanted table's. None if it is another's.

        `is_alone` means that no other block of the file has a column for this component.
        """
        table = self._wanted.table
        heading = block.headings[column] if block.headings else Heading(())
        says = heading.tables or RATIOS | ENTHALPIES
        title = next(filter(None, map(tables_in_title, block.title_texts[::-1])), says)
        if heading.by_letter:
            says = _meant_by_letter(block, says, title)
        if says == {table}:
            return _BY_HEADING
        if table in says and table in title:
            return _BY_TITLE if title == {table} else _NOT_DENIED
        # A file of one table may well say K for Ke, or H for h.
        is_near = table in says or (heading.by_letter and heading.tables & {table, _TWINS[table]})
        is_claimed = any(
            other.tables == {table} for other in block.headings if other is not heading
        )
        return _LOOSELY if is_near and is_alone and not is_claimed else None

    def _best(self, columns: list[tuple[TableBlock, int]], asked: bool) -> list[_Candidate]:
        """The columns with the strongest evidence. `asked` means that `columns` named them."""
        columns = [(b, i) for b, i in columns if not b.other_property(i)] or columns
        if at_pressure := self._at_own_pressure(columns):
            return self._only(at_pressure)
        is_alone = sum(not block.continues for block in {id(b): b for b, _ in columns}.values()) < 2
        found = []
        for block, column in columns:
            evidence = self._evidence(block, column, is_alone)
            if evidence is not None or asked:
                found.append(_Candidate(-1 if evidence is None else evidence, block, column))
        most = max((each.evidence for each in found), default=0)
        best = [each for each in found if each.evidence == most]
        if any("mol" in self._unit(each) for each in best):
            best = [each for each in best if not re.search("/(k?g|lb)$", self._unit(each))]
        self._only(best)
        self._warn_of_tables_left_out(found, best, most)
        return best

    def _warn_of_tables_left_out(
        self, found: list[_Candidate], best: list[_Candidate], most: int
    ) -> None:
        """Warns of each candidate, with less evidence than `most`, that a row of text cuts off."""
        for evidence, block, _ in found:
            if (
                _NOT_DENIED <= evidence < most
                and block.interruption
                and block.sheet is best[0].block.sheet
            ):
                cause = "is taken to begin another table, which is not part of"
                message = f"{block.interruption.quotation} {cause} [{self._wanted.table}]"
                self._findings.warn(message, block.sheet.place(block.interruption))

    def _only(self, best: list[_Candidate]) -> list[_Candidate]:
        """Refuses unless the candidates are parts of one table."""
        for each in best[1:]:
            if each.block is best[0].block or not each.block.continues:
                self._refuse_several(best)
        return best

    def _at_own_pressure(self, columns: list[tuple[TableBlock, int]]) -> list[_Candidate]:
        """Chooses by pressure, where only that tells Ke from K: `K at 8 atm` and `K at 4 atm`."""
        if not self._wanted.has_both_ratios:
            return []
        ratios, texts = [], []
        for block, column in columns:
            own = [block.headings[column].text] if block.headings else []
            said = [block.headings[column].tables] if block.headings else []
            tables = next(
                filter(None, [*said, *map(tables_in_title, block.title_texts[::-1])]), RATIOS
            )
            if tables == {"Ke"}:
                return []
            if tables & RATIOS:
                ratios.append(_Candidate(_BY_HEADING, block, column))
                texts.append([*own, *block.title_texts[::-1]])
        stated = [next(filter(None, map(pressures.stated, each)), None) for each in texts]
        if not (kept := pressures.of_table(self._wanted.table, stated)):
            return []
        self._findings.note(pressures.note(self._wanted.table))
        return list(compress(ratios, kept))

    def _unit(self, candidate: _Candidate) -> str:
        headings = candidate.block.headings
        return headings[candidate.column].unit.lower() if headings else ""

    def _refuse_several(self, best: list[_Candidate]) -> NoReturn:
        table, component, first = self._wanted.table, self._wanted.component, best[0].block
        what = f"{table} of {component}"
        if sheets := [c.block.sheet.name for c in best if c.block.sheet is not first.sheet]:
            cause = f"the sheets {listed([first.sheet.name, *sheets])} could each hold {what}"
            remedy = f'say which in [{table}], as in sheet = "{first.sheet.name}"'
            self._findings.refuse(f"{cause}: {remedy}", first.sheet.file)
        if other := next((each.block for each in best if each.block is not first), None):
            refuse_second_table(other, what, self._findings)
        numbers = " and ".join(f"{each.column + 1}" for each in best)
        cause = f"columns {numbers} could each be {what}"
        self._findings.refuse(f"{cause}: {self._give_columns(first, True)}", first.place)

    def _give_columns(self, block: TableBlock, by_number: bool = False) -> str:
        """The advice on how to write `columns` for this block."""
        wanted = self._wanted
        order = ", ".join(["the values"] if wanted.is_own_file else wanted.components)
        texts = [heading.text for heading in block.headings if heading.text]
        start = f"say which columns to use with `columns` in [{wanted.table}]"
        if by_number or len(set(texts)) < len(texts) or not texts:
            return f"{start}, a list of their numbers from 1: that of T, then of {order}"
        return f"{start}, a list of the headings of T, then of {order}, out of {listed(texts)}"

    def _refuse_missing(self, name: str | int) -> NoReturn:
        block = next((block for block in self._blocks if block.headings), self._blocks[0])
        if isinstance(name, int):
            self._findings.refuse(f"there is no column {name}: mend `columns`", block.place)
        if not block.headings:
            self._refuse_unheaded(block)
        texts = [heading.text for each in self._blocks for heading in each.headings]
        hint = suggestion(name, filter(None, texts))
        self._findings.refuse(f"no column is headed `{name}`: {hint}", block.place)

    def _refuse_unheaded(self, block: TableBlock) -> NoReturn:
        row = max(block.rows, key=lambda row: len(row.filled))
        cause = f"this row has {len(row.filled)} cells, and no row of headings lines up with them"
        if block.sheet.separator == " " and re.search(r"\d \d{3}\b", row.text):
            remedy = "if a blank marks thousands, as in `20 000`, take it out; or else "
        elif block.sheet.separator == "," and not any("." in cell for cell in row.cells):
            remedy = "if commas mark decimals, part the columns with `;`; or else "
        else:
            remedy = ""
        remedy += "head each column, with T or a component's name"
        self._findings.refuse(f"{cause}: {remedy}", block.sheet.place(row))

    def _in_order(self) -> list[ColumnChoice]:
        """Takes the columns in the components' order, under no headings or `T, K1, K2`."""
        wanted, block = self._wanted, max(self._blocks, key=lambda block: bool(block.headings))
        names = [wanted.component] if wanted.is_own_file else list(wanted.components)
        filled = sorted({i for row in block.rows for i, cell in enumerate(row.cells) if cell})
        order = self._numbered(block, filled, len(names)) if block.headings else filled
        if len(order) != len(names) + 1:
            self._refuse_unnamed(block)
        texts = [row.text for layout in self._layouts for row in layout.notes]
        for text in [*block.title_texts, *texts]:
            said = mentioned(text, wanted.components)
            if said != [name for name in wanted.components if name in said]:
                self._refuse_unheaded(block)
        parts = [each for each in self._blocks if bool(each.headings) == bool(block.headings)]
        for part in parts[1:]:
            if not part.continues:
                refuse_second_table(part, f"[{wanted.table}]", self._findings)
        message = f"no heading names a component; taken as T, {', '.join(names)}"
        self._findings.warn(message, block.sheet.place())
        column = order[1 + names.index(wanted.component)]
        return [ColumnChoice(part, column, order[0]) for part in parts]

    def _numbered(self, block: TableBlock, filled: list[int], count: int) -> list[int]:
        """T's column and then the components', if the headings are numbered or all alike."""
        if not filled or filled[-1] >= len(block.headings):
            return []
        first, *rest = (block.headings[index] for index in filled)
        if not first.is_temperature or len(rest) != count or any(h.components for h in rest):
            return []
        if any(
            h.other or self._evidence(block, block.headings.index(h), True) is None for h in rest
        ):
            return []
        if sorted(heading.number for heading in rest) == list(range(1, count + 1)):
            return sorted(filled, key=lambda index: block.headings[index].number)
        return filled if len({heading.text for heading in rest}) == 1 else []

    def _refuse_unnamed(self, block: TableBlock) -> NoReturn:
        """Explains why no column was found for the component."""
        wanted = self._wanted
        table, component = wanted.table, wanted.component
        if not block.headings:
            self._refuse_unheaded(block)
        everywhere = [(each, heading) for each in self._blocks for heading in each.headings]
        near = [(b, h) for b, h in everywhere if component in h.components and not h.is_temperature]
        cause = f"no column is headed `{component}`"
        if near:
            block, heading = near[0]
            cause = f"no column is plainly {table} of {component}: {_doubt(heading, table)}"
        elif wanted.is_own_file:
            cause = f"no column is headed as {table} of {component}"
        elif _is_of_one_fluid(block):
            files = ", ".join(f'"{name}" = "{name}.txt"' for name in wanted.components[:3])
            cause = "this is a table of one fluid, and its headings name no component"
            remedy = f"give a file for each in [{table}], as in file = {{ {files} }}"
            self._findings.refuse(f"{cause}: {remedy}", block.place)
        self._findings.refuse(f"{cause}; {self._give_columns(block)}", block.place)


def _meant_by_letter(
    block: TableBlock, says: frozenset[str], title: frozenset[str]
) -> frozenset[str]:
    """The tables that a heading's letter may mean, given the block's title and other columns."""
    if says <= ENTHALPIES:
        has_phases = column_headed(block, vocabulary.PHASE_HEADING) is not None
        says = ENTHALPIES if has_phases else says
    if len(says) == 1 and says != {"Ke"}:
        twin = {_TWINS[name] for name in says}
        if title == twin and not any(other.tables == twin for other in block.headings):
            says = title
    return says


def refuse_second_table(block: TableBlock, what: str, findings: Findings) -> NoReturn:
    row = block.interruption or (block.heading_rows or block.rows)[0]
    cause = f"{row.quotation} begins a second table, and either could hold {what}"
    findings.refuse(f"{cause}: put each table in a file of its own", block.sheet.place(row))


def _called(name: str | int, block: TableBlock) -> list[int]:
    """The columns that an entry of `columns` could mean."""
    if isinstance(name, int):
        width = len(block.headings) or max(len(row.cells) for row in block.rows)
        return [name - 1] if name <= width else []
    name = " ".join(name.split())
    whole = [i for i, h in enumerate(block.headings) if name in (h.text, " ".join(h.parts[::-1]))]
    return whole or [i for i, heading in enumerate(block.headings) if name in heading.parts]


def _doubt(heading: Heading, table: str) -> str:
    if len(heading.components) > 1:
        return f"`{heading.text}` names more than one component"
    if heading.other:
        return f"`{heading.text}` also says `{heading.other}`"
    others = " or ".join(sorted(heading.tables - {table})) or "another table"
    return f"the column `{heading.text}` seems to hold {others}"


def _is_of_one_fluid(block: TableBlock) -> bool:
    """Whether a block has several properties of one fluid, as the WebBook's files do."""
    values = [h for h in block.headings if h.tables and not h.other and not h.is_temperature]
    has_others = any(heading.other for heading in block.headings)
    has_numbers = any(map(is_number, block.rows[0].cells))
    kinds = [heading.tables for heading in values]
    is_bare = len(set(kinds)) == len(kinds) and not any(h.components for h in block.headings)
    return bool(values) and has_numbers and (is_bare or (has_others and len(values) < 3))
