"""What a piece of a program can change."""

from typing import NamedTuple

from algol60 import symbols, tree, walking
from algol60.optimiser.assignments import Assignments

_MOST_LISTED = 100
"""Variables that are listed as assigned. A full list at every node would take quadratic time."""


class Effect(NamedTuple):
    assigned: frozenset[symbols.Symbol] | None = frozenset()
    """None if there are too many to list, so that any might be."""
    stores_elements: bool = False
    calls: bool = False
    """Whether it runs ALGOL that is written elsewhere: a procedure, a switch or a parameter."""
    acts: bool = False
    """Whether it does anything at all but compute a value."""


_NOTHING = Effect()
_ACTS = Effect(acts=True)
_CALLS = Effect(calls=True, acts=True)
_STORES_ELEMENTS = Effect(stores_elements=True, acts=True)

_ALWAYS: dict[type, Effect] = {
    tree.Call: _CALLS,
    tree.FormalCall: _CALLS,
    tree.Evaluate: _CALLS,
    tree.SwitchElement: _CALLS,
    tree.Whole: _STORES_ELEMENTS,
    tree.Inlined: _ACTS,
    tree.Operation: _NOTHING,
    tree.Convert: _NOTHING,
}
"""What some kinds of node do, apart from what their children do."""


class Effects:
    """The effect of any node, worked out when it is first asked for.

    So one of these serves the tree that it was made for, and all that are made from that one.
    """

    def __init__(self, assignments: Assignments) -> None:
        self._assigned_in_calls = assignments.in_calls
        self._known: dict[tree.Node, Effect] = {}

    def of(self, node: tree.Node) -> Effect:
        # To declare a procedure is not to call it.
        if type(node) in (tree.Load, tree.Constant, tree.ProcedureBody):
            return _NOTHING
        if node not in self._known:
            effect = _ALWAYS.get(type(node)) or _own(node)
            for child in walking.children(node):
                effect = together(effect, self.of(child))
            self._known[node] = effect
        return self._known[node]

    def is_constant_during(self, expression: tree.Expression, effect: Effect) -> bool:
        """Whether evaluating it is harmless, and gives the same whatever has that effect."""
        if self.of(expression).acts:
            return False
        for node in walking.descendants(expression):
            if isinstance(node, tree.Element) and (effect.stores_elements or effect.calls):
                return False
            if isinstance(node, tree.Load) and self._may_assign(effect, node.variable):
                return False
        return True

    def _may_assign(self, effect: Effect, variable: symbols.Variable) -> bool:
        if effect.assigned is None or variable in effect.assigned:
            return True
        return effect.calls and variable in self._assigned_in_calls


def _own(node: tree.Node) -> Effect:
    match node:
        case tree.Element() if isinstance(node.array, symbols.Unspecified):
            return _CALLS
        case tree.StandardCall() if not node.procedure.pure:
            return _ACTS
        case tree.Assign():
            return assigning(node.places)
        case tree.For():
            return assigning((node.variable,))
        case tree.Described() if node.place:
            return assigning((node.place,))
    return _NOTHING


def assigning(places: tuple[tree.Place, ...]) -> Effect:
    variables = [place.variable for place in places if isinstance(place, tree.Load)]
    return Effect(frozenset(variables), stores_elements=len(variables) < len(places), acts=True)


def together(first: Effect, second: Effect) -> Effect:
    if second is _NOTHING or second is first:
        return first
    if first is _NOTHING:
        return second
    assigned = None
    if first.assigned is not None and second.assigned is not None:
        both = first.assigned | second.assigned
        assigned = both if len(both) <= _MOST_LISTED else None
    return Effect(
        assigned,
        first.stores_elements or second.stores_elements,
        first.calls or second.calls,
        acts=True,
    )
