"""From an expanded model to checked answers.

The model is planned (planning/), written as ALGOL and run (algol/), and each case is judged as its
numbers are printed (verification/).
"""

from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import replace

from algol60.diagnostics import Diagnostic
from algol60.runtime.guards import recursion_depth
from facom202.equations.algol.program import Program, write
from facom202.equations.algol.run import Printed, run_program
from facom202.equations.core.model import Model
from facom202.equations.core.outcome import CaseOutcome, Outcome
from facom202.equations.output.trace import Tracer, order_of_calculation
from facom202.equations.planning.schedule import schedule
from facom202.equations.verification import branches, root_messages
from facom202.equations.verification.verdict import Judge
from facom202.machine.arithmetic import ARITHMETICS

Trace = Callable[[str], object]
Progress = Callable[[int, int], object]


def check(model: Model, partial: bool = False) -> tuple[Diagnostic, ...]:
    """The warnings about a model's structure. Raises Rejected if it cannot be solved."""
    with _room_to_recurse(model):
        return tuple(schedule(model, partial).warnings)


def solve(
    model: Model,
    *,
    arithmetic: str = "ieee",
    engine: str = "auto",
    partial: bool = False,
    trace: Trace | None = None,
    progress: Progress | None = None,
) -> Outcome:
    """Solve each of the model's cases. Raises Rejected, but a case that fails is in the Outcome.

    `trace` is given lines of text, and `progress` the number of cases done and their total.
    """
    with _room_to_recurse(model):
        planned = schedule(model, partial)
        if trace:
            for line in order_of_calculation(planned):
                trace(line)
        epsilon = float(ARITHMETICS[arithmetic].epsilon)
        judge = Judge(planned, epsilon)

        def run(program: Program) -> tuple[Program, list[CaseOutcome], str | None]:
            cases: list[CaseOutcome] = []

            def take(printed: Printed) -> None:
                case = judge.case(program, printed)
                if printed.case < len(cases):
                    cases[-1] = _with_root(cases[-1], case)
                else:
                    cases.append(case)
                cut_short.update(printed.roots.has_more)
                if progress:
                    progress(len(cases), len(model.cases))

            tracer = trace and Tracer(planned, program, trace)
            return program, cases, run_program(program, arithmetic, engine, take, tracer)

        cut_short: set[int] = set()
        # A second, fuller program is affordable only where the first is quickly run.
        is_long = len(model.cases) > 1 or model.all_roots or planned.search or planned.simulation
        program, cases, alarm = run(write(planned, newton_only=not is_long, interpreted=False))
        if program.newton_only and not alarm and cases[0].values is None:
            program, cases, alarm = run(write(planned, newton_only=False, interpreted=False))
        if alarm and not program.interpreted:
            program, cases, alarm = run(write(planned, newton_only=False, interpreted=True))
        if model.all_roots:
            remarks = list(root_messages.about_completeness(program.blocks, cut_short, cases))
        else:
            remarks = branches.jumps(planned, cases, epsilon)
    stopped = Diagnostic("error", f"{model.name}: the calculation stopped: {alarm}")
    cases += [CaseOutcome(None, (stopped,))] * (len(model.cases) - len(cases))
    warnings, undetermined = (*planned.warnings, *remarks), tuple(planned.undetermined)
    return Outcome(tuple(cases), warnings, program.text, program.deck, undetermined)


def _with_root(case: CaseOutcome, root: CaseOutcome) -> CaseOutcome:
    """A case with a further root, unless a later equation has no solution for that one."""
    if root.values is None or case.values is None:
        return case if root.values is None else root
    diagnostics = tuple(dict.fromkeys(case.diagnostics + root.diagnostics))
    return replace(case, diagnostics=diagnostics, other_roots=(*case.other_roots, root.values))


def _room_to_recurse(model: Model) -> AbstractContextManager[None]:
    """Raise the recursion limit, since a chain of definitions can be as long as the model."""
    return recursion_depth(5_000 + 3 * len(model.equations))
