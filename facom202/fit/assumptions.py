"""Whether the paper's method can solve a case: asked of the tables, the fits and then each feed.

The equations are those of docs/flash.md. They are solved here by bisection, only to see that a
solution exists and where it lies. The answer that counts is the emulated machine's.
"""

from collections.abc import Callable
from itertools import pairwise

import numpy as np
from numpy.polynomial.polynomial import polyval
from numpy.typing import NDArray

from facom202.files import MemoryFile, bundled_files
from facom202.fit.case import Case, Table
from facom202.fit.findings import Findings, Refusal
from facom202.fit.polynomials import Fit, Fits
from facom202.word import PRECISION

Vector = NDArray[np.float64]

POOR_FIT = 0.01
# The feed's enthalpy as a part of its latent heat.
NEGLIGIBLE_ENTHALPY = 0.001
SMALL_ENTHALPY = 0.02

_SMALLEST_K = 1e-30
_NARROWEST_INTERVAL = 1e-6
_MACHINE_PRECISION = 2.0**-PRECISION
_GRID_POINTS = 201
_BISECTIONS = 40


def _span(table: Table) -> str:
    return f"{table.low:g} to {table.high:g}"


def _degree_key(table: Table) -> str:
    return "k_degree" if table.name.startswith("K") else "enthalpy_degree"


def check_tables(case: Case, findings: Findings) -> None:
    for table in case.tables.values():
        points, needed = len(set(table.temperatures)), max(table.degree + 1, 2)
        if points < needed:
            findings.error(
                f"[{table.name}] has too few points: degree {table.degree} needs {needed} "
                f"different temperatures, and there are {points}. "
                f"Add rows, or lower `{_degree_key(table)}`"
            )
        elif table.high - table.low < _NARROWEST_INTERVAL:
            findings.error(f"[{table.name}] covers too narrow a range of T: {_span(table)}")
        elif points == table.degree + 1:
            findings.warn(
                f"[{table.name}] has only {points} points, so the fit passes through them all "
                "and its error is unknown"
            )
    for table in (case.tables["Ke"], case.tables["K"]):
        for component, column in zip(case.components, table.columns, strict=True):
            if min(column) < _SMALLEST_K:
                where = table.temperatures[column.index(min(column))]
                findings.error(
                    f"{table.name} of {component} is {min(column):g} at T = {where:g}, "
                    "but an equilibrium ratio is above 0"
                )
    for name, covered in (("h", "Ke"), ("h", "K"), ("H", "K")):
        table, other = case.tables[name], case.tables[covered]
        if table.low > other.low or table.high < other.high:
            findings.warn(
                f"[{name}] ({_span(table)}) does not cover the interval of [{covered}] "
                f"({_span(other)}), as the paper assumes"
            )
    if not 1e-9 <= case.tolerance <= 1e-3:
        limit = "finer than the machine's ten digits" if case.tolerance < 1e-9 else "very coarse"
        findings.warn(f"a tolerance of {case.tolerance:g} is {limit}; the paper used 1e-6")


def check_fits(case: Case, fits: Fits, findings: Findings) -> None:
    for name, table in case.tables.items():
        for fit in fits[name]:
            if fit.worst_share > POOR_FIT:
                findings.warn(
                    f"{name} of {fit.component} is fitted only to {100 * fit.worst_share:.1f} %, "
                    f"at T = {fit.worst_temperature:g}: check that row, narrow the table, "
                    f"or raise `{_degree_key(table)}`"
                )
    for fit in fits["Ke"] + fits["K"]:
        _check_ratio(case, fit, findings)
    liquid, vapour = case.tables["h"], case.tables["H"]
    low, high = max(liquid.low, vapour.low), min(liquid.high, vapour.high)
    grid = np.linspace(low, high, _GRID_POINTS)
    for h, H in zip(fits["h"], fits["H"], strict=True):
        if low <= high and (H.polynomial(grid) < h.polynomial(grid)).all():
            findings.warn(
                f"H of {H.component} is below its h: are the tables exchanged, "
                "or measured from different zeros?"
            )


def _check_ratio(case: Case, fit: Fit, findings: Findings) -> None:
    table, what = fit.table, f"{fit.table.name} of {fit.component}"
    grid = np.linspace(table.low, table.high, _GRID_POINTS)
    values = fit.polynomial(grid)
    column = table.columns[case.components.index(fit.component)]
    if values.min() <= 0:
        findings.error(
            f"the fit to {what} falls to {values.min():.3g} at T = {grid[values.argmin()]:.5g}, "
            "and the program divides by it: narrow the table, or raise `k_degree`"
        )
        return
    rows = list(zip(table.temperatures, column, strict=True))
    falls = [t for (t0, k0), (t, k) in pairwise(rows) if t > t0 and k < k0]
    falls += list(grid[1:][np.diff(values) <= 0])
    if falls:
        findings.warn(
            f"{what} does not rise with T near T = {falls[0]:.5g}, as the paper assumes: "
            "Newton's method may go astray"
        )
    terms = polyval(np.abs(grid), np.abs(fit.polynomial.coef))
    if _MACHINE_PRECISION * (terms / np.maximum(values, 1)).max() > case.tolerance:
        findings.warn(
            f"the terms of {what} nearly cancel, and the machine's rounding may exceed the "
            "tolerance: lower `k_degree`, or give T in °C"
        )


def check_feeds(case: Case, fits: Fits, findings: Findings) -> None:
    missed_by_1964 = []
    for index, fractions in enumerate(case.feeds):
        try:
            bubble_point = _Feed(case, fits, index, np.array(fractions), findings).check()
        except Refusal:
            continue
        if not case.tables["Ke"].low <= bubble_point <= case.tables["Ke"].high:
            missed_by_1964.append(case.feed_name(index))
    if missed_by_1964:
        findings.note(
            f"for {', '.join(missed_by_1964)}, the 1964 flash.alg will print `out of the "
            "interval`, since it seeks the bubble point in [Ke]'s interval (its defect D3)"
        )


def _bisect(rising: Callable[[float], float], low: float, high: float) -> float:
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return (low + high) / 2


class _Feed:
    def __init__(
        self, case: Case, fits: Fits, index: int, fractions: Vector, findings: Findings
    ) -> None:
        self._tables = case.tables
        self._name = case.feed_name(index)
        self._fractions = fractions
        self._findings = findings
        self._coefficients = {
            name: np.array([fit.polynomial.coef for fit in fits[name]]) for name in fits
        }

    def _at(self, table: str, temperature: float) -> Vector:
        coefficients = self._coefficients[table]
        return np.asarray(polyval(temperature, coefficients.T), dtype=np.float64)

    def _mixed(self, table: str, temperature: float) -> float:
        return float(self._fractions @ self._at(table, temperature))

    def check(self) -> float:
        """Returns the bubble point at the flash pressure."""
        condenser = self._root("Ke", "bubble point", lambda t: self._mixed("Ke", t) - 1)
        self._require_within("h", "condenser temperature", condenser)
        self._check_that_it_boils(condenser)
        bubble = self._root("K", "bubble point", lambda t: self._mixed("K", t) - 1)
        dew = self._root("K", "dew point", lambda t: 1 - sum(self._fractions / self._at("K", t)))
        enthalpy = self._mixed("h", condenser)
        liquid, vapour = self._mixed("h", bubble), self._mixed("H", dew)
        self._check_two_phases(enthalpy, liquid, vapour)
        self._check_enthalpy(enthalpy, vapour - liquid)
        flash = _bisect(lambda t: self._enthalpy_of_both(t) - enthalpy, bubble, dew)
        for table in ("h", "H"):
            self._require_within(table, "flash temperature", flash)
        return bubble

    def _root(self, name: str, point: str, rising: Callable[[float], float]) -> float:
        table = self._tables[name]
        at_low, at_high = rising(table.low), rising(table.high)
        if at_low > 0 or at_high < 0:
            cause = f"extend [{name}] to {'lower' if at_low > 0 else 'higher'} temperatures"
            if at_low >= at_high:
                cause = f"{name} does not rise with T, as the paper assumes"
            self._findings.refuse(
                f"{self._name} has no {point} that the program can find within [{name}] "
                f"({_span(table)}): {cause}"
            )
        return _bisect(rising, table.low, table.high)

    def _require_within(self, name: str, what: str, temperature: float) -> None:
        table = self._tables[name]
        if not table.low <= temperature <= table.high:
            self._findings.refuse(
                f"[{name}] ({_span(table)}) does not reach the {what} of {self._name}, "
                f"{temperature:.5g}: extend the table"
            )

    def _refuse_one_phase(self, cause: str) -> None:
        self._findings.refuse(f"{self._name} has no two-phase state at the lower pressure: {cause}")

    def _check_that_it_boils(self, condenser: float) -> None:
        low, high = self._tables["K"].low, self._tables["K"].high
        rising = self._mixed("K", low) < self._mixed("K", high)
        if rising and condenser <= high and self._mixed("K", max(condenser, low)) <= 1 + 1e-9:
            self._refuse_one_phase(
                f"it arrives at T = {condenser:.5g}, which is not above its bubble point there, "
                "and stays liquid. Are [Ke] and [K] exchanged?"
            )

    def _check_two_phases(self, enthalpy: float, liquid: float, vapour: float) -> None:
        if vapour <= liquid:
            cause = "its vapour has no more enthalpy than its liquid. Are [h] and [H] exchanged?"
        elif enthalpy <= liquid:
            cause = "h does not rise with T, so cooling frees no heat to boil it"
        elif enthalpy >= vapour:
            cause = (
                f"its enthalpy, {enthalpy:.5g}, is above that of its saturated vapour, "
                f"{vapour:.5g}, so it all boils. Are [h] and [H] in the same units?"
            )
        else:
            return
        self._refuse_one_phase(cause)

    def _check_enthalpy(self, enthalpy: float, latent_heat: float) -> None:
        share = abs(enthalpy) / latent_heat
        if share < SMALL_ENTHALPY:
            say = self._findings.refuse if share < NEGLIGIBLE_ENTHALPY else self._findings.warn
            say(
                f"the enthalpy of {self._name}, {enthalpy:.3g}, is near 0, and the program divides "
                f"by it: add a constant such as {float(f'{latent_heat:.1g}'):g} to every h and H"
            )

    def _enthalpy_of_both(self, temperature: float) -> float:
        """The enthalpy of the liquid and vapour that the feed makes at this temperature."""
        ratios, fractions = self._at("K", temperature), self._fractions
        boiled = _bisect(lambda g: sum(fractions * (1 - ratios) / (1 + g * (ratios - 1))), 0, 1)
        in_liquid = (1 - boiled) * fractions / (1 + boiled * (ratios - 1))
        liquid, vapour = self._at("h", temperature), self._at("H", temperature)
        return float(in_liquid @ liquid + (fractions - in_liquid) @ vapour)


def trial_run(case: Case, cards: list[str], array_order: str, findings: Findings) -> None:
    """That a solution exists does not mean that Newton's method reaches it, so try the deck."""
    from facom202.api import run

    result = run(
        bundled_files()["flash-corrected.alg"],
        decks=[MemoryFile("the new deck", "\n".join(cards))],
        jump=(2, 3),
        array_order=array_order,
    )
    for index, printed in enumerate(result.printout.split("Flash calculation")[1:]):
        if "Fxi" not in printed:
            findings.warn(
                f"{case.feed_name(index)} has a solution, but in a trial flash-corrected.alg did "
                "not reach it: raise `iterations` and `corrections`, or loosen `tolerance`"
            )
