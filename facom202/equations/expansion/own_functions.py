"""A model's own functions: `FUNCTION psat(t; p)`, its equations, and `END`.

Each use, for each element, adds the equations once more, with private variables. `psat(80)` then
stands for that call's `p`. So a function may be implicit, and can be solved for an argument.
"""

from dataclasses import replace

from algol60.diagnostics import counted
from facom202.equations.core import limits
from facom202.equations.core.algebra import ONE, defined_by
from facom202.equations.core.expressions import Choice, Expression
from facom202.equations.core.origins import MacroCall
from facom202.equations.expansion import directives, statements
from facom202.equations.expansion.arrays import ScalarArray
from facom202.equations.expansion.declarations import Declarer
from facom202.equations.expansion.scalarise import common_shape, evaluate, one
from facom202.equations.expansion.scopes import Scope
from facom202.equations.language import syntax

_ALLOWED = (
    *(syntax.EquationStatement, syntax.Constants, syntax.TableStatement),
    *(syntax.Call, syntax.Procedure),
)
_ALLOWED_LISTS = ("VAR", "#", "RESET")


def check(function: syntax.Macro, top: Scope) -> None:
    """Refuse a FUNCTION whose heading or statements make no sense, whether it is used or not."""
    assert function.signature
    arguments, result = function.signature
    names = [each.text for each in (*arguments, result)]
    for name in (*arguments, result):
        if names.count(name.text) > 1 or "." in name.text:
            top.fail(name.position, "a FUNCTION's arguments and result need plain names, each once")
    if result.text not in function.words:
        top.fail(
            result.position, f"no equation of {function.name.text} has its result {result.text}"
        )
    for statement in function.body:
        if (
            not isinstance(statement, _ALLOWED)
            and getattr(statement, "keyword", "") not in _ALLOWED_LISTS
        ):
            top.fail(statement.position, "this cannot stand in a FUNCTION")


class FunctionCalls:
    """Expands the uses of a model's functions. It is the draft's `call_function`."""

    def __init__(self, declarer: Declarer, top: Scope) -> None:
        self._declarer, self._top = declarer, top
        self._made: dict[tuple[int, Scope], tuple[syntax.Applied, ScalarArray]] = {}
        """A use is expanded once, though a later pass may read its expression again."""

    def __call__(self, function: syntax.Macro, use: syntax.Applied, caller: Scope) -> ScalarArray:
        assert function.signature
        name, wanted = function.name.text, len(function.signature[0])
        if len(use.arguments) != wanted:
            takes = counted(wanted, "argument")
            caller.fail(use.position, f"{name} takes {takes}, not {len(use.arguments)}")
        if any(each.macro == name for each in caller.calls):
            caller.fail(use.position, f"{name} calls itself, and so would never end")
        if (
            sum(each.macro in caller.draft.functions for each in caller.calls)
            >= limits.FUNCTION_DEPTH
        ):
            caller.past_limit(use.position, "functions within functions", limits.FUNCTION_DEPTH)
        if (id(use), caller) not in self._made:
            arrays = [evaluate(each, caller) for each in use.arguments]
            shape = common_shape(use.arguments, arrays, caller)
            elements = zip(*(each.spread(shape) for each in arrays), strict=True)
            results = [
                self._call(function, use, caller, arrays, values, element)
                for element, values in enumerate(elements)
            ]
            self._made[id(use), caller] = use, ScalarArray(shape, results)
        return self._made[id(use), caller][1]

    def _call(
        self,
        function: syntax.Macro,
        use: syntax.Applied,
        caller: Scope,
        arrays: list[ScalarArray],
        values: tuple[Expression, ...],
        element: int,
    ) -> Expression:
        """Add the function's equations for one element, and give its result."""
        assert function.signature
        (arguments, result), declarer, draft = function.signature, self._declarer, caller.draft
        name = function.name.text
        declarer.count_call(name, use.position, caller)
        calls = (*caller.calls, MacroCall(name, use.position))
        scope = Scope(draft, f"{name}#{declarer.calls[name]}", self._top, calls, function.words)
        scope.is_reachable, scope.arguments = False, [each.text for each in arguments]
        for argument, array, value in zip(arguments, arrays, values, strict=True):
            scope.names[argument.text] = array.rearranged((), [value])
        outer = declarer.placed, draft.is_closed, draft.guards
        declarer.placed, draft.is_closed, draft.guards = [], False, []
        first = len(draft.model.equations)
        try:
            declarer.enter(function.body, scope)
            statements.add_equations(declarer.placed, draft)
            directives.add_directives(declarer.placed, draft)
            value = one(result, scope)
        finally:
            declarer.placed, draft.is_closed, draft.guards = outer
        for guard in draft.guards:
            _guard(scope, first, guard.items[element % len(guard.items)])
        return value


def _guard(scope: Scope, first: int, condition: Expression) -> None:
    """Have a call's formulas give 1 where WHEN does not choose it, as they may lack a value."""
    equations = scope.draft.model.equations
    for index in range(first, len(equations)):
        equation, name = equations[index], defined_by(equations[index])
        if name and name.owner and scope.calls[-1] in name.origin.calls:
            equations[index] = replace(equation, right=Choice(((condition, equation.right),), ONE))
            scope.draft.use(condition)
