"""Finds the least and the greatest value that each integer expression can have.

A variable has a range within a counting loop that it controls, and within a branch whose
condition compares it with a constant. So in `for i := 1 step 1 until 9 do a[2 × i]`, the
subscript is between 2 and 18.
"""

from algol60 import symbols, tree, walking
from algol60.arithmetic import Arithmetic
from algol60.optimiser.effects import Effects
from algol60.types import Type

Range = tuple[int, int]
_Known = dict[symbols.Variable, Range]

_MOST_KNOWN = 50
"""Each branch copies what is known, which in a long chain of `else if` must not grow for ever."""

_OPPOSITE = {"<": "≥", "≤": ">", "≥": "<", ">": "≤"}


class Ranges:
    """Those of one tree. A node that stands in several places has a range that covers them all."""

    def __init__(self, arithmetic: Arithmetic) -> None:
        self.whole = (arithmetic.min_integer, arithmetic.max_integer)
        self._found: dict[tree.Node, Range] = {}

    def of(self, node: tree.Expression) -> Range:
        if isinstance(node, tree.Constant):
            return node.value, node.value
        return self._found.get(node, self.whole)

    def include(self, node: tree.Expression, found: Range) -> None:
        low, high = self._found.get(node, found)
        self._found[node] = min(low, found[0]), max(high, found[1])

    def unchecked(self, node: tree.Operation) -> Range:
        """That of an operation on integers, if it were allowed to overflow."""
        a, b = self.of(node.left)
        c, d = (a, b) if node.is_square else self.of(node.right)
        if node.operator == "+":
            return a + c, b + d
        if node.operator == "-":
            return a - d, b - c
        if node.operator == "×" or node.is_square:
            return min(a * c, a * d, b * c, b * d), max(a * c, a * d, b * c, b * d)
        if node.operator == "÷" and c > 0:
            return min(a, 0), max(b, 0)
        return self.whole[0] - 1, self.whole[1] + 1

    def sign(self, step: tree.Expression) -> int:
        """1 or -1 if that is certain to be its sign, and otherwise 0."""
        low, high = self.of(step)
        return 1 if low > 0 else -1 if high < 0 else 0


def find_ranges(program: tree.Block, effects: Effects, arithmetic: Arithmetic) -> Ranges:
    finder = _Finder(effects, Ranges(arithmetic))
    finder.visit(program, {})
    return finder.ranges


class _Finder:
    def __init__(self, effects: Effects, ranges: Ranges) -> None:
        self.ranges = ranges
        self._effects = effects
        self._visited: dict[tree.Node, _Known] = {}

    def visit(self, node: tree.Node, known: _Known) -> None:
        """`known` is what the loops and conditions around the node say of variables."""
        ranges = self.ranges
        if type(node) in walking.LEAVES:
            if isinstance(node, tree.Load) and node.type is Type.INTEGER:
                ranges.include(node, known.get(node.variable, ranges.whole))
            return
        if self._visited.get(node) is known:
            return
        self._visited[node] = known
        if isinstance(node, tree.CountingFor):
            self._loop(node, known)
        elif isinstance(node, (tree.If, tree.Choice)):
            self._conditional(node, known)
        else:
            for child in walking.children(node):
                self.visit(child, known)
            if isinstance(node, tree.Operation) and node.is_on_integers:
                low, high = ranges.unchecked(node)
                ranges.include(node, (self._clamped(low), self._clamped(high)))
            elif isinstance(node, tree.Substituted) and node.type is Type.INTEGER:
                ranges.include(node, ranges.of(node.actual))

    def _clamped(self, value: int) -> int:
        """A result outside the word's range is an alarm, and so goes no further."""
        least, greatest = self.ranges.whole
        return max(least, min(value, greatest))

    def _loop(self, node: tree.CountingFor, known: _Known) -> None:
        (element,) = node.elements
        assert isinstance(node.variable, tree.Load)
        assert element.step and element.limit and element.following
        for part in (element.value, element.step, element.limit):
            self.visit(part, known)
        low, high = self.ranges.of(element.value)
        least_limit, greatest_limit = self.ranges.of(element.limit)
        sign = self.ranges.sign(element.step)
        if sign > 0:
            high = max(low, greatest_limit)
        elif sign < 0:
            low = min(least_limit, high)
        else:
            low, high = min(low, least_limit), max(high, greatest_limit)
        within = known | {node.variable.variable: (low, high)}
        self.visit(node.body, within)
        self.visit(element.following, within)

    def _conditional(self, node: tree.If | tree.Choice, known: _Known) -> None:
        self.visit(node.condition, known)
        for branch, holds in ((node.if_true, True), (node.if_false, False)):
            if branch:
                implied = len(known) < _MOST_KNOWN and self._implied(node.condition, holds, branch)
                self.visit(branch, known | implied if implied else known)

    def _implied(self, test: tree.Expression, holds: bool, branch: tree.Node) -> _Known:
        """What a test such as `n < 2` says of an integer variable throughout a branch."""
        if not (isinstance(test, tree.Operation) and test.operator in _OPPOSITE):
            return {}
        load, bound = test.left, test.right
        if not (isinstance(load, tree.Load) and isinstance(bound, tree.Constant)):
            return {}
        if test.operand_type is not Type.INTEGER:
            return {}
        if not self._effects.is_constant_during(load, self._effects.of(branch)):
            return {}
        low, high = self.ranges.of(load)
        relation = test.operator if holds else _OPPOSITE[test.operator]
        if relation in "<≤":
            high = max(low, min(high, bound.value - (relation == "<")))
        else:
            low = min(high, max(low, bound.value + (relation == ">")))
        return {load.variable: (low, high)}
