"""Parts of arrays: `f(3)`, `f(15,Hy.Me)` and `eta(1.2.5:7)`."""

from collections.abc import Callable, Sequence

from algol60.diagnostics import counted
from algol60.suggestions import did_you_mean
from facom202.equations.core import limits
from facom202.equations.core.expressions import Number, variables_in
from facom202.equations.expansion.arrays import ScalarArray, Shape, constant, described, scalar
from facom202.equations.expansion.names import ROW_COUNT, group_named, visible
from facom202.equations.expansion.scopes import Bound, Fault, Scope, as_written
from facom202.equations.language import syntax
from facom202.equations.language.grammar import Mistake
from facom202.equations.language.lexer import Token
from facom202.equations.language.syntax import Node

Evaluate = Callable[[Node, Scope], ScalarArray]
"""A subscript is an expression, and an expression may have subscripts."""


def part_of(
    array: ScalarArray, node: syntax.Applied, scope: Scope, evaluate: Evaluate
) -> ScalarArray:
    """The elements of an array that the subscripts pick out."""
    name = node.name.text
    if not 0 < len(node.arguments) <= len(array.shape):
        count = counted(len(node.arguments), "subscript")
        scope.fail(node.position, f"{name} is {described(array.shape)}, but has {count} here")
    shape: Shape = ()
    places = [0]
    for dimension, size in enumerate(array.shape):
        indices: Sequence[int] = range(1, size + 1)
        is_list = True
        if dimension < len(node.arguments):
            argument = node.arguments[dimension]
            indices, is_list = _indices(argument, node.tokens, scope, evaluate)
            if wrong := [index for index in indices if not 1 <= index <= size]:
                what = "elements" if len(array.shape) == 1 else ("rows", "columns")[dimension]
                message = f"{name} has {what} 1 to {size}, and this asks for {wrong[0]:g}"
                scope.fail(argument.position, message)
        if len(places) * len(indices) > limits.ARRAY_ELEMENTS:
            scope.past_limit(node.position, "elements in one array", limits.ARRAY_ELEMENTS)
        shape += (len(indices),) if is_list else ()
        places = [place * size + index - 1 for place in places for index in indices]
    return array.rearranged(shape, [array.items[place] for place in places])


def _indices(
    node: Node, tokens: list[Token], scope: Scope, evaluate: Evaluate, hops: int = 0
) -> tuple[list[int], bool]:
    """The indices that a subscript stands for, and whether it is a list and not just one."""
    parts = [[node]]
    if type(node) is syntax.Listed or "." in node.position.text or not node.position.text.isascii():
        try:
            parts = scope.draft.subscript_reader.parts(node, tokens)
        except Mistake as mistake:
            scope.fail(mistake.position, mistake.message)
    indices: list[int] = []
    is_list = len(parts) > 1
    for part in parts:
        first = part[0]
        entry = visible(first.text, scope) if isinstance(first, syntax.Name) else None
        if len(part) == 2:
            low, high = (
                whole(evaluate(end, scope), end, "the end of a range", scope) for end in part
            )
            if low > high:
                scope.fail(node.position, f"the range {low:g}:{high:g} runs backwards")
            more, is_list = list(range(low, min(high, low + limits.ARRAY_ELEMENTS) + 1)), True
        elif isinstance(entry, Bound) and _may_be_list(entry, evaluate) and hops < limits.NESTING:
            more, several = _indices(
                entry.binding.value, entry.binding.tokens, entry.scope, evaluate, hops + 1
            )
            is_list |= several
        else:
            array = evaluate(first, scope)
            more = [whole(scalar(item), first, "a subscript", scope) for item in array.items]
            is_list |= bool(array.shape)
        indices += more
        if len(indices) > limits.ARRAY_ELEMENTS + 1:
            scope.past_limit(node.position, "elements in one array", limits.ARRAY_ELEMENTS)
    return indices, is_list


def _may_be_list(entry: Bound, evaluate: Evaluate) -> bool:
    """Whether an argument such as `1.2` can be read as a list of subscripts."""
    value = entry.binding.value
    if isinstance(value, syntax.Name):
        head = syntax.Name(value.position, value.text.partition(".")[0])
        return not group_named(head, entry.scope)
    if not isinstance(value, syntax.Listed) and "." not in as_written(value.position):
        return False
    try:
        number = constant(evaluate(value, entry.scope).items[0], entry.scope.draft.parameters)
    except Fault:
        return True
    return number is None or not number.is_integer()  # `N*0.5` is no list


def whole(array: ScalarArray, node: Node, what: str, scope: Scope) -> int:
    """The value of a size or a subscript, which must be a constant whole number."""
    item, *others = array.items
    if others:
        scope.fail(node.position, f"{what} must be one number, not {described(array.shape)}")
    if type(item) is Number and item.value.is_integer():
        return int(item.value)
    draft = scope.draft
    value = constant(item, draft.parameters)
    used = variables_in(item)
    if unknown := [variable for variable in used if variable not in draft.parameters]:
        name = unknown[0].name.rpartition(".")[2]
        constants = [text for each in scope.outwards() for text in each.shown]
        advice = did_you_mean(name, constants) or f"; make it one as in GLOBAL {name}=3"
        if name == ROW_COUNT:
            scope.fail(node.position, f"{name} is the length of a data table; give --data FILE")
        scope.fail(node.position, f"{what} must be a constant, and {name} is a variable{advice}")
    if value is None or abs(value - round(value)) > 1e-9:
        found = "has no value" if value is None else f"is {value:g}"
        scope.fail(node.position, f"{what} must be a whole number, and this {found}")
    draft.structural.update(used)
    return round(value)
