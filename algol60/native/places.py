"""Variables: reading them, assigning to them, and handing them over to be assigned."""

from typing import NamedTuple

from algol60 import symbols, tree
from algol60.native import arrays, calls, expressions, jumps, operations
from algol60.native.module import Module, llvm_type
from algol60.native.protocol import Kind, tag_of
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
        return fetch(out, _element(out, node.array, subscripts), node.type)
    actual = out.load(node.array, "ptr")

    def of_array() -> str:
        found = fetch(out, _element(out, node.array, subscripts), Type.ANY)
        tag = out.value(f"call i64 @tag(ptr {actual})")
        word = out.value(f"call i64 @converted(%any {found}, i64 {tag})")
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


def _element(out: Module, array: symbols.Symbol, subscripts: list[str]) -> Place:
    is_typed = isinstance(array, symbols.Array)
    if is_typed:
        address = arrays.element(out, array, arrays.view(out, array, len(subscripts)), subscripts)
        if not (out.mixes_arrays and arrays.is_borrowed(array)):
            return Place(address, array.type)
    whole = arrays.reference(out, array)
    if not is_typed:
        address = arrays.element(out, array, arrays.in_header(out, whole, subscripts), subscripts)
    tag = out.value(f"call i64 @place_tag(i64 {whole})")
    return Place(operations.tagged(out, tag, out.value(f"ptrtoint ptr {address} to i64")))


def locate(out: Module, node: tree.Expression, is_held: bool = True) -> Place:
    """A subscript is checked here, which is sooner than in Python. So it only gives up sooner."""
    if isinstance(node, tree.Substituted):
        return locate(out, node.actual, is_held)
    if isinstance(node, tree.Load):
        return Place(out.address(out.slots[node.variable]), node.type)
    if isinstance(node, tree.Evaluate):
        actual = out.load(node.formal, "ptr")
        return Place(
            calls.through(out, actual, calls.use(out, actual, Kind.VARIABLE), "ptr " + actual)
        )
    assert isinstance(node, tree.Element)
    if is_held:
        out.held.add(node.array)
    return _element(out, node.array, [expressions.value(out, each) for each in node.subscripts])


def assign(out: Module, targets: tuple[tree.Place, ...], node: tree.Expression) -> None:
    """Section 4.2.3: the subscripts on the left, then the value, then the assignments."""
    may_call = len(targets) > 1 or out.analysed.effects.of(node).calls
    located = [locate(out, each, may_call) for each in targets]
    value = expressions.value(out, node)
    for place in located:
        code = operations.converted(out, value, node.type, place.type)
        if place.type is Type.ANY:
            out.emit(f"call void @put(%any {place.code}, %any {code})")
        else:
            out.emit(f"store {llvm_type(place.type)} {code}, ptr {place.code}")
