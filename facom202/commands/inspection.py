"""How `run` writes --trace and --stats."""

import sys
from collections.abc import Mapping
from typing import Any

from algol60.arithmetic import Arithmetic
from algol60.diagnostics import printable
from algol60.runtime.values import show
from algol60.source import Position
from facom202.jobs.runner import Observer
from facom202.machine import timing
from facom202.support.formatting import aligned

_STATEMENT_CHARACTERS = 80


class Trace(Observer):
    def __init__(self, arithmetic: Arithmetic) -> None:
        self._arithmetic = arithmetic

    def statement(self, position: Position) -> None:
        end = min(position.end, position.start + _STATEMENT_CHARACTERS)
        text = position.source.text[position.start : end].partition("\n")[0]
        rest = " ..." if position.start + len(text) < position.end else ""
        self._write(position, " ".join(text.split()) + rest)

    def stored(self, position: Position, name: str, value: Any) -> None:
        self._write(position, f"    {name} = {show(value, self._arithmetic)}")

    def card(self, number: int, text: str) -> None:
        sys.stderr.write(printable(f"card {number}: {text.rstrip()}") + "\n")

    def _write(self, position: Position, text: str) -> None:
        sys.stderr.write(printable(f"{position.source.name}:{position.line}: {text}") + "\n")


def statistics_table(counts: Mapping[str, int]) -> str:
    rows = aligned([["", kind, f"{count:13,}"] for kind, count in counts.items()], right={2})
    estimate = timing.describe(timing.estimate_seconds(counts))
    return "\n".join(
        [
            "Exact counts:",
            *rows,
            f"Estimated computing time in 1964: {estimate}, without reading and printing.",
            "This is an estimate from the published timings of the PC-1, an earlier machine.",
        ]
    )
