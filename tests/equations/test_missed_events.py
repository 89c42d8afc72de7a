"""What an integration could step over or lose. Answers are closed forms."""

import math
import re

import pytest
from equations.solved import near

import facom202

slow = pytest.mark.slow

# Van der Waals's vapour, in reduced form at T = 27/32, ends where 4 T x^3 = (3 x - 1)^2.
LAST_VAPOUR = 1 + math.sqrt(5) / 3
FOLD = 50 * (6.75 / (3 * LAST_VAPOUR - 1) - 3 / LAST_VAPOUR**2 - 0.2)


def solve(text, **options):
    solution = facom202.solve(text + "\n", engine="python", **options)
    assert solution.exit_status == 0, solution.messages
    return solution


def test_a_tables_knots_are_events_and_its_range_is_watched_all_along():
    solution = solve("""
        VAR ts(5) = (0, 700, 700.1, 700.2, 1000), rates(5) = (0, 0, 30, 0, 0)
        VAR Ts(2) = (0, 1), ks(2) = (0, 2)
        TABLE rates = dose(ts); TABLE ks = k(Ts)
        m' = dose(t); m # 0
        z' = k(t*(1000 - t)/160000); z # 0
        INTEGRAL t[0,1000]""")
    assert solution["m"] == near(3, 1e-5)
    [time] = re.findall(r"from t = ([\d.]+), .* table k outside", solution.messages)
    assert float(time) == near(200, 1e-4)


@pytest.mark.parametrize(
    "rate",
    [
        "EXP(-((t - 613)/0.5)^2)/0.5/SQRT(3.14159265359)",
        pytest.param("0.5\n= 0 WHEN ABS(t - 613) > 1", marks=slow),
    ],
)
def test_nothing_wider_than_the_step_is_stepped_over(rate):
    assert solve(f"r = {rate}\nm' = r; m # 0\nINTEGRAL t[0,1000] STEP 1")["m"] == near(1, 1e-5)


@pytest.mark.parametrize(
    ("model", "time"),
    [
        ("x^3 - 12*x = t; x # -4", 16),
        pytest.param("(0.2 + t/50 + 3/x^2)*(3*x - 1) = 6.75; x # 10", FOLD, marks=slow),
    ],
)
def test_a_root_that_passes_a_fold_is_warned_of(model, time):
    solution = solve(f"{model}\nz' = x; z # 0\nINTEGRAL t[0,25]")
    [found] = re.findall(r"at t = ([\d.]+) the root for x comes to the end", solution.messages)
    assert float(found) == near(time, 1e-4)


def test_a_root_does_not_hop_over_a_pole():
    model = "H + Na = 1e-14/H + 0.1; Na' = 0.002; Na # 0; pH = -LOG10(H)\nINTEGRAL t[0,100]"
    assert solve(model + "\nTREND pH STEP 10")["pH"] == near(13, 1e-7)


@pytest.mark.parametrize("arithmetic", ["ieee", pytest.param("facom202", marks=slow)])
def test_a_state_that_all_but_vanishes_grows_again_accurately(arithmetic):
    """The logistic equation, whose 1/N is linear. A second state gives its rate a cross term."""
    model = """mu = 2
        = -3 WHEN t < 20
        N' = mu*N*room; room' = -mu*N*room; N # 0.25; room # 0.75
        INTEGRAL t[0,50]"""
    assert solve(model, arithmetic=arithmetic)["N"] == near(0.25, 1e-4)


def test_break_ends_the_run_exactly_or_says_that_it_never_did():
    model = "X' = 0.1*(1 - X); X # 0; most = 0.9\nINTEGRAL V[0,30] BREAK X >= most"
    solution = solve(model, sweep={"most": [0.9, 0.99]})
    assert [row["V"] for row in solution.rows] == near([10 * math.log(10), 30], 1e-6)
    [warning] = solution.diagnostics
    assert "BREAK" in warning.message and "0.99" in warning.message
