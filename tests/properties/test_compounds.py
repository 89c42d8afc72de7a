import pytest

from facom202.properties.components import estimates, identify, is_strongly_polar
from facom202.properties.compounds import UnknownCompound, critical, look_up

pytest.importorskip("thermo")


@pytest.mark.parametrize(
    ("cas", "names"),
    [
        ("106-97-8", ["n-butane", "Butane", "nC4", "NC4", "n_butane", "106-97-8"]),
        ("75-28-5", ["i-butane", "isobutane", "iC4"]),
        ("74-98-6", ["C3", "C3H8", "C₃H₈"]),
        ("1333-74-0", ["H2", "hydrogen"]),
        ("630-08-0", ["CO", "carbon monoxide", "carbon_monoxide"]),
        ("7664-41-7", ["NH3"]),
        ("811-97-2", ["R134a", "R-134A"]),
        ("64-17-5", ["C2H5OH"]),
        ("67-56-1", ["CH3OH"]),
        ("71-43-2", ["C6H6"]),
        ("141-43-5", ["MEA", "mea"]),
        ("111-42-2", ["DEA"]),
        ("107-21-1", ["MEG"]),
        ("112-27-6", ["TEG"]),
        ("115-10-6", ["DME"]),
        ("57-55-6", ["PG"]),
        ("13151-34-3", ["3-methyldecane"]),  # only in the large index
    ],
)
def test_names_formulas_and_numbers(cas, names):
    assert {look_up(name).cas for name in names} == {cas}


@pytest.mark.parametrize(
    ("name", "advice"),
    [
        ("C4H10", "several compounds: write one of `butane`, `isobutane`"),
        ("C6H12", "`cyclohexane`"),
        ("xylene", "o-xylene"),
        ("air", "is a mixture"),
        ("R410A", "is a mixture"),
        *(
            (name, "is a mixture")
            for name in ("petroleum ether", "benzine", "hexanes", "flue_gas", "biogas", "vinegar")
        ),
        ("TEA", "triethanolamine, triethylamine"),
        ("propnae", "did you mean `propane`"),
        ("n2", "did you mean `N2`"),
        ("", "give its English name"),
    ],
)
def test_refusals(name, advice):
    with pytest.raises(UnknownCompound, match=advice):
        look_up(name)


def test_constants():
    propane = look_up("propane")
    assert propane.molar_mass == pytest.approx(44.096, abs=0.001)
    assert critical(propane) == pytest.approx((369.89, 4.2512e6, 0.1521), rel=0.003)


def test_only_a_name_that_is_not_obvious_gets_a_note():
    names = ["n-butane", "NH3", "carbon_monoxide", "propylene", "glycol", "C4"]
    *plain, synonym, repeated = identify(names)
    assert [each.message for each in plain] == [""] * 4
    assert synonym.message == "`glycol` is taken as ethylene glycol, CAS 107-21-1"
    assert repeated == (None, "`n-butane` and `C4` are both butane: give one")


def test_estimates_are_told_from_measurements():
    assert "only estimates" in estimates(look_up("tripalmitin"))
    assert "only estimates" in estimates(look_up("sucrose"))  # which chars before it boils
    assert [estimates(look_up(name)) for name in ("water", "glycerol", "styrene")] == [""] * 3


def test_which_liquids_are_strongly_polar():
    polar = ["water", "ethanol", "acetic acid", "MEA", "diethylamine", "acetone", "HF"]
    others = ["hexane", "benzene", "CO2", "H2S", "O2", "N2", "NH3", "R134a", "diethyl ether"]
    assert [name for name in polar + others if is_strongly_polar(look_up(name))] == polar
