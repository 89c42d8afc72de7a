"""The map from generated Python back to the ALGOL that it came from."""

from __future__ import annotations

from collections.abc import Mapping

from algol60.records import Record
from algol60.source import Position
from algol60.symbols import Scope, Symbol

MAIN = "main"
EXPLAINING = "explaining"
"""The global of the generated code that holds its SourceMap and its arithmetic."""
IN_PARAMETER = "in a parameter called by name, used here"


def in_procedure(name: str) -> str:
    return f"in '{name}', called here"


class Expansion(Record):
    """A step in the chain of calls that has no Python frame, because it was inlined."""

    description: str
    position: Position
    outer: Surroundings


class Surroundings(Record):
    scope: Scope | None
    stand_ins: dict[Symbol, Symbol]
    """In an inlined body, what replaces the scope's variables and formal arrays."""
    expansion: Expansion | None
    callers: Mapping[Symbol, Surroundings] = {}
    """For each procedure inlined around this point, where its actual parameters belong."""


Site = tuple[Position, Surroundings, tuple[str, ...]]
"""Where one line of Python is from and, if it can raise IndexError, the Python names of the array
and the subscripts. A plain tuple is the quickest thing to make, and there is one for each line."""


class SourceMap:
    def __init__(self) -> None:
        self.sites: dict[str, list[Site | None]] = {}
        """By the file name given to Python, and by line."""
        self.descriptions: dict[str, str] = {}
        """How a chain of calls speaks of each Python function. It skips the rest."""
        self.variables: dict[Symbol, tuple[str, str]] = {}
        """Each symbol's Python name, and the Python function that it belongs to."""
