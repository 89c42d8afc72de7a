"""From text to tokens. Every spelling of ALGOL 60 gives the same tokens.

folding.py evens out the characters, spelling.py works out the dialect, and that dialect's
scanner in dialects.py makes the tokens of tokens.py. Comments and strings can make a text look
like a dialect that it is not in, so the parser is offered the less likely readings too.
"""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from algol60.diagnostics import Diagnostic
from algol60.lexer.end_comments import swallowed_statements
from algol60.lexer.folding import fold
from algol60.lexer.spelling import DIALECTS, Spelling
from algol60.lexer.tokens import Token
from algol60.source import Source

__all__ = ["DIALECTS", "Dialect", "Reading", "Spelling", "readings"]

Dialect: TypeAlias = str | Spelling | None
"""One of DIALECTS, a host's own spelling, or None for whichever of DIALECTS fits."""


class Reading(NamedTuple):
    tokens: list[Token]
    warnings: list[Diagnostic]


def readings(source: Source, dialect: Dialect = None) -> Iterator[Reading]:
    """The ways to read a text, likeliest first. Raises Rejected if it cannot be read at all."""
    spelling = dialect if isinstance(dialect, Spelling) else Spelling(dialect)
    for scanner in spelling.scanners(source, fold(source.text)):
        warnings = scanner.warnings + swallowed_statements(scanner)
        yield Reading(spelling.revised(source, scanner.found), warnings)
