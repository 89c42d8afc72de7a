"""What `solve` says of doubtful units and compounds, and its hidden sheets and curves' labels."""

import io

import openpyxl
import pytest

from facom202 import MemoryFile, solve

STEAM = 'VAR w "steam [{}]"\nw = 1; y = 2*w\n'


@pytest.mark.parametrize(
    ("own", "options", "expected"),
    [
        ("kg/h", {"set": {"w": "10 ton/h"}}, 9071.847),
        ("kg/h", {"sweep": {"w": "5:10:5 ton/h"}}, 9071.847),
        ("kg/h", {"units": {"w": "ton/h"}}, 1 / 907.1847),
        ("ton/h", {"units": {"w": "kg/h"}}, 907.1847),
        ("ton/h", {"set": {"w": "907.1847 kg/h"}}, 1),
    ],
)
def test_a_unit_with_two_meanings_is_warned_of_once(own, options, expected):
    solution = solve(STEAM.format(own), **options)
    assert solution["w"] == pytest.approx(expected)
    assert solution.messages.count("is taken as the short ton") == 1


def test_a_unit_that_is_not_converted_needs_no_warning():
    assert solve(STEAM.format("ton/h"), set={"w": "24 ton/d"}).messages == ""


def test_the_unit_of_a_variable_sheet():
    sheet = MemoryFile("v.csv", "Input,Name,Unit\n3,w,gal\n")
    assert "US gallon" in solve(STEAM.format("USgal"), data=sheet).messages
    assert "US gallon" in solve("y = 2*w\n", data=sheet, units={"w": "L"}).messages


def workbook(*states):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for value, state in enumerate(states, 1):
        sheet = book.create_sheet(state)
        sheet.sheet_state = state
        sheet.append(["Input", "Name"])
        sheet.append([value, "x"])
    book.save(content)
    return MemoryFile("v.xlsx", content.getvalue())


def test_hidden_sheets_are_not_read():
    assert solve("y = 2*x\n", data=workbook("hidden", "veryHidden", "visible"))["y"] == 6
    assert "`hidden`, is hidden: unhide it" in solve("y = 2*x\n", data=workbook("hidden")).messages


def flashed(components, call="PHYFLSH(1, 55, 0.1, z -> v, x, y)"):
    pytest.importorskip("thermo")
    return solve(f"COMPONENTS {components}\nVAR z(2) = (0.2, 0.8), x(2), y(2)\n{call}\n")


@pytest.mark.parametrize(
    ("components", "status", "message"),
    [
        ('"petroleum ether", heptane', 3, "error: `petroleum ether` is a mixture"),
        ("C6, hexane", 3, "error: `C6` and `hexane` are both hexane"),
        ("DME, hexane", 0, "note: `DME` is taken as dimethyl ether"),
        # With those estimates the flash gives hexane vapour below its boiling point.
        ("tripalmitin, hexane", 4, "of tripalmitin are only estimates"),
        ("ethanol, water", 0, "SRK equation does not suit a liquid as polar as water"),
    ],
)
@pytest.mark.slow
def test_what_is_said_of_compounds(components, status, message):
    solution = flashed(components)
    assert (solution.exit_status, message in solution.messages) == (status, True)


@pytest.mark.slow
def test_steam_as_a_gas_and_constants_that_are_given_draw_no_warning():
    assert flashed("H2O, CH4", "PHYCLHVP(1, 500, 0.1, z -> h); x = z; y = z").messages == ""
    assert flashed("tripalmitin(Tc=890, Pc=0.5, omega=1.8), hexane").messages == ""


@pytest.mark.slow
def test_every_curve_of_a_grid_is_labelled(tmp_path):
    pytest.importorskip("matplotlib")
    model = 'VAR P "[bar]"\na = 1; P = 1; y = a*P\n'
    solve(model, sweep={"a": "1:20:1", "P": "1:14:1"}).plot(tmp_path / "p.svg")
    text = (tmp_path / "p.svg").read_text("utf-8")
    assert all(f"P = {number} bar" in text for number in range(1, 15))
