"""The syntax tree: what the parser makes of a text, before names and types mean anything.

Arithmetic, Boolean and designational expressions share one family of nodes, since only the
declarations tell them apart. Section numbers are those of the Revised Report.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeVar, dataclass_transform

from algol60.source import Position

_T = TypeVar("_T")


@dataclass_transform(frozen_default=True, eq_default=False)
def node(cls: type[_T]) -> type[_T]:
    """A frozen dataclass that is equal only to itself. Unused methods would slow every start."""
    return dataclass(frozen=True, eq=False, repr=False, match_args=False)(cls)


TypeName = Literal["integer", "real", "Boolean"]
Specifier = Literal["simple", "array", "procedure", "label", "switch", "string"]


@node
class Node:
    position: Position
    """The whole of the construct's text."""


# Expressions (section 3)


class Expression(Node):
    """Any expression, or a string where it is an actual parameter."""


@node
class Name(Expression):
    """An identifier without its blanks. As a label, also an integer without leading zeros."""

    text: str


@node
class Number(Expression):
    text: str
    """ASCII digits alone for an integer; otherwise a real as Python writes one, like `1e-10`."""


@node
class LogicalValue(Expression):
    value: bool


@node
class String(Expression):
    value: str
    """The characters between the outermost quotes, with escapes resolved."""


@node
class Subscripted(Expression):
    """A subscripted variable or a switch designator."""

    name: Name
    subscripts: tuple[Expression, ...]


@node
class Call(Expression):
    """A function designator with parameters. Without any, it is a Name."""

    name: Name
    arguments: tuple[Expression, ...]


@node
class Parenthesised(Expression):
    inner: Expression


@node
class Unary(Expression):
    operator: str
    """One of + - ¬."""
    operand: Expression


@node
class Binary(Expression):
    operator: str
    """One of + - × / ÷ ↑ < ≤ = ≥ > ≠ ∧ ∨ ⊃ ≡, however it was spelled."""
    operator_position: Position
    left: Expression
    right: Expression


@node
class Conditional(Expression):
    condition: Expression
    if_true: Expression
    if_false: Expression


# Statements (section 4)


class Statement(Node):
    """Any statement."""


class Dummy(Statement):
    """The empty statement, or one that was dropped after a syntax error."""


@node
class Labelled(Statement):
    label: Name
    statement: Statement


@node
class Assignment(Statement):
    targets: tuple[Name | Subscripted, ...]
    value: Expression


@node
class Goto(Statement):
    destination: Expression


@node
class ProcedureStatement(Statement):
    name: Name
    arguments: tuple[Expression, ...]


@node
class If(Statement):
    condition: Expression
    if_true: Statement
    if_false: Statement | None


@node
class ForElement(Node):
    """`value`, `value step step until limit` or `value while condition`."""

    value: Expression
    step: Expression | None = None
    limit: Expression | None = None
    condition: Expression | None = None


@node
class For(Statement):
    variable: Name | Subscripted
    elements: tuple[ForElement, ...]
    body: Statement


@node
class Block(Statement):
    """A block or, if it has no declarations, a compound statement."""

    declarations: tuple[Declaration, ...]
    statements: tuple[Statement, ...]


# Declarations (section 5)


class Declaration(Node):
    """Any declaration."""


@node
class TypeDeclaration(Declaration):
    own: bool
    type: TypeName
    names: tuple[Name, ...]


@node
class ArraySegment(Node):
    names: tuple[Name, ...]
    bounds: tuple[tuple[Expression, Expression], ...]


@node
class ArrayDeclaration(Declaration):
    own: bool
    type: TypeName
    """"real" if none was written."""
    segments: tuple[ArraySegment, ...]


@node
class SwitchDeclaration(Declaration):
    name: Name
    destinations: tuple[Expression, ...]


@node
class Specification(Node):
    specifier: Specifier
    type: TypeName | None
    """None if none was written, as in `array a` or `procedure p`."""
    names: tuple[Name, ...]


@node
class ProcedureDeclaration(Declaration):
    type: TypeName | None
    name: Name
    formals: tuple[Name, ...]
    values: tuple[Name, ...]
    specifications: tuple[Specification, ...]
    body: Statement


@node
class Program(Node):
    procedures: tuple[ProcedureDeclaration, ...]
    """Those declared outside the outermost block, as GNU MARST allows."""
    body: Statement | None
    """A Block, perhaps labelled. None in a file of procedures alone, such as a library's."""
