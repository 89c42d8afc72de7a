"""The problems of hock_schittkowski.toml as models, for the tests and for benchmarks/solve.py."""

import tomllib
from pathlib import Path

PROBLEMS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text())["problem"]


def as_model(problem):
    ranges = problem.get("ranges") or [""] * len(problem["start"])
    pairs = enumerate(zip(problem["start"], ranges, strict=True), 1)
    variables = ", ".join(f"x{n} # {start} {limits}" for n, (start, limits) in pairs)
    constraints = " & ".join(problem["under"])
    return f"f = {problem['minimize']}\nFIND ({variables}) MINIMIZE f UNDER {constraints}\n"


def is_optimal(problem, value):
    """The book gives some optima to only five digits."""
    return abs(value - problem["optimum"]) <= 2e-5 * abs(problem["optimum"]) + 1e-7
