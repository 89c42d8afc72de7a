"""No optimisation may change a bit of a result, nor the place and the cause of an alarm.

Each condition that keeps one safe has a program here or in guarded_programs.py.
"""

import pytest
from guarded_programs import PROGRAMS, TAPE
from running import printout, run

from algol60.optimiser import effects


@pytest.mark.parametrize(
    ("text", "expected"), [pytest.param(*rest, id=name) for name, *rest in PROGRAMS]
)
def test_what_an_optimisation_must_not_change(text, expected):
    result, plain = (run(text, tape=TAPE, optimise=each, time_limit=20) for each in (True, False))
    if result.ending == "finished":
        assert result.printout.strip() == expected
    else:
        assert expected and result.diagnostics[-1].message.startswith(expected), result.messages
    assert (result.printout, result.messages) == (plain.printout, plain.messages)


JENSEN = """begin integer i, j; array a[1:3];
  real procedure sum(k, n, term); value n; integer k, n; real term;
  begin real s; for k := 1 step 1 until n do s := s + term; sum := s end;
  printreal(3, sum(i, 3, sum(j, 4, a[j])))
end"""


def test_an_alarm_in_an_inlined_procedure_has_the_same_chain_of_calls():
    fast, plain = run(JENSEN), run(JENSEN, optimise=False)
    assert "a[4] is outside a[1:3]" in fast.messages
    assert fast.messages.count("in 'sum', called here") == 2
    assert fast.messages == plain.messages


def test_a_procedure_that_is_never_called_may_reuse_the_controlled_variable():
    text = """begin integer i;
      for i := 1 step 1 until 2 do
      begin procedure idle; for i := 1 step 1 until 9 do ; outinteger(1, i) end
    end"""
    assert printout(text) == "1 2\n"


def test_a_limit_that_a_name_parameter_changes_is_read_afresh():
    text = """begin integer n;
      procedure count(last); integer last;
      begin integer i; for i := 1 step 1 until n do begin last := 2; outinteger(1, i) end end;
      n := 9; count(n)
    end"""
    assert printout(text) == "1 2\n"


@pytest.mark.parametrize("others", [effects._MOST_LISTED - 2, effects._MOST_LISTED + 2])
def test_a_limit_is_read_afresh_however_many_variables_the_body_assigns(others):
    names = [f"x{number}" for number in range(others)]
    text = f"""begin integer i, n, {", ".join(names)}; n := 9;
      for i := 1 step 1 until n do {" := ".join(names)} := n := 2; outinteger(1, i)
    end"""
    assert printout(text) == "3\n"


PASSING_ON = """integer i, n;
  procedure add(v); integer v; v := v + 1;
  procedure add two(w); integer w; begin add(w); add(w) end;"""


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("for i := 1 step 1 until 9 do begin outinteger(1, i); add two(i) end", "1 4 7"),
        ("n := 1; for i := 1 step 1 until n do if i < 3 then add two(n); outinteger(1, i)", "6"),
        ("procedure p(k); value k; integer k; begin add two(k); i := k end; "
         "for n := 1 do p(5); outinteger(1, i)", "7"),
    ],
)  # fmt: skip
def test_an_assignment_is_seen_through_a_parameter_that_is_passed_on(statements, expected):
    assert printout(f"begin {PASSING_ON} {statements} end") == expected + "\n"


@pytest.mark.parametrize(
    ("declarations", "call", "expected"),
    [
        ("procedure p(b); array b; b[i] := 1", "p(a)", "variables in scope: b[1:1] = (1)"),
        (
            "procedure q(c); array c; c[i] := 1; procedure p(b); array b; q(b)",
            "p(a)",
            "variables in scope: c[1:1] = (1)",
        ),
        (
            "procedure q(y); real y; y := 1; procedure p(x, n); value n; real x, n; q(x)",
            "p(a[i], 5)",
            "variables in scope: i = 2",
        ),
        (
            "procedure q(y); real y; y := 1; procedure p(x); real x; begin crlf; q(x) end",
            "p(1.5)",
            "'1.5' is not a variable",
        ),
        (
            "procedure p(n); value n; real n; begin procedure q; a[i] := n; q end",
            "p(5)",
            "variables in scope: n = 5",
        ),
        (
            "procedure p; begin for i := 1 do L: ; begin procedure q; go to L; q end end",
            "p",
            "cannot jump into a for statement",
        ),
        (
            "procedure p(n); value n; integer n; i := n ↑ 2",
            "p(99999999)",
            "99999999 ↑ 2 is outside",
        ),
    ],
)
def test_inlining_does_not_show_in_an_alarm(declarations, call, expected):
    text = f"begin integer i; array a[1:1]; {declarations}; for i := 1, 2 do {call} end"
    messages = run(text).messages
    assert expected in messages
    assert messages == run(text, optimise=False).messages
