"""What a worker does for its page, wherever the worker is. protocol.py lists the tasks."""

import io
import sys
from base64 import b64decode
from collections.abc import Callable

from algol60.diagnostics import Rejected
from algol60.runtime.guards import collect_garbage_seldom
from facom202 import MemoryFile, check, run
from facom202.console import shelf
from facom202.console.colouring import colours_of
from facom202.console.machine import Machine
from facom202.console.protocol import Json, Link
from facom202.console.wording import for_the_page, messages_of
from facom202.machine.arithmetic import ARITHMETICS

_IS_IN_A_BROWSER = sys.platform == "emscripten"


class Refusal(Exception):
    """A task cannot be done. The message is whole, and is for the visitor."""


def serve(link: Link) -> None:
    """Do one task after another."""
    collect_garbage_seldom()
    while True:
        try:
            message = link.receive(None) or {}
        except (ValueError, TypeError) as error:
            link.send({"fault": _explained(error)})
            return
        # An order that comes between tasks was for a run that has ended.
        if "order" not in message:
            _do(message, link)
            if "task" not in message:
                return


def _do(task: Json, link: Link) -> None:
    def answer(message: Json) -> None:
        link.send(message | ({"id": task["id"]} if "id" in task else {}))

    def receive_order(seconds: float | None) -> Json | None:
        while (message := link.receive(seconds)) and message.get("task") in _QUESTIONS:
            _do(message, link)
            seconds = 0
        return message

    try:
        if task.get("task", "run") == "run":
            _run(task, Link(answer, receive_order))
        else:
            answer(_QUESTIONS[task["task"]](task))
    except Exception as error:
        answer({"fault": _explained(error)})
    except KeyboardInterrupt:  # The order to stop came as the last line was being printed.
        answer({"fault": "The run was stopped."})


def _explained(error: Exception) -> str:
    match error:
        case Rejected():
            return "\n".join(str(for_the_page(each)) for each in error.diagnostics)
        case ImportError(name=str(library)) if _IS_IN_A_BROWSER:
            return (
                f"This file needs the library {library}, which cannot run in a browser. "
                "It needs the installed command, facom202."
            )
        case Refusal() | ImportError():
            return str(error)
    return f"The console could not run this job ({type(error).__name__}: {error})."


def _run(job: Json, link: Link) -> None:
    program = _listing(job)
    decks = [*map(_file, job["decks"])]
    machine = Machine(link, program.name, ARITHMETICS[job["arithmetic"]])
    for order in job.get("orders", ()):
        machine.obey(order)
    result = run(
        program,
        decks=decks,
        tape=None if decks else io.BufferedReader(machine.typewriter),
        jump=machine.jump,
        arithmetic=job["arithmetic"],
        array_order=job["arrayOrder"],
        system=job.get("system") or None,
        dialect=job.get("dialect") or None,
        paper=machine.print,
        standard_error=machine.print,  # as a terminal shows both
        observer=machine,
    )
    machine.end(result)


def _check(task: Json) -> Json:
    program = _listing(task)
    system, dialect = task.get("system") or None, task.get("dialect") or None
    found = check(program, system=system, dialect=dialect, includes=_includes(task))
    return {"messages": messages_of(found, program.name)}


def _solve(task: Json) -> Json:
    from facom202.console.models import solved  # slow to load, and only for models

    # `auto` watches the run from a thread, and a browser has none to give.
    engine = "python" if _IS_IN_A_BROWSER else "auto"
    return solved(_listing(task), _includes(task), task, engine)


def _includes(task: Json) -> dict[str, str]:
    """Never None, which would let a model read this computer's files."""
    return dict(task.get("includes") or {})


def _listing(task: Json) -> MemoryFile:
    return MemoryFile(task["program"]["name"], task["program"]["text"])


def _file(sent: Json) -> MemoryFile:
    return MemoryFile(sent["name"], b64decode(sent["content"]))


_QUESTIONS: dict[object, Callable[[Json], Json]] = {
    "program": lambda task: shelf.describe_program(_file(task), task.get("encoding") or None),
    "deck": lambda task: shelf.describe_deck(_file(task)),
    "colour": lambda task: {"colours": colours_of(_listing(task), task.get("dialect") or None)},
    "check": _check,
    "solve": _solve,
}
"""The tasks that have a single answer."""
