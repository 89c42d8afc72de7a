"""Makes the tables of the bundled cases, and the flashes that test_cases.py compares them with.

Run it in an empty folder, with CoolProp installed; the project does not otherwise need it.
CoolProp is the work of Bell, Wronski, Quoilin and Lemort, Ind. Eng. Chem. Res. 53 (2014) 2498.
"""

import math

import CoolProp
from CoolProp.CoolProp import PropsSI

ATMOSPHERE = 101325.0
ZERO_CELSIUS = 273.15
JOULES_PER_CALORIE = 4.184


def mixture(fluids, fractions):
    state = CoolProp.AbstractState("HEOS", "&".join(fluids))
    state.set_mole_fractions(fractions)
    return state


def bubble_point(fluids, liquid, atmospheres):
    """T, then y/x for each component."""
    state = mixture(fluids, liquid)
    state.update(CoolProp.PQ_INPUTS, atmospheres * ATMOSPHERE, 0)
    ratios = [y / x for y, x in zip(state.mole_fractions_vapor(), liquid, strict=True)]
    return [f"{state.T() - ZERO_CELSIUS:.2f}", *(f"{ratio:.4f}" for ratio in ratios)]


def saturated(fluids, celsius, quality, unit):
    """T, then each pure fluid's molar enthalpy."""
    values = [PropsSI("Hmolar", "T", celsius + ZERO_CELSIUS, "Q", quality, f) for f in fluids]
    return [f"{celsius:.1f}", *(f"{value / unit:.1f}" for value in values)]


def flash(fluids, feed, high, low):
    """T and the vapour fraction after a let-down at constant enthalpy, with no polynomials."""
    state = mixture(fluids, feed)
    state.update(CoolProp.PQ_INPUTS, high * ATMOSPHERE, 0)
    enthalpy, least, most = state.hmolar(), 0.0, 1.0
    for _ in range(30):
        middle = (least + most) / 2
        state.update(CoolProp.PQ_INPUTS, low * ATMOSPHERE, middle)
        least, most = (middle, most) if state.hmolar() < enthalpy else (least, middle)
    return round(state.T() - ZERO_CELSIUS, 3), round(least, 5)


def ethylene():
    fluids = ["Ethylene", "Ethane"]
    liquids = [[x, 1 - x] for x in (0.99, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.01)]
    tables = {
        ("condenser", "K = y/x at 20 atm"): [bubble_point(fluids, x, 20) for x in liquids],
        ("drum", "K = y/x at 17 atm"): [bubble_point(fluids, x, 17) for x in liquids],
        ("liquid", "Saturated liquid enthalpy in kcal/kmol"): [
            saturated(fluids, t, 0, JOULES_PER_CALORIE) for t in range(-36, -5, 3)
        ],
        ("vapour", "Saturated vapour enthalpy in kcal/kmol"): [
            saturated(fluids, t, 1, JOULES_PER_CALORIE) for t in range(-36, -11, 3)
        ],
    }
    for (name, title), rows in tables.items():
        with open(f"ethylene-{name}.csv", "w", encoding="utf-8") as file:
            print(f"{title} (computed with CoolProp {CoolProp.__version__})", file=file)
            print("T (deg C),ethylene,ethane", *map(",".join, rows), sep="\n", file=file)
    print("# ethylene.toml:", flash(fluids, [0.6, 0.4], 20, 17))


def lpg():
    fluids, feed = ["Propane", "n-Butane", "n-Pentane"], [0.3, 0.4, 0.3]

    def liquid(stripping):
        """The feed, made lighter or heavier so that its bubble point moves."""
        amounts = [fraction * math.exp(stripping * index) for index, fraction in enumerate(feed)]
        return [amount / sum(amounts) for amount in amounts]

    tables = {
        "Ke": [bubble_point(fluids, liquid(step / 5), 10) for step in range(-4, 5)],
        "K": [bubble_point(fluids, liquid(step / 4), 3) for step in range(-3, 10)],
        "h": [saturated(fluids, t, 0, 1) for t in range(-10, 91, 10)],
        "H": [saturated(fluids, t, 1, 1) for t in range(-10, 71, 10)],
    }
    for name, rows in tables.items():
        print(f"[{name}]", "rows = [", *(f"  [{', '.join(row)}]," for row in rows), "]", sep="\n")
    for fractions in (feed, [0.4, 0.4, 0.2]):
        print("# lpg.toml:", fractions, flash(fluids, fractions, 10, 3))


def propane_butane():
    fluids = ["Propane", "n-Butane"]

    def ratios(celsius, atmospheres):
        """K for the liquid that boils at this temperature."""
        least, most = 0.001, 0.999
        for _ in range(30):
            x = (least + most) / 2
            state = mixture(fluids, [x, 1 - x])
            state.update(CoolProp.PQ_INPUTS, atmospheres * ATMOSPHERE, 0)
            least, most = (x, most) if state.T() - ZERO_CELSIUS > celsius else (least, x)
        light, heavy = state.mole_fractions_vapor()
        return [f"{light / x:.3f}", f"{heavy / (1 - x):.3f}"]

    def enthalpies(celsius, quality):
        return [round(float(value)) for value in saturated(fluids, celsius, quality, 1)[1:]]

    headings = [f"{t} {name}" for t in ("Ke", "K", "h", "H") for name in ("propane", "butane")]
    with open("propane-butane.csv", "w", encoding="utf-8") as file:
        title = "Ke at 8 atm; K at 4 atm; enthalpies in kJ/kmol"
        print(f"{title} (computed with CoolProp {CoolProp.__version__})", file=file)
        print("T (deg C)", *headings, sep=",", file=file)
        for t in range(0, 61, 10):
            condenser = ratios(t, 8) if t >= 20 else ["", ""]
            drum, vapour = (ratios(t, 4), enthalpies(t, 1)) if t <= 40 else [["", ""]] * 2
            print(t, *condenser, *drum, *enthalpies(t, 0), *vapour, sep=",", file=file)
    print("# propane-butane.toml:", flash(fluids, [0.5, 0.5], 8, 4))


if __name__ == "__main__":
    propane_butane()
    ethylene()
    lpg()
