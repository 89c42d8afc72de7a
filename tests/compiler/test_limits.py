"""Each limit of the compiler and the run time, from both sides."""

import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from running import printout, run

from algol60 import limits

DESCENT = """begin integer procedure depth(n); value n; integer n;
  depth := if n = 0 then 0 else depth(n - 1) + 1; outinteger(1, depth({})) end"""


def refusal(text, ending, **options):
    result = run(text, **options)
    assert result.ending == ending
    return result.diagnostics[0].message


def test_nesting_without_brackets():
    def nested(depth):
        return f"begin integer i; {'for i := 1 do ' * depth} outinteger(1, i) end"

    assert printout(nested(limits.NESTING)) == "1\n"
    assert "more than 1,000 deep" in refusal(nested(limits.NESTING + 1), "rejected")


def test_procedure_nesting():
    def nested(depth):
        inside = "for i := 1 do if i = 1 then begin " * 40 + "crlf" + " end" * 40
        return f"begin integer i; {'procedure p; begin ' * depth}{inside}{' end; p' * depth} end"

    assert printout(nested(limits.PROCEDURE_NESTING)) == "\n"
    assert "more than 50 deep" in refusal(nested(limits.PROCEDURE_NESTING + 1), "rejected")


def test_array_dimensions():
    def declaring(count):
        element = f"a[{', '.join(['1'] * count)}]"
        return f"begin array a[{', '.join(['1:1'] * count)}]; outreal(1, {element}) end"

    assert printout(declaring(limits.ARRAY_DIMENSIONS)) == "0\n"
    assert "at most 32" in refusal(declaring(limits.ARRAY_DIMENSIONS + 1), "rejected")


@pytest.mark.parametrize("specification", ["array b;", ""])
def test_subscripts_of_a_formal_array(specification):
    def using(count):
        return f"begin procedure p(b); {specification} b[{', '.join(['1'] * count)}] := 0; end"

    assert printout(using(limits.ARRAY_DIMENSIONS)) == ""
    assert "at most 32" in refusal(using(limits.ARRAY_DIMENSIONS + 1), "rejected")


def test_array_storage():
    assert printout(f"begin Boolean array a[1:{limits.ARRAY_WORDS}]; crlf end") == "\n"
    for bounds in (f"0:{limits.ARRAY_WORDS}", "1:1000000, 1:1000000", "1:40000000, 1:1"):
        assert "no room for the array" in refusal(f"begin array a[{bounds}]; end", "stopped")


@pytest.mark.parametrize(
    ("statements", "ending"),
    [
        ("begin array a[1:600]; begin array b[1:400]; end end", "finished"),
        ("begin array a[1:600]; begin array b[1:401]; end end", "stopped"),
        ("begin array a[1:600]; end; begin array b[1:600]; end", "finished"),
        ("L: i := i + 1; begin array a[1:600]; if i < 9 then go to L end", "finished"),
        ("begin own array a[1:600]; end; begin array b[1:600]; end", "stopped"),
        ("for i := 600, 700 do begin own array a[1:i]; end", "finished"),
        ("begin array a[1:400]; procedure p(b); value b; array b; ; p(a); p(a) end", "finished"),
        ("begin array a[1:600]; procedure p(b); value b; array b; ; p(a) end", "stopped"),
    ],
)
def test_storage_counts_the_arrays_that_exist_at_once(monkeypatch, statements, ending):
    monkeypatch.setattr(limits, "ARRAY_WORDS", 1000)
    assert run(f"begin integer i; {statements} end").ending == ending


@pytest.mark.slow
def test_call_depth():
    assert printout(DESCENT.format(limits.CALL_DEPTH)) == f"{limits.CALL_DEPTH}\n"
    result = run(DESCENT.format(limits.CALL_DEPTH + 2000))
    assert "recursion too deep: the limit for this program is 1,600,000" in result.messages
    assert len(result.messages.splitlines()) < 40


def test_large_activations_reach_the_limit_on_memory_first(monkeypatch):
    monkeypatch.setattr(limits, "STACK_BYTES", 50_000_000)
    names = ", ".join(f"x{number}" for number in range(500))
    message = refusal(f"begin procedure p; begin real {names}; p end; p end", "stopped")
    depth = int(re.search(r"is ([\d,]+) calls", message)[1].replace(",", ""))
    assert 1000 < depth < 50_000_000 / (500 * 8)


def test_errors():
    def faulty(count):
        return run(f"begin {'; '.join(f'x{number}' for number in range(count))} end").diagnostics

    assert len(faulty(limits.ERRORS - 1)) == limits.ERRORS - 1
    assert sum(each.severity == "error" for each in faulty(limits.ERRORS + 9)) == limits.ERRORS


@pytest.mark.parametrize("power", ["9 ↑ 99999999999", "9.0 ↑ 99999999999", "2 ↑ 47"])
def test_a_huge_power_is_an_overflow(power):
    assert "overflow" in refusal(f"begin outreal(1, {power}) end", "stopped")


def test_a_huge_exponent_need_not_overflow():
    text = "begin outreal(1, (-1) ↑ 99999999999); outreal(1, 0.5 ↑ 99999999999) end"
    assert printout(text) == "-1 0\n"


@pytest.mark.parametrize(
    "loop", ["L: go to L", "for i := 1 while true do ", "for i := 1 step 0 until 2 do "]
)
def test_the_time_limit_says_where_the_run_was(loop):
    result = run(f"begin integer i;\ncrlf;\n{loop}\nend", time_limit=0.2)
    (alarm,) = result.diagnostics
    assert (result.exit_status, result.printout) == (4, "\n")
    assert (alarm.message, alarm.position.line) == ("the time limit of 0.2 s was reached", 3)


def test_a_run_within_its_time_limit_is_not_disturbed():
    assert printout("begin crlf end", time_limit=600) == "\n"


def test_another_run_does_not_lift_the_limit_on_memory(monkeypatch):
    """Python's own limit is one for all threads, and the other run keeps it high."""
    monkeypatch.setattr(limits, "STACK_BYTES", 50_000_000)
    names = ", ".join(f"x{number}" for number in range(500))
    text = f"""begin procedure p(n); value n; integer n;
      begin real {names}; if n > 0 then p(n - 1) end; p(20000) end"""
    alone, beside = run(text, engine="python"), []

    def meanwhile(_):
        with ThreadPoolExecutor() as pool:
            beside.append(pool.submit(run, text, engine="python").result())

    run("begin crlf end", paper=meanwhile)
    assert "recursion too deep" in alone.messages
    assert beside[0].messages == alone.messages
