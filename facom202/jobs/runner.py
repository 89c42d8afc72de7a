"""Compiles an ALGOL program and runs it: the body of `facom202.run`, described in docs/api.md."""

import io
import os
import sys
import time
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import ExitStack
from functools import partial
from typing import BinaryIO, Literal

from algol60 import compiler, limits, tree
from algol60.diagnostics import Alarm, Diagnostic, Rejected
from algol60.encoding import decode
from algol60.environment import Environment
from algol60.lexer import DIALECTS, Spelling
from algol60.records import Record
from algol60.runtime import guards, watching
from algol60.runtime.execution import Execution
from algol60.source import Source
from facom202 import systems
from facom202.jobs.catalogue_notes import Notes
from facom202.jobs.engines import ENGINES, Engines, Job, prepare
from facom202.jobs.journal import Journal
from facom202.jobs.libraries import LibraryFiles
from facom202.machine.arithmetic import ARITHMETICS
from facom202.machine.printer import Printer
from facom202.machine.procedures.devices import Devices
from facom202.machine.reader import DECK_BYTES, CardReader, Reader, TapeReader
from facom202.machine.switches import SWITCHES, no_such_switch
from facom202.support import files
from facom202.support.files import File, MemoryFile
from facom202.support.reports import Report, preformatted

ARRAY_ORDERS = ("ascending", "descending")

Ending = Literal["finished", "rejected", "stopped", "interrupted"]
EXIT_STATUSES: dict[Ending, int] = {"finished": 0, "rejected": 3, "stopped": 4, "interrupted": 130}


class Observer(watching.Observer):
    """Is told of each step of a run, in the run's own thread. Override what you need."""

    def card(self, number: int, text: str) -> None:
        """A card has entered the reader. They are numbered from 1 through all the decks."""


class Result(Record, Report):
    """How a run ended, and what it printed."""

    printout: str
    ending: Ending
    diagnostics: tuple[Diagnostic, ...]
    statistics: Mapping[str, int] | None = None
    """The counts of a run with `stats`."""
    notes: tuple[Diagnostic, ...] = ()
    """What is worth knowing about the run, though nothing went wrong with it."""
    engine: str = "python"
    """The one in which the run ended, "python" or "native". Nothing else here depends on it."""

    def __repr__(self) -> str:
        return f"<Result: {self.ending}, {len(self.printout)} characters printed>"

    @property
    def exit_status(self) -> int:
        return EXIT_STATUSES[self.ending]

    def _said(self) -> tuple[Diagnostic, ...]:
        return (*self.diagnostics, *self.notes)

    def _answer_html(self) -> str:
        return preformatted(self.printout)


def run(
    program: File,
    *,
    libraries: Iterable[File] = (),
    decks: Iterable[File] = (),
    tape: File | BinaryIO | None = None,
    jump: Collection[int] = (),
    arithmetic: str = "facom202",
    array_order: str = "ascending",
    system: str | None = None,
    dialect: str | None = None,
    encoding: str | None = None,
    standard_error: Callable[[str], object] | None = None,
    paper: Callable[[str], object] | None = None,
    before_wait: Callable[[], object] | None = None,
    time_limit: float | None = None,
    stats: bool = False,
    audit: bool = False,
    observer: Observer | None = None,
    optimise: bool = True,
    engine: str = "auto",
) -> Result:
    """Compile a program and run it on the decks or the tape, with the `jump` switches set.

    `libraries` are files of procedures, which the program may call without declaring them.
    A fault in the program or its data is in the Result. A file that cannot be read raises
    UnreadableFile, and an argument that makes no sense raises ValueError.
    """
    started = time.monotonic()
    hopper = files.listed(decks)
    check_choice("arithmetic", arithmetic, ARITHMETICS)
    check_choice("engine", engine, ENGINES)
    check_choice("array order", array_order, ARRAY_ORDERS)
    if hopper and tape is not None:
        raise ValueError("a job reads either decks or a tape, not both")
    if time_limit is not None and not time_limit > 0:
        raise ValueError(f"the time limit must be above 0 seconds, not {time_limit}")
    for switch in jump:
        if switch not in SWITCHES:
            raise ValueError(no_such_switch(repr(switch)))

    printout = io.StringIO()
    text = files.load(program, limits.SOURCE_BYTES)
    given = [files.load(library, limits.SOURCE_BYTES) for library in files.listed(libraries)]
    notes = Notes(text)
    to_paper = notes.watching(paper or printout.write)
    printed = {"characters printed": 0, "lines printed": 0}
    if stats:
        to_paper = partial(_print_and_count, to_paper, printed)
    watch = watching.Watch(observer, audit, stats)
    say = standard_error or _on_standard_error
    engines = Engines(engine, optimise and not watch.is_on, time_limit, started, say)
    journal = engines.journal
    with ExitStack() as open_files:
        load_reader = _input(hopper, tape, open_files, journal, before_wait, observer)
        warnings: list[Diagnostic] = []
        analyses: list[systems.Analysis] = []

        def new_devices() -> Devices:
            printer = Printer(journal.output(to_paper))
            descending = array_order == "descending"
            devices = Devices(ARITHMETICS[arithmetic], printer, journal.switches(jump), descending)
            devices.aside, devices.observe = journal.output(say), journal.reading
            return devices

        def load() -> Job:
            """A job that goes back to Python is loaded again."""
            devices = new_devices()
            analysis = _analyse(text, given, devices, system, dialect, encoding, runnable=True)
            analyses[:], warnings[:] = [analysis], analysis.warnings
            devices.reader = load_reader(devices.printer)
            return prepare(analysis.program, devices, watch, optimise)

        def renew() -> tuple[Devices, Environment]:
            devices = new_devices()
            devices.reader = load_reader(devices.printer)
            return devices, systems.renewed(analyses[0], devices)

        try:
            with guards.time_limit(time_limit, started):
                job = load()
        except Rejected as rejection:
            return Result("", "rejected", rejection.diagnostics)
        except Alarm as alarm:
            unloadable = Diagnostic("alarm", alarm.message, None, alarm.notes)
            return Result("", "stopped", (*warnings, unloadable))
        except guards.TimeUp:
            assert time_limit is not None
            too_slow = Diagnostic("alarm", f"{guards.time_is_up(time_limit)} while compiling")
            return Result("", "stopped", (*warnings, too_slow))
        except KeyboardInterrupt:
            return Result("", "interrupted", (Diagnostic("note", "interrupted while compiling"),))
        try:
            stop = engines.run(job, load, renew)
            ending: Ending = "stopped" if stop else "finished"
        except KeyboardInterrupt as interruption:
            stop, ending = getattr(interruption, "diagnostic", None), "interrupted"
        devices, execution = engines.job.devices, engines.job.execution
        devices.printer.finish()
        taken = analyses[0].notes
        if stop and ending == "stopped" and not _is_about_data(stop):
            from facom202.jobs.precision import finer_than_the_word

            names = [each.name for each in (text, *given)]
            taken = finer_than_the_word(analyses[0].program, names, devices.arithmetic) + taken
        warnings += [*watch.findings.values(), *devices.reader.finish(ending == "finished")]
    return Result(
        printout=printout.getvalue(),
        ending=ending,
        diagnostics=(*warnings, stop) if stop else tuple(warnings),
        statistics=_statistics(watch, devices, printed, execution) if stats else None,
        notes=(*taken, *notes.gathered()),
        engine=engines.last,
    )


def check_program(
    program: File,
    libraries: Iterable[File],
    system: str | None,
    dialect: str | None,
    encoding: str | None,
) -> tuple[Diagnostic, ...]:
    """The errors and warnings of a program or a file of procedures, without a run."""
    devices = Devices(ARITHMETICS["facom202"], Printer(len), (), descending=False)
    text = files.load(program, limits.SOURCE_BYTES)
    try:
        analysis = _analyse(text, libraries, devices, system, dialect, encoding, runnable=False)
        return (*analysis.warnings, *analysis.notes)
    except Rejected as rejection:
        return rejection.diagnostics


def _is_about_data(alarm: Diagnostic) -> bool:
    """Every reader words its alarms so."""
    return "reading " in alarm.message


def _on_standard_error(text: str) -> None:
    print(text, end="", file=sys.stderr)


def check_choice(what: str, choice: str, choices: Collection[str]) -> None:
    if choice not in choices:
        raise ValueError(f"unknown {what} {choice!r}; choose from {', '.join(choices)}")


def _analyse(
    text: MemoryFile,
    libraries: Iterable[File],
    devices: Devices,
    system: str | None,
    dialect: str | None,
    encoding: str | None,
    runnable: bool,
) -> systems.Analysis:
    if system is not None:
        check_choice("system", system, systems.NAMES)
    if dialect is not None:
        check_choice("dialect", dialect, DIALECTS)
    source, doubts = _decoded(text, encoding)
    library_files = LibraryFiles(files.listed(libraries), encoding)

    def compile_as(host: Environment, spelling: Spelling) -> tuple[tree.Block, list[Diagnostic]]:
        library, more = library_files.read(spelling)
        checked, warnings = compiler.analyse(source, host, spelling, runnable, library)
        return checked, more + warnings

    try:
        analysis = systems.analyse(source, devices, system, dialect, compile_as)
    except Rejected as rejection:
        raise Rejected([*doubts, *rejection.diagnostics]) from None
    return analysis._replace(warnings=doubts + analysis.warnings)


def _decoded(text: MemoryFile, encoding: str | None) -> tuple[Source, list[Diagnostic]]:
    try:
        return decode(text.name, text.content, encoding)
    except LookupError:
        raise ValueError(f"unknown encoding {encoding!r}") from None


def _input(
    decks: list[File],
    tape: File | BinaryIO | None,
    open_files: ExitStack,
    journal: Journal,
    before_wait: Callable[[], object] | None,
    observer: Observer | None,
) -> Callable[[Printer], Reader]:
    """Open the input now, so that a missing file is found first, and read it when called."""
    if tape is None:
        loaded = [files.load(deck, DECK_BYTES) for deck in decks]
        return lambda printer: CardReader(loaded, observer.card if observer else None)
    if isinstance(tape, str | os.PathLike | MemoryFile):
        name, stream = files.name_of(tape), open_files.enter_context(files.open_stream(tape))
    else:
        given = str(getattr(tape, "name", "tape"))
        name, stream = "standard input" if given == "<stdin>" else given, tape

    def show_prompt(printer: Printer) -> None:
        printer.show_prompt(stream.isatty())
        if before_wait:
            journal.output(lambda _: before_wait())("")

    return lambda printer: TapeReader(name, journal.tape(stream), lambda: show_prompt(printer))


def _print_and_count(paper: Callable[[str], object], counts: dict[str, int], text: str) -> None:
    line_ends = text.count("\n")
    counts["lines printed"] += line_ends
    counts["characters printed"] += len(text) - line_ends
    paper(text)


def _statistics(
    watch: watching.Watch, devices: Devices, printed: dict[str, int], execution: Execution
) -> dict[str, int]:
    return {
        **watch.counts,
        "cards read": devices.reader.cards_read,
        **printed,
        "peak words of data": execution.store.peak_words,
    }
