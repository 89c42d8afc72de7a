"""The panels of a flash's picture: the result or the sweep, then each fit against its points."""

from facom202.flashcalc.data.curves import TABLES
from facom202.flashcalc.fitting.candidates import Plan, grid
from facom202.flashcalc.fitting.polynomials import is_ratio
from facom202.flashcalc.output.fit_report import plans_used
from facom202.flashcalc.output.result_tables import Row, labelled
from facom202.flashcalc.pipeline import Work
from facom202.support import units
from facom202.support.plots import Panel, Series

_WIDE = 100
"""The ratio of the greatest K to the least, past which the axis is logarithmic."""


def panels(work: Work, rows: list[Row]) -> list[Panel]:
    result = _streams(rows[0]) if len(rows) == 1 else _sweep(rows)
    plans = plans_used(work)
    return result + [_fits(work, table, plans) for table in TABLES if plans]


def _streams(row: Row) -> list[Panel]:
    """Bars of one flash's compositions and flows."""
    names = row["components"]
    fractions = [
        Series(label, names, row[key], "bars")
        for key, label in (("z", "feed"), ("x", "liquid"), ("y", "vapour"))
    ]
    flows = [
        Series("feed", names, [row["F"] * z for z in row["z"]], "bars"),
        Series("liquid", names, row["Li"], "bars"),
        Series("vapour", names, row["Vi"], "bars"),
    ]
    title = f"T = {row['T']:g} {row['T_unit'] or ''}".strip() + f", G = {row['G']:g}"
    return [
        Panel("", "mole fraction", fractions, title),
        Panel("", labelled("flow", row["flow_unit"]), flows, f"L = {row['L']:g}, V = {row['V']:g}"),
    ]


def _sweep(rows: list[Row]) -> list[Panel]:
    """T and G against the pressure, or else against the first component's fraction."""
    lines: dict[str, list[tuple[float, Row]]] = {}
    if len({row.get("P_kPa") for row in rows}) > 1:
        unit = units.split_quantity(rows[0]["to"])[1]
        x_label = f"pressure ({unit})"
        feeds = list(dict.fromkeys(tuple(row["z"]) for row in rows))
        for row in sorted(rows, key=lambda row: row["P_kPa"]):
            name = f"feed {feeds.index(tuple(row['z'])) + 1}, " if len(feeds) > 1 else ""
            lines.setdefault(name, []).append((units.convert(row["P_kPa"], "kPa", unit), row))
    else:
        x_label = f"{rows[0]['components'][0]} in the feed"
        lines[""] = sorted(((row["z"][0], row) for row in rows), key=lambda point: point[0])
    found = []
    for key, label in (("T", labelled("T", rows[0]["T_unit"])), ("G", "G, the fraction vaporised")):
        series = []
        for colour, (name, points) in enumerate(lines.items()):
            x = [at for at, _ in points]
            own = [None if row.get("method") == "reference" else row[key] for _, row in points]
            if any(value is not None for value in own):
                series.append(Series(f"{name}1964 method", x, own, "both", colour))
            if any(reference := [row.get(f"{key}_rigorous") for _, row in points]):
                series.append(Series(f"{name}reference", x, reference, "dashed", colour))
        found.append(Panel(x_label, label, series))
    return found


def _tag(name: str, table: str) -> str:
    """What tells one of a sweep's curves from the rest, such as `feed 2, 4 atm`.

    A feed's Ke and h are much the same at every lower pressure.
    """
    feed, _, pressure = name.removeprefix("the feed").partition(" let down to ")
    return ", ".join(filter(None, (feed, pressure if table in ("K", "H") else "")))


def _fits(work: Work, table: str, plans: list[tuple[Plan, list[str]]]) -> Panel:
    """One table's points, with the polynomials that were fitted to them."""
    assert work.case
    case = work.case
    tags = [_tag(feeds[0], table) if len(plans) > 1 else "" for _, feeds in plans]
    series = []
    for colour, component in enumerate(case.components):
        fits = [plan.fits[table][colour] for plan, _ in plans]
        curves = [case.tables[table][colour]] if case.tables else [fit.curve for fit in fits]
        for index, curve in enumerate(curves):
            label = "" if index else component
            series.append(Series(label, curve.temperatures, curve.values, "points", colour))
        for fit, tag in zip(fits, tags, strict=True):
            temperatures = grid((fit.curve.low, fit.curve.high))
            series.append(
                Series("", temperatures, [*map(fit.at, temperatures)], "line", colour, tag)
            )
    values = [value for each in series for value in each.y if value is not None]
    is_wide = is_ratio(table) and max(values) > _WIDE * min(values) > 0
    y_label = table if is_ratio(table) else labelled(table, case.scales.enthalpy)
    return Panel(labelled("T", case.scales.temperature), y_label, series, TABLES[table], is_wide)
