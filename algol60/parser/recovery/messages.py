"""The words for a syntax error.

A well-known slip gets the advice of slips.py. Any other error is worded from the repair that
worked or, failing that, from what the grammar expected.
"""

from algol60.diagnostics import Diagnostic
from algol60.lexer.misspellings import not_a_keyword
from algol60.lexer.spelling import lacks_its_marks
from algol60.lexer.tokens import DECLARATORS, Token
from algol60.parser.recovery import slips
from algol60.parser.recovery.repairs import Parse, Repair
from algol60.source import Position, Source

_PHRASES = {
    **{"NAME": "a name", "MULTIPLYING": "an operator", "ASSIGN": "':='"},
    **{sign: f"'{sign}'" for sign in ",;:)](["},
    **{word.upper(): f"'{word}'" for word in ("then", "else", "step", "until", "while", "do")},
    **{word.upper(): f"'{word}'" for word in ("begin", "end", "array", "procedure")},
    "TYPE": "a type",
}
_QUOTED_CHARACTERS = 40


class Explanation:
    """Of the error at which a parse has stopped, given the repairs that would serve."""

    def __init__(self, source: Source, parse: Parse, repairs: list[Repair]) -> None:
        self.source = source
        self.parse = parse
        self.repairs = repairs
        self.token = parse.tokens[parse.next]
        self.previous = parse.read[-1] if parse.read else Token("", "", 0, 0)
        self.statement = parse.read[parse.statement_start() :]
        self.expected = parse.expected()

    def diagnostic(self) -> Diagnostic:
        token = self.token
        repair = self.repairs[0] if self.repairs else None
        if token.type == "ERROR":
            return self._error(token.text)
        if semicolon := self._end_of_a_broken_comment():
            note = Diagnostic("note", "the comment before it ends at this ';'", semicolon)
            message = "this is not a statement; a comment cannot hold a ';'"
            return self._error(message, [*self.statement, token][0], note)
        if repair and repair.new and repair.kind == "respell":
            word = repair.new.position(self.source).text
            message = lacks_its_marks(word, self.source) or not_a_keyword(word, repair.new.text)
            return self._error(message, repair.new)
        if repair and repair.kind == "delete" and repair.keep < len(self.parse.read):
            return self._error("a ';' cannot come before 'else': remove it", self.previous)
        if repair and repair.kind == "open":
            lost, first = repair.tokens[:2]
            return self._error(f"expected '{lost.text}' before {self._shown(first)}", first)
        if advice := slips.advice(self.scene()):
            return self._error(advice)
        if self.parse.is_between_programs() and not (repair and repair.kind == "insert"):
            return self._outside_program()
        if repair and repair.new and repair.kind in ("insert", "split"):
            return self._missing(repair, repair.new)
        if repair and repair.kind == "delete" and token.type in (")", "]"):
            return self._error(f"this {self._shown(token)} closes no bracket")
        wanted = self._alternatives(repair) if repair and repair.kind == "replace" else []
        wanted = wanted or self._expectation()
        message = f"expected {_either(wanted)} but found {self._shown(token)}"
        return self._error(message, token, *self._opening(wanted))

    def _end_of_a_broken_comment(self) -> Position | None:
        """The ';' of a comment, if the faulty text goes on after it in the same line, as prose."""
        start = self.parse.statement_start()
        first = [*self.statement, self.token][0]
        skipped = self.source.text[self.parse.read[start - 1].end if start else 0 : first.start]
        skipped = skipped.rstrip(" ")
        rest = self.parse.tokens[self.parse.next : self.parse.statement_end(self.parse.next)]
        types = {each.type for each in (*self.statement, *rest)}
        if not skipped.endswith(";") or "ASSIGN" in types or first.text in self.parse.declared:
            return None
        if first.type in DECLARATORS or "(" in types:
            return None
        end = self.source.text.rindex(";", 0, first.start)
        return Position(self.source, end, end + 1)

    def is_keyword_as_name(self) -> bool:
        if self.repairs and self.repairs[0].kind == "join":
            return True
        return (
            self.parse.is_reserved_word(self.token)
            and not any(each.kind == "insert" for each in self.repairs)
            and any(each.kind == "replace" and _type(each) == "NAME" for each in self.repairs)
            and self.parse.tokens[self.parse.next + 1].type not in ("NAME", "NUMBER")
        )

    def scene(self) -> slips.Scene:
        token = self.token
        names = [each for each in (self.previous, token) if each.type == "NAME"]
        words = {word for each in names for word in each.position(self.source).text.lower().split()}
        return slips.Scene(
            found=token.type,
            symbol="" if token.type == "STRING" else token.text,
            written=self.source.text[token.start : token.start + 2],
            shown=self._shown(token),
            before=[each.type for each in self.statement],
            expected=self.expected,
            words=words - self.parse.declared,
            repair=_type(self.repairs[0]) if self.repairs else None,
            is_keyword_as_name=self.is_keyword_as_name(),
        )

    def _outside_program(self) -> Diagnostic:
        # A program may have labels, so they are not what is wrong.
        tokens = [*self.statement, self.token]
        while len(tokens) > 2 and tokens[1].type == ":":
            del tokens[:2]
        start = tokens[0]
        end = next((each for each in reversed(self.parse.read) if each.type == "END"), None)
        if end is None:
            message = f"expected 'begin' to start the program, but found {self._shown(start)}"
            return self._error(message, start)
        note = Diagnostic("note", "the last block is closed here", end.position(self.source))
        return self._error("this stands outside every 'begin' and 'end'", start, note)

    def _missing(self, repair: Repair, new: Token) -> Diagnostic:
        """Point just after the token before the gap, as that is where the author left off."""
        before, after = self.previous, self.token
        if repair.kind == "split":
            # A lost symbol is likelier at the end of a line than at a blank within it.
            splits = [each for each in self.repairs if each.kind == "split"]
            repair = next(
                (each for each in splits if self._spans_lines(*each.tokens[:3:2])), repair
            )
            before, new, after = repair.tokens[:3]
        wanted = self._alternatives(repair)
        if after.type == "$end":
            message = f"expected {_either(wanted)} but found the end of the text"
            return self._error(message, after, *self._opening(wanted))
        if not (before.type and self._spans_lines(before, after)):
            message = f"expected {_either(wanted)} before {self._shown(after)}"
            return self._error(message, after, *self._opening(wanted))
        wanted = wanted[:1] if new.type == ";" else wanted
        gap = Token("", "", before.end, before.end)
        message = f"expected {_either(wanted)} after {self._shown(before)}"
        return self._error(message, gap, *self._opening(wanted))

    def _alternatives(self, repair: Repair) -> list[str]:
        """What the repairs of one kind put in one place."""
        place = repair.new and repair.new.start
        types = [
            each.new.type
            for each in self.repairs
            if each.new and each.kind == repair.kind and each.new.start == place
        ]
        if "NAME" in types and repair.kind != "split":
            return self._expectation()
        if repair.kind == "replace":  # an operator fits almost anywhere
            types = [type for type in types if type != "MULTIPLYING"]
        return [_PHRASES[type] for type in types if type in _PHRASES][:3]

    def _expectation(self) -> list[str]:
        expected = self.expected
        if "GOTO" in expected:
            return ["a statement"]
        if "LOGICAL" in expected:
            return ["an expression"]
        if "MULTIPLYING" in expected:
            expected = expected - {"(", "[", "ASSIGN"}
        if ";" in expected:
            expected = expected - {"END", "ELSE", "["} - ({":"} if "ASSIGN" in expected else set())
        return [phrase for type, phrase in _PHRASES.items() if type in expected]

    def _opening(self, wanted: list[str]) -> list[Diagnostic]:
        """A note of the bracket or `begin` that the missing symbol would close."""
        opening = None
        if wanted[:1] == ["'end'"]:
            opening = _innermost(self.parse.read, ("BEGIN",), ("END",))
        elif wanted[:1] in (["')'"], ["']'"]):
            opening = _innermost(self.statement, ("(", "["), (")", "]"))
        if opening is None:
            return []
        message = f"to close this {self._shown(opening)}"
        return [Diagnostic("note", message, opening.position(self.source))]

    def _spans_lines(self, before: Token, after: Token) -> bool:
        return "\n" in self.source.text[before.end : after.start]

    def _shown(self, token: Token) -> str:
        """As the author wrote it, but a keyword without its quotes or underlining."""
        if token.type in ("$end", "STRING"):
            return "a string" if token.type == "STRING" else "the end of the text"
        text = " ".join(Position(self.source, token.start, token.end).text.split())
        if token.type == "," and len(text) > 1:
            return "the parameter delimiter"
        if not text or (token.type != "NAME" and token.text.isalpha() and not text.isalpha()):
            text = token.text
        if len(text) > _QUOTED_CHARACTERS:
            text = text[:_QUOTED_CHARACTERS] + "..."
        return "'" + text.strip("'") + "'"

    def _error(self, message: str, token: Token | None = None, *notes: Diagnostic) -> Diagnostic:
        return Diagnostic("error", message, (token or self.token).position(self.source), notes)


def _type(repair: Repair) -> str | None:
    return repair.new.type if repair.new else None


def _innermost(
    tokens: list[Token], opening: tuple[str, ...], closing: tuple[str, ...]
) -> Token | None:
    depth = 0
    for token in reversed(tokens):
        depth += (token.type in closing) - (token.type in opening)
        if depth < 0:
            return token
    return None


def _either(phrases: list[str]) -> str:
    *others, last = phrases or ["the end of the text"]
    return f"{', '.join(others)} or {last}" if others else last
