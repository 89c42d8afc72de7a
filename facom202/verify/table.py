"""Lays out what `facom202 verify` found: the table, the details of failures, and a summary."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from algol60.diagnostics import printable
from facom202.support.formatting import aligned
from facom202.verify.checks import Finding
from facom202.verify.compare import DIFFERENCES_SHOWN, Deviation
from facom202.verify.manifest import EVIDENCE, Conditions, Figures, SavedPrintout

_NOUNS = {SavedPrintout: "line", Figures: "figure", Conditions: "condition"}
_PARAGRAPH_WIDTH = 96


def lay_out(findings: Sequence[Finding], arithmetic: str) -> Iterator[str]:
    headings = ("case", "compared", "worst deviation", "allowed", "evidence", "result")
    yield from aligned([headings, *map(_row, findings)])
    yield ""
    yield from _paragraph(
        "The worst deviation is the one nearest its allowance. It is relative unless marked abs."
    )
    for other in sorted({each.case.arithmetic or arithmetic for each in findings} - {arithmetic}):
        names = dict.fromkeys(each.case.name for each in findings if each.case.arithmetic == other)
        yield from _paragraph(f"Always run in {other} arithmetic: {', '.join(names)}.")
    for finding in findings:
        for remark in finding.remarks:
            yield from _paragraph(f"{finding.case.name}: {remark}")
    # A run that stops fails all its checks for the one reason.
    told = set()
    for finding in findings:
        if not finding.passed and (finding.case.name, finding.faults) not in told:
            told.add((finding.case.name, finding.faults))
            yield ""
            yield from _failure(finding)
    yield ""
    for evidence in EVIDENCE:
        if of_this_kind := [each for each in findings if each.check.evidence == evidence]:
            yield f"{evidence}: {_score(of_this_kind)}"
    yield f"In all, {_score(findings)} in {arithmetic} arithmetic."


def as_data(findings: Sequence[Finding], arithmetic: str) -> dict[str, Any]:
    """For `--format json`: the totals as values, and a row for each check."""
    passed = sum(finding.passed for finding in findings)
    totals = {"checks": len(findings), "passed": passed, "failed": len(findings) - passed}
    rows = [_row_as_data(finding, arithmetic) for finding in findings]
    return {"values": {"arithmetic": arithmetic, **totals}, "rows": rows}


def _row_as_data(finding: Finding, arithmetic: str) -> dict[str, Any]:
    check, worst = finding.check, finding.worst
    return {
        "case": finding.case.name,
        "arithmetic": finding.case.arithmetic or arithmetic,
        "evidence": check.evidence,
        "what": check.what,
        "kind": f"{_NOUNS[type(check.against)]}s",
        "compared": finding.compared,
        "deviation": worst.size if worst and math.isfinite(worst.size) else None,
        "allowed": worst.allowed if worst and math.isfinite(worst.allowed) else None,
        "relative": worst.relative if worst else None,
        "passed": finding.passed,
        "faults": list(finding.faults),
        "remarks": list(finding.remarks),
    }


def _row(finding: Finding) -> tuple[str, ...]:
    check = finding.check
    noun = _NOUNS[type(check.against)] + ("" if finding.compared == 1 else "s")
    parts = (f"{finding.compared} {noun}" if finding.compared else "", check.what)
    return (
        finding.case.name,
        ": ".join(filter(None, parts)) or "nothing",
        *_deviation(finding.worst),
        check.evidence,
        "ok" if finding.passed else "FAILED",
    )


def _deviation(deviation: Deviation | None) -> tuple[str, str]:
    if deviation is None:
        return "-", "-"
    if not deviation.size:
        return "0", "-"
    unit = "" if deviation.relative else " abs"
    return f"{deviation.size:.1e}{unit}", f"{deviation.allowed:.1e}" if deviation.allowed else "0"


def _failure(finding: Finding) -> Iterator[str]:
    yield printable(f"FAILED {finding.case.name}, against {finding.check.evidence}")
    for fault in finding.faults[:DIFFERENCES_SHOWN]:
        for line in fault.split("\n"):
            yield "  " + printable(line)
    if len(finding.faults) > DIFFERENCES_SHOWN:
        yield f"  and {len(finding.faults) - DIFFERENCES_SHOWN} more"
    yield from _paragraph(finding.check.on_failure, indent="  ")


def _paragraph(text: str, indent: str = "") -> Iterator[str]:
    return (indent + printable(line) for line in textwrap.wrap(text, _PARAGRAPH_WIDTH))


def _score(findings: Sequence[Finding]) -> str:
    passed = sum(finding.passed for finding in findings)
    return f"{passed} of {len(findings)} {'check' if len(findings) == 1 else 'checks'} passed"
