"""From tokens to statements: where each ends, and which of its words are keywords.

No word is reserved, since people call variables `step`, `unit` and `end`. A word is a keyword only
where a name could not stand: `STEP` straight after a value, or `UNIT` before another name.
"""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from facom202.equations.language.lexer import Token
from facom202.equations.language.syntax import PROCEDURES

OPENING_WORDS = {
    word: word
    for word in (
        *("VAR", "GLOBAL", "LOCAL", "MACRO", "UNIT", "CALL", "END", "TABLE", "RESET", "FIND"),
        *("INPUT", "OUTPUT", "INTEGRAL", "TREND", "CHANGE", "SEQUENCE", "FREEZE"),
        *("COMPONENTS", "STREAM", "RECYCLE", "FUNCTION", "INCLUDE", "REPEAT"),
    )
} | {"VARIABLE": "VAR"}
INNER_WORDS = {
    word: word for word in ("BY", "UNTIL", "STEP", "WHEN", "ON", "REV", "MINIMIZE", "MAXIMIZE")
} | {"MINIMISE": "MINIMIZE", "MAXIMISE": "MAXIMIZE"}
# These are keywords only in the statements that take them.
_OWN_WORDS = {
    "FIND": ("LEAST", "UNDER", "MAXLOOP"),
    "RESET": ("MAXLOOP",),
    "INTEGRAL": ("BREAK",),
}
_GOALS = ("MINIMIZE", "MAXIMIZE", "MINIMISE", "MAXIMISE", "LEAST")
UNKNOWN_WORDS = ("ALLI", "EXTERNAL", "INITIAL")
"""EQUATRAN-G reserves these, but what they mean has not been published where we could see it."""

ENDS_A_VALUE = frozenset(
    ("NAME", "NUMBER", "LIST", "CLOCK", "STRING", ")", "]", "PRIMES", "~", "%")
)
_CONTINUES = frozenset((",", "=", "AND", "OR"))
_STANDING_ALONE = ("END", "SEQUENCE", "FREEZE")


class Line(NamedTuple):
    """The tokens of one statement, which may have taken several lines of the text."""

    tokens: list[Token]
    unclosed: Token | None
    """A bracket in it that is never closed."""


def statements_of(tokens: Iterable[Token]) -> Iterator[Line]:
    """The statements of a model, with their keywords marked."""
    lines: list[Line] = []
    for line in _split(_without_listing_numbers(list(tokens))):
        if lines and _goes_on(lines[-1].tokens, line.tokens):
            before = lines.pop()
            line = Line(before.tokens + line.tokens, before.unclosed or line.unclosed)
        lines.append(line)
    for line in lines:
        _mark_keywords(line.tokens)
        yield line


def _goes_on(before: list[Token], line: list[Token]) -> bool:
    """Whether a line such as `UNDER x <= 2` is the rest of the FIND or INTEGRAL above it."""
    opening, word = before[0].text.upper(), line[0].text.upper()
    words = {"FIND": (*_GOALS, "UNDER"), "INTEGRAL": ("BREAK",)}.get(opening, ())
    if word not in words or line[0].type != "NAME" or len(line) < 2 or _has_equals(before):
        return False
    return line[1].type == "NAME" or not any(each.type in ("=", "#") for each in line)


def rules_of(tokens: Iterable[Token]) -> Iterator[Line]:
    """The rules of a TK!Solver sheet, without their headings and leading stars."""
    kept: list[Token] = []
    for token in tokens:
        if token.text != "*" or (kept and kept[-1].type != "NEWLINE"):
            kept.append(token)
    for line in _split(_without_listing_numbers(kept)):
        heading = " ".join(token.text for token in line.tokens)
        if not re.fullmatch(r"(?i)(S|St|Status) Rules?|[- ]+", heading):
            yield line


def _without_listing_numbers(tokens: list[Token]) -> list[Token]:
    """Drop line numbers such as `17:`.

    Inside brackets `3:` may begin a range, so there they are dropped only if most lines have one.
    """
    lines, depth = 0, 0
    outside: list[int] = []
    inside: list[int] = []
    for index, token in enumerate(tokens[:-1]):
        if token.type != "NEWLINE" and (index == 0 or tokens[index - 1].type == "NEWLINE"):
            lines += 1
            if token.type == "NUMBER" and token.text.isdigit() and tokens[index + 1].type == ":":
                (inside if depth else outside).append(index)
        if token.type in ("(", ")"):
            depth = max(0, depth + (1 if token.type == "(" else -1))
    numbers = outside + inside if outside and 2 * len(outside + inside) > lines else outside
    dropped = {*numbers, *(index + 1 for index in numbers)}
    return [token for index, token in enumerate(tokens) if index not in dropped]


def _unclosed(tokens: list[Token]) -> set[int]:
    """The places of the brackets that are never closed, lest they swallow the rest of the text."""
    open_at: list[int] = []
    for token in tokens:
        if token.type in ("(", "["):
            open_at.append(token.start)
        elif token.type in (")", "]") and open_at:
            open_at.pop()
    return set(open_at)


def _with_gaps(tokens: list[Token]) -> Iterator[tuple[Token, set[str]]]:
    """Each token that counts, with the kinds of break since the last: NEWLINE, MORE, ; or COMMENT.

    A `..` in the middle of a line is a mistake, so it is kept for the parser to report.
    """
    gap: set[str] = set()
    for token in tokens:
        if token.type == "MORE":
            more = token
        if token.type in ("NEWLINE", "MORE", ";", "COMMENT"):
            if token.type != "COMMENT" or "\n" in token.text:
                gap.add(token.type)
            continue
        if "MORE" in gap and not gap & {"NEWLINE", "COMMENT"}:
            yield more, set()
            gap = set()
        yield token, gap
        gap = set()


def _split(tokens: list[Token]) -> Iterator[Line]:
    """Group tokens into statements. The `=` that begins a further line of one becomes ALSO."""
    never_closed = _unclosed(tokens)
    line: list[Token] = []
    unclosed: Token | None = None
    depth = 0
    for token, gap in _with_gaps(tokens):
        if line and (gap or line[0].type == "["):
            if not depth and _ends_here(line, gap, token, unclosed is not None):
                yield Line(line, unclosed)
                line, unclosed = [], None
            elif depth and ";" in gap:
                line.append(Token(";", ";", line[-1].end, line[-1].end))
            elif token.type == "=" and gap and _has_equals(line):
                token.type = "ALSO"
        line.append(token)
        if token.start in never_closed:
            unclosed = unclosed or token
        elif token.type in ("(", "["):
            depth += 1
        elif token.type in (")", "]") and depth:
            depth -= 1
    if line:
        yield Line(line, unclosed)


def _ends_here(line: list[Token], gap: set[str], following: Token, unclosed: bool) -> bool:
    """Whether a statement ends before the token that follows this gap."""
    if following.type in _CONTINUES:
        return False
    if ";" in gap:
        return True
    if "MORE" in gap:
        return False
    if "NEWLINE" in gap and not unclosed:
        return True
    # After a comment of several lines, or a sequence's wait, go by whether the text reads on.
    return (
        line[-1].type in (ENDS_A_VALUE if gap else ("]",))
        and following.type == "NAME"
        and following.text.upper() not in INNER_WORDS
    )


def _has_equals(line: list[Token]) -> bool:
    return any(token.type == "=" for token in line)


def _mark_keywords(line: list[Token]) -> None:
    """Change the type of each word that is a keyword or a label here."""
    first = 0
    if len(line) > 2 and line[0].type == "NAME" and line[1].type == ":":
        line[0].type, first = "LABEL", 2
    if line[first].type == "NAME":
        _mark_opening(line, first)
    words = INNER_WORDS | {word: word for word in _OWN_WORDS.get(line[first].type, ())}
    for before, token in pairwise(line):
        if token.type == "NAME" and before.type in ENDS_A_VALUE:
            token.type = words.get(token.text.upper(), "NAME")


def _mark_opening(line: list[Token], first: int) -> None:
    """Mark the first word as a keyword, unless the statement uses it as a variable."""
    token, rest = line[first], line[first + 1 :]
    word = token.text.upper()
    keyword = OPENING_WORDS.get("OUTPUT" if re.fullmatch("OUTPUT[0-9]", word) else word)
    if not keyword and word not in PROCEDURES:
        return
    if not rest:
        token.type = word if word in _STANDING_ALONE else "NAME"
    elif word == "CALL" and rest[0].text.upper() in PROCEDURES and not _has_equals(line):
        del line[first]
        rest[0].type = "PROCEDURE"
    elif keyword and rest[0].type in ("NAME", "STRING"):
        token.type = keyword
    elif rest[0].type == "(" and not _has_equals(line) and (word == "FIND" or not keyword):
        token.type = keyword or "PROCEDURE"
    elif word == "FIND" and any(
        a.type == ")" and b.text.upper() in _GOALS for a, b in pairwise(rest)
    ):
        token.type = word  # with = in a constraint, where == is meant
