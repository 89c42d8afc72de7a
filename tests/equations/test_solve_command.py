"""`facom202 solve` and `facom202.solve`, as users meet them."""

import csv
import json
import math

import numpy
import pytest
from click.testing import CliRunner

from facom202 import MemoryFile, run
from facom202.commands import solve as command_module
from facom202.equations.api import check_model
from facom202.equations.api import solve as solve_in_python

ROOT = """VAR side "of the square [m]", area "[m2]", M(2,2), spare(2)
side = SQRT(area); M = side * (1, 2) (3, 4); spare(1) = 1
INPUT area; OUTPUT side, M, spare"""
DECAY = "x' = -k*x; x # 1; k = 1; INTEGRAL t[0,2]; OUTPUT x"
SPLITTER = """COMPONENTS A, B; STREAM feed, left; feed.F = 10; feed.x = (0.25, 0.75)
UNIT Tee(f=feed, p=left, share=0.4); p.F = share*f.F; p.x = f.x; END Tee"""


@pytest.fixture
def solve(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def solve(text, options="", **invoking):
        (tmp_path / "m.eqs").write_text(text, "utf-8")
        arguments = options.split() if options.startswith("- ") else ["m.eqs", *options.split()]
        return CliRunner().invoke(
            command_module.command, arguments, catch_exceptions=False, **invoking
        )

    return solve


def test_text_shows_inputs_and_results_with_their_units(solve):
    assert solve(ROOT, "--set area=9 --unit side=cm").output == (
        "Inputs\n  area  9  m2\n\n"
        "Results\n  side      300  cm  of the square\n  spare(1)  1\n  spare(2)  -\n\n"
        "  M\n       1   2\n    1  3   6\n    2  9  12\n"
    )


def test_json_has_nested_lists_at_full_precision(solve):
    root = math.sqrt(2)
    values = {"side": root, "M": [[root, 2 * root], [3 * root, 4 * root]], "spare": [1, None]}
    result = solve("", "- --set area=2 --format json", input=ROOT)
    assert json.loads(result.stdout) == {"values": values, "rows": [], "warnings": []}


def test_solving_backwards_shows_what_was_freed(solve):
    result = solve(ROOT, "--set side=4 --free area#1 --format csv")
    (row,) = csv.DictReader(result.stdout.splitlines())
    assert (row["area"], row["M(2,1)"], row["spare(2)"]) == ("16.0", "12.0", "")


def test_a_case_that_fails_keeps_its_row(solve):
    result = solve(ROOT, "--sweep area=4,-1,9 --format json")
    rows = json.loads(result.stdout)["rows"]
    assert rows[1] == {"area": -1, "side": None, "M": None, "spare": None}
    assert (result.exit_code, rows[0]["side"], rows[2]["side"]) == (4, 2, 3)
    assert "m.eqs:2:1: error: with area = -1: " in result.stderr


@pytest.mark.parametrize(
    ("options", "status", "words"),
    [
        ("--set area=-1 --format json --plot p.svg", 4, "m.eqs:2:1: error"),
        ("", 3, "the input area has no value"),
        ("--set area=1 --set side=1", 3, "m.eqs:2:1"),
        ("--set aera=1", 2, "did you mean 'area'?"),
        ("area=1", 2, "is --set missing"),
        ("--set area=1 --plot p.doc", 2, ".png"),
    ],
)
def test_a_failure_prints_no_numbers(solve, options, status, words):
    result = solve(ROOT, options)
    assert (result.exit_code, result.stdout) == (status, "")
    assert words in result.stderr


def test_partial_gives_what_it_can_and_names_the_rest(solve):
    result = solve("a = 2*b; b = 3; left + over = a; INPUT over", "--partial --format json")
    assert (result.exit_code, json.loads(result.stdout)["values"]) == (0, {"a": 6, "b": 3})
    assert all(name in result.stderr for name in ("left", "over"))


def test_a_trend_has_a_row_for_each_step(solve):
    result = json.loads(solve(DECAY + " STEP 1", "--set x=2 --format json").stdout)
    expected = [{"t": t, "x": pytest.approx(2 * math.exp(-t))} for t in (0, 1, 2)]
    assert result == {"values": {"x": expected[-1]["x"]}, "rows": expected, "warnings": []}


def test_a_flowsheet_prints_streams_across_and_components_down(solve):
    assert [line.split() for line in solve(SPLITTER).stdout.splitlines()[:5]] == [
        ["Stream", "feed", "left"],
        ["Flows"],
        ["A", "2.5", "1"],
        ["B", "7.5", "3"],
        ["Total", "10", "4"],
    ]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "options", "label"),
    [
        (DECAY, "", ">x<"),
        (ROOT, "--sweep area=-1:3:1", "side [m]"),
        (ROOT, "--set area=1", "spare"),
    ],
)
def test_plots(solve, tmp_path, text, options, label):
    solve(text, f"{options} --plot p.svg")
    assert label in (tmp_path / "p.svg").read_text("utf-8")


def test_the_algol_runs_alone_and_never_replaces_a_program_written_by_hand(solve, tmp_path):
    for area in (4, 49):
        assert solve(ROOT, f"--set area={area} --algol out").exit_code == 0
    assert "7.0000" in run("out/m.alg", decks="out/m.crd").printout
    (tmp_path / "m.alg").write_text("begin end")
    assert solve(ROOT, "--set area=4 --algol .").exit_code == 2
    assert (tmp_path / "m.alg").read_text() == "begin end"


def test_the_trace_goes_to_standard_error(solve):
    plain, traced = (solve("x = COS(x)", options) for options in ("", "--trace"))
    assert (traced.stdout, plain.stderr) == (plain.stdout, "")
    assert "0.739" in traced.stderr


def test_progress_is_shown_and_then_wiped(monkeypatch, capsys):
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    monkeypatch.setattr(command_module, "_QUIET_SECONDS", 0)
    with command_module._Progress(is_wanted=True).showing() as progress:
        progress(1, 2000)
    line = "solved 1 of 2,000 cases"
    assert capsys.readouterr().err == f"\r{line}\r{' ' * len(line)}\r"


def test_python_takes_numbers_and_gives_them_back():
    text = "VAR z(2)\ny = k*SUM(z); k = 1; INPUT z; OUTPUT y"
    solution = solve_in_python(text, set={"z": numpy.array([1, 2])}, sweep={"k": range(1, 3)})
    assert (solution["y"], solution.rows) == (6, [{"k": 1, "y": 3}, {"k": 2, "y": 6}])
    assert solve_in_python(text, set={"z": 2, "y": 2}, free={"k": 9})["k"] == 0.5
    with pytest.raises(ValueError, match="arithmetic"):
        solve_in_python(text, arithmetic="decimal")


def test_a_solution_shows_itself_and_its_faults_in_a_notebook():
    assert "&lt;b&gt;" in solve_in_python('VAR x = 1 "<b>"\n')._repr_html_()
    failed = solve_in_python("x = \n")
    assert (failed.ending, failed.exit_status, failed.values) == ("rejected", 3, {})
    assert "model:1:3" in failed._repr_html_()
    with pytest.raises(KeyError, match="stops short"):
        failed["x"]


def test_check_needs_no_inputs_but_counts_the_equations():
    assert check_model(MemoryFile("m.eqs", ROOT)) == ()
    assert [each.severity for each in check_model("btx-flash.tk")].count("error") == 0
    assert check_model(MemoryFile("m.eqs", "a + b = 1"))[0].severity == "error"
