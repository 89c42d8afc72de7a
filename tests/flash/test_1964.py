"""flash.alg against the printouts that GNU MARST gave for it, and against the paper's claim."""

import re

import pytest
from flash.printouts import PROGRAMS, REAL, figures, passes, printout, table

from facom202 import MemoryFile

REFERENCES = {
    "ethylene.txt": ("ethylene.crd", []),
    "ethylene-jump-2.txt": ("ethylene.crd", [2]),
    "ethylene-jump-3.txt": ("ethylene.crd", [3]),
    "ethylene-jump-2-3.txt": ("ethylene.crd", [2, 3]),
    "ethylene-series-jump-2-3.txt": ("ethylene-series.crd", [2, 3]),
    "ethylene-deep-jump-2-3.txt": ("ethylene-deep.crd", [2, 3]),
}
RESIDUAL = rf"(?<=F[01]=) ?{REAL}"
TEN_DIGITS = r"-?\d\.\d{9}E[+-]\d+"


def reference(name):
    return (PROGRAMS / "expected" / "flash" / name).read_text(encoding="utf-8")


def without_last_bits(text):
    """The text, less the figures that show how many bits a real has."""
    return re.sub(f"{RESIDUAL}|{TEN_DIGITS}", "#", text)


def all_of(pattern, text):
    return [float(x) for x in re.findall(pattern, text)]


@pytest.mark.parametrize("name", REFERENCES)
def test_doubles_give_the_reference_to_the_character(name):
    deck, jump = REFERENCES[name]
    assert printout("flash.alg", deck, jump=jump, arithmetic="ieee") == reference(name)


@pytest.mark.parametrize("arithmetic", ["facom202", "truncate"])
@pytest.mark.parametrize("name", REFERENCES)
def test_the_machines_word_gives_it_but_for_the_last_bits(name, arithmetic):
    deck, jump = REFERENCES[name]
    got, want = printout("flash.alg", deck, jump=jump, arithmetic=arithmetic), reference(name)
    assert without_last_bits(got) == without_last_bits(want)
    assert all_of(TEN_DIGITS, got) == pytest.approx(all_of(TEN_DIGITS, want), rel=1e-9, abs=0)
    assert all_of(RESIDUAL, got) == pytest.approx(all_of(RESIDUAL, want), rel=0, abs=1e-9)


@pytest.mark.parametrize("deck", ["ethylene.crd", "ethylene-series.crd", "ethylene-deep.crd"])
@pytest.mark.parametrize("program", ["flash.alg", "flash-corrected.alg"])
def test_five_digits_do_not_depend_on_the_arithmetic(program, deck):
    nearest, truncated, doubles = (
        printout(program, deck, arithmetic=name) for name in ("facom202", "truncate", "ieee")
    )
    assert without_last_bits(nearest) == without_last_bits(truncated) == without_last_bits(doubles)


def test_the_papers_claim_of_two_to_four_passes():
    text = printout("flash.alg", "ethylene.crd")
    assert figures("error", text) == [1e-6]
    assert passes(text) == (4, 4, 3, 4)


def test_a_deck_punched_as_the_paper_says_needs_descending_order():
    assert printout("flash.alg", "ethylene-paper-order.crd", array_order="descending") == printout(
        "flash.alg", "ethylene.crd"
    )
    assert "V=" not in printout("flash.alg", "ethylene-paper-order.crd")


def test_the_published_defects_are_kept():
    second_component = table(printout("flash.alg", "ethylene.crd"))[1]
    _, _, vapour, under_x, under_y = second_component
    assert vapour == 0.18702
    assert (under_x, under_y) == pytest.approx((1 - 0.685672, 1 - 0.594990), abs=1e-5)


def test_without_repair_7_the_flash_stops_short():
    text = (PROGRAMS / "flash.alg").read_text(encoding="utf-8")
    scanned = text.replace("(H[I] - h[I]) × Y[I] / W[I]", "(H[I] - h[I] × Y[I]) / W[I]")
    paper = printout(MemoryFile("scanned.alg", scanned.encode()), "ethylene.crd")
    assert figures("G=", paper)[-1] == pytest.approx(0.04234, abs=1e-5)
