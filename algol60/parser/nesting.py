"""Which `begin` has lost its `end`, or the reverse.

Counting only shows that one has. The author's indentation shows which: an `end` that starts
its line usually stands under its `begin`, or under the start of that `begin`'s line.
"""

from algol60.diagnostics import Diagnostic
from algol60.lexer.misspellings import not_a_keyword
from algol60.lexer.tokens import Token
from algol60.parser.repairs import Parse
from algol60.source import Position, Source

_WIDEST_INDENT = 200


class _Pair:
    def __init__(self, begin: Token) -> None:
        self.begin = begin
        self.end: Token | None = None
        self.inner: list[_Pair] = []


def missing_end(source: Source, parse: Parse) -> Diagnostic:
    """For a text that stops with a `begin` still open."""
    if misspelt := _misspelt(source, parse, "end"):
        return misspelt
    unclosed, _ = _pairs(parse.read)
    pair = unclosed[-1]
    note = Diagnostic("note", "the text ends here", parse.tokens[-1].position(source))
    # A block without an `end` takes that of the block around it, which takes the next...
    while thief := next((each for each in pair.inner if _took_end_of(source, each, pair)), None):
        message = f"by its indentation, this 'end' closes the 'begin' on line {_line(source, pair)}"
        note = Diagnostic("note", message, (thief.end or thief.begin).position(source))
        pair = thief
    message = "this 'begin' has no 'end'"
    if len(unclosed) > 1:
        message += f"; {len(unclosed)} are missing in all"
    return Diagnostic("error", message, pair.begin.position(source), (note,))


def surplus_end(source: Source, parse: Parse) -> Diagnostic | None:
    """For a text with more `end`s than `begin`s. None if no block has been closed yet."""
    if misspelt := _misspelt(source, parse, "begin"):
        return misspelt
    _, closed = _pairs(parse.read)
    if not closed:
        return None
    token = parse.tokens[parse.next]
    message = "this 'end' has no 'begin'"
    pair = closed[-1]
    if not pair.end or not _is_indented_further(source, pair):
        last = next(each for each in reversed(parse.tokens) if each.type == "END")
        if token.type == "ELSE":
            last = parse.read[-1]
        note = f"the 'begin' on line {_line(source, pair)} is closed here"
        end = token if token.type == "END" else last
        notes = (Diagnostic("note", note, pair.end.position(source)),) if pair.end else ()
        return Diagnostic("error", message, end.position(source), () if end is pair.end else notes)
    # An `end` too many closes a block early, whose own `end` closes the next one early...
    while early := [each for each in pair.inner if _is_indented_further(source, each)]:
        pair = early[-1]
    note = "it closes this 'begin', but by its indentation it is not meant to"
    return Diagnostic(
        "error",
        message,
        (pair.end or pair.begin).position(source),
        (Diagnostic("note", note, pair.begin.position(source)),),
    )


def _misspelt(source: Source, parse: Parse, keyword: str) -> Diagnostic | None:
    """`begn x := 1` and `edn;` are grammatical statements."""
    for token in parse.read:
        if token.type == "NAME" and token.text not in parse.declared:
            position = token.position(source)
            for word in position.text.split():
                if word[0].lower() in keyword[:2] and parse.misspelt(word) == keyword:
                    start = token.start + position.text.index(word)
                    position = Position(source, start, start + len(word))
                    return Diagnostic("error", not_a_keyword(word, keyword), position)
    return None


def _pairs(tokens: list[Token]) -> tuple[list[_Pair], list[_Pair]]:
    """Those left open, from the outermost, and those closed, in the order of their `end`s."""
    unclosed: list[_Pair] = []
    closed: list[_Pair] = []
    for token in tokens:
        if token.type == "BEGIN":
            pair = _Pair(token)
            if unclosed:
                unclosed[-1].inner.append(pair)
            unclosed.append(pair)
        elif token.type == "END":
            closed.append(unclosed.pop())
            closed[-1].end = token
    return unclosed, closed


def _took_end_of(source: Source, inner: _Pair, outer: _Pair) -> bool:
    column = _end_column(source, inner)
    own, others = _columns(source, inner.begin), _columns(source, outer.begin)
    return column is not None and column not in own and (column in others or column < min(others))


def _is_indented_further(source: Source, pair: _Pair) -> bool:
    column = _end_column(source, pair)
    own = _columns(source, pair.begin)
    return column is not None and column not in own and column > min(own)


def _end_column(source: Source, pair: _Pair) -> int | None:
    """None unless the `end` starts its line."""
    if pair.end is None:
        return None
    indent, column = _columns(source, pair.end)
    return column if indent == column else None


def _columns(source: Source, token: Token) -> tuple[int, int]:
    """Where a token's line starts, and where the token does."""
    before = source.text[max(0, token.start - _WIDEST_INDENT) : token.start].rpartition("\n")[2]
    before = before.replace("\u0332", "").expandtabs()
    return len(before) - len(before.lstrip()), len(before)


def _line(source: Source, pair: _Pair) -> int:
    return pair.begin.position(source).line
