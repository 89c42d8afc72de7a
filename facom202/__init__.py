"""An emulator of ISSP ALGOL on the FACOM 202 parametron computer.

The names in __all__ are the public API, which docs/api.md describes. The rest may change.
"""

from algol60.diagnostics import Diagnostic
from facom202.api import Observer, Result, check, run
from facom202.files import MemoryFile, UnreadableFile

__version__ = "0.2.0"

__all__ = ["Diagnostic", "MemoryFile", "Observer", "Result", "UnreadableFile", "check", "run"]
