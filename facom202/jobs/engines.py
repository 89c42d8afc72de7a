"""The choice of engine, and a job's moves from one to the other.

    Python ── has computed long enough (auto_engine.py) ──> native ── gives up ──> Python

Each move runs the job from the start with fresh devices, against the journal. `auto` begins on
the left, `native` in the middle and `python` on the right. algol60.native and LLVM are imported
only when a job goes there.

An alarm in native code is known at once, but without its calls and variables. Python runs the job
again for those only if it can be done in a moment.
"""

import math
import re
import shlex
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import partial
from typing import NamedTuple

from algol60 import compiler, limits, tree, walking
from algol60.analysed import Analysed
from algol60.diagnostics import Diagnostic
from algol60.environment import Environment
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
_OLDEST_LLVMLITE = (0, 45)

# How long Python may take to reach the place where native code stopped.
_SECONDS_TO_EXPLAIN = 0.3
_SECONDS_TO_EXPLAIN_AN_ALARM = 1.0
_SECONDS_TO_EXPLAIN_RECURSION = 10.0
"""Python takes seconds to reach the limit, even in a run that does nothing else."""

# The least that Python will take, judged by the time in native code.
_LEAST_SLOWDOWN = 8
_MOST_SECONDS_PER_CALL = 20e-6
"""Of a standard procedure, which is no slower from Python."""
_HOPELESS_SECONDS = 3.0
"""Python does not try if it would take longer. Endless recursion alone is judged to take less."""

_SECONDS_UNMENTIONED = 0.3
"""A job that may take longer than this to be run again says so."""


class Job(NamedTuple):
    """A program that is ready to run, with devices that have not been used."""

    analysed: Analysed
    execution: Execution
    devices: Devices
    safe_depth: int
    """So many calls in progress are sure to be within the Python engine's limit."""


Renewal = Callable[[], tuple[Devices, Environment]]
"""Makes fresh devices for a job, and the standard procedures that use them."""


def prepare(checked: tree.Block, devices: Devices, watch: Watch, optimise: bool) -> Job:
    analysed = compiler.optimise(checked, devices.arithmetic, fully=optimise and not watch.is_on)
    generated = compiler.to_python(analysed, devices.arithmetic, watch)
    execution = Execution(generated, devices.arithmetic, watch)
    return Job(analysed, execution, devices, execution.depth // (1 + generated.parts))


class Engines:
    """Runs one job. Whatever the job does outside itself must go through `journal`."""

    job: Job
    """After the run, the one that got furthest."""

    def __init__(
        self,
        choice: str,
        is_plain: bool,
        time_limit: float | None,
        started: float,
        say: Callable[[str], object],
    ) -> None:
        """Only a plain run, neither watched nor unoptimised, can leave Python.

        `say` takes text for standard error, which cannot wait for the end of the run.
        """
        if choice == "native":
            if not _is_supported():
                raise extras.MissingExtra(
                    "the native engine needs Linux or macOS, on x86-64 or 64-bit ARM; "
                    "the engine 'auto' gives the same results here, in Python"
                )
            extras.require("native", "the native engine")
            if fault := _outdated_llvmlite():
                raise extras.MissingExtra(fault, name="llvmlite")
        self._say = say
        self._choice = choice if is_plain else "python"
        self._time_limit, self._started = time_limit, started
        self._seconds_before = time.process_time()
        self._reached: Position | None = None
        """Where native code was last seen, if it gave up after a long run."""
        self._samples: list[Position] = []
        self._places: Sequence[Position] = ()
        self.journal = Journal(is_open=self._choice != "python")
        self.last = "python"
        """The engine in which the run ended."""

    def run(self, job: Job, load: Callable[[], Job], renew: Renewal) -> Diagnostic | None:
        """As Execution.run. `load` makes another job like the first."""
        self.job = self._running = job
        self._load, self._seconds_to_load = load, time.process_time() - self._seconds_before
        try:
            # Python is always run from here, since the limit on recursion counts our frames too.
            if self._choice == "auto":
                with suppress(Move):
                    return job.execution.run(self._time_limit, guard=self._moving_when_it_pays())
            alarm = None
            try:
                if self._choice != "python":
                    with guards.time_limit(self._time_limit, self._started):
                        has_ended, alarm = self._run_natively(renew)
                        if has_ended:
                            return alarm
                        self._start_again()
            except guards.TimeUp:
                assert self._time_limit is not None
                too_long = Diagnostic("alarm", guards.time_is_up(self._time_limit))
                return alarm or self._explained(too_long)
            except KeyboardInterrupt:
                raise Interrupted(self._explained(Diagnostic("note", INTERRUPTED_HERE))) from None
            if alarm is None:
                try:
                    found = self._running.execution.run(self._time_limit, self._started)
                except Interrupted as interruption:
                    raise Interrupted(self._in_second_run(interruption.diagnostic)) from None
                is_late = found and found.message == guards.time_is_up(self._time_limit or 0)
                return self._in_second_run(found) if found and is_late else found
            # Python's account is the fuller one, if it gets there in time.
            seconds = self._patience(alarm)
            with suppress(KeyboardInterrupt):
                found = self._running.execution.run(seconds)
                if not (found and found.message == guards.time_is_up(seconds)):
                    self.last = "python"
                    return found
            self._running = self.job
            return alarm
        finally:
            self._note_progress()
            self.journal.wind_on()
            self.journal.is_open = self.journal.is_needed = False

    def _note_progress(self) -> None:
        if not self.journal.is_repeating:
            self.job = self._running

    def _rewind(self) -> None:
        self._note_progress()
        self.journal.rewind()

    def _start_again(self) -> None:
        self._rewind()
        self._running = self._load()

    # From Python to native code

    @contextmanager
    def _moving_when_it_pays(self) -> Iterator[None]:
        deadline = self._started + (self._time_limit or math.inf)
        monitor = SwitchMonitor(
            self.journal,
            self._seconds_to_load,
            deadline,
            self._may_move,
            partial(self._look, threading.get_ident()),
        )
        with guards.time_limit(self._time_limit, self._started), monitor.watching():
            yield

    def _may_move(self) -> bool:
        return (
            extras.is_installed("native")
            and _is_supported()
            and sum(map(len, walking.routines(self.job.analysed.program).values())) <= _MOST_NODES
        )

    def _look(self, thread: int) -> tuple[int, int]:
        """Note where the job is, and count the standard calls and the items read and printed."""
        if place := self.job.execution.place_in(thread):
            self._samples.append(place)
        from_cards = self.job.devices.reader.cards_read * _NUMBERS_PER_CARD
        from_tape = self.journal.size // _BYTES_PER_NUMBER
        return self.job.execution.standard_calls, from_cards + from_tape + self.journal.steps

    # Native code, and back to Python

    def _run_natively(self, renew: Renewal) -> tuple[bool, Diagnostic | None]:
        """Whether that is the end of the job, and any alarm. If not, Python must run it again."""
        from algol60.native.execution import NativeExecution
        from algol60.native.protocol import GiveUp, NativeAlarm, TooDeep

        job, environment = self._running, None
        try:
            if fault := _outdated_llvmlite():
                raise GiveUp(fault)
            native = NativeExecution(
                job.analysed, job.devices.arithmetic, job.safe_depth, self._samples
            )
        except GiveUp as reason:
            self._leave_native_code(f"this job is run in Python, which is slower: {reason}")
            return False, None
        if self._choice == "auto":
            self._rewind()
            devices, environment = renew()
            self._running = job._replace(devices=devices)
        self.last, self._places, self.journal.is_needed = "native", native.places, True
        alarm, why = None, "it reads more data than can be kept"
        try:
            native.run(environment)
            return True, None
        except NativeAlarm as failure:
            alarm = failure.diagnostic
        except GiveUp as reason:
            why = str(reason)
            if isinstance(reason, TooDeep) and job.safe_depth == limits.CALL_DEPTH:
                alarm = Diagnostic("alarm", job.execution.too_deep, reason.position)
        except JournalFull:
            pass
        self.journal.is_needed = False
        computing = native.seconds - native.standard_calls * _MOST_SECONDS_PER_CALL
        least_seconds = max(native.seconds / 2, computing * _LEAST_SLOWDOWN)
        if alarm:
            return least_seconds > min(self._patience(alarm), _HOPELESS_SECONDS), alarm
        note = f"this job is being run again from the start in Python, which is slower: {why}"
        is_long = least_seconds > _SECONDS_UNMENTIONED
        self._reached = native.places[-1] if is_long and native.places else None
        self._leave_native_code(note if is_long else "")
        return False, None

    def _leave_native_code(self, note: str) -> None:
        self.last, self._places, self.journal.is_open = "python", (), False
        if note:
            self._say(f"{Diagnostic('note', note)}\n")

    def _in_second_run(self, stop: Diagnostic) -> Diagnostic:
        """Python may be stopped in a loop that native code has finished, which is not to blame."""
        if self._reached is None:
            return stop
        message = "this was the second run, and the first had got at least this far"
        return stop._replace(notes=(*stop.notes, Diagnostic("note", message, self._reached)))

    def _patience(self, alarm: Diagnostic) -> float:
        """How long Python may try to reach an alarm of native code's, within the time limit."""
        is_recursion = alarm.message == self.job.execution.too_deep
        seconds = _SECONDS_TO_EXPLAIN_RECURSION if is_recursion else _SECONDS_TO_EXPLAIN_AN_ALARM
        return min(seconds, self._started + (self._time_limit or math.inf) - time.monotonic())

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


def _outdated_llvmlite() -> str | None:
    """The message, if the one that is installed is too old."""
    try:
        from llvmlite import __version__ as version
    except ImportError:
        return None  # Compiling will fail too, and will say how.
    if tuple(map(int, re.findall("[0-9]+", version)[:2])) >= _OLDEST_LLVMLITE:
        return None
    oldest = ".".join(map(str, _OLDEST_LLVMLITE))
    return (
        f"the native engine needs llvmlite {oldest} or later, and {version} is installed. "
        f"Upgrade it with: {extras.install_command(shlex.quote(f'llvmlite>={oldest}'))}"
    )


def _overlaps(note: Diagnostic, places: Sequence[Position]) -> bool:
    at = note.position
    return at is not None and any(
        place.source.name == at.source.name and place.start < at.end and at.start < place.end
        for place in places
    )
