"""Actual parameters that are more than a value.

A name parameter is a function that evaluates the actual, and, if the formal is ever assigned, a
second one that locates it. A Described parameter is one of the classes of runtime.actuals.
"""

from algol60 import symbols, tree, walking
from algol60.generator import assignments, calls, expressions, functions
from algol60.generator.values import Value, combined, computed
from algol60.generator.writer import Writer
from algol60.runtime.actuals import not_a_variable
from algol60.runtime.sites import IN_PARAMETER
from algol60.types import Type


def argument(out: Writer, node: tree.Expression) -> Value:
    if isinstance(node, tree.Whole):
        return _whole(out, node)
    assert isinstance(node, tree.ByName | tree.Described)
    # A variable's getter and locator must share a subscript that has parameters of its own.
    # Otherwise the code for s(a[s(a[...])]) would double at each level.
    subscripts = node.place.subscripts if isinstance(node.place, tree.Element) else ()
    with_parameters = [
        each
        for each in subscripts
        if any(isinstance(part, tree.Passed) for part in walking.descendants(each))
    ]
    with expressions.sharing(out, with_parameters):
        return _by_name(out, node) if isinstance(node, tree.ByName) else _described(out, node)


def _by_name(out: Writer, node: tree.ByName) -> Value:
    getter = _getter(out, node.value)
    if node.formal not in out.analysed.assigned_formals:
        return Value(getter)
    if node.place:
        return Value(f"{getter}, {assignments.locator(out, node.place, node.type)}")
    refusal = not_a_variable(node.formal.name, node.position.quotation)
    return Value(f"{getter}, {out.names.constant(refusal, 'refuse')}")


def _getter(out: Writer, node: tree.Expression) -> str:
    # A formal that is passed on must not be wrapped, or recursion would build a chain of them.
    if isinstance(node, tree.Evaluate) and isinstance(node.formal, symbols.NameFormal):
        return out.name(node.formal)
    if out.analysed.is_optimised and isinstance(node, tree.Call) and not node.arguments:
        return out.name(node.procedure)

    def write_body() -> None:
        out.emit(f"return {expressions.value(out, node).code}", node.position)

    return functions.helper(out, "actual", IN_PARAMETER, write_body)


def _performer(out: Writer, node: tree.Expression) -> str:
    assert isinstance(node, calls.AnyCall)
    return functions.helper(out, "actual", IN_PARAMETER, lambda: calls.call(out, node))


def _whole(out: Writer, node: tree.Whole) -> Value:
    name = out.name(node.symbol)
    unspecified = isinstance(node.symbol, symbols.Unspecified)
    if node.kind is symbols.Switch and unspecified:
        return computed(out, f"{name}.switch()", node.position)
    if node.kind is not symbols.Array:
        return Value(name)
    code = f"{name}.array()" if unspecified else name
    if node.type not in (node.symbol.type, Type.ANY):
        code = f"store.as_type({code}, {out.names.constant(node.type, node.type.name)})"
    if node.copied:
        code = f"store.copy({code})"
    return Value(name) if code == name else computed(out, code, node.position)


def _described(out: Writer, node: tree.Described) -> Value:
    text, inner = repr(node.text), node.value
    if isinstance(node.place, tree.Evaluate) and isinstance(node.place.formal, symbols.Unspecified):
        return Value(out.name(node.place.formal))  # It is described already.
    if isinstance(inner, tree.Entry):
        code = f"ProcedureActual({text}, {_entry(out, inner)})"
    elif isinstance(inner, tree.Whole) and inner.kind is symbols.Array:
        code = f"ArrayActual({text}, {out.name(inner.symbol)}, to_{inner.type.name.lower()})"
    elif isinstance(inner, tree.Whole):
        code = f"SwitchActual({text}, {out.name(inner.symbol)})"
    elif node.type is Type.NONE:
        code = f"CallActual({text}, {_performer(out, inner)})"
    elif node.place:
        locator = assignments.locator(out, node.place, Type.ANY)
        code = f"VariableActual({text}, {_getter(out, inner)}, {locator})"
    else:
        code = f"ValueActual({text}, {_getter(out, inner)})"
    return combined(out, code)


def _entry(out: Writer, node: tree.Entry) -> str:
    def write_body() -> None:
        out.function.parameters = ["actuals"]
        wanted = len(node.formals)
        wrong = f"len(actuals) {'<' if node.takes_more else '!='} {wanted}"
        alarm = f"miscounted({node.name!r}, {wanted}, {node.takes_more}, actuals)"
        out.emit(f"if {wrong}: raise {alarm}")
        for formal in node.formals:
            out.declare(formal)
        names = [out.name(formal) for formal in node.formals] + ["*more"] * node.takes_more
        out.emit(f"[{', '.join(names)}] = actuals")
        if isinstance(node.call, tree.StandardCall) and node.takes_more:
            given = [each.code for each in expressions.operands(out, node.call.arguments)]
            result = calls.standard(out, node.call, [*given, "*more"])
        else:
            assert isinstance(node.call, calls.AnyCall)
            result = calls.call(out, node.call)
        out.emit(f"return {'NoValue' if node.type is Type.NONE else result.code}")

    with out.surrounded_by(None):
        return functions.helper(out, f"enter {node.name}", None, write_body, is_host=True)
