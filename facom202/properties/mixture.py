"""A mixture's properties from its components' names, by the `thermo` package.

Hydrocarbons and light gases get the Peng-Robinson equation, with a correction to its enthalpy.
Other liquids get the Dortmund UNIFAC model where it has their groups.
Temperatures here are in kelvins, and pressures in pascals.
"""

import contextlib
import math
import re
from itertools import pairwise
from typing import Any, NamedTuple

import thermo
from chemicals.flash_basic import flash_wilson
from thermo import unifac

from facom202.properties.compounds import GAS_CONSTANT, Compound, critical
from facom202.properties.correlations import (
    enthalpy_correction,
    heat_capacity,
    liquid_volume,
    triple_point,
    vapour_pressure,
)
from facom202.properties.kij import interactions
from facom202.support.roots import bisect

_HYDROCARBON = re.compile(r"C\d*H\d+")
_LIGHT_GASES = (
    "H2",
    "D2",
    "He",
    "Ne",
    "Ar",
    "Kr",
    "Xe",
    "N2",
    "O2",
    "CO",
    "CO2",
    "H2S",
    "COS",
    "N2O",
)
_PASSES = 300
_STEP = 0.005
_NARROW_BOILING = 0.02
_SCANNED = 16
"""How many temperatures are tried in the search for further bubble points."""


class NoState(Exception):
    """The mixture has no such state, or thermo does not find it."""


FAILURES = (NoState, ArithmeticError, ValueError, TypeError)
"""What thermo raises, too, far outside the range of a compound's data."""


class State(NamedTuple):
    """A liquid x and a vapour y, of which the fraction `boiled` is vapour."""

    temperature: float
    pressure: float
    boiled: float
    x: list[float]
    y: list[float]


class Mixture:
    """The model of some compounds' liquid and vapour, at any composition."""

    def __init__(self, compounds: list[Compound], by_activity: bool = True) -> None:
        """Raises UnknownCompound if a compound lacks the data."""
        self.compounds = compounds
        self.critical = [critical(compound) for compound in compounds]
        self.polar = [
            each.name
            for each in compounds
            if not (_HYDROCARBON.fullmatch(each.formula) or each.formula in _LIGHT_GASES)
        ]
        numbers = [compound.cas for compound in compounds]
        tcs, pcs, omegas = map(list, zip(*self.critical, strict=True))
        constants = {"Tcs": tcs, "Pcs": pcs, "omegas": omegas}
        kijs = interactions(numbers)
        self._capacities = [heat_capacity(compound) for compound in compounds]
        start = {"T": 300.0, "P": 1e5, "zs": [1 / len(compounds)] * len(compounds)}
        common = {"HeatCapacityGases": self._capacities, **start}
        activity = _activity_model(numbers) if self.polar and by_activity else None
        self.uses_activity = activity is not None
        self.model = "Dortmund UNIFAC" if activity else "Peng-Robinson"
        self._vapour = thermo.CEOSGas(thermo.PRMIX, constants | {"kijs": kijs}, **common)
        self._liquid = thermo.CEOSLiquid(thermo.PRMIX, constants | {"kijs": kijs}, **common)
        if activity:
            self._liquid = thermo.GibbsExcessLiquid(
                VaporPressures=[vapour_pressure(compound) for compound in compounds],
                VolumeLiquids=[liquid_volume(compound) for compound in compounds],
                GibbsExcessModel=activity,
                eos_pure_instances=[thermo.PR(*each, T=300.0, P=1e5) for each in self.critical],
                equilibrium_basis="Poynting&PhiSat",
                caloric_basis="Poynting&PhiSat",
                **common,
            )
        masses = [compound.molar_mass for compound in compounds]
        package = thermo.ChemicalConstantsPackage(CASs=numbers, MWs=masses, **constants)
        properties = thermo.PropertyCorrelationsPackage(
            package, HeatCapacityGases=self._capacities, skip_missing=True
        )
        self._packages = package, properties

    def _phase(self, is_liquid: bool, temperature: float, pressure: float, z: list[float]) -> Any:
        return (self._liquid if is_liquid else self._vapour).to(T=temperature, P=pressure, zs=z)

    def ratios(self, at: State) -> list[float]:
        """y/x for phases of these compositions, whether or not they are in equilibrium."""
        liquid = self._phase(True, at.temperature, at.pressure, at.x).lnphis()
        vapour = self._phase(False, at.temperature, at.pressure, at.y).lnphis()
        return [math.exp(min(max(a - b, -60), 60)) for a, b in zip(liquid, vapour, strict=True)]

    def enthalpies(self, at: State, is_liquid: bool) -> list[float]:
        """Each component's partial enthalpy in J/mol, less any heat of mixing that UNIFAC gives."""
        t, z = at.temperature, at.x if is_liquid else at.y

        def logarithms(temperature: float) -> list[float]:
            phase = self._phase(is_liquid, temperature, at.pressure, z)
            gammas = phase.gammas() if is_liquid and self.uses_activity else [1.0] * len(z)
            return [a - math.log(b) for a, b in zip(phase.lnphis(), gammas, strict=True)]

        rows = zip(self._capacities, logarithms(t - _STEP), logarithms(t + _STEP), strict=True)
        correction = self._correction(at, is_liquid)
        return [
            capacity.T_dependent_property_integral(298.15, t)
            + correction
            - GAS_CONSTANT * t * t * (above - below) / (2 * _STEP)
            for capacity, below, above in rows
        ]

    def _correction(self, at: State, is_liquid: bool) -> float:
        if self.polar:
            return 0
        if is_liquid:
            return enthalpy_correction(self.critical, at.x, at.temperature, None)
        vapour = self._phase(False, at.temperature, at.pressure, at.y)
        return enthalpy_correction(self.critical, at.y, at.temperature, vapour.Z())

    def _corrections(self, at: State) -> float:
        liquid, vapour = self._correction(at, True), self._correction(at, False)
        return liquid + at.boiled * (vapour - liquid)

    def activities(self, at: State) -> list[float]:
        """The liquid's activity coefficients, which are all 1 without an activity model."""
        liquid = self._phase(True, at.temperature, at.pressure, at.x)
        return list(liquid.gammas()) if self.uses_activity else [1.0] * len(at.x)

    def pure_heats(self, index: int, temperature: float) -> tuple[float, float]:
        """The latent heat and the liquid's heat capacity that the model gives a pure compound."""
        z = [float(each == index) for each in range(len(self.compounds))]
        boiling = self.bubble_pressure(temperature, z)
        cooler = boiling._replace(temperature=temperature - 0.1)
        vapour, liquid = (self.enthalpies(boiling, is_liquid)[index] for is_liquid in (False, True))
        return vapour - liquid, (liquid - self.enthalpies(cooler, True)[index]) / 0.1

    def bubble_pressure(self, temperature: float, z: list[float]) -> State:
        """Where a liquid z starts to boil at this temperature, by substitution. Raises NoState."""
        tcs, pcs, omegas = map(list, zip(*self.critical, strict=True))
        with contextlib.suppress(*FAILURES):
            _, estimate, _, _, y = flash_wilson(z, tcs, pcs, omegas, T=temperature, VF=0)
            # Wilson's estimate can be so high that the two phases merge, so lower starts follow.
            for share in (1, 0.5, 0.1):
                state = State(temperature, share * estimate, 0, z, list(y))
                for _ in range(_PASSES):
                    vapour = [part * k for part, k in zip(z, self.ratios(state), strict=True)]
                    total = sum(vapour)
                    if abs(total - 1) < 1e-9 or state.pressure > 1e9:
                        break
                    y_next = [part / total for part in vapour]
                    state = state._replace(pressure=state.pressure * total, y=y_next)
                if abs(total - 1) < 1e-6 and self._are_distinct(state):
                    return state
        raise NoState

    def bubble_points(self, pressure: float, z: list[float]) -> list[State]:
        """Each state in which a liquid z starts to boil at this pressure, the usual one first.

        A gas such as hydrogen dissolves less in a colder liquid, which then boils on cooling too.
        """
        found = []
        with contextlib.suppress(NoState):
            found.append(self.bubble_point(pressure, z))
        lightest = min(each.temperature for each in self.critical)
        if self.uses_activity or len(z) == 1 or (found and found[0].temperature < lightest):
            return found
        _, solvent, constants = max(zip(z, self.compounds, self.critical, strict=True))
        low = triple_point(solvent) or 0.4 * constants.temperature
        high = max(each.temperature for each in self.critical)
        scanned = []
        for step in range(_SCANNED, -1, -1):
            with contextlib.suppress(NoState):
                scanned.append(self.bubble_pressure(low + (high - low) * step / _SCANNED, z))
        for hot, cold in pairwise(scanned):
            is_known = any(
                cold.temperature <= each.temperature <= hot.temperature for each in found
            )
            if (hot.pressure > pressure) != (cold.pressure > pressure) and not is_known:
                share = (pressure - cold.pressure) / (hot.pressure - cold.pressure)
                between = cold.temperature + share * (hot.temperature - cold.temperature)
                with contextlib.suppress(*FAILURES):
                    found.append(self._boiling(State(between, pressure, 0, z, cold.y), z))
        return found

    def _are_distinct(self, at: State) -> bool:
        """Whether the phases differ. Two that are one and the same satisfy the equations too."""
        liquid = self._phase(True, at.temperature, at.pressure, at.x)
        vapour = self._phase(False, at.temperature, at.pressure, at.y)
        return bool(abs(vapour.Z() / liquid.Z() - 1) > 0.05)

    def bubble_point(self, pressure: float, z: list[float]) -> State:
        """Where a liquid z starts to boil. Raises NoState.

        Near the critical point it is approached in steps from a lower pressure.
        """
        for shares in ([1.0], [1 - 0.6 * 0.8**step for step in range(20)] + [1.0]):
            try:
                state = self._wilson_estimate(pressure * shares[0], z)
                for share in shares:
                    state = self._boiling(state._replace(pressure=pressure * share), z)
                return state
            except FAILURES:
                continue
        raise NoState

    def _wilson_estimate(self, pressure: float, z: list[float]) -> State:
        tcs, pcs, omegas = map(list, zip(*self.critical, strict=True))
        temperature, _, _, _, y = flash_wilson(z, tcs, pcs, omegas, P=pressure, VF=0)
        return State(temperature, pressure, 0, z, list(y))

    def _boiling(self, state: State, z: list[float]) -> State:
        """The equilibrium with as much vapour as `state` has, by substitution from it."""

        def phases(at: State) -> tuple[list[float], list[float]]:
            ratios = self.ratios(at)
            x = [part / (1 + at.boiled * (k - 1)) for part, k in zip(z, ratios, strict=True)]
            return x, [part * k for part, k in zip(x, ratios, strict=True)]

        for _ in range(_PASSES):
            t = state.temperature
            (x, y), warmer = phases(state), phases(state._replace(temperature=t + _STEP))
            excess = math.log(sum(y) / sum(x))
            step = -excess * _STEP / (math.log(sum(warmer[1]) / sum(warmer[0])) - excess)
            x, y = [part / sum(x) for part in x], [part / sum(y) for part in y]
            if abs(step) < 1e-7 and math.dist(x + y, state.x + state.y) < 1e-8:
                if self._are_distinct(state):
                    return state
                break
            step = min(max(step, -0.03 * t), 0.03 * t)
            state = state._replace(temperature=t + step, x=x, y=y)
        raise NoState

    def _enthalpy(self, at: State) -> float:
        # A superheated vapour may be too hot for the liquid's model to have a value.
        liquid = 0 if at.boiled == 1 else self._phase(True, at.temperature, at.pressure, at.x).H()
        vapour = self._phase(False, at.temperature, at.pressure, at.y).H()
        return float(liquid + at.boiled * (vapour - liquid)) + self._corrections(at)

    def let_down(self, feed: State, pressure: float) -> State:
        """The flash at constant enthalpy. Raises NoState."""
        ways = [self._by_temperature, self._by_vapour]
        # thermo searches in T, which will not do for a liquid that boils all at once.
        if math.dist(feed.x, feed.y) < _NARROW_BOILING:
            ways.reverse()
        # Nor for one that splits in two as it cools, where that search can take minutes to fail.
        with contextlib.suppress(*FAILURES):
            if self.polar and self.splits(self.bubble_point(pressure, feed.x)):
                ways = [self._by_vapour]
        for way in ways:
            try:
                return way(feed.x, pressure, self._enthalpy(feed))
            except Exception:  # thermo's solvers fail with errors of many kinds
                continue
        raise NoState

    def _by_temperature(self, z: list[float], pressure: float, enthalpy: float) -> State:
        """The flash as thermo solves it, by a search in T."""
        flasher = thermo.FlashVL(*self._packages, gas=self._vapour, liquid=self._liquid)
        correction = 0.0
        for _ in range(10):  # the correction depends a little on the answer
            found = flasher.flash(P=pressure, H=enthalpy - correction, zs=z)
            x = list(found.liquids[0].zs) if found.liquids else z
            state = State(found.T, pressure, found.VF, x, list(found.gas.zs) if found.gas else z)
            if len(found.liquids) > 1 or abs(found.H() + correction - enthalpy) > 1:
                break
            if abs(self._enthalpy(state) - enthalpy) < 0.05:
                return state
            correction = self._corrections(state)
        raise NoState

    def _by_vapour(self, z: list[float], pressure: float, enthalpy: float) -> State:
        """The flash by bisection on the fraction of vapour, or on T if it all boils."""
        states = [self.bubble_point(pressure, z)]

        def excess(boiled: float) -> float:
            states.append(self._boiling(states[-1]._replace(boiled=boiled), z))
            return self._enthalpy(states[-1]) - enthalpy

        if excess(0) >= 0:  # it stays liquid
            bubble = states[0]
            return self._one_phase(bubble, enthalpy, bubble.temperature / 3, bubble.temperature)
        if excess(1) > 0:
            excess(bisect(excess, 0, 1))
            return states[-1]
        dew = states[-1]
        return self._one_phase(dew, enthalpy, dew.temperature, 3 * dew.temperature)

    def _one_phase(self, at: State, enthalpy: float, low: float, high: float) -> State:
        """The state, with the temperature between `low` and `high` that gives it this enthalpy."""
        found = bisect(lambda t: self._enthalpy(at._replace(temperature=t)) - enthalpy, low, high)
        return at._replace(temperature=found)

    def splits(self, at: State) -> bool:
        """Whether the liquid would part into two, by Michelsen's tangent-plane test."""

        def potentials(z: list[float]) -> list[float]:
            return list(self._phase(True, at.temperature, at.pressure, z).lnphis())

        x = [max(part, 1e-30) for part in at.x]
        own = [math.log(part) + each for part, each in zip(x, potentials(x), strict=True)]
        for rich in range(len(x)) if self.polar else ():
            trial = [float(index == rich) + 1e-4 for index in range(len(x))]
            for _ in range(30):
                others = potentials([part / sum(trial) for part in trial])
                trial = [math.exp(min(a - b, 60)) for a, b in zip(own, others, strict=True)]
            if sum(trial) > 1.005:
                return True
        return False


def _activity_model(numbers: list[str]) -> Any:
    """Dortmund UNIFAC for these CAS numbers. None if it lacks a group or a pair of them."""
    groups = [unifac.UNIFAC_group_assignment_DDBST(cas, "MODIFIED_UNIFAC") for cas in numbers]
    if not all(groups):
        return None
    main = {unifac.DOUFSG[group].main_group_id for each in groups for group in each}
    if any(b not in unifac.DOUFIP2016.get(a, ()) for a in main for b in main - {a}):
        return None
    return unifac.UNIFAC.from_subgroups(
        T=300.0,
        xs=[1 / len(numbers)] * len(numbers),
        chemgroups=groups,
        version=1,
        interaction_data=unifac.DOUFIP2016,
        subgroups=unifac.DOUFSG,
    )
