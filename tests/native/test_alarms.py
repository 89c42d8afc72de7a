"""Native code words its own alarms, and says so whenever a long job must go back to Python."""

import pytest
from native.both import agreed, as_if_after_long_work, move_at_once, natively
from running import run

from algol60 import limits
from algol60.native import execution
from facom202 import MemoryFile
from facom202.jobs import engines

SURROUNDINGS = """begin integer i, big; real x, huge; integer array a[1:3]; array b[0:1, -2:2];
  integer procedure loud; begin outinteger(1, 5); loud := 1 end;
  procedure set(v, e); integer v, e; v := e;
  procedure opaque(v, e); integer v, e; begin if false then opaque(v, e); v := e end;
  procedure any(u); begin if false then any(u); {1} end;
  big := maxint; huge := maxreal; outinteger(1, 1);
  {0}; L: outinteger(1, 2)
end"""
FAULTS = [
    ("i := b[1, i - 3]", "", "b[1, -3] is outside b[0:1, -2:2]"),
    ("a[i] := loud", "", "a[0] is outside"),
    ("a[i] := 1 ÷ i", "", "division by zero"),
    ("set(a[big], loud)", "", "a[140737488355327] is outside"),
    ("opaque(a[4], loud)", "", "a[4] is outside"),
    ("opaque(a[4], 1 / x)", "", "division by zero"),
    ("ininteger(0, a[7])", "", "a[7] is outside"),
    ("ininteger(0, i); ininteger(0, a[7])", "", "has run out"),
    ("any(b)", "x := u[1]", "wrong number of subscripts"),
    ("begin array e[1:i - 3]; x := e[1] end", "", "e[1] is outside e[1:-3]"),
    ("begin array e[0:1, 2:i]; any(e) end", "x := u[0, 2]", "e[0, 2] is outside e[0:1, 2:0]"),
    ("i := big + 1", "", "140737488355328 is outside"),
    ("i := big × big", "", f"{(2**47 - 1) ** 2} is outside"),
    ("i := big ↑ 2", "", "140737488355327 ↑ 2 is outside"),
    ("i := 3 ↑ (i + 30)", "", "3 ↑ 30 is outside"),
    ("i := entier(huge)", "", "the result is outside"),
    ("x := 2 ↑ 46; i := 3 × x", "", f"{3 * 2**46} is outside"),
    ("x := -huge - huge", "", "real overflow"),
    ("x := huge ↑ 3", "", "real overflow"),
    ("x := (x - 2) ↑ 0.5", "", "(-2) ↑ 0.5 is undefined"),
    ("x := sqrt(x - 1)", "", "sqrt of a negative number, -1"),
    ("opaque(i + 1, 2)", "", "'v' is assigned to, but its actual parameter 'i + 1'"),
    ("any(true)", "x := u + 1", "a number is needed, but a Boolean is given"),
    ("any(x)", "u(1)", "a procedure is needed"),
    ("begin array c[1:big]; end", "", "no room for the array c[1:140737488355327]"),
    ('fault("lost", 2.5)', "", "fault: lost 2.5"),
]


def stopped(statement, in_any, engine):
    text = SURROUNDINGS.format(statement, in_any)
    result = run(text, engine=engine, tape=MemoryFile("tape", "8"))
    (alarm,) = result.diagnostics
    words = alarm.message.partition(", and")[0]  # how many words are in use is Python's to add
    return (result.printout, words, str(alarm.position), alarm.position.text), result.engine


@pytest.mark.parametrize(("statement", "in_any", "cause"), FAULTS)
def test_the_alarm_is_the_python_engines_in_words_place_and_paper(
    statement, in_any, cause, monkeypatch
):
    as_if_after_long_work(monkeypatch)
    expected, _ = stopped(statement, in_any, "python")
    assert cause.partition(", and")[0] in expected[1]
    assert stopped(statement, in_any, "native") == (expected, "native")


def test_a_place_out_of_bounds_is_no_alarm_if_nothing_is_stored_there():
    text = """begin array a[1:3];
      real procedure leave; go to L;
      procedure p(v, e); real v, e; begin if false then p(v, e); v := e end;
      p(a[4], leave); L: outinteger(1, 7) end"""
    assert natively(text) == "7\n"


def test_endless_recursion(monkeypatch):
    as_if_after_long_work(monkeypatch)
    result = run("begin procedure p; p; p end", engine="native")
    assert result.engine == "native"
    assert f"the limit for this program is {limits.CALL_DEPTH:,} calls" in result.messages


def test_an_alarm_that_python_cannot_reach_in_time_is_still_the_alarm(monkeypatch):
    monkeypatch.setattr(engines, "_SECONDS_TO_EXPLAIN_AN_ALARM", 0.1)
    monkeypatch.setattr(engines, "_LEAST_SLOWDOWN", 0)
    text = """begin integer i, k; for i := 1 step 1 until 30000000 do k := i - k;
      outinteger(1, k); k := k ÷ (k - k) end"""
    result = run(text, engine="native", time_limit=60)
    (alarm,) = result.diagnostics
    assert (result.printout, alarm.message, alarm.notes) == ("15000000\n", "division by zero", ())


def test_a_real_too_small_for_a_double_is_made_whole_natively():
    text = """begin real x; integer i;
      for x := exp(-800), -exp(-800) do begin i := x; outinteger(1, i); outinteger(1, entier(x)) end
      end"""
    assert natively(text) == "0 0 0 -1\n"


@pytest.mark.parametrize("is_long", [False, True])
def test_only_a_long_job_says_that_it_is_run_again(is_long, monkeypatch):
    monkeypatch.setattr(execution, "_STACK_BYTES", (1 << 24) + (1 << 16))
    monkeypatch.setattr(engines, "_SECONDS_UNMENTIONED", -1 if is_long else 60)
    text = "begin procedure p(n); value n; integer n; if n > 0 then p(n - 1); p(20000) end"
    said = []
    assert agreed(text, standard_error=said.append).engine == "python"
    note = "note: this job is being run again from the start in Python, which is slower"
    assert said == [f"{note}: its stack is full\n"] * is_long


def test_a_second_run_that_is_stopped_says_that_it_is_the_second(monkeypatch):
    monkeypatch.setattr(execution, "_STACK_BYTES", (1 << 24) + (1 << 16))
    monkeypatch.setattr(engines, "_SECONDS_UNMENTIONED", -1)
    text = """begin procedure p(n); value n; integer n; if n > 0 then p(n - 1);
      p(20000); crlf end"""

    def interrupt(_):
        raise KeyboardInterrupt

    result = run(text, engine="native", paper=interrupt, standard_error=len)
    assert result.ending == "interrupted"
    assert "this was the second run, and the first had got at least this far" in result.messages


def test_an_old_llvmlite_is_named(monkeypatch):
    monkeypatch.setattr("llvmlite.__version__", "0.43.0")
    advice = "needs llvmlite 0.45 or later, and 0.43.0 is installed.*llvmlite>=0.45"
    with pytest.raises(ImportError, match=advice):
        run("begin end", engine="native")
    move_at_once(monkeypatch)
    text = "begin integer i, k; for i := 1 step 1 until 1000000 do k := i - k; outinteger(1, k) end"
    said = []
    assert run(text, standard_error=said.append).printout == "500000\n"
    assert len(said) == 1
    assert "0.43.0 is installed" in said[0]
