"""Statements, blocks and the declarations of procedures.

`for i := 1 step 1 until n do S` is the Report's expansion, in outline:

      store i64 1, ptr %i
    test:
      br i1 (i ≤ n), label %body, label %done
    body:
      call void @poll(i64 4)
      S
      (i := i + 1)
      br label %test
"""

from algol60 import symbols, tree
from algol60.native import arrays, calls, expressions, jumps, operations, places
from algol60.native.module import Module, llvm_type
from algol60.source import Position
from algol60.types import Type


def statement(out: Module, node: tree.Statement) -> None:
    match node:
        case tree.Sequence():
            for each in node.statements:
                statement(out, each)
        case tree.Assign():
            places.assign(out, node.places, node.value)
        case tree.Perform():
            calls.call(out, node.call)
        case tree.If():
            _if(out, node)
        case tree.For():
            _for(out, node)
        case tree.Goto():
            jumps.goto(out, node.destination)
        case tree.Block():
            _block(out, node)
        case tree.Region():
            jumps.region(out, node)
        case _:
            raise AssertionError(f"no code for {type(node).__name__}")


def extent(node: tree.Statement) -> Position:
    """The text of a region's segment, whose own position is that of the whole region."""
    if isinstance(node, tree.Sequence) and node.statements:
        return node.statements[0].position._replace(end=node.statements[-1].position.end)
    return node.position


def _if(out: Module, node: tree.If) -> None:
    otherwise, end = out.unique("else"), out.unique("end")
    out.branch(expressions.condition(out, node.condition), otherwise)
    statement(out, node.if_true)
    out.leave(f"br label %{end}", otherwise)
    if node.if_false:
        statement(out, node.if_false)
    out.start(end)


def _for(out: Module, node: tree.For) -> None:
    """The body is written once, and `state` says which element to go back to after it."""
    body, state = out.unique("body"), out.alloca("i64")
    out.function.loops += 1
    for number, element in enumerate(node.elements):
        again, test, done = f"{body}.{number}", out.unique("test"), out.unique("done")
        out.emit(f"store i64 {number}, ptr {state}")
        if element.condition:
            out.start(again)
        places.assign(out, (node.variable,), element.value)
        if element.following:
            out.leave(f"br label %{test}", again)
            places.assign(out, (node.variable,), element.following)
            out.start(test)
        if element.condition or element.following:
            out.leave(f"br i1 {_goes_on(out, element)}, label %{body}, label %{done}", done)
        else:
            out.leave(f"br label %{body}", again)
    end = out.unique("end")
    out.leave(f"br label %{end}", body)
    out.poll(node.position)
    statement(out, node.body)
    out.function.loops -= 1
    ways = [f"i64 {number}, label %{body}.{number}" for number in range(1, len(node.elements))]
    which = out.value(f"load i64, ptr {state}")
    out.leave(f"switch i64 {which}, label %{body}.0 [{' '.join(ways)}]", end)


def _goes_on(out: Module, element: tree.ForElement) -> str:
    if element.condition:
        return expressions.condition(out, element.condition)
    assert element.current and element.limit and element.step
    current, limit, step = [
        (expressions.value(out, each), each.type)
        for each in (element.current, element.limit, element.step)
    ]

    def holds(left: tuple[str, Type], relation: str, right: tuple[str, Type]) -> str:
        result = operations.operate(out, relation, left, right, Type.BOOLEAN)
        return out.value(f"icmp ne i64 {result}, 0")

    if element.step_sign:
        return holds(current, "≤" if element.step_sign > 0 else "≥", limit)
    zero = ("0", Type.INTEGER)
    return out.either(
        holds(step, ">", zero),
        "i1",
        lambda: holds(current, "≤", limit),
        lambda: out.value(f"or i1 {holds(step, '=', zero)}, {holds(current, '≥', limit)}"),
    )


def new_variable(out: Module, variable: symbols.Symbol) -> None:
    out.declare(variable)
    if not getattr(variable, "own", False):
        out.store(variable, llvm_type(variable.type), "zeroinitializer")


def _block(out: Module, node: tree.Block) -> None:
    for variable in node.variables:
        new_variable(out, variable)
    for switch in node.switches:
        jumps.declare_switch(out, switch)
    for procedure in node.procedures:
        _declare_procedure(out, procedure)
    with arrays.claiming(out, bool(node.arrays)):
        for segment in node.arrays:
            arrays.declare(out, segment)
        statement(out, node.body)


def _declare_procedure(out: Module, node: tree.ProcedureBody) -> None:
    procedure = node.procedure
    types = [calls.formal_type(each) for each in procedure.formals]
    parameters = "".join(f", {type} %a{number}" for number, type in enumerate(types))
    function = out.hosts[procedure] = out.new_function(llvm_type(procedure.type), parameters)
    function.declaration = node.position

    def write() -> None:
        with out.writing(function, node.body.position):
            with out.adding_to(function, function.prologue):
                for number, formal in enumerate(procedure.formals):
                    out.declare(formal)
                    out.store(formal, types[number], f"%a{number}")
            if procedure.result:
                new_variable(out, procedure.result)
            statement(out, node.body)
            result = out.load(procedure.result, function.returns) if procedure.result else "0"
            out.emit(f"ret {function.returns} {result}")

    out.unwritten[procedure] = write
