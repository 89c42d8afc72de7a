"""What all spellings share: numbers, signs, strings, comments and the count of open brackets.

The PLY rules in dialects.py call the methods here. A fault becomes an ERROR token, which the
parser reports when it gets there.
"""

import re
import unicodedata
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple, Self, TypeVar

from ply import lex

from algol60 import limits
from algol60.diagnostics import Diagnostic, Rejected
from algol60.lexer.folding import INVISIBLE, spelled
from algol60.lexer.misspellings import intended_keyword, not_a_keyword
from algol60.lexer.strings import StringReader
from algol60.lexer.tokens import (
    DECLARATORS,
    KEYWORDS,
    OPERAND_ENDS,
    OPERATOR_WORDS,
    SIGNS,
    STATEMENT_STARTS,
    Symbol,
    Token,
)
from algol60.source import Position, Source

Lexeme = Any
"""PLY's record of a match: the text is `value` and its offset `lexpos`."""

_Rule = TypeVar("_Rule", bound=Callable[..., Token | None])

_DIGITS = r"[0-9](?:[0-9\s]*[0-9])?"
_DELIMITER = re.compile(r"\s*([^\W\d][\w\s]*)(?::|\.\.)\s*\(")
_CODE_NUMBER = r"(?:\s*[0-9]){0,20}(?=\s*(?:;|\.,))"
_STRAY_HINTS = {
    "}": "; ALGOL groups statements with 'begin' and 'end'",
    "\ufffd": "; it stands for one that was lost when the file was converted",
    "?": "; it may stand for a symbol that was lost when the file was saved",
    "\u0332": "; the keyword 'begin' must be underlined too, or none may be",
    "←": "; an assignment is written with ':='",
    "£": "; a string is written between quotes",
    ".": "; a decimal point needs a digit after it",
    **dict.fromkeys("⏨#@", "; an exponent needs digits, and a comment starts with 'comment'"),
}


def pattern(regex: str) -> Callable[[_Rule], _Rule]:
    """Give a rule its regular expression. A docstring would not survive `python -OO`."""
    decorator: Callable[[_Rule], _Rule] = lex.TOKEN(regex)
    return decorator


def number_pattern(ten: str) -> str:
    """Report 2.5.1, where blanks mean nothing. `e` is a ten only directly between digits."""
    exponent = rf"(?:{ten})\s*(?:[-+]\s*)?{_DIGITS}"
    decimal = rf"(?:(?:{_DIGITS}\s*)?\.\s*)?{_DIGITS}"
    return rf"{decimal}(?:[eE][-+]?[0-9]+|\s*{exponent})?|{exponent}"


class EndComment(NamedTuple):
    keyword: Token
    end: int
    procedure: str
    """The procedure that was declared last in the block around, which the comment may name."""


class Scanner:
    """Reads one text, once."""

    tokens = ("ERROR",)  # PLY wants a list, but the rules make their own tokens
    t_ignore = " \t\n" + INVISIBLE

    end_or_else: str
    """A pattern for the two keywords that stop the comment after `end`."""

    def __init__(
        self, source: Source, folded: str, words: Mapping[str, Symbol], strings: type[StringReader]
    ) -> None:
        self.source = source
        self.text = folded
        self.words = words
        self.found: list[Token] = []
        self.warnings: list[Diagnostic] = []
        self.end_comments: list[EndComment] = []
        self.long_comments: list[tuple[Token, int]] = []
        """Each `comment` whose text has more than one line, and the offset of its `;`."""
        self._strings = strings(source.text, folded)
        self._brackets: list[str] = []
        self._blocks = [""]  # for the text and each open `begin`, its latest procedure
        self._comment_after_operand: Token | None = None
        # `optimize` skips PLY's checks of the rules; with no `lextab` it touches no file.
        self.lexer = lex.lex(object=self, optimize=True, lextab="", errorlog=lex.NullLogger())

    def scan(self) -> Self:
        """Fill `found`. Raises Rejected if the nesting is past the limit."""
        # ALCOR punches `.,` for `;`. In other texts the "e.g.," of a comment must not end it.
        keypunched = self.text.count(".,") > 2 * self.text.count(";")
        semicolon = r";|\.," if keypunched else ";"
        self._comment_end = re.compile(semicolon)
        self._end_comment_end = re.compile(f"{semicolon}|{self.end_or_else}")
        self.lexer.input(self.text)
        found = self.found
        for token in iter(self.lexer.token, None):
            if self._comment_after_operand:
                self._check_comment_before(token)
            found.append(token)
        end = found[-1].end if found else 0
        found.append(Token("$end", "", end, end))
        return self

    def token(self, symbol: Symbol, start: int, end: int) -> Token:
        """Make a token, and go on from its end."""
        self.lexer.lexpos = end
        return Token(symbol[0], symbol[1], start, end)

    # Words

    def name(self, start: int, end: int) -> Token:
        self.lexer.lexpos = end
        token = Token("NAME", spelled(self.text[start:end]), start, end)
        if self.found and self.found[-1].type == "PROCEDURE":
            self._blocks[-1] = token.text
        return token

    def keyword(self, symbol: Symbol, start: int, end: int) -> Token | None:
        token = self.token(symbol, start, end)
        if token.type == "COMMENT":
            return self._skip_comment(token)
        if token.type == "BEGIN":
            self._blocks.append("")
            self._check_nesting(token)
        elif token.type == "END":
            if len(self._blocks) > 1:
                self._blocks.pop()
            self._skip_end_comment(token)
        return token

    def marked_word(self, word: str, start: int, end: int) -> Token | None:
        """What has been quoted or underlined, in small letters and without its marks."""
        if word in self.words:
            return self.keyword(self.words[word], start, end)
        if word in ("eop", "progend"):  # these close a CDC library's procedure, and an X1 tape
            return None
        if word == "code" and (number := re.compile(_CODE_NUMBER).match(self.text, end)):
            return self.token(("CODE", "".join(number[0].split())), start, number.end())
        message = not_a_keyword(word, intended_keyword(word, self.words))
        if word in ("code", "fortran"):
            message = f"'{word}' refers to code outside ALGOL, which cannot run"
        return Token("ERROR", message, start, end)

    # Comments (Report 2.3)

    def _skip_comment(self, keyword: Token) -> Token | None:
        semicolon = self._comment_end.search(self.text, keyword.end)
        self.lexer.lexpos = semicolon.end() if semicolon else len(self.text)
        if not semicolon and (len(self._blocks) > 1 or not self.found):
            return Token("ERROR", "this comment has no ';' to end it", keyword.start, keyword.end)
        if semicolon and self.text.find("\n", keyword.end, semicolon.start()) >= 0:
            self.long_comments.append((keyword, semicolon.start()))
        if self.found and self.found[-1].type in OPERAND_ENDS:
            self._comment_after_operand = self._comment_after_operand or keyword
        return None

    def _check_comment_before(self, token: Token) -> None:
        """A comment may stand anywhere, but its semicolon does not separate statements."""
        keyword, self._comment_after_operand = self._comment_after_operand, None
        if keyword and token.type in STATEMENT_STARTS | DECLARATORS:
            message = "expected ';' before this comment"
            self.found.append(Token("ERROR", message, keyword.start, keyword.end))

    def _skip_end_comment(self, keyword: Token) -> None:
        start = keyword.end
        stop = self._end_comment_end.search(self.text, start)
        self.lexer.lexpos = end = stop.start() if stop else len(self.text)
        if self.text[start:end].strip():
            self.end_comments.append(EndComment(keyword, end, self._blocks[-1]))

    # Numbers (Report 2.5)

    def number(self, lexeme: Lexeme) -> Token:
        written = "".join(lexeme.value.split())
        start, end = lexeme.lexpos, self.lexer.lexpos
        if len(written) > limits.LITERAL_LENGTH:
            message = (
                f"this number is longer than the limit of {limits.LITERAL_LENGTH:,} characters"
            )
            return Token("ERROR", message, start, end)
        if written.isdigit():
            return Token("NUMBER", written.lstrip("0") or "0", start, end)
        decimal, _, exponent = re.sub("'10'|[⏨#@'E]", "e", written).partition("e")
        if exponent and abs(int(exponent)) > limits.LITERAL_EXPONENT:
            message = f"this number's exponent is past the limit of ±{limits.LITERAL_EXPONENT:,}"
            return Token("ERROR", message, start, end)
        text = "0" + decimal if decimal.startswith(".") else decimal or "1"
        return Token("NUMBER", f"{text}e{int(exponent)}" if exponent else text, start, end)

    # Strings (Report 2.6)

    def string(self, start: int, quote: str) -> Token:
        token = self._strings.read(start, quote)
        self.lexer.lexpos = token.end
        return token

    # Operators, separators and brackets (Report 2.3)

    def sign(self, lexeme: Lexeme) -> Token:
        type, text = SIGNS.get(lexeme.value) or SIGNS[lexeme.value.replace(" ", "")]
        token = Token(type, text, lexeme.lexpos, self.lexer.lexpos)
        if type == ";":
            self._brackets.clear()
        elif type in ("(", "["):
            self._brackets.append(type)
            self._check_nesting(token)
        elif type in (")", "]") and self._brackets:
            if type == ")" and (end := self._parameter_delimiter_end(token.end)):
                return self.token(SIGNS[","], token.start, end)
            self._brackets.pop()
        return token

    def _parameter_delimiter_end(self, start: int) -> int | None:
        """Report 3.2.1: `) any words: (` is a comma."""
        match = _DELIMITER.match(self.text, start)
        if not match:
            return None
        # `array a[f(n) div k: (m)]` has the same look.
        if self._brackets[-2:-1] == ["["]:
            first_word = match[1].split()[0].lower()
            if first_word in KEYWORDS or first_word in OPERATOR_WORDS:
                return None
        return match.end()

    def _check_nesting(self, token: Token) -> None:
        if len(self._blocks) - 1 + len(self._brackets) > limits.NESTING:
            message = (
                f"brackets and 'begin's are nested deeper than the limit of {limits.NESTING:,}"
            )
            raise Rejected([Diagnostic("error", message, token.position(self.source))])

    def stray(self, lexeme: Lexeme) -> Token:
        start = lexeme.lexpos
        character = Position(self.source, start, start + 1).text
        shown = f"'{character}'"
        if not (character.isascii() and character.isprintable()):
            code = f"U+{ord(character):04X} {unicodedata.name(character, '').lower()}".strip()
            shown = f"{shown} ({code})" if character.isprintable() else code
        message = f"the character {shown} has no meaning here"
        message += _STRAY_HINTS.get(lexeme.value, "")
        return self.token(("ERROR", message), start, start + 1)
