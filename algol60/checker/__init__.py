"""Names and types: from the syntax tree to the checked tree.

Start at `check`, then follow declarations.block. The modules share one context.Context and call
one another as the grammar's rules do.
"""

from algol60 import symbols, syntax, tree
from algol60.checker import declarations
from algol60.checker.context import Context, TooManyErrors
from algol60.diagnostics import Diagnostic
from algol60.environment import Environment


def check(
    program: syntax.Program, environment: Environment
) -> tuple[tree.Block | None, list[Diagnostic]]:
    """The checked program, unless it has errors, and the errors and warnings."""
    context = Context(environment)
    body = program.body or syntax.Dummy(program.position)
    try:
        # Labels before the program, and procedures outside it, belong to a block around it.
        block = declarations.block(
            context, syntax.Block(program.position, program.procedures, (body,))
        )
        linked = declarations.library_bodies(context)
    except TooManyErrors:
        return None, context.diagnostics
    if context.errors:
        return None, context.diagnostics
    _spread_assignment(context.passed_on)
    return tree.Block(program.position, context.outermost, (), (), (), linked, block), (
        context.diagnostics
    )


def _spread_assignment(passed_on: dict[symbols.NameFormal, list[symbols.NameFormal]]) -> None:
    """A formal that is passed on to one that is assigned is assigned as well."""
    assigned = [formal for formal in passed_on if formal.assigned]
    for formal in assigned:
        for source in passed_on.get(formal, ()):
            if not source.assigned:
                source.assigned = True
                assigned.append(source)
