"""Each of SEARCH's attempts has a model that is solved with it, and not without it.

The answers are closed forms, or from scipy's fsolve started beside them. Within a run the costly
attempts are rationed, so eight blocks at once show what only a cheap one can do.
"""

import math

import pytest

import facom202
from facom202.equations.algol import attempts

EIGHT_BLOCKS = """VAR a(8), b(8), c(8), k(8) = (1, 2, 3, 4, 5, 6, 7, 8)
s' = 1; s # 0; z' = SUM(a); z # 0; last = a(8)
INTEGRAL t[0,1]
"""
REFORMING = """CH4 = 1 - used; H2O = 3 - e1 - e2; CO = e1 - e2; CO2 = e2; H2 = 3*e1 + e2
n = CH4 + H2O + CO + CO2 + H2
26.5 = CO*H2^3/(CH4*H2O)*(5/n)^2; 1.44 = CO2*H2/(CO*H2O)
"""
BROYDEN = """GLOBAL N = 300; VAR x(N); first = x(1)
(3 - 2*x(1))*x(1) - 2*x(2) + 1 = 0; (3 - 2*x(N))*x(N) - x(N-1) + 1 = 0
(3 - 2*x(2:N-1))*x(2:N-1) - x(1:N-2) - 2*x(3:N) + 1 = 0
"""
WOOD = """-200*a*(b - a^2) = 1 - a; 200*(b - a^2) + 20.2*(b - 1) + 19.8*(d - 1) = 0
-180*c*(d - c^2) = 1 - c; 180*(d - c^2) + 20.2*(d - 1) + 19.8*(b - 1) = 0
a # -30; b # -10; c # -30; d # -10
"""

GUARDS = {
    "from the last solution": (
        "(x - 3)^3 - 3*(x - 3) = c; x # 5\nREPEAT c[-3,-1] STEP 2",
        ("x", 3 - 2 * math.cos(math.pi / 9)),
    ),
    "from the last solution, keeping it positive": (
        EIGHT_BLOCKS + "a + 0.2*s + k/1000 = 1e-14/a + 0.1",
        ("z", sum((0.1 - k / 1000) ** 2 / 0.4 for k in range(1, 9))),
    ),
    "from the start": (
        EIGHT_BLOCKS + "LN(b) = a - 100; a^3 + a = 1e43*b + k + s",
        ("last", 6.677023844),
    ),
    "on all the unknowns": (
        EIGHT_BLOCKS + "a^3 + a*b + b^5/9 = k + s + 1; b^3 + b*a = a^2 + k",
        ("last", 1.564537187),
    ),
    "on all the unknowns, each from its own start": (
        EIGHT_BLOCKS + "c = b/a; c^2 + 1/(b - c) + LN(c - a) = 2689 + s\n"
        "b^2 + SQRT(c - a) + EXP(c/b) = 3259",
        ("last", 1.099912033),
    ),
    "on all the unknowns, from a multiple of the start": (BROYDEN, ("first", -0.570761193)),
    "by other methods and from other starts": (
        "u = y + w + 100.5; LN(y - 30) + y + y*w/100 + ASIN(u - y - w - 100) = 46\n"
        "SQRT(w - 20) + w + w*y/100 + LN(u) = 50",
        ("y", 33.69464255),
    ),
    "on all the unknowns, by other methods and from other starts": (WOOD, ("a", -0.967974025)),
    "on all the unknowns, by other methods and from their own starts": (
        "c = b^2; a/(19 - b) - EXP(b/c) + SQRT(b - a) = 2.908\nc^2 - LN(c - a) + LN(c - b) = 38420",
        ("a", 4.492231057),
    ),
    "on all the unknowns, keeping the amounts positive": (
        REFORMING + "used = e1",
        ("e1", 0.82799314),
    ),
    "from a random start, for a more sensible root": (
        REFORMING + "VAR d(39); d(1) = e1; d(2:39) = d(1:38); used = d(39)",
        ("e1", 0.82799314),
    ),
}


def test_every_attempt_has_a_guard():
    assert list(GUARDS) == [attempt.name for attempt in attempts.ATTEMPTS]


@pytest.mark.slow
@pytest.mark.parametrize("name", GUARDS)
def test_a_model_fails_without_it(name, monkeypatch):
    model, (variable, answer) = GUARDS[name]

    def found():
        return facom202.solve(model + "\n", engine="python").values.get(variable)

    assert found() == pytest.approx(answer, rel=1e-6)
    without = [
        each._replace(suits=lambda block: False) if each.name == name else each
        for each in attempts.ATTEMPTS
    ]
    monkeypatch.setattr(attempts, "ATTEMPTS", without)
    assert found() != pytest.approx(answer, rel=1e-6)
