"""Parses each statement of a text, and puts the statements into their macros and sequences."""

import re
from bisect import bisect_left
from collections.abc import Iterator

from algol60 import limits
from algol60.diagnostics import Diagnostic, Rejected
from algol60.parser.driver import Ungrammatical
from algol60.source import Position, Source
from facom202.equations.language import messages, syntax
from facom202.equations.language.engine import Engine
from facom202.equations.language.grammar import Mistake
from facom202.equations.language.lexer import Token, tokens_of
from facom202.equations.language.statement_splitter import Line, rules_of, statements_of
from facom202.equations.language.syntax import Node

_EXPRESSIONS = (
    *(syntax.NumberLiteral, syntax.Clock, syntax.Name, syntax.Listed, syntax.Applied),
    *(syntax.UnaryNode, syntax.SumNode, syntax.BinaryNode, syntax.Bracketed),
)
_Block = syntax.Macro | syntax.Sequence


def parse(source: Source, rule_sheet: bool = False) -> list[Node]:
    """The statements of a model or a data file. Raises Rejected, with every error found."""
    tokens = tokens_of(source, rule_sheet)
    engine, blocks = Engine(source), _Blocks()
    for line in rules_of(tokens) if rule_sheet else statements_of(tokens):
        statement = _parse_line(engine, source, line)
        if not isinstance(statement, Diagnostic) and isinstance(statement, _EXPRESSIONS):
            message = messages.not_a_statement(line.tokens)
            statement = Diagnostic("error", message, statement.position)
        if isinstance(statement, Diagnostic):
            blocks.errors.append(statement)
            blocks.add_faulty(line.tokens, source)
        else:
            blocks.add(statement, line.tokens)
        if len(blocks.errors) > limits.ERRORS:
            break
    else:
        blocks.finish()
    if blocks.errors:
        raise rejection(blocks.errors)
    return blocks.statements


def parse_expression(source: Source, rule_sheet: bool = False) -> Node:
    """A text that is one expression, as in an option. Raises Rejected."""
    lines = list(statements_of(tokens_of(source, rule_sheet)))
    whole = Position(source, 0, len(source.text))
    node = _parse_line(Engine(source), source, lines[0]) if len(lines) == 1 else None
    if isinstance(node, Diagnostic):
        raise Rejected([node])
    if not isinstance(node, _EXPRESSIONS):
        raise Rejected([Diagnostic("error", "a name or a value is needed here", whole)])
    return node


def rejection(diagnostics: list[Diagnostic]) -> Rejected:
    """The exception for these errors, cut to the most that are reported."""
    if len(diagnostics) <= limits.ERRORS:
        return Rejected(diagnostics)
    note = Diagnostic("note", f"only the first {limits.ERRORS} errors are reported")
    last = diagnostics[limits.ERRORS - 1]
    return Rejected([*diagnostics[: limits.ERRORS - 1], last._replace(notes=(*last.notes, note))])


def _parse_line(engine: Engine, source: Source, line: Line) -> Node | Diagnostic:
    """The tree of one statement, or the error in it."""
    unreadable = any(token.type in ("OPEN_COMMENT", "OPEN_STRING") for token in line.tokens)
    if line.unclosed and not unreadable:
        position = Position(source, line.unclosed.start, line.unclosed.end)
        return Diagnostic("error", f"this {line.unclosed.text} is never closed", position)
    try:
        return engine.parse(line.tokens)
    except Ungrammatical as error:
        return messages.explain(source, line.tokens, error)
    except Mistake as mistake:
        return Diagnostic("error", mistake.message, mistake.position)


class _Blocks:
    """Puts each statement into the macro or sequence that is open, and pairs off the ENDs."""

    def __init__(self) -> None:
        self.statements: list[Node] = []
        self.errors: list[Diagnostic] = []
        self._open: list[_Block] = []

    def add(self, statement: Node, tokens: list[Token]) -> None:
        """Take the next statement."""
        if isinstance(statement, syntax.End):
            self._end(statement)
            return
        if isinstance(statement, syntax.Macro):
            self.finish()  # macros do not nest, so an END is missing
        inner = self._open[-1] if self._open else None
        if isinstance(inner, syntax.Sequence):
            if not isinstance(statement, syntax.Wait | syntax.EquationStatement | syntax.Freeze):
                self._never_ended(self._open.pop())
        elif isinstance(statement, syntax.Wait | syntax.Freeze):
            self._error("this can only stand between SEQUENCE and END", statement.position)
        elif isinstance(statement, syntax.Include) and inner:
            self._error(f"INCLUDE cannot stand inside {inner.name.text}", statement.position)
        (self._open[-1].body if self._open else self.statements).append(statement)
        if self._open and isinstance(self._open[0], syntax.Macro):
            self._open[0].words.update(
                word
                for token in tokens
                if token.type in ("NAME", "LIST")
                for word in token.text.split(".")
            )
        if isinstance(statement, _Block):
            self._open.append(statement)

    def add_faulty(self, tokens: list[Token], source: Source) -> None:
        """Take a statement that did not parse.

        A heading still opens its block, so that its END is not reported too.
        """
        position = Position(source, tokens[0].start, tokens[0].end)
        if tokens[0].type in ("MACRO", "UNIT", "FUNCTION"):
            self.add(syntax.Macro(position, syntax.Name(position, tokens[1].text), None), [])
        elif tokens[0].type == "END":
            self._open[-1:] = []

    def finish(self) -> None:
        while self._open:
            self._never_ended(self._open.pop())

    def _end(self, end: syntax.End) -> None:
        """Close the innermost block, whose name the END must match."""
        if not self._open:
            if not self.errors:  # or else its heading may be among them
                self._error("this END closes no MACRO, UNIT, FUNCTION or SEQUENCE", end.position)
            return
        block = self._open.pop()
        name = block.name.text if isinstance(block, syntax.Macro) else "SEQUENCE"
        if end.name and end.name.text.upper() != name.upper():
            note = Diagnostic("note", f"{name} begins here", block.position)
            self._error(f"this should be END {name}", end.position, note)

    def _never_ended(self, block: _Block) -> None:
        name = f" {block.name.text}" if isinstance(block, syntax.Macro) else ""
        self._error(f"this is never closed with END{name}", block.position)

    def _error(self, message: str, position: Position, *notes: Diagnostic) -> None:
        self.errors.append(Diagnostic("error", message, position, notes))


class SubscriptReader:
    """Reads an argument again as subscripts, in which a full stop joins a list."""

    def __init__(self) -> None:
        self._engines: dict[Source, Engine] = {}

    def parts(self, node: Node, statement: list[Token]) -> list[list[Node]]:
        """`1.N-1:N` gives [[1], [N-1, N]]: each part is an index, or the ends of a range."""
        source, start, end = node.position
        first = bisect_left(statement, start, key=lambda token: token.start)
        last = bisect_left(statement, end, key=lambda token: token.start)
        parts: list[list[list[Token]]] = [[[]]]
        for token, is_outermost in _at_full_stops(statement[first:last]):
            if token.type == "." and is_outermost:
                parts.append([[]])
            elif token.type == ":" and is_outermost:
                parts[-1].append([])
            else:
                parts[-1][-1].append(token)
        if len(parts) == 1 == len(parts[0]):
            return [[node]]
        if source not in self._engines:
            self._engines[source] = Engine(source)
        try:
            if all(len(part) <= 2 for part in parts):
                return [[self._engines[source].parse(end) for end in part] for part in parts]
        except Ungrammatical:
            pass
        raise Mistake("write subscripts as 3, as a range 3:7, or as a list 1.2.5:7", node.position)


def _at_full_stops(tokens: list[Token]) -> Iterator[tuple[Token, bool]]:
    """Tokens outside brackets come apart at their full stops, but for a number such as 2.0."""
    depth = 0
    for token in tokens:
        depth += (token.type == "(") - (token.type == ")")
        if depth or "." not in token.text or re.fullmatch(r"[0-9]+\.0*|\.", token.text):
            yield token, not depth
            continue
        for piece in re.finditer(r"\.|[^.]+", token.text):
            text = piece[0]
            type = "." if text == "." else "NUMBER" if text[0] in "0123456789" else "NAME"
            start = min(token.start + piece.start(), token.end - 1)
            yield Token(type, text, start, min(start + len(text), token.end)), True
