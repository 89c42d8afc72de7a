"""Forms that the grammar admits and the Report does not, each with how to write it instead.

This is also where the tree learns of damage: the places at which recovery/ changed the tokens.
A damaged statement is dropped. A damaged declaration or label makes the whole tree unsafe to
check, since names would then be reported as undeclared for no fault of their own.
"""

import re
from bisect import bisect_left, insort
from collections.abc import Sequence

from algol60 import limits, syntax
from algol60.diagnostics import Diagnostic
from algol60.lexer import Dialect, Spelling
from algol60.lexer.misspellings import intended_keyword, not_a_keyword
from algol60.lexer.spelling import lacks_its_marks
from algol60.lexer.strings import DOUBLE_QUOTES
from algol60.lexer.tokens import DECLARATORS, KEYWORDS, Token
from algol60.source import Position, Source
from algol60.syntax import Expression, Node, Statement

_ARITHMETIC = ("ADDING", "MULTIPLYING", "POWER")
_RELATIONS = ("<", "≤", "=", "≥", ">", "≠")
_QUOTED_CHARACTERS = 30
_ERRORS_KEPT = 10 * limits.ERRORS  # some will prove to follow from others


class Forms:
    def __init__(self, source: Source, dialect: Dialect, damage: Sequence[int] = ()) -> None:
        self.source = source
        self._allows_then_if = isinstance(dialect, Spelling) and dialect.allows_then_if
        self.errors: list[Diagnostic] = []
        self.warnings: list[Diagnostic] = []
        self.safe_to_check = True
        self._damage = sorted(damage)

    def _report(self, message: str, position: Position, *notes: Diagnostic) -> None:
        if len(self.errors) < _ERRORS_KEPT:
            self.errors.append(Diagnostic("error", message, position, notes))

    def _keyword(self, construct: Node) -> Position:
        """The first word of a construct."""
        _, start, end = construct.position
        text = self.source.text[start : min(end, start + _QUOTED_CHARACTERS)]
        word = re.match(r"'[^']*'|[\w\u0332]*", text)
        return Position(self.source, start, start + (word.end() if word else 0))

    # Damage

    def is_damaged(self, position: Position) -> bool:
        index = bisect_left(self._damage, position.start)
        return index < len(self._damage) and self._damage[index] <= position.end

    def unless_damaged(self, statement: Statement) -> Statement:
        if self._damage and self.is_damaged(statement.position):
            return syntax.Dummy(statement.position)
        return statement

    def check_undamaged(self, position: Position) -> Position:
        if self.is_damaged(position):
            self.safe_to_check = False
        return position

    # Expressions

    def check_operand(self, operator: Token, operand: Expression) -> None:
        """Report 3.3.1 and 3.4.1: what follows an operator."""
        if isinstance(operand, syntax.Conditional):
            message = "a conditional expression must be in brackets to be an operand"
            self._report(f"{message}: write (if ... then ... else ...)", operand.position)
        elif isinstance(operand, syntax.Unary) and (
            operator.type == "NOT" if operand.operator == "¬" else operator.type in _ARITHMETIC
        ):
            written = operator.position(self.source).text
            message = f"two operators cannot stand together: write {written} ({_brief(operand)})"
            self._report(message, operand.position)

    def check_relation(self, left: Expression, operator: Token) -> None:
        if isinstance(left, syntax.Binary) and left.operator in _RELATIONS:
            message = "comparisons cannot be chained: write a < b ∧ b < c for a < b < c"
            self._report(message, operator.position(self.source))
            # The checker would only add that a Boolean value is being compared.
            insort(self._damage, operator.start)

    def check_then_expression(self, if_true: Expression) -> None:
        if isinstance(if_true, syntax.Conditional) and not self._allows_then_if:
            message = "'if' cannot follow 'then': put the inner conditional expression in brackets"
            self._report(message, self._keyword(if_true))

    def check_joined_strings(self, first: Token, second: Token) -> None:
        """Only the strings of C join, so that a comma lost between others is noticed."""
        if any(self.source.text[part.start] not in DOUBLE_QUOTES for part in (first, second)):
            message = "expected ',' between these strings; a string cannot hold its own quote"
            self._report(message, second.position(self.source))
            insort(self._damage, second.start)

    # Statements

    def check_label(self, number: Token) -> None:
        if not number.text.isdigit():
            message = "a label must be a name or an unsigned integer"
            self._report(message, number.position(self.source))

    def check_then_statement(self, if_true: Statement, otherwise: Token | None) -> None:
        """Report 4.5.1: it must be plain which `if` an `else` belongs to."""
        while isinstance(if_true, syntax.Labelled):
            if_true = if_true.statement
        if isinstance(if_true, syntax.If) and not self._allows_then_if:
            message = "'if' cannot follow 'then': put the inner statement between 'begin' and 'end'"
            self._report(message, self._keyword(if_true))
        elif isinstance(if_true, syntax.For) and otherwise:
            message = "'else' cannot follow a for statement: put the loop between 'begin' and 'end'"
            note = Diagnostic("note", "the loop starts here", self._keyword(if_true))
            self._report(message, otherwise.position(self.source), note)

    def check_order(self, items: Sequence[Node]) -> None:
        """Report 4.1.1: declarations come first. Spare semicolons among them do no harm."""
        first: Node | None = None
        for item in items:
            if first and isinstance(item, syntax.Declaration):
                # After a mended heading, a procedure's body may have been taken for a statement.
                if not self.is_damaged(items[0].position._replace(end=first.position.end)):
                    self._report_late_declaration(item, first)
                self.safe_to_check = False
                return
            if isinstance(item, Statement) and item.position.end > item.position.start:
                first = first or item

    def _report_late_declaration(self, declaration: Node, statement: Node) -> None:
        start = self._keyword(statement)
        if isinstance(statement, syntax.ProcedureStatement) and start != statement.position:
            meant = intended_keyword(start.text, KEYWORDS)
            if meant and KEYWORDS[meant][0] in DECLARATORS:  # `intger i` reads as a call
                unmarked = lacks_its_marks(start.text, self.source)
                self._report(unmarked or not_a_keyword(start.text, meant), start)
                return
        self._report(
            "a declaration cannot follow a statement: move it up, or open a new block with 'begin'",
            self._keyword(declaration),
            Diagnostic("note", "the statements start here", start),
        )

    def check_value_part(self, keyword: Token, earlier: Sequence[Node]) -> None:
        """Report 5.4.1 allows one. A second leaves no doubt about what is meant."""
        if earlier and len(self.warnings) < limits.ERRORS:
            message = "this heading has a second value part; the Report wants one list for them all"
            self.warnings.append(Diagnostic("warning", message, keyword.position(self.source)))

    def check_program(
        self, whole: Position, procedures: Sequence[Node], bodies: Sequence[Node]
    ) -> None:
        if len(bodies) > 1:
            message = "a second program starts here: put both between one 'begin' and 'end'"
            self._report(message, self._keyword(bodies[1]))
            self.safe_to_check = False
        elif not bodies and not procedures:
            self._report("there is no program here: expected 'begin'", whole._replace(end=0))
            self.safe_to_check = False


def _brief(node: Node) -> str:
    _, start, end = node.position
    return " ".join(node.position.text.split()) if end - start <= _QUOTED_CHARACTERS else "..."
