"""Strings (Report 2.6): where one ends, and what it holds.

A string can only be an actual parameter, so a comma or a bracket must follow it. That is how
a string that runs over several lines is told from one that has lost its closing quote.
"""

import re
from collections.abc import Mapping
from typing import ClassVar

from algol60 import limits
from algol60.lexer.tokens import Token

DOUBLE_QUOTES = '"“”„‟″＂'
# For each opening quote, a pattern for the quotes within. Its group matches those that nest.
_QUOTES = {
    '"': r'"',
    "“": f"[{DOUBLE_QUOTES}]",
    "'": r"'",
    "’": r"['‘’‚‛′´ʼ＇]",
    "‘": r"([‘`])|['’]",
    "`": r"([‘`｀])|['’´＇]",
    "{": r"([{｛])|[}｝]",
    "'('": r"({0}[(（]{0})|{0}[)）]{0}".format("['‘’＇\"“”]"),
    "≮": r"(≮)|≯",
    "|<": r"(\|<)|\|>",
    "[\u0332": r"(\[\u0332|_\[)|\]\u0332|_\]",
}
# A word processor turns a closing quote the wrong way if a blank comes before it.
_TURNED_QUOTE = r"[^‘’'\n]*‘(?= *[,)])(?![^‘’'\n]*[’'])"
_ESCAPE = r"(?s)\\([0-7]{1,3}|x[0-9a-fA-F]{1,2}|.)"
_ESCAPES = dict(zip("abfnrtv\\\"'?", "\a\b\f\n\r\t\v\\\"'?", strict=True)) | {"\n": ""}
_END_OF_CALL = r"(?i)\) *(?:;|\.,|$|'?end|'?else|e\u0332)"
_NEARBY = 2_000
_ADJACENT = 10  # past the limit of errors, no more are reported


class StringReader:
    """A system with strings of its own overrides the attributes, or `value`."""

    quotes: ClassVar[Mapping[str, str]] = _QUOTES
    escaping = '"“'
    """The opening quotes after which a backslash takes the next character along."""
    follower = re.compile(r'\s*[,)"]')

    def __init__(self, original: str, folded: str) -> None:
        self.original = original
        self.folded = folded
        # Shortened once a quote is lost, or many lost quotes would take quadratic time.
        self.reach = len(original)
        self.lost = 0

    def read(self, start: int, quote: str) -> Token:
        """The string that this (folded) quote opens, or an ERROR if it is not closed."""
        inside = start + len(quote)
        if quote == "'" and self.original[start] in DOUBLE_QUOTES:  # beside "BEGIN" and "END"
            quote = '"'
        kind = self.kind(start, quote)
        closing = self._closing_quote(start, inside, kind)
        if closing is None or self._is_another_strings_quote(start, closing[1], quote):
            return self._unclosed(start, inside)
        value = self.value(self.original[inside : closing[0]], kind)
        return Token("STRING", value, start, closing[1])

    def value(self, content: str, quote: str) -> str:
        """What the text between the quotes stands for. `quote` is a key of `quotes`."""
        if quote in self.escaping and "\\" in content:
            return re.sub(_ESCAPE, _unescaped, content)
        return content

    def with_plain_quotes(self, content: str, quote: str) -> str:
        """The same text with ‘ and ’ around its inner strings."""
        return re.sub(self.quotes[quote], lambda inner: "‘" if inner.lastindex else "’", content)

    def kind(self, start: int, quote: str) -> str:
        """Folding has made curly quotes straight, but they pair differently."""
        written = self.original[start]
        if quote == '"' and written != '"':
            return "“"
        if quote == "'" and written != "'":
            return "‘" if written == "‘" else "’"
        return quote

    def _closing_quote(self, start: int, inside: int, quote: str) -> tuple[int, int] | None:
        if quote == "‘" and (turned := re.compile(_TURNED_QUOTE).match(self.original, inside)):
            return turned.end() - 1, turned.end()
        escaping = quote in self.escaping
        pattern = re.compile(r"(?s)\\.|" * escaping + self.quotes[quote])
        depth = 1
        for match in pattern.finditer(self.original, inside, start + self.reach):
            if match[0].startswith("\\"):
                continue
            depth += 1 if match.lastindex else -1
            if depth == 0:
                return match.span()
        return None

    def _is_another_strings_quote(self, start: int, end: int, quote: str) -> bool:
        if self.follower.match(self.folded, end):
            return False
        if "\n" in self.folded[start:end]:
            return True
        return quote in "'\"" and self._rest_of_line(end).count(quote) % 2 == 1

    def _unclosed(self, start: int, inside: int) -> Token:
        self.lost += 1
        self.reach = _NEARBY if self.lost <= limits.ERRORS else _ADJACENT
        rest = self._rest_of_line(inside)
        end_of_call = re.search(_END_OF_CALL, rest)
        length = end_of_call.start() if end_of_call else len(rest.rstrip().removesuffix(";"))
        return Token("ERROR", "this string has no closing quote", start, inside + length)

    def _rest_of_line(self, start: int) -> str:
        return self.folded[start : start + _NEARBY].partition("\n")[0]


def _unescaped(match: re.Match[str]) -> str:
    code = match[1]
    if code[0] in "01234567":
        return chr(int(code, 8))
    if len(code) > 1:
        return chr(int(code[1:], 16))
    return _ESCAPES.get(code, match[0])
