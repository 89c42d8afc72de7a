"""From an expression as written to an array of scalar expressions.

With `VAR x(2), K(2)`, the text `K*x + 1` gives the vector (K(1)*x(1) + 1, K(2)*x(2) + 1).
"""

import math
from collections.abc import Callable, Sequence
from functools import partial

from algol60.diagnostics import counted
from algol60.source import Position
from algol60.suggestions import did_you_mean
from facom202.equations.core import limits
from facom202.equations.core.expressions import (
    Binary,
    Expression,
    Lookup,
    Negation,
    Number,
    Sum,
    Table,
    Variable,
    variables_in,
)
from facom202.equations.core.model import Given, Sample
from facom202.equations.expansion import functions
from facom202.equations.expansion.arrays import (
    ScalarArray,
    Shape,
    combined,
    constant,
    described,
    fits,
    negated,
    scalar,
)
from facom202.equations.expansion.names import entry_of, home_of, visible
from facom202.equations.expansion.scopes import (
    Bound,
    Declared,
    Fault,
    Scope,
    as_written,
    element_name,
)
from facom202.equations.expansion.subscripts import part_of, whole
from facom202.equations.language import syntax
from facom202.equations.language.syntax import Node

_TOO_DEEP = (
    f"this is nested past the limit of {limits.NESTING} operations; "
    "give a part of it a name and an equation of its own"
)


def evaluate(node: Node, scope: Scope) -> ScalarArray:
    """Expand an expression into an array of scalar ones, within the limits on size and depth."""
    if type(node) is syntax.NumberLiteral:
        return scalar(Number(node.value))
    while type(node) is syntax.Bracketed and len(node.rows) == 1 == len(node.rows[0]):
        node = node.rows[0][0]
    draft = scope.draft
    if draft.nesting >= limits.NESTING:
        scope.fail(node.position, _TOO_DEEP)
    draft.nesting += 1
    try:
        array = _evaluate(node, scope)
    finally:
        draft.nesting -= 1
    if array.depth > limits.NESTING:
        scope.fail(node.position, _TOO_DEEP)
    if array.size > 1:
        draft.work += len(array.items)
        if max(draft.work, array.size * len(array.items)) > limits.TERMS:
            scope.past_limit(node.position, "terms", limits.TERMS)
    return array


def _evaluate(node: Node, scope: Scope) -> ScalarArray:
    match node:
        case syntax.Name():
            return _named(node, scope)
        case syntax.BinaryNode():
            return elementwise([node.left, node.right], scope, partial(Binary, node.operator))
        case syntax.Applied():
            return _applied(node, scope)
        case syntax.SumNode():
            signs = [sign for sign, _ in node.terms]

            def add(*terms: Expression) -> Expression:
                signed = zip(signs, terms, strict=True)
                return Sum(tuple(term if sign == "+" else Negation(term) for sign, term in signed))

            return elementwise([term for _, term in node.terms], scope, add)
        case syntax.UnaryNode():
            return _unary(node, scope)
        case syntax.Bracketed():
            return _written_array(node, scope)
        case syntax.NumberLiteral():
            return scalar(Number(node.value))
        case syntax.Clock():
            return scalar(Number(node.hours))
    raise scope.fault(node.position, "a range or a list with full stops can only be a subscript")


def elementwise(
    nodes: Sequence[Node], scope: Scope, make: Callable[..., Expression]
) -> ScalarArray:
    """Expand the nodes, and combine them element by element."""
    arrays = [evaluate(node, scope) for node in nodes]
    shape = common_shape(nodes, arrays, scope)
    if shape and math.prod(shape) * len(arrays) > limits.TERMS:
        scope.past_limit(nodes[0].position, "terms", limits.TERMS)
    return combined(shape, arrays, make)


def common_shape(nodes: Sequence[Node], arrays: Sequence[ScalarArray], scope: Scope) -> Shape:
    """The shape over which all the arrays can spread. It is an error if there is none."""
    shape: Shape = ()
    widest = nodes[0]
    for node, array in zip(nodes, arrays, strict=True):
        if fits(array.shape, shape):
            continue
        if not fits(shape, array.shape):
            scope.fail(
                widest.position._replace(end=node.position.end),
                f"the shapes do not fit: {widest.position.quotation} is {described(shape)}, "
                f"but {node.position.quotation} is {described(array.shape)}",
            )
        shape, widest = array.shape, node
    return shape


def spread_over(shape: Shape, target: str, node: Node, scope: Scope) -> Sequence[Expression]:
    """The value of a node, for each element of a target."""
    array = evaluate(node, scope)
    if not fits(array.shape, shape):
        scope.fail(
            node.position,
            f"the shapes do not fit: {target} is {described(shape)}, "
            f"but this is {described(array.shape)}",
        )
    return array.spread(shape)


def one(node: Node, scope: Scope) -> Expression:
    """Expand an expression that must be a single value."""
    array = evaluate(node, scope)
    if len(array.items) > 1:
        scope.fail(node.position, f"one value is needed here, not {described(array.shape)}")
    return array.items[0]


def variables(node: Node, scope: Scope) -> tuple[Shape, list[Variable]]:
    """Expand an expression that must be made of plain variables."""
    array = evaluate(node, scope)
    found = [item for item in array.items if isinstance(item, Variable)]
    if len(found) < len(array.items):
        what = "an expression" if variables_in(*array.items) else "a constant"
        scope.fail(node.position, f"{node.position.quotation} is {what}, and not a variable")
    return array.shape, found


def as_givens(array: ScalarArray, name: str, position: Position, scope: Scope) -> ScalarArray:
    """Turn an array of constants into givens of that name. Any other array is left as it is."""
    values = [value for item in array.items if (value := constant(item)) is not None]
    if len(values) < len(array.items):
        return array
    if (scope, name) in scope.draft.constants:
        return scope.draft.constants[scope, name]
    made, origin = scope.new_variables(name, array.shape, position), scope.origin(position)
    for variable, value in zip(variables_in(*made.items), values, strict=True):
        scope.draft.model.givens[variable] = Given(value, origin)
        scope.draft.parameters[variable] = value
    scope.draft.constants[scope, name] = made
    return made


# Names


def _named(name: syntax.Name, scope: Scope) -> ScalarArray:
    """The value of a name. A declared array or a constant is worked out at its first use."""
    entry = entry_of(name, scope)
    if isinstance(entry, ScalarArray):
        return entry
    if isinstance(entry, Scope):
        if isinstance(component := scope.shown.get(name.text), ScalarArray):
            return component  # a stream may be named after what it carries
        what, part = ("a stream", "F") if entry.is_stream else ("a unit", "name")
        scope.fail(name.position, f"{name.text} is {what}; write a part, as in {name.text}.{part}")
    if entry.value is None:
        if entry.is_open:
            scope.fail(name.position, f"{name.text} is defined in terms of itself")
        entry.is_open = True
        try:
            entry.value = _declared(entry, name) if isinstance(entry, Declared) else _bound(entry)
        finally:
            entry.is_open = False
    return entry.value


def _declared(entry: Declared, name: syntax.Name) -> ScalarArray:
    shape = shape_of(entry.sizes, entry.position, entry.scope)
    last = name.text.rpartition(".")[2]
    return entry.scope.new_variables(last, shape, entry.position, entry.description)


def shape_of(sizes: list[Node], position: Position, scope: Scope) -> Shape:
    """The shape that a declaration's sizes give."""
    if scope.is_stream and sizes and not scope.draft.model.components:
        scope.fail(position, "a stream needs components; name them as in COMPONENTS N2, H2")
    shape = tuple(whole(evaluate(size, scope), size, "a size", scope) for size in sizes)
    for size, node in zip(shape, sizes, strict=True):
        if size < 1:
            scope.fail(node.position, f"an array needs a size of 1 or more, and this is {size:g}")
    if math.prod(shape) > limits.ARRAY_ELEMENTS:
        scope.past_limit(position, "elements in one array", limits.ARRAY_ELEMENTS)
    return shape


def _bound(entry: Bound) -> ScalarArray:
    binding = entry.binding
    array = evaluate(binding.value, entry.scope)
    if entry.unit:
        return as_givens(array, binding.name.text, binding.position, entry.unit)
    return array


# Operations


def _unary(node: syntax.UnaryNode, scope: Scope) -> ScalarArray:
    """Expand a sign, a derivative or a transpose."""
    if node.operator == "-":
        return elementwise([node.operand], scope, negated)
    if node.operator == "'":
        shape, states = variables(node.operand, scope)
        return ScalarArray(shape, [_derivative(state, node.position, scope) for state in states])
    array = evaluate(node.operand, scope)
    if node.operator == "+":
        return array
    if len(array.shape) != 2:
        scope.fail(node.position, f"~ transposes a matrix, but this is {described(array.shape)}")
    columns = zip(*array.rows, strict=True)
    return array.rearranged(array.shape[::-1], [item for column in columns for item in column])


def _derivative(state: Variable, position: Position, scope: Scope) -> Variable:
    """The variable `x'` for a state x, which is made at its first use."""
    draft = scope.draft
    if state not in draft.derivatives:
        if draft.is_closed:
            scope.fail(position, f"no equation uses the derivative of {state.name}")
        array, origin = f"{state.array}'", scope.origin(position)
        name = element_name(array, state.subscripts)
        made = Variable(name, origin, array, state.subscripts, owner=state.owner, state=state)
        draft.derivatives[state] = made
        draft.variables.append(made)
        draft.used.add(state)
        draft.first_derivative = draft.first_derivative or origin
    return draft.derivatives[state]


def _written_array(node: syntax.Bracketed, scope: Scope) -> ScalarArray:
    """`(1, 2)` is a vector. `(1, 2) (3, 4)` is a matrix, and so is `((1, 2), (3, 4))`."""
    nodes = [item for row in node.rows for item in row]
    arrays = [evaluate(item, scope) for item in nodes]
    length, inner = len(node.rows[0]), arrays[0].shape
    for row in node.rows:
        if len(row) != length:
            message = f"this row has {counted(len(row), 'element')}, but the first has {length}"
            scope.fail(row[0].position._replace(end=row[-1].position.end), message)
    shape = (*((len(node.rows),) if node.rows[1:] else ()), length, *inner)
    for item, array in zip(nodes, arrays, strict=True):
        if array.shape != inner or len(shape) > 2:
            wanted = described(inner if len(shape) <= 2 else ())
            scope.fail(item.position, f"{wanted} is needed here, not {described(array.shape)}")
    if math.prod(shape) > limits.ARRAY_ELEMENTS:
        scope.past_limit(node.position, "elements in one array", limits.ARRAY_ELEMENTS)
    depth, size = max(array.depth for array in arrays), max(array.size for array in arrays)
    return ScalarArray(shape, [item for array in arrays for item in array.items], depth, size)


def _applied(node: syntax.Applied, scope: Scope) -> ScalarArray:
    """Expand `name(...)`: a part of an array, a table, a FUNCTION or a built-in function."""
    name = node.name
    home, last = home_of(name, scope)
    array = evaluate(name, scope) if visible(last, home) else None
    if array and array.shape:
        return part_of(array, node, scope, evaluate)
    if owner := next((each for each in home.outwards() if last in each.tables), None):
        return _looked_up(table_of(last, owner), node, scope)
    draft = scope.draft
    if home is scope and last in draft.functions and draft.call_function:
        return draft.call_function(draft.functions[last], node, scope)
    if home is scope and last.upper() == "AT" and len(node.arguments) == 2:
        return _sampled(node, scope)
    if home is scope and functions.exists(last, scope):
        arrays = [evaluate(argument, scope) for argument in node.arguments]
        return functions.apply(node, arrays, partial(common_shape, node.arguments), scope)
    raise _not_applicable(node, home, last, bool(array), scope)


def _sampled(node: syntax.Applied, scope: Scope) -> ScalarArray:
    """Expand `AT(A, times)` into variables that the integration fills in."""
    draft, name = scope.draft, as_written(node.position)
    if (scope, name) not in draft.constants:
        if not draft.integral:
            scope.fail(node.position, "AT needs an integration, as in INTEGRAL t[0,10]")
        arrays = [evaluate(each, scope) for each in node.arguments]
        shape = common_shape(node.arguments, arrays, scope)
        made = scope.new_variables(
            f"AT#{len(draft.constants) + 1}", shape, node.position, shown=False
        )
        parts = zip(
            variables_in(*made.items), *(each.spread(shape) for each in arrays), strict=True
        )
        draft.samples += [Sample(*each) for each in parts]
        draft.use(*made.items, *arrays[0].items, *arrays[1].items)
        draft.constants[scope, name] = made
    return draft.constants[scope, name]


def _not_applicable(
    node: syntax.Applied, home: Scope, last: str, is_scalar: bool, scope: Scope
) -> Fault:
    """The error for `name(...)` where the name is no array, table or function."""
    name = node.name
    arrays_known = [text for text, each in home.names.items() if isinstance(each, Declared)]
    tables = [text for each in home.outwards() for text in each.tables] + [*scope.draft.functions]
    close = did_you_mean(
        last, [*(each for each in arrays_known if each != last), *tables, *functions.NAMES]
    )
    if last.upper() == "AT":
        return scope.fault(node.position, "AT takes 2 arguments, as in AT(A, times)")
    advice = f"; declare an array as in VAR {last}(3), or write * to multiply"
    if is_scalar:
        return scope.fault(node.position, f"{name.text} is a scalar, with no subscripts{advice}")
    return scope.fault(name.position, f"{name.text} is not an array or a function{close or advice}")


# Tables


def table_of(name: str, scope: Scope) -> Table:
    """The table of that name, which is expanded and checked at its first use."""
    written = scope.tables[name]
    if isinstance(written, Table):
        return written
    nodes = written.function.arguments
    if len(nodes) not in (1, 2):
        scope.fail(written.function.position, "a table has one axis or two")
    *axes, values = (_entries(node, scope) for node in (*nodes, written.values))
    for node, (shape, _) in zip(nodes, axes, strict=True):
        if len(shape) != 1 or shape[0] < 2:
            message = f"an axis is a vector of 2 or more, but this is {described(shape)}"
            scope.fail(node.position, f"{message}; declare it with VAR")
    wanted = tuple(shape[0] for shape, _ in axes)
    if values[0] != wanted:
        message = f"these axes need {described(wanted)}, but this is {described(values[0])}"
        scope.fail(written.values.position, message)
    points = tuple(axis for _, axis in axes)
    table = Table(scope.qualified(name), points, values[1], scope.origin(written.position))
    scope.tables[name] = table
    scope.draft.model.tables.append(table)
    return table


def _entries(node: Node, scope: Scope) -> tuple[Shape, tuple[Variable, ...]]:
    array = as_givens(evaluate(node, scope), as_written(node.position), node.position, scope)
    found = tuple(item for item in array.items if isinstance(item, Variable))
    if len(found) < len(array.items):
        scope.fail(node.position, "a table is made of arrays, and not of expressions")
    return array.shape, found


def _looked_up(table: Table, node: syntax.Applied, scope: Scope) -> ScalarArray:
    """Expand a reading of a table, element by element."""
    if len(node.arguments) != len(table.axes):
        wanted, found = counted(len(table.axes), "argument"), len(node.arguments)
        scope.fail(node.position, f"the table {node.name.text} takes {wanted}, not {found}")
    array = elementwise(node.arguments, scope, lambda *arguments: Lookup(table, arguments))
    array.size += len(table.values)
    return array
