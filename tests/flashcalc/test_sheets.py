"""Tables as spreadsheets, programs and the NIST WebBook write them."""

import io
import re
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from table_reading import BLANKS, GERMAN, NAMES, NUMBERS, PLAIN, ROWS, curves, headed, read


@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        GERMAN,
        *(PLAIN.replace(",", each) for each in (";", "\t", "|", " ", ", ", "，", "\t\t", " \t")),
        *(GERMAN.replace(";", separator) for separator in ("\t", " ", "    ")),
        "sep=;\n" + GERMAN,
        'T,ethane,methane\n"-28,5","1,25","2.022,5"\n-7,"1,5","0,75"',
        PLAIN.replace("2022.5", '"2,022.5"'),
        GERMAN.replace("2022", "2\u202f022"),
        GERMAN.replace("2022", "2 022").replace(";", "\t"),
        GERMAN.replace("2022", "2 022").replace(";", "   "),
        PLAIN.replace("-", "−").replace("1.5", "１．５").replace("0.75", "7.5D-1"),
        "Ethane and methane at 20 atm,,\n,,\n" + PLAIN.replace("\n", "\n,,\n\n"),
        "K of ethane, methane (20,5 atm)\n" + GERMAN,
        "K of methane, ethane\n" + PLAIN,
        "Table 3. Ratios, by weight\nSource: Perry, p. 2-366\n" + PLAIN,
        "K (-) vs temperature (C)\n" + PLAIN,
        "T,methane,ethane\n-28.5 2022.5 1.25\n-7 0.75 1.5",
        f"T  K       K\n   ethane  methane\n{BLANKS}",
        "Author,Smith,\nPressure:,4,atm\n" + PLAIN,
        PLAIN.replace("methane\n", "methane\n°C,-,-\n# checked\n"),
        PLAIN + "Source: our laboratory",
        ",No.,K(Methane),温度 [℃],K(Ethane),Note\n,1,2022.5,-28.5,1.25,new\n,2,0.75,-7,1.5,",
        "T,ethane,methane,remark\n-28.5,1.25,2022.5\n-7,1.5,0.75,ethane by eye",
        "T,ethane,methane,,\n-28.5,1.25,2022.5,,44.1\n-7,1.5,0.75,,",
        "| T | ethane | methane |\n|---|---|---|\n| -28.5 | 1.25 | 2022.5 |\n| -7 | 1.5 | 0.75 |",
        "# T,methane,ethane\n-28.5,2022.5,1.25\n-7,0.75,1.5",
        "#T methane ethane\n-28.5 2022.5 1.25\n-7 0.75 1.5",
        "# T methane ethane\n-28.5,2022.5,1.25\n-7,0.75,1.5",
        "#,T,ethane,methane\n1,-28.5,1.25,2022.5\n2,-7,1.5,0.75",
        "T,-28.5,-7\nmethane,2022.5,0.75\nethane,1.25,1.5",
        "Component,T,K\nmethane,-28.5,2022.5\n,-7,0.75\nethane,-28.5,1.25\nethane,-7,1.5",
        "T (K),T (°C),ethane,methane\n244.65,-28.5,1.25,2022.5\n266.15,-7,1.5,0.75",
        "T,ethane,methane\n-28.5 °C,1.25,2022.5\n-7 °C,1.5,0.75",
        headed("Temperature,K_ethane,K_methane"),
        headed("Sat. temp (C),K-value of ethane at 4 atm,y/x methane"),
        headed('"T\n(°C)","K\nethane","K\nmethane"'),
        headed(",K,\nT,ethane,methane"),
        headed("T,K,K\n°C,ethane,methane"),
        headed("温度,ethaneのK,methaneのK"),
        *(
            f"{headings}\n{BLANKS}"
            for headings in (
                "T (deg C)  K ethane  K methane",
                "T (C) ethane methane",
                "T deg C ethane (-) methane (-)",
                "T K ethane K methane",
                "T K ethane methane",
                "T, °C  ethane  methane",
                "RUN 12 OF 1964\n\n TEMP ETHANE METHANE\n ---- ------ -------",
            )
        ),
        "     T     ETHANE    METHANE\n"
        "-2.8500E+01 1.2500E+00 2.0225E+03\n-.70000E 01 0.1500E 01 0.75",
        "   T    ETHANE METHANE\n -28.500   1.2502022.500\n  -7.000   1.500   0.750",
    ],
)
def test_the_same_table(text):
    assert read(text) == (ROWS, "")


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (NUMBERS, "taken as T, ethane, methane"),
        (BLANKS, "taken as T, ethane, methane"),
        (f"Our own values\n{BLANKS}", "taken as T, ethane, methane"),
        (headed("T,K1,K2"), "taken as T, ethane, methane"),
        ("T,K2,K1\n-28.5,2022.5,1.25\n-7,0.75,1.5", "taken as T, ethane, methane"),
        (headed(",ethane,methane"), "the first column has no heading, and is taken as T"),
        (PLAIN + "Mean,1.4,1000", "line 4: `Mean 1.4 1000` is not a row of the table"),
        (PLAIN + "# 0,1,2", "line 4: `0 1 2` is a comment"),
        (PLAIN.replace("-7", "T,ethane,methane\n-7"), "line 3: what follows `T ethane methane`"),
        (PLAIN.replace("-7", "second day\n-7"), "line 3: what follows `second day`"),
        ("1964,5,1\n" + PLAIN, "line 1: `1964 5 1` is above the headings"),
        ("Feed;0,3;0,4;0,3\n" + GERMAN, "line 1: `Feed 0,3 0,4 0,3` is above the headings"),
    ],
)
def test_what_is_assumed_is_said(text, warning):
    rows, messages = read(text)
    assert rows == ROWS
    assert warning in messages


@pytest.mark.parametrize(
    ("text", "error"),
    [
        (
            PLAIN.replace("1.25", "1,25"),
            "line 2: this row has more numbers than there are headings",
        ),
        (PLAIN.replace("1.25,", ""), "line 2: this row has 2 cells, where the table has 3"),
        (PLAIN.replace("1.25,", "").replace(",", " "), "line 2: this row has 2 cells"),
        (PLAIN.replace("\n", ",\n") + "0,0.8,", "line 4: this row has 2 cells"),
        (PLAIN + "0;1.7;0.8", "line 4: this row has 1 cells"),
        (PLAIN.replace("1.25", "1.2S"), "line 2: column 2: `1.2S` is not a number"),
        (PLAIN.replace("1.25", "#REF!"), "line 2: column 2: `#REF!` is not a number"),
        (PLAIN.replace("-28.5", "(28.5)"), "line 2: column 1: `(28.5)` is not a temperature"),
        (PLAIN.replace("-7", ""), "line 3: column 1: the temperature is missing"),
        (PLAIN + "ambient,1.7,", "line 4: column 1: `ambient` is not a temperature"),
        (PLAIN.replace("1.25", '"1.25'), "a quotation mark on line 2 is not closed"),
        (GERMAN.replace("0,75", "0.75"), "have different decimal marks"),
        ("T;ethane;methane\n1;1.234;2.345", "line 2: `1.234` may have a decimal mark"),
        ("T ethane methane\n0 20 000 21 000\n5 22 000 23 000", "a blank marks thousands"),
        (headed("T,ethane,propane"), "line 1: no column is headed `methane`"),
        (headed("T,C2,C1"), "no column is headed `ethane`"),
        (headed("T,K C2,K C1"), "no column is headed `ethane`"),
        (headed("T,ethane,Cp methane"), "`Cp methane` also says `Cp`"),
        (headed("T,ethane,methane (bar)"), "also says `bar`"),
        (headed("T,ethane,chloro-methane"), "also says `chloro`"),
        (headed("T,ethane thiol,methane"), "also says `thiol`"),
        (headed("T,ethane/methane,methane"), "names more than one component"),
        (headed("T,ethane,methane x 1000"), "shows that its numbers are not the values"),
        (headed("T,ethane (ln K),methane"), "shows that its numbers are not the values"),
        (headed("T,h ethane,h methane"), "the column `h ethane` seems to hold h"),
        (headed("T,ethane,methane\n,(10^3),(10^3)"), "its numbers are not the values"),
        (headed("T,ethane,methane (therm/lbmol)"), "also says `therm/lbmol`"),
        ("K × 1000\n" + PLAIN, "the title says `× 1000`"),
        *(
            (headed(f"{t},ethane,methane"), "as the temperature")
            for t in ("No.", "1000/T", "t (s)")
        ),
        (f"No. ethane methane\n{BLANKS}", "as the temperature"),
        (",ethane,methane\n0,1.5,2.5\n1,1.6,2.6", "as the temperature"),
        (f"Values for methane and then ethane\n{NUMBERS}", "no row of headings lines up"),
        (NUMBERS + "T,methane,ethane", "no row of headings lines up"),
        (NUMBERS + PLAIN, "move the headings to the top"),
        (PLAIN + PLAIN, "line 4: `T ethane methane` begins a second table"),
        (PLAIN + "at 8 atm\n10,1.7,0.9\n20,1.8,1.0", "`at 8 atm` begins a second table"),
        ("T,ethane,ethane,methane\n1,2,3,4", "columns 2 and 3 could each be K of ethane"),
        ("T1,T2,ethane,methane\n1,2,3,4", "not clear which column is the temperature"),
        ("T,Ke ethane,Ke methane,Series,K ethane,K methane\n1,2,3,4,5,6", "column 4 may"),
        ("T,Ke ethane,Ke methane,K ethane,K metane\n1,2,3,4,5", "`Ke methane` seems to hold Ke"),
        ("P,T,ethane,methane\n4,1,2,3\n8,9,2,3", "line 3: [K] holds at one pressure"),
        ("1,2,3,4\n5,6,7,8", "this row has 4 cells"),
        ("", "there are no rows of numbers"),
    ],
)
def test_refusals(text, error):
    rows, messages = read(text)
    assert rows is None
    assert error in messages


@pytest.mark.parametrize(
    "text",
    [
        *(f"T,ethane,methane\n0,1.5,2.5\n10,{gap},3.5" for gap in ("", "-", "undefined", "#N/A")),
        "T   ethane   methane\n0      1.5       2.5\n10               3.5",
        "T ethane methane\n0 1.5 2.5\n10 - 3.5",
        "T\tethane\tmethane\n0\t1.5\t2.5\n10\t\t3.5",
        "    T  ethane methane\n  0.0   1.500   2.500\n 10.0 *******   3.500",
    ],
)
def test_a_gap_stays_in_its_column(text):
    assert read(text, decimal=".") == ([[(0, 1.5)], [(0, 2.5), (10, 3.5)]], "")


def test_the_case_can_settle_the_decimal_mark():
    text = "T;ethane;methane\n1;1.234;2,345"
    assert read(text, decimal=",")[0] == [[(1, 1234)], [(1, 2.345)]]
    assert read(text, decimal=".")[0] == [[(1, 1.234)], [(1, 2345)]]


@pytest.mark.parametrize(
    "text",
    [
        "T,h ethane,h methane,H ethane,H methane\n1,2,3,4,5",
        "T,ethane liquid,ethane vapour,methane (l),methane (v)\n1,2,4,3,5",
        "T,HL ETHANE,HL METHANE,HV ETHANE,HV METHANE\n1,2,3,4,5",
        ",h,,H,\nT,ethane,methane,ethane,methane\n1,2,3,4,5",
        "T,h,h,H,H\n,ethane,methane,methane,ethane\n°C,J/mol,J/mol,J/mol,J/mol\n1,2,3,5,4",
        ",ethane,,methane,\nT,h,H,h,H\n1,2,4,3,5",
        ",,h,,,H,\nT,ethane,propane,methane,ethane,propane,methane\n1,2,0,3,4,0,5",
        "Title,,,,\n,Enthalpy (kJ/mol),,,\n"
        "T,Liquid,,Vapour,\n,ethane,methane,ethane,methane\n1,2,3,4,5",
        "Vapour,,,,Liquid,,\nT,ethane,methane,,T,ethane,methane\n1,4,5,,1,2,3",
        "          LIQUID            VAPOUR\n  T  ETHANE  METHANE  ETHANE  METHANE\n"
        "  1     2.0      3.0     4.0      5.0",
        "Liquid enthalpy\nT,ethane,methane\n1,2,3\n\nVapour enthalpy\nT,ethane,methane\n1,4,5",
        "Ethane\nT,h,H\n1,2,4\nMethane\nT,h,H\n1,3,5",
        "T,phase,ethane,methane\n1,vapor,4,5\n1,liquid,2,3",
    ],
)
def test_two_tables_in_a_file(text):
    assert read(text, "h") == ([[(1, 2)], [(1, 3)]], "")
    assert read(text, "H") == ([[(1, 4)], [(1, 5)]], "")


@pytest.mark.parametrize(
    "text",
    [
        "T,Ke ethane,Ke methane,T2,K ethane,K methane\n1,2,3,4,5,6",
        "Ke ethane,Ke methane,T,K ethane,K methane,T\n2,3,1,5,6,4",
        "T Ke,T K,Ke ethane,Ke methane,K ethane,K methane\n1,4,2,3,5,6",
        "Ke,,,K,,\nTemp,ethane,methane,Temp,ethane,methane\n1,2,3,4,5,6",
    ],
)
def test_each_table_takes_its_own_temperatures(text):
    assert read(text, "Ke")[0] == [[(1, 2)], [(1, 3)]]
    assert read(text, "K")[0] == [[(4, 5)], [(4, 6)]]


def test_a_row_may_stop_before_the_next_table():
    text = "T,h ethane,h methane,H ethane,H methane\n1,2,3,4,5\n6,7,8"
    assert read(text, "h")[0] == [[(1, 2), (6, 7)], [(1, 3), (6, 8)]]
    assert read(text, "H")[0] == [[(1, 4)], [(1, 5)]]


def test_columns_by_heading_or_number():
    for columns in (["d", "a", "c"], [4, 1, 3]):
        assert read("a,b,c,d\n1,2,3,4", columns=columns) == ([[(4, 1)], [(4, 3)]], "")
    text = "t,K one,K two\n1,2,3"
    assert "did you mean `K two`" in read(text, columns=["t", "K one", "K tow"])[1]
    assert "in the place of ethane" in read(PLAIN, columns=["T", "methane", "ethane"])[1]
    text = ",K at 8 atm,,K at 4 atm,\nT,ethane,methane,ethane,methane\n1,2,3,4,5"
    assert "could each be" in read(text)[1]
    assert read(text, columns=["T", "K at 4 atm ethane", 5])[0] == [[(1, 4)], [(1, 5)]]


@pytest.mark.parametrize(
    "other", ["i-butane", "iso butane", "isobutane", "butane (iso)", "1,4-butane"]
)
def test_a_name_matches_whole(other):
    names = ("propane", "butane")
    assert read(f"T;propane;{other}\n1;2;3", components=names)[0] is None
    assert read(f"T;{other};propane;n-Butane\n1;2;3;4", components=names)[0] == [[(1, 3)], [(1, 4)]]


def test_one_name_within_another():
    found = read("T,isobutane,butane\n1,2,3", components=("n-butane", "i-butane"))
    assert found == ([[(1, 3)], [(1, 2)]], "")
    assert read("T (C),A,C\n1,2,3", components=("C", "A")) == ([[(1, 3)], [(1, 2)]], "")


def test_a_file_of_one_table_may_name_it_loosely():
    expected = ([[(1, 2)], [(1, 3)]], "")
    assert read("T,K ethane,K methane\n1,2,3", "Ke") == expected
    assert read("T,H ethane,H methane\n1,2,3", "h") == expected
    assert read("T,ethane (0 at 298 K),methane (NIST)\n1,2,3", "H") == expected


@pytest.mark.parametrize(
    ("text", "t_unit", "unit"),
    [
        ("T (°F),ethane (Btu/lbmol),methane (Btu/lbmol)", "°F", "Btu/lbmol"),
        ("T/K,h ethane / kJ mol-1,h methane / kJ mol-1", "K", "kJ mol-1"),
        ("T_degF,h_ethane_kJ_per_kg,h_methane_kJ_per_kg", "°F", "kJ per kg"),
        ("Units: K, J/mol\nT,ethane,methane", "K", "J/mol"),
        ("# deg F and Btu/lb, 0 at 32 deg F\nT,ethane,methane", "°F", "Btu/lb"),
        ("temp_k,ethane_kJ_mol,methane_kJ_mol", "K", "kJ/mol"),
        ("T,ethane,methane\nK,[kcal/kmol],[kcal/kmol]", "K", "kcal/kmol"),
        ("T (Â°F),ethane kJ/kg,methane kJ/kg", "°F", "kJ/kg"),
        ("Enthalpy in J/mol; T in kelvin; h = 200 kJ/kg at 0 °C\nT,ethane,methane", "K", "J/mol"),
    ],
)
def test_units_are_read(text, t_unit, unit):
    found, messages = curves(headed(text), "h")
    assert messages == ""
    assert {(*each.origin.t_units, *each.origin.units) for each in found} == {(t_unit, unit)}


def test_the_webbooks_layouts():
    """The headings are the WebBook's. The numbers are not."""
    saturation = (
        "Temperature (K)\tPressure (MPa)\tDensity (l, mol/l)\tInternal Energy (l, kJ/mol)\t"
        "Enthalpy (l, kJ/mol)\tEntropy (l, J/mol*K)\tCp (l, J/mol*K)\tJoule-Thomson (l, K/MPa)\t"
        "Surf. Tension (l, N/m)\tEnthalpy (v, kJ/mol)\tViscosity (v, uPa*s)\n"
        "300.00\t4.3573\t10.1\t9.0\t10.500\t50\t300\t1\t0.0003\t14.200\tundefined\n"
        "305.00\t4.8000\t8.0\t9.5\t11.500\t50\tinfinite\t1\tundefined\tundefined\tundefined\n"
    )
    assert read(saturation, "h", own="ethane") == ([[(300, 10.5), (305, 11.5)]], "")
    assert read(saturation, "H", own="ethane") == ([[(300, 14.2)]], "")
    assert "give a file for each" in read(saturation, "h")[1]
    assert "no column is headed as K" in read(saturation, "K", own="ethane")[1]
    isobaric = (
        "Temperature (C)\tPressure (bar)\tEnthalpy (kJ/kg)\tEntropy (J/g*K)\tPhase\n"
        "-10.000\t20.000\t220.10\t1.1\tliquid\n-7.2000\t20.000\t230.20\t1.2\tliquid\n"
        "-7.2000\t20.000\t550.30\t2.2\tvapor\n0.0000\t20.000\t570.40\t2.3\tvapor\n"
    )
    assert read(isobaric, "h", own="ethane") == ([[(-10, 220.1), (-7.2, 230.2)]], "")
    assert read(isobaric, "H", own="ethane") == ([[(-7.2, 550.3), (0, 570.4)]], "")
    assert "names methane" in read(f"Methane\n{isobaric}", "h", own="ethane")[1]


def workbook(merged=(), **sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for cells in merged:
            sheet.merge_cells(cells)
    book.save(content)
    return content.getvalue()


def test_a_workbook_with_merged_headings():
    rows = [["Our data"], [], ["T (°C)", "h", None, "H"], [None, *NAMES, *NAMES]]
    rows += [[1, 2.125, "3.5", 4, 5, None, "=A5*2"], [], ["Checked against Perry"]]
    content = workbook(["A1:E1", "A3:A4", "B3:C3", "D3:E3"], Data=rows)
    assert read(content, "h") == ([[(1, 2.125)], [(1, 3.5)]], "")
    assert read(content, "H") == ([[(1, 4)], [(1, 5)]], "")


def test_the_sheets_of_a_workbook():
    one, two = [["T", *NAMES], [1, 2, 3]], [["T", *NAMES], [1, 4, 5]]
    assert read(workbook(Liquid=one, Vapour=two), "H")[0] == [[(1, 4)], [(1, 5)]]
    assert read(workbook(Ke=one, K=two), "Ke")[0] == [[(1, 2)], [(1, 3)]]
    assert 'as in sheet = "Old"' in read(workbook(Old=one, New=two))[1]
    assert read(workbook(Old=one, New=two), sheet="New")[0] == [[(1, 4)], [(1, 5)]]


def test_a_hidden_sheet_is_read_only_if_it_is_named():
    book = openpyxl.load_workbook(io.BytesIO(workbook(K=[["T", *NAMES], [1, 2, 3]])))
    book["K"].sheet_state = "hidden"
    book.save(content := io.BytesIO())
    found, messages = read(content.getvalue())
    assert (found, "only if `sheet` names them: `K`" in messages) == (None, True)
    assert read(content.getvalue(), sheet="K") == ([[(1, 2)], [(1, 3)]], "")


def with_results(content, *results):
    """openpyxl saves no result with a formula, so they are put in as a spreadsheet would."""
    changed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(changed, "w") as new:
        for name in old.namelist():
            part = old.read(name).decode()
            for result in results:
                kind = ' t="str"' if result == "" else ""
                part = re.sub(
                    r"><f>([^<]*)</f><v ?(/>|></v>)",
                    rf"{kind}><f >\1</f><v>{result}</v>",
                    part,
                    count=1,
                )
            new.writestr(name, part)
    return changed.getvalue()


def test_formulas_count_for_their_results():
    content = workbook(
        Data=[["T", *NAMES], [1, 2, 3], [2, "=B2+1", '=IF(A3>1,"",4)'], [3, "=B3+1", 5]]
    )
    assert read(with_results(content, 3, "", 4))[0] == [[(1, 2), (2, 3), (3, 4)], [(1, 3), (3, 5)]]
    assert "the result of the formula" in read(with_results(content, 0, 0, 0))[1]


def test_workbooks_that_are_refused():
    content = workbook(Data=[["T", *NAMES], [1, 2, 3], [2, "=B2+1", 4]])
    assert "row 3: column 2: the result of the formula `=B2+1`" in read(content)[1]
    assert "save it again" in read(content[:-200])[1]
    assert "save it as .xlsx or CSV" in read(b"\xd0\xcf\x11\xe0 old")[1]


PIECES = [
    *'12,;.\t\n "-#()',
    "T",
    "ethane",
    "methane",
    "K",
    "h",
    "sep=",
    "  ",
    "1.5",
    PLAIN,
    BLANKS,
]


@settings(max_examples=150)
@given(st.lists(st.sampled_from(PIECES)))
def test_any_text_gives_points_or_a_message(parts):
    rows, messages = read("".join(parts))
    assert "error" in messages if rows is None else len(rows) == 2
