"""The procedures in a user's own files, which a program may call without declaring them.

A file holds any number of procedure declarations. Collections such as NUMAL give each a number
as well, by which a caller can ask for it:

    "CODE" 34010;
    "REAL" "PROCEDURE" VECVEC(L, U, SHIFT, A, B); ... "END" VECVEC;
    "EOP"

This module only finds declarations. checker/linking.py checks the ones that are used.
"""

from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

from algol60 import syntax
from algol60.diagnostics import Diagnostic, Rejected
from algol60.source import Position
from algol60.syntax import ProcedureDeclaration

_FORM = "a library's procedures stand on their own, or in a block that declares nothing else"


Parsed = tuple[syntax.Program | None, list[Diagnostic]]


class _Entry(NamedTuple):
    name: str
    file: str
    declaration: Callable[[], ProcedureDeclaration]


class Library:
    """Each search gives every match, in the order in which they were added."""

    def __init__(
        self, procedures: Iterable[ProcedureDeclaration] = (), significant: int | None = None
    ) -> None:
        """`significant` is as in Spelling."""
        self._significant = significant
        self._by_name: dict[str, list[_Entry]] = {}
        self._by_number: dict[str, list[_Entry]] = {}
        self._warnings: list[Diagnostic] = []
        for each in procedures:
            self._enter_declared(each)

    def add(self, parsed: Parsed) -> None:
        """Take what the parser made of a file. Raises Rejected if that is no library."""
        for each in self._procedures(*parsed):
            self._enter_declared(each)

    def add_unread(self, name: str, number: str, file: str, parse: Callable[[], Parsed]) -> None:
        """One procedure, to be parsed if a search finds it. That search may raise Rejected."""
        self._enter(_Entry(name, file, cache(lambda: self._procedures(*parse())[0])), number)

    def _procedures(
        self, file: syntax.Program | None, diagnostics: list[Diagnostic]
    ) -> list[ProcedureDeclaration]:
        if file is None or any(each.severity == "error" for each in diagnostics):
            raise Rejected([*map(_for_a_library, diagnostics)])
        procedures = [*file.procedures, *_wrapped_procedures(file.body)]
        if not procedures:
            message = f"this is a program, not a library: {_FORM}"
            raise Rejected([Diagnostic("error", message, Position(file.position.source, 0, 0))])
        self._warnings += diagnostics
        return procedures

    def _enter_declared(self, procedure: ProcedureDeclaration) -> None:
        if not isinstance(procedure.body, syntax.Code):
            entry = _Entry(procedure.name.text, procedure.position.source.name, lambda: procedure)
            self._enter(entry, procedure.code_number)

    def _enter(self, entry: _Entry, number: str | None) -> None:
        self._by_name.setdefault(entry.name.lower()[: self._significant], []).append(entry)
        if number:
            self._by_number.setdefault(number, []).append(entry)

    def named(self, name: str, any_case: bool = False) -> list[ProcedureDeclaration]:
        """With `any_case`, the characters that are not significant may differ too."""
        found = self._by_name.get(name.lower()[: self._significant], [])
        return [each.declaration() for each in found if any_case or each.name == name]

    def numbered(self, number: str) -> list[ProcedureDeclaration]:
        return [each.declaration() for each in self._by_number.get(number, [])]

    def names(self) -> list[str]:
        return [each.name for found in self._by_name.values() for each in found]

    def holds(self, position: Position) -> bool:
        entries = (each for found in self._by_name.values() for each in found)
        return any(each.file == position.source.name for each in entries)

    def warnings_in(self, procedure: ProcedureDeclaration) -> list[Diagnostic]:
        """The parser's. Those about the procedures that a job does not use are of no interest."""
        source, start, end = procedure.position
        return [
            each
            for each in self._warnings
            if each.position and each.position.source is source
            if start <= each.position.start < end
        ]


def _for_a_library(fault: Diagnostic) -> Diagnostic:
    """The parser takes a file that does not start with a procedure for a program."""
    if not fault.message.startswith(("expected 'begin' to start", "there is no program here")):
        return fault
    return fault._replace(message=f"expected a procedure: {_FORM}")


def _wrapped_procedures(body: syntax.Statement | None) -> list[ProcedureDeclaration]:
    """Most compilers want a block around them. Its statements, a test perhaps, are not run."""
    declarations = body.declarations if isinstance(body, syntax.Block) else ()
    procedures = [each for each in declarations if isinstance(each, ProcedureDeclaration)]
    return procedures if len(procedures) == len(declarations) else []
