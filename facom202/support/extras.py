"""The optional libraries, and the line that installs one that is missing.

The line names the library itself and fits the way this copy was installed, since `pip install`
in a shell does not reach the private environment that pipx or `uv tool` makes.
"""

import os
import shlex
import sys
from importlib.util import find_spec

LIBRARIES = {
    "console": "aiohttp",
    "native": "llvmlite",
    "plot": "matplotlib",
    "properties": "thermo",
}
"""The library that each extra in pyproject.toml brings."""


class MissingExtra(ImportError):
    """An optional library is not installed. The message says how to install it."""


def is_installed(extra: str) -> bool:
    """Does not import the library, so it is quick."""
    try:
        return find_spec(LIBRARIES[extra]) is not None
    except (ImportError, ValueError):
        return False


def require(extra: str, needed_by: str) -> None:
    """Call this before importing an extra's library: `require("plot", "--plot")`."""
    if not is_installed(extra):
        library = LIBRARIES[extra]
        raise MissingExtra(
            f"{needed_by} needs the library {library}, which is the extra facom202[{extra}]. "
            f"Install it with: {install_command(library)}",
            name=library,
        )


def install_command(library: str) -> str:
    python = f'"{sys.executable}"' if os.name == "nt" else shlex.quote(sys.executable)
    if os.path.exists(os.path.join(sys.prefix, "pipx_metadata.json")):
        return f"pipx inject {shlex.quote(os.path.basename(sys.prefix))} {library}"
    if find_spec("pip") is not None:
        return f"{python} -m pip install {library}"
    if _is_made_by_uv():
        return f"uv pip install --python {python} {library}"
    return f"pip --python {python} install {library}"


def _is_made_by_uv() -> bool:
    """uv signs its environments, those of `uv tool` too, and puts no pip in them."""
    try:
        with open(os.path.join(sys.prefix, "pyvenv.cfg"), encoding="utf-8") as settings:
            return any(line.partition("=")[0].strip() == "uv" for line in settings)
    except OSError:
        return False
