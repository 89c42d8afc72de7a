"""The compiler from end to end: text, syntax tree, checked tree, Python."""

from algol60 import checker, tree
from algol60.arithmetic import Arithmetic
from algol60.diagnostics import Diagnostic, Rejected
from algol60.environment import Environment
from algol60.generator import generate
from algol60.parser import parse
from algol60.runtime.execution import Generated
from algol60.runtime.guards import recursion_depth
from algol60.runtime.watching import Watch
from algol60.source import Position, Source

_PASS_FRAMES = 5_000_000
"""Enough for the deepest tree that fits in a source: one long chain of operators or of `else`."""


def analyse(
    source: Source, environment: Environment, dialect: str | None, runnable: bool
) -> tuple[tree.Block, list[Diagnostic]]:
    """The checked program and its warnings. Raises Rejected."""
    program, diagnostics = parse(source, dialect)
    checked = None
    if program:
        if runnable and program.body is None:
            message = "there are only procedures here, and no program to run"
            diagnostics.append(Diagnostic("error", message, Position(source, 0, 0)))
        with recursion_depth(_PASS_FRAMES):
            checked, more = checker.check(program, environment)
        diagnostics += more
    diagnostics.sort(key=lambda each: _order(each.position, source))
    if checked is None or any(each.severity == "error" for each in diagnostics):
        raise Rejected(diagnostics)
    return checked, diagnostics


def _order(position: Position | None, source: Source) -> tuple[bool, int]:
    return (position.source is not source, position.start) if position else (True, 0)


def translate(
    program: tree.Block, arithmetic: Arithmetic, watch: Watch, optimise: bool = True
) -> Generated:
    """A run that is watched is not optimised, so that it does just what the text says."""
    with recursion_depth(_PASS_FRAMES):
        return generate(program, arithmetic, watch, optimise and not watch.is_on)
