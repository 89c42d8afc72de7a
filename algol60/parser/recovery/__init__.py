"""Reports a text's syntax errors in one pass, and mends its tokens so that a tree can be built.

None of this is loaded for a correct program. At each error repairs.py finds a change, and
messages.py words the report, with advice from slips.py. A `begin` or `end` without its partner
changes the meaning of all around it, so there the pass stops, and another can start on the tokens
that nesting.py has paired up.
"""

from itertools import pairwise

from algol60 import limits
from algol60.diagnostics import Diagnostic
from algol60.lexer.tokens import DECLARATORS, Token
from algol60.parser.recovery.messages import Explanation
from algol60.parser.recovery.nesting import Unpaired, missing_end, surplus_end
from algol60.parser.recovery.repairs import OutOfPatience, Parse, Repair
from algol60.source import Source

_GIVING_SCOPE = DECLARATORS | {"BEGIN", "END", ":"}
_OPENING = DECLARATORS | {"BEGIN", "IF", "FOR", "GOTO", "VALUE"}
"""A semicolon lost before one of these leaves no doubt about what was meant."""


class Recovery:
    def __init__(self, source: Source, tokens: list[Token]) -> None:
        self.source = source
        self.parse = Parse(source.text, tokens)
        self.mended = self.parse.read
        self.errors: list[Diagnostic] = []
        self.damage: list[int] = []
        """The offsets at which the mended tokens may not say what the author meant."""
        self.safe_to_check = True
        self.unpaired: Unpaired | None = None
        self._statements: list[range] = []
        self._keywords_as_names: set[str] = set()

    def mend(self) -> bool:
        """True if the mended tokens are now a whole program."""
        parse = self.parse
        if self._report_marked_keywords():
            return False
        while not parse.read_on():
            if len(self._statements) > limits.ERRORS:
                return False
            if unpaired := self._unpaired():
                self.unpaired = unpaired
                self.errors.append(unpaired.error)
                return False
            if self._skip_title():
                continue
            try:
                repairs = parse.best_repairs()
            except OutOfPatience:
                repairs = []
            self._report(repairs)
            # Outside the program's blocks there is nothing to pick up the thread from.
            if not repairs or (repairs[0].kind == "abandon" and parse.is_between_programs()):
                return False
            self._record_damage(repairs[0])
            parse.apply(repairs[0])
        return True

    def caused(self, error: Diagnostic) -> bool:
        """Whether a later complaint is about a statement that has been mended."""
        places = [each.position.start for each in (error, *error.notes) if each.position]
        return any(place in statement for statement in self._statements for place in places)

    def _report_marked_keywords(self) -> bool:
        """Some systems have `%begin`, `!begin` or `.begin.`, and a page may have `**begin**`."""
        tokens = self.parse.tokens
        marks = [
            mark
            for mark, keyword in pairwise(tokens)
            if keyword.type in ("BEGIN", "END") and mark.end == keyword.start
            if mark.type in ("ERROR", "NOT", "MULTIPLYING", "POWER")
        ]
        if len(marks) < 2 or marks[0] is not tokens[0]:
            return False
        mark = marks[0].position(self.source)
        message = f"keywords may be plain, quoted or underlined; remove the '{mark.text}' from each"
        self.errors.append(Diagnostic("error", message, mark))
        return True

    def _unpaired(self) -> Unpaired | None:
        parse = self.parse
        token = parse.tokens[parse.next]
        after_end = bool(parse.read) and parse.read[-1].type == "END"
        if token.type == "$end" and "END" in parse.expected():
            return missing_end(self.source, parse)
        if parse.unclosed_begins < 0 and (
            parse.is_outside_blocks() or (after_end and token.type == "ELSE")
        ):
            return surplus_end(self.source, parse)
        return None

    def _skip_title(self) -> bool:
        """Elliott and KDF9 tapes, and pages of a journal, have one before the program."""
        parse = self.parse
        first = parse.tokens[0]
        if first.type != "NAME" or any(token.type in _OPENING for token in parse.read):
            return False
        types = [token.type for token in parse.tokens]
        start = next((index for index, type in enumerate(types) if type in _OPENING), None)
        if start is None or parse.unclosed_begins < 0 or "ASSIGN" in types[:start]:
            return False
        if not {"BEGIN", "PROCEDURE"} & {*types[start : start + 2]} or start < parse.next:
            return False
        message = "this stands before the program; if it is a title, write comment ... ; around it"
        self.errors.append(Diagnostic("error", message, first.position(self.source)))
        parse.apply(Repair("abandon", 0, (), start))
        self.safe_to_check = ";" not in types[: start - 1]
        return True

    def _report(self, repairs: list[Repair]) -> None:
        parse = self.parse
        token = parse.tokens[parse.next]
        explanation = Explanation(self.source, parse, repairs)
        if explanation.is_keyword_as_name():
            if token.text in self._keywords_as_names:
                return
            self._keywords_as_names.add(token.text)
        if not (self._statements and token.start in self._statements[-1]):
            error = explanation.diagnostic()
            if error not in self.errors:
                self.errors.append(error)

    def _record_damage(self, repair: Repair) -> None:
        parse = self.parse
        start, end = parse.statement_start(), parse.statement_end(parse.next)
        statement = parse.read[start:] + parse.tokens[parse.next : end + 1]
        self._statements.append(range(statement[0].start, statement[-1].start + 1))
        token = parse.tokens[parse.next]
        if repair.kind == "insert" and repair.tokens[0].type == ";" and token.type in _OPENING:
            return
        old = parse.replaced_by(repair)
        remnant = parse.read[max(start, repair.keep - 1) : repair.keep]
        self.damage += [each.start for each in (*remnant, *old, *repair.tokens, token)]
        changed = {each.type for each in {*old} ^ {*repair.tokens}}
        if changed & _GIVING_SCOPE or self._may_be_a_declaration(statement):
            self.safe_to_check = False

    def _may_be_a_declaration(self, statement: list[Token]) -> bool:
        """As `long x, y` and `long x := 1` may be, and the second half of `real a; b, c`."""
        first, *rest = statement
        if rest and rest[0].type == ":":
            return False
        if first.type != "NAME":
            return first.type not in ("IF", "FOR", "GOTO", "ELSE")
        if " " in first.position(self.source).text:
            return first.text not in self.parse.declared
        return not any(token.type in ("ASSIGN", "RELATION", "ADDING", "(") for token in rest)
