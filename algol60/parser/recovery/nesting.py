"""Which `begin` has lost its `end`, or the reverse.

Counting only shows that one has. The author's indentation shows which: an `end` that starts
its line usually stands under its `begin`, or under the start of that `begin`'s line.
"""

from typing import NamedTuple

from algol60.diagnostics import Diagnostic
from algol60.lexer.misspellings import not_a_keyword
from algol60.lexer.spelling import lacks_its_marks
from algol60.lexer.tokens import Token
from algol60.parser.recovery.repairs import Parse
from algol60.source import Position, Source

_WIDEST_INDENT = 200


class Unpaired(NamedTuple):
    error: Diagnostic
    paired: list[Token] | None = None
    """The tokens with the `end` put in or taken out, if it is plain enough where."""
    scopes_are_sure: bool = False
    """Whether, in those, each name is in the block that the author meant."""


class _Pair:
    def __init__(self, begin: Token) -> None:
        self.begin = begin
        self.end: Token | None = None
        self.inner: list[_Pair] = []


def missing_end(source: Source, parse: Parse) -> Unpaired:
    """For a text that stops with a `begin` still open."""
    if misspelt := _misspelt(source, parse, "end"):
        return Unpaired(misspelt)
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
    error = Diagnostic("error", message, pair.begin.position(source), (note,))
    after = _after_indented_body(source, parse.tokens, pair) if len(unclosed) == 1 else None
    if after is None:
        return Unpaired(error)
    place = parse.tokens[after - 1].end
    end = Token("END", "end", place, place)
    return Unpaired(error, [*parse.tokens[:after], end, *parse.tokens[after:]], True)


def surplus_end(source: Source, parse: Parse) -> Unpaired | None:
    """For a text with more `end`s than `begin`s. None if no block has been closed yet."""
    if misspelt := _misspelt(source, parse, "begin"):
        return Unpaired(misspelt)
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
        error = Diagnostic("error", message, end.position(source), () if end is pair.end else notes)
        if token.type == "ELSE":
            return Unpaired(error)
        return Unpaired(error, [each for each in parse.tokens if each is not pair.end])
    # An `end` too many closes a block early, whose own `end` closes the next one early...
    while early := [each for each in pair.inner if _is_indented_further(source, each)]:
        pair = early[-1]
    note = "it closes this 'begin', but by its indentation it is not meant to"
    error = Diagnostic(
        "error",
        message,
        (pair.end or pair.begin).position(source),
        (Diagnostic("note", note, pair.begin.position(source)),),
    )
    if token.type == "ELSE":
        return Unpaired(error)
    paired = [each for each in parse.tokens if each is not pair.end]
    return Unpaired(error, paired, not _may_end_a_procedure(source, parse.read, pair))


def _after_indented_body(source: Source, tokens: list[Token], pair: _Pair) -> int | None:
    """The index at which the indented lines after a `begin` stop. None if there are none."""
    if pair.begin not in tokens:  # a repair put it in
        return None
    margin = _columns(source, pair.begin)[0]
    depth = 0
    is_indented = False
    stop = None
    for index in range(tokens.index(pair.begin) + 1, len(tokens)):
        before, token = tokens[index - 1 : index + 1]
        if depth == 0 and token.type in ("END", "$end"):
            return (stop or index) if is_indented else None
        if depth == 0 and "\n" in source.text[before.end : token.start]:
            if _columns(source, token)[0] > margin:
                is_indented, stop = True, None
            elif before.type == ";":
                stop = stop or index - 1
                if tokens[index + 1].type != ":":  # a label may stand out from the body
                    return stop if is_indented else None
        depth += (token.type == "BEGIN") - (token.type == "END")
    return None


def _may_end_a_procedure(source: Source, tokens: list[Token], pair: _Pair) -> bool:
    """If a body has lost its `begin`, most of it is now out of its parameters' reach."""
    end = pair.end or pair.begin
    within = tokens[tokens.index(pair.begin) : tokens.index(end)]
    if all(token.type != "PROCEDURE" for token in within):
        return False
    margin = _columns(source, end)[0]
    opening = next((each for each in reversed(within) if _columns(source, each)[0] == margin), end)
    return opening.type not in ("DO", "THEN", "ELSE")


def _misspelt(source: Source, parse: Parse, keyword: str) -> Diagnostic | None:
    """`begn x := 1` and `edn;` are grammatical statements."""
    for token in parse.read:
        if token.type == "NAME" and token.text not in parse.declared:
            position = token.position(source)
            for word in position.text.split():
                if word[0].lower() in keyword[:2] and parse.misspelt(word) == keyword:
                    start = token.start + position.text.index(word)
                    position = Position(source, start, start + len(word))
                    unmarked = lacks_its_marks(word, position.source)
                    return Diagnostic("error", unmarked or not_a_keyword(word, keyword), position)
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
