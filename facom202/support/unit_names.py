"""What engineers mean by a unit's name, where pint means something else or nothing.

To pint a `bbl` has 31.5 gallons, `cfm` is a centifermi and `PA` a petaampere. Each meaning here is
an expression for pint. A name that is not here is left to pint. docs/units.md lists the main ones.
"""

import re
from typing import Any, NamedTuple

# Amounts of an ideal gas at 1 atm: at 0 °C, at 15 °C, and at 60 °F.
_NORMAL_M3 = "kmol / 22.41396954"
_STANDARD_M3 = f"{_NORMAL_M3} * 273.15 / 288.15"
_STANDARD_FT3 = f"{_NORMAL_M3} * 491.67 / 519.67 * 0.3048 ** 3"


def _table(meanings: dict[str, str]) -> dict[str, str]:
    return {name: meaning for names, meaning in meanings.items() for name in names.split()}


# These are known in capitals or small letters alike, since old printouts have only capitals.
_AS_PINT_HAS_THEM = (
    "J kJ cal kcal Btu mol kmol g kg lb atm bar mbar Pa hPa kPa psi torr inHg cmH2O "
    "ftH2O kgf lbf hr min sec day cm km in ft kW kWh cP cSt hp tonne short_ton long_ton"
)
_ANY_CASE = {name.lower(): name for name in _AS_PINT_HAS_THEM.split()} | _table(
    {
        "kgmol kgmole kmole": "kmol",
        "gmol gmole mole": "mol",
        "lbmol lbmole pound_mole": "453.59237 mol",
        "lbm lbs": "lb",
        "ton tons": "short_ton",
        "te metric_ton": "tonne",
        "bbl bbls barrel barrels": "oil_barrel",
        "gal gals gallon gallons usgal us_gal us_gallon": "US_liquid_gallon",
        "ukgal uk_gal uk_gallon impgal imp_gal imperial_gal": "imperial_gallon",
        "cf": "ft ** 3",
        "nm3 normal_cubic_metre": _NORMAL_M3,
        "sm3": _STANDARD_M3,
        "ncm3 scc": f"{_NORMAL_M3} / 1e6",
        "scf": _STANDARD_FT3,
        "mil mils": "thou",
        # Tables take 760 mmHg for exactly 1 atm, which pint's column of mercury just misses.
        "mmhg": "torr",
        "cmhg": "10 torr",
        # The conventional columns of water, not all of which every version of pint has.
        "mmh2o mmaq mmwc mmwg": "9.80665 Pa",
        "mh2o maq": "9806.65 Pa",
        "inh2o inwc inwg": "25.4 * 9.80665 Pa",
        "at ata": "technical_atmosphere",
        "psid": "psi",
        "psf": "lbf / ft ** 2",
        "bhp": "hp",
        "chu pcu": "1.8 Btu",
        "ppb": "1e-9",
    }
)
_EXACT = _table(
    {
        "MPA Mpa": "MPa",
        "H": "hour",
        "y": "year",
        "Nm": "joule",
        "MG": "mg",
        "mt MT": "tonne",
        "NL Nl": f"{_NORMAL_M3} / 1000",
        "PS": "metric_horsepower",
        "TR": "refrigeration_ton",
        "mD md": "millidarcy",
        "Pas": "Pa * s",
        "mPas": "mPa * s",
    }
)

_PERIODS = {"s": "s", "m": "min", "h": "h", "d": "d"}
RESPELLINGS: tuple[tuple[str, Any], ...] = (
    # Names of several words.
    (r"(?i)\b(kg|g|lb)[- .]?mol(?:e?s?)\b", r"\1mol"),
    (r"(?i)\b(mm|cm|m|in|ft) (Hg|H2O|Aq|WC|WG)\b", r"\1\2"),
    (r"(?i)\b(short|long|metric|US|UK|imp|imperial)\.? (ton|gal)(?:lon)?s?\b", r"\1_\2"),
    (r"(?i)\b(?:sq\.?|square) ?(ft|in|m|cm)\b", r"\g<1>2"),
    (r"(?i)\b(?:cu\.?|cubic) ?(ft|in|m|cm)\b", r"\g<1>3"),
    (r"\bmtons?\b", "tonne"),
    (r"(?i)(?<=[ns]m)\^3", "3"),
    # Rates that are written as one word.
    (r"(?i)\b(k|m{0,2})(s?cf)([smhd])\b", lambda m: f"{m[1]}{m[2]}/{_PERIODS[m[3].lower()]}"),
    (r"(?i)\b(k|m{0,2})bp[sc]?([hd])\b", lambda m: f"{m[1]}bbl/{m[2].lower()}"),
    (r"(?i)\b(us|uk|)gp([mhd])\b", lambda m: f"{m[1]}gal/{_PERIODS[m[2].lower()]}"),
    (r"(?i)\b(k?)rp([ms])\b", lambda m: f"{m[1].lower()}rev/{_PERIODS[m[2].lower()]}"),
    (r"(?i)\bmgd\b", "MMgal/d"),
    (r"(?i)\bslp?m\b", "NL/min"),
    (r"(?i)\bsccm\b", "scc/min"),
    # In a rate, these are not the tesla, the knot, the siemens or the debye.
    (r"^T/(?=(?i:[hdya]))", "t/"),
    (r"^kt/(?=[hdya])", "kilotonne/"),
    (r"(?:(?<=[G3LBt]/)|(?<=bbl/))[SD]$", lambda period: period[0].lower()),
    (r"\bM3", "m3"),
)
"""Patterns, and what to put for each, so that every name is one word with one meaning."""

TURNS = {"rev": "1", "krev": "1000", "Hz": "1 / s", "kHz": "1000 / s"} | _table(
    {"revs r revolution revolutions turn turns cycle cycles": "1"}
)
"""A turn counts as 1, except in a conversion to or from an angle."""
ANGLES = ("rad", "mrad", "radian", "radians", "deg", "degree", "degrees")

# What was taken, and the spellings that are clear.
_AMBIGUOUS = _table(
    {
        "ton tons": "the short ton of 2000 lb: write `short_ton`, `long_ton` or `tonne`",
        "gal gals gallon gallons": "the US gallon: write `USgal` or `UKgal`",
        "pint pt quart qt floz": "the US measure, not the imperial: write `L` or `mL`",
        "cwt": "100 lb, not 112: write `lb`",
        "gr": "the grain, not the gram: write `grain` or `g`",
        "sm3": "gas at 15 °C and 1 atm, not 20 °C: write `Nm3` or `kmol`",
        "ML": "a million litres: write `m3` or `mL`",
        "nl": "the nanolitre: write `nL`, or `NL` for normal litres",
        "MT": "the tonne: write `tonne`, or `Mt` for a million",
    }
)
_MULTIPLE = re.compile(
    r"(?i)(k|mm?)(btu|lbs?|lbmol|bbls?|barrels?|gal(?:lon)?s?|tons?|scf|cf|kcal|nm3)"
)


class Meaning(NamedTuple):
    expression: str
    """Empty if the name is left to pint."""
    doubt: str = ""
    """If the name has two common meanings: the one taken, and what to write instead."""


def meaning(name: str) -> Meaning:
    """What a name stands for. Raises ValueError, with advice, if there is no telling."""
    if multiple := _MULTIPLE.fullmatch(name):
        return _multiple(*multiple.groups())
    if name.lower() in _ANY_CASE:
        name = name.lower()
    expression = TURNS.get(name) or _EXACT.get(name) or _ANY_CASE.get(name, "")
    return Meaning(expression, _AMBIGUOUS.get(name, ""))


def _multiple(prefix: str, name: str) -> Meaning:
    """In American usage M is a thousand and MM a million, but in SI M is a million."""
    expression, doubt = meaning(name)
    if prefix.lower() == "mm":
        return Meaning(f"1e6 * ({expression})", doubt)
    if prefix.lower() == "k" or name.lower().endswith("cf"):
        return Meaning(f"1e3 * ({expression})", doubt)
    advice = f"write `MM{name}` for a million, or `k{name}` for a thousand"
    if prefix == "m":
        raise ValueError(advice)
    also = doubt and f". `{name}` is taken as {doubt}"
    return Meaning(f"1e6 * ({expression})", f"a million {name}: {advice}{also}")
