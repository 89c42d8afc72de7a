"""Print the table of speed ratios: python benchmarks/speed.py [REPEATS]

Each figure is the time of a whole process over that of the program's twin in plain Python.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from math import isclose
from pathlib import Path
from statistics import geometric_mean

from measure import FACOM202, Run, best, flash_deck, machine, megabytes, once

PROGRAMS = Path(__file__).parent / "programs"
FIVE = ("sieve", "matmul", "fib", "jensen", "manorboy")
ARITHMETICS = ("facom202", "ieee")
NUMBER = re.compile(r"-?\d+\.?\d*(?:[eE][-+]?\d+)?")


def check_agreement(name: str, twin: Run, run: Run) -> None:
    """A quick wrong answer is no result. Five digits are all that the flash program prints."""
    expected, found = ([float(x) for x in NUMBER.findall(each.output)] for each in (twin, run))
    if len(expected) != len(found) or not all(
        isclose(a, b, rel_tol=1e-4) for a, b in zip(expected, found, strict=True)
    ):
        sys.exit(f"{name}: the results differ from those of the Python twin")


def racket_ratio(name: str, twin: Run, scratch: Path) -> float | None:
    """Racket's algol60 has its own output procedures and spells ÷ as div."""
    text = (PROGRAMS / f"{name}.alg").read_text().replace("%", "div")
    text = re.sub(r"out(integer|real)\(1, ", "printnln(", text)
    text = re.sub(r';\s*outstring\(1, "\\n"\)', "", text)
    (scratch / "racket.rkt").write_text(f"#lang algol60\n{text}")
    try:
        run = once(["racket", str(scratch / "racket.rkt")])
    except subprocess.CalledProcessError:
        return None
    check_agreement(f"{name} in Racket", twin, run)
    return run.seconds / twin.seconds


def row(name: str, seconds: str, ratios: list[float | None]) -> None:
    cells = ["n/a" if ratio is None else f"{ratio:.2f}" for ratio in ratios]
    print(f"| {' | '.join([name, seconds, *cells])} |", flush=True)


def main(repeats: int, scratch: Path) -> None:
    racket = bool(shutil.which("racket"))
    columns = ["Program", "Python twin, s", *ARITHMETICS, *["Racket"] * racket]
    print(f"{machine()}; best of {repeats}\n")
    print(f"| {' | '.join(columns)} |\n{'|---' * len(columns)}|")

    def measure(name: str, job: list[str], *twin_arguments: str) -> list[float | None]:
        twin, *runs = best(
            [
                [sys.executable, str(PROGRAMS / f"{name}.py"), *twin_arguments],
                *[[*FACOM202, "run", *job, "--arithmetic", each] for each in ARITHMETICS],
            ],
            repeats,
        )
        for run in runs:
            check_agreement(name, twin, run)
        ratios: list[float | None] = [run.seconds / twin.seconds for run in runs]
        if racket:
            ratios.append(None if twin_arguments else racket_ratio(name, twin, scratch))
        row(name, f"{twin.seconds:.2f}", ratios)
        return ratios

    table = [measure(name, [str(PROGRAMS / f"{name}.alg")]) for name in FIVE]
    means = [None if None in each else geometric_mean(each) for each in zip(*table, strict=True)]
    row("**geometric mean**", "", means)
    measure("mix", [str(PROGRAMS / "mix.alg")])
    deck = scratch / "flash.crd"
    deck.write_text(flash_deck(1000))
    measure("flash", ["flash.alg", "--deck", str(deck), "--jump", "2,3"], str(deck))

    flash = [*FACOM202, "run", "flash.alg", "--deck", "ethylene.crd"]
    click, job = best([[sys.executable, "-c", "import click"], flash], 10 * repeats)
    print(
        f"\nThe flash job: {job.seconds:.2f} s, {job.seconds / click.seconds:.1f} times "
        f"`import click`, in {megabytes(flash):.0f} MB."
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(int(sys.argv[1]) if sys.argv[1:] else 3, Path(folder))
