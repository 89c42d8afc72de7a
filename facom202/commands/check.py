"""facom202 check"""

import re
from typing import Any

import click

from algol60.diagnostics import Diagnostic, WholeFile
from algol60.encoding import text_of
from algol60.limits import SOURCE_BYTES
from facom202 import api
from facom202.commands import BAD_USAGE, REJECTED, complain, hints, options, report
from facom202.commands.completion import completing
from facom202.commands.reading import given
from facom202.support import files, formatting


@click.command("check")
@click.argument(
    "programs",
    metavar="PROGRAM...",
    nargs=-1,
    required=True,
    shell_complete=completing(*hints.PROGRAM_SUFFIXES, *hints.MODEL_SUFFIXES),
)
@options.libraries
@options.system
@options.dialect
@options.encoding
@options.text_or_json
def command(programs: tuple[str, ...], format: str, **reading: Any) -> None:
    """Report the errors in programs or models, without a run.

    \b
    Example: facom202 check flash-as-scanned.txt
    """
    statuses, listed = set(), []
    for program in programs:
        file = given(program, SOURCE_BYTES)
        try:
            diagnostics = _check(file, reading)
        except files.UnreadableFile as error:
            statuses.add(BAD_USAGE)
            complain(error)
            listed.append(_as_data(Diagnostic("error", str(error)), program))
            continue
        if any(each.severity == "error" for each in diagnostics):
            statuses.add(REJECTED)
        if format == "json":
            listed += [_as_data(each, files.name_of(file)) for each in diagnostics]
        else:
            report(diagnostics)
    if format == "json":
        click.echo(formatting.as_json({"diagnostics": listed}), nl=False)
    raise SystemExit(min(statuses, default=0))


def _check(file: files.File, reading: dict[str, Any]) -> tuple[Diagnostic, ...]:
    """Standard input has no name to say that it is a model, but a model has no ALGOL in it."""
    if isinstance(file, files.MemoryFile):
        letters = re.sub("[^a-z]", "", text_of(file.content).lower())
        if letters and not re.search("begin(?!ning)|procedure", letters):
            from facom202.equations.api import check_model

            return check_model(file, encoding=reading["encoding"])
    return api.check(file, **reading)


def _as_data(diagnostic: Diagnostic, checked: str) -> dict[str, Any]:
    position = None if isinstance(diagnostic.position, WholeFile) else diagnostic.position
    return {
        "file": position.source.name if position else checked,
        "line": position.line if position else None,
        "column": position.column if position else None,
        "severity": diagnostic.severity,
        "message": diagnostic.message,
        "notes": [_as_data(note, checked) for note in diagnostic.notes],
    }
