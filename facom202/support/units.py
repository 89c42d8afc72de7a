"""Units as engineers write them: `°C`, `kcal/kmol`, `J/mol*K`, `kgmol/h`, `kg/cm2G`, `PSIA`.

The text is split into names and powers here, and unit_names.py or else pint says what each name is
worth. Everything after a slash is below the line, so `kJ/kg K` is kJ/(kg·K). A degree on its own
is a temperature, and among other units it is a difference. Gauge pressures are taken above
101.325 kPa. Whoever converts a user's unit passes on its `warnings`.
"""

import math
import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

from facom202.support import unit_names

STANDARD_ATMOSPHERE = 101_325.0
NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][-+]?\d+)?"
"""The pattern of a number as it is typed in an option, with Fortran's exponents too."""

# Each degree in kelvins, and where its scale has its zero.
_DEGREES = {
    "°C": (1.0, 273.15),
    "K": (1.0, 0.0),
    "°F": (5 / 9, 459.67 * 5 / 9),
    "°R": (5 / 9, 0.0),
}
_DEGREE_NAMES = {"celsius": "C", "centigrade": "C", "fahrenheit": "F", "rankine": "R"}
_PRESSURE = re.compile(
    r"(?i)(psi|m?bar|[khm]?pa|atm?|mmhg|torr|kgf?/cm\^?2|lbf?/in\^?2)"
    r"[ _-]?[(\[]?(?:(g|gau?ge|ü)|a|abs\.?|absolute)?[)\]]?"
)
# A name and its power. The 3 of a normal or standard cubic metre is part of its name.
_FACTOR = re.compile(
    r"(°[CFR]|%|(?i:(?:k|mm?)?nm3|sm3|ncm3)|[^\W\d]+(?:2O)?)"
    r"(?:(?:\^|\*\*)?([-+]?\d)|\^\(?(-?\d*\.?\d+)\)?)?"
)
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
    radians: float = 0.0
    """What the scale is multiplied by beside another unit of angle: 2π for turns. 0 if no angle."""

    def measures(self, like: str) -> bool:
        """Whether this is a unit of the same thing as another, as in `measures("Pa")`."""
        return self.dimensions == unit(like).dimensions

    def convert(self, value: float, target: "Unit") -> float:
        if self.dimensions != target.dimensions:
            raise UnitError(
                f"`{self.text}` cannot be converted to `{target.text}`{_why(self, target)}"
            )
        ratio = self.scale / target.scale
        if self.radians and target.radians:
            ratio *= self.radians / target.radians
        if ratio == 1 and self.offset == target.offset:
            return value
        shift = (self.offset - target.offset) / target.scale
        converted = value * ratio + shift
        # The last digits are the conversion's own noise: 32 °F is 0 °C, not 6e-14.
        size = max(abs(converted), abs(shift))
        if not 0 < size < math.inf:
            return converted
        return round(converted, 13 - math.floor(math.log10(size))) + 0.0


def convert(value: float, source: str, target: str, is_difference: bool = False) -> float:
    """`convert(212, "degF", "°C")` is 100. Raises UnitError.

    Degrees are a difference if that is said, or if either unit is one, such as `delta_degC`.
    """
    given, wanted = unit(source), unit(target)
    if given.measures("K") and (
        is_difference or is_a_difference(source) or is_a_difference(target)
    ):
        given, wanted = given._replace(offset=0.0), wanted._replace(offset=0.0)
    return given.convert(value, wanted)


def is_a_difference(text: str) -> bool:
    """Whether a unit is that of a difference of temperatures, such as `delta_degC`."""
    return _respelled(text).startswith("Δ")


@lru_cache(maxsize=100)
def warnings(source: str, target: str = "") -> tuple[str, ...]:
    """Says how each spelling with two common meanings, such as `ton`, is taken. Raises UnitError.

    With a `target`, only what affects the conversion is said: `ton/h` to `ton/d` needs nothing.
    """
    factors = {
        text: _factors(text, _without_gauge(_respelled(text))[0]) for text in (source, target)
    }
    found = []
    for text, other in ((source, target), (target, source)):
        for name, power in factors[text]:
            doubt = _meaning(name).doubt
            if doubt and (name, power) not in factors[other]:
                subject = f"`{text}`" if name == text else f"`{name}` in `{text}`"
                found.append(f"{subject} is taken as {doubt}")
        is_bare_rate = unit(other).measures("1/s") and not unit(other).radians
        if is_bare_rate and unit(text).radians == 1:
            found.append(f"`{other}` is taken to count radians: write `rpm` or `Hz` for turns")
    return tuple(found)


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
    if spelled.removeprefix("Δ").strip() in _DEGREES:
        return unit(spelled[1:])._replace(text=text, offset=0.0)
    spelled, offset = _without_gauge(spelled)
    scale, powers = 1.0, dict[str, float]()
    factors = _factors(text, spelled)
    for name, power in factors:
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
    turns = sum(power for name, power in factors if name in unit_names.TURNS)
    has_angle = turns or any(name in unit_names.ANGLES for name, _ in factors)
    dimensions = frozenset(item for item in powers.items() if item[1])
    return Unit(text, scale, offset, dimensions, math.tau**turns if has_angle else 0.0)


def _without_gauge(spelled: str) -> tuple[str, float]:
    """A pressure less its mark for gauge or absolute, and the offset that the mark means."""
    if pressure := _PRESSURE.fullmatch(spelled):
        by_force = re.sub("(?i)(kg|lb)/", r"\1f/", pressure[1])
        return by_force, STANDARD_ATMOSPHERE if pressure[2] else 0.0
    return spelled, 0.0


def _why(one: Unit, other: Unit) -> str:
    """The end of the message for a conversion between standard and actual volumes of gas."""
    gas = re.search(r"(?i)[ns]m\^?[3³]|scf", f"{one.text} {other.text}")
    return f": `{gas[0]}` is an amount of gas, like kmol, and not a volume" if gas else ""


def _ascii(text: str) -> str:
    # NFKC makes ℃ into °C, ² into 2 and ㎏ into kg, but would make the ordinal º a letter.
    return unicodedata.normalize("NFKC", re.sub("[º˚゜]", "°", text)).replace("−", "-")


def _respelled(text: str) -> str:
    text = " ".join(_ascii(text).split())
    if enclosed := re.fullmatch(r"\[([^][]*)\]|\(([^()]*)\)", text):
        text = (enclosed[1] or enclosed[2] or "").strip()
    text = re.sub(r"(?i)^(?:delta[_ ]?|[Δ∆] ?)(?=°|deg|[CFKR]$)", "Δ ", text)
    for name, letter in _DEGREE_NAMES.items():
        text = re.sub(rf"(?i)\b{name}\b", letter, text)
    text = re.sub(r"(?i)\bkelvins?\b", "K", text)
    text = re.sub(r"(?i)(?:°|deg(?:rees?)?[._]?) ?([CFRK])\b", lambda m: f" {m[1].upper()}", text)
    text = re.sub(r"(?<![^\W\d])o?([CFR])(?![^\W\d])", r"°\1", text)
    text = re.sub(r" ?/ ?| per ", "/", text).strip()
    for pattern, plain in unit_names.RESPELLINGS:
        text = re.sub(pattern, plain, text)
    return text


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


def _meaning(name: str) -> unit_names.Meaning:
    try:
        return unit_names.meaning(name)
    except ValueError as advice:
        raise UnitError(f"`{name}` could be several units: {advice}") from None


def _base(name: str) -> tuple[float, frozenset[tuple[str, float]]]:
    """One name in SI units. Raises LookupError."""
    import pint

    if name in _DEGREES:
        return _DEGREES[name][0], _base("kelvin")[1]
    registry, expression = _registry(), _meaning(name).expression
    try:
        one = (
            registry.Quantity(expression)
            if expression
            else registry.Quantity(1.0, registry.Unit(name))
        )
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

    return pint.UnitRegistry()
