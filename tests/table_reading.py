"""A small table, and the means to read it, for the tests of tables' layouts."""

import contextlib

from facom202.flashcalc.data.findings import Findings, UnusableCase
from facom202.flashcalc.reader.table_file import TableFile
from facom202.flashcalc.reader.value_column import Wanted

NAMES = ("ethane", "methane")
ROWS = [[(-28.5, 1.25), (-7, 1.5)], [(-28.5, 2022.5), (-7, 0.75)]]
NUMBERS = "-28.5,1.25,2022.5\n-7,1.5,0.75\n"
PLAIN = f"T,ethane,methane\n{NUMBERS}"
GERMAN = PLAIN.replace(",", ";").replace(".", ",")
BLANKS = NUMBERS.replace(",", " ")


def curves(content, table="K", components=NAMES, columns=None, decimal=None, sheet=None, own=None):
    """The curves, or None if the file is refused, and the messages."""
    findings, found = Findings("case"), None
    pairs = [(columns[0], each) for each in columns[1:]] if columns else [None] * len(components)
    wanted = [
        Wanted(table, components, name, bool(own), pair, decimal)
        for name, pair in zip([own] if own else components, pairs, strict=False)
    ]
    with contextlib.suppress(UnusableCase):
        found = TableFile("s", content, components, findings).curves(wanted, sheet)
    return found, "\n".join(map(str, findings.diagnostics))


def read(*arguments, **options):
    found, messages = curves(*arguments, **options)
    return found and [curve.points for curve in found], messages


def headed(headings):
    return f"{headings}\n{NUMBERS}"
