"""A flash's rows as tables: for people to read, and flat for a spreadsheet."""

from collections.abc import Container
from itertools import zip_longest
from typing import Any, NamedTuple

Row = dict[str, Any]

_FAILED = "-"


class ResultTable(NamedTuple):
    rows: list[list[str]]
    """The first is the headings."""
    numeric: Container[int]


def tables(rows: list[Row]) -> list[ResultTable]:
    """The tables to show: the answer and its streams, or a series and its compositions."""
    if not rows:
        return []
    bases = ("", "_mass") if "F_mass" in rows[0] else ("",)
    details = bases if any(row["x"] for row in rows) else ()
    if len(rows) > 1:
        return [_series(rows), *(_compositions(rows, basis) for basis in details)]
    return [_answer(rows[0]), *(_streams(rows[0], basis) for basis in details)]


def labelled(name: str, unit: str | None) -> str:
    return f"{name} ({unit})" if unit else name


def _number(value: float | None) -> str:
    """A number to the five digits that the machine prints."""
    return _FAILED if value is None else f"{value:#.5g}".removesuffix(".")


def _has_reference(rows: list[Row]) -> bool:
    return any(row.get("model") for row in rows)


def _answer(row: Row) -> ResultTable:
    degrees, flow = row["T_unit"], row["flow_unit"]
    labels = {
        "Te": labelled("T of the feed", degrees),
        "T": labelled("T of the flash", degrees),
        "G": "G, the fraction vaporised",
        "L": labelled("L, the liquid", flow),
        "V": labelled("V, the vapour", flow),
    } | _mass_labels(row)
    reference = f"reference (thermo, {row.get('model')})"
    is_pure = row.get("method") == "reference"
    lines = [["", reference if is_pure else "1964 method"]]
    lines += [[label, _number(row[key])] for key, label in labels.items()]
    if _has_reference([row]) and not is_pure:
        boiled = row["G_rigorous"]
        values = row["T_rigorous"], boiled, row["F"] * (1 - boiled), row["F"] * boiled
        column = [reference, "", *map(_number, values)]
        lines = [[*line, cell] for line, cell in zip_longest(lines, column, fillvalue="")]
    return ResultTable(lines, (1, 2))


def _mass_labels(row: Row) -> dict[str, str]:
    if "F_mass" not in row:
        return {}
    flows = {f"{key}_mass": labelled(f"{key} by mass", row["flow_unit_mass"]) for key in "LV"}
    return {"G_mass": "G by mass"} | flows


def _fraction_headings(basis: str) -> list[str]:
    """`basis` is the ending of the keys: nothing, or `_mass`."""
    if basis:
        return ["by mass", "feed", "liquid", "vapour"]
    return ["component", "feed z", "liquid x", "vapour y"]


def _streams(row: Row, basis: str) -> ResultTable:
    flow = row[f"flow_unit{basis}"]
    lines = [[*_fraction_headings(basis), labelled("in L", flow), labelled("in V", flow)]]
    columns = [row["components"], *(row[key + basis] for key in ("z", "x", "y", "Li", "Vi"))]
    lines += [[name, *map(_number, values)] for name, *values in zip(*columns, strict=True)]
    return ResultTable(lines, range(1, 6))


def _labels(rows: list[Row]) -> list[list[str]]:
    """A heading, and then what tells each row from the others."""
    count = len({row.get("to") for row in rows})
    if count == 1:
        return [["feed"], *([f"{number}"] for number in range(1, len(rows) + 1))]
    feeds = list(dict.fromkeys(tuple(row["z"]) for row in rows))
    if len(feeds) == 1:
        return [["to"], *([row["to"]] for row in rows)]
    return [["feed", "to"], *([f"{feeds.index(tuple(r['z'])) + 1}", r["to"]] for r in rows)]


def _series(rows: list[Row]) -> ResultTable:
    degrees, flow = rows[0]["T_unit"], rows[0]["flow_unit"]
    columns = {"Te": labelled("feed T", degrees), "T": labelled("T", degrees), "G": "G"}
    columns |= {"L": labelled("L", flow), "V": labelled("V", flow)} | _mass_labels(rows[0])
    if _has_reference(rows):
        columns |= {"T_rigorous": "reference T", "G_rigorous": "reference G"}
    heading, *labels = _labels(rows)
    lines = [[*heading, *columns.values()]]
    for label, row in zip(labels, rows, strict=True):
        lines.append([*label, *(_number(row[key]) for key in columns)])
    if any(reasons := ["", *map(_remark, rows)]):
        lines = [[*line, reason] for line, reason in zip(lines, reasons, strict=True)]
    return ResultTable(lines, range(len(heading), len(heading) + len(columns)))


def _remark(row: Row) -> str:
    if row["error"]:
        return f"failed: {row['error']}"
    return "a pure fluid, from the reference" if row.get("method") == "reference" else ""


def _compositions(rows: list[Row], basis: str) -> ResultTable:
    heading, *labels = _labels(rows)
    lines = [[*heading, *_fraction_headings(basis)]]
    for label, row in zip(labels, rows, strict=True):
        if row["x"]:
            for name, *fractions in zip(
                row["components"], *(row[key + basis] for key in "zxy"), strict=True
            ):
                lines.append([*label, name, *map(_number, fractions)])
    return ResultTable(lines, range(len(heading) + 1, len(heading) + 4))


def flattened(rows: list[Row]) -> list[list[str | float | None]]:
    """The rows for CSV. Each list becomes a column for each component, such as `x propane`."""
    flat = []
    for row in rows:
        cells = {}
        for key, value in row.items():
            if key.removesuffix("_mass") in ("x", "y", "z", "Li", "Vi"):
                for index, name in enumerate(row["components"]):
                    cells[f"{key} {name}"] = value[index] if value else None
            elif key != "components":
                cells[key] = value
        flat.append(cells)
    return [list(flat[0]), *(list(cells.values()) for cells in flat)] if flat else []
