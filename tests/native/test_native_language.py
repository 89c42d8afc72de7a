"""What the native engine does in a way of its own: frames, places, the store and standard calls."""

import pytest
from native.both import agreed, as_if_after_long_work, move_at_once, natively
from running import run

import facom202
from algol60 import limits
from algol60.native import execution, machine_code, module, translation

ODD = 2**40 + 1  # No real is this.


def test_a_value_takes_each_type_on_its_way_through_formals():
    text = f"""begin integer i; real x;
      procedure whole(k); integer k; begin crlf; k := {ODD} end;
      procedure half(r); real r; begin crlf; r := 2.5 end;
      procedure widened(r); real r; whole(r);
      procedure narrowed(k); integer k; half(k);
      procedure unchanged(u); whole(u);
      widened(i); outinteger(1, i); narrowed(x); outreal(1, x); unchanged(i); outinteger(1, i)
    end"""
    assert natively(text).split() == [str(ODD - 1), "3", str(ODD)]


def test_arrays_are_seen_through_formals_of_the_other_type():
    text = f"""begin integer array k[0:1, 1:2]; array x[1:1];
      procedure read(a); array a; begin READARRAY(a); outreal(1, a[1, 2] / 2) end;
      procedure copy(a); value a; array a; begin a[0, 1] := 0.5; outreal(1, a[0, 1] + a[1, 1]) end;
      procedure back(a); integer array a; begin crlf; a[0, 1] := {ODD} end;
      procedure set(a); array a; begin a[0, 2] := 2.5; back(a) end;
      procedure any(u); begin u[1] := u[1] + 0.25; crlf end;
      procedure whole(a); integer array a; any(a);
      read(k); copy(k); set(k); outinteger(1, k[0, 1]); outinteger(1, k[0, 2]);
      x[1] := 6.7; whole(x); outreal(1, x[1])
    end"""
    data = facom202.MemoryFile("data", "1 2 3.4 4.5")
    assert natively(text, tape=data).split() == ["2.5", "3.5", str(ODD), "3", "7"]


def test_a_jump_gives_back_the_arrays_that_it_leaves():
    text = f"""begin integer n;
      procedure leave(a); value a; array a; begin array b[1:0, 1:1]; crlf; go to again end;
      again: n := n + 1;
      begin array rows[1:{limits.ARRAY_WORDS // 50}, 1:0];
        if n < 10 then go to again; if n < 20 then leave(rows)
      end;
      outinteger(1, n)
    end"""
    assert natively(text).split() == ["20"]


def test_an_own_array_is_not_made_anew_under_an_assignment_to_it():
    text = """begin
      integer procedure f(n); value n; integer n;
      begin own integer array a[1:n]; if n = 1 then a[1] := f(2) + 5; f := a[1] end;
      outinteger(1, f(1))
    end"""
    assert agreed(text).printout == "5\n"


def test_standard_procedures_evaluate_items_and_let_jumps_through():
    text = """begin integer i, j; array a[1:2];
      real procedure f(k); value k; integer k; if k = 3 then go to out else f := k;
      procedure apply(p); p(i, 1, 2, i + 0.5);
      print(SUM(i, 1, 3, SUM(j, 1, i, j)), SUM(a[1], 1, 2, a[1])); NLCR; apply(print); NLCR;
      print(SUM(i, 1, 5, f(i)));
      out: print(i)
    end"""
    assert natively(text, system="x1").split()[:2] == ["10", "3"]


def test_recursion_through_a_standard_procedure_can_be_deep():
    text = """begin real procedure f(n); value n; integer n;
      begin integer i; f := if n = 0 then 0 else 1 + SUM(i, 1, 1, f(n - 1)) end;
      print(f(3000)) end"""
    assert agreed(text, system="x1").printout == "3000\n"


def test_names_and_strings_never_reach_llvm():
    text = (
        r'begin integer main, sin; main := 1; outstring(1, "\"@x $y \\00"); outinteger(1, main) end'
    )
    assert natively(text) == '"@x $y \\001\n'


RECURSIONS = {
    "plain": "procedure p(n); value n; integer n; if n > 0 then p(n - 1); p({})",
    "by name": "procedure p(n); integer n; if i < {} then begin i := i + 1; p(n + 1) end "
    "else i := n; p(0)",
    "formal": "procedure p(q); if i < {} then begin i := i + 1; q(q) end; p(p)",
    "function": "integer procedure f; if i < {} then begin i := i + 1; f := g(f) end; "
    "integer procedure g(u); begin crlf; g := u end; f",
    "switch": "switch s := if i < {} then s[next] else L; "
    "integer procedure next; begin i := i + 1; next := 1 end; go to s[1]; L:",
}


@pytest.mark.parametrize("recursion", RECURSIONS)
def test_the_limit_on_recursion_is_the_python_engines(recursion, monkeypatch):
    """The first depth is well within it, and the second just beyond."""
    monkeypatch.setattr(limits, "CALL_DEPTH", 20_000)
    frames = {"plain": 1, "by name": 2, "formal": 2, "function": 4, "switch": 1}[recursion]
    program = f"begin integer i; {RECURSIONS[recursion]} end"
    natively(program.format(19_000 // frames))
    assert "recursion too deep" in agreed(program.format(21_100 // frames)).messages


@pytest.mark.parametrize(
    "arrays",
    [
        "a[1:1000000, 1:1000000]",
        "a[1:140737488355327, 1:131072]",
        "a[1:10000000, 1:1]",
        f"a[0:{limits.ARRAY_WORDS}]",
    ],
)
def test_an_array_that_is_too_large_is_an_alarm(arrays):
    assert "no room" in agreed(f"begin array {arrays}; crlf end").messages


def test_a_program_that_is_too_large_runs_in_python(monkeypatch):
    monkeypatch.setattr(module, "_MOST_NAMES", 3)
    assert agreed("begin integer i; for i := 1, 2 do outinteger(1, i) end").engine == "python"


@pytest.mark.parametrize("first", [0, 1])
def test_a_large_program_is_polished_only_in_part(first, monkeypatch):
    """Every other function is, so calls, jumps and variables all cross between the two parts."""
    monkeypatch.setattr(machine_code, "_MOST_POLISHED_LINES", 0)
    monkeypatch.setattr(
        translation.Translation,
        "busiest",
        lambda self, _: [f[1:] for f in self.functions[first::2]],
    )
    text = """begin integer i; real s; array a[1:3];
      real procedure sum(k, x); integer k; real x;
      begin real t; for k := 1, 2, 3 do t := t + x; if t > 20 then go to out; sum := t end;
      procedure twice(p); procedure p; begin p(a); p(a) end;
      procedure raise(b); array b; for i := 1, 2, 3 do b[i] := b[i] + i;
    again: twice(raise); s := sum(i, a[i]); outreal(1, s); go to again;
    out: outreal(1, a[3]); a[i + 1] := 0 end"""
    as_if_after_long_work(monkeypatch)
    result = run(text, engine="native")
    assert (result.printout, result.engine) == ("12 12\n", "native")
    assert "a[4] is outside a[1:3]" in result.messages


def test_auto_tells_the_compiler_where_the_time_goes(monkeypatch):
    move_at_once(monkeypatch)
    told, busiest = [], translation.Translation.busiest

    def noting(self, samples):
        texts = {name: position.text for position, name, _ in self.functions}
        told.extend(texts[name] for name, _ in busiest(self, samples))
        return []

    monkeypatch.setattr(translation.Translation, "busiest", noting)
    body = "procedure p(n); value n; integer n; if n > 0 then begin p(n - 1); p(n - 1) end"
    run(f"begin {body}; p(23) end")
    assert told[0] == body


def test_a_full_stack_is_noticed(monkeypatch):
    monkeypatch.setattr(execution, "_STACK_BYTES", (1 << 24) + (1 << 20))
    text = """begin procedure p(n, x); value n; integer n; real x;
      if n > 0 then p(n - 1, n + 1); p(90000, 0); outstring(1, "back") end"""
    result = agreed(text)
    assert (result.printout, result.engine) == ("back\n", "python")


@pytest.mark.slow
@pytest.mark.parametrize(
    "statement",
    [
        "for i := 1 step 1 until 1 do " * 300 + "x := x + 1",
        "if x < 1 then begin " * 450 + "x := 1" + " end" * 450,
        "x := " + " + ".join(["x"] * 4_000),
        "x := " + "f(" * 900 + "1" + ")" * 900,
    ],
    ids=["loops", "conditions", "sum", "parameters"],
)
def test_deep_and_long_programs(statement):
    f = "real procedure f(y); real y; begin crlf; f := y + 1 end"
    assert agreed(f"begin integer i; real x; {f}; {statement}; outreal(1, x) end").printout


@pytest.mark.parametrize(
    "text",
    [
        """T; "BEGIN" "INTEGER" I, K; "REAL" X; "FOR" I := -3, 0, 1, 2 "DO" "FOR" K := 0, 1, 40 "DO"
          "BEGIN" X := I / 2;
          "PRINT" I ^ K, X ^ K, X ^ 0, ABS(X) ^ (K / 4), 99 "DIV" 2 ^ I ^ 2 "END"
          "END";""",
        """"BEGIN" "INTEGER" I, K; "PROCEDURE" P(U, V); OUTPUT(61, "("N")", U ** V, U ** 2);
          "FOR" I := -7, -1, 1, 2, 3, 99999999 "DO" "FOR" K := -2, 0, 15, 23, 46, 47, 48 "DO"
          "BEGIN" OUTPUT(61, "("N")", I ** K); P(I, K); P(I / 2, K) "END";
          P(0, 3); P(0, 0) "END" """,
        """begin procedure p(u, v); print(u ÷ v);
          p(-7, 2); p(8.0, 3); p(9, -2.0); NLCR; p(1, 0) end""",
    ],
    ids=["elliott", "cdc", "x1"],
)
def test_other_systems_operators(text, monkeypatch):
    as_if_after_long_work(monkeypatch)
    python, native = (run(text, engine=each) for each in ("python", "native"))
    assert (native.printout, native.ending) == (python.printout, python.ending)
    assert (native.engine, bool(native.printout)) == ("native", True)
    assert native.messages.partition("\n")[0] == python.messages.partition("\n")[0]
