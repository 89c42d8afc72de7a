"""What --plot draws: a fit, the results against what is swept, a trend, or else the vectors."""

import os
from collections import defaultdict
from dataclasses import replace
from typing import Literal

from facom202.equations.core.expressions import Variable, variables_in
from facom202.equations.core.model import Model, Quantity
from facom202.equations.output import fit_charts
from facom202.equations.output.results import Results, Values, scalars
from facom202.support import plots
from facom202.support.plots import Panel, Series

MOST_PANELS = 12
_MOST_LINES = 60
_MARKED_POINTS = 30


def prepare(model: Model) -> None:
    """Give a dynamic model a trend if it has none. Raises ValueError if nothing can be drawn."""
    integral = model.integral
    if integral and not model.trend and not model.swept:
        clock = Quantity(integral.variable.name, (), (integral.variable,))
        varying = set(model.variables) - model.givens.keys() - {integral.variable}
        if integral.samples:  # what follows from AT has no value during the run
            varying = (
                set(variables_in(*(each.expression for each in integral.samples)))
                - model.givens.keys()
            )
            shown = [Quantity(x.name, (), (x,)) for x in model.variables if x in varying]
        else:
            shown = [each for each in model.outputs if varying.issuperset(each.elements)]
        model.trend = [clock, *shown]
        recorded = dict.fromkeys(variable for each in model.trend for variable in each.elements)
        model.integral = replace(integral, trend=tuple(recorded))
    elif model.find and model.find.residuals:
        return
    elif not (integral or model.swept or any(len(each.shape) == 1 for each in model.outputs)):
        raise ValueError("there is nothing to draw without a --sweep, a trend or a vector")


def draw(results: Results, file: str | os.PathLike[str] | None) -> plots.Picture | None:
    """Draw the first MOST_PANELS of the results. Raises ValueError if there is nothing to draw."""
    if not (drawn := panels(results)):
        raise ValueError("there is nothing to draw without a sweep, a TREND or a vector")
    return plots.draw(file, drawn[:MOST_PANELS], os.path.basename(results.model.name))


def panels(results: Results) -> list[Panel]:
    """A panel for each result, with a line for each of its elements and each row of a grid."""
    find = results.model.find
    if find and find.residuals and not results.model.swept:
        return fit_charts.panels(results, find)
    if not results.points:
        return [
            _profile(each, results)
            for each in _varying(results.outputs, results)
            if len(each.shape) == 1
        ]
    model = results.model
    swept = model.swept or results.columns[0].elements[:1]
    across = max(swept, key=lambda variable: len({point[variable] for point in results.points}))
    others = [variable for variable in swept if variable is not across]
    curves: dict[str, list[Values]] = defaultdict(list)
    for point in results.points:
        label = ", ".join(_setting(each, point, results) for each in others)
        curves[label].append(point)
    shown = [each for each in results.columns if each.elements[0] not in swept or each.shape]
    return [_panel(each, across, curves, results) for each in _varying(shown, results)]


def _panel(
    quantity: Quantity, across: Variable, curves: dict[str, list[Values]], results: Results
) -> Panel:
    """One result against the swept variable or the clock. `curves` has the points by label."""
    series = [
        Series(
            ", ".join(filter(None, (name if quantity.shape else "", label))),
            [results.number(across, point) or 0.0 for point in points],
            [results.number(variable, point) for point in points],
            _style(results.model, len(points)),
        )
        for name, variable in list(scalars([quantity]).items())[:_MOST_LINES]
        for label, points in list(curves.items())[:_MOST_LINES]
    ]
    first, count = quantity.elements[0], len(quantity.elements) * len(curves)
    title = "" if quantity.shape else first.description
    return Panel(
        _axis(across.name, across, results),
        _axis(quantity.name, first, results),
        series[:_MOST_LINES],
        title if count <= _MOST_LINES else f"the first {_MOST_LINES} of {count} curves",
    )


def _style(model: Model, count: int) -> Literal["points", "both", "line"]:
    """Several roots of one case lie on different branches, so they are not joined."""
    if model.all_roots:
        return "points"
    return "both" if model.swept and count <= _MARKED_POINTS else "line"


def _varying(quantities: list[Quantity], results: Results) -> list[Quantity]:
    """The quantities worth drawing: not the givens, unless they are asked for or are all."""
    model = results.model
    if model.has_output or model.trend:
        return quantities
    return [q for q in quantities if not model.givens.keys() >= set(q.elements)] or quantities


def _profile(quantity: Quantity, results: Results) -> Panel:
    values = [results.number(variable, results.final) for variable in quantity.elements]
    line = Series(
        "", range(1, len(values) + 1), values, "both" if len(values) <= _MARKED_POINTS else "line"
    )
    return Panel("element", _axis(quantity.name, quantity.elements[0], results), [line])


def _setting(variable: Variable, point: Values, results: Results) -> str:
    """Such as `P = 2 atm`, for a curve's label."""
    return (
        f"{variable.name} = {results.number(variable, point):.10g} {results.unit(variable)}".strip()
    )


def _axis(name: str, variable: Variable, results: Results) -> str:
    unit = results.unit(variable)
    return f"{name} [{unit}]" if unit else name
