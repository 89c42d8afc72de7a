"""What names stand for, and the scopes that hold them."""

from __future__ import annotations

from algol60.environment import StandardProcedure
from algol60.source import Position
from algol60.types import Type


class Symbol:
    description = "a name"

    def __init__(self, name: str, position: Position, owner: Procedure | None, type: Type) -> None:
        self.name = name
        self.position = position
        self.owner = owner
        """The procedure whose every activation has its own. None if there is one in all."""
        self.type = type


class Variable(Symbol):
    """A simple variable, a parameter called by value, a string parameter or a function's value."""

    description = "a simple variable"
    own = False


class NameFormal(Symbol):
    """A parameter called by name, specified as integer, real, Boolean or label."""

    description = "a simple parameter"


class Unspecified(Symbol):
    description = "a parameter"


class Array(Symbol):
    description = "an array"
    own = False
    by_value = False
    lower_bounds: tuple[int | None, ...] | None = None
    """Each one that is a constant. None for a formal, which may have any number of them."""


class Label(Symbol):
    description = "a label"
    used = False
    region = 0
    segment = 0
    """Where it stands: see tree.Region. No region is numbered 0: that is for a label in a for
    body that is named only after the loop, where every jump to it is an alarm."""


class Switch(Symbol):
    """A declared switch, or a formal one."""

    description = "a switch"


class Procedure(Symbol):
    description = "a procedure"
    scope: Scope
    formals: tuple[Symbol, ...] = ()
    result: Variable | None = None


class ProcedureFormal(Symbol):
    description = "a procedure"


class Standard(Symbol):
    description = "a standard procedure"
    procedure: StandardProcedure


class Faulty(Symbol):
    """A name that has been complained of. Any further use of it passes in silence."""


class Scope:
    def __init__(self, parent: Scope | None) -> None:
        self.parent = parent
        self.symbols: dict[str, Symbol] = {}

    def outwards(self) -> list[Scope]:
        scopes = [self]
        while (parent := scopes[-1].parent) is not None:
            scopes.append(parent)
        return scopes

    def find(self, name: str) -> Symbol | None:
        scope: Scope | None = self
        while scope is not None:
            if name in scope.symbols:
                return scope.symbols[name]
            scope = scope.parent
        return None
