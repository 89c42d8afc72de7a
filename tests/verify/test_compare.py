import pytest
from hypothesis import given
from hypothesis import strategies as st

from facom202.support.files import MemoryFile, UnreadableFile
from facom202.verify.compare import DIFFERENCES_SHOWN, EXPECT_BYTES, compare

PRINTOUT = """
Flash calculation
Feed= 1.0000E+02  error 1.0E-06
T=-2.7072E+01  G= 5.5247E-02  iteration no  4
  1   6.0000E+01   5.6212E+01
"""


def against(expected, printout=PRINTOUT, tolerance=None, **options):
    return compare(MemoryFile("saved.txt", expected), printout, tolerance, **options)


@pytest.mark.parametrize(
    "spelling",
    [
        "-2.7072E+01",
        "-2.7072e1",
        "-2.7072D+001",
        "-2.7072E 01",
        "-2.7072 E+01",
        "- 2.7072E + 01",
        "−2.7072⏨1",
        "–2.7072 ⏨ +1",
        "-2.7072₁₀+1",
        "-2.7072#1",
        "-2.7072@1",
        "-2.7072×10^1",
        "-2.7072 × 10¹",
        "-270.72×10⁻¹",
        "-.27072E+02",
        "－２７．０７２",
        "-27.07",
        "-27.1",
        "-27.",
        "-27",
        "-3E1",
    ],
)
def test_a_number_agrees_however_it_is_spelled_or_shortened(spelling):
    assert against(f"T= {spelling} G", "T=-2.7072E+01  G").agrees


@pytest.mark.parametrize(
    ("expected", "printed"),
    [
        ("-2.7073E+01", "-2.7072E+01"),
        ("-27.0", "-2.7072E+01"),
        ("27.072", "-2.7072E+01"),
        ("-2.7072E-01", "-2.7072E+01"),
        ("-27.07202", "-2.7072E+01"),
        ("0.0000E+00", "3.0000E-05"),
        ("1E500", "1E400"),
        ("1E-500", "1E-400"),
        ("1" * 99 + "2", "1" * 100),
        ("iteration no 3", "iteration no  4"),
        ("flash", "Flash"),
        ("1 2", "12"),
        ("1 2", "1+2"),
        ("1 2", "1\n2"),
        ("T 1", "1 T"),
        ("", "1"),
        ("1", ""),
    ],
)
def test_what_differs(expected, printed):
    assert not against(expected, printed).agrees


def test_a_tie_may_have_been_rounded_either_way():
    assert against("1.2 1.3", "1.25 1.25").agrees
    assert not against("1.2", "1.2501").agrees
    assert not against("1.3", "1.2499").agrees


def test_spacing_and_blank_lines_do_not_count():
    assert against("L 1,U 1\n\n\tTb. p.=1\u00a0 2\n\f", "\nL1, U1\nTb.p.= 1.0E+00  2\n").agrees


def test_tolerance_is_relative_and_spares_names():
    assert against("100.000", "100.100", 1e-3).agrees
    assert not against("100.000", "100.101", 1e-3).agrees
    assert against("100", "100.4", 1e-9).agrees
    assert not against("f100 1", "f101 1", 0.5).agrees


def test_an_absolute_tolerance_holds_on_its_own_lines_only():
    slack = {"F0=": 1e-9}
    assert against("F0= 1.0000E-09", "F0= 1.9000E-09", absolute=slack).agrees
    assert not against("F0= 1.0000E-09", "F0= 2.1000E-09", absolute=slack).agrees
    assert not against("T= 1.0000E-09", "T= 1.9000E-09", absolute=slack).agrees


def test_the_worst_number_is_the_one_nearest_its_limit():
    worst = against("1.0 200.000", "1.01 200.100", 1e-3).worst
    assert (worst.size, worst.allowed) == pytest.approx((5e-4, 1e-3))


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932"]
)
def test_files_as_people_save_them(encoding, line_end):
    text = "温度" + PRINTOUT
    assert against((text.replace("\n", line_end) + "\x1a").encode(encoding), text).agrees


def test_windows_1252_that_is_also_valid_shift_jis():
    assert against("T = 20 °C".encode("cp1252"), "T= 20°C").agrees


@pytest.mark.parametrize(
    "content", [b"\x89PNG\0\0\0\0", b"\xff\xfeT\0=", b"\x81", b"one stray \0 in it"]
)
def test_a_file_that_is_not_text_is_refused(content):
    with pytest.raises(UnreadableFile, match=r"saved\.txt: it is not text"):
        against(content)


def test_the_size_limit():
    assert against(b"1".ljust(EXPECT_BYTES), "1").agrees
    with pytest.raises(UnreadableFile, match="larger than"):
        against(b"1".ljust(EXPECT_BYTES + 1), "1")


def test_the_report_sets_lines_side_by_side():
    expected = "title\nlost\na\nT= 1.50\nb\nc\n"
    printed = "\ntitle\na\nT= 1.6000E+00\nb\nnew\nc\n"
    assert against(expected, printed).report.splitlines() == [
        "the printout differs from saved.txt in 3 lines",
        "     expected        printed",
        "  2  lost      <",
        "     ^ this line was not printed",
        "  4  T= 1.50   |  4  T= 1.6000E+00",
        "     ^ expected 1.50, printed 1.6000E+00 (relative difference 6.7e-2)",
        "               >  6  new",
        "     ^ this line is not in the file",
    ]


@pytest.mark.parametrize(
    ("expected", "printed", "reason"),
    [
        ("G= 5,52", "G= 5.5247", "decimal commas"),
        ("G= 5.524681", "G= 5.5247", "more digits than were printed"),
        ("Tb= 1", "Td= 1", "expected 'Tb=', printed 'Td='"),
        ("T of Tnak= 1", "T of Tank= 1", "expected 'T of Tnak=', printed 'T of Tank='"),
        ("1 2 3", "1 2", "expected 3 numbers, printed 2"),
        ("\x1b[2J", "x", "\\x1b"),
    ],
)
def test_the_report_gives_the_cause(expected, printed, reason):
    report = against(expected, printed).report
    assert reason in report
    assert "\x1b" not in report


def test_a_long_gap_is_reported_as_a_gap():
    lines = [f"case {n}" for n in range(1000)]
    report = against("\n".join(lines), "\n".join(lines[:10] + lines[500:])).report
    assert report.count("this line was not printed") == DIFFERENCES_SHOWN


def test_a_long_printout_that_differs_everywhere_gets_a_short_report():
    expected, printed = ("\n".join(f"{n}.{d}" for n in range(20_000)) for d in (1, 6))
    assert len(against(expected, printed).report.splitlines()) == 2 + 2 * DIFFERENCES_SHOWN


@given(st.text("0123456789.+-E⏨ ×^a,\n"))
def test_any_text_agrees_with_itself_and_not_with_a_longer_one(text):
    assert against(text, text).agrees
    assert not against(text, text + "\nx").agrees
    assert not against("x\n" + text, text).agrees


@given(st.lists(st.sampled_from("abc")), st.lists(st.sampled_from("abc")))
def test_lining_up_never_changes_the_verdict(left, right):
    assert against("\n".join(left), "\n".join(right)).agrees == (left == right)


@given(st.floats(allow_nan=False, allow_infinity=False), st.integers(0, 9))
def test_a_number_agrees_with_any_rounding_of_itself(x, places):
    assert against(f"{x:.{places}e}", f"{x:.12E}").agrees
