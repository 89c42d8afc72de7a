"""Joins a page's WebSocket to a worker process of its own. When either ends, so does the other.

A message on the socket is a line on the worker's pipes. The relay does not look inside.
"""

import asyncio
import os
import sys
from asyncio.subprocess import PIPE, Process
from contextlib import suppress

from aiohttp import WSMsgType, web

from facom202.console.limits import MESSAGE_BYTES

_GRACE_SECONDS = 1


async def relay(socket: web.WebSocketResponse) -> None:
    worker = await _start_worker()
    frames = asyncio.create_task(_pass_frames(worker, socket))
    try:
        await _pass_orders(socket, worker)
    finally:
        await _stop(worker)
        await frames


async def _start_worker() -> Process:
    return await asyncio.create_subprocess_exec(
        # With -P and this path, the worker imports exactly what the server would.
        *(sys.executable, "-P", "-m", "facom202.console.worker"),
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        stdin=PIPE,
        stdout=PIPE,
        limit=MESSAGE_BYTES,
        # Ctrl-C in the terminal is for the server, which then ends its workers.
        start_new_session=True,
    )


async def _stop(worker: Process) -> None:
    """Killing comes second because asyncio complains if the process was just then ending."""
    assert worker.stdin
    worker.stdin.close()
    try:
        await asyncio.wait_for(worker.wait(), _GRACE_SECONDS)
    except TimeoutError:
        with suppress(ProcessLookupError):
            worker.kill()


async def _pass_orders(socket: web.WebSocketResponse, worker: Process) -> None:
    assert worker.stdin
    async for message in socket:
        if message.type is not WSMsgType.TEXT:
            return
        # If the worker has ended, its last frames may still be on their way to the page.
        if not worker.stdin.is_closing():
            with suppress(ConnectionError):
                worker.stdin.write(message.data.replace("\n", " ").encode() + b"\n")
                await worker.stdin.drain()


async def _pass_frames(worker: Process, socket: web.WebSocketResponse) -> None:
    assert worker.stdout
    async for line in worker.stdout:
        if line.endswith(b"\n"):
            with suppress(ConnectionError):
                await socket.send_str(line.decode())
    status = await worker.wait()
    if status and not socket.closed:
        fault = f"The run's process died (status {status}). The system may be short of memory."
        with suppress(ConnectionError):
            await socket.send_json({"fault": fault})
    await socket.close()
