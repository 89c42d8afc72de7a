"""The functions that a model may use, in either case, and what each expands to."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from algol60.diagnostics import counted
from facom202.equations.core.expressions import (
    FUNCTIONS,
    Binary,
    Expression,
    Function,
    Number,
    Rate,
    Sum,
)
from facom202.equations.expansion.arrays import ScalarArray, Shape, combined, scalar
from facom202.equations.expansion.scopes import Scope
from facom202.equations.language import syntax


def _plain(name: str, *arguments: Expression) -> Expression:
    return Function(name, arguments)


def _product(*factors: Expression) -> Expression:
    """The product of the factors, as a balanced tree so that a long one is not deep."""
    if len(factors) == 1:
        return factors[0]
    half = (len(factors) + 1) // 2
    return Binary("*", _product(*factors[:half]), _product(*factors[half:]))


def _rounded(x: Expression) -> Expression:
    size = _plain("floor", Sum((_plain("abs", x), Number(0.5))))
    return Binary("*", _plain("sign", x), size)


_OTHER_NAMES = {
    **{"loge": "ln", "arcsin": "asin", "arccos": "acos", "arctan": "atan"},
    **{"sgn": "sign", "trunc": "int", "ceiling": "ceil"},
}
# One array is reduced along its rows, and several arguments go element by element.
_REDUCING: dict[str, Callable[..., Expression]] = {
    "sum": lambda *terms: Sum(terms),
    "prod": _product,
    "min": partial(_plain, "min"),
    "max": partial(_plain, "max"),
}
_OF_TWO: dict[str, Callable[..., Expression]] = {
    "atan2": partial(_plain, "atan2"),
    "mod": partial(_plain, "mod"),
    "lmtd": partial(_plain, "lmtd"),
    "pow": partial(Binary, "^"),
    "deriv": Rate,
}
_OF_ONE: dict[str, Callable[..., Expression]] = {
    **{name: partial(_plain, name) for name in FUNCTIONS if name not in _REDUCING | _OF_TWO},
    **{other: partial(_plain, name) for other, name in _OTHER_NAMES.items()},
    "exp10": partial(Binary, "^", Number(10.0)),
    "log2": lambda x: Binary("/", _plain("ln", x), _plain("ln", Number(2.0))),
    "cot": lambda x: Binary("/", _plain("cos", x), _plain("sin", x)),
    "round": _rounded,
}
_AMBIGUOUS = {
    "log": "write LOGE or LN for the natural logarithm, or LOG10",
    "sqr": "write SQRT(x) for the root, or x^2",
}
_SHEET_CONSTANTS = {"pi": math.pi, "e": math.e}

NAMES = [name.upper() for name in (*_OF_ONE, *_OF_TWO, *_REDUCING)]


def exists(name: str, scope: Scope) -> bool:
    """Whether the name is that of a built-in function."""
    name = name.lower()
    is_constant = scope.draft.rule_sheet and name in _SHEET_CONSTANTS
    return is_constant or name.upper() in NAMES or name in _AMBIGUOUS


def apply(
    node: syntax.Applied,
    arguments: list[ScalarArray],
    common_shape: Callable[[Sequence[ScalarArray], Scope], Shape],
    scope: Scope,
) -> ScalarArray:
    """Expand a call of a built-in function, whose arguments have been expanded."""
    written, name = node.name.text, node.name.text.lower()
    if scope.draft.rule_sheet and name == "log":
        name = "log10"
    if name in _AMBIGUOUS:
        scope.fail(node.name.position, f"{written} is ambiguous; {_AMBIGUOUS[name]}")
    if name == "deriv":
        draft = scope.draft
        draft.first_derivative = draft.first_derivative or scope.origin(node.position)
    wanted = 0 if name in _SHEET_CONSTANTS else 2 if name in _OF_TWO else 1
    if len(arguments) != wanted and not (name in _REDUCING and arguments):
        takes = counted(wanted, "argument")
        scope.fail(node.position, f"{written} takes {takes}, not {len(arguments)}")
    if name in _SHEET_CONSTANTS:
        return scalar(Number(_SHEET_CONSTANTS[name]))
    if name in _REDUCING and len(arguments) == 1:
        return _reduced(arguments[0], _REDUCING[name])
    make = _OF_ONE.get(name) or _OF_TWO.get(name) or _REDUCING[name]
    array = combined(common_shape(arguments, scope), arguments, make)
    if name in ("round", "cot"):  # which mention their argument twice
        array.depth, array.size = array.depth + 3, array.size * 2
    return array


def _reduced(array: ScalarArray, make: Callable[..., Expression]) -> ScalarArray:
    """Reduce each row of an array to one item, as SUM does."""
    rows = array.rows
    items = [make(*row) if len(row) > 1 else row[0] for row in rows]
    deeper = len(rows[0]).bit_length() if make is _product else 1
    return ScalarArray(array.shape[:-1], items, array.depth + deeper, array.size * len(rows[0]) + 1)
