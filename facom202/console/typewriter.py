"""The typewriter: what a program reads when there are no cards in the hopper."""

import io
import threading
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer


class Typewriter(io.RawIOBase):
    """A stream whose reader waits until the operator has typed something, or ended the input."""

    name = "the typewriter"

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._typed = bytearray()
        self._is_ended = False
        self.is_awaited = False

    def type(self, text: str) -> None:
        with self._changed:
            self._typed += text.encode(errors="replace")
            self._wake()

    def end(self) -> None:
        with self._changed:
            self._is_ended = True
            self._wake()

    def _wake(self) -> None:
        self.is_awaited = False
        self._changed.notify_all()

    def readinto(self, buffer: "WriteableBuffer", /) -> int:
        room = memoryview(buffer)
        with self._changed:
            while not self._typed and not self._is_ended:
                self.is_awaited = True
                self._changed.wait()
            taken = self._typed[: len(room)]
            del self._typed[: len(taken)]
        room[: len(taken)] = taken
        return len(taken)

    def readable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return True
