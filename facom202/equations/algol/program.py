"""The whole program and its deck. It reads the givens, and then for each case reads the swept
values, does the steps, and prints how it ended and every unknown.

FIND and integration are done by fixed procedures of support/, which call small ones made here.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from facom202.equations.algol import codes, find, support
from facom202.equations.algol.block_tables import Blocks, suits_newton_only
from facom202.equations.algol.bytecode import Bytecode
from facom202.equations.algol.formatting import (
    DeckWriter,
    comment,
    compound,
    indented,
    procedure,
    together,
    wrapped,
)
from facom202.equations.algol.listing import MOST_OPERANDS, Listing
from facom202.equations.algol.notation import TooLong, property_procedure, table_procedure
from facom202.equations.core.algebra import ZERO
from facom202.equations.core.evaluator import Evaluator
from facom202.equations.core.expressions import Choice, PropertyCall, PropertyResult, Variable, walk
from facom202.equations.core.messages import listed
from facom202.equations.planning.ode_form import Simulation, row_interval
from facom202.equations.planning.optimisation import Search
from facom202.equations.planning.schedule import Schedule
from facom202.equations.planning.step_control import TableReading
from facom202.equations.planning.steps import (
    Iteration,
    Linear,
    Step,
    depending_on,
    other_than,
    with_inner,
)

_LONGEST_LISTING = 400_000


@dataclass(frozen=True, slots=True)
class Program:
    """A generated program with its deck, and what is needed to read its paper."""

    text: str
    deck: str
    printed: list[Variable]
    """The variables that it prints after each case, in order."""
    calls: list[PropertyCall]
    """After each case's variables come, for each call, whether it had a state and its results."""
    blocks: list[Linear | Iteration]
    """By number, from 1."""
    newton_only: bool
    interpreted: bool


def write(schedule: Schedule, *, newton_only: bool, interpreted: bool) -> Program:
    """Write the program for a schedule: a listing if that is small enough, or else interpreted.

    With `newton_only` it lacks the other methods and starts, and is quicker to compile.
    """
    if not interpreted and len(schedule.model.variables) < MOST_OPERANDS // 10:
        try:
            program = _Writer(schedule, newton_only, interpreted=False).program()
            if len(program.text) < _LONGEST_LISTING:
                return program
        except TooLong:
            pass
    return _Writer(schedule, newton_only=False, interpreted=True).program()


class _Writer:
    """Puts one program together. Procedures are gathered as the statements are written."""

    def __init__(self, schedule: Schedule, newton_only: bool, interpreted: bool) -> None:
        self._schedule = schedule
        self._model = model = schedule.model
        self._blocks = Blocks(schedule.incidence, model.all_roots)
        iterations = [each for each in with_inner(schedule.steps) if isinstance(each, Iteration)]
        self._newton_only = (
            newton_only and bool(iterations) and all(map(suits_newton_only, iterations))
        )
        self._procedures: list[str] = []
        open_ = set(schedule.undetermined)
        variables = [each for each in model.variables if each not in open_]
        variables += [each for step in with_inner(schedule.steps) for each in step.unknowns]
        self._changed_givens = schedule.changed_givens
        if simulation := schedule.simulation:
            integral = simulation.integral
            variables += [simulation.starting, *filter(None, [integral.last_step])]
            variables += [each for step in with_inner(simulation.initial) for each in step.unknowns]
        self._variables = list(dict.fromkeys(variables))
        self._code = (
            Bytecode(self._variables, self._blocks)
            if interpreted
            else Listing(
                self._variables, self._blocks, Evaluator(schedule.constants), self._newton_only
            )
        )

    def program(self) -> Program:
        """The declarations, the reading of the deck, and the loop over the cases."""
        model, code = self._model, self._code
        calculation = self._calculation()
        wanted = [each for each in self._variables if each not in model.givens]
        showing, printed = code.show([*wanted, *self._changed_givens])
        calls = self._calls_to_check()
        for call in calls:
            name = code.notation.call_name(call)
            showing.append(
                f"UNDEFINED := false; for WHICH := 0 step 1 until {call.results} do "
                f"SHOW('{call.procedure}', {name}(WHICH));"
            )
        swept = " ".join(f"READREAL({code.notation(each)});" for each in model.swept)
        case = ["OPEN CASE;", *calculation, "CLOSE CASE;", *showing]
        if self._changed_givens:
            case = [*case, "RESTORE;"]
        if model.all_roots:
            again = "if NEXT ROOT then go to ANOTHER ROOT;"
            case = ["ALL ROOTS := true;", "ANOTHER ROOT:", *case, again]
        case = [*filter(None, [swept]), *case]
        self._declare_tables_and_calls()
        declarations = [*self._blocks.declarations(), *code.declarations(), *self._procedures]

        deck = DeckWriter()
        givens = {name: given.value or 0.0 for name, given in model.givens.items()}
        reading = [*code.read(givens, deck), *self._blocks.read(deck), *self._components(deck)]
        deck.punch("The number of cases", [len(model.cases)])
        if model.swept:
            deck.punch(f"In each, {listed(model.swept)}", [x for row in model.cases for x in row])
        statements = [
            *reading,
            "READINTEGER(CASES);",
            "for CASE := 1 step 1 until CASES do",
            *compound(case),
        ]
        fixed = "\n\n".join(support.needed_by("\n".join(declarations + statements)))
        code_names, setting = codes.written(
            support.names_in("\n".join([fixed, *declarations, *statements]))
        )
        declarations, statements = code_names + declarations, together(setting) + statements
        title = comment(f"Made by facom202 solve from {model.name}. Its calculation is at the end")
        text = wrapped(
            ["begin", *indented([title, *declarations, *fixed.split("\n"), "", *statements]), "end"]
        )
        blocks, interpreted = self._blocks, isinstance(code, Bytecode)
        return Program(
            text, deck.text, printed, calls, blocks.steps, self._newton_only, interpreted
        )

    def _calculation(self) -> list[str]:
        """The statements that solve one case."""
        schedule, code = self._schedule, self._code
        search, simulation = schedule.search, schedule.simulation
        if simulation:
            saving = code.gather("SAVED", self._changed_givens) if self._changed_givens else []
            simulate = self._simulation(simulation)
            finding = self._search(search, [f"{simulate}false);"]) if search else []
            # What FIND's starts and ranges may use.
            fixed = other_than(simulation.constant, self._depending_on_find()) if search else []
            constants = code.steps(fixed) if fixed else []
            return [*saving, *constants, *finding, f"if ENDING = 0 then {simulate}true);"]
        if not search:
            return code.steps(schedule.steps)
        varying = self._depending_on_find()
        before, after = (
            code.steps(other_than(schedule.steps, varying)),
            other_than(varying, search.steps),
        )
        iterates = any(isinstance(each, Iteration) for each in search.steps)
        naming = search.steps if iterates else other_than(search.steps, search.steps_for_objective)
        return [
            *before,
            *self._search(search, []),
            comment("Once more at the optimum, to name any other roots there"),
            "ONLY NAMING := true;",
            "if ENDING = 0 ∨ ENDING = INFEASIBLE then",
            *compound(code.steps(naming)),
            "ONLY NAMING := false;",
            *code.steps(after),
        ]

    def _depending_on_find(self) -> list[Step]:
        sought = self._model.find.variables if self._model.find else ()
        return depending_on(self._schedule.steps, sought)

    def _search(self, search: Search, run: list[str]) -> list[str]:
        """Declare what OPTIMISE calls, and give its call."""
        self._procedures += find.procedures(search, self._code, run)
        return [f"OPTIMISE({len(search.find.variables)});"]

    def _simulation(self, simulation: Simulation) -> str:
        """Declare what SIMULATE calls, and give its call but for the last argument."""
        code, integral = self._code, simulation.integral
        text, states, changes = code.notation, list(integral.derivatives), integral.changes
        clock, starting = text(integral.variable), text(simulation.starting)
        mark = f"{text(integral.last_step)} := {clock};" if integral.last_step else ""
        saved, span = self._changed_givens, (integral.first, integral.last)
        samples = integral.samples
        sampled = {
            x: n for n, x in enumerate(dict.fromkeys(each.expression for each in samples), 1)
        }
        knots, knot_places = _knots(simulation.readings)
        bodies = {
            "RESTORE;": code.scatter("SAVED", saved),
            "CONSTANTS;": [*code.steps(simulation.constant), *code.gather("KNOTS", knots)],
            "INITIAL STATES(SPAN, TRIAL); array SPAN, TRIAL;": [
                "RESTORE; CONSTANTS;",
                *code.gather("SPAN", [*span, row_interval(integral), simulation.longest_step]),
                f"{clock} := SPAN[1]; {starting} := 1; {mark}",
                *code.steps(simulation.initial),
                *code.gather("TRIAL", states),
            ],
            "UNDER WAY;": [f"{starting} := 0;"],
            "TAKE STATES(CLOCK, TRIAL); value CLOCK; real CLOCK; array TRIAL;": [
                f"{clock} := CLOCK;",
                *code.scatter("TRIAL", states),
            ],
            "ALGEBRA;": code.steps(simulation.varying),
            "REPORTED;": [
                line
                for number, step in enumerate(simulation.reported, 1)
                for line in (*code.steps([step]), f"GAP({number});")
            ],
            "GIVE RATES(SLOPE); array SLOPE;": code.gather(
                "SLOPE", list(integral.derivatives.values())
            ),
            "GIVE ARGUMENTS(ANSWER); array ANSWER;": code.gather(
                "ANSWER", [each.argument for each in simulation.readings]
            ),
            "TEST CHANGES(ANSWER); array ANSWER;": code.gather(
                "ANSWER", [each.condition for each in changes]
            ),
            "GIVE RESETS(ANSWER); array ANSWER;": code.gather(
                "ANSWER", [Choice(((each.condition, each.value),), ZERO) for each in changes]
            ),
            "GIVE TIMES(ANSWER); array ANSWER;": code.gather(
                "ANSWER", [each.time for each in samples]
            ),
            "GIVE SAMPLED(ANSWER); array ANSWER;": code.gather("ANSWER", list(sampled)),
            "AFTERWARDS(TRIAL); array TRIAL;": [
                *code.scatter("TRIAL", [each.variable for each in samples]),
                *code.steps(simulation.final),
            ],
            "OBEY;": [*self._stages(simulation), mark],
            "TREND ROW;": self._trend_row(integral.trend),
        }
        comparisons, readings = len(simulation.event_functions), len(simulation.readings)
        self._procedures += [
            f"array EVENT VALUE, HELD SIGN[1:{comparisons}], SAVED[1:{len(saved)}];",
            f"array KNOTS[1:{len(knots)}], BELOW, ABOVE[1:{readings}];",
            f"Boolean array CROSSING[1:{comparisons}];",
            "",
        ]
        for heading, body in bodies.items():
            self._procedures += procedure(f"procedure {heading}", body)
        due = [
            f"if STAGE = {number} then DUE := {text.condition(stage.condition)} else"
            for number, stage in enumerate(integral.sequence, 1)
        ]
        self._procedures += procedure("Boolean procedure DUE;", [*due, "DUE := false;"])
        stop = text.condition(integral.stop) if integral.stop else "false"
        self._procedures += procedure("Boolean procedure BREAKS;", [f"BREAKS := {stop};"])
        place = self._blocks.pattern(simulation.pattern)
        lists = len(self._blocks.layout)
        self._blocks.layout += knot_places + [states.index(each.state) + 1 for each in changes]
        self._blocks.layout += [int(each in simulation.regrowing) for each in states]
        self._blocks.layout += [sampled[each.expression] for each in samples]
        counts = (len(states), comparisons, readings, len(changes), len(samples), place, lists)
        return f"SIMULATE({', '.join(map(str, counts))}, "

    def _stages(self, simulation: Simulation) -> list[str]:
        """The statements that carry out whichever step of the sequence is due."""
        text, lines = self._code.notation, []
        for number, stage in enumerate(simulation.integral.sequence, 1):
            body = [f"{text(given)} := {text(value)};" for given, value in stage.settings]
            body += ["FROZEN := true;"] * (stage.freeze is not None)
            lines.append(comment(f"line {stage.origin.position.line}"))
            lines += [f"if STAGE = {number} then", *compound(body)]
        return lines

    def _trend_row(self, trend: Sequence[Variable]) -> list[str]:
        """The statements that print one row of the trend."""
        if not trend:
            return []
        return [
            f"array ANSWER[1:{len(trend)}]; integer PART;",
            *self._code.gather("ANSWER", trend),
            "printstring('row ');",
            f"for PART := 1 step 1 until {len(trend)} do printreal(17, ANSWER[PART]);",
            "crlf;",
        ]

    def _calls_to_check(self) -> list[PropertyCall]:
        """The property calls whose results are printed, since Python cannot work them out."""
        if not self._model.property_calls:
            return []
        equations = [each for step in self._schedule.steps for each in step.equations]
        nodes = walk(*(each.right for each in equations + self._schedule.surplus))
        return list(dict.fromkeys(node.call for node in nodes if type(node) is PropertyResult))

    def _declare_tables_and_calls(self) -> None:
        """Declare the property calls first, since their arguments may use more tables."""
        code, components = self._code, len(self._model.components)
        for call, name in list(code.notation.calls.items()):
            self._procedures += property_procedure(call, name, components, code.gather)
        if code.notation.calls:
            width = len(self._schedule.properties[0])
            self._procedures.append(f"array COMPONENTS[1:{components}, 1:{width}];")
        for table, name in code.notation.tables.items():
            self._procedures += table_procedure(table, name, code.whole_array, code.gather)

    def _components(self, deck: DeckWriter) -> list[str]:
        if not self._code.notation.calls:
            return []
        for component, row in zip(self._model.components, self._schedule.properties, strict=True):
            deck.punch(f"{component.name}: Tc, Pc, omega, Hf, Cp, kij", row)
        return ["READARRAY(COMPONENTS);"]


def _knots(readings: Sequence[TableReading]) -> tuple[list[Variable], list[int]]:
    """The knots of all the readings in one list, and where each reading's begin and end, from 1."""
    knots: list[Variable] = []
    before: dict[tuple[Variable, ...], int] = {}
    places = []
    for reading in readings:
        if before.setdefault(reading.knots, len(knots)) == len(knots):
            knots += reading.knots
        places += [before[reading.knots] + 1, before[reading.knots] + len(reading.knots)]
    return knots, places
