"""From text to tokens. Every spelling of ALGOL 60 gives the same tokens.

folding.py evens out the characters, this module works out the spelling, and that spelling's
scanner in dialects.py makes the tokens of tokens.py. Comments and strings can make a text look
like a spelling that it is not in, so the parser is offered the less likely readings too.
"""

import re
from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from algol60.diagnostics import Diagnostic
from algol60.lexer.dialects import UNDERLINE, Quoted, Reserved, Underlined
from algol60.lexer.end_comments import swallowed_statements
from algol60.lexer.folding import fold
from algol60.lexer.scanner import Scanner
from algol60.lexer.tokens import KEYWORDS, OPERATOR_WORDS, Symbol, Token
from algol60.source import Source

DIALECTS: tuple[str, ...] = ("issp", "ascii", "quoted", "underlined")

_ISSP_WORDS = {**KEYWORDS, "Boolean": KEYWORDS["boolean"]}
_ASCII_WORDS = {**_ISSP_WORDS, **OPERATOR_WORDS}
_TELLING_WORDS = ("begin", "procedure")
_BEFORE_NAMES = frozenset({"TYPE", "ARRAY", "SWITCH", "PROCEDURE", "LABEL", "VALUE", "GOTO"})


class Reading(NamedTuple):
    tokens: list[Token]
    warnings: list[Diagnostic]


def readings(source: Source, dialect: str | None = None) -> Iterator[Reading]:
    """The ways to read a text, likeliest first. Raises Rejected if it is nested too deeply."""
    if dialect is not None and dialect not in DIALECTS:
        raise ValueError(f"unknown dialect {dialect!r}; choose from {', '.join(DIALECTS)}")
    text = fold(source.text)
    for name in [dialect] if dialect else _likely_dialects(text):
        for scanner in _scanners(name, source, text):
            yield Reading(scanner.found, swallowed_statements(scanner))


def _likely_dialects(text: str) -> list[str]:
    """What "issp" reads, "ascii" reads too, so only a user asks for the former."""
    lower = text.lower()
    quoted = max(_count_quoted(lower, "'"), _count_quoted(lower, '"'))
    underlined = sum(
        lower.count(UNDERLINE.join(word)) + lower.count("_".join(word)) for word in _TELLING_WORDS
    )
    reserved = sum(map(lower.count, _TELLING_WORDS)) - quoted
    evidence = {"underlined": underlined, "quoted": quoted, "ascii": reserved}
    likely = sorted(evidence, key=lambda name: -evidence[name])
    return [name for name in likely if evidence[name]] or ["ascii"]


def _count_quoted(lower: str, quote: str) -> int:
    return sum(lower.count(quote + word + quote) for word in _TELLING_WORDS)


def _scanners(dialect: str, source: Source, text: str) -> Iterator[Scanner]:
    """Scanners that have read the text, one for each variety of a dialect."""
    if dialect == "issp":
        yield Reserved(source, text, _ISSP_WORDS, any_case=False).scan()
    elif dialect == "quoted":
        if _count_quoted(text.lower(), '"') > _count_quoted(text.lower(), "'"):
            text = text.replace('"', "'")
        yield Quoted(source, text).scan()
    elif dialect == "underlined":
        if UNDERLINE not in text:  # a Flexowriter's underline is typed before its letter
            text = re.sub(r"_([A-Za-z:<>=¬\[\] ])", rf"\1{UNDERLINE}", text)
        yield Underlined(source, text).scan()
    else:
        for words, any_case in _letter_cases(text):
            scanner = Reserved(source, text, words, any_case).scan()
            if names := _operator_words_in_names(scanner):
                words = {word: words[word] for word in words if word.lower() not in names}
                scanner = Reserved(source, text, words, any_case).scan()
            yield scanner


def _letter_cases(text: str) -> Iterator[tuple[dict[str, Symbol], bool]]:
    """Among lower-case keywords, `Step` and `END` are names; among capitals, `value` may be."""
    lower_case = 2 * text.count("begin") >= text.lower().count("begin")
    yield _ASCII_WORDS, not lower_case
    capitalised = {word.lower() for word in re.findall(r"\b[A-Z]\w*", text) if word != "Boolean"}
    if capitalised & {"go", *_ASCII_WORDS}:
        yield _ASCII_WORDS, lower_case
    if "BEGIN" in text:
        yield {word.upper(): symbol for word, symbol in _ASCII_WORDS.items()}, False


def _operator_words_in_names(scanner: Reserved) -> set[str]:
    """Words like `div` and `not` that a program declares, as in `Boolean not found`."""
    names: set[str] = set()
    words = scanner.operator_words
    if not words:
        return names

    def is_word(token: Token) -> bool:
        return token.type == "NAME" or token in words

    listing = ""  # the keyword whose list of names this is
    bounds = 0
    for index, token in enumerate(scanner.found):
        if listing == "ARRAY" and token.type != ";" and (bounds or token.type == "["):
            bounds += (token.type == "[") - (token.type == "]")
        elif token.type in _BEFORE_NAMES:
            listing = token.type
        elif listing and token in words:
            names.add(words[token])
        elif token.type == ":":
            label = takewhile(is_word, reversed(scanner.found[max(0, index - 8) : index]))
            names.update(words[each] for each in label if each in words)
        elif token.type not in ("NAME", ",") and (token.type, listing) != ("(", "PROCEDURE"):
            listing, bounds = "", 0
    return names
