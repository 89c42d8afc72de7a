"""Names and types: from the syntax tree to the checked tree.

Start at `check`, then follow declarations.block. The modules share one context.Context and call
one another as the grammar's rules do.
"""

from algol60 import syntax, tree
from algol60.checker import declarations, linking
from algol60.checker.context import Context, TooManyErrors
from algol60.diagnostics import Diagnostic
from algol60.environment import Environment
from algol60.library import Library


def check(
    program: syntax.Program, environment: Environment, library: Library | None = None
) -> tuple[tree.Block | None, list[Diagnostic]]:
    """The checked program, unless it has errors, and the errors and warnings.

    A file of procedures alone may call others that are not to be found, and must not be run.
    """
    context = Context(environment, program, library or Library())
    body = program.body or syntax.Dummy(program.position._replace(end=0))
    try:
        # Labels before the program, and procedures outside it, belong to a block around it.
        block = declarations.block(
            context, syntax.Block(program.position, program.procedures, (body,))
        )
        linked = linking.bodies(context)
    except TooManyErrors:
        return None, context.diagnostics
    if context.errors:
        return None, context.diagnostics
    whole = tree.Block(program.position, context.outermost, (), (), (), linked, block)
    return whole, context.diagnostics
