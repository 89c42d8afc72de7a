"""Warnings about a flash from names. The reference column is a model too, and may be wrong.

Both columns take their properties from one model, so their agreement shows little. Here that model
is compared with measurements, and a column is blamed only where there is evidence against it.
"""

import contextlib
import math

from facom202.properties.correlations import (
    measured_latent_heat,
    measured_liquid_capacity,
    triple_point,
)
from facom202.properties.mixture import Mixture, NoState, State

_HEAT_ERROR = 0.07
"""The share by which one component's heats may move G without a warning. The measured values of
different handbooks differ by a few per cent."""
_LIQUID_UP_TO = 0.9
"""T/Tc. Nearer its critical point, a component is more like a dissolved gas than a pure liquid."""
_COMPRESSED = 0.5
"""The feed's pressure above its bubble point, over its Pc. At about twice this, G was from 3 % to
16 % out for five fluids of CoolProp 8.1.0."""
_NEARLY_IDEAL = 0.05
"""The largest |ln γ|, at any dilution, of a liquid whose heat of mixing is likely to be small."""


def about_the_model(mixture: Mixture, feed: State, flash: State) -> dict[str, str]:
    """Warnings that hold for both columns, by their subjects, so that a sweep gives each once."""
    compounds = mixture.compounds
    _, solvent = max(zip(flash.x, compounds, strict=True))
    if flash.temperature < triple_point(solvent):
        cause = f"{solvent.name} may freeze at the flash"
        return {"solid": f"{cause}, and neither answer allows for a solid"}
    found = {}
    # A pure fluid with a reference fit, which gives its triple point, is fully checked below.
    is_checked = len(compounds) == 1 and triple_point(solvent)
    if mixture.polar and not mixture.uses_activity and not is_checked:
        found["model"] = (
            f"there is no activity model for this mixture, and Peng-Robinson's equation is "
            f"rough for {mixture.polar[0]}: both answers may be far out"
        )
    for index, constants in enumerate(mixture.critical):
        if flash.temperature < _LIQUID_UP_TO * constants.temperature:
            with contextlib.suppress(NoState):  # it has no vapour pressure to speak of
                if warning := _about_heats(mixture, feed, flash, index):
                    found[compounds[index].cas] = warning
    return found


def about_compression(mixture: Mixture, boiling: State, pascals: float) -> str:
    """A warning if the feed's pressure is so far above its bubble point that the model is rough."""
    mean = sum(z * each.pressure for z, each in zip(boiling.x, mixture.critical, strict=True))
    if pascals - boiling.pressure <= _COMPRESSED * mean:
        return ""
    return "the model's enthalpy is rough for so compressed a liquid, and G may be 10 % out"


def _about_heats(mixture: Mixture, feed: State, flash: State, index: int) -> str:
    """Compares one component's heats with measured ones. G is about Cp·ΔT over the latent heat."""
    compound, hottest = (
        mixture.compounds[index],
        _LIQUID_UP_TO * mixture.critical[index].temperature,
    )
    midway = min((feed.temperature + flash.temperature) / 2, hottest)
    if not measured_liquid_capacity(compound, midway):  # handbooks often stop at the boiling point
        midway = flash.temperature
    latent = mixture.pure_heats(index, flash.temperature)[0]
    capacity = mixture.pure_heats(index, midway)[1]
    true_latent = measured_latent_heat(compound, flash.temperature) or latent
    true_capacity = measured_liquid_capacity(compound, midway) or capacity
    # How many times too large each makes G, given the component's share of its phase.
    by_latent = 1 / (1 + flash.y[index] * (latent / true_latent - 1))
    by_capacity = 1 / (1 + flash.x[index] * (true_capacity / capacity - 1))
    error = by_latent * by_capacity - 1
    if abs(error) <= _HEAT_ERROR:
        return ""
    if abs(by_latent - 1) > abs(by_capacity - 1):
        what = f"a latent heat of {latent / 1000:.3g} kJ/mol, where {true_latent / 1000:.3g}"
    else:
        what = f"a liquid heat capacity of {capacity:.3g} J/(mol K), where {true_capacity:.3g}"
    return (
        f"the {mixture.model} model gives {compound.name} {what} is measured, so G may be "
        f"{100 * abs(error):.0f} % too {'high' if error > 0 else 'low'}, in either column"
    )


def why_columns_differ(mixture: Mixture, flash: State) -> str:
    """What to say if the 1964 method's answer is far from the reference."""
    if not mixture.uses_activity:
        return "both use one model, but the paper's enthalpies depend on T alone, not on pressure"
    cause = "the reference has UNIFAC's rough estimate of the heat of mixing, and the paper none"
    count = len(flash.x)
    solvents = [[1 if index == rich else 1e-6 for index in range(count)] for rich in range(count)]
    gammas = [gamma for x in solvents for gamma in mixture.activities(flash._replace(x=x))]
    if max(abs(math.log(gamma)) for gamma in gammas) < _NEARLY_IDEAL:
        return f"{cause}. This liquid is nearly ideal, so the 1964 answer is likely the nearer"
    return f"{cause}. Either may be the nearer"
