"""The machine as its operator meets it: paced, paused, stepped and looked at from another thread.

The run's thread calls the Observer methods and `print`, and is held by blocking in them. It only
notes the latest statement and word. `frame` samples those notes, so that the work of showing
a run does not grow with its speed.
"""

import threading
import time
from collections.abc import Collection, Iterable, Iterator
from typing import Any

from algol60.arithmetic import Arithmetic, Real
from algol60.diagnostics import Alarm, printable
from algol60.runtime.values import show
from algol60.source import Position
from facom202 import Observer, Result
from facom202.console.limits import UNSENT_CHARACTERS
from facom202.word import WORD_BITS, pack

_QUOTED_CHARACTERS = 200


class _Switches(Collection[int]):
    """The switches on jump. Unlike a set, it may change while another thread iterates."""

    on: frozenset[int] = frozenset()

    def __contains__(self, switch: object) -> bool:
        return switch in self.on

    def __iter__(self) -> Iterator[int]:
        return iter(self.on)

    def __len__(self) -> int:
        return len(self.on)


class Machine(Observer):
    """It begins paused, before the first statement."""

    def __init__(self, program_name: str, arithmetic: Arithmetic) -> None:
        self.jump = _Switches()
        self._program_name = program_name
        self._arithmetic = arithmetic
        self._changed = threading.Condition()

        # Set by the operator.
        self._started = False
        self._steps = 0
        self._pace: float | None = None
        self._free = False

        # Set by the run.
        self._paused = False
        self._released = 0.0
        self._statements = 0
        self._position: Position | None = None
        self._stored: tuple[str, int | bool | Real] | None = None
        self._card = 0
        self._paper: list[str] = []
        self._unsent = 0
        self._result: Result | None = None

    def set(self, jump: Iterable[int], pace: float | None) -> None:
        """`pace` is in statements a second; None is full speed."""
        self.jump.on = frozenset(jump)
        with self._changed:
            self._pace = pace
            self._wake()

    def start(self) -> None:
        with self._changed:
            self._started, self._steps = True, 0
            self._wake()

    def pause(self) -> None:
        with self._changed:
            self._started, self._steps = False, 0
            self._wake()

    def step(self) -> None:
        """Execute one statement and pause. During a run, just pause."""
        with self._changed:
            self._steps = 0 if self._started else self._steps + 1
            self._started = False
            self._wake()

    def _wake(self) -> None:
        self._free = self._started and self._pace is None
        self._changed.notify_all()

    def statement(self, position: Position) -> None:
        self._position = position
        if not self._free:
            self._await_turn()
        self._statements += 1

    def _await_turn(self) -> None:
        with self._changed:
            while not self._steps and (delay := self._delay()) != 0:
                self._paused = delay is None
                self._changed.wait(delay)
            self._paused = False
            self._steps = max(self._steps - 1, 0)
            self._released = time.monotonic()

    def _delay(self) -> float | None:
        """Seconds until the next statement is due, or None if it must wait for the operator."""
        if not self._started:
            return None
        if self._pace is None:
            return 0
        return max(self._released + 1 / self._pace - time.monotonic(), 0)

    def stored(self, position: Position, name: str, value: int | bool | Real) -> None:
        self._stored = name, value

    def card(self, number: int, text: str) -> None:
        self._card = number

    def print(self, text: str) -> None:
        taken = 0
        with self._changed:
            while taken < len(text):
                while self._unsent == UNSENT_CHARACTERS:
                    self._changed.wait()
                piece = text[taken : taken + UNSENT_CHARACTERS - self._unsent]
                self._paper.append(piece)
                self._unsent += len(piece)
                taken += len(piece)

    def end(self, result: Result) -> None:
        with self._changed:
            self._result = result

    def frame(self) -> dict[str, Any]:
        """The state of the machine, and what it has printed since the last frame."""
        with self._changed:
            frame: dict[str, Any] = {
                "paused": self._paused and not self._started,
                "statements": self._statements,
                "place": self._place(self._position),
                "word": self._word(*self._stored) if self._stored else None,
                "card": self._card,
                "paper": "".join(self._paper),
            }
            self._paper, self._unsent = [], 0
            self._changed.notify_all()
            if self._result is not None:
                frame["ending"] = self._result.ending
                frame["messages"] = [
                    {"severity": one.severity, "text": str(one), "place": self._place(one.position)}
                    for one in self._result.diagnostics
                ]
        return frame

    def _place(self, position: Position | None) -> dict[str, Any] | None:
        if position is None:
            return None
        text = position.text[:_QUOTED_CHARACTERS].partition("\n")[0]
        return {
            "file": position.source.name,
            "listed": position.source.name == self._program_name,
            "line": position.line,
            "column": position.column,
            "length": len(text),
            "text": printable(text.replace("\t", " ")),
        }

    def _word(self, name: str, value: int | bool | Real) -> dict[str, str]:
        kind = (
            "Boolean"
            if isinstance(value, bool)
            else "integer"
            if isinstance(value, int)
            else "real"
        )
        shown = show(value, self._arithmetic)
        try:
            octal = f"{pack(value):0{WORD_BITS // 3}o}"
        except (ValueError, Alarm):
            octal = ""  # Another arithmetic may hold what the word cannot.
        return {"name": name[:_QUOTED_CHARACTERS], "kind": kind, "value": shown, "octal": octal}
