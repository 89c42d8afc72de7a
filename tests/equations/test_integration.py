"""Dynamic models, against their exact solutions."""

import math

import pytest
from equations.solved import by_name, failure, near, outcome, values

from facom202.equations.algol import program

SLOW = pytest.mark.slow
MANY = """
2*decay' + decay = 0; decay # start; start = 2*half; half = 1.5
spring'' = -spring; spring # 0; spring' # 1
crossings' = 0; crossings # 0; CHANGE crossings # crossings + 1 ON (spring == 0.5)
saw' = 1; saw # 0; CHANGE saw # 0 ON (saw >= 0.3)
level' = -out; level # 1
out = sqrt(level) WHEN level > 0
    = 0
square = decay^2; slope = DERIV(square, 7)
filled' = tap; filled # 0; tap = 0
late = _time >= 1
FA' = -1; FA # 2
pulse' = MAX(0, 1 - ABS(_time - 1.7)*200); pulse # 0; CHANGE pulse # 9 ON (_time >= 0)
ratio = (3 - decay)/_time; twice = 2*ratio
SEQUENCE
[time >= 1]
  tap = 2
[time >= +00:30:00] & [filled >= 3]
  tap = tap/2
[time >= +01:00:00]
  FREEZE "full"
END
INTEGRAL _time [0, 10]
TREND slope, late, twice STEP 1
"""


@pytest.fixture(scope="module", params=[False, pytest.param(True, marks=SLOW)])
def many(request):
    with pytest.MonkeyPatch.context() as patch:
        if request.param:
            patch.setattr(program, "MOST_OPERANDS", 0)
        return outcome(MANY).cases[0]


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("_time", 3.5),
        ("decay", 3 * math.exp(-1.75)),
        ("spring", math.sin(3.5)),
        ("crossings", 2),
        ("saw", 0.2),
        ("slope", -9 * math.exp(-3.5)),
        ("filled", 4),
        ("tap", 1),
        ("pulse", 0.005),
    ],
)
def test_values_at_the_end(many, name, value):
    assert by_name(many)[name] == near(value, 1e-6)


def test_a_branch_is_not_followed_beyond_its_domain(many):
    assert abs(by_name(many)["level"]) < 1e-9


def test_the_trend_has_the_start_each_step_and_the_freeze(many):
    times, slopes, late, twice = zip(*many.trend, strict=True)
    assert (times, many.message) == (near((0, 1, 2, 3, 3.5)), "full")
    assert slopes[:2] == near((7, -9 / math.e), 1e-6)
    assert late == (0, 1, 1, 1, 1)
    assert twice[:2] == (None, near(6 - 6 * math.exp(-0.5), 1e-6))


def test_an_idle_change_a_gap_and_a_negative_flow_are_warned_of(many):
    idle, gap, negative = many.diagnostics
    assert idle.message.startswith("this CHANGE never acted")
    assert gap.message.startswith("ratio has no value at _time = 0")
    assert negative.message.startswith("FA goes negative at about _time = 2,")


@SLOW
def test_an_algebraic_loop_is_solved_along_the_way():
    found = values("y^3 + y = t\nx' = (3*y^2 + 1)*DERIV(y, 1)*y\nx # 0\nINTEGRAL t[0, 2]\n")
    assert [found["y"], found["x"]] == near([1, 1.25], 1e-6)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("x' = x^2", "x runs away at t = 1"),
        pytest.param("x' = 1 - 2*(x > 1.5)", "at t = 0.5 this condition switches", marks=SLOW),
        pytest.param("x' = -1/x", "the integration step collapses at t = 0.5", marks=SLOW),
        pytest.param(
            "y' = sqrt(x); x' = -1; y # 0", "the integration stopped at t = 1", marks=SLOW
        ),
        pytest.param("y = 1/(t - 2); x' = 0; TREND y STEP 1", "division by zero", marks=SLOW),
    ],
)
def test_a_failure_names_its_variable_and_its_place(text, words):
    error = failure(f"x # 1\n{text}\nINTEGRAL t[0, 2]\n")
    assert words in str(error)
    assert error.position.line == 2


@SLOW
def test_robertson():
    """Against scipy's Radau with a tolerance of 1e-12."""
    found = values(
        "a' = -0.04*a + 1e4*b*c\nb' = 0.04*a - 1e4*b*c - 3e7*b^2\na + b + c = 1\n"
        "a # 1; b # 0\nINTEGRAL t[0, 40000]\n"
    )
    assert [found["a"], found["b"]] == near([0.0389833771, 1.62176832e-07], 1e-6)


@SLOW
def test_each_case_of_a_sweep_starts_from_the_givens_that_the_sequence_changed():
    text = (
        "x' = k*u; x # 0; u = 1; k = 1\nSEQUENCE\n[time >= 1]\n u = 0\nEND\nINTEGRAL _time [0, 2]\n"
    )
    cases = outcome(text, sweeps=["k=2,3"]).cases
    assert [by_name(each)["x"] for each in cases] == near([2, 3])


@SLOW
def test_find_can_fit_an_integration():
    found = values(
        "x' = -k*x; x # 1; k = 1/tau; e = (x - 0.5)^2; most = 2*unit; unit = 3\n"
        "FIND (tau # 1 [0.2, most]) MINIMIZE e\nINTEGRAL t[0, 1]\n"
    )
    assert found["k"] == near(math.log(2), 1e-6)
