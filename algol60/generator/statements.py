"""Statements."""

from algol60 import tree
from algol60.generator import (
    assignments,
    branches,
    calls,
    declarations,
    functions,
    jumps,
    loops,
    watching,
)
from algol60.generator.writer import Writer

_NESTING = (tree.If, tree.For, tree.Block, tree.Region)


def statement(out: Writer, node: tree.Statement) -> None:
    if isinstance(node, tree.Sequence):
        for each in node.statements:
            statement(out, each)
        return
    outer, temporaries = out.position, out.function.temporaries
    out.position = node.position
    if out.function.is_too_deep and isinstance(node, _NESTING):
        out.note_call()
        out.emit(f"{functions.part(out, lambda: statement(out, node))}()")
    else:
        _statement(out, node)
    out.position, out.function.temporaries = outer, temporaries


def _statement(out: Writer, node: tree.Statement) -> None:
    match node:
        case tree.Assign():
            watching.statement(out, node.position)
            assignments.assign(out, node.places, node.value)
        case tree.Perform():
            watching.statement(out, node.position)
            assert isinstance(node.call, calls.AnyCall)
            calls.call(out, node.call)
        case tree.If():
            watching.statement(out, node.position)
            branches.conditional(out, node, lambda branch: statement(out, branch))
        case tree.For():
            watching.statement(out, node.position)
            loops.for_statement(out, node)
        case tree.Goto():
            if node.written:
                watching.statement(out, node.position)
                watching.count(out, "jumps")
            jumps.goto(out, node.destination)
        case tree.Block():
            declarations.block(out, node)
        case tree.Region():
            jumps.region(out, node)
        case _:
            raise AssertionError(f"no code for {type(node).__name__}")
