"""The syntax tree of a model: what was written, before any name has a meaning."""

from __future__ import annotations

from dataclasses import dataclass, field

from algol60.source import Position
from facom202.equations.language.lexer import Token

# The arguments and results of each property procedure. One that ends with () has an element for
# each component, and 1 is ignored.
PROCEDURES = {
    name: (tuple(arguments.split()), tuple(results.split()))
    for name, (arguments, results) in {
        "PHYFLSH": ("1 T P z()", "vapour_fraction x() y()"),
        "PHYGTDHV": ("1", "heats_of_formation()"),
        "PHYCLHLQ": ("1 T P x()", "h"),
        "PHYCLHVP": ("1 T P y()", "h"),
        "PHYTCL": ("1 P h x()", "T"),
        "PHYHCLV": ("1 T P 1 z()", "hl liquid_fraction x() hv vapour_fraction y() h"),
        "PHYTCLV": ("1 P h 1 z()", "hl liquid_fraction x() hv vapour_fraction y() T"),
    }.items()
}


@dataclass(slots=True)
class Node:
    position: Position


@dataclass(slots=True)
class NumberLiteral(Node):
    value: float


@dataclass(slots=True)
class Clock(Node):
    """`00:12:00`."""

    hours: float


@dataclass(slots=True)
class Name(Node):
    text: str
    """Perhaps with full stops."""


@dataclass(slots=True)
class Listed(Node):
    """`3:7` or `1.2.5:7`, which can only be subscripts, and are read again when used as such."""


@dataclass(slots=True)
class Applied(Node):
    """A part of an array, or the value of a function or a table."""

    name: Name
    arguments: list[Node]
    tokens: list[Token]
    """Those of the whole statement, from which subscripts are read again."""


@dataclass(slots=True)
class UnaryNode(Node):
    operator: str
    """`+`, `-`, the derivative's `'` or the transpose's `~`."""
    operand: Node


@dataclass(slots=True)
class SumNode(Node):
    terms: list[tuple[str, Node]]
    """Each with its sign."""


@dataclass(slots=True)
class BinaryNode(Node):
    operator: str
    left: Node
    right: Node


@dataclass(slots=True)
class Bracketed(Node):
    """`(a)`, a vector `(a, b)`, or a matrix `(a, b) (c, d)`."""

    rows: list[list[Node]]


@dataclass(slots=True)
class Binding(Node):
    """`name = value`, among constants or the arguments of a call."""

    name: Name
    value: Node
    tokens: list[Token]


@dataclass(slots=True)
class Item(Node):
    """A variable in a list, with whatever follows it: `L#50[0,100] BY eq8`, `R = 2 "gas"`."""

    target: Node
    start: Node | None = None
    bounds: tuple[Node, Node] | None = None
    value: Node | None = None
    description: str | None = None
    by: Name | None = None
    until: Node | None = None
    step: Node | None = None
    stop: Node | None = None
    maxloop: Node | None = None


@dataclass(slots=True)
class EquationStatement(Node):
    left: Node
    rights: list[tuple[Node, Node | None]]
    """Each with the condition after its WHEN, if it has one."""
    label: Name | None = None


@dataclass(slots=True)
class ListStatement(Node):
    """A keyword and its list: VAR, INPUT, OUTPUT, RESET, ... A line of starts has the keyword #."""

    keyword: str
    items: list[Item]


@dataclass(slots=True)
class Constants(Node):
    is_global: bool
    bindings: list[Binding]


@dataclass(slots=True)
class Components(Node):
    components: list[tuple[Name, list[Binding]]]


@dataclass(slots=True)
class TableStatement(Node):
    values: Node
    function: Applied


@dataclass(slots=True)
class FindStatement(Node):
    items: list[Item]
    goal: str
    """MINIMIZE, MAXIMIZE or LEAST."""
    objectives: list[Node]
    """Only LEAST may have more than one."""
    constraints: list[Node]


@dataclass(slots=True)
class ChangeStatement(Node):
    state: Node
    value: Node
    condition: Node


@dataclass(slots=True)
class Procedure(Node):
    name: str
    arguments: list[Node]
    """With the results."""
    arrow: int | None
    """How many stand before the arrow, if there is one."""
    label: Name | None = None


@dataclass(slots=True)
class Call(Node):
    macro: Name
    arguments: list[Binding]
    label: Name | None = None


@dataclass(slots=True)
class Macro(Node):
    name: Name
    call: Call | None
    """The one call of a UNIT."""
    body: list[Node] = field(default_factory=list)
    words: set[str] = field(default_factory=set)
    """Every name that its body mentions."""
    signature: tuple[list[Name], Name] | None = None
    """The arguments and the result, if it is a FUNCTION."""


@dataclass(slots=True)
class Include(Node):
    file: str


@dataclass(slots=True)
class Sequence(Node):
    body: list[Node] = field(default_factory=list)


@dataclass(slots=True)
class Wait(Node):
    condition: Node


@dataclass(slots=True)
class Freeze(Node):
    message: str


@dataclass(slots=True)
class End(Node):
    name: Name | None
