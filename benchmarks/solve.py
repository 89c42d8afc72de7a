"""Measures `facom202 solve` without the native engine, and prints tables for the docs.

    python benchmarks/solve.py [cold] [constrained] [models] [size] [--cpu]

cold    the problems of tests/equations/problems.toml with no guesses, beside scipy's fsolve
constrained
        Hock and Schittkowski's problems from their standard starts, beside scipy's SLSQP
models  each bundled model and a sweep, as a whole process
size    1,000 to 10,000 coupled sparse equations, as arrays and as scalar lines
"""

import math
import re
import sys
import tempfile
import tomllib
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path

from measure import FACOM202, heading, machine, once, row

import facom202

ROOT = Path(__file__).parent.parent
SOLVE = [*FACOM202, "solve", "--engine", "python"]
FUNCTIONS = {"exp": math.exp, "ln": math.log, "log10": math.log10, "sqrt": math.sqrt}
FUNCTIONS |= {"sin": math.sin, "abs": abs}


def by_scipy(problem: dict, start: dict[str, float]) -> dict[str, float]:
    """The problems are written so that Python can read them too, with none of our code.

    Like `solve`, fsolve is given every equation but `name = number`. A fit goes to least_squares.
    """
    from scipy.optimize import fsolve, least_squares

    known, formulas = dict(FUNCTIONS), []
    for statement in re.split("[;\n]", problem["equations"].strip().replace("^", "**")):
        left, right = map(str.strip, statement.split("="))
        if left.isidentifier() and re.fullmatch(r"[-+.\de]+", right):
            known[left] = float(right)
        else:
            formulas.append(f"({left}) - ({right})")
    names = sorted({*re.findall(r"\b[A-Za-z]\w*", " ".join(formulas))} - known.keys())

    def residuals(values: list[float]) -> list[float]:
        point = known | dict(zip(names, map(float, values), strict=True))
        try:
            return [float(eval(each, point)) for each in formulas]
        except (ArithmeticError, ValueError, TypeError):
            return [1e30] * len(formulas)

    first = [start.get(name, 1.0) for name in names]
    with warnings.catch_warnings(action="ignore"):
        if "fit" in problem:
            tight = dict.fromkeys(("xtol", "ftol", "gtol"), 1e-15)
            found = least_squares(
                residuals, first, "3-point", x_scale="jac", diff_step=1e-6, **tight
            ).x
        else:
            found = fsolve(residuals, first, xtol=1e-13)
    return dict(zip(names, map(float, found), strict=True))


def as_model(problem: dict) -> str:
    """The equations of a fit hold only roughly, and the sum of their squares is to be least."""
    if "fit" not in problem:
        return problem["equations"]
    squares = [f"({line.replace('=', '- (')}))^2" for line in problem["equations"].splitlines()]
    return f"S = {' + '.join(squares)}\nFIND ({', '.join(problem['fit'])}) MINIMIZE S\n"


def agrees(found: dict[str, float], answer: dict[str, float]) -> bool:
    return all(
        math.isclose(found.get(name, math.nan), answer[name], rel_tol=1e-6) for name in answer
    )


def cold() -> None:
    problems = tomllib.loads((ROOT / "tests/equations/problems.toml").read_text())["problem"]
    solved = {"facom202 solve": [], "scipy, from all ones": []}
    for problem in problems:
        answer = problem["answer"]
        if not agrees(by_scipy(problem, answer), answer):
            sys.exit(f"scipy does not confirm the answer to {problem['name']}")
        ours = facom202.solve(as_model(problem), engine="python").values
        for names, found in zip(solved.values(), (ours, by_scipy(problem, {})), strict=True):
            names += [problem["name"]] * agrees(found, answer)
    heading("With no guesses", f"Physical answers, of {len(problems)}", "Missed")
    for solver, names in solved.items():
        missed = [each["name"] for each in problems if each["name"] not in names]
        row(solver, str(len(names)), ", ".join(missed))


def by_slsqp(problem: dict) -> float:
    """The optimum that SLSQP reaches, or NaN if it breaks a constraint there."""
    from scipy.optimize import minimize

    def function(formula: str) -> Callable[[Sequence[float]], float]:
        code = compile(formula.replace("^", "**"), "formula", "eval")
        return lambda x: eval(code, FUNCTIONS | {f"x{n}": each for n, each in enumerate(x, 1)})

    constraints = []
    for text in problem["under"]:
        left, relation, right = re.split("([<>=]=)", text)
        slack = f"({right}) - ({left})" if relation == "<=" else f"({left}) - ({right})"
        constraints.append({"type": "eq" if relation == "==" else "ineq", "fun": function(slack)})
    with warnings.catch_warnings(action="ignore"):
        found = minimize(
            function(problem["minimize"]),
            problem["start"],
            method="SLSQP",
            bounds=problem.get("ranges"),
            constraints=constraints,
            options={"ftol": 1e-10, "maxiter": 1000},
        )
    slacks = [(each["type"], each["fun"](found.x)) for each in constraints]
    broken = max(abs(slack) if kind == "eq" else -slack for kind, slack in slacks)
    return found.fun if broken < 1e-5 else math.nan


def constrained() -> None:
    sys.path.append(str(ROOT / "tests"))
    from equations import hock_schittkowski as book

    def by_solve(problem: dict) -> float:
        return facom202.solve(book.as_model(problem), engine="python").values.get("f", math.nan)

    heading("Under constraints", f"Published optima, of {len(book.PROBLEMS)}", "Missed")
    for name, solver in ("facom202 solve", by_solve), ("scipy's SLSQP", by_slsqp):
        missed = [str(x["number"]) for x in book.PROBLEMS if not book.is_optimal(x, solver(x))]
        row(name, str(len(book.PROBLEMS) - len(missed)), ", ".join(missed))


def models() -> None:
    heading("Model", "Seconds")
    for path in sorted((ROOT / "programs/models").glob("*.eqs")):
        row(path.name, f"{once([*SOLVE, str(path)]).seconds:.1f}")
    sweep = once([*SOLVE, "btx-flash.eqs", "--sweep", "t=111:120.99:0.01"])
    row("btx-flash.eqs, 1,000 cases", f"{sweep.seconds:.1f}")


def as_arrays(size: int) -> str:
    """Bratu's problem: u'' + exp(u) = 0, with u = 0 at both ends."""
    return (
        f"GLOBAL N = {size + 2}\nVAR u(N)\nu(1) = 0; u(N) = 0\n"
        "u(1:N-2) - 2*u(2:N-1) + u(3:N) + exp(u(2:N-1))/(N - 1)^2 = 0\nOUTPUT u(2)\n"
    )


def as_lines(size: int) -> str:
    """A chain of tanks with back-mixing, each with a rate law and a constant of its own."""
    laws = ("c{0}^2", "c{0}/(1 + c{0})", "exp(c{0}) - 1")
    tanks = (
        f"2*c{i - 1} + c{i + 1} + 0.1 = 3*c{i} + {1 + i % 97 / 97:.4f}*({laws[i % 3].format(i)})\n"
        for i in range(1, size + 1)
    )
    return f"c0 = 1; c{size + 1} = 0\n{''.join(tanks)}OUTPUT c1\n"


def size() -> None:
    heading("Equations", "As arrays", "As scalar lines")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "large.eqs")
        for count in 1_000, 3_000, 10_000:
            cells = []
            for write in as_arrays, as_lines:
                path.write_text(write(count))
                run = once([*SOLVE, str(path)])
                cells.append(f"{run.seconds:.1f} s, {run.megabytes:.0f} MB")
            row(f"{count:,}", *cells)


if __name__ == "__main__":
    print(machine())
    parts = {"cold": cold, "constrained": constrained, "models": models, "size": size}
    for name in [each for each in sys.argv[1:] if each in parts] or parts:
        print()
        parts[name]()
