"""Expected values are the definitions in NIST Special Publication 811."""

import pytest

from facom202.support.units import UnitError, convert, split_quantity, unit


def value_in(text, target):
    return convert(*split_quantity(text), target)


@pytest.mark.parametrize(
    ("text", "target", "expected"),
    [
        ("8 atm", "kPa", 810.6),
        ("8ATM", "bar", 8.106),
        ("1.5 MPA", "bara", 15),
        ("760 mm Hg", "Pa", 101325.01),
        ("100 psia", "kPa", 689.4757),
        ("0 psig", "atm", 1),
        ("2 bar(g)", "kPa", 301.325),
        ("1 kg/cm2", "kPa", 98.0665),
        ("1 kgf/cm²G", "kPa", 199.3915),
        ("1 atm", "barg", 0),
        ("1 ata", "kPa", 98.0665),
        ("212 degF", "°C", 100),
        ("32 F", "℃", 0),
        ("25 DEG C", "K", 298.15),
        ("491.67 R", "Celsius", 0),
        ("1 kcal/kg-mol", "J/mol", 4.184),
        ("1 KJ/KMOL", "kJ/mol", 0.001),
        ("1 Btu/lb mol", "J/mol", 2.326),
        ("1 kJ mol⁻¹", "J/mol", 1000),
        ("1 J/mol*K", "kJ/(kmol·°C)", 1),
        ("1 Btu/lb°F", "kJ/kg K", 4.1868),
        ("3600 kcal/m2 h °C", "W/m^2/K", 4184),
        ("3.6 kgmol/h", "mol/s", 1),
        ("22.414 Nm3/h", "kmol/hr", 1),
        ("60 1/min", "s-1", 1),
        ("50 %", "-", 0.5),
        ("1.0D+02 [kPa]", "bar", 1),
    ],
)
def test_quantities(text, target, expected):
    assert value_in(text, target) == pytest.approx(expected, rel=2e-6, abs=0)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("atm", "not a number and a unit"),
        ("8,5 atm", "decimal point"),
        ("1 000 kPa", "decimal point"),
        ("8 atmos", "`atmos` is not a known unit"),
        ("8 kg", "`kg` cannot be converted to `Pa`"),
        ("8 9**9**9**9", "decimal point"),
        ("8 km^999999", "not a unit"),
        ("8 kPa/", "not a unit"),
        ("1e999 Pa", "too large"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(UnitError, match=cause):
        value_in(text, "Pa")


def test_a_conversion_adds_no_noise():
    assert [convert(t, "°F", "°C") for t in (-4, 32, 122)] == [-20, 0, 50]
    assert unit("kJ/kg").measures("Btu/lb")
    assert not unit("kJ/kg").measures("J/mol")


def test_an_atmosphere_is_760_millimetres_of_mercury():
    assert (convert(1.5, "atm", "mmHg"), convert(1, "atm", "cm Hg")) == (1140, 76)
