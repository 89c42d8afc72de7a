"""The library's methods behind `facom202 solve`, called as an ALGOL programmer would call them.

Compiling them takes longer than running them, so each program holds a whole family of problems.
"""

import functools
import math
import re

import numpy as np
import pytest
from running import printout

every_arithmetic = pytest.mark.parametrize(
    "arithmetic",
    ["ieee", *[pytest.param(each, marks=pytest.mark.slow) for each in ("facom202", "truncate")]],
)

COMMON = """
  integer array first[1:3001], column[1:9000]; array x, low, high[1:10];
  integer n, problem, which, i; real f;
  procedure show(x); value x; real x; printreal(13, x);
  procedure watch(pass, x, f); ;
  Boolean procedure none(x, a); none := false;
  procedure skip(t, x); ;
  procedure unbounded;
    for i := 1 step 1 until 10 do begin low[i] := -maxreal; high[i] := maxreal; x[i] := 1 end;
"""


def algol(text):
    """From `2e-3*x1^2` to `2⏨-3×x[1]↑2`."""
    text = re.sub(r"\b([xrgd])(\d)\b", r"\1[\2]", re.sub(r"(?<=\d)e(?=[-+\d])", "⏨", text))
    return text.replace("*", "×").replace("^", "↑")


def lines(declarations, statements, arithmetic):
    text = f"begin {COMMON} {algol(declarations)}; {algol(statements)} end"
    printed = printout(text, arithmetic=arithmetic, engine="python")
    return [[float(word) for word in line.split()] for line in printed.splitlines()]


def family(problems, heading, call, arithmetic):
    """Each problem is its size, its setting and the body of `user`. Gives each status and x."""
    bodies = "; ".join(
        f"if problem = {k} then begin {each[2]} end" for k, each in enumerate(problems.values())
    )
    runs = "; ".join(
        f"unbounded; problem := {k}; n := {each[0]}; {each[1]}; run"
        for k, each in enumerate(problems.values())
    )
    declarations = f"""
      Boolean procedure user{heading};
      begin
        integer i;
        real procedure e(a); value a; real a; if a > 100 then go to outside else e := exp(a);
        real procedure l(a); value a; real a; if a ≤ 0 then go to outside else l := ln(a);
        user := false; {bodies}; user := true;
      outside: end;
      procedure run;
      begin
        FULLPATTERN(n, first, column); show({call});
        for i := 1 step 1 until n do show(x[i]); crlf
      end"""
    return dict(zip(problems, lines(declarations, runs, arithmetic), strict=True))


def check(found, problem, arithmetic):
    *_, status, answer = problem
    assert found[0] == status
    if answer:
        tolerance = 1e-6 if arithmetic == "ieee" else 1e-4
        assert found[1:] == pytest.approx(answer, rel=tolerance, abs=0)


@every_arithmetic
def test_sparse_systems_come_back_to_their_planted_solution(arithmetic):
    random = np.random.default_rng(1964)
    n = 40
    matrix = random.uniform(-1, 1, (n, n)) * (random.random((n, n)) < 0.12)
    matrix[np.arange(n), random.permutation(n)] = 2
    matrix *= 10.0 ** random.integers(-20, 20, (n, 1))
    planted = random.uniform(1, 2, n)
    rows, columns = np.nonzero(matrix)
    arrays = {
        "first": np.searchsorted(rows, np.arange(n + 1)) + 1,
        "column": columns + 1,
        "a": matrix[rows, columns],
        "b": matrix @ planted,
    }
    settings = "".join(
        f"{name}[{i}] := {each!r};"
        for name, array in arrays.items()
        for i, each in enumerate(array.tolist(), 1)
    )
    solve = f"show(SPARSESOLVE({n}, first, column, a, b, y)); for i := 1 step 1 until {n} do"
    found = lines("array a, b, y[1:999]", f"{settings} {solve} show(y[i])", arithmetic)
    assert found == [pytest.approx([0, *planted], rel=1e-7)]


def test_a_closed_loop_names_a_dependent_row():
    statements = """FULLPATTERN(4, first, column); i := 0;
      for f := 5, 0, 0, 1,  0, 0.3, -0.1, 0,  0, -0.1, 0.7, -0.9,  0, -0.2, -0.6, 0.9 do
      begin i := i + 1; a[i] := f end;
      show(SPARSESOLVE(4, first, column, a, high, x))"""
    assert lines("array a[1:16]", statements, "facom202")[0][0] in (2, 3, 4)


def test_a_full_row_and_column_cause_no_fill_in():
    statements = """n := 1000; first[1] := 1;
      for i := 1 step 1 until n do begin column[i] := i; a[i] := 1 end;
      for i := 2 step 1 until n + 1 do
      begin
        which := first[i] := n + 2 * i - 3;
        column[which] := 1; column[which + 1] := i; a[which] := 1; a[which + 1] := -2
      end;
      show(SPARSEFACTOR(n, first, column, a, epsilon, 7 * n, place, factor));
      show(SPARSEFACTOR(n, first, column, a, epsilon, 6 * n, place, factor))"""
    declarations = "array a, factor[1:7000]; integer array place[1:7000]"
    assert lines(declarations, statements, "ieee") == [[0, -1]]


def test_a_band_needs_three_evaluations_for_its_differences():
    statements = """which := 0;
      for i := 1 step 1 until 50 do
      begin
        first[i] := which + 1;
        for n := i - 1, i, i + 1 do
          if n ≥ 1 ∧ n ≤ 50 then begin which := which + 1; column[which] := n end
      end;
      first[51] := which + 1; COLUMNGROUPS(50, first, column, group); show(group[0])"""
    assert lines("integer array group[0:50]", statements, "ieee") == [[3]]


def equations(*sides):
    return "; ".join(
        f"r{i} := {left} - ({right}); size[{i}] := abs({left}) + abs({right})"
        for i, (left, right) in enumerate((each.split("=") for each in sides), 1)
    )


ROOTS = {
    "Powell, badly scaled": (
        *(2, "x1 := 0", equations("1e4*x1*x2 = 1", "e(-x1) + e(-x2) = 1.0001")),
        *(0, [1.098159e-5, 9.106147]),
    ),
    "Powell, singular": (
        *(4, "x1 := 3; x2 := -1; x3 := 0"),
        equations("x1 = -10*x2", "x3 = x4", "(x2 - 2*x3)^2 = 0", "(x1 - x4)^2 = 0"),
        *(0, [0, 0, 0, 0]),
    ),
    "Freudenstein and Roth, past a hollow": (
        *(2, "x1 := 0.5; x2 := -2"),
        equations("x1 + ((5 - x2)*x2 - 2)*x2 = 13", "x1 + ((x2 + 1)*x2 - 14)*x2 = 29"),
        *(0, [5, 4]),
    ),
    "traces": (
        *(3, ""),
        equations("x1 + x3 = 2", "x1 + 2*x2 + x3 = 2.5", "x1^2*x2 = 1e-60*x3^2"),
        *(0, [4e-30, 0.25, 2]),
    ),
    "a narrow domain": (1, "", equations("l(x1 - 300) = l(320 - x1) + l(3)"), 0, [315]),
    "a false root at the end of a range": (
        *(1, "low[1] := 0; high[1] := 1; x1 := 0.1", equations("x1^2 = 0.8*x1")),
        *(0, [0.8]),
    ),
    "the positive root": (1, "x1 := 0", equations("x1^2 = x1 + 6"), 0, [3]),
    "no root": (1, "", equations("x1^2 = -1"), 1, None),
    "a pole": (1, "", "if x1 = 3 then l(0); " + equations("1/(x1 - 3) = 0"), 1, None),
    "no domain": (1, "", equations("l(-x1^2) = 1"), 2, None),
    "dependent": (2, "", equations("x1^2 + x2^2 = 4", "(x1^2 + x2^2)^2 = 16"), 3, None),
}


@functools.cache
def roots(arithmetic):
    call = "FINDROOT(n, x, low, high, first, column, user, none, true, watch, which, f)"
    return family(ROOTS, "(x, r, size); array x, r, size", call, arithmetic)


@every_arithmetic
@pytest.mark.parametrize("name", ROOTS)
def test_findroot(name, arithmetic):
    check(roots(arithmetic)[name], ROOTS[name], arithmetic)


def test_a_balanced_start_finds_the_order_of_a_temperature():
    declarations = f"""Boolean procedure boiling(x, r, size);
      begin {equations("10^(6.90565 - 1211.03/(x1 + 220.79)) = 760")}; boiling := true end"""
    statements = """unbounded; FULLPATTERN(1, first, column);
      BALANCEDSTART(1, x, low, high, first, column, boiling); show(x1)"""
    assert lines(declarations, statements, "ieee") == [[pytest.approx(80.1, rel=0.2)]]


MINIMA = {
    "Hock and Schittkowski 2": (
        *(2, "x1 := -2; low[2] := 1.5", "f := 100*(x2 - x1^2)^2 + (1 - x1)^2"),
        *(0, [1.2243707, 1.5]),
    ),
    "Brown, badly scaled": (
        *(2, "", "f := (x1 - 1e6)^2 + (x2 - 2e-6)^2 + (x1*x2 - 2)^2"),
        *(0, [1e6, 2e-6]),
    ),
    "a saddle": (2, "x2 := 0", "f := (x1 - 1)^2 - x2^2 + x2^4/8", 0, [1, 2]),
    "a crease": (2, "", "f := 1 + abs(x1 + x2 - 6) + 5*abs(x1 - 2*x2)", 0, [4, 2]),
    "a cliff": (
        *(2, "x2 := 0", "f := if x1 + x2 > 2 then 1e10 else (x1 - 2)^2 + (x2 - 1)^2"),
        *(0, [1.5, 0.5]),
    ),
    "an open end": (1, "low[1] := 0", "f := x1*l(x1) + 4*x1", 0, [math.exp(-5)]),
    "a slope": (1, "", "f := x1", 3, None),
    "an asymptote": (1, "low[1] := 1", "f := 1 + 1/x1", 3, None),
    "a pit": (1, "", "f := l(x1)", 1, None),
    "no domain": (1, "", "f := l(0)", 2, None),
}


@functools.cache
def minima(arithmetic):
    call = "MINIMISE(n, x, low, high, user, watch)"
    return family(MINIMA, "(x, f); array x; real f", call, arithmetic)


@every_arithmetic
@pytest.mark.parametrize("name", MINIMA)
def test_minimise(name, arithmetic):
    check(minima(arithmetic)[name], MINIMA[name], arithmetic)


# Data, first starts and certified values from NIST's Statistical Reference Datasets.
BOX_BOD = """i := 0;
  for f := 1, 2, 3, 5, 7, 10 do begin i := i + 1; r[i] := x1*(1 - e(-x2*f)) end; i := 0;
  for f := 109, 149, 149, 191, 213, 224 do begin i := i + 1; r[i] := r[i] - f end"""
MEYER = """i := 0;
  for f := 34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147,
    4427, 3820, 3307, 2872 do
  begin
    i := i + 1; if 45 + 5*i + x3 = 0 then l(0);
    r[i] := x1*e(x2/(45 + 5*i + x3)) - f
  end"""
FITS = {
    "BoxBOD": (2, "which := 6", BOX_BOD, 0, [213.80940889, 0.54723748542]),
    "MGH10": (
        *(3, "which := 16; x1 := 2; x2 := 400000; x3 := 25000", MEYER),
        *(0, [5.6096364710e-3, 6181.3463463, 345.22363462]),
    ),
    "at a bound": (
        *(2, "which := 2; high[1] := 0.5", "r1 := 10*(x2 - x1^2); r2 := 1 - x1"),
        *(0, [0.5, 0.25]),
    ),
}


@functools.cache
def fits(arithmetic):
    call = "LEASTSQUARES(which, n, x, low, high, user, watch)"
    return family(FITS, "(x, r); array x, r", call, arithmetic)


@every_arithmetic
@pytest.mark.parametrize("name", FITS)
def test_leastsquares(name, arithmetic):
    check(fits(arithmetic)[name], FITS[name], arithmetic)


MOTIONS = {
    # Hairer and Wanner's figures for t = 40.
    "Robertson": (
        *(3, "x2 := x3 := 0; last := 40"),
        "d1 := 1e4*x2*x3 - 0.04*x1; d3 := 3e7*x2^2; d2 := -d1 - d3",
        *(0, [0.7158270687, 9.185534765e-6, 0.2841637457]),
    ),
    "stiff and forced": (
        *(1, "x1 := 0; last := 10", "d1 := cos(t) - 1e6*(x1 - sin(t))"),
        *(0, [math.sin(10)]),
    ),
    "backwards": (1, "last := -20", "d1 := x1", 0, [math.exp(-20)]),
    "a jump": (1, "x1 := 0; last := 3", "d1 := if t > 1.25 then 2 else 0", 0, [3.5]),
    "a tank that runs dry": (1, "last := 3", "if x1 < 0 then l(0); d1 := -sqrt(x1)", 0, [0]),
    "a run-away": (1, "last := 3", "d1 := x1^2", 2, None),
    "a collapse": (1, "last := 3", "if x1 = 0 then l(0); d1 := -1/x1", 3, None),
    "out of the domain": (2, "last := 3", "d1 := -1; d2 := l(x1 + 1e-9)*x1", 4, None),
}


@functools.cache
def motions(arithmetic):
    heading = "(t, x, d); value t; real t; array x, d"
    problems = {
        name: (n, "f := 0; high[1] := 99; " + setting.replace("last", "low[1]"), *rest)
        for name, (n, setting, *rest) in MOTIONS.items()
    }
    call = "INTEGRATE(n, f, x, low[1], first, column, user, 0, user, high[1], skip, which)"
    return family(problems, heading, call, arithmetic)


@every_arithmetic
@pytest.mark.parametrize("name", MOTIONS)
def test_integrate(name, arithmetic):
    check(motions(arithmetic)[name], MOTIONS[name], "ieee")


def test_a_squared_error_near_zero_does_not_shorten_the_steps():
    declarations = """real t, next; integer calls;
      Boolean procedure rates(t, x, d);
      begin d1 := -0.7*x1; d2 := (x1 - exp(-0.7*t))^2; calls := calls + 1; rates := true end;
      procedure report(t, x); next := 99"""
    statements = """FULLPATTERN(2, first, column); x1 := 1; x2 := 0;
      show(INTEGRATE(2, t, x, 3, first, column, rates, 0, rates, next, report, which));
      show(x1); show(calls)"""
    [[status, decayed, calls]] = lines(declarations, statements, "ieee")
    assert (status, decayed) == (0, pytest.approx(math.exp(-2.1)))
    assert calls < 2000


@every_arithmetic
def test_brief_events_and_trend_points_are_found_within_long_steps(arithmetic):
    declarations = """real t, next;
      Boolean procedure rates(t, x, d); begin d1 := 2*t; rates := true end;
      Boolean procedure gauges(t, x, g); begin g1 := sin(t) - 0.999; gauges := true end;
      procedure report(t, x); begin show(x1); next := next + 100 end"""
    statements = """FULLPATTERN(1, first, column);
      for i := INTEGRATE(1, t, x, 200, first, column, rates, 1, gauges, next, report, which)
        while i = 1 do begin crlf; show(t) end"""
    printed = lines(declarations, statements, arithmetic)
    # Landing exactly on zero is an event, and so is leaving it.
    events = sorted({round(line[0], 4): line[0] for line in printed[1:]}.values())
    half = math.acos(0.999)
    peaks = [math.pi / 2 + 2 * math.pi * k for k in range(32)]
    assert events == pytest.approx([peak + side for peak in peaks for side in (-half, half)])
    trend = printed[0] + [each for line in printed[1:] for each in line[1:]]
    assert trend == pytest.approx([0, 100**2, 200**2])
