"""What a sensible root of a block should keep positive, besides the unknowns themselves.

`K = x^2/((0.001 - x)*(0.002 - x))` has two positive roots, but only one leaves something of both
reactants. So denominators, and differences that are used up as an unknown grows, are watched.
So is whatever the next steps take a logarithm or a root of, since without it there is no answer.
"""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

from facom202.equations.core.algebra import call, mentions, terms_of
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
from facom202.equations.planning.steps import Assignment, Iteration, Step

_MOST_WATCHED = 24
_NARROW = frozenset(("ln", "log10", "sqrt", "root", "acute", "asin", "acos", "acosh", "atanh"))


def with_sign_constraints(steps: Sequence[Step]) -> list[Step]:
    """The same steps, with `must_be_positive` filled in for each iteration."""
    giver = {unknown: index for index, step in enumerate(steps) for unknown in step.unknowns}
    followers: dict[int, list[Expression]] = {}
    for step in steps:
        if isinstance(step, Assignment):
            last = max((giver.get(each, -1) for each in step.inputs), default=-1)
            followers.setdefault(last, []).append(step.value)
    return [
        _with_amounts(step, followers.get(index, [])) if isinstance(step, Iteration) else step
        for index, step in enumerate(steps)
    ]


def _with_amounts(step: Iteration, following: Sequence[Expression]) -> Iteration:
    """One iteration with its constraints. `following` are the formulas that use its root next."""
    own = set(step.unknowns)
    found = [call("abs", each) for each in following if any(map(_is_narrow, walk(each)))]
    if step.cold and len(own) <= 10 * _MOST_WATCHED:
        sides = [side for each in step.equations for side in (each.left, each.right)]
        found += [each for side in sides for each in _amounts(side, own, is_factor=False)]
        found += [each for value in following for each in _amounts(value, own, is_factor=True)]
    amounts = list(dict.fromkeys(found))[:_MOST_WATCHED]
    inputs = [
        each for each in dict.fromkeys(step.inputs + variables_in(*amounts)) if each not in own
    ]
    return replace(step, must_be_positive=amounts, inputs=inputs)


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
    return not mentions(first, own) and all(type(each) is Negation for each in others)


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
