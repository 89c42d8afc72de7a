"""One component's values against T, out of a text file or a workbook.

It drives the other modules of this package, in the order that __init__.py lists. Where the file
leaves a meaning open, it is refused.
"""

import csv
import re
from itertools import combinations, pairwise

from algol60.encoding import foreign_kind, text_of
from facom202.flashcalc.data.curves import TABLES, Curve, CurveSource
from facom202.flashcalc.data.findings import Findings, UnusableCase, listed, suggestion
from facom202.flashcalc.reader import delimited, vocabulary
from facom202.flashcalc.reader.headings import (
    ENTHALPIES,
    Heading,
    factor_in_title,
    mentioned,
    units_in_title,
)
from facom202.flashcalc.reader.points import Point, PointReader
from facom202.flashcalc.reader.table_blocks import Layout, TableBlock, lay_out
from facom202.flashcalc.reader.value_column import (
    Chooser,
    ColumnChoice,
    Wanted,
    refuse_second_table,
)
from facom202.spreadsheets import workbook
from facom202.spreadsheets.cells import Sheet, is_number

_SCATTER = 0.05
"""Values at one T that are within this share of each other are taken as repeated measurements."""
_HOW_TO_MAKE = dict.fromkeys(("Ke", "K"), "y/x, which for an ideal mixture is Psat/P") | {
    "h": "the liquid's enthalpy itself",
    "H": "the vapour's enthalpy, which is h plus the latent heat",
}


class TableFile:
    """A file of tables. It is split into cells once, however many tables it holds."""

    def __init__(
        self, name: str, content: str | bytes, components: tuple[str, ...], findings: Findings
    ) -> None:
        self._name = name
        self._components = components
        self._findings = findings
        self._readings = self._split(content)
        self._layouts: dict[tuple[int, tuple[str, ...]], Layout] = {}

    def _split(self, content: str | bytes) -> list[list[Sheet]]:
        """The possible readings of the file, likeliest first. Each is a list of sheets."""
        try:
            if isinstance(content, bytes) and workbook.is_workbook(content):
                return [workbook.sheets(self._name, content)]
            if kind := foreign_kind(content):
                self._findings.refuse(f"this is {kind}: save it as .xlsx or CSV", self._name)
            sheets = delimited.readings(self._name, text_of(content), self._components)
        except workbook.BadWorkbook as error:
            self._findings.refuse(str(error), self._name)
        except (csv.Error, ValueError) as error:
            self._findings.refuse(f"this cannot be read as CSV: {error}", self._name)
        return [[sheet] for sheet in sheets]

    def curves(self, wanted: list[Wanted], sheet: str | None) -> list[Curve]:
        """The wanted curves, from the first reading of the file that has them all."""
        failures = []
        for sheets in self._readings:
            findings = Findings(self._name)
            layouts = [self._layout(each, wanted) for each in self._named(sheets, sheet)]
            try:
                curves = [_curve(layouts, each, findings) for each in wanted]
            except UnusableCase:
                failures.append(findings.diagnostics[-1])
                continue
            self._findings.add(findings.diagnostics)
            return curves
        self._findings.add(failures[:1])
        if not sheet and (hidden := [each.name for each in self._readings[0] if each.is_hidden]):
            message = f"hidden sheets are read only if `sheet` names them: {listed(hidden)}"
            self._findings.note(message, self._name)
        raise UnusableCase

    def _named(self, sheets: list[Sheet], name: str | None) -> list[Sheet]:
        """The sheet that the case names, or else all that are not hidden."""
        names = [sheet.name for sheet in sheets if sheet.name]
        if name is not None and name not in names:
            hint = suggestion(name, names) if names else "it is not a workbook, so take `sheet` out"
            self._findings.refuse(f"there is no sheet `{name}`: {hint}", self._name)
        return [sheet for sheet in sheets if (sheet.name == name if name else not sheet.is_hidden)]

    def _layout(self, sheet: Sheet, wanted: list[Wanted]) -> Layout:
        asked = tuple(name for w in wanted for name in w.columns or () if isinstance(name, str))
        if (id(sheet), asked) not in self._layouts:
            self._layouts[id(sheet), asked] = lay_out(sheet, self._components, asked)
        return self._layouts[id(sheet), asked]


def _curve(layouts: list[Layout], wanted: Wanted, findings: Findings) -> Curve:
    """Finds one component's column, reads it, and checks that it is one table's."""
    if not any(layout.blocks for layout in layouts):
        findings.refuse("there are no rows of numbers: give each T a row, with its values")
    choices = Chooser(layouts, wanted, findings).choices()
    readers = [PointReader(choice, wanted, findings) for choice in choices]
    parts = [(choice, reader.points()) for choice, reader in zip(choices, readers, strict=True)]
    parts = [(choice, points) for choice, points in parts if points]
    what = f"{wanted.table} of {wanted.component}"
    if not parts:
        cause = f"column {choices[0].column + 1} has no values for {what}"
        findings.refuse(f"{cause}: add rows that have them", choices[0].block.place)
    _check_parts(parts, what, findings)
    for choice, points in parts:
        _check_not_two_tables(choice.block, points, what, findings)
        if wanted.table == "H" and choice.block.headings:
            _check_not_latent_heat(choice, points, wanted, findings)
    choice = parts[0][0]
    layout = next(each for each in layouts if any(block is choice.block for block in each.blocks))
    _report_left_out(layout, choice.block, findings)
    origin = _origin(layout, choice, readers[choices.index(choice)], wanted, findings)
    return Curve.of(wanted.component, [point for _, points in parts for point in points], origin)


def _check_parts(
    parts: list[tuple[ColumnChoice, list[Point]]], what: str, findings: Findings
) -> None:
    """Refuses parts of a table whose ranges of T overlap, since they are two tables."""
    spans = [(min(points)[0], max(points)[0], choice.block) for choice, points in parts]
    for (low, high, _), (next_low, next_high, block) in combinations(spans, 2):
        if next_low < high and low < next_high:
            refuse_second_table(block, what, findings)
    for _, _, block in spans[1:]:
        if (row := block.interruption) and not row.is_comment:
            message = f"what follows {row.quotation} is taken as more of the same table"
            findings.warn(message, block.sheet.place(row))


def _check_not_two_tables(
    block: TableBlock, points: list[Point], what: str, findings: Findings
) -> None:
    """Refuses a column in which T starts again with quite different values."""
    first: dict[float, float] = {}
    again = []
    for t, value in points:
        if t in first:
            again.append((t, first[t], value))
        first.setdefault(t, value)
    is_apart = (abs(one - other) > _SCATTER * max(abs(one), abs(other)) for _, one, other in again)
    if len({t for t, _, _ in again}) > 1 and all(is_apart):
        t, one, other = again[0]
        cause = f"{what} is both {one:g} and {other:g} at T = {t:g}, as if two tables ran together"
        findings.refuse(f"{cause}: put each table in a file of its own", block.place)


def _check_not_latent_heat(
    choice: ColumnChoice, points: list[Point], wanted: Wanted, findings: Findings
) -> None:
    """Refuses a column `Hvap` that falls with T: people write that for a latent heat too."""
    block = choice.block
    own = block.headings[choice.column]
    texts = [own.text, *(block.title_texts if len(own.tables) != 1 else ())]
    text = next(filter(re.compile(r"(?i)(?<![a-z])h[_ ]?vap(?![a-z])").search, texts), "")
    if not text:
        return
    if (
        all(after[1] < before[1] for before, after in pairwise(sorted(points)))
        and not wanted.columns
    ):
        cause = f"`{text}` falls as T rises, so it seems to be the latent heat"
        findings.refuse(f"{cause}: give h plus the latent heat, headed `H`", block.place)
    if not any(heading.tables == {"h"} for heading in block.headings):
        message = f"`{text}` is taken as the vapour's enthalpy, not as the latent heat"
        findings.warn(message, block.place)


def _report_left_out(layout: Layout, used: TableBlock, findings: Findings) -> None:
    """Says which rows that hold numbers were not used."""
    place = used.sheet.place
    for block in layout.blocks:
        if used.headings and not block.headings:
            whole = [row for row in block.rows if all(map(is_number, row.filled))]
            if sum(len(row.cells) == len(used.rows[0].cells) > 2 for row in whole) > 1:
                cause = "rows of numbers stand above the headings"
                findings.refuse(f"{cause}: move the headings to the top", place(whole[0]))
            for row in block.rows:
                findings.warn(f"{row.quotation} is above the headings, and is left out", place(row))
    for row in layout.commented_out:
        findings.note(f"{row.quotation} is a comment, and is left out", place(row))
    for row in layout.notes:
        if not row.is_comment and re.search(r"\d", row.text):
            findings.note(f"{row.quotation} is not a row of numbers, and is left out", place(row))


def _origin(
    layout: Layout, choice: ColumnChoice, reader: PointReader, wanted: Wanted, findings: Findings
) -> CurveSource:
    """Records where a curve came from, with the units that its headings or titles state."""
    block = choice.block
    t, own = (
        block.headings[index] if block.headings else Heading(())
        for index in (choice.temperature, choice.column)
    )
    if own.is_temperature:  # such as a column called `C`, which `columns` asks for
        own = Heading(own.parts)
    if other := block.other_property(choice.column):
        cause = f"`{other[:60]}` shows that these are not {TABLES[wanted.table]}"
        remedy = f"give {_HOW_TO_MAKE[wanted.table]}, or mend those words if they are wrong"
        findings.refuse(f"{cause}: {remedy}", block.place)
    _check_headings(block, t, own, wanted, findings)
    t_units = _units(layout, block, True, t.unit or reader.units_in_cells[0], reader.remarks)
    value_units = _units(layout, block, False, own.unit or reader.units_in_cells[1], reader.remarks)
    by_mass = [
        vocabulary.BY_MASS.search(own.text.replace("_", " ")),
        *map(vocabulary.TITLE_BY_MASS.search, block.title_texts),
    ]
    first = (block.heading_rows or block.rows)[0].line
    return CurveSource(
        file=block.sheet.place(),
        heading=own.text or f"column {choice.column + 1}",
        t_heading=t.text or f"column {choice.temperature + 1}",
        units=value_units if wanted.table in ENTHALPIES else (),
        t_units=t_units,
        units_are_headed=(bool(t.unit), bool(own.unit)),
        by_mass=next((match[0] for match in by_mass if match), ""),
        cell=(block.sheet.name, first, block.rows[0].line, choice.column),
    )


def _check_headings(
    block: TableBlock, t: Heading, own: Heading, wanted: Wanted, findings: Findings
) -> None:
    """Refuses a chosen column whose heading or title speaks against its use."""
    table, component = wanted.table, wanted.component
    for heading in (t, own):
        if heading.fault:
            remedy = "give the values themselves, headed with their name and unit, as in "
            example = "T (°C)" if heading is t else f"{table} {component}"
            example += " (kJ/mol)" if heading is own and table in ENTHALPIES else ""
            findings.refuse(f"`{heading.text}`: {heading.fault}; {remedy}`{example}`", block.place)
    if own.remark and not wanted.columns:
        message = f"`{own.text}` is taken as {table} of {component}, though it says `{own.remark}`"
        findings.warn(message, block.place)
    if factor := next(filter(None, map(factor_in_title, block.title_texts)), ""):
        remedy = "give the values themselves, and take those words out"
        findings.refuse(f"the title says `{factor}`: {remedy}", block.place)
    if own.unit and table not in ENTHALPIES:
        cause = f"`{own.text}` is in {own.unit}, but {table} is a pure number"
        findings.refuse(f"{cause}: mend `columns`", block.place)
    if own.components and component not in own.components:
        cause = f"`columns` has `{own.text}` in the place of {component}"
        order = listed(["T", *wanted.components])
        findings.refuse(f"{cause}: list them in the order {order}", block.place)
    if wanted.is_own_file and not own.components:
        for text in [re.split(r"[/\\]", block.sheet.file)[-1], *block.title_texts]:
            named = mentioned(text, wanted.components)
            if named and component not in named:
                cause = f"this is given for {component}, but `{text[:60]}` names {named[0]}"
                findings.refuse(f"{cause}: give each component its own file", block.sheet.place())


def _units(
    layout: Layout, block: TableBlock, of_temperature: bool, headed: str, remarks: list[str]
) -> tuple[str, ...]:
    """The heading's unit, or else those in the titles, beside the rows, or elsewhere."""
    if headed:
        return (headed,)
    anywhere = [title for each in layout.blocks for title in each.title_texts]
    if of_temperature:  # a row's remark may speak of some other temperature
        remarks = [text for text in remarks if text in ("°C", "°F")]
    for texts in (block.title_texts, remarks, [*anywhere, *(row.text for row in layout.notes)]):
        if found := [unit for text in texts for unit in units_in_title(text, of_temperature)]:
            return tuple(dict.fromkeys(found))
    return ()
