"""Expressions. Each function writes the lines that come first, and returns what is left."""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager

from algol60 import symbols, tree
from algol60.generator import (
    arrays,
    branches,
    calls,
    functions,
    jumps,
    operations,
    parameters,
    watching,
)
from algol60.generator.layout import Function
from algol60.generator.values import Value, combined, computed, constant, stable
from algol60.generator.writer import Writer
from algol60.runtime.sites import IN_PARAMETER, Expansion


def value(out: Writer, node: tree.Expression) -> Value:
    if node in out.shared:
        return outlined(out, node)
    match node:
        case tree.Load():
            variable = Value(out.name(node.variable), is_stable=False)
            return watching.audited(out, variable, node.position)
        case tree.Constant():
            return constant(out, node.value)
        case tree.Operation():
            left, right = operands(out, (node.left, node.right))
            return operations.binary(out, node, left, right)
        case tree.Element():
            return watching.audited(out, arrays.read(out, node), node.position)
        case tree.Evaluate():
            return watching.audited(out, _evaluated(out, node), node.position)
        case tree.Convert():
            return operations.converted(out, node, value(out, node.operand))
        case tree.Negate():
            return operations.negated(out, node, value(out, node.operand))
        case tree.Call() | tree.StandardCall() | tree.FormalCall() | tree.Inlined():
            return calls.function(out, node)
        case tree.Choice():
            return _choice(out, node)
        case tree.Substituted():
            with substitution(out, node):
                return value(out, node.actual)
        case tree.LabelValue():
            return jumps.label_value(out, node.label)
        case tree.IntegerOrLabel():
            label = value(out, node.label)
            return combined(out, f"IntegerOrLabel({node.value}, {label.code})")
        case tree.SwitchElement():
            index = value(out, node.index)
            out.note_call()
            return computed(out, f"{out.name(node.switch)}({index.code})", node.position)
    return parameters.argument(out, node)


def _evaluated(out: Writer, node: tree.Evaluate) -> Value:
    watching.count(out, "name evaluations")
    out.note_call()
    method = ".get" if isinstance(node.formal, symbols.Unspecified) else ""
    return computed(out, f"{out.name(node.formal)}{method}()", node.position)


def operands(out: Writer, nodes: Sequence[tree.Expression]) -> list[Value]:
    """From left to right: a variable is read before anything to its right can assign to it."""
    values: list[Value] = []
    settled = 0
    for node in nodes:
        if len(values) > settled and out.analysed.effects.of(node).acts:
            values[settled:] = [stable(out, each) for each in values[settled:]]
            settled = len(values)
        values.append(value(out, node))
        if len(values) == settled + 1 and values[-1].is_stable:
            settled += 1
    return values


@contextmanager
def sharing(out: Writer, nodes: list[tree.Expression]) -> Iterator[None]:
    """Write these expressions once, as functions, however often they are wanted meanwhile."""
    outer = out.shared
    out.shared = {node: _as_function(out, node) for node in nodes}
    yield
    out.shared = outer


def _as_function(out: Writer, node: tree.Expression) -> tuple[str, Function]:
    """Its name, and the function that the name belongs to."""
    name = functions.part(out, lambda: out.emit(f"return {value(out, node).code}"))
    return name, out.function.used.get(name, out.module.main)


def outlined(out: Writer, node: tree.Expression) -> Value:
    """Evaluate in a function of its own, where Python's limits on nesting start afresh."""
    name, home = out.shared.get(node) or _as_function(out, node)
    out.note_call()
    return computed(out, f"{out.function.use(name, home)}()", node.position)


def _choice(out: Writer, node: tree.Choice) -> Value:
    if out.function.is_too_deep:
        return outlined(out, node)
    result = out.function.temporary()
    branches.conditional(out, node, lambda arm: out.emit(f"{result} = {value(out, arm).code}"))
    return Value(result)


def substitution(out: Writer, node: tree.Substituted) -> AbstractContextManager[None]:
    """A context for an actual parameter within an inlined body: its scope is the caller's."""
    here = out.surroundings
    assert here is not None
    caller = here.callers[node.procedure]
    return out.surrounded_by(caller.changed(expansion=Expansion(IN_PARAMETER, node.position, here)))
