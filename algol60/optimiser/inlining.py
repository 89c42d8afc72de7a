"""Replaces calls of small procedures by their bodies, as the Report's copy rule (4.7.3) says.

It matters most for Jensen's device: with the actual parameters in place, the procedure's for
statement is an ordinary loop. A body is improved first, and can be inlined only if no call is
left in it, so a recursive procedure never is.
"""

from typing import Any, TypeVar, cast

from algol60 import symbols, tree

_LARGEST_BODY = 70
_LARGEST_COPY = 200
"""Nodes in a body, with those of each actual parameter as often as it is used."""
_TOTAL_GROWTH = 20_000

_S = TypeVar("_S", bound=symbols.Symbol)

_NOT_COPIED = (tree.Call, tree.FormalCall, tree.Region, tree.Whole, tree.Described)


def inline(program: tree.Block) -> tree.Block:
    """Procedures' bodies are replaced in their symbols."""
    improved: tree.Block = _Inliner().improved(program, None, repeated=False)
    return improved


class _Inliner:
    def __init__(self) -> None:
        self._bodies: dict[symbols.Procedure, list[tree.Node] | None] = {}
        """The nodes of each procedure that can be inlined."""
        self._called: set[symbols.Procedure] = set()
        """Those with a call that remains. No code is needed for the others."""
        self._growth = 0
        self._done: dict[tree.Node, tree.Node] = {}
        """A controlled variable or a step stands in the tree several times."""

    def improved(self, node: Any, host: symbols.Procedure | None, repeated: bool) -> Any:
        """`host` is the procedure that it is in, and `repeated` whether it may run many times."""
        if isinstance(node, tree.Load | tree.Constant):
            return node
        if node not in self._done:
            self._done[node] = self._improved(node, host, repeated)
        return self._done[node]

    def _improved(self, node: Any, host: symbols.Procedure | None, repeated: bool) -> Any:
        # A switch can be re-entered without a new activation to hold an inlined body's variables.
        if isinstance(node, tree.SwitchList | tree.Entry):
            nodes = tree.descendants(node)
            self._called.update(each.procedure for each in nodes if isinstance(each, tree.Call))
            return node
        repeated = repeated or isinstance(node, tree.For | tree.Region | tree.ByName)
        node = tree.rebuilt(node, lambda child: self.improved(child, host, repeated))
        if isinstance(node, tree.Block) and node.procedures:
            for procedure in node.procedures:
                self._body(procedure)
            return node.changed(
                procedures=tuple(each for each in node.procedures if each in self._called)
            )
        if isinstance(node, tree.Call):
            body = self._body(node.procedure)
            worthwhile = body and (repeated or any(isinstance(each, tree.For) for each in body))
            if body and worthwhile and _fits(node, body) and self._affordable(node, body):
                return _Copy(node, body, host).inlined()
            self._called.add(node.procedure)
        return node

    def _body(self, procedure: symbols.Procedure) -> list[tree.Node] | None:
        if procedure not in self._bodies:
            self._bodies[procedure] = None
            procedure.body = self.improved(procedure.body, procedure, repeated=True)
            if not tree.is_larger(procedure.body, _LARGEST_BODY):
                nodes = tree.descendants(procedure.body)
                if all(map(_can_be_copied, nodes)):
                    self._bodies[procedure] = nodes
        return self._bodies[procedure]

    def _affordable(self, call: tree.Call, body: list[tree.Node]) -> bool:
        sizes: dict[symbols.Symbol, int] = {
            each.formal: len(tree.descendants(each.value))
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
        return not (own or procedures or node.arrays or node.switches)
    if isinstance(node, tree.StandardCall):
        return node.procedure.pure
    return not isinstance(node, _NOT_COPIED)


def _fits(call: tree.Call, body: list[tree.Node]) -> bool:
    """Whether each actual can stand for its formal with no transfer and no check."""
    for formal, argument in zip(call.procedure.formals, call.arguments, strict=True):
        if isinstance(argument, tree.ByName):
            if argument.formal.assigned and argument.place is None:
                return False
            if argument.formal.assigned and isinstance(argument.value, tree.Convert):
                return False
        elif isinstance(formal, symbols.Array) and isinstance(argument, tree.Whole):
            array = argument.symbol
            if formal.by_value or not isinstance(array, symbols.Array):
                return False
            used = {
                len(node.subscripts)
                for node in body
                if isinstance(node, tree.Element) and node.array is formal
            }
            if array.type is not formal.type or (
                array.lower_bounds and used - {len(array.lower_bounds)}
            ):
                return False
        elif not isinstance(formal, symbols.Variable):
            return False
    return True


class _Copy:
    """One call's copy of a body, with variables of its own and the actual parameters in place."""

    def __init__(
        self, call: tree.Call, body: list[tree.Node], host: symbols.Procedure | None
    ) -> None:
        self._call = call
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
            self._copied(procedure.body),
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
        copy = tree.rebuilt(node, self._copied)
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
