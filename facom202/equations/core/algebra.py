"""Building and rearranging expressions: linear forms, and solving an equation for one unknown.

`ln(eta/(1 - eta) * c) = n`, solved for eta, is `eta = (exp(n)/c) / (1 + exp(n)/c)`, which is
right even where eta is 1e-32 or rounds to 1. No iteration would find either.
"""

from collections.abc import Callable, Container, Iterable, Iterator
from typing import NamedTuple

from facom202.equations.core.expressions import (
    Binary,
    Choice,
    Expression,
    Function,
    Lookup,
    Negation,
    Number,
    PropertyCall,
    PropertyResult,
    Rate,
    Sum,
    Variable,
    operands,
)
from facom202.equations.core.model import Equation

ZERO, ONE, TWO = Number(0.0), Number(1.0), Number(2.0)


def is_number(expression: Expression, value: float) -> bool:
    return type(expression) is Number and expression.value == value


def negative(operand: Expression) -> Expression:
    if type(operand) is Number:
        return Number(0.0 - operand.value)
    return operand.operand if type(operand) is Negation else Negation(operand)


def total(terms: Iterable[Expression]) -> Expression:
    kept = [term for term in terms if not is_number(term, 0)]
    return Sum(tuple(kept)) if len(kept) > 1 else kept[0] if kept else ZERO


def difference(left: Expression, right: Expression) -> Expression:
    return total((left, negative(right)))


def product(left: Expression, right: Expression) -> Expression:
    for factor, other in (left, right), (right, left):
        if type(factor) is Number and factor.value in (0, 1, -1):
            return ZERO if factor.value == 0 else other if factor.value == 1 else negative(other)
        if type(factor) is Negation:
            return negative(product(factor.operand, other))
    return Binary("*", left, right)


def quotient(above: Expression, below: Expression) -> Expression:
    if type(below) is Number and abs(below.value) == 1:
        return product(above, below)
    if type(below) is Negation:
        return quotient(negative(above), below.operand)
    return Binary("/", above, below)


def power(base: Expression, exponent: Expression) -> Expression:
    return base if is_number(exponent, 1) else Binary("^", base, exponent)


def call(name: str, *arguments: Expression) -> Expression:
    return Function(name, arguments)


def residual(equation: Equation) -> Expression:
    return difference(equation.left, equation.right)


def terms_of(expression: Expression) -> Iterator[Expression]:
    """What is added up, through any brackets. Each term carries its sign."""
    if type(expression) is Sum:
        for term in expression.terms:
            yield from terms_of(term)
    elif type(expression) is Negation:
        yield from map(negative, terms_of(expression.operand))
    else:
        yield expression


def size_of_terms(equation: Equation) -> Expression:
    """The sum of their sizes, beside which a residual is small or large."""
    return total(
        Number(abs(term.value))
        if type(term) is Number
        else call("abs", term.operand if type(term) is Negation else term)
        for side in (equation.left, equation.right)
        for term in terms_of(side)
    )


def mentions(expression: Expression, variables: Container[Variable]) -> bool:
    if type(expression) is Variable:
        return expression in variables
    return any(mentions(each, variables) for each in operands(expression))


def defined_by(equation: Equation) -> Variable | None:
    """The y of an equation that is written `y = something else`."""
    left = equation.left
    return left if type(left) is Variable and not mentions(equation.right, (left,)) else None


class Rewriter:
    """Copies expressions, passing each node to `change` once its operands have been copied."""

    def __init__(self, change: Callable[[Expression], Expression]) -> None:
        self._change = change
        self._calls: dict[PropertyCall, PropertyCall] = {}

    def equation(self, equation: Equation) -> Equation:
        return Equation(
            self(equation.left), self(equation.right), equation.origin, equation.element
        )

    def __call__(self, node: Expression) -> Expression:
        match node:
            case Negation(operand):
                node = Negation(self(operand))
            case Sum(terms):
                node = Sum(tuple(map(self, terms)))
            case Binary(operator, left, right):
                node = Binary(operator, self(left), self(right))
            case Function(name, arguments):
                node = Function(name, tuple(map(self, arguments)))
            case Choice(cases, default):
                chosen = tuple((self(condition), self(value)) for condition, value in cases)
                node = Choice(chosen, default and self(default))
            case Rate(operand, initial):
                node = Rate(self(operand), self(initial))
            case Lookup(table, arguments):
                node = Lookup(table, tuple(map(self, arguments)))
            case PropertyResult(old, index):
                node = PropertyResult(self._call(old), index)
        return self._change(node)

    def _call(self, old: PropertyCall) -> PropertyCall:
        """The results of one call must stay those of one call."""
        if old not in self._calls:
            arguments = tuple(map(self, old.arguments))
            new = PropertyCall(old.procedure, arguments, old.results, old.origin)
            self._calls[old] = old if arguments == old.arguments else new
        return self._calls[old]


def replacing(replacements: dict[Variable, Expression]) -> Rewriter:
    return Rewriter(lambda node: replacements.get(node, node) if type(node) is Variable else node)


class LinearForm(NamedTuple):
    """The sum of each unknown times its coefficient, and of the constant."""

    coefficients: dict[Variable, Expression]
    constant: Expression

    def scaled(self, scale: Callable[[Expression], Expression]) -> "LinearForm":
        return LinearForm(
            {unknown: scale(each) for unknown, each in self.coefficients.items()},
            ZERO if is_number(self.constant, 0) else scale(self.constant),
        )


def linear_form(expression: Expression, unknowns: Container[Variable]) -> LinearForm | None:
    """None unless the expression is linear in the unknowns, as it is written."""
    match expression:
        case Variable() if expression in unknowns:
            return LinearForm({expression: ONE}, ZERO)
        case Negation(operand):
            form = linear_form(operand, unknowns)
            return form and form.scaled(negative)
        case Sum(terms):
            return _linear_sum(terms, unknowns)
        case Binary("*", left, right) if not mentions(left, unknowns):
            form = linear_form(right, unknowns)
            return form and form.scaled(lambda each: product(left, each))
        case Binary("*" | "/" as operator, left, right) if not mentions(right, unknowns):
            form = linear_form(left, unknowns)
            combine = product if operator == "*" else quotient
            return form and form.scaled(lambda each: combine(each, right))
    return None if mentions(expression, unknowns) else LinearForm({}, expression)


def _linear_sum(terms: Iterable[Expression], unknowns: Container[Variable]) -> LinearForm | None:
    parts: dict[Variable, list[Expression]] = {}
    constants = []
    for term in terms:
        form = linear_form(term, unknowns)
        if form is None:
            return None
        constants.append(form.constant)
        for unknown, coefficient in form.coefficients.items():
            parts.setdefault(unknown, []).append(coefficient)
    return LinearForm({unknown: total(each) for unknown, each in parts.items()}, total(constants))


class Isolated(NamedTuple):
    value: Expression
    divisors: tuple[Expression, ...]
    """What was divided by on the way. If one is zero, the equation does not give the unknown."""
    inversions: int
    """How many functions were undone. Each may have a narrower domain than the equation."""
    unique: bool
    """False where it is the principal one of several roots, as for `x^2 = 2`."""


_INVERSES = {
    "exp": "ln",
    "ln": "exp",
    "sinh": "asinh",
    "asinh": "sinh",
    "tanh": "atanh",
    "atanh": "tanh",
}
_PRINCIPAL_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan", "cosh": "acosh"}


def isolate(equation: Equation, unknown: Variable) -> Isolated | None:
    """The unknown in terms of all else, found by undoing one operation after another."""
    only = (unknown,)
    side, value = equation.left, equation.right
    if mentions(value, only):
        side, value = (residual(equation), ZERO) if mentions(side, only) else (value, side)
    divisors: list[Expression] = []
    inversions, unique = 0, True
    while side is not unknown:
        if form := linear_form(side, only):
            divisors.append(form.coefficients.get(unknown, ZERO))
            value = quotient(difference(value, form.constant), divisors[-1])
            break
        inside = [each for each in operands(side) if mentions(each, only)]
        match side:
            case Negation():
                value = negative(value)
            case Sum(terms) if len(inside) == 1:
                value = total([value, *(negative(each) for each in terms if each is not inside[0])])
            case Binary("*", left, right) if len(inside) == 1:
                divisors.append(right if left is inside[0] else left)
                value = quotient(value, divisors[-1])
            case Binary("/", above, below) if len(inside) == 1 and above is inside[0]:
                value = product(value, below)
            case Binary("/", above, below) if len(inside) == 1:
                divisors += [above, value]
                value = quotient(above, value)
            case Binary("/", above, below):
                top, bottom = linear_form(above, only), linear_form(below, only)
                if not (top and bottom):
                    return None
                a, c = top.coefficients[unknown], bottom.coefficients[unknown]
                divisors.append(difference(a, product(value, c)))
                value = difference(product(value, bottom.constant), top.constant)
                return Isolated(quotient(value, divisors[-1]), (*divisors,), inversions + 1, unique)
            case Binary("^", base, exponent) if len(inside) == 1 and base is inside[0]:
                if type(exponent) is not Number or exponent.value % 2 == 0:
                    # The positive root of (1 - x)^2 is no likelier to be meant than the other.
                    if type(base) is Sum:
                        return None
                    unique = False
                value, inversions = call("root", value, exponent), inversions + 1
            case Binary("^", base, _) if len(inside) == 1:
                value, inversions = quotient(call("ln", value), call("ln", base)), inversions + 1
            case Function("log10"):
                value, inversions = power(Number(10.0), value), inversions + 1
            case Function("sqrt"):
                value, inversions = call("root", value, Number(0.5)), inversions + 1
            case Function("asin" | "atan" as name):
                value, inversions = call(name[1:], call("acute", value)), inversions + 1
            case Function(name) if name in _INVERSES:
                value, inversions = call(_INVERSES[name], value), inversions + 1
            case Function(name, (argument,)) if name in _PRINCIPAL_INVERSES:
                if type(argument) is Sum:
                    return None
                value, inversions = call(_PRINCIPAL_INVERSES[name], value), inversions + 1
                unique = False
            case _:
                return None
        side = inside[0]
    return Isolated(value, tuple(divisors), inversions, unique)
