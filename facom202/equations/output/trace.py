"""--trace: the order of calculation, and then each iteration and event, in the model's terms."""

from collections.abc import Callable, Iterator, Sequence

from algol60.diagnostics import counted, printable
from facom202.equations.algol.attempts import ATTEMPTS
from facom202.equations.algol.program import Program
from facom202.equations.core.expressions import Variable
from facom202.equations.core.messages import listed, place
from facom202.equations.planning.schedule import Schedule
from facom202.equations.planning.steps import Assignment, Linear, Step


def order_of_calculation(schedule: Schedule) -> Iterator[str]:
    """The lines that say in what order, and by what method, the unknowns are found."""
    yield "Order of calculation:"
    yield from map(printable, _described(schedule.steps, "  "))
    if search := schedule.search:
        method = "least squares" if search.residuals else "minimisation"
        method += f", under {counted(len(search.constraints), 'constraint')}" * bool(
            search.constraints
        )
        yield printable(f"  FIND {listed(search.find.variables)} by {method}")
    if simulation := schedule.simulation:
        integral = simulation.integral
        states = listed(list(integral.derivatives)) or "nothing"
        yield printable(f"  integrate {states} along {integral.variable.name}")


def _described(steps: Sequence[Step], margin: str) -> Iterator[str]:
    """A line for each step, with the inner steps of an iteration indented below it."""
    for step in steps:
        places = listed(list(dict.fromkeys(map(place, step.equations))))
        size = counted(len(step.equations), "equation")
        if isinstance(step, Assignment):
            yield f"{margin}{step.unknowns[0].name} from {places}"
        elif isinstance(step, Linear):
            yield f"{margin}{listed(step.unknowns)} together, linear: {size} at {places}"
        elif step.recycle:
            yield f"{margin}iterate on the recycle {listed(step.torn)} ({size}):"
            yield from _described(step.inner, f"{margin}  ")
        else:
            conditions = listed(list(dict.fromkeys(map(place, step.conditions))))
            yield f"{margin}iterate on {listed(step.torn)} to satisfy {conditions} ({size})"
            yield from _described(step.inner, f"{margin}  ")


class Tracer:
    """Turns the lines that the program prints under console switch 1 into words."""

    def __init__(self, schedule: Schedule, program: Program, say: Callable[[str], object]) -> None:
        self._schedule = schedule
        self._program = program
        self._say = say

    def __call__(self, words: list[str]) -> None:
        if line := self._line(words[0], int(words[1]), words[2:]):
            self._say(printable(line))

    def _line(self, kind: str, number: int, rest: list[str]) -> str | None:
        """The words for one printed line, which has a kind, a number and then any figures."""
        model, simulation = self._schedule.model, self._schedule.simulation
        if kind == "case":
            swept = _assigned(model.swept, model.cases[number - 1])
            return f"Case {number}: {swept}" if swept else None
        if kind == "attempt":
            block = self._program.blocks[number - 1]
            return f"Solving for {listed(block.unknowns, 4)} {ATTEMPTS[int(rest[0])].name}:"
        if kind == "trial":
            measure, *values = map(float, rest[1:])
            if number:
                point = _assigned(self._program.blocks[number - 1].unknowns, values)
                return f"{rest[0]:>5}  {point}  worst residual {measure:.3g}"
            assert model.find
            return f"{rest[0]:>5}  {_assigned(model.find.variables, values)}  measure {measure:.9g}"
        assert simulation
        integral = simulation.integral
        if kind == "event":
            is_table = number > len(simulation.event_functions)
            what = "a table's knot is passed" if is_table else "a condition changes"
            what += f" at line {simulation.origin_of_event(number).position.line}"
        elif kind == "change":
            change = integral.changes[number - 1]
            what = f"CHANGE resets {change.state.name} at line {change.origin.position.line}"
        else:
            what = f"the step at line {integral.sequence[number - 1].origin.position.line} is taken"
        return f"{_assigned([integral.variable], [float(rest[0])])}: {what}"


def _assigned(variables: Sequence[Variable], values: Sequence[float]) -> str:
    return ", ".join(f"{each.name} = {x:.9g}" for each, x in zip(variables, values, strict=False))
