"""ISSP ALGOL on the FACOM 202, with the Modified Report's procedures: what the others add to."""

from facom202.systems.common.system import System

SYSTEM = System(
    "ISSP ALGOL",
    precedence=0,
    evidence=lambda clues: False,
    procedures=lambda devices: [],
    keeps_last_blanks=False,
)
