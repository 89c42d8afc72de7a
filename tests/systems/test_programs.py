"""A longer program for each system, saved as its users save them.

Each .printout was worked out apart from the emulator, from the system's rules.
"""

from pathlib import Path

import pytest
from foreign import taken

import facom202
from facom202 import systems

FOLDER = Path(__file__).parent / "programs"


@pytest.mark.parametrize("name", [name for name in systems.NAMES if name != "issp"])
@pytest.mark.parametrize("options", [{}, {"arithmetic": "ieee", "stats": True}])
def test_it_runs_unchanged(name, options):
    (program,) = [path for path in FOLDER.glob(f"{name}.*") if path.suffix != ".printout"]
    result = facom202.run(program, libraries=list(FOLDER.glob(f"{name}-*")), **options)
    assert (result.ending, result.diagnostics, taken(result)) == ("finished", (), name)
    assert result.printout == (FOLDER / f"{name}.printout").read_text(encoding="utf-8")


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in systems.NAMES if name != "issp"])
def test_it_prints_the_same_natively(name):
    pytest.importorskip("llvmlite")
    test_it_runs_unchanged(name, {"engine": "native"})


def test_a_library_can_be_checked_alone():
    (note,) = facom202.check(FOLDER / "cdc-library.txt")
    assert "--system cdc" in note.message
