"""The tables of speed, in which each program is set against its twins in plain Python and in C."""

import re
import subprocess
import sys
from math import isclose
from pathlib import Path
from statistics import geometric_mean

from measure import FACOM202, Run, best, flash_deck, heading, once, row

PROGRAMS = Path(__file__).parent / "programs"
NUMBER = re.compile(r"-?\d+\.?\d*(?:[eE][-+]?\d+)?")
REPEATS, SHORT_REPEATS = 2, 5

TEN_TIMES = {
    "sieve": (r"\b50\b", "500"),
    "matmul": (r"\b220\b", "474"),
    "fib": (r"\b33\b", "38"),
    "jensen": (r"\b2500\b", "7906"),
    "manorboy": (r"(until |range\(|rep < )1\b", r"\g<1>10"),
    "mix": (r"\b200\b", "2000"),
}
"""What to replace, in a program and its twins, for ten times the work."""
IN_THE_MEAN = 5


def check_agreement(name: str, twin: Run, runs: list[Run]) -> None:
    """A quick wrong answer is no result. Five digits are all that the flash program prints."""
    expected = [float(x) for x in NUMBER.findall(twin.output)]
    for run in runs:
        found = [float(x) for x in NUMBER.findall(run.output)]
        if len(expected) != len(found) or not all(
            isclose(a, b, rel_tol=1e-4) for a, b in zip(expected, found, strict=True)
        ):
            sys.exit(f"{name}: the results differ from those of the Python twin")


def compare(name: str, twin: Run, runs: list[Run], table: list[list[float]]) -> None:
    """Print a row of ratios, and after the fifth their means."""
    check_agreement(name, twin, runs)
    table.append([run.seconds / twin.seconds for run in runs])
    row(name, f"{twin.seconds:.1f}", *[f"{ratio:.2f}" for ratio in table[-1]])
    if len(table) == IN_THE_MEAN:
        means = [geometric_mean(column) for column in zip(*table, strict=True)]
        row("**geometric mean**", "", *[f"**{mean:.2f}**" for mean in means])


def long_jobs(scratch: Path) -> None:
    heading("Ten times the work", "Twin, s", "`auto`", "`auto`, `ieee`", "C")
    table: list[list[float]] = []
    for name, (pattern, larger) in TEN_TIMES.items():
        python, algol, c = (scratch / f"{name}{suffix}" for suffix in (".py", ".alg", ".c"))
        for path in (python, algol, c):
            path.write_text(re.sub(pattern, larger, (PROGRAMS / path.name).read_text()))
        subprocess.run(["gcc", "-O2", c, "-lm", "-o", scratch / name], check=True)
        job = [*FACOM202, "run", str(algol)]
        exact, compiled = best([job, [str(scratch / name)]], REPEATS)
        ieee = once([*job, "--arithmetic", "ieee"])
        compare(name, once([sys.executable, str(python)]), [exact, ieee, compiled], table)


def short_jobs(scratch: Path) -> None:
    heading("As they stand", "Twin, s", "`python`", "`auto`")
    deck = scratch / "flash.crd"
    deck.write_text(flash_deck(1000))
    jobs = {name: ([str(PROGRAMS / f"{name}.alg")], []) for name in TEN_TIMES}
    jobs["flash deck"] = (["flash.alg", "--deck", str(deck), "--jump", "2,3"], [str(deck)])
    table: list[list[float]] = []
    for name, (job, twin_arguments) in jobs.items():
        commands = [[*FACOM202, "run", *job, "--engine", each] for each in ("python", "auto")]
        python = [sys.executable, str(PROGRAMS / f"{name.split()[0]}.py"), *twin_arguments]
        twin, *runs = best([python, *commands], SHORT_REPEATS)
        compare(name, twin, runs, table)

    flash = [*FACOM202, "run", "flash.alg", "--deck", "ethylene.crd"]
    click, single = best([[sys.executable, "-c", "import click"], flash], 10)
    print(
        f"\nThe 1964 program on one case: {single.seconds:.2f} s, "
        f"{single.seconds / click.seconds:.1f} times "
        f"`import click`, in {single.megabytes:.0f} MB."
    )
