"""Statements (section 4)."""

from algol60 import symbols, syntax, tree
from algol60.checker import calls, declarations, expressions, labels, names
from algol60.checker.context import Context
from algol60.types import Type, compatible


def statement(context: Context, node: syntax.Statement) -> tree.Statement:
    match node:
        case syntax.Assignment():
            return _assignment(context, node)
        case syntax.ProcedureStatement():
            call = calls.call(context, node.name, node.arguments, node.position)
            return tree.Perform(node.position, call)
        case syntax.Block() if node.declarations:
            return declarations.block(context, node)
        case syntax.Block():
            return sequence(context, node)
        case syntax.If():
            with context.nested(node.position):
                test = expressions.condition(context, node.condition)
                if_true = statement(context, node.if_true)
            if_false = statement(context, node.if_false) if node.if_false else None
            return tree.If(node.position, test, if_true, if_false)
        case syntax.For():
            with context.nested(node.position):
                return _for(context, node)
        case syntax.Goto():
            return tree.Goto(node.position, labels.destination(context, node.destination))
        case syntax.Labelled():
            label = context.scope.find(node.label.text)
            inner = statement(context, node.statement)
            if not isinstance(label, symbols.Label):
                return inner
            return tree.Sequence(node.position, (tree.Mark(node.label.position, label), inner))
        case syntax.Code():
            context.error(node.position, "'code' can stand only as the whole body of a procedure")
        case syntax.Dummy() if node.position.end > node.position.start:
            context.has_gaps = True
    return tree.Sequence(node.position, ())


def sequence(context: Context, node: syntax.Block) -> tree.Sequence:
    return tree.Sequence(
        node.position, tuple([statement(context, each) for each in node.statements])
    )


def _left_part(context: Context, node: syntax.Name | syntax.Subscripted) -> tree.Place | None:
    if isinstance(node, syntax.Subscripted):
        element = expressions.element(context, node)
        return element if isinstance(element, tree.Element) else None
    symbol = names.resolve(context, node, may_be_procedure=False)
    complaint = "and cannot be assigned to"
    if isinstance(symbol, symbols.Array):
        complaint = "and needs subscripts here"
    elif isinstance(symbol, symbols.Procedure):
        if symbol.result and symbol in context.procedures:
            context.given_a_value.add(symbol)
            return tree.Load(node.position, symbol.type, symbol.result)
        complaint = (
            "and can be given its value only inside its own body"
            if symbol.result
            else "and has no type, so it cannot be given a value"
        )
    elif symbol.type not in (Type.LABEL, Type.STRING) and (
        place := expressions.simple(node, symbol)
    ):
        return place
    names.misused(context, node, symbol, complaint)
    return None


def _assignment(context: Context, node: syntax.Assignment) -> tree.Statement:
    places = [place for each in node.targets if (place := _left_part(context, each))]
    known = [place for place in places if place.type not in (Type.ANY, Type.ERROR)]
    if not known:
        return tree.Assign(node.position, tuple(places), expressions.value(context, node.value))
    first = known[0]
    for place in known:
        if place.type is not first.type:
            context.error(
                place.position,
                f"the left parts of an assignment must have one type, but this is "
                f"{place.type.value} and '{first.position.quotation}' is {first.type.value}",
            )
            break
    role = f"the value for '{first.position.quotation}'"
    value = expressions.typed(context, node.value, first.type, role)
    return tree.Assign(node.position, tuple(places), value)


def _for(context: Context, node: syntax.For) -> tree.Statement:
    variable = _left_part(context, node.variable)
    if variable and not compatible(variable.type, Type.NUMBER):
        context.error(variable.position, "the variable of a for statement cannot be a Boolean")
        variable = None
    elif isinstance(variable, tree.Load) and any(
        variable.variable is procedure.result for procedure in context.procedures
    ):
        context.error(variable.position, "the variable of a for statement cannot be a procedure")
    elements = tuple([_for_element(context, each, variable) for each in node.elements])
    scope = context.scope
    if node in context.loop_labels:
        scope = context.loop_labels[node]
        scope.parent = context.scope
    with context.within(scope):
        body = labels.region(context, statement(context, node.body))
    return tree.For(node.position, variable, elements, body) if variable else body


def _for_element(
    context: Context, node: syntax.ForElement, variable: tree.Place | None
) -> tree.ForElement:
    wanted = variable.type if variable else Type.ERROR
    value = expressions.number(context, node.value, "an element of a for list")
    value = expressions.converted(value, wanted)
    if node.condition:
        return tree.ForElement(node.position, value, expressions.condition(context, node.condition))
    if not (node.step and node.limit):
        return tree.ForElement(node.position, value)
    step = expressions.number(context, node.step, "a step")
    limit = expressions.number(context, node.limit, "the limit of a for list")
    if variable is None:
        return tree.ForElement(node.position, value)
    current = expressions.converted(variable, Type.NUMBER)
    common = expressions.common_type(current.type, limit.type)
    following = expressions.operation(context, "+", node.step.position, variable, step)
    return tree.ForElement(
        node.position,
        value,
        step=step,
        limit=expressions.converted(limit, common),
        current=expressions.converted(current, common),
        following=expressions.converted(following, wanted),
    )
