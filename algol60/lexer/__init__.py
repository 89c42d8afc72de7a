"""From text to tokens. Every spelling of ALGOL 60 gives the same tokens.

folding.py evens out the characters, this module works out the spelling, and that spelling's
scanner in dialects.py makes the tokens of tokens.py.
"""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from algol60.diagnostics import Diagnostic
from algol60.lexer.dialects import UNDERLINE, Quoted, Reserved, Underlined
from algol60.lexer.folding import fold
from algol60.lexer.scanner import Scanner
from algol60.lexer.tokens import KEYWORDS, OPERATOR_WORDS, Symbol, Token
from algol60.source import Source

DIALECTS: tuple[str, ...] = ("issp", "ascii", "quoted", "underlined")

_ISSP_WORDS = {**KEYWORDS, "Boolean": KEYWORDS["boolean"]}


class Reading(NamedTuple):
    tokens: list[Token]
    warnings: list[Diagnostic]


def readings(source: Source, dialect: str | None = None) -> Iterator[Reading]:
    """The ways to read a text, likeliest first. Raises Rejected if it is nested too deeply."""
    if dialect is not None and dialect not in DIALECTS:
        raise ValueError(f"unknown dialect {dialect!r}; choose from {', '.join(DIALECTS)}")
    text = fold(source.text)
    dialect = dialect or _detect(text)
    if dialect == "issp":
        yield _read(Reserved(source, text, _ISSP_WORDS, any_case=False))
    elif dialect == "quoted":
        yield _read(Quoted(source, text))
    elif dialect == "underlined":
        if UNDERLINE not in text:
            text = re.sub(r"_([A-Za-z:<>=¬\[\] ])", rf"\1{UNDERLINE}", text)
        yield _read(Underlined(source, text))
    else:
        for words, any_case in _letter_cases(text):
            yield _read_ascii(source, text, words, any_case)


def _detect(text: str) -> str:
    lower = text.lower()
    if "b_e_g_i_n".replace("_", UNDERLINE) in lower or "_b_e_g_i_n" in lower:
        return "underlined"
    return "quoted" if lower.count("'begin'") * 2 > lower.count("begin") else "ascii"


def _letter_cases(text: str) -> Iterator[tuple[dict[str, Symbol], bool]]:
    words = {**_ISSP_WORDS, **OPERATOR_WORDS}
    count = Counter(re.findall(r"\b(?:begin|BEGIN)\b", text))
    yield words, count["BEGIN"] > count["begin"]


def _read_ascii(source: Source, text: str, words: dict[str, Symbol], any_case: bool) -> Reading:
    return _read(Reserved(source, text, words, any_case))


def _read(scanner: Scanner) -> Reading:
    return Reading(scanner.scan(), [])
