"""The first pass: a scope for each call of a macro, holding the names that it declares."""

from collections import Counter

from algol60.diagnostics import Diagnostic
from algol60.source import Position
from algol60.suggestions import did_you_mean
from facom202.equations.core import limits
from facom202.equations.core.expressions import Number
from facom202.equations.core.origins import MacroCall
from facom202.equations.expansion.arrays import ScalarArray, scalar
from facom202.equations.expansion.names import ROW_COUNT, group_named
from facom202.equations.expansion.scopes import Bound, Declared, Draft, Entry, Placed, Scope
from facom202.equations.language import syntax

COMPONENT_COUNT = "_NC"
_STREAM_PARTS = ("F", "x", "T", "P")


def declare(tree: list[syntax.Node], declarer: "Declarer") -> Scope:
    """Give the outermost scope, and leave each statement with its own in `declarer.placed`."""
    draft = declarer.draft
    top = Scope(draft)
    for statement in tree:
        if isinstance(statement, syntax.Macro):
            with draft.reporting():
                declarer.add_macro(statement, top)
    declarer.enter(tree, top)
    if draft.rows is not None and ROW_COUNT not in top.names:
        top.names[ROW_COUNT] = top.shown[ROW_COUNT] = scalar(Number(float(draft.rows)))
    return top


class Declarer:
    """Walks the statements, entering their names and opening a scope at each call."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.placed: Placed = []
        self.macros: dict[str, syntax.Macro] = {}
        self.calls: Counter[str] = Counter()
        self.components = self.all_calls = 0
        self.idle: set[Position] = set()
        self.positions: dict[tuple[Scope, str], Position] = {}

    def add_macro(self, macro: syntax.Macro, top: Scope) -> None:
        first = self.macros.setdefault(macro.name.text, macro)
        if first is not macro:
            note = Diagnostic("note", "it is first defined here", first.name.position)
            top.fail(macro.name.position, f"{macro.name.text} is defined twice", note)
        if macro.signature:
            self.draft.functions[macro.name.text] = macro

    def enter(self, body: list[syntax.Node], scope: Scope) -> None:
        """Declare the names of a body, and then place its statements and follow its calls."""
        for statement in body:
            with self.draft.reporting():
                self._declare(statement, scope)
        for statement in body:
            if len(self.placed) > limits.VARIABLES:
                scope.past_limit(statement.position, "statements", limits.VARIABLES)
            call = statement.call if isinstance(statement, syntax.Macro) else statement
            if isinstance(call, syntax.Call):
                with self.draft.reporting():
                    self._call(call, scope)
            elif call:
                self.placed.append((statement, scope))

    def _declare(self, statement: syntax.Node, scope: Scope) -> None:
        """Enter whatever names a statement declares."""
        match statement:
            case syntax.ListStatement(keyword="VAR"):
                for item in statement.items:
                    with self.draft.reporting():
                        self._variable(item, scope)
            case syntax.ListStatement(keyword="STREAM"):
                for item in statement.items:
                    self._stream(item, scope)
            case syntax.ListStatement(keyword="INTEGRAL"):
                if self.draft.integral or len(statement.items) > 1:
                    scope.fail(statement.position, "a model can have only one INTEGRAL variable")
                self.draft.integral = statement.items[0], scope
            case syntax.ListStatement(keyword="REPEAT") if scope.caller:
                scope.fail(statement.position, "REPEAT cannot stand in a macro or a unit")
            case syntax.Constants():
                for binding in statement.bindings:
                    self._constant(binding, statement.is_global, scope)
            case syntax.Components():
                self._components(statement, scope)
            case syntax.TableStatement():
                name = statement.function.name
                if scope.tables.setdefault(name.text, statement) is not statement:
                    scope.fail(name.position, f"there is already a table {name.text}")

    def _add(self, name: syntax.Node, entry: Entry, scope: Scope) -> None:
        """Enter one name, unless the scope has it already."""
        if not isinstance(name, syntax.Name) or "." in name.text:
            scope.fail(name.position, "a plain name is needed here, with no full stop or bracket")
        taken = scope.names.get(name.text)
        is_component = isinstance(taken, ScalarArray)
        if taken and not (is_component and isinstance(entry, Scope)):
            first = self.positions.get((scope, name.text))
            notes = [Diagnostic("note", "it is first declared here", first)] if first else []
            scope.fail(name.position, f"{name.text} is declared twice", *notes)
        scope.names[name.text] = entry
        self.positions[scope, name.text] = name.position

    def _variable(self, item: syntax.Item, scope: Scope) -> None:
        """Enter an item of VAR. Its size is worked out when it is first used."""
        name, sizes = item.target, []
        if isinstance(item.target, syntax.Applied):
            name, sizes = item.target.name, item.target.arguments
            if len(sizes) not in (1, 2):
                scope.fail(item.target.position, "an array has one dimension or two")
        argument = scope.names.get(name.text) if isinstance(name, syntax.Name) else None
        is_passed = isinstance(name, syntax.Name) and name.text in scope.arguments
        if is_passed or (isinstance(argument, Bound) and argument.scope is not scope):
            return  # a macro may declare its arguments, whose shapes are then checked
        self._add(name, Declared(item.target.position, sizes, item.description or "", scope), scope)

    def _stream(self, item: syntax.Item, scope: Scope) -> None:
        """Enter a stream, as a scope that holds its four parts."""
        position = item.target.position
        stream = Scope(self.draft, "", scope, scope.calls, _STREAM_PARTS, True, scope.is_reachable)
        self._add(item.target, stream, scope)
        assert isinstance(item.target, syntax.Name)
        stream.name = scope.qualified(item.target.text)
        for part in _STREAM_PARTS:
            sizes: list[syntax.Node] = [syntax.Name(position, COMPONENT_COUNT)]
            stream.names[part] = Declared(position, sizes if part == "x" else [], "", stream)

    def _constant(self, binding: syntax.Binding, is_global: bool, scope: Scope) -> None:
        """Enter a constant of GLOBAL or LOCAL."""
        entry, name = Bound(binding, scope), binding.name.text
        is_alias = isinstance(binding.value, syntax.Name) and binding.value.text == name
        if scope.qualified(name) in self.draft.adjusted and not is_alias:
            entry.unit = scope
        # `GLOBAL ak=ak` shows a variable, and does not declare it.
        if not is_alias:
            self._add(binding.name, entry, scope)
        if is_global:
            scope.shown[name] = entry

    def _components(self, statement: syntax.Components, scope: Scope) -> None:
        """Enter each component's name as its number, and their count as `_NC`."""
        if scope.caller:
            scope.fail(statement.position, "COMPONENTS cannot stand in a macro or a unit")
        for name, _ in statement.components:
            self.components += 1
            if name.text.isidentifier():
                scope.shown[name.text] = scalar(Number(float(self.components)))
                if not isinstance(scope.names.get(name.text), Scope):
                    self._add(name, scope.shown[name.text], scope)
        count = scalar(Number(float(self.components)))
        scope.names[COMPONENT_COUNT] = scope.shown[COMPONENT_COUNT] = count

    def count_call(self, name: str, position: Position, caller: Scope) -> None:
        """Count a call of a macro or a function, within the limit on them all."""
        if self.all_calls >= limits.MACRO_CALLS:
            caller.past_limit(position, "calls of macros", limits.MACRO_CALLS)
        self.calls[name] += 1
        self.all_calls += 1

    def _call(self, call: syntax.Call, caller: Scope) -> None:
        """Open a scope for one call of a macro, bind its arguments, and enter its body."""
        name = call.macro.text
        macro = self.macros.get(name)
        if macro is None:
            close = did_you_mean(name, self.macros)
            caller.fail(call.macro.position, f"there is no macro {name}{close}")
        if macro.signature:
            caller.fail(
                call.position, f"{name} is a FUNCTION; use it in an expression, as {name}(x)"
            )
        if any(each.macro == name for each in caller.calls):
            caller.fail(call.position, f"{name} calls itself, and so would never end")
        if len(caller.calls) >= limits.MACRO_DEPTH:
            caller.past_limit(call.position, "calls within calls", limits.MACRO_DEPTH)
        self.count_call(name, call.position, caller)
        unit = caller.qualified(call.label.text) if call.label else None
        made = MacroCall(name, call.position, unit, _streams_among(call.arguments, caller))
        scope = Scope(
            self.draft,
            unit or f"{name}#{self.calls[name]}",
            caller,
            (*caller.calls, made),
            macro.words,
            is_reachable=bool(unit) and caller.is_reachable,
        )
        if call.label:
            self._add(call.label, scope, caller)
            self.draft.model.units.append(made)
        for binding in call.arguments:
            argument = binding.name
            if argument.text in scope.names:
                caller.fail(argument.position, f"{argument.text} is given twice in this call")
            if argument.text not in macro.words and argument.position not in self.idle:
                self.idle.add(argument.position)
                close = did_you_mean(argument.text, sorted(macro.words))
                caller.warn(argument.position, f"{name} does not use {argument.text}{close}")
            scope.names[argument.text] = Bound(binding, caller, scope if unit else None)
        self.enter(macro.body, scope)


def _streams_among(arguments: list[syntax.Binding], caller: Scope) -> tuple[str, ...]:
    groups = (group_named(binding.value, caller) for binding in arguments)
    return tuple(group.name for group in groups if group and group.is_stream)
