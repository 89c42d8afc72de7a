"""Marks the checks that the ranges show cannot fail, so that a back end may leave them out.

In `for i := 1 step 1 until n do a[i] := i - 1`, the step is positive, the subscript is not below
1, and the subtraction cannot overflow either way.
"""

from algol60 import symbols, tree, walking
from algol60.arithmetic import Arithmetic
from algol60.optimiser.ranges import Range, Ranges
from algol60.tree import Check
from algol60.types import Type


def mark_needless_checks(program: tree.Block, ranges: Ranges, arithmetic: Arithmetic) -> tree.Block:
    """The ranges belong to the nodes as they were, which each rule is given as `old`."""

    def operation(node: tree.Operation, old: tree.Operation) -> tree.Operation:
        if not old.is_on_integers:
            return node
        if old.operator == "÷":
            needless = [Check.NEGATIVE_DIVIDEND] if ranges.of(old.left)[0] >= 0 else []
            needless += [Check.DIVISOR_BELOW_ONE] if ranges.of(old.right)[0] > 0 else []
            return node.changed(needless=tuple(needless))
        return node.changed(needless=_within(ranges.unchecked(old), ranges.whole))

    def transfer(node: tree.Convert, old: tree.Convert) -> tree.Convert:
        if not (old.operand.type is Type.INTEGER and old.type is Type.REAL):
            return node
        exact = arithmetic.largest_exact_integer
        return node.changed(needless=_within(ranges.of(old.operand), (-exact, exact)))

    def element(node: tree.Element, old: tree.Element) -> tree.Element:
        if not (isinstance(old.array, symbols.Array) and old.array.lower_bounds):
            return node
        axes = [
            axis
            for axis, lower in enumerate(old.array.lower_bounds)
            if lower is not None and ranges.of(old.subscripts[axis])[0] >= lower
        ]
        return node.changed(above_lower=tuple(axes)) if axes else node

    def for_element(node: tree.ForElement, old: tree.ForElement) -> tree.ForElement:
        return node.changed(step_sign=ranges.sign(old.step)) if old.step else node

    return walking.rewritten(
        program,
        {
            tree.Operation: operation,
            tree.Convert: transfer,
            tree.Element: element,
            tree.ForElement: for_element,
        },
    )


def _within(found: Range, allowed: Range) -> tuple[Check, ...]:
    needless = (Check.TOO_SMALL,) if found[0] >= allowed[0] else ()
    return (*needless, Check.TOO_LARGE) if found[1] <= allowed[1] else needless
