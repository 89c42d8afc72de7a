"""Data files, variable sheets and options."""

import io

import pytest
from equations.model_texts import errors, givens, read

from facom202 import MemoryFile
from facom202.equations.core import limits
from facom202.equations.core.expressions import Number

MODEL = """VAR P "pressure [kPa]", t "[°C]", z(3), y
y = P*t*SUM(z) + k; k = 2
INPUT P, t, z; OUTPUT y"""
DATA = "# Monday\nP = 100; t = 20\nz = (1, 2, 3)"
SHEET = "St,Input,Name,Output,Unit,Comment\n,1.5,a,,m,長さ\nG,-2,b,9,,\n,1140,c,,,\n,,gone,,,\n"


def test_later_settings_replace_earlier_ones():
    found = givens(MODEL, DATA, "t = 30; k = 1/4", values=["z(2.3)=7", "y=1e3"])
    assert found == {"P": 100, "t": 30, "k": 0.25, "z(1)": 1, "z(2)": 7, "z(3)": 7, "y": 1000}


@pytest.mark.parametrize(
    ("option", "name", "value"),
    [
        ("P=1.5 atm", "P", 151.9875),
        ("P = 2bar", "P", 200),
        ("t=212 degF", "t", 100),
        ("t=-1e1", "t", -10),
        ("z=4,5,6", "z(3)", 6),
        ("z=4 -5 .6", "z(3)", 0.6),
        ("z=[4, 5, 6]", "z(2)", 5),
        ("ｋ＝３", "k", 3),
    ],
)
def test_set(option, name, value):
    assert givens(MODEL, DATA, values=[option])[name] == pytest.approx(value)


def test_an_option_can_change_a_constant_unless_it_is_a_size():
    text = "GLOBAL n=2, k=3\nVAR x(n)\nx = k"
    assert givens(text, values=["k=4"]) == {"k": 4}
    with pytest.raises(ValueError, match="size or a subscript"):
        read(text, sweeps=["n=3,4"])


def test_a_freed_given_starts_from_its_old_value_and_is_shown():
    model = read(MODEL, DATA, free=["t", "k#5"], values=["y=1"])
    starts = {each.name: each.elements[0].start for each in model.outputs}
    assert (starts["t"].value, starts["k"].value) == (Number(20), Number(5))
    assert {"t", "k"}.isdisjoint(variable.name for variable in model.givens)


@pytest.mark.parametrize(
    ("sweeps", "cases"),
    [
        (["t=0:0.3:0.1"], [(0,), (0.1,), (0.2,), (0.3,)]),
        (["t=0:1:0.4"], [(0,), (0.4,), (0.8,), (1,)]),
        (["t=2:1:0.5"], [(2,), (1.5,), (1,)]),
        (["t=2:2:1"], [(2,)]),
        (["t=32:212:180 degF"], [(0,), (100,)]),
        (["t=1,2", "z(1)=5,6"], [(1, 5), (1, 6), (2, 5), (2, 6)]),
    ],
)
def test_a_sweep_includes_both_ends(sweeps, cases):
    assert read(MODEL, DATA, sweeps=sweeps).cases == cases


def test_the_limit_on_a_sweep_counts_the_whole_grid(monkeypatch):
    monkeypatch.setattr(limits, "SWEEP_CASES", 12)
    assert len(read(MODEL, DATA, sweeps=["t=1:3:1", "P=1:4:1"]).cases) == 12
    with pytest.raises(ValueError, match="limit of 12 cases"):
        read(MODEL, DATA, sweeps=["t=1:3:1", "P=1:5:1"])


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"values": ["P"]}, "NAME=VALUE"),
        ({"values": ["p=1"]}, "did you mean 'P'?"),
        ({"values": ["P=1,5"]}, "decimal point"),
        ({"values": ["P=t"]}, "a number is needed"),
        ({"values": ["P=nan"]}, "a number is needed"),
        ({"values": ["P=1 kg"]}, "cannot be converted"),
        ({"values": ["k=1 atm"]}, "has no unit"),
        ({"values": ["z=1,2"]}, "vector of 3"),
        ({"values": ["t=1"], "free": ["t"]}, "both set and free"),
        ({"sweeps": ["t=1:2"]}, "FROM:TO:STEP"),
        ({"sweeps": ["t=1:2:0"]}, "cannot be 0"),
        ({"sweeps": ["t=0:1:1e-300"]}, "limit"),
        ({"sweeps": ["z=1,2"]}, r"such as z\(1\)"),
        ({"units": ["t=atm"]}, "cannot be converted"),
    ],
)
def test_a_bad_option_says_why(options, words):
    with pytest.raises(ValueError, match=words):
        read(MODEL, DATA, **options)


def test_missing_inputs_are_named_or_asked_for_until_they_make_sense():
    found = errors(MODEL, "z(1:2) = 1; t = 1")
    assert [error.message.split()[2] for error in found] == ["P", "z(3)"]
    answers, asked = iter(["high", "1 bar", "1, 2, 3"]), []

    def ask(question):
        *complaint, prompt = question.split("\n")
        asked.append((prompt[0], bool(complaint)))
        return next(answers)

    assert givens(MODEL, "t = 1", missing=ask)["P"] == 100
    assert asked == [("P", False), ("P", True), ("z", False)]


def test_errors_in_a_data_file_are_at_its_lines():
    found = errors(MODEL, "P = 1\nQ = 2\nz = (1, 2)\nP = 3\nOUTPUT P\nt = P")
    assert [str(error.position)[:7] for error in found] == [f"d.dat:{n}" for n in range(2, 7)]


@pytest.mark.parametrize(
    "content",
    [
        SHEET.encode("cp932"),
        SHEET.replace(",", ";").replace(".", ",").encode("utf-8-sig"),
        SHEET.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        ("My variables\n\n" + SHEET.replace("1140", '"1,140"').replace("Name", " NAME")).encode(),
    ],
)
def test_a_variable_sheet_as_people_save_it(content):
    model = read("a*b = c", MemoryFile("v.csv", content), name="m.tk")
    a, b, c = model.variables
    assert {variable: given.value for variable, given in model.givens.items()} == {a: 1.5, c: 1140}
    assert (a.unit, a.description, b.start.value, model.warnings) == ("m", "長さ", Number(-2), [])


def test_a_variable_sheet_may_be_in_a_workbook():
    import openpyxl

    book, content = openpyxl.Workbook(), io.BytesIO()
    page = book.create_sheet("variables")
    for row in [("Name", "Input"), (), ("a", 1.125), ("c", "２")]:
        page.append(row)
    book.save(content)
    file = MemoryFile("v.xlsx", content.getvalue())
    assert givens("a*b = c", file, name="m.tk") == {"a": 1.125, "c": 2}


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (",1,5,a", "decimal comma"),
        (",one,a", "not a number"),
        (',"1,140",a', "thousands mark"),
        ("?,1,a", "G for a guess"),
        (",1,", "no Name"),
    ],
)
def test_a_doubtful_row_of_a_sheet_is_refused(rows, words):
    (error,) = errors("a*b = c", MemoryFile("v.csv", f"St,Input,Name\n{rows}\n"), name="m.tk")
    assert error.position.line == 2
    assert words in error.message
