"""CSV files as spreadsheets save them."""

import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from facom202.fit.findings import Findings, Refusal
from facom202.fit.sheet import Wanted, read_sheet

ROWS = [[-28.5, 1.25, 2022.5], [-7, 1.5, 0.75]]
PLAIN = "T,ethane,methane\n-28.5,1.25,2022.5\n-7,1.5,0.75\n"
GERMAN = PLAIN.replace(",", ";").replace(".", ",")


def read(text, table="K", components=("ethane", "methane"), columns=None, decimal=None):
    """The rows, or None if the file is refused, and the messages."""
    findings, rows = Findings("case"), None
    with contextlib.suppress(Refusal):
        rows = read_sheet("s", text, Wanted(table, list(components), columns, decimal), findings)
    return rows, "\n".join(map(str, findings.diagnostics))


@pytest.mark.parametrize(
    "text",
    [
        PLAIN,
        GERMAN,
        *(PLAIN.replace(",", separator) for separator in (";", "\t", "|", " ", ", ", "，")),
        *(GERMAN.replace(";", separator) for separator in ("\t", " ", "    ")),
        "sep=;\n" + GERMAN,
        'T,ethane,methane\n"-28,5","1,25","2.022,5"\n-7,"1,5","0,75"',
        PLAIN.replace("2022.5", '"2,022.5"'),
        GERMAN.replace("2022", "2\u202f022"),
        PLAIN.replace("-", "−").replace("1.5", "１．５").replace("0.75", "7.5D-1"),
        "Ethane and methane at 20 atm,,\n,,\n" + PLAIN.replace("\n", "\n,,\n\n"),
        "K of ethane, methane (20,5 atm)\n" + GERMAN,
        "Feed;0,3;0,4;0,3\n" + GERMAN,
        PLAIN.replace("methane\n", "methane\n°C,-,-\n# checked\n"),
        ",No.,K(Methane),温度 [℃],K(Ethane),Note\n,1,2022.5,-28.5,1.25,new\n,2,0.75,-7,1.5,",
        "T (deg C)  K ethane  K methane\n-28.5  1.25  2022.5\n-7  1.5  0.75",
    ],
)
def test_the_same_table(text):
    assert read(text) == (ROWS, "")


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (PLAIN.replace("T,ethane,methane\n", ""), "taken as T, ethane, methane"),
        (PLAIN.replace("ethane,methane", "K1,K2"), "taken as T, ethane, methane"),
        (PLAIN + "Source: our laboratory", "line 4: `Source: our laboratory` is not a row"),
        (PLAIN.replace("-7", "T,ethane,methane\n-7"), "line 3: the headings come again"),
    ],
)
def test_what_is_assumed_is_said(text, warning):
    rows, messages = read(text)
    assert rows == ROWS
    assert warning in messages


@pytest.mark.parametrize(
    ("text", "error"),
    [
        (PLAIN.replace("1.25", "1,25"), "line 2: this row has more numbers than there are columns"),
        (PLAIN.replace("1.25", "n/a"), "line 2: column 2: `n/a` is not a number"),
        (PLAIN.replace("1.25", ""), "line 2: column 2: the cell is empty"),
        (PLAIN.replace("-28.5", "(28.5)").replace("-7", "(7)"), "line 2: column 1: `(28.5)`"),
        ("-28.5,1.2S,2022.5\n-7,1.5,0.75", "line 1: column 2: `1.2S`"),
        (GERMAN.replace("0,75", "0.75"), "line 3: `0.75` and `-28,5` have different decimal marks"),
        ("T;ethane;methane\n1;1.234;2.345", "line 2: `1.234` may have a decimal mark"),
        (PLAIN.replace("methane", "propane"), "line 1: no column is headed `methane`"),
        (PLAIN + "Enthalpies\n" + PLAIN, "line 4: `Enthalpies` interrupts the numbers"),
        ("P,Q,ethane,methane\n1,2,3,4", "which column is the temperature"),
        ("1,2,3,4\n5,6,7,8", "there are 4 columns, not 3"),
        ("", "no row has T"),
    ],
)
def test_refusals(text, error):
    rows, messages = read(text)
    assert rows is None
    assert error in messages


def test_the_case_can_settle_the_decimal_mark():
    assert read("T;ethane;methane\n1;1.234;2,345", decimal=",")[0] == [[1, 1234, 2.345]]
    assert read("T;ethane;methane\n1;1.234;2,345", decimal=".")[0] == [[1, 1.234, 2345]]


def test_tables_side_by_side():
    text = "T,h ethane,h methane,H ethane,H methane\n1,2,3,4,5\n6,7,8,,"
    assert read(text, "h")[0] == [[1, 2, 3], [6, 7, 8]]
    assert read(text, "H")[0] == [[1, 4, 5]]
    assert "more than one column" in read(text, "K")[1]
    assert read(text, columns=["T", "H methane", "h ethane"])[1].count("the cell is empty") == 1


def test_columns_by_heading():
    assert read("a,b,c,d\n1,2,3,4", columns=["d", "a", "c"]) == ([[4, 1, 3]], "")
    assert (
        "did you mean `K two`" in read("t,K one,K two\n1,2,3", columns=["t", "K one", "K tow"])[1]
    )


def test_one_name_within_another():
    assert read("T,iso-butane,butane\n1,2,3", components=["butane", "iso-butane"])[0] == [[1, 3, 2]]


@given(st.lists(st.sampled_from([*'12,;.\t\n "-', "T", "ethane", "methane", "sep=", PLAIN])))
def test_any_text_gives_rows_or_a_message(parts):
    rows, messages = read("".join(parts))
    assert "error" in messages if rows is None else {len(row) for row in rows} == {3}


@pytest.mark.parametrize(
    ("table", "text", "heading"),
    [
        ("K", "T,Ke ethane,Ke methane,K ethane,K metane\n1,2,3,4,5", "Ke methane"),
        ("H", "T,h ethane,h methane,H ethane\n1,2,3,4", "h methane"),
        ("h", "T,K ethane,K methane\n1,2,3", "K ethane"),
    ],
)
def test_another_tables_column_never_stands_in(table, text, heading):
    rows, messages = read(text, table)
    assert rows is None
    assert f"the column `{heading}` seems to hold" in messages


def test_a_file_of_one_table_may_name_it_loosely():
    assert read("T,K ethane,K methane\n1,2,3", "Ke") == ([[1, 2, 3]], "")
    assert read("T,H ethane,H methane\n1,2,3", "h") == ([[1, 2, 3]], "")
    assert read("T,ethane (0 at 298 K),methane (kJ/h)\n1,2,3", "H") == ([[1, 2, 3]], "")


def test_numbers_above_the_headings():
    rows, messages = read("1964,5,1\n" + PLAIN)
    assert rows == ROWS
    assert messages == "warning: s, line 1: `1964 5 1` is above the headings, and is left out"


def test_blanks_for_thousands_between_tabs():
    assert read("T\tethane\tmethane\n1\t11 840\t13 568,5", "h") == ([[1, 11840, 13568.5]], "")
