"""The model while it is being expanded, and the scopes that hold its names."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NoReturn, TypeAlias

from algol60.diagnostics import Diagnostic
from algol60.limits import ERRORS
from algol60.source import Position
from facom202.equations.core import limits
from facom202.equations.core.expressions import Expression, Start, Table, Variable, variables_in
from facom202.equations.core.model import Equation, Model, Quantity, Sample
from facom202.equations.core.origins import MacroCall, Origin
from facom202.equations.expansion.arrays import ScalarArray, Shape, subscripts_of
from facom202.equations.language import syntax
from facom202.equations.language.lexer import plain
from facom202.equations.language.parser import SubscriptReader, rejection


class Fault(Exception):
    """An error that ends one statement. The others are still expanded."""

    def __init__(self, diagnostic: Diagnostic) -> None:
        super().__init__(diagnostic.message)
        self.diagnostic = diagnostic


class UnknownName(Fault):
    pass


@dataclass(slots=True, eq=False)
class Declared:
    """A variable of VAR, or a part of a stream, whose size is worked out when it is needed."""

    position: Position
    sizes: list[syntax.Node]
    description: str
    scope: Scope
    value: ScalarArray | None = None
    is_open: bool = False
    """Being worked out now, so that to need it again is to go round in a circle."""


@dataclass(slots=True, eq=False)
class Bound:
    """A constant, or an argument of a call."""

    binding: syntax.Binding
    scope: Scope
    """In which its value is read."""
    unit: Scope | None = None
    """If its value is to be a parameter, the scope of that."""
    value: ScalarArray | None = None
    is_open: bool = False


@dataclass(slots=True, eq=False)
class Scope:
    """The whole model, one call of a macro, or a stream."""

    draft: Draft
    name: str = ""
    caller: Scope | None = None
    calls: tuple[MacroCall, ...] = ()
    words: Collection[str] = ()
    """The names that its text mentions, which can be reached from outside a unit."""
    is_stream: bool = False
    is_reachable: bool = True
    """By a name such as `Plant.Split`, from outside all calls."""
    names: dict[str, Entry] = field(default_factory=dict)
    shown: dict[str, Entry] = field(default_factory=dict)
    """To the macros that it calls."""
    tables: dict[str, syntax.TableStatement | Table] = field(default_factory=dict)
    labels: dict[str, list[Equation]] = field(default_factory=dict)
    arguments: Collection[str] = ()
    """In a call of a FUNCTION, the names of its arguments."""

    def outwards(self) -> Iterator[Scope]:
        """This scope, then its caller, and so on out to the model's."""
        scope: Scope | None = self
        while scope:
            yield scope
            scope = scope.caller

    def qualified(self, name: str) -> str:
        return f"{self.name}.{name}" if self.name else name

    def origin(self, position: Position, label: str | None = None) -> Origin:
        return Origin(position, self.calls, label)

    def fault(self, position: Position, message: str, *notes: Diagnostic) -> Fault:
        return Fault(self.origin(position).diagnostic("error", message, *notes))

    def fail(self, position: Position, message: str, *notes: Diagnostic) -> NoReturn:
        raise self.fault(position, message, *notes)

    def warn(self, position: Position, message: str) -> None:
        self.draft.report(self.origin(position).diagnostic("warning", message))

    def past_limit(self, position: Position, what: str, limit: int) -> NoReturn:
        """Reject the model at once, since it has passed a limit on size."""
        message = f"this takes the model past the limit of {limit:,} {what}"
        self.draft.report(self.origin(position).diagnostic("error", message))
        raise rejection(self.draft.diagnostics)

    def new_variables(
        self, name: str, shape: Shape, position: Position, description: str = "", shown: bool = True
    ) -> ScalarArray:
        """Make the scalar variables of a new name in this scope."""
        draft = self.draft
        if len(draft.variables) + math.prod(shape) > limits.VARIABLES:
            self.past_limit(position, "variables", limits.VARIABLES)
        name, origin = self.qualified(name), self.origin(position)
        description, unit = split_description(description)
        owner = self.calls[-1] if self.calls else None
        variables = [
            Variable(element_name(name, at), origin, name, at, description, unit, owner)
            for at in subscripts_of(shape)
        ]
        draft.variables += variables
        if self.is_reachable and shown:
            draft.quantities.append(Quantity(name, shape, tuple(variables)))
        return ScalarArray(shape, variables)


Entry: TypeAlias = ScalarArray | Declared | Bound | Scope
FunctionCaller: TypeAlias = Callable[[syntax.Macro, syntax.Applied, Scope], ScalarArray]
Placed: TypeAlias = list[tuple[syntax.Node, Scope]]
"""Statements in the order of the text, with those of each call in its place."""


class Draft:
    """The model while it is being expanded, with the messages and the counts so far."""

    def __init__(self, name: str, rule_sheet: bool = False, partial: bool = False) -> None:
        self.model = Model(name, rule_sheet)
        self.rule_sheet, self.partial = rule_sheet, partial
        self.diagnostics: list[Diagnostic] = []
        self.variables: list[Variable] = []
        """Used or not."""
        self.quantities: list[Quantity] = []
        """The whole variables that have a name outside all calls."""
        self.used: set[Variable] = set()
        self.inputs: set[Variable] = set()
        self.derivatives: dict[Variable, Variable] = {}
        self.parameters: dict[Variable, float] = {}
        """Units' constant arguments. They are givens, so that they can be set and swept."""
        self.constants: dict[tuple[Scope, str], ScalarArray] = {}
        """The parameters again, and the values of AT, by their texts."""
        self.adjusted: Collection[str] = ()
        """The names that options change. A constant among them becomes a parameter too."""
        self.structural: set[Variable] = set()
        """The parameters that have served as a size or a subscript, and so cannot change."""
        self.initial_values: dict[Variable, Variable] = {}
        self.integral: tuple[syntax.Item, Scope] | None = None
        self.samples: list[Sample] = []
        self.functions: dict[str, syntax.Macro] = {}
        self.call_function: FunctionCaller | None = None
        """It is set by own_functions.py, which needs all the other passes."""
        self.guards: list[ScalarArray] = []
        """The conditions under which the expression in hand is chosen by WHEN."""
        self.rows: int | None = None
        """The length of the data table, if there is one."""
        self.first_derivative: Origin | None = None
        self.is_closed = False
        """While it is, a name that is not known is an error, and not a new variable."""
        self.subscript_reader = SubscriptReader()
        self.nesting = self.work = self.terms = 0
        self._reported: set[tuple[Position | None, str]] = set()

    def report(self, diagnostic: Diagnostic) -> None:
        """Add a message, once: a mistake in a macro is reported for the first call only."""
        key = diagnostic.position, diagnostic.message
        if key not in self._reported:
            self._reported.add(key)
            self.diagnostics.append(diagnostic)
            if diagnostic.severity == "error" and len(self.diagnostics) > ERRORS:
                self.stop_if_faulty()

    @contextmanager
    def reporting(self) -> Iterator[None]:
        """Report a Fault from within, and carry on after it."""
        try:
            yield
        except Fault as fault:
            self.report(fault.diagnostic)

    @contextmanager
    def closed(self) -> Iterator[None]:
        """Within this, an unknown name is an error and not a new variable."""
        before, self.is_closed = self.is_closed, True
        try:
            yield
        finally:
            self.is_closed = before

    def stop_if_faulty(self) -> None:
        errors = [each for each in self.diagnostics if each.severity == "error"]
        if errors:
            raise rejection(errors if len(self.diagnostics) > ERRORS else self.diagnostics)

    def use(self, *expressions: Expression) -> None:
        """Note that the model needs the variables of these expressions."""
        self.used.update(variables_in(*expressions))

    def add_input(self, quantity: Quantity) -> None:
        if not self.inputs.issuperset(quantity.elements):
            self.inputs.update(quantity.elements)
            self.model.inputs.append(quantity)

    def holder(self, variable: Variable) -> Variable:
        """What takes a value that is given to the variable: for a state, its initial value."""
        if variable not in self.derivatives:
            return variable
        if variable not in self.initial_values:
            name, origin = f"{variable.name}#", variable.origin
            initial = Variable(name, origin, name, (), variable.description, variable.unit)
            self.initial_values[variable] = initial
            self.variables.append(initial)
            self.used.add(initial)
            variable.start = Start(initial, origin)
        return self.initial_values[variable]


def element_name(array: str, subscripts: tuple[int, ...]) -> str:
    return f"{array}({','.join(map(str, subscripts))})" if subscripts else array


def split_description(text: str) -> tuple[str, str]:
    """`pressure [mmHg]` is a description and a unit."""
    text = " ".join(text.split())
    brackets = [*re.finditer(r"[\[［]([^][［］]*)[\]］]", text)]
    if not brackets:
        return text, ""
    last = brackets[-1]
    rest = f"{text[: last.start()].rstrip()} {text[last.end() :].lstrip()}"
    return rest.strip(), last[1].strip()


def as_written(position: Position) -> str:
    """The text at a position, without its blanks."""
    return "".join(plain(position.text).split())
