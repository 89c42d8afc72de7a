"""Reports a text's syntax errors in one pass, and mends its tokens so that a tree can be built.

At each error repairs.py finds a change, and messages.py words the report. A `begin` or `end`
without its partner changes the meaning of all that follows, so there the pass stops.
"""

from algol60 import limits
from algol60.diagnostics import Diagnostic
from algol60.lexer.tokens import DECLARATORS, Token
from algol60.parser.messages import Explanation
from algol60.parser.nesting import missing_end, surplus_end
from algol60.parser.repairs import OutOfPatience, Parse, Repair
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
        self._statements: list[range] = []
        self._keywords_as_names: set[str] = set()

    def mend(self) -> bool:
        """True if the mended tokens are now a whole program."""
        parse = self.parse
        while not parse.read_on():
            if len(self._statements) > limits.ERRORS:
                return False
            if self._report_nesting():
                return False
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

    def _report_nesting(self) -> bool:
        parse = self.parse
        token = parse.tokens[parse.next]
        after_end = bool(parse.read) and parse.read[-1].type == "END"
        if token.type == "$end" and "END" in parse.expected():
            self.errors.append(missing_end(self.source, parse))
            return True
        error = None
        if parse.unclosed_begins < 0 and (
            parse.is_outside_blocks() or (after_end and token.type == "ELSE")
        ):
            error = surplus_end(self.source, parse)
        if error:
            self.errors.append(error)
        return error is not None

    def _report(self, repairs: list[Repair]) -> None:
        parse = self.parse
        token = parse.tokens[parse.next]
        explanation = Explanation(self.source, parse, repairs)
        if explanation.is_keyword_as_name():
            if token.text in self._keywords_as_names:
                return
            self._keywords_as_names.add(token.text)
        if not (self._statements and token.start in self._statements[-1]):
            self.errors.append(explanation.diagnostic())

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
