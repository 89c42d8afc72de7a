"""Solving models that a test writes out."""

import pytest
from equations.model_texts import read

from algol60.diagnostics import Rejected
from facom202.equations import pipeline


def outcome(text, arithmetic="ieee", trace=None, progress=None, **options):
    return pipeline.solve(
        read(text, **options),
        arithmetic=arithmetic,
        engine="python",
        partial=options.get("partial", False),
        trace=trace,
        progress=progress,
    )


def by_name(case):
    assert case.values is not None, "\n".join(map(str, case.diagnostics))
    return {variable.name: value for variable, value in case.values.items()}


def values(text, **options):
    return by_name(outcome(text, **options).cases[0])


def failure(text, **options):
    """The one error of a model that is accepted, but has no solution."""
    case = outcome(text, **options).cases[0]
    assert case.values is None
    [error] = case.diagnostics
    assert ".alg" not in str(error)
    return error


def rejection(text, **options):
    with pytest.raises(Rejected) as rejected:
        pipeline.check(read(text, **options))
    return rejected.value.diagnostics


def near(expected, tolerance=1e-9):
    return pytest.approx(expected, rel=tolerance, abs=0)
