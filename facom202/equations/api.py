"""`facom202.solve`, and the check of a model. The command is a thin layer over these."""

import os
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from numbers import Real
from typing import Any

from algol60.diagnostics import Diagnostic, Rejected
from facom202.equations import pipeline
from facom202.equations.core import limits
from facom202.equations.core.outcome import CaseOutcome
from facom202.equations.loading.includes import Texts
from facom202.equations.loading.load import Ask, read_model
from facom202.equations.loading.options import BadOption, too_many_cases
from facom202.equations.output import charts
from facom202.equations.output.results import Results
from facom202.equations.output.text import as_html, as_text
from facom202.jobs.engines import ENGINES
from facom202.jobs.runner import EXIT_STATUSES, Ending, check_choice
from facom202.machine.arithmetic import ARITHMETICS
from facom202.support import files, formatting, plots
from facom202.support.files import File, MemoryFile
from facom202.support.reports import Report

_CASES_EXPLAINED = 3
_KINDS_OF_CASE = {
    "note": "have such notes",
    "warning": "have warnings",
    "error": "have no solution",
}


class Solution(Report):
    """The answers to a model, or why there are none. `solution["L"]` is one of its values."""

    def __init__(self, results: Results | None, diagnostics: tuple[Diagnostic, ...]) -> None:
        """`results` is None if the model was rejected."""
        self._results = results
        self.diagnostics = diagnostics
        self.ending: Ending = (
            "rejected" if results is None else "finished" if results.is_complete else "stopped"
        )
        self.program = results.outcome.program if results else ""
        self.deck = results.outcome.deck if results else ""
        """The ALGOL and the cards that gave these answers."""

    @cached_property
    def values(self) -> Mapping[str, Any]:
        """The outputs, each a number or a nested list. Of a sweep, those of the last case."""
        return self._results.values() if self._results else {}

    @cached_property
    def rows(self) -> list[dict[str, Any]]:
        """One for each case of a sweep or point of a trend."""
        return self._results.rows() if self._results else []

    @cached_property
    def text(self) -> str:
        """What the command prints."""
        return as_text(self._results) if self._results and self._results.has_answers else ""

    @property
    def exit_status(self) -> int:
        return EXIT_STATUSES[self.ending]

    @cached_property
    def errors(self) -> Mapping[str, Any]:
        """Of a fit by LEAST: the standard error of each parameter, or None if it has none."""
        return self._results.errors() if self._results else {}

    def as_json(self) -> str:
        content: dict[str, Any] = {"values": self.values, "rows": self.rows}
        if self.errors:
            content["errors"] = self.errors
        if self._results and (slacks := self._results.outcome.cases[-1].slacks):
            content["binding"] = [text for text, slack in slacks if slack == 0]
        return formatting.as_json(content | {"warnings": [str(each) for each in self.diagnostics]})

    def as_csv(self) -> str:
        return self._results.as_csv() if self._results and self._results.has_answers else ""

    def plot(self, file: str | os.PathLike[str] | None = None) -> plots.Picture | None:
        """Draw the fit, sweep, trend or vectors in a .png, .svg or .pdf file, or in a notebook."""
        results = self._results
        if not results or not any(case.values for case in results.outcome.cases):
            raise ValueError("there is nothing to draw, since the model was not solved")
        return charts.draw(results, file)

    def __getitem__(self, name: str) -> Any:
        if name not in self.values:
            raise KeyError(
                f"{name} has no value" if self.values else f"not solved: {self.messages}"
            )
        return self.values[name]

    __iter__ = None  # or else Python would try solution[0]

    def __repr__(self) -> str:
        return f"<Solution: {self.ending}, {len(self.values)} values, {len(self.rows)} rows>"

    def __str__(self) -> str:
        return self.text + self.messages

    def _said(self) -> tuple[Diagnostic, ...]:
        return self.diagnostics

    def _answer_html(self) -> str:
        return as_html(self._results) if self._results and self._results.has_answers else ""


def results_of(solution: Solution) -> Results:
    """All that is known of a model that was not rejected, for the commands. It is not public."""
    assert solution._results
    return solution._results


def solve(
    model: File,
    *,
    data: File | Iterable[File] = (),
    set: Mapping[str, Any] | Iterable[str] | None = None,
    free: str | Iterable[str] | Mapping[str, Any] = (),
    sweep: Mapping[str, str | Iterable[Any]] | Iterable[str] | None = None,
    units: Mapping[str, str] | Iterable[str] | None = None,
    partial: bool = False,
    arithmetic: str = "ieee",
    engine: str = "auto",
    encoding: str | None = None,
    includes: Texts | None = None,
    all_roots: bool = False,
    for_plot: bool = False,
    ask: Ask | None = None,
    trace: pipeline.Trace | None = None,
    progress: pipeline.Progress | None = None,
) -> Solution:
    """Solve a model: a file, or its text if that has more than one line.

    As in `solve("btx-flash.eqs", set={"P": "1.5 atm"}, free="t", sweep={"L": "20:80:5"})`.
    In place of a mapping, a list of texts is read as the command's options are: `["P=1.5 atm"]`.
    A fault in the model or its data is in the Solution. A file that cannot be read raises
    UnreadableFile, and an argument that makes no sense raises ValueError.
    """
    check_choice("arithmetic", arithmetic, ARITHMETICS)
    check_choice("engine", engine, ENGINES)
    if isinstance(model, str) and "\n" in model:
        model = MemoryFile("model", model)
    try:
        expanded = read_model(
            model,
            files.listed(data),
            values=_options(set, lambda value: f"={_typed(value)}"),
            free=_options(free, lambda guess: "" if guess is None else f"#{_typed(guess)}"),
            sweeps=_options(sweep, lambda values: f"={_swept(values)}"),
            units=_options(units, lambda unit: f"={unit}"),
            partial=partial,
            missing=ask or "refuse",
            encoding=encoding,
            includes=includes,
        )
        if all_roots and (expanded.find or expanded.integral):
            raise ValueError("--all-roots is for a model with no FIND and no INTEGRAL")
        expanded.all_roots = all_roots
        if for_plot:
            charts.prepare(expanded)
    except Rejected as rejection:
        return Solution(None, rejection.diagnostics)
    except ValueError as error:
        raise BadOption(str(error)) from None
    try:
        outcome = pipeline.solve(
            expanded,
            arithmetic=arithmetic,
            engine=engine,
            partial=partial,
            trace=trace,
            progress=progress,
        )
    except Rejected as rejection:
        notes = []
        if expanded.is_rule_sheet and not expanded.inputs:
            notes = [Diagnostic("note", "a rule sheet takes its variable sheet with --data FILE")]
        return Solution(None, (*expanded.warnings, *rejection.diagnostics, *notes))
    results = Results(expanded, outcome)
    return Solution(results, (*expanded.warnings, *outcome.diagnostics, *_of_cases(results)))


def _options(
    given: Mapping[str, Any] | Iterable[str] | None, after_name: Callable[[Any], str]
) -> list[str]:
    """An argument of `solve` as the texts of the command's option."""
    if given is None:
        return []
    if hasattr(given, "items"):  # a mapping, or a row of pandas
        return [f"{name}{after_name(value)}" for name, value in given.items()]
    return [given] if isinstance(given, str) else list(given)


def _typed(value: Any) -> str:
    """A value as it would be typed in an option, so that there is one way to read it."""
    if isinstance(value, str):
        return value
    if isinstance(value, Real) or not isinstance(value, Iterable):
        return repr(float(value))
    items = [_typed(item) for item in value]
    return f"({', '.join(items)})"


def _swept(values: str | Iterable[Any]) -> str:
    """The values of a sweep as they would be typed. An endless iterator is refused."""
    if isinstance(values, str):
        return values
    typed = []
    for value in values:
        typed.append(_typed(value))
        if len(typed) > limits.SWEEP_CASES:
            raise too_many_cases()
    return ",".join(typed)


def check_model(
    file: File, *, encoding: str | None = None, includes: Texts | None = None
) -> tuple[Diagnostic, ...]:
    """The errors and warnings of a model, without solving it. Its inputs need no values."""
    try:
        model = read_model(file, missing="allow", encoding=encoding, includes=includes)
    except Rejected as rejection:
        return rejection.diagnostics
    try:
        # Which variables of a rule sheet are given is said elsewhere, in its variable sheet.
        found = pipeline.check(model, partial=model.is_rule_sheet)
    except Rejected as rejection:
        found = rejection.diagnostics
    return (*model.warnings, *found)


def _of_cases(results: Results) -> list[Diagnostic]:
    """The messages of the first few cases that have any. In a sweep each names its case."""
    model, cases = results.model, results.outcome.cases
    if not model.swept:
        return list(cases[0].diagnostics)
    diagnostics = []
    for worst, what in _KINDS_OF_CASE.items():
        chosen = [
            (case, values)
            for case, values in zip(cases, model.cases, strict=True)
            if _worst_severity(case) == worst
        ]
        for case, values in chosen[:_CASES_EXPLAINED]:
            pairs = zip(model.swept, values, strict=True)
            name = ", ".join(f"{variable.name} = {value:.10g}" for variable, value in pairs)
            diagnostics += [
                d._replace(message=f"with {name}: {d.message}") for d in case.diagnostics
            ]
        if len(chosen) > _CASES_EXPLAINED:
            diagnostics.append(
                Diagnostic("note", f"{len(chosen)} of the {len(cases)} cases {what}")
            )
    return diagnostics


def _worst_severity(case: CaseOutcome) -> str | None:
    severities = {each.severity for each in case.diagnostics}
    return next((each for each in ("error", "warning", "note") if each in severities), None)
