"""An emulator of ISSP ALGOL on the FACOM 202 parametron computer.

The names in __all__ are the public API, which docs/api.md describes. The rest may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from algol60.diagnostics import Diagnostic
    from facom202.api import Observer, Result, check, run
    from facom202.equations.api import Solution, solve
    from facom202.flashcalc.api import FlashResult, flash
    from facom202.support.files import MemoryFile, UnreadableFile

__version__ = "0.3.0"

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

# A name is imported when it is first used, so that each command loads only what it needs.
_HOMES = {
    "algol60.diagnostics": ("Diagnostic",),
    "facom202.api": ("Observer", "Result", "check", "run"),
    "facom202.equations.api": ("Solution", "solve"),
    "facom202.support.files": ("MemoryFile", "UnreadableFile"),
    "facom202.flashcalc.api": ("FlashResult", "flash"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names:
                return getattr(import_module(home), name)
        raise AttributeError(f"module 'facom202' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
