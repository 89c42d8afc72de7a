"""The checked tree: names have become symbols, and every transfer of type is written out.

Passes over it recurse in plain functions and list comprehensions, never through generators or
built-ins. Those would use the C stack, which a sum of 100,000 terms overflows.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar, cast

from algol60 import symbols
from algol60.environment import StandardProcedure
from algol60.records import Record
from algol60.source import Position
from algol60.types import Type


class Node(Record):
    """Anything in the tree."""

    position: Position


# Expressions


class Expression(Node):
    """Anything with a value."""

    type: Type


class Constant(Expression):
    """A number, a logical value or a string."""

    value: Any


class Load(Expression):
    """A simple variable."""

    variable: symbols.Variable


class Evaluate(Expression):
    """A parameter called by name."""

    formal: symbols.NameFormal | symbols.Unspecified


class Element(Expression):
    """A subscripted variable. Of an unspecified parameter, it may be a switch designator."""

    array: symbols.Array | symbols.Unspecified
    subscripts: tuple[Expression, ...]


class Substituted(Expression):
    """An actual parameter other than a lone name, where its formal stood in an Inlined body."""

    actual: Expression
    procedure: symbols.Procedure
    """The one that it was first given to, which may have passed it on."""


Place: TypeAlias = Load | Evaluate | Element | Substituted
"""What can be assigned to."""


class Convert(Expression):
    """A transfer between types, or a check of a type that only the run knows."""

    operand: Expression


class Negate(Expression):
    """Unary minus or, of a Boolean, ¬."""

    operand: Expression


class Operation(Expression):
    """Any binary operator. Both operands have one type, unless it is ↑."""

    operator: str
    left: Expression
    right: Expression


class Choice(Expression):
    """A conditional expression."""

    condition: Expression
    if_true: Expression
    if_false: Expression


class LabelValue(Expression):
    """A declared label."""

    label: symbols.Label


class IntegerOrLabel(Expression):
    """An actual parameter such as `10`, where only the procedure knows which is meant."""

    value: int
    label: LabelValue


class SwitchElement(Expression):
    """A switch designator."""

    switch: symbols.Switch
    index: Expression


class Call(Expression):
    """A call of a declared procedure, with an argument made to measure for each formal."""

    procedure: symbols.Procedure
    arguments: tuple[Expression, ...]


class StandardCall(Expression):
    """A call of a procedure of the host's."""

    procedure: StandardProcedure
    arguments: tuple[Expression, ...]


class FormalCall(Expression):
    """A call of a procedure that is a parameter. Every argument is Described."""

    formal: symbols.ProcedureFormal | symbols.Unspecified
    arguments: tuple[Expression, ...]


class Inlined(Expression):
    """A call that the optimiser has replaced by a copy of the procedure's body."""

    procedure: symbols.Procedure
    stand_ins: dict[symbols.Symbol, symbols.Symbol]
    """For each of the procedure's variables and formal arrays, the caller's that replaces it."""
    values: tuple[Expression, ...]
    value_formals: tuple[symbols.Variable, ...]
    body: Statement


# Arguments that are not plain values


class Passed(Expression):
    """An actual parameter that is evaluated only when the procedure uses it."""

    value: Expression
    is_variable: bool

    @property
    def place(self) -> Place | None:
        variable = self.value.operand if isinstance(self.value, Convert) else self.value
        return cast(Place, variable) if self.is_variable else None


class ByName(Passed):
    """One for a formal of a known type."""

    formal: symbols.NameFormal


class Whole(Expression):
    """An array, a switch or a formal procedure, wanted as the given kind and the node's type."""

    symbol: symbols.Symbol
    kind: type[symbols.Symbol]
    copied: bool = False


class Described(Passed):
    """One that says what it is, for a procedure that finds out during the run.

    Its value may also be a Whole or an Entry or, if its type is NONE, a call for its effect.
    """


class Entry(Expression):
    """A way into a procedure for callers that do not know its formals."""

    name: str
    formals: tuple[symbols.Unspecified, ...]
    call: Expression
    takes_more: bool
    """Whether actuals beyond the formals are handed on as they are, to a standard procedure."""


# Statements


class Statement(Node):
    """Anything that is executed."""


class Sequence(Statement):
    """Statements in turn."""

    statements: tuple[Statement, ...]


class Assign(Statement):
    """An assignment to one or more left parts."""

    places: tuple[Place, ...]
    value: Expression


class Perform(Statement):
    """A procedure statement."""

    call: Expression


class Goto(Statement):
    """A jump."""

    destination: Expression
    written: bool = True
    """False for one that the compiler made up, which is neither traced nor counted."""


class If(Statement):
    """A conditional statement."""

    condition: Expression
    if_true: Statement
    if_false: Statement | None


class ForElement(Node):
    """An element of a for list, with the parts of its expansion in section 4.6.4."""

    value: Expression
    condition: Expression | None = None
    step: Expression | None = None
    limit: Expression | None = None
    current: Expression | None = None
    """The controlled variable, in the type of the limit."""
    following: Expression | None = None
    """The controlled variable plus the step."""


class For(Statement):
    """A for statement."""

    variable: Place
    elements: tuple[ForElement, ...]
    body: Statement


class Mark(Statement):
    """A label's place. The checker turns these into Regions."""

    label: symbols.Label


class Region(Statement):
    """Statements cut at each label. Control enters a segment at its top, and falls through."""

    number: int
    segments: tuple[Statement, ...]


class ArraySegment(Node):
    """Arrays that share bounds, which stand lower, upper, lower, upper and so on."""

    arrays: tuple[symbols.Array, ...]
    bounds: tuple[Expression, ...]


class SwitchList(Node):
    """A switch declaration."""

    switch: symbols.Switch
    destinations: tuple[Expression, ...]


class Block(Statement):
    """A block. The bodies of its procedures are in their symbols."""

    scope: symbols.Scope
    variables: tuple[symbols.Variable, ...]
    arrays: tuple[ArraySegment, ...]
    switches: tuple[SwitchList, ...]
    procedures: tuple[symbols.Procedure, ...]
    body: Statement


def children(node: Node) -> list[Node]:
    found: list[Node] = []
    for value in vars(node).values():
        if isinstance(value, Node):
            found.append(value)
        elif type(value) is tuple and value and isinstance(value[0], Node):
            found += value
    return found


def descendants(node: Node) -> list[Node]:
    """The node and all below it, short of the bodies of procedures."""
    found = [node]
    for each in found:
        found += children(each)
    return found


def is_larger(node: Node, size: int) -> bool:
    """Whether it has more descendants than that, without counting them all."""
    found = [node]
    for each in found:
        if len(found) > size:
            return True
        found += children(each)
    return False


_N = TypeVar("_N", bound=Node)


def rebuilt(node: _N, change: Callable[[Any], Node]) -> _N:
    """The node with `change` applied to each child. It is copied only if one of them differs."""
    fields: dict[str, object] = {}
    for name, value in vars(node).items():
        if isinstance(value, Node):
            new: object = change(value)
        elif type(value) is tuple and value and isinstance(value[0], Node):
            new = tuple([change(child) for child in value])
        else:
            continue
        if new != value:
            fields[name] = new
    return node.changed(**fields) if fields else node
