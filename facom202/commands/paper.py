"""Where `run` puts the printout: on standard output or in a file."""

import io
import sys
from contextlib import ExitStack
from typing import TextIO


class Paper:
    """A file is opened only when there is a printout, so that a rejected program leaves it be."""

    def __init__(self, path: str | None, open_files: ExitStack, keep: bool) -> None:
        self._path, self._open_files, self._keep = path, open_files, keep
        self._stream: TextIO | None = None
        self.kept = io.StringIO()

    @property
    def is_blank(self) -> bool:
        return self._stream is None

    def write(self, text: str) -> None:
        self._stream = self._stream or self._open()
        self._stream.write(text)
        if self._keep:
            self.kept.write(text)

    def flush(self) -> None:
        if self._stream:
            self._stream.flush()

    def _open(self) -> TextIO:
        if self._path is None or self._path == "-":
            if isinstance(sys.stdout, io.TextIOWrapper):
                sys.stdout.reconfigure(line_buffering=True, write_through=False)
            return sys.stdout
        return self._open_files.enter_context(
            open(self._path, "w", encoding="utf-8", errors="backslashreplace", buffering=1)
        )
