"""The flash's equations, those of docs/flash.md, solved by bisection.

This is only to see whether a solution exists and where it lies, from the tables or from their
fits. The answer that counts is the emulated machine's.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, NoReturn

from facom202.flashcalc.case.feeds import Feed
from facom202.flashcalc.data.curves import spelled
from facom202.support.roots import bisect

Function = Callable[[float], float]
Interval = tuple[float, float]


class Unsolvable(Exception):
    """The message gives the cause, and one thing to do."""


class ReferenceFlash(NamedTuple):
    """A solution: Te, T and G, and the feed's enthalpy and latent heat."""

    condenser: float
    temperature: float
    boiled: float
    enthalpy: float
    latent_heat: float


class Balances:
    """The equilibrium and the heat balance of one feed.

    For each table, `functions` has each component's function of T, and `intervals` its range.
    """

    def __init__(
        self,
        feed: Feed,
        functions: Mapping[str, Sequence[Function]],
        intervals: Mapping[str, Interval],
    ) -> None:
        self._name = feed.name
        self._fractions = [fraction for fraction in feed.fractions if fraction]
        self._functions = {
            name: [function for function, z in zip(each, feed.fractions, strict=True) if z]
            for name, each in functions.items()
        }
        self._intervals = intervals

    def _at(self, table: str, temperature: float) -> list[float]:
        return [function(temperature) for function in self._functions[table]]

    def _mixed(self, table: str, temperature: float) -> float:
        return _dot(self._fractions, self._at(table, temperature))

    def above_bubble(self, temperature: float) -> float:
        """Σ K·z − 1, which is positive above the bubble point at the lower pressure."""
        return self._mixed("K", temperature) - 1

    def above_dew(self, temperature: float) -> float:
        """1 − Σ z/K, which is positive above the dew point."""
        return 1 - _dot(self._fractions, [1 / max(k, 1e-300) for k in self._at("K", temperature)])

    def spread(self, temperature: float) -> float:
        """How many times more volatile the lightest component is than the heaviest."""
        ratios = self._at("K", temperature)
        return max(ratios) / min(ratios)

    def boiling_range(self) -> Interval:
        """The bubble and dew points at the lower pressure. Raises Unsolvable."""
        bubble = self._root("K", "bubble point", self.above_bubble)
        return bubble, self._root("K", "dew point", self.above_dew)

    def solve(self) -> ReferenceFlash:
        """Finds Te, and then the T at which the two phases have the feed's enthalpy.

        Raises Unsolvable.
        """
        condenser = self._root("Ke", "bubble point", lambda t: self._mixed("Ke", t) - 1)
        self._require_within("h", "condenser temperature", condenser)
        self._check_that_it_boils(condenser)
        low, high = self._intervals["K"]
        low = bisect(self.above_bubble, low, high)
        high = bisect(self.above_dew, low, high)
        enthalpy = self._mixed("h", condenser)
        latent_heat = self._mixed("H", low) - self._mixed("h", low)
        least, most = self._enthalpy_of_both(low), self._enthalpy_of_both(high)
        if latent_heat <= 0:
            cause = "its vapour has no more enthalpy than its liquid"
            self._one_phase(f"{cause}. Are [h] and [H] exchanged?")
        if not least < enthalpy < most:
            self.boiling_range()
            if enthalpy <= least:
                self._one_phase("h does not rise with T, so cooling frees no heat to boil it")
            self._one_phase(
                f"its enthalpy, {enthalpy:.5g}, is above that of its saturated vapour, "
                f"{most:.5g}, so it all boils. Are [h] and [H] in the same units?"
            )
        temperature = bisect(lambda t: self._enthalpy_of_both(t) - enthalpy, low, high)
        for table in ("h", "H"):
            self._require_within(table, "flash temperature", temperature)
        boiled = self._boiled(self._at("K", temperature))
        return ReferenceFlash(condenser, temperature, boiled, enthalpy, latent_heat)

    def _root(self, name: str, point: str, rising: Function) -> float:
        low, high = self._intervals[name]
        at_low, at_high = rising(low), rising(high)
        if at_low > 0 or at_high < 0:
            cause = f"extend [{name}] to {'lower' if at_low > 0 else 'higher'} temperatures"
            if at_low >= at_high:
                cause = f"{name} does not rise with T, as the paper assumes"
            raise Unsolvable(
                f"{self._name} has no {point} that the program can find within [{name}] "
                f"({spelled((low, high))}): {cause}"
            )
        return bisect(rising, low, high)

    def _require_within(self, name: str, what: str, temperature: float) -> None:
        low, high = self._intervals[name]
        if not low <= temperature <= high:
            raise Unsolvable(
                f"[{name}] ({spelled((low, high))}) does not reach the {what} of {self._name}, "
                f"{temperature:.5g}: extend the table"
            )

    def _one_phase(self, cause: str) -> NoReturn:
        raise Unsolvable(f"{self._name} has no two-phase state at the lower pressure: {cause}")

    def _check_that_it_boils(self, condenser: float) -> None:
        low, high = self._intervals["K"]
        rising = self.above_bubble(low) < self.above_bubble(high)
        if rising and condenser <= high and self.above_bubble(max(condenser, low)) <= 1e-9:
            self._one_phase(
                f"it arrives at T = {condenser:.5g}, which is not above its bubble point there, "
                "and stays liquid. Are [Ke] and [K] exchanged?"
            )

    def _boiled(self, ratios: list[float]) -> float:
        """G for these K, from the Rachford-Rice equation."""
        pairs = [(z * (1 - k), max(k, 0) - 1) for z, k in zip(self._fractions, ratios, strict=True)]
        return bisect(lambda g: sum(top / (1 + g * less) for top, less in pairs), 0, 1)

    def _enthalpy_of_both(self, temperature: float) -> float:
        """The enthalpy of the liquid and vapour that the feed makes at this temperature."""
        ratios, fractions = self._at("K", temperature), self._fractions
        boiled = self._boiled(ratios)
        pairs = list(zip(fractions, ratios, strict=True))
        in_liquid = [(1 - boiled) * z / (1 + boiled * (max(k, 0) - 1)) for z, k in pairs]
        in_vapour = [z - part for z, part in zip(fractions, in_liquid, strict=True)]
        liquid, vapour = self._at("h", temperature), self._at("H", temperature)
        return _dot(in_liquid, liquid) + _dot(in_vapour, vapour)


def _dot(first: list[float], second: list[float]) -> float:
    return sum(a * b for a, b in zip(first, second, strict=True))
