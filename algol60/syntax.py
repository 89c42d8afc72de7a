"""The syntax tree: what the parser makes of a text, before names and types mean anything.

Arithmetic, Boolean and designational expressions share one family of nodes, since only the
declarations tell them apart. Section numbers are those of the Revised Report.
"""

from __future__ import annotations

from typing import Literal

from algol60.records import Record
from algol60.source import Position

TypeName = Literal["integer", "real", "Boolean"]
Specifier = Literal["simple", "array", "procedure", "label", "switch", "string"]


class Node(Record):
    position: Position
    """The whole of the construct's text."""


# Expressions (section 3)


class Expression(Node):
    """Any expression, or a string where it is an actual parameter."""


class Name(Expression):
    """An identifier without its blanks. As a label, also an integer without leading zeros."""

    text: str


class Number(Expression):
    text: str
    """ASCII digits alone for an integer; otherwise a real as Python writes one, like `1e-10`."""


class LogicalValue(Expression):
    value: bool


class String(Expression):
    value: str
    """The characters between the outermost quotes, with escapes resolved."""


class Subscripted(Expression):
    """A subscripted variable or a switch designator."""

    name: Name
    subscripts: tuple[Expression, ...]


class Call(Expression):
    """A function designator with parameters. Without any, it is a Name."""

    name: Name
    arguments: tuple[Expression, ...]


class Parenthesised(Expression):
    inner: Expression


class Unary(Expression):
    operator: str
    """One of + - ¬."""
    operand: Expression


class Binary(Expression):
    operator: str
    """One of + - × / ÷ ↑ < ≤ = ≥ > ≠ ∧ ∨ ⊃ ≡, however it was spelled."""
    operator_position: Position
    left: Expression
    right: Expression


class Conditional(Expression):
    condition: Expression
    if_true: Expression
    if_false: Expression


# Statements (section 4)


class Statement(Node):
    """Any statement."""


class Dummy(Statement):
    """The empty statement, or one that was dropped after a syntax error."""


class Code(Statement):
    """`code` or `code 34010`: the body of this procedure is elsewhere (section 5.4.6)."""

    number: str
    """Without leading zeros. Empty if there is none."""


class Labelled(Statement):
    label: Name
    statement: Statement


class Assignment(Statement):
    targets: tuple[Name | Subscripted, ...]
    value: Expression


class Goto(Statement):
    destination: Expression


class ProcedureStatement(Statement):
    name: Name
    arguments: tuple[Expression, ...]


class If(Statement):
    condition: Expression
    if_true: Statement
    if_false: Statement | None


class ForElement(Node):
    """`value`, `value step step until limit` or `value while condition`."""

    value: Expression
    step: Expression | None = None
    limit: Expression | None = None
    condition: Expression | None = None


class For(Statement):
    variable: Name | Subscripted
    elements: tuple[ForElement, ...]
    body: Statement


class Block(Statement):
    """A block or, if it has no declarations, a compound statement."""

    declarations: tuple[Declaration, ...]
    statements: tuple[Statement, ...]


# Declarations (section 5)


class Declaration(Node):
    """Any declaration."""


class TypeDeclaration(Declaration):
    own: bool
    type: TypeName
    names: tuple[Name, ...]


class ArraySegment(Node):
    names: tuple[Name, ...]
    bounds: tuple[tuple[Expression, Expression], ...]


class ArrayDeclaration(Declaration):
    own: bool
    type: TypeName
    """"real" if none was written."""
    segments: tuple[ArraySegment, ...]


class SwitchDeclaration(Declaration):
    name: Name
    destinations: tuple[Expression, ...]


class Specification(Node):
    specifier: Specifier
    type: TypeName | None
    """None if none was written, as in `array a` or `procedure p`."""
    names: tuple[Name, ...]


class ProcedureDeclaration(Declaration):
    type: TypeName | None
    name: Name
    formals: tuple[Name, ...]
    values: tuple[Name, ...]
    specifications: tuple[Specification, ...]
    body: Statement
    code_number: str | None = None
    """From a line `code 34010;` before it, in a file of procedures."""


class Program(Node):
    procedures: tuple[ProcedureDeclaration, ...]
    """Those declared outside the outermost block, as GNU MARST allows."""
    body: Statement | None
    """A Block, perhaps labelled. None in a file of procedures alone, such as a library's."""
