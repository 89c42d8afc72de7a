"""Makes Python functions, and decides where each is defined.

A `def` is executed, so it should be executed seldom. For `p(i + 1)`, where p takes a name, the
function that adds is defined once, beside `main`, if i is the program's. If i is a procedure's, it
is a closure:

    def q_1(i_2):
      def actual_3():
        nonlocal i_2
        ...
      p_4(actual_3)
"""

from collections.abc import Callable

from algol60.generator.layout import DEEPEST_INDENT, Function, Suite
from algol60.generator.writer import Writer


def new(out: Writer, name: str, description: str | None, is_host: bool, indent: int) -> Function:
    """The description is for the chain of calls after an alarm, which skips one that has none."""
    if description:
        out.module.source_map.descriptions[name] = description
    return Function(name, None if is_host else out.function.host, indent, out.site())


def define_in(function: Function, parent: Function, suite: Suite) -> None:
    """Put a finished function's definition into another's lines."""
    suite.append(function)
    parent.inner.append(function)
    parent.inherited |= function.used | function.inherited


def define_in_host(out: Writer, function: Function) -> None:
    """Define a function once for each activation of the present host."""
    host = out.function.host
    if host is out.module.main:
        out.module.outermost.append(function)
    else:
        define_in(function, host, host.prologue)


def helper(
    out: Writer,
    hint: str,
    description: str | None,
    write_body: Callable[[], object],
    is_host: bool = False,
) -> str:
    """Write a function that the text does not declare, such as a name parameter's.

    It is defined once if it uses only the program's variables, and else where it is wanted or, if
    that is in a loop or another helper, at the top of the host.
    """
    user, host = out.function, out.function.host
    in_place = user is host and not user.loops and user.indent < DEEPEST_INDENT // 2
    indent = (user.indent if in_place else host.first_indent) + 1
    function = new(out, out.names.unique(hint), description, is_host, indent)
    # The caller's frame accounts for any inlined calls around this point.
    around = out.surroundings and out.surroundings.changed(expansion=None)
    with out.inside(function), out.surrounded_by(around):
        write_body()
    homes = (function.used | function.inherited).values()
    if all(home is function or home is out.module.main for home in homes):
        out.module.outermost.append(function)
        return function.name
    if in_place:
        define_in(function, user, out.suite)
    else:
        define_in_host(out, function)
    return user.use(function.name, host)


def part(out: Writer, write_body: Callable[[], object]) -> str:
    """Write a piece of the function in hand as another, where Python's limits start afresh."""
    out.module.parts += 1
    return helper(out, "part", None, write_body)
