"""Variables: reading them, assigning to them, and handing them over to be assigned."""

from collections.abc import Callable

from algol60 import symbols, tree
from algol60.generator import branches, expressions, operations
from algol60.generator.values import Value, as_tuple, atom, computed, span_of, stable
from algol60.generator.writer import Writer
from algol60.runtime.arrays import origin
from algol60.runtime.sites import IN_PARAMETER
from algol60.source import Position
from algol60.types import Type

Store = Callable[[Value], None]
"""Writes the assignment to a place whose subscripts have been evaluated."""

LOCATOR = "_locate"
"""The suffix of the second Python parameter that an assigned name parameter has."""


def read(out: Writer, node: tree.Load | tree.Element | tree.Evaluate) -> Value:
    if isinstance(node, tree.Load):
        found = Value(out.name(node.variable), is_stable=False, span=out.spans.get(node.variable))
    elif isinstance(node, tree.Evaluate):
        out.count("name evaluations")
        out.note_call()
        method = ".get" if isinstance(node.formal, symbols.Unspecified) else ""
        found = computed(out, f"{out.name(node.formal)}{method}()", node.position)
    else:
        subscripts = [atom(out, each) for each in expressions.operands(out, node.subscripts)]
        out.count("subscripts")
        if isinstance(node.array, symbols.Unspecified):
            out.note_call()
            code = f"{out.name(node.array)}.element({_tuple(subscripts)})"
            found = computed(out, code, node.position)
        else:
            found = Value(out.temporary())
            _subscripted(out, node.array, subscripts, node.position, f"{found.code} = {{}}")
    return audited(out, found, node.position)


def audited(out: Writer, value: Value, position: Position) -> Value:
    if not out.watch.audit:
        return value
    return computed(out, f"watch.audited({value.code}, {out.bind(position, 'at')})")


def rows_name(out: Writer, array: symbols.Array, dimensions: int) -> str:
    """The Python variable for the rows that Array.view gives."""
    return out.name(array, f"_{dimensions}d")


def start_names(out: Writer, array: symbols.Array, dimensions: int, axis: int) -> list[str]:
    """Those for one subscript's lower bound and origin."""
    return [out.name(array, f"_{dimensions}d_{part}{axis}") for part in ("low", "origin")]


def _subscripted(
    out: Writer, array: symbols.Array, subscripts: list[Value], position: Position, line: str
) -> None:
    """Check the subscripts, and write the line with the element in place of each {}."""
    dimensions = len(subscripts)
    if array.lower_bounds is None:
        out.views.setdefault(array, set()).add(dimensions)
    element = rows_name(out, array, dimensions)
    below = []
    for axis, subscript in enumerate(subscripts):
        lower = array.lower_bounds[axis] if array.lower_bounds else None
        if lower is None:
            low, start = start_names(out, array, dimensions, axis)
            below.append(f"{subscript.code} < {low}")
            element += f"[{subscript.code} - {start}]"
            continue
        if not out.optimise or span_of(out, subscript)[0] < lower:
            below.append(f"{subscript.code} < {lower}")
        first = origin(lower, dimensions)
        element += f"[{subscript.code} - {first}]" if first else f"[{subscript.code}]"
    subscripting = (out.name(array), *[each.code for each in subscripts])
    if below:
        out.emit(f"if {' or '.join(below)}: raise IndexError", position, subscripting)
    out.emit(line.replace("{}", element), position, subscripting)


def _tuple(subscripts: list[Value]) -> str:
    return as_tuple([each.code for each in subscripts])


def assign(out: Writer, places: tuple[tree.Place, ...], node: tree.Expression) -> None:
    """Section 4.2.3: the subscripts on the left, then the value, then the assignments."""
    several = len(places) > 1
    simple = out.optimise and not several and isinstance(places[0], tree.Load)
    if simple and isinstance(node, tree.Choice) and not out.is_too_deep:
        branches.conditional(out, node, lambda arm: assign(out, places, arm))
        return
    settle = several or (not isinstance(places[0], tree.Load) and out.analysis.effects(node).acts)
    stores = [prepare(out, place, settle) for place in places]
    value = expressions.value(out, node)
    if several or out.watch.is_on:
        value = stable(out, value)
    for store in stores:
        out.count("assignments")
        store(value)


def prepare(out: Writer, place: tree.Expression, settle: bool, may_spoil: bool = False) -> Store:
    """Evaluate the subscripts, and if `settle`, keep them from later assignments.

    If `may_spoil`, the value may be an Undefined that only marks what is there.
    """
    if isinstance(place, tree.Substituted):
        with expressions.substitution(out, place):
            inner = prepare(out, place.actual, settle, may_spoil)

        def store_in_caller(value: Value) -> None:
            with expressions.substitution(out, place):
                inner(value)

        return store_in_caller
    if isinstance(place, tree.Evaluate):
        out.note_call()
        setter = computed(out, f"{locator_of(out, place.formal)}()", place.position)
        return lambda value: out.emit(f"{setter.code}({value.code})", place.position)
    if isinstance(place, tree.Load):
        return lambda value: _store_variable(out, place, value, may_spoil)
    assert isinstance(place, tree.Element)
    fixed = stable if settle else atom
    subscripts = [fixed(out, each) for each in expressions.operands(out, place.subscripts)]
    out.count("subscripts")
    return lambda value: _store_element(out, place, subscripts, value, may_spoil)


def locator_of(out: Writer, formal: symbols.NameFormal | symbols.Unspecified) -> str:
    if isinstance(formal, symbols.Unspecified):
        return f"{out.name(formal)}.locate"
    return out.name(formal, LOCATOR)


def _store_variable(out: Writer, place: tree.Load, value: Value, may_spoil: bool) -> None:
    name = out.name(place.variable)
    code = f"replacing({name}, {value.code})" if may_spoil else value.code
    out.emit(f"{name} = {code}", place.position)
    if out.watch.observer:
        at = out.bind(place.position, "at")
        out.emit(f"watch.stored({at}, {place.variable.name!r}, {value.code})")


def _store_element(
    out: Writer, place: tree.Element, subscripts: list[Value], value: Value, may_spoil: bool
) -> None:
    array = out.name(place.array)
    if isinstance(place.array, symbols.Unspecified) or may_spoil:
        out.emit(f"{array}.store({_tuple(subscripts)}, {value.code})", place.position)
    else:
        _subscripted(out, place.array, subscripts, place.position, f"{{}} = {value.code}")
    if out.watch.observer:
        array += ".array()" if isinstance(place.array, symbols.Unspecified) else ""
        at = out.bind(place.position, "at")
        out.emit(f"watch.stored_element({at}, {array}, {_tuple(subscripts)})")


def locator(
    out: Writer, place: tree.Place, given: Type, description: str | None = IN_PARAMETER
) -> str:
    """A function that evaluates the subscripts, and returns one that assigns a `given` value.

    The description is for the chain of calls after an alarm.
    """
    if isinstance(place, tree.Evaluate) and place.type in (given, Type.ANY):
        return locator_of(out, place.formal)

    def write_locator() -> None:
        store = prepare(out, place, settle=True, may_spoil=out.watch.audit)
        locate = out.function
        setter = out.new_function(out.unique("assign"), description, False, locate.indent + 1)
        setter.parameters = ["value"]
        # It shares the locator's temporaries, which hold the subscripts.
        setter.temporaries = locate.temporaries
        with out.writing(setter, setter.body):
            value = Value("value")
            if place.type not in (given, Type.ANY):
                value = operations.converted(out, value, Type.ANY, place.type, place.position)
            store(value)
        out.nest(setter, locate, out.suite)
        out.emit(f"return {setter.name}")

    return out.helper("locate", description, write_locator)
