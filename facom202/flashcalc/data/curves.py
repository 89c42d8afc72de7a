"""The four tables of a case: for each component, values against T, and where they came from."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from typing import NamedTuple

TABLES = {
    "Ke": "equilibrium ratios at the condenser's pressure",
    "K": "equilibrium ratios at the flash pressure",
    "h": "liquid enthalpies",
    "H": "vapour enthalpies",
}


class CurveSource(NamedTuple):
    """Where a curve was read from, and the units that were stated there."""

    file: str
    heading: str
    t_heading: str
    units: tuple[str, ...] = ()
    """The values' units, as the file states them: none, one, or several if its titles differ."""
    t_units: tuple[str, ...] = ()
    units_are_headed: tuple[bool, bool] = (False, False)
    """Whether T's unit, and the values', stand in a heading rather than in a title."""
    cell: tuple[object, ...] = ()
    """Tells a column from every other in its file."""
    is_own_file: bool = False
    by_mass: str = ""
    """Words of its heading or title, such as `specific`, that suggest values for a unit of mass."""


class Curve(NamedTuple):
    """One component's values in one table, against T."""

    component: str
    temperatures: tuple[float, ...]
    """In rising order."""
    values: tuple[float, ...]
    origin: CurveSource

    @classmethod
    def of(
        cls, component: str, points: Iterable[tuple[float, float]], origin: CurveSource
    ) -> "Curve":
        temperatures, values = zip(*sorted(points), strict=True)
        return cls(component, temperatures, values, origin)

    @property
    def points(self) -> list[tuple[float, float]]:
        return list(zip(self.temperatures, self.values, strict=True))

    @property
    def low(self) -> float:
        return self.temperatures[0]

    @property
    def high(self) -> float:
        return self.temperatures[-1]

    @property
    def distinct(self) -> int:
        """How many different temperatures there are."""
        return len(set(self.temperatures))

    def around(self, low: float, high: float, least: int) -> "Curve":
        """The rows that just span `low` to `high`, widened to at least `least` temperatures."""
        distinct = list(dict.fromkeys(self.temperatures))
        start = max(bisect_right(distinct, low) - 1, 0)
        end = min(bisect_left(distinct, high), len(distinct) - 1) + 1
        low, high = min(low, distinct[start]), max(high, distinct[end - 1])
        near = distinct[max(start - least, 0) : end + least]
        kept = sorted(near, key=lambda t: max(low - t, t - high))[: max(least, end - start)]
        rows = slice(
            bisect_left(self.temperatures, min(kept)), bisect_right(self.temperatures, max(kept))
        )
        return self._replace(temperatures=self.temperatures[rows], values=self.values[rows])


Tables = dict[str, list[Curve]]
"""For each table's name, a curve for each component."""


def span(curves: list[Curve]) -> tuple[float, float]:
    """The lowest and the highest T of any of the curves."""
    return min(curve.low for curve in curves), max(curve.high for curve in curves)


def spelled(interval: tuple[float, float]) -> str:
    return f"{interval[0]:g} to {interval[1]:g}"
