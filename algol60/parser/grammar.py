"""The grammar of the Revised Report, whose sections the rules cite, and the tree that it builds.

Each method receives the values of the symbols on its rule's right-hand side. The rules admit a
little more than the Report does, such as `a × -b`, so that forms.py can say how to write it.

After changing a rule, run `python -m algol60.parser.generate`.
"""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise
from typing import TypeVar, cast

from algol60 import syntax
from algol60.lexer.tokens import Token
from algol60.parser.forms import Forms
from algol60.source import Position, Source
from algol60.syntax import Declaration, Expression, Name, Node, Statement, Subscripted

_T = TypeVar("_T")
_Method = TypeVar("_Method", bound=Callable[..., object])
_Bounds = tuple[Expression, Expression]
_Clause = tuple[Token, Expression, Token]

PRECEDENCE = (  # 3.3.5 and 3.4.6, from the loosest to the tightest
    ("right", "THEN"),
    ("right", "ELSE"),
    ("left", "EQUIVALENT"),
    ("left", "IMPLIES"),
    ("left", "OR"),
    ("left", "AND"),
    ("right", "NOT"),
    ("left", "RELATION"),
    ("left", "ADDING"),
    ("left", "MULTIPLYING"),
    ("left", "POWER"),
)

RULES: list[tuple[str, str]] = []
"""Each production, with the name of the method that builds its value."""


def rule(*productions: str) -> Callable[[_Method], _Method]:
    """Stands in for PLY's docstrings, which `python -OO` would strip."""

    def register(method: _Method) -> _Method:
        RULES.extend((production, method.__name__) for production in productions)
        return method

    return register


class Builder:
    def __init__(self, source: Source, forms: Forms) -> None:
        self.source = source
        self.forms = forms

    def span(self, first: Token | Node, last: Token | Node) -> Position:
        start = first.start if isinstance(first, Token) else first.position.start
        end = last.end if isinstance(last, Token) else last.position.end
        return Position(self.source, start, end)

    def or_dummy(self, item: _T | None, before: Token) -> _T | syntax.Dummy:
        """4.4: a dummy statement has no text, so it takes its place from the symbol before."""
        return item or syntax.Dummy(Position(self.source, before.end, before.end))

    # 4.1.1 Programs. As in GNU MARST, procedures may be declared outside the outermost block.

    @rule("program : units")
    def program(self, units: list[Node | None]) -> syntax.Program:
        procedures = [
            unit.changed(code_number=before.number) if isinstance(before, syntax.Code) else unit
            for before, unit in pairwise([None, *filter(None, units)])
            if isinstance(unit, syntax.ProcedureDeclaration)
        ]
        bodies = [unit for unit in units if isinstance(unit, syntax.Block | syntax.Labelled)]
        position = Position(self.source, 0, len(self.source.text))
        self.forms.check_program(position, procedures, bodies)
        return syntax.Program(position, tuple(procedures), bodies[0] if bodies else None)

    # Choices and lists

    @rule(
        "unit : outer_block",
        "unit : procedure_declaration",
        "outer_block : block",
        "statement : block",
        "declaration : procedure_declaration",
    )
    def same(self, value: _T) -> _T:
        return value

    @rule("unit :", "statement :")
    def nothing(self) -> None:
        return None

    @rule(
        "units : unit",
        "identifiers : identifier",
        "expressions : expression",
        "arguments : expression",
        "arguments : string",
        "for_list : for_element",
        "segments : segment",
        "bound_pairs : bound_pair",
    )
    def first(self, item: _T) -> list[_T]:
        return [item]

    @rule(
        "units : units ';' unit",
        "identifiers : identifiers ',' identifier",
        "expressions : expressions ',' expression",
        "arguments : arguments ',' expression",
        "arguments : arguments ',' string",
        "for_list : for_list ',' for_element",
        "segments : segments ',' segment",
        "bound_pairs : bound_pairs ',' bound_pair",
    )
    def another(self, items: list[_T], _: Token, item: _T) -> list[_T]:
        items.append(item)
        return items

    # 2.2.2 Logical values, 2.4 Identifiers, 2.5 Numbers, 2.6 Strings

    @rule("expression : LOGICAL")
    def logical_value(self, token: Token) -> Expression:
        return syntax.LogicalValue(token.position(self.source), token.text == "true")

    @rule("identifier : NAME", "expression : NAME", "variable : NAME", "label : NAME")
    def identifier(self, token: Token) -> Name:
        return Name(Position(self.source, token.start, token.end), token.text)

    @rule("expression : NUMBER")
    def number(self, token: Token) -> Expression:
        return syntax.Number(Position(self.source, token.start, token.end), token.text)

    @rule("string : string_parts")
    def string(self, parts: list[Token]) -> Expression:
        return syntax.String(self.span(parts[0], parts[-1]), "".join(part.text for part in parts))

    @rule("string_parts : STRING")
    def string_part(self, part: Token) -> list[Token]:
        return [part]

    @rule("string_parts : string_parts STRING")
    def another_string_part(self, parts: list[Token], part: Token) -> list[Token]:
        self.forms.check_joined_strings(parts[-1], part)
        parts.append(part)
        return parts

    # 3.1 Variables, 3.2 Function designators, 3.5 Switch designators

    @rule(
        "variable : identifier '[' expressions ']'", "expression : identifier '[' expressions ']'"
    )
    def subscripted(
        self, name: Name, _: Token, subscripts: list[Expression], close: Token
    ) -> Expression:
        return Subscripted(self.span(name, close), name, tuple(subscripts))

    @rule("expression : identifier '(' arguments ')'")
    def call(self, name: Name, _: Token, arguments: list[Expression], close: Token) -> Expression:
        return syntax.Call(self.span(name, close), name, tuple(arguments))

    # 3.3 Arithmetic, 3.4 Boolean and 3.5 Designational expressions

    @rule("expression : '(' expression ')'")
    def parenthesised(self, opening: Token, inner: Expression, close: Token) -> Expression:
        return syntax.Parenthesised(self.span(opening, close), inner)

    @rule("expression : ADDING expression", "expression : NOT expression")
    def unary(self, operator: Token, operand: Expression) -> Expression:
        self.forms.check_operand(operator, operand)
        return syntax.Unary(self.span(operator, operand), operator.text, operand)

    @rule(
        "expression : expression POWER expression",
        "expression : expression MULTIPLYING expression",
        "expression : expression ADDING expression",
        "expression : expression RELATION expression",
        "expression : expression AND expression",
        "expression : expression OR expression",
        "expression : expression IMPLIES expression",
        "expression : expression EQUIVALENT expression",
    )
    def binary(self, left: Expression, operator: Token, right: Expression) -> Expression:
        self.forms.check_operand(operator, right)
        if operator.type == "RELATION":
            self.forms.check_relation(left, operator)
        place = operator.position(self.source)
        return syntax.Binary(self.span(left, right), operator.text, place, left, right)

    @rule("if_clause : IF expression THEN")
    def if_clause(self, keyword: Token, condition: Expression, then: Token) -> _Clause:
        return keyword, condition, then

    @rule("expression : if_clause expression ELSE expression")
    def conditional(
        self, clause: _Clause, if_true: Expression, _: Token, if_false: Expression
    ) -> Expression:
        self.forms.check_then_expression(if_true)
        return syntax.Conditional(self.span(clause[0], if_false), clause[1], if_true, if_false)

    @rule("label : NUMBER")
    def integer_label(self, token: Token) -> Name:
        self.forms.check_label(token)
        return self.identifier(token)

    # 4.1 Compound statements and blocks

    @rule("block_head : BEGIN declaration", "block_head : BEGIN statement")
    def block_head(self, begin: Token, item: Node | None) -> tuple[Token, list[Node]]:
        return begin, [self.or_dummy(item, begin)]

    @rule("block_head : block_head ';' declaration", "block_head : block_head ';' statement")
    def block_item(
        self, head: tuple[Token, list[Node]], semicolon: Token, item: Node | None
    ) -> tuple[Token, list[Node]]:
        head[1].append(self.or_dummy(item, semicolon))
        return head

    @rule("block : block_head END")
    def block(self, head: tuple[Token, list[Node]], end: Token) -> Statement:
        begin, items = head
        self.forms.check_order(items)
        return syntax.Block(
            self.span(begin, end),
            tuple(item for item in items if isinstance(item, Declaration)),
            tuple(item for item in items if isinstance(item, Statement)),
        )

    @rule("statement : label ':' statement", "outer_block : label ':' outer_block")
    def labelled(self, label: Name, colon: Token, statement: Statement | None) -> Statement:
        statement = self.or_dummy(statement, colon)
        self.forms.check_undamaged(self.span(label, colon))
        return syntax.Labelled(self.span(label, statement), label, statement)

    # 4.2 Assignment, 4.3 Go to and 4.7 Procedure statements

    @rule("left_parts : variable ASSIGN")
    def left_part(self, target: _T, _: Token) -> list[_T]:
        return [target]

    @rule("left_parts : left_parts variable ASSIGN")
    def another_left_part(self, targets: list[_T], target: _T, _: Token) -> list[_T]:
        targets.append(target)
        return targets

    @rule("statement : left_parts expression")
    def assignment(self, targets: list[Name | Subscripted], value: Expression) -> Statement:
        position = self.span(targets[0], value)
        return self.forms.unless_damaged(syntax.Assignment(position, tuple(targets), value))

    @rule("statement : GOTO expression")
    def go_to(self, keyword: Token, destination: Expression) -> Statement:
        return self.forms.unless_damaged(syntax.Goto(self.span(keyword, destination), destination))

    @rule("statement : identifier")
    def bare_procedure_statement(self, name: Name) -> Statement:
        return self.forms.unless_damaged(syntax.ProcedureStatement(name.position, name, ()))

    @rule("statement : identifier '(' arguments ')'")
    def procedure_statement(
        self, name: Name, _: Token, arguments: list[Expression], close: Token
    ) -> Statement:
        statement = syntax.ProcedureStatement(self.span(name, close), name, tuple(arguments))
        return self.forms.unless_damaged(statement)

    # 4.5 Conditional statements

    @rule(
        "statement : if_clause statement %prec THEN",
        "statement : if_clause statement ELSE statement",
    )
    def if_statement(
        self,
        clause: _Clause,
        if_true: Statement | None,
        otherwise: Token | None = None,
        if_false: Statement | None = None,
    ) -> Statement:
        keyword, condition, then = clause
        if_true = self.or_dummy(if_true, then)
        if_false = self.or_dummy(if_false, otherwise) if otherwise else None
        self.forms.check_then_statement(if_true, otherwise)
        position = self.span(keyword, if_false or if_true)
        if self.forms.is_damaged(self.span(keyword, then)):
            return syntax.Block(position, (), (if_true, if_false) if if_false else (if_true,))
        return syntax.If(position, condition, if_true, if_false)

    # 4.6 For statements

    @rule("statement : FOR variable ASSIGN for_list DO statement")
    def for_statement(
        self,
        keyword: Token,
        variable: Name | Subscripted,
        _: Token,
        elements: list[syntax.ForElement],
        do: Token,
        body: Statement | None,
    ) -> Statement:
        body = self.or_dummy(body, do)
        position = self.span(keyword, body)
        if self.forms.is_damaged(self.span(keyword, do)):
            return syntax.Block(position, (), (body,))
        return syntax.For(position, variable, tuple(elements), body)

    @rule("for_element : expression")
    def single_element(self, value: Expression) -> Node:
        return syntax.ForElement(value.position, value)

    @rule("for_element : expression STEP expression UNTIL expression")
    def step_element(
        self, value: Expression, _: Token, step: Expression, __: Token, limit: Expression
    ) -> Node:
        return syntax.ForElement(self.span(value, limit), value, step, limit)

    @rule("for_element : expression WHILE expression")
    def while_element(self, value: Expression, _: Token, condition: Expression) -> Node:
        return syntax.ForElement(self.span(value, condition), value, condition=condition)

    # 5.1 Type, 5.2 Array and 5.3 Switch declarations

    @rule("declaration : TYPE identifiers")
    def type_declaration(self, type: Token, names: list[Name]) -> Node:
        position = self.forms.check_undamaged(self.span(type, names[-1]))
        return syntax.TypeDeclaration(position, False, _type(type) or "real", tuple(names))

    @rule("declaration : OWN TYPE identifiers")
    def own_type_declaration(self, own: Token, type: Token, names: list[Name]) -> Node:
        position = self.forms.check_undamaged(self.span(own, names[-1]))
        return syntax.TypeDeclaration(position, True, _type(type) or "real", tuple(names))

    @rule(
        "array_words : ARRAY",
        "array_words : TYPE ARRAY",
        "array_words : OWN ARRAY",
        "array_words : OWN TYPE ARRAY",
        "procedure_words : PROCEDURE",
        "procedure_words : TYPE PROCEDURE",
        "specifier : VALUE",
        "specifier : STRING_TYPE",
        "specifier : LABEL",
        "specifier : SWITCH",
        "specifier : TYPE",
        "specifier : ARRAY",
        "specifier : TYPE ARRAY",
        "specifier : PROCEDURE",
        "specifier : TYPE PROCEDURE",
    )
    def words(self, *words: Token) -> tuple[Token, ...]:
        return words

    @rule("declaration : array_words segments")
    def array_declaration(
        self, words: tuple[Token, ...], segments: list[syntax.ArraySegment]
    ) -> Node:
        position = self.forms.check_undamaged(self.span(words[0], segments[-1]))
        own = words[0].type == "OWN"
        return syntax.ArrayDeclaration(position, own, _type(*words) or "real", tuple(segments))

    @rule("segment : identifiers '[' bound_pairs ']'")
    def segment(self, names: list[Name], _: Token, bounds: list[_Bounds], close: Token) -> Node:
        return syntax.ArraySegment(self.span(names[0], close), tuple(names), tuple(bounds))

    @rule("bound_pair : expression ':' expression")
    def bound_pair(self, lower: Expression, _: Token, upper: Expression) -> _Bounds:
        return lower, upper

    @rule("declaration : SWITCH identifier ASSIGN expressions")
    def switch_declaration(
        self, keyword: Token, name: Name, _: Token, destinations: list[Expression]
    ) -> Node:
        position = self.forms.check_undamaged(self.span(keyword, destinations[-1]))
        return syntax.SwitchDeclaration(position, name, tuple(destinations))

    # 5.4 Procedure declarations. The value part may stand anywhere among the specifications.

    @rule("heading : procedure_words identifier ';'")
    def bare_heading(self, words: tuple[Token, ...], name: Name, semicolon: Token) -> _Heading:
        return _Heading(words, name, [], semicolon)

    @rule("heading : procedure_words identifier '(' identifiers ')' ';'")
    def heading(
        self,
        words: tuple[Token, ...],
        name: Name,
        _: Token,
        formals: list[Name],
        __: Token,
        semicolon: Token,
    ) -> _Heading:
        return _Heading(words, name, formals, semicolon)

    @rule("heading : heading specifier identifiers ';'")
    def specification(
        self, heading: _Heading, words: tuple[Token, ...], names: list[Name], semicolon: Token
    ) -> _Heading:
        heading.semicolon = semicolon
        if words[0].type == "VALUE":
            self.forms.check_value_part(words[0], heading.values)
            heading.values += names
            return heading
        specifier = cast(syntax.Specifier, "simple" if words[-1].type == "TYPE" else words[-1].text)
        position = self.span(words[0], names[-1])
        heading.specifications.append(
            syntax.Specification(position, specifier, _type(*words), tuple(names))
        )
        return heading

    @rule("statement : CODE", "unit : CODE")
    def code(self, token: Token) -> Statement:
        """5.4.6. Outside every block, it gives a number to the procedure that follows."""
        return syntax.Code(token.position(self.source), token.text.lstrip("0"))

    @rule("procedure_declaration : heading statement")
    def procedure_declaration(self, heading: _Heading, body: Statement | None) -> Node:
        body = self.or_dummy(body, heading.semicolon)
        self.forms.check_undamaged(self.span(heading.words[0], heading.semicolon))
        return syntax.ProcedureDeclaration(
            self.span(heading.words[0], body),
            _type(*heading.words),
            heading.name,
            tuple(heading.formals),
            tuple(heading.values),
            tuple(heading.specifications),
            body,
        )


class _Heading:
    """A procedure heading, as far as it has been read."""

    def __init__(
        self, words: tuple[Token, ...], name: Name, formals: list[Name], semicolon: Token
    ) -> None:
        self.words = words
        self.name = name
        self.formals = formals
        self.values: list[Name] = []
        self.specifications: list[syntax.Specification] = []
        self.semicolon = semicolon


def _type(*words: Token) -> syntax.TypeName | None:
    return next((cast(syntax.TypeName, word.text) for word in words if word.type == "TYPE"), None)
