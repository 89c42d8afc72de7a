"""Choosing one of many ways, without nesting as deeply as there are ways."""

from collections.abc import Callable, Sequence
from typing import Any

from algol60 import tree
from algol60.generator import expressions, watching
from algol60.generator.writer import Writer

_LONGEST_NESTED_CHAIN = 8


def conditional(out: Writer, node: tree.If | tree.Choice, write: Callable[[Any], object]) -> None:
    """A chain of `if ... then ... else if ...`, with `write` for each statement or expression."""
    chain = [node]
    while type(rest := chain[-1].if_false) is type(node):
        assert isinstance(rest, tree.If | tree.Choice)
        chain.append(rest)
    if len(chain) <= _LONGEST_NESTED_CHAIN:
        test = expressions.value(out, node.condition).code
        with out.indented(f"if {test}:"):
            write(node.if_true)
        if node.if_false:
            with out.indented("else:"):
                write(node.if_false)
        return
    undecided = out.function.temporary()
    out.emit(f"{undecided} = True")
    temporaries = out.function.temporaries
    for link in chain:
        with out.indented(f"if {undecided}:"):
            if isinstance(link, tree.If) and link is not node:
                watching.statement(out, link.position)
            with out.indented(f"if {expressions.value(out, link.condition).code}:"):
                out.emit(f"{undecided} = False")
                write(link.if_true)
        out.function.temporaries = temporaries
    if rest:
        with out.indented(f"if {undecided}:"):
            write(rest)


def dispatch(out: Writer, index: str, cases: Sequence[Callable[[], object]], first: int) -> None:
    """A binary search for the case that `index` numbers. It must be in range."""
    if len(cases) == 1:
        temporaries = out.function.temporaries
        cases[0]()
        out.function.temporaries = temporaries
        return
    half = len(cases) // 2
    with out.indented(f"if {index} < {first + half}:"):
        dispatch(out, index, cases[:half], first)
    with out.indented("else:"):
        dispatch(out, index, cases[half:], first + half)
