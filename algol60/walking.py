"""Ways through the checked tree, for the passes over it.

A node may stand in the tree more than once: a controlled variable is in every element of its for
list, and an inlined procedure's actual parameter is wherever the formal was. A pass over the
whole program deals with such a node once, or long for lists would take quadratic time.

Passes recurse in plain functions and list comprehensions, never through generators or built-ins.
Those would use the C stack, which a sum of 100,000 terms overflows.
"""

from collections.abc import Callable
from typing import Any, TypeVar

from algol60 import tree
from algol60.tree import Node

_N = TypeVar("_N", bound=Node)

LEAVES = frozenset(
    {tree.Constant, tree.Load, tree.Evaluate, tree.LabelValue, tree.Whole, tree.Mark}
)
"""The kinds of node that have no children. They are half of any tree."""

_CHILDREN: dict[type, tuple[str, ...]] = {
    **dict.fromkeys(LEAVES, ()),
    tree.Element: ("subscripts",),
    tree.Substituted: ("actual",),
    tree.Convert: ("operand",),
    tree.Negate: ("operand",),
    tree.Operation: ("left", "right"),
    tree.Choice: ("condition", "if_true", "if_false"),
    tree.IntegerOrLabel: ("label",),
    tree.SwitchElement: ("index",),
    tree.Call: ("arguments",),
    tree.StandardCall: ("arguments",),
    tree.FormalCall: ("arguments",),
    tree.Inlined: ("values", "body"),
    tree.ByName: ("value",),
    tree.Described: ("value",),
    tree.Entry: ("call",),
    tree.Sequence: ("statements",),
    tree.Assign: ("places", "value"),
    tree.Perform: ("call",),
    tree.Goto: ("destination",),
    tree.If: ("condition", "if_true", "if_false"),
    tree.ForElement: ("value", "condition", "step", "limit", "current", "following"),
    tree.For: ("variable", "elements", "body"),
    tree.CountingFor: ("variable", "elements", "body"),
    tree.Region: ("segments",),
    tree.ArraySegment: ("bounds",),
    tree.SwitchList: ("destinations",),
    tree.ProcedureBody: ("body",),
    tree.Block: ("arrays", "switches", "procedures", "body"),
}
"""The fields that hold a node, a tuple of nodes, or None."""

_ROUTINES = frozenset(
    {tree.ProcedureBody, tree.SwitchList, tree.ByName, tree.Described, tree.Entry}
)


def children(node: Node) -> list[Node]:
    found: list[Node] = []
    for name in _CHILDREN[type(node)]:
        value = getattr(node, name)
        if type(value) is tuple:
            found += value
        elif value:
            found.append(value)
    return found


def descendants(node: Node) -> list[Node]:
    """The node and all below it, each as often as it stands there."""
    found = [node]
    for each in found:
        found += children(each)
    return found


def is_larger(node: Node, size: int) -> bool:
    """Whether it has more descendants than that, without counting them all."""
    found = [node]
    for each in found:
        if len(found) > size:
            return True
        found += children(each)
    return False


def routines(program: tree.Block) -> dict[Node, list[Node]]:
    """Each piece of the program that is run by being called, and the nodes that it has itself.

    The routines are the program, procedures, switches, actual parameters that are Passed, and
    Entries. One that is within another is also among the nodes of that one.
    """
    found: dict[Node, list[Node]] = {}
    waiting: list[Node] = [program]
    seen: set[Node] = set()
    for routine in waiting:
        nodes: list[Node] = [program] if routine is program else children(routine)
        found[routine] = nodes
        for node in nodes:
            if type(node) in LEAVES or node in seen:
                continue
            seen.add(node)
            if type(node) in _ROUTINES:
                waiting.append(node)
            else:
                nodes += children(node)
    return found


def rebuilt(node: _N, change: Callable[[Any], Node]) -> _N:
    """The node with `change` applied to each child. It is copied only if one of them differs."""
    fields: dict[str, object] = {}
    for name in _CHILDREN[type(node)]:
        old = getattr(node, name)
        new = tuple([change(each) for each in old]) if type(old) is tuple else old and change(old)
        if new != old:
            fields[name] = new
    return node.changed(**fields) if fields else node


def rewritten(program: tree.Block, rules: dict[type, Callable[[Any, Any], Node]]) -> tree.Block:
    """The program with the rule for each kind of node applied, from the leaves up.

    A rule is given the node, with its children rewritten, and then the node as it was.
    """
    done: dict[Node, Node] = {}

    # This is `rebuilt` again, without a call for each leaf. Three passes spend most time here.
    def visit(node: Node) -> Any:
        if node in done:
            return done[node]
        new = node
        for name in _CHILDREN[type(node)]:
            old = getattr(node, name)
            if type(old) in LEAVES or not old:
                continue
            if type(old) is tuple:
                child = tuple([each if type(each) in LEAVES else visit(each) for each in old])
            else:
                child = visit(old)
            if child != old:
                new = new.changed(**{name: child})
        if type(node) in rules:
            new = rules[type(node)](new, node)
        done[node] = new
        return new

    result: tree.Block = visit(program)
    return result
