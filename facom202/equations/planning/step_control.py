"""What the integrator must be told so that its error control misses nothing.

It sees the rates only at the points that it chooses, and takes a state for zero once that is tiny
beside its peak. So it could step over a narrow dose, or lose a population that later grows again.
"""

from collections.abc import Container, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from facom202.equations.core.algebra import (
    ONE,
    ZERO,
    Rewriter,
    call,
    difference,
    linear_form,
    mentions,
    product,
    quotient,
    residual,
)
from facom202.equations.core.expressions import (
    Binary,
    Choice,
    Expression,
    Function,
    Lookup,
    Negation,
    Number,
    Sum,
    Table,
    Variable,
    operands,
)
from facom202.equations.core.model import Equation, Integral
from facom202.equations.planning.signs import sign_of
from facom202.equations.planning.steps import Assignment, Step

MOST_FORCED_STEPS = 100_000
"""A STEP finer than this part of the range is not followed."""

_USUAL_FORCED_STEPS = 500
"""With no STEP, a run whose rates depend on the time is looked at so many times at least."""

_MOST_READINGS = 20
"""With more readings than this, as along a profile, only those by the clock stop at each knot."""

_LARGEST_COLONY = 8
"""More states than this that vanish together are a profile, and too costly to follow to nothing."""


class TableReading(NamedTuple):
    """An argument of a table that changes during the run. Passing a knot is an event."""

    equation: Equation
    table: Table
    argument: Expression
    """Where the reading is in a branch that is not chosen, this is the first knot."""
    knots: tuple[Variable, ...]


def table_readings(
    equations: Sequence[Equation], moving: Container[Variable], by_state: Container[Variable]
) -> list[TableReading]:
    """The readings of tables whose arguments change and whose knots do not."""
    found: dict[tuple[Expression, tuple[Variable, ...]], TableReading] = {}
    for equation in equations:
        for reading in _readings(equation, residual(equation)):
            if mentions(reading.argument, moving) and not any(x in moving for x in reading.knots):
                found.setdefault((reading.argument, reading.knots), reading)
    return [
        each._replace(knots=(each.knots[0], each.knots[-1]))
        if len(found) > _MOST_READINGS and mentions(each.argument, by_state)
        else each
        for each in found.values()
    ]


def _readings(equation: Equation, node: Expression) -> Iterator[TableReading]:
    if type(node) is Choice:
        branches = [value for _, value in node.cases] + [node.default or ZERO]
        for index, branch in enumerate(branches):
            for reading in _readings(equation, branch):
                values: list[Expression] = [reading.knots[0]] * len(branches)
                values[index] = reading.argument
                cases = tuple(zip((each for each, _ in node.cases), values, strict=False))
                yield reading._replace(argument=Choice(cases, values[-1]))
        return
    if type(node) is Lookup:
        for argument, axis in zip(node.arguments, node.table.axes, strict=True):
            yield TableReading(equation, node.table, argument, axis)
    for operand in node.arguments if type(node) is Lookup else operands(node):
        yield from _readings(equation, operand)


def is_forced(integral: Integral, varying: Sequence[Step]) -> bool:
    """Whether a rate depends on the time itself, other than through events at fixed times."""
    timed = {integral.variable}

    def without_events(node: Expression) -> Expression:
        if type(node) is Lookup or (type(node) is Function and node.name in ("side", "meeting")):
            clock = [integral.variable]
            if all(linear_form(each, clock) for each in node.arguments):
                return Sum((ONE, *(x for x in node.arguments if mentions(x, timed - {*clock}))))
        return node

    hide = Rewriter(without_events)
    for step in varying:
        if not timed.isdisjoint(step.inputs) and any(
            mentions(hide(residual(each)), timed) for each in step.equations
        ):
            timed.update(step.unknowns)
    return not timed.isdisjoint(integral.derivatives.values())


def finest_step(integral: Integral, moving: Container[Variable]) -> Expression | None:
    """The finer of INTEGRAL's STEP and the trend's."""
    steps = [each for each in (integral.step, integral.trend_step) if each]
    sizes = [call("abs", each) for each in steps if not mentions(each, moving)]
    return call("min", *sizes) if len(sizes) > 1 else next(iter(sizes), None)


def longest_step(integral: Integral, finest: Expression | None, has_events: bool) -> Expression:
    """The longest step of a forced run, such that nothing wider than `finest` goes unseen."""
    span = call("abs", difference(integral.last, integral.first))
    width = finest or quotient(span, Number(_USUAL_FORCED_STEPS))
    width = call("max", width, quotient(span, Number(MOST_FORCED_STEPS)))
    # The rates are worked out at points under half a step apart, but conditions only at its end.
    return product(Number(0.95 if has_events else 1.9), width)


def regrowing_states(
    integral: Integral, steps: Sequence[Step], signs: Mapping[Variable, int]
) -> set[Variable]:
    """The states that have no source but their own growth, or one another's, as cells have.

    Whatever error is made while they are tiny grows with them. `signs` has those of the constants.
    """
    rates = integral.derivatives
    formulas = {step.unknowns[0]: step.value for step in steps if isinstance(step, Assignment)}

    @cache
    def sign(variable: Variable) -> int:
        if variable in formulas:
            return sign_of(formulas[variable], sign)
        return 1 if variable in rates else signs.get(variable, 0)

    colony = set(rates)
    while sourced := _with_sources(colony, rates, formulas):
        colony -= sourced
    growing = {each for each in colony if sign(rates[each]) >= 0}
    if len(colony) <= _LARGEST_COLONY:
        return {each for each in growing if _feeds_itself(each, colony, rates, formulas)}
    return {each for each in growing if not _with_sources({each}, rates, formulas)}


def _feeds_itself(
    state: Variable,
    colony: set[Variable],
    rates: Mapping[Variable, Variable],
    formulas: Mapping[Variable, Expression],
) -> bool:
    """Whether a state grows by itself, or is needed for what it comes from to vanish."""
    if not _with_sources({state}, rates, formulas):
        return True
    others = colony - {state}
    while sourced := _with_sources(others, rates, formulas):
        others -= sourced
    return state in _with_sources(others | {state}, rates, formulas)


def _with_sources(
    states: set[Variable],
    rates: Mapping[Variable, Variable],
    formulas: Mapping[Variable, Expression],
) -> set[Variable]:
    """Those of the states whose rates may not be zero when all the states are."""
    known: dict[Variable, bool] = dict.fromkeys(states, True)

    def vanishes(node: Expression) -> bool:
        match node:
            case Variable():
                if node not in known:
                    known[node] = node in formulas and vanishes(formulas[node])
                return known[node]
            case Sum(terms):
                return all(map(vanishes, terms))
            case Negation(inside) | Binary("/", inside, _):
                return vanishes(inside)
            case Binary("*", left, right):
                return vanishes(left) or vanishes(right)
            case Binary("^", base, Number(exponent)):
                return exponent >= 1 and vanishes(base)
            case Choice(cases, default):
                return all(vanishes(each) for _, each in cases) and vanishes(default or ZERO)
        return node == ZERO

    return {each for each in states if not vanishes(rates[each])}
