"""Which signs a sensible root of a block has: those of its unknowns, amounts and denominators.

`K = x^2/((0.001 - x)*(0.002 - x))` has two positive roots, but only one leaves something of both
reactants. So denominators, and differences that are used up as an unknown grows, are watched.
So is whatever the next steps take a logarithm or a root of, since without it there is no answer.
With no guess they should all be positive. With one, they should keep their signs there.
"""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

from facom202.equations.core.algebra import call, mentions, terms_of
from facom202.equations.core.evaluator import Evaluator, Values
from facom202.equations.core.expressions import (
    Binary,
    Choice,
    Expression,
    Function,
    Negation,
    Number,
    Sum,
    Variable,
    operands,
    variables_in,
    walk,
)
from facom202.equations.planning.signs import is_temperature, sign_of
from facom202.equations.planning.steps import Assignment, Iteration, SignRule, Step

_MOST_WATCHED = 24
_NARROW = frozenset(("ln", "log10", "sqrt", "root", "acute", "asin", "acos", "acosh", "atanh"))


def with_sign_constraints(steps: Sequence[Step], constants: Values, outermost: bool) -> list[Step]:
    """The same steps, with the amounts and the rules for signs filled in for each iteration."""
    giver = {unknown: index for index, step in enumerate(steps) for unknown in step.unknowns}
    followers: dict[int, list[Expression]] = {}
    for step in steps if outermost else ():
        if isinstance(step, Assignment):
            last = max((giver.get(each, -1) for each in step.inputs), default=-1)
            followers.setdefault(last, []).append(step.value)
    return [
        _constrained(step, followers.get(index, []), constants, outermost)
        if isinstance(step, Iteration)
        else step
        for index, step in enumerate(steps)
    ]


def _constrained(
    step: Iteration, following: Sequence[Expression], constants: Values, outermost: bool
) -> Iteration:
    """One iteration with its constraints. `following` are the formulas that use its root next."""
    own = set(step.unknowns)
    found = [call("abs", each) for each in following if any(map(_is_narrow, walk(each)))]
    if outermost and not step.recycle and len(own) <= 10 * _MOST_WATCHED:
        sides = [side for each in step.equations for side in (each.left, each.right)]
        found += [each for side in sides for each in _amounts(side, own, is_factor=False)]
        found += [each for value in following for each in _amounts(value, own, is_factor=True)]
    amounts = list(dict.fromkeys(found))[:_MOST_WATCHED]
    inputs = [
        each for each in dict.fromkeys(step.inputs + variables_in(*amounts)) if each not in own
    ]
    rules = _sign_rules(step, amounts, constants)
    return replace(
        step, must_be_positive=amounts, sign_rules=rules, inputs=inputs, is_outermost=outermost
    )


def _sign_rules(step: Iteration, amounts: list[Expression], constants: Values) -> list[SignRule]:
    """The rule for each unknown, and then for each amount."""
    if step.recycle:
        # Only its flows and fractions, which start below 1, say whether a recycle is sensible.
        starts = [Evaluator(constants).value_if_any(each.start) or 0.0 for each in step.starts]
        rules = [SignRule.BY_DEFAULT if x < 1 else SignRule.EITHER_SIGN for x in starts]
        rules[len(step.torn) :] = [SignRule.EITHER_SIGN] * (len(rules) - len(step.torn))
        return rules + [SignRule.BY_DEFAULT] * len(amounts)
    unguessed = {each for each in step.unknowns if not each.start}
    is_all_guessed = unguessed.isdisjoint(step.torn)
    signed = _negative_by_definition(step, constants)

    def rule(watched: Expression) -> SignRule:
        if type(watched) is Variable and watched.start:
            return SignRule.AS_GUESSED
        if type(watched) is Variable and watched in signed:
            return SignRule.EITHER_SIGN
        if is_all_guessed or not mentions(watched, unguessed):
            return SignRule.AT_GUESS
        return SignRule.BY_DEFAULT

    return [rule(each) for each in (*step.unknowns, *amounts)]


def _negative_by_definition(step: Iteration, constants: Values) -> set[Variable]:
    """The unknowns that are negative where the others are positive, as in `rA = -k*CA`."""
    signed: set[Variable] = set()

    def of_variable(variable: Variable) -> int:
        return -1 if variable in signed or constants.get(variable, 1) < 0 else 1

    for equation in step.equations:
        left, right = equation.left, equation.right
        if type(left) is Negation:
            left, right = left.operand, Negation(right)
        if type(left) is Variable and left in step.unknowns and sign_of(right, of_variable) < 0:
            signed.add(left)
    return signed


def _is_narrow(node: Expression) -> bool:
    if type(node) is Binary and node.operator == "^":
        return type(node.right) is not Number or node.right.value % 1 != 0
    return type(node) is Function and node.name in _NARROW


def _amounts(node: Expression, own: Container[Variable], is_factor: bool) -> Iterator[Expression]:
    """The denominators and the used-up differences in an expression."""
    if type(node) is Choice or not mentions(node, own):
        return
    if type(node) is Sum and is_factor and _is_used_up(node, own):
        yield node
    if type(node) is Binary and node.operator == "/":
        yield from _sums_among_factors(node.right, own)
    for operand in operands(node):
        yield from _amounts(operand, own, type(node) is Binary)


def _is_used_up(node: Sum, own: Container[Variable]) -> bool:
    """Whether a sum is like `1 - x` or `CA0 - 2*x - y`: something known, less the unknowns."""
    first, *others = terms_of(node)
    if mentions(first, own) or not all(type(each) is Negation for each in others):
        return False
    # A difference of temperatures drives heat either way.
    return not any(is_temperature(each) for each in variables_in(node) if each in own)


def _sums_among_factors(node: Expression, own: Container[Variable]) -> Iterator[Expression]:
    """The factors of a product that are sums with the unknowns in them."""
    match node:
        case Sum() if mentions(node, own):
            yield node
        case Binary("*", left, right):
            yield from _sums_among_factors(left, own)
            yield from _sums_among_factors(right, own)
        case Binary("^", base, _):
            yield from _sums_among_factors(base, own)
