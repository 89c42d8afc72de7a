"""What a text shows of the system that it was written for. Nothing is found until it is asked."""

import re
from collections.abc import Iterable
from functools import cached_property

from algol60.diagnostics import Rejected
from algol60.lexer import readings
from algol60.lexer.folding import fold, spelled
from algol60.lexer.spelling import likely_dialects
from algol60.lexer.tokens import Token
from algol60.source import Source
from facom202.machine.procedures.modified import CHANNELS

DECLARING = frozenset({"TYPE", "ARRAY", "SWITCH", "PROCEDURE", "LABEL", "STRING_TYPE", "VALUE"})
_INPUT = ("inchar", "ininteger", "inreal")
_OUTPUT = ("outchar", "outinteger", "outreal", "outstring", "outterminator")
_ISSPS_OWN = ("print", "read", "crlf", "sense")
"""How their names start. These need no channel."""


class Clues:
    """A text that `compiles` as ISSP ALGOL uses no foreign names, so only its spelling counts.

    `undeclared` are the names that the compiler has missed, though another block may declare them.
    """

    def __init__(
        self, source: Source, dialect: str | None, compiles: bool, undeclared: Iterable[str] = ()
    ) -> None:
        self._undeclared = set(undeclared)
        self.source = source
        self._dialect = dialect
        self.compiles = compiles

    def is_ordinary(self) -> bool:
        """Nothing in it points to any system, so the job is spared the time to load them."""
        text = self.source.text
        has_escapes = "\\" in text and ("`" in text or "‘" in text)
        return self.compiles and likely_dialects(text) == ["ascii"] and not has_escapes

    @cached_property
    def text(self) -> str:
        """Folded, and in small letters."""
        return fold(self.source.text).lower()

    @cached_property
    def _letters(self) -> str:
        """A name that is not in this can be ruled out without a reading."""
        return spelled(self.text)

    @property
    def dialect(self) -> str:
        return self._reading[0]

    @cached_property
    def has_double_quotes(self) -> bool:
        """Whether it has keywords like "BEGIN", which are not just strings or quotations."""
        if not re.search(r'"(?:begin|procedure)"(?!\s*[,)])', self.text):
            return False
        quoted = re.findall(r'"[a-z ]+"(?!\s*[,)])', self.text)
        return len(quoted) > len(re.findall(r'(?<!")\bbegin\b', self.text))

    @property
    def tokens(self) -> list[Token]:
        """As the common spellings read it. What they cannot read is ERROR tokens."""
        return self._reading[1]

    @cached_property
    def _reading(self) -> tuple[str, list[Token]]:
        """Prose in comments can make another dialect likelier, but not start like a program."""
        tried = []
        for dialect in [self._dialect] if self._dialect else likely_dialects(self.text):
            try:
                tokens = next(readings(self.source, dialect)).tokens
            except Rejected:
                tokens = []
            if tokens and tokens[0].type in ("BEGIN", "TYPE", "PROCEDURE", "CODE"):
                return dialect, tokens
            tried.append((dialect, tokens))
        return tried[0]

    def written(self, type: str) -> list[str]:
        """The text of each token of a type, with its quotes or underlining."""
        return [
            self.source.text[each.start : each.end] for each in self.tokens if each.type == type
        ]

    def has_words(self, words: str) -> bool:
        """Whether one of these stands as a word in a name, as a keyword that we lack would."""
        if self.compiles or self.dialect != "ascii":
            return False
        return any(word in name.split() for name in self.written("NAME") for word in words.split())

    def uses(self, names: str, parameters: int | None = None) -> bool:
        """Whether one of these names is used, with that many parameters, and is not declared."""
        if self.compiles or not any(name.lower() in self._letters for name in names.split()):
            return False
        counts = [count for name in names.split() for count in self._calls.get(name, ())]
        return bool(counts) if parameters is None else parameters in counts

    def channels(self, names: tuple[str, ...] = _INPUT + _OUTPUT) -> list[int | None]:
        """The channel in each call of the Modified Report's procedures, if it is a number."""
        tokens = self.tokens
        return [
            int(number.text) if number.text.isdigit() and comma.text in ",)" else None
            for name, number, comma in zip(tokens, tokens[2:], tokens[3:], strict=False)
            if name.type == "NAME" and name.text.lower() in names and name.text in self._calls
        ]

    def has_only_foreign_channels(self) -> bool:
        """Whether, as ISSP ALGOL, any attempt to read would be an alarm, or any to print."""
        if any(name.lower().startswith(_ISSPS_OWN) for name in self._calls):
            return False
        return any(
            (used := self.channels(names)) and not {None, *ours} & {*used}
            for names, ours in ((_INPUT, CHANNELS.inputs), (_OUTPUT, CHANNELS.outputs))
        )

    @cached_property
    def _calls(self) -> dict[str, set[int]]:
        """For each name that is not declared, the numbers of parameters that it is given."""
        tokens = self.tokens
        declared = {token.text for token in declarations(tokens)} - self._undeclared
        calls: dict[str, set[int]] = {}
        brackets: list[tuple[str | None, int]] = []  # the name before each, and its commas so far
        name = None
        for token in tokens:
            if name and token.type != "(":
                calls.setdefault(name, set()).add(0)
            if token.type in ("(", "["):
                brackets.append((name if token.type == "(" else None, 0))
            elif token.type == "," and brackets:
                brackets[-1] = brackets[-1][0], brackets[-1][1] + 1
            elif token.type in (")", "]", ";", "$end"):
                closed = brackets[-1:] if token.type in (")", "]") else brackets[:]
                del brackets[len(brackets) - len(closed) :]
                for called, commas in closed:
                    if called:
                        calls.setdefault(called, set()).add(commas + 1)
            name = token.text if token.type == "NAME" and token.text not in declared else None
        return calls


def declarations(tokens: list[Token]) -> list[Token]:
    """The names where they are declared, as formal parameters and labels too, in any block."""
    found = []
    listing = in_heading = specifying = False
    bounds = 0
    for index, token in enumerate(tokens):
        bounds = max(0, bounds + (token.type == "[") - (token.type == "]"))
        if token.type in DECLARING:
            listing = not specifying
            in_heading = in_heading or token.type == "PROCEDURE"
        elif token.type == ";":
            # Only specifications follow a heading's semicolons with a word like `real`.
            specifying = in_heading = in_heading and tokens[index + 1].type in DECLARING
            listing, bounds = False, 0
        elif token.type == "NAME":
            if not bounds and (listing or tokens[index + 1].type == ":"):
                found.append(token)
        elif not bounds and token.type not in (",", "(", "]"):
            listing = False
    return found
