"""Arrays.

An array is nested lists, one level to a subscript. Generated code tests a subscript against its
lower bound, subtracts the origin, and leaves the upper bound to Python's IndexError.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from algol60.diagnostics import Alarm
from algol60.runtime.values import Undefined, replacing
from algol60.types import Type

Bounds = tuple[tuple[int, int], ...]

# A list takes the memory of about this many elements, however short it is.
WORDS_PER_ROW = 16
WORDS_PER_ARRAY = 64


def origin(lower: int, dimensions: int) -> int:
    """The subscript at index 0. A few wasted places save a subtraction at every use."""
    return 0 if 0 <= lower <= (WORDS_PER_ROW if dimensions == 1 else 1) else lower


class Shape(NamedTuple):
    bounds: Bounds
    starts: tuple[int, ...]
    """Each lower bound and its origin."""
    lengths: tuple[int, ...]
    """Of the lists at each level."""
    words: int
    charge: int
    """Against the limit: more than the words, if the rows are very short."""


@lru_cache(maxsize=256)
def shape_of(bounds: Bounds) -> Shape:
    starts: list[int] = []
    lengths = []
    words, rows = 1, 0
    for lower, upper in bounds:
        starts += lower, origin(lower, len(bounds))
        lengths.append(upper - starts[-1] + 1)
        rows += words
        words *= max(0, upper - lower + 1)
    charge = max(words, WORDS_PER_ARRAY + (rows * WORDS_PER_ROW if words else 0))
    return Shape(bounds, tuple(starts), tuple(lengths), words, charge)


def _combinations(ranges: list[range]) -> Iterator[tuple[int, ...]]:
    """itertools.product would first copy each range: gigabytes, for a long array."""
    *outer, last = ranges
    for row in _combinations(outer) if outer else [()]:
        for subscript in last:
            yield (*row, subscript)


class Array:
    __slots__ = ("name", "rows", "shape", "type", "underlying")

    def __init__(self, name: str, type: Type, shape: Shape, rows: Any) -> None:
        self.name = name
        self.type = type
        self.shape = shape
        self.rows = rows
        self.underlying: Array | None = None
        """The array that this one shows in another type."""

    @property
    def bounds(self) -> Bounds:
        return self.shape.bounds

    @property
    def superseded(self) -> bool:
        """Whether it is an own array that has since been made anew."""
        return len(self.rows) == 0 and self.shape.words > 0

    def view(self, dimensions: int) -> tuple[Any, tuple[int, ...]]:
        """The rows, and each lower bound and origin. With the wrong count, nothing is in range."""
        if dimensions == len(self.shape.bounds):
            return self.rows, self.shape.starts
        return [], (0, 0) * dimensions

    def subscripts(self, descending: bool = False) -> Iterator[tuple[int, ...]]:
        """Those of every element, row by row."""
        ranges = [range(lower, upper + 1) for lower, upper in self.bounds]
        if not all(ranges):
            return iter(())
        return _combinations([each[::-1] if descending else each for each in ranges])

    def element_name(self, subscripts: Sequence[int]) -> str:
        return f"{self.name}[{', '.join(map(str, subscripts))}]"

    def declaration(self) -> str:
        return f"{self.name}[{', '.join(f'{lower}:{upper}' for lower, upper in self.bounds)}]"

    def fill(self, value_for: Callable[[str], Any], descending: bool = False) -> None:
        """Store in each element, row by row, what `value_for` gives for its name."""
        if not self.shape.words:
            return
        *outer, last = [
            range(lower, upper + 1)[:: -1 if descending else 1] for lower, upper in self.bounds
        ]
        for leading in _combinations(outer) if outer else [()]:
            opening = f"{self.name}[{''.join([f'{each}, ' for each in leading])}"
            row, first = self._find((*leading, last[0]))
            shift = first - last[0]
            for subscript in last:
                row[subscript + shift] = value_for(f"{opening}{subscript}]")

    def fetch(self, subscripts: Sequence[int]) -> Any:
        row, index = self._find(subscripts)
        return row[index]

    def store(self, subscripts: Sequence[int], value: Any) -> None:
        row, index = self._find(subscripts)
        # Otherwise the old value is not read: through an integer formal, that could overflow.
        row[index] = replacing(row[index], value) if type(value) is Undefined else value

    def _find(self, subscripts: Sequence[int]) -> tuple[Any, int]:
        bounds, starts = self.shape.bounds, self.shape.starts
        if len(subscripts) != len(bounds) or len(self.rows) == 0:
            raise self.outside(subscripts)
        row, index, axis = [self.rows], 0, 0
        for subscript in subscripts:
            lower, upper = bounds[axis]
            if not lower <= subscript <= upper:
                raise self.outside(subscripts)
            row, index = row[index], subscript - starts[2 * axis + 1]
            axis += 1  # noqa: SIM113 (enumerate and zip take longer than all the rest)
        return row, index

    def outside(self, subscripts: Sequence[int]) -> Alarm:
        if self.superseded:
            return Alarm(f"the own array {self.name} was given new bounds while it was a parameter")
        element, array = self.element_name(subscripts), self.declaration()
        if len(subscripts) != len(self.bounds):
            return Alarm(
                f"parameter mismatch: {element} has the wrong number of subscripts for {array}"
            )
        return Alarm(f"subscript out of bounds: {element} is outside {array}")
