"""What the benchmarks share: timing whole processes, and the long flash deck."""

import os
import platform
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from facom202.files import bundled_files

FACOM202 = [sys.executable, "-m", "facom202"]

# A child's peak memory starts from its parent's, so a small process must stand between.
_REPORT_MEMORY = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Run(NamedTuple):
    seconds: float
    output: str


def once(command: list[str], status: int = 0) -> Run:
    """Raises CalledProcessError if the command ends with another status."""
    # An installed package has its bytecode, so a checkout must be allowed to write it.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        ended = subprocess.call(
            command,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.DEVNULL,
            env=environment,
        )
        seconds = time.perf_counter() - start
        if ended != status:
            raise subprocess.CalledProcessError(ended, command)
        output.seek(0)
        return Run(seconds, output.read())


def megabytes(command: list[str]) -> float:
    peak = int(once([sys.executable, "-S", "-c", _REPORT_MEMORY, *command]).output)
    return peak / (1e6 if sys.platform == "darwin" else 1e3)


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
