"""Finds the assignments that a call can hide.

In `procedure p(x); x := 1; p(i)`, the formal x is assigned, and so the variable i is assigned in
a call. So is a variable that a procedure assigns without having declared it.
"""

from algol60 import symbols, tree, walking
from algol60.records import Record


class Assignments(Record):
    formals: frozenset[symbols.NameFormal]
    """Those that are assigned, or are passed on to one that is."""
    in_calls: frozenset[symbols.Variable]
    """Those that something other than their owner's own statements might assign."""


def find_assignments(program: tree.Block) -> Assignments:
    hidden: list[tree.Place] = []
    passed_to: dict[symbols.NameFormal, list[tree.Place]] = {}
    for routine, nodes in walking.routines(program).items():
        owner = routine.procedure if isinstance(routine, tree.ProcedureBody) else None
        read_into: set[tree.Node] = set()
        for node in nodes:
            if type(node) in walking.LEAVES:
                continue
            if isinstance(node, tree.Assign):
                hidden += _not_owned(node.places, owner)
            elif isinstance(node, tree.For):
                hidden += _not_owned((node.variable,), owner)
            elif isinstance(node, tree.Perform) and isinstance(node.call, tree.StandardCall):
                # `READREAL(x)` does no more than an assignment statement in its place would.
                read_into.update(node.call.arguments)
            elif isinstance(node, tree.ByName) and node.place:
                passed_to.setdefault(node.formal, []).append(node.place)
            elif isinstance(node, tree.Described) and node.place:
                hidden += _not_owned((node.place,), owner) if node in read_into else [node.place]
    return _spread(hidden, passed_to)


def _not_owned(places: tuple[tree.Place, ...], owner: symbols.Procedure | None) -> list[tree.Place]:
    return [
        place
        for place in places
        if not (isinstance(place, tree.Load) and place.variable.owner is owner)
    ]


def _spread(
    hidden: list[tree.Place], passed_to: dict[symbols.NameFormal, list[tree.Place]]
) -> Assignments:
    """Whatever is passed to a formal that is assigned is assigned as well."""
    formals: set[symbols.NameFormal] = set()
    in_calls: set[symbols.Variable] = set()
    for place in hidden:
        if isinstance(place, tree.Load):
            in_calls.add(place.variable)
        elif isinstance(place, tree.Evaluate) and isinstance(place.formal, symbols.NameFormal):
            formals.add(place.formal)
            hidden += passed_to.pop(place.formal, ())
    return Assignments(frozenset(formals), frozenset(in_calls))
