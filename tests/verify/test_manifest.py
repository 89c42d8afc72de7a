"""Manifests that users write."""

import json

import pytest
from click.testing import CliRunner

from facom202.commands import facom202
from facom202.support.formatting import as_json
from facom202.verify import checks
from facom202.verify.formulas import FORMULA_LENGTH, NoValue, Printout
from facom202.verify.manifest import load
from facom202.verify.table import as_data

PROGRAM = """begin real x; READREAL(x);
  printstring('x1='); printreal(5, x); printstring('square'); printreal(5, x × x) end"""
CASE = '[[case]]\nname = "square"\nprogram = "square.alg"\ndecks = ["three.crd"]\n'
CHECK = '[[case.check]]\nevidence = "independent computation"\n'
NINE = 'figures = [{ after = "square", value = 9 }]'


@pytest.fixture
def verify(tmp_path):
    (tmp_path / "square.alg").write_text(PROGRAM, "utf-8")
    (tmp_path / "three.crd").write_text("3\n")
    (tmp_path / "saved.txt").write_text("x1 = 3 square 9.001\n")

    def verify(text, encoding="utf-8"):
        (tmp_path / "mine.toml").write_bytes(text.encode(encoding))
        arguments = ["verify", str(tmp_path / "mine.toml")]
        return CliRunner().invoke(facom202, arguments, catch_exceptions=False)

    return verify


@pytest.mark.parametrize(
    "check",
    [
        NINE,
        'figures = [{ after = "x1=", field = 2, value = 9.01, tolerance = 2e-3 }]',
        'figures = [{ after = "x1= ... square", value = 0, absolute = 9 }]',
        'printout = "saved.txt"\ntolerance = 1e-3',
        'printout = "saved.txt"\nabsolute = { "x1=" = 0.002 }',
        """let = { x = 'after("x1=")' }\nholds = ['x**2 == after("square")', "1<=abs(-x)<=3"]""",
        f'holds = ["{"1+" * (FORMULA_LENGTH // 2 - 2)}1>=1"]',
    ],
)
def test_checks_that_pass(verify, check):
    result = verify(CASE + CHECK + check)
    assert result.exit_code == 0
    assert "In all, 1 of 1 check passed" in result.stdout


@pytest.mark.parametrize(
    ("check", "message"),
    [
        ('figures = [{ after = "square", value = 9.01, tolerance = 1e-3 }]', "printed 9.0"),
        ('figures = [{ after = "square", value = 0, tolerance = 99 }]', "expected 0.0"),
        ('figures = [{ after = "cube", value = 27 }]', "the printout has no 'cube'"),
        ('figures = [{ after = "square", field = 2, value = 9 }]', "no number 2 after"),
        ('printout = "saved.txt"', "expected 9.001, printed 9.0000E+00"),
        ("""holds = ['after("square") <= 8']\ntolerance = 1""", "its sides are 9, 8"),
        ("""holds = ['2 >= after("x1=") >= 1']""", "does not hold"),
        ("""holds = ['after("square") == 9.1']\ntolerance = 0.01""", "does not hold"),
        ('holds = ["1 / 0 == 1"]', "has no finite value"),
        ('holds = ["9 ** 9 ** 9 == 1"]', "has no finite value"),
    ],
)
def test_checks_that_fail(verify, check, message):
    result = verify(CASE + CHECK + check)
    assert result.exit_code == 1
    assert message in result.stdout
    assert "In all, 0 of 1 check passed" in result.stdout


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_manifest_saved_on_windows(verify, encoding):
    text = ("# in °C\n" + CASE + CHECK + NINE).replace("\n", "\r\n")
    assert verify(text, encoding).exit_code == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "there is no [[case]]"),
        ("[[case]\n", "mine.toml:1:7: this is not TOML"),
        ("case = 1", "case must be a list of tables"),
        ('include = ["mine.toml"]', "the key 'include' has no meaning here"),
        (CASE, "would verify nothing"),
        (CASE + CHECK, "it needs a printout"),
        (CASE + CHECK + "figures = []", "it needs a printout"),
        (2 * (CASE + CHECK + NINE + "\n"), "two cases are named 'square'"),
        (CASE.replace("decks", "deck") + CHECK + NINE, "did you mean 'decks'?"),
        (CASE.replace("three", "four") + CHECK + NINE, "there is no file"),
        (CASE + "jump = [9]\n" + CHECK + NINE, "case 'square'"),
        (CASE + 'jump = "2"\n' + CHECK + NINE, "jump must be a list of whole numbers"),
        (CASE + CHECK.replace("independent", "my") + NINE, "evidence must be one of"),
        (CASE + CHECK + NINE + '\nprintout = "saved.txt"', "the key 'figures' has no meaning"),
        (CASE + CHECK + NINE.replace("9", '"9"'), "value must be a finite number"),
        (CASE + CHECK + NINE.replace("9", "9, tolerance = nan"), "must be a finite number"),
        (CASE + CHECK + NINE.replace("9", "9, tolerance = -1"), "must not be negative"),
        (CASE + CHECK + NINE.replace("9", "9, field = 0"), "field must be"),
        (CASE + CHECK + NINE.replace("9", "9, in_35_bits = 1"), "why is missing"),
        (CASE + CHECK + 'holds = ["1 = 1"]', "equality is written =="),
        (CASE + CHECK + 'holds = ["1 + 1"]', "a condition needs"),
        (CASE + CHECK + 'holds = ["x == 1"]', "x has not been defined"),
        (CASE + CHECK + 'holds = ["print(1) == 1"]', "only numbers, names"),
        (CASE + CHECK + f'holds = ["{"1==1".ljust(FORMULA_LENGTH + 1)}"]', "longer than"),
    ],
)
def test_a_faulty_manifest_is_refused(verify, text, message):
    result = verify(text)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_a_runaway_case_fails_and_the_next_still_runs(verify, tmp_path):
    (tmp_path / "loop.alg").write_text("begin again: go to again end")
    loop = '[[case]]\nname = "loop"\nprogram = "loop.alg"\ntime_limit = 0.1\n'
    result = verify(f"{loop}{CHECK}{NINE}\n{CASE}{CHECK}{NINE}")
    assert result.exit_code == 1
    assert "loop.alg:1:" in result.stdout
    assert "1 of 2 checks passed" in result.stdout


def test_a_printout_too_long_to_keep_fails(verify, monkeypatch):
    monkeypatch.setattr(checks, "EXPECT_BYTES", 10)
    assert "printed more than 10 characters" in verify(CASE + CHECK + NINE).stdout


def test_labels_match_whole_words_and_numbers():
    printout = Printout("Tb 1\nstream 10  2\nstream 1.5  3\nstream  1  H2 4\nT= 5\nT= 6")
    assert [printout.after(label) for label in ("stream 1", "T", "T= ... T=")] == [4, 5, 6]
    assert printout.line("H2") == 4
    with pytest.raises(NoValue):
        printout.after("T= ... Tb")


@pytest.mark.parametrize(("label", "encoding"), [("T °C", "cp1252"), ("温度は", "cp932")])
def test_a_label_in_a_legacy_encoding(verify, tmp_path, label, encoding):
    (tmp_path / "square.alg").write_text(PROGRAM.replace("square", label), "utf-8")
    assert verify(CASE + CHECK + NINE.replace("square", label), encoding).exit_code == 0


MODEL = '[[case]]\nname = "root"\nmodel = "root.eqs"\nset = ["area=9"]\n'
BOTH = MODEL + 'program = "square.alg"\ndecks = ["three.crd"]\n'


@pytest.mark.parametrize(
    ("case", "check", "status", "words"),
    [
        (MODEL, 'figures = [{ name = "x(2)", value = 6 }]', 0, "1 of 1"),
        (MODEL, 'figures = [{ name = "x(2)", value = 7 }]', 1, "expected 7.0"),
        (MODEL, 'figures = [{ name = "sid", value = 3 }]', 1, "did you mean 'side'?"),
        (MODEL, """holds = ['after("side")**2 == after("area")']""", 0, "1 of 1"),
        (BOTH, 'figures = [{ name = "side", after = "x1=" }]', 0, "1 of 1"),
        (BOTH, 'figures = [{ name = "side", after = "square" }]', 1, "expected 9.0"),
        (MODEL.replace("9", "-9"), 'holds = ["1 == 1"]', 1, "the model was not solved"),
        (MODEL + 'free = ["nothing"]\n', 'holds = ["1 == 1"]', 2, "--free nothing"),
        (MODEL + "jump = [2]\n", 'holds = ["1 == 1"]', 2, "'jump' has no meaning"),
        (MODEL, 'figures = [{ name = "side", after = "x1=" }]', 2, "'after' has no meaning"),
    ],
)
def test_a_case_may_solve_a_model(verify, tmp_path, case, check, status, words):
    (tmp_path / "root.eqs").write_text("VAR x(2); side = SQRT(area); x = side*(1, 2); INPUT area")
    result = verify(case + CHECK + check)
    assert result.exit_code == status
    assert words in result.output


def test_the_findings_as_data(verify, tmp_path):
    verify(CASE + CHECK + NINE + "\n" + CHECK + NINE.replace("9", "10"))
    (case,) = load(str(tmp_path / "mine.toml"))
    data = json.loads(as_json(as_data(checks.run_case(case), "facom202")))
    assert data["values"] == {"arithmetic": "facom202", "checks": 2, "passed": 1, "failed": 1}
    assert [(row["passed"], row["deviation"]) for row in data["rows"]] == [(True, 0), (False, 0.1)]
