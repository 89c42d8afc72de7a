"""Finds the for statements that only count.

The Report has the step and the limit evaluated at every pass. In `for i := 1 step 1 until n do
s := s + a[i]` once is enough, since nothing but the loop changes i, and nothing changes n.
"""

from algol60 import tree, walking
from algol60.optimiser.effects import Effects, assigning, together
from algol60.types import Type


def mark_counting_loops(program: tree.Block, effects: Effects) -> tree.Block:
    def loop(node: tree.For, _: object) -> tree.For:
        if _counts(node, effects):
            return tree.CountingFor(node.position, node.variable, node.elements, node.body)
        return node

    return walking.rewritten(program, {tree.For: loop})


def _counts(node: tree.For, effects: Effects) -> bool:
    variable, element = node.variable, node.elements[0]
    if len(node.elements) > 1 or not (element.step and element.limit):
        return False
    if not isinstance(variable, tree.Load):
        return False
    if not (variable.type is element.step.type is element.limit.type is Type.INTEGER):
        return False
    in_body = effects.of(node.body)
    in_loop = together(in_body, assigning((variable,)))
    return (
        effects.is_constant_during(variable, in_body)
        and effects.is_constant_during(element.limit, in_loop)
        and effects.is_constant_during(element.step, in_loop)
    )
