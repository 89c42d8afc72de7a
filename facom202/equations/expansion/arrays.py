"""The value of an expression during expansion: a scalar, a vector or a matrix of scalar trees."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import cast

from facom202.equations.core.evaluator import Evaluator, Values
from facom202.equations.core.expressions import (
    Choice,
    Expression,
    Negation,
    Number,
    Variable,
)

Shape = tuple[int, ...]


@dataclass(slots=True)
class ScalarArray:
    """A scalar, a vector or a matrix of scalar expressions."""

    shape: Shape
    """Empty for a scalar."""
    items: Sequence[Expression]
    """Row after row."""
    depth: int = 1
    size: int = 1
    """The depth of the deepest item and the nodes of the largest, at most."""

    @property
    def rows(self) -> list[Sequence[Expression]]:
        """The items, row by row. A scalar or a vector is one row."""
        length = self.shape[-1] if self.shape else 1
        return [self.items[at : at + length] for at in range(0, len(self.items), length)]

    def rearranged(self, shape: Shape, items: Sequence[Expression]) -> "ScalarArray":
        return ScalarArray(shape, items, self.depth, self.size)

    def spread(self, shape: Shape) -> Sequence[Expression]:
        """The items repeated to fill a shape: a scalar everywhere, a vector in each row."""
        if shape == self.shape:
            return self.items
        return list(self.items) * (math.prod(shape) // len(self.items))


def scalar(item: Expression) -> ScalarArray:
    return ScalarArray((), (item,))


def fits(part: Shape, whole: Shape) -> bool:
    """Whether the part can spread over the whole."""
    return part == whole[len(whole) - len(part) :] and len(part) <= len(whole)


def combined(
    shape: Shape, arrays: Sequence[ScalarArray], make: Callable[..., Expression]
) -> ScalarArray:
    """Apply `make` to the arrays element by element. Each must fit the shape."""
    return ScalarArray(
        shape,
        list(map(make, *(array.spread(shape) for array in arrays))),
        1 + max(array.depth for array in arrays),
        1 + sum(array.size for array in arrays),
    )


def subscripts_of(shape: Shape) -> list[tuple[int, ...]]:
    """The subscripts of every element, row after row."""
    if len(shape) == 2:
        return [(i, j) for i in range(1, shape[0] + 1) for j in range(1, shape[1] + 1)]
    return [(i,) for i in range(1, shape[0] + 1)] if shape else [()]


def described(shape: Shape) -> str:
    """A shape in the words of a message."""
    if len(shape) == 2:
        return f"a {shape[0]} by {shape[1]} matrix"
    return f"a vector of {shape[0]}" if shape else "a scalar"


def negated(item: Expression) -> Expression:
    return Number(0.0 - item.value) if type(item) is Number else Negation(item)


def constant(item: Expression, known: Mapping[Variable, float] | None = None) -> float | None:
    """Its value, if it has one and mentions no variable but those known."""
    if type(item) is Choice:  # lines with WHEN stay an equation, and never become a given
        return None
    value = Evaluator(cast(Values, known or {})).value_if_any(item)
    return None if value is None else value + 0.0
