"""The logarithmic mean, found in a model as people write it, and put in a form that is safe.

`(a - b)/LN(a/b)` is 0/0 where the ends are equal, so it becomes `LMTD(a, b)`. So does the mean in
`Q*LN(a/b) = UA*(a - b)`, which has a false root there. At a pinch, b is so small that it is lost
in the rounding of the temperatures, and no iteration can make `Q = UA*LMTD(a, b)` hold. So in a
block that equation is solved for its ends: `a + b = ends(a, b, Q/UA)`, where `ends` adds to the
larger end the one that goes with it and that mean.
"""

import math
import random
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from facom202.equations.core.algebra import (
    ONE,
    Rewriter,
    call,
    defined_by,
    difference,
    isolate,
    mentions,
    product,
    quotient,
    replacing,
    total,
)
from facom202.equations.core.evaluator import Evaluator
from facom202.equations.core.expressions import (
    Binary,
    Expression,
    Function,
    Negation,
    Number,
    Sum,
    Variable,
    variables_in,
    walk,
)
from facom202.equations.core.model import Equation, Model

_Factor = tuple[Expression, int]
"""A factor of a product, with 1 if it is above the line and -1 if it is below."""


def with_log_means(model: Model) -> Model:
    """The model with LMTD in the place of each logarithmic mean."""
    definitions = {
        name: each.right
        for each in model.equations
        if (name := defined_by(each)) and type(each.right) is Sum and name not in model.givens
    }
    finder = _Finder(definitions)
    named = _named_logarithms(model)
    in_logarithms = {each: _in_logarithms(each, named) for each in model.equations}
    changed = {
        each: new
        for each, form in in_logarithms.items()
        if any(map(_logarithm_of_ratio, walk(form.left, form.right)))
        and (new := finder.equation(form))
    }
    if not changed:
        return model
    resets = [
        replace(reset, equations=tuple(changed.get(each, each) for each in reset.equations))
        for reset in model.resets
    ]
    equations = [changed.get(each, each) for each in model.equations]
    return replace(model, equations=equations, resets=resets)


def solved_for_ends(equations: Sequence[Equation], unknowns: Sequence[Variable]) -> list[Equation]:
    """A block's equations, with each that has one mean of unknown ends solved for those ends."""
    own = set(unknowns)
    return [_for_ends(each, own) or each for each in equations]


def _for_ends(equation: Equation, unknowns: set[Variable]) -> Equation | None:
    nodes = walk(equation.left, equation.right)
    means = [each for each in nodes if type(each) is Function and each.name == "lmtd"]
    if len(means) != 1 or not mentions(means[0], unknowns):
        return None
    [mean], stand_in = means, Variable("mean", equation.origin)
    marked = Rewriter(lambda node: stand_in if node == mean else node).equation(equation)
    if not (isolated := isolate(marked, stand_in)) or not isolated.unique:
        return None
    ends = call("ends", *mean.arguments, isolated.value)
    return replace(equation, left=total(mean.arguments), right=ends)


class _Finder:
    """Finds a logarithm of a ratio across the line from the difference of the same two ends."""

    def __init__(self, definitions: Mapping[Variable, Expression]) -> None:
        self._definitions = definitions
        self._arbitrary = Evaluator(defaultdict(partial(random.Random(1964).uniform, 1, 2)))

    def equation(self, equation: Equation) -> Equation | None:
        """The equation with LMTD in it, or None if it has no such mean."""
        new = Rewriter(self._in_product).equation(equation)
        if (new.left, new.right) != (equation.left, equation.right):
            return new
        # The logarithm may have been multiplied through, to the other side.
        changes = self._changes([*_factors(equation.left, 1), *_factors(equation.right, -1)])
        if not changes:
            return None
        return replace(
            equation, left=_swap(equation.left, changes), right=_swap(equation.right, changes)
        )

    def _in_product(self, node: Expression) -> Expression:
        is_product = type(node) is Binary and node.operator in ("*", "/")
        return _swap(node, self._changes(list(_factors(node, 1)))) if is_product else node

    def _changes(self, factors: list[_Factor]) -> dict[int, Expression]:
        """By their identity, what the logarithm and the difference become. Empty if none match.

        The difference may have been divided by one end, as in `b*(a/b - 1)`.
        """
        for logarithm, side in factors:
            if not (found := _logarithm_of_ratio(logarithm)):
                continue
            a, b, base = found
            for factor, other_side in factors:
                for divisor in (ONE, b, a) if other_side != side else ():
                    if sign := self._sign_as_difference(product(divisor, factor), a, b):
                        mean = product(Number(sign * base), call("lmtd", a, b))
                        return {id(logarithm): ONE, id(factor): quotient(mean, divisor)}
        return {}

    def _sign_as_difference(self, factor: Expression, a: Expression, b: Expression) -> int:
        """1 if the factor is a - b however it is written, -1 if it is b - a, and otherwise 0."""
        given, wanted = (
            self._arbitrary.value_if_any(self._spelled_out(each))
            for each in (factor, difference(a, b))
        )
        if not given or not wanted or not variables_in(factor):
            return 1 if factor == Sum((a, Negation(b))) else 0
        return next((sign for sign in (1, -1) if math.isclose(given, sign * wanted)), 0)

    def _spelled_out(self, expression: Expression) -> Expression:
        """The expression with names such as `d1` replaced by the sums that define them."""
        for _ in range(2):
            names = [each for each in variables_in(expression) if each in self._definitions]
            expression = replacing({each: self._definitions[each] for each in names})(expression)
        return expression


def _named_logarithms(model: Model) -> dict[Variable, Expression]:
    """What the `r` of `r = a/b` and the `den` of `den = LN(r)` stand for."""
    formulas = {
        name: each.right
        for each in model.equations
        if (name := defined_by(each)) and name not in model.givens
    }
    named: dict[Variable, Expression] = {}
    for name, formula in formulas.items():
        match formula:
            case Binary("/", Variable() | Sum(), Variable() | Sum()):
                named[name] = formula
    for name, formula in formulas.items():
        if type(formula) is Function and _logarithm_of_ratio(found := replacing(named)(formula)):
            named[name] = found
    return named


def _in_logarithms(equation: Equation, named: Mapping[Variable, Expression]) -> Equation:
    """The equation with its named ratios written out, and `a/b = EXP(c)` as `LN(a/b) = c`."""
    used = [x for x in variables_in(equation.left, equation.right) if x in named]
    if parts := {x: named[x] for x in used if x is not defined_by(equation)}:
        equation = replacing(parts).equation(equation)
    match equation.left, equation.right:
        case Binary("/"), Function("exp", (exponent,)):
            return replace(equation, left=call("ln", equation.left), right=exponent)
    return equation


def _logarithm_of_ratio(node: Expression) -> tuple[Expression, Expression, float] | None:
    """The two ends, and the natural logarithm of the base, of `LN(a/b)` or `LN(a) - LN(b)`."""
    match node:
        case Function("ln" | "log10" as name, (Binary("/", a, b),)):
            return a, b, 1.0 if name == "ln" else math.log(10)
        case Sum((Function("ln", (a,)), Negation(Function("ln", (b,))))):
            return a, b, 1.0
    return None


def _factors(node: Expression, side: int) -> Iterator[_Factor]:
    match node:
        case Binary("*" | "/" as operator, left, right):
            yield from _factors(left, side)
            yield from _factors(right, side if operator == "*" else -side)
        case Negation(operand):
            yield from _factors(operand, side)
        case _:
            yield node, side


def _swap(node: Expression, changes: Mapping[int, Expression]) -> Expression:
    """A product with some of its factors replaced."""
    match node:
        case _ if not changes or id(node) in changes:
            return changes.get(id(node), node)
        case Binary("*" | "/" as operator, left, right):
            return Binary(operator, _swap(left, changes), _swap(right, changes))
        case Negation(operand):
            return Negation(_swap(operand, changes))
    return node
