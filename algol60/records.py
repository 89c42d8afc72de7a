"""Like a frozen dataclass, but quick to define. The nodes of both trees are Records.

Sixty dataclasses would take longer to define than the flash job takes to compile and run.
"""

from typing import Any, ClassVar, NoReturn, Self, dataclass_transform


@dataclass_transform(frozen_default=True, eq_default=False)
class Record:
    """Its fields are its annotations, after those of its base. It is equal only to itself."""

    _fields: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls) -> None:
        cls._fields = (*cls._fields, *cls.__annotations__)

    def __init__(self, *values: Any, **named: Any) -> None:
        """A field that is not given has the default that its class states."""
        self.__dict__.update(zip(self._fields, values, strict=False), **named)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def changed(self, **fields: Any) -> Self:
        return type(self)(**self.__dict__ | fields)
