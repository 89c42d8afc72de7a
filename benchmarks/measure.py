"""What the benchmarks share: timing whole processes, tables, and the long flash deck."""

import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from facom202.support.files import bundled_files

FACOM202 = [sys.executable, "-m", "facom202"]

BY_PROCESSOR = "--cpu" in sys.argv

# A child's peak memory starts from its parent's, so a small process must stand between.
_MEASURE = """
import os, sys, time
began = time.perf_counter()
quiet = [(os.POSIX_SPAWN_OPEN, 2, os.devnull, os.O_WRONLY, 0)]
child = os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ, file_actions=quiet)
_, status, used = os.wait4(child, 0)
figures = time.perf_counter() - began, used.ru_utime + used.ru_stime, used.ru_maxrss
print(os.waitstatus_to_exitcode(status), *figures, file=sys.stderr)
"""


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def once(command: list[str], status: int = 0) -> Run:
    """Raises CalledProcessError if the command ends with another status."""
    # An installed package has its bytecode, so a checkout must be allowed to write it.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    with tempfile.TemporaryFile("w+") as output:
        report = subprocess.run(
            [sys.executable, "-S", "-c", _MEASURE, *command],
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.PIPE,
            env=environment,
            check=True,
        )
        ended, clock, processor, peak = map(float, report.stderr.split())
        if ended != status:
            raise subprocess.CalledProcessError(int(ended), command)
        output.seek(0)
        megabytes = peak / (1e6 if sys.platform == "darwin" else 1e3)
        return Run(processor if BY_PROCESSOR else clock, megabytes, output.read())


def best(commands: list[list[str]], repeats: int) -> list[Run]:
    """The quickest run of each. They take turns, so that a busy spell hits all alike."""
    rounds = [[once(command) for command in commands] for _ in range(repeats)]
    return [min(runs) for runs in zip(*rounds, strict=True)]


def flash_deck(cases: int) -> str:
    """The ethylene case over and over, with feeds from 20 to 60 per cent."""
    cards = Path(bundled_files()["ethylene.crd"]).read_text().splitlines()
    data = [card[:72].rstrip() for card in cards if not card.startswith("*")]
    lines = []
    for case in range(cases):
        light = 0.2 + 0.4 * case / cases
        lines += [
            f"2 2 2 30 10 {int(case == cases - 1)}",
            *data[1:-1],
            f"{light:.4f} {1 - light:.4f}",
        ]
    return "\n".join(lines) + "\n"


def machine() -> str:
    return f"CPython {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores"


def row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def heading(*cells: str) -> None:
    row(*cells)
    print("|---" * len(cells) + "|")
