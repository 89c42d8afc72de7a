"""`facom202.solve`, and the check of a model. The command is a thin layer over these."""

from collections.abc import Callable, Iterable, Mapping
from numbers import Real
from typing import Any

from algol60.diagnostics import Diagnostic, Rejected
from algol60.records import Record
from facom202.equations import pipeline
from facom202.equations.core import limits
from facom202.equations.core.model import Model
from facom202.equations.loading.load import read_model
from facom202.equations.loading.options import too_many_cases
from facom202.equations.output.results import Results
from facom202.equations.output.text import as_text
from facom202.jobs.engines import ENGINES
from facom202.jobs.runner import EXIT_STATUSES, Ending, check_choice
from facom202.machine.arithmetic import ARITHMETICS
from facom202.support import files, formatting
from facom202.support.files import File, MemoryFile

_CASES_EXPLAINED = 3


class Solution(Record):
    """The answers to a model, or why there are none. `solution["L"]` is one of its values."""

    values: Mapping[str, Any]
    """The outputs, each a number or a nested list. Of a sweep, those of the last case."""
    rows: list[dict[str, Any]]
    """One for each case of a sweep or point of a trend."""
    text: str
    """What the command prints."""
    ending: Ending
    diagnostics: tuple[Diagnostic, ...]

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

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        return formatting.for_notebook(self.text, self.messages)

    @property
    def exit_status(self) -> int:
        return EXIT_STATUSES[self.ending]

    @property
    def messages(self) -> str:
        """The diagnostics, as the command writes them on standard error."""
        return "".join(f"{each}\n" for each in self.diagnostics)


def solve(
    model: File,
    *,
    data: File | Iterable[File] = (),
    set: Mapping[str, Any] | None = None,
    free: str | Iterable[str] | Mapping[str, Any] = (),
    sweep: Mapping[str, str | Iterable[Any]] | None = None,
    units: Mapping[str, str] | None = None,
    partial: bool = False,
    arithmetic: str = "ieee",
    engine: str = "auto",
    encoding: str | None = None,
) -> Solution:
    """Solve a model: a file, or its text if that has more than one line.

    As in `solve("btx-flash.eqs", set={"P": "1.5 atm"}, free="t", sweep={"L": "20:80:5"})`.
    A fault in the model or its data is in the Solution. A file that cannot be read raises
    UnreadableFile, and an argument that makes no sense raises ValueError.
    """
    check_choice("arithmetic", arithmetic, ARITHMETICS)
    check_choice("engine", engine, ENGINES)
    if isinstance(model, str) and "\n" in model:
        model = MemoryFile("model", model)
    if isinstance(free, Mapping):
        free = [
            name if guess is None else f"{name}#{_typed(guess)}" for name, guess in free.items()
        ]
    try:
        expanded = read_model(
            model,
            files.listed(data),
            values=[f"{name}={_typed(value)}" for name, value in (set or {}).items()],
            free=[free] if isinstance(free, str) else list(free),
            sweeps=[f"{name}={_swept(values)}" for name, values in (sweep or {}).items()],
            units=[f"{name}={unit}" for name, unit in (units or {}).items()],
            partial=partial,
            encoding=encoding,
        )
        results, diagnostics = solve_model(expanded, arithmetic, engine, partial)
    except Rejected as rejection:
        return Solution({}, [], "", "rejected", rejection.diagnostics)
    text = as_text(results) if results.has_answers else ""
    ending: Ending = "finished" if results.is_complete else "stopped"
    return Solution(results.values(), results.rows(), text, ending, diagnostics)


def _typed(value: Any) -> str:
    """A value as it would be typed in an option, so that there is one way to read it."""
    if isinstance(value, str):
        return value
    if isinstance(value, Real) or not isinstance(value, Iterable):
        return repr(float(value))
    items = [_typed(item) for item in value]
    return f"({', '.join(items)})"


def _swept(values: str | Iterable[Any]) -> str:
    if isinstance(values, str):
        return values
    typed = []
    for value in values:
        typed.append(_typed(value))
        if len(typed) > limits.SWEEP_CASES:
            raise too_many_cases()
    return ",".join(typed)


def check_model(file: File, *, encoding: str | None = None) -> tuple[Diagnostic, ...]:
    """The errors and warnings of a model, without solving it. Its inputs need no values."""
    try:
        model = read_model(file, missing="allow", encoding=encoding)
    except Rejected as rejection:
        return rejection.diagnostics
    try:
        # Which variables of a rule sheet are given is said elsewhere, in its variable sheet.
        found = pipeline.check(model, partial=model.is_rule_sheet)
    except Rejected as rejection:
        found = rejection.diagnostics
    return (*model.warnings, *found)


def solve_model(
    model: Model,
    arithmetic: str,
    engine: str,
    partial: bool,
    trace: Callable[[str], object] | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> tuple[Results, tuple[Diagnostic, ...]]:
    """Raises Rejected."""
    try:
        outcome = pipeline.solve(
            model,
            arithmetic=arithmetic,
            engine=engine,
            partial=partial,
            trace=trace,
            progress=progress,
        )
    except Rejected as rejection:
        notes = []
        if model.is_rule_sheet and not model.inputs:
            notes = [Diagnostic("note", "a rule sheet takes its variable sheet with --data FILE")]
        raise Rejected([*model.warnings, *rejection.diagnostics, *notes]) from None
    results = Results(model, outcome)
    return results, (*model.warnings, *outcome.diagnostics, *_of_cases(results))


def _of_cases(results: Results) -> list[Diagnostic]:
    """In a sweep each message names its case, and only the first few cases have their say."""
    model, cases = results.model, results.outcome.cases
    if not model.swept:
        return list(cases[0].diagnostics)
    diagnostics = []
    for have_failed in (False, True):
        chosen = [
            (case, values)
            for case, values in zip(cases, model.cases, strict=True)
            if case.diagnostics and (case.values is None) == have_failed
        ]
        for case, values in chosen[:_CASES_EXPLAINED]:
            pairs = zip(model.swept, values, strict=True)
            name = ", ".join(f"{variable.name} = {value:.10g}" for variable, value in pairs)
            diagnostics += [
                d._replace(message=f"with {name}: {d.message}") for d in case.diagnostics
            ]
        if len(chosen) > _CASES_EXPLAINED:
            what = "have no solution" if have_failed else "have warnings"
            diagnostics.append(
                Diagnostic("note", f"{len(chosen)} of the {len(cases)} cases {what}")
            )
    return diagnostics
