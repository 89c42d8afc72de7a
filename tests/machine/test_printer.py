import pytest
from running import printout, run

from facom202.machine.printer import PRINTED_DIGITS


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ("printreal(5, -27.07202)", "-2.7072E+01  |"),
        ("printreal(5, 0)", " 0.0000E+00  |"),
        ("printreal(3, -(0.0))", " 0.00E+00  |"),
        ("printreal(2, 9.99)", " 1.0E+01  |"),
        ("printreal(1, 7)", " 7E+00  |"),
        ("printreal(4, 1.5⏨500)", " 1.500E+500  |"),
        ("printreal(4, 1.5⏨-500)", " 1.500E-500  |"),
        ("printinteger(2, 4)", "  4  |"),
        ("printinteger(2, -12)", "-12  |"),
        ("printinteger(2, 123456)", "123456  |"),
        ("printinteger(2, 2.5)", "  3  |"),
        ("printstring('a  '); crlf", "a\n|"),
        ("printstring('a '); printstring(' '); printstring('b')", "a  b|"),
    ],
)
def test_layout(statement, expected):
    assert printout(f"begin {statement}; printstring('|') end") == f"{expected}\n"


def test_an_unfinished_line_is_ended_and_a_finished_one_is_not():
    assert printout("begin printinteger(1, 1) end") == " 1\n"
    assert printout("begin printinteger(1, 1); crlf end") == " 1\n"
    assert printout("begin end") == ""


@pytest.mark.parametrize("procedure", ["printreal", "printinteger"])
def test_the_limit_on_digits(procedure):
    assert len(printout(f"begin {procedure}({PRINTED_DIGITS}, 1) end")) > PRINTED_DIGITS
    for digits in (PRINTED_DIGITS + 1, -1):
        result = run(f"begin {procedure}({digits}, 1) end")
        assert result.exit_status == 4
        assert f"to 1,000 digits, not {digits}" in result.messages
