"""Runs PLY's parser on the tokens of one statement."""

from collections.abc import Callable
from functools import cache, partial
from types import SimpleNamespace
from typing import Any, NoReturn

from ply import yacc

from algol60.source import Source
from facom202.equations.language.grammar import PRECEDENCE, RULES, Builder
from facom202.equations.language.lexer import Token
from facom202.equations.language.syntax import Node


class Ungrammatical(Exception):
    def __init__(self, token: Token | None, expected: frozenset[str]) -> None:
        self.token = token
        """None at the end of the statement."""
        self.expected = expected


@cache
def tables() -> Any:
    productions = [(text.split(), method) for text, method in RULES]
    symbols = {symbol for words, _ in productions for symbol in words[2:]}
    grammar = yacc.Grammar(sorted(symbols - {words[0] for words, _ in productions} - {"%prec"}))
    for level, (associativity, terminal) in enumerate(PRECEDENCE, 1):
        grammar.set_precedence(terminal, associativity, level)
    for (name, _, *right), method in productions:
        # PLY takes a sign in quotes.
        quoted = [repr(symbol) if len(symbol) == 1 else symbol for symbol in right]
        grammar.add_production(name, quoted, method)
    grammar.set_start("statement")
    return yacc.LRGeneratedTable(grammar, "LALR")


class Engine:
    """PLY's parsers hold state, so each text has its own."""

    def __init__(self, source: Source) -> None:
        self._builder = Builder(source)
        productions = [
            SimpleNamespace(name=each.name, len=each.len, callable=self._action(each.func))
            for each in tables().lr_productions
        ]
        table = SimpleNamespace(
            lr_productions=productions, lr_action=tables().lr_action, lr_goto=tables().lr_goto
        )
        self._parser = yacc.LRParser(table, self._give_up)

    def parse(self, tokens: list[Token]) -> Node:
        """Raises Ungrammatical or Mistake. An expression alone comes back as it is."""
        self._builder.tokens = tokens
        lexer = SimpleNamespace(token=partial(next, iter(tokens), None))
        node: Node = self._parser.parse(lexer=lexer)
        return node

    def _give_up(self, token: Token | None) -> NoReturn:
        actions = self._parser.action[self._parser.state]
        raise Ungrammatical(token, frozenset(type for type in actions if actions[type] is not None))

    def _action(self, name: str | None) -> Callable[[Any], None] | None:
        """PLY passes a rule's symbols in one list, with the result first."""
        if name is None:
            return None
        method = getattr(self._builder, name)

        def action(production: Any) -> None:
            result, *symbols = production.slice
            result.value = method(*[symbol.value for symbol in symbols])

        return action
