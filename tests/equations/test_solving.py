"""Steady models, solved by running their ALGOL. Each compiling is slow, so models are shared."""

import math

import pytest
from equations.model_texts import read
from equations.solved import by_name, failure, near, outcome, values

import facom202
from facom202.equations import pipeline
from facom202.equations.algol import program, run
from facom202.equations.core.expressions import FUNCTIONS

ROOTS = """
50*(0.001 - extent)*(0.002 - extent) = extent^2
H*A = 1.8e-5*(0.1 - A); H = A + 1e-14/H
growth*cells = 0.2*cells; growth = 0.5*food/(0.3 + food); 0.08*(10 - food) = growth*cells
guessed^2 = 4; guessed # -1
vapour*(1 - vapour)*(0.9 - vapour) = 0; RESET vapour # 0.1 [0, 1]
(double - 3)^2 = 0
u^2 + u = 6; logarithm = ln(-u)
VAR X(4), Y(4); TABLE Y = f(X) REV; X = (1, 2, 3, 4); Y = (10, 20, 50, 100)
f(inside) = 35
f(beyond) = 200
flow = 2*drop WHEN drop < 1
     = 1 + drop
flow + drop = 7
"""


@pytest.fixture(scope="module")
def roots():
    return outcome(ROOTS)


@pytest.mark.parametrize(
    ("name", "root"),
    [
        ("extent", (0.15 - math.sqrt(0.15**2 - 4 * 49e-4)) / 98),
        ("cells", 3.92),
        ("guessed", -2),
        ("vapour", 0.9),
        ("double", 3),
        ("u", -3),
        ("inside", 2.5),
        ("beyond", 6),
        ("drop", 3),
    ],
)
def test_the_root_that_is_meant_is_the_one_found(roots, name, root):
    assert by_name(roots.cases[0])[name] == near(root)


def test_concentrations_come_out_positive_with_no_guess(roots):
    assert by_name(roots.cases[0])["H"] == near((math.sqrt(1.8e-5**2 + 7.2e-6) - 1.8e-5) / 2, 1e-6)


def test_reading_beyond_a_table_is_warned_of(roots):
    [warning] = roots.cases[0].diagnostics
    assert (warning.severity, warning.position.text) == ("warning", "f(beyond) = 200")


@pytest.mark.parametrize("arithmetic", ["ieee", "facom202"])
def test_algebra_reaches_what_iteration_cannot(arithmetic):
    found = values("ln(a/(1 - a)) = 115\nln(b/(1 - b)) = -74\n", arithmetic=arithmetic)
    assert found == near({"a": 1, "b": math.exp(-74)}, 1e-8)


@pytest.mark.parametrize("interpreted", [False, True])
def test_every_function_agrees_with_python(monkeypatch, interpreted):
    if interpreted:
        monkeypatch.setattr(program, "MOST_OPERANDS", 0)
    calls = [(name, (0.7, -0.3)) for name in ("atan2", "mod", "min", "max")]
    calls += [("lmtd", (0.7, 0.3))]
    for name in FUNCTIONS.keys() - dict(calls):
        points = (1.5, 40.0) if name == "acosh" else (1e-9, 0.06, 0.7)
        points += (-0.4,) * (name not in ("acosh", "ln", "log10", "sqrt"))
        calls += [(name, (each,)) for each in points]
    calls += [("atan2", (-0.1, -2.0)), ("mod", (-1e9, 0.7)), ("floor", (3e14 + 0.5,))]
    text = "one = 1\n" + "".join(
        f"y{index} = {name}({', '.join(f'one*{each}' for each in arguments)})\n"
        for index, (name, arguments) in enumerate(calls)
    )
    text += "a = ln(-one) WHEN one < 0 | one == 2\n  = (-2*one)^(3*one) WHEN one >= 1 & one != 0\n"
    result = outcome(text)
    expected = {f"y{index}": FUNCTIONS[name](*at) for index, (name, at) in enumerate(calls)}
    assert by_name(result.cases[0]) == near(expected | {"one": 1, "a": -8}, 1e-13)
    assert ("INTERPRETED BLOCK" in result.program) is interpreted


def test_names_and_comments_stay_text_and_the_program_stands_alone():
    text = (
        "begin = 2; real = 3; OVER = begin/real; sqrt_ = 4; a_b = 1; ab = a_b + 1\n"
        "γ + 温度 = sqrt(sqrt_) /* ; end 'begin' ； ., printstring('x') */ + 1\n"
        "温度 = 2*γ\n"
    )
    result = outcome(text)
    found = by_name(result.cases[0])
    assert [found[name] for name in ("OVER", "ab", "γ", "温度")] == near([2 / 3, 2, 1, 2])
    assert "comment line 3: 温度 = 2*γ;" in result.program
    alone = facom202.run(
        facom202.MemoryFile("m.alg", result.program),
        decks=[facom202.MemoryFile("m.crd", result.deck)],
    )
    assert not alone.diagnostics
    assert "gamma =  1.0000000000000000E+00" in alone.printout


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("k = -3\ny = ln(k)", 2, "y has no value: this equation asks for LN(-3)"),
        ("k = 0\nk*x = 0", 2, "does not determine x: any value satisfies it"),
        ("k = 0\nk*x = 1", 2, "no value of x satisfies this equation"),
        ("x^2 + 1 = 0", 1, "the square root of -1"),
        ("sqrt(x) = -2", 1, "no value of x"),
        ("atan(x) = 2", 1, "beyond a right angle"),
        ("(2*x - 2)/(x - 1) = 3", 1, "no value of x"),
        ("(0.1 + 0.2 - 0.3)*x = 1", 1, "does not fix x"),
        ("k = 5\ny = 1 WHEN k < 0\n  = 2 WHEN k < 3", 2, "a WHEN that is true"),
        ("a = b + c\nb = 0.3*a\nd = b + c\na = d", 4, "dependent: this equation follows from 2"),
        ("a + b = 1\n0.1*a + 0.1*b = 3", 2, "dependent and inconsistent"),
        pytest.param("a = 1e200\ny = a*a", 2, "beyond 1e308", marks=pytest.mark.slow),
        pytest.param("x^2 + y^2 = 1\n2*x^2 = 2 - 2*y^2", 2, "dependent", marks=pytest.mark.slow),
        pytest.param("tanh(x) + tanh(x)^3 = 2", 1, "x", marks=pytest.mark.slow),
    ],
)
def test_a_model_with_no_answer_says_where_and_why(text, line, words):
    error = failure(text + "\n")
    assert words in error.message
    assert error.position.line == line


@pytest.mark.slow
def test_rounding_does_not_hide_the_dependence_in_a_long_loop():
    loop = "".join(f"0.3*x{i} + 0.7*x{(i + 2) % 3000} = x{(i + 1) % 3000}\n" for i in range(3000))
    assert "follows from 2999 other equations" in failure(loop).message


def test_a_quotient_of_rounding_errors_is_warned_of():
    [case] = outcome("a = 100 - 68.1; b = 51.9 - 20\nratio = (a - b)/(a^2 - b^2)\n").cases
    assert "zero but for rounding" in case.diagnostics[0].message


def hilbert(size):
    sums = (" + ".join(f"(x{j} - 1)/{i + j + 1}" for j in range(size)) for i in range(size))
    return "".join(f"{each} = 0\n" for each in sums)


def test_delicate_equations_are_solved_only_while_their_answers_mean_something():
    [case] = outcome(hilbert(9)).cases
    assert list(by_name(case).values()) == near([1] * 9, 1e-4)
    assert "nearly dependent" in case.diagnostics[0].message
    assert "dependent" in failure(hilbert(12)).message


def test_a_wrong_number_from_the_program_is_never_an_answer(monkeypatch):
    read_back = run._Paper._values
    monkeypatch.setattr(
        run._Paper,
        "_values",
        lambda self: {k: v * 1.000001 for k, v in read_back(self).items()},
    )
    assert failure("a + b = 3\na - b = 1\n").position.line in (1, 2)


def test_a_sweep_compiles_once_follows_its_root_and_survives_a_failure(monkeypatch):
    runs, reports, trace = [], [], []
    run = pipeline.run_program
    monkeypatch.setattr(pipeline, "run_program", lambda *given: runs.append(1) or run(*given))
    first, second, failed, last = outcome(
        "a = 0\nok: (x - 5)^2 + 0*x = a\nRESET x # 7 [0, 20]\n",
        sweeps=["a=4,1,-1,9"],
        progress=lambda *report: reports.append(report),
        trace=trace.append,
    ).cases
    assert [by_name(each)["x"] for each in (first, second, last)] == near([7, 6, 8])
    assert (len(runs), reports) == (1, [(1, 4), (2, 4), (3, 4), (4, 4)])
    assert trace[trace.index("Case 4: a = 9") + 2].split()[:4] == ["0", "x", "=", "6"]
    assert "  iterate on x to satisfy ok (line 2) (1 equation)" in trace
    [error] = failed.diagnostics
    assert (failed.values, error.position.line) == (None, 2)
    for words in "did not converge", "the worst residual", "widen the range":
        assert words in str(error)


def test_partial_solves_what_it_can_and_checks_the_surplus():
    text = "a + b = c\nc = 2*d\nd = 3\ng = c + 1\n2*g = {}\n"
    result = outcome(text.format(14), partial=True)
    assert by_name(result.cases[0]) == {"c": 6, "d": 3, "g": 7}
    assert [each.name for each in result.undetermined] == ["a", "b"]
    assert "its left side is 14 and its right side 15" in str(
        failure(text.format(15), partial=True)
    )


@pytest.mark.parametrize(
    ("objective", "count"),
    [
        ("SUM(w*(y - a*x)^2)", 3),
        ("sqrt(SUM(r*r)/3) ", 3),
        ("SUM(r^2) + a", 0),
        ("SUM((w - 2)*r^2)", 0),
    ],
)
def test_a_sum_of_squares_is_recognised(objective, count):
    text = (
        "VAR x(3), y(3), w(3), r(3); x = (1, 2, 3); y = (2, 4, 7); w = (1, 2, 3)\n"
        f"r = y - a*x\nS = {objective}\nFIND (a) MINIMIZE S\n"
    )
    assert len(pipeline.schedule(read(text), partial=False).search.residuals) == count


def test_find_varies_what_the_equations_are_solved_for():
    found = values(
        "A*(1 + 2*tau) = 1\nB*(1 + 0.5*tau) = 2*tau*A\nlater = 3*B\n"
        "FIND (tau # 3 [0, 10]) MAXIMIZE B\n"
    )
    assert [found["tau"], found["later"]] == near([1, 4 / 3], 1e-6)


@pytest.mark.slow
def test_find_says_when_there_is_no_minimum():
    assert "falls without end" in failure("f = 2*x\nFIND (x # 1) MINIMIZE f\n").message
