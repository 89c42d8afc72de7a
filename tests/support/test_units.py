"""Expected values are the definitions in NIST Special Publication 811."""

import pytest

from facom202.support.units import UnitError, convert, split_quantity, unit, warnings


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


# Each line: spellings, and what one of any of them is in SI units. The standard volumes are those
# of an ideal gas, at 379.48 ft3/lbmol, 22.414 m3/kmol and 23.645 m3/kmol.
HANDBOOK = """
in, IN, inch = 0.0254 m; ft, FT, feet = 0.3048 m; yd = 0.9144 m; mile = 1609.344 m
mil, thou = 2.54e-5 m; micron, µm, um = 1e-6 m; Å = 1e-10 m; nm = 1e-9 m
sq ft, ft2, ft², SQ.FT = 0.09290304 m2; acre = 4046.86 m2; ha = 1e4 m2; darcy = 9.869233e-13 m2
mD, md = 9.869233e-16 m2; cu ft, ft3, cf = 0.02831685 m3; L, l, litre, dm3 = 0.001 m3
cc, mL, cm3 = 1e-6 m3; M3, m³ = 1 m3; bbl, BBL, barrels = 0.1589873 m3; kbbl = 158.9873 m3
MMbbl = 158987.3 m3; USgal, US gal = 0.003785412 m3; UKgal, imp gal = 0.00454609 m3
bpd, BPSD, bbl/d, BBL/D, bbl/day = 1.840131e-6 m3/s; USgpm = 6.30902e-5 m3/s
cfm, CFM, ft3/min = 4.719474e-4 m3/s; M3/H, m3/hr = 2.777778e-4 m3/s
lb, LBS, lbm = 0.45359237 kg; oz = 0.02834952 kg; grain = 6.479891e-5 kg; slug = 14.5939 kg
t, tonne, te, mt, metric ton = 1000 kg; short ton, short_ton = 907.1847 kg; klb = 453.59237 kg
long ton, long_ton = 1016.047 kg; t/h, T/H, T/h = 0.2777778 kg/s; T/D, t/d = 0.01157407 kg/s
kt/a, kt/y = 0.03168809 kg/s; KG/S = 1 kg/s; lb/hr = 1.259979e-4 kg/s; lb/ft3 = 16.01846 kg/m3
lbmol, lb-mole = 453.59237 mol; kgmole, kg mol = 1000 mol; Nm3, nm3, NM3, Nm³, Nm^3 = 44.615 mol
kNm3 = 44615 mol; NL = 0.044615 mol; scf, SCF = 1.19530 mol; Mscf, mscf = 1195.30 mol
MMSCFD, MMscf/d = 13.8345 mol/s; scfm = 0.0199217 mol/s; slpm = 7.43583e-4 mol/s
sccm = 7.43583e-7 mol/s; dyn = 1e-5 N; lbf = 4.448222 N; kgf = 9.80665 N; dyn/cm = 0.001 N/m
psi, psid, lb/in2, lb/sq in = 6894.757 Pa; psf = 47.88026 Pa; ksi = 6894757 Pa; torr = 133.3224 Pa
inHg, in Hg = 3386.389 Pa; ftH2O, ft H2O = 2989.067 Pa; inWC, inH2O = 249.0889 Pa
mmWC, mmAq, mm H2O = 9.80665 Pa; mH2O, mAq = 9806.65 Pa; at, kg/cm2 = 98066.5 Pa; mbar = 100 Pa
Btu, BTU = 1055.056 J; kBtu = 1055056 J; MMBtu, MMBTU, mmBtu = 1.055056e9 J; Chu = 1899.101 J
therm = 1.055056e8 J; cal = 4.184 J; Gcal, MMkcal = 4.184e9 J; kWh, KWH = 3.6e6 J; erg = 1e-7 J
ft lbf = 1.355818 J; hp, HP, bhp = 745.6999 W; PS = 735.4988 W; TR = 3516.853 W
Btu/hr = 0.2930711 W; Btu/hr sq ft °F, Btu/(h·ft²·°F) = 5.678263 W/m2 K
Btu/h ft degF = 1.730735 W/m K; Btu/lb = 2326 J/kg; cP, CP, mPa·s, mPas = 0.001 Pa s
P, poise = 0.1 Pa s; lb/ft h = 4.133789e-4 Pa s; cSt, cst = 1e-6 m2/s; St = 1e-4 m2/s
rpm, RPM, rev/min, r/min = 0.01666667 1/s; rps, Hz = 1 1/s; rpm = 0.1047198 rad/s
Hz = 6.283185 rad/s; rev = 360 deg; ppm = 1e-6 -; ppb = 1e-9 -
delta_degC, Δ°C = 1 K; delta_degF, ΔF = 0.5555556 K
"""


def test_the_units_of_a_handbook():
    for entry in HANDBOOK.strip().replace("\n", "; ").split("; "):
        spellings, meaning = entry.split(" = ")
        size, target = split_quantity(meaning)
        for spelling in spellings.split(", "):
            assert convert(1, spelling, target) == pytest.approx(size, rel=2e-5), spelling
            assert warnings(spelling, target) == (), spelling


@pytest.mark.parametrize(
    ("spelling", "target", "size", "clear"),
    [
        ("ton/h", "kg/h", 907.1847, "`tonne`"),
        ("MBtu/h", "W", 293071.1, "`kBtu`"),
        ("Mlb", "kg", 453592.37, "`klb`"),
        ("Mbbl", "m3", 158987.3, "`kbbl`"),
        ("gal", "L", 3.785412, "`UKgal`"),
        ("GPM", "L/min", 3.785412, "`USgal`"),
        ("gr", "mg", 64.79891, "`grain`"),
        ("Sm3", "mol", 42.2925, "`Nm3`"),
        ("rad/s", "1/min", 60, "`rpm`"),
    ],
)
def test_a_spelling_with_two_meanings(spelling, target, size, clear):
    assert convert(1, spelling, target) == pytest.approx(size, rel=2e-5)
    for pair in ((spelling, target), (target, spelling)):
        (warning,) = warnings(*pair)
        assert clear in warning


def test_a_doubt_that_cancels_is_not_mentioned():
    assert warnings("ton/h", "ton/d") == ()


def test_spellings_that_are_never_what_pint_takes_them_for():
    with pytest.raises(UnitError, match="amount of gas"):
        convert(1, "nm3/h", "m3/h")
    with pytest.raises(UnitError, match="`kBtu` for a thousand"):
        unit("mBtu")
