"""Choosing one of many ways, without nesting as deeply as there are ways."""

from collections.abc import Callable, Sequence
from typing import Any

from algol60 import tree
from algol60.generator import expressions
from algol60.generator.values import span_of
from algol60.generator.writer import Spans, Writer
from algol60.types import Type

_LONGEST_NESTED_CHAIN = 8
_OPPOSITE = {"<": "≥", "≤": ">", "≥": "<", ">": "≤"}


def conditional(out: Writer, node: tree.If | tree.Choice, write: Callable[[Any], object]) -> None:
    """A chain of `if ... then ... else if ...`, with `write` for each statement or expression."""
    chain = [node]
    while type(rest := chain[-1].if_false) is type(node):
        assert isinstance(rest, tree.If | tree.Choice)
        chain.append(rest)
    if len(chain) <= _LONGEST_NESTED_CHAIN:
        test = expressions.value(out, node.condition).code
        with out.under(f"if {test}:"), out.knowing(_implied(out, node, True)):
            write(node.if_true)
        if node.if_false:
            with out.under("else:"), out.knowing(_implied(out, node, False)):
                write(node.if_false)
        return
    undecided = out.temporary()
    out.emit(f"{undecided} = True")
    temporaries = out.function.temporaries
    for link in chain:
        with out.under(f"if {undecided}:"):
            if isinstance(link, tree.If) and link is not node:
                out.announce(link.position)
            with out.under(f"if {expressions.value(out, link.condition).code}:"):
                out.emit(f"{undecided} = False")
                write(link.if_true)
        out.function.temporaries = temporaries
    if rest:
        with out.under(f"if {undecided}:"):
            write(rest)


def _implied(out: Writer, node: tree.If | tree.Choice, holds: bool) -> Spans:
    """What a test such as `n < 2` says of an integer variable throughout one of the branches."""
    test, branch = node.condition, node.if_true if holds else node.if_false
    if not (out.optimise and branch and isinstance(test, tree.Operation)):
        return {}
    load, bound = test.left, test.right
    if not (isinstance(load, tree.Load) and isinstance(bound, tree.Constant)):
        return {}
    if load.type is not Type.INTEGER or test.operator not in _OPPOSITE:
        return {}
    if not out.analysis.is_constant_during(load, out.analysis.effects(branch)):
        return {}
    low, high = span_of(out, expressions.value(out, load))
    relation = test.operator if holds else _OPPOSITE[test.operator]
    if relation in "<≤":
        high = max(low, min(high, bound.value - (relation == "<")))
    else:
        low = min(high, max(low, bound.value + (relation == ">")))
    return {load.variable: (low, high)}


def dispatch(out: Writer, index: str, cases: Sequence[Callable[[], object]], first: int) -> None:
    """A binary search for the case that `index` numbers. It must be in range."""
    if len(cases) == 1:
        temporaries = out.function.temporaries
        cases[0]()
        out.function.temporaries = temporaries
        return
    half = len(cases) // 2
    with out.under(f"if {index} < {first + half}:"):
        dispatch(out, index, cases[:half], first)
    with out.under("else:"):
        dispatch(out, index, cases[half:], first + half)
