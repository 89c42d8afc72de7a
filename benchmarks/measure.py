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


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def once(command: list[str]) -> Run:
    """Wall time and peak memory. Raises CalledProcessError if the command fails."""
    # An installed package has its bytecode, so a checkout must be allowed to write it.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.DEVNULL,
            env=environment,
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, command)
        output.seek(0)
        unit = 1e6 if sys.platform == "darwin" else 1e3
        return Run(seconds, usage.ru_maxrss / unit, output.read())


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
