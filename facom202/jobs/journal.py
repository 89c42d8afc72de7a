"""The journal lets a job be run again from the start, unnoticed from outside.

A job's dealings with the world are its steps: printing, reading the tape, a switch or a clock.
Given the same readings, it takes the same steps in every engine. So the journal counts them and
keeps the readings. After `rewind`, the steps already taken print nothing and read what they read
before. Decks need no journal, since they are read whole before the run.
"""

from collections.abc import Callable, Container, Hashable, Iterator
from itertools import chain, repeat, starmap
from typing import Any, BinaryIO, TypeVar, cast

JOURNAL_BYTES = 32_000_000
"""The readings that are kept. A job that reads more is run in Python."""

_BYTES_PER_READING = 100

_T = TypeVar("_T")


class JournalFull(Exception):
    """A run that may yet have to be repeated cannot take another reading."""


class Journal:
    def __init__(self, is_open: bool) -> None:
        self.is_open = is_open
        """Whether new steps are recorded. Once it is closed, the job cannot be rewound."""
        self.is_needed = False
        """Whether a reading raises JournalFull when it is full."""
        self.steps = self.size = 0
        self.barrier: type[BaseException] | None = None
        """If set, it is raised in place of any new step."""
        self.is_stepping = False
        """Another thread may stop the run only if it sets a barrier, and then finds this false."""
        self._to_repeat = 0
        # For each source, each value and how many times running it was read.
        self._readings: dict[Hashable, list[list[Any]]] = {}
        self._replays: dict[Hashable, Iterator[Any]] = {}

    @property
    def is_repeating(self) -> bool:
        return self._to_repeat > 0

    @property
    def is_full(self) -> bool:
        return self.size > JOURNAL_BYTES

    def rewind(self) -> None:
        self._to_repeat, self.barrier = self.steps, None
        self._replays = {
            source: chain.from_iterable(starmap(repeat, runs))
            for source, runs in self._readings.items()
        }

    def wind_on(self) -> None:
        """Go back to the run that took the last step."""
        self._to_repeat, self.barrier = 0, None

    def output(self, action: Callable[[str], object]) -> Callable[[str], object]:
        """The action, to be done only the first time that the job comes to it."""

        def once(text: str) -> None:
            if self._to_repeat:
                self._to_repeat -= 1
                return
            self.is_stepping = True
            if self.barrier:
                raise self.barrier
            action(text)
            self.steps += 1
            self.is_stepping = False

        return once

    def reading(self, take: Callable[[], _T], source: Hashable = "clock") -> _T:
        """What `take` gives, or what it gave when the job was here before."""
        if self._to_repeat:
            self._to_repeat -= 1
            return cast(_T, next(self._replays[source]))
        self.is_stepping = True
        if self.barrier:
            raise self.barrier
        if self.is_needed and self.is_full:
            raise JournalFull
        value = take()
        if self.is_open:
            self._keep(source, value)
        self.is_stepping = False
        return value

    def _keep(self, source: Hashable, value: object) -> None:
        self.steps += 1
        runs = self._readings.setdefault(source, [])
        if runs and runs[-1][0] == value:
            runs[-1][1] += 1
        else:
            runs.append([value, 1])
            self.size += _BYTES_PER_READING + (len(value) if isinstance(value, bytes) else 0)

    def switches(self, on_jump: Container[int]) -> Container[int]:
        may_change = not isinstance(on_jump, frozenset | tuple)
        return _Switches(self, on_jump) if may_change else on_jump

    def tape(self, stream: BinaryIO) -> BinaryIO:
        return cast(BinaryIO, _Tape(self, stream))


class _Switches:
    def __init__(self, journal: Journal, on_jump: Container[int]) -> None:
        self._journal, self._on_jump = journal, on_jump

    def __contains__(self, switch: object) -> bool:
        return self._journal.reading(lambda: switch in self._on_jump, switch)


class _Tape:
    """As much of a stream as the tape reader uses."""

    def __init__(self, journal: Journal, stream: BinaryIO) -> None:
        self._journal = journal
        self.original = stream

    def read(self, size: int) -> bytes:
        def take() -> bytes | OSError:
            try:
                piece: bytes = getattr(self.original, "read1", self.original.read)(size)
            except OSError as error:
                return error
            return piece

        found = self._journal.reading(take, "tape")
        if isinstance(found, OSError):
            raise found
        return found

    def seekable(self) -> bool:
        return self.original.seekable()

    def isatty(self) -> bool:
        return self.original.isatty()
