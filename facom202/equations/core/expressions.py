"""The scalar expressions of an expanded model.

Arrays, macros and named constants are gone by now, and every leaf is a Number or a Variable.
`a - 2*b` is `Sum((a, Negation(Binary("*", Number(2), b))))`. Nodes are never changed, and may be
shared. A Variable, a Table and a PropertyCall are equal only to themselves; other nodes compare
by what they hold. Expansion limits the depth and size of a tree, so it is safe to recurse on one.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

from facom202.equations.core.origins import MacroCall, Origin
from facom202.equations.core.special_functions import log_mean

ARITHMETIC = ("*", "/", "^")
COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")
CONNECTIVES = ("&", "|")

# Each function by the one name that a Function node uses, with its meaning in doubles.
# min and max take two arguments or more, atan2, mod and lmtd take two, and the rest one.
FUNCTIONS: dict[str, Callable[..., float]] = {
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sqrt": math.sqrt,
    "abs": abs,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "atan2": math.atan2,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
    "asinh": math.asinh,
    "acosh": math.acosh,
    "atanh": math.atanh,
    "sign": lambda x: float((x > 0) - (x < 0)),
    "int": lambda x: float(math.trunc(x)),
    "floor": lambda x: float(math.floor(x)),
    "ceil": lambda x: float(math.ceil(x)),
    "mod": math.fmod,
    "lmtd": log_mean,
    "erf": math.erf,
    "erfc": math.erfc,
    "min": min,
    "max": max,
}


@dataclass(slots=True, eq=False)
class Variable:
    """A scalar, or one element of an array. Expansion fills it in; later phases only read it."""

    name: str
    """As users write it, and unique in the model: `t`, `f(3,2)`, `Reactor.T`, `s1.x(2)`, `CA'`.

    A private name of a call that is not a unit has the macro's name and a count: `Psol#2.A`.
    """
    origin: Origin
    """Its declaration, or else its first use."""
    array: str = ""
    """The name without its subscripts."""
    subscripts: tuple[int, ...] = ()
    description: str = ""
    unit: str = ""
    """Of measure, as the model writes it."""
    owner: MacroCall | None = None
    """The call that it is private to."""
    start: Start | None = None
    """From `#`: the initial value of a state, and the first guess at anything else."""
    lower: Expression | None = None
    upper: Expression | None = None
    """The range, from RESET or FIND. Like a start, it is nearly always a Number."""
    state: Variable | None = None
    """`x'` is a variable of its own, whose `state` is x. That of `x''` is `x'`."""

    def __repr__(self) -> str:
        return self.name


@dataclass(frozen=True, slots=True)
class Start:
    """What follows `#`, and where it was written."""

    value: Expression
    """A Number unless it mentions variables, as `FA # FA0` does."""
    origin: Origin


@dataclass(frozen=True, slots=True)
class Number:
    value: float
    """Finite, and perhaps negative."""


@dataclass(frozen=True, slots=True)
class Negation:
    operand: Expression


@dataclass(frozen=True, slots=True)
class Sum:
    terms: tuple[Expression, ...]
    """Two or more, and perhaps thousands, added from the left."""


@dataclass(frozen=True, slots=True)
class Binary:
    """An operation on two operands, other than a sum."""

    operator: str
    """Of ARITHMETIC, COMPARISONS or CONNECTIVES. The last two give 0 or 1; all but 0 is true."""
    left: Expression
    right: Expression


@dataclass(frozen=True, slots=True)
class Function:
    """One of the built-in functions, applied to its arguments."""

    name: str
    """A key of FUNCTIONS."""
    arguments: tuple[Expression, ...]


@dataclass(frozen=True, slots=True)
class Choice:
    """The value of the first true condition, or else the default, from lines with WHEN."""

    cases: tuple[tuple[Expression, Expression], ...]
    """Pairs of condition and value."""
    default: Expression | None
    """None if every line has a WHEN. It is then a fault for none to be true."""


@dataclass(frozen=True, slots=True)
class Rate:
    """`DERIV(operand, initial)`: the derivative of an expression along the integration."""

    operand: Expression
    initial: Expression


@dataclass(frozen=True, slots=True, eq=False)
class Table:
    """`TABLE HT = Hsol(TT, XT)`. Its entries are variables, nearly always givens."""

    name: str
    axes: tuple[tuple[Variable, ...], ...]
    """One or two, each of two points or more."""
    values: tuple[Variable, ...]
    """Row after row: the last axis varies fastest."""
    origin: Origin


@dataclass(frozen=True, slots=True)
class Lookup:
    """A table's value, by linear interpolation. It depends on the table's entries too."""

    table: Table
    arguments: tuple[Expression, ...]


@dataclass(frozen=True, slots=True, eq=False)
class PropertyCall:
    """`PHYFLSH(1, T, P, z → v, x, y)` is one call, and an equation for each scalar result."""

    procedure: str
    """In capitals."""
    arguments: tuple[Expression, ...]
    """The scalars before the arrow, in order, without the ignored 1s: T, P, z(1), z(2), ..."""
    results: int
    """How many scalars follow the arrow."""
    origin: Origin


@dataclass(frozen=True, slots=True)
class PropertyResult:
    """The right side of one of a call's equations. The left is what stands after the arrow."""

    call: PropertyCall
    index: int
    """From 0, among the scalars after the arrow: v, x(1), x(2), ..., y(1), y(2), ..."""


Expression: TypeAlias = (
    Number | Variable | Negation | Sum | Binary | Function | Choice | Rate | Lookup | PropertyResult
)


def operands(expression: Expression) -> tuple[Expression, ...]:
    """What an expression is computed from, with a table's entries and a call's arguments."""
    match expression:
        case Variable() | Number():
            return ()
        case Binary():
            return expression.left, expression.right
        case Sum():
            return expression.terms
        case Negation():
            return (expression.operand,)
        case Function():
            return expression.arguments
        case Choice(cases, default):
            parts = tuple(part for case in cases for part in case)
            return parts if default is None else (*parts, default)
        case Rate():
            return expression.operand, expression.initial
        case Lookup(table, arguments):
            return (*arguments, *(point for axis in table.axes for point in axis), *table.values)
        case PropertyResult():
            return expression.call.arguments


def walk(*expressions: Expression) -> Iterator[Expression]:
    """Every node, from left to right, and each before its operands."""
    pending = list(reversed(expressions))
    while pending:
        node = pending.pop()
        yield node
        pending += reversed(operands(node))


def variables_in(*expressions: Expression) -> list[Variable]:
    """Each once, in the order of first use."""
    return list(dict.fromkeys(node for node in walk(*expressions) if type(node) is Variable))
