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
    """Minus the operand, without a double negation."""
    if type(operand) is Number:
        return Number(0.0 - operand.value)
    return operand.operand if type(operand) is Negation else Negation(operand)


def total(terms: Iterable[Expression]) -> Expression:
    """The sum, without its zeros."""
    kept = [term for term in terms if not is_number(term, 0)]
    return Sum(tuple(kept)) if len(kept) > 1 else kept[0] if kept else ZERO


def difference(left: Expression, right: Expression) -> Expression:
    return total((left, negative(right)))


def product(left: Expression, right: Expression) -> Expression:
    """The product, simplified where a factor is 0, 1 or negated."""
    for factor, other in (left, right), (right, left):
        if type(factor) is Number and factor.value in (0, 1, -1):
            return ZERO if factor.value == 0 else other if factor.value == 1 else negative(other)
        if type(factor) is Negation:
            return negative(product(factor.operand, other))
    return Binary("*", left, right)


def quotient(above: Expression, below: Expression) -> Expression:
    """The quotient, simplified where the divisor is 1 or negated."""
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
    """The left side less the right."""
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
    """The sum of the sizes of an equation's terms, beside which its residual is judged."""
    return total(
        Number(abs(term.value))
        if type(term) is Number
        else call("abs", term.operand if type(term) is Negation else term)
        for side in (equation.left, equation.right)
        for term in terms_of(side)
    )


def mentions(expression: Expression, variables: Container[Variable]) -> bool:
    """Whether any of the variables stands in the expression."""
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
        """Copy a property call once, so that its results still share it."""
        if old not in self._calls:
            arguments = tuple(map(self, old.arguments))
            new = PropertyCall(old.procedure, arguments, old.results, old.origin)
            self._calls[old] = old if arguments == old.arguments else new
        return self._calls[old]


def replacing(replacements: dict[Variable, Expression]) -> Rewriter:
    """A rewriter that puts expressions in the place of variables."""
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
    """An equation solved for one unknown."""

    value: Expression
    divisors: tuple[Expression, ...]
    """What was divided by on the way. If one is zero, the equation does not give the unknown."""
    inversions: int
    """How many functions were undone. Each may have a narrower domain than the equation."""
    unique: bool
    """False where it is the principal one of several roots, as for `x^2 = 2`."""

    def then(self, value: Expression, *divisors: Expression) -> "Isolated":
        """After one more operation has been undone, perhaps by dividing."""
        return self._replace(value=value, divisors=(*self.divisors, *divisors))

    def inverted(self, value: Expression, unique: bool = True) -> "Isolated":
        """After one more function has been undone."""
        return Isolated(value, self.divisors, self.inversions + 1, self.unique and unique)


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
    """Solve an equation for an unknown by undoing one operation after another, if that can be done.

    `3*exp(x) = y` becomes `exp(x) = y/3`, and then `x = ln(y/3)`.
    """
    only = (unknown,)
    side, value = equation.left, equation.right
    if mentions(value, only):
        side, value = (residual(equation), ZERO) if mentions(side, only) else (value, side)
    so_far = Isolated(value, (), 0, True)
    while side is not unknown:
        if form := linear_form(side, only):
            slope = form.coefficients.get(unknown, ZERO)
            return so_far.then(quotient(difference(so_far.value, form.constant), slope), slope)
        inside = [each for each in operands(side) if mentions(each, only)]
        if len(inside) > 1:
            return _undo_ratio(side, unknown, so_far)
        undo = _undo_function if type(side) is Function else _undo_operator
        if not (undone := undo(side, inside[0], so_far)):
            return None
        side, so_far = inside[0], undone
    return so_far


def _undo_operator(side: Expression, inside: Expression, so_far: Isolated) -> Isolated | None:
    """What the operand `inside` must be, for `side` to have the value found so far."""
    value = so_far.value
    match side:
        case Negation():
            return so_far.then(negative(value))
        case Sum(terms):
            others = (negative(each) for each in terms if each is not inside)
            return so_far.then(total([value, *others]))
        case Binary("*", left, right):
            factor = right if left is inside else left
            return so_far.then(quotient(value, factor), factor)
        case Binary("/", above, below) if above is inside:
            return so_far.then(product(value, below))
        case Binary("/", above, _):
            return so_far.then(quotient(above, value), above, value)
        case Binary("^", base, exponent) if base is inside:
            unique = type(exponent) is Number and exponent.value % 2 != 0
            # The positive root of (1 - x)^2 is no likelier to be meant than the other.
            if type(base) is Sum and not unique:
                return None
            return so_far.inverted(call("root", value, exponent), unique)
        case Binary("^", base, _):
            return so_far.inverted(quotient(call("ln", value), call("ln", base)))
    return None


def _undo_function(side: Expression, inside: Expression, so_far: Isolated) -> Isolated | None:
    """What the argument `inside` must be, for `side` to have the value found so far."""
    value = so_far.value
    match side:
        case Function("log10"):
            return so_far.inverted(power(Number(10.0), value))
        case Function("sqrt"):
            return so_far.inverted(call("root", value, Number(0.5)))
        case Function("asin" | "atan" as name):
            return so_far.inverted(call(name[1:], call("acute", value)))
        case Function(name) if name in _INVERSES:
            return so_far.inverted(call(_INVERSES[name], value))
        case Function(name) if name in _PRINCIPAL_INVERSES and type(inside) is not Sum:
            return so_far.inverted(call(_PRINCIPAL_INVERSES[name], value), unique=False)
    return None


def _undo_ratio(side: Expression, unknown: Variable, so_far: Isolated) -> Isolated | None:
    """Solve `(a*x + b)/(c*x + d) = value`, the one form in which x may stand twice."""
    if type(side) is not Binary or side.operator != "/":
        return None
    top, bottom = linear_form(side.left, (unknown,)), linear_form(side.right, (unknown,))
    if not (top and bottom):
        return None
    a, c, value = top.coefficients[unknown], bottom.coefficients[unknown], so_far.value
    divisor = difference(a, product(value, c))
    root = quotient(difference(product(value, bottom.constant), top.constant), divisor)
    return so_far.then(root, divisor).inverted(root)
