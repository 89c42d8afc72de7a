"""A flash from names alone, against CoolProp's figures. make_reference_flashes.py credits them."""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from facom202 import MemoryFile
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
        # By the steam tables, (721.0 - 417.5) / 2257.5 of it boils.
        ({"water": 1}, "8 bar", "a pure feed", 0.1344),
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
