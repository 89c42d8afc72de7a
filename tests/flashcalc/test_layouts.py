"""Tables as handbooks, old printouts and simulators lay them out."""

import pytest
from table_reading import NAMES, NUMBERS, PLAIN, ROWS, curves, headed, read

from facom202.flashcalc.data.findings import Findings
from facom202.flashcalc.reader.table_file import TableFile
from facom202.flashcalc.reader.value_column import Wanted
from facom202.support.units import convert

ACROSS = "ethane,1.25,1.5\nmethane,2022.5,0.75\n"
FLUID = "-28.5,9,1.25,9,2022.5\n-7,9,1.5,9,0.75\n"


@pytest.mark.parametrize(
    "text",
    [
        f"Component,-28.5 °C,-7 °C\n{ACROSS}",
        f",Temperature (°C)\n,-28.5,-7\n{ACROSS}",
        f"T,-28.5,-7\nargon,3,4\n{ACROSS}",
        f"Ke\nT,1,2\nethane,3,4\nmethane,5,6\nK\nT,-28.5,-7\n{ACROSS}",
        f"T,-28.5,-7\nKe\nethane,3,4\nmethane,5,6\nK\n{ACROSS}",
        PLAIN.replace("1.25", "1.25*").replace("0.75", "0.75 (a)") + "(a) from Perry, 8th, 2008",
        PLAIN.replace("1.25", "1.25 ± 0.02").replace("1.5", "1.5 # checked"),
        PLAIN.replace("2022.5", "2.0225×10^3").replace("0.75", "7.5 x 10⁻¹"),
        ",,T\n,,-28.5,-7\nKe,ethane,3,4\n,methane,5,6\nK,ethane,1.25,1.5\n,methane,2022.5,0.75",
        "\\begin{tabular}{r|rr}\n" + PLAIN.replace(",", " & ").replace("\n", " \\\\ \\hline\n"),
        headed("T,Raoult K ethane,K methane (PR)"),
        headed("T,ethane,methane\n(1),(2),(3)"),
        headed("T,ethane,methane\n,74-84-0,74-82-8"),
        headed("T,ethane,methane\n,C2H6,CH4"),
        PLAIN.replace(",", " │ "),
        "T,ethane,methane\n-28.5,1.25,2022.5\nT,methane,ethane\n-7,0.75,1.5",
        "1K VALUES\n0     T  ETHANE  METHANE\n  -28.5    1.25  2022.50\n   -7.0    1.50     0.75",
        "    T  ETHANE  METHANE\n-28.51.2500002022.5000\n -7.01.5000000000.7500",
        "     T  ethane  methane\n- 28.5    1.25  2022.50\n-  7.0    1.50     0.75",
        "     T  ethane  methane\n -28.5    1.25  2022.50\n  -7.0    1.50     0.75\n"
        "   0.0****************",
    ],
)
def test_layouts(text):
    assert read(text)[0] == ROWS


def test_columns_may_ask_for_any_heading():
    assert read(headed("T,1,2"), columns=["T", "1", "2"])[0] == ROWS
    assert read("T,-28.5,-7\nC2,1.25,1.5\nC1,2022.5,0.75", columns=["T", "C2", "C1"])[0] == ROWS


@pytest.mark.parametrize(
    ("title", "table"),
    [
        ("Enthalpy of vaporization (kJ/kmol)", "H"),
        ("Table 4. Latent heats", "H"),
        ("# ΔHvap, J/mol", "H"),
        ("Heat of condensation", "H"),
        ("Verdampfungsenthalpie", "H"),
        ("Vapour enthalpy departure", "H"),
        ("Internal energy of the saturated liquid", "h"),
        ("Liquid specific heat", "h"),
        ("Equilibrium vapour pressure in bar", "K"),
        ("SATURATION PRESSURES", "K"),
        ("Data from Perry: latent heats", "H"),
        ("U (kJ/kmol)", "h"),
        ("Pressure in mmHg", "K"),
        ("Relative volatility", "K"),
    ],
)
def test_a_title_of_another_property(title, table):
    for body in (PLAIN, NUMBERS):
        found, messages = read(f"{title}\n{body}", table)
        assert (found, "shows that these are not" in messages) == (None, True), messages


@pytest.mark.parametrize(
    ("text", "table"),
    [
        (f"K from vapour pressures\n{PLAIN}", "K"),
        (f"Equilibrium vaporization ratios\nK-values (Psat/P)\n{PLAIN}", "K"),
        (f"Flash vaporization of LNG\nLiquid enthalpy at saturation pressure\n{PLAIN}", "h"),
        (f"Internal report 12\nK values; vapour pressures by Antoine\n{PLAIN}", "K"),
        (f"High pressure side\nSource: Perry's table of vapour pressures\n{PLAIN}", "K"),
        (f"Vapour enthalpy = h + latent heat\n{PLAIN}", "H"),
        (f"Thermal properties, CRC Press, volume 2\n{PLAIN}", "h"),
        (f"Vapour pressures and ratios\n{headed('T,K ethane,K methane')}", "K"),
        (f"Latent heat\nT,ethane,methane\n1,2,3\n4,5,6\nEnthalpy\n{PLAIN}", "H"),
        (f"{PLAIN}Latent heat\nT,ethane,methane\n1,2,3\n4,5,6", "H"),
    ],
)
def test_a_title_that_only_mentions_another_property(text, table):
    assert read(text, table) == (ROWS, "")


def test_columns_cannot_make_a_latent_heat_an_enthalpy():
    text = headed("T,latent heat ethane,latent heat methane")
    assert "h plus the latent heat" in read(text, "H", columns=[1, 2, 3])[1]


def test_a_word_that_is_not_understood_is_quoted():
    found, messages = read(headed("T,ethane,methane (old)"))
    assert (found, "`methane (old)` is taken as K of methane" in messages) == (ROWS, True)


def test_a_phase_code_is_passed_over_only_if_it_never_changes():
    text = "T,ethane,methane,Phase\n-28.5,1.25,2022.5,0\n-7,1.5,0.75,0"
    assert read(text, "H", columns=[1, 2, 3]) == (ROWS, "")
    assert read(f"{text[:-1]}1", "H", columns=[1, 2, 3])[0] is None


def test_a_printout_on_its_side():
    text = "T (C)  0  5  10\nK ethane  1.25  1.5  1.75\nK methane  2.25  2.5  2.75"
    assert read(text)[0][1] == [(0, 2.25), (5, 2.5), (10, 2.75)]


def test_a_sign_that_stands_apart_in_one_row():
    text = (
        "   T  ethane  methane\n - 5    1.25     2.25\n   0    1.50     2.50\n   5    1.75     2.75"
    )
    assert read(text)[0][0] == [(-5, 1.25), (0, 1.5), (5, 1.75)]


@pytest.mark.parametrize(
    "headings",
    [
        "T,p,h',r,h''",
        "T,u,hf,hfg,hg",
        "Temperature (C),Joule-Thomson (l, K/MPa),Enthalpy (l, kJ/mol),Therm. Cond. (v, W/m*K),"
        "Enthalpy (v, kJ/mol)",
        "Temp.,Internal energy kJ/kg,Enthalpy kJ/kg,,\n°C,Sat. liquid,Sat. liquid,Evap.,Sat. vapor",
    ],
)
def test_tables_of_one_fluid(headings):
    text = f"{headings}\n{FLUID}"
    assert [read(text, table, own="ethane")[0][0] for table in "hH"] == ROWS
    assert "give a file for each" in read(text, "h")[1]


def test_words_of_a_label_are_not_a_heading_each():
    text = (
        "     T   LIQUID ENTHALPY    VAPOR ENTHALPY\n"
        "         ETHANE  METHANE   ETHANE  METHANE\n"
        " -28.5     9.00     9.00     1.25  2022.50\n"
        "  -7.0     9.00     9.00     1.50     0.75\n"
    )
    assert read(text, "H")[0] == ROWS


@pytest.mark.parametrize("heading", ["TempF", "TdegF", "T [Fahr]", "T ($^\\circ$F)", "温度(華氏)"])
def test_spellings_of_fahrenheit(heading):
    assert curves(headed(f"{heading},ethane,methane"))[0][0].origin.t_units == ("°F",)


@pytest.mark.parametrize(
    "text",
    [
        *(
            headed(f"T,ethane ({unit}),methane")
            for unit in ("kilojoules per kilogram", "кДж/кг", "kJkg-1", "kJ kg$^{-1}$")
        ),
        "T,ethane,methane,unit\n-28.5,1.25,2022.5,kJ/kg\n-7,1.5,0.75,kJ/kg",
    ],
)
def test_spellings_of_a_unit_by_mass(text):
    (unit,) = curves(text, "h")[0][0].origin.units
    assert convert(1, unit, "kJ/kg") == 1


@pytest.mark.parametrize(
    ("text", "table", "cause"),
    [
        (headed("T,ethane,1/K methane"), "K", "not the values"),
        (headed("T,ethane,methane dK/dT"), "K", "not the values"),
        (headed("T,ethane,methane slope"), "K", "also says `slope`"),
        (headed("T,ethane,methane-d4"), "K", "also says `d4`"),
        (headed("t (h),ethane,methane"), "K", "no column is headed as the temperature"),
        (headed("T,Hvap ethane,Hvap methane"), "H", "seems to be the latent heat"),
        (f"Hvap (kJ/mol)\n{PLAIN}", "H", "seems to be the latent heat"),
        (f"{PLAIN}\n-28.5,2.5,9\n-7,3.0,9", "K", "as if two tables ran together"),
        (PLAIN.replace("1.25", "1.25(2)"), "K", "is not a number"),
    ],
)
def test_what_only_looks_like_the_table(text, table, cause):
    found, messages = read(text, table)
    assert (found, cause in messages) == (None, True), messages


@pytest.mark.parametrize(
    "text",
    [
        ",8 atm,,4 atm,\nT,ethane,methane,ethane,methane\n-28.5,1,2,1.25,2022.5\n-7,3,4,1.5,0.75",
        f"K at 400 kPa\n{PLAIN}K at 8 bar\nT,ethane,methane\n-28.5,1,2\n-7,3,4",
    ],
)
def test_the_higher_pressure_is_the_condensers(text):
    def points(table):
        wanted = [Wanted(table, NAMES, name, False, None, None, True) for name in NAMES]
        found = TableFile("s", text, NAMES, Findings("case")).curves(wanted, None)
        return [curve.points for curve in found]

    assert points("K") == ROWS
    assert points("Ke") == [[(-28.5, 1), (-7, 3)], [(-28.5, 2), (-7, 4)]]
