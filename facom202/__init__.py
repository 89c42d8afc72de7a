"""An emulator of ISSP ALGOL on the FACOM 202 parametron computer.

The names in __all__ are the public API, which docs/api.md describes. The rest may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from algol60.diagnostics import Diagnostic
from facom202.api import Observer, Result, check, run
from facom202.files import MemoryFile, UnreadableFile

if TYPE_CHECKING:
    from facom202.equations.api import Solution, solve
    from facom202.fit.result import FlashResult, flash

__version__ = "0.2.0"

__all__ = [
    "Diagnostic",
    "FlashResult",
    "MemoryFile",
    "Observer",
    "Result",
    "Solution",
    "UnreadableFile",
    "check",
    "flash",
    "run",
    "solve",
]

# These are imported when they are first used, so that `run` starts quickly.
_HOMES = {
    "FlashResult": "fit.result",
    "flash": "fit.result",
    "Solution": "equations.api",
    "solve": "equations.api",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'facom202' has no attribute {name!r}")
        return getattr(import_module(f"facom202.{_HOMES[name]}"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
