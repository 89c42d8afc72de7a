"""The machine as its operator meets it: paced, paused, stepped and looked at.

The run calls the Observer methods and `print`, which only note the latest statement and word. Now
and then, and whenever the run must wait, `_attend` sends the page a frame and takes its orders. So
no thread is needed, and the work of showing a run does not grow with its speed.
"""

import sys
import time
from contextlib import suppress

from algol60.arithmetic import Arithmetic, Real
from algol60.diagnostics import Alarm
from algol60.runtime.guards import recursion_depth
from algol60.runtime.values import show
from algol60.source import Position
from facom202 import Observer, Result
from facom202.console.limits import UNSENT_CHARACTERS
from facom202.console.protocol import Json, Link
from facom202.console.typewriter import Typewriter
from facom202.console.wording import QUOTED_CHARACTERS, messages_of, place_of
from facom202.machine.word import WORD_BITS, pack

_FRAME_SECONDS = 1 / 30
_STATEMENTS_BETWEEN_GLANCES = 256
"""At full speed, to read the clock at every statement would slow the run."""
_SECONDS_TO_CATCH_UP = 0.02
"""Timers ring late. A paced run makes up so much of the loss, or it could never be brisk."""
_FRAMES_TO_ATTEND = 1000
"""A program that is about to recurse too deeply must not take a message down with it."""


class Machine(Observer):
    """It begins paused, before the first statement."""

    def __init__(self, link: Link, program_name: str, arithmetic: Arithmetic) -> None:
        self.jump: set[int] = set()
        self.typewriter = Typewriter(lambda: self._attend(None))
        self._link = link
        self._program_name = program_name
        self._arithmetic = arithmetic

        # Set by the operator.
        self._started = False
        self._stopped = False
        self._steps = 0
        self._pace: float | None = None
        self._breakpoints: frozenset[int] = frozenset()
        self._page_is_ready = True

        # Set by the run.
        self._released = 0.0
        self._attended = 0.0
        self._reported = 0.0
        self._last_frame: Json = {}
        self._statements = 0
        self._position: Position | None = None
        self._stored: tuple[str, int | bool | Real] | None = None
        self._variables: list[str] | None = None
        """None unless the run is paused."""
        self._card = 0
        self._paper: list[str] = []
        self._unsent = 0

    def obey(self, order: Json) -> None:
        """The order to stop raises KeyboardInterrupt, which ends the run as Ctrl-C would."""
        match order:
            case {"order": "next"}:
                self._page_is_ready = True
            case {"order": "start" | "pause" as which}:
                self._started, self._steps = which == "start", 0
            case {"order": "step"}:  # During a run, this just pauses.
                self._started, self._steps = False, 0 if self._started else self._steps + 1
            case {"order": "stop"}:
                self._stopped = True
                raise KeyboardInterrupt
            case {"order": "set", "jump": list(jump), "pace": pace} if pace is None or pace > 0:
                self.jump.clear()
                self.jump.update(jump)
                self._pace, self._breakpoints = pace, frozenset(order.get("breakpoints", ()))
            case {"order": "type", "text": str(text)}:
                self.typewriter.type(text)
            case {"order": "end input"}:
                self.typewriter.end()
            case _:
                raise ValueError("unknown order")

    def statement(self, position: Position) -> None:
        if self._breakpoints and self._meets_a_breakpoint(position):
            self._started = False
        self._position = position
        if self._pace or not self._started or not self._statements % _STATEMENTS_BETWEEN_GLANCES:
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
        if time.monotonic() > self._attended + _FRAME_SECONDS:
            self._attend(0)
        while not self._steps and (delay := self._delay()) != 0:
            if delay is not None:
                self._variables = None
            elif self._variables is None:
                self._variables = [f"{name} = {value}" for name, value in self.variables()]
            self._attend(delay)
        self._variables = None
        self._steps = max(self._steps - 1, 0)
        now = time.monotonic()
        self._released = min(max(self._due(), now - _SECONDS_TO_CATCH_UP), now)

    def _due(self) -> float:
        return self._released + (1 / self._pace if self._pace else 0)

    def _delay(self) -> float | None:
        """Seconds until the next statement is due, or None if it must wait for the operator."""
        return max(self._due() - time.monotonic(), 0) if self._started else None

    def _attend(self, seconds: float | None) -> None:
        """Send a frame if one is due, and wait at most so long for orders."""
        with recursion_depth(sys.getrecursionlimit() + _FRAMES_TO_ATTEND):
            if self._page_is_ready:
                too_early = self._reported + _FRAME_SECONDS - time.monotonic()
                if too_early <= 0:
                    self._report()
                elif seconds is None or too_early < seconds:
                    seconds = too_early
            while order := self._link.receive(seconds):
                self.obey(order)
                seconds = 0
        self._attended = time.monotonic()

    def _report(self) -> None:
        frame, self._reported = self.frame(), time.monotonic()
        if frame["paper"] or frame != self._last_frame:
            self._link.send(frame)
            self._page_is_ready = False
        self._last_frame = frame | {"paper": ""}

    def stored(self, position: Position, name: str, value: int | bool | Real) -> None:
        self._stored = name, value

    def card(self, number: int, text: str) -> None:
        self._card = number

    def print(self, text: str) -> None:
        taken = 0
        while taken < len(text) and not self._stopped:
            while self._unsent == UNSENT_CHARACTERS:
                self._attend(None)
            piece = text[taken : taken + UNSENT_CHARACTERS - self._unsent]
            self._paper.append(piece)
            self._unsent += len(piece)
            taken += len(piece)

    def end(self, result: Result) -> None:
        """Send the last frame."""
        with suppress(KeyboardInterrupt):
            while not (self._page_is_ready or self._stopped):
                self._attend(None)
        messages = messages_of((*result.diagnostics, *result.notes), self._program_name)
        self._link.send(self.frame() | {"ending": result.ending, "messages": messages})

    def frame(self) -> Json:
        """The state of the machine, and what it has printed since the last frame."""
        paper, self._paper, self._unsent = "".join(self._paper), [], 0
        return {
            "paused": self._variables is not None,
            "variables": self._variables,
            "awaitsTyping": self.typewriter.is_awaited,
            "statements": self._statements,
            "place": place_of(self._position, self._program_name),
            "word": self._word(*self._stored) if self._stored else None,
            "card": self._card,
            "paper": paper,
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
        return {"name": name[:QUOTED_CHARACTERS], "kind": kind, "value": shown, "octal": octal}
