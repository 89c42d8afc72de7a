"""For feeds known only by their components' names: thermo's own flash, and the four tables."""

import math
from typing import NamedTuple

from facom202.flashcalc.case.case_file import Feed, FlashCase, Pressure
from facom202.flashcalc.case.harmonise_units import CELSIUS, MOLAR
from facom202.flashcalc.data.curves import Curve, CurveSource, span
from facom202.flashcalc.data.findings import Findings
from facom202.flashcalc.fitting.polynomials import is_ratio
from facom202.flashcalc.fitting.ranking import FeedJob
from facom202.flashcalc.from_names.tabulate import Rows, tabulate
from facom202.properties.components import estimates, identify
from facom202.properties.compounds import Compound, UnknownCompound
from facom202.properties.correlations import triple_point
from facom202.properties.mixture import Mixture, NoState, State

ZERO_CELSIUS = 273.15

_FAR_FROM_IDEAL = 1.5
_NEAR_CRITICAL = 0.95


class Rigorous(NamedTuple):
    """thermo's flash, in °C."""

    model: str
    temperature: float
    boiled: float


class Made(NamedTuple):
    job: FeedJob
    """Its feed has a fault if no tables could be made."""
    to: Pressure
    rigorous: Rigorous | None = None
    doubt: str = ""


def make_jobs(case: FlashCase, findings: Findings) -> list[Made]:
    """Makes the tables for each feed at each lower pressure."""
    compounds = _look_up(case.components, findings)
    start, *ends = case.pressures
    made = []
    for feed in case.feeds:
        maker = _Maker(case.components, compounds, feed, start)
        for end in ends:
            name = f"{feed.name} let down to {end.text}" if len(ends) > 1 else feed.name
            try:
                made.append(maker.made(name, end))
            except UnknownCompound as error:
                findings.refuse(f"{error}: give tables for this mixture in a case file")
    return made


def _look_up(names: list[str], findings: Findings) -> list[Compound]:
    found = identify(names)
    for each in found:
        if each.message:
            (findings.note if each.compound else findings.error)(each.message)
    findings.stop_if_refused()
    compounds = [each.compound for each in found if each.compound]
    for warning in filter(None, map(estimates, compounds)):
        findings.warn(warning)
    return compounds


class _Failure(Exception):
    """The rest of a sentence that begins with the feed's name."""


class _Maker:
    """Makes one feed's tables, finding its bubble point once for all the lower pressures."""

    def __init__(
        self, names: list[str], compounds: list[Compound], feed: Feed, start: Pressure
    ) -> None:
        self._names = names
        self._feed = feed
        self._start = start
        self._present = [index for index, fraction in enumerate(feed.fractions) if fraction > 0]
        self._compounds = [compounds[index] for index in self._present]
        self._boiling: tuple[Mixture, State] | None = None

    def made(self, name: str, end: Pressure) -> Made:
        feed = self._feed._replace(name=name)
        rigorous = None
        try:
            if feed.fault:
                return Made(FeedJob(feed, {}), end)
            if end.pascals >= self._start.pascals:
                raise _Failure(
                    f"stays liquid, as {end.text} is not below {self._start.text}: lower `to`"
                )
            mixture, condenser = self._boiling = self._boiling or self._bubble_point()
            flash = self._let_down(mixture, condenser, end)
            rigorous = Rigorous(mixture.model, flash.temperature - ZERO_CELSIUS, flash.boiled)
            if flash.boiled >= 1:
                raise _Failure(
                    f"all boils at {end.text}, and the program needs two phases: raise `to`"
                )
            if flash.boiled <= 0:
                raise _Failure(f"stays liquid at {end.text}: lower `to`")
            rows = tabulate(mixture, condenser, flash)
        except _Failure as failure:
            return Made(FeedJob(feed._replace(fault=f"{name} {failure}"), {}), end, rigorous)
        tables = {table: self._curves(table, each, mixture.model) for table, each in rows.items()}
        anywhere = (-math.inf, math.inf)
        intervals = {"Ke": span(tables["Ke"]), "K": span(tables["K"]), "h": anywhere, "H": anywhere}
        return Made(
            FeedJob(feed, tables, intervals), end, rigorous, self._doubt(mixture, condenser, flash)
        )

    def _bubble_point(self) -> tuple[Mixture, State]:
        z = [self._feed.fractions[index] for index in self._present]
        for by_activity in (True, False):
            mixture = Mixture(self._compounds, by_activity)
            try:
                state = mixture.bubble_point(self._start.pascals, z)
            except NoState:
                state = None
            # An activity model needs each component to be a liquid.
            lowest = min(each.temperature for each in mixture.critical)
            if not mixture.uses_activity or (state and state.temperature < _NEAR_CRITICAL * lowest):
                break
        if state is None:
            raise _Failure(
                f"has no bubble point at {self._start.text} that thermo's {mixture.model} model "
                "finds: it may be above its critical pressure, or hold too much of a permanent gas"
            )
        self._require_one_liquid(mixture, state)
        return mixture, state

    def _let_down(self, mixture: Mixture, condenser: State, end: Pressure) -> State:
        try:
            flash = mixture.let_down(condenser, end.pascals)
        except NoState:
            raise _Failure(f"has no state at {end.text} that thermo's flash finds") from None
        if flash.boiled < 1:
            self._require_one_liquid(mixture, flash)
        return flash

    def _require_one_liquid(self, mixture: Mixture, state: State) -> None:
        if mixture.splits(state):
            raise _Failure(
                f"parts into two liquids at {state.temperature - ZERO_CELSIUS:.0f} °C, by the "
                f"{mixture.model} model, and the program knows only one"
            )

    def _doubt(self, mixture: Mixture, condenser: State, flash: State) -> str:
        """A warning if the model may not suit this flash, or else nothing."""
        _, solvent = max(zip(flash.x, self._compounds, strict=True))
        if flash.temperature < triple_point(solvent):
            return f"{solvent.name} may freeze at the flash, and neither answer allows for a solid"
        if mixture.polar and not mixture.uses_activity:
            return (
                f"there is no activity model for this mixture, and Peng-Robinson's equation is "
                f"rough for {mixture.polar[0]}: both answers may be far out"
            )
        gamma, compound = max(
            zip(mixture.activities(flash), self._compounds, strict=True),
            key=lambda pair: abs(math.log(pair[0])),
        )
        if not 1 / _FAR_FROM_IDEAL < gamma < _FAR_FROM_IDEAL:
            return (
                f"the liquid is far from ideal for {compound.name}, and the 1964 method has no "
                "heat of mixing: prefer the rigorous G"
            )
        return ""

    def _curves(self, name: str, rows: Rows, model: str) -> list[Curve]:
        """A table's curves. A component that this feed lacks gets another's, which nothing uses."""
        units = () if is_ratio(name) else (MOLAR,)
        origin = CurveSource(f"thermo's {model} model", "", "", units, (CELSIUS,))
        curves = []
        for index, component in enumerate(self._names):
            own = self._present.index(index) if index in self._present else 0
            points = ((t - ZERO_CELSIUS, values[own]) for t, values in rows.items())
            curves.append(Curve.of(component, points, origin))
        return curves
