"""The compiler from end to end.

    text ─ analyse ─ checked tree ─ optimise ─ Analysed ─ to_python ─ Python

Another back end takes the same Analysed.
"""

from contextlib import AbstractContextManager

from algol60 import checker, tree
from algol60.analysed import Analysed
from algol60.arithmetic import Arithmetic
from algol60.diagnostics import Diagnostic, Rejected
from algol60.environment import Environment
from algol60.generator import generate
from algol60.lexer import Dialect
from algol60.library import Library
from algol60.optimiser.assignments import find_assignments
from algol60.optimiser.checks import mark_needless_checks
from algol60.optimiser.counting import mark_counting_loops
from algol60.optimiser.effects import Effects
from algol60.optimiser.folding import fold_constants
from algol60.optimiser.inlining import inline
from algol60.optimiser.ranges import find_ranges
from algol60.parser import parse
from algol60.runtime.execution import Generated
from algol60.runtime.guards import recursion_depth
from algol60.runtime.watching import Watch
from algol60.source import Position, Source

_PASS_FRAMES = 5_000_000
"""Enough for the deepest tree that fits in a source: one long chain of operators or of `else`."""


def deep_trees() -> AbstractContextManager[None]:
    """A context in which a pass can recurse over any tree."""
    return recursion_depth(_PASS_FRAMES)


def analyse(
    source: Source,
    environment: Environment,
    dialect: Dialect,
    runnable: bool,
    library: Library | None = None,
) -> tuple[tree.Block, list[Diagnostic]]:
    """The checked program and its warnings. Raises Rejected."""
    program, diagnostics = parse(source, dialect)
    checked = None
    if program:
        if runnable and program.body is None:
            message = "there are only procedures here, and no program to run"
            diagnostics.append(Diagnostic("error", message, Position(source, 0, 0)))
        with deep_trees():
            checked, more = checker.check(program, environment, library)
        diagnostics += more
    diagnostics.sort(key=lambda each: _order(each.position, source))
    if checked is None or any(each.severity == "error" for each in diagnostics):
        raise Rejected(diagnostics)
    return checked, diagnostics


def _order(position: Position | None, source: Source) -> tuple[bool, int]:
    return (position.source is not source, position.start) if position else (True, 0)


def optimise(program: tree.Block, arithmetic: Arithmetic, fully: bool = True) -> Analysed:
    """Unless `fully`, the tree is left as it is, and only what every back end needs is found."""
    with deep_trees():
        assignments = find_assignments(program)
        effects = Effects(assignments)
        if fully:
            program = inline(program, assignments)
            program = fold_constants(program, arithmetic)
            program = mark_counting_loops(program, effects)
            ranges = find_ranges(program, effects, arithmetic)
            program = mark_needless_checks(program, ranges, arithmetic)
    return Analysed(program, fully, assignments.formals, effects)


def to_python(analysed: Analysed, arithmetic: Arithmetic, watch: Watch) -> Generated:
    """A run that is watched must do just what the text says, so it cannot be optimised fully."""
    assert not (watch.is_on and analysed.is_optimised)
    with deep_trees():
        return generate(analysed, arithmetic, watch)
