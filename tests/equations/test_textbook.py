"""Textbook problems whose answers are from scipy or closed forms (textbook.toml).

`solve` must give one of a problem's physical roots. Where there are several it must say so, and
where there is one it must give no warning.
"""

import tomllib
from pathlib import Path

import pytest

import facom202

PROBLEMS = tomllib.loads(Path(__file__).with_name("textbook.toml").read_text("utf-8"))["problem"]


@pytest.mark.slow
@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda problem: problem["name"])
def test_a_textbook_problem_gets_a_physical_answer(problem):
    solution = facom202.solve(problem["model"], engine="python")

    assert solution.exit_status == 0, solution.messages
    answers = problem["answers"]
    found = {name: solution[name] for name in answers[0]}
    assert found in [pytest.approx(answer, rel=1e-5, abs=1e-15) for answer in answers]
    assert "warning:" not in solution.messages
    if len(answers) > 1:
        assert "more than one root" in solution.messages
