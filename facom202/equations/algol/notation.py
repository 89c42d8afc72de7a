"""Expressions in ALGOL, and the procedures that stand for tables and physical properties.

`A - B/(t + C)` becomes `A - OVER(B, t + C)`. OVER, POWER and the other capitals are guarded: they
set UNDEFINED where the plain operation would stop the run with an alarm.
"""

from collections.abc import Callable, Sequence
from functools import reduce

from facom202.equations.algol.formatting import comment, compound, procedure
from facom202.equations.core.evaluator import Evaluator
from facom202.equations.core.expressions import (
    COMPARISONS,
    CONNECTIVES,
    Binary,
    Choice,
    Expression,
    Function,
    Lookup,
    Negation,
    Number,
    PropertyCall,
    PropertyResult,
    Sum,
    Table,
    Variable,
)

_CONDITIONAL, _SUM, _TERM, _FACTOR, _PRIMARY = range(5)
_SIGNS = {"==": "=", "!=": "≠", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "&": "∧", "|": "∨"}
_UNGUARDED = {"abs": "abs", "sin": "sin", "cos": "cos", "atan": "arctan", "sign": "sign"}
_LONGEST_CHAIN = 50

# Each procedure's arguments and results. z, x, y and Hf have an element for each component.
_SIGNATURES = {
    "PHYFLSH": ("T P z", "vf x y"),
    "PHYGTDHV": ("", "Hf"),
    "PHYCLHLQ": ("T P z", "h"),
    "PHYCLHVP": ("T P z", "h"),
    "PHYTCL": ("P h z", "T"),
    "PHYHCLV": ("T P z", "hl lf x hv vf y h"),
    "PHYTCLV": ("P h z", "hl lf x hv vf y T"),
    "PHYTSAT": ("P fraction z", "hl lf x hv vf y h T"),
    "PHYPSAT": ("T fraction z", "hl lf x hv vf y h P"),
}
_VECTORS = ("z", "x", "y", "Hf")

Gather = Callable[[str, Sequence[Expression]], list[str]]


class TooLong(Exception):
    """The model cannot be written out as text that compiles in a reasonable time."""


class Notation:
    """Writes expressions as ALGOL text, and notes the tables and property calls that they use."""

    def __init__(self, name: Callable[[Variable], str], known: Evaluator, room: float) -> None:
        """`room` is how many operands may be written in all."""
        self._name = name
        self._known = known
        self._room = room
        self.tables: dict[Table, str] = {}
        self.calls: dict[PropertyCall, str] = {}

    def __call__(self, expression: Expression) -> str:
        return self._text(expression)[0]

    def condition(self, node: Expression) -> str:
        """The expression as a Boolean one. Any number but 0 is true."""
        if type(node) is Binary and node.operator in COMPARISONS:
            left, right = self._at(node.left, _SUM), self._at(node.right, _SUM)
            return f"{left} {_SIGNS[node.operator]} {right}"
        if type(node) is Binary and node.operator in CONNECTIVES:
            left, right = self.condition(node.left), self.condition(node.right)
            return f"({left} {_SIGNS[node.operator]} {right})"
        return f"{self._at(node, _SUM)} ≠ 0"

    def call_name(self, call: PropertyCall) -> str:
        return self.calls.setdefault(call, f"PROPERTY{len(self.calls) + 1}")

    def _at(self, node: Expression, level: int) -> str:
        """The text of an operand, in brackets if it binds more loosely than `level`."""
        text, own = self._text(node)
        return text if own >= level else f"({text})"

    def _text(self, node: Expression) -> tuple[str, int]:
        """The text of an expression, and how tightly it binds."""
        self._room -= 1
        if self._room < 0:
            raise TooLong
        match node:
            case Variable():
                return self._name(node), _PRIMARY
            case Number(value):
                return number(value), _PRIMARY if value >= 0 else _SUM
            case Negation(operand):
                return f"-{self._at(operand, _TERM)}", _SUM
            case Sum(terms):
                return self._sum(terms), _SUM
            case Binary():
                return self._binary(node)
            case Function("min" | "max" as name, arguments):
                return _paired(name.upper(), list(map(self, arguments))), _PRIMARY
            case Function(name, arguments):
                return self._call(_UNGUARDED.get(name, name.upper()), arguments)
            case Choice(cases, default):
                branches = "".join(
                    f"if {self.condition(condition)} then {self._at(value, _SUM)} else "
                    for condition, value in cases
                )
                return branches + (self(default) if default else "REFUSE"), _CONDITIONAL
            case Lookup(table, arguments):
                name = self.tables.setdefault(table, f"TABLE{len(self.tables) + 1}")
                return self._call(name, arguments)
        assert type(node) is PropertyResult
        return f"{self.call_name(node.call)}({node.index + 1})", _PRIMARY

    def _call(self, name: str, arguments: Sequence[Expression]) -> tuple[str, int]:
        return f"{name}({', '.join(map(self, arguments))})", _PRIMARY

    def _sum(self, terms: Sequence[Expression]) -> str:
        """A sum, with `- b` in place of `+ (-b)`."""
        pieces = [self._at(terms[0], _SUM)]
        for term in terms[1:]:
            if type(term) is Negation:
                pieces.append(f"- {self._at(term.operand, _TERM)}")
            elif type(term) is Number and term.value < 0:
                pieces.append(f"- {number(-term.value)}")
            else:
                pieces.append(f"+ {self._at(term, _TERM)}")
        return " ".join(pieces)

    def _binary(self, node: Binary) -> tuple[str, int]:
        """An operation, by a guarded procedure unless it is sure to have a value."""
        left, right = node.left, node.right
        if node.operator == "*":
            return f"{self._at(left, _TERM)} × {self._at(right, _FACTOR)}", _TERM
        if node.operator == "/":
            if self._known.value_if_any(right):
                return f"{self._at(left, _TERM)} / {self._at(right, _FACTOR)}", _TERM
            return self._call("OVER", (left, right))
        if node.operator == "^":
            if type(right) is Number and right.value in (2, 3) and type(left) is not Number:
                return f"{self._at(left, _PRIMARY)} ↑ {right.value:.0f}", _FACTOR
            return self._call("POWER", (left, right))
        return f"if {self.condition(node)} then 1 else 0", _CONDITIONAL


def number(value: float) -> str:
    """A number's text. Only a small whole one is an integer, since integers overflow sooner."""
    if value == int(value) and abs(value) <= 100:
        return str(int(value))
    digits, _, exponent = repr(value).partition("e")
    return f"{digits}⏨{int(exponent)}" if exponent else digits


def _paired(name: str, arguments: list[str]) -> str:
    """`MIN(MIN(a, b), c)`. A long list is halved, to keep the nesting shallow."""
    if len(arguments) > _LONGEST_CHAIN:
        half = len(arguments) // 2
        arguments = [_paired(name, arguments[:half]), _paired(name, arguments[half:])]
    return reduce(lambda left, right: f"{name}({left}, {right})", arguments)


def table_procedure(
    table: Table, name: str, whole_array: Callable[[Sequence[Variable]], str | None], gather: Gather
) -> list[str]:
    """Declare a procedure that reads a table, as `TABLE1(x)`.

    It uses the model's own arrays where the table is made of whole ones, and copies otherwise.
    """
    sizes = [len(axis) for axis in table.axes]
    arguments = ", ".join(["FIRST", "SECOND"][: len(sizes)])
    library = "INTERPOLATE" if len(sizes) == 1 else "INTERPOLATE2"
    parts = [*table.axes, table.values]
    arrays = [each for each in map(whole_array, parts) if each]
    body = []
    if len(arrays) < len(parts):
        arrays = [*["LOW", "HIGH"][: len(sizes)], "ENTRIES"]
        body = [f"array {array}[1:{len(part)}];" for array, part in zip(arrays, parts, strict=True)]
        if len(sizes) == 2:
            body.append(f"array ANSWER[1:{sizes[0]}, 1:{sizes[1]}]; integer PART;")
        for array, part in zip(arrays, parts, strict=True):
            body += gather(array, part)
        if len(sizes) == 2:
            row = f"(PART - 1) ÷ {sizes[1]}"
            body.append(
                f"for PART := 1 step 1 until {len(table.values)} do "
                f"ANSWER[{row} + 1, PART - {row} × {sizes[1]}] := ENTRIES[PART];"
            )
            arrays[-1] = "ANSWER"
    body.append(f"{name} := {library}({', '.join([arguments, *map(str, sizes), *arrays])});")
    heading = f"real procedure {name}({arguments}); value {arguments}; real {arguments};"
    return [comment(f"The table {table.name}"), *procedure(heading, body)]


def property_procedure(call: PropertyCall, name: str, components: int, gather: Gather) -> list[str]:
    """PROPERTY1(k) is result k of a call, which is made again only if its arguments have changed.

    PROPERTY1(0) is a `codes.Phases`. It tests for a second liquid, and so is only for an answer.
    """
    parts: dict[str, str] = {}
    copies: dict[str, list[str]] = {"ASKED": [], "ANSWER": []}
    for array, names in zip(copies, _SIGNATURES[call.procedure], strict=True):
        offset = 0
        for part in names.split():
            parts[part] = f"vector {part}" if part in _VECTORS else f"{array}[{offset + 1}]"
            if part in _VECTORS:
                ends = [f"vector {part}[i]", f"{array}[{offset} + i]"]
                assignment = " := ".join(ends if array == "ASKED" else ends[::-1])
                copies[array].append(f"for i := 1 step 1 until {components} do {assignment};")
            offset += components if part in _VECTORS else 1
    count, mixture = len(call.arguments), f"{components}, COMPONENTS"
    vectors = ", ".join(parts[each] for each in parts if each in _VECTORS)
    calling = [
        "integer i;",
        *copies["ASKED"],
        f"ANSWER[0] := if {call.procedure}({mixture}, {', '.join(parts.values())})",
        "  then STABLE STATE else NO STATE;",
        *copies["ANSWER"],
    ]
    body = [
        f"own array SAVED[0:{count}], ANSWER[0:{call.results}], {vectors}[1:{components}];",
        f"array ASKED[1:{count}];",
        *gather("ASKED", call.arguments),
        f"if (if UNDEFINED then false else CHANGED({count}, ASKED, SAVED)) then",
        *compound(calling),
        f"{name} := if ANSWER[0] ≠ NO STATE ∨ PART = 0 then ANSWER[PART] else REFUSE;",
    ]
    if "vf" in parts:
        state, vapour = f"{mixture}, {parts['T']}, {parts['P']}", parts["vf"]
        # The enthalpy of two liquids is not that of the one into which they would be mixed.
        lumped = "TWO LIQUIDS" if call.procedure == "PHYFLSH" else "MISSED LIQUID"
        testing = [
            f"array drop[1:{components}];",
            f"if (if {vapour} < 1 then SRKSECOND({state}, vector x, -1, drop) else false)",
            f"  then {name} := {lumped};",
            f"if (if {vapour} > 0 then SRKSECOND({state}, vector y, 1, drop) else false)",
            f"  then {name} := MISSED LIQUID;",
        ]
        body += ["if PART = 0 ∧ ANSWER[0] ≠ NO STATE then", *compound(testing)]
    return [
        comment(f"line {call.origin.position.line}: {call.procedure}"),
        *procedure(f"real procedure {name}(PART); value PART; integer PART;", body),
    ]
