"""What --plot draws for a fit: the data with the fitted curve, and the residuals.

LEAST is given only residuals, so these are taken apart. In `y - (a + b*x)` the terms that FIND
cannot change are the data, the rest are the curve, and the curve's one array of data is the axis.
"""

from collections.abc import Sequence

from facom202.equations.core.algebra import (
    defined_by,
    mentions,
    negative,
    replacing,
    terms_of,
    total,
)
from facom202.equations.core.evaluator import Evaluator
from facom202.equations.core.expressions import (
    Binary,
    Expression,
    Negation,
    Variable,
    variables_in,
    walk,
)
from facom202.equations.core.model import Find
from facom202.equations.output.results import Results
from facom202.support.plots import Panel, Series

_CURVE_POINTS = 200
_LARGEST_FORMULA = 2000
"""A residual is spelled out through the model's definitions until it has so many parts."""


def panels(results: Results, find: Find) -> list[Panel]:
    """Two panels for each expression after LEAST."""
    fit = _Fit(results)
    return [panel for residuals in find.residuals for panel in fit.panels(residuals)]


class _Fit:
    def __init__(self, results: Results) -> None:
        self._results, model = results, results.model
        self._at_answer = Evaluator(dict(results.final.items()))
        self._samples = {x.variable: x for x in model.integral.samples} if model.integral else {}
        self._unknown = set(model.variables) - model.givens.keys()
        self._definitions = {name: x.right for x in model.equations if (name := defined_by(x))}
        for name in (*model.givens, *self._samples, *(model.find.variables if model.find else ())):
            self._definitions.pop(name, None)

    def panels(self, residuals: Sequence[Expression]) -> list[Panel]:
        data, curves = zip(*(self._parts(self._spelled_out(x)) for x in residuals), strict=True)
        axis = self._axis(curves)
        x = self._values(axis) if axis else [float(n) for n in range(1, len(residuals) + 1)]
        x_label = self._label(axis[0]) if axis else "row"
        sample = self._samples.get(curves[0]) if type(curves[0]) is Variable else None
        if sample and (integral := self._results.model.integral):
            x_label = self._label(integral.variable)
        line = sorted(zip(x, self._values(curves), strict=True))
        line = self._smooth(curves, axis, min(x), max(x)) or line
        fitted = Series("fit", [each[0] for each in line], [each[1] for each in line])
        measured = Series("data", x, self._values(data), "points")
        left_over = Series("", x, self._values(residuals), "points")
        zero = Series("", [min(x), max(x)], [0.0, 0.0], "dashed")
        return [
            Panel(x_label, self._label(data[0]), [measured, fitted]),
            Panel(x_label, "residual", [left_over, zero]),
        ]

    def _spelled_out(self, node: Expression) -> Expression:
        """The expression with each defined name replaced by its formula."""
        replace = replacing(self._definitions)
        for _ in range(20):
            if (
                not mentions(node, self._definitions)
                or sum(1 for _ in walk(node)) > _LARGEST_FORMULA
            ):
                break
            node = replace(node)
        return node

    def _parts(self, residual: Expression) -> tuple[Expression, Expression]:
        """The datum and the curve's value. A weight on their difference is left out."""
        terms = list(terms_of(residual))
        data = [x for x in terms if not mentions(x, self._unknown) and self._data_in(x)]
        if not data and type(residual) is Binary and residual.operator in ("*", "/"):
            factors = [x for x in (residual.left, residual.right) if mentions(x, self._unknown)]
            if len(factors) == 1 and len(list(terms_of(factors[0]))) > 1:
                return self._parts(factors[0])
        datum, rest = total(data), total(x for x in terms if x not in data)
        is_subtracted = not data or type(data[0]) is Negation
        return (negative(datum), rest) if is_subtracted else (datum, negative(rest))

    def _data_in(self, node: Expression) -> list[Variable]:
        """The given elements of arrays in an expression, with AT's time for its value."""
        found = [self._samples[x].time if x in self._samples else x for x in variables_in(node)]
        return [x for x in variables_in(*found) if x.subscripts and x not in self._unknown]

    def _axis(self, curves: Sequence[Expression]) -> list[Variable]:
        """The first array of data that has a different element in each of the curve's values."""
        used = [self._data_in(each) for each in curves]
        columns = (list(each) for each in zip(*used, strict=False))
        return next((each for each in columns if len(set(each)) == len(curves)), [])

    def _smooth(
        self, curves: Sequence[Expression], axis: list[Variable], low: float, high: float
    ) -> list[tuple[float, float]]:
        """The curve between the data too, where the trend or a formula gives it."""
        model, first = self._results.model, curves[0]
        if model.integral and type(first) is Variable and first in self._samples:
            across, first = model.integral.variable, self._samples[first].expression
            points, varying = self._results.points, set(model.integral.trend)
        elif axis and model.find:
            across, varying = axis[0], {*model.find.variables, axis[0]}
            width = (high - low) / _CURVE_POINTS
            points = [{across: low + width * n} for n in range(_CURVE_POINTS + 1)]
        else:
            return []
        # Any other unknown, or element of data, would have to be worked out afresh at each point.
        if any(
            x in self._unknown or x in self._data_in(first)
            for x in set(variables_in(first)) - varying
        ):
            return []
        fixed = {name: self._results.final[name] for name in variables_in(first)}
        values = (Evaluator(dict((*fixed.items(), *x.items()))).value_if_any(first) for x in points)
        return [(x[across], y) for x, y in zip(points, values, strict=True) if y is not None]

    def _values(self, expressions: Sequence[Expression]) -> list[float]:
        return [self._at_answer.value_if_any(each) or 0.0 for each in expressions]

    def _label(self, node: Expression) -> str:
        if type(node) is Variable:
            name = node.array or node.name
            return f"{name} [{node.unit}]" if node.unit else name
        names = dict.fromkeys(each.array for each in self._data_in(node))
        return f"function of {', '.join(names)}" if names else "value"
