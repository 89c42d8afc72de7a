"""A flash from names alone, against CoolProp's figures. make_reference_flashes.py credits them."""

import json
import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from facom202 import MemoryFile
from facom202.commands.deck_fit import fit
from facom202.commands.flash import command
from facom202.flashcalc.api import flash

pytest.importorskip("thermo")

COOLPROP = json.loads(Path(__file__).with_name("coolprop_flashes.json").read_text())


def is_close(case):
    result = flash(feed=case["feed"], from_=f"{case['from']} bar", to=f"{case['to']} bar")
    assert (result.exit_status, result.messages) == (0, "")
    (row,) = result.rows
    return abs(row["T"] - case["T"]) < 1 and abs(row["G"] / case["G"] - 1) < 0.06


def is_ill_conditioned(case):
    """A gas in a far heavier liquid boils at a T that hangs on the last digit of its solubility."""
    names = set(case["feed"])
    if "Methane" in names:
        return bool(names & {"n-Butane", "Isopentane", "n-Pentane", "n-Hexane"})
    is_light = bool(names & {"Ethane", "Ethylene", "Propylene"})
    return (is_light and "n-Hexane" in names) or names == {"Ethylene", "n-Butane"}


def test_a_supercritical_component():
    assert is_close(COOLPROP[0])


@pytest.mark.slow
@pytest.mark.parametrize("case", [case for case in COOLPROP if not is_ill_conditioned(case)])
def test_light_hydrocarbons(case):
    assert is_close(case)


@pytest.mark.slow
def test_a_sweep_from_the_command_line_and_from_a_case():
    line = '--feed propane=0.5,n-butane=0.5 --from "8 atm" --to "4 atm" --to "9 atm" --to "15 psig"'
    done = CliRunner().invoke(command, f"{line} --format json", catch_exceptions=False)
    first, second, third = rows = json.loads(done.stdout)["rows"]
    assert done.exit_code == 4
    assert first["T"] == pytest.approx(14.496, abs=0.5)
    assert (first["G"], first["G_rigorous"]) == pytest.approx((0.1804, 0.1804), rel=0.02)
    assert (second["G"], "stays liquid" in second["error"]) == (None, True)
    assert (third["P_kPa"], third["G"] > first["G"]) == (pytest.approx(204.746, abs=0.001), True)
    text = (
        'feed = {propane = 0.5, n-butane = 0.5}\nfrom = "8 atm"\nto = ["4 atm", "9 atm", "15 psig"]'
    )
    assert flash(MemoryFile("c.toml", text)).rows == rows


@pytest.mark.slow
def test_a_heat_of_mixing_is_warned_of():
    result = flash(feed={"ethanol": 0.2, "water": 0.8}, from_="5 atm", to="1 atm")
    assert result.exit_status == 0
    assert "warning: for the feed, G differs by" in result.messages
    assert "Either may be the nearer" in result.messages
    assert result.rows[0]["T_rigorous"] == pytest.approx(84.054, abs=0.5)
    assert result.rows[0]["G_rigorous"] == pytest.approx(0.12183, rel=0.05)


@pytest.mark.slow
def test_a_dissolved_gas():
    (row,) = flash(feed={"methane": 0.1, "decane": 0.9}, from_="25 bar", to="1 bar").rows
    assert 0.09 < row["G"] < 0.11  # nearly all the methane, and little else
    assert row["y"][0] > 0.95


@pytest.mark.slow
@pytest.mark.parametrize(
    ("feed", "start", "cause", "rigorous"),
    [
        ({"propane": 0.5, "butane": 0.5}, "5 bar, 30 C", "is not all liquid", None),
        ({"propane": 0.5, "butane": 0.5}, "5 bar, -40 C", "stays liquid", 0),
        ({"TEG": 0.1, "water": 0.9}, "3 bar", "The model can be wrong in this", None),
        ({"hexane": 0.5, "heptane": 0.5}, "27 bar", "all boils", 1),
        ({"water": 0.5, "hexane": 0.5}, "5 bar", "two liquids", None),
        ({"methane": 0.5, "ethane": 0.5}, "200 bar", "no bubble point", None),
    ],
)
def test_feeds_that_the_program_cannot_flash(feed, start, cause, rigorous):
    result = flash(feed=feed, from_=start, to="1 bar")
    (row,) = result.rows
    assert (result.exit_status, row["G"], cause in row["error"]) == (4, None, True)
    assert row["G_rigorous"] == (rigorous and pytest.approx(rigorous, rel=0.02))


def test_bad_names():
    feed = {"propnae": 0.4, "butane": 0.3, "n-butane": 0.3}
    result = flash(feed=feed, from_="8 atm", to="4 atm")
    assert (result.exit_status, result.rows) == (4, [])
    assert "did you mean `propane`" in result.messages
    assert "`butane` and `n-butane` are both butane" in result.messages


def test_a_subcooled_feed():
    result = flash(feed={"propane": "50%", "n-butane": "50%"}, from_="20 bar, 30 C", to="4 bar")
    (row,) = result.rows
    assert (result.exit_status, row["method"], row["Te"]) == (0, "1964", 30)
    assert (row["T"], row["G"]) == pytest.approx((13.3, 0.1255), rel=0.025)


def test_a_feed_by_mass():
    line = '--feed propane=50wt%,n-butane=50wt% --flow "1000 kg/h" --from "8 atm" --to "4 atm"'
    done = CliRunner().invoke(command, f"{line} --format json", catch_exceptions=False)
    (row,) = json.loads(done.stdout)["rows"]
    assert (row["z"][0], row["F"]) == pytest.approx((0.56861, 19.941), rel=5e-5)
    assert row["G"] == pytest.approx(0.1782, rel=0.01)
    each = [liquid + vapour for liquid, vapour in zip(row["Li_mass"], row["Vi_mass"], strict=True)]
    assert (each, row["flow_unit_mass"]) == (pytest.approx([500, 500], rel=1e-4), "kg/h")
    assert "V by mass (kg/h)" in CliRunner().invoke(command, line).stdout


def test_a_pure_fluid_is_answered_by_the_reference():
    result = flash(feed={"water": 1}, from_="7 barg", to="0 barg")
    (row,) = result.rows
    assert (result.exit_status, row["method"], result.deck) == (0, "reference", "")
    assert (row["T"], row["G"]) == pytest.approx((99.97, 0.1339), rel=0.003)
    assert "1964 method" not in result.as_text()
    assert "note: the answer for a pure fluid is the reference flash" in result.messages
    case = 'feed = {water = 1}\nfrom = "7 barg"\nto = "0 barg"'
    punched = CliRunner().invoke(fit, "-", input=case)
    assert (punched.exit_code, punched.stdout, "no deck" in punched.stderr) == (4, "", True)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("feed", "start", "end", "warning"),
    [
        # The CRC handbook has 23.7 kJ/mol at its boiling point.
        ({"acetic acid": 0.9, "propionic acid": 0.1}, 4, 1, r"acetic acid a latent .* 23.\d is"),
        ({"hydrogen": 0.99, "deuterium": 0.01}, 6, 1, "gives hydrogen .* too high"),
        ({"methanol": 0.5, "ethanol": 0.5}, 5, 1, "the 1964 answer is likely the nearer"),
        ({"hydrogen": 0.02, "hexane": 0.98}, 20, 10, r"also boils at .* G is about 0\.01"),
    ],
)
def test_doubts_about_the_model(feed, start, end, warning):
    result = flash(feed=feed, from_=f"{start} bar", to=f"{end} bar")
    assert result.exit_status == 0
    assert re.search(f"warning: .*{warning}", result.messages), result.messages


@pytest.mark.slow
def test_estimated_constants_give_a_warning_and_no_traceback():
    result = flash(feed={"tripalmitin": 0.2, "hexane": 0.8}, from_="5 atm", to="1 atm")
    assert "of tripalmitin are only estimates" in result.messages


@pytest.mark.slow
def test_the_curves_of_a_sweep_are_labelled(tmp_path):
    pytest.importorskip("matplotlib")
    result = flash(feed={"propane": 0.5, "butane": 0.5}, from_="8 atm", to=["4 atm", "2 atm"])
    result.plot(tmp_path / "p.svg")
    assert (tmp_path / "p.svg").read_text("utf-8").count("> 2 atm<") == 4  # K and H of each


@pytest.mark.slow
def test_a_much_compressed_feed_is_warned_of():
    result = flash(feed={"CO2": 1}, from_="100 bar, 20 C", to="20 bar")
    assert result.rows[0]["G"] == pytest.approx(0.30988, rel=0.15)
    assert "so compressed a liquid" in result.messages
