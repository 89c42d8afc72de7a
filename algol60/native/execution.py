"""Runs machine code, and gives it a turn after each of Python's: see support.ll."""

import ctypes
import mmap
import threading
import time
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from ctypes import c_int64

from algol60 import limits
from algol60.analysed import Analysed
from algol60.arithmetic import Arithmetic
from algol60.diagnostics import Alarm
from algol60.environment import Environment
from algol60.native.processors import this_processor
from algol60.native.protocol import GiveUp, NativeAlarm, Reals, Signal, Site, TooDeep
from algol60.native.serving import Server
from algol60.native.translation import support, translate
from algol60.runtime import guards, values
from algol60.runtime.numbers import DIVISION_BY_ZERO
from algol60.source import Position

_STACK_BYTES = 1 << 30
_STACK_MARGIN = 1 << 24
"""For the largest frame, the C library and signal handlers."""
_STORE_BYTES = 2 * 8 * limits.ARRAY_WORDS
_TURN_SECONDS = 0.05
_PYTHON_FRAMES = 5000
"""For whoever called us, and for standard procedures."""


class NativeExecution:
    """One run of one program."""

    def __init__(
        self,
        analysed: Analysed,
        arithmetic: Arithmetic,
        depth: int,
        samples: Iterable[Position] = (),
    ) -> None:
        """Compile it, or raise GiveUp. `depth` is how many calls may be in progress at once.

        `samples` are places where the program has been seen at work.
        """
        processor = this_processor()
        if processor is None:
            raise GiveUp("there is no native engine for this kind of computer")
        try:
            translation = translate(analysed, Reals(arithmetic))
            from algol60.native.machine_code import MachineCode

            code = self._code = MachineCode(
                support(translation, depth, processor),
                translation.program,
                translation.busiest(samples),
            )
        except GiveUp:
            raise
        except Exception as error:  # Whatever is amiss, in LLVM or here, Python can run the job.
            raise GiveUp(f"LLVM fails with {error!r}") from error
        self._saved_words = processor.saved_words
        self._sites = translation.sites
        self._server = Server(translation, code.address, self._resume)
        self._signal, self._attention, self._other_stack, self._store = [
            c_int64.from_address(code.address(name))
            for name in ("signal", "attention", "other_stack", "store")
        ]
        self._transfer = ctypes.CFUNCTYPE(None)(code.address("transfer"))
        self._floor = self.standard_calls = 0
        self.seconds = 0.0
        """The processor time of the run, once it is over."""
        self.places: deque[Position] = deque(maxlen=10)
        """The loops and calls that the program was in lately, the latest last."""

    def run(self, environment: Environment | None = None) -> None:
        """Run to the end, or raise NativeAlarm or GiveUp. TimeUp and Ctrl-C pass through.

        If an `environment` is given, its standard procedures replace those of the same names.
        """
        if environment:
            self._sites = [_in_environment(each, environment) for each in self._sites]
        began, ended = time.thread_time(), threading.Event()
        asker = threading.Thread(target=self._ask_for_turns, args=(ended,), daemon=True)
        try:
            with (
                _memory(_STACK_BYTES) as stack,
                _memory(_STORE_BYTES) as store,
                guards.recursion_depth(_PYTHON_FRAMES),
            ):
                self._prepare(stack, store)
                _start(asker)
                self._resume()
        except values.Stop:
            pass
        except (IndexError, MemoryError, RecursionError) as error:
            raise GiveUp(f"a standard procedure raised {error!r}") from None
        except (guards.TimeUp, KeyboardInterrupt):
            # It arrives the moment that the program comes back, before the place is noted.
            if self._signal.value >= 0:
                self.places.append(self._sites[self._signal.value].position)
            raise
        finally:
            self.seconds = time.thread_time() - began
            ended.set()
            if asker.ident:
                asker.join()
            self._code.close()

    def _prepare(self, stack: int, store: int) -> None:
        """As if the program had called @transfer just before its start."""
        saved = (stack + _STACK_BYTES - 8 * self._saved_words) // 16 * 16
        (c_int64 * self._saved_words).from_address(saved)[-1] = self._code.address("start")
        self._other_stack.value, self._store.value = saved, store
        self._attention.value = self._floor = stack + _STACK_MARGIN

    def _ask_for_turns(self, ended: threading.Event) -> None:
        """Python sees a signal or a time limit only while it runs."""
        while not ended.wait(_TURN_SECONDS):
            self._attention.value = -1

    def _resume(self) -> None:
        """Until the program has finished, or has answered the server."""
        transfer, other_stack = self._transfer, ctypes.byref(self._other_stack)
        while True:
            transfer(other_stack)
            signal = self._signal.value
            if signal < 0:
                self._raise_any_fault(signal)
                return
            position, procedure, count = self._sites[signal]
            self.places.append(position)
            if procedure:
                self.standard_calls += 1
                try:
                    self._server.serve(procedure, count)
                except Alarm as alarm:
                    raise NativeAlarm(alarm, position) from None
                except ZeroDivisionError:
                    raise NativeAlarm(Alarm(DIVISION_BY_ZERO), position) from None
            elif self._other_stack.value < self._floor:
                raise GiveUp("its stack is full")
            else:
                self._attention.value = self._floor

    def _raise_any_fault(self, signal: int) -> None:
        if signal == Signal.GAVE_UP:
            self._server.explain("suspect")
        elif signal == Signal.FAULTY_PLACE:
            self._server.explain("pending")
        elif signal == Signal.TOO_DEEP:
            site = c_int64.from_address(self._code.address("suspect")).value
            raise TooDeep(self._sites[site].position)


def _in_environment(site: Site, environment: Environment) -> Site:
    if site.procedure is None or site.procedure.pure:
        return site
    fresh = environment.standard_procedure(site.procedure.name)
    return site._replace(procedure=fresh) if fresh else site


def _start(thread: threading.Thread) -> None:
    try:
        guards.start_thread(thread)
    except RuntimeError as error:
        raise GiveUp(f"nothing could stop the run: {error}") from None


@contextmanager
def _memory(size: int) -> Iterator[int]:
    """The address of fresh memory, which costs nothing until it is touched."""
    try:
        memory = mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE)
    except OSError as error:
        raise GiveUp(f"no memory can be reserved: {error}") from None
    with memory:
        yield ctypes.addressof(ctypes.c_char.from_buffer(memory))
