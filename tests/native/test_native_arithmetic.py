"""The native engine's arithmetic, against exact fractions and against the Python engine's."""

import itertools
import math
import random
from fractions import Fraction

import pytest
from machine.arithmetic.reference import MODES, rounded
from machine.arithmetic.test_operations import OPERATIONS, near_misses
from native.both import agreed, natively
from running import run

import facom202
from algol60.native import machine_code
from facom202.machine.arithmetic import ARITHMETICS

CALCULATOR = """begin integer n, i, k; real x, y;
  ininteger(0, n);
  for i := 1 step 1 until n do
  begin
    ininteger(0, k); inreal(0, x); inreal(0, y);
    printreal(17, if k = 0 then x + y else if k = 1 then x - y else if k = 2 then x × y else x / y)
  end
end"""


def tape(*numbers):
    return facom202.MemoryFile("data", "\n".join(map(repr, numbers)))


def hard_cases(mode):
    """Each is an operation's number, and its operands."""
    chance = random.Random(1964)

    def operand():
        bits = chance.randint(1, 35)
        return math.ldexp(chance.randint(1, 2**bits), chance.randint(-30, 30) - bits)

    for number, name in enumerate(OPERATIONS):
        for scale in (0, -925, -985, 940):
            misses = near_misses(name, mode == "facom202", chance)
            for left, right in itertools.islice(misses, 15):
                yield number, math.ldexp(left, scale), math.ldexp(right, scale * (number < 2))
        for _ in range(150):
            yield (
                number,
                operand() * chance.choice([-1, 0, 1, 1]),
                operand() * chance.choice([-1, 1]),
            )
        for whole, half in itertools.product((2**34, 2**34 + 1, 2**35 - 1), (0.5, -0.5, 1.5)):
            yield from [(number, float(whole), half), (number, float(-whole), half)]
        yield from [(number, 1.0, 2.0**-100), (number, -1.0, 2.0**-100), (number, 3.0, 3.0)]


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("polished_lines", [0, 10_000])
def test_each_operation_is_the_exact_result_rounded_once(mode, polished_lines, monkeypatch):
    monkeypatch.setattr(machine_code, "_MOST_POLISHED_LINES", polished_lines)
    operations = list(OPERATIONS.values())
    cases = [
        (number, left, right, operations[number](Fraction(left), Fraction(right)))
        for number, left, right in hard_cases(mode)
    ]
    cases = [each for each in cases if all(not x or abs(x) > 2**-1000 for x in each[1:])]
    # Decimals are truncated too, so they are written in full.
    numbers = [f"{k} {left:.800e} {right:.800e}" for k, left, right, _ in cases]
    data = facom202.MemoryFile("data", "\n".join([str(len(cases)), *numbers]))
    result = run(CALCULATOR, engine="native", arithmetic=mode, tape=data)
    assert result.engine == "native"
    found = [float(each) for each in result.printout.split()]
    assert found == [rounded(exact, mode) for *_, exact in cases]


FUNCTIONS = """begin integer i, j; real x, y;
  procedure show(v); value v; real v; printreal(17, v);
  x := 0.37;
  for i := -40 step 1 until 40 do
  begin
    x := x × (-1.31); y := i / 7; j := i × 3000000000001;
    show(sin(x)); show(cos(x)); show(arctan(x)); show(sqrt(abs(x))); show(ln(abs(x))); show(exp(y));
    show(j); show(entier(x)); j := x; show(j); j := i / 2; show(j); show(sign(y)); show(iabs(i));
    show(y ↑ 2); show(x ↑ (i ÷ 9)); show((y + 0.1) ↑ i); show(abs(x) ↑ y); show(abs(x) ↑ 2.0);
    show((-2) ↑ i); show(3 ↑ (i ÷ 2) + 1); show(-i ↑ iabs(i ÷ 19 + 3) ÷ 3); show(2 ↑ y); crlf
  end
end"""


@pytest.mark.parametrize("arithmetic", ARITHMETICS)
def test_functions_transfers_and_powers(arithmetic):
    assert natively(FUNCTIONS, arithmetic=arithmetic).count("\n") == 81


@pytest.mark.slow
def test_functions_whose_double_is_a_tie():
    """One result in 2^18 is, so these arguments are searched for."""
    arguments = [
        x
        for x in (number / 2**20 for number in range(1, 2**21))
        if math.ldexp(math.frexp(math.sin(x))[0], 36) % 2 == 1
    ]
    assert len(arguments) > 4
    text = f"""begin real x; integer i; for i := 1 step 1 until {len(arguments)} do
      begin inreal(0, x); printreal(17, sin(x)); printreal(17, sin(-x)) end end"""
    data = facom202.MemoryFile("data", "\n".join(f"{x:.30f}" for x in arguments))
    natively(text, tape=data)


EDGES = [
    *["big × big", "big × big × big", "1 / big / big", "big + big", "-big - big", "one / zero"],
    *["zero / zero", "zero × big", "zero / big", "small - small", "small × 0.75", "sqrt(-one)"],
    *["ln(zero)", "ln(-one)", "ln(small)", "sin(big)", "exp(700 × one)", "exp(-800 × one)"],
    *["exp(small)", "zero ↑ 0", "zero ↑ (-one)", "(-one) ↑ 0.5", "big ↑ 3.0", "small ↑ 40"],
    *["entier(big)", "most + 1", "-most - 2", "most × most", "-(-most - 1)", "(-most - 1) ÷ (-1)"],
    *["iabs(-most - 1)", "most ÷ (most - most)", "most ↑ 2", "(most - most) ↑ 0", "2 ↑ most"],
    *[
        "huge",
        "-huge",
        "huge × one",
        "huge - huge",
        "one / huge",
        "huge × zero",
        "-one × huge",
        "ln(huge)",
        "ln(big)",
        "exp(-huge)",
        "sqrt(huge)",
    ],
    *["arctan(huge)", "huge ↑ 0", "if huge > big then 1 else 0", "minreal", "sign(huge)"],
]


@pytest.mark.slow
@pytest.mark.parametrize("arithmetic", ["facom202", "ieee"])
@pytest.mark.parametrize("expression", EDGES)
def test_the_ends_of_the_ranges(expression, arithmetic):
    agreed(
        f"""begin real big, small, one, zero, huge; integer most;
        inreal(0, big); inreal(0, small); inreal(0, one); ininteger(0, most); huge := maxreal;
        printreal(17, {expression}) end""",
        arithmetic=arithmetic,
        tape=tape(1e308, 1e-301, 1, 2**47 - 1),
    )


def test_functions_go_on_natively_near_the_ends_of_the_range():
    text = """begin real x, y; x := ⏨308; y := -3000;
      outreal(1, ln(x)); outreal(1, exp(y)); outreal(1, exp(y + 3700)) end"""
    assert natively(text) == "709.1962087 0 1.014232055e+304\n"


def test_maxreal_can_start_a_search_for_the_least():
    text = """begin real least; integer i; least := maxreal; outreal(1, -least);
      for i := 3, 1, 2 do if i < least then least := i; outreal(1, least) end"""
    assert natively(text).endswith("e+616 1\n")


WIDE = """begin integer n, i; real x, y;
  real procedure next; begin real m; integer e, k; inreal(0, m); ininteger(0, e);
    for k := 1 step 1 until e do m := m × 2; for k := -1 step -1 until e do m := m / 2;
    next := m end;
  procedure show(v); value v; real v; printreal(17, v);
  ininteger(0, n);
  for i := 1 step 1 until n do
  begin
    x := next; y := next;
    show(x); show(-x); show(abs(x)); show(x + y); show(x - y); show(y - y); show(sign(x));
    if abs(x) < 1 ∨ abs(y) < 1 then show(x × y);
    if y ≠ 0 ∧ (abs(y) ≥ 1 ∨ abs(x) ≤ abs(y)) then show(x / y);
    if abs(x) < 1 then begin show(x ↑ 2); show(x ↑ 3); show(sin(x)); show(sqrt(abs(x))) end;
    show(if x < y then 1 else if x = y then 2 else if x > y then 3 else 4); crlf
  end
end"""


def wide_cases(count, seed):
    """Operands at each border, and pairs whose sum, product or ratio lands on one."""
    chance = random.Random(seed)
    borders = (-2049, -1074, -1022, -1000, -940, 0, 1000, 1023, 2040)
    for _ in range(count):
        first = chance.choice(borders) + chance.randint(-2, 2)
        border = chance.choice(borders)
        second = chance.choice([first, first - 35, border, border - first, first - border])
        for exponent in (first, min(second + chance.randint(-1, 1), 2042)):
            size = chance.choice(
                [0, 2**34, 2**34, 2**35 - 1, *chance.sample(range(2**34, 2**35), 4)]
            )
            yield f"{chance.choice([-1, 1]) * size} {exponent - 34}"


@pytest.mark.parametrize("mode", MODES)
def test_reals_beyond_the_range_of_doubles_stay_native(mode):
    data = facom202.MemoryFile("data", "\n".join(["120", *wide_cases(120, seed=202)]))
    assert natively(WIDE, arithmetic=mode, tape=data).count("\n") == 120


@pytest.mark.parametrize("arithmetic", ARITHMETICS)
def test_powers_that_die_away_stay_native(arithmetic):
    text = """begin real x; integer n; procedure show(v); value v; real v; printreal(17, v);
      for n := 900 step 37 until 2200 do
      begin x := 0.5 ↑ n; show(x); show((-0.51) ↑ n); show(x ↑ 0.75); show(x ↑ 2.0); show(2 ↑ x);
        show((-2) ↑ (-n)); show(x ↑ 33); if n < 1020 then show(x ↑ (-1))
      end end"""
    natively(text, arithmetic=arithmetic)


def test_heat_spreads_natively_into_a_cold_rod():
    """Its front is 4 ↑ (-t), which passes through every size down to the least real."""
    text = """begin array u[0:1100]; integer t; u[0] := 1;
      for t := 1 step 1 until 1100 do u[t] := u[t] + 0.25 × (u[t - 1] - 2 × u[t]);
      outreal(1, u[1024] / minreal / 2); outreal(1, u[1025]); outreal(1, -minreal) end"""
    assert natively(text).split() == ["1", "0", "0"]
