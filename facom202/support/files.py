"""The files that a job is given: on disk, bundled with the package, or held in memory."""

import io
import os
from collections.abc import Iterable
from typing import BinaryIO, NamedTuple, TypeAlias

from algol60.suggestions import closest

_PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
BUNDLED_FOLDERS = ("programs", "programs/models", "punchcards")
MODEL_SUFFIXES = (".eqs", ".tk")


class MemoryFile(NamedTuple):
    """A program, deck or tape that is not on disk. The name is for messages only."""

    name: str
    content: str | bytes


File: TypeAlias = str | os.PathLike[str] | MemoryFile


class UnreadableFile(OSError):
    """A file is missing or cannot be read. The message names it and the cause."""


def bundled_folder(name: str) -> str:
    """A wheel holds the folder inside the package, and a checkout beside it."""
    inside = os.path.join(_PACKAGE, name)
    return inside if os.path.isdir(inside) else os.path.join(os.path.dirname(_PACKAGE), name)


def bundled_files() -> dict[str, str]:
    """The path of each bundled program and deck, by its bare name."""
    return {
        entry.name: entry.path
        for folder in map(bundled_folder, BUNDLED_FOLDERS)
        for entry in sorted(os.scandir(folder), key=lambda entry: entry.name)
        if entry.is_file()
    }


def find(file: str | os.PathLike[str]) -> str:
    """A bare name that is not in the current folder is looked up among the bundled files."""
    name = os.fspath(file)
    return name if os.path.lexists(name) else bundled_files().get(name, name)


def listed(given: File | Iterable[File]) -> list[File]:
    """One file will do where several may be given."""
    return [given] if isinstance(given, str | os.PathLike | MemoryFile) else list(given)


def name_of(file: File) -> str:
    return file.name if isinstance(file, MemoryFile) else os.fspath(file)


def as_bytes(file: MemoryFile) -> bytes:
    content = file.content
    return content.encode(errors="replace") if isinstance(content, str) else content


def open_stream(file: File) -> BinaryIO:
    if isinstance(file, MemoryFile):
        return io.BytesIO(as_bytes(file))
    name = os.fspath(file)
    try:
        return open(find(name), "rb")
    except FileNotFoundError:
        raise UnreadableFile(f"cannot read {name}: no such file{_suggestion(name)}") from None
    except OSError as error:
        raise UnreadableFile(f"cannot read {name}: {error.strerror}") from None


def load(file: File, limit: int) -> MemoryFile:
    """Read a file. More than `limit` bytes come back as limit + 1, for the caller to refuse."""
    if isinstance(file, MemoryFile):
        return file
    with open_stream(file) as stream:
        return MemoryFile(name_of(file), stream.read(limit + 1))


def _suggestion(name: str) -> str:
    bare, bundled = os.path.basename(name), bundled_files()
    close = [each for each in bundled if os.path.splitext(each)[0] == bare]
    close += closest(bare, bundled, cutoff=0.75)
    return f"; did you mean the bundled {close[0]}?" if close else ""
