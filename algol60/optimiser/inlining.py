"""Replaces calls of small procedures by their bodies, as the Report's copy rule (4.7.3) says.

It matters most for Jensen's device: with the actual parameters in place, the procedure's for
statement is an ordinary loop. A body is improved first, and can be inlined only if no call is
left in it, so a recursive procedure never is.
"""

from typing import Any, TypeVar, cast

from algol60 import symbols, tree, walking
from algol60.optimiser.assignments import Assignments

_LARGEST_BODY = 50
"""In nodes. Beside a larger one the call costs little, and each copy slows the start of a job."""
_LARGEST_COPY = 200
"""Nodes in a body, with those of each actual parameter as often as it is used."""
_TOTAL_GROWTH = 20_000

_S = TypeVar("_S", bound=symbols.Symbol)

_COPIED = (
    *(tree.Constant, tree.Load, tree.Evaluate, tree.Element, tree.Substituted, tree.Inlined),
    *(tree.Convert, tree.Negate, tree.Operation, tree.Choice, tree.LabelValue, tree.SwitchElement),
    *(tree.Sequence, tree.Assign, tree.Perform, tree.Goto, tree.If, tree.For, tree.ForElement),
)
"""What a body may hold. _can_be_copied adds some blocks and some standard calls."""


def inline(program: tree.Block, assignments: Assignments) -> tree.Block:
    """Procedures that are no longer called are left out."""
    improved: tree.Block = _Inliner(assignments).improved(program, None, repeated=False)
    return improved


class _Inliner:
    def __init__(self, assignments: Assignments) -> None:
        self._assigned_formals = assignments.formals
        self._declarations: dict[symbols.Procedure, tree.ProcedureBody] = {}
        self._copyable: dict[symbols.Procedure, list[tree.Node] | None] = {}
        """For each procedure that has been looked at, its body's nodes if it can be inlined."""
        self._called: set[symbols.Procedure] = set()
        """Those with a call that remains."""
        self._movable: set[symbols.Array] = set()
        """Own arrays that may be given new bounds, after which a formal must not see them."""
        self._growth = 0
        self._done: dict[tree.Node, tree.Node] = {}

    def improved(self, node: Any, host: symbols.Procedure | None, repeated: bool) -> Any:
        """`host` is the procedure that it is in, and `repeated` whether it may run many times."""
        if type(node) in walking.LEAVES:
            return node
        if node not in self._done:
            self._done[node] = self._improved(node, host, repeated)
        return self._done[node]

    def _improved(self, node: Any, host: symbols.Procedure | None, repeated: bool) -> Any:
        kind = type(node)
        if kind is tree.ProcedureBody:
            self._body(node.procedure)
            return self._declarations[node.procedure]
        # A switch can be re-entered without a new activation to hold an inlined body's variables.
        if kind in (tree.SwitchList, tree.Entry):
            nodes = walking.descendants(node)
            self._called.update(each.procedure for each in nodes if isinstance(each, tree.Call))
            return node
        if kind is tree.Block:
            self._note_declarations(node)
        repeated = repeated or kind in (tree.For, tree.Region, tree.ByName)
        node = walking.rebuilt(node, lambda child: self.improved(child, host, repeated))
        if kind is tree.Block and node.procedures:
            called = [each for each in node.procedures if each.procedure in self._called]
            return node.changed(procedures=tuple(called))
        if kind is tree.Call:
            body = self._body(node.procedure)
            worthwhile = body and (repeated or any(isinstance(each, tree.For) for each in body))
            if body and worthwhile and self._fits(node, body) and self._affordable(node, body):
                return _Copy(node, body, host).inlined()
            self._called.add(node.procedure)
        return node

    def _note_declarations(self, block: tree.Block) -> None:
        self._declarations.update({each.procedure: each for each in block.procedures})
        for segment in block.arrays:
            if not all(isinstance(bound, tree.Constant) for bound in segment.bounds):
                self._movable.update(array for array in segment.arrays if array.own)

    def _body(self, procedure: symbols.Procedure) -> list[tree.Node] | None:
        """Improve the body, once. If it can be inlined, give its nodes, with itself the first."""
        if procedure not in self._copyable:
            self._copyable[procedure] = None
            declaration = self._declarations[procedure]
            body = self.improved(declaration.body, procedure, repeated=True)
            self._declarations[procedure] = declaration.changed(body=body)
            if not walking.is_larger(body, _LARGEST_BODY):
                nodes = walking.descendants(body)
                if all(map(_can_be_copied, nodes)):
                    self._copyable[procedure] = nodes
        return self._copyable[procedure]

    def _fits(self, call: tree.Call, body: list[tree.Node]) -> bool:
        """Whether each actual can stand for its formal with no transfer and no check."""
        for formal, argument in zip(call.procedure.formals, call.arguments, strict=True):
            if isinstance(argument, tree.ByName):
                is_plain_variable = argument.place is argument.value
                fits = is_plain_variable or formal not in self._assigned_formals
            elif isinstance(formal, symbols.Array) and isinstance(argument, tree.Whole):
                fits = self._array_fits(argument.symbol, formal, body)
            else:
                fits = isinstance(formal, symbols.Variable)
            if not fits:
                return False
        return True

    def _array_fits(
        self, actual: symbols.Symbol, formal: symbols.Array, body: list[tree.Node]
    ) -> bool:
        if not isinstance(actual, symbols.Array) or actual in self._movable:
            return False
        if formal.by_value or actual.type is not formal.type:
            return False
        return actual.lower_bounds is None or all(
            len(node.subscripts) == len(actual.lower_bounds)
            for node in body
            if isinstance(node, tree.Element) and node.array is formal
        )

    def _affordable(self, call: tree.Call, body: list[tree.Node]) -> bool:
        sizes: dict[symbols.Symbol, int] = {
            each.formal: len(walking.descendants(each.value))
            for each in call.arguments
            if isinstance(each, tree.ByName)
        }
        size = len(body) + sum(
            sizes.get(node.formal, 0) for node in body if isinstance(node, tree.Evaluate)
        )
        if size > _LARGEST_COPY or self._growth + size > _TOTAL_GROWTH:
            return False
        self._growth += size
        return True


def _can_be_copied(node: tree.Node) -> bool:
    if isinstance(node, tree.Block):
        own = any(variable.own for variable in node.variables)
        # Even one that has been inlined away may have left uses of this body's scope and labels.
        procedures = any(type(each) is symbols.Procedure for each in node.scope.symbols.values())
        return not (own or procedures)
    if isinstance(node, tree.StandardCall):
        return node.procedure.pure
    return type(node) in _COPIED


class _Copy:
    """One call's copy of a body, with variables of its own and the actual parameters in place."""

    def __init__(
        self, call: tree.Call, body: list[tree.Node], host: symbols.Procedure | None
    ) -> None:
        self._call = call
        self._body = body[0]
        self._host = host
        self._actuals = dict(zip(call.procedure.formals, call.arguments, strict=True))
        self._stand_ins = {
            formal: actual.symbol
            for formal, actual in self._actuals.items()
            if isinstance(actual, tree.Whole)
        }
        places = [each.variable for each in body if isinstance(each, tree.For)]
        places += [place for each in body if isinstance(each, tree.Assign) for place in each.places]
        self._assigned = {place.variable for place in places if isinstance(place, tree.Load)}

    def inlined(self) -> tree.Inlined:
        procedure = self._call.procedure
        formals = [each for each in procedure.formals if isinstance(each, symbols.Variable)]
        if procedure.result:
            self._stand_in(procedure.result)
        return tree.Inlined(
            self._call.position,
            self._call.type,
            procedure,
            self._stand_ins,
            tuple(self._actuals[formal] for formal in formals),
            tuple(self._stand_in(formal) for formal in formals),
            self._copied(self._body),
        )

    def _stand_in(self, symbol: _S) -> _S:
        """The actual array for a formal one, and the caller's copy of a local variable."""
        if symbol.owner is not self._call.procedure:
            return symbol
        if symbol not in self._stand_ins:
            self._stand_ins[symbol] = symbols.Variable(
                symbol.name, symbol.position, self._host, symbol.type
            )
        return cast(_S, self._stand_ins[symbol])

    def _substituted(self, use: tree.Evaluate, actual: tree.Expression) -> tree.Expression:
        """A lone name is never wrapped, so that an assignment to it is plain to see."""
        if isinstance(actual, tree.Load | tree.Evaluate | tree.Constant | tree.LabelValue):
            return actual.changed(position=use.position)
        return tree.Substituted(use.position, use.type, actual, self._call.procedure)

    def _copied(self, node: Any) -> Any:
        if isinstance(node, tree.Load):
            actual = self._actuals.get(node.variable)
            if isinstance(actual, tree.Constant) and node.variable not in self._assigned:
                return actual
            return tree.Load(node.position, node.type, self._stand_in(node.variable))
        if isinstance(node, tree.Evaluate) and isinstance(
            actual := self._actuals.get(node.formal), tree.ByName
        ):
            return self._substituted(node, actual.value)
        copy = walking.rebuilt(node, self._copied)
        if isinstance(node, tree.Element):
            return copy.changed(array=self._stand_in(node.array))
        if isinstance(node, tree.Block):
            return copy.changed(variables=tuple(map(self._stand_in, node.variables)))
        if isinstance(node, tree.Inlined):
            return copy.changed(
                stand_ins={old: self._stand_in(new) for old, new in node.stand_ins.items()},
                value_formals=tuple(map(self._stand_in, node.value_formals)),
            )
        return copy
