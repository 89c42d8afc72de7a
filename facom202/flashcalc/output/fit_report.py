"""The report on a case's fits: where each came from, and how well it follows its rows."""

from facom202.flashcalc.data.curves import Curve
from facom202.flashcalc.fitting.candidates import Plan
from facom202.flashcalc.fitting.polynomials import Fit
from facom202.flashcalc.pipeline import Work
from facom202.support.formatting import aligned

_HEADINGS = (
    *("fit", "component", "points", "T from", "to", "degree"),
    *("worst error", "relative", "at T"),
)


def fit_report(work: Work) -> list[str]:
    if not work.case:
        return []
    lines = []
    if work.case.tables:
        rows = [("fit", "component", "from", "heading", "unit", "T heading", "T unit")]
        for name, curves in work.case.tables.items():
            rows += [(name, curve.component, *_origin(name, curve, work)) for curve in curves]
        lines = [*aligned(rows), ""]
    plans = plans_used(work)
    for plan, feeds in plans:
        lines += [f"For {', '.join(feeds)}:"] if len(plans) > 1 else []
        lines += aligned([_HEADINGS, *map(_errors, plan.every_fit())], right=range(2, 9))
    return lines


def plans_used(work: Work) -> list[tuple[Plan, list[str]]]:
    """Each different plan, and the feeds that it serves."""
    found: list[tuple[Plan, list[str]]] = []
    for outcome in work.outcomes:
        if outcome.solved:
            plan = outcome.solved.attempt.plan
            if all(plan.fits != other.fits for other, _ in found):
                found.append((plan, []))
            next(feeds for other, feeds in found if other.fits == plan.fits).append(
                outcome.feed.name
            )
    return found


def _origin(table: str, curve: Curve, work: Work) -> tuple[str, str, str, str, str]:
    assert work.case
    origin, scales = curve.origin, work.case.scales
    unit = "-" if table.startswith("K") else _unit(origin.units, scales.enthalpy)
    return (
        origin.file,
        origin.heading,
        unit,
        origin.t_heading,
        _unit(origin.t_units, scales.temperature),
    )


def _unit(stated: tuple[str, ...], used: str) -> str:
    if not stated:
        return f"taken as {used}" if used else "not stated"
    return used if stated[0] == used else f"{stated[0]}, made {used}"


def _errors(fit: Fit) -> list[str]:
    return [
        fit.table,
        fit.curve.component,
        f"{len(fit.curve.temperatures)}",
        f"{fit.curve.low:g}",
        f"{fit.curve.high:g}",
        f"{fit.degree}",
        f"{fit.worst_error:#.2g}".removesuffix("."),
        f"{100 * fit.worst_share:.3f} %",
        f"{fit.worst_temperature:g}",
    ]
