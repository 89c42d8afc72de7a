"""Runs PLY's parser on the tokens of one statement.

The LALR tables take longer to build than a model takes to read, so lalr.py holds them. After
changing grammar.py, run `python -m facom202.equations.language.engine` to write it again.
"""

import os
from typing import Any

from ply import yacc

from algol60.parser.driver import Driver, unpacked
from algol60.parser.generate import text_of
from algol60.source import Source
from facom202.equations.language import lalr
from facom202.equations.language.grammar import PRECEDENCE, RULES, Builder
from facom202.equations.language.lexer import Token
from facom202.equations.language.syntax import Node


def tables() -> Any:
    """PLY's LALR tables for grammar.py."""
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


def lalr_text() -> str:
    return text_of(tables(), "facom202.equations.language.engine")


class Engine:
    """Parses the statements of one text, one at a time."""

    def __init__(self, source: Source) -> None:
        self._builder = Builder(source)
        self._driver = Driver(self._builder, lalr.PRODUCTIONS, unpacked(lalr.ACTIONS), lalr.GOTOS)

    def parse(self, tokens: list[Token]) -> Node:
        """Raises Ungrammatical or Mistake. An expression alone comes back as it is."""
        self._builder.tokens = tokens
        node: Node = self._driver.parse(tokens)
        return node


if __name__ == "__main__":
    text = lalr_text()
    with open(os.path.join(os.path.dirname(__file__), "lalr.py"), "w", encoding="utf-8") as file:
        file.write(text)
