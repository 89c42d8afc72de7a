"""A flash's rows as tables: for people to read, and flat for a spreadsheet."""

from collections.abc import Container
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
    if len(rows) > 1:
        return [_series(rows), *([_compositions(rows)] if any(row["x"] for row in rows) else [])]
    return [_answer(rows[0]), *([_streams(rows[0])] if rows[0]["x"] else [])]


def labelled(name: str, unit: str | None) -> str:
    return f"{name} ({unit})" if unit else name


def _number(value: float | None) -> str:
    """A number to the five digits that the machine prints."""
    return _FAILED if value is None else f"{value:#.5g}".removesuffix(".")


def _has_rigorous(rows: list[Row]) -> bool:
    return any(row.get("model") for row in rows)


def _answer(row: Row) -> ResultTable:
    degrees, flow = row["T_unit"], row["flow_unit"]
    lines = [
        ["", "1964 method"],
        [labelled("T of the feed", degrees), _number(row["Te"])],
        [labelled("T of the flash", degrees), _number(row["T"])],
        ["G, the fraction vaporised", _number(row["G"])],
        [labelled("L, the liquid", flow), _number(row["L"])],
        [labelled("V, the vapour", flow), _number(row["V"])],
    ]
    if _has_rigorous([row]):
        boiled = row["G_rigorous"]
        values = row["T_rigorous"], boiled, row["F"] * (1 - boiled), row["F"] * boiled
        column = [f"rigorous (thermo, {row['model']})", "", *map(_number, values)]
        lines = [[*line, cell] for line, cell in zip(lines, column, strict=True)]
    return ResultTable(lines, (1, 2))


def _streams(row: Row) -> ResultTable:
    flow = row["flow_unit"]
    lines = [
        [
            "component",
            "feed z",
            "liquid x",
            "vapour y",
            labelled("in L", flow),
            labelled("in V", flow),
        ]
    ]
    columns = (row[key] for key in ("components", "z", "x", "y", "Li", "Vi"))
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
    columns |= {"L": labelled("L", flow), "V": labelled("V", flow)}
    if _has_rigorous(rows):
        columns |= {"T_rigorous": "rigorous T", "G_rigorous": "rigorous G"}
    heading, *labels = _labels(rows)
    lines = [[*heading, *columns.values()]]
    for label, row in zip(labels, rows, strict=True):
        lines.append([*label, *(_number(row[key]) for key in columns)])
    if any(row["error"] for row in rows):
        reasons = ["", *(f"failed: {row['error']}" if row["error"] else "" for row in rows)]
        lines = [[*line, reason] for line, reason in zip(lines, reasons, strict=True)]
    return ResultTable(lines, range(len(heading), len(heading) + len(columns)))


def _compositions(rows: list[Row]) -> ResultTable:
    heading, *labels = _labels(rows)
    lines = [[*heading, "component", "feed z", "liquid x", "vapour y"]]
    for label, row in zip(labels, rows, strict=True):
        if row["x"]:
            for name, *fractions in zip(
                row["components"], row["z"], row["x"], row["y"], strict=True
            ):
                lines.append([*label, name, *map(_number, fractions)])
    return ResultTable(lines, range(len(heading) + 1, len(heading) + 4))


def flattened(rows: list[Row]) -> list[list[str | float | None]]:
    """The rows for CSV. Each list becomes a column for each component, such as `x propane`."""
    flat = []
    for row in rows:
        cells = {}
        for key, value in row.items():
            if key in ("x", "y", "z", "Li", "Vi"):
                for index, name in enumerate(row["components"]):
                    cells[f"{key} {name}"] = value[index] if value else None
            elif key != "components":
                cells[key] = value
        flat.append(cells)
    return [list(flat[0]), *(list(cells.values()) for cells in flat)] if flat else []
