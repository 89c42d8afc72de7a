"""The choice of engine, and a job's moves from one to the other.

    Python ── has computed long enough (auto_engine.py) ──> native ── gives up ──> Python

Each move loads the job afresh and runs it from the start, against the journal. `auto` begins on
the left, `native` in the middle and `python` on the right. algol60.native and LLVM are imported
only when a job goes there.
"""

import math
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
from facom202.jobs.auto_engine import Move, SwitchMonitor
from facom202.jobs.journal import Journal, JournalFull
from facom202.machine.procedures.devices import Devices
from facom202.support import extras

ENGINES = ("auto", "python", "native")

_MOST_NODES = 35_000
"""The native engine would refuse a tree that is much larger."""
_BYTES_PER_NUMBER = 8
_NUMBERS_PER_CARD = 5
_SECONDS_TO_EXPLAIN = 0.3


class Job(NamedTuple):
    """A program that is ready to run, with devices that have not been used."""

    checked: tree.Block
    analysed: Analysed
    execution: Execution
    devices: Devices
    safe_depth: int
    """So many calls in progress are sure to be within the Python engine's limit."""


def prepare(checked: tree.Block, devices: Devices, watch: Watch, optimise: bool) -> Job:
    analysed = compiler.optimise(checked, devices.arithmetic, fully=optimise and not watch.is_on)
    generated = compiler.to_python(analysed, devices.arithmetic, watch)
    execution = Execution(generated, devices.arithmetic, watch)
    return Job(checked, analysed, execution, devices, execution.depth // (1 + generated.parts))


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
        self._seconds_before = time.process_time()
        self._places: Sequence[Position] = ()
        self.journal = Journal(is_open=self._choice != "python")
        self.last = "python"
        """The engine in which the run ended."""

    def run(self, job: Job, load: Callable[[], Job]) -> Diagnostic | None:
        """As Execution.run. `load` makes another job like the first."""
        self.job = self._running = job
        self._load, self._seconds_to_load = load, time.process_time() - self._seconds_before
        try:
            # Python is always run from here, since the limit on recursion counts our frames too.
            if self._choice == "auto":
                with suppress(Move):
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
        deadline = self._started + (self._time_limit or math.inf)
        monitor = SwitchMonitor(
            self.journal, self._seconds_to_load, deadline, self._may_move, self._io_counts
        )
        with guards.time_limit(self._time_limit, self._started), monitor.watching():
            yield

    def _may_move(self) -> bool:
        return (
            extras.is_installed("native")
            and _is_supported()
            and sum(map(len, walking.routines(self.job.analysed.program).values())) <= _MOST_NODES
        )

    def _io_counts(self) -> tuple[int, int]:
        """Calls of standard procedures, and about how many items they have read and printed."""
        from_cards = self.job.devices.reader.cards_read * _NUMBERS_PER_CARD
        from_tape = self.journal.size // _BYTES_PER_NUMBER
        return self.job.execution.standard_calls, from_cards + from_tape + self.journal.steps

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
            and (not places or any(_overlaps(each, places) for each in (found, *found.notes)))
        ):
            return stop._replace(position=found.position, notes=found.notes)
        return stop._replace(position=places[-1] if places else None)


def _is_supported() -> bool:
    from algol60.native.processors import this_processor

    return this_processor() is not None


def _overlaps(note: Diagnostic, places: Sequence[Position]) -> bool:
    at = note.position
    return at is not None and any(
        place.source.name == at.source.name and place.start < at.end and at.start < place.end
        for place in places
    )
