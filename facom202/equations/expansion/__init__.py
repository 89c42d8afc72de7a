"""From a model's syntax tree to scalar variables and equations.

declarations.py goes first, and gives each call of a macro a scope with its declared names. Then
statements.py turns each statement into scalar equations, with scalarise.py for the expressions,
and directives.py, integral.py and find.py read what is to be done with them. As statements may come
in any order, a name gets its meaning (names.py) only when it is first needed. A use of a FUNCTION
goes through the same passes then and there (own_functions.py).
"""

from facom202.equations.expansion import directives, find, integral, own_functions, statements
from facom202.equations.expansion.declarations import Declarer, declare
from facom202.equations.expansion.scopes import Draft, Scope
from facom202.equations.language.syntax import Node


def expand(tree: list[Node], draft: Draft) -> Scope:
    """Fill the draft in, and return the model's outermost scope. Raises Rejected."""
    declarer = Declarer(draft)
    top, placed = declare(tree, declarer), declarer.placed
    draft.call_function = own_functions.FunctionCalls(declarer, top)
    for function in draft.functions.values():
        with draft.reporting():
            own_functions.check(function, top)
    draft.stop_if_faulty()
    statements.add_equations(placed, draft)
    draft.stop_if_faulty()  # what follows would report the names that those errors lost
    find.use_variables(placed, draft)
    directives.add_directives(placed, draft)
    integral.add_integral(placed, draft)
    find.add_find(placed, draft)
    directives.add_outputs(placed, draft)
    integral.add_samples(draft)
    draft.stop_if_faulty()
    return top
