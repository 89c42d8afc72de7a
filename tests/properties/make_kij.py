"""Prints the table in facom202/properties/kij.py.

Each pair's k_ij makes Peng-Robinson's bubble points the nearest, in T, to CoolProp's. Run it with
CoolProp installed; the project does not otherwise need it.
"""

import math
from itertools import product

import CoolProp
import thermo

from facom202.properties.compounds import critical, look_up

FLUIDS = (
    *("Methane", "Ethylene", "Ethane", "Propylene", "Propane", "IsoButane", "n-Butane"),
    *("Isopentane", "n-Pentane", "n-Hexane", "n-Heptane"),
)
BARS = (2, 5, 10, 18, 28)
FRACTIONS = (0.03, 0.1, 0.25, 0.45, 0.7)
COLDEST = 190


def bubble_points(pair):
    state = CoolProp.AbstractState("HEOS", "&".join(pair))
    for bar, light in product(BARS, FRACTIONS):
        state.set_mole_fractions([light, 1 - light])
        try:
            state.update(CoolProp.PQ_INPUTS, bar * 1e5, 0)
        except ValueError:
            continue
        y = list(state.mole_fractions_vapor())
        is_cold = state.T() < COLDEST and not set(pair) <= set(FLUIDS[:3])
        if abs(y[0] - light) > 0.002 and not is_cold:
            yield state.T(), bar * 1e5, [light, 1 - light], y


def interaction(pair):
    tcs, pcs, omegas = map(list, zip(*(critical(look_up(name)) for name in pair), strict=True))

    def excess(k, t, p, x, y):
        common = {
            "Tcs": tcs,
            "Pcs": pcs,
            "omegas": omegas,
            "kijs": [[0, k], [k, 0]],
            "T": t,
            "P": p,
        }
        liquid, vapour = thermo.PRMIX(zs=x, **common), thermo.PRMIX(zs=y, **common)
        ratios = zip(x, liquid.phis_l, vapour.phis_g, strict=True)
        return math.log(sum(part * a / b for part, a, b in ratios))

    try:
        points, k = list(bubble_points(pair)), 0.0
    except ValueError:  # CoolProp does not have the pair
        return None
    for _ in range(5):
        top = bottom = 0
        for t, *rest in points:
            try:
                error = excess(k, t, *rest)
                per_degree = (excess(k, t + 0.01, *rest) - error) / 0.01
                per_k = (excess(k + 1e-4, t, *rest) - error) / 1e-4
            except AttributeError:  # one of the phases does not exist by this equation
                continue
            per_degree = max(per_degree, 0.01)
            # A point that is degrees out counts for little: CoolProp finds some false roots.
            weight = 1 / (per_degree**2 + (error / 2) ** 2)
            top, bottom = top + weight * error * per_k, bottom + weight * per_k**2
        k -= top / bottom
    return round(1000 * k)


if __name__ == "__main__":
    for index, heavy in enumerate(FLUIDS):
        row = [interaction((light, heavy)) for light in FLUIDS[:index]]
        compound = look_up(heavy)
        print(f'    "{compound.cas}": {row},  # {compound.name}')
