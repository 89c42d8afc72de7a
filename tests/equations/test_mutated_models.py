"""However a model is damaged, the result is an answer or a message at one of the model's lines."""

import random
from pathlib import Path

import pytest
from equations.mutation import mutated

from algol60.diagnostics import Rejected
from facom202 import MemoryFile
from facom202.equations.api import solve
from facom202.equations.loading.load import read_model
from facom202.support.files import bundled_files

MODELS = {
    name: Path(path).read_text("utf-8")
    for name, path in bundled_files().items()
    if name.endswith((".eqs", ".tk"))
}
SMALL = ("pipe.eqs", "btx-flash.eqs", "simple-recycle.eqs", "series-reactions.eqs")


def mutants(name, count):
    chance = random.Random(name)
    return [MemoryFile(name, mutated(MODELS[name], chance)) for _ in range(count)]


def assert_explained(diagnostics, file):
    errors = [each for each in diagnostics if each.severity == "error"]
    assert errors, file.content
    for error in errors:
        assert error.position.source.name == file.name, file.content
        assert str(error).startswith(file.name)


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("count", [8, pytest.param(80, marks=pytest.mark.slow)])
def test_a_mutated_model_is_read_or_rejected(name, count):
    for file in mutants(name, count):
        try:
            assert read_model(file, missing="allow").variables
        except Rejected as rejected:
            assert_explained(rejected.diagnostics, file)


@pytest.mark.parametrize("name", SMALL)
@pytest.mark.parametrize("count", [4, pytest.param(40, marks=pytest.mark.slow)])
def test_a_mutated_model_gives_an_answer_or_a_diagnostic(name, count):
    for file in mutants(name, count):
        solution = solve(file)
        if solution.ending == "finished":
            assert solution.text.strip()
        else:
            assert (solution.values, solution.text) == ({}, "")
            assert_explained(solution.diagnostics, file)
