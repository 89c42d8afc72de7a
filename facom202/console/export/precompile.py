"""Adds bytecode to the export's zips, so that no visitor's browser has to compile the modules.

Bytecode belongs to one version of Python, so static/precompile.mjs runs this file under Pyodide,
with the zips in /zips. Only the modules that a first run and a first model import are worth their
bytes.
"""

import importlib.util
import marshal
import site
import sys
import zipfile
from pathlib import Path

_STANDARD_LIBRARY = "python_stdlib.zip"
_UNCHECKED_HASH = (1).to_bytes(4, "little")
"""Bytecode with these flags is used whatever the date of its source (PEP 552)."""


def main() -> None:
    archives = sorted(Path("/zips").glob("*.zip"))
    packages = site.getsitepackages()[0]
    for path in archives:
        if path.name != _STANDARD_LIBRARY:
            zipfile.ZipFile(path).extractall(packages)
    importlib.invalidate_caches()
    _rehearse()
    imported = {getattr(module, "__file__", None) for module in [*sys.modules.values()]}
    standard = str(Path(zipfile.__file__).parents[1])
    for path in archives:
        is_standard = path.name == _STANDARD_LIBRARY
        with zipfile.ZipFile(path, "a") as archive:
            for name in archive.namelist():
                if (file := f"{standard if is_standard else packages}/{name}") in imported:
                    # The standard library stays zipped, and there bytecode lies beside its source.
                    place = f"{name}c" if is_standard else importlib.util.cache_from_source(name)
                    code = _bytecode(archive.read(name), file)
                    archive.writestr(zipfile.ZipInfo(place), code, zipfile.ZIP_DEFLATED)


def _rehearse() -> None:
    facom202 = importlib.import_module("facom202")
    for module in ("browser", "models"):
        importlib.import_module(f"facom202.console.{module}")
    facom202.run("flash.alg", decks="ethylene.crd", observer=facom202.Observer())
    facom202.check("flash-as-scanned.txt")
    facom202.solve("pipe.eqs", engine="python")


def _bytecode(source: bytes, file: str) -> bytes:
    header = importlib.util.MAGIC_NUMBER + _UNCHECKED_HASH + importlib.util.source_hash(source)
    return header + marshal.dumps(compile(source, file, "exec", dont_inherit=True))


if __name__ == "__main__":
    main()
