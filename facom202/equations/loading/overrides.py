"""Changes to an expanded model from outside it: data files, sheets and the command's options."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

from algol60.diagnostics import Diagnostic, Rejected
from algol60.source import Position, Source
from algol60.suggestions import did_you_mean
from facom202.equations.core.expressions import Number, Start, Variable
from facom202.equations.core.model import Given, Model, Quantity
from facom202.equations.core.origins import Origin
from facom202.equations.expansion.arrays import constant
from facom202.equations.expansion.scalarise import spread_over, variables
from facom202.equations.expansion.scopes import Scope, UnknownName, as_written
from facom202.equations.language import syntax
from facom202.equations.language.parser import parse, parse_expression
from facom202.equations.language.syntax import Node
from facom202.equations.loading import temperatures


class Overrides:
    """Changes a model's givens and guesses.

    A later change replaces an earlier one, and a bad one raises Fault.
    """

    def __init__(self, top: Scope) -> None:
        self.top, self.draft, self.model = top, top.draft, top.draft.model
        self.draft.is_closed = True
        self._freed: set[Variable] = set()
        self._asked_for: list[Quantity] = []

    @cached_property
    def differences(self) -> set[Variable]:
        """The variables that an equation makes a difference of two temperatures."""
        return temperatures.differences(self.model)

    def expression(self, text: str) -> Node:
        """Raises Rejected."""
        return parse_expression(Source("option", text), self.draft.rule_sheet)

    def named(self, text: str) -> Quantity:
        return self.quantity(self.expression(text))

    def quantity(self, target: Node) -> Quantity:
        shape, found = variables(target, self.top)
        return Quantity(as_written(target.position), shape, tuple(found))

    def values(self, quantity: Quantity, node: Node) -> list[float]:
        """A number for each element of the quantity, from an expression that is constant."""
        try:
            values = list(map(constant, spread_over(quantity.shape, quantity.name, node, self.top)))
        except UnknownName:
            values = [None]
        if None in values:
            self.top.fail(node.position, "a number is needed here")
        return [value for value in values if value is not None]

    def give(self, quantity: Quantity, values: list[float], position: Position) -> Quantity:
        """Make a quantity a given. Returns what took the values: for a state, its initial value."""
        integral, origin = self.model.integral, Origin(position)
        for variable in quantity.elements:
            self._check_changeable(variable, position)
            if variable.state or (integral and variable is integral.variable):
                self.top.fail(
                    position, f"{variable.name} comes of the integration; it cannot be set"
                )
        holders = tuple(map(self.draft.holder, quantity.elements))
        name = quantity.name if holders == quantity.elements else f"{quantity.name}#"
        given = Quantity(name, quantity.shape, holders)
        self.draft.add_input(given)
        for holder, value in zip(holders, values, strict=True):
            self.model.givens[holder] = Given(value, origin)
            self._freed.discard(holder)
        return given

    def guess(self, quantity: Quantity, values: list[float], position: Position) -> None:
        """Set the first guesses of a quantity, or the initial values of a state."""
        for variable, value in zip(quantity.elements, values, strict=True):
            if variable in self.draft.initial_values:
                self.model.givens[self.draft.holder(variable)] = Given(value, Origin(position))
            else:
                variable.start = Start(Number(value), Origin(position))

    def free(self, quantity: Quantity, position: Position) -> bool:
        """Make givens unknowns, with their old values as guesses. False if none was a given."""
        integral = self.model.integral
        steps = integral.sequence if integral else ()
        sequenced = {variable for step in steps for variable, _ in step.settings}
        givens = [variable for variable in quantity.elements if variable in self.model.givens]
        for variable in givens:
            self._check_changeable(variable, position)
            if variable in sequenced:
                self.top.fail(position, f"the sequence sets {variable.name}, so it must be given")
            given = self.model.givens.pop(variable)
            self._freed.add(variable)
            self.draft.used.add(variable)
            if given.value is not None:
                variable.start = Start(Number(given.value), given.origin)
        return bool(givens)

    def show(self, quantity: Quantity) -> None:
        """Put a quantity among the results, even if OUTPUT leaves it out."""
        self._asked_for.append(quantity)

    def _check_changeable(self, variable: Variable, position: Position) -> None:
        if variable in self.draft.structural:
            message = f"{variable.name} is a size or a subscript, so only the model can change it"
            self.top.fail(position, message)

    def read_data(self, source: Source) -> None:
        """Lines of `name = constant`, or of `name # guess`. Errors go to the draft."""
        try:
            statements = parse(source)
        except Rejected as rejected:
            raise Rejected([*self.draft.diagnostics, *rejected.diagnostics]) from None
        here: dict[Variable, tuple[float, Position]] = {}
        for statement in statements:
            with self.draft.reporting():
                match statement:
                    case syntax.EquationStatement(position, target, [(node, None)]):
                        quantity = self.quantity(target)
                        values = self.values(quantity, node)
                        self.check_once(quantity, values, position, here)
                        self.give(quantity, values, position)
                    case syntax.ListStatement(
                        position, "#", [syntax.Item(_, target, Node() as node)]
                    ):
                        quantity = self.quantity(target)
                        self.guess(quantity, self.values(quantity, node), position)
                    case _:
                        self.top.fail(statement.position, "a data file holds only name = constant")

    def check_once(
        self,
        quantity: Quantity,
        values: list[float],
        position: Position,
        here: dict[Variable, tuple[float, Position]],
    ) -> None:
        """Refuse a second, different value for a name in one file. `here` has those so far."""
        for variable, value in zip(quantity.elements, values, strict=True):
            first, place = here.setdefault(variable, (value, position))
            if first != value:
                note = Diagnostic("note", "the other is here", place)
                self.top.fail(position, f"{variable.name} has two values in this file", note)

    def missing_inputs(self) -> list[Quantity]:
        """The inputs that have no value: whole arrays, or else single elements."""
        givens = self.model.givens
        lacking = {variable for variable, given in givens.items() if given.value is None}
        missing: list[Quantity] = []
        for quantity in self.model.inputs:
            elements = [each for each in quantity.elements if each in lacking]
            lacking.difference_update(elements)
            if len(elements) == len(quantity.elements):
                missing.append(quantity)
            else:
                missing += [Quantity(each.name, (), (each,)) for each in elements]
        return missing

    def finish(self) -> Model:
        """Give the model, without whatever has turned out to be no part of it."""
        model, draft = self.model, self.draft
        for variable in draft.parameters.keys() - draft.used - draft.inputs:
            model.givens.pop(variable, None)
        self._warn_of_idle_inputs()
        model.variables = [v for v in draft.variables if v in draft.used or v in model.givens]
        model.inputs = [each for each in model.inputs if not self._freed.issuperset(each.elements)]
        resets = (replace(each, variables=self._unknown(each.variables)) for each in model.resets)
        model.resets = [reset for reset in resets if reset.variables]
        if model.find:
            sought = self._unknown(model.find.variables)
            model.find = replace(model.find, variables=sought) if sought else None
        if not model.has_output:
            present = set(model.variables)
            model.outputs = [q for q in draft.quantities if not present.isdisjoint(q.elements)]
        shown = {variable for each in model.outputs for variable in each.elements}
        for quantity in self._asked_for:
            if not shown.issuperset(quantity.elements):
                model.outputs.append(quantity)
                shown.update(quantity.elements)
        model.warnings = draft.diagnostics
        return model

    def _unknown(self, variables: tuple[Variable, ...]) -> tuple[Variable, ...]:
        return tuple(v for v in variables if v in self.draft.used and v not in self.model.givens)

    def _warn_of_idle_inputs(self) -> None:
        """Warn of a value for a name that nothing uses, which is likely misspelled."""
        used = self.draft.used
        shown = {variable for each in self.model.outputs for variable in each.elements}
        for quantity in self.model.inputs:
            first = quantity.elements[0]
            if used.isdisjoint(quantity.elements) and first not in shown:
                known = (each.name for each in self.draft.quantities if each.elements[0] in used)
                message = f"no equation uses {quantity.name}{did_you_mean(quantity.name, known)}"
                origin = self.model.givens[first].origin
                self.draft.report(origin.diagnostic("warning", message))
