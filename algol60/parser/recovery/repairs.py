"""Finding the smallest change to the tokens that lets the parse go on (after Burke and Fisher).

Each candidate is tried on the LALR tables alone, building nothing, and the one that carries the
parse furthest wins. Stacks are linked lists, so a trial copies nothing.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple, TypeAlias

from algol60.lexer.folding import spelled
from algol60.lexer.misspellings import intended_keyword
from algol60.lexer.tokens import KEYWORDS, OPERATOR_WORDS, Token
from algol60.parser.engine import ACTIONS
from algol60.parser.tables import GOTOS, PRODUCTIONS

Stack: TypeAlias = "tuple[int, Stack] | tuple[int, None]"
START: Stack = (0, None)

BOUNDARIES = frozenset({";", "BEGIN", "END", "DO", "$end"})
"""A repair must carry the parse past the next of these."""

# What may be put in, likeliest first, with a text that the tree can be built from.
_INSERTABLE = {
    **{";": ";", ",": ",", ")": ")", "]": "]", "NAME": "?", "THEN": "then", "DO": "do"},
    **{"ASSIGN": ":=", ":": ":", "UNTIL": "until", "MULTIPLYING": "×", "END": "end"},
    **{"BEGIN": "begin", "ELSE": "else", "(": "(", "[": "["},
}
_IN_PLACE_OF_AN_ERROR = {
    **{type: text for type, text in KEYWORDS.values() if type != "COMMENT"},
    "NOT": "¬",
}
_TOKENS_AHEAD = 30
_TOKENS_BEHIND = 40
_LONGEST_NAME = 200


class Repair(NamedTuple):
    """Keep so many of the tokens read, add `tokens`, and go on from the token `resume`."""

    kind: Literal["respell", "split", "join", "open", "insert", "replace", "delete", "abandon"]
    keep: int
    tokens: Sequence[Token]
    resume: int
    new: Token | None = None
    """The token that was not there before."""


class OutOfPatience(Exception):
    """The trials have had their share of time, which keeps the whole parse linear."""


class Parse:
    """A parse in progress: the tokens read so far, and the stack before each."""

    def __init__(self, text: str, tokens: list[Token]) -> None:
        self.text = text
        self.tokens = tokens
        self.next = 0
        self.read: list[Token] = []
        self.stacks: list[Stack] = [START]
        self.unclosed_begins = _opened(tokens)
        """In the whole text. Below 0 if there are too many `end`s."""
        self.declared = {
            token.text
            for before, token in pairwise(tokens)
            if token.type == "NAME" and before.type in ("TYPE", "ARRAY", "PROCEDURE", ",")
        }
        self._steps = 0
        self._patience = 500_000 + len(tokens)

    def _after(self, stack: Stack, type: str) -> "Stack | None":
        """The stack once a token of this type is read, or None if it does not fit."""
        while (action := ACTIONS[stack[0]].get(type)) is not None:
            self._steps += 1
            if action >= 0:
                return action, stack
            name, length, _ = PRODUCTIONS[-action]
            for _ in range(length):
                stack = stack[1] or START
            stack = GOTOS[stack[0]][name], stack
        return None

    def read_on(self) -> bool:
        """Read up to the next error. True if there is none."""
        steps = self._steps
        while self.next < len(self.tokens) and self._read(self.tokens[self.next]):
            self.next += 1
        self._steps = steps
        return self.next == len(self.tokens)

    def _read(self, token: Token) -> bool:
        stack = self._after(self.stacks[-1], token.type)
        if stack:
            self.read.append(token)
            self.stacks.append(stack)
        return stack is not None

    def expected(self) -> set[str]:
        stack = self.stacks[-1]
        return {type for type in ACTIONS[stack[0]] if self._after(stack, type)}

    def is_outside_blocks(self) -> bool:
        """Whether the text could have ended where the present statement starts."""
        return self._after(self.stacks[self.statement_start()], "$end") is not None

    def is_between_programs(self) -> bool:
        """Outside blocks, and not in the declaration of a procedure."""
        start = self.statement_start()
        return (
            self.is_outside_blocks()
            and not self._after(self.stacks[start], "GOTO")
            and all(token.type != "PROCEDURE" for token in self.read[start : start + 2])
        )

    def apply(self, repair: Repair) -> None:
        self.unclosed_begins += _opened(repair.tokens) - _opened(self.replaced_by(repair))
        del self.read[repair.keep :], self.stacks[repair.keep + 1 :]
        for token in repair.tokens:
            self._read(token)
        self.next = repair.resume

    def replaced_by(self, repair: Repair) -> list[Token]:
        return self.read[repair.keep :] + self.tokens[self.next : repair.resume]

    def statement_start(self) -> int:
        """An index in `read`."""
        index = len(self.read)
        while index and self.read[index - 1].type not in BOUNDARIES:
            index -= 1
        return index

    def statement_end(self, index: int) -> int:
        """An index in `tokens`."""
        while self.tokens[index].type not in BOUNDARIES:
            index += 1
        return index

    # Choosing

    def best_repairs(self) -> list[Repair]:
        """Those that do equally well, likeliest first. Raises OutOfPatience."""
        end = self.statement_end(self.next)
        horizon = min(end + _TOKENS_AHEAD, len(self.tokens))
        best: list[Repair] = []
        furthest = 0
        for repair in self._candidates(end):
            if repair.kind == "abandon" and furthest == horizon:
                break
            reach = self._reach(repair, horizon)
            if reach <= max(end, repair.resume) and reach < horizon:
                continue
            if reach > furthest:
                best, furthest = [], reach
            if reach == furthest:
                best.append(repair)
        return best

    def _reach(self, repair: Repair, horizon: int) -> int:
        """The index of the first token that does not fit after a repair."""
        self._steps += 1
        if self._steps > self._patience:
            raise OutOfPatience
        if repair.kind != "abandon":
            change = _opened(repair.tokens) - _opened(self.replaced_by(repair))
            if abs(self.unclosed_begins + change) > abs(self.unclosed_begins):
                return 0
        stack: Stack | None = self.stacks[repair.keep]
        for token in repair.tokens:
            if not (stack := stack and self._after(stack, token.type)):
                return 0
        for index in range(repair.resume, horizon):
            if not (stack := stack and self._after(stack, self.tokens[index].type)):
                return index
        return horizon

    # Candidates

    def _candidates(self, end: int) -> Iterator[Repair]:
        token, count, index = self.tokens[self.next], len(self.read), self.next
        if token.type == "ELSE" and count and self.read[-1].type == ";":
            yield Repair("delete", count - 1, (), index)
        yield from self._changes_within_names()
        for type, text in _INSERTABLE.items():
            new = Token(type, text, token.start, token.start)
            yield Repair("insert", count, (new,), index, new)
        if self.is_reserved_word(token):  # within a name, as in `max step size`
            name_follows = self.tokens[index + 1].type == "NAME"
            if count and self.read[-1].type == "NAME":
                yield Repair("join", count, (), index + 1 + name_follows)
            elif name_follows and not self._after(self.stacks[-1], "GOTO"):
                yield Repair("join", count, (), index + 1)
        if token.type != "$end":
            closing = token.type in (")", "]", "ERROR")
            if closing:
                yield Repair("delete", count, (), index + 1)
            more = _IN_PLACE_OF_AN_ERROR if token.type == "ERROR" else {}
            for type, text in {**_INSERTABLE, **more}.items():
                new = Token(type, text, token.start, token.end)
                yield Repair("replace", count, (new,), index + 1, new)
            if not closing:
                yield Repair("delete", count, (), index + 1)
        yield from self._lost_first_words()
        yield from self._abandonments(end)

    def _changes_within_names(self) -> Iterator[Repair]:
        """Blanks mean nothing in a name, so `a thn b` and a lost `;` both make one long name."""
        recent = [*self.read[-_TOKENS_BEHIND:], self.tokens[self.next]]
        for back, name in enumerate(reversed(recent)):
            if name.type != "NAME" or name.text in self.declared:
                continue
            if name.end - name.start > _LONGEST_NAME:
                continue
            words = list(re.finditer(r"\S+", self.text[name.start : name.end]))
            rest = recent[len(recent) - back :]
            keep = len(self.read) - back
            for word in words:
                start, end = name.start + word.start(), name.start + word.end()
                before = self._part(name.start, start)
                if meant := self.misspelt(word[0]):
                    new = Token(*KEYWORDS[meant], start, end)
                    tokens = [*before, new, *self._part(end, name.end), *rest]
                    yield Repair("respell", keep, tokens, self.next + 1, new)
                for type in (";", "THEN", "DO", "ASSIGN", "UNTIL") if before else ():
                    new = Token(type, _INSERTABLE[type], start, start)
                    tokens = [*before, new, *self._part(start, name.end), *rest]
                    yield Repair("split", keep, tokens, self.next + 1, new)

    def is_reserved_word(self, token: Token) -> bool:
        """Of those that an author might take for a name."""
        word = self.text[token.start : token.end].lower()
        is_structure = token.type in ("BEGIN", "END", "THEN", "ELSE", "DO", "NAME", "ERROR")
        return (word in KEYWORDS or word in OPERATOR_WORDS) and not is_structure

    def misspelt(self, word: str) -> str | None:
        meant = None if word in self.declared else intended_keyword(word, KEYWORDS)
        return None if meant == "comment" else meant

    def _part(self, start: int, end: int) -> list[Token]:
        text = self.text[start:end]
        word = spelled(text)
        if not word:
            return []
        start, end = end - len(text.lstrip()), start + len(text.rstrip())
        return [Token("NUMBER" if word.isdecimal() else "NAME", word, start, end)]

    def _lost_first_words(self) -> Iterator[Repair]:
        """A statement that has lost its `if` or `for` fails only some way in."""
        start, count = self.statement_start(), len(self.read)
        for keep in range(max(start, count - _TOKENS_BEHIND), count):
            if keep == start or self.read[keep - 1].type in (":", "THEN", "ELSE"):
                for word in ("if", "for"):
                    new = Token(*KEYWORDS[word], self.read[keep].start, self.read[keep].start)
                    yield Repair("open", keep, [new, *self.read[keep:]], self.next, new)

    def _abandonments(self, end: int) -> Iterator[Repair]:
        """Drop more and more of the statement, perhaps with a name to stand in for it."""
        start, count = self.statement_start(), len(self.read)
        clauses = [i for i in range(self.next, end) if self.tokens[i].type in ("THEN", "ELSE")]
        place = self.tokens[self.next].start
        for resume in [*clauses[:3], end]:
            for keep in [*range(count, max(start, count - _TOKENS_BEHIND), -1), start]:
                yield Repair("abandon", keep, (), resume)
                yield Repair("abandon", keep, (Token("NAME", "?", place, place),), resume)
        # A faulty clause is still followed by its `do`, or its `begin` and perhaps an `else`.
        for clause in (("FOR", "NAME", "ASSIGN", "NAME"), ("IF", "NAME", "THEN")):
            yield Repair("abandon", start, [Token(type, "?", place, place) for type in clause], end)


def _opened(tokens: Sequence[Token]) -> int:
    return sum((token.type == "BEGIN") - (token.type == "END") for token in tokens)
