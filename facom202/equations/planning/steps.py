"""The steps of a calculation: what planning decides, and what the ALGOL program then does."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum, auto
from typing import NamedTuple, TypeAlias

from facom202.equations.core.algebra import LinearForm
from facom202.equations.core.expressions import Expression, PropertyResult, Variable
from facom202.equations.core.model import Equation


@dataclass(frozen=True, slots=True, eq=False)
class Assignment:
    """One equation, solved for one unknown by algebra."""

    equations: list[Equation]
    unknowns: list[Variable]
    inputs: list[Variable]
    """In every step: the variables that must be known before it."""
    value: Expression


@dataclass(frozen=True, slots=True, eq=False)
class Linear:
    """Equations that are linear in their unknowns, solved by elimination."""

    equations: list[Equation]
    unknowns: list[Variable]
    inputs: list[Variable]
    rows: list[LinearForm]
    """Each equation's left side less its right."""


class StartAndBounds(NamedTuple):
    """Where an unknown starts, and the ends of its range if it has any."""

    start: Expression
    low: Expression | None
    high: Expression | None


class SignRule(IntEnum):
    """Which sign an unknown or an amount should have at a sensible root."""

    EITHER_SIGN = auto()
    BY_DEFAULT = auto()
    """An unknown has that of its start, and an amount is positive."""
    AS_GUESSED = auto()
    """The same, for an unknown whose start is the model's own guess."""
    AT_GUESS = auto()
    """That which it has when the unknowns are at their guesses."""


@dataclass(frozen=True, slots=True, eq=False)
class Iteration:
    """Nonlinear equations, solved by iterating on a few of their unknowns or else on all."""

    equations: list[Equation]
    unknowns: list[Variable]
    """The iteration variables come first, one for each of `conditions`."""
    inputs: list[Variable]
    starts: list[StartAndBounds]
    """For each unknown."""
    inner: list[Step]
    """Give the other unknowns, once the iteration variables have values."""
    conditions: list[Equation]
    """What the iteration variables must then satisfy."""
    cold: bool
    """The model has no guess for any of its unknowns."""
    recycle: bool = False
    """Each condition is `new value = old value`, so a start is improved by going round."""
    is_outermost: bool = False
    """It is not among the inner steps of another iteration."""
    must_be_positive: Sequence[Expression] = ()
    """Its amounts and denominators. They are positive at a sensible root, by default."""
    sign_rules: Sequence[SignRule] = ()
    """For each unknown, and then for each of those expressions."""

    @property
    def has_properties(self) -> bool:
        """Whether it calls for physical properties, which have no formulas or derivatives."""
        return any(type(each.right) is PropertyResult for each in self.equations)

    @property
    def torn(self) -> list[Variable]:
        return self.unknowns[: len(self.conditions)]


Step: TypeAlias = Assignment | Linear | Iteration


def with_inner(steps: Iterable[Step]) -> Iterator[Step]:
    """Each step, followed by those inside it."""
    for step in steps:
        yield step
        if isinstance(step, Iteration):
            yield from with_inner(step.inner)


def depending_on(steps: Sequence[Step], variables: Iterable[Variable]) -> list[Step]:
    """The steps that must be done again when these variables change."""
    changed, found = set(variables), []
    for step in steps:
        if not changed.isdisjoint(step.inputs):
            changed.update(step.unknowns)
            found.append(step)
    return found


def needed_for(steps: Sequence[Step], variables: Iterable[Variable]) -> list[Step]:
    """The steps that must be done for these variables to have values."""
    wanted, found = set(variables), []
    for step in reversed(steps):
        if not wanted.isdisjoint(step.unknowns):
            wanted.update(step.inputs)
            found.append(step)
    return found[::-1]


def other_than(steps: Sequence[Step], left_out: Iterable[Step]) -> list[Step]:
    unwanted = set(left_out)
    return [step for step in steps if step not in unwanted]
