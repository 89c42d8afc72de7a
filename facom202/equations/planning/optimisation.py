"""FIND: which steps lie inside the search, and whether its objective is a sum of squares.

A sum of squares, as in every curve fit, is minimised far more surely from its separate residuals
than from its total.
"""

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from algol60.diagnostics import Rejected
from facom202.equations.core.algebra import ONE, call, mentions, negative, product, quotient
from facom202.equations.core.evaluator import Evaluator
from facom202.equations.core.expressions import (
    Binary,
    Expression,
    Function,
    Negation,
    Number,
    Sum,
    Variable,
    variables_in,
)
from facom202.equations.core.messages import listed
from facom202.equations.core.model import Constraint, Find
from facom202.equations.planning.ode_form import Simulation
from facom202.equations.planning.steps import Assignment, StartAndBounds, Step, needed_for


@dataclass(frozen=True, slots=True)
class Search:
    """What FIND varies, and what it makes least."""

    find: Find
    starts: list[StartAndBounds]
    steps: list[Step]
    """Those that the objective and the constraints need, after the run if there is one."""
    objective: Expression
    """To be made least."""
    residuals: list[Expression]
    """The objective rises with the sum of their squares. Empty if it is no such sum."""
    constraints: list[Constraint]
    """Those of UNDER, and the ranges of the variables that follow from FIND's. Equalities first."""

    @property
    def steps_for_residuals(self) -> list[Step]:
        return needed_for(self.steps, variables_in(*self.residuals))

    @property
    def steps_for_objective(self) -> list[Step]:
        return needed_for(self.steps, variables_in(self.objective))


def range_constraints(variable: Variable) -> list[Constraint]:
    """The two ends of a variable's range, if it has one."""
    low, high = variable.lower, variable.upper
    if not (low and high):
        return []
    origin = variable.start.origin if variable.start else variable.origin

    def text(relation: str, end: Expression, which: str) -> str:
        value = f"{end.value:g}" if type(end) is Number else f"the {which} end of its range"
        return f"{variable.name} {relation} {value}"

    return [
        Constraint(variable, low, False, text(">=", low, "lower"), origin),
        Constraint(high, variable, False, text("<=", high, "upper"), origin),
    ]


def plan_search(
    find: Find,
    starts: list[StartAndBounds],
    constraints: list[Constraint],
    varying: Sequence[Step],
    known: Evaluator,
) -> Search:
    """Plan a FIND, from the steps that depend on its variables. Raises Rejected."""
    search = _search(find, starts, constraints, varying, known, find.variables)
    sides = [side for each in search.constraints for side in each.sides]
    felt = {
        *variables_in(search.objective, *sides),
        *(x for step in search.steps for x in step.inputs),
    }
    if idle := [each for each in find.variables if each not in felt]:
        message = f"the objective does not depend on {listed(idle)}, so FIND cannot choose a value"
        raise Rejected([find.origin.diagnostic("error", message)])
    return search


def plan_dynamic_search(
    find: Find,
    starts: list[StartAndBounds],
    constraints: list[Constraint],
    simulation: Simulation,
    known: Evaluator,
) -> Search:
    """Plan a FIND each of whose trials is a whole run. That does all the steps, so it has none."""
    others = (*simulation.constant, *simulation.varying, *simulation.reported)
    integral = simulation.integral
    changing = [*find.variables, *integral.derivatives, integral.variable]
    changing += [x for step in others for x in step.unknowns if known.value_if_any(x) is None]
    changing += [each.variable for each in integral.samples]
    search = _search(find, starts, constraints, simulation.final, known, changing)
    is_fit = find.residuals or integral.samples
    return replace(search, steps=[], residuals=search.residuals if is_fit else [])


def _search(
    find: Find,
    starts: list[StartAndBounds],
    constraints: list[Constraint],
    varying: Sequence[Step],
    known: Evaluator,
    changing: Iterable[Variable],
) -> Search:
    objective = negative(find.objective) if find.maximise else find.objective
    sides = [side for each in constraints for side in each.sides]
    steps = needed_for(varying, variables_in(objective, *sides))
    definitions = {step.unknowns[0]: step.value for step in steps if isinstance(step, Assignment)}
    changed = {*changing, *(each for step in steps for each in step.unknowns)}
    residuals = [each for group in find.residuals for each in group]
    residuals = residuals or _Squares(definitions, changed, known).whole(objective) or []
    in_order = sorted(constraints, key=lambda each: not each.is_equality)
    return Search(find, starts, steps, objective, residuals, in_order)


class _Squares:
    """Finds the residuals of an objective that is a weighted sum of squares."""

    def __init__(
        self,
        definitions: Mapping[Variable, Expression],
        changing: Container[Variable],
        known: Evaluator,
    ) -> None:
        self._definitions = definitions
        self._changing = changing
        self._known = known
        self._patience = 200_000

    def whole(self, node: Expression) -> list[Expression] | None:
        """The residuals, or None. A root or a logarithm of the sum has the same minimum."""
        match node:
            case Variable() if node in self._definitions:
                return self.whole(self._definitions[node])
            case Function("sqrt" | "ln" | "log10", (inside,)) | Binary("^", inside, Number(0.5)):
                return self.whole(inside)
        return self._squares(node, ONE, 1)

    def _squares(self, node: Expression, weight: Expression, sign: int) -> list[Expression] | None:
        """The residuals of sign × weight × node, where the weight is not negative."""
        self._patience -= 1
        if not mentions(node, self._changing):
            return []
        if self._patience < 0:
            return None
        match node:
            case Variable() if node in self._definitions:
                return self._squares(self._definitions[node], weight, sign)
            case Negation(operand):
                return self._squares(operand, weight, -sign)
            case Sum(terms):
                found: list[Expression] = []
                for term in terms:
                    if (more := self._squares(term, weight, sign)) is None:
                        return None
                    found += more
                return found
            case Binary("^", base, Number(2.0)) if sign > 0:
                return [base if weight is ONE else product(call("sqrt", weight), base)]
            case Binary("*", left, right) if left == right:
                return self._squares(Binary("^", left, Number(2.0)), weight, sign)
            case Binary("*" | "/" as operator, left, right):
                if operator == "*" and mentions(right, self._changing):
                    left, right = right, left
                if (factor := self._known.value_if_any(right)) is None:
                    return None
                if factor < 0:
                    right, sign = negative(right), -sign
                scaled = (product if operator == "*" else quotient)(weight, right)
                return self._squares(left, scaled, sign)
        return None
