"""FIND: what it varies, what it makes least or greatest, and the constraints after UNDER."""

from collections.abc import Iterator

from algol60.diagnostics import Diagnostic
from facom202.equations.core.algebra import TWO, power, total
from facom202.equations.core.expressions import Variable
from facom202.equations.core.model import Constraint, Find, Quantity
from facom202.equations.expansion.arrays import ScalarArray, subscripts_of
from facom202.equations.expansion.directives import hinted, name_for
from facom202.equations.expansion.scalarise import common_shape, evaluate, one, variables
from facom202.equations.expansion.scopes import Draft, Placed, Scope
from facom202.equations.language import syntax
from facom202.equations.language.syntax import Node


def use_variables(placed: Placed, draft: Draft) -> None:
    """Make the variables that only FIND mentions, so that hints may name them."""
    for statement, scope in placed:
        if isinstance(statement, syntax.FindStatement):
            sides = [side for each in statement.constraints for side in _sides(each)]
            for node in (*statement.objectives, *sides):
                with draft.reporting():
                    draft.use(*evaluate(node, scope).items)


def add_find(placed: Placed, draft: Draft) -> None:
    """Read FIND. It comes last, as it may vary what only an initial value or a range mentions."""
    for statement, scope in placed:
        if isinstance(statement, syntax.FindStatement):
            with draft.reporting():
                _find(statement, scope)


def _find(statement: syntax.FindStatement, scope: Scope) -> None:
    """Enter a FIND, whose variables must be unknowns that the model uses."""
    draft = scope.draft
    if draft.model.find:
        note = Diagnostic("note", "the first is here", draft.model.find.origin.position)
        scope.fail(statement.position, "a model can have only one FIND", note)
    if statement.goal == "LEAST":
        groups = tuple(tuple(evaluate(each, scope).items) for each in statement.objectives)
        objective = total(power(each, TWO) for group in groups for each in group)
    else:
        groups, objective = (), one(statement.objectives[0], scope)
    constraints = [each for node in statement.constraints for each in _constraints(node, scope)]
    sought: dict[Variable, None] = {}
    named = []
    for item in statement.items:
        with draft.closed():
            shape, found = variables(item.target, scope)
        name = name_for(item.target, ScalarArray(shape, found), scope)
        named.append(Quantity(name, shape, tuple(found)))
        for variable in found:
            if given := draft.model.givens.get(variable):
                note = Diagnostic("note", "it is given here", given.origin.position)
                message = f"{variable.name} is given, so FIND cannot vary it; remove its value"
                scope.fail(item.position, message, note)
            if variable not in draft.used:
                scope.fail(item.position, f"no equation uses {variable.name}")
        sought |= dict.fromkeys(hinted(item, item.target, scope))
    origin = scope.origin(statement.position)
    maximise = statement.goal == "MAXIMIZE"
    draft.model.find = Find(
        tuple(sought), objective, maximise, origin, groups, tuple(constraints), tuple(named)
    )


def _comparisons(node: Node) -> Iterator[Node]:
    """The parts of a constraint that & joins, without their brackets."""
    pending = [node]
    while pending:
        match pending.pop():
            case syntax.Bracketed(_, [[inside]]):
                pending.append(inside)
            case syntax.BinaryNode(_, "&", left, right):
                pending += [right, left]
            case part:
                yield part


def _sides(node: Node) -> list[Node]:
    parts = [each for each in _comparisons(node) if isinstance(each, syntax.BinaryNode)]
    return [side for each in parts for side in (each.left, each.right)]


def _constraints(node: Node, scope: Scope) -> Iterator[Constraint]:
    """A Constraint for each element of each comparison. `<` counts as `<=`."""
    for part in _comparisons(node):
        if not isinstance(part, syntax.BinaryNode) or part.operator not in (
            "<",
            "<=",
            "==",
            ">=",
            ">",
        ):
            scope.fail(
                part.position, "a constraint is a comparison with <=, >= or ==; & joins them"
            )
        nodes = [part.right, part.left] if part.operator in ("<", "<=") else [part.left, part.right]
        arrays = [evaluate(each, scope) for each in nodes]
        shape = common_shape(nodes, arrays, scope)
        text, origin = " ".join(part.position.text.split()), scope.origin(part.position)
        for greater, lesser, at in zip(
            *(x.spread(shape) for x in arrays), subscripts_of(shape), strict=True
        ):
            element = f", element {','.join(map(str, at))}" if at else ""
            yield Constraint(greater, lesser, part.operator == "==", text + element, origin)
