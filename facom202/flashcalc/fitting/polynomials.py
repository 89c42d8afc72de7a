"""Polynomials in T for a table's rows, judged as they will be punched."""

import math
from bisect import bisect_left
from collections.abc import Sequence
from itertools import groupby
from statistics import fmean
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from facom202.flashcalc.data.curves import Curve
from facom202.machine.word import PRECISION

DIGITS = 10
"""Significant digits punched: as many as the machine's 35 bits keep."""


class Fit(NamedTuple):
    """A polynomial in T, and how well it follows its rows."""

    table: str
    curve: Curve
    """The rows that it was fitted to."""
    coefficients: tuple[float, ...]
    """Constant term first, and rounded to DIGITS."""
    worst_error: float
    worst_share: float
    """The worst error as a part of K there, or of the component's latent heat."""
    worst_temperature: float

    @property
    def degree(self) -> int:
        return len(self.coefficients) - 1

    @property
    def name(self) -> str:
        return f"{self.table} of {self.curve.component}"

    def at(self, temperature: float) -> float:
        return _horner(self.coefficients, temperature)

    def rounding(self, temperature: float) -> float:
        """How much the machine's rounding may add to the value: much, if the terms cancel."""
        return 2.0**-PRECISION * _horner([abs(c) for c in self.coefficients], abs(temperature))


Fits = dict[str, list[Fit]]
"""For each table's name, a fit for each component."""


def _horner(coefficients: Sequence[float], temperature: float) -> float:
    total = 0.0
    for coefficient in reversed(coefficients):
        total = total * temperature + coefficient
    return total


def is_ratio(table: str) -> bool:
    return table.startswith("K")


def least_squares(
    table: str, curve: Curve, degree: int, latent_heat: float, relative: bool = False
) -> Fit:
    """Fits a curve. `relative` weighs each K's error by its size, which suits a steep K."""
    weights = 1 / np.array(curve.values) if relative and is_ratio(table) else None
    # numpy fits with T scaled to [-1, 1], which is well conditioned even in kelvins.
    # `full` makes it report a deficient rank rather than warn: the worst error will show it.
    scaled, _ = Polynomial.fit(curve.temperatures, curve.values, degree, w=weights, full=True)
    return judged(table, curve, scaled.convert(), degree, latent_heat)


def judged(table: str, curve: Curve, exact: Polynomial, degree: int, latent_heat: float) -> Fit:
    """Rounds a polynomial to the digits that are punched, and finds its worst error."""
    rounded = [float(f"{c:.{DIGITS - 1}e}") for c in exact.coef]
    coefficients = tuple(rounded + [0.0] * (degree + 1 - len(rounded)))
    values = np.array(curve.values)
    errors = np.abs(np.polyval(coefficients[::-1], curve.temperatures) - values)
    shares = errors / (values if is_ratio(table) else latent_heat)
    worst = int(shares.argmax())
    error, share = float(errors[worst]), float(shares[worst])
    return Fit(table, curve, coefficients, error, share, curve.temperatures[worst])


def roughness(table: str, curve: Curve, latent_heat: float) -> float:
    """How far the rows are from any smooth line, as a share like a fit's worst error."""
    values = np.log(curve.values) if is_ratio(table) else np.array(curve.values) / latent_heat
    degree = max(1, min(3, curve.distinct - 2))
    smooth, _ = Polynomial.fit(curve.temperatures, values, degree, full=True)
    return float(np.abs(smooth(np.array(curve.temperatures)) - values).max())


class Interpolant:
    """A table as a function of T: cubic between rows (in ln K for a ratio), straight beyond."""

    def __init__(self, table: str, curve: Curve) -> None:
        self._is_logarithmic = is_ratio(table)
        rows = [(t, fmean(v for _, v in same)) for t, same in groupby(curve.points, lambda p: p[0])]
        self._rows = [(t, math.log(v) if self._is_logarithmic else v) for t, v in rows]

    def __call__(self, temperature: float) -> float:
        rows = self._rows
        index = bisect_left(rows, (temperature,))
        if temperature < rows[0][0]:
            nearest = [rows[0], rows[:4][-1]]
        elif index == len(rows):
            nearest = [rows[-4:][0], rows[-1]]
        else:
            start = max(0, min(index - 2, len(rows) - 4))
            nearest = rows[start : start + 4]
        total = sum(
            value * math.prod((temperature - u) / (t - u) for u, _ in nearest if u != t)
            for t, value in nearest
        )
        return math.exp(min(max(total, -200), 200)) if self._is_logarithmic else total

    def slope(self, temperature: float) -> float:
        step = 1e-3
        return (self(temperature + step) - self(temperature - step)) / (2 * step)
