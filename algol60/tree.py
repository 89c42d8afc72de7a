"""The checked tree: names have become symbols, and every transfer of type is written out.

The optimiser's passes make new trees of the same nodes, and of a few that only they use.
walking.py has the ways through a tree.
"""

from __future__ import annotations

from enum import Enum, auto
from typing import Any, TypeAlias, cast

from algol60 import symbols
from algol60.environment import StandardProcedure
from algol60.records import Record
from algol60.source import Position
from algol60.types import Type


class Node(Record):
    """Anything in the tree."""

    position: Position


# Expressions


class Check(Enum):
    """A case that an operation on integers must provide for, unless it is marked as needless."""

    TOO_LARGE = auto()
    TOO_SMALL = auto()
    """A result that overflows, or an integer that must be rounded when it is made real."""
    NEGATIVE_DIVIDEND = auto()
    DIVISOR_BELOW_ONE = auto()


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
    above_lower: tuple[int, ...] = ()
    """The subscripts, counted from 0, that are known not to be below their lower bounds."""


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
    needless: tuple[Check, ...] = ()


class Negate(Expression):
    """Unary minus or, of a Boolean, ¬."""

    operand: Expression

    def as_subtraction(self) -> Operation:
        """For an integer, which can overflow in the same way."""
        zero = Constant(self.position, self.type, 0)
        return Operation(self.position, self.type, "-", zero, self.operand)


class Operation(Expression):
    """Any binary operator. Both operands have one type, unless it is ↑."""

    operator: str
    left: Expression
    right: Expression
    needless: tuple[Check, ...] = ()

    @property
    def operand_type(self) -> Type:
        """An integer or a real may stand as a NUMBER without a transfer."""
        return self.left.type if self.left.type is self.right.type else Type.NUMBER

    @property
    def is_on_integers(self) -> bool:
        """Whether both operands and the result are integers."""
        return self.type is self.left.type is self.right.type is Type.INTEGER

    @property
    def is_square(self) -> bool:
        """Whether it is `x ↑ 2`, which is `x × x`."""
        exponent = self.right
        if self.operator != "↑" or not isinstance(exponent, Constant):
            return False
        return exponent.type is Type.INTEGER and exponent.value == 2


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

    @property
    def text(self) -> str:
        """For Actual.text. A name is never cut short, since a standard procedure may print it."""
        if isinstance(self.value, Load | Evaluate | Whole):
            return " ".join(self.position.text.split())
        return self.position.quotation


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
    step_sign: int = 0
    """1 or -1, if that is known."""


class For(Statement):
    """A for statement."""

    variable: Place
    elements: tuple[ForElement, ...]
    body: Statement


class CountingFor(For):
    """One whose step and limit can be evaluated once, after the first assignment.

    It has a single `step` element, all in integers, and nothing else assigns to its variable.
    """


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


class ProcedureBody(Node):
    """A procedure declaration. Its heading is in the symbol."""

    procedure: symbols.Procedure
    body: Statement


class Block(Statement):
    """A block."""

    scope: symbols.Scope
    variables: tuple[symbols.Variable, ...]
    arrays: tuple[ArraySegment, ...]
    switches: tuple[SwitchList, ...]
    procedures: tuple[ProcedureBody, ...]
    body: Statement
