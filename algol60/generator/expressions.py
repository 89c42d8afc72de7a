"""Expressions. Each function writes the lines that come first, and returns what is left."""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager

from algol60 import tree
from algol60.generator import branches, calls, jumps, operations, parameters, places
from algol60.generator.values import Value, combined, computed, constant, stable
from algol60.generator.writer import Helper, Writer
from algol60.runtime.sites import IN_PARAMETER, Expansion
from algol60.types import Type


def value(out: Writer, node: tree.Expression) -> Value:
    if node in out.shared:
        return outlined(out, node)
    match node:
        case tree.Constant():
            return constant(out, node.value)
        case tree.Load() | tree.Element() | tree.Evaluate():
            return places.read(out, node)
        case tree.Operation():
            left, right = operands(out, (node.left, node.right))
            if node.operator == "↑":
                return operations.power(out, node.left.type, left, right, node.position)
            type = operand_type(node.left, node.right)
            return operations.binary(out, node.operator, type, left, right, node.position)
        case tree.Convert():
            operand = value(out, node.operand)
            return operations.converted(out, operand, node.operand.type, node.type, node.position)
        case tree.Negate():
            return operations.negated(out, node.type, value(out, node.operand), node.position)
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


def operand_type(left: tree.Expression, right: tree.Expression) -> Type:
    return left.type if left.type is right.type else Type.NUMBER


def operands(out: Writer, nodes: Sequence[tree.Expression]) -> list[Value]:
    """From left to right: a variable is read before anything to its right can assign to it."""
    values: list[Value] = []
    settled = 0
    for node in nodes:
        if len(values) > settled and out.analysis.effects(node).acts:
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


def _as_function(out: Writer, node: tree.Expression) -> Helper:
    name = out.helper("part", None, lambda: out.emit(f"return {value(out, node).code}"))
    return name, out.function.used.get(name, out.main)


def outlined(out: Writer, node: tree.Expression) -> Value:
    """Evaluate in a function of its own, where Python's limits on nesting start afresh."""
    name, home = out.shared.get(node) or _as_function(out, node)
    out.note_call()
    return computed(out, f"{out.use(name, home)}()", node.position)


def _choice(out: Writer, node: tree.Choice) -> Value:
    if out.is_too_deep:
        return outlined(out, node)
    result = out.temporary()
    branches.conditional(out, node, lambda arm: out.emit(f"{result} = {value(out, arm).code}"))
    return Value(result)


def substitution(out: Writer, node: tree.Substituted) -> AbstractContextManager[None]:
    """A context for an actual parameter within an inlined body: its scope is the caller's."""
    here = out.surroundings
    assert here is not None
    caller = here.callers[node.procedure]
    return out.surrounded(caller._replace(expansion=Expansion(IN_PARAMETER, node.position, here)))
