"""Blocks, and the variables, arrays, switches and procedures that they declare."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from algol60 import symbols, tree
from algol60.generator import (
    arrays,
    assignments,
    branches,
    calls,
    expressions,
    functions,
    jumps,
    statements,
)
from algol60.generator.layout import Function
from algol60.generator.values import computed
from algol60.generator.writer import Writer
from algol60.runtime.sites import Surroundings, in_procedure
from algol60.runtime.values import INITIAL, Undefined


def block(out: Writer, node: tree.Block) -> None:
    its_arrays = [array for segment in node.arrays for array in segment.arrays]
    stored: list[symbols.Variable | symbols.Array] = [*node.variables, *its_arrays]
    for each in stored:
        if each.own:
            _own(out, each)
        else:
            out.declare(each)
    for switch_list in node.switches:
        out.declare(switch_list.switch)
        out.module.switch_lists[switch_list.switch] = switch_list
    for declaration in node.procedures:
        out.declare(declaration.procedure)
    if node.switches or node.procedures:
        with out.within_scope(node.scope):
            for switch_list in node.switches:
                _switch(out, switch_list)
            for declaration in node.procedures:
                _procedure(out, declaration)
    variables = [each for each in node.variables if not each.own]
    local_arrays = [each for each in its_arrays if not each.own]
    for variable in variables:
        initialise(out, variable)
    with _claiming(out, len(variables), bool(local_arrays)):
        for segment in node.arrays:
            arrays.create(out, segment)
        with out.within_scope(node.scope):
            statements.statement(out, node.body)
    for array in local_arrays:
        arrays.release(out, array)


def initialise(out: Writer, variable: symbols.Symbol) -> None:
    initial = INITIAL[variable.type]
    code = repr(initial)
    if out.watch.audit:
        function = variable.name if variable.owner and variable is variable.owner.result else None
        code = out.names.constant(Undefined(initial, function=function), "unassigned")
    out.emit(f"{out.name(variable)} = {code}")


def _own(out: Writer, symbol: symbols.Variable | symbols.Array) -> None:
    """It is the program's, wherever it is declared."""
    main = out.module.main
    with out.inside(main), out.adding_to(main.prologue):
        out.declare(symbol)
        if isinstance(symbol, symbols.Array):
            out.emit(f"{out.name(symbol)} = None")
            return
        initialise(out, symbol)
        if out.watch.count:
            out.emit("store.claim(1)")


@contextmanager
def _claiming(out: Writer, variables: int, has_arrays: bool) -> Iterator[None]:
    """Room in the store is given back however the block is left. Only counts need variables'."""
    counted = variables if out.watch.count else 0
    if not (counted or has_arrays):
        yield
        return
    level = computed(out, "store.level")
    with out.indented("try:", blocks=1):
        if counted:
            out.emit(f"store.claim({counted})")
        yield
    with out.indented("finally:"):
        out.emit(f"store.level = {level.code}")


def _declared_function(out: Writer, symbol: symbols.Symbol, description: str) -> Function:
    is_host = isinstance(symbol, symbols.Procedure)
    indent = out.function.host.first_indent + 1
    name, _ = out.names.declared[symbol]
    return functions.new(out, name, description, is_host, indent)


def _switch(out: Writer, node: tree.SwitchList) -> None:
    function = _declared_function(
        out, node.switch, f"in the switch '{node.switch.name}', used here"
    )
    function.parameters = ["index"]

    def case(destination: tree.Expression) -> None:
        out.emit(f"return {expressions.value(out, destination).code}", destination.position)

    cases = [partial(case, each) for each in node.destinations]
    with out.inside(function), out.indented(f"if 1 <= index <= {len(cases)}:"):
        branches.dispatch(out, "index", cases, 1)
    functions.define_in_host(out, function)


def _procedure(out: Writer, node: tree.ProcedureBody) -> None:
    procedure = node.procedure
    outer, out.position = out.position, procedure.position
    function = _declared_function(out, procedure, in_procedure(procedure.name))
    out.module.hosts[procedure] = function
    with (
        out.inside(function),
        out.surrounded_by(Surroundings(procedure.scope, {}, None)),
    ):
        _formals(out, procedure)
        formal_arrays = [each for each in procedure.formals if isinstance(each, symbols.Array)]
        copies = [each for each in formal_arrays if each.by_value]
        variables = sum(isinstance(each, symbols.Variable) for each in procedure.formals)
        if procedure.result:
            out.declare(procedure.result)
            initialise(out, procedure.result)
        with _claiming(out, variables + bool(procedure.result), bool(copies)):
            for array in copies:
                out.emit(f"store.claim_array({out.name(array)})")
            statements.statement(out, node.body)
        if procedure.result:
            out.emit(f"return {out.name(procedure.result)}")
        # What the body turned out to need goes before it.
        with out.adding_to(function.prologue):
            for array in formal_arrays:
                for dimensions in sorted(out.module.views.get(array, ())):
                    arrays.unpack(out, array, dimensions)
            activation = jumps.activation_name(function)
            if activation in function.used or activation in function.inherited:
                out.emit(f"{out.function.use(activation, function)} = object()")
    out.position = outer
    functions.define_in_host(out, function)


def _formals(out: Writer, procedure: symbols.Procedure) -> None:
    names = []
    for formal in procedure.formals:
        out.declare(formal)
        names.append(out.name(formal))
        if formal in out.analysed.assigned_formals:
            names.append(out.name(formal, assignments.LOCATOR))
    if calls.takes_a_tuple(procedure):
        with out.adding_to(out.function.prologue):
            out.emit(f"{', '.join(names)} = arguments")
        names = ["arguments"]
    out.function.parameters = names
