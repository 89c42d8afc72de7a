"""The messages for a step that was not solved: at the model's line, with what to try."""

from collections.abc import Iterator, Sequence

from algol60.diagnostics import Diagnostic, Severity, counted
from facom202.equations.algol.codes import Verdict
from facom202.equations.core.algebra import defined_by, isolate
from facom202.equations.core.evaluator import Undefined
from facom202.equations.core.expressions import Expression, Variable, variables_in
from facom202.equations.core.messages import equation_notes, listed, this, with_values
from facom202.equations.core.model import Equation
from facom202.equations.planning.steps import Assignment, Iteration, Step
from facom202.equations.verification.rank_check import Dependence
from facom202.equations.verification.residuals import Checker

_RUN_OFF = 1e8
"""An unknown so large, and not determined, has probably followed an asymptote."""


def note(text: str) -> Diagnostic:
    return Diagnostic("note", text)


def values_note(variables: Sequence[Variable], checker: Checker) -> list[Diagnostic]:
    return [note(f"here {with_values(variables, checker.values)}")] if variables else []


def lacking(expressions: Sequence[Expression | None], checker: Checker) -> str | None:
    """Why the first of the expressions that has no value has none: `a division by zero`."""
    try:
        for each in filter(None, expressions):
            checker.evaluator.value(each)
    except Undefined as undefined:
        return str(undefined)
    return None


def no_value(step: Assignment, checker: Checker) -> Diagnostic | None:
    """The error for an assignment whose formula has no value, if that is so."""
    if not (lack := lacking([step.value], checker)):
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
    return equation.origin.diagnostic("error", message, *values_note(step.inputs, checker))


def no_root(step: Assignment, checker: Checker) -> Diagnostic:
    """The error for an equation that its rearranged form does not satisfy."""
    [equation], [unknown] = step.equations, step.unknowns
    message = f"no value of {unknown.name} satisfies {this(equation)}"
    return equation.origin.diagnostic("error", message, *values_note(step.inputs, checker))


def contradicted(equation: Equation, checker: Checker) -> Diagnostic:
    """The error for a surplus equation that does not hold, in a partial solve."""
    if lack := lacking([equation.left, equation.right], checker):
        detail = f"it asks for {lack}"
    else:
        left, right = map(checker.evaluator.value, (equation.left, equation.right))
        detail = f"its left side is {left:.9g} and its right side {right:.9g}"
    return equation.origin.diagnostic(
        "error",
        f"{this(equation)} contradicts the others and the givens: {detail}",
        *values_note(variables_in(equation.left, equation.right), checker),
    )


def dependent(dependence: Dependence, step: Step, checker: Checker) -> Diagnostic:
    """The error for equations of which one follows from the others, or contradicts them."""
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
            *values_note(used, checker),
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
    if isinstance(step, Iteration) and (
        far := [each for each in dependence.loose if abs(checker.values[each]) > _RUN_OFF]
    ):
        advice = (
            f"the search ran off to {with_values(far, checker.values)}, so what is asked for may "
            f"be out of reach; if it is not, {advice}"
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
        note(advice),
    )


def noisy(equation: Equation, checker: Checker, severity: Severity) -> Diagnostic:
    """The message for an equation that divides by a rounding error."""
    return equation.origin.diagnostic(
        severity,
        f"{this(equation)} divides by something that is zero but for rounding",
        *values_note(variables_in(equation.left, equation.right), checker),
        note("if the quotient has a limit there, as 0/0 may, give that on a line with WHEN"),
    )


def delicate(step: Step, uncertainty: float, severity: Severity) -> Diagnostic:
    """The message for linear equations that are nearly dependent."""
    return step.equations[0].origin.diagnostic(
        severity,
        f"the equations for {listed(step.unknowns)} are so nearly dependent that rounding alone "
        f"may change their answers by {uncertainty:.0e} of their size",
        *equation_notes(step.equations[1:], "together with this"),
    )


def out_of_range(
    step: Iteration, ranges: dict[Variable, tuple[float, float]], checker: Checker
) -> Diagnostic:
    """The error for a block whose only root is outside these ranges."""
    first, (low, high) = next(iter(ranges.items()))
    origin = first.start.origin if first.start else step.conditions[0].origin
    return origin.diagnostic(
        "error",
        f"no solution found with {first.name} in its range of {low:g} to {high:g}",
        note(f"the one root found has {with_values(list(ranges), checker.values)}"),
        note("what is asked for may be out of reach: check the data, or widen the range"),
    )


def unsolved(step: Step, checker: Checker, verdict: int) -> Diagnostic:
    """The error for a block that was not solved. `verdict` is the program's `codes.Verdict`."""
    unknowns, first = listed(step.unknowns), step.equations[0]
    tried = step.torn if isinstance(step, Iteration) else step.unknowns
    for unknown, hint in zip(
        tried, step.starts if isinstance(step, Iteration) else (), strict=False
    ):
        if lack := lacking(hint, checker):
            origin = unknown.start.origin if unknown.start else unknown.origin
            return origin.diagnostic(
                "error", f"the start or range of {unknown.name} asks for {lack}"
            )
    misfits = {}
    for equation in step.equations:
        if lack := lacking([equation.left, equation.right], checker):
            return equation.origin.diagnostic(
                "error",
                f"no solution found for {unknowns}: {this(equation)} asks for {lack}",
                *values_note(variables_in(equation.left, equation.right), checker),
                *_advice(step),
            )
        left_over, terms = checker.residual(equation)
        misfits[equation] = abs(left_over) / terms if terms else 0.0
    if verdict == Verdict.DEPENDENT and all(map(checker.holds, step.equations)):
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
        note(
            f"the worst residual is in {this(worst)}: {left - right:.3g}, which is "
            f"{misfits[worst]:.2g} of the size of its terms"
        ),
        note(f"the best point found was {with_values(step.unknowns, checker.values)}"),
        *equation_notes(others, "it is solved together with this"),
        *_advice(step),
    )


def _advice(step: Step) -> Iterator[Diagnostic]:
    """A note on what to try when an iteration has failed."""
    if not isinstance(step, Iteration):
        return
    if ranged := [each for each in step.unknowns if each.lower or each.upper]:
        yield note(
            f"there may be no solution within the range of {listed(ranged)}: check the data, "
            "or widen the range"
        )
    else:
        yield note(
            "there may be no solution for these data; if there is, try a guess near it "
            + hint_for(step.torn[0], "VALUE", or_a_range=True)
        )


def hint_for(unknown: Variable, guess: str, or_a_range: bool = False) -> str:
    """A guess as it would be typed. A call with no label has no name, so it goes in the body."""
    call, _, name = unknown.name.rpartition(".") if "#" in unknown.name else ("", "", unknown.name)
    where = f" in {call.rpartition('.')[2].partition('#')[0]}" if call else ""
    return f"(`{name} # {guess}`{where})" + f" or a range (`RESET {name} [LOW, HIGH]`)" * or_a_range
