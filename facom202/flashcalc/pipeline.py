"""A case from start to finish: read it, fit it, punch it, and run it."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from algol60.diagnostics import Diagnostic
from facom202.flashcalc.case.case_file import Feed, FlashCase, Pressure, read_case
from facom202.flashcalc.data.findings import Findings, Refusal
from facom202.flashcalc.deck.punch import punch
from facom202.flashcalc.deck.run import Solved, solve_all
from facom202.flashcalc.fitting.preconditions import check_tables, warn_of_doubts, warn_of_tolerance
from facom202.flashcalc.fitting.ranking import FeedJob
from facom202.support import files
from facom202.support.extras import require

if TYPE_CHECKING:
    from facom202.flashcalc.from_names.jobs import Rigorous

# How far the 1964 method may be from the rigorous flash without a warning.
G_DIFFERENCE = 0.05
T_DIFFERENCE = 1.0


class FeedOutcome(NamedTuple):
    """What became of one feed at one pressure: its answer, or why it has none."""

    feed: Feed
    solved: Solved | None
    error: str = ""
    to: Pressure | None = None
    rigorous: "Rigorous | None" = None


class Work(NamedTuple):
    """All that is known of a case once it has been run."""

    case: FlashCase | None
    """None if it is refused as a whole."""
    outcomes: list[FeedOutcome]
    cards: list[str]
    """For the feeds that were solved."""
    diagnostics: list[Diagnostic]

    @property
    def is_solved(self) -> bool:
        return bool(self.outcomes) and all(outcome.solved for outcome in self.outcomes)


def work_out(
    file: files.File | None, overrides: Mapping[str, Any], array_order: str = "ascending"
) -> Work:
    """Reads, fits and runs a case. `overrides` take the place of the file's keys.

    Raises UnreadableFile if the case or a table cannot be opened, and MissingExtra.
    """
    findings = Findings("" if file is None else files.name_of(file))
    try:
        case = read_case(file, overrides, findings)
        if case.tables:
            outcomes = _from_tables(case, array_order, findings)
        else:
            outcomes = _from_names(case, array_order, findings)
            case = _described(case, outcomes)
    except Refusal:
        return Work(None, [], [], findings.diagnostics)
    batches = [outcome.solved.batch for outcome in outcomes if outcome.solved]
    if batches:
        warn_of_tolerance(case.method, findings)
    for outcome in outcomes:
        if outcome.error:
            findings.error(outcome.error)
    cards = punch(case, batches, array_order) if batches else []
    return Work(case, outcomes, cards, findings.diagnostics)


def _outcomes(case: FlashCase, jobs: list[FeedJob], array_order: str) -> list[FeedOutcome]:
    """Runs the feeds that have no fault, and gives an outcome for every feed, in order."""
    sound = [job for job in jobs if not job.feed.fault]
    results = iter(solve_all(case, sound, array_order))
    found = [job.feed.fault or next(results) for job in jobs]
    return [
        FeedOutcome(job.feed, None, result)
        if isinstance(result, str)
        else FeedOutcome(job.feed, result)
        for job, result in zip(jobs, found, strict=True)
    ]


def _from_tables(case: FlashCase, array_order: str, findings: Findings) -> list[FeedOutcome]:
    check_tables(case, findings)
    outcomes = _outcomes(case, [FeedJob(feed, case.tables) for feed in case.feeds], array_order)
    for outcome in outcomes:
        if outcome.solved:
            plan, solution, note, warning = outcome.solved.attempt
            if note:
                findings.note(note)
            if warning:
                findings.warn(warning)
            warn_of_doubts(case, outcome.feed, plan, solution, findings)
    return outcomes


def _from_names(case: FlashCase, array_order: str, findings: Findings) -> list[FeedOutcome]:
    require("properties", "a flash from names alone")
    from facom202.flashcalc.from_names.jobs import make_jobs

    made = make_jobs(case, findings)
    outcomes = []
    for outcome, each in zip(
        _outcomes(case, [m.job for m in made], array_order), made, strict=True
    ):
        outcome = outcome._replace(to=each.to, rigorous=each.rigorous)
        if (
            outcome.error
            and not each.job.feed.fault
            and re.search(r"\[|rows|tables", outcome.error)
        ):
            # Advice about tables is no use to someone who gave none.
            cause = (
                "its K do not rise with T from a bubble point to a dew point, as the paper assumes"
            )
            outcome = outcome._replace(
                error=f"the 1964 method cannot flash {outcome.feed.name}: {cause}"
            )
        if each.doubt:
            findings.warn(each.doubt)
        _compare(outcome, findings)
        outcomes.append(outcome)
    return outcomes


def _compare(outcome: FeedOutcome, findings: Findings) -> None:
    """Warns if the 1964 method's answer is far from thermo's."""
    if not outcome.solved or not outcome.rigorous:
        return
    printed, rigorous = outcome.solved.printed, outcome.rigorous
    share = printed.boiled / rigorous.boiled - 1
    degrees = printed.temperature - rigorous.temperature
    if abs(share) > G_DIFFERENCE:
        difference = f"G differs by {100 * abs(share):.1f} %"
    elif abs(degrees) > T_DIFFERENCE:
        difference = f"T differs by {abs(degrees):.1f} °C"
    else:
        return
    findings.warn(
        f"for {outcome.feed.name}, {difference} from thermo's rigorous flash: the paper's "
        "enthalpies depend on T alone, with no heat of mixing and no effect of pressure"
    )


def _described(case: FlashCase, outcomes: list[FeedOutcome]) -> FlashCase:
    """Gives a case from names a title and a source, for its comment cards."""
    ends = ", ".join(end.text for end in case.pressures[1:])
    models = " and ".join(dict.fromkeys(each.rigorous.model for each in outcomes if each.rigorous))
    return case._replace(
        title=case.title or f"{', '.join(case.components)}: {case.pressures[0].text} to {ends}",
        source=case.source or f"Deg C and kJ/kmol, from thermo's {models} model. Not a 1964 deck",
    )
