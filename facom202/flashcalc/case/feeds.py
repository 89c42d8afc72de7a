"""A feed as engineers state it: by moles or by mass, and boiling or at a given temperature.

The program works in moles, so `in_moles` converts a feed once its molar masses are known.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from facom202.support import units

_PASCALS = (1.0, 1e9)
_PERCENTAGE = re.compile(
    r"(?i)(?P<before>wt|w|weight|mass|mol|mole)?[-. ]*% ?\(?(?P<after>w/w|m/m|wt|mass|mol|mole)?\)?"
)
# Where one quantity ends and the next begins, as in `20 bar, 30 C` or `30 °C at 20 bar`.
_BETWEEN_QUANTITIES = re.compile(
    r"(?:(?<=[^\W\d]|[)\]℃℉])|(?<=m2)|(?<=m\^2))(?: ?[,;@] ?| at | and | )(?=[-+−]?\.?\d)"
)


class Feed(NamedTuple):
    name: str
    fractions: list[float]
    fault: str = ""
    """Why the fractions are no mixture. The other feeds are still solved."""
    is_by_mass: bool = False
    """The fractions were given by mass. They are molar once `in_moles` has been applied."""
    flow: float = 0.0
    """Molar. `in_moles` sets it, since one mass flow is a different amount of each feed."""


class Flow(NamedTuple):
    """The feeds' flow, as it was given."""

    value: float
    unit: str = ""

    @property
    def is_by_mass(self) -> bool:
        return bool(self.unit) and any(map(units.unit(self.unit).measures, ("kg/s", "kg")))

    @property
    def molar_unit(self) -> str:
        return self._like("kmol") if self.is_by_mass else self.unit

    @property
    def mass_unit(self) -> str:
        return self.unit if self.is_by_mass or not self.unit else self._like("kg")

    def mass_of(self, moles: float, molar_mass: float) -> float:
        """Converts from `molar_unit` to `mass_unit`."""
        if not self.unit:
            return moles * molar_mass
        kilograms = units.convert(moles, self.molar_unit, self._like("kmol")) * molar_mass
        return units.convert(kilograms, self._like("kg"), self.mass_unit)

    def _like(self, amount: str) -> str:
        """`amount` for a batch, or else so much an hour."""
        return amount if any(map(units.unit(self.unit).measures, ("mol", "kg"))) else f"{amount}/h"


class Pressure(NamedTuple):
    text: str
    pascals: float
    kelvins: float | None = None
    """The feed's temperature, if `from` gives one. Otherwise the feed is just boiling."""


def pressure(given: object, is_feeds: bool = False) -> Pressure:
    """Reads a text such as `8 atm` or, for the feed, `20 bar, 30 C`. Raises UnitError."""
    text = " ".join(str(given).split())
    pascals, kelvins = list[float](), list[float]()
    for part in _BETWEEN_QUANTITIES.split(text):
        number, unit = units.split_quantity(part)
        if not unit:
            example = '"20 bar, 30 C"' if pascals or kelvins else f'"{part} atm" or "{part} kPa"'
            raise units.UnitError(f"`{part}` needs a unit, as in {example}")
        if is_feeds and units.unit(unit).measures("K"):
            kelvins.append(units.convert(number, unit, "K"))
        elif units.unit(unit).measures("Pa"):
            pascals.append(units.convert(number, unit, "Pa"))
        else:
            like = "such as atm, bar, kPa or psia"
            raise units.UnitError(f"`{unit}` is not a unit of pressure, {like}")
    if len(pascals) != 1 or len(kelvins) > 1:
        example = ', and a temperature if any, as in "20 bar, 30 C"' if is_feeds else ""
        raise units.UnitError(f"`{text}` must have one pressure{example}")
    if not _PASCALS[0] <= pascals[0] <= _PASCALS[1]:
        raise units.UnitError(f"`{text}` is not an absolute pressure from 1 Pa to 1000 MPa")
    if kelvins and kelvins[0] <= 0:
        raise units.UnitError(f"`{text}` is not above absolute zero")
    return Pressure(text, pascals[0], kelvins[0] if kelvins else None)


def fraction(text: str) -> tuple[float, str]:
    """Reads `0.5`, `50%`, `50 mol%` or `50 wt%`: the fraction, and `mass`, `mole` or nothing.

    Raises UnitError.
    """
    number, unit = units.split_quantity(text)
    if not unit:
        return number, ""
    if not (percentage := _PERCENTAGE.fullmatch(unit)):
        raise units.UnitError(f"`{unit}` is not one of %, mol% and wt%")
    basis = (percentage["before"] or percentage["after"] or "").lower()
    return number / 100, basis and ("mole" if basis.startswith("mol") else "mass")


def in_moles(feed: Feed, flow: Flow, molar_masses: Sequence[float]) -> Feed:
    """The feed with its mole fractions and its molar flow. Only one by mass needs the masses."""
    fractions = feed.fractions
    if feed.is_by_mass and not feed.fault:
        moles = [part / mass for part, mass in zip(fractions, molar_masses, strict=True)]
        fractions = [part / sum(moles) for part in moles]
    if not flow.is_by_mass:
        return feed._replace(fractions=fractions, flow=flow.value)
    mean = sum(part * mass for part, mass in zip(fractions, molar_masses, strict=True))
    molar_flow = flow.value / flow.mass_of(1, mean) if mean > 0 else 0.0
    return feed._replace(fractions=fractions, flow=molar_flow)
