"""--trace, --audit and --stats, and the variables shown after an alarm."""

import pytest
from running import command, run

import facom202


def test_trace_shows_each_statement_and_assignment(tmp_path):
    (tmp_path / "p.alg").write_text(
        """begin integer i; array a[1:2];
        procedure set(x); real x;
          x := 1.5;
        for i := 1, 2 do
          if i = 2 then set(a[i])
        end"""
    )
    done = command("run", "p.alg", "--trace", cwd=tmp_path)
    assert done.stdout == ""
    assert done.stderr.splitlines() == [
        "p.alg:4: for i := 1, 2 do ...",
        "p.alg:4:     i = 1",
        "p.alg:5: if i = 2 then set(a[i])",
        "p.alg:4:     i = 2",
        "p.alg:5: if i = 2 then set(a[i])",
        "p.alg:5: set(a[i])",
        "p.alg:3: x := 1.5",
        "p.alg:5:     a[2] = 1.5",
    ]


def test_an_observer_hears_of_cards_of_what_is_read_and_of_empty_loops():
    events = []

    class Listener(facom202.Observer):
        def statement(self, position):
            events.append(position.text[:3])

        def stored(self, position, name, value):
            events.append((name, value))

        def card(self, number, text):
            events.append(number)

    text = "begin integer i; array a[1:2]; READARRAY(a); for i := 7 do end"
    run(text, decks=[facom202.MemoryFile("d", "1\n2")], observer=Listener())
    assert events == ["REA", 1, 2, ("a[1]", 1.0), ("a[2]", 2.0), "for", ("i", 7), "for"]


def test_the_variables_after_an_alarm_are_those_in_scope():
    result = run(
        """begin integer n, hidden; Boolean b; array a[0:9];
        procedure other; begin real unseen; p(2) end;
        procedure p(k); value k; integer k;
        begin real hidden; hidden := k / 2; if k > 0 then p(k - 1) else a[n] := 0 end;
        n := 10; a[1] := 2.5; other end"""
    )
    assert [each.message for each in result.diagnostics[0].notes[-3:]] == [
        "variables in scope: hidden = 0",
        "further out: k = 0",
        "further out: n = 10, b = false, a[0:9] = (0, 2.5, 0, 0, 0, 0, ...)",
    ]


def findings(text):
    result = run(f"begin integer i, j; real x; array a[1:2]; {text} end", audit=True)
    assert result.ending == "finished", result.messages
    return [
        (each.position.text, "exhausted" if "exhausted" in each.message else "unassigned")
        for each in result.diagnostics
        if each.message.startswith("audit:")
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("i := 1; j := i", []),
        ("for j := 1, 2, 3 do x := i", [("i", "unassigned")]),
        ("a[1] := 1; x := a[1] + a[2]", [("a[2]", "unassigned")]),
        ("for i := 1 step 1 until 2 do ; j := i", [("i", "exhausted")]),
        ("for i := 1 step 1 until 2 do ; i := 0; j := i", []),
        ("for i := 1 step 1 until 2 do go to L; L: j := i", []),
        ("i := 1; for a[i] := 5 do i := 2; a[2] := 0; x := a[2] + a[1]", [("a[1]", "exhausted")]),
        ("procedure p(k); real k; for k := 1 do ; p(i); x := i", [("i", "exhausted")]),
        ("procedure p(k); for k[1] := 1 do ; p(a); x := a[1]", [("a[1]", "exhausted")]),
        ("procedure p(k); real k; k := 1; p(x); j := x", []),
        ("procedure p(b); value b; array b; b[1] := 1; p(a)", []),
        ("real procedure f; ; f; x := f", [("f", "unassigned")]),
        ("for j := 1, 2 do begin real y; if j = 1 then y := 1; x := y end", [("y", "unassigned")]),
    ],
)
def test_audit(text, expected):
    assert findings(text) == expected


def test_the_audit_finds_what_spoils_vi_and_nothing_in_the_corrected_program():
    original, corrected = (
        facom202.run(name, decks=["ethylene.crd"], audit=True)
        for name in ("flash.alg", "flash-corrected.alg")
    )
    (finding,) = original.diagnostics
    assert finding.position.text == "W1"
    assert finding.position.source.line_text(finding.position.line).strip() == "W5 := W1 × W4;"
    assert corrected.diagnostics == ()


def test_counts_are_exact():
    result = run(
        """begin integer i; real s; array a[1:3];
        real procedure twice(x); real x; twice := x + x;
        READARRAY(a);
        for i := 1 step 1 until 3 do s := s + twice(a[i]) / i;
        if s > 0.0 ∧ true then go to L;
        L: printreal(3, sqrt(s) × 2.0 ↑ (7 ÷ 2))
        end""",
        decks=[facom202.MemoryFile("d", "* three numbers\n1 2\n3")],
        stats=True,
    )
    assert result.statistics == {
        "integer add/subtract": 3,
        "integer multiply": 0,
        "integer divide": 1,
        "real add/subtract": 6,
        "real multiply": 1,
        "real divide": 3,
        "powers": 1,
        "conversions": 3,
        "comparisons": 4 + 1,
        "Boolean operations": 1,
        "subscripts": 6,
        "assignments": 4 + 3 + 3,
        "jumps": 1,
        "procedure calls": 1 + 3 + 1,
        "name evaluations": 6,
        "standard functions": 1,
        "cards read": 3,
        "characters printed": len(" 1.96E+01"),
        "lines printed": 1,
        "peak words of data": 2 + 3 + 1,
    }


def test_stats_label_the_time_as_an_estimate():
    done = command("run", "hello.alg", "--stats")
    assert "Estimated" in done.stderr
    assert "Estimated" not in done.stdout
