"""`facom202 flash` on a case's tables: units, gaps, the choice of fits, and what it gives back."""

import csv
import json
import math
import re
from pathlib import Path

import openpyxl
import pytest
from click.testing import CliRunner

from facom202 import MemoryFile, run
from facom202.commands.flash import command
from facom202.flashcalc.api import flash
from facom202.flashcalc.case.feeds import pressure

TOP = 'components = ["propane", "butane"]\nfeed = [0.7, 0.3]\nflow = 100.0\n'
ROWS = {
    "Ke": [
        *([20, 1.053, 0.2608], [25, 1.2003, 0.30508], [30, 1.3623, 0.35502]),
        *([35, 1.5399, 0.41112], [40, 1.7338, 0.47386]),
    ],
    "K": [
        *([0, 1.189, 0.26305], [5, 1.3823, 0.31504], [10, 1.5984, 0.37492]),
        *([15, 1.8391, 0.44349], [20, 2.106, 0.52161], [25, 2.4006, 0.61015]),
    ],
    "h": [[t, 20000 + 110 * t, 20000 + 135 * t] for t in range(0, 51, 10)],
    "H": [[t, 36500 + 72 * t, 42400 + 97 * t] for t in range(0, 51, 10)],
}
# What release 0.1.0 gives for those rows.
REFERENCE = (4.3247, 0.16223)
MASSES = (44.1, 58.12)


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def case(top="", start=TOP, **tables):
    bodies = {name: f"rows = {rows}" for name, rows in ROWS.items()} | tables
    text = start + top + "".join(f"\n[{name}]\n{body}" for name, body in bodies.items())
    Path("c.toml").write_text(text, encoding="utf-8")
    return "c.toml"


def table(name, headings, t=lambda t: t, value=lambda value, component: value):
    rows = [[t(row[0]), *map(value, row[1:], (0, 1))] for row in ROWS[name]]
    file = f"{name}{'-liquid' * (name == 'h')}.csv"
    Path(file).write_text("\n".join([headings, *(",".join(map(str, r)) for r in rows)]), "utf-8")
    return f'file = "{file}"\n'


def answer(result):
    assert result.exit_status == 0, result.messages
    return result.rows[0]["T"], result.rows[0]["G"]


def advice(result, cause):
    """The setting that the one error asks for."""
    (error,) = [each.message for each in result.diagnostics if each.severity == "error"]
    assert (result.exit_status, cause in error) == (4, True), error
    return re.findall(r'\w+ = (?:"[^"]*"|\{.*\})', error)


def fahrenheit(t):
    return 1.8 * t + 32


def test_units_are_converted_and_reported():
    result = flash(
        case(
            K=table("K", "T (°C),propane,butane"),
            h=table("h", "T (°F),propane (kJ/kmol),butane (kJ/kmol)", fahrenheit),
            H=table(
                "H",
                "T,propane,butane\nK,kcal/mol,kcal/mol",
                lambda t: t + 273.15,
                lambda value, _: value / 4184,
            ),
        )
    )
    assert answer(result) == REFERENCE
    assert re.search(r"H +butane +H.csv +butane kcal/mol +kcal/mol, made kJ/kmol", result.report)
    assert re.search(r"h +propane .* T \(°F\) +°F, made °C", result.report)


@pytest.mark.parametrize(
    ("unit", "scale"), [("K", lambda t: t + 273.15), ("°F", fahrenheit)], ids=["K", "F"]
)
@pytest.mark.slow
def test_a_lone_unit_beside_other_numbers_is_refused(unit, scale):
    liquid = table("h", f"T ({unit}),propane,butane", scale)
    (setting,) = advice(flash(case(h=liquid)), "[h] has T in")
    assert answer(flash(case(setting, h=liquid))) == REFERENCE


@pytest.mark.slow
def test_a_lone_unit_that_the_other_numbers_bear_out():
    others = {k: f"rows = {[[fahrenheit(t), *v] for t, *v in ROWS[k]]}" for k in ("Ke", "K", "H")}
    result = flash(case(h=table("h", "T (°F),propane,butane", fahrenheit), **others))
    assert answer(result) == pytest.approx((fahrenheit(REFERENCE[0]), REFERENCE[1]), rel=2e-5)
    assert result.rows[0]["T_unit"] == "°F"


@pytest.mark.slow
def test_celsius_is_preferred_where_both_scales_are_stated():
    rows = [[fahrenheit(t), 20000 + 110 * t, 20000 + 135 * t] for t in (-20, 0, 25, 50)]
    liquid = f'rows = {rows}\ntemperature_unit = "degF"'
    vapour = [[t, 36500 + 72 * t, 42400 + 97 * t] for t in (-20, 0, 10, 24)]
    assert answer(flash(case(h=liquid, H=f'rows = {vapour}\ntemperature_unit = "C"'))) == REFERENCE


def test_kelvins_that_are_not_stated():
    liquid = table("h", "T,propane,butane", lambda t: t + 273.15)
    top, own = advice(flash(case(h=liquid)), "[h] (273.15 to 323.15) seems to be in kelvins")
    assert answer(flash(case(top, h=liquid + own))) == REFERENCE


@pytest.mark.slow
def test_enthalpy_by_mass():
    liquid = table("h", "T,propane (kJ/kg),butane (kJ/kg)", value=lambda v, i: v / MASSES[i])
    advice(flash(case(h=liquid)), "h is in kJ/kg, but the program needs molar enthalpies")
    masses = f"molar_mass = {list(MASSES)}"
    (setting,) = advice(flash(case(masses, h=liquid)), "[H] states no unit")
    assert answer(flash(case(masses, h=liquid, H=f"rows = {ROWS['H']}\n{setting}"))) == REFERENCE


@pytest.mark.parametrize(
    ("name", "unit", "size"),
    [("h", "kJ/mol", 1000), ("h", "kcal/kmol", 4.184), ("H", "kJ/mol", 1000)],
)
@pytest.mark.slow
def test_a_silent_table_of_another_size(name, unit, size):
    stated = table(name, f"T,propane ({unit}),butane ({unit})", value=lambda v, _: v / size)
    (setting,) = advice(flash(case(**{name: stated})), "differ too much in size")
    other = name.swapcase()
    mended = {name: stated, other: f"rows = {ROWS[other]}\n{setting}"}
    assert answer(flash(case(**mended))) == REFERENCE


def test_a_column_serves_once():
    both = table("K", "T,propane,butane")
    result = flash(case(h=table("h", "T,C3,C4") + 'columns = ["T", "C3", "C3"]'))
    advice(result, "`C3` would serve twice, as h of propane and h of butane")
    assert "twice, as Ke of propane and K of propane" in flash(case(Ke=both, K=both)).messages


def write_saturation(name, index, critical):
    """Like the WebBook's: far wider than the flash, and bending towards the critical point."""
    lines = ["Temperature (C)\tPressure (bar)\tEnthalpy (l, kJ/mol)\tEnthalpy (v, kJ/mol)"]
    for t in range(-100, critical, 5):
        bend = max(t - 55, 0) ** 2 / 700
        h, H = (
            rows[0][index] + (rows[1][index] - rows[0][index]) * t / 10
            for rows in (ROWS["h"], ROWS["H"])
        )
        lines.append(f"{t:.3f}\t1.0000\t{h / 1000 + bend:.4f}\t{H / 1000 - bend:.4f}")
    Path(name).write_text("\n".join(lines))


@pytest.mark.slow
def test_a_file_for_each_component():
    write_saturation("propane.txt", 1, 96)
    write_saturation("butane.txt", 2, 151)
    one = 'file = "propane.txt"'
    (setting,) = advice(flash(case(h=one)), "a table of one fluid")
    result = flash(case(h=setting, H='file = ["propane.txt", "butane.txt"]'))
    assert answer(result) == pytest.approx(REFERENCE, rel=0.001)
    exchanged = 'file = ["butane.txt", "propane.txt"]'
    advice(flash(case(h=exchanged)), "given for propane, but `butane.txt` names butane")


def test_gaps():
    def up_to(last):
        return f"rows = {[[t, a if t <= last else math.nan, b] for t, a, b in ROWS['h']]}"

    assert flash(case(h=up_to(40))).messages == ""
    carried = flash(case(h=up_to(20)))
    assert answer(carried) == REFERENCE
    assert (
        "h of propane has values from 0 to 20, and the feed needs it at T = 27.7"
        in carried.messages
    )
    advice(flash(case(h=up_to(10))), "add rows nearer to that")


def wide_boiling(top, rows):
    """Like methane in decane. Solved without polynomials, it has T = 16.42 and G = 0.0908."""

    def ratios(t, share):
        kelvins = t + 273.15
        return [share * 79.1775 * math.exp(1035.1 * (1 / 273.15 - 1 / kelvins)),
                share * 2.89378e-4 * math.exp(4945.1 * (1 / 273.15 - 1 / kelvins))]  # fmt: skip

    tables = {
        "Ke": [[t, *ratios(t, 0.1)] for t in range(8, 29, 2)],
        "K": [[t, *ratios(t, 1)] for t in rows],
        "h": [[t, 20000 + 55 * t, 20000 + 310 * t] for t in rows],
        "H": [[t, 25000 + 35 * t, 74000 + 230 * t] for t in rows],
    }
    start = 'components = ["methane", "decane"]\nfeed = [0.1, 0.9]\nflow = 1\n'
    return case(top, start, **{name: f"rows = {each}" for name, each in tables.items()})


@pytest.mark.parametrize(
    ("top", "rows"), [("", range(-100, 230, 16)), ("k_degree = 3", range(0, 41, 5))]
)
def test_a_wide_boiling_mixture(top, rows):
    result = flash(wide_boiling(top, rows))
    assert answer(result) == pytest.approx((16.42, 0.0908), rel=0.001)
    assert "Tb and Td are not the mixture's" in result.messages


@pytest.mark.slow
def test_rough_fits_are_warned_of_with_a_remedy():
    def liquid(t):
        return [t, 110 * t + t * t / 2 + t**3 / 150, 135 * t + t * t / 2 + t**3 / 120]

    def solved(top, temperatures):
        vapour = [[t, 16500 + 72 * t, 22400 + 97 * t] for t in temperatures]
        return flash(case(top, h=f"rows = {[*map(liquid, temperatures)]}", H=f"rows = {vapour}"))

    true = answer(solved("k_degree = 3\nenthalpy_degree = 3", range(-30, 51, 10)))
    rough = solved("", range(-30, 51, 10))
    assert "closer_fits = true" in rough.messages
    assert answer(solved("closer_fits = true", range(-30, 51, 10))) == pytest.approx(true, rel=1e-4)
    assert answer(rough)[1] > 1.03 * true[1]


def test_a_mistyped_row_is_no_answer():
    rows = [[t, a / 10 if t == 30 else a, b] for t, a, b in ROWS["h"]]
    advice(flash(case(h=f"rows = {rows}")), "h of propane is fitted only to")


def invoke(line):
    return CliRunner().invoke(command, line, catch_exceptions=False)


def test_a_feed_that_fails_keeps_its_row():
    case(start=TOP.replace("[0.7, 0.3]", "[[0.1, 0.9], [0.7, 0.3], [1, 0], [0.5, 0.6]]"))
    done = invoke("c.toml --format json --punch d.crd")
    found = json.loads(done.stdout)
    assert (done.exit_code, list(found), found["values"]) == (4, ["values", "rows"], {})
    assert [row["G"] for row in found["rows"]] == [None, REFERENCE[1], None, None]
    for row, cause in zip(
        found["rows"], ("no bubble point", None, "pure", "sum to 1.1"), strict=True
    ):
        assert row["error"] is None if cause is None else cause in row["error"] in done.stderr
    row = found["rows"][1]
    assert [
        row["L"] * x + row["V"] * y for x, y in zip(row["x"], row["y"], strict=True)
    ] == pytest.approx([70, 30], abs=0.002)
    assert row["y"][0] > 0.7 > row["x"][0]
    assert "G= 1.6223E-01" in run("flash-corrected.alg", decks=["d.crd"], jump=(2, 3)).printout


def test_text_csv_and_a_notebook():
    start = TOP.replace("propane", "=<b>").replace("100.0", '"100 kmol/h"')
    result = flash(MemoryFile("c", Path(case('temperature_unit = "C"', start)).read_text()))
    assert re.search(
        r"T of the flash \(°C\) +4.3247\n.*\nL, the liquid \(kmol/h\) +83.777", repr(result)
    )
    (row,) = csv.DictReader(result.as_csv().splitlines())
    assert (float(row["T"]), float(row["G"])) == REFERENCE
    assert float(row["x =<b>"]) == result.rows[0]["x"][0]
    assert ">=&lt;b&gt;</td>" in result._repr_html_()
    assert "<b>a\\x1b[2Jb</b>" in flash(case('title = "a\\u001b[2Jb"'))._repr_html_()


@pytest.mark.slow
def test_a_plot_shows_the_result_and_the_fits():
    pytest.importorskip("matplotlib")
    assert invoke(f"{case()} --plot p.svg").exit_code == 0
    for text in ("T = 4.3247, G = 0.16223", "liquid enthalpies", "butane"):
        assert text in Path("p.svg").read_text("utf-8")
    assert flash(case()).plot()._repr_png_().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("", "give a case file, or --feed and --from and --to"),
        ("--feed a=0,5 --from '8 atm' --to '4 atm'", "with a decimal point"),
        ("--feed a=0.5 --feed a=0.5", "given twice"),
        ("--feed a=1 --from 8 --to 4", 'needs a unit, as in "8 atm"'),
        ("--feed a=1 --from '8 m' --to '4 m'", "not a unit of pressure"),
        ("--feed a=1 --from '8 bar, 30' --to '4 bar'", 'as in "20 bar, 30 C"'),
        ("--feed a=1 --from '30 C' --to '4 bar'", "must have one pressure"),
        ("--feed a=1 --from '8 bar' --to '4 bar, 30 C'", "`C` is not a unit of pressure"),
        ("--feed a=50vol%", "propane=50wt%"),
        ("c.toml --plot p.bmp", "end its name with .png"),
        ("c.toml --punch h-liquid.csv --force", "would overwrite the job's own"),
    ],
)
def test_bad_usage(line, message):
    case(h=table("h", "T,propane,butane"))
    done = invoke(line)
    assert (done.exit_code, message in done.stderr) == (2, True)


def test_one_file_holds_the_ratios_at_both_pressures():
    rows = [(p, *row) for p, name in ((4, "K"), (8, "Ke")) for row in ROWS[name]]
    Path("k.csv").write_text("\n".join(["P,T,propane,butane", *(str(r)[1:-1] for r in rows)]))
    result = flash(case(Ke='file = "k.csv"', K='file = "k.csv"'))
    assert answer(result) == REFERENCE
    assert "the higher is taken for Ke" in result.messages
    # With Ke from elsewhere, either pressure could be the flash's.
    assert advice(flash(case(K='file = "k.csv"')), "holds at one pressure") == []


def test_ratios_at_different_pressures_are_not_one_table():
    ratios = table("K", "T,K propane 4 atm,K butane 8 atm")
    assert advice(flash(case(K=ratios)), "are at different pressures") == []


def test_an_enthalpy_by_mass_needs_its_unit():
    headings = "T,Mass Enthalpy propane,Mass Enthalpy butane"
    tables = {name: table(name, headings, value=lambda v, i: v / MASSES[i]) for name in "hH"}
    masses = f"molar_mass = {list(MASSES)}"
    result = flash(case(masses, **tables))
    assert (result.exit_status, result.messages.count('unit = "kJ/kg"')) == (4, 2)
    tables = {name: f'{body}unit = "kJ/kg"' for name, body in tables.items()}
    assert answer(flash(case(masses, **tables))) == REFERENCE


def test_a_number_that_stands_for_a_gap_is_not_fitted():
    vapour = table("H", "T,propane,butane", value=lambda v, _: -999 if v == 40100 else v)
    assert advice(flash(case(H=vapour)), "check the rows near there") == []


@pytest.mark.slow
def test_a_fluids_file_may_run_coarsely_up_to_its_critical_point():
    """The reference's lines, with a last row in which liquid and vapour meet."""
    for name, (h, a, H, b) in (("c3", (20000, 110, 36500, 72)), ("c4", (20000, 135, 42400, 97))):
        rows = [f"{t},{h + a * t},{H + b * t}" for t in range(-50, 76, 25)]
        Path(f"{name}.csv").write_text("\n".join(["T,h,H", *rows, "80,35000,35000"]))
    files = 'file = ["c3.csv", "c4.csv"]'
    assert answer(flash(case(h=files, H=files))) == pytest.approx(REFERENCE, rel=0.002)


def test_molar_masses_that_convert_nothing_are_warned_of():
    result = flash(case(f"molar_mass = {list(MASSES)}"))
    assert (answer(result), "taken as molar" in result.messages) == (REFERENCE, True)


def test_tf_must_be_given_its_unit():
    liquid = table("h", "TF,propane,butane", fahrenheit)
    (setting,) = advice(flash(case(h=liquid)), "`TF` may or may not mean °F")
    assert answer(flash(case('temperature_unit = "C"', h=liquid + setting))) == REFERENCE


@pytest.mark.parametrize(
    "headings",
    ["T,specific enthalpy propane,specific enthalpy butane", "Enthalpy per kg\nT,propane,butane"],
)
def test_a_specific_enthalpy_must_be_given_its_unit(headings):
    assert advice(flash(case(h=table("h", headings))), "is by mass") == ['unit = "kJ/kg"']


def test_a_doubtful_unit_in_a_heading():
    headings = "T,propane (MBtu/lbmol),butane (MBtu/lbmol)"
    liquid = table("h", headings, value=lambda value, _: value / 2.326e6)
    result = flash(case(h=liquid, H=f'rows = {ROWS["H"]}\nunit = "kJ/kmol"'))
    assert answer(result) == pytest.approx(REFERENCE, rel=1e-4)
    assert "is taken as a million Btu" in result.messages


def test_a_workbook_beside_a_text_file():
    Path("c3.csv").write_text("T,H\n" + "".join(f"{t},{H}\n" for t, H, _ in ROWS["H"]))
    book = openpyxl.Workbook()
    for name, factor in (("Old", 2), ("New", 1)):
        sheet = book.create_sheet(name)
        for row in [("T", "H"), *((t, factor * H) for t, _, H in ROWS["H"])]:
            sheet.append(row)
    book.save("c4.xlsx")
    vapour = 'file = ["c3.csv", "c4.xlsx"]\nsheet = { butane = "New" }'
    assert answer(flash(case(H=vapour))) == REFERENCE


@pytest.mark.parametrize(
    ("name", "row", "warning"),
    [
        ("h", lambda t: [20000 - 5 * t, 20000 + 135 * t], "h of propane does not rise with T at"),
        ("H", lambda t: [36500, 42400 + 97 * t], "it is 36500 in every row"),
        ("H", lambda t: [36500 - 90 * t, 42400 - 80 * t], "if it is the latent heat"),
    ],
)
def test_enthalpies_that_cannot_be(name, row, warning):
    rows = [[t, *row(t)] for t in range(0, 51, 10)]
    assert warning in flash(case(**{name: f"rows = {rows}"})).messages


@pytest.mark.parametrize(
    "text",
    ["20 bar, 30 C", "30 °C at 20 bar", "2 MPa 86 degF", "2e3kPa;303.15K", "20.3943 kg/cm2, 30℃"],
)
def test_ways_to_state_the_feeds_condition(text):
    assert pressure(text, is_feeds=True)[1:] == pytest.approx((20e5, 303.15), rel=1e-5)


def test_a_feed_by_mass_with_tables():
    grams = [0.7 * MASSES[0], 0.3 * MASSES[1]]
    feed = [f"{100 * each / sum(grams)} wt%" for each in grams]
    advice(flash(case(), feed=feed), "a feed by mass needs `molar_mass`")
    result = flash(case(f"molar_mass = {list(MASSES)}"), feed=feed, flow=f"{sum(grams)} t/h")
    assert answer(result) == REFERENCE
    (row,) = result.rows
    assert (row["F"], row["L_mass"] + row["V_mass"]) == pytest.approx((1000, sum(grams)), rel=1e-4)
    advice(flash(case(), feed=["50 wt%", "50%"]), "only partly by mass")


def test_a_flow_above_its_limit_is_told_the_limit():
    assert flash(case(), flow="1e15 kmol/h").exit_status == 0
    advice(flash(case(), flow="2e15 kmol/h"), "`flow` must be at most 1e+15")
