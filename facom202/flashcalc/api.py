"""`facom202.flash`, and its result: as rows, a table, JSON, CSV, a picture and cards."""

import os
from collections.abc import Iterable, Mapping
from typing import Any

from algol60.diagnostics import Diagnostic, printable
from facom202.flashcalc.case.case_file import FlashCase
from facom202.flashcalc.deck.run import FlashPrintout
from facom202.flashcalc.output import charts, result_tables
from facom202.flashcalc.output.fit_report import fit_report
from facom202.flashcalc.pipeline import FeedOutcome, Work, work_out
from facom202.support import files, formatting, plots
from facom202.support.reports import Report, html_table, html_title

Fractions = Mapping[str, float | str] | Iterable[float | str]


def flash(
    case: files.File | None = None,
    *,
    feed: Fractions | Iterable[Fractions] | None = None,
    from_: str | None = None,
    to: str | Iterable[str] | None = None,
    flow: float | str | None = None,
) -> "FlashResult":
    """Flash a liquid by the 1964 method, from a case file or from names alone.

        flash("propane-butane.toml")
        flash(feed={"propane": 0.5, "n-butane": 0.5}, from_="8 atm", to="4 atm")
        flash(feed={"propane": "50wt%", "n-butane": "50wt%"}, from_="20 bar, 30 C", to="4 bar")

    The keywords take the place of the case's keys. A fault in the case or in a feed is in the
    result. A file that cannot be read raises UnreadableFile, and a missing extra ImportError.
    """
    if case is None and (feed is None or from_ is None or to is None):
        raise ValueError("give a case file, or all of feed, from_ and to")
    given = {"feed": feed, "from": from_, "to": to, "flow": flow}
    overrides = {key: _plain(value) for key, value in given.items() if value is not None}
    return FlashResult(work_out(case, overrides))


def _plain(value: Any) -> Any:
    """Turns a tuple, or a value of numpy, pandas or pint, into what TOML would have given."""
    if isinstance(value, str) or hasattr(value, "units"):
        return str(value)
    if hasattr(value, "items"):
        return {str(key): _plain(each) for key, each in value.items()}
    if hasattr(value, "tolist"):
        return value.tolist()
    return [_plain(each) for each in value] if isinstance(value, Iterable) else value


class FlashResult(Report):
    """The answers: a row for each feed and pressure. A case refused as a whole has none."""

    def __init__(self, work: Work) -> None:
        self._work = work
        self.rows: list[dict[str, Any]] = [
            _row(work.case, outcome) for outcome in work.outcomes if work.case
        ]
        """As in the JSON."""
        self.diagnostics: tuple[Diagnostic, ...] = tuple(work.diagnostics)
        self.exit_status = 0 if work.is_solved else 4
        self.deck = "".join(f"{card}\n" for card in work.cards)
        """The cards of the feeds that were solved, for flash-corrected.alg."""

    @property
    def report(self) -> str:
        """Where each fit came from, and how well it follows its table."""
        return "".join(f"{line}\n" for line in fit_report(self._work))

    def as_text(self) -> str:
        lines = [printable(self._title)] if self._title and self.rows else []
        for table in result_tables.tables(self.rows):
            lines += [""] if lines else []
            lines += formatting.aligned(table.rows, right=table.numeric)
        return "".join(f"{line}\n" for line in lines)

    def as_json(self) -> str:
        return formatting.as_json({"values": {}, "rows": self.rows})

    def as_csv(self) -> str:
        return formatting.as_csv(result_tables.flattened(self.rows))

    def plot(self, file: str | os.PathLike[str] | None = None) -> plots.Picture | None:
        """Draw the result, and each fit against its points, in a .png, .svg or .pdf file.

        With no file, the picture is returned, for a notebook to show.
        """
        if not any(row["x"] for row in self.rows):
            raise ValueError("there is nothing to draw, since no feed was solved")
        return plots.draw(file, charts.panels(self._work, self.rows), self._title)

    @property
    def _title(self) -> str:
        return self._work.case.title if self._work.case else ""

    def __repr__(self) -> str:
        return (self.as_text() + self.messages).rstrip("\n")

    def _said(self) -> tuple[Diagnostic, ...]:
        return self.diagnostics

    def _answer_html(self) -> str:
        tables = [html_table(*table) for table in result_tables.tables(self.rows)]
        return "\n".join(filter(None, [html_title(self._title), *tables]))


def table_files(result: FlashResult) -> list[str]:
    """The files that the case's tables came from, for the command. It is not public."""
    return result._work.case.inputs if result._work.case else []


def _row(case: FlashCase, outcome: FeedOutcome) -> dict[str, Any]:
    """One row of the result, with the keys that docs/case-files.md lists."""
    printed = outcome.solved.printed if outcome.solved else None
    if outcome.is_pure:
        printed = _as_if_printed(outcome)
    row: dict[str, Any] = {
        "T": printed and printed.temperature,
        "G": printed and printed.boiled,
        "L": printed and printed.liquid,
        "V": printed and printed.vapour,
        "x": printed and printed.x,
        "y": printed and printed.y,
        "z": outcome.feed.fractions,
        "Li": printed and printed.in_liquid,
        "Vi": printed and printed.in_vapour,
        "components": case.components,
        "F": outcome.feed.flow,
        "Te": printed and printed.condenser,
        "T_unit": case.scales.temperature or None,
        "flow_unit": case.flow.molar_unit or None,
    }
    if outcome.to:
        row |= {
            "from": case.pressures[0].text,
            "to": outcome.to.text,
            "P_kPa": outcome.to.pascals / 1000,
            **_rigorous(outcome),
        }
    row["error"] = outcome.error or None
    if outcome.to:
        row["method"] = None if outcome.error else "reference" if outcome.is_pure else "1964"
    return row | (_by_mass(case, row) if case.molar_masses else {})


def _rigorous(outcome: FeedOutcome) -> dict[str, Any]:
    """The keys of a row that give the reference flash. Each is None if there is none."""
    reference = outcome.reference
    return {
        "T_rigorous": reference and reference.temperature,
        "G_rigorous": reference and reference.boiled,
        "model": reference and reference.model,
    }


def _as_if_printed(outcome: FeedOutcome) -> FlashPrintout:
    """A pure fluid's reference flash, in the place of the machine's answer."""
    assert outcome.reference
    _, start, temperature, boiled = outcome.reference
    z, flow = outcome.feed.fractions, outcome.feed.flow
    liquid, vapour = flow * (1 - boiled), flow * boiled
    in_liquid, in_vapour = [liquid * part for part in z], [vapour * part for part in z]
    return FlashPrintout(start, temperature, boiled, liquid, vapour, z, z, in_liquid, in_vapour)


def _by_mass(case: FlashCase, row: dict[str, Any]) -> dict[str, Any]:
    """The row's flows and fractions by mass, each under its own key with `_mass` added."""

    def masses(moles: list[float]) -> list[float]:
        return list(map(case.flow.mass_of, moles, case.molar_masses))

    def shares(moles: list[float]) -> list[float]:
        parts = masses(moles)
        return [part / (sum(parts) or 1) for part in parts]

    feed = sum(masses([row["F"] * part for part in row["z"]]))
    found: dict[str, Any] = dict.fromkeys(("G", "L", "V", "x", "y", "z", "Li", "Vi", "F"))
    found |= {"F": float(f"{feed:.12g}"), "z": shares(row["z"])}
    if row["x"]:
        liquid, vapour = masses(row["Li"]), masses(row["Vi"])
        found |= {"L": sum(liquid), "V": sum(vapour), "G": sum(vapour) / feed}
        found |= {"x": shares(row["x"]), "y": shares(row["y"]), "Li": liquid, "Vi": vapour}
    unit = case.flow.mass_unit or None
    return {f"{key}_mass": value for key, value in found.items()} | {"flow_unit_mass": unit}
