"""What a model says about its variables: inputs, starts, hints and what to show."""

from collections.abc import Iterator

from algol60.diagnostics import Diagnostic
from algol60.suggestions import did_you_mean
from facom202.equations.core.expressions import Expression, Number, Start, Variable
from facom202.equations.core.model import Equation, Given, Quantity, Recycle, Reset
from facom202.equations.expansion.arrays import ScalarArray, constant
from facom202.equations.expansion.names import CLOCK, group_named, home_of, known_names
from facom202.equations.expansion.scalarise import as_givens, evaluate, spread_over, variables
from facom202.equations.expansion.scopes import Draft, Placed, Scope, UnknownName, as_written
from facom202.equations.expansion.statements import declared_name
from facom202.equations.language import syntax
from facom202.equations.language.syntax import Item, Node


def items_of(placed: Placed, *keywords: str) -> Iterator[tuple[str, Item, Scope]]:
    """Each item of the lists that begin with these keywords, with its keyword and scope."""
    for statement, scope in placed:
        if isinstance(statement, syntax.ListStatement) and statement.keyword in keywords:
            yield from ((statement.keyword, item, scope) for item in statement.items)


def add_directives(placed: Placed, draft: Draft) -> None:
    """Read the starts, ranges, RESETs, RECYCLEs and INPUTs."""
    for keyword, item, scope in items_of(placed, "VAR", "#", "RESET", "RECYCLE"):
        with draft.reporting():
            if keyword == "RECYCLE":
                _recycle(item, scope)
            elif keyword == "RESET":
                _reset(item, scope)
            elif item.start or item.bounds:
                hinted(item, declared_name(item) if keyword == "VAR" else item.target, scope)
    for _, item, scope in items_of(placed, "INPUT"):
        with draft.reporting():
            _input(item.target, scope)


def folded(item: Expression) -> Expression:
    """The expression as a number, if it is a constant."""
    value = constant(item)
    return item if value is None else Number(value)


def hinted(item: Item, target: Node, scope: Scope) -> list[Variable]:
    """Give an item's start and range to its variables, and return those.

    An unknown name is only a warning, since a hint is optional.
    """
    draft = scope.draft
    try:
        with draft.closed():
            shape, found = variables(target, scope)
    except UnknownName as unknown:
        draft.report(unknown.diagnostic._replace(severity="warning"))
        return []

    def values(node: Node) -> list[Expression]:
        items = [
            folded(each) for each in spread_over(shape, target.position.quotation, node, scope)
        ]
        draft.use(*items)
        return items

    if item.start:
        origin = scope.origin(item.position)
        for variable, value in zip(found, values(item.start), strict=True):
            if variable.start and variable in draft.derivatives and variable.start.value != value:
                note = Diagnostic("note", "the other is here", variable.start.origin.position)
                scope.fail(item.position, f"{variable.name} has two initial values", note)
            variable.start = Start(value, origin)
    if item.bounds:
        for variable, low, high in zip(found, *map(values, item.bounds), strict=True):
            if isinstance(low, Number) and isinstance(high, Number) and low.value >= high.value:
                message = f"the range of {variable.name} must go from a lower value to a higher"
                scope.fail(item.position, message)
            variable.lower, variable.upper = low, high
    return found


def _reset(item: Item, scope: Scope) -> None:
    found = hinted(item, item.target, scope)
    equations = _labelled(item.by, scope) if item.by else []
    reset = Reset(tuple(found), tuple(equations), scope.origin(item.position))
    scope.draft.model.resets.append(reset)


def _labelled(label: syntax.Name, scope: Scope) -> list[Equation]:
    """The equations that have the label after BY."""
    path, _, last = label.text.rpartition(".")
    home = group_named(syntax.Name(label.position, path), scope) if path else scope
    labels = home.labels if home else {}
    if last not in labels:
        close = did_you_mean(last, labels)
        scope.fail(label.position, f"no equation has the label {label.text}{close}")
    return labels[last]


def _recycle(item: Item, scope: Scope) -> None:
    """Enter an item of RECYCLE, which must be a stream."""
    model, group = scope.draft.model, group_named(item.target, scope)
    stream = next((each for each in model.streams if group and each.name == group.name), None)
    if stream is None:
        name = as_written(item.position)
        close = did_you_mean(name, (each.name for each in model.streams))
        scope.fail(item.position, f"{name} is not a stream{close}")
    model.recycles.append(Recycle(stream, scope.origin(item.position)))


def _input(target: Node, scope: Scope) -> None:
    """Make an item of INPUT a given, whose value is still to come."""
    draft = scope.draft
    shape, found = variables(target, scope)
    origin = scope.origin(target.position)
    holders = []
    for variable in found:
        start = variable.start and variable in draft.derivatives and constant(variable.start.value)
        holders.append(draft.holder(variable))
        value = start if isinstance(start, float) else None
        draft.model.givens.setdefault(holders[-1], Given(value, origin))
    name = name_for(target, ScalarArray(shape, found), scope)
    draft.add_input(Quantity(name, shape, tuple(holders)))


def add_outputs(placed: Placed, draft: Draft) -> None:
    """Read the OUTPUT statements."""
    shown: dict[str, Quantity] = {}
    for _, item, scope in items_of(placed, "OUTPUT"):
        draft.model.has_output = True
        with draft.reporting():
            shown |= {quantity.name: quantity for quantity in quantities(item.target, scope)}
    draft.model.outputs = list(shown.values())


def quantities(target: Node, scope: Scope) -> list[Quantity]:
    """What an item of OUTPUT or TREND shows. A stream or a unit stands for all its variables."""
    draft = scope.draft

    def has_value(quantity: Quantity) -> bool:
        return any(each in draft.used or each in draft.model.givens for each in quantity.elements)

    if group := group_named(target, scope):
        parts = (each for each in draft.quantities if each.name.startswith(f"{group.name}."))
        return list(filter(has_value, parts))
    try:
        with draft.closed():
            array = evaluate(target, scope)
    except UnknownName as unknown:
        if not draft.partial:
            raise
        draft.report(unknown.diagnostic._replace(severity="warning"))
        return []
    array = as_givens(array, as_written(target.position), target.position, scope)
    found = tuple(item for item in array.items if isinstance(item, Variable))
    if len(found) < len(array.items):
        scope.fail(target.position, "this stands for an expression; only variables can be shown")
    draft.used.update(each for each in found if each in draft.parameters)
    quantity = Quantity(name_for(target, array, scope), array.shape, found)
    if not has_value(quantity):
        close = did_you_mean(quantity.name, (n for n in known_names(scope) if n != quantity.name))
        scope.warn(target.position, f"no equation uses {quantity.name}, so it has no value{close}")
    return [quantity]


def name_for(target: Node, array: ScalarArray, scope: Scope) -> str:
    """The name under which users see an input or an output.

    It is as written, after the name of its unit. A macro's argument goes by the name of what was
    passed.
    """
    written = as_written(target.position)
    name = target
    while not isinstance(name, syntax.Name):
        name = name.name if isinstance(name, syntax.Applied) else name.operand  # type: ignore[attr-defined]
    if not scope.caller or name.text == CLOCK:
        return written
    home, last = home_of(name, scope)
    if home.is_reachable and last in home.names:
        return home.qualified(written.replace(name.text, last, 1))
    first, final = array.items[0], array.items[-1]
    assert isinstance(first, Variable)
    assert isinstance(final, Variable)
    if not array.shape:
        return first.name
    return first.array if final.subscripts == array.shape else scope.qualified(written)
