"""The passes between the checker and the back ends: what they find, and that they are pure."""

import pytest
from random_programs import sample

from algol60 import compiler, tree, walking
from algol60.records import Record
from algol60.source import Source
from algol60.tree import Check
from facom202.machine.arithmetic import ARITHMETICS
from facom202.machine.printer import Printer
from facom202.machine.procedures.devices import Devices
from facom202.machine.procedures.environment import MachineEnvironment

ARITHMETIC = ARITHMETICS["facom202"]


def checked(text):
    environment = MachineEnvironment(Devices(ARITHMETIC, Printer(len), (), descending=False))
    return compiler.analyse(Source("test.alg", text), environment, None, runnable=True)[0]


def found(kind, text):
    program = checked(f"begin integer i, n; real x; array a[1:9]; {text} end")
    nodes = walking.descendants(compiler.optimise(program, ARITHMETIC).program)
    return [node for node in nodes if type(node) is kind]


def fields(node):
    return {name: getattr(node, name) for name in node._fields}


def test_no_pass_changes_the_tree_or_its_symbols():
    def picture(program):
        nodes = walking.descendants(program)
        scopes = [node.scope for node in nodes if isinstance(node, tree.Block)]
        symbols = [symbol for scope in scopes for symbol in scope.symbols.values()]
        return [fields(node) for node in nodes] + [dict(vars(symbol)) for symbol in symbols]

    for seed in range(5):
        program = checked(sample(seed)[0])
        before = picture(program)
        assert compiler.optimise(program, ARITHMETIC).program is not program
        assert picture(program) == before


def test_a_walk_misses_no_child():
    for seed in range(10):
        for node in walking.descendants(
            compiler.optimise(checked(sample(seed)[0]), ARITHMETIC).program
        ):
            values = [each if type(each) is tuple else (each,) for each in fields(node).values()]
            children = [each for value in values for each in value if isinstance(each, tree.Node)]
            assert walking.children(node) == children


def test_constants_are_folded():
    (assignment,) = found(tree.Assign, "x := -(2 × 3 + 0.5) ↑ 2")
    assert assignment.value.value == -42.25


def test_a_loop_counts_although_it_calls_and_reads():
    text = """procedure p; outreal(1, x); READINTEGER(n);
      for i := 1 step 1 until n do begin p; READREAL(x) end"""
    (loop,) = found(tree.CountingFor, text)
    assert loop.elements[0].step_sign == 1


def test_checks_are_found_needless():
    text = "for i := 1 step 1 until n do a[i] := i - 1"
    assert [each.above_lower for each in found(tree.Element, text)] == [(0,)]
    assert [each.needless for each in found(tree.Convert, text)] == [(Check.TOO_SMALL,)]
    assert {each.operator: each.needless for each in found(tree.Operation, text)} == {
        "+": (Check.TOO_SMALL,),
        "-": (Check.TOO_SMALL, Check.TOO_LARGE),
    }


def test_jensens_device_becomes_a_counting_loop():
    text = """real procedure sum(k, term); integer k; real term;
      begin real s; for k := 1 step 1 until 9 do s := s + term; sum := s end; x := sum(i, a[i])"""
    assert (len(found(tree.CountingFor, text)), found(tree.ProcedureBody, text)) == (1, [])


def test_what_is_captured_and_which_formals_are_assigned():
    text = """begin integer inner, actual, alone, listed; switch s := if listed = 0 then L else L;
      procedure p(u, v); integer u, v; begin integer local; local := inner; q(v); local := u end;
      procedure q(w); integer w; w := 1;
      p(1, actual); alone := 1; L: end"""
    analysed = compiler.optimise(checked(text), ARITHMETIC, fully=False)
    assert {each.name for each in analysed.captured} == {"inner", "actual", "listed", "q", "v"}
    assert {each.name for each in analysed.assigned_formals} == {"v", "w"}


class Pair(Record):
    first: int
    second: int = 0


@pytest.mark.parametrize(
    ("make", "complaint"),
    [
        (lambda: Pair(1, 2, 3), "has 2 fields, not 3"),
        (lambda: Pair(), "needs its field 'first'"),
        (lambda: Pair(second=2), "needs its field 'first'"),
        (lambda: Pair(1, first=2), "two values for 'first'"),
        (lambda: Pair(1, third=2), "has no field 'third'"),
        (lambda: Pair(1).changed(third=2), "has no field 'third'"),
    ],
)
def test_a_record_refuses_a_wrong_field(make, complaint):
    with pytest.raises(TypeError, match=complaint):
        make()
