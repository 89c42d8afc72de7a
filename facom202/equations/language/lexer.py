"""The tokens of a model, found by PLY.

Every word is a NAME here, as no word is reserved. `Hy.Me` and `s1.F` are each one NAME, and `1.2`
is a NUMBER: only expansion knows whether they stand in a subscript, where a full stop joins a list.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

from ply import lex

from algol60.lexer.folding import INVISIBLE, fold, spelled
from algol60.source import Source


@dataclass(slots=True)
class Token:
    type: str
    text: str
    start: int
    end: int
    lexer: object = None
    """PLY would set this on the token at which it finds an error."""

    @property
    def value(self) -> Token:
        """What PLY's parser hands to a rule."""
        return self


_RAISED = "⁰¹²³⁴-⁹"
_NAME = rf"[^\W\d{_RAISED}](?:[^\W{_RAISED}]|[\u0300-\u036f\u3099\u309a{INVISIBLE}])*"
_PART = rf"(?:{_NAME}|[0-9]+)"
_NUMBER = r"(?:[0-9]+(?:\.(?!\.(?!\.))[0-9]*)?|(?<!\))\.[0-9]+)(?:[eEdD][-+]?[0-9]+)?"

_SPELLINGS = {"**": "^", "<>": "!=", "≠": "!=", "≤": "<=", "≥": ">=", "&&": "&", "||": "|"}
# Folding is made for ALGOL. It would lose the overlines, and has its own signs for two of ours.
_BEFORE_FOLDING = str.maketrans("‾¯￣〜˜÷、", "~~~~~/,")
_AFTER_FOLDING = str.maketrans("×⊃", "*→")

_Rule = TypeVar("_Rule")
_matching: Callable[[str], Callable[[_Rule], _Rule]] = lex.TOKEN


class _Rules:
    """PLY tries the methods in order, and then the strings, which exclude one another."""

    tokens = (
        *("NAME", "NUMBER", "LIST", "CLOCK", "STRING", "NEWLINE", "COMMENT", "MORE", "SIGN"),
        *("ARROW", "POWER", "ADDING", "MULTIPLYING", "RELATION", "AND", "OR", "PRIMES"),
        *("OPEN_COMMENT", "OPEN_STRING", "UNKNOWN"),
    )
    states = (("sheet", "inclusive"),)

    @_matching(r"[0-9]+:[0-5][0-9]:[0-5][0-9](?:\.[0-9]+)?")
    def t_CLOCK(self, token: Any) -> Any:
        return token

    @_matching(rf"(?>{_NUMBER})(?!\.\w|(?<=\.)\w)")
    def t_NUMBER(self, token: Any) -> Any:
        return token

    @_matching(rf"{_PART}(?:\.{_PART})*")
    def t_NAME(self, token: Any) -> Any:
        if "." in token.value and any(part[0].isdigit() for part in token.value.split(".")):
            token.type = "LIST"
        return token

    @_matching(r"//[^\n]*|/\*[\s\S]*?(?:\*/|\Z)")
    def t_COMMENT(self, token: Any) -> Any:
        if token.value[1] == "*" and not token.value[2:].endswith("*/"):
            token.type = "OPEN_COMMENT"
        return token

    t_ignore = f" \t{INVISIBLE}"
    t_NEWLINE = r"\n"
    t_STRING = r'"[^"\n]*"'
    t_OPEN_STRING = r'"[^"\n]*+(?!")'
    t_MORE = r"\.\.+|[‥…]"
    t_ARROW = r"->|→"
    t_POWER = r"\^|\*\*"
    t_ADDING = r"\+|-(?!>)"
    t_MULTIPLYING = r"/|\*(?!\*)"
    t_RELATION = r"[=!<>]=|<>|[<>≤≥≠]"
    t_AND = r"&&?"
    t_OR = r"\|\|?"
    t_PRIMES = r"'+"
    t_SIGN = r"[][(),;:#~%]|=(?!=)|\.(?!\.)"
    t_UNKNOWN = r"."  # the shortest, which PLY tries last

    # A TK!Solver rule sheet has other comments, and more characters in its names.
    t_sheet_COMMENT = r'"[^\n]*'
    t_sheet_NAME = rf"(?:{_NAME}|[@#$%])(?:[^\W{_RAISED}]|[@#$%])*"


def tokens_of(source: Source, rule_sheet: bool = False) -> Iterator[Token]:
    """Comments and line ends are among them. A sign's type is the sign itself."""
    lexer = _lexer().clone()
    lexer.begin("sheet" if rule_sheet else "INITIAL")
    lexer.input(plain(source.text))
    for found in iter(lexer.token, None):
        type, text, start = found.type, found.value, found.lexpos
        end = start + len(text)
        if type == "SIGN":
            type = text
        elif type in ("NAME", "LIST"):
            text = text if text.isascii() else spelled(text)
        elif type == "STRING":
            text = source.text[start + 1 : end - 1]
        else:
            text = _SPELLINGS.get(text, text)
        yield Token(type, text, start, end)


def plain(text: str) -> str:
    """Full-width characters and look-alikes as their plain selves, one for one."""
    return fold(text.translate(_BEFORE_FOLDING)).translate(_AFTER_FOLDING)


@cache
def _lexer() -> Any:
    return lex.lex(object=_Rules(), reflags=0, errorlog=lex.NullLogger())
