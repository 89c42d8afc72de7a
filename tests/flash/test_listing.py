"""flash.alg is the scan with eight repairs and nothing else."""

import hashlib
import re
from pathlib import Path

PROGRAMS = Path(__file__).parents[2] / "programs"

# Each repair of docs/flash.md: the line of the scan where it starts, the scanned text, the repair.
REPAIRS = {
    "R1": [(38, "X:=", "x:="), (43, "X:=", "x:=")],
    "R2": [(59, "10-10", "⏨-10"), (145, "10-10", "⏨-10"), (145, "10\n-10", "⏨-10")],
    "R3": [(89, "(2E)", "(2, E)")],
    "R4": [(93, "crlf printstring", "crlf; printstring")],
    "R5": [(113, "TD, ', R3", "TD, ',', R3")],
    "R6": [(160, "F×G, W2", "F×G; W2")],
    "R7": [(136, "(H[I]-h[I]×Y[I])/W[I]", "(H[I]-h[I])×Y[I]/W[I]")],
    "R8": [
        (93, "L2,\nU2'", "L2, U2'"),
        (101, "'T of\nTank='", "'T of Tank='"),
        (102, "ite-\nration", "iteration"),
        (109, "calcu-\nlation", "calculation"),
        (152, "iteration\nno'", "iteration no'"),
        (158, "iteration\nno'", "iteration no'"),
        (173, "'K h\nH'", "'K h H'"),
        (181, "of the\ninterval", "of the interval"),
    ],
}


def text_of(name):
    return (PROGRAMS / name).read_text(encoding="utf-8")


def repaired_scan():
    text = text_of("flash-as-scanned.txt")
    line_starts = [0, *(match.end() for match in re.finditer("\n", text))]
    edits = [
        (text.index(old, line_starts[line - 1], line_starts[line] + len(old) - 1), old, new)
        for repair in REPAIRS.values()
        for line, old, new in repair
    ]
    for start, old, new in sorted(edits, reverse=True):
        text = text[:start] + new + text[start + len(old) :]
    return text


def symbols(text):
    """The text without its layout. Blanks count within strings, and between words."""
    return re.findall(r"'[^']*'|\w+|:=|\S", text)


def test_the_scan_is_untouched():
    digest = hashlib.sha256(text_of("flash-as-scanned.txt").encode()).hexdigest()
    assert digest == "453283744587b35102ff853a18d2bcd7cfbb9deb9b0b16de3b771b71885cde6b"


def test_flash_alg_is_the_scan_with_the_repairs_and_nothing_else():
    header, _, listing = text_of("flash.alg").partition(";")
    assert header.startswith("comment")
    assert symbols(listing) == symbols(repaired_scan())


def test_the_header_credits_the_authors_and_warns_of_the_wrong_results():
    header = text_of("flash.alg").partition(";")[0]
    for words in ("Kuniko Inoue", "Kazuto Togino", "WRONG Vi", "EXCHANGED", "flash-corrected.alg"):
        assert words in header
