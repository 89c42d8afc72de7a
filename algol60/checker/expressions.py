"""Arithmetic and Boolean expressions, and variables (sections 3.1 to 3.4)."""

from typing import cast

from algol60 import limits, symbols, syntax, tree
from algol60.checker import calls, names
from algol60.checker.context import Context, declared_here, faulty
from algol60.diagnostics import Alarm, counted
from algol60.environment import Operand
from algol60.source import Position
from algol60.types import ARITHMETIC, Type, compatible

RELATIONS = ("<", "≤", "=", "≥", ">", "≠")
LOGICAL_OPERATORS = ("∧", "∨", "⊃", "≡")


def value(context: Context, node: syntax.Expression) -> tree.Expression:
    match node:
        case syntax.Name():
            return _name(context, node)
        case syntax.Number():
            return _number(context, node)
        case syntax.Binary():
            left, right = value(context, node.left), value(context, node.right)
            return operation(context, node.operator, node.operator_position, left, right)
        case syntax.Subscripted():
            return element(context, node)
        case syntax.Call():
            return calls.function(context, node.name, node.arguments, node.position)
        case syntax.Parenthesised():
            return value(context, node.inner)
        case syntax.Unary():
            return _unary(context, node)
        case syntax.Conditional():
            with context.nested(node.position):
                test = condition(context, node.condition)
                if_true = value(context, node.if_true)
            return choice(context, node, test, if_true, value(context, node.if_false))
        case syntax.LogicalValue():
            return tree.Constant(node.position, Type.BOOLEAN, node.value)
    return context.error(node.position, "a string can only be a parameter of a procedure")


def typed(context: Context, node: syntax.Expression, wanted: Type, role: str) -> tree.Expression:
    """The expression as the wanted type. `role` says what it is for, as in "a subscript"."""
    expression = value(context, node)
    if compatible(expression.type, wanted):
        return converted(expression, wanted)
    kind = Type.NUMBER if wanted in ARITHMETIC else wanted
    return context.error(node.position, f"{role} must be {kind.value}, not {expression.type.value}")


def condition(context: Context, node: syntax.Expression) -> tree.Expression:
    return typed(context, node, Type.BOOLEAN, "a condition")


def number(context: Context, node: syntax.Expression, role: str) -> tree.Expression:
    return typed(context, node, Type.NUMBER, role)


def converted(expression: tree.Expression, wanted: Type) -> tree.Expression:
    """The transfer to a type that is known to be compatible."""
    if expression.type is wanted or Type.ERROR in (expression.type, wanted):
        return expression
    if wanted is Type.ANY or (wanted is Type.NUMBER and expression.type in ARITHMETIC):
        return expression
    return tree.Convert(expression.position, wanted, expression)


def _number(context: Context, node: syntax.Number) -> tree.Expression:
    arithmetic = context.environment.arithmetic
    if not node.text.isdigit():
        try:
            return tree.Constant(node.position, Type.REAL, arithmetic.from_decimal(node.text))
        except Alarm as alarm:
            return context.error(node.position, alarm.message)
    if int(node.text) > arithmetic.max_integer:
        return context.error(
            node.position,
            f"this integer is above the largest, {arithmetic.max_integer}; "
            "add '.0' to make it a real",
        )
    return tree.Constant(node.position, Type.INTEGER, int(node.text))


def _name(context: Context, name: syntax.Name) -> tree.Expression:
    symbol = names.resolve(context, name)
    if isinstance(symbol, symbols.Procedure | symbols.ProcedureFormal | symbols.Standard):
        return calls.function(context, name, (), name.position)
    if isinstance(symbol, symbols.Array):
        return names.misused(context, name, symbol, "and needs subscripts here")
    if symbol.type not in (Type.LABEL, Type.STRING) and (found := simple(name, symbol)):
        return found
    return names.misused(context, name, symbol, "not a number or a Boolean")


def simple(name: syntax.Name, symbol: symbols.Symbol) -> tree.Load | tree.Evaluate | None:
    """A use of a simple variable or of a parameter like one."""
    if isinstance(symbol, symbols.Variable):
        return tree.Load(name.position, symbol.type, symbol)
    if isinstance(symbol, symbols.NameFormal | symbols.Unspecified):
        return tree.Evaluate(name.position, symbol.type, symbol)
    return None


def element(context: Context, node: syntax.Subscripted) -> tree.Expression:
    array = names.resolve(context, node.name, may_be_procedure=False)
    subscripts = tuple(
        [typed(context, each, Type.INTEGER, "a subscript") for each in node.subscripts]
    )
    if not isinstance(array, symbols.Array | symbols.Unspecified):
        return names.misused(context, node.name, array, "not an array")
    bounds = array.lower_bounds if isinstance(array, symbols.Array) else None
    if bounds is not None and len(bounds) != len(subscripts):
        return context.error(
            node.position,
            f"'{array.name}' takes {counted(len(bounds), 'subscript')}, not {len(subscripts)}",
            *declared_here(array),
        )
    if bounds is None and len(subscripts) > limits.ARRAY_DIMENSIONS:
        return too_many_subscripts(context, node.position)
    return tree.Element(node.position, array.type, array, subscripts)


def too_many_subscripts(context: Context, position: Position) -> tree.Expression:
    return context.error(
        position, f"an array can have at most {limits.ARRAY_DIMENSIONS} subscripts"
    )


def _unary(context: Context, node: syntax.Unary) -> tree.Expression:
    role = f"the operand of '{node.operator}'"
    if node.operator == "¬":
        operand = typed(context, node.operand, Type.BOOLEAN, role)
    else:
        operand = number(context, node.operand, role)
    if node.operator == "+":
        return operand
    if isinstance(operand, tree.Constant) and operand.type is Type.INTEGER:
        return tree.Constant(node.position, Type.INTEGER, -operand.value)
    return tree.Negate(node.position, operand.type, operand)


def common_type(left: Type, right: Type) -> Type:
    """The type in which two numbers are added or compared."""
    if Type.REAL in (left, right):
        return Type.REAL
    return left if left is right else Type.NUMBER


def operation(
    context: Context,
    operator: str,
    position: Position,
    left: tree.Expression,
    right: tree.Expression,
) -> tree.Expression:
    if call := _hosts_operation(context, operator, position, left, right):
        return call
    wanted = Type.BOOLEAN if operator in LOGICAL_OPERATORS else Type.NUMBER
    for operand in (left, right):
        if not compatible(operand.type, wanted):
            return context.error(position, _wrong_operand(operator, left.type, right.type))
    if Type.ERROR in (left.type, right.type):
        return faulty(position)
    left, right = converted(left, wanted), converted(right, wanted)
    if operator in LOGICAL_OPERATORS:
        return tree.Operation(position, Type.BOOLEAN, operator, left, right)
    if operator == "↑":
        return tree.Operation(position, _power_type(left, right), operator, left, right)
    common = Type.REAL if operator == "/" else common_type(left.type, right.type)
    if operator == "÷" and common is Type.REAL:
        return context.error(
            position, "'÷' divides integers, and an operand here is real; use '/' or entier"
        )
    result = Type.BOOLEAN if operator in RELATIONS else Type.INTEGER if operator == "÷" else common
    return tree.Operation(
        position, result, operator, converted(left, common), converted(right, common)
    )


def _hosts_operation(
    context: Context,
    operator: str,
    position: Position,
    left: tree.Expression,
    right: tree.Expression,
) -> tree.StandardCall | None:
    """The call that stands for an operation, if the host gives it a meaning of its own."""
    procedure = context.environment.operator(operator, _operand(left), _operand(right))
    if procedure is None:
        return None
    first, second = cast(tuple[Type, Type], procedure.parameters)
    if not (compatible(left.type, first) and compatible(right.type, second)):
        return None
    operands = converted(left, first), converted(right, second)
    return tree.StandardCall(position, procedure.result, procedure, operands)


def _operand(node: tree.Expression) -> Operand:
    return Operand(node.type, node.value if isinstance(node, tree.Constant) else None)


def _wrong_operand(operator: str, left: Type, right: Type) -> str:
    if operator in LOGICAL_OPERATORS:
        wrong = right if compatible(left, Type.BOOLEAN) else left
        numbers = operator == "≡" and left in ARITHMETIC and right in ARITHMETIC
        hint = "; numbers are compared with '='" if numbers else ""
        return f"'{operator}' needs a Boolean on each side, not {wrong.value}{hint}"
    hint = "; Booleans are compared with '≡'" if operator in "=≠" and left is right else ""
    return f"'{operator}' needs a number on each side, not a Boolean{hint}"


def _power_type(base: tree.Expression, exponent: tree.Expression) -> Type:
    """Section 3.3.4.3: a power of an integer is an integer unless the exponent is negative."""
    common = common_type(base.type, exponent.type)
    if common is not Type.INTEGER:
        return common
    if isinstance(exponent, tree.Constant):
        return Type.INTEGER if exponent.value >= 0 else Type.REAL
    return Type.NUMBER


def choice(
    context: Context,
    node: syntax.Conditional,
    test: tree.Expression,
    if_true: tree.Expression,
    if_false: tree.Expression,
) -> tree.Expression:
    types = (if_true.type, if_false.type)
    if Type.ERROR in types:
        return faulty(node.position)
    if not compatible(*types):
        return context.error(
            node.if_false.position,
            f"this is {types[1].value}, but the expression after 'then' is {types[0].value}",
        )
    if Type.REAL in types:  # whatever an unspecified parameter in the other branch turns out to be
        result = Type.REAL
    elif Type.ANY in types:
        result = Type.ANY
    else:
        result = common_type(*types) if types[0] in ARITHMETIC else types[0]
    return tree.Choice(
        node.position, result, test, converted(if_true, result), converted(if_false, result)
    )
