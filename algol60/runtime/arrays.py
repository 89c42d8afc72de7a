"""Arrays, and the store that they are taken from.

An array is nested lists, one level to a subscript. Generated code tests a subscript against its
lower bound, subtracts the origin, and leaves the upper bound to Python's IndexError.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from typing import Any

from algol60 import limits
from algol60.diagnostics import Alarm
from algol60.runtime.numbers import Numbers
from algol60.runtime.values import INITIAL, Undefined, replacing
from algol60.types import Type, compatible

Bounds = tuple[tuple[int, int], ...]

# A list takes the memory of about this many elements, however short it is.
_WORDS_PER_ROW = 16
_WORDS_PER_ARRAY = 32


def origin(lower: int, dimensions: int) -> int:
    """The subscript at index 0. A few wasted places save a subtraction at every use."""
    return 0 if 0 <= lower <= (_WORDS_PER_ROW if dimensions == 1 else 1) else lower


class Array:
    __slots__ = ("_view", "bounds", "name", "rows", "superseded", "type")

    def __init__(self, name: str, type: Type, bounds: Bounds, rows: Any) -> None:
        self.name = name
        self.type = type
        self.bounds = bounds
        self.rows = rows
        self.superseded = False
        view = [rows]
        for lower, _ in bounds:
            view += (lower, origin(lower, len(bounds)))
        self._view = view

    def view(self, dimensions: int) -> list[Any]:
        """The rows, then each lower bound and origin. With the wrong count, nothing is in range."""
        if dimensions == len(self.bounds):
            return self._view
        return [[], *[0, 0] * dimensions]

    def subscripts(self, descending: bool = False) -> Iterator[tuple[int, ...]]:
        """Those of every element, row by row."""
        ranges = [range(lower, upper + 1) for lower, upper in self.bounds]
        if not all(ranges):
            return iter(())
        return product(*[each[::-1] if descending else each for each in ranges])

    def element_name(self, subscripts: Sequence[int]) -> str:
        return f"{self.name}[{', '.join(map(str, subscripts))}]"

    def declaration(self) -> str:
        return f"{self.name}[{', '.join(f'{lower}:{upper}' for lower, upper in self.bounds)}]"

    def fetch(self, subscripts: Sequence[int]) -> Any:
        row, index = self._find(subscripts)
        return row[index]

    def store(self, subscripts: Sequence[int], value: Any) -> None:
        row, index = self._find(subscripts)
        row[index] = replacing(row[index], value)

    def _find(self, subscripts: Sequence[int]) -> tuple[Any, int]:
        if len(subscripts) != len(self.bounds) or self.superseded:
            raise self.outside(subscripts)
        row, index = [self.rows], 0
        for subscript, (lower, upper) in zip(subscripts, self.bounds, strict=True):
            if not lower <= subscript <= upper:
                raise self.outside(subscripts)
            row, index = row[index], subscript - origin(lower, len(self.bounds))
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


class _ConvertedRows:
    """Rows of one arithmetic type, seen through a formal of the other."""

    def __init__(
        self, rows: Any, depth: int, reading: Callable[[Any], Any], writing: Callable[[Any], Any]
    ) -> None:
        self._rows, self._depth, self._reading, self._writing = rows, depth, reading, writing

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, index: int) -> Any:
        if self._depth == 1:
            return self._reading(self._rows[index])
        return _ConvertedRows(self._rows[index], self._depth - 1, self._reading, self._writing)

    def __setitem__(self, index: int, value: Any) -> None:
        self._rows[index] = self._writing(value)


class Store:
    """Makes arrays, and keeps their total within the limit."""

    def __init__(self, numbers: Numbers, audited: bool) -> None:
        self._numbers = numbers
        self._audited = audited
        self.level = (0, 0)
        """The words of the blocks in progress, and their charge against the limit.

        A block notes the level when it is entered, and restores it however it is left.
        """
        self._own_words = self._own_charge = 0
        self.peak_words = 0

    def claim(self, words: int, charge: int = 0) -> None:
        self.level = (self.level[0] + words, self.level[1] + charge)
        self.peak_words = max(self.peak_words, self.level[0] + self._own_words)

    def claim_array(self, name: str, bounds: Bounds) -> None:
        self.claim(*self._room(name, bounds))

    def _room(self, name: str, bounds: Bounds) -> tuple[int, int]:
        words, charge = _size(bounds)
        used = self.level[1] + self._own_charge
        if used + charge > limits.ARRAY_WORDS:
            array = Array(name, Type.REAL, bounds, None).declaration()
            rest = f", and {used:,} are in use" if used else ""
            raise Alarm(
                f"no room for the array {array}: it needs {charge:,} words, "
                f"the limit for all arrays is {limits.ARRAY_WORDS:,}{rest}"
            )
        return words, charge

    def new(self, name: str, type: Type, bounds: Bounds) -> Array:
        self.claim_array(name, bounds)
        return self._blank(name, type, bounds)

    def _blank(self, name: str, type: Type, bounds: Bounds) -> Array:
        initial = Undefined(INITIAL[type]) if self._audited else INITIAL[type]
        empty = any(upper < lower for lower, upper in bounds)
        return Array(name, type, bounds, [] if empty else _rows(bounds, 0, initial))

    def own(self, old: Array | None, name: str, type: Type, bounds: Bounds) -> Array:
        """An own array at an entry to its block. New bounds keep the elements common to both."""
        if old and old.bounds == bounds:
            return old
        if old:
            words, charge = _size(old.bounds)
            self._own_words -= words
            self._own_charge -= charge
        words, charge = self._room(name, bounds)
        self._own_words += words
        self._own_charge += charge
        self.claim(0)
        array = self._blank(name, type, bounds)
        if old:
            common = tuple(
                (max(a, c), min(b, d)) for (a, b), (c, d) in zip(old.bounds, bounds, strict=True)
            )
            for subscripts in Array(name, type, common, None).subscripts():
                array.store(subscripts, old.fetch(subscripts))
            # A formal may still hold the old one. That must be an alarm, not a lost assignment.
            old.rows.clear()
            old.superseded = True
        return array

    def as_type(self, array: Array, wanted: Type) -> Array:
        """The array for a formal of the wanted type."""
        if not compatible(array.type, wanted):
            raise Alarm(
                f"parameter mismatch: the array {array.name} holds {array.type.value}, "
                f"where {wanted.value} is needed"
            )
        if wanted in (array.type, Type.NUMBER):
            return array
        transfers = self._numbers.transfer(wanted), self._numbers.transfer(array.type)
        rows = _ConvertedRows(array.rows, len(array.bounds), *transfers)
        return Array(array.name, wanted, array.bounds, rows)

    def copy(self, array: Array) -> Array:
        """For a formal that is called by value. The procedure claims the room."""
        self._room(array.name, array.bounds)
        return Array(array.name, array.type, array.bounds, _copied(array.rows, len(array.bounds)))


def _size(bounds: Bounds) -> tuple[int, int]:
    """The words of an array, and its charge against the limit."""
    words, rows = 1, 0
    for lower, upper in bounds:
        rows += words
        words *= max(0, upper - lower + 1)
    return words, max(words, _WORDS_PER_ARRAY + (rows * _WORDS_PER_ROW if words else 0))


def _rows(bounds: Bounds, level: int, initial: Any) -> list[Any]:
    lower, upper = bounds[level]
    first = origin(lower, len(bounds))
    if level == len(bounds) - 1:
        return [initial] * (upper - first + 1)
    unused: list[Any] = [[]] * (lower - first)
    return unused + [_rows(bounds, level + 1, initial) for _ in range(upper - lower + 1)]


def _copied(rows: Any, depth: int) -> list[Any]:
    return list(rows) if depth == 1 else [_copied(row, depth - 1) for row in rows]
