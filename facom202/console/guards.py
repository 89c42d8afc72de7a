"""Keeps other web sites away from the console, and the console's page away from them.

Listening on loopback is not enough. Any page open in the same browser can send requests there
(its Origin gives it away), or point a name of its own at 127.0.0.1 (its Host does).
"""

from aiohttp import web
from aiohttp.typedefs import Handler

LOOPBACK = "127.0.0.1"
_NAMES = (LOOPBACK, "localhost")
_DEFAULT_PORT = 80


class Guard:
    def __init__(self, port: int) -> None:
        self._hosts = [f"{name}:{port}" for name in _NAMES]
        if port == _DEFAULT_PORT:
            self._hosts += _NAMES
        self._origins = [f"http://{host}" for host in self._hosts]

    def protect(self, app: web.Application) -> None:
        app.middlewares.append(self._refuse_strangers)
        app.on_response_prepare.append(self._add_headers)

    @web.middleware
    async def _refuse_strangers(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        if request.headers.get("Host", "").lower() not in self._hosts:
            raise web.HTTPForbidden(text=f"This console answers only at {self._origins[0]}/")
        if any(origin not in self._origins for origin in request.headers.getall("Origin", ())):
            raise web.HTTPForbidden(text="This console answers only its own page.")
        return await handler(request)

    async def _add_headers(self, request: web.Request, response: web.StreamResponse) -> None:
        # Not every browser counts a WebSocket as 'self'.
        sockets = " ".join(f"ws://{host}" for host in self._hosts)
        policy = (
            "default-src 'none'",
            "script-src 'self'",
            "style-src 'self'",
            "img-src 'self'",
            f"connect-src 'self' {sockets}",
            "base-uri 'none'",
            "form-action 'none'",
            "frame-ancestors 'none'",
            "require-trusted-types-for 'script'",
        )
        response.headers.update(
            {
                "Content-Security-Policy": "; ".join(policy),
                "Cross-Origin-Resource-Policy": "same-origin",
                "X-Content-Type-Options": "nosniff",
                "Cache-Control": "no-store",
            }
        )
