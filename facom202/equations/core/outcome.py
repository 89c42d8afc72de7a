"""What solving a model gives back."""

from collections.abc import Mapping
from dataclasses import dataclass

from algol60.diagnostics import Diagnostic
from facom202.equations.core.expressions import Variable


@dataclass(frozen=True, slots=True)
class FitStatistics:
    """How sure a fit by LEAST is."""

    errors: Mapping[Variable, float | None]
    """Each parameter's standard error, if it has one."""
    deviation: float | None
    """The residual standard deviation."""
    freedom: int
    """The number of data, less that of the parameters which they determine."""


@dataclass(frozen=True, slots=True)
class CaseOutcome:
    """One case of a sweep, or the only one."""

    values: Mapping[Variable, float] | None
    """The givens and the checked answers, at the end of any integration. None if it failed."""
    diagnostics: tuple[Diagnostic, ...] = ()
    """Why it failed, or warnings about its answers."""
    trend: tuple[tuple[float | None, ...], ...] = ()
    """Rows of the variables of the model's trend, with None for one that had no value there."""
    message: str | None = None
    """That of the FREEZE which ended the run."""
    other_roots: tuple[Mapping[Variable, float], ...] = ()
    """With --all-roots: the further solutions, each like `values`."""
    statistics: FitStatistics | None = None
    slacks: tuple[tuple[str, float], ...] = ()
    """The constraints to show, each with the room that it has left: 0 if it binds."""


@dataclass(frozen=True, slots=True)
class Outcome:
    """The answers to all the cases, and the program that gave them."""

    cases: tuple[CaseOutcome, ...]
    """One for each of the model's."""
    diagnostics: tuple[Diagnostic, ...]
    """Warnings about the model as a whole."""
    program: str
    deck: str
    """The ALGOL and the cards that gave these answers."""
    undetermined: tuple[Variable, ...] = ()
    """What a partial solve leaves without a value."""
