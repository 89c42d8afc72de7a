"""Assignments (section 4.2), in two steps: find the place, and later store the value there.

A name parameter x has a locator, which takes the first step and gives a function for the second.
So `x := f` becomes:

    t1 = x_1_locate()
    t2 = f_2()
    t1(t2)

In an audited run, a for statement that is exhausted stores a mark: an Undefined with no value of
its own, which wraps the value that is there. `may_be_mark` says that the value may be one.
"""

from collections.abc import Callable

from algol60 import symbols, tree
from algol60.generator import arrays, branches, expressions, functions, operations, watching
from algol60.generator.values import Value, atom, computed, stable
from algol60.generator.writer import Writer
from algol60.runtime.sites import IN_PARAMETER
from algol60.types import Type

Store = Callable[[Value], None]
"""Writes the assignment to a place that has been found."""

LOCATOR = "_locate"
"""The suffix of the second Python parameter that an assigned name parameter has."""


def assign(out: Writer, places: tuple[tree.Place, ...], node: tree.Expression) -> None:
    """Section 4.2.3: the subscripts on the left, then the value, then the assignments."""
    several = len(places) > 1
    simple = not several and isinstance(places[0], tree.Load)
    if simple and isinstance(node, tree.Choice) and not out.function.is_too_deep:
        branches.conditional(out, node, lambda arm: assign(out, places, arm))
        return
    copy_subscripts = several or (not simple and out.analysed.effects.of(node).acts)
    stores = [find_place(out, place, copy_subscripts) for place in places]
    value = expressions.value(out, node)
    if several or out.watch.is_on:
        value = stable(out, value)
    for store in stores:
        watching.count(out, "assignments")
        store(value)


def find_place(
    out: Writer, place: tree.Expression, copy_subscripts: bool, may_be_mark: bool = False
) -> Store:
    """Evaluate the subscripts. They must be copied if anything is assigned before the Store."""
    if isinstance(place, tree.Substituted):
        with expressions.substitution(out, place):
            inner = find_place(out, place.actual, copy_subscripts, may_be_mark)

        def store_in_caller(value: Value) -> None:
            with expressions.substitution(out, place):
                inner(value)

        return store_in_caller
    if isinstance(place, tree.Evaluate):
        out.note_call()
        setter = computed(out, f"{_locator_of(out, place.formal)}()", place.position)
        return lambda value: out.emit(f"{setter.code}({value.code})", place.position)
    if isinstance(place, tree.Load):
        return lambda value: _store_variable(out, place, value, may_be_mark)
    assert isinstance(place, tree.Element)
    kept = stable if copy_subscripts else atom
    subscripts = [kept(out, each).code for each in expressions.operands(out, place.subscripts)]
    watching.count(out, "subscripts")
    return lambda value: arrays.write(out, place, subscripts, value, may_be_mark)


def _store_variable(out: Writer, place: tree.Load, value: Value, may_be_mark: bool) -> None:
    name = out.name(place.variable)
    code = f"replacing({name}, {value.code})" if may_be_mark else value.code
    out.emit(f"{name} = {code}", place.position)
    if out.watch.observer:
        watching.report(out, "stored", place.position, f"{place.variable.name!r}, {value.code}")


def _locator_of(out: Writer, formal: symbols.NameFormal | symbols.Unspecified) -> str:
    if isinstance(formal, symbols.Unspecified):
        return f"{out.name(formal)}.locate"
    return out.name(formal, LOCATOR)


def locator(
    out: Writer, place: tree.Place, given: Type, description: str | None = IN_PARAMETER
) -> str:
    """A function that finds the place, and returns one that stores a value of the `given` type."""
    if isinstance(place, tree.Evaluate) and place.type in (given, Type.ANY):
        return _locator_of(out, place.formal)

    def write_locator() -> None:
        store = find_place(out, place, copy_subscripts=True, may_be_mark=out.watch.audit)
        locate = out.function
        name = out.names.unique("assign")
        setter = functions.new(out, name, description, False, locate.indent + 1)
        setter.parameters = ["value"]
        # It shares the locator's temporaries, which hold the subscripts.
        setter.temporaries = locate.temporaries
        with out.inside(setter):
            value = Value("value")
            if place.type not in (given, Type.ANY):
                value = operations.transferred(out, value, place.type, place.position)
            store(value)
        functions.define_in(setter, locate, out.suite)
        out.emit(f"return {name}")

    return functions.helper(out, "locate", description, write_locator)
