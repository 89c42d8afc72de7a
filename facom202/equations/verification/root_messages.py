"""What to say of a root that satisfies its equations, but may not be the one that was meant."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from algol60.diagnostics import Diagnostic
from facom202.equations.algol.codes import Limit
from facom202.equations.algol.run import RootReport
from facom202.equations.core.algebra import Rewriter, difference, is_number, terms_of
from facom202.equations.core.evaluator import Values
from facom202.equations.core.expressions import (
    Expression,
    Function,
    Negation,
    Number,
    Variable,
    walk,
)
from facom202.equations.core.messages import listed
from facom202.equations.core.model import Equation
from facom202.equations.core.outcome import CaseOutcome
from facom202.equations.planning import matching
from facom202.equations.planning.initial_guesses import is_guessed
from facom202.equations.planning.schedule import Schedule
from facom202.equations.planning.signs import is_often_negative, is_temperature
from facom202.equations.planning.steps import Assignment, Iteration, Step, depending_on
from facom202.equations.verification.block_messages import hint_for, note
from facom202.equations.verification.residuals import Checker

_MOST_NAMED = 4
_ABSOLUTE_ZERO, _LEAST_KELVINS = -459.67, 200
"""A temperature above the first may be in °F or °C, unless all those given are above the second."""


def about_roots(
    schedule: Schedule, blocks: Sequence[Step], report: RootReport, checker: Checker
) -> Iterator[Diagnostic]:
    """Warnings of negative amounts, and notes of other roots. An array gets one of each."""
    said = set()
    for number, step in enumerate(blocks, 1):
        if not (isinstance(step, Iteration) and step.is_outermost):
            continue
        negative = _negative_amounts(schedule, step, report.negative.get(number, {}), checker)
        roots = report.others.get(number, [])
        others = _other_roots(schedule, step, roots, number in report.has_more, checker)
        for message in filter(None, (negative, others)):
            if (message.position, message.severity) not in said:
                said.add((message.position, message.severity))
                yield message


def _possible_roots(
    schedule: Schedule, step: Iteration, roots: list[tuple[float, ...]], checker: Checker
) -> list[Values]:
    """Those of a block's roots at which its equations hold, and nothing is below absolute zero."""
    points: list[Values] = [dict(zip(step.unknowns, each, strict=True)) for each in roots]
    if not (step.has_properties or schedule.simulation):
        points = [each for each in points if all(map(checker.at(each).holds, step.equations))]
    temperatures = [each for each in step.unknowns if is_temperature(each)]
    return [each for each in points if all(each[x] > _ABSOLUTE_ZERO for x in temperatures)]


def _other_roots(
    schedule: Schedule,
    step: Iteration,
    roots: list[tuple[float, ...]],
    has_more: bool,
    checker: Checker,
) -> Diagnostic | None:
    """The note that names the other plausible roots of a block, once they have been checked."""
    if not (points := _possible_roots(schedule, step, roots, checker)):
        return None
    first = step.unknowns[0]
    points.sort(key=lambda each: abs(each[first] - checker.values[first]))
    guess = f"{points[:_MOST_NAMED][-1][first]:.6g}"
    named = sorted(points[:_MOST_NAMED], key=lambda each: each[first])
    outputs = {each for quantity in schedule.model.outputs for each in quantity.elements}
    shown = [first, *(each for each in step.unknowns[1:] if each in outputs)][:3]
    if len(shown) == 1:
        texts = [f"{first.name} = {each[first]:.8g}" for each in named]
    else:
        texts = [f"({', '.join(f'{x.name} = {each[x]:.8g}' for x in shown)})" for each in named]
    texts += ["more"] * (has_more or len(points) > len(named))
    if schedule.simulation:
        taken, every = "at the start there is more than one root, and one was followed", ""
    else:
        taken = (
            f"there is more than one root, and {first.name} = {checker.values[first]:.8g} was taken"
        )
        every = "" if schedule.search else "; --all-roots gives them all"
    return step.conditions[0].origin.diagnostic(
        "note",
        f"{taken}; the equations also hold at {listed(texts)}",
        note(f"to choose, give a guess {hint_for(first, guess, or_a_range=True)}{every}"),
    )


def _negative_amounts(
    schedule: Schedule, step: Iteration, negative: dict[int, float], checker: Checker
) -> Diagnostic | None:
    """The warning that names what is negative at a root, though the model did not ask for it."""
    if not negative or step.recycle:  # a recycle's streams have their own warning
        return None
    is_negative_amount = _test_for_amounts(schedule, step, checker)
    users = matching.users({each: list(schedule.incidence[each]) for each in step.equations})
    watched = [*step.unknowns, *step.must_be_positive]
    found = {watched[place]: value for place, value in negative.items()}
    amounts = {
        each: value
        for each, value in found.items()
        if type(each) is Variable
        and is_negative_amount(each)
        and (schedule.simulation or not _is_only_rounding(each, users[each], checker))
    }
    fractions = [] if any(each.lower for each in step.unknowns) else _fractions_left(found)
    if not (amounts or fractions):
        return None
    advice = "what is asked for may be out of reach"
    for name, value in list(amounts.items())[:1]:
        advice += f"; if it is meant, a negative guess says so {hint_for(name, f'{value:.6g}')}"
    if not schedule.simulation:
        later = [x for each in depending_on(schedule.steps, amounts) for x in each.unknowns]
        amounts |= {x: checker.values[x] for x in filter(is_negative_amount, later)}
    texts = [f"{each.name} = {value:.6g}" for each, value in amounts.items()] + fractions
    when = "at the start " * bool(schedule.simulation)
    message = f"{when}only a root with negative amounts was found: {listed(texts)}"
    return step.conditions[0].origin.diagnostic("warning", message, note(advice))


def _test_for_amounts(
    schedule: Schedule, step: Iteration, checker: Checker
) -> Callable[[Variable], bool]:
    """Gives a test of whether a variable is negative, though nothing in the model says it may be.

    One negative guess shows that the block has signed values, and excuses those with no guess. A
    variable that is negative only at the start of a run has passed through zero, and so is signed.
    """
    asked = _allowed_negative(step, checker)
    has_signed_values = any(not _is_signed(each, schedule, checker) for each in asked)

    def is_negative_amount(variable: Variable) -> bool:
        is_excused = variable in asked or (has_signed_values and not is_guessed(variable))
        return checker.values[variable] < 0 and not (
            is_excused or _is_signed(variable, schedule, checker)
        )

    return is_negative_amount


def _allowed_negative(step: Iteration, checker: Checker) -> set[Variable]:
    """The unknowns whose guess or range is negative, or that stand as in `LN(-u)` or `ABS(u)`."""
    allowed = set()
    for unknown in step.unknowns:
        said = [unknown.lower, unknown.start and unknown.start.value]
        if any((checker.evaluator.value_if_any(each) or 0) < 0 for each in said if each):
            allowed.add(unknown)
    sides = (side for each in step.equations for side in (each.left, each.right))
    for node in walk(*sides, *step.must_be_positive):
        match node:
            case Function("ln" | "log10" | "sqrt", (Negation(Variable() as variable),)):
                allowed.add(variable)
            case Function("abs" | "sign", (Variable() as variable,)):
                allowed.add(variable)
    return allowed.intersection(step.unknowns)


def _is_signed(unknown: Variable, schedule: Schedule, checker: Checker) -> bool:
    """Whether its name or unit shows it to be no amount."""
    if unknown.unit or not is_temperature(unknown):
        return is_often_negative(unknown)
    given = [checker.values[each] for each in schedule.model.givens if is_temperature(each)]
    return checker.values[unknown] > _ABSOLUTE_ZERO and min(given, default=0) < _LEAST_KELVINS


def _is_only_rounding(unknown: Variable, using: Sequence[Equation], checker: Checker) -> bool:
    """Whether the equations that it stands in would hold as well with it at zero."""
    return all(map(checker.at({unknown: 0.0}).holds, using))


def _fractions_left(values: Mapping[Expression, float]) -> list[str]:
    """Those of the values that are like `1 - x`, each as `1 - x = -0.2`."""
    return [f"{_text(x)} = {value:.6g}" for x, value in values.items() if _is_a_fraction_left(x)]


def _is_a_fraction_left(node: Expression) -> bool:
    """Whether it is like `1 - x`. Other differences are often negative with good reason."""
    first, *others = terms_of(node)
    return is_number(first, 1) and all(
        type(each) is Negation and type(each.operand) is Variable for each in others
    )


def _text(fraction_left: Expression) -> str:
    names = (each.name for each in walk(fraction_left) if type(each) is Variable)
    return " - ".join(["1", *names])


def other_angle(step: Assignment, checker: Checker) -> Diagnostic | None:
    """The note for an angle that was found from its sine, which a second angle shares."""
    [equation], [unknown] = step.equations, step.unknowns
    written = list(walk(equation.left, equation.right))

    def obtuse(node: Expression) -> Expression:
        is_inverse = type(node) is Function and node.name == "asin" and node not in written
        return difference(Number(math.pi), node) if is_inverse else node

    taken, other = (
        checker.values[unknown],
        checker.evaluator.value_if_any(Rewriter(obtuse)(step.value)),
    )
    if other is None or math.isclose(other, taken, rel_tol=1e-6):
        return None
    return equation.origin.diagnostic(
        "note",
        f"there is more than one root, and {unknown.name} = {taken:.8g} was taken; "
        f"the equation also holds at {unknown.name} = {other:.8g}",
        note(f"to choose, give a guess {hint_for(unknown, f'{other:.6g}')}"),
    )


def about_completeness(
    blocks: Sequence[Step], cut_short: set[int], cases: Sequence[CaseOutcome]
) -> Iterator[Diagnostic]:
    """With --all-roots: a note for each way in which some roots may be missing."""
    steps = {n: x for n, x in enumerate(blocks, 1) if isinstance(x, Iteration) and x.is_outermost}
    if drawn := [each for each in steps.values() if len(each.unknowns) > 1]:
        yield (
            drawn[0]
            .conditions[0]
            .origin.diagnostic(
                "note",
                f"the roots for {listed(drawn[0].unknowns)} were sought from several starts, so "
                "some may have been missed",
            )
        )
    for number in sorted(cut_short)[:1]:
        name = steps[number].unknowns[0].name
        yield (
            steps[number]
            .conditions[0]
            .origin.diagnostic(
                "note",
                f"there may be more roots, since at most {Limit.MOST_ROOTS:d} are kept; "
                f"a range (`RESET {name} [LOW, HIGH]`) says which are wanted",
            )
        )
    if any(len(each.other_roots) + 1 >= Limit.MOST_ROWS for each in cases):
        yield note(f"only the first {Limit.MOST_ROWS:d} combinations of roots are given")
