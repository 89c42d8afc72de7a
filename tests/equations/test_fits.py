"""LEAST, its standard errors, and tables of data.

The data and certified values are from NIST's Statistical Reference Datasets.
"""

import io
import json
import math

import openpyxl
import pytest
from equations.model_texts import errors, givens
from equations.solved import near

import facom202
from facom202 import MemoryFile

slow = pytest.mark.slow

NIST = {
    "Misra1a": (
        "(b1 # 500, b2 # 1e-4) LEAST y - b1*(1 - EXP(-b2*x))",
        "77.6 114.9 141.1 190.8 239.9 289 332.8 378.4 434.8 477.3 536.8 593.1 689.1 760",
        "10.07 14.73 17.94 23.93 29.61 35.18 40.02 44.82 50.76 55.05 61.01 66.4 75.47 81.78",
        {"b1": (238.94212918, 2.7070075241), "b2": (5.5015643181e-4, 7.2668688436e-6)},
    ),
    "BoxBOD": (
        "(b1 # 1, b2 # 1) LEAST y - b1*(1 - EXP(-b2*x))",
        "1 2 3 5 7 10",
        "109 149 149 191 213 224",
        {"b1": (213.80940889, 12.354515176), "b2": (0.54723748542, 0.10455993237)},
    ),
    "DanWood": (
        "(b1, b2) LEAST y - b1*x^b2",
        "1.309 1.471 1.49 1.565 1.611 1.68",
        "2.138 3.421 3.597 4.34 4.882 5.66",
        {"b1": (0.76886226176, 0.01828197386), "b2": (3.8604055871, 0.051726610913)},
    ),
    "Rat42": (
        "(b1 # 100, b2 # 1, b3 # 0.1) LEAST y - b1/(1 + EXP(b2 - b3*x))",
        "9 14 21 28 42 57 63 70 79",
        "8.93 10.8 18.59 22.33 39.35 56.11 61.73 64.62 67.08",
        {
            "b1": (72.462237576, 1.7340283401),
            "b2": (2.6180768402, 0.088295217536),
            "b3": (0.067359200066, 0.0034465663377),
        },
    ),
    "MGH09": (
        "(b1 # 25, b2 # 39, b3 # 41.5, b4 # 39) LEAST y - b1*(x^2 + x*b2)/(x^2 + x*b3 + b4)",
        "4 2 1 0.5 0.25 0.167 0.125 0.1 0.0833 0.0714 0.0625",
        "0.1957 0.1947 0.1735 0.16 0.0844 0.0627 0.0456 0.0342 0.0323 0.0235 0.0246",
        {
            "b1": (0.19280693458, 0.011435312227),
            "b2": (0.19128232873, 0.19633220911),
            "b3": (0.12305650693, 0.080842031232),
            "b4": (0.13606233068, 0.090025542308),
        },
    ),
    "MGH10": (
        "(b1 # 2, b2 # 400000, b3 # 25000) LEAST y - b1*EXP(b2/(x + b3))",
        " ".join(map(str, range(50, 130, 5))),
        "34780 28610 23650 19630 16370 13720 11540 9744 8261 7030 6005 5147 4427 3820 3307 2872",
        {
            "b1": (5.609636471e-3, 1.5687892471e-4),
            "b2": (6181.3463463, 23.309021107),
            "b3": (345.22363462, 0.78486103508),
        },
    ),
}
LINE = "VAR x(4) = (1, 2, 3, 4), y(4) = (2, 3, 7, 8)\n"


def solve(text, **options):
    return facom202.solve(text + "\n", engine="python", **options)


@pytest.mark.parametrize(
    "name", [name if name == "Misra1a" else pytest.param(name, marks=slow) for name in NIST]
)
def test_standard_errors_are_nists(name):
    fit, xs, ys, certified = NIST[name]
    table = "x,y\n" + "".join(f"{x},{y}\n" for x, y in zip(xs.split(), ys.split(), strict=True))
    solution = solve(
        f"VAR x(_ROWS), y(_ROWS); INPUT x, y\nFIND {fit}", data=MemoryFile("d.csv", table)
    )
    assert solution.messages == ""
    for parameter, (value, error) in certified.items():
        assert solution[parameter] == near(value, 1e-6)
        assert json.loads(solution.as_json())["errors"][parameter] == near(error, 1e-5)


def test_a_straight_line_has_its_interval_its_picture_and_its_own_program(tmp_path):
    """The slope is 11/5, with s^2 = 0.9 and Sxx = 5. Student's t for 2 degrees is 4.302653."""
    solution = solve(LINE + "FIND (a, b) LEAST a + b*x - y\nOUTPUT a, b", for_plot=True)
    error = math.sqrt(0.9 / 5)
    row = [line.split() for line in solution.text.splitlines() if line.startswith("  b ")][-1]
    expected = [2.2, error, 2.2 - 4.302653 * error, 2.2 + 4.302653 * error]
    assert [float(each) for each in row[1:]] == near(expected, 1e-4)

    solution.plot(tmp_path / "fit.svg")
    assert "residual" in (tmp_path / "fit.svg").read_text()
    deck = MemoryFile("m.crd", solution.deck)
    alone = facom202.run(MemoryFile("m.alg", solution.program), decks=[deck], arithmetic="ieee")
    assert float(alone.printout.partition("\nb =")[2].split()[0]) == solution["b"]


@pytest.mark.parametrize(
    "aim",
    [
        "LEAST a*b*x + c - y",
        pytest.param("MINIMIZE SUM((a*b*x + c - y)^2)", marks=slow),
        pytest.param("MINIMIZE SUM(COSH(a*b*x + c - y))", marks=slow),
    ],
)
def test_parameters_that_are_not_determined_are_named(aim):
    [warning] = solve(f"{LINE}FIND (a # 1, b # 2, c # 0) {aim}").diagnostics
    assert "not determine a and b separately" in warning.message


@slow
def test_at_takes_its_times_in_any_order_and_refuses_one_outside_the_run():
    model = "VAR ts(3) = (2, 0, {}), As(3); As = AT(A, ts); A' = -A; A # 1\nINTEGRAL t[0,3]"
    assert solve(model.format(1))["As"] == near([math.exp(-2), 1, math.exp(-1)], 1e-6)
    assert "AT asks for a value at t = 4, outside the run" in solve(model.format(4)).messages


MEASURED = 'VAR T(_ROWS) "[°C]", P(_ROWS) "[kPa]"; INPUT T, P\ns = SUM(T*P)'
CLEAN = "T,P\n20.5,2.41\n60,19.9\n"


def workbook(*rows):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        "Run 7, 3 March\n\n" + CLEAN,
        "T = the bath's reading\n" + CLEAN,
        "T (°C);P;remark\r\n;kPa;\r\n20,5;2,41;\r\n60;19,9;boiled\r\n".encode("cp1252"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        "P [bar]  T/K\n0.0241  293.65\n0.199  333.15\n",
        workbook(["Water"], ["T", "P"], ["°C", "Pa"], [20.5, 2410], [60, 19900]),
    ],
    ids=["clean", "title", "note", "semicolons", "utf-16", "blanks and units", "workbook"],
)
def test_a_table_as_people_save_it(content):
    found = givens(MEASURED, MemoryFile("d.csv", content))
    assert found == near({"T(1)": 20.5, "T(2)": 60, "P(1)": 2.41, "P(2)": 19.9})


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("40,", "the cell for P, in column 2, is empty"),
        ("4O,7.4", "the cell for T, in column 1, is not a number: `4O`"),
        ("40,n/a", "is not a number"),
        ("40,7,4", "is a decimal comma splitting a number?"),
    ],
)
def test_a_bad_cell_is_refused_with_its_place(row, words):
    [error] = errors(MEASURED, MemoryFile("d.csv", f"{CLEAN}{row}\n80,47.4\n"))
    assert words in error.message
    assert str(error.position).startswith("d.csv:4:")


def test_a_list_of_values_that_names_an_input_is_no_table():
    assert givens("INPUT P; y = P", "/* P in kPa */\nP = 3\n") == {"P": 3}
