"""A solved model's numbers, by the names that users know and in the units that they asked for."""

import math
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

from facom202.equations.core.expressions import Variable
from facom202.equations.core.model import Model, Quantity
from facom202.equations.core.outcome import Outcome
from facom202.equations.expansion.arrays import subscripts_of
from facom202.equations.expansion.scopes import element_name
from facom202.support import formatting, units

Values = Mapping[Variable, float]


class Results:
    """A model with its outcome, read by the names and units that users see."""

    def __init__(self, model: Model, outcome: Outcome) -> None:
        self.model, self.outcome = model, outcome
        self.final: Values = outcome.cases[-1].values or {}
        """Of the last case, at the end of any integration. Empty if that case failed."""
        self.is_complete = all(case.values is not None for case in outcome.cases)
        self.has_answers = self.is_complete or bool(model.swept)

    @cached_property
    def columns(self) -> list[Quantity]:
        """What each row shows: a case of a sweep, a point of a trend, or a root."""
        swept = [Quantity(variable.name, (), (variable,)) for variable in self.model.swept]
        if not swept and not self.model.all_roots:
            return self.model.trend
        names = {quantity.name for quantity in swept}
        return swept + [each for each in self.outputs if each.name not in names]

    @cached_property
    def outputs(self) -> list[Quantity]:
        """The outputs, but for those that a partial solve has left without any value."""
        absent = set(self.outcome.undetermined)
        present = {each for each in self.model.variables if each not in absent}
        return [each for each in self.model.outputs if not present.isdisjoint(each.elements)]

    @cached_property
    def points(self) -> list[Values]:
        """The values in each row. A case that failed has only those that were swept."""
        model, cases = self.model, self.outcome.cases
        if model.swept or model.all_roots:
            return [
                {**root, **dict(zip(model.swept, values, strict=True))}
                for case, values in zip(cases, model.cases, strict=True)
                for root in (case.values or {}, *case.other_roots)
                if root or model.swept
            ]
        recorded = model.integral.trend if model.integral else ()
        return [
            {name: value for name, value in zip(recorded, row, strict=True) if value is not None}
            for row in cases[0].trend
            if recorded
        ]

    def unit(self, variable: Variable) -> str:
        return self.model.shown_in.get(variable, variable.unit)

    def number(self, variable: Variable, values: Values, is_change: bool = False) -> float | None:
        """A variable's value in the unit in which it is shown, or None if it has none.

        With `is_change`, the value is a change in the variable, as a standard error is.
        """
        value = values.get(variable)
        if value is not None and (unit := self.model.shown_in.get(variable)):
            is_difference = variable in self.model.differences
            zero = units.convert(0.0, variable.unit, unit, is_difference) if is_change else 0.0
            value = units.convert(value, variable.unit, unit, is_difference) - zero
        return value + 0.0 if value is not None and math.isfinite(value) else None

    def by_name(
        self, quantities: Iterable[Quantity], values: Values, is_change: bool = False
    ) -> dict[str, Any]:
        """A number, a list or a list of rows for each. An array with no value at all is None."""
        named: dict[str, Any] = {}
        for quantity in quantities:
            numbers = [self.number(variable, values, is_change) for variable in quantity.elements]
            if not quantity.shape or all(number is None for number in numbers):
                named[quantity.name] = numbers[0]
            elif len(quantity.shape) == 1:
                named[quantity.name] = numbers
            else:
                width = quantity.shape[1]
                named[quantity.name] = [
                    numbers[at : at + width] for at in range(0, len(numbers), width)
                ]
        return named

    def values(self) -> dict[str, Any]:
        return self.by_name(self.outputs, self.final) if self.final else {}

    def errors(self) -> dict[str, Any]:
        """The standard errors of the last case's fit, by the names of FIND's items."""
        statistics, find = self.outcome.cases[-1].statistics, self.model.find
        if not (statistics and find):
            return {}
        known = {name: error for name, error in statistics.errors.items() if error is not None}
        varied = [
            each for each in find.items if not statistics.errors.keys().isdisjoint(each.elements)
        ]
        return self.by_name(varied, known, is_change=True)

    def rows(self) -> list[dict[str, Any]]:
        return [self.by_name(self.columns, point) for point in self.points]

    def as_csv(self) -> str:
        """A column for each scalar, and a row for each case or point, or else just one row."""
        columns = scalars(self.columns if self.points else self.outputs)
        rows = (
            [self.number(variable, point) for variable in columns.values()]
            for point in self.points or [self.final]
        )
        return formatting.as_csv([list(columns), *rows]) if columns else ""


def scalars(quantities: Iterable[Quantity]) -> dict[str, Variable]:
    """Each element of the quantities by its name.

    In a part such as `f(3)`, that is its name in the whole array.
    """
    named: dict[str, Variable] = {}
    for quantity in quantities:
        is_part = bool(quantity.shape) and "(" in quantity.name
        for variable, at in zip(quantity.elements, subscripts_of(quantity.shape), strict=True):
            named[variable.name if is_part else element_name(quantity.name, at)] = variable
    return named
