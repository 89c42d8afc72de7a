"""Reading Elliott's text: keywords in double quotes, stubs and lists.

The lists become calls of standard procedures that no program can name, so the grammar knows
nothing of them.

    "PRINT" 'TWICE@, SAMELINE, 2 * X   is   "PRINT"('TWICE', SAMELINE in a list, 2 × X)
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import ClassVar

from algol60.diagnostics import Diagnostic, Rejected
from algol60.lexer import Spelling, dialects
from algol60.lexer.folding import blanked, spelled
from algol60.lexer.scanner import Lexeme, Scanner, number_pattern, pattern
from algol60.lexer.strings import StringReader
from algol60.lexer.tokens import Token
from algol60.source import Position, Source
from facom202.systems.common.clues import declarations
from facom202.systems.common.system import unread_program
from facom202.systems.elliott import names, tape

IN_A_LIST = " in a list"
_HEADING = r'(?i)\s*(?:"(?:real|integer|boolean)"\s*)?"procedure"'


class _ElliottStrings(StringReader):
    quotes: ClassVar = {"{": tape.QUOTES}
    escaping = ""
    follower = re.compile(r'\s*[,);"]')

    def kind(self, start: int, quote: str) -> str:
        return "{"

    def value(self, content: str, quote: str) -> str:
        return re.sub(rf"{tape.STOP_CODE}|[\0\x7f]", "", self.with_plain_quotes(content, quote))


class _ElliottScanner(Scanner):
    end_or_else = tape.END_OR_ELSE

    @pattern(rf'(?i:"go\s*"\s*"to")|{tape.KEYWORD}')
    def t_keyword(self, lexeme: Lexeme) -> Token | None:
        word = spelled(lexeme.value).replace('"', "").lower()
        if word == "code" and re.compile(_HEADING).match(self.text, self.lexer.lexpos):
            return None  # The "ALGOL" after the heading stands for the body.
        if word == "code":
            position = Position(self.source, lexeme.lexpos, self.lexer.lexpos)
            message = '"CODE" brings in Elliott machine code, which cannot be run'
            raise Rejected([Diagnostic("error", message, position)])
        return self.marked_word(word, lexeme.lexpos, self.lexer.lexpos)

    @pattern(number_pattern("⏨"))
    def t_number(self, lexeme: Lexeme) -> Token:
        return self.number(lexeme)

    @pattern(dialects.NAME)
    def t_name(self, lexeme: Lexeme) -> Token:
        return self.name(lexeme.lexpos, self.lexer.lexpos)

    @pattern("['{]")
    def t_string(self, lexeme: Lexeme) -> Token:
        return self.string(lexeme.lexpos, lexeme.value)

    @pattern(dialects.SIGN)
    def t_sign(self, lexeme: Lexeme) -> Token:
        return self.sign(lexeme)

    @pattern(".")
    def t_stray(self, lexeme: Lexeme) -> Token:
        return self.stray(lexeme)


class ElliottSpelling(Spelling):
    more_words: ClassVar = {
        "print": ("LIST", '"PRINT"'),
        "read": ("LIST", '"READ"'),
        "algol": ("CODE", ""),
    }
    strings = _ElliottStrings
    significant = names.SIGNIFICANT

    def scanners(self, source: Source, text: str) -> Iterator[Scanner]:
        if '"' not in text:  # it has been retyped
            yield from super().scanners(source, text)
            return
        whole = tape.without_stop_codes(text).translate(str.maketrans("?❿º", "⏨⏨⏨"))
        start, end = tape.extent(source, whole)
        text = blanked(blanked(whole, 0, start), end, len(whole))
        scanner = self.scanned(_ElliottScanner, source, text)
        if more := re.compile('(?i)"(?:begin|end)"').search(whole, end):
            scanner.warnings.append(unread_program(source, *more.span()))
        yield scanner

    def revised(self, source: Source, tokens: list[Token]) -> list[Token]:
        for token in tokens:
            if token.type == "NAME":
                token.text = token.text.upper()
        tokens = names.resolved(tokens)
        return _lists_as_calls(source, tokens, declarations(tokens))


def _check_last_item(source: Source, last: Token) -> None:
    """The parser would blame the bracket that closes the list, which nobody wrote."""
    if last.type == ",":
        message = "this comma has no item after it"
        raise Rejected([Diagnostic("error", message, last.position(source))])


def _lists_as_calls(source: Source, tokens: list[Token], declared: list[Token]) -> list[Token]:
    declaring = set(declared)
    # A variable called DIGITS in one block does not hide the setting in another.
    settings = {*names.SETTINGS} - {
        token.text
        for before, token in pairwise(tokens)
        if token in declaring and (before.type == "PROCEDURE" or token.text == "SAMELINE")
    }
    result: list[Token] = []
    opening: Token | None = None
    conditions = 0
    for token, after in zip(tokens, [*tokens[1:], tokens[-1]], strict=True):
        conditions += (token.type == "IF") - (token.type == "ELSE")
        if opening and (token.type in (";", "END", "LIST", "$end") or conditions < 0):
            if result[-1] is opening:
                result.pop()
            else:
                _check_last_item(source, result[-1])
                result.append(Token(")", ")", result[-1].end, result[-1].end))
            opening = None
        result.append(token)
        if token.type == "LIST":
            token.type, conditions = "NAME", 0
            opening = Token("(", "(", token.end, token.end)
            result.append(opening)
        elif opening and token.type == "NAME" and token.text in settings:
            token.text += IN_A_LIST * (after.type == "(" or token.text == "SAMELINE")
    return result
