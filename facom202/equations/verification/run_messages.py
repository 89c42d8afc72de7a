"""The messages for a FIND or an integration that failed, or that ended in a doubtful state."""

import re
from collections.abc import Iterator, Sequence

from algol60.diagnostics import Diagnostic
from facom202.equations.algol.codes import Stop
from facom202.equations.algol.run import CaseStatus, Course
from facom202.equations.core.expressions import Expression, Variable
from facom202.equations.core.messages import listed, this, with_values
from facom202.equations.core.origins import Origin
from facom202.equations.planning.ode_form import Simulation
from facom202.equations.planning.schedule import Schedule
from facom202.equations.planning.steps import Step, depending_on
from facom202.equations.verification.block_messages import lacking, note, values_note
from facom202.equations.verification.residuals import Checker

_AMOUNT = re.compile(r"[FCNn]_?([A-Z0-9][A-Za-z0-9]*|[a-h])?(\(.*\))?")


def of_the_whole(schedule: Schedule, ending: CaseStatus, checker: Checker) -> Diagnostic | None:
    """The error of a FIND or an integration whose failure is no one equation's fault."""
    if schedule.search and ending.code in (Stop.NO_MINIMUM, Stop.UNBOUNDED):
        find = schedule.search.find
        goal, way = ("maximum", "rises") if find.maximise else ("minimum", "falls")
        unbounded = ending.code == Stop.UNBOUNDED
        return find.origin.diagnostic(
            "error",
            f"FIND found no {goal}: "
            + (f"the objective {way} without end" if unbounded else "the search did not converge"),
            note(f"it stopped at {with_values(find.variables, checker.values)}"),
            note("give each variable a nearer start and a range, as in `a # 1 [0, 5]`"),
        )
    if not (simulation := schedule.simulation):
        return None
    integral = simulation.integral
    now = with_values([integral.variable], checker.values)
    if ending.code == Stop.NOT_SAMPLED:
        sample = integral.samples[ending.which - 1]
        time, first = map(checker.evaluator.value_if_any, (sample.time, integral.first))
        has_run = checker.values[integral.variable] != first
        return sample.variable.origin.diagnostic(
            "error",
            f"AT asks for a value at {integral.variable.name} = {time or 0:.6g}, outside the run, "
            f"which starts at {first or 0:.6g}{f' and ends at {now}' * has_run}",
        )
    if ending.code == Stop.ENDLESS_EVENTS:
        return simulation.origin_of_event(ending.which).diagnostic(
            "error",
            f"at {now} this condition switches back and forth without end",
            note(
                "give it a dead band: a state that CHANGE sets at one level and clears at another"
            ),
        )
    if ending.code == Stop.ENDLESS_CHANGES:
        origin = integral.changes[ending.which - 1].origin if integral.changes else integral.origin
        return origin.diagnostic("error", f"at {now} the CHANGEs set one another off without end")
    if ending.code not in (Stop.RUN_AWAY, Stop.COLLAPSED, Stop.TOO_MANY_STEPS):
        return None
    state = list(integral.derivatives)[max(ending.which, 1) - 1]
    rate = integral.derivatives[state]
    message = {
        Stop.RUN_AWAY: f"{state.name} runs away at {now}",
        Stop.COLLAPSED: f"the integration step collapses at {now}: {state.name} changes too "
        "abruptly there, or runs away",
        Stop.TOO_MANY_STEPS: f"by {now}, following {state.name} has taken too many steps",
    }[Stop(ending.code)]
    notes = [*values_note([state, rate], checker), *_negative_states(simulation, checker)]
    return _giver(schedule, rate).diagnostic("error", message, *notes)


def in_context(
    fault: Diagnostic | None, schedule: Schedule, ending: CaseStatus, checker: Checker
) -> Diagnostic:
    """A step's error, with notes on where FIND or the integration had got to.

    With no `fault`, the cause is looked for outside the equations.
    """
    search, simulation = schedule.search, schedule.simulation
    notes = []
    if simulation and ending.code != Stop.AT_THE_START:
        now = with_values([simulation.integral.variable], checker.values)
        notes += [
            note(f"the integration stopped at {now}"),
            *_negative_states(simulation, checker),
        ]
    if search and ending.code:
        text = f"FIND was trying {with_values(search.find.variables, checker.values)}"
        notes.append(Diagnostic("note", text, search.find.origin.position))
    fault = fault or _outside_the_equations(schedule, checker)
    return fault._replace(notes=(*fault.notes, *notes))


def _outside_the_equations(schedule: Schedule, checker: Checker) -> Diagnostic:
    """The error of a start, a range, an objective or a condition that has no value."""
    places: list[tuple[Origin, list[Expression | None]]] = []
    if search := schedule.search:
        sides = [side for each in search.constraints for side in each.sides]
        hints = [each for hint in search.starts for each in hint]
        places.append((search.find.origin, [*hints, search.objective, *sides]))
    if schedule.simulation:
        integral = schedule.simulation.integral
        places.append((integral.origin, [integral.first, integral.last, integral.trend_step]))
        places += [(each.variable.origin, [each.expression]) for each in integral.samples]
        places += [(each.origin, [each.condition, each.value]) for each in integral.changes]
        for stage in integral.sequence:
            places.append((stage.origin, [stage.condition, *(each for _, each in stage.settings)]))
    for origin, expressions in places:
        if lack := lacking(expressions, checker):
            return origin.diagnostic("error", f"this asks for {lack}")
    origin = places[0][0] if places else schedule.steps[-1].equations[0].origin
    return origin.diagnostic("error", "no solution found: a value grew too large to work with")


def _giver(schedule: Schedule, unknown: Variable) -> Origin:
    """The place of the equation that gives an unknown."""
    equations = (
        each for step in schedule.steps if unknown in step.unknowns for each in step.equations
    )
    return next(
        (each.origin for each in equations if unknown in schedule.incidence[each]), unknown.origin
    )


def _fallen(simulation: Simulation, checker: Checker) -> list[Variable]:
    """The states that were not negative at the start, and clearly are now."""
    starts = {
        state: checker.evaluator.value_if_any(state.start.value) or 0.0
        for state in simulation.integral.derivatives
        if state.start
    }
    scale = max(starts.values(), default=0.0) or 1.0
    return [
        state
        for state, start in starts.items()
        if start >= 0 and checker.values[state] < -1e-6 * (start or scale)
    ]


def _negative_states(simulation: Simulation, checker: Checker) -> Iterator[Diagnostic]:
    if fallen := _fallen(simulation, checker):
        yield note(f"by then these had gone negative: {with_values(fallen, checker.values)}")


def doubts(
    simulation: Simulation, ending: CaseStatus, checker: Checker, course: Course
) -> Iterator[Diagnostic]:
    """Warnings about an integration that reached its end."""
    integral = simulation.integral
    taken, waiting = integral.sequence[: ending.stage - 1], integral.sequence[ending.stage - 1 :]
    if integral.stop and not (taken and taken[-1].freeze is not None):
        now = with_values([integral.variable], checker.values)
        if course.broke_at is None:
            message = f"the condition of BREAK never became true, so the run went on to {now}"
            yield integral.origin.diagnostic("warning", message)
        elif course.broke_at == checker.evaluator.value_if_any(integral.first):
            message = f"the condition of BREAK is true from the start, so the run ends at {now}"
            yield integral.origin.diagnostic("warning", message)
    if waiting and course.broke_at is None and not (taken and taken[-1].freeze is not None):
        message = "the integration ended with the sequence still waiting at this step"
        yield waiting[0].origin.diagnostic("warning", message)
    for number in course.idle:
        message = "this CHANGE never acted: its condition did not become true, but always was"
        yield integral.changes[number - 1].origin.diagnostic("warning", message)
    first_gaps = {each: row for row, gaps in reversed(course.gaps.items()) for each in gaps}
    for number, row in sorted(first_gaps.items()):
        step = simulation.reported[number - 1]
        if course.rows and not _lacking_with(simulation, [number]).isdisjoint(integral.trend):
            when = f"{integral.variable.name} = {course.rows[row][0]:.6g}"
            message = f"{step.unknowns[0].name} has no value at {when}: the trend has a gap"
            yield step.equations[0].origin.diagnostic("warning", message)
    for state in _fallen(simulation, checker):
        if "mol" in state.unit or _AMOUNT.fullmatch(state.name.rpartition(".")[2]):
            fell = course.went_negative.get(list(integral.derivatives).index(state) + 1)
            since = "" if fell is None else f" at about {integral.variable.name} = {fell:.3g}"
            yield integral.derivatives[state].origin.diagnostic(
                "warning",
                f"{state.name} goes negative{since}, and ends at {checker.values[state]:.6g}; if "
                "it is an amount or a flow, a rate goes on after what it uses has run out",
            )


def with_gaps(simulation: Simulation, course: Course) -> list[tuple[float | None, ...]]:
    """The trend, without the numbers that were worked out from a formula that had no value."""
    rows: list[tuple[float | None, ...]] = list(course.rows)
    for index, gaps in course.gaps.items() if rows else ():
        lacking = _lacking_with(simulation, gaps)
        pairs = zip(simulation.integral.trend, rows[index], strict=True)
        rows[index] = tuple(None if name in lacking else value for name, value in pairs)
    return rows


def _lacking_with(simulation: Simulation, gaps: Sequence[int]) -> set[Variable]:
    first = [simulation.reported[number - 1].unknowns[0] for number in gaps]
    return {*first, *(step.unknowns[0] for step in depending_on(simulation.reported, first))}


def surprises(
    simulation: Simulation, blocks: Sequence[Step], checker: Checker, course: Course
) -> Iterator[Diagnostic]:
    """Warnings that a root jumped to another branch, or that a table was read beyond its ends."""
    clock = simulation.integral.variable.name
    jumps: dict[int, list[tuple[float, float, float]]] = {}
    for block, time, before, after in course.jumps:
        jumps.setdefault(block, []).append((time, before, after))
    for block, ((time, before, after), *later) in jumps.items():
        step = blocks[block - 1]
        again = f"; it jumps again at {listed([f'{each[0]:.6g}' for each in later])}"
        yield step.equations[0].origin.diagnostic(
            "warning",
            f"at {clock} = {time:.6g} the root for {step.unknowns[0].name} comes to the end of its "
            f"branch, and jumps from {before:.4g} to {after:.4g}{again * bool(later)}",
        )
    origins = set()
    for number, time in course.left_table.items():
        equation, table, _, knots = simulation.readings[number - 1]
        low, high = sorted((checker.values[knots[0]], checker.values[knots[-1]]))
        if equation.origin not in origins:
            origins.add(equation.origin)
            yield equation.origin.diagnostic(
                "warning",
                f"from {clock} = {time:.5g}, {this(equation)} reads the table {table.name} outside "
                f"its range of {low:g} to {high:g}; its last line was continued",
            )
