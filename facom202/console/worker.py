"""The process that holds one run. It reads lines of JSON on standard input and writes them out.

The first line in is the job:

    {"program": {"name", "text"}, "decks": [{"name", "content" in base64}],
     "arithmetic", "arrayOrder", "system", "dialect", "orders": [those to obey at once]}

With no decks, the program reads the typewriter. The other lines are orders:

    {"order": "start" | "pause" | "step"}
    {"order": "set", "jump": [switches], "pace": statements a second, or null for full speed,
     "breakpoints": [lines]}
    {"order": "type", "text"}
    {"order": "end input"}
    {"order": "next"}    the page has drawn a frame and is ready for another

A line out is a frame (Machine.frame), of which the last has an "ending", or {"fault": why}.
The end of the input ends the process at once, so a worker cannot outlive its server.
"""

import io
import json
import os
import sys
import threading
import time
from base64 import b64decode
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, NoReturn

from algol60.runtime.guards import collect_garbage_seldom
from facom202 import MemoryFile, run
from facom202.console.machine import Machine
from facom202.machine.arithmetic import ARITHMETICS

_FRAME_SECONDS = 1 / 30


def main() -> None:
    collect_garbage_seldom()
    with _reporting_faults():
        job = _receive()
        program = MemoryFile(job["program"]["name"], job["program"]["text"])
        decks = [MemoryFile(deck["name"], b64decode(deck["content"])) for deck in job["decks"]]
        machine = Machine(program.name, ARITHMETICS[job["arithmetic"]])
        page_ready = threading.Event()
        page_ready.set()
        for order in job.get("orders", ()):
            _obey(order, machine, page_ready)
        threading.Thread(target=_listen, args=(machine, page_ready)).start()
        threading.Thread(target=_report, args=(machine, page_ready)).start()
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


def _listen(machine: Machine, page_ready: threading.Event) -> None:
    with _reporting_faults():
        while True:
            _obey(_receive(), machine, page_ready)


def _obey(order: Any, machine: Machine, page_ready: threading.Event) -> None:
    match order:
        case {"order": "next"}:
            page_ready.set()
        case {"order": "start"}:
            machine.start()
        case {"order": "pause"}:
            machine.pause()
        case {"order": "step"}:
            machine.step()
        case {"order": "set", "jump": list(jump), "pace": pace} if pace is None or pace > 0:
            machine.set(jump, pace, order.get("breakpoints", ()))
        case {"order": "type", "text": str(text)}:
            machine.typewriter.type(text)
        case {"order": "end input"}:
            machine.typewriter.end()
        case _:
            raise ValueError("unknown order")


def _report(machine: Machine, page_ready: threading.Event) -> None:
    with _reporting_faults():
        previous = None
        while page_ready.wait():
            time.sleep(_FRAME_SECONDS)
            frame = machine.frame()
            if frame["paper"] or frame != previous:
                page_ready.clear()
                _send(frame)
            if "ending" in frame:
                _quit()
            previous = frame


def _receive() -> Any:
    line = sys.stdin.buffer.readline()
    if not line.endswith(b"\n"):
        _quit()
    return json.loads(line)


def _send(message: dict[str, Any]) -> None:
    with suppress(OSError):  # The server has gone, which _receive is about to find.
        sys.stdout.buffer.write(json.dumps(message).encode() + b"\n")
        sys.stdout.buffer.flush()


@contextmanager
def _reporting_faults() -> Iterator[None]:
    try:
        yield
    except Exception as error:
        _send({"fault": f"The console could not run this job ({type(error).__name__}: {error})."})
        _quit()


def _quit() -> NoReturn:
    """From any thread, whatever the program is doing."""
    os._exit(0)


if __name__ == "__main__":
    main()
