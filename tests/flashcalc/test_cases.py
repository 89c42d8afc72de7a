"""`facom202 deck fit`: bundled cases through the flash program, and cases that must not pass."""

import csv
import re
import tomllib
from fractions import Fraction
from pathlib import Path

import pytest
from click.testing import CliRunner

from facom202.commands import facom202
from facom202.flashcalc.case import table_sources
from facom202.support.files import bundled_files

# T and G from CoolProp's own flash, which uses no polynomials. make_case_data.py prints them.
COOLPROP = {
    "propane-butane.toml": [(14.496, 0.1804)],
    "ethylene.toml": [(-27.123, 0.05445)],
    "lpg.toml": [(25.629, 0.32232), (16.468, 0.31537)],
}

# Straight lines: the feed boils at 50 in the condenser, and at 20 in the drum.
CASE = """
components = ["a", "b"]
feed = [0.5, 0.5]
flow = 10
k_degree = 1
enthalpy_degree = 1
[Ke]
rows = [[10, 1.0, 0.2], [35, 1.25, 0.45], [60, 1.5, 0.7]]
[K]
rows = [[10, 1.2, 0.4], [30, 1.6, 0.8], [50, 2.0, 1.2]]
[h]
rows = [[0, 0, 0], [30, 300, 300], [60, 600, 600]]
[H]
rows = [[0, 2000, 2000], [25, 2100, 2100], [50, 2200, 2200]]
"""
LIQUID = "[[0, 0, 0], [30, 300, 300], [60, 600, 600]]"
VAPOUR = "[[0, 2000, 2000], [25, 2100, 2100], [50, 2200, 2200]]"


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def command(line):
    return CliRunner().invoke(facom202, line, catch_exceptions=False)


def fit(*changes, options=""):
    text = CASE
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    Path("c.toml").write_text(text, encoding="utf-8")
    return command(f"deck fit c.toml {options}")


def least_squares(points, degree):
    """The normal equations, solved in exact fractions."""
    size = degree + 1
    rows = [
        [sum(t ** (i + j) for t, _ in points) for j in range(size)]
        + [sum(value * t**i for t, value in points)]
        for i in range(size)
    ]
    for i in range(size):
        pivot = [entry / rows[i][i] for entry in rows[i]]
        rows = [[a - row[i] * b for a, b in zip(row, pivot, strict=True)] for row in rows]
        rows[i] = pivot
    coefficients = [float(row[-1]) for row in rows]
    return lambda t: sum(c * t**power for power, c in enumerate(coefficients))


def root(function, low, high):
    rising = function(high) > function(low)
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (low, middle) if (function(middle) > 0) == rising else (middle, high)
    return low


def solve(name):
    """For each feed: T, G, and each component's F·Xe, L·X, V·Y, X and Y."""
    case = tomllib.loads(Path(bundled_files()[name]).read_text("utf-8"))
    fits, spans = {}, {}
    for table in ("Ke", "K", "h", "H"):
        rows = case[table].get("rows")
        if not rows:
            lines = Path(bundled_files()[case[table]["file"]]).read_text().splitlines()
            headings, *rows = csv.reader(lines[1:])
            own = [i for i, text in enumerate(headings) if text.startswith(f"{table} ")] or [1, 2]
            rows = [[row[i] for i in (0, *own)] for row in rows if row[own[0]]]
        temperatures, *columns = zip(*([Fraction(x) for x in row] for row in rows), strict=True)
        degree = case.get("k_degree" if "K" in table else "enthalpy_degree", 2)
        fits[table] = [least_squares([*zip(temperatures, c, strict=True)], degree) for c in columns]
        spans[table] = float(temperatures[0]), float(temperatures[-1])
    feeds = case["feed"] if isinstance(case["feed"][0], list) else [case["feed"]]
    return [flash(fits, spans, feed, case["flow"]) for feed in feeds]


def flash(fits, spans, feed, flow):
    def total(table, t, amounts):
        return sum(amount * f(t) for amount, f in zip(amounts, fits[table], strict=True))

    def phases(t, g):
        x = [z / (1 + g * (k(t) - 1)) for z, k in zip(feed, fits["K"], strict=True)]
        return x, [part * k(t) for part, k in zip(x, fits["K"], strict=True)]

    def temperature(g):
        return root(lambda t: sum(phases(t, g)[1]) - sum(phases(t, g)[0]), *spans["K"])

    def enthalpy(g):
        t = temperature(g)
        x, y = phases(t, g)
        return (1 - g) * total("h", t, x) + g * total("H", t, y)

    arriving = total("h", root(lambda t: total("Ke", t, feed) - 1, *spans["Ke"]), feed)
    g = root(lambda g: enthalpy(g) - arriving, 0, 1)
    t = temperature(g)
    parts = zip(feed, *phases(t, g), strict=True)
    return [
        t,
        g,
        *(v for z, x, y in parts for v in (flow * z, flow * (1 - g) * x, flow * g * y, x, y)),
    ]


def printed(case, order="ascending"):
    fitted = command(f"deck fit {case} -o d.crd --force --array-order {order}")
    assert fitted.exit_code == 0
    assert "warning" not in fitted.stderr
    result = command(f"run flash-corrected.alg --deck d.crd --jump 2,3 --array-order {order}")
    assert (result.exit_code, result.stderr) == (0, "")
    answers = re.findall(r"\nT=(.*)\n.*\nFxi.*((?:\n .*)+)", result.stdout)
    return [[float(x) for x in re.findall(r"-?\d\.\d+E...", "".join(answer))] for answer in answers]


@pytest.mark.parametrize("order", ["ascending", pytest.param("descending", marks=pytest.mark.slow)])
@pytest.mark.parametrize("name", COOLPROP)
def test_bundled_cases_against_an_independent_solution(name, order):
    assert printed(name, order) == [pytest.approx(row, rel=7e-5) for row in solve(name)]


@pytest.mark.slow
@pytest.mark.parametrize("name", COOLPROP)
def test_bundled_cases_against_coolprops_own_flash(name):
    for (t, g, *_), (true_t, true_g) in zip(printed(name), COOLPROP[name], strict=True):
        assert t == pytest.approx(true_t, abs=0.5)
        assert g == pytest.approx(true_g, rel=0.04)


def test_the_deck_is_in_punch_order():
    def data(result):
        cards = [card[:72] for card in result.stdout.splitlines() if not card.startswith("*")]
        return [float(word) for word in " ".join(cards).split()]

    start = [2, 1, 1, 30, 10, 1, 10, 1e-6, 10, 60, 10, 50]
    arrays = [
        [0.9, 0.01, 0.1, 0.01],
        [1, 0.02, 0.2, 0.02],
        [0, 10] * 2,
        [2000, 4] * 2,
        [0.45, 0.55],
    ]
    for order, step in (("ascending", 1), ("descending", -1)):
        expected = start + [value for array in arrays for value in array[::step]]
        result = fit("0.5, 0.5", "0.45, 0.55", options=f"--array-order {order}")
        assert data(result) == pytest.approx(expected, abs=1e-9)


def test_the_worst_error_is_reported():
    # The best line through (0, 0), (30, 330) and (60, 600) misses the middle point by 20.
    assert re.search(r"\nh +a +3 +0 +60 +1 +20 .* 30\n", fit("30, 300", "30, 330").stderr)


@pytest.mark.slow
def test_any_title_can_be_punched():
    assert (
        fit("flow", 'title = "Éthane 60% 温度\\n1 2 3; ' + "long " * 40 + '"\nflow').exit_code == 0
    )
    assert command("deck fit c.toml -o d.crd").exit_code == 0
    assert command("deck check d.crd").output.endswith("30 numbers: no faults\n")
    assert command("deck convert d.crd d.h80").exit_code == 0
    assert command("deck fit c.toml -o d.crd").exit_code == 2


@pytest.mark.slow
def test_a_feed_by_name_and_a_case_saved_by_windows():
    expected = fit("0.5, 0.5", "0.45, 0.55").stdout
    text = CASE.replace("[0.5, 0.5]", "{ b = 0.55, a = 0.45 }").replace("\n", "\r\n")
    Path("c.toml").write_bytes(text.encode("utf-16"))
    assert command("deck fit c.toml").stdout == expected


def test_a_table_is_found_beside_its_case():
    expected = fit().stdout
    Path("job").mkdir()
    Path("job/c.toml").write_text(CASE.replace(f"rows = {LIQUID}", 'file = "ethylene-liquid.csv"'))
    missing = command("deck fit job/c.toml")
    assert (missing.exit_code, "no such file" in missing.stderr) == (2, True)
    Path("job/ethylene-liquid.csv").write_text("T;b;a\n60;600;600\n0;0;0\n30;300;300,0")
    assert command("deck fit job/c.toml").stdout == expected


@pytest.mark.parametrize(
    ("changes", "error"),
    [
        (("flow", "flwo"), "unknown key `flwo`: did you mean `flow`?"),
        (("[Ke]", "[ke]"), "did you mean `Ke`?"),
        (("rows", "row"), "unknown key `row` in [Ke]: did you mean `rows`?"),
        (("[H]", "tolerance = 1e-7\n[H]"), "move it above the first [table]"),
        (("flow = 10", "format = 2"), "only `format = 1`"),
        (("flow = 10", ""), "`flow` is missing"),
        (("flow = 10", "flow = 10,5"), "c.toml:4:10: error: this is not TOML"),
        (("flow = 10", "flow = nan"), "`flow` must be a number above 0"),
        (("flow = 10", "flow = true"), "`flow` must be a number above 0"),
        (("k_degree = 1", "k_degree = 11"), "from 1 to 10"),
        (('"b"', '"A"'), "the same name twice"),
        (("0.5, 0.5", "0,5, 0,5"), "is a comma meant for a decimal point?"),
        (("0.5, 0.5", "0.5, 0.4"), "sum to 0.9, not 1"),
        (("0.5, 0.5", "50, 50"), "divide percentages by 100"),
        (("0.5, 0.5", "1.5, -0.5"), "negative"),
        pytest.param(
            ("flow", "iterations = 1\nflow"),
            "did not reach it: take `iterations` out",
            marks=pytest.mark.slow,
        ),
        (("0.5, 0.5", "1, 0"), "a pure feed"),
        (("[0.5, 0.5]", "[[0.5, 0.5], [0.01, 0.99]]"), "feed 2 has no bubble point"),
        (("[0.5, 0.5]", "{ a = 0.5, B = 0.5 }"), "did you mean `b`?"),
        (("[35, 1.25, 0.45]", "[35, 1.25]"), "[Ke] row 2 has 2 numbers, not 3"),
        (("k_degree = 1", "k_degree = 10"), "too few points: degree 10 needs 11"),
        (("1.0, 0.2", "1.0, 0"), "Ke of b is 0 at T = 10"),
        (("1.2, 0.4", "1.2, 0.01", "1.6, 0.8", "1.6, 0.02"), "the fit to K of b falls to"),
        (("[10, 1.2", "[51, 1.2", "[50, 2.0", "[9, 2.0"), "K does not rise with T"),
        (
            ("[50, 2.0, 1.2]", "[20, 1.4, 0.6]", "[30, 1.6, 0.8]", "[22, 1.44, 0.64]"),
            "no dew point",
        ),
        (("[60, 600, 600]", "[40, 400, 400]"), "does not reach the condenser temperature"),
        (("[0, 2000, 2000]", "[24.9, 2099.6, 2099.6]"), "does not reach the flash temperature"),
        ((LIQUID, "[[0, -500, -500], [30, -200, -200], [60, 100, 100]]"), "is near 0"),
        (("[Ke]", "[X]", "[K]", "[Ke]", "[X]", "[K]"), "no two-phase state"),
        ((VAPOUR, "[[0, 400, 400], [25, 425, 425], [50, 450, 450]]"), "so it all boils"),
        (("[h]", "[X]", "[H]", "[h]", "[X]", "[H]"), "Are [h] and [H] exchanged?"),
    ],
)
def test_refusals(changes, error):
    result = fit(*changes, options="-o d.crd")
    assert error in result.stderr
    assert (result.exit_code, Path("d.crd").exists()) == (4, False)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        (("0.5, 0.5", "0.5, 0.499"), "scaled to 1"),
        (("k_degree = 1", "k_degree = 2"), "its error is unknown"),
        (("1.25, 0.45", "0.99, 0.71"), "Ke of a does not rise with T near T = 35"),
        (("1.6, 0.8", "1.7, 0.8"), "K of a is fitted only to"),
        (("[60, 600, 600]", "[55, 550, 550]"), "[h] (0 to 55) does not cover the interval of [Ke]"),
        ((LIQUID, "[[0, -490, -490], [30, -190, -190], [60, 110, 110]]"), "is near 0"),
        (("flow", "tolerance = 1e-12\nflow"), "finer than the machine's ten digits"),
    ],
)
def test_warnings(changes, warning):
    result = fit(*changes)
    assert warning in result.stderr
    assert (result.exit_code, result.stdout[0]) == (0, "*")


def test_a_sound_case_draws_no_warning():
    assert "warning" not in fit().stderr


def test_the_limit_on_a_files_size(monkeypatch):
    table = "T,a,b\n0,0,0\n30,300,300\n60,600,600"
    monkeypatch.setattr(table_sources, "FILE_BYTES", len(table))
    for ending, status in (("", 0), ("\n", 4)):
        Path("h.csv").write_bytes(f"{table}{ending}".encode())
        result = fit(f"rows = {LIQUID}", 'file = "h.csv"')
        assert (result.exit_code, "past the limit" in result.stderr) == (status, bool(status))
