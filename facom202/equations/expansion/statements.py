"""The second pass: equations, givens, components, streams and calls of property procedures."""

from algol60.diagnostics import counted
from facom202.equations.core import limits
from facom202.equations.core.algebra import ZERO
from facom202.equations.core.expressions import (
    Binary,
    Choice,
    Expression,
    PropertyCall,
    PropertyResult,
    Variable,
    variables_in,
)
from facom202.equations.core.model import Component, Equation, Given, Stream
from facom202.equations.core.origins import Origin
from facom202.equations.expansion.arrays import (
    ScalarArray,
    combined,
    constant,
    described,
    subscripts_of,
)
from facom202.equations.expansion.names import group_named, visible
from facom202.equations.expansion.scalarise import (
    common_shape,
    evaluate,
    shape_of,
    table_of,
    variables,
)
from facom202.equations.expansion.scopes import Bound, Declared, Draft, Placed, Scope
from facom202.equations.language import syntax
from facom202.equations.language.syntax import PROCEDURES, Node


def add_equations(placed: Placed, draft: Draft) -> None:
    """Expand every statement that makes equations, givens, streams or tables."""
    for statement, scope in placed:
        if isinstance(statement, syntax.Components):
            for name, constants in statement.components:
                with draft.reporting():
                    _component(name, constants, scope)
    for statement, scope in placed:
        if isinstance(statement, syntax.ListStatement) and statement.keyword in ("VAR", "STREAM"):
            for item in statement.items:
                with draft.reporting():
                    (_declaration if statement.keyword == "VAR" else _stream)(item, scope)
            continue
        with draft.reporting():
            if isinstance(statement, syntax.EquationStatement):
                _equation(statement, scope)
            elif isinstance(statement, syntax.Procedure):
                _procedure(statement, scope)
            elif isinstance(statement, syntax.TableStatement):
                table_of(statement.function.name.text, scope)
    if draft.model.property_calls:
        for stream in draft.model.streams:
            stream.temperature.unit, stream.pressure.unit = "°C", "MPa"


def _component(name: syntax.Name, bindings: list[syntax.Binding], scope: Scope) -> None:
    """Enter a component, with any constants that the model gives for it."""
    constants: dict[str, tuple[float, ...]] = {}
    scope.draft.model.components.append(Component(name.text, name.position, constants))
    for binding in bindings:
        if binding.name.text in constants:
            scope.fail(binding.name.position, f"{binding.name.text} is given twice")
        constants[binding.name.text] = tuple(numbers(binding.value, scope))


def numbers(node: Node, scope: Scope) -> list[float]:
    """The values of an expression that must be constant."""
    values = [constant(item) for item in evaluate(node, scope).items]
    if None in values:
        scope.fail(node.position, "a number is needed here")
    return [value for value in values if value is not None]


def _declaration(item: syntax.Item, scope: Scope) -> None:
    """Make the variables of an item of VAR, and the equation for any value that it has."""
    name, sizes = declared_name(item), getattr(item.target, "arguments", [])
    array = evaluate(name, scope)
    if isinstance(scope.names[name.text], Bound) or name.text in scope.arguments:
        shape = shape_of(sizes, item.position, scope)
        if sizes and shape != array.shape:
            message = f"{name.text} is declared as {described(shape)}"
            scope.fail(item.position, f"{message}, but the call gives {described(array.shape)}")
    if item.value:
        _equation(syntax.EquationStatement(item.position, name, [(item.value, None)]), scope)


def declared_name(item: syntax.Item) -> syntax.Name:
    """The name in an item of VAR, without its sizes."""
    name = item.target.name if isinstance(item.target, syntax.Applied) else item.target
    assert isinstance(name, syntax.Name)
    return name


def _stream(item: syntax.Item, scope: Scope) -> None:
    """Make the variables of a stream."""
    group = group_named(item.target, scope)
    assert group
    flow, fractions, temperature, pressure = (
        variables(syntax.Name(item.position, part), group)[1] for part in ("F", "x", "T", "P")
    )
    for fraction, component in zip(fractions, scope.draft.model.components, strict=False):
        fraction.description = component.name
    origin = scope.origin(item.position)
    stream = Stream(group.name, flow[0], tuple(fractions), temperature[0], pressure[0], origin)
    scope.draft.model.streams.append(stream)


def _equation(statement: syntax.EquationStatement, scope: Scope) -> None:
    """Expand an equation into one for each element."""
    left = evaluate(statement.left, scope)
    right = _right_side(statement.rights, scope)
    nodes = statement.left, statement.rights[0][0]
    shape = common_shape(nodes, (left, right), scope)
    if shape:
        _check_declared(nodes[0], left, right, scope)
        _check_declared(nodes[1], right, left, scope)
    origin = scope.origin(statement.position, statement.label.text if statement.label else None)
    _count_terms((left.size + right.size) * max(len(left.items), len(right.items)), origin, scope)
    for sides in zip(left.spread(shape), right.spread(shape), subscripts_of(shape), strict=True):
        _add(Equation(sides[0], sides[1], origin, sides[2]), scope)


def _right_side(rights: list[tuple[Node, Node | None]], scope: Scope) -> ScalarArray:
    """Expand the right side of an equation, which may be several lines with WHEN."""
    defaults = [value for value, condition in rights if condition is None]
    if len(defaults) > 1:
        scope.fail(defaults[1].position, "only one of an equation's lines can be without WHEN")
    if len(rights) == len(defaults):
        return evaluate(defaults[0], scope)
    nodes = [node for value, condition in rights if condition for node in (condition, value)]
    paired = len(nodes)

    def choose(*parts: Expression) -> Expression:
        cases = tuple(zip(parts[0:paired:2], parts[1:paired:2], strict=True))
        return Choice(cases, parts[-1] if defaults else None)

    arrays = _branches(nodes, defaults, scope)
    in_order = sorted(zip(nodes + defaults, arrays, strict=True), key=lambda x: x[0].position.start)
    shape = common_shape([node for node, _ in in_order], [array for _, array in in_order], scope)
    return combined(shape, arrays, choose)


def _branches(pairs: list[Node], defaults: list[Node], scope: Scope) -> list[ScalarArray]:
    """Expand the conditions and values of lines with WHEN, each value under its guards."""
    guards, arrays = scope.draft.guards, []
    outer = len(guards)
    try:
        for condition, value in zip(pairs[::2], pairs[1::2], strict=True):
            arrays.append(evaluate(condition, scope))
            guards.append(arrays[-1])
            arrays.append(evaluate(value, scope))
            guards[-1] = combined(guards[-1].shape, guards[-1:], lambda x: Binary("==", x, ZERO))
        return arrays + [evaluate(each, scope) for each in defaults]
    finally:
        del guards[outer:]


def _check_declared(node: Node, side: ScalarArray, other: ScalarArray, scope: Scope) -> None:
    """Point out a bare scalar that is equated to an array, which is likely a forgotten VAR."""
    if side.shape or len(other.items) == 1 or not isinstance(node, syntax.Name):
        return
    entry = visible(node.text, scope)
    if isinstance(entry, ScalarArray | Declared) and isinstance(side.items[0], Variable):
        sizes = ",".join(map(str, other.shape))
        message = (
            f"{node.text} is a scalar, but the other side is {described(other.shape)}; "
            f"if it is an array too, declare it as VAR {node.text}({sizes})"
        )
        if not variables_in(*other.items):
            scope.fail(node.position, f"the shapes do not fit: {message}")
        if other.size > 1:  # `x = x0` fills an array in the usual way
            scope.warn(node.position, message)


def _count_terms(terms: int, origin: Origin, scope: Scope) -> None:
    scope.draft.terms += terms
    if scope.draft.terms > limits.TERMS:
        scope.past_limit(origin.position, "terms", limits.TERMS)
    if origin.label:
        scope.labels.setdefault(origin.label, [])


def _add(equation: Equation, scope: Scope) -> None:
    """Enter a scalar equation. The first `name = constant` for a name makes a given instead."""
    draft, origin = scope.draft, equation.origin
    for name, other in (equation.left, equation.right), (equation.right, equation.left):
        is_free = type(name) is Variable and not name.state and not name.array.startswith("AT#")
        if is_free and type(name) is Variable and name not in draft.model.givens:
            value = constant(other)
            if value is not None:
                draft.model.givens[name] = Given(value, origin)
                return
    used = variables_in(equation.left, equation.right)
    if not used and not isinstance(equation.right, PropertyResult):
        message = "there is no variable in this equation, only constants"
        if constant(equation.left) != constant(equation.right):
            scope.fail(origin.position, f"{message}, and it does not hold")
        scope.warn(origin.position, message)
        return
    if len(draft.model.equations) >= limits.EQUATIONS:
        scope.past_limit(origin.position, "equations", limits.EQUATIONS)
    draft.used.update(used)
    draft.model.equations.append(equation)
    if origin.label:
        scope.labels[origin.label].append(equation)


def _procedure(statement: syntax.Procedure, scope: Scope) -> None:
    """Expand a call of a property procedure into an equation for each result."""
    name, nodes = statement.name, statement.arguments
    inputs, results = PROCEDURES[name]
    listed = (", ".join(parts).replace("()", "").replace("_", " ") for parts in (inputs, results))
    form = f"{name}({' → '.join(listed)})"
    if len(nodes) != len(inputs + results) or statement.arrow not in (None, len(inputs)):
        wanted = f"{counted(len(inputs), 'argument')} and {counted(len(results), 'result')}"
        scope.fail(statement.position, f"{name} takes {wanted}, as in {form}")
    components = len(scope.draft.model.components)
    if not components:
        message = f"{name} needs components; name them as in COMPONENTS methane, ethane"
        scope.fail(statement.position, message)
    arrays = [evaluate(node, scope) for node in nodes]
    for part, node, array in zip(inputs + results, nodes, arrays, strict=True):
        shape = (components,) if part.endswith("()") else ()
        if array.shape != shape:
            message = f"{described(shape)} is needed here, not {described(array.shape)}"
            advice = "declare it with VAR and the size _NC" if shape else f"the form is {form}"
            scope.fail(node.position, f"{message}; {advice}")
    passed = [array for part, array in zip(inputs, arrays, strict=False) if part != "1"]
    arguments = tuple(item for array in passed for item in array.items)
    targets = [item for array in arrays[len(inputs) :] for item in array.items]
    origin = scope.origin(statement.position, statement.label.text if statement.label else None)
    _count_terms(sum(a.size * len(a.items) for a in arrays) * len(targets), origin, scope)
    call = PropertyCall(name, arguments, len(targets), origin)
    scope.draft.model.property_calls.append(call)
    for index, target in enumerate(targets):
        _add(Equation(target, PropertyResult(call, index), origin, (index + 1,)), scope)
