"""Calls of declared, standard and formal procedures."""

from algol60 import symbols, tree
from algol60.environment import Parameter
from algol60.generator import declarations, expressions, operations, statements, watching
from algol60.generator.values import Value, as_tuple, computed
from algol60.generator.writer import Writer
from algol60.runtime.sites import Expansion, Surroundings, in_procedure
from algol60.types import Type

AnyCall = tree.Call | tree.StandardCall | tree.FormalCall | tree.Inlined

_MOST_SEPARATE_FORMALS = 14
"""Past 30 arguments CPython calls through C, where deep recursion crashes. A formal may take 2."""


def takes_a_tuple(procedure: symbols.Procedure) -> bool:
    return len(procedure.formals) > _MOST_SEPARATE_FORMALS


def function(out: Writer, node: AnyCall) -> Value:
    """A call whose value is used."""
    result = call(out, node)
    if not isinstance(node, tree.StandardCall):
        result = watching.audited(out, result, node.position)
    if isinstance(node, tree.FormalCall) and node.type is not Type.ANY:
        return operations.transferred(out, result, node.type, node.position)
    return result


def call(out: Writer, node: AnyCall) -> Value:
    if isinstance(node, tree.Inlined):
        return expressions.outlined(out, node) if out.function.is_too_deep else _inlined(out, node)
    arguments = [each.code for each in expressions.operands(out, node.arguments)]
    if isinstance(node, tree.StandardCall):
        return standard(out, node, arguments)
    out.note_call()
    if isinstance(node, tree.FormalCall):
        code = f"{out.name(node.formal)}.call({as_tuple(arguments)})"
    else:
        watching.count(out, "procedure calls")
        listed = as_tuple(arguments) if takes_a_tuple(node.procedure) else ", ".join(arguments)
        code = f"{out.name(node.procedure)}({listed})"
    return computed(out, code, node.position)


def standard(out: Writer, node: tree.StandardCall, arguments: list[str]) -> Value:
    procedure = node.procedure
    watching.count(out, "standard functions" if procedure.pure else "procedure calls")
    if procedure.more or any(isinstance(each, tree.Described) for each in node.arguments):
        out.note_call()  # Using one of those may call anything.
    if not procedure.pure:
        out.emit("tally[0] += 1")
    listed = as_tuple(arguments) if procedure.receives_a_tuple else ", ".join(arguments)
    code = f"{out.names.constant(procedure.function, procedure.name)}({listed})"
    result = computed(out, code, node.position)
    if out.watch.observer:
        for kind, argument in zip(procedure.parameters, arguments, strict=False):
            if kind is Parameter.ARRAY:
                watching.report(out, "filled", node.position, argument)
    return result


def _inlined(out: Writer, node: tree.Inlined) -> Value:
    procedure = node.procedure
    for stand_in in node.stand_ins.values():
        if isinstance(stand_in, symbols.Variable):
            out.declare(stand_in)
    for formal, actual in zip(node.value_formals, node.values, strict=True):
        code = expressions.value(out, actual).code
        out.emit(f"{out.name(formal)} = {code}")
    result = node.stand_ins[procedure.result] if procedure.result else None
    if result:
        declarations.initialise(out, result)
    caller = out.surroundings
    assert caller is not None
    expansion = Expansion(in_procedure(procedure.name), node.position, caller)
    callers = {**caller.callers, procedure: caller}
    with out.surrounded_by(Surroundings(procedure.scope, node.stand_ins, expansion, callers)):
        statements.statement(out, node.body)
    return Value(out.name(result), is_stable=False) if result else Value("None")
