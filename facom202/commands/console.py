"""`facom202 console`: serve the operator's console to a browser, or write it as static files."""

import errno
import os
import shlex
import threading
from pathlib import Path
from typing import NoReturn

import click

from algol60.diagnostics import Diagnostic, Rejected, printable
from facom202.commands import BAD_USAGE, INTERRUPTED, REJECTED, complain, options, report
from facom202.commands.completion import completing
from facom202.commands.hints import MODEL_SUFFIXES, PROGRAM_SUFFIXES
from facom202.commands.reading import given
from facom202.console.limits import UPLOAD_BYTES
from facom202.console.protocol import Json
from facom202.support.extras import require
from facom202.support.files import MemoryFile, load


@click.command()
@click.argument(
    "program", required=False, shell_complete=completing(*PROGRAM_SUFFIXES, *MODEL_SUFFIXES)
)
@options.decks
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    metavar="N",
    help="The port to listen on. By default 8202, or any other if that is in use.",
)
@click.option("--no-browser", is_flag=True, help="Print the address without opening it.")
@click.option(
    "--export",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Write the console as files for any static web host, instead of serving it.",
)
@click.option(
    "--runtime",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    metavar="FILE",
    help="For --export: the Pyodide package, if npm is not to fetch it.",
)
def command(
    program: str | None,
    decks: tuple[str, ...],
    port: int | None,
    no_browser: bool,
    export: Path | None,
    runtime: Path | None,
) -> None:
    """Operate the machine from a console in your browser.

    It opens with PROGRAM loaded, which may be a model, or else with the job that you left, at first
    the 1964 one. Only this computer can reach it. Ctrl-C closes it.

    \b
    Example: facom202 console flash-corrected.alg --deck ethylene-deep.crd
    """
    if runtime and not export:
        raise click.UsageError("--runtime goes with --export DIR")
    if export and port is not None:
        raise click.UsageError("--export serves nothing, so it takes no --port")
    if not export:
        require("console", "the console")
    from facom202.console import shelf

    listing = _read(program) if program else None
    hopper = [_read(deck) for deck in decks]
    if sum(len(deck.content) for deck in hopper) > UPLOAD_BYTES:
        _refuse(f"the console takes decks of {UPLOAD_BYTES:,} bytes in all; `run` takes more")
    try:
        stock = shelf.stock_shelf(listing, hopper)
    except Rejected as rejection:
        report(rejection.diagnostics)
        raise SystemExit(REJECTED) from None
    if export:
        _export(stock, export, runtime)
    else:
        _serve(stock, port, no_browser)


def _export(stock: Json, folder: Path, runtime: Path | None) -> None:
    from facom202.console.export import ExportError
    from facom202.console.export.folder import export

    try:
        size, is_precompiled = export(folder, stock, runtime)
    except ExportError as error:
        _refuse(str(error))
    click.echo(f"The console is in {printable(str(folder))} ({size / 1e6:.1f} MB).")
    click.echo("Put the folder on any static web host, or try it with: ", nl=False)
    click.echo(printable(f"python3 -m http.server -b 127.0.0.1 -d {shlex.quote(str(folder))}"))
    if not is_precompiled:
        advice = "with Node.js 20 or later on PATH, the export would be compiled, and start sooner"
        report([Diagnostic("note", advice)])


def _serve(stock: Json, port: int | None, no_browser: bool) -> None:
    from facom202.console import server

    try:
        listener = server.listen(port)
    except OSError as error:
        cause = os.strerror(error.errno or 0)
        if error.errno == errno.EADDRINUSE:
            cause = "it is already in use"
        _refuse(f"cannot listen on port {port}: {cause}. Leave out --port to take any free one")
    server.serve(listener, stock, lambda address: _announce(address, not no_browser))
    raise SystemExit(INTERRUPTED)


def _read(path: str) -> MemoryFile:
    """The page needs the file's name, but not its folder."""
    file = load(given(path, UPLOAD_BYTES), UPLOAD_BYTES)
    return file._replace(name=os.path.basename(file.name))


def _announce(address: str, open_browser: bool) -> None:
    click.echo(f"The console is at {address}")
    click.echo("Press Ctrl-C to close it.")
    if open_browser:
        import webbrowser

        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()


def _refuse(message: str) -> NoReturn:
    complain(message)
    raise SystemExit(BAD_USAGE)
