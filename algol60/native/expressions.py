"""Expressions. Each function writes their instructions, and returns the name of the result."""

from algol60 import tree
from algol60.native import arrays, calls, jumps, operations, places
from algol60.native.module import Module, llvm_type
from algol60.native.protocol import TAG_BITS, GiveUp, Tag, literal
from algol60.types import Type


def value(out: Module, node: tree.Expression) -> str:
    match node:
        case tree.Constant():
            return constant(out, node.type, node.value)
        case tree.Load() | tree.Element() | tree.Evaluate():
            return places.read(out, node)
        case tree.Operation():
            left, right = value(out, node.left), value(out, node.right)
            out.at = node.position
            return operations.binary(out, node, left, right)
        case tree.Convert():
            operand, out.at = value(out, node.operand), node.position
            if node.type is Type.REAL and operations.cannot_overflow(node.needless):
                return out.value(f"sitofp i64 {operand} to double")
            return operations.converted(out, operand, node.operand.type, node.type)
        case tree.Negate():
            operand, out.at = value(out, node.operand), node.position
            return operations.negated(out, node.type, operand)
        case tree.Choice():
            return out.either(
                condition(out, node.condition),
                llvm_type(node.type),
                lambda: typed(out, node.if_true, node.type),
                lambda: typed(out, node.if_false, node.type),
            )
        case tree.Substituted():
            return typed(out, node.actual, node.type)
        case tree.LabelValue():
            return jumps.label_value(out, node.label)
        case tree.IntegerOrLabel():
            tag = node.value << TAG_BITS | Tag.INTEGER_OR_LABEL
            return operations.tagged(out, tag, value(out, node.label))
        case tree.SwitchElement():
            return jumps.switch_element(out, node.switch, value(out, node.index))
        case tree.Whole():
            return arrays.whole(out, node)
        case tree.FormalCall():
            result, out.at = calls.call(out, node), node.position
            return operations.converted(out, result, Type.ANY, node.type)
    return calls.call(out, node)


def typed(out: Module, node: tree.Expression, wanted: Type) -> str:
    """The tree has no transfer to NUMBER or ANY, but here a tag must be added."""
    return operations.converted(out, value(out, node), node.type, wanted)


def condition(out: Module, node: tree.Expression) -> str:
    return out.value(f"icmp ne i64 {value(out, node)}, 0")


def constant(out: Module, type: Type, given: object) -> str:
    if isinstance(given, str):
        return str(out.strings.word(given))
    if type is not Type.REAL:
        assert isinstance(given, int)
        return str(int(given))
    try:
        return literal(out.reals.double(given))
    except GiveUp:
        out.leave("br label %give_up")  # But only if the run gets here.
        return "0.0"
