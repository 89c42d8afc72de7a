"""Pyodide, the Python that runs in a browser. It is published as a package of npm."""

import hashlib
import io
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path

from facom202.console.export import ExportError

VERSION = "314.0.8"
_SHA256 = "9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb"
_PACKAGE = f"pyodide@{VERSION}"
_FILE = f"pyodide-{VERSION}.tgz"
_NEEDED = (
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "pyodide-lock.json",
    "python_stdlib.zip",
)
_ELSEWHERE = (
    f"run `npm pack {_PACKAGE}` on another computer, and give the file with --runtime {_FILE}"
)


def runtime_files(given: Path | None) -> dict[str, bytes]:
    """The files that a browser needs, from the package given, or else from npm's registry."""
    package = given.read_bytes() if given else _fetched()
    if hashlib.sha256(package).hexdigest() != _SHA256:
        raise ExportError(
            f"{given or 'what npm fetched'} is not the package {_PACKAGE}, or is damaged: its "
            f"SHA-256 is not {_SHA256}. `npm pack {_PACKAGE}` makes the right file"
        )
    with tarfile.open(fileobj=io.BytesIO(package)) as archive:
        streams = {name: archive.extractfile(f"package/{name}") for name in _NEEDED}
        return {name: stream.read() for name, stream in streams.items() if stream}


def _fetched() -> bytes:
    npm = shutil.which("npm")
    if npm is None:
        raise ExportError(
            "--export fetches Pyodide with npm, which is not on PATH. Install Node.js with its npm "
            f"(nodejs.org, or `apt install npm`, or `brew install node`). Or {_ELSEWHERE}"
        )
    with tempfile.TemporaryDirectory() as folder:
        command = [npm, "pack", _PACKAGE, "--prefer-offline", "--loglevel=error"]
        done = subprocess.run(command, cwd=folder, capture_output=True, errors="replace")
        if done.returncode or not Path(folder, _FILE).exists():
            said = "; ".join(done.stderr.strip().splitlines()[:3])
            raise ExportError(
                f"npm could not fetch {_PACKAGE} ({said}). Try again, or {_ELSEWHERE}"
            )
        return Path(folder, _FILE).read_bytes()
