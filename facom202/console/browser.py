"""A worker inside the browser, under Pyodide. export/static/python.js starts it.

There are no threads here. To wait for the page or for a file, Python is suspended until one of
JavaScript's promises is kept.
"""

import io
import json
import sys
import zipfile
from collections.abc import Callable
from importlib import invalidate_caches
from pathlib import Path
from typing import Any

from facom202.console.protocol import Json, Link
from facom202.console.tasks import Refusal, serve

_SITE_PACKAGES = Path(__file__).parents[2]


class _LibraryFetcher:
    """The first finder that `import` asks. It unpacks a library, for the usual ones to find."""

    def __init__(self, names: set[str], fetch: Callable[[str], Any]) -> None:
        self._unfetched = names
        self._fetch = fetch

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name not in self._unfetched:
            return
        archive = self._fetch(name)
        if archive is None:
            raise Refusal(
                f"This needs the library {name}, which is fetched when it is first used, and the "
                "site did not give it. Go online, and reload the page."
            )
        zipfile.ZipFile(io.BytesIO(archive.to_bytes())).extractall(_SITE_PACKAGES)
        self._unfetched.remove(name)
        invalidate_caches()


def main(host: Any, wait: Callable[[Any], Any]) -> None:
    """`host` is the object of that name in python.js, and `wait` gives a promise's value."""

    def receive(seconds: float | None) -> Json | None:
        text = wait(host.receive(seconds))
        return None if text is None else dict(json.loads(text))

    sys.meta_path.insert(0, _LibraryFetcher({*host.libraries}, lambda name: wait(host.fetch(name))))
    serve(Link(lambda message: host.send(json.dumps(message)), receive))
