"""The attempts that SEARCH makes on a nonlinear block, in order, as a table.

Each outcome is ranked by FAULTS in support/roots.alg, and the first root without faults ends the
search. SURVEY then looks for the block's other roots, and ranks them in the same way. Every
attempt has a model in tests/equations/test_attempts.py that fails without it.
"""

from collections.abc import Callable
from typing import NamedTuple

from facom202.equations.algol.codes import Form, PlanColumn, Purpose, RootFinder, StartKind


class Traits(NamedTuple):
    """What the choice of attempts depends on."""

    size: int
    torn: int
    tears: bool
    """It has a torn form to iterate on."""
    has_whole_form: bool
    has_spare_guesses: bool
    """Some of the unknowns that the torn form works out have guesses."""
    is_cold: bool

    @property
    def starts_torn(self) -> bool:
        """The torn form would throw spare guesses away, so it is then only for the survey."""
        return self.tears and not self.has_spare_guesses


class SearchAttempt(NamedTuple):
    name: str
    """As `--trace` says it, after "Solving for x"."""
    start: StartKind
    form: Form
    method: RootFinder
    suits: Callable[[Traits], bool]
    betters_below: int
    """A block with fewer unknowns gets this attempt even when it has a root, if a poor one."""
    turns: int = 1


_ANY_SIZE, _NEVER = 10**9, 0
_QUICK = "from the start"
_ONLY_FOR_BETTERING = (StartKind.POSITIVE_START, StartKind.DRAWN_START)
"""Where FINDROOT has found no root at all, from starts that it drew itself, these find none."""

ATTEMPTS = (
    SearchAttempt(
        "from the last solution",
        *(StartKind.LAST_START, Form.EITHER_FORM, RootFinder.BY_NEWTON),
        suits=lambda block: True,
        betters_below=_ANY_SIZE,
    ),
    SearchAttempt(
        "from the last solution, keeping it positive",
        *(StartKind.KEPT_START, Form.WHOLE_ONLY, RootFinder.BY_NEWTON),
        suits=lambda block: True,
        betters_below=_ANY_SIZE,
    ),
    SearchAttempt(
        _QUICK,
        *(StartKind.WORKED_START, Form.TORN_ONLY, RootFinder.BY_NEWTON),
        suits=lambda block: block.starts_torn,
        betters_below=_ANY_SIZE,
    ),
    SearchAttempt(
        "on all the unknowns",
        *(StartKind.WORKED_START, Form.WHOLE_ONLY, RootFinder.BY_NEWTON),
        suits=lambda block: True,
        betters_below=40,
    ),
    SearchAttempt(
        "on all the unknowns, each from its own start",
        *(StartKind.OWN_START, Form.WHOLE_ONLY, RootFinder.BY_NEWTON),
        suits=lambda block: block.torn < block.size,
        betters_below=40,
    ),
    SearchAttempt(
        "on all the unknowns, from a multiple of the start",
        *(StartKind.SCALED_START, Form.WHOLE_ONLY, RootFinder.BY_NEWTON),
        suits=lambda block: block.is_cold and block.size > 15,
        betters_below=_NEVER,
        turns=4,
    ),
    SearchAttempt(
        "by other methods and from other starts",
        *(StartKind.WORKED_START, Form.TORN_ONLY, RootFinder.BY_FINDROOT),
        suits=lambda block: block.starts_torn,
        betters_below=40,
    ),
    SearchAttempt(
        "on all the unknowns, by other methods and from other starts",
        *(StartKind.WORKED_START, Form.WHOLE_ONLY, RootFinder.BY_FINDROOT),
        suits=lambda block: True,
        betters_below=40,
    ),
    SearchAttempt(
        "on all the unknowns, by other methods and from their own starts",
        *(StartKind.OWN_START, Form.WHOLE_ONLY, RootFinder.BY_FINDROOT),
        suits=lambda block: block.torn < block.size,
        betters_below=_NEVER,
    ),
    SearchAttempt(
        "on all the unknowns, keeping the amounts positive",
        *(StartKind.POSITIVE_START, Form.WHOLE_ONLY, RootFinder.BY_FINDROOT),
        suits=lambda block: 1 < block.size < 40 and block.torn > 1,
        betters_below=_ANY_SIZE,
    ),
    SearchAttempt(
        "from a random start, for a more sensible root",
        *(StartKind.DRAWN_START, Form.EITHER_FORM, RootFinder.BY_NEWTON),
        suits=lambda block: block.size < (250 if block.tears else 40),
        betters_below=_ANY_SIZE,
        turns=12,
    ),
)


def plan(block: Traits) -> tuple[tuple[int, ...], ...]:
    """The rows of PLAN for a block. Without a whole form, it has only the quick attempt."""
    rows = []
    for number, attempt in enumerate(ATTEMPTS):
        if not (attempt.suits(block) if block.has_whole_form else attempt.name == _QUICK):
            continue
        is_costly = attempt.method is RootFinder.BY_FINDROOT or attempt.turns > 1
        purpose = Purpose.FOR_BOTH if block.size < attempt.betters_below else Purpose.FOR_FINDING
        if attempt.start in _ONLY_FOR_BETTERING:
            purpose = Purpose.FOR_BETTERING
        row = {
            PlanColumn.ATTEMPT_NUMBER: number,
            PlanColumn.ATTEMPT_START: attempt.start,
            PlanColumn.ATTEMPT_FORM: attempt.form,
            PlanColumn.ATTEMPT_METHOD: attempt.method,
            PlanColumn.ATTEMPT_PURPOSE: purpose,
            PlanColumn.ATTEMPT_TURNS: attempt.turns,
            PlanColumn.ATTEMPT_COSTLY: is_costly,
        }
        rows.append(tuple(int(row[column]) for column in PlanColumn))
    return tuple(rows)
