"""Reading the files of procedures that a job names with --library."""

from collections.abc import Iterable

from algol60.diagnostics import Diagnostic, Rejected
from algol60.encoding import decode
from algol60.lexer import Dialect
from algol60.library import Library
from algol60.limits import SOURCE_BYTES
from algol60.parser import parse
from algol60.source import Source
from algol60.syntax import Program
from facom202 import files, systems
from facom202.files import File


def read_libraries(
    named: Iterable[File], dialect: Dialect, encoding: str | None
) -> tuple[Library, list[Diagnostic]]:
    """The procedures, and any doubts about encodings. Raises Rejected or UnreadableFile.

    `dialect` is the program's. A file in another spelling is read in its own.
    """
    library, doubts, faults = Library(), [], list[Diagnostic]()
    for file in [files.load(each, SOURCE_BYTES) for each in named]:
        try:
            source, warnings = decode(file.name, file.content, encoding, "library")
            doubts += warnings
            library.add(*_parse(source, dialect))
        except Rejected as rejection:
            faults += rejection.diagnostics
    if faults:
        raise Rejected([*doubts, *faults])
    return library, doubts


def _parse(source: Source, dialect: Dialect) -> tuple[Program | None, list[Diagnostic]]:
    """If no spelling fits, the errors are those of the one that gets furthest."""
    failures = []
    for each in [*systems.spellings(source), dialect, None]:
        program, diagnostics = parse(source, each)
        errors = [error.position for error in diagnostics if error.severity == "error"]
        if not errors:
            return program, diagnostics
        failures.append((errors[0].start if errors[0] else 0, diagnostics))
    return None, max(failures, key=lambda failure: failure[0])[1]
