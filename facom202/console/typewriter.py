"""The typewriter: what a program reads when there are no cards in the hopper."""

import io
from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer


class Typewriter(io.RawIOBase):
    """A stream whose reader waits until the operator has typed something, or ended the input."""

    name = "the typewriter"

    def __init__(self, wait: Callable[[], object]) -> None:
        """`wait` returns when the operator may have done something."""
        self._wait = wait
        self._typed = bytearray()
        self._is_ended = False
        self.is_awaited = False

    def type(self, text: str) -> None:
        self._typed += text.encode(errors="replace")

    def end(self) -> None:
        self._is_ended = True

    def readinto(self, buffer: "WriteableBuffer", /) -> int:
        self.is_awaited = True
        while not self._typed and not self._is_ended:
            self._wait()
        self.is_awaited = False
        room = memoryview(buffer)
        taken = self._typed[: len(room)]
        del self._typed[: len(taken)]
        room[: len(taken)] = taken
        return len(taken)

    def readable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return True
