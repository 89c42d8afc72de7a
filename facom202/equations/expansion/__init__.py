"""From a model's syntax tree to scalar variables and equations.

declarations.py goes first, and gives each call of a macro a scope with its declared names. Then
statements.py turns each statement into scalar equations, with scalarise.py for the expressions,
and directives.py and integral.py read what is to be done with them. As statements may come in any
order, a name gets its meaning (names.py) only when it is first needed.
"""

from facom202.equations.expansion import directives, integral, statements
from facom202.equations.expansion.declarations import declare
from facom202.equations.expansion.scopes import Draft, Scope
from facom202.equations.language.syntax import Node


def expand(tree: list[Node], draft: Draft) -> Scope:
    """Fill the draft in, and return the model's outermost scope. Raises Rejected."""
    top, placed = declare(tree, draft)
    draft.stop_if_faulty()
    statements.add_equations(placed, draft)
    draft.stop_if_faulty()  # what follows would report the names that those errors lost
    directives.add_directives(placed, draft)
    integral.add_integral(placed, draft)
    directives.add_find(placed, draft)
    directives.add_outputs(placed, draft)
    draft.stop_if_faulty()
    return top
