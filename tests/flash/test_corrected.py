"""flash-corrected.alg against converged solutions of the paper's equations, and mend by mend."""

import re

import pytest
from flash.printouts import PROGRAMS, REAL, ROOT, figures, passes, printout, table

import facom202
from facom202 import MemoryFile

CORRECTED = "flash-corrected.alg"

# Computed in double precision, without this emulator: Te, Tb, Td, T, G, X1, Y1 for each case.
SOLUTIONS = {
    "ethylene.crd": [(-21.12230, -27.16332, -25.32241, -27.07202, 0.0552468, 0.594990, 0.685672)],
    "ethylene-series.crd": [
        (-12.52746, -18.77005, -17.08976, -18.65417, 0.0576981, 0.195503, 0.273441),
        (-24.79225, -30.72491, -29.49155, -30.67214, 0.0533550, 0.797017, 0.852934),
        (-17.17774, -23.32471, -21.27487, -23.20706, 0.0566375, 0.394281, 0.495252),
    ],
    "ethylene-deep.crd": [
        (-21.12230, -45.08194, -42.98424, -44.74029, 0.1828204, 0.579525, 0.691518)
    ],
}


def edited(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1
    return MemoryFile(path.name, text.replace(old, new).encode())


@pytest.mark.parametrize("arithmetic", ["facom202", "truncate", "ieee"])
@pytest.mark.parametrize("deck", SOLUTIONS)
def test_converged_solutions(deck, arithmetic):
    text = printout(CORRECTED, deck, jump=[2, 3], arithmetic=arithmetic)
    cases = text.split("Flash calculation")[1:]
    for case, solution in zip(cases, SOLUTIONS[deck], strict=True):
        printed = [figures(label, case)[0] for label in ("Tank=", "Tb=", "Td=", "T=", "G=")]
        printed += table(case)[0][3:]
        assert printed == [pytest.approx(x, abs=0.6 * fifth_digit(x)) for x in solution]


def fifth_digit(x):
    return 10.0 ** (int(f"{x:e}".partition("e")[2]) - 4)


@pytest.mark.parametrize("deck", SOLUTIONS)
def test_the_table_balances(deck):
    for case in printout(CORRECTED, deck, jump=[2, 3]).split("Flash calculation")[1:]:
        [liquid], [vapour] = figures("L=", case), figures("V=", case)
        rows = table(case)
        assert len(rows) == 2
        for feed, li, vi, xi, yi in rows:
            assert (li + vi, li, vi) == pytest.approx((feed, liquid * xi, vapour * yi), rel=1e-4)


def test_the_layout_is_that_of_1964():
    original, corrected = (
        re.sub(rf"{REAL}|\d+$", "#", printout(name, "ethylene.crd", jump=[2, 3]), flags=re.M)
        for name in ("flash.alg", CORRECTED)
    )
    assert corrected == original


def test_d4_both_residuals_must_be_small():
    # On the second pass F0 is 1.3e-3 and F1 is -8e-4, and this tolerance lies between them.
    deck = edited(ROOT / "punchcards" / "ethylene.crd", "1.0E-6", "1.0E-3")
    unmended = edited(PROGRAMS / CORRECTED, "≥ E ∨", "≥ E ∧")
    assert passes(printout(unmended, deck))[3] == 2
    assert passes(printout(CORRECTED, deck))[3] == 3


def test_d5_the_true_derivative_saves_a_pass():
    unmended = edited(PROGRAMS / CORRECTED, "+ G × (1 - G) × W8", "- G × W4")
    mended_passes, unmended_passes = (
        passes(printout(program, "ethylene-deep.crd"))[3] for program in (CORRECTED, unmended)
    )
    assert mended_passes < unmended_passes


def test_d6_a_zero_divisor_is_caught():
    # One component, with K = 1 + T/2. It boils at T = 0, where W3 is 0 and W5 is not.
    cards = b"1 1 1 30 10 1\n100 1E-6 -1 1 -1 1\n1.25 0.5\n1 0.5\n100 1\n200 1\n1\n"
    deck = MemoryFile("pure.crd", cards)
    assert printout(CORRECTED, deck).endswith("out of the interval\n")
    unmended = edited(PROGRAMS / CORRECTED, "∨ abs (W3)", "∧ abs (W5)")
    assert "division by zero" in facom202.run(unmended, decks=[deck]).messages
