"""The note for a program that has stopped, and may have asked for more digits than the word has.

A program for a machine with longer reals may iterate to a tolerance of 1e-14. In 35 bits that
never ends, or ends in a division by zero, and nothing in the alarm itself says why.
"""

from collections.abc import Collection

from algol60 import compiler, tree, walking
from algol60.arithmetic import Arithmetic
from algol60.diagnostics import Diagnostic
from algol60.optimiser.folding import fold_constants
from algol60.types import Type

_LEAST_TOLERANCE = 0.9e-20
"""Anything smaller is likelier a guard against zero, and is too fine for doubles as well."""


def finer_than_the_word(
    program: tree.Block, files: Collection[str], arithmetic: Arithmetic
) -> list[Diagnostic]:
    """A note at the first such constant in these files, if any. The program's own come first."""
    if arithmetic.name == "ieee":
        return []
    with compiler.deep_trees():
        # Folding finds 2 ↑ (-47), but hides the second term of 1 + 1e-14.
        trees = [walking.routines(each) for each in (program, fold_constants(program, arithmetic))]
    fine = [
        node
        for routines in trees
        for nodes in routines.values()
        for node in nodes
        if isinstance(node, tree.Constant) and node.type is Type.REAL
        if node.position.source.name in files
        if _LEAST_TOLERANCE <= abs(node.value) < arithmetic.epsilon
    ]
    if not fine:
        return []
    own = program.position.source
    first = min(fine, key=lambda node: (node.position.source is not own, node.position.start))
    message = (
        f"the constant {arithmetic.show(first.value, 3)} is finer than the 48-bit word, whose "
        f"reals have {arithmetic.significant_digits} digits; if it is a tolerance, "
        "try --arithmetic ieee"
    )
    return [Diagnostic("note", message, first.position)]
