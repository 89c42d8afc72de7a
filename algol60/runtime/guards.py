"""Python's recursion limit and garbage collector, and the time limit."""

import gc
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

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


def raise_in(thread: int, exception: type[BaseException]) -> None:
    """Make a thread raise the exception, at its next step of Python."""
    import ctypes

    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), ctypes.py_object(exception))


@contextmanager
def time_limit(seconds: float | None, started: float | None = None) -> Iterator[None]:
    """Raises TimeUp that long after `started`, a reading of time.monotonic(), or after now.

    Unlike a signal, this works in any thread and on any system, and loops pay nothing.
    """
    if seconds is None:
        yield
        return
    if started is not None:
        seconds -= time.monotonic() - started
    thread = threading.get_ident()
    once = threading.Lock()

    def interrupt() -> None:
        if once.acquire(blocking=False):
            raise_in(thread, TimeUp)

    timer = threading.Timer(min(seconds, threading.TIMEOUT_MAX), interrupt)
    timer.daemon = True
    timer.start()
    try:
        yield
    finally:
        once.acquire(blocking=False)
        timer.cancel()
        # An exception that is already on its way must arrive here and no later.
        timer.join()
