"""Runs PLY's parser on the shipped tables. PLY's parsers hold state, so each text has its own."""

from collections.abc import Callable
from functools import partial
from types import SimpleNamespace
from typing import Any, NoReturn

from ply import yacc

from algol60.lexer.tokens import Token
from algol60.parser import tables
from algol60.parser.forms import Forms
from algol60.parser.grammar import Builder
from algol60.syntax import Program

ACTIONS = {
    state: {type: action for action, types in row.items() for type in types.split()}
    for state, row in enumerate(tables.ACTIONS)
}


class Ungrammatical(Exception):
    """The tokens do not fit the grammar. recovery/ finds out why."""

    def __init__(self, token: Token) -> None:
        self.token = token


def build_tree(tokens: list[Token], forms: Forms) -> Program:
    builder = Builder(forms.source, forms)
    productions = [
        SimpleNamespace(name=name, len=length, callable=method and _action(builder, method, length))
        for name, length, method in tables.PRODUCTIONS
    ]
    table = SimpleNamespace(lr_productions=productions, lr_action=ACTIONS, lr_goto=tables.GOTOS)
    lexer = SimpleNamespace(token=partial(next, iter(tokens), None))

    def give_up(token: Token | None) -> NoReturn:
        raise Ungrammatical(token or tokens[-1])

    program: Program = yacc.LRParser(table, give_up).parse(lexer=lexer)
    return program


def _action(builder: Builder, name: str, length: int) -> Callable[[Any], None]:
    """PLY passes a rule's symbols in one list, with the result first."""
    method = getattr(builder, name)

    def of_one(production: Any) -> None:
        result, symbol = production.slice
        result.value = method(symbol.value)

    def of_three(production: Any) -> None:
        result, first, second, third = production.slice
        result.value = method(first.value, second.value, third.value)

    def of_any(production: Any) -> None:
        result, *symbols = production.slice
        result.value = method(*[symbol.value for symbol in symbols])

    return {1: of_one, 3: of_three}.get(length, of_any)  # the commonest are unrolled for speed
