"""INCLUDE: puts the statements of another file in the place of the statement that names it.

A file is found relative to the one that includes it. It is read once, however often it is named.
"""

import os
from collections.abc import Callable, Mapping
from typing import NoReturn

from algol60.diagnostics import Diagnostic, Rejected
from algol60.limits import SOURCE_BYTES
from algol60.suggestions import did_you_mean
from facom202.equations.core import limits
from facom202.equations.language import syntax
from facom202.equations.language.syntax import Include, Node
from facom202.support import files
from facom202.support.files import MemoryFile

Texts = Mapping[str, str | bytes]
"""By name, the only files that a model may include."""


class Includer:
    """Follows the INCLUDEs of one model. `parse` turns a file into statements, or is Rejected."""

    def __init__(self, parse: Callable[[MemoryFile], list[Node]], texts: Texts | None) -> None:
        self._parse, self._texts = parse, texts
        self._read: set[str] = set()

    def whole(self, tree: list[Node], name: str, within: tuple[str, ...] = ()) -> list[Node]:
        """The statements of the file of that name, with those of the files that it includes."""
        path = name if self._texts is not None else files.find(name)
        within = (*within, self._identity(path))
        statements: list[Node] = []
        for statement in tree:
            if isinstance(statement, syntax.Include):
                statements += self._included(statement, os.path.dirname(path), within)
            else:
                statements.append(statement)
        return statements

    def _identity(self, path: str) -> str:
        return os.path.realpath(path) if self._texts is None else path

    def _included(self, statement: Include, folder: str, within: tuple[str, ...]) -> list[Node]:
        if "\0" in statement.file:
            _refuse(statement, "this is not the name of a file")
        path = statement.file if self._texts is not None else os.path.join(folder, statement.file)
        if (identity := self._identity(path)) in within:
            _refuse(statement, f"{statement.file} includes itself by this, and so would never end")
        if identity in self._read:
            return []
        if len(within) > limits.INCLUDE_DEPTH or len(self._read) >= limits.INCLUDED_FILES:
            most = f"{limits.INCLUDED_FILES} included files, {limits.INCLUDE_DEPTH} deep"
            _refuse(statement, f"this takes the model past the limit of {most}")
        self._read.add(identity)
        file = self._load(statement, path)
        try:
            tree = self._parse(file)
        except Rejected as rejected:
            *others, last = rejected.diagnostics
            here = Diagnostic("note", "that file is included here", statement.position)
            raise Rejected([*others, last._replace(notes=(*last.notes, here))]) from None
        return self.whole(tree, path, within)

    def _load(self, statement: Include, path: str) -> MemoryFile:
        if self._texts is not None:
            if path not in self._texts:
                close = did_you_mean(path, self._texts)
                _refuse(statement, f"{path} is not among the listings that can be included{close}")
            return MemoryFile(path, self._texts[path])
        if not os.path.isfile(path):
            _refuse(statement, f"there is no file {path}; it is sought beside the including file")
        try:
            return files.load(path, SOURCE_BYTES)
        except files.UnreadableFile as error:
            _refuse(statement, str(error))


def _refuse(statement: Include, message: str) -> NoReturn:
    raise Rejected([Diagnostic("error", message, statement.position)])
