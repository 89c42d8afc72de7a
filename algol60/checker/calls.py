"""Calls, and the fit of actual parameters to formal ones (sections 3.2 and 4.7).

Where the formals are known, each actual is checked now and prepared as its formal needs it.
Where they are not, it is Described, and the run checks each use.
"""

from algol60 import symbols, syntax, tree
from algol60.checker import expressions, labels, names
from algol60.checker.context import Context, declared_here, faulty
from algol60.diagnostics import counted
from algol60.environment import Parameter
from algol60.source import Position
from algol60.types import Type, compatible

_Arguments = tuple[syntax.Expression, ...]
_PROCEDURES = (symbols.Procedure, symbols.Standard, symbols.ProcedureFormal)
_MOST_KINDS_LISTED = 3


def function(
    context: Context, name: syntax.Name, arguments: _Arguments, position: Position
) -> tree.Expression:
    result = call(context, name, arguments, position)
    if result.type is Type.NONE:
        return context.error(
            name.position, f"the procedure '{name.text}' has no type, so it gives no value to use"
        )
    return result


def call(
    context: Context, name: syntax.Name, arguments: _Arguments, position: Position
) -> tree.Expression:
    symbol = names.resolve(context, name)
    if isinstance(symbol, symbols.Procedure | symbols.Standard):
        surplus = len(arguments) - _parameter_count(symbol)
        if surplus == 0 or (surplus > 0 and _takes_more(symbol)):
            known = _known_call(context, symbol, arguments, position)
            if isinstance(known, tree.StandardCall):
                _validate(context, known)
            return known
        _wrong_count(context, symbol, len(arguments), position)
    described = tuple([_described(context, each) for each in arguments])
    if isinstance(symbol, symbols.ProcedureFormal | symbols.Unspecified):
        return tree.FormalCall(position, symbol.type, symbol, described)
    if isinstance(symbol, _PROCEDURES):
        return faulty(position)
    hint = "; subscripts go in [ ]" if isinstance(symbol, symbols.Array) and arguments else ""
    return names.misused(context, name, symbol, f"not a procedure{hint}")


def _parameter_count(symbol: symbols.Procedure | symbols.Standard) -> int:
    if isinstance(symbol, symbols.Procedure):
        return len(symbol.formals)
    return len(symbol.procedure.parameters)


def _takes_more(symbol: symbols.Procedure | symbols.Standard) -> bool:
    return isinstance(symbol, symbols.Standard) and symbol.procedure.more is not None


def _wrong_count(
    context: Context, symbol: symbols.Procedure | symbols.Standard, given: int, position: Position
) -> None:
    count = _parameter_count(symbol)
    takes = "at least " * _takes_more(symbol) + counted(count, "parameter")
    message = f"'{symbol.name}' takes {takes}, not {given or 'none'}"
    # A standard procedure has no declaration to point at.
    if isinstance(symbol, symbols.Standard) and 2 <= count <= _MOST_KINDS_LISTED:
        *others, last = [each.value for each in symbol.procedure.parameters]
        message += f"; it needs {', '.join(others)} and {last}"
    context.error(position, message, *declared_here(symbol))


def _known_call(
    context: Context,
    symbol: symbols.Procedure | symbols.Standard,
    arguments: _Arguments,
    position: Position,
) -> tree.Expression:
    if isinstance(symbol, symbols.Procedure):
        made = [
            _argument(context, node, formal, f"the parameter '{formal.name}' of '{symbol.name}'")
            for node, formal in zip(arguments, symbol.formals, strict=True)
        ]
        return tree.Call(position, symbol.type, symbol, tuple(made))
    procedure = symbol.procedure
    kinds = procedure.kinds(len(arguments))
    made = [
        _standard_argument(context, node, kind, f"parameter {number} of '{symbol.name}'")
        for number, (node, kind) in enumerate(zip(arguments, kinds, strict=True), 1)
    ]
    return tree.StandardCall(position, symbol.type, procedure, tuple(made))


def _validate(context: Context, call: tree.StandardCall) -> None:
    values = [each.value if isinstance(each, tree.Described) else each for each in call.arguments]
    constants = [each.value if isinstance(each, tree.Constant) else None for each in values]
    if call.procedure.validate and (fault := call.procedure.validate(constants)):
        context.error(call.position, fault)


def _argument(
    context: Context, node: syntax.Expression, formal: symbols.Symbol, role: str
) -> tree.Expression:
    if isinstance(formal, symbols.Variable):
        return _value(context, node, formal.type, role)
    if isinstance(formal, symbols.NameFormal):
        value = _value(context, node, formal.type, role)
        is_variable = _place(node, value) is not None
        return tree.ByName(node.position, formal.type, value, is_variable, formal)
    if isinstance(formal, symbols.Unspecified):
        return _described(context, node)
    copied = isinstance(formal, symbols.Array) and formal.by_value
    return _whole(context, node, type(formal), formal.type, role, copied)


def _standard_argument(
    context: Context, node: syntax.Expression, kind: Type | Parameter, role: str
) -> tree.Expression:
    if isinstance(kind, Type):
        return _value(context, node, kind, role)
    if kind is Parameter.ARRAY:
        return _whole(context, node, symbols.Array, Type.NUMBER, role, copied=False)
    if kind is Parameter.ANY_ARRAY:
        return _whole(context, node, symbols.Array, Type.ANY, role, copied=False)
    if kind is Parameter.ITEM:
        return _item(context, node, role)
    value = _function_value(context, node) or _value_or_call(context, node)
    if kind is Parameter.TARGET and (value.type is Type.NONE or _may_have_no_type(value)):
        return tree.Described(node.position, Type.NONE, value, False)
    place = _place(node, value)
    if value.type is not Type.ERROR and not (place and compatible(place.type, Type.NUMBER)):
        return context.error(node.position, f"{role} is assigned to, so it must be {kind.value}")
    return tree.Described(node.position, value.type, value, place is not None)


def _may_have_no_type(value: tree.Expression) -> bool:
    return isinstance(value, tree.FormalCall) and value.type is Type.ANY


def _function_value(context: Context, node: syntax.Expression) -> tree.Load | None:
    """The name of an enclosing function, as on the left of an assignment."""
    symbol = context.scope.find(node.text) if isinstance(node, syntax.Name) else None
    if isinstance(symbol, symbols.Procedure) and symbol.result and symbol in context.procedures:
        context.given_a_value.add(symbol)
        return tree.Load(node.position, symbol.type, symbol.result)
    return None


def _value_or_call(context: Context, node: syntax.Expression) -> tree.Expression:
    """As _any_value, but a procedure is called even if it has no type."""
    if isinstance(node, syntax.Call):
        return call(context, node.name, node.arguments, node.position)
    if isinstance(node, syntax.Name) and isinstance(names.resolve(context, node), _PROCEDURES):
        return call(context, node, (), node.position)
    if isinstance(node, syntax.Number):
        return expressions.value(context, node)
    return _any_value(context, node)


def _item(context: Context, node: syntax.Expression, role: str) -> tree.Expression:
    if isinstance(node, syntax.Name):
        symbol = names.resolve(context, node)
        if isinstance(symbol, symbols.Array):
            return _described(context, node)
        if isinstance(symbol, symbols.Unspecified):
            # As a variable it is handed on whole, whatever it turns out to be.
            formal = tree.Evaluate(node.position, Type.ANY, symbol)
            return tree.Described(node.position, Type.ANY, formal, True)
    value = _value_or_call(context, node)
    if value.type is Type.LABEL:
        return context.error(node.position, f"{role} must be {Parameter.ITEM.value}, not a label")
    return tree.Described(node.position, value.type, value, False)


def _value(context: Context, node: syntax.Expression, wanted: Type, role: str) -> tree.Expression:
    if wanted is Type.LABEL:
        return labels.destination(context, node)
    if wanted is not Type.STRING and not isinstance(node, syntax.String):
        return expressions.typed(context, node, wanted, role)
    value = _any_value(context, node)
    if not compatible(value.type, wanted):
        return context.error(
            node.position, f"{role} must be {wanted.value}, not {value.type.value}"
        )
    return expressions.converted(value, wanted)


def _place(node: syntax.Expression, value: tree.Expression) -> tree.Place | None:
    """The variable that an actual parameter is, if it is one. `(x)` is not."""
    if isinstance(value, tree.Convert):
        value = value.operand
    if (
        isinstance(node, syntax.Name | syntax.Subscripted)
        and isinstance(value, tree.Load | tree.Evaluate | tree.Element)
        and value.type not in (Type.LABEL, Type.STRING)
    ):
        return value
    return None


def _whole(
    context: Context,
    node: syntax.Expression,
    kind: type[symbols.Symbol],
    wanted: Type,
    role: str,
    copied: bool,
) -> tree.Expression:
    """An array, a switch or a procedure, which can be given only by its identifier."""
    if not isinstance(node, syntax.Name):
        return context.error(node.position, f"{role} must be the name of {kind.description}")
    symbol = names.resolve(context, node)
    if not isinstance(symbol, symbols.Unspecified):
        if not isinstance(symbol, _PROCEDURES if kind is symbols.ProcedureFormal else kind):
            return names.misused(context, node, symbol, f"but {role} is {kind.description}")
        if wanted is not Type.ANY and not compatible(symbol.type, wanted):
            noun = "array" if kind is symbols.Array else "procedure"
            needed = "an arithmetic" if wanted is Type.NUMBER else wanted.value
            given = "a typeless" if symbol.type is Type.NONE else symbol.type.value
            return context.error(
                node.position,
                f"'{node.text}' is {given} {noun}, but {role} is {needed} {noun}",
                *declared_here(symbol),
            )
    if isinstance(symbol, symbols.Procedure | symbols.Standard):
        return _procedure(context, node, symbol)
    return tree.Whole(node.position, wanted, symbol, kind, copied)


def _described(context: Context, node: syntax.Expression) -> tree.Expression:
    if isinstance(node, syntax.Name):
        symbol = names.resolve(context, node)
        if isinstance(symbol, symbols.Unspecified | symbols.ProcedureFormal):
            return tree.Whole(node.position, symbol.type, symbol, type(symbol))
        if isinstance(symbol, symbols.Procedure | symbols.Standard):
            return _procedure(context, node, symbol)
        if isinstance(symbol, symbols.Array | symbols.Switch):
            whole = tree.Whole(node.position, symbol.type, symbol, type(symbol))
            return tree.Described(node.position, symbol.type, whole, False)
    value = _any_value(context, node)
    return tree.Described(node.position, value.type, value, _place(node, value) is not None)


def _any_value(context: Context, node: syntax.Expression) -> tree.Expression:
    """An actual parameter that may be an expression of any of the three kinds, or a string."""
    match node:
        case syntax.String():
            return tree.Constant(node.position, Type.STRING, node.value)
        case syntax.Parenthesised():
            return _any_value(context, node.inner)
        case syntax.Conditional():
            with context.nested(node.position):
                test = expressions.condition(context, node.condition)
                if_true = _any_value(context, node.if_true)
            if_false = _any_value(context, node.if_false)
            return expressions.choice(context, node, test, if_true, if_false)
        case syntax.Number() if node.text.isdigit():
            label = context.scope.find(labels.as_name(node).text)
            if isinstance(label, symbols.Label) and labels.is_reachable(
                context, label, node.position
            ):
                either = labels.label_value(context, label, node.position)
                if int(node.text) > context.environment.arithmetic.max_integer:
                    return either
                return tree.IntegerOrLabel(node.position, Type.ANY, int(node.text), either)
        case syntax.Name() | syntax.Subscripted():
            name = node if isinstance(node, syntax.Name) else node.name
            symbol = context.scope.find(name.text)
            if symbol and symbol.type is Type.LABEL:
                return labels.destination(context, node)
            if isinstance(symbol, symbols.Variable) and node is name:
                return tree.Load(node.position, symbol.type, symbol)
    return expressions.value(context, node)


def _procedure(
    context: Context, name: syntax.Name, symbol: symbols.Procedure | symbols.Standard
) -> tree.Described:
    """A procedure as a parameter: in effect `procedure entry(a, b); symbol(a, b)`."""
    scope = symbols.Scope(None)
    formals = tuple(
        symbols.Unspecified(f"parameter {number + 1}", name.position, context.owner, Type.ANY)
        for number in range(_parameter_count(symbol))
    )
    scope.symbols = {formal.name: formal for formal in formals}
    with context.within(scope):
        arguments = tuple(syntax.Name(name.position, formal.name) for formal in formals)
        inner = _known_call(context, symbol, arguments, name.position)
    entry = tree.Entry(name.position, symbol.type, symbol.name, formals, inner, _takes_more(symbol))
    return tree.Described(name.position, symbol.type, entry, False)
