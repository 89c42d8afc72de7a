"""A compound's heat capacity, vapour pressure and volume for `thermo`, and its measured heats.

Each is given one good correlation where there is one. Left to gather them all, thermo also loads
CoolProp wherever that is installed, which takes five seconds.
"""

import math
from typing import Any

import thermo
from thermo.utils.t_dependent_property import json_correlation_lookup

from facom202.properties.compounds import (
    GAS_CONSTANT,
    Compound,
    Critical,
    UnknownCompound,
    critical,
    published_heat_capacity,
)


def _reference_fit(compound: Compound, kind: str) -> dict[str, Any]:
    """thermo's fit to the compound's reference equation of state, if it has one."""
    found = json_correlation_lookup(compound.cas, kind)
    return {
        key: {"HEOS_FIT": fits["HEOS_FIT"]} for key, fits in found.items() if "HEOS_FIT" in fits
    }


def heat_capacity(compound: Compound) -> Any:
    """The heat capacity of the ideal gas. Raises UnknownCompound."""
    fit = _reference_fit(compound, "HeatCapacityGas")
    capacity = thermo.HeatCapacityGas(load_data=False, **fit)
    if fit:
        return capacity
    published = published_heat_capacity(compound)
    if published and published.source == "TRC":
        terms = {f"a{n}": term for n, term in enumerate(published.terms)}
        low, high = published.lowest, published.highest
        capacity.add_correlation(name="TRC", model="TRCCp", Tmin=low, Tmax=high, **terms)
    elif published:
        terms = {key: GAS_CONSTANT * a for key, a in zip("ABCDE", published.terms, strict=True)}
        capacity.add_correlation(name="Poling", model="DIPPR100", Tmin=50.0, Tmax=1000.0, **terms)
    else:
        capacity = thermo.HeatCapacityGas(CASRN=compound.cas)
        if capacity.method is None:
            raise UnknownCompound(f"the heat capacity of {compound.name} is not known")
    return capacity


def vapour_pressure(compound: Compound) -> Any:
    """The vapour pressure: measured if possible, or else estimated from the critical point."""
    fit = _reference_fit(compound, "VaporPressure")
    tc, pc, omega = critical(compound)
    pressure = thermo.VaporPressure(Tc=tc, Pc=pc, omega=omega, load_data=False, **fit)
    if fit:
        return pressure
    from chemicals.vapor_pressure import Psat_data_Perrys2_8, Psat_data_VDI_PPDS_3

    if compound.cas in Psat_data_Perrys2_8.index:
        row = Psat_data_Perrys2_8.loc[compound.cas]
        keys = {"Tmin": "Tmin", "Tmax": "Tmax"} | {k: f"C{n}" for n, k in enumerate("ABCDE", 1)}
        terms = {key: float(row[column]) for key, column in keys.items()}
        pressure.add_correlation(name="Perry", model="DIPPR101", **terms)
    elif compound.cas in Psat_data_VDI_PPDS_3.index:
        row = Psat_data_VDI_PPDS_3.loc[compound.cas]
        keys = {"Tmin": "Tm", "Tmax": "Tc", "Tc": "Tc", "Pc": "Pc"} | {k: k.upper() for k in "abcd"}
        terms = {key: float(row[column]) for key, column in keys.items()}
        pressure.add_correlation(name="VDI", model="Wagner", **terms)
    return pressure


def triple_point(compound: Compound) -> float:
    """The triple point in kelvins, where its reference fit begins, or 0 if it has none."""
    fits = _reference_fit(compound, "VaporPressure").values()
    return float(next((fit["HEOS_FIT"]["Tmin"] for fit in fits), 0))


def measured_latent_heat(compound: Compound, kelvins: float) -> float | None:
    """In J/mol: from its reference fit, or else Perry's, the VDI's or the CRC's handbook."""
    import chemicals

    data: Any = chemicals.phase_change
    dippr: Any = chemicals.dippr
    cas, tc = compound.cas, critical(compound).temperature
    if fit := _reference_fit(compound, "EnthalpyVaporization"):
        return _within(thermo.EnthalpyVaporization(Tc=tc, load_data=False, **fit), kelvins)
    if cas in data.phase_change_data_Perrys2_150.index:
        row = data.phase_change_data_Perrys2_150.loc[cas]
        return float(dippr.EQ106(kelvins, row.Tc, row.C1, row.C2, row.C3, row.C4))
    if cas in data.phase_change_data_VDI_PPDS_4.index:
        row = data.phase_change_data_VDI_PPDS_4.loc[cas]
        return float(data.PPDS12(kelvins, row.Tc, row.A, row.B, row.C, row.D, row.E))
    if cas in data.Hvap_data_CRC.index:
        row = data.Hvap_data_CRC.loc[cas]
        for heat, at in ((row.HvapTb, row.Tb), (row.Hvap298, 298.15)):
            if heat > 0 and at < tc:
                return float(data.Watson(kelvins, heat, at, tc))
    return None


def measured_liquid_capacity(compound: Compound, kelvins: float) -> float | None:
    """The liquid's heat capacity in J/(mol K): from its reference fit, or else Perry's handbook."""
    from chemicals.heat_capacity import Cp_data_Perry_Table_153_100 as perry

    if fit := _reference_fit(compound, "HeatCapacityLiquid"):
        return _within(thermo.HeatCapacityLiquid(load_data=False, **fit), kelvins)
    if compound.cas in perry.index:
        row = perry.loc[compound.cas]
        if row.Tmin <= kelvins <= row.Tmax:
            return sum(float(row[key]) * kelvins**n for n, key in enumerate("ABCDE")) / 1000
    return None


def _within(correlation: Any, kelvins: float) -> float | None:
    """A correlation's value, or None outside its range."""
    return (
        float(correlation.T_dependent_property(kelvins))
        if correlation.Tmin <= kelvins <= correlation.Tmax
        else None
    )


def enthalpy_correction(
    constants: list[Critical], z: list[float], temperature: float, compressibility: float | None
) -> float:
    """What to add to Peng-Robinson's enthalpy, in J/mol. A liquid is given no `compressibility`.

    Its liquid's heat capacity is a tenth too high near the critical point, and so is G. The error
    is nearly one curve in T/Tc for all the hydrocarbons from methane to hexane, and these terms
    follow it for the saturated fluids of CoolProp 8.1.0. A mixture's Tc is averaged by volume.
    """
    volumes = [
        part * each.temperature / each.pressure for part, each in zip(z, constants, strict=True)
    ]
    tc = sum(v * each.temperature for v, each in zip(volumes, constants, strict=True)) / sum(
        volumes
    )
    reduced = temperature / tc
    if compressibility is not None:
        condensable = 1 / (1 + math.exp(min(15 * (reduced - 1.15), 50)))
        share = 0.08 * condensable * (1 - math.exp((min(compressibility, 1) - 1) / 0.12))
    else:
        omega = sum(part * each.acentric_factor for part, each in zip(z, constants, strict=True))
        reduced = min(reduced, 0.98)
        bend = 1.9 if reduced > 0.75 else min(max(10 * omega, 0), 3)
        share = 0.015 + bend * (reduced - 0.75) ** 2 + 0.2 * math.exp((reduced - 0.98) / 0.06)
    return -share * GAS_CONSTANT * tc


def liquid_volume(compound: Compound) -> Any:
    """Yamada and Gunn's volume at 0.6 Tc, held constant: only a small correction needs it."""
    from chemicals.volume import Yamada_Gunn

    tc, pc, omega = critical(compound)
    volume = thermo.VolumeLiquid(load_data=False)
    constant = Yamada_Gunn(0.6 * tc, tc, pc, min(omega, 1.0))
    volume.add_correlation(name="constant", model="DIPPR100", Tmin=1.0, Tmax=1e5, A=constant)
    return volume
