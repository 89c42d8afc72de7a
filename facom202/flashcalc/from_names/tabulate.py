"""Rows of K and enthalpy against T, from a mixture's model, for one let-down.

The paper's K and enthalpies depend on T alone, so they are taken at the compositions that thermo's
flash gives. The enthalpies are partial ones, which a supercritical component has too.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from facom202.flashcalc.data.curves import Curve, CurveSource
from facom202.flashcalc.fitting.polynomials import roughness
from facom202.properties.mixture import Mixture, State
from facom202.support.roots import bisect

Rows = dict[float, list[float]]
"""Each component's value, by the temperature in kelvins."""

_ROWS = 13
# Degrees: the least and the most that a table reaches on each side of where it is used.
_MARGIN = 4.0
_WIDEST = 70.0
_SMOOTH = 0.002
# The program divides by the feed's enthalpy, so its zero is put well away.
_FEED_ENTHALPY = 20_000.0


def tabulate(mixture: Mixture, condenser: State, flash: State) -> dict[str, Rows]:
    """The four tables, around the feed's boiling state and around its flash."""
    liquid = partial(mixture.enthalpies, is_liquid=True)
    vapour = partial(mixture.enthalpies, is_liquid=False)
    below, above = _boiling_range(mixture, flash, condenser.x)
    tables = {
        "Ke": _smooth_rows("Ke", mixture.ratios, condenser, _MARGIN, _MARGIN),
        "K": _smooth_rows("K", mixture.ratios, flash, below, above),
        "h": _liquid_rows(liquid, condenser, flash),
        "H": _smooth_rows("H", vapour, flash, _MARGIN, min(above, _WIDEST / 3)),
    }
    shift = _FEED_ENTHALPY - float(np.dot(condenser.x, liquid(condenser)))
    for name in ("h", "H"):
        tables[name] = {t: [value + shift for value in row] for t, row in tables[name].items()}
    return tables


def _liquid_rows(liquid: Callable[[State], list[float]], condenser: State, flash: State) -> Rows:
    """Rows of h along a path from the flash to the feed, since h serves at both pressures."""
    cold, warm = flash.temperature, condenser.temperature
    at_flash = np.array(liquid(flash))
    given_up = np.dot(condenser.x, liquid(condenser) - at_flash)
    capacity = np.dot(flash.x, liquid(flash._replace(temperature=cold + 0.1)) - at_flash) / 0.1
    if not 0 < given_up < 5 * capacity * (warm - cold):
        # The liquid hardly cools, and h(T) cannot also hold what the pressure does to it.
        reach = abs(warm - cold) + _MARGIN
        return _smooth_rows("h", liquid, flash, reach, reach)
    rows = {}
    for share in map(float, np.linspace(0, 1, _ROWS)):
        between = flash._replace(
            temperature=cold + share * (warm - cold),
            pressure=flash.pressure * (condenser.pressure / flash.pressure) ** share,
            x=[a + share * (b - a) for a, b in zip(flash.x, condenser.x, strict=True)],
        )
        rows[between.temperature] = liquid(between)
    return rows


def _boiling_range(mixture: Mixture, flash: State, z: list[float]) -> tuple[float, float]:
    """About how far below the flash its bubble point is, and how far above its dew point."""
    t = flash.temperature
    ratios = np.array(mixture.ratios(flash))
    warmer = np.array(mixture.ratios(flash._replace(temperature=t + 0.01)))
    slopes = np.log(warmer / ratios) / 0.01

    def at(away: float) -> np.ndarray:  # ln K is nearly straight in 1/T
        return np.asarray(ratios * np.exp(np.clip(slopes * away * t / (t + away), -50, 50)))

    widest = min(_WIDEST, t / 3)
    below = -bisect(lambda away: float(np.dot(z, at(away))) - 1, -widest, 0)
    above = bisect(lambda away: 1 - float(np.dot(z, 1 / at(away))), 0, widest)
    return 1.15 * below + _MARGIN, 1.15 * above + _MARGIN


def _smooth_rows(
    table: str, compute: Callable[[State], list[float]], at: State, below: float, above: float
) -> Rows:
    """Rows about a state. Their range shrinks until each phase exists throughout."""
    middle = at.temperature
    for _ in range(8):
        temperatures = np.linspace(middle - below, middle + above, _ROWS)
        temperatures[np.abs(temperatures - middle).argmin()] = middle
        rows = {t: compute(at._replace(temperature=t)) for t in map(float, temperatures)}
        columns = zip(*rows.values(), strict=True)
        curves = (Curve("", tuple(rows), column, CurveSource("", "", "")) for column in columns)
        if all(roughness(table, curve, _FEED_ENTHALPY) < _SMOOTH for curve in curves):
            break
        below, above = below / 2, above / 2
    return rows
