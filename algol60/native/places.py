"""Variables: reading them, assigning to them, and handing them over to be assigned."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from algol60 import symbols, tree
from algol60.diagnostics import Alarm
from algol60.native import arrays, calls, expressions, jumps, operations
from algol60.native.module import Module, llvm_type
from algol60.native.protocol import NO_CHECK, Kind, tag_of
from algol60.runtime.actuals import Actual
from algol60.types import Type


class Place(NamedTuple):
    """An address. If only the run knows what it holds, its type is ANY and it is an %any."""

    code: str
    type: Type = Type.ANY

    def tagged(self, out: Module) -> str:
        if self.type is Type.ANY:
            return self.code
        address = out.value(f"ptrtoint ptr {self.code} to i64")
        return operations.tagged(out, tag_of(self.type), address)


def read(out: Module, node: tree.Load | tree.Element | tree.Evaluate) -> str:
    if isinstance(node, tree.Load):
        return out.load(node.variable, llvm_type(node.type))
    if isinstance(node, tree.Evaluate):
        actual = out.load(node.formal, "ptr")
        found = calls.through(out, actual, out.value(f"load ptr, ptr {actual}"), f"ptr {actual}")
        return operations.untagged(out, found, node.type)
    subscripts = [expressions.value(out, each) for each in node.subscripts]
    if not isinstance(node.array, symbols.Unspecified):
        return fetch(out, _element(out, node, subscripts), node.type)
    actual = out.load(node.array, "ptr")

    def of_array() -> str:
        out.at = node.position
        arrays.reference(out, node.array, lambda actual: actual.element([0] * len(subscripts)))
        found = fetch(out, _element(out, node, subscripts), Type.ANY)
        tag = out.value(f"call i64 @tag(ptr {actual})")
        word = out.value(f"call i64 @converted(%any {found}, i64 {tag}, i64 {NO_CHECK})")
        return operations.tagged(out, tag, word)

    def of_switch() -> str:
        label = jumps.switch_element(out, node.array, subscripts[0])
        return operations.converted(out, label, Type.LABEL, Type.ANY)

    if len(subscripts) > 1:
        return of_array()
    is_switch = out.value(f"call i1 @is(ptr {actual}, i16 {Kind.SWITCH})")
    return out.either(is_switch, "%any", of_switch, of_array)


def fetch(out: Module, place: Place, wanted: Type) -> str:
    if place.type is Type.ANY:
        found = out.value(f"call %any @fetch(%any {place.code})")
    else:
        found = out.value(f"load {llvm_type(place.type)}, ptr {place.code}")
    return operations.converted(out, found, place.type, wanted)


def _element(
    out: Module, node: tree.Element, subscripts: list[str], is_for_later: bool = False
) -> Place:
    array, out.at = node.array, node.position
    is_typed = isinstance(array, symbols.Array)
    header = "" if is_typed else arrays.reference(out, array)
    address = arrays.element(out, array, header, subscripts, is_for_later)
    if is_typed and not (out.mixes_arrays and arrays.is_borrowed(array)):
        return Place(address, array.type)
    tag = out.value(f"call i64 @place_tag(i64 {header or arrays.reference(out, array)})")
    return Place(operations.tagged(out, tag, out.value(f"ptrtoint ptr {address} to i64")))


def locate(out: Module, node: tree.Expression, is_for_later: bool) -> Callable[[], Place]:
    """Evaluate the subscripts. The function that is returned checks them, and gives the place.

    `is_for_later` says that this is a locator's work, whose place is held while other ALGOL runs.
    """
    if isinstance(node, tree.Substituted):
        return locate(out, node.actual, is_for_later)
    if isinstance(node, tree.Load):
        variable = Place(out.address(out.slots[node.variable]), node.type)
        return lambda: variable
    if isinstance(node, tree.Evaluate):
        actual, out.at = out.load(node.formal, "ptr"), node.position
        is_described = isinstance(node.formal, symbols.Unspecified)
        # The text of an actual for a specified formal is the whole alarm: see calls._actual.
        explain = Actual.locate if is_described else lambda given: Alarm(given.text)
        locator = calls.use(out, actual, Kind.VARIABLE, explain)
        found = Place(calls.through(out, actual, locator, f"ptr {actual}"))
        return lambda: found
    assert isinstance(node, tree.Element)
    if is_for_later:
        out.held.add(node.array)
    subscripts = [expressions.value(out, each) for each in node.subscripts]
    return partial(_element, out, node, subscripts, is_for_later)


def assign(out: Module, targets: tuple[tree.Place, ...], node: tree.Expression) -> None:
    """Section 4.2.3: the subscripts on the left, then the value, then the assignments."""
    located = [locate(out, each, is_for_later=False) for each in targets]
    value = expressions.value(out, node)
    for checked in located:
        place = checked()
        code = operations.converted(out, value, node.type, place.type)
        if place.type is Type.ANY:
            out.emit(f"call void @put(%any {place.code}, %any {code})")
        else:
            out.emit(f"store {llvm_type(place.type)} {code}, ptr {place.code}")
