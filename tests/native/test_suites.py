"""The other suites' programs, in the native engine. A plain run takes a sample of each."""

from pathlib import Path

import guarded_programs
import pytest
from language.test_programs import PROGRAMS, Directives, assert_as_directed
from native.both import agreed, natively, visible
from random_programs import sample

import facom202
from facom202.jobs import engines, runner
from facom202.support import files
from facom202.verify.checks import run_case
from facom202.verify.manifest import bundled_manifest, load

BENCHMARKS = sorted((Path(__file__).parents[2] / "benchmarks" / "programs").glob("*.alg"))
BEYOND_DOUBLES = {"wide-range", "environment", "power-reaches-the-most-negative-real"}


def sampled(cases, every, name):
    return [
        pytest.param(case, id=name(case), marks=[pytest.mark.slow] * bool(number % every))
        for number, case in enumerate(cases)
    ]


@pytest.mark.parametrize("path", sampled(PROGRAMS, 25, lambda path: path.stem))
def test_the_conformance_suite(path):
    directives = Directives(path.read_text(encoding="utf-8"))
    arithmetic, *_ = directives.words("arithmetic") or ["facom202"]
    options = {"arithmetic": arithmetic, **directives.options()}
    result = facom202.run(path, engine="native", **options)
    assert_as_directed(result, directives, "native")
    if result.ending == "finished" and path.stem not in BEYOND_DOUBLES:
        assert result.engine == "native"


@pytest.mark.parametrize("program", sampled(guarded_programs.PROGRAMS, 30, lambda each: each[0]))
def test_programs_on_the_edges_of_what_the_optimiser_may_do(program):
    result = agreed(program[1], tape=guarded_programs.TAPE)
    assert result.engine == "native" or result.ending == "stopped"


@pytest.mark.parametrize("batch", sampled(range(0, 60, 4), 100, str))
def test_random_programs(batch):
    results = [agreed(text, **options) for text, options in map(sample, range(batch, batch + 4))]
    assert not any(each.ending == "finished" and each.engine == "python" for each in results)


@pytest.mark.parametrize("path", sampled(BENCHMARKS, 100, lambda path: path.stem))
def test_the_benchmarks_run_natively(path):
    """benchmarks/speed.py compares their printouts with the twins'."""
    result = facom202.run(path, engine="native")
    assert (result.ending, result.engine) == ("finished", "native")


def test_the_flash_program_runs_natively():
    text = Path(files.find("flash.alg")).read_text(encoding="utf-8")
    assert "E+00" in natively(text, decks=["ethylene-series.crd"], jump=[2, 3])


@pytest.mark.slow
def test_everything_bundled_is_verified_natively(monkeypatch):
    """The programs, and the ALGOL that `solve` makes of the models. None may fall back."""
    ended_in = []

    class Noting(engines.Engines):
        def run(self, job, *ways):
            stop = super().run(job, *ways)
            ended_in.append(self.last)
            return stop

    monkeypatch.setattr(runner, "Engines", Noting)
    faults = {}
    for case in load(bundled_manifest()):
        ended_in.clear()
        findings = run_case(case, engine="native")
        if set(ended_in) != {"native"} or not all(each.passed for each in findings):
            faults[case.name] = [*ended_in], [each.faults for each in findings]
    assert faults == {}


@pytest.mark.slow
@pytest.mark.parametrize("arithmetic", ["truncate", "ieee"])
def test_the_other_arithmetics_agree_on_a_long_calculation(arithmetic):
    options = {"decks": ["batch-reactor.crd"], "arithmetic": arithmetic}
    result = facom202.run("batch-reactor.alg", engine="native", **options)
    assert result.engine == "native"
    assert visible(result) == visible(facom202.run("batch-reactor.alg", engine="python", **options))
