"""What release d7945ec wrote or read still opens whole. These samples are never regenerated."""

from pathlib import Path

import pytest
from click.testing import CliRunner

import facom202
from facom202.commands import facom202 as group

HERE = Path(__file__).parent


def typed(*words):
    done = CliRunner().invoke(group, [*map(str, words)])
    assert done.exit_code == 0, done.output
    return done.stdout


@pytest.mark.parametrize("deck", ["fitted.crd", "fitted.h80", "fitted.bin"])
def test_decks_print_the_same_paper(deck):
    result = facom202.run("flash-corrected.alg", decks=[HERE / deck])
    assert (result.printout, result.messages) == ((HERE / "printout.txt").read_text(), "")


@pytest.mark.parametrize(("case", "deck"), [("propane-butane", "fitted"), ("lpg", "lpg")])
def test_case_files_give_the_same_numbers(case, deck):
    def numbers(cards):
        return [word for card in cards.splitlines() if card[0] != "*" for word in card[:72].split()]

    punched = typed("deck", "fit", HERE / f"{case}.toml")
    assert numbers(punched) == numbers((HERE / f"{deck}.crd").read_text())


def test_a_manifest_and_its_printout():
    assert "In all, 1 of 1" in typed("verify", HERE / "manifest.toml")
