"""Running the flash programs, and reading figures off their paper."""

import re
from pathlib import Path

import facom202

ROOT = Path(__file__).parents[2]
PROGRAMS = ROOT / "programs"
REAL = r"-?\d\.\d+E[+-]\d+"


def printout(program, deck, **options):
    """Program and deck are each the name of a file in the checkout, or a MemoryFile."""
    result = facom202.run(
        PROGRAMS / program if isinstance(program, str) else program,
        decks=[ROOT / "punchcards" / deck if isinstance(deck, str) else deck],
        **options,
    )
    assert result.ending == "finished", result.messages
    return result.printout


def figures(label, text):
    """Every real that is printed after this label."""
    return [float(x) for x in re.findall(rf"(?<!\w){re.escape(label)} ?({REAL})", text)]


def passes(text):
    """For Te, Tb, Td and the flash, in one case printed with switch 2 on ignore."""
    te = int(re.search(r"iteration no= +(\d+)", text)[1])
    td = int(re.search(r"Td=.*, +(\d+)", text)[1])
    flash = int(re.search(r"V=.*, +(\d+)", text)[1])
    # The count for Tb is not printed, but each pass of a search, except its last, prints T.
    iterates = len(re.findall(rf"^T= ?{REAL}$", text, re.MULTILINE))
    return te, iterates + 3 - te - td, td, flash


def table(text):
    """The rows under the heading Fxi Li Vi Xi Yi, without their component numbers."""
    rows = re.findall(rf"^ +\d+((?: +{REAL}){{5}})$", text, re.MULTILINE)
    return [[float(x) for x in row.split()] for row in rows]
