"""From tables of laboratory data to a deck for the flash program, as its authors did by hand.

case.py and sheet.py read the case; polynomials.py fits it; assumptions.py asks whether the
paper's method can solve it; punch.py makes the cards.
"""

from typing import NamedTuple

from algol60.diagnostics import Diagnostic
from facom202.fit.assumptions import check_feeds, check_fits, check_tables, trial_run
from facom202.fit.case import read_case
from facom202.fit.findings import Findings, Refusal
from facom202.fit.polynomials import Fit, fit_tables
from facom202.fit.punch import punch


class Fitted(NamedTuple):
    cards: list[str]
    """Empty if the case is refused."""
    report: list[str]
    diagnostics: list[Diagnostic]


def fit_case(name: str, array_order: str = "ascending") -> Fitted:
    """Raises UnreadableFile if the case, or a table that it names, cannot be opened."""
    findings = Findings(name)
    report: list[str] = []
    try:
        case = read_case(name, findings)
        check_tables(case, findings)
        findings.stop_if_refused()
        fits = fit_tables(case)
        report = _report([fit for table in fits.values() for fit in table])
        check_fits(case, fits, findings)
        findings.stop_if_refused()
        check_feeds(case, fits, findings)
        findings.stop_if_refused()
        cards = punch(case, fits, array_order)
        trial_run(case, cards, array_order, findings)
    except Refusal:
        return Fitted([], report, findings.diagnostics)
    return Fitted(cards, report, findings.diagnostics)


def _report(fits: list[Fit]) -> list[str]:
    rows = [
        ("fit", "component", "points", "T from", "to", "degree", "worst error", "relative", "at T")
    ]
    rows += [
        (
            fit.table.name,
            fit.component,
            f"{len(fit.table.temperatures)}",
            f"{fit.table.low:g}",
            f"{fit.table.high:g}",
            f"{fit.table.degree}",
            f"{fit.worst_error:#.2g}".removesuffix("."),
            f"{100 * fit.worst_share:.3f} %",
            f"{fit.worst_temperature:g}",
        )
        for fit in fits
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(
            cell.ljust(width) if index < 2 else cell.rjust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        for row in rows
    ]
