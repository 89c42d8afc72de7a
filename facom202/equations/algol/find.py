"""The procedures that OPTIMISE, in support/find.alg, calls to carry out a model's FIND.

    Boolean procedure OBJECTIVE(TRIAL, HEIGHT); ...
    integer procedure DESCEND(TRIAL, LOW, HIGH); array TRIAL, LOW, HIGH;
      DESCEND := MINIMISE(2, TRIAL, LOW, HIGH, OBJECTIVE, FIND WATCH);

A fit also has RESIDUALS, and a FIND with constraints has PROBLEM, which gives their slacks.
"""

from facom202.equations.algol.bytecode import Bytecode
from facom202.equations.algol.formatting import comment, procedure
from facom202.equations.algol.listing import Listing
from facom202.equations.core.algebra import call, difference, product, total
from facom202.equations.core.expressions import Expression, Number, Variable
from facom202.equations.core.messages import listed
from facom202.equations.core.model import Constraint
from facom202.equations.planning.optimisation import Search
from facom202.equations.planning.steps import Iteration, other_than

_POINT = "(TRIAL, LOW, HIGH); array TRIAL, LOW, HIGH;"

_STARTS_OF_A_COLD_FIT = 30
"""With no guesses, so many other starts must fail to better a fit. With guesses it is 4."""
_LARGE_FIT, _VERY_LARGE_FIT = 10_000, 50_000
"""As in LEASTSQUARES: data times parameters squared, above which less is tried."""
_SMALL_DESIGN = 12
"""A constrained problem with up to so many variables is tried from 3 other starts too."""


def procedures(search: Search, code: Listing | Bytecode, run: list[str]) -> list[str]:
    """The declarations. `run` is the statement that integrates, if the model is dynamic."""
    variables = search.find.variables
    columns = zip(("START", "LOW", "HIGH"), zip(*search.starts, strict=True), strict=True)
    starts = [line for array, column in columns for line in code.gather(array, column)]
    trial = ["UNDEFINED := false; ENDING := 0;", *code.scatter("TRIAL", variables), *run]
    trial += code.steps(search.steps_for_residuals)
    return [
        comment(f"line {search.find.origin.position.line}: FIND {listed(variables)}"),
        f"array OPTIMUM[0:{len(variables)}];",
        f"integer procedure FIND VARIABLES; FIND VARIABLES := {len(variables)};",
        *procedure("procedure FIND STARTS(START, LOW, HIGH); array START, LOW, HIGH;", starts),
        *procedure("procedure FIND TRIAL(TRIAL); array TRIAL;", trial),
        *_objective(search, code),
        *_problem(search, code),
        *_methods(search, is_dynamic=bool(run)),
    ]


def _objective(search: Search, code: Listing | Bytecode) -> list[str]:
    """OBJECTIVE, and RESIDUALS if it is a sum of squares."""
    count, is_defined = len(search.residuals), "¬ UNDEFINED ∧ ENDING = 0"
    if search.find.residuals:
        height = [
            f"array ANSWER[1:{count}]; integer PART;",
            "OBJECTIVE := RESIDUALS(TRIAL, ANSWER); HEIGHT := 0;",
            f"for PART := 1 step 1 until {count} do",
            "  HEIGHT := HEIGHT + (if abs(ANSWER[PART]) < ⏨100 then ANSWER[PART] ↑ 2 else ⏨200);",
        ]
    else:
        height = [
            "array ANSWER[1:1];",
            "FIND TRIAL(TRIAL);",
            *code.steps(other_than(search.steps_for_objective, search.steps_for_residuals)),
            *code.gather("ANSWER", [search.objective]),
            f"HEIGHT := ANSWER[1]; OBJECTIVE := {is_defined};",
        ]
    heading = "Boolean procedure OBJECTIVE(TRIAL, HEIGHT); array TRIAL; real HEIGHT;"
    lines = procedure(heading, height)
    if search.residuals:
        misfits = code.gather("MISFIT", search.residuals)
        lines.append(comment("The objective rises with the sum of the squares of these"))
        lines += procedure(
            "Boolean procedure RESIDUALS(TRIAL, MISFIT); array TRIAL, MISFIT;",
            ["FIND TRIAL(TRIAL);", *misfits, f"RESIDUALS := {is_defined};"],
        )
    return lines


def _problem(search: Search, code: Listing | Bytecode) -> list[str]:
    """PROBLEM, which gives the objective and the slack of each constraint, and GIVE SIZES."""
    constraints = search.constraints
    body = [
        "OBJECTIVE(TRIAL, HEIGHT);",
        *code.steps(other_than(search.steps, search.steps_for_objective)),
        *code.gather("MISFIT", [difference(each.greater, each.lesser) for each in constraints]),
        "PROBLEM := ¬ UNDEFINED ∧ ENDING = 0;",
    ]
    heading = "Boolean procedure PROBLEM(TRIAL, HEIGHT, MISFIT); array TRIAL, MISFIT; real HEIGHT;"
    sizes = code.gather("SIZE", [_size(each) for each in constraints])
    return [*procedure(heading, body), *procedure("procedure GIVE SIZES(SIZE); array SIZE;", sizes)]


def _size(constraint: Constraint) -> Expression:
    """What a slack is small beside: its two sides, and a little of any range that they have."""
    sides = constraint.sides
    ranges = [(x.lower, x.upper) for x in sides if type(x) is Variable]
    widths = [product(Number(0.01), difference(high, low)) for low, high in ranges if low and high]
    return total(call("abs", each) for each in (*sides, *widths))


def _methods(search: Search, is_dynamic: bool) -> list[str]:
    """DESCEND, which finds the optimum, and EXAMINE, which says how well it is determined."""
    size, data, count = len(search.find.variables), len(search.residuals), len(search.constraints)
    counts = f"{size}, {count}, {sum(each.is_equality for each in search.constraints)}"
    iterates = any(isinstance(each, Iteration) for each in search.steps)
    # The relative error of the model's values, and of their derivatives with room to spare.
    noise = "⏨-9" if is_dynamic else "10 × epsilon" if iterates else "epsilon"
    singular = "⏨-4" if is_dynamic else "epsilon ↑ 0.42" if iterates else "epsilon ↑ 0.55"
    if data:
        effort = _effort_of_fit(search, is_dynamic)
        method = f"LEVENBERG({data}, {size}, TRIAL, LOW, HIGH, RESIDUALS, FIND WATCH, {effort})"
        examine = f"SHOW ERRORS({data}, {size}, TRIAL, LOW, HIGH, {singular});"
    else:
        method = f"MINIMISE({size}, TRIAL, LOW, HIGH, OBJECTIVE, FIND WATCH)"
        examine = f"SHOW VALLEY({counts}, TRIAL, START, LOW, HIGH, {noise});"
    lines = []
    if count:
        first = "NOT FIRST"
        if data or not search.find.constraints:
            first = "UNCONSTRAINED"
            lines += procedure(f"integer procedure {first}{_POINT}", [f"{first} := {method};"])
        others = 3 if size <= _SMALL_DESIGN and not is_dynamic else 0
        method = f"OBEYING({counts}, TRIAL, LOW, HIGH, {first}, {noise}, {others})"
    heading = "procedure EXAMINE(TRIAL, START, LOW, HIGH); array TRIAL, START, LOW, HIGH;"
    lines += procedure(f"integer procedure DESCEND{_POINT}", [f"DESCEND := {method};"])
    return lines + procedure(heading, [examine])


def _effort_of_fit(search: Search, is_dynamic: bool) -> str:
    """LEVENBERG's `repeats` and `others`."""
    work = len(search.residuals) * len(search.find.variables) ** 2
    if is_dynamic:
        return "1, 2"
    if work > _LARGE_FIT:
        return "1, 0" if work > _VERY_LARGE_FIT else "2, 0"
    is_cold = not all(each.start for each in search.find.variables)
    return f"2, {_STARTS_OF_A_COLD_FIT if is_cold else 4}"
