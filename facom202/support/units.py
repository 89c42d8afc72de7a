"""Units as engineers write them: `°C`, `kcal/kmol`, `J/mol*K`, `kgmol/h`, `kg/cm2G`, `PSIA`.

The text is split into names and powers here, and pint says what each name is worth. Everything
after a slash is below the line, so `kJ/kg K` is kJ/(kg·K). A degree on its own is a temperature,
and among other units it is a difference. Gauge pressures are taken above 101.325 kPa.
"""

import math
import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

STANDARD_ATMOSPHERE = 101_325.0
NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?"
"""The pattern of a number as it is typed in an option, with Fortran's exponents too."""

_DEFINITIONS = (
    "pound_mole = 453.59237 * mole",
    "normal_cubic_metre = kilomole / 22.41396954",  # an ideal gas at 0 °C and 1 atm
    "million_Btu = 1e6 * Btu",
    "ten_torr = 10 * torr",
)
# Each degree in kelvins, and where its scale has its zero.
_DEGREES = {
    "°C": (1.0, 273.15),
    "K": (1.0, 0.0),
    "°F": (5 / 9, 459.67 * 5 / 9),
    "°R": (5 / 9, 0.0),
}
_DEGREE_NAMES = {"celsius": "C", "centigrade": "C", "fahrenheit": "F", "rankine": "R"}

# Names that are known in capitals or small letters alike, since old printouts have only capitals.
# Some are something else to pint, whose `PA` is the petaampere.
_PLAIN_NAMES = (
    "J kJ cal kcal Btu mol kmol g kg lb atm bar mbar Pa hPa kPa psi torr inHg mmH2O "
    "cmH2O inH2O kgf lbf hr min sec cm ft kW kWh cP"
)
_ANY_CASE = {name.lower(): name for name in _PLAIN_NAMES.split()} | {
    **dict.fromkeys(("kgmol", "kgmole", "kmole"), "kmol"),
    **dict.fromkeys(("gmol", "gmole", "mole"), "mol"),
    **dict.fromkeys(("lbmol", "lbmole"), "pound_mole"),
    # Tables take 760 mmHg for exactly 1 atm, which pint's column of mercury just misses.
    "mmhg": "torr",
    "cmhg": "ten_torr",
    "lbm": "lb",
    "mmbtu": "million_Btu",
    "mmaq": "mmH2O",
    **dict.fromkeys(("at", "ata"), "technical_atmosphere"),
}
_EXACT = {"MPA": "MPa", "Mpa": "MPa", "H": "hour", "Nm": "joule"}
_PRESSURE = re.compile(
    r"(?i)(psi|m?bar|[khm]?pa|atm?|mmhg|torr|kgf?/cm\^?2)"
    r"[ _-]?[(\[]?(?:(g|gau?ge|ü)|a|abs\.?|absolute)?[)\]]?"
)
_FACTOR = re.compile(r"(°[CFR]|%|[^\W\d]+(?:2O)?)(?:(?:\^|\*\*)?([-+]?\d)|\^\(?(-?\d*\.?\d+)\)?)?")
_QUANTITY = re.compile(rf"\s*({NUMBER})\s*(.*?)\s*", re.DOTALL)
_LONGEST = 80


class UnitError(ValueError):
    """The message names the unit and the cause. The caller adds the place."""


class Unit(NamedTuple):
    """A value v in this unit is v × scale + offset in SI units."""

    text: str
    scale: float
    offset: float
    dimensions: frozenset[tuple[str, float]]

    def measures(self, like: str) -> bool:
        """Whether this is a unit of the same thing as another, as in `measures("Pa")`."""
        return self.dimensions == unit(like).dimensions

    def convert(self, value: float, target: "Unit") -> float:
        if self.dimensions != target.dimensions:
            raise UnitError(f"`{self.text}` cannot be converted to `{target.text}`")
        if (self.scale, self.offset) == (target.scale, target.offset):
            return value
        shift = (self.offset - target.offset) / target.scale
        converted = value * (self.scale / target.scale) + shift
        # The last digits are the conversion's own noise: 32 °F is 0 °C, not 6e-14.
        size = max(abs(converted), abs(shift))
        if not 0 < size < math.inf:
            return converted
        return round(converted, 13 - math.floor(math.log10(size))) + 0.0


def convert(value: float, source: str, target: str) -> float:
    """`convert(212, "degF", "°C")` is 100. Raises UnitError."""
    return unit(source).convert(value, unit(target))


def split_quantity(text: str) -> tuple[float, str]:
    """`8 atm` as (8.0, "atm"), and `8` as (8.0, ""). Raises UnitError."""
    match = _QUANTITY.fullmatch(_ascii(text))
    if not match:
        raise UnitError(f"`{text}` is not a number and a unit, such as `8 atm`")
    if re.match(r"[,.'\d]", match[2]) and not match[2].startswith("1/"):
        raise UnitError(f"`{text}`: write the number with a decimal point, and no other mark in it")
    number = float(re.sub("[dD]", "e", match[1]))
    if math.isinf(number):
        raise UnitError(f"`{text}` is too large")
    return number, match[2]


@lru_cache(maxsize=1000)
def unit(text: str) -> Unit:
    """Raises UnitError if the text is not a unit. An empty text or `-` is a pure number."""
    if len(text) > _LONGEST:
        raise UnitError(f"`{text[:_LONGEST]}...` is not a unit")
    spelled = _respelled(text)
    if spelled in _DEGREES:
        return Unit(text, *_DEGREES[spelled], _base("kelvin")[1])
    offset = 0.0
    if pressure := _PRESSURE.fullmatch(spelled):
        spelled = re.sub("(?i)kg/", "kgf/", pressure[1])
        offset = STANDARD_ATMOSPHERE if pressure[2] else 0.0
    scale, powers = 1.0, dict[str, float]()
    for name, power in _factors(text, spelled):
        try:
            size, dimensions = _base(name)
            scale *= size**power
        except (LookupError, OverflowError):
            within = "" if name == spelled else f" in `{text}`"
            raise UnitError(f"`{name}`{within} is not a known unit") from None
        for dimension, count in dimensions:
            powers[dimension] = powers.get(dimension, 0) + count * power
    if not 0 < scale < math.inf:
        raise UnitError(f"`{text}` is not a unit")
    return Unit(text, scale, offset, frozenset(item for item in powers.items() if item[1]))


def _ascii(text: str) -> str:
    # NFKC makes ℃ into °C, ² into 2 and ㎏ into kg, but would make the ordinal º a letter.
    return unicodedata.normalize("NFKC", re.sub("[º˚゜]", "°", text)).replace("−", "-")


def _respelled(text: str) -> str:
    text = " ".join(_ascii(text).split())
    if enclosed := re.fullmatch(r"\[([^][]*)\]|\(([^()]*)\)", text):
        text = (enclosed[1] or enclosed[2] or "").strip()
    for name, letter in _DEGREE_NAMES.items():
        text = re.sub(rf"(?i)\b{name}\b", letter, text)
    text = re.sub(r"(?i)\bkelvins?\b", "K", text)
    text = re.sub(r"(?i)(?:°|deg(?:rees?)?[._]?) ?([CFRK])\b", lambda m: f" {m[1].upper()}", text)
    text = re.sub(r"(?<![^\W\d])o?([CFR])(?![^\W\d])", r"°\1", text)
    text = re.sub(r"(?i)\b(kg|g|lb)[- .]?mol(?:e?s?)\b", r"\1mol", text)
    text = re.sub(r"(?i)\b(mm|cm|in) (Hg|H2O|Aq)\b", r"\1\2", text)
    text = re.sub(r"\bNm\^?3", "normal_cubic_metre", text)
    return re.sub(r" ?/ ?| per ", "/", text).strip()


def _factors(text: str, spelled: str) -> list[tuple[str, float]]:
    """`kcal/m2 h °C` gives kcal to the power 1, m to -2, h to -1 and °C to -1."""
    factors: list[tuple[str, float]] = []
    brackets = [1]  # the sign of the power at which each open bracket began
    sign = 1
    at = 1 if spelled == "1" or spelled.startswith("1/") else 0
    while at < len(spelled):
        if factor := _FACTOR.match(spelled, at):
            factors.append((factor[1], sign * float(factor[2] or factor[3] or 1)))
            at = factor.end()
            continue
        mark = spelled[at]
        if mark == "/":
            sign = -brackets[-1]
        elif mark == "(":
            brackets.append(sign)
        elif mark == ")" and len(brackets) > 1:
            sign = brackets.pop()
        elif mark not in " *.·⋅・×-":
            raise UnitError(f"`{text}` is not a unit")
        at += 1
    if len(brackets) > 1 or spelled.endswith("/"):
        raise UnitError(f"`{text}` is not a unit")
    return factors


def _base(name: str) -> tuple[float, frozenset[tuple[str, float]]]:
    """One name in SI units. Raises LookupError."""
    import pint

    if name in _DEGREES:
        return _DEGREES[name][0], _base("kelvin")[1]
    known = _EXACT.get(name) or _ANY_CASE.get(name.lower(), name)
    try:
        one = _registry().Quantity(1.0, _registry().Unit(known))
        base = one.to_base_units()
        if (0 * one).to_base_units().magnitude:  # a scale with a zero of its own, such as dBm
            raise LookupError(name)
    except (pint.PintError, ValueError, TypeError, AttributeError):
        raise LookupError(name) from None
    return float(base.magnitude), frozenset(base.dimensionality.items())


@cache
def _registry() -> Any:
    """Made at the first need, since it takes most of a second."""
    import pint

    registry: Any = pint.UnitRegistry()
    for definition in _DEFINITIONS:
        registry.define(definition)
    return registry
