"""The web server.

    GET  /, /NAME    the page and its files
    GET  /shelf      the bundled programs and decks, and the job to open with; also /shelf.json
    POST /program    bytes in, the decoded listing out; ?encoding= names theirs
    POST /deck       bytes in, the cards out
    GET  /run        a WebSocket to a worker of its own; protocol.py describes the messages

Every file that it serves is read before it listens, so no request can lead to one.
"""

import asyncio
import socket
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from aiohttp import WSCloseCode, web
from aiohttp.typedefs import Handler

from algol60.diagnostics import Rejected
from facom202.console.guards import LOOPBACK, Guard
from facom202.console.limits import MESSAGE_BYTES, UPLOAD_BYTES, WORKERS
from facom202.console.protocol import Json
from facom202.console.relay import relay
from facom202.console.shelf import describe_deck, describe_program
from facom202.console.wording import for_the_page
from facom202.support.files import MemoryFile

# Some systems' own tables call JavaScript plain text, and browsers then refuse to run it.
_CONTENT_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
}
_SHUTDOWN_SECONDS = 3

USUAL_PORT = 8202
"""A browser keeps a visitor's work by address, so the address should be the same next time."""


def listen(port: int | None) -> socket.socket:
    """A socket on loopback. Port 0 is any free one, and None is the usual one if that is free."""
    if port is None:
        with suppress(OSError):
            return listen(USUAL_PORT)
    return socket.create_server((LOOPBACK, port or 0))


def serve(listener: socket.socket, shelf: Json, on_ready: Callable[[str], None]) -> None:
    """Serve until interrupted. `on_ready` is given the address."""
    port = listener.getsockname()[1]
    web.run_app(
        _application(shelf, port),
        sock=listener,
        # aiohttp prints its banner once it is both listening and handling signals.
        print=lambda _: on_ready(f"http://{LOOPBACK}:{port}/"),
        access_log=None,
        shutdown_timeout=_SHUTDOWN_SECONDS,
    )


def _application(shelf: Json, port: int) -> web.Application:
    async def send_shelf(request: web.Request) -> web.Response:
        return web.json_response(shelf)

    app = web.Application(client_max_size=UPLOAD_BYTES + 1)
    Guard(port).protect(app)
    workers = _Workers()
    app.on_shutdown.append(workers.end_all)
    app.router.add_get("/shelf", send_shelf)
    app.router.add_get("/shelf.json", send_shelf)
    app.router.add_post("/program", _upload(describe_program, "encoding"))
    app.router.add_post("/deck", _upload(describe_deck))
    app.router.add_get("/run", workers.conduct)
    for path in Path(__file__).with_name("static").iterdir():
        if path.suffix in _CONTENT_TYPES:
            app.router.add_get("/" if path.name == "index.html" else f"/{path.name}", _static(path))
    return app


def _static(path: Path) -> Handler:
    body, content_type = path.read_bytes(), _CONTENT_TYPES[path.suffix]

    async def send(request: web.Request) -> web.Response:
        return web.Response(body=body, content_type=content_type, charset="utf-8")

    return send


def _upload(describe: Callable[..., Json], *options: str) -> Handler:
    async def receive(request: web.Request) -> web.Response:
        file = MemoryFile(request.query.get("name", "untitled"), await request.read())
        chosen = [request.query.get(option) or None for option in options]
        try:
            return web.json_response(await asyncio.to_thread(describe, file, *chosen))
        except Rejected as rejection:
            text = "\n".join(str(for_the_page(each)) for each in rejection.diagnostics)
            raise web.HTTPUnprocessableEntity(text=text) from None
        except LookupError:
            raise web.HTTPUnprocessableEntity(text="That encoding is unknown.") from None

    return receive


class _Workers:
    def __init__(self) -> None:
        self._sockets: set[web.WebSocketResponse] = set()

    async def conduct(self, request: web.Request) -> web.WebSocketResponse:
        page = web.WebSocketResponse(max_msg_size=MESSAGE_BYTES, compress=False)
        try:
            await page.prepare(request)
        except ConnectionError:  # The page was left as it opened.
            raise web.HTTPBadRequest from None
        if len(self._sockets) >= WORKERS:
            fault = f"{WORKERS} pages of this console are open. Close one of them."
            await page.send_json({"fault": fault})
            await page.close()
            return page
        self._sockets.add(page)
        try:
            await relay(page)
        finally:
            self._sockets.discard(page)
        return page

    async def end_all(self, app: web.Application) -> None:
        await asyncio.gather(*(page.close(code=WSCloseCode.GOING_AWAY) for page in self._sockets))
