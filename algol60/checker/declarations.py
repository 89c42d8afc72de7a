"""Blocks and declarations (sections 4.1 and 5).

A block is checked in two passes, names and then bodies, so that its declarations may come in
any order.
"""

from typing import TypeVar

from algol60 import limits, symbols, syntax, tree
from algol60.checker import expressions, labels, linking, statements
from algol60.checker.context import Context, faulty_symbol
from algol60.diagnostics import Diagnostic
from algol60.types import DECLARED, Type

_S = TypeVar("_S", bound=symbols.Symbol)


def block(context: Context, node: syntax.Block) -> tree.Block:
    outer, scope = context.scope, symbols.Scope(context.scope)
    variables: list[symbols.Variable] = []
    arrays: list[tuple[list[symbols.Array], syntax.ArraySegment]] = []
    switches: list[tuple[symbols.Switch, syntax.SwitchDeclaration]] = []
    procedures: list[tuple[symbols.Procedure, syntax.ProcedureDeclaration]] = []
    with context.within(scope):
        for each in node.declarations:
            match each:
                case syntax.TypeDeclaration():
                    variables += _stored(context, symbols.Variable, each.names, each)
                case syntax.ArrayDeclaration():
                    for segment in each.segments:
                        declared = _stored(context, symbols.Array, segment.names, each)
                        arrays.append((declared, segment))
                case syntax.SwitchDeclaration():
                    switch = _declare(context, symbols.Switch, each.name, Type.LABEL)
                    switches.append((switch, each))
                case syntax.ProcedureDeclaration() if not isinstance(each.body, syntax.Code):
                    procedures.append((heading(context, each), each))
        _declare_stubs(context, node)
        _declare_labels(context, node)
        with context.within(outer):
            context.bounded_scope = scope
            segments = tuple([_bounds(context, declared, each) for declared, each in arrays])
            context.bounded_scope = None
        lists = tuple([_switch_list(context, switch, each) for switch, each in switches])
        bodies = tuple([body(context, procedure, each) for procedure, each in procedures])
        region = labels.region(context, statements.sequence(context, node))
    return tree.Block(node.position, scope, tuple(variables), segments, lists, bodies, region)


def _declare(context: Context, kind: type[_S], name: syntax.Name, type: Type) -> _S:
    return _enter(context, name, kind(name.text, name.position, context.owner, type))


def _enter(context: Context, name: syntax.Name, symbol: _S) -> _S:
    first = context.scope.symbols.setdefault(name.text, symbol)
    if first is not symbol and not isinstance(first, symbols.Faulty):
        context.error(
            name.position,
            f"'{name.text}' is declared twice in the same block",
            Diagnostic("note", f"it is already {first.description} here", first.position),
        )
        context.scope.symbols[name.text] = faulty_symbol(name)
    return symbol


def _declare_stubs(context: Context, node: syntax.Block) -> None:
    """They come last, since one may stand for a procedure that is declared beside it."""
    for each in node.declarations:
        if isinstance(each, syntax.ProcedureDeclaration) and isinstance(each.body, syntax.Code):
            _enter(context, each.name, linking.stub(context, each, each.body.number))


def _declare_labels(context: Context, node: syntax.Block) -> None:
    """A for body has labels of its own, as the Modified Report allows, which the block sees too."""
    in_loops: dict[str, list[symbols.Label]] = {}
    for name, loop in labels.written_in(node.statements):
        if loop is None:
            _declare(context, symbols.Label, name, Type.LABEL)
            continue
        with context.within(context.loop_labels.setdefault(loop, symbols.Scope(None))):
            label = _declare(context, symbols.Label, name, Type.LABEL)
        context.loop_around[label] = loop
        in_loops.setdefault(label.name, []).append(label)
    for text, found in in_loops.items():
        context.scope.symbols.setdefault(
            text, found[0] if len(found) == 1 else _either(context, found)
        )


def _either(context: Context, found: list[symbols.Label]) -> symbols.Symbol:
    """What a label of several for bodies stands for outside them."""
    first, last = found[0], found[-1]
    either = symbols.Faulty(first.name, first.position, None, Type.ERROR)
    if context.loop_around[first] is not context.loop_around[last]:
        message = (
            f"the label '{first.name}' is ambiguous here, since more than one for statement "
            "has a label of that name; rename one"
        )
        notes = [
            Diagnostic("note", "it could be this one", each.position) for each in (first, last)
        ]
        context.unusable[either] = Diagnostic("error", message, None, tuple(notes))
    return either


_Stored = TypeVar("_Stored", symbols.Variable, symbols.Array)


def _stored(
    context: Context,
    kind: type[_Stored],
    names: tuple[syntax.Name, ...],
    declaration: syntax.TypeDeclaration | syntax.ArrayDeclaration,
) -> list[_Stored]:
    declared = [_declare(context, kind, name, DECLARED[declaration.type]) for name in names]
    if declaration.own:
        for symbol in declared:
            symbol.own, symbol.owner = True, None
    return declared


def _bounds(
    context: Context, arrays: list[symbols.Array], node: syntax.ArraySegment
) -> tree.ArraySegment:
    if len(node.bounds) > limits.ARRAY_DIMENSIONS:
        expressions.too_many_subscripts(context, node.position)
    bounds = [
        expressions.typed(context, bound, Type.INTEGER, "an array bound")
        for pair in node.bounds
        for bound in pair
    ]
    for array in arrays:
        array.lower_bounds = tuple(
            lower.value if isinstance(lower, tree.Constant) else None for lower in bounds[::2]
        )
    return tree.ArraySegment(node.position, tuple(arrays), tuple(bounds))


def _switch_list(
    context: Context, switch: symbols.Switch, node: syntax.SwitchDeclaration
) -> tree.SwitchList:
    context.in_switch_list = True
    destinations = tuple([labels.destination(context, each) for each in node.destinations])
    context.in_switch_list = False
    return tree.SwitchList(node.position, switch, destinations)


def heading(context: Context, node: syntax.ProcedureDeclaration) -> symbols.Procedure:
    result = DECLARED[node.type] if node.type else Type.NONE
    procedure = context.headings[node] = _declare(context, symbols.Procedure, node.name, result)
    if node.type:
        procedure.result = symbols.Variable(node.name.text, node.name.position, procedure, result)
    procedure.scope = symbols.Scope(context.scope)
    _once_each(context, node, node.formals, "among the formal parameters")
    values = _once_each(context, node, node.values, "in the value part")
    specified = [name for each in node.specifications for name in each.names]
    _once_each(context, node, tuple(specified), "in the specifications")
    specifications = {name.text: each for each in node.specifications for name in each.names}
    procedure.formals = tuple(
        _formal(context, procedure, name, specifications.get(name.text), values.get(name.text))
        for name in node.formals
    )
    procedure.scope.symbols = {formal.name: formal for formal in procedure.formals}
    return procedure


def _once_each(
    context: Context, node: syntax.ProcedureDeclaration, names: tuple[syntax.Name, ...], part: str
) -> dict[str, syntax.Name]:
    formals = {name.text for name in node.formals}
    seen: dict[str, syntax.Name] = {}
    for name in names:
        if name.text in seen:
            context.error(name.position, f"'{name.text}' stands twice {part}")
        elif name.text not in formals:
            context.error(
                name.position,
                f"'{name.text}' stands {part}, but is not a parameter of '{node.name.text}'; "
                "local variables are declared after the 'begin' of the body",
            )
            context.undeclared[name.text] = faulty_symbol(name)
        seen[name.text] = name
    return seen


def _formal(
    context: Context,
    procedure: symbols.Procedure,
    name: syntax.Name,
    specification: syntax.Specification | None,
    in_value_part: syntax.Name | None,
) -> symbols.Symbol:
    def made(kind: type[_S], type: Type) -> _S:
        return kind(name.text, name.position, procedure, type)

    if specification is None:
        if in_value_part:
            context.error(
                in_value_part.position,
                f"'{name.text}' is called by value, so it needs a specification, "
                f"such as 'real {name.text};'",
            )
        return made(symbols.Unspecified, Type.ANY)
    written = DECLARED[specification.type] if specification.type else None
    specifier = specification.specifier
    if specifier == "array":
        array = made(symbols.Array, written or Type.REAL)
        array.by_value = bool(in_value_part)
        return array
    # Section 4.7.5.4: a function without parameters is an expression, and so has a value.
    if specifier in ("simple", "label") or (specifier == "procedure" and written and in_value_part):
        if in_value_part:
            return made(symbols.Variable, written or Type.LABEL)
        return made(symbols.NameFormal, written or Type.LABEL)
    if in_value_part:
        context.error(
            in_value_part.position, f"a {specifier} has no value, so it cannot be called by value"
        )
    if specifier == "string":
        return made(symbols.Variable, Type.STRING)
    if specifier == "switch":
        return made(symbols.Switch, Type.LABEL)
    # Early listings specify a function as a plain procedure, so the run checks what it gives.
    return made(symbols.ProcedureFormal, written or Type.ANY)


def body(
    context: Context, procedure: symbols.Procedure, node: syntax.ProcedureDeclaration
) -> tree.ProcedureBody:
    if len(context.procedures) == limits.PROCEDURE_NESTING:
        raise context.give_up(
            node.name.position,
            f"procedures are declared within one another more than "
            f"{limits.PROCEDURE_NESTING} deep, which is the limit",
        )
    context.procedures.append(procedure)
    with context.within(procedure.scope):
        # Section 5.4.3: the body acts as a block, whatever its form.
        checked = block(context, syntax.Block(node.body.position, (), (node.body,)))
    context.procedures.pop()
    if procedure.result and procedure not in context.given_a_value and not context.has_gaps:
        nothing = "false" if procedure.type is Type.BOOLEAN else "0"
        context.warn(
            node.name.position,
            f"nothing is assigned to '{procedure.name}' in its body, so it can only return "
            f"{nothing}; a function gets its value from {procedure.name} := ...",
        )
    return tree.ProcedureBody(node.position, procedure, checked)
