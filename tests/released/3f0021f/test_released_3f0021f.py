"""What release 3f0021f wrote or read still opens whole. These samples are never regenerated.

console-storage.json is opened by tests/console/test_keeping.py, which has the browser.
"""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner

import facom202
from facom202.commands import facom202 as group

HERE = Path(__file__).parent


def typed(words, monkeypatch):
    monkeypatch.chdir(HERE)
    done = CliRunner().invoke(group, words.split())
    assert done.exit_code == 0, done.output
    return done.stdout


def assert_holds_all_of(stored, now):
    """A later release may add keys, but every stored key keeps its meaning."""
    if isinstance(stored, dict):
        for key, each in stored.items():
            assert_holds_all_of(each, now[key])
    elif isinstance(stored, list):
        for pair in zip(stored, now, strict=True):
            assert_holds_all_of(*pair)
    elif isinstance(stored, float):
        assert now == pytest.approx(stored, rel=1e-8)
    else:
        assert now == stored


@pytest.mark.parametrize(
    ("words", "answer"),
    [
        ("solve exchanger.eqs --data exchanger.dat", "exchanger"),
        ("solve exchanger.eqs --data exchanger.dat --sweep UA=1:3:1", "exchanger-sweep"),
        ("solve decay.eqs", "decay"),
        ("solve cone.tk --data cone.csv", "cone"),
        ("solve cone.tk --data cone.xlsx", "cone"),
        ("flash tables.toml", "tables"),
        ("flash names.toml", "names"),
    ],
)
def test_models_sheets_and_cases_give_the_stored_json(words, answer, monkeypatch):
    stored = json.loads((HERE / f"{answer}.json").read_text())
    assert_holds_all_of(stored, json.loads(typed(f"{words} --format json", monkeypatch)))


def test_a_program_that_solve_wrote_prints_the_same_paper():
    result = facom202.run(HERE / "exchanger.alg", decks=[HERE / "exchanger.crd"], arithmetic="ieee")
    assert (result.printout, result.messages) == ((HERE / "exchanger.txt").read_text(), "")


def test_a_manifest_with_a_model(monkeypatch):
    assert "In all, 1 of 1" in typed("verify manifest.toml", monkeypatch)
