"""Like a frozen dataclass, but quick to define. The nodes of both trees are Records.

Sixty dataclasses would take longer to define than the flash job takes to compile and run.
"""

from collections.abc import Collection
from typing import Any, ClassVar, NoReturn, Self, dataclass_transform


@dataclass_transform(frozen_default=True, eq_default=False)
class Record:
    """Its fields are its annotations, after those of its base. It is equal only to itself."""

    _fields: ClassVar[tuple[str, ...]] = ()
    _enough: ClassVar[range] = range(1)
    """The numbers of values that make a whole record when none is given by name."""

    def __init_subclass__(cls) -> None:
        cls._fields = (*cls._fields, *cls.__annotations__)
        needed = [count for count, name in enumerate(cls._fields, 1) if not hasattr(cls, name)]
        cls._enough = range(max(needed, default=0), len(cls._fields) + 1)

    def __init__(self, *values: Any, **named: Any) -> None:
        """A field that is not given has the default that its class states."""
        self.__dict__.update(zip(self._fields, values))  # noqa: B905 (a keyword makes zip slow)
        if named or len(values) not in self._enough:
            self._check(len(values), named)
            self.__dict__.update(named)

    def _check(self, count: int, named: Collection[str]) -> None:
        kind, rest = type(self).__name__, self._fields[count:]
        if count > len(self._fields):
            raise TypeError(f"a {kind} has {len(self._fields)} fields, not {count}")
        for name in named:
            if name not in rest:
                fault = "is given two values for" if name in self._fields else "has no field"
                raise TypeError(f"a {kind} {fault} '{name}'")
        for name in rest:
            if name not in named and not hasattr(type(self), name):
                raise TypeError(f"a {kind} needs its field '{name}'")

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def changed(self, **fields: Any) -> Self:
        for name in fields:
            if name not in self._fields:
                raise TypeError(f"a {type(self).__name__} has no field '{name}'")
        copy = object.__new__(type(self))
        object.__setattr__(copy, "__dict__", self.__dict__ | fields)
        return copy
