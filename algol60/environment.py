"""What a host hands to the compiler: an arithmetic, standard procedures and a library."""

from collections.abc import Callable, Iterable, Sequence
from enum import Enum
from typing import Any, NamedTuple, Protocol

from algol60.arithmetic import Arithmetic
from algol60.source import Source
from algol60.types import Type


class Output(Enum):
    """A parameter that a standard procedure assigns to. The others are values of some Type."""

    VARIABLE = "an arithmetic variable"
    """The function receives a runtime.actuals.Actual."""
    ARRAY = "an arithmetic array"
    """The function receives a runtime.arrays.Array, and fills it."""


class StandardProcedure(NamedTuple):
    name: str
    parameters: tuple[Type | Output, ...]
    result: Type
    function: Callable[..., Any]
    """Locating a variable can run ALGOL to any depth, so it must not be done under a call with
    `*arguments` or from a generator: those use the C stack."""
    pure: bool = False
    """Whether it does nothing but compute its result from its parameters."""
    validate: Callable[[Sequence[Any]], str | None] | None = None
    """Given the parameters that are constants, and None for the rest, finds a fault early."""
    takes_a_tuple: bool = False
    """Whether the function receives its parameters as one tuple, as it must if there are many."""


class Environment(Protocol):
    """The block that encloses every program."""

    arithmetic: Arithmetic

    def standard_procedure(self, name: str) -> StandardProcedure | None: ...

    def source_from_library(self, name: str) -> Source | None:
        """A text that declares the procedure of this name, and nothing else."""

    def names(self) -> Iterable[str]:
        """The names to offer in place of a misspelt one."""
