"""Short ways for tests to run ALGOL, through the API or through the real command."""

import os
import signal
import subprocess
import sys

import facom202

COMMAND = [sys.executable, "-m", "facom202"]


def run(text, **options):
    return facom202.run(facom202.MemoryFile("test.alg", text), **options)


def printout(text, **options):
    result = run(text, **options)
    assert result.ending == "finished", result.messages
    return result.printout


def command(*arguments, cwd=None, stdin="", env=None):
    return subprocess.run(
        [*COMMAND, *map(str, arguments)],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        cwd=cwd,
        env=env,
        check=False,
    )


def hearing_ctrl_c():
    """Options for Popen. A job in the background ignores SIGINT, and so would its children."""
    if os.name != "posix":
        return {}
    return {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.default_int_handler)}
