"""Decides whether a case is solved. The program's own word for it is never enough.

Every equation must hold as it is written, and the answer must be the only one nearby. The first
step at which either fails is the one to explain, since all after it follow from it.
"""

import math
from collections.abc import Iterator, Sequence
from typing import TypeGuard

from algol60.diagnostics import Diagnostic, Severity
from facom202.equations.algol.codes import Phases, Stop, Verdict
from facom202.equations.algol.program import Program
from facom202.equations.algol.run import CaseStatus, Printed
from facom202.equations.core.algebra import defined_by
from facom202.equations.core.expressions import Function, Lookup, PropertyResult, Variable, walk
from facom202.equations.core.messages import this, with_values
from facom202.equations.core.model import Equation
from facom202.equations.core.outcome import CaseOutcome
from facom202.equations.planning.block_planner import given_values
from facom202.equations.planning.schedule import Schedule, table_faults
from facom202.equations.planning.steps import Assignment, Iteration, Step
from facom202.equations.verification import block_messages, root_messages, run_messages
from facom202.equations.verification.optimum import Optimum
from facom202.equations.verification.rank_check import Jacobian
from facom202.equations.verification.residuals import Checker

_SURPLUS_TOLERANCE = 1e-6
"""Surplus data are typed in, and so agree to fewer digits than computed values do."""

_NEGLIGIBLE = 1e-7
"""An amount that is negative by this fraction of the whole is only rounding."""

_UNCERTAIN, _TOO_UNCERTAIN = 1e-6, 1e-3
"""If rounding may change a linear block's answers by these shares: a warning, and an error."""


def _is_from_a_sine(step: Step) -> TypeGuard[Assignment]:
    """Whether a step finds an angle by undoing its sine, which a second angle shares."""
    return (
        isinstance(step, Assignment)
        and defined_by(step.equations[0]) is not step.unknowns[0]
        and any(type(node) is Function and node.name == "asin" for node in walk(step.value))
    )


class Judge:
    """Judges the cases of one schedule. `epsilon` is the precision of the run's arithmetic."""

    def __init__(self, schedule: Schedule, epsilon: float) -> None:
        self._schedule = schedule
        self._model = model = schedule.model
        self._epsilon = epsilon
        self._givens = given_values(model)
        self._jacobians: dict[Step, Jacobian] = {}
        self._warnings: list[Diagnostic] = []
        """About the steps of the case in hand."""
        open_ = set(schedule.undetermined)
        self._variables = [each for each in model.variables if each not in open_]
        constrained = {x.greater for x in schedule.search.constraints} if schedule.search else ()
        self._ranged = [each for each in self._variables if each.lower and each not in constrained]
        self._lookups: list[tuple[Equation, Lookup]] = [
            (equation, node)
            for step in (schedule.steps if model.tables else ())
            for equation in step.equations
            for node in walk(equation.left, equation.right)
            if type(node) is Lookup
        ]
        self._from_sines = [each for each in schedule.steps if _is_from_a_sine(each)]
        rights = [equation.right for equation in model.equations]
        self._calls = list(
            dict.fromkeys(each.call for each in rights if type(each) is PropertyResult)
        )

    def case(self, program: Program, printed: Printed) -> CaseOutcome:
        """The outcome of one case: its answers with any warnings, or why it has none."""
        model, ending = self._model, printed.ending
        values, self._warnings = dict(printed.values), []
        # The program's copies of the givens are rounded to its word, unless a sequence set them.
        changed = set(self._schedule.changed_givens)
        givens = self._givens | dict(zip(model.swept, model.cases[printed.case], strict=True))
        values.update((name, value) for name, value in givens.items() if name not in changed)
        checker = Checker(values, self._epsilon)
        culprit = program.blocks[ending.culprit - 1] if ending.culprit else None
        search = self._schedule.search
        optimum = Optimum(search, printed.find, checker) if search else None
        is_infeasible = ending.code == Stop.INFEASIBLE
        if (
            optimum
            and (is_infeasible or not ending.failed)
            and (fault := optimum.conflict(is_infeasible))
        ):
            return CaseOutcome(None, (fault,))
        if faults := table_faults(model, values) or self._faults(checker, ending, culprit):
            return CaseOutcome(None, tuple(faults))
        if faults := [*self._negative_amounts(checker), *_phase_messages(printed, "error")]:
            return CaseOutcome(None, tuple(faults))
        warnings = [*self._warnings, *self._doubts(program, printed, checker)]
        message, rows = None, []
        if simulation := self._schedule.simulation:
            rows = run_messages.with_gaps(simulation, printed.course)
            taken = simulation.integral.sequence[: ending.stage - 1]
            message = taken[-1].freeze if taken else None
        answers = {each: values[each] for each in self._variables}
        if not optimum:
            return CaseOutcome(answers, tuple(warnings), tuple(rows), message)
        warnings += optimum.doubts()
        return CaseOutcome(
            answers,
            tuple(warnings),
            tuple(rows),
            message,
            (),
            optimum.statistics(),
            optimum.slacks(),
        )

    def _doubts(self, program: Program, printed: Printed, checker: Checker) -> list[Diagnostic]:
        """The warnings and notes about numbers that do satisfy the equations."""
        schedule, blocks = self._schedule, program.blocks
        found: list[Diagnostic] = []
        angles = []
        if simulation := schedule.simulation:
            found += run_messages.surprises(simulation, blocks, checker, printed.course)
        else:
            angles = [root_messages.other_angle(each, checker) for each in self._from_sines]
        said = {each.position for each in found}
        found += [each for each in self._outside_tables(checker) if each.position not in said]
        found += [*self._outside_ranges(checker), *self._negative_streams(checker)]
        found += _phase_messages(printed, "warning")
        if simulation:
            found += run_messages.doubts(simulation, printed.ending, checker, printed.course)
        if not self._model.all_roots:
            found += root_messages.about_roots(schedule, blocks, printed.roots, checker)
        return [*found, *filter(None, angles[:1])]

    def _faults(
        self, checker: Checker, ending: CaseStatus, culprit: Step | None
    ) -> list[Diagnostic]:
        """The errors that make the printed numbers no answer."""
        schedule = self._schedule
        if fault := run_messages.of_the_whole(schedule, ending, checker):
            return [fault]
        steps = schedule.steps
        if schedule.simulation and ending.code == Stop.AT_THE_START:
            steps = schedule.simulation.constant + schedule.simulation.initial
        fault = self._first_fault(steps, checker, ending, culprit)
        if fault or ending.failed:
            return [run_messages.in_context(fault, schedule, ending, checker)]
        for each in self._variables:
            if not math.isfinite(checker.values[each]):
                return [each.origin.diagnostic("error", f"{each.name} is beyond 1e308")]
        return [
            block_messages.contradicted(each, checker)
            for each in schedule.surplus
            if not checker.holds(each, max(_SURPLUS_TOLERANCE, checker.tolerance))
        ]

    def _first_fault(
        self, steps: Sequence[Step], checker: Checker, ending: CaseStatus, culprit: Step | None
    ) -> Diagnostic | None:
        """The error of the first step whose equations do not hold, or do not fix its unknowns."""
        for step in steps:
            checker.evaluator.divided_by_noise = False
            holds = all(map(checker.holds, step.equations))
            if checker.evaluator.divided_by_noise and (fault := self._noise_fault(step, checker)):
                return fault
            if isinstance(step, Assignment):
                if fault := _assignment_fault(step, checker, holds, ending.failed):
                    return fault
                if not holds or defined_by(step.equations[0]) is step.unknowns[0]:
                    continue
            if fault := self._rank_fault(step, checker, holds):
                return fault
            if holds and isinstance(step, Iteration):
                is_strict = step is culprit and ending.verdict == Verdict.OUTSIDE_RANGE
                if outside := self._beyond_ranges(step.unknowns, checker, is_strict):
                    return block_messages.out_of_range(step, outside, checker)
            if not holds or step is culprit:
                verdict = ending.verdict if step is culprit else 0
                return block_messages.unsolved(step, checker, verdict)
        return None

    def _noise_fault(self, step: Step, checker: Checker) -> Diagnostic | None:
        """Dividing by a rounding error spoils a root. In a plain formula it is only a warning."""
        noisy = next(filter(checker.divides_by_noise, step.equations), step.equations[0])
        if not isinstance(step, Assignment):
            return block_messages.noisy(noisy, checker, "error")
        if defined_by(noisy) is step.unknowns[0]:
            self._warnings.append(block_messages.noisy(noisy, checker, "warning"))
        return None

    def _rank_fault(self, step: Step, checker: Checker, holds: bool) -> Diagnostic | None:
        """The error of equations that are dependent, or so nearly so that rounding ruins them."""
        if step not in self._jacobians:
            self._jacobians[step] = Jacobian(step)
        jacobian = self._jacobians[step]
        if dependence := (jacobian.at_solution if holds else jacobian.everywhere)(checker):
            return block_messages.dependent(dependence, step, checker)
        if holds and jacobian.uncertainty > _TOO_UNCERTAIN:
            return block_messages.delicate(step, jacobian.uncertainty, "error")
        if jacobian.uncertainty > _UNCERTAIN:
            self._warnings.append(block_messages.delicate(step, jacobian.uncertainty, "warning"))
        return None

    def _outside_tables(self, checker: Checker) -> Iterator[Diagnostic]:
        """A warning for each statement that reads a table beyond its ends."""
        reported = set()
        for equation, lookup in self._lookups:
            for argument, axis in zip(lookup.arguments, lookup.table.axes, strict=True):
                value = checker.evaluator.value_if_any(argument)
                low, high = sorted((checker.values[axis[0]], checker.values[axis[-1]]))
                margin = checker.tolerance * (high - low)
                if value is None or low - margin <= value <= high + margin:
                    continue
                if equation.origin not in reported:
                    reported.add(equation.origin)
                    yield equation.origin.diagnostic(
                        "warning",
                        f"{this(equation)} reads the table {lookup.table.name} at {value:.6g}, "
                        f"outside its range of {low:g} to {high:g}; its last line was continued",
                    )

    def _negative_amounts(self, checker: Checker) -> Iterator[Diagnostic]:
        """An error for each property call that is given a negative amount.

        The PHY procedures take that as 0, which helps an iteration but makes no answer.
        """
        components = self._model.components
        for call in self._calls:
            last = call.arguments[-len(components) :]
            amounts = [checker.evaluator.value_if_any(each) or 0.0 for each in last]
            least = min(amounts, default=0)
            if least < -_NEGLIGIBLE * sum(map(abs, amounts)):
                name = components[amounts.index(least)].name
                message = f"{call.procedure} is given a negative amount of {name}, {least:.6g}"
                yield call.origin.diagnostic("error", message)

    def _negative_streams(self, checker: Checker) -> Iterator[Diagnostic]:
        """A warning for each stream with a negative flow or fraction."""
        values = checker.values
        largest = max((abs(values.get(each.flow, 0)) for each in self._model.streams), default=0)
        for stream in self._model.streams:
            scales = {stream.flow: largest} | dict.fromkeys(stream.fractions, 1.0)
            if below := [
                each for each, scale in scales.items() if values.get(each, 0) < -_NEGLIGIBLE * scale
            ]:
                yield stream.origin.diagnostic(
                    "warning",
                    f"the equations hold, but no real stream has {with_values(below, values)}",
                )

    def _outside_ranges(self, checker: Checker) -> Iterator[Diagnostic]:
        """A warning for each value outside its range, as one that follows by algebra may be."""
        for variable, (low, high) in self._beyond_ranges(self._ranged, checker).items():
            origin = variable.start.origin if variable.start else variable.origin
            value = checker.values[variable]
            yield origin.diagnostic(
                "warning",
                f"{variable.name} = {value:.6g} is outside its range of {low:g} to {high:g}",
            )

    def _beyond_ranges(
        self, variables: Sequence[Variable], checker: Checker, is_strict: bool = False
    ) -> dict[Variable, tuple[float, float]]:
        """Those of the variables that are outside their ranges, each with its range."""
        found = {}
        for variable in (each for each in variables if each.lower or each.upper):
            value = checker.values[variable]
            low, high = self._bound(variable, checker, 0), self._bound(variable, checker, 1)
            margin = 0 if is_strict else checker.tolerance * max(abs(value), 1)
            if not low - margin <= value <= high + margin:
                found[variable] = low, high
        return found

    @staticmethod
    def _bound(variable: Variable, checker: Checker, end: int) -> float:
        expression = (variable.lower, variable.upper)[end]
        value = checker.evaluator.value_if_any(expression) if expression else None
        return (-math.inf, math.inf)[end] if value is None else value


def _assignment_fault(
    step: Assignment, checker: Checker, holds: bool, has_failed: bool
) -> Diagnostic | None:
    """The error of an equation that was solved by algebra, if that gave no root."""
    [equation], [unknown] = step.equations, step.unknowns
    if (has_failed or not holds) and (fault := block_messages.no_value(step, checker)):
        return fault
    if holds or (defined_by(equation) is not unknown and checker.is_nearest(equation, unknown)):
        return None
    return block_messages.no_root(step, checker)


def _phase_messages(printed: Printed, severity: Severity) -> list[Diagnostic]:
    """The errors, or else the warnings, for flashes in which a second liquid would form."""
    wanted, message = {
        "error": (
            Phases.MISSED_LIQUID,
            "a second liquid would form here by the SRK equation, and this call has not allowed "
            "for two liquids, so its results would be wrong",
        ),
        "warning": (
            Phases.TWO_LIQUIDS,
            "there are two liquids here by the SRK equation; the vapour fraction allows for both, "
            "and the liquid's composition is that of the two together",
        ),
    }[severity]
    calls = [call for call, phases in printed.phases.items() if phases is wanted]
    return [call.origin.diagnostic(severity, message) for call in calls]
