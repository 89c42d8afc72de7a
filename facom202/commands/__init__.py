"""The `facom202` command. Each subcommand is a module here, imported only when it is used."""

import gc
import io
import os
import sys
from importlib import import_module

import click

from algol60.diagnostics import printable
from facom202.files import UnreadableFile

COMMANDS = ("run", "check", "verify", "examples", "word", "deck", "console")

BAD_USAGE = 2
INTERRUPTED = 130
CLOSED_PIPE = 141


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"facom202.commands.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> None:
        try:
            try:
                super().invoke(ctx)
            finally:
                sys.stdout.flush()
        except KeyboardInterrupt:
            ctx.exit(INTERRUPTED)
        except BrokenPipeError:
            _abandon_standard_output()
            ctx.exit(CLOSED_PIPE)
        except OSError as error:
            click.echo(printable(f"facom202: error: {_describe(error)}"), err=True)
            if not isinstance(error, UnreadableFile):
                _abandon_standard_output()
            ctx.exit(BAD_USAGE)


def _describe(error: OSError) -> str:
    if error.strerror is None:
        return str(error)
    return f"{error.filename}: {error.strerror}" if error.filename else error.strerror


def _abandon_standard_output() -> None:
    """Python flushes it again at exit, and would complain."""
    if sys.__stdout__ and sys.stdout is sys.__stdout__:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.__stdout__.fileno())


@click.group(cls=_LazyGroup, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="facom202")
def facom202() -> None:
    """ISSP ALGOL on an emulated FACOM 202 parametron computer.

    \b
    Try: facom202 run flash.alg --deck ethylene.crd --switch 2=jump
    """


def main() -> None:
    # Deep recursion makes millions of live objects, which the collector would search in vain.
    gc.set_threshold(200_000, 100, 100)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        facom202(prog_name="facom202")
    finally:
        # Python would search everything for garbage once more, only to exit.
        gc.freeze()
