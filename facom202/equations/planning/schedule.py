"""The whole order of calculation for a model, or the reasons why there is none."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from algol60.diagnostics import Diagnostic, Rejected, counted
from facom202.equations.core.evaluator import Values
from facom202.equations.core.expressions import Variable
from facom202.equations.core.messages import listed
from facom202.equations.core.model import Equation, Find, Model
from facom202.equations.planning.block_planner import Planner
from facom202.equations.planning.degrees_of_freedom import DegreesOfFreedom
from facom202.equations.planning.log_mean import with_log_means
from facom202.equations.planning.matching import FullIncidence
from facom202.equations.planning.ode_form import Dynamics, Simulation, require_initial_values
from facom202.equations.planning.optimisation import (
    Search,
    plan_dynamic_search,
    plan_search,
    range_constraints,
)
from facom202.equations.planning.saturation import with_saturation
from facom202.equations.planning.steps import Step, depending_on, other_than


@dataclass(slots=True)
class Schedule:
    """A model with its order of calculation."""

    model: Model
    incidence: FullIncidence
    steps: list[Step]
    """All of them, in order. A search or a simulation says which of them it repeats."""
    search: Search | None = None
    simulation: Simulation | None = None
    undetermined: list[Variable] = field(default_factory=list)
    surplus: list[Equation] = field(default_factory=list)
    """In a partial solve: what is left open, and the equations that are only checked."""
    warnings: list[Diagnostic] = field(default_factory=list)
    constants: Values = field(default_factory=dict)
    """In the first case: the givens, and what follows from them by algebra alone."""
    properties: Sequence[Sequence[float]] = ()
    """A row of physical constants for each component, if the model calls for properties."""

    @property
    def changed_givens(self) -> list[Variable]:
        """Those that a sequence sets."""
        stages = self.model.integral.sequence if self.model.integral else ()
        return list(dict.fromkeys(given for stage in stages for given, _ in stage.settings))


def schedule(model: Model, partial: bool) -> Schedule:
    """Plan the calculation of a model. Raises Rejected if its equations allow none."""
    model, incidence = with_log_means(model), FullIncidence()
    planner = Planner(model, incidence)
    made = _ordered(model, incidence, planner, partial)
    if model.find:
        _add_search(made, model.find, planner)
    if turned := with_saturation(model, planner.constants):
        return schedule(turned, partial)
    made.constants = planner.constants
    if model.property_calls:
        from facom202.equations.planning.component_data import constants_table

        called = {each.procedure for each in model.property_calls}
        made.properties = constants_table(model.components, called)
    if faults := table_faults(model, planner.constants):
        raise Rejected(faults)
    return made


def _ordered(model: Model, incidence: FullIncidence, planner: Planner, partial: bool) -> Schedule:
    """The steps that give every unknown, with the states and FIND's variables taken as known."""
    known = {*model.givens, *(model.find.variables if model.find else ())}
    if integral := model.integral:
        known |= {integral.variable, *integral.derivatives, *filter(None, [integral.last_step])}
        known.update(each.variable for each in integral.samples)
    unknowns = [each for each in model.variables if each not in known]
    if integral:
        require_initial_values(integral)
        dynamics = Dynamics(model, integral, incidence)
        count = DegreesOfFreedom(model, incidence, dynamics.equations, unknowns)
        if count.loose.unknowns or count.surplus:
            raise Rejected(count.errors())
        simulation = dynamics.simulation(planner, unknowns + dynamics.differentiate(count.pairs))
        every_step = (
            simulation.constant + simulation.varying + simulation.reported + simulation.final
        )
        return Schedule(
            model, incidence, every_step, None, simulation, warnings=simulation.warnings
        )
    if (steps := planner.steps(model.equations, unknowns)) is not None:
        return Schedule(model, incidence, steps)
    count = DegreesOfFreedom(model, incidence, model.equations, unknowns)
    if model.find or not partial:
        raise Rejected(count.errors())
    return _partial(model, incidence, planner, count, unknowns)


def _add_search(made: Schedule, find: Find, planner: Planner) -> None:
    """Plan FIND, and put the steps in the order: before its search, inside it, after it."""
    model, simulation = made.model, made.simulation
    varying = depending_on(made.steps, find.variables)
    late = {*find.variables, *(each for step in varying for each in step.unknowns)}
    if simulation:
        fixed = {each for step in simulation.constant for each in step.unknowns}
        late |= set(model.variables) - fixed - model.givens.keys()
    starts = planner.starts.for_unknowns(find.variables, lambda each: each not in late)
    ranged = [each for each in model.variables if each in late and each not in find.variables]
    constraints = [*find.constraints, *(x for each in ranged for x in range_constraints(each))]
    if simulation:
        made.search = plan_dynamic_search(find, starts, constraints, simulation, planner.known)
    else:
        made.search = plan_search(find, starts, constraints, varying, planner.known)
    if not simulation:
        inside = made.search.steps
        made.steps = other_than(made.steps, varying) + inside + other_than(varying, inside)


def _partial(
    model: Model,
    incidence: FullIncidence,
    planner: Planner,
    count: DegreesOfFreedom,
    unknowns: Sequence[Variable],
) -> Schedule:
    """The schedule for as much of an incomplete model as is determined."""
    loose = set(count.loose.unknowns)
    equations = [
        each for each in model.equations if each in count.pairs and count.pairs[each] not in loose
    ]
    steps = planner.steps(equations, [each for each in unknowns if each not in loose])
    assert steps is not None, "what is neither loose nor surplus pairs off"
    made = Schedule(model, incidence, steps, surplus=count.surplus)
    made.undetermined = [each for each in unknowns if each in loose]
    if loose:
        missing = counted(len(loose) - len(count.loose.equations), "more equation")
        message = f"not determined without {missing}: {listed(made.undetermined, 40)}"
        made.warnings.append(made.undetermined[0].origin.diagnostic("warning", message))
    return made


def table_faults(model: Model, values: Values) -> list[Diagnostic]:
    """An error for each table whose arguments neither all rise nor all fall."""
    faults = []
    for table in model.tables:
        for axis in table.axes:
            points = [values[each] for each in axis if each in values]
            rising = len(points) == len(axis) and points[-1] > points[0]
            for index, (before, after) in enumerate(pairwise(points)):
                if len(points) == len(axis) and (after <= before if rising else after >= before):
                    message = (
                        f"the arguments of the table {table.name} must all rise or all fall, but "
                        f"{axis[index].name} is {before:g} and {axis[index + 1].name} is {after:g}"
                    )
                    faults.append(table.origin.diagnostic("error", message))
                    break
    return faults
