"""The catalogue's notes on a run of a bundled program. They change neither paper nor status."""

import os
from collections.abc import Callable

from algol60.diagnostics import Diagnostic, WholeFile
from facom202.jobs.catalogue import CATALOGUE, Entry
from facom202.support import files
from facom202.support.files import MemoryFile

_NO_ENTRY = Entry("")


def entry_of(file: MemoryFile) -> Entry:
    """An unchanged copy of a bundled file shares its entry. Another of the same name does not."""
    content = files.as_bytes(file)
    for name, path in files.bundled_files().items():
        size = os.path.getsize(path)
        if size == len(content) and files.load(path, size).content == content:
            return CATALOGUE.get(name, _NO_ENTRY)
    return _NO_ENTRY


class Notes:
    def __init__(self, program: MemoryFile) -> None:
        self._name = program.name
        self._entry = entry_of(program)
        self._printed: set[str] = set()

    def watching(self, paper: Callable[[str], object]) -> Callable[[str], object]:
        """The same paper, which now notices the phrases that the catalogue explains."""
        if not self._entry.explanations:
            return paper

        phrases = [phrase for phrase, _ in self._entry.explanations]

        def print_and_notice(text: str) -> None:
            for phrase in phrases:
                if phrase in text:
                    self._printed.add(phrase)
            paper(text)

        return print_and_notice

    def gathered(self) -> list[Diagnostic]:
        texts = [self._entry.note]
        texts += [text for phrase, text in self._entry.explanations if phrase in self._printed]
        return [Diagnostic("note", text, WholeFile.named(self._name)) for text in texts if text]
