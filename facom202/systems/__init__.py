"""Other ALGOL 60 systems: how each writes its programs, and how it reads and prints.

Every module or package in this folder, but for common/, is one system. It is named as --system
names it, and holds a common.system.System called SYSTEM. There is no list of them: to add a
system, add a module. This one chooses among them.
"""

import os
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from importlib import import_module
from typing import NamedTuple

from algol60 import tree
from algol60.checker.names import UNDECLARED
from algol60.diagnostics import Diagnostic, Rejected, WholeFile
from algol60.environment import Environment
from algol60.lexer import Spelling
from algol60.source import Source
from facom202.machine.procedures.devices import Devices
from facom202.machine.procedures.environment import MachineEnvironment
from facom202.systems.common.clues import Clues
from facom202.systems.common.system import System

OURS = "issp"
NAMES = tuple(
    sorted(
        name
        for file in os.listdir(os.path.dirname(__file__))
        if (name := file.removesuffix(".py")).isalnum() and name != "common"
    )
)

Compiler = Callable[[Environment, Spelling], tuple[tree.Block, list[Diagnostic]]]
"""Gives the checked program and its warnings, or raises Rejected."""


class Analysis(NamedTuple):
    program: tree.Block
    warnings: list[Diagnostic]
    notes: list[Diagnostic]
    """The one that names the system, unless that is ours."""
    system: str


def analyse(
    source: Source, devices: Devices, name: str | None, dialect: str | None, compiler: Compiler
) -> Analysis:
    """Compile as the system named, or else as the text shows, and make the devices ready.

    A program that can run as ISSP ALGOL does, whatever it looks like. Raises Rejected.
    """
    job = _Job(source, devices, dialect, compiler)
    if name is not None:
        return job.take(job.compile(name))
    try:
        as_ours = job.compile(OURS)
    except Rejected as rejection:
        return job.as_another(rejection)
    if _undeclared(as_ours.warnings):
        return job.as_anothers_procedures(as_ours)
    clues = Clues(source, dialect, compiles=True)
    for other in _fitting(clues):
        try:
            as_other = job.compile(other)
        except Rejected:
            continue
        if clues.has_only_foreign_channels():
            return job.take(as_other)
        message = (
            f"this looks like {_system(other).title}, which prints differently, but it is taken "
            f"as ISSP ALGOL; choose with --system {other} or --system {OURS}"
        )
        as_ours.warnings.append(Diagnostic("warning", message, WholeFile.named(source.name)))
        break
    return as_ours


def renewed(analysis: Analysis, devices: Devices) -> Environment:
    """Make fresh devices ready for a program that has been analysed, and give their procedures."""
    system = _system(analysis.system)
    _make_ready(system, analysis.program.position.source, devices)
    return _environment(system, devices)


def spellings(source: Source) -> list[Spelling]:
    """Those that a library's own text points to, which may not be its caller's."""
    return [_system(name).spelling() for name in _fitting(Clues(source, None, compiles=True))]


def _system(name: str) -> System:
    system: System = import_module(f"{__name__}.{name}").SYSTEM
    return system


def _environment(system: System, devices: Devices) -> Environment:
    procedures = system.procedures(devices)
    return MachineEnvironment(devices, procedures, system.operators, system.in_algol)


def _make_ready(system: System, source: Source, devices: Devices) -> None:
    devices.characters.put_first(system.data(source))
    devices.printer.keeps_last_blanks = system.keeps_last_blanks


def _fitting(clues: Clues) -> Iterator[str]:
    if not clues.is_ordinary():
        for name in sorted(NAMES, key=lambda name: _system(name).precedence):
            if _system(name).evidence(clues):
                yield name


def _errors(diagnostics: tuple[Diagnostic, ...]) -> list[Diagnostic]:
    return [each for each in diagnostics if each.severity == "error"]


def _undeclared(diagnostics: Iterable[Diagnostic]) -> set[str]:
    matches = (re.match(UNDECLARED, each.message) for each in diagnostics)
    return {match[1] for match in matches if match}


class _Job(NamedTuple):
    source: Source
    devices: Devices
    dialect: str | None
    compiler: Compiler

    def compile(self, name: str) -> Analysis:
        system = _system(name)
        environment = _environment(system, self.devices)
        try:
            program, warnings = self.compiler(environment, system.spelling(self.dialect))
        except Rejected as rejection:
            raise Rejected([*rejection.diagnostics, *self._notes(name)]) from None
        return Analysis(program, warnings, self._notes(name), name)

    def take(self, analysis: Analysis) -> Analysis:
        _make_ready(_system(analysis.system), self.source, self.devices)
        return analysis

    def as_another(self, as_ours: Rejected) -> Analysis:
        """The first system that fits and accepts it. Failing that, the most telling errors."""
        rejections = []
        for name in self._candidates(as_ours.diagnostics):
            try:
                return self.take(self.compile(name))
            except Rejected as rejection:
                rejections.append(rejection)
        from facom202.systems.common.unsupported import refusal

        if stranger := refusal(self.source):
            raise Rejected([stranger])
        ours = _errors(as_ours.diagnostics)
        for each in rejections:
            theirs = _errors(each.diagnostics)
            if len(theirs) < len(ours) or ours[0] not in theirs:
                raise each
        raise as_ours

    def as_anothers_procedures(self, as_ours: Analysis) -> Analysis:
        """A file of procedures may call what it lacks, but that may be a system's own."""
        for name in self._candidates(as_ours.warnings):
            with suppress(Rejected):
                as_other = self.compile(name)
                if _undeclared(as_other.warnings) < _undeclared(as_ours.warnings):
                    return as_other
        return as_ours

    def _candidates(self, as_ours: Iterable[Diagnostic]) -> Iterator[str]:
        return _fitting(Clues(self.source, self.dialect, False, _undeclared(as_ours)))

    def _notes(self, name: str) -> list[Diagnostic]:
        if name == OURS:
            return []
        arithmetic = self.devices.arithmetic.name
        whose = "still the FACOM 202's" if arithmetic == "facom202" else f"'{arithmetic}'"
        message = (
            f"taken as {_system(name).title} (--system {name}); "
            f"the arithmetic is {whose}, not that system's own"
        )
        return [Diagnostic("note", message, WholeFile.named(self.source.name))]
