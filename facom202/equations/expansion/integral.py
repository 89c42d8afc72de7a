"""INTEGRAL, and what needs it: trends, CHANGE and sequences."""

from dataclasses import replace

from algol60.diagnostics import Diagnostic
from facom202.equations.core.expressions import (
    COMPARISONS,
    CONNECTIVES,
    Binary,
    Expression,
    Number,
    Sum,
    Variable,
)
from facom202.equations.core.model import Change, Integral, Quantity, Step
from facom202.equations.expansion.arrays import constant
from facom202.equations.expansion.directives import folded, items_of, quantities
from facom202.equations.expansion.names import CLOCK, visible
from facom202.equations.expansion.scalarise import one, spread_over, variables
from facom202.equations.expansion.scopes import Draft, Placed, Scope, as_written
from facom202.equations.language import syntax
from facom202.equations.language.syntax import Node

_NEEDS_INTEGRAL = "needs an independent variable; name it and its range, as in INTEGRAL t[0,10]"


def add_integral(placed: Placed, draft: Draft) -> None:
    """Read INTEGRAL and all that depends on it, into `model.integral`."""
    with draft.reporting():
        if not draft.integral:
            _refuse_dynamics(placed, draft)
            return
        integral = _integral(*draft.integral)
        changes: list[Change] = []
        for statement, scope in placed:
            with draft.reporting():
                if isinstance(statement, syntax.ChangeStatement):
                    changes += _changes(statement, scope)
                elif isinstance(statement, syntax.Sequence):
                    integral = _with_sequence(integral, statement, scope)
        draft.model.integral = _with_trend(replace(integral, changes=tuple(changes)), placed, draft)


def add_samples(draft: Draft) -> None:
    """Give the integral the uses of AT, once every statement has been read."""
    if draft.model.integral:
        draft.model.integral = replace(draft.model.integral, samples=tuple(draft.samples))


def _refuse_dynamics(placed: Placed, draft: Draft) -> None:
    """Report whatever needs an INTEGRAL, in a model that has none."""
    if origin := draft.first_derivative:
        draft.report(origin.diagnostic("error", f"a derivative {_NEEDS_INTEGRAL}"))
        return
    for statement, scope in placed:
        if isinstance(statement, syntax.ChangeStatement | syntax.Sequence):
            scope.fail(
                statement.position,
                f"{statement.position.text.split()[0].upper()} {_NEEDS_INTEGRAL}",
            )
    for keyword, item, scope in items_of(placed, "TREND", "OUTPUT"):
        if keyword == "TREND" or item.step:
            scope.fail(item.position, f"a trend {_NEEDS_INTEGRAL}")


def _value(node: Node, scope: Scope) -> Expression:
    value = folded(one(node, scope))
    scope.draft.use(value)
    return value


def _step(node: Node, scope: Scope) -> Expression:
    step = _value(node, scope)
    if constant(step) == 0:
        scope.fail(node.position, "a STEP cannot be 0")
    return step


def _integral(item: syntax.Item, scope: Scope) -> Integral:
    """The independent variable, with its range and STEP."""
    draft = scope.draft
    shape, (clock, *_) = variables(item.target, scope)
    if shape or clock.state or clock in draft.derivatives:
        scope.fail(item.target.position, "the independent variable is a scalar with no derivative")
    if not item.bounds:
        scope.fail(item.position, f"INTEGRAL needs a range, as in INTEGRAL {clock.name}[0,10]")
    first, last = (_value(bound, scope) for bound in item.bounds)
    if first == last:
        scope.fail(item.position, "this range is empty")
    draft.used.add(clock)
    for variable in (clock, *draft.derivatives):
        if given := draft.model.givens.get(variable):
            advice = f"its initial value is written {variable.name} # value"
            what = "the independent variable" if variable is clock else f"a state: {advice}"
            message = f"{variable.name} cannot be given, as it is {what}"
            draft.report(given.origin.diagnostic("error", message))
    step = _step(item.step, scope) if item.step else None
    stop = _value(item.stop, scope) if item.stop else None
    origin = scope.origin(item.position)
    return Integral(clock, first, last, step, origin, draft.derivatives, stop=stop)


def _changes(statement: syntax.ChangeStatement, scope: Scope) -> list[Change]:
    """A Change for each element of the state that a CHANGE statement resets."""
    target, origin = statement.state, scope.origin(statement.position)
    with scope.draft.closed():
        shape, states = variables(target, scope)
    for state in states:
        if state not in scope.draft.derivatives:
            message = f"CHANGE resets a state, but no equation has {state.name}'"
            scope.fail(target.position, f"{message}; to make it one, add {state.name}' = 0")
    values = spread_over(shape, target.position.quotation, statement.value, scope)
    conditions = spread_over(shape, target.position.quotation, statement.condition, scope)
    scope.draft.use(*values, *conditions)
    return [Change(*parts, origin) for parts in zip(states, values, conditions, strict=True)]


def _with_trend(integral: Integral, placed: Placed, draft: Draft) -> Integral:
    """The integral with the columns of its trend. Several trends make one, at the finest step."""
    assert draft.integral
    columns: dict[str, Quantity] = {}
    steps: list[Expression] = []
    for statement, scope in placed:
        if not isinstance(statement, syntax.ListStatement) or statement.keyword not in (
            "TREND",
            "OUTPUT",
        ):
            continue
        written = [item.step for item in statement.items if item.step]
        if statement.keyword == "TREND" or written:
            with draft.reporting():
                steps += [_step(step, scope) for step in written]
                for item in statement.items:
                    columns |= {each.name: each for each in quantities(item.target, scope)}
    if not columns:
        return integral
    clock = Quantity(integral.variable.name, (), (integral.variable,))
    draft.model.trend = list(({clock.name: clock} | columns).values())
    recorded = (
        variable
        for quantity in draft.model.trend
        for variable in quantity.elements
        if variable in draft.used or variable in draft.model.givens
    )
    finest = min(steps, key=lambda step: abs(constant(step) or 0), default=None)
    return replace(integral, trend=tuple(dict.fromkeys(recorded)), trend_step=finest)


def _with_sequence(integral: Integral, sequence: syntax.Sequence, scope: Scope) -> Integral:
    """The integral with the steps of its SEQUENCE."""
    draft, origin = scope.draft, scope.origin(sequence.position)
    if integral.last_step:
        note = Diagnostic("note", "the first is here", integral.last_step.origin.position)
        scope.fail(sequence.position, "a model can have only one SEQUENCE", note)
    last_step = Variable("last step", origin, "last step")
    steps: list[Step] = []
    for statement in sequence.body:
        with draft.reporting():
            if isinstance(statement, syntax.Wait):
                condition = _awaited(statement.condition, integral.variable, last_step, scope)
                draft.use(condition)
                steps.append(Step(condition, (), None, scope.origin(statement.position)))
                continue
            step = steps.pop() if steps else Step(Number(1.0), (), None, origin)
            steps.append(step)
            if isinstance(statement, syntax.Freeze):
                steps[-1] = replace(step, freeze=statement.message)
            elif isinstance(statement, syntax.EquationStatement):
                steps[-1] = replace(step, settings=step.settings + _settings(statement, scope))
    return replace(integral, sequence=tuple(steps), last_step=last_step)


def _settings(
    statement: syntax.EquationStatement, scope: Scope
) -> tuple[tuple[Variable, Expression], ...]:
    """The givens that one line of a sequence changes, each with its new value."""
    draft, target = scope.draft, statement.left
    (value, condition), *others = statement.rights
    if condition or others:
        scope.fail(statement.position, "a step of a sequence cannot have WHEN")
    with draft.closed():
        shape, found = variables(target, scope)
        values = spread_over(shape, target.position.quotation, value, scope)
    for variable in found:
        if variable not in draft.model.givens or variable in draft.structural:
            message = f"a sequence changes givens, and {as_written(target.position)} is not one"
            advice = "use CHANGE" if variable in draft.derivatives else "give it a first value"
            scope.fail(target.position, f"{message}; {advice} outside the sequence")
    draft.use(*found, *values)
    return tuple(zip(found, values, strict=True))


def _awaited(
    node: Node, clock: Variable, last_step: Variable, scope: Scope, depth: int = 0
) -> Expression:
    """The condition of a step. In it `time` is the clock, and `+` counts from the last step."""
    while isinstance(node, syntax.Bracketed) and len(node.rows) == 1 == len(node.rows[0]):
        node = node.rows[0][0]
    if isinstance(node, syntax.BinaryNode) and node.operator in CONNECTIVES and depth < 50:
        left, right = (
            _awaited(side, clock, last_step, scope, depth + 1) for side in (node.left, node.right)
        )
        return Binary(node.operator, left, right)
    with scope.draft.closed():
        if not (isinstance(node, syntax.BinaryNode) and node.operator in COMPARISONS):
            return one(node, scope)
        is_relative = isinstance(node.right, syntax.UnaryNode) and node.right.operator == "+"
        if not _is_clock(node, clock, scope):
            return one(node, scope)
        time = one(node.right, scope)
    # An instant would be missed if its step were not yet due.
    operator = ">=" if node.operator == "==" else node.operator
    return Binary(operator, clock, Sum((last_step, time)) if is_relative else time)


def _is_clock(comparison: syntax.BinaryNode, clock: Variable, scope: Scope) -> bool:
    """Whether a comparison in a sequence has the clock on its left."""
    name, time = comparison.left, comparison.right
    if not isinstance(name, syntax.Name):
        return False
    if name.text.lower() != "time":
        return name.text in (CLOCK, clock.name)
    is_reading = isinstance(
        time.operand if isinstance(time, syntax.UnaryNode) else time, syntax.Clock
    )
    return is_reading or name.text == clock.name or not visible(name.text, scope)
