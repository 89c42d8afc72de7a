"""Python's recursion limit and garbage collector, and the time limit."""

import gc
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_SECONDS_BETWEEN_TRIES = 0.01
_SECONDS_OF_A_QUICK_TURN = 0.00005
_FRAMES_OF_A_FINALISER = 8

# The recursion limit is the one thing that runs in one process must share.
_lock = threading.Lock()
_depths: list[int] = []


@contextmanager
def recursion_depth(depth: int) -> Iterator[None]:
    """Allow this many Python frames. Calls from Python to Python take no C stack."""
    with _lock:
        if not _depths:
            _depths.append(sys.getrecursionlimit())
        _depths.append(depth)
        sys.setrecursionlimit(max(_depths))
    try:
        yield
    finally:
        with _lock:
            _depths.remove(depth)
            sys.setrecursionlimit(max(_depths))
            if len(_depths) == 1:
                _depths.clear()


def collect_garbage_seldom() -> None:
    """Deep recursion makes millions of live objects, which the collector would search in vain.

    This sets the whole process, so it is for whoever owns one to call.
    """
    gc.set_threshold(200_000, 100, 100)


class TimeUp(BaseException):
    """Raised in the run's thread, wherever it is. No handler of errors may take it for one."""


def time_is_up(seconds: float) -> str:
    return f"the time limit of {seconds:g} s was reached"


_starting_a_thread = threading.Lock()


def start_thread(thread: threading.Thread) -> None:
    """Start a thread from one that an Interrupter may be watching.

    Until it runs, a new thread has its parent's identity. It would take the parent's exception and
    die of it, and the parent would wait for ever to hear that it had started.
    """
    with _starting_a_thread:
        thread.start()


_hurrying = threading.Lock()


@contextmanager
def quick_turns() -> Iterator[None]:
    """For a thread that does a little work beside a busy one.

    After each system call it would wait 5 ms for its turn, and an import makes dozens.
    """
    with _hurrying:
        usual = sys.getswitchinterval()
        sys.setswitchinterval(_SECONDS_OF_A_QUICK_TURN)
        try:
            yield
        finally:
            sys.setswitchinterval(usual)


class Interrupter:
    """Lets a second thread raise an exception in the one that makes this, wherever that is.

    Unlike a signal, this works in any thread and on any system, and loops pay nothing.
    """

    def __init__(self) -> None:
        self._target = threading.get_ident()
        self._has_ended = False
        self._ended = threading.Event()

    @contextmanager
    def watching(self, watch: Callable[[], object]) -> Iterator[None]:
        """Call `watch` in the second thread. It must return soon after `has_ended` says so."""
        thread = threading.Thread(target=watch, daemon=True)
        try:
            start_thread(thread)
            yield
        finally:
            self._has_ended = True  # No exception can arrive before a plain assignment.
            self._ended.set()
            # One that is already on its way must arrive here and no later.
            if thread.ident:
                thread.join()

    def has_ended(self, within: float) -> bool:
        return self._ended.wait(min(within, threading.TIMEOUT_MAX)) or self._has_ended

    def send(self, exception: type[BaseException]) -> None:
        """Python drops an exception that arrives in a finaliser, so then it is sent again."""
        import ctypes

        dropped = [True]
        sent = type(exception.__name__, (exception,), {"__del__": lambda _: dropped.append(True)})
        target = ctypes.c_ulong(self._target)
        while not self._has_ended:
            if dropped and not _is_finalising(self._target):
                dropped.clear()
                with _starting_a_thread:
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(target, ctypes.py_object(sent))
            self.has_ended(_SECONDS_BETWEEN_TRIES)


def _is_finalising(thread: int) -> bool:
    """Whether it is plainly in a finaliser, a callback of the garbage collector or an `__exit__`.

    After a long unwinding, the first chance to interrupt is at the start of the very `__exit__`
    that would end the watch.
    """
    callbacks = [getattr(each, "__code__", None) for each in gc.callbacks]
    frame = sys._current_frames().get(thread)
    for _ in range(_FRAMES_OF_A_FINALISER):
        if frame and (frame.f_code.co_name in ("__del__", "__exit__") or frame.f_code in callbacks):
            return True
        frame = frame and frame.f_back
    return False


@contextmanager
def time_limit(seconds: float | None, started: float | None = None) -> Iterator[None]:
    """Raises TimeUp that long after `started`, a reading of time.monotonic(), or after now."""
    if seconds is None:
        yield
        return
    left = seconds - (0 if started is None else time.monotonic() - started)
    interrupter = Interrupter()

    def watch() -> None:
        if not interrupter.has_ended(within=left):
            interrupter.send(TimeUp)

    with interrupter.watching(watch):
        yield
