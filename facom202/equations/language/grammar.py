"""The grammar of one statement, and the tree that it builds.

Each method receives the values of the symbols on its rule's right-hand side. The grammar is small
enough for PLY to build its tables when they are first needed, and nothing is written to disk.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from algol60.source import Position, Source
from facom202.equations.language import syntax
from facom202.equations.language.lexer import Token
from facom202.equations.language.syntax import Binding, Item, Name, Node

_T = TypeVar("_T")
_Method = TypeVar("_Method", bound=Callable[..., object])
_Right = tuple[Node, Node | None]
_Clause = tuple[str, Any, Position]
_Component = tuple[Name, list[Binding]]

PRECEDENCE = (  # from the loosest to the tightest
    ("left", "OR"),
    ("left", "AND"),
    ("nonassoc", "RELATION"),
    ("left", "ADDING"),
    ("left", "MULTIPLYING"),
    ("right", "SIGNED"),
    ("right", "POWER"),
    ("left", "~"),
)

RULES: list[tuple[str, str]] = []
"""Each production, with the name of the method that builds its value."""

_LISTS = ("VAR", "INPUT", "OUTPUT", "RESET", "INTEGRAL", "TREND", "STREAM", "RECYCLE", "REPEAT")
_CLAUSE_WORDS = {
    **{"start": "#", "bounds": "a range", "value": "=", "description": "a description"},
    **{"by": "BY", "until": "UNTIL", "step": "STEP", "stop": "BREAK", "maxloop": "MAXLOOP"},
}
_ALLOWED_CLAUSES = {
    "VAR": ("value", "description", "start", "bounds"),
    "RESET": ("start", "bounds", "by", "until", "maxloop"),
    "FIND": ("start", "bounds", "until", "maxloop"),
    "INTEGRAL": ("bounds", "step", "by", "stop"),
    "REPEAT": ("bounds", "step"),
    "OUTPUT": ("step",),
    "TREND": ("step", "bounds"),
    "STREAM": ("description",),
}


class Mistake(Exception):
    """In the form of a statement. It is no SyntaxError, which PLY would swallow."""

    def __init__(self, message: str, position: Position) -> None:
        self.message, self.position = message, position


def rule(*productions: str) -> Callable[[_Method], _Method]:
    """Stands in for PLY's docstrings, which `python -OO` would strip."""

    def register(method: _Method) -> _Method:
        RULES.extend((production, method.__name__) for production in productions)
        return method

    return register


class Builder:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.tokens: list[Token] = []
        """Of the statement being parsed."""

    def span(self, first: Token | Node, last: Token | Node) -> Position:
        start = first.start if isinstance(first, Token) else first.position.start
        end = last.end if isinstance(last, Token) else last.position.end
        return Position(self.source, start, end)

    def whole(self) -> Position:
        return self.span(self.tokens[0], self.tokens[-1])

    # Statements

    @rule(
        "statement : labelled",
        "statement : expression",
        "expression : reference",
        "expression : rows",
        "argument : expression",
        "reference : name",
    )
    def same(self, node: Node) -> Node:
        return node

    @rule("statement : LABEL : labelled")
    def with_label(
        self,
        label: Token,
        _: Token,
        node: syntax.EquationStatement | syntax.Call | syntax.Procedure,
    ) -> Node:
        node.label = self.name(label)
        return node

    @rule("labelled : expression = rights")
    def equation(self, left: Node, _: Token, rights: list[_Right]) -> Node:
        return syntax.EquationStatement(self.whole(), left, rights)

    @rule("right : expression", "right : expression WHEN expression")
    def right(self, value: Node, _: Token | None = None, condition: Node | None = None) -> _Right:
        return value, condition

    @rule("labelled : CALL name passed")
    def call(self, _: Token, name: Name, arguments: list[Binding]) -> Node:
        return syntax.Call(self.whole(), name, arguments)

    @rule("labelled : PROCEDURE ( arguments )")
    def procedure(self, name: Token, _: Token, arguments: list[Node], __: Token) -> Node:
        return syntax.Procedure(self.whole(), name.text.upper(), arguments, None)

    @rule(
        "labelled : PROCEDURE ( arguments ARROW arguments )",
        "labelled : PROCEDURE ( arguments , ARROW arguments )",
    )
    def procedure_with_arrow(self, name: Token, _: Token, before: list[Node], *rest: Any) -> Node:
        return syntax.Procedure(self.whole(), name.text.upper(), before + rest[-2], len(before))

    @rule("statement : starts")
    def starts(self, items: list[Item]) -> Node:
        return syntax.ListStatement(self.whole(), "#", items)

    @rule("start : reference # expression", "start : reference # expression bounds")
    def start(self, target: Node, _: Token, value: Node, bounds: _Clause | None = None) -> Item:
        return Item(self.span(target, value), target, value, bounds[1] if bounds else None)

    @rule(*(f"statement : {keyword} items" for keyword in _LISTS))
    def listing(self, keyword: Token, items: list[tuple[Node, list[_Clause]]]) -> Node:
        return syntax.ListStatement(self.whole(), keyword.type, self.items(keyword, items))

    @rule("statement : FIND items goal endings", "statement : FIND ( items ) goal endings")
    def find(self, keyword: Token, *rest: Any) -> Node:
        (goal, objectives), endings = rest[-2:]
        items = self.items(keyword, rest[0] if len(rest) == 3 else rest[1])
        return syntax.FindStatement(self.whole(), items, goal.type, objectives, endings)

    @rule("goal : MINIMIZE expression", "goal : MAXIMIZE expression", "goal : LEAST expressions")
    def goal(self, word: Token, objective: Node | list[Node]) -> tuple[Token, list[Node]]:
        return word, objective if isinstance(objective, list) else [objective]

    @rule("endings : endings UNDER expressions", "endings : endings until")
    def endings(
        self, before: list[Node], _: object, constraints: Sequence[Node] = ()
    ) -> list[Node]:
        """The constraints so far. UNTIL and MAXLOOP are only hints."""
        return [*before, *constraints]

    @rule("statement : GLOBAL bindings", "statement : LOCAL bindings")
    def constants(self, keyword: Token, bindings: list[Binding]) -> Node:
        return syntax.Constants(self.whole(), keyword.type == "GLOBAL", bindings)

    @rule("statement : COMPONENTS components")
    def components(self, _: Token, components: list[_Component]) -> Node:
        return syntax.Components(self.whole(), components)

    @rule("component : NAME passed", "component : STRING passed")
    def component(self, name: Token, constants: list[Binding]) -> _Component:
        return self.name(name), constants

    @rule("statement : TABLE reference = reference", "statement : TABLE reference = reference REV")
    def table(self, _: Token, values: Node, __: Token, function: Node, *___: Token) -> Node:
        if not isinstance(function, syntax.Applied):
            example = "TABLE values = name(axis)"
            raise Mistake(f"a table needs its axes, as in {example}", function.position)
        return syntax.TableStatement(self.whole(), values, function)

    @rule("statement : CHANGE reference # expression ON expression")
    def change(self, _: Token, state: Node, __: Token, value: Node, ___: Token, on: Node) -> Node:
        return syntax.ChangeStatement(self.whole(), state, value, on)

    @rule("statement : MACRO name")
    def macro(self, _: Token, name: Name) -> Node:
        return syntax.Macro(self.whole(), name, None)

    @rule("statement : UNIT name passed")
    def unit(self, _: Token, name: Name, arguments: list[Binding]) -> Node:
        return syntax.Macro(self.whole(), name, syntax.Call(self.whole(), name, arguments, name))

    @rule("statement : FUNCTION name ( names ; name )")
    def function(self, _: Token, name: Name, __: Token, arguments: list[Name], *rest: Any) -> Node:
        return syntax.Macro(self.whole(), name, None, signature=(arguments, rest[1]))

    @rule("statement : INCLUDE STRING")
    def include(self, _: Token, file: Token) -> Node:
        return syntax.Include(self.whole(), file.text)

    @rule("statement : SEQUENCE")
    def sequence(self, _: Token) -> Node:
        return syntax.Sequence(self.whole())

    @rule("statement : END", "statement : END name")
    def end(self, _: Token, name: Name | None = None) -> Node:
        return syntax.End(self.whole(), name)

    @rule("statement : FREEZE", "statement : FREEZE STRING")
    def freeze(self, _: Token, message: Token | None = None) -> Node:
        return syntax.Freeze(self.whole(), message.text if message else "")

    @rule("statement : wait")
    def wait(self, condition: Node) -> Node:
        return syntax.Wait(self.whole(), condition)

    @rule("wait : [ expression ]")
    def awaited(self, first: Token, condition: Node, last: Token) -> Node:
        return syntax.Bracketed(self.span(first, last), [[condition]])

    # Lists

    @rule(
        *("rights : right", "starts : start", "items : item", "bindings : binding"),
        *("components : component", "arguments : argument", "names : name"),
        "expressions : expression",
    )
    def first(self, item: _T) -> list[_T]:
        return [item]

    @rule(
        *("rights : rights ALSO right", "starts : starts , start", "items : items , item"),
        *("bindings : bindings , binding", "components : components , component"),
        *("arguments : arguments , argument", "names : names , name"),
        "expressions : expressions , expression",
    )
    def further(self, items: list[_T], _: Token, item: _T) -> list[_T]:
        items.append(item)
        return items

    @rule("passed :", "passed : ( )", "clauses :", "endings :")
    def nothing(self, *_: Token) -> list[Any]:
        return []

    @rule("passed : ( bindings )")
    def passed(self, _: Token, bindings: list[Binding], __: Token) -> list[Binding]:
        return bindings

    @rule("binding : name", "binding : name = argument")
    def binding(self, name: Name, _: Token | None = None, value: Node | None = None) -> Binding:
        """A name alone stands for `name = name`."""
        return Binding(self.span(name, value or name), name, value or name, self.tokens)

    @rule("item : reference clauses")
    def item(self, target: Node, clauses: list[_Clause]) -> tuple[Node, list[_Clause]]:
        return target, clauses

    @rule("clauses : clauses clause", "clauses : clauses bounds", "clauses : clauses until")
    def clauses(self, clauses: list[_Clause], clause: _Clause) -> list[_Clause]:
        return [*clauses, clause]

    @rule(
        *("clause : # expression", "clause : = expression", "clause : STEP expression"),
        *("clause : BY name", "until : UNTIL expression", "until : UNTIL expression %"),
        *("clause : BREAK expression", "until : MAXLOOP expression"),
    )
    def clause(self, word: Token, value: Node, *_: Token) -> _Clause:
        field = {"#": "start", "=": "value", "BREAK": "stop"}.get(word.type, word.type.lower())
        return field, value, self.span(word, value)

    @rule("clause : STRING")
    def description(self, string: Token) -> _Clause:
        return "description", string.text, self.span(string, string)

    @rule("bounds : [ expression , expression ]")
    def bounds(self, first: Token, low: Node, _: Token, high: Node, last: Token) -> _Clause:
        return "bounds", (low, high), self.span(first, last)

    def items(self, keyword: Token, parsed: list[tuple[Node, list[_Clause]]]) -> list[Item]:
        items = []
        for target, clauses in parsed:
            item = Item(target.position, target)
            for field, value, position in clauses:
                if field not in _ALLOWED_CLAUSES.get(keyword.type, ()):
                    raise Mistake(f"{keyword.type} does not take {_CLAUSE_WORDS[field]}", position)
                if getattr(item, field) is not None:
                    raise Mistake(f"{_CLAUSE_WORDS[field]} is given twice here", position)
                setattr(item, field, value)
                item.position = item.position._replace(end=position.end)
            items.append(item)
        return items

    # Expressions

    @rule("name : NAME")
    def name(self, token: Token) -> Name:
        return Name(Position(self.source, token.start, token.end), token.text)

    @rule("expression : NUMBER")
    def number(self, token: Token) -> Node:
        position = Position(self.source, token.start, token.end)
        value = float(token.text.lower().replace("d", "e"))
        if math.isinf(value):
            raise Mistake("this number is too large; the limit is about 1.8e308", position)
        return syntax.NumberLiteral(position, value)

    @rule("expression : CLOCK")
    def clock(self, token: Token) -> Node:
        hours, minutes, seconds = map(float, token.text.split(":"))
        if math.isinf(hours):
            raise Mistake("this time is too large", self.span(token, token))
        return syntax.Clock(self.span(token, token), hours + minutes / 60 + seconds / 3600)

    @rule(
        "expression : LIST", "argument : argument : expression", "argument : argument . expression"
    )
    def listed(self, *parts: Token | Node) -> Node:
        return syntax.Listed(self.span(parts[0], parts[-1]))

    @rule("reference : name ( arguments )")
    def applied(self, name: Name, _: Token, arguments: list[Node], last: Token) -> Node:
        return syntax.Applied(self.span(name, last), name, arguments, self.tokens)

    @rule("reference : name ( )")
    def applied_to_nothing(self, name: Name, first: Token, last: Token) -> Node:
        return self.applied(name, first, [], last)

    @rule("reference : name PRIMES ( arguments )")
    def derivative_of_part(self, name: Name, primes: Token, *subscripts: Any) -> Node:
        """`x'(1)` is `x(1)'`."""
        return self.derivative(self.applied(name, *subscripts), primes)

    @rule("reference : name PRIMES")
    def derivative(self, operand: Node, primes: Token) -> Node:
        position = operand.position._replace(end=max(operand.position.end, primes.end))
        for _ in primes.text:
            operand = syntax.UnaryNode(position, "'", operand)
        return operand

    @rule("reference : name ( arguments ) PRIMES")
    def part_with_derivative(self, name: Name, *rest: Any) -> Node:
        return self.derivative(self.applied(name, *rest[:3]), rest[3])

    @rule("rows : ( arguments )")
    def row(self, first: Token, items: list[Node], last: Token) -> syntax.Bracketed:
        return syntax.Bracketed(self.span(first, last), [items])

    @rule("rows : rows ( arguments )")
    def rows(self, rows: syntax.Bracketed, first: Token, items: list[Node], last: Token) -> Node:
        if len(items) == 1 == len(rows.rows[-1]):
            raise Mistake("write * between brackets that are multiplied", self.span(first, first))
        rows.rows.append(items)
        rows.position = self.span(rows, last)
        return rows

    @rule("expression : expression ~")
    def transposed(self, operand: Node, sign: Token) -> Node:
        return syntax.UnaryNode(self.span(operand, sign), "~", operand)

    @rule("expression : ADDING expression %prec SIGNED")
    def signed(self, sign: Token, operand: Node) -> Node:
        return syntax.UnaryNode(self.span(sign, operand), sign.text, operand)

    @rule("expression : expression ADDING expression")
    def sum(self, left: Node, sign: Token, right: Node) -> Node:
        """One node however long, so that a sum of thousands is not thousands deep."""
        terms = left.terms if isinstance(left, syntax.SumNode) else [("+", left)]
        terms.append((sign.text, right))
        return syntax.SumNode(self.span(left, right), terms)

    @rule(
        *(f"expression : expression {sign} expression" for sign in ("MULTIPLYING", "POWER")),
        *(f"expression : expression {sign} expression" for sign in ("RELATION", "AND", "OR")),
        *("wait : wait AND wait", "wait : wait OR wait"),
    )
    def binary(self, left: Node, operator: Token, right: Node) -> Node:
        return syntax.BinaryNode(self.span(left, right), operator.text, left, right)
