"""Parses ALGOL's tokens by the shipped tables."""

from algol60.lexer.tokens import Token
from algol60.parser import tables
from algol60.parser.driver import Driver, unpacked
from algol60.parser.forms import Forms
from algol60.parser.grammar import Builder
from algol60.syntax import Program

ACTIONS = unpacked(tables.ACTIONS)


def build_tree(tokens: list[Token], forms: Forms) -> Program:
    """Raises Ungrammatical, and recovery/ then finds out why."""
    driver = Driver(Builder(forms.source, forms), tables.PRODUCTIONS, ACTIONS, tables.GOTOS)
    program: Program = driver.parse(tokens)
    return program
