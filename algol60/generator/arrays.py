"""Arrays: making them, and getting at their elements. runtime/arrays.py says how they are kept.

For `array a[1:9, k:n]`, `x := a[i, j]` becomes:

    if i_1 < 1 or j_2 < a_3_2d_low1: raise IndexError
    t1 = a_3_2d[i_1][j_2 - a_3_2d_origin1]
"""

from algol60 import symbols, tree
from algol60.generator import expressions, watching
from algol60.generator.values import Value, as_tuple, atom, computed
from algol60.generator.writer import Writer
from algol60.runtime.arrays import origin


def create(out: Writer, segment: tree.ArraySegment) -> None:
    temporaries = out.function.temporaries
    limits = [each.code for each in expressions.operands(out, segment.bounds)]
    pairs = [f"({lower}, {upper})" for lower, upper in zip(limits[::2], limits[1::2], strict=True)]
    bounds = computed(out, as_tuple(pairs)).code
    for array in segment.arrays:
        name = out.name(array)
        made = f"store.own({name}, " if array.own else "store.new("
        kind = out.names.constant(array.type, array.type.name)
        out.emit(f"{name} = {made}{array.name!r}, {kind}, {bounds})", array.position)
        if None in (array.lower_bounds or ()):
            unpack(out, array, len(pairs))
        else:
            out.emit(f"{_rows_name(out, array, len(pairs))} = {name}.rows")
    out.function.temporaries = temporaries


def release(out: Writer, array: symbols.Array) -> None:
    """At the end of its block, since the Python function may go on for long."""
    rows = _rows_name(out, array, len(array.lower_bounds or ()))
    out.emit(f"{out.name(array)} = {rows} = None")


def unpack(out: Writer, array: symbols.Array, dimensions: int) -> None:
    """Give names to what Array.view gives, for an array whose lower bounds only the run knows."""
    rows = _rows_name(out, array, dimensions)
    starts = [
        name for axis in range(dimensions) for name in _start_names(out, array, dimensions, axis)
    ]
    out.emit(f"{rows}, ({', '.join(starts)}) = {out.name(array)}.view({dimensions})")


def _rows_name(out: Writer, array: symbols.Array, dimensions: int) -> str:
    return out.name(array, f"_{dimensions}d")


def _start_names(out: Writer, array: symbols.Array, dimensions: int, axis: int) -> list[str]:
    """Those for one subscript's lower bound and origin."""
    return [out.name(array, f"_{dimensions}d_{part}{axis}") for part in ("low", "origin")]


def read(out: Writer, node: tree.Element) -> Value:
    subscripts = [atom(out, each).code for each in expressions.operands(out, node.subscripts)]
    watching.count(out, "subscripts")
    if isinstance(node.array, symbols.Unspecified):
        out.note_call()
        code = f"{out.name(node.array)}.element({as_tuple(subscripts)})"
        return computed(out, code, node.position)
    result = out.function.temporary()
    _access(out, node, subscripts, f"{result} = {{}}")
    return Value(result)


def write(
    out: Writer, node: tree.Element, subscripts: list[str], value: Value, may_be_mark: bool
) -> None:
    array, is_unspecified = out.name(node.array), isinstance(node.array, symbols.Unspecified)
    if is_unspecified or may_be_mark:
        out.emit(f"{array}.store({as_tuple(subscripts)}, {value.code})", node.position)
    else:
        _access(out, node, subscripts, f"{{}} = {value.code}")
    if out.watch.observer:
        element = f"{array}{'.array()' * is_unspecified}, {as_tuple(subscripts)}"
        watching.report(out, "stored_element", node.position, element)


def _access(out: Writer, node: tree.Element, subscripts: list[str], line: str) -> None:
    """Check the subscripts, and write the line with the element in place of its {}."""
    array, dimensions = node.array, len(subscripts)
    assert isinstance(array, symbols.Array)
    if array.lower_bounds is None:
        out.module.views.setdefault(array, set()).add(dimensions)
    element = _rows_name(out, array, dimensions)
    below = []
    for axis, subscript in enumerate(subscripts):
        lower = array.lower_bounds[axis] if array.lower_bounds else None
        if lower is None:
            low, start = _start_names(out, array, dimensions, axis)
            below.append(f"{subscript} < {low}")
            element += f"[{subscript} - {start}]"
            continue
        if axis not in node.above_lower:
            below.append(f"{subscript} < {lower}")
        first = origin(lower, dimensions)
        element += f"[{subscript} - {first}]" if first else f"[{subscript}]"
    subscripting = (out.name(array), *subscripts)
    if below:
        out.emit(f"if {' or '.join(below)}: raise IndexError", node.position, subscripting)
    out.emit(line.replace("{}", element), node.position, subscripting)
