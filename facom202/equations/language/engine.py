"""Runs PLY's parser on the tokens of one statement."""

from functools import cache
from typing import Any

from ply import yacc

from algol60.parser.driver import Driver
from algol60.source import Source
from facom202.equations.language.grammar import PRECEDENCE, RULES, Builder
from facom202.equations.language.lexer import Token
from facom202.equations.language.syntax import Node


@cache
def tables() -> Any:
    """The LALR tables of grammar.py, which is small enough for them to be built at each start."""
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
    """Parses the statements of one text, one at a time."""

    def __init__(self, source: Source) -> None:
        self._builder = Builder(source)
        built = tables()
        productions = [(each.name, each.len, each.func) for each in built.lr_productions]
        self._driver = Driver(self._builder, productions, built.lr_action, built.lr_goto)

    def parse(self, tokens: list[Token]) -> Node:
        """Raises Ungrammatical or Mistake. An expression alone comes back as it is."""
        self._builder.tokens = tokens
        node: Node = self._driver.parse(tokens)
        return node
