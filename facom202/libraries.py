"""Reading the files of procedures that a job names with --library."""

from collections.abc import Iterable
from functools import cached_property

from algol60.diagnostics import Diagnostic, Rejected
from algol60.encoding import decode
from algol60.lexer import Dialect
from algol60.library import Library
from algol60.limits import SOURCE_BYTES
from algol60.parser import parse
from algol60.source import Source
from algol60.syntax import Program
from facom202 import files, systems
from facom202.files import File, MemoryFile

_Parsed = tuple[Program | None, list[Diagnostic]]


class LibraryFiles:
    """A job may be tried as several systems, so what does not depend on that is done once."""

    def __init__(self, named: Iterable[File], encoding: str | None) -> None:
        """Raises UnreadableFile."""
        self._files = [_LibraryFile(files.load(each, SOURCE_BYTES), encoding) for each in named]

    def read(self, dialect: Dialect) -> tuple[Library, list[Diagnostic]]:
        """The procedures, and any doubts about encodings. Raises Rejected.

        `dialect` is the program's, and serves for a file whose text shows no system of its own.
        """
        library, doubts, faults = Library(), [], list[Diagnostic]()
        for file in self._files:
            try:
                doubts += file.decoded[1]
                library.add(*file.parsed(dialect))
            except Rejected as rejection:
                faults += rejection.diagnostics
        if faults:
            raise Rejected([*doubts, *faults])
        return library, doubts


class _LibraryFile:
    def __init__(self, file: MemoryFile, encoding: str | None) -> None:
        self._file = file
        self._encoding = encoding
        self._parses: dict[Dialect, _Parsed] = {}

    @cached_property
    def decoded(self) -> tuple[Source, list[Diagnostic]]:
        return decode(self._file.name, self._file.content, self._encoding, "library")

    @cached_property
    def _own_spellings(self) -> list[Dialect]:
        return [*systems.spellings(self.decoded[0])]

    def parsed(self, dialect: Dialect) -> _Parsed:
        """If no spelling fits, the errors are those of the one that gets furthest."""
        failures = []
        for each in [*self._own_spellings, dialect, None]:
            if each not in self._parses:
                self._parses[each] = parse(self.decoded[0], each)
            program, diagnostics = self._parses[each]
            errors = [error.position for error in diagnostics if error.severity == "error"]
            if not errors:
                return program, diagnostics
            failures.append((errors[0].start if errors[0] else 0, diagnostics))
        return None, max(failures, key=lambda failure: failure[0])[1]
