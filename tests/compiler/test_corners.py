"""Features that are each plain enough, in combinations that are easy to compile wrongly."""

import tracemalloc

import pytest
from running import printout, run

import facom202
from algol60 import walking


@pytest.mark.parametrize("optimise", [True, False])
@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("for i := 1 step at one(same) until 3 do outinteger(1, i)", "1 2 3"),
        ("for a[at one(same)] := 4, 5 do outreal(1, a[1])", "4 5"),
        ("for a[1 + 0 + 0 + 0 + 0 + 0 × at one(same)] := 4, 5 do outreal(1, a[1])", "4 5"),
    ],
)
def test_a_procedure_is_passed_in_an_expression_that_is_written_twice(
    statement, expected, optimise
):
    text = f"""begin integer i; array a[1:1];
      real procedure same(x); real x; same := x;
      real procedure at one(f); real procedure f; at one := f(1);
      {statement}
    end"""
    assert printout(text, optimise=optimise) == expected + "\n"


def test_a_label_too_long_to_be_an_integer_is_only_a_label():
    label = "9" * 20
    text = f"begin procedure p(x); {{}}; p({label}); outinteger(1, 1); {label}: end"
    assert printout(text.format("go to x")) == ""
    assert "but a label is given" in run(text.format("outinteger(1, x)")).messages


def test_a_reading_procedure_that_is_a_parameter_names_the_variable():
    text = "begin integer count; procedure p(f); procedure f; f(count); p(READINTEGER) end"
    assert "reading count:" in run(text).messages


def test_an_element_too_large_for_an_integer_can_be_overwritten_through_an_integer_formal():
    text = """begin array a[1:1]; procedure p(b); integer array b; READARRAY(b);
      a[1] := 1⏨30; p(a); outreal(1, a[1]) end"""
    assert printout(text, tape=facom202.MemoryFile("data", "7")) == "7\n"


@pytest.mark.parametrize("use", ["outreal(1, f)", "unspecified(f)", "apply(ignore)"])
def test_the_audit_names_the_function_that_has_no_value(use):
    text = f"""begin real procedure f; ;
      procedure unspecified(x); outreal(1, x);
      procedure ignore(x); value x; real x; ;
      procedure apply(g); procedure g; g(f);
      {use}
    end"""
    finding = run(text, audit=True).diagnostics[-1]
    assert "'f' ends without being given a value" in finding.message


@pytest.mark.parametrize("audit", [False, True])
def test_an_audit_adds_no_conversion_to_the_counts(audit):
    text = "begin integer i; procedure p(x); real x; for x := 1.0, 2.0 do ; p(i) end"
    assert run(text, stats=True, audit=audit).statistics["conversions"] == 2


def test_an_audit_adds_nothing_to_the_chain_of_calls():
    text = "begin array a[1:1]; for a[2] := 1 do end"
    assert run(text, audit=True).messages == run(text).messages


def test_an_observer_hears_of_each_pass_of_a_body_that_only_declares():
    class Counter(facom202.Observer):
        heard = 0

        def statement(self, position):
            self.heard += 1

    counter = Counter()
    run("begin integer i; for i := 1, 2, 3 do begin procedure p; crlf; end end", observer=counter)
    assert counter.heard == 1 + 3


def test_an_alarm_deep_in_a_recursive_procedure_shows_its_variables():
    text = f"""begin integer i;
      procedure p(n); value n; integer n;
      if n < 3 then p(n + 1) else {"for i := 0 do " * 30} i := 1 ÷ i;
      p(1)
    end"""
    assert "variables in scope: n = 3" in run(text).messages


def peak_memory(text):
    tracemalloc.start()
    try:
        run(text)
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def test_an_alarm_does_not_copy_a_long_array_to_show_its_start():
    words = 2_000_000
    assert peak_memory(f"begin array a[1:{words}]; a[0] := 1 end") < 1.5 * 8 * words


def test_a_long_controlled_variable_is_not_compiled_for_each_element(monkeypatch):
    built = []
    rebuilt = walking.rebuilt
    monkeypatch.setattr(walking, "rebuilt", lambda *given: built.append(1) or rebuilt(*given))

    def loop(size):
        variable, elements = " + ".join(["i"] * size), ", ".join(["1 step 1 until 2"] * size)
        return f"begin integer i; array a[0:0]; for a[{variable}] := {elements} do ; end"

    assert peak_memory(loop(60)) < 6 * peak_memory(loop(15))
    assert len(built) < 10 * (60 + 15)


@pytest.mark.parametrize(
    ("statement", "advice"),
    [
        ("if i == 1 then i := 2", "not an integer; numbers are compared with '='"),
        ('outstring("hi")', "takes 2 parameters, not 1; it needs an integer and a string"),
    ],
)
def test_a_slip_from_another_language_is_given_advice(statement, advice):
    (error,) = run(f"begin integer i; {statement} end").diagnostics
    assert error.message.endswith(advice)
