"""Tables of results, lined up for a terminal, as CSV or as JSON; and lists of names."""

import io
from collections.abc import Container, Iterable, Mapping, Sequence
from typing import Any

from algol60.diagnostics import printable, width

_STARTS_A_FORMULA = ("=", "+", "-", "@", "\t", "\r")


def aligned(rows: Iterable[Sequence[str]], right: Container[int] = ()) -> list[str]:
    """The lines of a table. The columns numbered in `right`, from 0, are set to the right."""
    table = [[printable(cell) for cell in row] for row in rows]
    widths: dict[int, int] = {}
    for row in table:
        for column, cell in enumerate(row):
            widths[column] = max(widths.get(column, 0), width(cell))

    def padded(column: int, cell: str) -> str:
        blanks = " " * (widths[column] - width(cell))
        return blanks + cell if column in right else cell + blanks

    return ["  ".join(padded(*each) for each in enumerate(row)).rstrip() for row in table]


def as_csv(rows: Iterable[Sequence[str | float | None]]) -> str:
    """Numbers keep all their digits, and None is an empty cell. Give numbers as numbers."""
    import csv

    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([_inert(cell) for cell in row] for row in rows)
    return text.getvalue()


def _inert(cell: str | float | None) -> str | float | None:
    """A leading apostrophe keeps a spreadsheet from obeying a text as a formula."""
    if not isinstance(cell, str):
        return cell
    return printable(f"'{cell}" if cell.lstrip(" ").startswith(_STARTS_A_FORMULA) else cell)


def as_json(content: Mapping[str, Any]) -> str:
    """Such as {"values": ..., "rows": ...}. It is all ASCII, so any terminal or pipe is safe."""
    import json

    return json.dumps(content, indent=2, allow_nan=False) + "\n"


def clipped(names: Sequence[str], most: int, rest: str) -> list[str]:
    """The first few names for a message, and then `rest`, in which {} is how many are left out."""
    return [*names[:most], rest.format(len(names) - most)] if len(names) > most else list(names)
