"""Ways to turn a feed's tables into the polynomials that the program needs.

The plain way is a least-squares fit to all the rows. Where that will not do, a closer plan has a
higher degree, or only the rows that the flash needs. No polynomial follows the K of a wide-boiling
mixture all the way from its bubble point to its dew point, so the last resort is a tangent plan:

    K(T) = K₀ (1 + b (T − T₀) / n)ⁿ

which has the table's value K₀, and its slope b of ln K, at the flash temperature T₀.
"""

import math
from collections.abc import Callable, Iterator
from itertools import product
from statistics import fmean
from typing import Literal, NamedTuple

from numpy.polynomial import Polynomial

from facom202.flashcalc.case.case_file import TOLERANCE, Method
from facom202.flashcalc.case.feeds import Feed
from facom202.flashcalc.data.curves import Curve, Tables, span
from facom202.flashcalc.fitting import thresholds
from facom202.flashcalc.fitting.polynomials import (
    Fit,
    Fits,
    Interpolant,
    is_ratio,
    judged,
    least_squares,
    roughness,
)
from facom202.flashcalc.fitting.reference_flash import (
    Balances,
    Interval,
    ReferenceFlash,
    Unsolvable,
)
from facom202.support.roots import bisect

USUAL_DEGREE = 2

_HIGHEST_CHOSEN = 6
_LEAST_ROWS = 6
"""How many rows near the flash a closer fit takes, or failing that _FEWEST_ROWS."""
_FEWEST_ROWS = 4
_TANGENT_DEGREES = (4, 6, 2, 10)
"""In the order tried. They are even, so that K is nowhere negative."""
_LEAST_SLOPES = (-math.inf, 0.02)
"""A dissolved gas's K can be so flat that there is no bubble point, and then b is raised."""
_GRID_POINTS = 101
_FARTHEST = 3000
"""Degrees from the flash temperature within which a tangent must have its bubble and dew points."""


class Plan(NamedTuple):
    """A whole set of fits for one feed: a polynomial for each table and component."""

    kind: Literal["plain", "closer", "tangent"]
    fits: Fits
    intervals: dict[str, Interval]
    """Those of Ke and K are punched, as L1, U1, L2 and U2."""

    def every_fit(self) -> list[Fit]:
        return [fit for fits in self.fits.values() for fit in fits]

    def degree(self, *tables: str) -> int:
        return max(fit.degree for table in tables for fit in self.fits[table])

    def balances(self, feed: Feed) -> Balances:
        functions = {name: [fit.at for fit in fits] for name, fits in self.fits.items()}
        return Balances(feed, functions, self.intervals)


def grid(interval: Interval) -> list[float]:
    """Evenly spaced temperatures, at which a fit is checked or drawn."""
    low, high = interval
    return [low + (high - low) * step / (_GRID_POINTS - 1) for step in range(_GRID_POINTS)]


def terms_cancel(fit: Fit, interval: Interval, tolerance: float) -> bool:
    """Whether the machine's rounding of the fit's terms can exceed the tolerance."""
    return any(fit.rounding(t) > tolerance * max(fit.at(t), 1) for t in grid(interval)[::10])


class FitBuilder:
    """Makes the plain, closer and tangent plans for one feed."""

    def __init__(self, tables: Tables, feed: Feed, intervals: dict[str, Interval]) -> None:
        self._tables = tables
        self._feed = feed
        self._intervals = intervals
        self._lines = {name: [Interpolant(name, c) for c in each] for name, each in tables.items()}
        self.tabulated = Balances(feed, self._lines, intervals)
        """The equations with the tables themselves, and no polynomials."""
        # An enthalpy's zero is arbitrary, so its own size is no measure of an error.
        middle = fmean(span(tables["K"]))
        pairs = zip(self._lines["h"], self._lines["H"], strict=True)
        heats = [abs(H(middle) - h(middle)) for h, H in pairs]
        self._heats = [max(heat, fmean(heats) / 2) or 1 for heat in heats]

    def _each(self, *names: str) -> Iterator[tuple[str, Curve, float]]:
        for name in names:
            for curve, heat in zip(self._tables[name], self._heats, strict=True):
                yield name, curve, heat

    def plain(self, method: Method) -> Plan:
        """Fits to all the rows, of the case's degrees or else quadratics."""
        fits: Fits = {name: [] for name in self._tables}
        for name, curve, heat in self._each(*self._tables):
            given = method.k_degree if is_ratio(name) else method.enthalpy_degree
            degree = min(USUAL_DEGREE, curve.distinct - 1) if given is None else given
            fits[name].append(least_squares(name, curve, degree, heat))
        return Plan("plain", fits, self._intervals)

    def closer(self, method: Method, at: ReferenceFlash) -> Plan:
        """Fits of a higher degree, or to fewer rows, that are good around the flash `at`."""
        low, high = self._intervals["K"]
        bubble = bisect(self.tabulated.above_bubble, low, high)
        dew = bisect(self.tabulated.above_dew, low, high)
        flash, condenser = at.temperature, at.condenser
        both = min(flash, condenser), max(flash, condenser)
        used = {"Ke": (condenser, condenser), "K": (flash, flash), "h": both, "H": (flash, flash)}
        passed = used | {"K": (bubble, dew), "h": (bubble, max(dew, condenser)), "H": (bubble, dew)}
        fits = self._closest(("Ke", "K"), method.k_degree, [self._intervals, passed], used)
        ranges = [self._intervals, passed, used]
        fits |= self._closest(("h", "H"), method.enthalpy_degree, ranges, used)
        spans = {name: span([fit.curve for fit in fits[name]]) for name in ("Ke", "K")}
        return Plan("closer", fits, self._intervals | spans)

    def _closest(
        self,
        names: tuple[str, str],
        given: int | None,
        ranges: list[dict[str, Interval]],
        used: dict[str, Interval],
    ) -> Fits:
        """Fits a pair of tables, trying each range of rows with each degree.

        It takes the first that is good, or else the best. `ranges` are from the widest to the
        narrowest, and `used` has the temperatures at which the answer depends on each table.
        """
        best: Fits = {}
        least = 0.0
        good = thresholds.GOOD_RATIO_FIT if is_ratio(names[0]) else thresholds.GOOD_ENTHALPY_FIT
        # The last rows below a critical point bend sharply, so fewer rows are tried at the end.
        fewer = [(used, _FEWEST_ROWS)] if ranges[-1] is used else []
        for rows, count in [*((rows, _LEAST_ROWS) for rows in ranges), *fewer]:
            most = 3 if rows is used else _HIGHEST_CHOSEN
            for degree in range(USUAL_DEGREE, most + 1) if given is None else [given]:
                fits: Fits = {name: [] for name in names}
                for name, whole, heat in self._each(*names):
                    curve = whole.around(*rows[name], max(count, (given or 0) + 2))
                    own = _safe_degree(degree, curve, used[name]) if given is None else given
                    fits[name].append(least_squares(name, curve, own, heat, relative=True))
                worst = max(map(_demerit, (*fits[names[0]], *fits[names[1]])))
                if not best or worst < least / thresholds.SOME_GAIN:
                    best, least = fits, worst
                if least < good:
                    return best
        return best

    def is_smooth(self, at: ReferenceFlash) -> bool:
        """Whether the rows near the flash are smooth enough for a tangent to be trusted."""
        places = {"Ke": [at.condenser], "h": [at.condenser, at.temperature]}
        return all(
            roughness(name, curve.around(t, t, _LEAST_ROWS), heat) < thresholds.SMOOTH_ROWS
            for name, curve, heat in self._each(*self._tables)
            for t in places.get(name, [at.temperature])
        )

    def is_jagged(self, fit: Fit) -> bool:
        """Whether the rows around a fit's worst error look as if one were mistyped."""
        near = fit.curve.around(fit.worst_temperature, fit.worst_temperature, _LEAST_ROWS)
        heat = self._heats[self._tables[fit.table].index(fit.curve)]
        return near.distinct > 3 and roughness(fit.table, near, heat) > thresholds.JAGGED_ROWS

    def tangents(self, method: Method, at: ReferenceFlash) -> Iterator[Plan]:
        """Plans that match the tables at the flash `at`, one for each degree and least slope."""
        degrees = [method.k_degree] if method.k_degree else _TANGENT_DEGREES
        for least, degree in product(_LEAST_SLOPES, degrees):
            fits: Fits = {name: [] for name in self._tables}
            lines = (line for each in self._lines.values() for line in each)
            for (name, curve, heat), line in zip(self._each(*self._tables), lines, strict=True):
                own = degree if is_ratio(name) else max(1, method.enthalpy_degree or 1)
                t = at.condenser if name == "Ke" else at.temperature
                near = curve.around(t, at.condenser if name == "h" else t, 2)
                tangent = _tangent(name, line, at, degree, least if name == "K" else -math.inf)
                fits[name].append(judged(name, near, tangent, own, heat))
            plan = Plan("tangent", fits, self._intervals)
            try:
                yield plan._replace(intervals=self._intervals | self._reach(plan, at))
            except Unsolvable:
                continue

    def _reach(self, plan: Plan, at: ReferenceFlash) -> dict[str, Interval]:
        """Intervals that just hold the points that the program will look for."""
        balances = plan.balances(self._feed)
        low = _first(lambda t: balances.above_bubble(t) < 0, at.temperature, -1)
        high = _first(lambda t: balances.above_dew(t) > 0, at.temperature, 1)
        return {"Ke": (round(at.condenser) - 2.0, round(at.condenser) + 3.0), "K": (low, high)}


def _safe_degree(degree: int, curve: Curve, used: Interval) -> int:
    """Lowers a degree to leave a row to spare, or to 2 if the fit must be extrapolated."""
    is_within = curve.low <= used[0] and used[1] <= curve.high
    usual = min(USUAL_DEGREE, curve.distinct - 1)
    return max(usual, min(degree, curve.distinct - 2)) if is_within else usual


def _demerit(fit: Fit) -> float:
    """A fit's worst error, with a penalty if K reaches 0 or the terms cancel."""
    interval = fit.curve.low, fit.curve.high
    if not is_ratio(fit.table):
        return fit.worst_share + (
            fit.rounding(interval[1]) > TOLERANCE * max(map(abs, fit.curve.values))
        )
    is_unsound = min(map(fit.at, grid(interval))) <= 0 or terms_cancel(fit, interval, TOLERANCE)
    return fit.worst_share + 100 * is_unsound


def _tangent(
    table: str, line: Interpolant, at: ReferenceFlash, degree: int, least: float
) -> Polynomial:
    """The polynomial that touches a table at the flash. `least` is the least slope of ln K."""
    t = at.condenser if table == "Ke" else at.temperature
    away = Polynomial([-t, 1])
    if is_ratio(table):
        return line(t) * (1 + max(line.slope(t) / line(t), least) / degree * away) ** degree
    if table == "h" and abs(at.condenser - t) > 1e-3:  # it must be right at both
        return line(t) + (line(at.condenser) - line(t)) / (at.condenser - t) * away
    return line(t) + line.slope(t) * away


def _first(holds: Callable[[float], bool], start: float, direction: int) -> float:
    """The first whole degree, in growing steps from `start`, at which `holds` is true."""
    distance = 1.0
    while distance < _FARTHEST:
        if holds(found := float(round(start + direction * distance))):
            return found
        distance = distance * 1.05 + 1
    raise Unsolvable
