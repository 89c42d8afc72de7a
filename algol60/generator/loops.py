"""For statements (section 4.6).

`for i := 1 step 1 until n do S` is in general a `while True:` that evaluates the step and the
limit at each pass. A CountingFor is quicker:

    i_1 = 1
    t1 = n_2
    for i_1 in range(i_1, t1 + 1, 1):
      S
    else:
      if i_1 <= t1: i_1 = i_1 + 1
"""

from collections.abc import Callable
from functools import partial

from algol60 import tree, walking
from algol60.generator import (
    assignments,
    branches,
    expressions,
    jumps,
    operations,
    statements,
    watching,
)
from algol60.generator.values import Value, atom, stable
from algol60.generator.writer import Writer
from algol60.runtime.values import Undefined
from algol60.types import Type

_LONGEST_REPEATED_SUBSCRIPT = 10
"""In nodes. Each element of a for list writes out the controlled variable several times."""


def for_statement(out: Writer, node: tree.For) -> None:
    if isinstance(node, tree.CountingFor):
        _counting_loop(out, node)
        return
    loop = _Loop(out, node)
    first = node.elements[0]
    if len(node.elements) == 1 and (first.step or first.condition):
        loop.single(first)
    else:
        subscripts = node.variable.subscripts if isinstance(node.variable, tree.Element) else ()
        long = [each for each in subscripts if walking.is_larger(each, _LONGEST_REPEATED_SUBSCRIPT)]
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
        self._setter = out.function.temporary() if remembers else None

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
        state = out.function.temporary()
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
            mark = Value(out.names.constant(Undefined(None, variable.position), "exhausted"))
            if self._setter:
                out.emit(f"{self._setter}({mark.code})")
            else:
                assignments.find_place(out, variable, copy_subscripts=False, may_be_mark=True)(mark)

    def _assign(self, value: tree.Expression) -> None:
        out, variable = self._out, self._node.variable
        if not self._setter:
            assignments.assign(out, (variable,), value)
            return
        locator = assignments.locator(out, variable, variable.type, description=None)
        out.emit(f"{self._setter} = {locator}()", variable.position)
        code = expressions.value(out, value).code
        watching.count(out, "assignments")
        out.emit(f"{self._setter}({code})", variable.position)

    def _body(self) -> None:
        out = self._out
        observed = out.function.host.observed_statements
        statements.statement(out, self._node.body)
        if out.function.host.observed_statements == observed:
            # An observer hears of every pass, so that it can pause an empty loop too.
            watching.statement(out, self._node.position)

    def _exhausted(self, element: tree.ForElement) -> str:
        out = self._out
        if element.condition:
            return f"not {expressions.value(out, element.condition).code}"
        assert element.current and element.limit and element.step
        current, limit, step = expressions.operands(
            out, (element.current, element.limit, element.step)
        )
        type = element.limit.type if element.limit.type is element.current.type else Type.NUMBER
        if element.step_sign:
            beyond = ">" if element.step_sign > 0 else "<"
            return operations.relation(out, beyond, type, current, limit, element.position).code
        current, limit, step = (atom(out, each) for each in (current, limit, step))
        watching.count(out, "comparisons")
        above, below = (
            f"operate({relation!r}, {current.code}, {limit.code})"
            if type is Type.NUMBER
            else f"{current.code} {relation} {limit.code}"
            for relation in "><"
        )
        return f"({above} if {step.code} > 0 else {step.code} < 0 and {below})"


def _counting_loop(out: Writer, node: tree.CountingFor) -> None:
    (element,) = node.elements
    assert isinstance(node.variable, tree.Load) and element.step and element.limit
    assert isinstance(element.following, tree.Operation)
    start = expressions.value(out, element.value)
    name = out.name(node.variable.variable)
    out.emit(f"{name} = {start.code}")
    limit = stable(out, expressions.value(out, element.limit)).code
    step = stable(out, expressions.value(out, element.step))
    upwards = f"range({name}, {limit} + 1, {step.code})"
    if element.step_sign > 0:
        values, ran = upwards, f"{name} <= {limit}"
    elif element.step_sign < 0:
        values, ran = f"range({name}, {limit} - 1, {step.code})", f"{name} >= {limit}"
    else:
        values = f"{upwards} if {step.code} > 0 else steps({name}, {step.code}, {limit})"
        ran = f"{name} <= {limit} if {step.code} > 0 else {name} >= {limit}"
    with jumps.loop(out, f"for {name} in {values}:") as exhausted:
        statements.statement(out, node.body)
        # The variable is left at the first value past the limit, as the Report's expansion has it.
        with out.adding_to(exhausted), out.indented(f"if {ran}:"):
            past = operations.binary(out, element.following, Value(name, is_stable=False), step)
            out.emit(f"{name} = {past.code}")
