"""The Python that the browser unpacks: one zip of our own code, and one for each library.

A library is shipped if we declare it, if the code that is shipped imports it, and if it is pure
Python. So are the libraries that it declares. They are copied from this installation.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

import algol60
import facom202
from facom202.console.export import ExportError
from facom202.support.files import bundled_folder

_NOT_FOR_A_BROWSER = re.compile(
    r"algol60/native/|facom202/(commands|flashcalc|verify|console/(static|export))/"
    r"|facom202/programs/expected/|(.*/)?(__pycache__|tests)/|\.\./"
)
_COMPILED = (".so", ".pyd", ".dylib")

Files = dict[str, bytes]


class Library(NamedTuple):
    title: str
    modules: set[str]
    """The names by which it is imported."""
    files: Files
    licence: str


def own_files() -> Files:
    folders = {
        "algol60": Path(algol60.__file__).parent,
        "facom202": Path(facom202.__file__).parent,
        **{f"facom202/{name}": Path(bundled_folder(name)) for name in ("programs", "punchcards")},
    }
    return {
        name: path.read_bytes()
        for prefix, folder in folders.items()
        for path in folder.rglob("*")
        if path.is_file()
        and not _NOT_FOR_A_BROWSER.match(name := f"{prefix}/{path.relative_to(folder).as_posix()}")
    }


def libraries_for(own: Files) -> list[Library]:
    code = b"\n".join(content for name, content in own.items() if name.endswith(".py")).decode()
    imported = set(re.findall(r"^ *(?:from|import) (\w+)", code, re.M))
    shipped: dict[str, Library] = {}

    def ship(distribution: metadata.Distribution, is_ours_to_import: bool) -> None:
        library = _library(distribution)
        if not library or library.title in shipped:
            return
        if not is_ours_to_import or library.modules & imported:
            shipped[library.title] = library
            for each in _declared_by(distribution):
                ship(each, is_ours_to_import=False)

    for each in _declared_by(metadata.distribution("facom202")):
        ship(each, is_ours_to_import=True)
    return list(shipped.values())


def _declared_by(distribution: metadata.Distribution) -> Iterator[metadata.Distribution]:
    """Without extras. One that is not installed was declared for another system."""
    for requirement in distribution.requires or ():
        if not re.search(r";.*\bextra\b", requirement):
            with suppress(metadata.PackageNotFoundError):
                yield metadata.distribution(re.split(r"[^\w.-]", requirement)[0])


def _library(distribution: metadata.Distribution) -> Library | None:
    """None if it is not pure Python."""
    if not distribution.files:
        raise ExportError(
            f"the library {distribution.name} was installed without a list of its files. "
            "Install facom202 with pip in a virtual environment, and export from there"
        )
    if any(path.suffix in _COMPILED for path in distribution.files):
        return None
    wanted = [path for path in distribution.files if not _NOT_FOR_A_BROWSER.match(str(path))]
    # The rest of the record of an installation may name this computer's folders.
    files = {
        str(path): path.read_binary()
        for path in wanted
        if not path.parts[0].endswith("-info") or path.name == "METADATA"
    }
    modules = {name.split("/")[0].removesuffix(".py") for name in files if name.endswith(".py")}
    licence = licence_of(distribution) or _opening_comment(files)
    return Library(f"{distribution.name} {distribution.version}", modules, files, licence)


def licence_of(distribution: metadata.Distribution) -> str:
    names = re.compile("LICEN[CS]E|COPYING|NOTICE")
    return "\n".join(
        path.read_text() for path in distribution.files or () if names.match(path.name)
    )


def _opening_comment(files: Files) -> str:
    """PLY has no file for its licence, which stands at the head of its modules."""
    comments = (re.match(rb"(#.*\n)*", content) for content in files.values())
    return next((each[0].decode() for each in comments if each and b"Copyright" in each[0]), "")


def zipped(files: Files) -> bytes:
    """The same files always give the same bytes, so that a browser need not fetch them again."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name], zipfile.ZIP_DEFLATED)
    return content.getvalue()
