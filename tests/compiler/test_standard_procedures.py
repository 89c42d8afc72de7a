"""What a host's standard procedures can take, tried on a small host of this file's own."""

import pytest

from algol60 import compiler
from algol60.diagnostics import Rejected
from algol60.environment import Parameter, StandardProcedure
from algol60.runtime.arrays import Array
from algol60.runtime.execution import Execution
from algol60.runtime.watching import Observer, Watch
from algol60.source import Source
from algol60.standard import standard_functions
from algol60.types import Type
from facom202.machine.arithmetic import ARITHMETICS


class Host:
    arithmetic = ARITHMETICS["facom202"]

    def __init__(self):
        self.log = []
        self.data = iter([1.5, 2.5, 3.5])
        summed = (Parameter.VARIABLE, Type.INTEGER, Type.INTEGER, Parameter.ITEM)
        procedures = [
            StandardProcedure("show", (), Type.NONE, self.show, more=Parameter.ITEM),
            StandardProcedure("quote", (Type.INTEGER,), Type.NONE, self.quote, more=Parameter.ITEM),
            StandardProcedure("take", (), Type.NONE, self.take, more=Parameter.TARGET),
            StandardProcedure("mark", (), Type.NONE, lambda: self.log.append("mark")),
            StandardProcedure("next", (), Type.INTEGER, lambda: int(next(self.data))),
            StandardProcedure("sum", summed, Type.REAL, self.sum),
            StandardProcedure("top", (Parameter.ANY_ARRAY,), Type.INTEGER, self.top, pure=True),
            *standard_functions(self.arithmetic),
        ]
        self.standard_procedure = {each.name: each for each in procedures}.get

    def operator(self, symbol, left, right):
        return None

    def source_from_library(self, name):
        return None

    def names(self):
        return []

    def show(self, items):
        for item in items:
            value = item.evaluate()
            self.log.append(value.declaration() if isinstance(value, Array) else repr(value))

    def quote(self, arguments):
        number, *items = arguments
        self.log += [repr(number), *[item.text for item in items]]

    def take(self, targets):
        for target in targets:
            if target.is_call:
                target.evaluate()
            else:
                target.locate()(next(self.data))

    def sum(self, variable, first, last, term):
        total = 0.0
        for index in range(first, last + 1):
            variable.locate()(index)
            total += term.evaluate()
        return total

    def top(self, array):
        return array.bounds[0][1]


def outcome(text, watched=False, optimise=True):
    host, watch = Host(), Watch(Observer() if watched else None, watched, watched)
    source = Source("test.alg", f"begin integer i, j; real x; Boolean array b[1:2]; {text} end")
    try:
        program, _ = compiler.analyse(source, host, None, runnable=True)
    except Rejected as rejection:
        return rejection.diagnostics[0].message
    analysed = compiler.optimise(program, host.arithmetic, fully=optimise and not watched)
    generated = compiler.to_python(analysed, host.arithmetic, watch)
    alarm = Execution(generated, host.arithmetic, watch).run()
    return alarm.message if alarm else " ".join(host.log)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("show; mark", "mark"),
        ("show(1, 2.5, true, 'hi', b, 2 ↑ (i - 1), 2 ↑ i)", "1 2.5 True 'hi' b[1:2] 0.5 1"),
        ("quote(2.6, i, i + 1)", "3 i i + 1"),
        ("integer procedure f; begin mark; f := i := i + 1 end; show(i, f, i)", "0 mark 1 1"),
        ("procedure p(k); value k; integer k; i := k; show(mark, p(4), i)", "mark None None 4"),
        ("procedure p; i := i + 1; for j := 1, 2 do show(p, i)", "None 1 None 2"),
        ("procedure p(s, u); string s; show(s, u); p('a', b); p('c', 1)", "'a' b[1:2] 'c' 1"),
        ("procedure p(u); show(u); p(mark); p(10); 10:", "mark None 10"),
        ("procedure p(q); procedure q; show(q); p(mark)", "mark None"),
        ("procedure p(u); show(u); real procedure f; ; p(f)", "0.0"),
        ("procedure p(q); procedure q; begin q; q(1, 'a') end; p(show)", "1 'a'"),
        ("procedure p(q); q(1.2, x, 7); p(quote)", "1 x 7"),
        ("array a[1:3]; take(i, mark, a[i]); show(i, a[2])", "mark 2 2.5"),
        ("real procedure f; take(f); show(f, f)", "1.5 2.5"),
        ("procedure p(u, q); procedure q; take(u, q); p(x, mark); show(x)", "mark 1.5"),
        ("show(sum(i, 1, 3, sum(j, 1, i, i × j)), i)", "25.0 3"),
        ("real procedure p(f); real procedure f; p := f(i, 1, 4, i); show(p(sum))", "10.0"),
        ("procedure p(u); show(top(u)); p(b); show(top(b))", "2 2"),
        ("integer procedure f(c); Boolean array c; f := top(c); for i := 1 do show(f(b))", "2"),
        ("for i := 1 step 2 until next do ; show(i, next)", "3 3"),
        ("procedure p; go to out; show(1, p, 2); out:", "1"),
        (
            "real procedure f(n); value n; integer n; "
            "f := if n = 0 then 0 else sum(i, 1, 1, f(n - 1) + 1); show(f(20000))",
            "20000.0",
        ),
        (
            "procedure p(y); real y; if i < 2 then begin x := y; show(i × 70368744177664) end; "
            "p(sum(i, 1, 3, 0))",
            "integer overflow: 211106232532992 is outside -140737488355328 to 140737488355327",
        ),
        ("quote", "'quote' takes at least 1 parameter, not none"),
        ("show(sin)", "'sin' takes 1 parameter, not none"),
        (
            "L: show(L)",
            "parameter 1 of 'show' must be an expression, a string or an array, not a label",
        ),
        (
            "take(i + 1)",
            "parameter 1 of 'take' is assigned to, so it must be an arithmetic variable, "
            "or a call of a procedure that has no type",
        ),
        (
            "procedure p(q); q; p(quote)",
            "parameter mismatch: 'quote' takes at least 1 parameter, but is given none",
        ),
        (
            "procedure p(u); show(u); L: p(L)",
            "parameter mismatch: a value is needed, but the actual parameter 'L' is a label",
        ),
    ],
)
def test_parameters(text, expected):
    assert outcome(text) == expected
    assert outcome(text, optimise=False) == expected
    assert outcome(text, watched=True) == expected
