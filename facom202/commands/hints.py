"""Hints for a command line that gives the right files in the wrong way, or leaves one out."""

import os
import shlex
from collections.abc import Sequence

import click

from algol60.diagnostics import Diagnostic
from facom202.jobs.catalogue_notes import entry_of
from facom202.support import files
from facom202.support.files import MemoryFile

PROGRAM_SUFFIXES = (".alg", ".a60")
MODEL_SUFFIXES = files.MODEL_SUFFIXES
DECK_SUFFIXES = (".crd", ".h80", ".bin", ".simh", ".cbn", ".ebc")
CASE_SUFFIXES = (".toml",)

_WHAT_TO_DO = {
    PROGRAM_SUFFIXES: "to run a program, write: facom202 run {}",
    MODEL_SUFFIXES: "to solve a model, write: facom202 solve {}",
    CASE_SUFFIXES: "to flash the mixture in a case file, write: facom202 flash {}",
    DECK_SUFFIXES: "a deck goes with a program: facom202 run PROGRAM --deck {}",
}


def command_for(file: str) -> str | None:
    """Advice on the command that takes a file of this kind."""
    for suffixes, advice in _WHAT_TO_DO.items():
        if file.lower().endswith(suffixes):
            return advice.format(shlex.quote(file))
    return None


def refuse_misplaced_files(program: str, surplus: Sequence[str], data: Sequence[str]) -> None:
    """`surplus` are the arguments after the program, and `data` the decks or the tape."""
    for name in [*data, *surplus]:
        if name.lower().endswith(CASE_SUFFIXES):
            case = shlex.quote(name)
            deck = shlex.quote(f"{os.path.splitext(os.path.basename(name))[0]}-fitted.crd")
            raise click.UsageError(
                f"{name} is a case file, not a deck. For its answer, write: facom202 flash {case}\n"
                f"To punch a deck from it, write: facom202 deck fit {case} -o {deck}"
            )
    if surplus:
        named = [program, *surplus]
        program = next((name for name in named if name.lower().endswith(PROGRAM_SUFFIXES)), program)
        named.remove(program)
        words = ["facom202", "run", program]
        for name in named:
            words += ["--library" if name.lower().endswith(PROGRAM_SUFFIXES) else "--deck", name]
        raise click.UsageError(f"run takes one program. Did you mean: {shlex.join(words)}")
    if program.lower().endswith(MODEL_SUFFIXES + CASE_SUFFIXES):
        raise click.UsageError(f"{program} is not an ALGOL program; {command_for(program)}")


def usual_decks(program: MemoryFile) -> list[Diagnostic]:
    """For a bundled program that has been given no data."""
    options = " ".join(f"--deck {deck}" for deck in entry_of(program).decks)
    advice = f"{program.name} reads a deck of cards; for its usual one, add {options}"
    return [Diagnostic("note", advice)] if options else []


def if_it_is_a_deck(program: str) -> list[Diagnostic]:
    """For a rejected program. The name alone proves nothing, since listings were punched too."""
    is_named_so = program.lower().endswith(DECK_SUFFIXES)
    return [Diagnostic("note", f"if these are data, {command_for(program)}")] if is_named_so else []
