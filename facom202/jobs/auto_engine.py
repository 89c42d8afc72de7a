"""When the engine `auto` leaves Python.

Nobody knows how long a job will go on. So it moves once it has computed for up to half as long as
the move would take: a short job never does, and a long one loses little by waiting. Standard
procedures run in Python in either engine, and so their time does not count.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from importlib import import_module

from algol60.runtime import guards
from facom202.jobs.journal import Journal

# The wait: a part for LLVM's start, in passes of the loop in _seconds_per_pass, and a part in
# proportion to the time of loading the job.
_PASSES_TO_START = 350_000
_TIMES_THE_LOADING = 1

_SECONDS_TO_START = 0.02
"""Before the first look. The shortest jobs are over by then."""

# What input and output take, in passes of the loop in _seconds_per_pass. It is better to be high.
_PASSES_PER_CALL = 60
_PASSES_PER_ITEM = 90
"""For each number or string that is read or printed."""

_SECONDS_BETWEEN_LOOKS = 0.002
_SECONDS_TO_SPARE = 0.3
"""A job that is nearer than this to its time limit stays, since it would only compile."""


class Move(BaseException):
    """Raised in the run's thread, wherever it is, to end its start in Python."""


class SwitchMonitor:
    """Watches a run from another thread, and closes the journal if it is never to move."""

    def __init__(
        self,
        journal: Journal,
        seconds_to_load: float,
        deadline: float,
        may_move: Callable[[], bool],
        look: Callable[[], tuple[int, int]],
    ) -> None:
        """`deadline` is by time.monotonic(). `look` gives the calls and the items so far."""
        self._journal, self._may_move, self._look = journal, may_move, look
        self._wait = _TIMES_THE_LOADING * seconds_to_load
        self._last_moment = deadline - _SECONDS_TO_SPARE - 6 * seconds_to_load
        self._interrupter = guards.Interrupter()

    @contextmanager
    def watching(self) -> Iterator[None]:
        with ExitStack() as stack:
            with suppress(RuntimeError):  # Where there are no threads, the job stays in Python.
                stack.enter_context(self._interrupter.watching(self._watch))
            yield

    def _watch(self) -> None:
        if not (self._has_paid() and self._can_move()):
            self._journal.is_open = False
            return
        self._journal.barrier = Move
        while self._journal.is_stepping:
            if self._interrupter.has_ended(_SECONDS_BETWEEN_LOOKS):
                return
        self._interrupter.send(Move)

    def _can_move(self) -> bool:
        with guards.quick_turns():
            import_module("ctypes")  # for Interrupter.send
            return self._may_move()

    def _has_paid(self) -> bool:
        began = time.process_time()
        if self._interrupter.has_ended(_SECONDS_TO_START):
            return False
        paces = []  # A shared computer's pace changes from moment to moment.
        while not self._journal.is_full and time.monotonic() < self._last_moment:
            calls, items = self._look()
            passes = _PASSES_TO_START + calls * _PASSES_PER_CALL + items * _PASSES_PER_ITEM
            paces.append(_seconds_per_pass())
            spent = time.process_time() - began
            if spent - passes * sum(paces) / len(paces) > self._wait:
                return True
            if self._interrupter.has_ended(max(_SECONDS_BETWEEN_LOOKS, (spent - self._wait) / 20)):
                break
        return False


def _seconds_per_pass(passes: int = 2000) -> float:
    """How fast this computer is. Timing each call of a standard procedure would slow it."""
    began = time.thread_time()
    for number in range(passes):
        divmod(number, 7)
    return (time.thread_time() - began) / passes
