"""Lays out the exported console.

    index.html      the page
    offline.js      the service worker, which keeps the rest for use offline
    licences.txt
    console/        the page's scripts, Pyodide and the zips

Every name in console/ has a hash of the content or a version in it. So whatever a host or a browser
has cached, index.html gets exactly the files that it was written with.
"""

import hashlib
import json
import re
import shutil
import subprocess
import tempfile
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from facom202.console.export import ExportError, archives, runtime
from facom202.console.export.archives import Files, Library
from facom202.console.protocol import Json

_HERE = Path(__file__).parent
_FOLDER = "console"
_NAMES = ("index.html", "offline.js", "licences.txt", _FOLDER)
_SIGNATURE = b"// Written by facom202 console --export.\n"
_POLICY = (
    "default-src 'none'; script-src 'self'; worker-src 'self'; connect-src 'self'; "
    "style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'"
)
_NEEDED_AT_ONCE = "ply"


class Exported(NamedTuple):
    size: int
    is_precompiled: bool


def export(folder: Path, shelf: Json, runtime_package: Path | None) -> Exported:
    """An earlier export in the folder is replaced, and nothing else is touched."""
    _check_is_free(folder)
    pyodide = runtime.runtime_files(runtime_package)
    own = archives.own_files()
    libraries = archives.libraries_for(own)
    zips = {_zip_name(each): archives.zipped(each.files) for each in libraries}
    zips |= {
        "facom202.zip": archives.zipped(own),
        "python_stdlib.zip": pyodide["python_stdlib.zip"],
    }
    precompiled = _precompiled(pyodide, zips)
    files = _site(shelf, pyodide, precompiled or zips, libraries)
    files["licences.txt"] = _licences(libraries).encode()

    if (folder / _FOLDER).exists():
        shutil.rmtree(folder / _FOLDER)
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return Exported(sum(map(len, files.values())), precompiled is not None)


def _check_is_free(folder: Path) -> None:
    mark = folder / "offline.js"
    if mark.is_file() and mark.read_bytes().startswith(_SIGNATURE):
        return
    if taken := [name for name in _NAMES if (folder / name).exists()]:
        raise ExportError(
            f"{folder / taken[0]} is not from an earlier export, and would be replaced. "
            "Name a new folder"
        )


def _zip_name(library: Library) -> str:
    return f"{min(library.modules)}.zip"


def _precompiled(pyodide: Files, zips: Files) -> Files | None:
    """None if there is no Node.js that can run Pyodide."""
    node = shutil.which("node")
    if node is None:
        return None
    with tempfile.TemporaryDirectory() as folder:
        for name, content in (pyodide | zips).items():
            Path(folder, name).write_bytes(content)
        command = [node, str(_HERE / "static" / "precompile.mjs")]
        if subprocess.run(command, cwd=folder, capture_output=True).returncode:
            return None
        return {name: Path(folder, name).read_bytes() for name in zips}


def _site(shelf: Json, pyodide: Files, zips: Files, libraries: list[Library]) -> Files:
    """All the files but the licences. offline.js is first, since it marks the folder as ours."""
    zip_at = {name: f"{name[:-4]}-{_hash(content)}.zip" for name, content in zips.items()}
    runtime_at = f"pyodide-{runtime.VERSION}"
    # Some hosts do not know that .mjs is JavaScript, and browsers then refuse to run it.
    files = {
        f"{runtime_at}/{name.replace('.mjs', '.js')}": content
        for name, content in pyodide.items()
        if name not in zips
    }
    files |= {zip_at[name]: content for name, content in zips.items()}
    lazy = {module: zip_at[_zip_name(each)] for each in libraries for module in each.modules}
    packages = [zip_at["facom202.zip"], lazy.pop(_NEEDED_AT_ONCE)]
    at_once = {name: len(content) for name, content in files.items() if name not in lazy.values()}
    python = {
        "runtime": runtime_at,
        "standardLibrary": zip_at["python_stdlib.zip"],
        "packages": packages,
        "libraries": lazy,
        "bytes": sum(size for name, size in at_once.items() if not name.endswith(".js")),
    }

    page = {path.name: path.read_bytes() for path in sorted((_HERE.parent / "static").iterdir())}
    page |= {name: (_HERE / "static" / name).read_bytes() for name in ("python.js", "fitness.js")}
    # To export the same job again is no reason to take it up again, over a visitor's own.
    named = shelf["named"] | {"id": ""}
    named["id"] = _hash(json.dumps(named).encode())
    page["shelf.json"] = json.dumps(shelf | {"named": named, "python": python}).encode()
    page_at = f"page-{_hash(b''.join(page.values()))}"
    index = _index(page.pop("index.html").decode(), f"{_FOLDER}/{page_at}")
    page = {f"{page_at}/{name}": content for name, content in page.items()}

    kept = {
        "atOnce": [f"{_FOLDER}/{name}" for name in (*page, *at_once)],
        "whenUsed": [f"{_FOLDER}/{name}" for name in lazy.values()],
    }
    script = (_HERE / "static" / "offline.js").read_bytes()
    return {
        "offline.js": _SIGNATURE + f"const FILES = {json.dumps(kept)};\n\n".encode() + script,
        **{f"{_FOLDER}/{name}": content for name, content in (files | page).items()},
        "index.html": index.encode(),
    }


def _index(html: str, page_at: str) -> str:
    """A static host sends no headers of ours, so the page carries its own policy."""
    html = html.replace("<script ", '<script defer src="fitness.js"></script>\n  <script ', 1)
    html = re.sub(r'(href|src)="([\w.]+\.(?:css|js|svg))"', rf'\1="{page_at}/\2"', html)
    policy = f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
    return html.replace("<title>", f"{policy}\n  <title>", 1).replace(' id="licences" hidden', "")


def _licences(libraries: list[Library]) -> str:
    parts = {"facom202": archives.licence_of(metadata.distribution("facom202"))}
    parts |= {each.title: each.licence for each in libraries}
    for path in sorted((_HERE / "licences").iterdir()):
        parts[f"The runtime: {path.stem}"] = path.read_text("utf-8")
    # The mark at the start tells a browser the encoding, which a host may not.
    return "\ufeff" + "".join(f"{'=' * 79}\n{title}\n\n{text}\n" for title, text in parts.items())


def _hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:12]
