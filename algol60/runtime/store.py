"""The store: makes arrays, and keeps their total within the limit."""

import gc
from collections.abc import Callable
from typing import Any

from algol60 import limits
from algol60.diagnostics import Alarm
from algol60.runtime.arrays import Array, Bounds, Shape, shape_of
from algol60.runtime.numbers import Numbers
from algol60.runtime.values import INITIAL, Undefined
from algol60.types import Type, compatible


class Store:
    def __init__(self, numbers: Numbers, audited: bool) -> None:
        self._numbers = numbers
        self._audited = audited
        self.level = (0, 0)
        """The words of the blocks in progress, and their charge against the limit.

        A block notes the level when it is entered, and restores it however it is left.
        """
        self._own_words = self._own_charge = 0
        self._since_collection = 0
        self.peak_words = 0

    def claim(self, words: int, charge: int = 0) -> None:
        words += self.level[0]
        self.level = (words, self.level[1] + charge)
        if words + self._own_words > self.peak_words:
            self.peak_words = words + self._own_words

    def claim_array(self, array: Array) -> None:
        self.claim(array.shape.words, array.shape.charge)

    def _check_room(self, array: Array) -> None:
        used = self.level[1] + self._own_charge
        if used + array.shape.charge > limits.ARRAY_WORDS:
            rest = f", and {used:,} are in use" if used else ""
            raise Alarm(
                f"no room for the array {array.declaration()}: it needs {array.shape.charge:,} "
                f"words, the limit for all arrays is {limits.ARRAY_WORDS:,}{rest}"
            )
        # A dead array can hang on in a cycle of closures, and the collector counts only objects.
        self._since_collection += array.shape.words
        if self._since_collection > limits.ARRAY_WORDS:
            self._since_collection = 0
            gc.collect()

    def _blank(self, name: str, type: Type, shape: Shape) -> Array:
        array = Array(name, type, shape, [])
        self._check_room(array)
        if shape.words:
            initial = Undefined(INITIAL[type]) if self._audited else INITIAL[type]
            array.rows = _rows(shape, 0, initial)
        return array

    def new(self, name: str, type: Type, bounds: Bounds) -> Array:
        shape = shape_of(bounds)
        array = self._blank(name, type, shape)
        self.claim(shape.words, shape.charge)
        return array

    def own(self, old: Array | None, name: str, type: Type, bounds: Bounds) -> Array:
        """An own array at an entry to its block. New bounds keep the elements common to both."""
        if old and old.bounds == bounds:
            return old
        if old:
            self._own_words -= old.shape.words
            self._own_charge -= old.shape.charge
        array = self._blank(name, type, shape_of(bounds))
        self._own_words += array.shape.words
        self._own_charge += array.shape.charge
        self.claim(0)
        if old:
            common = tuple(
                (max(a, c), min(b, d)) for (a, b), (c, d) in zip(old.bounds, bounds, strict=True)
            )
            for subscripts in Array(name, type, shape_of(common), None).subscripts():
                array.store(subscripts, old.fetch(subscripts))
            # A formal may still hold the old one. That must be an alarm, not a lost assignment.
            old.rows.clear()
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
        if wanted is Type.INTEGER and array.underlying:
            # Recursion that alternates the types must not build a chain of views.
            return array.underlying
        transfers = self._numbers.transfer(wanted), self._numbers.transfer(array.type)
        rows = _ConvertedRows(array.rows, len(array.bounds), *transfers)
        view = Array(array.name, wanted, array.shape, rows)
        view.underlying = array
        return view

    def copy(self, array: Array) -> Array:
        """For a formal that is called by value. The procedure claims the room."""
        self._check_room(array)
        return Array(array.name, array.type, array.shape, _copied(array.rows, len(array.bounds)))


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


def _rows(shape: Shape, level: int, initial: Any) -> list[Any]:
    if level == len(shape.lengths) - 1:
        return [initial] * shape.lengths[level]
    lower, upper = shape.bounds[level]
    rows = [_rows(shape, level + 1, initial) for _ in range(upper - lower + 1)]
    unused: list[Any] = [[]] * (shape.lengths[level] - len(rows))
    return unused + rows


def _copied(rows: Any, depth: int) -> list[Any]:
    return list(rows) if depth == 1 else [_copied(row, depth - 1) for row in rows]
