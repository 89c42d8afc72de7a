"""Blocks, and the variables, arrays, switches and procedures that they declare."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from algol60 import symbols, tree
from algol60.generator import branches, calls, expressions, jumps, places, statements
from algol60.generator.layout import Function
from algol60.generator.values import as_tuple, computed
from algol60.generator.writer import Writer
from algol60.runtime.sites import Surroundings, in_procedure
from algol60.runtime.values import INITIAL, Undefined


def block(out: Writer, node: tree.Block) -> None:
    arrays = [array for segment in node.arrays for array in segment.arrays]
    stored: list[symbols.Variable | symbols.Array] = [*node.variables, *arrays]
    for each in stored:
        out.declare(each, out.main if each.own else None)
        if each.own:
            _initialise_own(out, each)
    for declared in node.switches:
        out.declare(declared.switch)
        out.switch_lists[declared.switch] = declared
    for procedure in node.procedures:
        out.declare(procedure)
    with out.within_scope(node.scope):
        for declared in node.switches:
            _switch(out, declared)
        for procedure in node.procedures:
            _procedure(out, procedure)
    variables = [each for each in node.variables if not each.own]
    local_arrays = [each for each in arrays if not each.own]
    for variable in variables:
        initialise(out, variable)
    with _claiming(out, len(variables), bool(local_arrays)):
        for segment in node.arrays:
            _arrays(out, segment)
        with out.within_scope(node.scope):
            statements.statement(out, node.body)
    for array in local_arrays:
        rows = places.rows_name(out, array, len(array.lower_bounds or ()))
        out.emit(f"{out.name(array)} = {rows} = None")


def initialise(out: Writer, variable: symbols.Symbol) -> None:
    initial = INITIAL[variable.type]
    code = repr(initial)
    if out.watch.audit:
        function = variable.name if variable.owner and variable is variable.owner.result else None
        code = out.bind(Undefined(initial, function=function), "unassigned")
    out.emit(f"{out.name(variable)} = {code}")


def _initialise_own(out: Writer, symbol: symbols.Variable | symbols.Array) -> None:
    with out.writing(out.main, out.main.prologue):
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
    with out.under("try:", blocks=1):
        if counted:
            out.emit(f"store.claim({counted})")
        yield
    with out.under("finally:"):
        out.emit(f"store.level = {level.code}")


def _arrays(out: Writer, segment: tree.ArraySegment) -> None:
    temporaries = out.function.temporaries
    limits = [each.code for each in expressions.operands(out, segment.bounds)]
    pairs = [f"({lower}, {upper})" for lower, upper in zip(limits[::2], limits[1::2], strict=True)]
    bounds = computed(out, as_tuple(pairs)).code
    for array in segment.arrays:
        name = out.name(array)
        made = f"store.own({name}, " if array.own else "store.new("
        kind = out.bind(array.type, array.type.name)
        out.emit(f"{name} = {made}{array.name!r}, {kind}, {bounds})", array.position)
        if None in (array.lower_bounds or ()):
            _unpack(out, array, len(pairs))
        else:
            out.emit(f"{places.rows_name(out, array, len(pairs))} = {name}.rows")
    out.function.temporaries = temporaries


def _unpack(out: Writer, array: symbols.Array, dimensions: int) -> None:
    rows = places.rows_name(out, array, dimensions)
    starts = [
        name
        for axis in range(dimensions)
        for name in places.start_names(out, array, dimensions, axis)
    ]
    out.emit(f"{rows}, ({', '.join(starts)}) = {out.name(array)}.view({dimensions})")


def _declared_function(out: Writer, symbol: symbols.Symbol, description: str) -> Function:
    is_host = isinstance(symbol, symbols.Procedure)
    indent = out.function.host.first_indent + 1
    return out.new_function(out.spelling(symbol), description, is_host, indent)


def _switch(out: Writer, node: tree.SwitchList) -> None:
    function = _declared_function(
        out, node.switch, f"in the switch '{node.switch.name}', used here"
    )
    function.parameters = ["index"]

    def case(destination: tree.Expression) -> None:
        out.emit(f"return {expressions.value(out, destination).code}", destination.position)

    cases = [partial(case, each) for each in node.destinations]
    with out.writing(function, function.body), out.under(f"if 1 <= index <= {len(cases)}:"):
        branches.dispatch(out, "index", cases, 1)
    out.hoist(function)


def _procedure(out: Writer, procedure: symbols.Procedure) -> None:
    outer, out.position = out.position, procedure.position
    function = _declared_function(out, procedure, in_procedure(procedure.name))
    out.hosts[procedure] = function
    with (
        out.writing(function, function.body),
        out.surrounded(Surroundings(procedure.scope, {}, None)),
    ):
        _formals(out, procedure)
        arrays = [each for each in procedure.formals if isinstance(each, symbols.Array)]
        copies = [each for each in arrays if each.by_value]
        variables = sum(isinstance(each, symbols.Variable) for each in procedure.formals)
        if procedure.result:
            out.declare(procedure.result)
            initialise(out, procedure.result)
        with _claiming(out, variables + bool(procedure.result), bool(copies)):
            for array in copies:
                out.emit(f"store.claim_array({out.name(array)})")
            statements.statement(out, procedure.body)
        if procedure.result:
            out.emit(f"return {out.name(procedure.result)}")
        # What the body turned out to need goes before it.
        with out.into(function.prologue):
            for array in arrays:
                for dimensions in sorted(out.views.get(array, ())):
                    _unpack(out, array, dimensions)
            activation = jumps.activation_name(function)
            if activation in function.used or activation in function.inherited:
                out.emit(f"{out.use(activation, function)} = object()")
    out.position = outer
    out.hoist(function)


def _formals(out: Writer, procedure: symbols.Procedure) -> None:
    names = []
    for formal in procedure.formals:
        out.declare(formal)
        names.append(out.name(formal))
        if isinstance(formal, symbols.NameFormal) and formal.assigned:
            names.append(out.name(formal, places.LOCATOR))
    if calls.takes_a_tuple(procedure):
        with out.into(out.function.prologue):
            out.emit(f"{', '.join(names)} = arguments")
        names = ["arguments"]
    out.function.parameters = names
