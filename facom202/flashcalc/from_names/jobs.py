"""For feeds known only by their components' names: the reference flash, and the four tables.

The reference is thermo's flash with the mixture's model. A feed that is given below its boiling
point is, to the paper, one that boils at a lower pressure, so its tables are made there.
"""

import contextlib
import math
from typing import NamedTuple

from facom202.flashcalc.case.case_file import FlashCase
from facom202.flashcalc.case.feeds import Feed, Pressure
from facom202.flashcalc.case.harmonise_units import CELSIUS, MOLAR
from facom202.flashcalc.data.curves import Curve, CurveSource, span
from facom202.flashcalc.data.findings import Findings
from facom202.flashcalc.fitting.polynomials import is_ratio
from facom202.flashcalc.fitting.ranking import FeedJob
from facom202.flashcalc.from_names import doubts
from facom202.flashcalc.from_names.tabulate import Rows, tabulate
from facom202.properties.components import estimates, identify
from facom202.properties.compounds import Compound, UnknownCompound
from facom202.properties.mixture import FAILURES, Mixture, NoState, State

ZERO_CELSIUS = 273.15

_NEAR_CRITICAL = 0.95
_JUST_BOILING = 1.01
"""A feed's bubble pressure may be this many times its own, as a rounded boiling point makes it."""


class ModelFlash(NamedTuple):
    """The reference column: thermo's flash, in °C."""

    model: str
    feed_temperature: float
    temperature: float
    boiled: float


class Made(NamedTuple):
    """One feed at one lower pressure, ready to be fitted."""

    job: FeedJob
    """It has no tables if the feed is a pure fluid, or has a fault."""
    to: Pressure
    reference: ModelFlash | None = None
    why_different: str = ""
    """The cause to give, should the two columns differ."""


def look_up(names: list[str], findings: Findings) -> list[Compound]:
    """The case's compounds. Raises UnusableCase."""
    found = identify(names)
    for each in found:
        if each.message:
            (findings.note if each.compound else findings.error)(each.message)
    findings.stop_if_refused()
    compounds = [each.compound for each in found if each.compound]
    for warning in filter(None, map(estimates, compounds)):
        findings.warn(warning)
    return compounds


def make_jobs(case: FlashCase, compounds: list[Compound], findings: Findings) -> list[Made]:
    """Makes the tables for each feed at each lower pressure."""
    start, *ends = case.pressures
    made = []
    for feed in case.feeds:
        maker = _Maker(case.components, compounds, feed, start, findings)
        for end in ends:
            name = f"{feed.name} let down to {end.text}" if len(ends) > 1 else feed.name
            try:
                made.append(maker.made(name, end))
            except UnknownCompound as error:
                findings.refuse(f"{error}: give tables for this mixture in a case file")
    return made


class _Failure(Exception):
    """The rest of a sentence that begins with the feed's name."""


class _Maker:
    """Makes one feed's tables, finding its bubble point once for all the lower pressures."""

    def __init__(
        self,
        names: list[str],
        compounds: list[Compound],
        feed: Feed,
        start: Pressure,
        findings: Findings,
    ) -> None:
        self._names = names
        self._feed = feed
        self._start = start
        self._findings = findings
        self._present = [index for index, fraction in enumerate(feed.fractions) if fraction > 0]
        self._compounds = [compounds[index] for index in self._present]
        self._warnings: dict[str, str] = {}
        self._boiling: tuple[Mixture, list[State]] | None = None

    def made(self, name: str, end: Pressure) -> Made:
        made = Made(FeedJob(self._feed._replace(name=name), {}), end)
        if self._feed.fault:
            return made
        try:
            if end.pascals >= self._start.pascals:
                cause = f"{end.text} is not below {self._start.text}"
                raise _Failure(f"stays liquid, as {cause}: lower `to`")
            mixture, (boiling, *others) = self._boiling = self._boiling or self._bubble_points()
            flash = self._let_down(mixture, boiling, end)
            celsius = boiling.temperature - ZERO_CELSIUS, flash.temperature - ZERO_CELSIUS
            made = made._replace(reference=ModelFlash(mixture.model, *celsius, flash.boiled))
            is_pure = len(self._compounds) == 1
            if not is_pure:
                self._require_two_phases(boiling, flash, end)
            for subject, warning in doubts.about_the_model(mixture, boiling, flash).items():
                self._findings.warn(self._warnings.setdefault(subject, warning))
            for other in others:
                self._name_other_bubble_point(name, mixture, boiling, other, end)
            if is_pure:
                return made
            rows = tabulate(mixture, boiling, flash)
        except _Failure as failure:
            return _failed(made, f"{name} {failure}")
        except UnknownCompound:
            raise
        except FAILURES:
            cause = "has compounds whose data thermo's model cannot work with here"
            return _failed(made, f"{name} {cause}: give tables for it in a case file")
        tables = {table: self._curves(table, each, mixture.model) for table, each in rows.items()}
        anywhere = (-math.inf, math.inf)
        intervals = {"Ke": span(tables["Ke"]), "K": span(tables["K"]), "h": anywhere, "H": anywhere}
        job = FeedJob(made.job.feed, tables, intervals)
        return made._replace(job=job, why_different=doubts.why_columns_differ(mixture, flash))

    def _bubble_points(self) -> tuple[Mixture, list[State]]:
        """The model to use, and the states in which the feed boils. The first is the one taken."""
        z = [self._feed.fractions[index] for index in self._present]
        start = self._start
        for by_activity in (True, False):
            mixture, states = Mixture(self._compounds, by_activity), []
            with contextlib.suppress(NoState):
                if start.kelvins:
                    states = [mixture.bubble_pressure(start.kelvins, z)]
                else:
                    states = mixture.bubble_points(start.pascals, z)
            # An activity model needs each component to be a liquid.
            limit = _NEAR_CRITICAL * min(each.temperature for each in mixture.critical)
            if not mixture.uses_activity or (states and states[0].temperature < limit):
                break
        if not states:
            raise _Failure(
                f"has no bubble point at {start.text} that thermo's {mixture.model} model finds: "
                f"it may be above its critical {'temperature' if start.kelvins else 'pressure'}, "
                "or hold too much of a permanent gas"
            )
        self._require_one_liquid(mixture, states[0])
        if start.kelvins:
            boils = f"at that temperature it boils at {_bars(states[0].pressure)}"
            if states[0].pressure > _JUST_BOILING * start.pascals:
                cause = f"is not all liquid at {start.text}, since {boils}"
                raise _Failure(f"{cause}: raise the pressure, or lower the temperature")
            if warning := doubts.about_compression(mixture, states[0], start.pascals):
                self._findings.warn(warning)
            if len(z) > 1:
                self._findings.note(
                    f"{self._feed.name} is a liquid at {start.text}: {boils}, and the 1964 "
                    "program takes it from there"
                )
        return mixture, states

    def _let_down(self, mixture: Mixture, boiling: State, end: Pressure) -> State:
        """The reference flash, from the feed's true pressure."""
        feed = boiling._replace(pressure=max(boiling.pressure, self._start.pascals))
        try:
            flash = mixture.let_down(feed, end.pascals)
        except NoState:
            raise _Failure(f"has no state at {end.text} that thermo's flash finds") from None
        if flash.boiled < 1:
            self._require_one_liquid(mixture, flash)
        return flash

    def _require_two_phases(self, boiling: State, flash: State, end: Pressure) -> None:
        if flash.boiled >= 1:
            raise _Failure(f"all boils at {end.text}, and the program needs two phases: raise `to`")
        if flash.boiled <= 0 or boiling.pressure <= end.pascals:
            cause = f"it boils only below {_bars(boiling.pressure)}"
            raise _Failure(f"stays liquid at {end.text}, since {cause}: lower `to`")

    def _require_one_liquid(self, mixture: Mixture, state: State) -> None:
        if mixture.splits(state):
            raise _Failure(
                f"is split into two liquids at {state.temperature - ZERO_CELSIUS:.0f} °C by the "
                f"{mixture.model} model, and the program knows only one. The model can be wrong "
                "in this: if they really mix, give tables for them in a case file"
            )

    def _name_other_bubble_point(
        self, name: str, mixture: Mixture, taken: State, other: State, end: Pressure
    ) -> None:
        with contextlib.suppress(NoState):
            boiled = mixture.let_down(other, end.pascals).boiled
            celsius = f"{other.temperature - ZERO_CELSIUS:.1f}"
            self._findings.warn(
                f"{name} is taken at {taken.temperature - ZERO_CELSIUS:.1f} °C, but at "
                f"{self._start.text} it also boils at {celsius} °C, from where G is about "
                f"{boiled:.2g}: for that reference flash, start from "
                f'"{self._start.text}, {celsius} C"'
            )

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


def _failed(made: Made, fault: str) -> Made:
    return made._replace(job=FeedJob(made.job.feed._replace(fault=fault), {}))


def _bars(pascals: float) -> str:
    return f"{pascals / 1e5:.4g} bar"
