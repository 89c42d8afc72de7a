"""Makes a dynamic model ready for an integrator that only knows y' = f(t, y).

With the states and the clock taken as known, the derivatives are unknowns like any other, so
they may stand anywhere. DERIV is worked out by the chain rule. Each comparison of things that
move becomes an event function: its outcome is held while the integrator steps, which stops
where its two sides cross. `T >= 90` becomes `side(3, T - 90) >= 0`.
"""

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from algol60.diagnostics import Diagnostic, Rejected
from facom202.equations.core import model as written
from facom202.equations.core.algebra import (
    ONE,
    ZERO,
    Rewriter,
    call,
    difference,
    mentions,
    negative,
    product,
    residual,
    total,
)
from facom202.equations.core.derivatives import NoFormula, gradient
from facom202.equations.core.evaluator import Evaluator
from facom202.equations.core.expressions import (
    COMPARISONS,
    Binary,
    Choice,
    Expression,
    Function,
    Number,
    Rate,
    Variable,
    variables_in,
    walk,
)
from facom202.equations.core.messages import listed
from facom202.equations.core.model import Change, Equation, Integral, Model
from facom202.equations.core.origins import Origin
from facom202.equations.planning import matching, step_control
from facom202.equations.planning.block_planner import Planner
from facom202.equations.planning.matching import FullIncidence
from facom202.equations.planning.steps import Assignment, Step, depending_on, needed_for, other_than

TREND_ROWS = 1_000_000
_MOST_REPORTED = 200
_NO_LIMIT = Number(1e300)
_CORNERED = ("abs", "min", "max")


@dataclass(frozen=True, slots=True)
class Simulation:
    """A dynamic model's steps, grouped by when they are done."""

    integral: Integral
    """With event functions in its conditions."""
    starting: Variable
    """1 at the first instant, and 0 after."""
    constant: list[Step]
    """Done at the start, and again when the sequence changes a given."""
    initial: list[Step]
    """Give the states their initial values."""
    varying: list[Step]
    """Done at each instant."""
    reported: list[Step]
    """Formulas that nothing else needs. They are done only for a row, and may lack a value there,
    as a selectivity does before anything has been made."""
    final: list[Step]
    """Done after the run, since they use values of AT."""
    pattern: list[list[int]]
    """For each state, the numbers of the states that its rate depends on, from 1."""
    event_functions: list[Origin]
    """The place of each comparison."""
    readings: list[step_control.TableReading]
    longest_step: Expression
    regrowing: set[Variable]
    warnings: list[Diagnostic]

    def origin_of_event(self, number: int) -> Origin:
        """Events are numbered from 1: the comparisons, and then the readings of tables."""
        return [*self.event_functions, *(each.equation.origin for each in self.readings)][
            number - 1
        ]


class Dynamics:
    """Rewrites a dynamic model's equations for the integrator."""

    def __init__(self, model: Model, integral: Integral, incidence: FullIncidence) -> None:
        """Each DERIV becomes an unknown, whose equation `differentiate` adds."""
        self._incidence = incidence
        self._fixed = {*model.givens, *(model.find.variables if model.find else ())}
        self._fixed.update(each.variable for each in integral.samples)
        changed = (given for stage in integral.sequence for given, _ in stage.settings)
        self._adjusted = {*model.swept, *changed}
        """The givens whose signs may not stay as they are at first."""
        self._positive = {
            each: 1
            for each in (model.find.variables if model.find else ())
            if type(each.lower) is Number and each.lower.value >= 0
        }
        self._rates: dict[Variable, Rate] = {}
        self._event_functions: list[Origin] = []
        self._starting = Variable("starting", integral.origin)
        self._origin = integral.origin
        self.equations = list(model.equations)
        self.integral = integral
        self._rewrite(Rewriter(self._without_rate))

    def differentiate(self, pairs: Mapping[Equation, Variable]) -> list[Variable]:
        """Add the equations for DERIV. Gives the unknowns that come with them."""
        giver = {unknown: equation for equation, unknown in pairs.items()}
        rate_of: dict[Variable, Expression] = {self.integral.variable: ONE}
        rate_of |= self.integral.derivatives
        moving = self._moving()
        added = list(self._rates)

        def along(expression: Expression, origin: Origin) -> Expression:
            try:
                slopes = gradient(expression, moving)
            except NoFormula:
                raise _refusal(origin, "a physical property or a table that changes") from None
            for each in slopes:
                if each in self._rates:
                    raise _refusal(origin, "another DERIV")
                if each not in rate_of:
                    rate_of[each] = rate = Variable(f"{each.name}'", each.origin)
                    added.append(rate)
                    source = giver[each]
                    change = along(residual(source), origin)
                    self.equations.append(Equation(change, ZERO, source.origin, source.element))
            return total(product(slope, rate_of[each]) for each, slope in slopes.items())

        for name, rate in self._rates.items():
            value = Choice(((self._starting, rate.initial),), along(rate.operand, name.origin))
            self.equations.append(Equation(name, value, name.origin))
        return added

    def simulation(self, planner: Planner, unknowns: Sequence[Variable]) -> Simulation:
        """Plan the steps, once DERIV has been dealt with. Raises Rejected."""
        moving = self._moving()
        by_state = self._moving(with_clock=False)
        self._rewrite(Rewriter(lambda node: self._with_events(node, moving, by_state)))
        integral = self.integral
        steps = planner.steps(self.equations, unknowns)
        if steps is None:
            raise _refusal(next(iter(self._rates)).origin, "this expression")
        states = list(integral.derivatives)
        clocks = [integral.variable, self._starting, *filter(None, [integral.last_step])]
        final = _after_the_run(integral, steps, moving)
        steps = other_than(steps, final)
        varying = depending_on(steps, [*states, *clocks])
        _check_range(integral, moving, planner.known)
        readings = step_control.table_readings(self.equations, moving, by_state)
        reported = _only_reported(
            integral, varying, [each.argument for each in readings] + _sampled(integral)
        )
        longest, warnings = self._longest_step(varying, moving, planner.known)
        signs = {
            name: (value > 0) - (value < 0)
            for name, value in planner.constants.items()
            if type(name) is Variable and name not in self._adjusted
        }
        return Simulation(
            integral,
            self._starting,
            other_than(steps, varying),
            self._initial(planner, states, varying),
            other_than(varying, reported),
            reported,
            final,
            _pattern(integral, varying),
            self._event_functions,
            readings,
            longest,
            step_control.regrowing_states(integral, steps, signs | self._positive),
            warnings,
        )

    def _longest_step(
        self, varying: list[Step], moving: set[Variable], known: Evaluator
    ) -> tuple[Expression, list[Diagnostic]]:
        """The integrator's longest step, and a warning if the model's STEP is too fine for it."""
        integral = self.integral
        if not step_control.is_forced(integral, varying):
            return _NO_LIMIT, []
        finest = step_control.finest_step(integral, moving)
        longest = step_control.longest_step(integral, finest, bool(self._event_functions))
        span = abs(known.value_if_any(difference(integral.last, integral.first)) or 0)
        least = span / step_control.MOST_FORCED_STEPS
        if not finest or (known.value_if_any(finest) or least) >= least * (1 - 1e-9):
            return longest, []
        message = (
            f"this STEP is too fine to follow: whatever in the rates lasts less than {least:.3g} "
            "may be missed, unless it comes from a table or a WHEN"
        )
        return longest, [integral.origin.diagnostic("warning", message)]

    def _initial(self, planner: Planner, states: list[Variable], varying: list[Step]) -> list[Step]:
        """The steps that give the initial values, which may need other variables."""
        starts = [
            Equation(each, each.start.value, each.start.origin) for each in states if each.start
        ]
        needed = needed_for(varying, variables_in(*(each.right for each in starts)))
        equations = starts + [each for step in needed for each in step.equations]
        unknowns = states + [each for step in needed for each in step.unknowns]
        constants = dict(planner.constants)
        steps = planner.steps(equations, unknowns)
        planner.constants = constants
        assert steps is not None, "each state has its start, and each other unknown its equation"
        return steps

    def _moving(self, with_clock: bool = True) -> set[Variable]:
        """The variables that can change between events, or only those that the states move."""
        clock = self.integral.variable
        moving = {*[clock] * with_clock, *self.integral.derivatives, *self._rates}
        used_in = matching.users({each: self._incidence[each] for each in self.equations})
        fixed = {clock, self._starting, self.integral.last_step, *self._fixed}
        pairs = matching.maximum_matching(
            self._incidence.among(self.equations, used_in.keys() - moving - fixed)
        )
        pending = list(moving)
        while pending:
            for equation in used_in.get(pending.pop(), ()):
                if equation in pairs and pairs[equation] not in moving:
                    moving.add(pairs[equation])
                    pending.append(pairs[equation])
        return moving

    def _without_rate(self, node: Expression) -> Expression:
        if type(node) is not Rate:
            return node
        name = Variable(f"DERIV#{len(self._rates) + 1}", self._origin)
        self._rates[name] = node
        return name

    def _with_events(
        self, node: Expression, moving: set[Variable], by_state: set[Variable]
    ) -> Expression:
        """The node with an event function in place of a comparison that can change."""
        # The corners of a function of the clock are events too, or a short pulse could be missed.
        if type(node) is Function and node.name in _CORNERED and len(node.arguments) <= 2:
            if not mentions(node, moving) or mentions(node, by_state):
                return node
            first, second = (*node.arguments, negative(node.arguments[0]))[:2]
            chosen = Binary("<" if node.name == "min" else ">", first, second)
            return Choice(((self._with_events(chosen, moving, by_state), first),), second)
        if type(node) is not Binary or node.operator not in COMPARISONS:
            return node
        if not mentions(node, moving):
            return node
        self._event_functions.append(self._origin)
        kind = "meeting" if node.operator in ("==", "!=") else "side"
        gap = difference(node.left, node.right)
        return Binary(node.operator, call(kind, Number(len(self._event_functions)), gap), ZERO)

    def _rewrite(self, rewrite: Rewriter) -> None:
        """Rewrite all the equations and conditions, noting in `_origin` where each one is."""

        def equation(each: Equation) -> Equation:
            self._origin = each.origin
            return rewrite.equation(each)

        def change(each: Change) -> Change:
            self._origin = each.origin
            return replace(each, value=rewrite(each.value), condition=rewrite(each.condition))

        def stage(each: written.Step) -> written.Step:
            self._origin = each.origin
            settings = tuple((given, rewrite(value)) for given, value in each.settings)
            return replace(each, condition=rewrite(each.condition), settings=settings)

        self.equations = list(map(equation, self.equations))
        self._origin, stop = self.integral.origin, self.integral.stop
        self.integral = replace(
            self.integral,
            stop=stop and rewrite(stop),
            changes=tuple(map(change, self.integral.changes)),
            sequence=tuple(map(stage, self.integral.sequence)),
        )


def require_initial_values(integral: Integral) -> None:
    """Raise Rejected if a state has no initial value."""
    missing = [each for each in integral.derivatives if not each.start]
    if not missing:
        return
    by_array: dict[str, list[Variable]] = {}
    for state in missing:
        by_array.setdefault(state.array or state.name, []).append(state)
    raise Rejected(
        integral.derivatives[states[0]].origin.diagnostic(
            "error",
            f"{listed(states)} {'has' if len(states) == 1 else 'have'} a derivative but no initial "
            f"value; give one as `{states[0].name.rpartition('.')[2]} # 0`",
        )
        for states in by_array.values()
    )


def row_interval(integral: Integral) -> Expression:
    """The distance between the rows of the trend. 0 stands for a hundredth of the range."""
    return integral.trend_step or (integral.step if integral.trend else None) or ZERO


def _check_range(integral: Integral, moving: Container[Variable], known: Evaluator) -> None:
    """Raise Rejected if the range or the STEP changes during the run, or makes too many rows."""
    limits = (integral.first, integral.last, row_interval(integral))
    first, last, interval = map(known.value_if_any, limits)
    if late := [each for each in variables_in(*limits) if each in moving]:
        message = f"the range and the STEP cannot depend on {listed(late)}, which changes"
    elif interval and abs(((last or 0) - (first or 0)) / interval) > TREND_ROWS:
        message = (
            f"a STEP of {interval:g} makes more than the {TREND_ROWS:,} rows that a trend may have"
        )
    else:
        return
    raise Rejected([integral.origin.diagnostic("error", message)])


def _sampled(integral: Integral) -> list[Expression]:
    return [each.expression for each in integral.samples]


def _after_the_run(integral: Integral, steps: list[Step], moving: set[Variable]) -> list[Step]:
    """The steps that use values of AT. Raises Rejected if the run itself would need one."""
    samples = [each.variable for each in integral.samples]
    final = depending_on(steps, samples)
    late = {*samples, *(each for step in final for each in step.unknowns)}
    times = [each.time for each in integral.samples]
    during = [*times, *_sampled(integral), integral.first, integral.last, integral.stop or ZERO]
    during += [*integral.derivatives.values(), *integral.trend]
    during += [each.start.value for each in integral.derivatives if each.start]
    during += [part for each in integral.changes for part in (each.condition, each.value)]
    during += [each.condition for each in integral.sequence]
    if early := [each for each in variables_in(*during) if each in late]:
        message = (
            f"AT has its value only after the run, so {listed(early)} cannot be used during it"
        )
    elif changing := [each for each in variables_in(*times) if each in moving]:
        message = f"the times of AT cannot depend on {listed(changing)}, which changes"
    elif any(type(node) is Rate for node in walk(*_sampled(integral))):
        message = "AT cannot take a DERIV; give that a name, in an equation of its own"
    else:
        return final
    raise Rejected([samples[0].origin.diagnostic("error", message)])


def _only_reported(
    integral: Integral, varying: Sequence[Step], arguments: list[Expression]
) -> list[Step]:
    """The plain formulas that no rate, condition or reset needs, nor any of `arguments`."""

    def is_plain(step: Step) -> bool:
        return isinstance(step, Assignment) and not any(
            type(node) is Function and node.name in ("side", "meeting") for node in walk(step.value)
        )

    watched = [part for each in integral.changes for part in (each.condition, each.value)]
    for stage in integral.sequence:
        watched += [stage.condition, *(value for _, value in stage.settings)]
    watched += filter(None, [integral.stop])
    wanted = [*integral.derivatives.values(), *variables_in(*watched, *arguments)]
    wanted += [step.unknowns[0] for step in varying if not is_plain(step)]
    return other_than(varying, needed_for(varying, wanted))[-_MOST_REPORTED:]


def _pattern(integral: Integral, varying: Iterable[Step]) -> list[list[int]]:
    """For each rate, the numbers of the states that it depends on."""
    sources = {state: {number} for number, state in enumerate(integral.derivatives, 1)}
    for step in varying:
        found: set[int] = set().union(*(sources.get(each, ()) for each in step.inputs))
        sources |= dict.fromkeys(step.unknowns, found)
    return [sorted(sources.get(rate, ())) for rate in integral.derivatives.values()]


def _refusal(origin: Origin, what: str) -> Rejected:
    return Rejected([origin.diagnostic("error", f"DERIV cannot take the derivative of {what}")])
