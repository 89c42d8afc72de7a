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
from algol60.diagnostics import Alarm, WholeFile, printable
from algol60.runtime.values import show
from algol60.source import Position
from facom202 import Observer, Result
from facom202.console.limits import UNSENT_CHARACTERS
from facom202.console.typewriter import Typewriter
from facom202.console.wording import for_the_page
from facom202.machine.word import WORD_BITS, pack

_QUOTED_CHARACTERS = 200


class _LiveSwitches(Collection[int]):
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
        self.jump = _LiveSwitches()
        self.typewriter = Typewriter()
        self._program_name = program_name
        self._arithmetic = arithmetic
        self._changed = threading.Condition()

        # Set by the operator.
        self._started = False
        self._steps = 0
        self._pace: float | None = None
        self._free = False
        self._breakpoints: frozenset[int] = frozenset()

        # Set by the run.
        self._paused = False
        self._released = 0.0
        self._statements = 0
        self._position: Position | None = None
        self._stored: tuple[str, int | bool | Real] | None = None
        self._variables: list[str] = []
        self._card = 0
        self._paper: list[str] = []
        self._unsent = 0
        self._result: Result | None = None

    def set(self, jump: Iterable[int], pace: float | None, breakpoints: Iterable[int]) -> None:
        """`pace` is in statements a second; None is full speed. Breakpoints are line numbers."""
        self._breakpoints = frozenset(breakpoints)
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
        if self._breakpoints and self._meets_a_breakpoint(position):
            self.pause()
        self._position = position
        if not self._free:
            self._await_turn()
        self._statements += 1

    def _meets_a_breakpoint(self, position: Position) -> bool:
        """A line with several statements holds the run once each time that it is gone through."""
        if position.source.name != self._program_name or position.line not in self._breakpoints:
            return False
        last = self._position
        is_same_line = last and last.source is position.source and last.line == position.line
        return self._started and not (last and is_same_line and last.start < position.start)

    def _await_turn(self) -> None:
        with self._changed:
            while not self._steps and (delay := self._delay()) != 0:
                if delay is None and not self._paused:
                    self._variables = [f"{name} = {value}" for name, value in self.variables()]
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
            is_paused = self._paused and not self._started
            frame: dict[str, Any] = {
                "paused": is_paused,
                "variables": self._variables if is_paused else None,
                "awaitsTyping": self.typewriter.is_awaited,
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
                told = map(for_the_page, (*self._result.diagnostics, *self._result.notes))
                frame["messages"] = [
                    {
                        "severity": one.severity,
                        "message": one.message,
                        "text": str(one),
                        "place": self._place(one.position),
                    }
                    for one in told
                ]
        return frame

    def _place(self, position: Position | None) -> dict[str, Any] | None:
        if position is None or isinstance(position, WholeFile):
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
