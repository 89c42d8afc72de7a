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
    def __init__(self, program: tree.Block) -> None:
        self._program = program
        self._effects: dict[tree.Node, Effects] = {}
        self._assigned_in_calls: set[symbols.Symbol] | None = None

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
                    total = Effects._make([a | b for a, b in zip(total, part, strict=True)])  # type: ignore[operator]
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
                or (effects.calls and self._may_be_assigned_in_a_call(node.variable))
            ):
                return False
        return True

    def _may_be_assigned_in_a_call(self, variable: symbols.Variable) -> bool:
        if self._assigned_in_calls is None:
            self._assigned_in_calls = _assigned_in_calls(self._program)
        return variable in self._assigned_in_calls


def _assigned_in_calls(program: tree.Block) -> set[symbols.Symbol]:
    """The variables that a procedure assigns without owning them, or a parameter assigns."""
    found: set[symbols.Symbol] = set()
    waiting: list[tuple[tree.Node, symbols.Procedure | None, bool]] = [(program, None, False)]
    while waiting:
        node, procedure, in_parameter = waiting.pop()
        in_parameter = in_parameter or isinstance(node, tree.ByName)
        for place in _places(node):
            if isinstance(place, tree.Load) and (
                in_parameter or place.variable.owner is not procedure
            ):
                found.add(place.variable)
        if isinstance(node, tree.Block):
            waiting += [(each.body, each, False) for each in node.procedures]
        # A standard procedure has done with its parameters before any other ALGOL runs.
        passes = isinstance(node, tree.Call | tree.FormalCall)
        waiting += [
            (child, procedure, in_parameter or (passes and isinstance(child, tree.Described)))
            for child in tree.children(node)
        ]
    return found
