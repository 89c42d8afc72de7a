"""A worker as a process. A message is a line on its standard input or output.

The end of the input ends the process at once, so a worker cannot outlive its server.
"""

import json
import os
import sys
import threading
from contextlib import suppress
from queue import Empty, SimpleQueue

from facom202.console.protocol import Json, Link
from facom202.console.tasks import serve


def main() -> None:
    lines: SimpleQueue[bytes] = SimpleQueue()

    def listen() -> None:
        while (line := sys.stdin.buffer.readline()).endswith(b"\n"):
            lines.put(line)
        os._exit(0)  # whatever the program is doing

    def receive(seconds: float | None) -> Json | None:
        try:
            return dict(json.loads(lines.get(timeout=seconds)))
        except Empty:
            return None

    threading.Thread(target=listen, daemon=True).start()
    serve(Link(_send, receive))
    os._exit(0)  # An orderly exit would wait for the listener to let go of the input.


def _send(message: Json) -> None:
    with suppress(OSError):  # The server has gone, which the listener is about to find.
        sys.stdout.buffer.write(json.dumps(message).encode() + b"\n")
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    main()
