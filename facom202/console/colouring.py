"""The colours of a listing, from the lexers that the compiler and the solver themselves use.

Each character is given a letter, and line ends are kept:

    'BEGIN' x := 2; 'COMMENT' two; print("x")
    kkkkkkkc.c..cn.cccccccccccccccc......sss.
"""

from collections.abc import Iterator
from contextlib import suppress

from algol60.diagnostics import Rejected
from algol60.lexer import Spelling, readings
from algol60.lexer.tokens import Token
from algol60.source import Source
from facom202 import systems
from facom202.support.files import MODEL_SUFFIXES, MemoryFile

_PLAIN, _KEYWORD, _NUMBER, _STRING, _COMMENT = ".knsc"
_BY_TYPE = {
    **dict.fromkeys(("NAME", "LIST", "ERROR"), _PLAIN),
    **dict.fromkeys(("NUMBER", "CLOCK"), _NUMBER),
    **dict.fromkeys(("STRING", "OPEN_STRING"), _STRING),
    **dict.fromkeys(("COMMENT", "OPEN_COMMENT"), _COMMENT),
}

_Spans = Iterator[tuple[int, int, str]]


def colours_of(file: MemoryFile, dialect: str | None) -> str:
    """A character beyond U+FFFF has its letter twice, since JavaScript counts it as two."""
    source = Source(file.name, str(file.content))
    is_model = file.name.lower().endswith(MODEL_SUFFIXES)
    letters = [_PLAIN] * len(source.text)
    with suppress(Rejected):
        for start, end, colour in _of_model(source) if is_model else _of_program(source, dialect):
            letters[start:end] = colour * (end - start)
    return "".join(
        "\n" if character == "\n" else letter * (2 if character > "\uffff" else 1)
        for character, letter in zip(source.text, letters, strict=False)
    )


def _of_program(source: Source, dialect: str | None) -> _Spans:
    """Of the spellings that the text points to, the first that reads it with the fewest errors."""
    spellings = [Spelling(dialect)] if dialect else [*systems.spellings(source), Spelling()]
    tokens = min((next(readings(source, each)).tokens for each in spellings), key=_errors)
    yield 0, len(source.text), _COMMENT  # as all is that no token covers
    for token in tokens:
        is_word = any(map(str.isalpha, source.text[token.start : token.end]))
        yield token.start, token.end, _BY_TYPE.get(token.type, _KEYWORD if is_word else _PLAIN)


def _errors(tokens: list[Token]) -> int:
    return sum(token.type == "ERROR" for token in tokens)


def _of_model(source: Source) -> _Spans:
    from facom202.equations.language import lexer, statement_splitter  # only for models

    is_rule_sheet = source.name.lower().endswith(".tk")
    tokens = list(lexer.tokens_of(source, is_rule_sheet))
    names = [token for token in tokens if token.type == "NAME"]
    yield from ((each.start, each.end, _BY_TYPE.get(each.type, _PLAIN)) for each in tokens)
    if not is_rule_sheet:
        # No word is reserved. Splitting the statements changes the type of those that are keywords.
        list(statement_splitter.statements_of(tokens))
        keywords = (each for each in names if each.type not in ("NAME", "LABEL"))
        yield from ((each.start, each.end, _KEYWORD) for each in keywords)
