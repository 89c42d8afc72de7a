"""The cases of `facom202 verify`, and proof that they can fail."""

import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from facom202.commands import facom202
from facom202.support.files import bundled_files
from facom202.verify import checks
from facom202.verify.manifest import EVIDENCE, Conditions, Figures, bundled_manifest, load

CASES = {case.name: case for case in load(bundled_manifest())}
PAPER, PUBLISHED, COMPUTED, RECORDED = EVIDENCE
QUICK_MODELS = ("model-flash-1964", "model-steam-balance", "model-simple-recycle")


def verify(*arguments):
    return CliRunner().invoke(facom202, ["verify", *map(str, arguments)], catch_exceptions=False)


def failed_evidence(case, arithmetic="facom202"):
    return {each.check.evidence for each in checks.run_case(case, arithmetic) if not each.passed}


def runs():
    """Models take longer, so the quick suite solves only a few, in one arithmetic."""
    for name, case in CASES.items():
        usual = ["facom202", "ieee"] if case.solving else ["facom202", "truncate", "ieee"]
        for arithmetic in [case.arithmetic] if case.arithmetic else usual:
            is_slow = case.solving and (arithmetic != "ieee" or name not in QUICK_MODELS)
            yield pytest.param(name, arithmetic, marks=[pytest.mark.slow] if is_slow else [])


@pytest.mark.parametrize(("name", "arithmetic"), list(runs()))
def test_bundled_case(name, arithmetic):
    for finding in checks.run_case(CASES[name], arithmetic):
        if arithmetic == "facom202" or finding.check.evidence != RECORDED:
            assert finding.faults == ()


@pytest.mark.parametrize("arithmetic", ["truncate", "ieee"])
def test_another_rounding_fails(arithmetic):
    result = verify("--case", "last-bit", "--arithmetic", arithmetic)
    assert result.exit_code == 1
    assert "FAILED last-bit, against recorded by this emulator" in result.stdout
    assert "is to be expected" in result.stdout


def altered(folder, name, old, new):
    text = Path(bundled_files()[name]).read_text("utf-8")
    assert old in text
    (folder / name).write_text(text.replace(old, new, 1), "utf-8")
    return str(folder / name)


@pytest.mark.parametrize(
    ("name", "old", "new", "evidence"),
    [
        ("flash", "4.608477E-05", "4.608478E-05", {COMPUTED, RECORDED}),
        ("flash", "1.0E-6", "1.0E-3", {PAPER, COMPUTED, RECORDED}),
        ("btx-flash", "6.90565", "6.90585", {PUBLISHED}),
        ("wilson-flash", "6696.186", "8696.186", {PUBLISHED}),
        ("steam-balance", "650.6 659.4", "650.6 650.4", {PUBLISHED, COMPUTED}),
        ("benzene-stabiliser", "2 0.00001", "2 0.00010", {PUBLISHED, COMPUTED}),
        ("batch-reactor", "90 2 ", "90 3 ", {COMPUTED}),
    ],
)
def test_a_changed_deck_fails(tmp_path, name, old, new, evidence):
    deck = altered(tmp_path, Path(CASES[name].decks[0]).name, old, new)
    assert failed_evidence(CASES[name]._replace(decks=(deck,))) == evidence


@pytest.mark.parametrize(
    ("name", "old", "new", "evidence"),
    [
        ("flash-jump-3", "W2 / He - 1", "W2 / He - 1.001", {PAPER, COMPUTED}),
        ("heat-pump", "273.2", "273.15", {PUBLISHED}),
        ("e-1000", "10 × words do", "9.8 × words do", {COMPUTED}),
        ("hello", "crlf", "crlf crlf;", {COMPUTED}),
        ("hello", "sqrt(n)", "sqrt(-n)", {COMPUTED}),
    ],
)
def test_a_changed_program_fails(tmp_path, name, old, new, evidence):
    program = altered(tmp_path, Path(CASES[name].program).name, old, new)
    assert failed_evidence(CASES[name]._replace(program=program)) == evidence


def test_the_papers_equations_notice_when_its_defects_are_gone():
    case = CASES["flash-jump-3"]._replace(program="flash-corrected.alg")
    assert PAPER in failed_evidence(case)


def test_every_kind_of_evidence_and_of_check_is_in_use():
    every_check = [check for case in CASES.values() for check in case.checks]
    assert {check.evidence for check in every_check} == set(EVIDENCE)
    assert {Figures, Conditions} < {type(check.against) for check in every_check}


def test_the_table_names_the_evidence_and_any_wider_tolerance():
    result = verify("--case", "flash", "--case", "btx-s*")
    assert result.exit_code == 0
    assert all(evidence in result.stdout for evidence in EVIDENCE)
    assert "S4 is held to 1e-04, not 5e-06" in result.stdout
    assert "no check here is against a 1964 printout" in result.stdout
    assert "is held to" not in verify("--case", "btx-secant", "--arithmetic", "ieee").stdout


def test_files_in_the_current_folder_do_not_stand_in_for_bundled_ones(tmp_path, monkeypatch):
    altered(tmp_path, "btx-flash.crd", "118", "119")
    monkeypatch.chdir(tmp_path)
    assert verify("--case", "btx-flash").exit_code == 0


def test_a_file_beside_a_manifest_does(tmp_path):
    shutil.copy(Path(bundled_manifest()).with_name("later-flashes.toml"), tmp_path)
    altered(tmp_path, "btx-flash.crd", "118", "119")
    result = verify(tmp_path / "later-flashes.toml", "--case", "btx-flash")
    assert result.exit_code == 1
    assert "L: expected 33.209309, printed " in result.stdout


def test_an_unknown_case_is_bad_usage():
    result = verify("--case", "nothing")
    assert result.exit_code == 2
    assert "there is no case 'nothing'; the cases are flash, " in result.stderr
