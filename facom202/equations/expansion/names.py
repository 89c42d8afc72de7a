"""What a name stands for in a scope. One that stands for nothing yet is a new scalar variable."""

from algol60.diagnostics import Diagnostic
from algol60.suggestions import did_you_mean
from facom202.equations.core import limits
from facom202.equations.expansion.arrays import ScalarArray
from facom202.equations.expansion.scopes import Bound, Entry, Fault, Scope, UnknownName, as_written
from facom202.equations.language import syntax

CLOCK = "_time"
ROW_COUNT = "_ROWS"


def visible(name: str, scope: Scope) -> Entry | None:
    """What a name stands for here: the scope's own, or one that a caller shows with GLOBAL."""
    if name in scope.names or not scope.caller:
        return scope.names.get(name)
    return next((each.shown[name] for each in scope.caller.outwards() if name in each.shown), None)


def group_named(node: syntax.Node, scope: Scope, hops: int = 0) -> Scope | None:
    """The stream or unit that a node names, directly or as an argument. They are seen anywhere."""
    if not isinstance(node, syntax.Name) or hops > limits.NESTING:
        return None
    first, *rest = node.text.split(".")
    entry = visible(first, scope)
    if first not in scope.names and not isinstance(entry, Bound):
        outer = (each.names.get(first) for each in scope.outwards())
        entry = next((each for each in outer if isinstance(each, Scope)), None)
    while True:
        if isinstance(entry, Bound):
            entry = group_named(entry.binding.value, entry.scope, hops + 1)
        if not isinstance(entry, Scope):
            return None
        if not rest:
            return entry
        entry = entry.names.get(rest.pop(0))


def home_of(name: syntax.Name, scope: Scope) -> tuple[Scope, str]:
    """The scope that a dotted name leads to, and its last part: `Reactor.T` gives `T`."""
    if "." not in name.text:
        return scope, name.text
    path, _, last = name.text.rpartition(".")
    group = group_named(syntax.Name(name.position, path), scope)
    if group is None:
        raise _not_a_group(name, path, scope)
    if last not in group.words and last not in group.names:
        advice = did_you_mean(last, sorted(group.words))
        if group.is_stream:
            advice = "; a stream has F, x, T and P"
        scope.fail(name.position, f"{group.name} has no {last}{advice}")
    return group, last


def _not_a_group(name: syntax.Name, path: str, scope: Scope) -> Fault:
    """The error for a dotted name that leads nowhere, placed at the call if it is an argument."""
    position, text = name.position, path
    for _ in range(limits.NESTING):
        entry = visible(text, scope)
        if not isinstance(entry, Bound) or entry.scope is scope:
            break
        position, scope = entry.binding.value.position, entry.scope
        text = as_written(position)
    groups = (
        known
        for each in scope.outwards()
        for known, entry in each.names.items()
        if isinstance(entry, Scope)
    )
    advice = did_you_mean(text, groups)
    if position is name.position:
        advice = advice or "; a full stop joins a list only in a subscript"
        return scope.fault(position, f"{text} is not a stream or a unit{advice}")
    note = Diagnostic("note", f"it is used as one here, by the name {path}", name.position)
    return scope.fault(position, f"{text} is not a stream or a unit{advice}", note)


def entry_of(name: syntax.Name, scope: Scope) -> Entry:
    """What a name stands for. An unknown one becomes a new scalar, unless the draft is closed."""
    home, last = home_of(name, scope)
    entry = visible(last, home)
    if entry is not None:
        return entry
    draft = scope.draft
    if last == CLOCK and draft.integral:
        item, outer = draft.integral
        if not (isinstance(item.target, syntax.Name) and item.target.text == CLOCK):
            return Bound(syntax.Binding(name.position, name, item.target, []), outer)
        *_, home = scope.outwards()
        if CLOCK in home.names:
            return home.names[CLOCK]
    if draft.is_closed:
        message = f"no equation uses {name.text}{did_you_mean(name.text, known_names(scope))}"
        raise UnknownName(scope.origin(name.position).diagnostic("error", message))
    variable: ScalarArray = home.new_variables(last, (), name.position)
    home.names[last] = variable
    return variable


def known_names(scope: Scope) -> list[str]:
    return [*scope.names, *(quantity.name for quantity in scope.draft.quantities)]
