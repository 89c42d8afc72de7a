"""Reading the files of procedures that a job names with --library.

A collection such as NUMAL has hundreds of procedures, each closed by a line "EOP". Like the CDC's
compiler, we take those one at a time: a job parses only the ones that it calls, and a misprint in
any other does it no harm.
"""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property, partial

from algol60.diagnostics import Diagnostic, Rejected
from algol60.encoding import decode
from algol60.lexer import Dialect, Spelling
from algol60.library import Library, Parsed
from algol60.limits import SOURCE_BYTES
from algol60.parser import parse
from algol60.source import Source
from facom202 import systems
from facom202.support import files
from facom202.support.files import File, MemoryFile

_END_OF_PROCEDURE = r'(?m)^[ \t]*"EOP"[ \t]*$'
_HEADING = (
    r'\s*(?:"COMMENT"[^;]*;\s*)*"CODE"\s*0*([0-9]+)\s*;\s*(?:"[A-Z]+"\s*)?"PROCEDURE"([\w\s]+)'
)


class LibraryFiles:
    """A job may be tried as several systems, so what does not depend on that is done once."""

    def __init__(self, named: Iterable[File], encoding: str | None) -> None:
        """Raises UnreadableFile."""
        self._files = [_LibraryFile(files.load(each, SOURCE_BYTES), encoding) for each in named]

    def read(self, spelling: Spelling) -> tuple[Library, list[Diagnostic]]:
        """The procedures, and any doubts about encodings. Raises Rejected.

        `spelling` is the program's, and serves for a file whose text shows no system of its own.
        """
        library = Library(significant=spelling.significant)
        doubts, faults = [], list[Diagnostic]()
        for file in self._files:
            try:
                doubts += file.decoded[1]
                file.add_to(library, spelling)
            except Rejected as rejection:
                faults += rejection.diagnostics
        if faults:
            raise Rejected([*doubts, *faults])
        return library, doubts


class _LibraryFile:
    def __init__(self, file: MemoryFile, encoding: str | None) -> None:
        self._file = file
        self._encoding = encoding

    @cached_property
    def decoded(self) -> tuple[Source, list[Diagnostic]]:
        return decode(self._file.name, self._file.content, self._encoding, "library")

    @cached_property
    def _parts(self) -> list["_Part"]:
        source = self.decoded[0]
        return [*_procedures(source)] or [_Part(source.name, source.text)]

    def add_to(self, library: Library, dialect: Dialect) -> None:
        for part in self._parts:
            if heading := _sole_heading(part.text):
                name = "".join(heading[2].split())
                library.add_unread(name, heading[1], part.file, partial(part.parsed, dialect))
            else:
                library.add(part.parsed(dialect))


def _procedures(source: Source) -> Iterator["_Part"]:
    """The text before each "EOP" and after the last, if there are any, unless it is only prose."""
    texts, lines = re.split(_END_OF_PROCEDURE, source.text), 0
    for text in texts if len(texts) > 1 else ():
        if '"PROCEDURE"' in text.upper():
            yield _Part(source.name, text, lines)
        lines += text.count("\n")


def _sole_heading(text: str) -> re.Match[str] | None:
    """Its code number and name, if the text is one numbered procedure with a body in ALGOL."""
    heading = re.match(_HEADING, text)
    if not heading:
        return None
    depth, has_begun = 0, False
    for word in re.findall('"(BEGIN|END|PROCEDURE|CODE)"', text[heading.end() :].upper()):
        if depth == 0 and (word == "CODE" or (word == "PROCEDURE" and has_begun)):
            return None
        depth += (word == "BEGIN") - (word == "END")
        has_begun = has_begun or word == "BEGIN"
    return heading


class _Part:
    """A file, or what stands in it between one "EOP" and the next."""

    def __init__(self, file: str, text: str, lines_before: int = 0) -> None:
        self.file = file
        self.text = text
        self._lines_before = lines_before
        self._parses: dict[Dialect, Parsed] = {}

    @cached_property
    def _source(self) -> Source:
        return Source(self.file, "\n" * self._lines_before + self.text)

    @cached_property
    def _own_spellings(self) -> list[Dialect]:
        return [*systems.spellings(self._source)]

    def parsed(self, dialect: Dialect) -> Parsed:
        """If no spelling fits, the errors are those of the one that gets furthest."""
        failures = []
        for each in [*self._own_spellings, dialect, None]:
            if each not in self._parses:
                self._parses[each] = parse(self._source, each)
            program, diagnostics = self._parses[each]
            errors = [error.position for error in diagnostics if error.severity == "error"]
            if not errors:
                return program, diagnostics
            failures.append((errors[0].start if errors[0] else 0, diagnostics))
        return None, max(failures, key=lambda failure: failure[0])[1]
