"""Working out how a text marks its keywords, and choosing scanners for it."""

import re
from collections.abc import Iterator, Mapping
from itertools import takewhile
from typing import ClassVar

from algol60.lexer.dialects import UNDERLINE, Quoted, Reserved, Underlined
from algol60.lexer.folding import fold
from algol60.lexer.scanner import Scanner
from algol60.lexer.strings import StringReader
from algol60.lexer.tokens import KEYWORDS, OPERATOR_WORDS, STROPPED_WORDS, Symbol, Token
from algol60.source import Source

DIALECTS: tuple[str, ...] = ("issp", "ascii", "quoted", "underlined")

_ISSP_WORDS = {**KEYWORDS, "Boolean": KEYWORDS["boolean"]}
_TELLING_WORDS = ("begin", "procedure")
_BEFORE_NAMES = frozenset({"TYPE", "ARRAY", "SWITCH", "PROCEDURE", "LABEL", "VALUE", "GOTO"})

_Words = dict[str, Symbol]


class Spelling:
    """The common spellings. For a system that departs from them, a host makes a subclass."""

    more_words: ClassVar[Mapping[str, Symbol]] = {}
    """Further keywords. Among reserved words, a program may declare them as names instead."""
    strings = StringReader
    significant: ClassVar[int | None] = None
    """How many characters of a name count, if not all. `revised` must see to that in a text."""
    allows_then_if = False
    """Whether `if` may follow `then`. An `else` then belongs to the nearest `if`."""

    def __init__(self, dialect: str | None = None) -> None:
        if dialect is not None and dialect not in DIALECTS:
            raise ValueError(f"unknown dialect {dialect!r}; choose from {', '.join(DIALECTS)}")
        self.dialect = dialect

    def scanners(self, source: Source, text: str) -> Iterator[Scanner]:
        """Scanners that have read the folded text, likeliest first."""
        for dialect in [self.dialect] if self.dialect else likely_dialects(text):
            if dialect == "issp":
                yield Reserved(source, text, _ISSP_WORDS, self.strings).scan()
            elif dialect == "quoted":
                quoted = text.replace('"', "'") if has_double_quotes(text) else text
                yield self.scanned(Quoted, source, quoted)
            elif dialect == "underlined":
                yield from self._underlined(source, text)
            else:
                yield from self.reserved(source, text)

    def revised(self, source: Source, tokens: list[Token]) -> list[Token]:
        """The tokens for the parser, given those of a scanner."""
        return tokens

    def scanned(self, scanner: type[Scanner], source: Source, text: str) -> Scanner:
        """For the scanners of keywords that are marked."""
        return scanner(source, text, {**STROPPED_WORDS, **self.more_words}, self.strings).scan()

    def _underlined(self, source: Source, text: str) -> Iterator[Scanner]:
        if _count_prefixed(text.lower()):
            words = {
                f"_{word}{end}": symbol
                for word, symbol in STROPPED_WORDS.items()
                for end in ("", "_")
            }
            yield Reserved(source, text, words, self.strings, any_case=True).scan()
        if UNDERLINE not in text:
            lower = text.lower()
            trails = "b_e_g_i_n" in lower and "_b_e_g_i_n" not in lower
            text = re.sub("(?<=[A-Za-z:<>=¬])_", UNDERLINE, text) if trails else underlined(text)
        yield self.scanned(Underlined, source, text)

    def reserved(self, source: Source, text: str) -> Iterator[Scanner]:
        every_word = {**_ISSP_WORDS, **OPERATOR_WORDS, **self.more_words}
        for words, any_case in _letter_cases(text, every_word):
            scanner = Reserved(source, text, words, self.strings, any_case).scan()
            if names := _optional_words_in_names(scanner):
                words = {word: words[word] for word in words if word.lower() not in names}
                scanner = Reserved(source, text, words, self.strings, any_case).scan()
            yield scanner


def underlined(text: str) -> str:
    """A Flexowriter's underline is typed before its letter, and Unicode's comes after."""
    return re.sub(r"_([A-Za-z:<>=¬\[\] ])", rf"\1{UNDERLINE}", text)


def likely_dialects(text: str) -> list[str]:
    """What "issp" reads, "ascii" reads too, so only a user asks for the former."""
    lower = text.lower()
    quoted = max(_count_quoted(lower, "'"), _count_quoted(lower, '"'))
    prefixed = _count_prefixed(lower)
    throughout = sum(
        lower.count(UNDERLINE.join(word)) + lower.count("_".join(word)) for word in _TELLING_WORDS
    )
    reserved = sum(map(lower.count, _TELLING_WORDS)) - quoted - prefixed
    evidence = {"underlined": throughout + prefixed, "quoted": quoted, "ascii": reserved}
    likely = sorted(evidence, key=lambda name: -evidence[name])
    return [name for name in likely if evidence[name]] or ["ascii"]


def lacks_its_marks(word: str, source: Source) -> str | None:
    """The message for a keyword that is written plainly, in a text that marks its keywords."""
    if word.lower() not in (*KEYWORDS, *OPERATOR_WORDS, "go to"):
        return None
    dialect = likely_dialects(fold(source.text))[0]
    marks = {"quoted": "put in quotes", "underlined": "underlined"}.get(dialect)
    return marks and f"the keyword '{word}' must be {marks}, as the others in this program are"


def has_double_quotes(text: str) -> bool:
    """Whether its quoted keywords are like "BEGIN" rather than 'BEGIN'."""
    return _count_quoted(text.lower(), '"') > _count_quoted(text.lower(), "'")


def _count_quoted(lower: str, quote: str) -> int:
    return sum(lower.count(quote + word + quote) for word in _TELLING_WORDS)


def _count_prefixed(lower: str) -> int:
    """Keywords like _BEGIN and _begin_, but not names like my_procedure."""
    present = [word for word in _TELLING_WORDS if f"_{word}" in lower]
    return sum(len(re.findall(rf"\b_{word}_?\b", lower)) for word in present)


def _letter_cases(text: str, words: _Words) -> Iterator[tuple[_Words, bool]]:
    """Among lower-case keywords, `Step` and `END` are names; among capitals, `value` may be."""
    lower_case = 2 * text.count("begin") >= text.lower().count("begin")
    yield words, not lower_case
    capitalised = {word.lower() for word in re.findall(r"\b[A-Z]\w*", text) if word != "Boolean"}
    if capitalised & {"go", *words}:
        yield words, lower_case
    if "BEGIN" in text:
        yield {word.upper(): symbol for word, symbol in words.items()}, False


def _optional_words_in_names(scanner: Reserved) -> set[str]:
    """Words like `div` and `not` that a program declares, as in `Boolean not found`."""
    names: set[str] = set()
    words = scanner.optional_words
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
