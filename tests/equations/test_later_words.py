"""FUNCTION, INCLUDE, REPEAT and the smaller words, and differences of temperature."""

import math

import pytest
from equations.model_texts import errors
from equations.solved import near

import facom202

VAPOUR_PRESSURE = "FUNCTION psat(t; p)\nLOG10(p) = 7 - 1200/kelvins; kelvins = t + 220\nEND\n"


def solve(model, **options):
    return facom202.solve(model, engine="python", **options)


def test_a_function_works_on_arrays_and_backwards():
    solution = solve(VAPOUR_PRESSURE + "VAR P(2); P = psat((20, 80)); psat(boils) = 1e4\n")
    assert solution["P"] == near([100, 1000])
    assert solution["boils"] == near(180)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("FUNCTION f(x; y)\ny = f(x - 1)\nEND\nz = f(1)", 2, "itself"),
        ("FUNCTION f(x; y)\ny = g(x)\nEND\nFUNCTION g(x; y)\ny = f(x)\nEND\nz = f(1)", 5, "itself"),
        ("FUNCTION f(x; y)\ny = x\nEND\nz = f(1, 2)", 4, "1 argument"),
        ("x = 1\nINITIAL x", 2, "INITIAL"),
        ("x = 1\nEXTERNAL f", 2, "EXTERNAL"),
        ("x = 1\nALLI", 2, "ALLI"),
    ],
)
def test_what_is_refused_is_refused_at_its_line(text, line, words):
    error = errors(text + "\n")[0]
    assert words in error.message
    assert error.position.line == line


def test_an_included_file_is_beside_the_one_that_includes_it(tmp_path):
    (tmp_path / "lib").mkdir()
    (tmp_path / "m.eqs").write_text('INCLUDE "lib/all.eqs"\np = psat(20)\n')
    (tmp_path / "lib/all.eqs").write_text('INCLUDE "antoine.eqs"\n')
    (tmp_path / "lib/antoine.eqs").write_text(VAPOUR_PRESSURE)
    assert solve(tmp_path / "m.eqs")["p"] == near(100)

    (tmp_path / "lib/antoine.eqs").write_text(VAPOUR_PRESSURE.replace("7 -", "7 - *"))
    assert "antoine.eqs:2:" in solve(tmp_path / "m.eqs").messages

    (tmp_path / "lib/antoine.eqs").write_text('\nINCLUDE "../m.eqs"\n')
    [error] = solve(tmp_path / "m.eqs").diagnostics
    assert "antoine.eqs:2:" in str(error.position) and "itself" in error.message


def test_with_includes_given_no_file_is_read(tmp_path):
    (tmp_path / "secret.eqs").write_text("k = 3\n")
    model = f'INCLUDE "{tmp_path / "secret.eqs"}"\ny = 2*k\n'
    assert solve(model)["y"] == 6
    assert solve(model, includes={}).exit_status == 3
    assert solve('INCLUDE "k.eqs"\ny = 2*k\n', includes={"k.eqs": "k = 4"})["y"] == 8


def test_repeat_is_a_sweep_which_the_option_overrides():
    model = "y = 2*t\nREPEAT t[80,100] STEP 10\nOUTPUT1 y\n"
    assert [row["y"] for row in solve(model).rows] == [160, 180, 200]
    assert [row["y"] for row in solve(model, sweep={"t": [1, 2]}).rows] == [2, 4]


def test_no_new_word_is_reserved():
    names = ["least", "AT", "under", "BREAK", "FUNCTION", "include", "REPEAT", "MAXLOOP"]
    names += ["initial", "external", "ALLI"]
    model = "".join(f"{name} = 2\n" for name in names) + f"y = {' * '.join(names)}\n"
    model += "VAR LMTD(2) = (3, 4), erf(2) = (5, 6); z = LMTD(1) + erf(2) + ERFC(0.5)\n"
    solution = solve(model)
    assert (solution["y"], solution["z"]) == (2**11, near(9 + math.erfc(0.5)))


def test_a_difference_of_temperatures_converts_with_no_offset():
    model = 'VAR rise "[°C]", T1 = 20 "[°C]", T2 = 45 "[°C]"\nrise = T2 - T1\n'
    solution = solve(model, units={"rise": "degF", "T2": "degF"})
    assert (solution["rise"], solution["T2"]) == near((45, 113))


def test_a_temperature_that_may_be_a_difference_is_remarked_on():
    model = 'VAR dT = 5 "approach [K]"\nQ = 4*dT\n'
    assert "delta_degC" in solve(model, set={"dT": "10 degC"}).messages
    followed = solve(model, set={"dT": "10 delta_degC"})
    assert (followed["Q"], followed.messages) == (near(40), "")


def test_a_notebook_gets_a_table_in_which_text_stays_text():
    page = solve('VAR y "<b>bold</b>"\ny = 1 + 1\n')._repr_html_()
    assert "<table" in page and "&lt;b&gt;bold" in page


@pytest.mark.slow
def test_a_second_liquid_is_not_counted_as_vapour():
    """At 30 °C the two vapour pressures add up to a tenth of an atmosphere."""
    solution = solve(
        'COMPONENTS "water", "heptane"; VAR z(2) = (0.4, 0.6), x(2), y(2)\n'
        "PHYFLSH(1, 30, 0.1, z -> V, x, y)\n"
    )
    assert solution["V"] == 0
    assert "two liquids" in solution.messages
