"""The PHY procedures and their constants, against the `thermo` package."""

import itertools

import pytest
from running import printout

import facom202
from algol60.diagnostics import Rejected
from algol60.source import Position, Source
from facom202.equations.core.model import Component
from facom202.equations.planning.component_data import constants_table

thermo = pytest.importorskip("thermo")

ALL = ["PHYHCLV", "PHYGTDHV"]


def component(name, **constants):
    numbers = {key: each if isinstance(each, tuple) else (each,) for key, each in constants.items()}
    return Component(name, Position(Source("model.eqs", name), 0, 0), numbers)


def table(*names):
    return constants_table([component(name) for name in names], ALL)


def computed(rows, feed, states, statements, arithmetic="ieee"):
    """A list of numbers for each state (T, P), printed by the statements."""

    def literal(number):
        return repr(float(number)).replace("e", "⏨")

    n = len(rows)
    settings = [
        f"data[{i}, {j}] := {literal(number)};"
        for i, row in enumerate(rows, 1)
        for j, number in enumerate(row, 1)
    ] + [f"z[{i}] := {literal(amount)};" for i, amount in enumerate(feed, 1)]
    text = f"""begin
      array data[1:{n}, 1:{len(rows[0])}], z, x, y[1:{n}];
      real hl, lf, hv, vf, h, found; integer n, i;
      procedure show(x); value x; real x; printreal(12, x);
      procedure at(T, P); value T, P; real T, P; begin {statements}; crlf end;
      n := {n}; {" ".join(settings)}
      {"; ".join(f"at({literal(T)}, {literal(P)})" for T, P in states)}
    end"""
    lines = printout(text, arithmetic=arithmetic).splitlines()
    return [[float(word) for word in line.split()] for line in lines]


def flasher(rows):
    """With a heat capacity of its own, so that only departures from the ideal gas compare."""
    n = len(rows)
    critical = {
        "Tcs": [row[0] for row in rows],
        "Pcs": [row[1] * 1e6 for row in rows],
        "omegas": [row[2] for row in rows],
    }
    capacities = [thermo.HeatCapacityGas(poly_fit=(1, 5000, [30.0])) for _ in rows]
    constants = thermo.ChemicalConstantsPackage(MWs=[1.0] * n, CASs=[None] * n, **critical)
    correlations = thermo.PropertyCorrelationsPackage(
        constants, HeatCapacityGases=capacities, skip_missing=True
    )
    equation = (thermo.SRKMIX, {**critical, "kijs": [row[-n:] for row in rows]}, capacities)
    return thermo.FlashVL(
        constants, correlations, gas=thermo.CEOSGas(*equation), liquid=thermo.CEOSLiquid(*equation)
    )


def grid(temperatures, pressures):
    return list(itertools.product(temperatures, pressures))


MIXTURES = {
    "hydrogen-rich": (
        ["H2", "N2", "benzene", "cyclohexane"],
        [0.6, 0.05, 0.05, 0.3],
        grid([-20, 49, 150, 200, 240, 400], [0.01, 0.1, 2.07, 10, 30]),
    ),
    "natural gas": (
        ["methane", "ethane", "propane", "n-pentane", "CO2"],
        [0.8, 0.08, 0.05, 0.02, 0.05],
        grid([-150, -90, -50, -35, -10, 20, 60], [0.1, 2, 6, 9, 10.5]),
    ),
    "near-critical": (
        ["ethane", "n-butane"],
        [0.5, 0.5],
        grid([60, 100, 108, 110, 112, 114, 118], [2, 4.5, 5.2, 5.35, 5.45, 5.6]),
    ),
}
FLASH = """if PHYHCLV(n, data, T, P, z, hl, lf, x, hv, vf, y, h) then
  begin
    show(vf); show(h - SRKIDEAL(n, data, T, z));
    for i := 1 step 1 until n do show(x[i]);
    for i := 1 step 1 until n do show(y[i])
  end"""


def disagreements(rows, feed, states, arithmetic):
    reference = flasher(rows)
    reference.PT_SS_TOL = 1e-20
    results = computed(rows, feed, states, FLASH, arithmetic)
    for (T, P), ours in zip(states, results, strict=True):
        state = reference.flash(T=T + 273.15, P=P * 1e6, zs=feed)
        if state.phase_count == 2:
            vapour = max(state.phases, key=lambda phase: phase.V() / phase.eos_mix.b)
            liquid = next(phase for phase in state.phases if phase is not vapour)
            fraction, x, y = state.betas[state.phases.index(vapour)], liquid.zs, vapour.zs
        else:
            # Far above its critical point, thermo calls a compressed gas a liquid.
            fraction, x, y = state.phase == "V" or (state.Z() > 1 and T > 100), feed, feed
        expected = [float(fraction), state.H_dep() / 1000, *x, *y]
        # Beside the critical point, the fraction magnifies rounding a millionfold.
        if ours != pytest.approx(expected, rel=2e-5 if arithmetic == "ieee" else 3e-4, abs=2e-6):
            yield T, P, ours, expected


@pytest.mark.parametrize(
    ("mixture", "arithmetic"),
    [
        ("near-critical", "ieee"),
        pytest.param("natural gas", "ieee", marks=pytest.mark.slow),
        pytest.param("hydrogen-rich", "ieee", marks=pytest.mark.slow),
        pytest.param("hydrogen-rich", "truncate", marks=pytest.mark.slow),
        pytest.param("near-critical", "facom202", marks=pytest.mark.slow),
    ],
)
def test_flashes_agree_with_thermo(mixture, arithmetic):
    names, feed, states = MIXTURES[mixture]
    assert list(disagreements(table(*names), feed, states, arithmetic)) == []


def test_interaction_parameters_count():
    pair = [component("CO2", kij=(0, 0.13)), component("propane")]
    rows = constants_table(pair, ALL)
    assert [row[-2:] for row in rows] == [[0, 0.13], [0.13, 0]]
    assert list(disagreements(rows, [0.4, 0.6], grid([-20, 30], [1, 2.5]), "facom202")) == []


@pytest.mark.parametrize(
    ("names", "feed", "arithmetic"),
    [
        (["propane"], [1], "ieee"),
        pytest.param(["propane", "n-butane"], [1, 0], "truncate", marks=pytest.mark.slow),
        (["propane", "propylene"], [1 - 1e-9, 1e-9], "facom202"),
        pytest.param(["propane", "propylene"], [0.999, 0.001], "ieee", marks=pytest.mark.slow),
    ],
)
def test_an_enthalpy_flash_boils_a_nearly_pure_feed(names, feed, arithmetic):
    rows = table(*names)
    pure = thermo.SRK(Tc=rows[0][0], Pc=rows[0][1] * 1e6, omega=rows[0][2], T=300, P=1e6)
    boiling = pure.Tsat(1e6, polish=True) - 273.15
    statements = """PHYCLHLQ(n, data, T, P, z, hl); PHYCLHVP(n, data, T, P, z, hv); show(hv - hl);
      if PHYTCLV(n, data, P, 0.7 × hl + 0.3 × hv, z, hl, lf, x, hv, vf, y, found) then
      begin show(found); show(vf); show(lf); show(hv - hl) end"""
    latent = pure.Hvap(boiling + 273.15) / 1000
    assert computed(rows, feed, [(boiling, 1)], statements, arithmetic) == [
        pytest.approx([latent, boiling, 0.3, 0.7, latent], rel=max(1e-6, min(feed) % 1))
    ]


@pytest.mark.slow
def test_temperatures_come_back_from_enthalpies():
    names, feed, _ = MIXTURES["hydrogen-rich"]
    statements = """PHYHCLV(n, data, T, P, z, hl, lf, x, hv, vf, y, h); show(vf);
      if PHYTCLV(n, data, P, h, z, hl, lf, x, hv, vf, y, found) then show(found); show(vf);
      if PHYTCL(n, data, P, hl, x, found) then show(found)"""
    states = grid([-60, 49, 160, 900], [0.1, 2])
    results = computed(table(*names), feed, states, statements, "facom202")
    for (T, _), (fraction, *back) in zip(states, results, strict=True):
        assert back == pytest.approx([T, fraction, T], abs=1e-5)


def test_water_condenses_from_a_gas_and_two_liquids_are_not_a_vapour():
    rows = table("N2", "n-hexane", "water")
    wet = computed(rows, [0.89, 0.06, 0.05], [(20, 0.1)], FLASH)[0]
    assert 0.95 < wet[0] < 0.98 and wet[4] > 0.999
    assert computed(rows, [0, 0.5, 0.5], [(20, 1)], FLASH)[0][0] == 0


@pytest.mark.parametrize("arithmetic", ["ieee", pytest.param("facom202", marks=pytest.mark.slow)])
def test_wild_states_raise_no_alarm(arithmetic):
    rows = table("H2", "n-decane")
    possible = grid([-272, -200, 9000], [1e-20, 1, 1e4])
    results = computed(rows, [3, 1e-30], [(-300, 1), (25, 0), *possible], FLASH, arithmetic)
    assert [len(each) for each in results] == [0, 0] + [6] * len(possible)
    assert computed(rows, [0, -1], [(25, 1)], FLASH, arithmetic) == [[]]


def test_ideal_gas_enthalpies_and_heats_of_formation_match_the_janaf_tables():
    rows = table("N2", "water", "CO2", "argon")
    statements = """PHYGTDHV(n, data, y);
      for i := 1 step 1 until n do
      begin x[i] := 1; PHYCLHVP(n, data, T, P, x, h); x[i] := 0; show(h); show(y[i]) end"""
    at_1000, at_2000 = computed(rows, [], [(726.85, 1e-6), (1726.85, 1e-6)], statements)
    assert at_1000[::2] == pytest.approx([21.463, 26.000, 33.397, 14.589], rel=3e-3)
    assert at_2000[::2] == pytest.approx([56.137, 72.790, 91.439, 35.375], rel=5e-3)
    assert at_1000[1::2] == pytest.approx([0, -241.826, -393.522, 0], abs=0.1)


def test_constants_in_the_model_need_no_look_up():
    oil = component("my oil", tc=540, PC=2.7, omega=0.35, cp=(30, 0.5))
    rows = constants_table([oil], ["PHYCLHVP"])
    statements = "PHYCLHVP(n, data, T, P, z, h); show(h)"
    heat = 30 * 100 + 0.25 * (398.15**2 - 298.15**2)
    assert computed(rows, [1], [(125, 1e-10)], statements) == [pytest.approx([heat / 1000])]


@pytest.mark.parametrize(
    ("components", "message"),
    [
        ([component("C4H10")], "could be several compounds: write one of `butane`"),
        ([component("oil2", Tc=500)], "Or give its constants: `oil2(Pc=..., omega=..., Hf=..., Cp"),
        ([component("N2", omga=0.1)], "no constant `omga`; did you mean `omega`?"),
        ([component("N2", Pc=3.4e6)], "pressure in MPa, must lie between 0.01 and 1000"),
        ([component("N2", Tc=(1, 2))], "takes 1 number, not 2"),
        ([component("N2", Tc=126, tc=127)], "is given twice"),
        ([component("N2", Cp=3.5)], "comes to 3.5 at 25 °C"),
        ([component("N2", kij=0.1), component("H2")], "takes 2 numbers, not 1"),
        ([component("N2", kij=(0.1, 0)), component("H2")], "with itself"),
        ([component("N2", kij=(0, 0.1)), component("H2", kij=(0.2, 0))], "but `N2` gives 0.1"),
    ],
)
def test_bad_constants_are_refused(components, message):
    with pytest.raises(Rejected) as rejection:
        constants_table(components, ALL)
    assert message in rejection.value.diagnostics[0].message


ALKANES = ["methane", "propane", "n-butane", "n-hexane"]
ALKANE_MODEL = """COMPONENTS methane, propane, "n-butane", "n-hexane"
VAR x(_NC), y(_NC), z(_NC)
z = (0.1, 0.3, 0.3, 0.3)
"""


@pytest.mark.parametrize("held", ["P = 1", "P = 4.6", "T = 50"])
def test_a_fraction_of_0_or_1_asks_for_the_bubble_or_dew_point(held):
    model = f"{ALKANE_MODEL}PHYFLSH(1, T, P, z, vf, x, y)\nvf = 0; {held}"
    solution = facom202.solve(model, sweep={"vf": [0.5, 0, 1]}, engine="python")
    assert solution.exit_status == 0
    reference = flasher(table(*ALKANES))
    for row in solution.rows:
        known = {"P": row["P"] * 1e6} if held[0] == "P" else {"T": row["T"] + 273.15}
        state = reference.flash(zs=row["z"], VF=row["vf"], **known)
        found = [row["T"] + 273.15, row["P"] * 1e6, *row["x"], *row["y"]]
        expected = [state.T, state.P, *state.liquid0.zs, *state.gas.zs]
        assert found == pytest.approx(expected, rel=1e-4)


def test_no_liquid_flow_asks_for_saturated_vapour_and_its_enthalpy():
    model = f"""{ALKANE_MODEL}PHYTCLV(1, 1, h, 1, z, hl, lf, x, hv, vf, y, T)
    L = lf * F; L = 0; F = 10
    PHYCLHVP(1, T, 1, z, gas)"""
    values = facom202.solve(model, engine="python").values
    dew = flasher(table(*ALKANES)).flash(zs=values["z"], VF=1, P=1e6)
    assert values["T"] + 273.15 == pytest.approx(dew.T, rel=1e-6)
    assert values["h"] == pytest.approx(values["gas"])


def test_there_is_no_bubble_point_above_the_two_phase_region():
    solution = facom202.solve(f"{ALKANE_MODEL}PHYFLSH(1, T, 9, z, 0, x, y)", engine="python")
    assert solution.exit_status == 4
    assert "a vapour fraction of 0 at 9 MPa" in solution.messages


def test_a_negative_amount_is_no_answer():
    solution = facom202.solve(
        """COMPONENTS light(Tc=190, Pc=4.6, omega=0.01), heavy(Tc=425, Pc=3.8, omega=0.2)
        VAR x(2), y(2)
        PHYFLSH(1, 20, 1, (-0.1, 1.1), vf, x, y)"""
    )
    assert (solution.exit_status, solution.values) == (4, {})
    assert (
        "model:3:9: error: PHYFLSH is given a negative amount of light, -0.1" in solution.messages
    )
