"""What a piece of a program can change."""

from functools import reduce
from typing import NamedTuple

from algol60 import symbols, tree

_MOST_LISTED = 100
"""Variables that are listed as assigned. A full list at every node would take quadratic time."""


class Effects(NamedTuple):
    assigned: frozenset[symbols.Symbol] | None = frozenset()
    """None if there are too many to list, so that any might be."""
    stores_elements: bool = False
    calls: bool = False
    """Whether it runs ALGOL that is written elsewhere: a procedure, a switch or a parameter."""
    acts: bool = False
    """Whether it does anything at all but compute a value."""

    def may_assign(self, variable: symbols.Variable) -> bool:
        if self.assigned is None or variable in self.assigned:
            return True
        return self.calls and variable.assigned_in_calls


_NOTHING = Effects()
_ACTS = Effects(acts=True)
_CALLS = Effects(calls=True, acts=True)
_STORES_ELEMENTS = Effects(stores_elements=True, acts=True)


def assigning(variable: symbols.Variable) -> Effects:
    return Effects(frozenset([variable]), acts=True)


def together(first: Effects, second: Effects) -> Effects:
    if second is _NOTHING or second is first:
        return first
    if first is _NOTHING:
        return second
    assigned = None
    if first.assigned is not None and second.assigned is not None:
        both = first.assigned | second.assigned
        assigned = both if len(both) <= _MOST_LISTED else None
    return Effects(
        assigned,
        first.stores_elements or second.stores_elements,
        first.calls or second.calls,
        acts=True,
    )


def _places(node: tree.Node) -> tuple[tree.Expression, ...]:
    if isinstance(node, tree.Assign):
        return node.places
    if isinstance(node, tree.For):
        return (node.variable,)
    if isinstance(node, tree.ByName) and node.place and node.formal.assigned:
        return (node.place,)
    if isinstance(node, tree.Described) and node.place:
        return (node.place,)
    return ()


def _own_effects(node: tree.Node) -> list[Effects]:
    match node:
        case tree.Call() | tree.FormalCall() | tree.Evaluate() | tree.SwitchElement():
            return [_CALLS]
        case tree.Element():
            return [_CALLS] if isinstance(node.array, symbols.Unspecified) else []
        case tree.StandardCall():
            return [] if node.procedure.pure else [_ACTS]
        case tree.Whole():
            return [_STORES_ELEMENTS]
        case tree.Inlined():
            return [_ACTS]
    return [
        assigning(place.variable) if isinstance(place, tree.Load) else _STORES_ELEMENTS
        for place in _places(node)
    ]


class Analysis:
    def __init__(self) -> None:
        self._effects: dict[tree.Node, Effects] = {}

    def effects(self, node: tree.Node) -> Effects:
        if isinstance(node, tree.Load | tree.Constant):
            return _NOTHING
        if node not in self._effects:
            parts = _own_effects(node) + [self.effects(child) for child in tree.children(node)]
            self._effects[node] = reduce(together, parts, _NOTHING)
        return self._effects[node]

    def is_constant_during(self, expression: tree.Expression, effects: Effects) -> bool:
        """Whether evaluating it is harmless, and gives the same whatever has those effects."""
        if self.effects(expression).acts:
            return False
        for node in tree.descendants(expression):
            if isinstance(node, tree.Element) and (effects.stores_elements or effects.calls):
                return False
            if isinstance(node, tree.Load) and effects.may_assign(node.variable):
                return False
        return True
