"""For statements (section 4.6)."""

from collections.abc import Callable
from functools import partial

from algol60 import tree
from algol60.generator import branches, expressions, jumps, operations, places, statements
from algol60.generator.values import Value, atom, span_of, stable
from algol60.generator.writer import Writer
from algol60.optimiser.effects import assigning, together
from algol60.runtime.values import Undefined
from algol60.types import Type

_LONGEST_REPEATED_SUBSCRIPT = 10
"""In nodes. Each element of a for list writes out the controlled variable several times."""


def for_statement(out: Writer, node: tree.For) -> None:
    if out.optimise and _can_count(out, node):
        _counting_loop(out, node)
        return
    loop = _Loop(out, node)
    first = node.elements[0]
    if len(node.elements) == 1 and (first.step or first.condition):
        loop.single(first)
    else:
        subscripts = node.variable.subscripts if isinstance(node.variable, tree.Element) else ()
        long = [each for each in subscripts if tree.is_larger(each, _LONGEST_REPEATED_SUBSCRIPT)]
        with expressions.sharing(out, long):
            loop.several()
    loop.finish()


class _Loop:
    """The Report's expansion, with everything evaluated afresh each time."""

    def __init__(self, out: Writer, node: tree.For) -> None:
        self._out = out
        self._node = node
        # An audit marks the variable last assigned, without evaluating its subscripts again.
        remembers = out.watch.audit and not isinstance(node.variable, tree.Load)
        self._setter = out.temporary() if remembers else None

    def single(self, element: tree.ForElement) -> None:
        if element.following:
            self._assign(element.value)
        with jumps.loop(self._out, "while True:"):
            if not element.following:
                self._assign(element.value)
            self._out.emit(f"if {self._exhausted(element)}: break")
            self._body()
            if element.following:
                self._assign(element.following)

    def several(self) -> None:
        """The body is written once, and `state` says what to do before its next pass."""
        out = self._out
        state = out.temporary()
        cases: list[Callable[[], object]] = []

        def case(element: tree.ForElement, value: tree.Expression, again: int, done: int) -> None:
            self._assign(value)
            if element.step or element.condition:
                out.emit(f"if {self._exhausted(element)}: {state} = {done}; continue")
            out.emit(f"{state} = {again}")

        for element in self._node.elements:
            here = len(cases)
            if element.following:
                cases.append(partial(case, element, element.value, here + 1, here + 2))
                cases.append(partial(case, element, element.following, here + 1, here + 2))
            else:
                again = here if element.condition else here + 1
                cases.append(partial(case, element, element.value, again, here + 1))
        cases.append(partial(out.emit, "break"))
        out.emit(f"{state} = 0")
        with jumps.loop(out, "while True:"):
            branches.dispatch(out, state, cases, 0)
            self._body()

    def finish(self) -> None:
        out, variable = self._out, self._node.variable
        if out.watch.audit:
            spoiled = Value(out.bind(Undefined(None, variable.position), "exhausted"))
            if self._setter:
                out.emit(f"{self._setter}({spoiled.code})")
            else:
                places.prepare(out, variable, settle=False, may_spoil=True)(spoiled)

    def _assign(self, value: tree.Expression) -> None:
        out, variable = self._out, self._node.variable
        if not self._setter:
            places.assign(out, (variable,), value)
            return
        locator = places.locator(out, variable, variable.type, description=None)
        out.emit(f"{self._setter} = {locator}()", variable.position)
        code = expressions.value(out, value).code
        out.count("assignments")
        out.emit(f"{self._setter}({code})", variable.position)

    def _body(self) -> None:
        out = self._out
        observed = out.function.host.observed_statements
        statements.statement(out, self._node.body)
        if out.function.host.observed_statements == observed:
            # An observer hears of every pass, so that it can pause an empty loop too.
            out.announce(self._node.position)

    def _exhausted(self, element: tree.ForElement) -> str:
        out = self._out
        if element.condition:
            return f"not {expressions.value(out, element.condition).code}"
        assert element.current and element.limit and element.step
        current, limit, step = expressions.operands(
            out, (element.current, element.limit, element.step)
        )
        type = expressions.operand_type(element.current, element.limit)
        sign = _sign(out, step, element.step.type)
        if sign:
            relation = ">" if sign > 0 else "<"
            return operations.binary(out, relation, type, current, limit, element.position).code
        current, limit, step = (atom(out, each) for each in (current, limit, step))
        out.count("comparisons")
        above, below = (
            f"operate({relation!r}, {current.code}, {limit.code})"
            if type is Type.NUMBER
            else f"{current.code} {relation} {limit.code}"
            for relation in "><"
        )
        return f"({above} if {step.code} > 0 else {step.code} < 0 and {below})"


def _sign(out: Writer, step: Value, type: Type) -> int:
    """1 or -1 if that is certain to be the step's sign, and otherwise 0."""
    if type is Type.INTEGER:
        low, high = span_of(out, step)
    else:
        low = high = step.constant or 0
    return 1 if low > 0 else -1 if high < 0 else 0


def _can_count(out: Writer, node: tree.For) -> bool:
    """Whether nothing but the loop changes its integer variable, and nothing its step or limit."""
    element = node.elements[0]
    if len(node.elements) > 1 or not (element.step and element.limit):
        return False
    if not isinstance(node.variable, tree.Load) or any(
        each.type is not Type.INTEGER for each in (node.variable, element.step, element.limit)
    ):
        return False
    in_body = out.analysis.effects(node.body)
    in_loop = together(in_body, assigning(node.variable.variable))
    return (
        out.analysis.is_constant_during(node.variable, in_body)
        and out.analysis.is_constant_during(element.limit, in_loop)
        and out.analysis.is_constant_during(element.step, in_loop)
    )


def _counting_loop(out: Writer, node: tree.For) -> None:
    element = node.elements[0]
    assert isinstance(node.variable, tree.Load) and element.step and element.limit
    variable = node.variable.variable
    start = expressions.value(out, element.value)
    name = out.name(variable)
    out.emit(f"{name} = {start.code}")
    limit = stable(out, expressions.value(out, element.limit))
    step = stable(out, expressions.value(out, element.step))
    sign = _sign(out, step, Type.INTEGER)
    (least_start, greatest_start), (least_limit, greatest_limit) = (
        span_of(out, each) for each in (start, limit)
    )
    upwards = f"range({name}, {limit.code} + 1, {step.code})"
    if sign > 0:
        values, ran = upwards, f"{name} <= {limit.code}"
        span = (least_start, max(least_start, greatest_limit))
    elif sign < 0:
        values, ran = f"range({name}, {limit.code} - 1, {step.code})", f"{name} >= {limit.code}"
        span = (min(least_limit, greatest_start), greatest_start)
    else:
        values = f"{upwards} if {step.code} > 0 else steps({name}, {step.code}, {limit.code})"
        ran = f"{name} <= {limit.code} if {step.code} > 0 else {name} >= {limit.code}"
        span = (min(least_start, least_limit), max(greatest_start, greatest_limit))
    with jumps.loop(out, f"for {name} in {values}:") as exhausted:
        with out.knowing({variable: span}):
            statements.statement(out, node.body)
        # The variable is left at the first value past the limit, as the Report's expansion has it.
        with out.into(exhausted), out.under(f"if {ran}:"):
            last = Value(name, is_stable=False, span=span)
            past = operations.binary(out, "+", Type.INTEGER, last, step, element.step.position)
            out.emit(f"{name} = {past.code}")
