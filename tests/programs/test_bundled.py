"""Every bundled file is catalogued, checked, and runs as its own heading says."""

import re
from pathlib import Path

import pytest

import facom202
from facom202.jobs.catalogue import CATALOGUE
from facom202.support.files import bundled_files
from facom202.verify.manifest import bundled_manifest, load

FILES = {name: Path(path) for name, path in bundled_files().items()}
PROGRAMS = [name for name in FILES if name.endswith(".alg")]


def test_the_catalogue_lists_exactly_the_bundled_files():
    assert sorted(CATALOGUE) == sorted(FILES)


def test_the_1964_program_carries_its_warning():
    assert all(word in CATALOGUE["flash.alg"].note for word in ("Vi", "Xi", "flash-corrected.alg"))


def test_verify_runs_every_program_and_model():
    cases = load(bundled_manifest())
    models = {name for name in FILES if name.endswith((".eqs", ".tk"))}
    assert {Path(case.solving.model).name for case in cases if case.solving} == models
    assert {Path(case.program).name for case in cases if case.program} == set(PROGRAMS)


@pytest.mark.parametrize("program", PROGRAMS)
def test_a_program_runs_on_its_usual_decks_without_a_warning(program):
    result = facom202.run(program, decks=CATALOGUE[program].decks)
    assert (result.ending, result.diagnostics) == ("finished", ())


@pytest.mark.parametrize("program", [name for name in PROGRAMS if not name.startswith("flash")])
def test_our_programs_rely_on_nothing_that_the_report_leaves_undefined(program):
    assert facom202.run(program, decks=CATALOGUE[program].decks, audit=True).messages == ""


@pytest.mark.parametrize("program", PROGRAMS)
def test_the_commands_in_a_heading_name_bundled_files(program):
    commands = re.findall(
        r"facom202 run (\S+\.alg)(?: --deck ([\w.-]+))?", FILES[program].read_text("utf-8")
    )
    assert commands or program.startswith("flash")
    assert {name for command in commands for name in command if name} <= set(FILES)


@pytest.mark.parametrize(
    ("program", "deck", "old", "new", "message"),
    [
        ("btx-flash.alg", "btx-flash.crd", "100 118 1140", "100 105 1140", "No state"),
        ("btx-flash.alg", "btx-flash.crd", "100 118 1140", "100 135 1140", "No state"),
        ("btx-secant.alg", "btx-secant.crd", "100 118 1140", "100 105 1140", "No state"),
        ("wilson-flash.alg", "wilson-flash.crd", "100 62 760", "100 40 760", "No state"),
        ("benzene-drum.alg", "benzene-drum.crd", "43 40 ", "443 1 ", "No state"),
        ("steam-balance.alg", "steam-balance.crd", "6 50000", "5 50000", "do not determine"),
        ("simple-recycle.alg", "simple-recycle.crd", "0.9 0.1 0", "0.0 0.1 0", "does not settle"),
        ("batch-reactor.alg", "batch-reactor.crd", "0.005 0.5 24", "0.005 0.5  2", "not finish"),
    ],
)
def test_a_program_says_so_when_its_data_have_no_answer(program, deck, old, new, message):
    cards = FILES[deck].read_text()
    assert old in cards
    result = facom202.run(program, decks=[facom202.MemoryFile(deck, cards.replace(old, new))])
    assert message in result.printout
