"""The `facom202` command. Each subcommand is a module here, imported only when it is used."""

import errno
import gc
import io
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import TYPE_CHECKING

import click

from algol60.diagnostics import Diagnostic, Severity, printable
from algol60.suggestions import did_you_mean
from facom202 import __version__
from facom202.support.extras import MissingExtra
from facom202.support.files import UnreadableFile

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

COMMANDS = ("run", "check", "flash", "solve", "verify", "examples", "word", "deck", "console")

COMPARISON_FAILED = 1
BAD_USAGE = 2
REJECTED = 3
BAD_DATA = 4
INTERRUPTED = 130
CLOSED_PIPE = 141

_COLOURS = {"error": "red", "alarm": "red", "warning": "yellow", "note": "cyan"}


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"facom202.commands.{cmd_name}").command
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        word = args[0]
        if word not in COMMANDS and not word.startswith("-") and not ctx.resilient_parsing:
            from facom202.commands.hints import command_for

            unknown = f"there is no command '{word}'{did_you_mean(word, COMMANDS)}"
            ctx.fail(command_for(word) or unknown)
        return super().resolve_command(ctx, args)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _arguments_escaped():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> None:
        try:
            try:
                with _arguments_escaped():
                    super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except KeyboardInterrupt:
            ctx.exit(INTERRUPTED)
        except BrokenPipeError:
            _abandon_standard_output()
            ctx.exit(CLOSED_PIPE)
        except OSError as error:
            _explain(error)
            ctx.exit(BAD_USAGE)
        except MissingExtra as error:
            complain(error)
            ctx.exit(BAD_USAGE)


@contextmanager
def _arguments_escaped() -> Iterator[None]:
    """click quotes a bad argument as it was typed, control codes and all."""
    try:
        yield
    except click.UsageError as error:
        message = error.format_message()
        if message.isprintable() or isinstance(error, click.exceptions.NoArgsIsHelpError):
            raise
        raise click.UsageError("\n".join(map(printable, message.split("\n"))), error.ctx) from None


class _Messages(io.FileIO):
    """Standard error. If a message cannot be written, the printout and the status still count."""

    def write(self, data: "ReadableBuffer", /) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:  # as in `--trace 2>&1 | head`, which must end the run
            _silence(self.fileno())
            raise
        except OSError:
            return memoryview(data).nbytes


def complain(cause: object) -> None:
    """Write an error that has no place in a program or a deck."""
    label = _coloured("error", "error") if _wants_colour() else "error"
    click.echo(f"facom202: {label}: {printable(str(cause))}", err=True)


def report(diagnostics: Iterable[Diagnostic]) -> None:
    """Write diagnostics on standard error, in colour if it is a terminal."""
    for diagnostic in diagnostics:
        click.echo(diagnostic.laid_out(_coloured if _wants_colour() else None), err=True)


def _wants_colour() -> bool:
    is_forbidden = os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb"
    return sys.stderr.isatty() and not is_forbidden


def _coloured(text: str, severity: Severity) -> str:
    return click.style(text, fg=_COLOURS[severity], bold=True)


def _explain(error: OSError) -> None:
    complain(_describe(error))
    if not isinstance(error, UnreadableFile):
        _abandon_standard_output()


def _describe(error: OSError) -> str:
    if error.strerror is None:
        return str(error)
    if error.filename:
        return f"{error.filename}: {error.strerror}"
    is_writing = error.errno in (errno.ENOSPC, errno.EFBIG, errno.EBADF)
    return f"cannot write the output: {error.strerror}" if is_writing else error.strerror


def _abandon_standard_output() -> None:
    if sys.__stdout__ and sys.stdout is sys.__stdout__:
        _silence(sys.__stdout__.fileno())


def _silence(descriptor: int) -> None:
    """Python flushes a stream again at exit, and would complain."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__)
def facom202() -> None:
    """ISSP ALGOL on an emulated FACOM 202 parametron computer.

    \b
    Example: facom202 run flash.alg --deck ethylene.crd --switch 2=jump

    \b
    For completion with the Tab key, put this in ~/.bashrc (or the like for zsh):
      eval "$(_FACOM202_COMPLETE=bash_source facom202)"
    """


def _prepare_streams() -> None:
    """Python gives None for one that was closed, as by `>&-`."""
    if sys.stdout is None:  # writing must fail, so that a lost printout is not a success
        sys.stdout = sys.__stdout__ = io.TextIOWrapper(  # type: ignore[misc]
            io.FileIO(os.open(os.devnull, os.O_RDONLY), "w"), "utf-8"
        )
    if sys.stderr is None:
        sys.stderr = io.TextIOWrapper(io.FileIO(os.devnull, "w"), "utf-8")
    elif isinstance(sys.stderr, io.TextIOWrapper) and not sys.stderr.isatty():
        messages = io.BufferedWriter(_Messages(sys.stderr.fileno(), "w", closefd=False))
        sys.stderr = io.TextIOWrapper(messages, sys.stderr.encoding, line_buffering=True)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def main() -> None:
    _prepare_streams()
    try:
        facom202(prog_name="facom202")
    except OSError as error:  # from --help or --version
        _explain(error)
        sys.exit(BAD_USAGE)
    finally:
        # Python would search everything for garbage once more, only to exit.
        gc.freeze()
