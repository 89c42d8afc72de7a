"""The messages for a case that was not solved: at the model's line, with what to try."""

import re
from collections.abc import Iterator, Sequence

from algol60.diagnostics import Diagnostic, Severity, counted
from facom202.equations.algebra import defined_by, isolate
from facom202.equations.checking import Checker
from facom202.equations.dependence import Dependence
from facom202.equations.dynamics import Simulation
from facom202.equations.evaluation import Undefined
from facom202.equations.expressions import Expression, Variable, variables_in
from facom202.equations.model import Equation
from facom202.equations.origins import Origin
from facom202.equations.running import Ending
from facom202.equations.schedule import Schedule
from facom202.equations.steps import Assignment, Iteration, Step
from facom202.equations.wording import equation_notes, listed, this, with_values

# The codes of an Ending, as OPTIMISE and SIMULATE set them.
NO_MINIMUM, NO_TRIAL, UNBOUNDED = 11, 12, 13
AT_THE_START, RUN_AWAY, STEP_COLLAPSED, TOO_MANY_STEPS = 20, 22, 23, 25
ENDLESS_EVENTS, ENDLESS_CHANGES = 26, 27

_DEPENDENT = 3
_AMOUNT = re.compile(r"[FCNn]_?([A-Z0-9][A-Za-z0-9]*|[a-h])?(\(.*\))?")


def _note(text: str) -> Diagnostic:
    return Diagnostic("note", text)


def _where(variables: Sequence[Variable], checker: Checker) -> list[Diagnostic]:
    return [_note(f"here {with_values(variables, checker.values)}")] if variables else []


def _lacking(expressions: Sequence[Expression | None], checker: Checker) -> str | None:
    """What the first of them that has no value asks for."""
    try:
        for each in filter(None, expressions):
            checker.evaluator.value(each)
    except Undefined as undefined:
        return str(undefined)
    return None


def no_value(step: Assignment, checker: Checker) -> Diagnostic | None:
    if not (lack := _lacking([step.value], checker)):
        return None
    [equation], [unknown] = step.equations, step.unknowns
    isolated = isolate(equation, unknown)
    divisors = map(checker.evaluator.value_if_any, isolated.divisors if isolated else ())
    if defined_by(equation) is unknown:
        message = f"{unknown.name} has no value: {this(equation)} asks for {lack}"
    elif 0 in divisors and checker.holds(equation):
        message = f"{this(equation)} does not determine {unknown.name}: any value satisfies it"
    else:
        message = f"no value of {unknown.name} satisfies {this(equation)}: it would take {lack}"
    return equation.origin.diagnostic("error", message, *_where(step.inputs, checker))


def no_root(step: Assignment, checker: Checker) -> Diagnostic:
    [equation], [unknown] = step.equations, step.unknowns
    message = f"no value of {unknown.name} satisfies {this(equation)}"
    return equation.origin.diagnostic("error", message, *_where(step.inputs, checker))


def contradicted(equation: Equation, checker: Checker) -> Diagnostic:
    if lack := _lacking([equation.left, equation.right], checker):
        detail = f"it asks for {lack}"
    else:
        left, right = map(checker.evaluator.value, (equation.left, equation.right))
        detail = f"its left side is {left:.9g} and its right side {right:.9g}"
    return equation.origin.diagnostic(
        "error",
        f"{this(equation)} contradicts the others and the givens: {detail}",
        *_where(variables_in(equation.left, equation.right), checker),
    )


def dependent(dependence: Dependence, step: Step, checker: Checker) -> Diagnostic:
    *others, last = dependence.equations
    loose = listed(dependence.loose)
    if not others:
        verb = "cannot be satisfied by any value of" if dependence.contradictory else "does not fix"
        used = [
            each for each in variables_in(last.left, last.right) if each not in dependence.loose
        ]
        return last.origin.diagnostic(
            "error",
            f"{this(last)} {verb} {loose}, which it does not really depend on",
            *_where(used, checker),
        )
    many = counted(len(others), "other equation")
    if dependence.contradictory:
        message = f"the equations are dependent and inconsistent: {this(last)} contradicts {many}"
        advice = "look for a wrong figure, or for a quantity that has no way in or out"
    else:
        message = f"the equations are dependent: {this(last)} follows from {many}"
        advice = (
            "replace one of them with an equation that fixes one of those unknowns; "
            "in a closed loop, one balance always follows from the rest"
        )
    if all(each.state for each in dependence.loose):
        advice = (
            "combine them into an equation without derivatives, and make a state of each sum "
            "or difference whose derivative remains"
        )
    return last.origin.diagnostic(
        "error",
        f"{message}, so they do not determine {loose}",
        *equation_notes(others, "together with this"),
        _note(advice),
    )


def delicate(step: Step, uncertainty: float, severity: Severity) -> Diagnostic:
    return step.equations[0].origin.diagnostic(
        severity,
        f"the equations for {listed(step.unknowns)} are so nearly dependent that rounding alone "
        f"may change their answers by {uncertainty:.0e} of their size",
        *equation_notes(step.equations[1:], "together with this"),
    )


def unsolved(step: Step, checker: Checker, verdict: int) -> Diagnostic:
    """`verdict` is the library's, or 0 if it thought that it had a solution."""
    unknowns, first = listed(step.unknowns), step.equations[0]
    tried = step.torn if isinstance(step, Iteration) else step.unknowns
    for unknown, hint in zip(
        tried, step.hints if isinstance(step, Iteration) else (), strict=False
    ):
        if lack := _lacking(hint, checker):
            origin = unknown.start.origin if unknown.start else unknown.origin
            return origin.diagnostic(
                "error", f"the start or range of {unknown.name} asks for {lack}"
            )
    misfits = {}
    for equation in step.equations:
        if lack := _lacking([equation.left, equation.right], checker):
            return equation.origin.diagnostic(
                "error",
                f"no solution found for {unknowns}: {this(equation)} asks for {lack}",
                *_where(variables_in(equation.left, equation.right), checker),
                *_advice(step),
            )
        left_over, terms = checker.residual(equation)
        misfits[equation] = abs(left_over) / terms if terms else 0.0
    if verdict == _DEPENDENT and all(map(checker.holds, step.equations)):
        return first.origin.diagnostic(
            "error",
            f"the equations for {unknowns} are dependent: they have many solutions side by side",
            *equation_notes(step.equations[1:], "together with this"),
        )
    worst = max(misfits, key=misfits.__getitem__)
    left, right = map(checker.evaluator.value, (worst.left, worst.right))
    others = [each for each in step.equations if each.origin is not worst.origin]
    return worst.origin.diagnostic(
        "error",
        f"no solution found for {unknowns}: the iteration did not converge",
        _note(
            f"the worst residual is in {this(worst)}: {left - right:.3g}, which is "
            f"{misfits[worst]:.2g} of the size of its terms"
        ),
        _note(f"the best point found was {with_values(step.unknowns, checker.values)}"),
        *equation_notes(others, "it is solved together with this"),
        *_advice(step),
    )


def _advice(step: Step) -> Iterator[Diagnostic]:
    if not isinstance(step, Iteration):
        return
    name = step.torn[0].name
    if ranged := [each for each in step.unknowns if each.lower or each.upper]:
        yield _note(
            f"there may be no solution within the range of {listed(ranged)}: check the data, "
            "or widen the range"
        )
    else:
        yield _note(
            f"there may be no solution for these data; if there is, try a guess near it "
            f"(`{name} # VALUE`) or a range (`RESET {name} [LOW, HIGH]`)"
        )


def of_the_whole(schedule: Schedule, ending: Ending, checker: Checker) -> Diagnostic | None:
    """A failure of FIND or of the integration that is no one equation's fault."""
    if schedule.search and ending.code in (NO_MINIMUM, UNBOUNDED):
        find = schedule.search.find
        goal, way = ("maximum", "rises") if find.maximise else ("minimum", "falls")
        unbounded = ending.code == UNBOUNDED
        return find.origin.diagnostic(
            "error",
            f"FIND found no {goal}: "
            + (f"the objective {way} without end" if unbounded else "the search did not converge"),
            _note(f"it stopped at {with_values(find.variables, checker.values)}"),
            _note("give each variable a nearer start and a range, as in `a # 1 [0, 5]`"),
        )
    if not (simulation := schedule.simulation):
        return None
    integral = simulation.integral
    now = with_values([integral.variable], checker.values)
    if ending.code == ENDLESS_EVENTS:
        return simulation.gauges[ending.which - 1].diagnostic(
            "error",
            f"at {now} this condition switches back and forth without end",
            _note(
                "give it a dead band: a state that CHANGE sets at one level and clears at another"
            ),
        )
    if ending.code == ENDLESS_CHANGES:
        origin = integral.changes[ending.which - 1].origin if integral.changes else integral.origin
        return origin.diagnostic("error", f"at {now} the CHANGEs set one another off without end")
    if ending.code not in (RUN_AWAY, STEP_COLLAPSED, TOO_MANY_STEPS):
        return None
    state = list(integral.derivatives)[max(ending.which, 1) - 1]
    rate = integral.derivatives[state]
    message = {
        RUN_AWAY: f"{state.name} runs away at {now}",
        STEP_COLLAPSED: f"the integration step collapses at {now}: {state.name} changes too "
        "abruptly there, or runs away",
        TOO_MANY_STEPS: f"by {now}, following {state.name} has taken too many steps",
    }[ending.code]
    notes = [*_where([state, rate], checker), *_negative_states(simulation, checker)]
    return _giver(schedule, rate).diagnostic("error", message, *notes)


def in_context(
    fault: Diagnostic | None, schedule: Schedule, ending: Ending, checker: Checker
) -> Diagnostic:
    """Adds where the search or the integration had got to. No fault means that no step has one."""
    search, simulation = schedule.search, schedule.simulation
    notes = []
    if simulation and ending.code != AT_THE_START:
        now = with_values([simulation.integral.variable], checker.values)
        notes += [
            _note(f"the integration stopped at {now}"),
            *_negative_states(simulation, checker),
        ]
    if search and ending.code:
        text = f"FIND was trying {with_values(search.find.variables, checker.values)}"
        notes.append(Diagnostic("note", text, search.find.origin.position))
    fault = fault or _outside_the_equations(schedule, checker)
    return fault._replace(notes=(*fault.notes, *notes))


def _outside_the_equations(schedule: Schedule, checker: Checker) -> Diagnostic:
    places: list[tuple[Origin, list[Expression | None]]] = []
    if search := schedule.search:
        hints = [each for hint in search.hints for each in hint]
        places.append((search.find.origin, [*hints, search.objective]))
    if schedule.simulation:
        integral = schedule.simulation.integral
        places.append((integral.origin, [integral.first, integral.last, integral.trend_step]))
        places += [(each.origin, [each.condition, each.value]) for each in integral.changes]
        for stage in integral.sequence:
            places.append((stage.origin, [stage.condition, *(each for _, each in stage.settings)]))
    for origin, expressions in places:
        if lack := _lacking(expressions, checker):
            return origin.diagnostic("error", f"this asks for {lack}")
    origin = places[0][0] if places else schedule.steps[-1].equations[0].origin
    return origin.diagnostic("error", "no solution found: a value grew too large to work with")


def _giver(schedule: Schedule, unknown: Variable) -> Origin:
    equations = (
        each for step in schedule.steps if unknown in step.unknowns for each in step.equations
    )
    return next(
        (each.origin for each in equations if unknown in schedule.mentions[each]), unknown.origin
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
        yield _note(f"by then these had gone negative: {with_values(fallen, checker.values)}")


def doubts(
    simulation: Simulation, ending: Ending, checker: Checker, rows: Sequence[Sequence[float]]
) -> Iterator[Diagnostic]:
    """Warnings about an integration that reached its end."""
    integral = simulation.integral
    taken, waiting = integral.sequence[: ending.stage - 1], integral.sequence[ending.stage - 1 :]
    if waiting and not (taken and taken[-1].freeze is not None):
        message = "the integration ended with the sequence still waiting at this step"
        yield waiting[0].origin.diagnostic("warning", message)
    for state in _fallen(simulation, checker):
        if "mol" in state.unit or _AMOUNT.fullmatch(state.name.rpartition(".")[2]):
            since = ""
            if state in integral.trend:
                column, clearly = integral.trend.index(state), 1e-9 * checker.values[state]
                first = next((row[0] for row in rows if row[column] < clearly), rows[-1][0])
                since = f" by {integral.variable.name} = {first:.6g}"
            yield integral.derivatives[state].origin.diagnostic(
                "warning",
                f"{state.name} goes negative{since}, and ends at {checker.values[state]:.6g}; if "
                "it is an amount or a flow, a rate goes on after what it uses has run out",
            )
