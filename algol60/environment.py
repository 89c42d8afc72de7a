"""What a host hands to the compiler: an arithmetic, standard procedures and a library."""

from collections.abc import Callable, Iterable, Sequence
from enum import Enum
from typing import Any, Literal, NamedTuple, Protocol

from algol60.arithmetic import Arithmetic
from algol60.source import Source
from algol60.types import Type


class Parameter(Enum):
    """A standard procedure's parameter that is more than a value. The others have a Type.

    For the first two the function receives a runtime.arrays.Array, and for the rest a
    runtime.actuals.Actual, which runs no ALGOL until it is asked to.
    """

    ARRAY = "an arithmetic array"
    """One that the function may store into."""
    ANY_ARRAY = "an array"
    """Of any type. The function only looks at it."""
    VARIABLE = "an arithmetic variable"
    """`variable.locate()(value)` assigns to it. The enclosing function's name will do."""
    TARGET = "an arithmetic variable, or a call of a procedure that has no type"
    """A VARIABLE, unless `target.is_call`: then `target.evaluate()` makes the call."""
    ITEM = "an expression, a string or an array"
    """Or a call of a procedure that has no type. Each `item.evaluate()` evaluates it afresh."""


class StandardProcedure(NamedTuple):
    name: str
    parameters: tuple[Type | Parameter, ...]
    result: Type
    function: Callable[..., Any]
    """Using an Actual can run ALGOL to any depth, so it must not be done under a call with
    `*arguments`, or from a generator or `map`: those use the C stack."""
    pure: bool = False
    """Whether it does nothing but compute its result from its parameters."""
    validate: Callable[[Sequence[Any]], str | None] | None = None
    """Given the parameters that are constants, and None for the rest, finds a fault early."""
    takes_a_tuple: bool = False
    """For one with many parameters: see `receives_a_tuple`."""
    more: Literal[Parameter.VARIABLE, Parameter.TARGET, Parameter.ITEM] | None = None
    """The kind of any number of further parameters, none included."""
    was_machine_code: bool = False
    """Whether programs may head it as a library's, with any number after `code`."""

    @property
    def receives_a_tuple(self) -> bool:
        """Whether the function receives all its parameters as one tuple."""
        return self.takes_a_tuple or self.more is not None

    def kinds(self, count: int) -> tuple[Type | Parameter, ...]:
        """Those of the parameters in a call that has this many."""
        further = (self.more,) * (count - len(self.parameters)) if self.more else ()
        return self.parameters + further


class Operand(NamedTuple):
    """What the checker knows of one side of an operator."""

    type: Type
    constant: Any
    """None unless it is one."""


class Environment(Protocol):
    """The block that encloses every program."""

    arithmetic: Arithmetic

    def standard_procedure(self, name: str) -> StandardProcedure | None: ...

    def operator(self, symbol: str, left: Operand, right: Operand) -> StandardProcedure | None:
        """The function that is called in place of an operator, or None for the Report's meaning.

        Given its parameters' types, it must agree with the Report wherever that gives a value,
        since native code does not call it then.
        """

    def source_from_library(self, name: str) -> Source | None:
        """A text that declares the procedure of this name, and nothing else."""

    def names(self) -> Iterable[str]:
        """The names to offer in place of a misspelt one."""
