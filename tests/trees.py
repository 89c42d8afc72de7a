"""Helpers for the tests of the lexer and parser: a tree or a list of messages as plain text."""

from algol60 import syntax
from algol60.parser import parse
from algol60.source import Position, Source


def shape(node):
    """A tree without its positions. Operators are bracketed infix, and the rest is Class(...)."""
    if isinstance(node, tuple):
        return "[" + ", ".join(map(shape, node)) + "]"
    if isinstance(node, syntax.Name | syntax.Number):
        return node.text
    if isinstance(node, syntax.String):
        return repr(node.value)
    if isinstance(node, syntax.Unary):
        return f"({node.operator}{shape(node.operand)})"
    if isinstance(node, syntax.Binary):
        return f"({shape(node.left)} {node.operator} {shape(node.right)})"
    if not isinstance(node, syntax.Node):
        return str(node)
    return f"{type(node).__name__}({', '.join(map(shape, _parts(node)))})"


def _parts(node):
    values = (getattr(node, field) for field in node._fields)
    return [value for value in values if not isinstance(value, Position)]


def nodes(node):
    """Every node, parents first."""
    if isinstance(node, syntax.Node):
        yield node
        node = tuple(_parts(node))
    if isinstance(node, tuple):
        for part in node:
            yield from nodes(part)


def parsed(text, dialect=None):
    return parse(Source("test.alg", text), dialect)


def tree(text, dialect=None):
    """The tree of a text that must give no message."""
    program, diagnostics = parsed(text, dialect)
    assert [str(each) for each in diagnostics] == []
    return program


def statement(text):
    (only,) = tree(f"begin {text} end").body.statements
    return only


def expression(text):
    return shape(statement(f"x := {text}").value)


def messages(text, dialect=None):
    """Each message, then each of its notes, as (line, the text pointed at, words)."""
    return [
        (each.position.line, each.position.text, each.message)
        for diagnostic in parsed(text, dialect)[1]
        for each in (diagnostic, *diagnostic.notes)
        if each.position
    ]
