"""The library procedures, against answers known in closed form."""

import math
import re
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import facom202

FAILED = "failed"


def run(declarations, statements, **options):
    text = f"""begin
      procedure show(x); value x; real x; printreal(11, x);
      integer state; {declarations};
      {statements};
      go to finish;
    failure: printstring('{FAILED}');
    finish: end"""
    return facom202.run(facom202.MemoryFile("test.alg", text), time_limit=60, **options)


def shown(declarations, statements, **options):
    result = run(declarations, statements, **options)
    assert (result.ending, result.messages) == ("finished", "")
    words = result.printout.split()
    return FAILED if words == [FAILED] else [float(word) for word in words]


@pytest.mark.parametrize("arithmetic", ["facom202", "truncate", "ieee"])
@pytest.mark.parametrize(
    ("y", "start", "stride", "root"),
    [
        ("x × x - 2", 1, 0.3, math.sqrt(2)),
        ("2 - x × x", 1, 0.3, math.sqrt(2)),
        ("x × x - 2", -9, 0.3, -math.sqrt(2)),
        ("cos(x) - x", 0, 0.3, 0.7390851332151607),
        ("exp(x) - 1", 50, -70, 0),
        ("x - 3", 3, -1, 3),
        ("if x < 2 then -1 else x - 3", 0, -8, 3),
    ],
)
def test_regl_finds_the_root(y, start, stride, root, arithmetic):
    call = f"x := {start}; REGL(x, {y}, {stride}, ⏨-8, 100, state, failure); show(x); show(state)"
    assert shown("real x", call, arithmetic=arithmetic) == pytest.approx([root, 0], abs=2e-8)


@pytest.mark.parametrize("y", ["x × x + 1", "1", "if x < 2 then -1 else 1"])
def test_regl_gives_up_without_an_alarm(y):
    assert shown("real x", f"x := 1; REGL(x, {y}, -1, ⏨-8, 200, state, failure)") == FAILED


def test_regl_searches_nest():
    cube_root = """real x;
      real procedure cube root(a); value a; real a;
      begin real r; r := 1; REGL(r, r ↑ 3 - a, 0.5, ⏨-8, 50, state, failure); cube root := r end"""
    call = "x := 1; REGL(x, cube root(x) - 2, 0.5, ⏨-7, 50, state, failure); show(x)"
    assert shown(cube_root, call) == pytest.approx([8], rel=1e-6)


def solved(rows):
    n = len(rows)
    tape = " ".join(map(str, [*(x for row in rows for x in row[:n]), *(row[n] for row in rows)]))
    return shown(
        f"array a[1:{n}, 1:{n}], b[1:{n}]; integer i",
        f"""READARRAY 2 (2, a, b); LINSOLVE({n}, a, b, b, failure);
        for i := 1 step 1 until {n} do show(b[i])""",
        tape=facom202.MemoryFile("tape", tape),
    )


@pytest.mark.parametrize(
    ("rows", "solution"),
    [
        ([[4, 2]], [0.5]),
        ([[0, 1, 2], [1, 0, 3]], [3, 2]),
        ([[1e-20, 1, 1], [1, 1, 2]], [1, 1]),
        ([[2, 2e20, 2e20], [1, 1, 2]], [1, 1]),
        ([[1, 1e-30, 2], [1, 2e-30, 3]], [1, 1e30]),
    ],
)
def test_linsolve_pivots_whatever_the_scale(rows, solution):
    assert solved(rows) == pytest.approx(solution, rel=1e-9)


@pytest.mark.parametrize(
    "rows",
    [
        [[0, 1]],
        [[1, 2, 1], [2, 4, 1]],
        [[0.1, 0.2, 0.3, 1], [0.4, 0.5, 0.6, 1], [0.7, 0.8, 0.9, 2]],
    ],
)
def test_linsolve_reports_a_singular_system(rows):
    assert solved(rows) == FAILED


@settings(max_examples=10)
@given(st.lists(st.integers(-9, 9), min_size=20, max_size=20), st.permutations(range(4)))
def test_linsolve_recovers_a_chosen_solution(numbers, order):
    x = [Fraction(n, 4) for n in numbers[16:]]
    a = [[numbers[4 * i + j] + 40 * (i == j) for j in range(4)] for i in order]
    rows = [[*row, float(sum(c * v for c, v in zip(row, x, strict=True)))] for row in a]
    assert solved(rows) == pytest.approx(list(map(float, x)), abs=1e-8)


def test_linsolve_leaves_its_data_alone():
    statements = """a[1, 1] := 0; a[1, 2] := a[2, 1] := a[2, 2] := 2; b[1] := 4; b[2] := 6;
      LINSOLVE(2, a, b, x, failure); show(a[1, 1]); show(b[1]); show(x[1]); show(x[2])"""
    assert shown("array a[1:2, 1:2], b, x[1:2]", statements) == [0, 4, 1, 2]


def newton(first, second, start):
    return shown(
        f"""array x[1:2];
        procedure f(x, r); array x, r; begin r[1] := {first}; r[2] := {second} end""",
        f"""x[1] := {start[0]}; x[2] := {start[1]};
        NEWTONRAPHSON(2, x, f, ⏨-8, 40, failure); show(x[1]); show(x[2])""",
    )


def test_newton_meets_a_circle_and_a_hyperbola():
    assert newton("x[1]↑2 + x[2]↑2 - 25", "x[1] × x[2] - 12", (9, 0)) == pytest.approx([4, 3])


def test_newton_shortens_moves_that_would_diverge():
    assert newton("arctan(x[1])", "x[2] - 1", (10, 0)) == pytest.approx([0, 1], abs=1e-8)


@pytest.mark.parametrize("first", ["x[1]↑2 + 1", "x[2] - 2"])
def test_newton_gives_up_when_there_is_no_solution(first):
    assert newton(first, "x[2] - 1", (3, 0)) == FAILED


@pytest.mark.parametrize("order", ["i", "5 - i"])
def test_interpolation_inside_and_beyond_a_rising_or_falling_table(order):
    statements = f"""for i := 1, 2, 3, 4 do begin xs[{order}] := i; ys[{order}] := i × i end;
      for x := 0, 1, 1.5, 3, 3.25, 4, 5 do show(INTERPOLATE(x, 4, xs, ys));
      show(INTERPOLATE(6.5, 4, ys, xs))"""
    values = shown("array xs, ys[1:4]; integer i; real x", statements)
    assert values == [-2, 1, 2.5, 9, 10.75, 16, 23, 2.5]


def test_bilinear_interpolation_is_exact_for_a_bilinear_function():
    statements = """for i := 1, 2, 3 do for j := 1, 2 do
      begin xs[i] := i × i; ys[j] := 10 × j; z[i, j] := xs[i] × ys[j] + 2 × xs[i] - ys[j] end;
      show(INTERPOLATE2(5, 12, 3, 2, xs, ys, z)); show(INTERPOLATE2(0, 25, 3, 2, xs, ys, z))"""
    values = shown("array xs[1:3], ys[1:2], z[1:3, 1:2]; integer i, j", statements)
    assert values == pytest.approx([58, -25])


def oscillator(h, last, event):
    return shown(
        """real t; array y[1:2];
        procedure f(t, y, dy); real t; array y, dy; begin dy[1] := y[2]; dy[2] := -y[1] end""",
        f"""t := 0; y[1] := 0; y[2] := 1;
        show(if RUNGEKUTTA(2, t, y, f, {h}, {last}, {event}) then 1 else 0); show(t); show(y[1])""",
    )


@pytest.mark.parametrize(
    ("last", "event", "stopped", "t"),
    [
        (1.005, "false", 0, 1.005),
        (-2, "false", 0, -2),
        (0, "false", 0, 0),
        (9, "y[1] ≥ 0.5", 1, math.pi / 6),
        (9, "y[1] < 0", 1, math.pi),
        (0.5, "y[1] ≥ 0.5", 0, 0.5),
        (9, "true", 1, 0),
    ],
)
def test_runge_kutta_stops_at_the_end_or_at_the_event(last, event, stopped, t):
    assert oscillator(0.01, last, event) == pytest.approx([stopped, t, math.sin(t)], abs=1e-8)


def test_runge_kutta_is_of_the_fourth_order():
    coarse, fine = (abs(oscillator(h, 3, "false")[2] - math.sin(3)) for h in (0.25, 0.125))
    assert coarse / fine == pytest.approx(16, rel=0.1)


def test_runge_kutta_passes_the_time_to_the_rates():
    cubic = "real t; array y[1:1]; procedure f(t, y, dy); real t; array y, dy; dy[1] := 4 × t ↑ 3"
    call = "t := 1; y[1] := 1; RUNGEKUTTA(1, t, y, f, 1, 3, false); show(y[1])"
    assert shown(cubic, call) == pytest.approx([81])


def test_an_alarm_in_the_library_names_its_file_and_the_call():
    result = run("array a[1:2, 1:2], b[1:2]", "LINSOLVE(3, a, b, b, failure)")
    assert result.exit_status == 4
    assert re.search(r"LINSOLVE\.alg:\d+:\d+: alarm", result.messages)
    assert "test.alg:4:" in result.messages


def test_a_program_may_have_a_regl_of_its_own():
    assert shown("real procedure REGL; REGL := 7", "show(REGL)") == [7]
