"""The choice of engine, and a job's moves from one to the other.

    Python ── has computed long enough to repay compiling ──> native ── gives up ──> Python

Each move loads the job afresh and runs it from the start, against the journal. `auto` begins on
the left, `native` in the middle and `python` on the right. algol60.native and LLVM are imported
only when a job goes there.
"""

import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import NamedTuple

from algol60 import compiler, tree, walking
from algol60.analysed import Analysed
from algol60.diagnostics import Diagnostic
from algol60.runtime import guards
from algol60.runtime.execution import INTERRUPTED_HERE, Execution, Interrupted
from algol60.runtime.watching import Watch
from algol60.source import Position
from facom202 import extras
from facom202.journal import Journal, JournalFull
from facom202.procedures.devices import Devices

ENGINES = ("auto", "python", "native")

# What moving costs, roughly. benchmarks/speed.py shows how well these serve.
_SECONDS_TO_START = 0.15
_SECONDS_PER_NODE = 0.0003
_FEW_NODES = 1000
"""Further ones count double. A job that ends just after the move loses all that it cost."""
_MOST_NODES = 15_000
"""The native engine would refuse a program that is much larger."""
_SECONDS_PER_STANDARD_CALL = 8e-6
"""Twice over: it is no gain natively, and it has to be repeated."""
_BYTES_PER_NUMBER = 8
_NUMBERS_PER_CARD = 5

_SECONDS_BETWEEN_LOOKS = 0.02
_SECONDS_TO_EXPLAIN = 0.3


class Job(NamedTuple):
    """A program that is ready to run, with devices that have not been used."""

    analysed: Analysed
    execution: Execution
    devices: Devices
    safe_depth: int
    """So many calls in progress are sure to be within the Python engine's limit."""


def prepare(checked: tree.Block, devices: Devices, watch: Watch, optimise: bool) -> Job:
    analysed = compiler.optimise(checked, devices.arithmetic, fully=optimise and not watch.is_on)
    generated = compiler.to_python(analysed, devices.arithmetic, watch)
    execution = Execution(generated, devices.arithmetic, watch)
    return Job(analysed, execution, devices, execution.depth // (1 + generated.parts))


class _Move(BaseException):
    """Raised in the run's thread, wherever it is, to end its start in Python."""


class Engines:
    """Runs one job. Whatever the job does outside itself must go through `journal`."""

    job: Job
    """After the run, the one that got furthest."""

    def __init__(self, choice: str, is_plain: bool, time_limit: float | None, started: float):
        """Only a plain run, neither watched nor unoptimised, can leave Python."""
        if choice == "native":
            if not _is_supported():
                raise extras.MissingExtra(
                    "the native engine needs Linux or macOS, on x86-64 or 64-bit ARM; "
                    "the engine 'auto' gives the same results here, in Python"
                )
            extras.require("native", "the native engine")
        self._choice = choice if is_plain else "python"
        self._time_limit, self._started = time_limit, started
        self._places: Sequence[Position] = ()
        self.journal = Journal(is_open=self._choice != "python")
        self.last = "python"
        """The engine in which the run ended."""

    def run(self, job: Job, load: Callable[[], Job]) -> Diagnostic | None:
        """As Execution.run. `load` makes another job like the first."""
        self.job = self._running = job
        self._load, self._seconds_to_load = load, time.monotonic() - self._started
        try:
            # Python is always run from here, since the limit on recursion counts our frames too.
            if self._choice == "auto":
                with suppress(_Move):
                    return job.execution.run(self._time_limit, guard=self._moving_when_it_pays())
            try:
                if self._choice != "python" and self._finishes_natively():
                    return None
            except guards.TimeUp:
                assert self._time_limit is not None
                return self._explained(Diagnostic("alarm", guards.time_is_up(self._time_limit)))
            except KeyboardInterrupt:
                raise Interrupted(self._explained(Diagnostic("note", INTERRUPTED_HERE))) from None
            return self._running.execution.run(self._time_limit, self._started)
        finally:
            self._note_progress()
            self.journal.wind_on()
            self.journal.is_open = self.journal.is_needed = False

    def _note_progress(self) -> None:
        if not self.journal.is_repeating:
            self.job = self._running

    def _start_again(self) -> None:
        self._note_progress()
        self.journal.rewind()
        self._running = self._load()

    # From Python to native code

    @contextmanager
    def _moving_when_it_pays(self) -> Iterator[None]:
        ended = threading.Event()
        watcher = threading.Thread(
            target=self._watch, args=(threading.get_ident(), ended), daemon=True
        )
        with guards.time_limit(self._time_limit, self._started):
            with suppress(RuntimeError):  # Where there are no threads, it stays in Python.
                watcher.start()
            try:
                yield
            finally:
                ended.set()
                # An exception that is already on its way must arrive here and no later.
                if watcher.ident:
                    watcher.join()

    def _watch(self, thread: int, ended: threading.Event) -> None:
        if not self._pays(ended):
            self.journal.is_open = False
            return
        self.journal.barrier = _Move
        while self.journal.is_stepping:
            if ended.wait(_SECONDS_BETWEEN_LOOKS):
                return
        if not ended.is_set():
            guards.raise_in(thread, _Move)

    def _pays(self, ended: threading.Event) -> bool:
        """Wait until the time spent on computing would have paid for the move."""
        began = time.process_time()
        if ended.wait(_SECONDS_TO_START) or not (_is_supported() and extras.is_installed("native")):
            return False
        nodes = sum(map(len, walking.routines(self.job.analysed.program).values()))
        cost = _SECONDS_TO_START + (nodes + max(nodes - _FEW_NODES, 0)) * _SECONDS_PER_NODE
        while nodes <= _MOST_NODES and not self.journal.is_full and self._has_time_for(2 * cost):
            if time.process_time() - began - self._dealings() * _SECONDS_PER_STANDARD_CALL > cost:
                return True
            if ended.wait(_SECONDS_BETWEEN_LOOKS):
                break
        return False

    def _dealings(self) -> int:
        """Calls of standard procedures, where one that reads or prints an array counts as many."""
        read = self.job.devices.reader.cards_read * _NUMBERS_PER_CARD
        read += self.journal.size // _BYTES_PER_NUMBER
        return max(self.job.execution.standard_calls, self.journal.steps, read)

    def _has_time_for(self, seconds: float) -> bool:
        limit = self._time_limit
        return limit is None or time.monotonic() + seconds < self._started + limit

    # Native code, and back to Python

    def _finishes_natively(self) -> bool:
        """If not, the job is left ready to start again."""
        from algol60.native.execution import NativeExecution
        from algol60.native.protocol import GiveUp

        with guards.time_limit(self._time_limit, self._started):
            if self._choice == "auto":
                self._start_again()
            job, self.journal.is_needed = self._running, True
            with suppress(GiveUp, JournalFull):
                native = NativeExecution(job.analysed, job.devices.arithmetic, job.safe_depth)
                self.last, self._places = "native", native.places
                native.run()
                return True
            self.last, self._places = "python", ()
            self.journal.is_open = self.journal.is_needed = False
            self._start_again()
        return False

    def _explained(self, stop: Diagnostic) -> Diagnostic:
        """Native code that is stopped from outside knows only which loop or call it was in.

        Python could take for ever to get as far. But if in a moment it gets to the same place,
        with the same paper, its calls and variables are those of a slower computer's run.
        """
        self._note_progress()
        furthest, places = self.job, self._places
        found = None
        if self._seconds_to_load < _SECONDS_TO_EXPLAIN:
            self._start_again()
            self.journal.barrier = guards.TimeUp
            found = self._running.execution.run(_SECONDS_TO_EXPLAIN)
            self._running = furthest
        if (
            found
            and found.message == guards.time_is_up(_SECONDS_TO_EXPLAIN)
            and not self.journal.is_repeating
            and (not places or any(_is_within(each, places) for each in (found, *found.notes)))
        ):
            return stop._replace(position=found.position, notes=found.notes)
        return stop._replace(position=places[-1] if places else None)


def _is_supported() -> bool:
    from algol60.native.processors import this_processor

    return this_processor() is not None


def _is_within(note: Diagnostic, places: Sequence[Position]) -> bool:
    at = note.position
    return at is not None and any(
        place.source.name == at.source.name and place.start <= at.start < place.end
        for place in places
    )
