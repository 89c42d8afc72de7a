"""Does the arithmetic whose operands are constants, in the arithmetic of the run.

`2 × 3.5 + x` becomes `7.0 + x`. What would be an alarm is left, as the run may never get there.
"""

from typing import Any

from algol60 import tree, walking
from algol60.arithmetic import Arithmetic
from algol60.diagnostics import Alarm
from algol60.runtime.numbers import Numbers
from algol60.types import Type


def fold_constants(program: tree.Block, arithmetic: Arithmetic) -> tree.Block:
    numbers = Numbers(arithmetic)

    def operation(node: tree.Operation, _: object) -> tree.Expression:
        left, right = node.left, node.right
        if not (isinstance(left, tree.Constant) and isinstance(right, tree.Constant)):
            return node
        if node.type not in (Type.INTEGER, Type.REAL):
            return node
        try:
            if node.operator == "↑":
                return _constant(node, numbers.power(left.value, right.value))
            if node.operator == "/":
                return _constant(node, arithmetic.divide(left.value, right.value))
            return _constant(node, numbers.operate(node.operator, left.value, right.value))
        except (Alarm, ZeroDivisionError):
            return node

    def transfer(node: tree.Convert, _: object) -> tree.Expression:
        operand = node.operand
        is_made_real = operand.type is Type.INTEGER and node.type is Type.REAL
        if is_made_real and isinstance(operand, tree.Constant):
            return _constant(node, arithmetic.from_integer(operand.value))
        return node

    def negation(node: tree.Negate, _: object) -> tree.Expression:
        if node.type is Type.INTEGER:
            return operation(node.as_subtraction(), node)
        # Beyond a float's range, a negative may overflow.
        if isinstance(node.operand, tree.Constant) and type(node.operand.value) is float:
            return _constant(node, -node.operand.value)
        return node

    def substituted(node: tree.Substituted, _: object) -> tree.Expression:
        return node.actual if isinstance(node.actual, tree.Constant) else node

    return walking.rewritten(
        program,
        {
            tree.Operation: operation,
            tree.Convert: transfer,
            tree.Negate: negation,
            tree.Substituted: substituted,
        },
    )


def _constant(node: tree.Expression, value: Any) -> tree.Constant:
    return tree.Constant(node.position, node.type, value)
