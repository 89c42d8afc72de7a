"""Writes tables.py from grammar.py: `python -m algol60.parser.generate`.

PLY takes longer to build the LALR tables than most programs take to run, so they are shipped.
"""

import os
from typing import Any

from ply import yacc

from algol60.lexer.tokens import KEYWORDS, SIGNS
from algol60.parser.grammar import PRECEDENCE, RULES

_HEADER = '''"""LALR tables, written by `python -m {}`. Do not edit."""

# ruff: noqa: E501
# fmt: off
'''


def build_grammar() -> Any:
    types = {type for type, _ in (*KEYWORDS.values(), *SIGNS.values())} - {"COMMENT"}
    grammar = yacc.Grammar(sorted(types | {"NAME", "NUMBER", "STRING", "CODE"}))
    for level, (associativity, terminal) in enumerate(PRECEDENCE, 1):
        grammar.set_precedence(terminal, associativity, level)
    for production, method in RULES:
        name, _, *symbols = production.split()
        grammar.add_production(name, symbols, method)
    grammar.set_start("program")
    return grammar


def build_tables() -> Any:
    return yacc.LRGeneratedTable(build_grammar(), "LALR")


def module_text() -> str:
    return text_of(build_tables(), "algol60.parser.generate")


def text_of(tables: Any, writer: str) -> str:
    """A module that holds any grammar's tables. `writer` is the module that writes it."""
    if tables.sr_conflicts or tables.rr_conflicts:
        raise ValueError(f"conflicts in the grammar: {tables.sr_conflicts} {tables.rr_conflicts}")
    states = range(len(tables.lr_action))
    productions = [(each.name, each.len, each.func or "") for each in tables.lr_productions]
    return _HEADER.format(writer) + "".join(
        f"\n# {comment}\n{declaration} = (\n" + "".join(f"    {row!r},\n" for row in rows) + ")\n"
        for comment, declaration, rows in (
            (
                "The symbol made, how many it is made of, and the method that makes its value.",
                "PRODUCTIONS: tuple[tuple[str, int, str], ...]",
                productions,
            ),
            (
                "For each state, the tokens on which to shift (n), reduce (-n) or accept (0).",
                "ACTIONS: tuple[dict[int, str], ...]",
                [_by_action(tables.lr_action[state]) for state in states],
            ),
            (
                "For each state, the state that follows each symbol made.",
                "GOTOS: tuple[dict[str, int], ...]",
                [dict(sorted(tables.lr_goto[state].items())) for state in states],
            ),
        )
    )


def _by_action(actions: dict[str, int | None]) -> dict[int, str]:
    """None marks an error, as no entry does."""
    return {
        action: " ".join(sorted(type for type in actions if actions[type] == action))
        for action in sorted({each for each in actions.values() if each is not None})
    }


if __name__ == "__main__":
    text = module_text()
    with open(os.path.join(os.path.dirname(__file__), "tables.py"), "w", encoding="utf-8") as file:
        file.write(text)
