"""Elliott 903 ALGOL, as its 16K load-and-go compiler runs it.

    TITLE;
    "BEGIN" "REAL" X; "READ" X; "PRINT" 'TWICE@, SAMELINE, 2 * X "END";
    1.5?2

tape.py finds the program between its title and its data, spelling.py reads it, and transput.py
prints and reads for it.
"""

import re

from facom202.systems.common.clues import Clues
from facom202.systems.common.system import System
from facom202.systems.elliott import tape
from facom202.systems.elliott.spelling import ElliottSpelling
from facom202.systems.elliott.transput import procedures


def _evidence(clues: Clues) -> bool:
    if not clues.has_double_quotes or (clues.compiles and clues.text.lstrip()[0] != '"'):
        return False
    title = clues.text[: tape.program_start(clues.text) or 0].strip()
    return bool(re.search('"(?:print|read)"', clues.text)) or title[-1:] not in ("", ":")


SYSTEM = System("Elliott 903 ALGOL", 20, _evidence, procedures, ElliottSpelling, tape.data)
