"""What a piece of a program can change."""

from typing import NamedTuple

from algol60 import symbols, tree


class Effects(NamedTuple):
    assigned: frozenset[symbols.Symbol] = frozenset()
    stores_elements: bool = False
    calls: bool = False
    """Whether it runs ALGOL that is written elsewhere: a procedure, a switch or a parameter."""
    acts: bool = False
    """Whether it does anything at all but compute a value."""


_NOTHING = Effects()
_ACTS = Effects(acts=True)
_CALLS = Effects(calls=True, acts=True)
_STORES_ELEMENTS = Effects(stores_elements=True, acts=True)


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
        Effects(frozenset([place.variable]), acts=True)
        if isinstance(place, tree.Load)
        else _STORES_ELEMENTS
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
            total = _NOTHING
            for part in parts:
                if total is _NOTHING:
                    total = part
                elif part is not _NOTHING and part is not total:
                    total = Effects(
                        total.assigned | part.assigned,
                        total.stores_elements or part.stores_elements,
                        total.calls or part.calls,
                        acts=True,
                    )
            self._effects[node] = total
        return self._effects[node]

    def is_constant_during(self, expression: tree.Expression, effects: Effects) -> bool:
        """Whether evaluating it is harmless, and gives the same whatever has those effects."""
        if self.effects(expression).acts:
            return False
        for node in tree.descendants(expression):
            if isinstance(node, tree.Element) and (effects.stores_elements or effects.calls):
                return False
            if isinstance(node, tree.Load) and (
                node.variable in effects.assigned
                or (effects.calls and node.variable.assigned_in_calls)
            ):
                return False
        return True
