"""Problems with no guesses: those of problems.toml, and random ones with a planted solution."""

import random
import tomllib
from pathlib import Path

import pytest
from equations.solved import near, values

PROBLEMS = tomllib.loads(Path(__file__).with_name("problems.toml").read_text())["problem"]
QUICK = ("Box's oxygen demand",)

# Each rises with its argument, at a slope of at most 1.
GENTLE = ("{}", "atan({})", "tanh({})", "asinh({})", "sin({})/2 + {}/2")
RISING = ("{}", "{}^3", "exp({})", "sinh({})", "{}*abs({})")


def unless_quick(value, is_quick, name):
    return pytest.param(value, id=name, marks=() if is_quick else pytest.mark.slow)


@pytest.mark.parametrize(
    "problem", [unless_quick(each, each["name"] in QUICK, each["name"]) for each in PROBLEMS]
)
def test_the_physical_answer_is_found(problem):
    text = problem["equations"]
    if "fit" in problem:
        squares = " + ".join(f"({line.replace('=', '- (')}))^2" for line in text.splitlines())
        text = f"S = {squares}\nFIND ({', '.join(problem['fit'])}) MINIMIZE S\n"
    found = values(text)
    assert {name: found[name] for name in problem["answer"]} == near(problem["answer"], 1e-6)


def planted(seed, size):
    """Each equation rises faster with its own unknown than with all the others together, so the
    planted solution is the only one. Units and the order of the lines are random."""
    chance = random.Random(seed)
    units = [10.0 ** chance.randint(-2, 3) for _ in range(size)]
    roots = [chance.choice((-1, 1, 1)) * chance.uniform(0.1, 2) for _ in range(size)]
    lines = []
    for own in range(size):
        nearby = range(max(own - 6, 0), min(own + chance.choice((1, 3, 6)), size))
        terms = [(4, "{}", own), (chance.uniform(0, 2), chance.choice(RISING), own)]
        terms += [
            (chance.uniform(-1, 1), chance.choice(GENTLE), chance.choice(nearby)) for _ in range(3)
        ]
        scale = 10.0 ** chance.randint(-8, 8)
        left, right = (
            " + ".join(
                f"({weight * scale!r})*({form.replace('{}', spell(index))})"
                for weight, form, index in terms
            )
            for spell in (lambda i: f"(x{i}/{units[i]})", lambda i: f"({roots[i]!r})")
        )
        lines.append(f"{left} = {right}\n")
    chance.shuffle(lines)
    return "".join(lines), {f"x{i}": roots[i] * units[i] for i in range(size)}


@pytest.mark.parametrize(
    "case",
    [
        unless_quick((seed, size), seed == 0, f"{size} equations")
        for seed, size in enumerate((4, 2, 12, 25))
    ],
)
def test_a_random_system_comes_back_to_its_planted_solution(case):
    text, solution = planted(*case)
    assert values(text) == near(solution, 1e-8)
