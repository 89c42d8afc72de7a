"""The T that belongs to a column of values, where tables stand side by side."""

from itertools import pairwise
from typing import NoReturn

from facom202.flashcalc.data.findings import Findings
from facom202.flashcalc.reader.table_blocks import TableBlock
from facom202.spreadsheets.cells import is_number, value
from facom202.support import units


def temperature_column(
    block: TableBlock, column: int, asked: list[int] | None, table: str, findings: Findings
) -> int:
    """Finds the column of T for a column of values. Raises UnusableCase if it is in doubt.

    `asked` are the columns that the first entry of the case's `columns` could mean.
    """
    headings = block.headings
    found = asked or [index for index, heading in enumerate(headings) if heading.is_temperature]

    def refuse(cause: str, remedy: str) -> NoReturn:
        findings.refuse(f"{cause}: {remedy}", block.place)

    if asked and len(asked) == 1:
        return asked[0]
    if not found:
        if _is_unheaded_temperature(block):
            findings.warn("the first column has no heading, and is taken as T", block.place)
            return 0
        refuse("no column is headed as the temperature", "give the table one, headed `T`")
    own = headings[column]
    named = _named_for(block, column, found, table)
    chosen = named if len(named) == 1 else _beside(block, column, named or found)
    if not chosen or not all(_agree(block, *pair) for pair in pairwise(chosen)):
        remedy = f"give `columns` in [{table}], a list of column numbers from 1, T's first"
        refuse(f"it is not clear which column is the temperature of `{own.text}`", remedy)
    if not asked and (stranger := _stranger(block, chosen[-1], column)) is not None:
        cause = f"column {stranger + 1} may be the temperature of `{own.text}`"
        refuse(cause, "head it `T` if it is, and take it out if it is not")
    return next((index for index in chosen if headings[index].unit == "°C"), chosen[0])


def _named_for(block: TableBlock, column: int, found: list[int], table: str) -> list[int]:
    """The columns of T whose headings name a column's table or component, both if any do."""
    headings, own = block.headings, block.headings[column]
    by_table = [index for index in found if headings[index].tables == {table}]
    by_component = [index for index in found if headings[index].components & own.components]
    return [index for index in by_table if index in by_component] or by_table or by_component


def _numbers(block: TableBlock, column: int) -> list[float | None]:
    cells = [row.cell(column) for row in block.rows]
    return [value(cell, "," if "," in cell else ".") for cell in cells]


def _is_unheaded_temperature(block: TableBlock) -> bool:
    """Whether a first column with no heading is T. One that counts 1, 2, 3 numbers the rows."""
    numbers = [number for number in _numbers(block, 0) if number is not None]
    steps = {after - before for before, after in pairwise(numbers)}
    return not block.headings[0].text and bool(steps) and not steps <= {1, 2}


def _beside(block: TableBlock, column: int, found: list[int]) -> list[int]:
    """The nearest columns of T, on the side where this block's tables have theirs."""
    named = [i for i, h in enumerate(block.headings) if h.components and not h.is_temperature]
    first, last = min([*named, column]), max([*named, column])
    runs: list[list[int]] = []
    for index in found:
        if not runs or any(runs[-1][-1] < other < index for other in [*named, column]):
            runs.append([])
        runs[-1].append(index)
    if len(runs) == 1 and not _parts_tables(block, runs[0][0], first, last):
        return runs[0]
    if runs[0][0] < first:
        return [run for run in runs if run[0] < column][-1]
    if runs[-1][0] > last:
        return next(run for run in runs if run[0] > column)
    return runs[0] if len(runs) == 1 and runs[0][0] < column else []


def _parts_tables(block: TableBlock, index: int, first: int, last: int) -> bool:
    """Whether a lone T stands between two tables, and the first has numbers before it."""
    unknown = (
        not (heading.is_understood or heading.other) and is_number(block.rows[0].cell(at))
        for at, heading in enumerate(block.headings[:first])
    )
    left = {heading.components for heading in block.headings[first:index] if heading.components}
    right = {heading.components for heading in block.headings[index : last + 1]}
    return bool(left & right) and any(unknown)


def _agree(block: TableBlock, one: int, other: int) -> bool:
    """Whether two columns hold the same temperatures, as `T (°C)` and `T (K)` may."""
    source, target = (block.headings[index].unit or "°C" for index in (one, other))
    pairs = zip(_numbers(block, one), _numbers(block, other), strict=True)
    return all(
        a == b if a is None or b is None else abs(units.convert(a, source, target) - b) <= 0.6
        for a, b in pairs
    )


def _stranger(block: TableBlock, temperature: int, column: int) -> int | None:
    """Finds an unexplained column between two tables, which may be the second one's T."""
    headings = block.headings
    own = headings[column].components
    before = [i for i in range(temperature + 1, column) if own and headings[i].components == own]
    # Another compound has a column in each table, and so ends with the same word twice.
    endings = [heading.text.rpartition(" ")[2] for heading in headings]
    for index in range(before[-1] + 1, column) if before else ():
        heading = headings[index]
        is_compound = bool(endings[index]) and endings.count(endings[index]) > 1
        is_known = heading.components or heading.other or heading.unit or is_compound
        if not is_known and any(is_number(row.cell(index)) for row in block.rows):
            return index
    return None
