"""Arrays.

An array is a header (protocol.Header) and its elements, row by row, in a store that grows and
shrinks with the blocks. Each name for one has a view of it: a copy of the header's address of
the elements, lower bounds and extents, which LLVM can keep in registers. `a[i]` is

    %t4 = sub i64 %i, %lower
    %t5 = icmp ult i64 %t4, %extent
    br i1 %t5, label %b6, label %failed3
    b6:
    %t7 = getelementptr inbounds i64, ptr %data, i64 %t4
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from algol60 import limits, symbols, tree
from algol60.diagnostics import Alarm
from algol60.environment import Parameter, StandardProcedure
from algol60.native import calls, expressions, operations
from algol60.native.module import Module, Operand
from algol60.native.protocol import FAULTY, TAG_BITS, Header, Kind, Site, Tag, tag_of
from algol60.runtime.actuals import Actual
from algol60.runtime.arrays import Array, shape_of
from algol60.runtime.numbers import Numbers
from algol60.runtime.store import Store
from algol60.types import Type


def is_borrowed(array: symbols.Symbol) -> bool:
    """Whether it is a formal that stands for another array, which may be of the other type."""
    return isinstance(array, symbols.Array) and array.lower_bounds is None and not array.by_value


def reference(
    out: Module, array: symbols.Symbol, use: Callable[[Actual], object] = Actual.array
) -> str:
    """The address of the header, and MIXED. `use` is as in calls.use."""
    if isinstance(array, symbols.Array):
        out.held.add(array)
        return out.load(array, "i64")
    actual = out.load(array, "ptr")
    calls.use(out, actual, Kind.ARRAY, use)
    return out.value(f"ptrtoint ptr {out.value(f'call ptr @link(ptr {actual})')} to i64")


def seen_as(out: Module, array: symbols.Symbol) -> str:
    if isinstance(array, symbols.Array):
        return str(tag_of(array.type))
    return out.value(f"call i64 @tag(ptr {out.load(array, 'ptr')})")


def whole(out: Module, node: tree.Whole) -> str:
    """For a formal of the node's type."""
    out.at = node.position
    array, wanted = reference(out, node.symbol), tag_of(node.type)
    if node.type is not node.symbol.type:
        given = seen_as(out, node.symbol)
        array = out.value(f"call i64 @as_type(i64 {array}, i64 {given}, i64 {wanted})")
    return out.value(f"call i64 @copy(i64 {array}, i64 {wanted})") if node.copied else array


def for_python(out: Module, node: tree.Whole) -> str:
    """For a standard procedure, as an %any."""
    out.at = node.position
    array, given = reference(out, node.symbol), seen_as(out, node.symbol)
    if node.type is Type.NUMBER:
        out.branch(out.value(f"icmp ule i64 {given}, {Tag.REAL}"), "give_up")
    carried = out.value(f"shl i64 {given}, {TAG_BITS}")
    return operations.tagged(out, out.value(f"or i64 {carried}, {Tag.ARRAY}"), array)


# Elements


def view(out: Module, array: symbols.Symbol, dimensions: int) -> str:
    """A formal gets one for each number of subscripts that it is used with."""
    if (array, dimensions) not in out.slots:
        home = out.slots[array].home
        with out.adding_to(home, home.prologue):
            _new_view(out, array, dimensions)
    return out.address(out.slots[array, dimensions])


def _new_view(out: Module, array: symbols.Symbol, dimensions: int) -> None:
    """With the wrong number of subscripts, nothing is in range."""
    slot = out.new_slot(out.slots[array].home, out.is_captured(array), 1 + 2 * dimensions)
    out.slots[array, dimensions] = slot
    header = out.load(array, "i64")
    found = out.value(f"call i64 @header(i64 {header}, i64 {Header.DIMENSIONS})")
    fits = out.value(f"icmp eq i64 {found}, {dimensions}")
    source = out.value(f"call ptr @field(i64 {header}, i64 {Header.DATA})")
    target = out.address(slot)
    for index in range(1 + 2 * dimensions):
        type = "i64" if index else "ptr"
        word = out.value(f"load {type}, ptr {out.word(source, index)}")
        if index and index % 2 == 0:
            word = _length(out, word)
        if index == 2:
            word = out.value(f"select i1 {fits}, i64 {word}, i64 0")
        out.emit(f"store {type} {word}, ptr {out.word(target, index)}")


def _length(out: Module, extent: int | str) -> str:
    """A header's extent is negative for bounds such as 1:-3, so that they can be shown."""
    return out.value(f"call i64 @llvm.smax.i64(i64 {extent}, i64 0)")


def element(
    out: Module, array: symbols.Symbol, header: str, subscripts: list[str], is_for_later: bool
) -> str:
    """Its address. Only an unspecified formal, which has no view, needs its `header` given.

    A locator's place `is_for_later`. If that is out of bounds it returns a FAULTY one, since
    the value to be assigned comes first, and may have an alarm of its own.
    """
    if header:
        seen = out.value(f"call ptr @field(i64 {header}, i64 {Header.DATA})")
    else:
        seen = view(out, array, len(subscripts))
    data = out.value(f"load ptr, ptr {seen}")
    outside = _outside(out, data, subscripts, is_for_later)
    if header:
        found = out.value(f"call i64 @header(i64 {header}, i64 {Header.DIMENSIONS})")
        out.branch(out.value(f"icmp eq i64 {found}, {len(subscripts)}"), outside)
    known = out.constant_bounds.get(array) or [None] * 2 * len(subscripts)
    axes = [
        out.value(f"load i64, ptr {out.word(seen, index)}") if word is None else word
        for index, word in enumerate(known, 1)
    ]
    offset = ""
    for subscript, lower, extent in zip(subscripts, axes[::2], axes[1::2], strict=True):
        index = out.value(f"sub i64 {subscript}, {lower}")
        length = _length(out, extent) if header else extent
        out.branch(out.value(f"icmp ult i64 {index}, {length}"), outside)
        if offset:
            index = out.value(f"add i64 {out.value(f'mul i64 {offset}, {extent}')}, {index}")
        offset = index
    return out.word(data, offset)


def _outside(out: Module, data: str, subscripts: list[str], is_for_later: bool) -> str:
    """The label to go to if the subscripts do not fit."""

    def explain(array: Array, *found: int) -> Alarm:
        return array.outside(found)

    operands: list[Operand] = [(data, Parameter.ARRAY)]
    operands += [(each, Type.INTEGER) for each in subscripts]
    if not is_for_later:
        return out.failure(out.suspecting(explain, *operands))
    faulty = f"{{i64 {FAULTY << TAG_BITS}, i64 ptrtoint (ptr @pending to i64)}}"
    return out.failure(out.suspecting(explain, *operands, record="@pending"), f"ret %any {faulty}")


# Declarations


@contextmanager
def claiming(out: Module, is_needed: bool) -> Iterator[None]:
    """The store is given back at the end. A jump out does the same at its label."""
    if not is_needed:
        yield
        return
    level = out.value("load i64, ptr @claimed")
    out.function.array_blocks += 1
    yield
    out.function.array_blocks -= 1
    out.emit(f"store i64 {level}, ptr @claimed")


def declare(out: Module, segment: tree.ArraySegment) -> None:
    bounds = [expressions.value(out, each) for each in segment.bounds]
    dimensions = len(bounds) // 2
    axes = out.alloca(f"[{len(bounds)} x i64]")
    known: list[int | None] = []
    for axis in range(dimensions):
        lower, upper = bounds[2 * axis : 2 * axis + 2]
        extent = out.value(f"sub i64 {out.value(f'add i64 {upper}, 1')}, {lower}")
        out.emit(f"store i64 {lower}, ptr {out.word(axes, 2 * axis)}")
        out.emit(f"store i64 {extent}, ptr {out.word(axes, 2 * axis + 1)}")
        known.append(None if "%" in lower else int(lower))
        known.append(None if "%" in lower + upper else max(0, int(upper) - int(lower) + 1))
    for array in segment.arrays:
        out.declare(array)
        out.constant_bounds[array] = known
        described = f"i64 {tag_of(array.type)}, i64 {out.strings.number(array.name)}"
        make = (
            f"call i64 @new_array({described}, i64 {dimensions}, ptr {axes}, i1 {int(array.own)})"
        )
        out.at = array.position
        explain = partial(_too_large, out.numbers, array)
        out.emit(out.suspecting(explain, *[(each, Type.INTEGER) for each in bounds]))
        if array.own:
            _own(out, array, make, axes, dimensions)
        else:
            out.store(array, "i64", out.value(make))
            _new_view(out, array, dimensions)


def _too_large(numbers: Numbers, array: symbols.Array, *ends: int) -> None:
    """Only for an array that is too large by itself, since we count those in use otherwise."""
    bounds = tuple(zip(ends[::2], ends[1::2], strict=True))
    if shape_of(bounds).charge > limits.ARRAY_WORDS:
        Store(numbers, audited=False).new(array.name, array.type, bounds)


def _own(out: Module, array: symbols.Array, make: str, axes: str, dimensions: int) -> None:
    """It is made at the first entry to its block, and again whenever its bounds differ."""
    old, done = out.load(array, "i64"), out.unique("done")
    remake = out.unique("remake")
    is_old = out.value(f"icmp ne i64 {old}, 0")
    out.branch(is_old, remake)
    field = out.value(f"call ptr @field(i64 {old}, i64 {Header.ROOM})")
    most_room = out.value(f"load i64, ptr {field}")
    larger = out.value(f"call i64 @llvm.smax.i64(i64 {most_room}, i64 %room)")
    out.emit(f"store i64 {larger}, ptr {field}")
    old_axes = out.value(f"call ptr @field(i64 {old}, i64 {Header.AXES})")
    order = out.value(f"call i32 @memcmp(ptr {old_axes}, ptr {axes}, i64 {16 * dimensions})")
    out.branch(out.value(f"icmp ne i32 {order}, 0"), done)
    # Deeper than an earlier entry, the block may still be in progress, and holding the old one.
    is_safe = out.unique("%t")
    test = f"icmp sge i64 %room, {most_room}"
    out.emit(lambda: f"{is_safe} = {test if array in out.held else 'or i1 true, true'}")
    out.branch(is_safe, "give_up")
    out.start(remake)
    new = out.value(make)
    field = out.value(f"call ptr @field(i64 {new}, i64 {Header.ROOM})")
    out.emit(f"store i64 %room, ptr {field}")
    out.store(array, "i64", new)
    _new_view(out, array, dimensions)
    out.branch(is_old, done)
    tag = tag_of(array.type) << TAG_BITS | Tag.ARRAY
    both = [operations.tagged(out, tag, each) for each in (old, new)]
    calls.to_python(out, Site(array.position, _KEEP_COMMON, 2), both)
    out.start(done)


def _keep_common(old: Array, new: Array) -> None:
    for subscripts in old.subscripts():
        if all(low <= at <= high for at, (low, high) in zip(subscripts, new.bounds, strict=True)):
            new.store(subscripts, old.fetch(subscripts))


_KEEP_COMMON = StandardProcedure("", (Parameter.ANY_ARRAY,) * 2, Type.NONE, _keep_common)
