"""Labels: their declaration, designational expressions (section 3.5), and regions."""

from algol60 import symbols, syntax, tree
from algol60.checker import expressions, names
from algol60.checker.context import Context, declared_here
from algol60.diagnostics import Diagnostic
from algol60.source import Position
from algol60.types import Type


def written_in(
    statements: tuple[syntax.Statement, ...],
) -> list[tuple[syntax.Name, syntax.For | None]]:
    """The labels of a block's statements, each with the innermost for statement around it."""
    found = []
    waiting: list[tuple[syntax.Statement | None, syntax.For | None]] = [
        (statement, None) for statement in reversed(statements)
    ]
    while waiting:
        statement, loop = waiting.pop()
        match statement:
            case syntax.Labelled():
                found.append((statement.label, loop))
                waiting.append((statement.statement, loop))
            case syntax.If():
                waiting += [(statement.if_false, loop), (statement.if_true, loop)]
            case syntax.For():
                waiting.append((statement.body, statement))
            case syntax.Block() if not statement.declarations:
                waiting += [(each, loop) for each in reversed(statement.statements)]
    return found


def destination(context: Context, node: syntax.Expression) -> tree.Expression:
    match node:
        case syntax.Number() if node.text.isdigit():
            return destination(context, as_name(node))
        case syntax.Name():
            symbol = names.resolve(context, node, may_be_procedure=False)
            if isinstance(symbol, symbols.Label):
                return label_value(context, symbol, node.position)
            found = expressions.simple(node, symbol)
            if found and found.type in (Type.LABEL, Type.ANY):
                return expressions.converted(found, Type.LABEL)
            is_switch = isinstance(symbol, symbols.Switch)
            complaint = "and needs a subscript here" if is_switch else "not a label"
            return names.misused(context, node, symbol, complaint)
        case syntax.Subscripted():
            return _switch_element(context, node)
        case syntax.Parenthesised():
            return destination(context, node.inner)
        case syntax.Conditional():
            with context.nested(node.position):
                test = expressions.condition(context, node.condition)
                if_true = destination(context, node.if_true)
            if_false = destination(context, node.if_false)
            return tree.Choice(node.position, Type.LABEL, test, if_true, if_false)
    return context.error(node.position, "expected a label or an element of a switch")


def as_name(node: syntax.Number) -> syntax.Name:
    """Section 3.5.5: leading zeros do not matter in a label."""
    return syntax.Name(node.position, node.text.lstrip("0") or "0")


def is_reachable(context: Context, label: symbols.Label, position: Position) -> bool:
    """Section 4.6.6: not from outside the for statement that the label is in.

    A switch or a procedure that is declared outside may be used inside. The run checks those.
    """
    loop = context.loop_around.get(label)
    if loop is None or context.in_switch_list or context.owner is not label.owner:
        return True
    return loop.body.position.start <= position.start < loop.body.position.end


def label_value(context: Context, label: symbols.Label, position: Position) -> tree.LabelValue:
    label.used = True
    if not is_reachable(context, label, position):
        context.error(
            position,
            f"cannot jump into a for statement from outside it, and '{label.name}' is in one",
            Diagnostic("note", "the label is here", label.position),
        )
    return tree.LabelValue(position, Type.LABEL, label)


def _switch_element(context: Context, node: syntax.Subscripted) -> tree.Expression:
    switch = names.resolve(context, node.name, may_be_procedure=False)
    if isinstance(switch, symbols.Unspecified):
        return expressions.converted(expressions.element(context, node), Type.LABEL)
    if not isinstance(switch, symbols.Switch):
        return names.misused(context, node.name, switch, "not a switch")
    if len(node.subscripts) != 1:
        return context.error(
            node.position,
            f"a switch takes 1 subscript, not {len(node.subscripts)}",
            *declared_here(switch),
        )
    index = expressions.typed(context, node.subscripts[0], Type.INTEGER, "a subscript")
    return tree.SwitchElement(node.position, Type.LABEL, switch, index)


def region(context: Context, body: tree.Statement) -> tree.Statement:
    """Cut the body of a block or a for statement at each label that is jumped to."""
    flat: list[tree.Statement] = []
    _flatten(context, body, flat)
    segments: list[list[tree.Statement]] = [[]]
    number = next(context.region_numbers)
    for statement in flat:
        if isinstance(statement, tree.Mark):
            if segments[-1]:
                segments.append([])
            statement.label.region, statement.label.segment = number, len(segments) - 1
        else:
            segments[-1].append(statement)
    if len(flat) == len(segments[0]):
        return tree.Sequence(body.position, tuple(flat))
    pieces = tuple([tree.Sequence(body.position, tuple(each)) for each in segments])
    return tree.Region(body.position, number, pieces)


def _flatten(context: Context, statement: tree.Statement, flat: list[tree.Statement]) -> bool:
    """Append statements that hide no label within them. True if any of them is a label."""
    if isinstance(statement, tree.Sequence):
        marked = False
        for each in statement.statements:
            marked |= _flatten(context, each, flat)
        return marked
    if isinstance(statement, tree.If):
        return _flatten_if(context, statement, flat)
    if isinstance(statement, tree.Mark) and not statement.label.used:
        return False
    flat.append(statement)
    return isinstance(statement, tree.Mark)


def _flatten_if(context: Context, statement: tree.If, flat: list[tree.Statement]) -> bool:
    """Section 4.5.4 allows a jump into either branch, so one with a label becomes jumps."""
    position = statement.position
    otherwise, end = (symbols.Label("", position, context.owner, Type.LABEL) for _ in range(2))

    def jump(label: symbols.Label) -> tree.Goto:
        return tree.Goto(position, tree.LabelValue(position, Type.LABEL, label), written=False)

    start = len(flat)
    flat.append(
        tree.If(position, statement.condition, tree.Sequence(position, ()), jump(otherwise))
    )
    marked = _flatten(context, statement.if_true, flat)
    middle = len(flat)
    flat += [jump(end), tree.Mark(position, otherwise)]
    if statement.if_false:
        marked |= _flatten(context, statement.if_false, flat)
    if marked:
        flat.append(tree.Mark(position, end))
        return True
    if_true = tree.Sequence(position, tuple(flat[start + 1 : middle]))
    rest = flat[middle + 2 :]
    if_false = rest[0] if len(rest) == 1 else tree.Sequence(position, tuple(rest)) if rest else None
    flat[start:] = [tree.If(position, statement.condition, if_true, if_false)]
    return False
