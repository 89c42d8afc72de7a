"""A case from start to finish: read it, fit it, punch it, and run it."""

import re
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

from algol60.diagnostics import Diagnostic
from facom202.flashcalc.case.case_file import FlashCase, read_case
from facom202.flashcalc.case.feeds import Feed, Pressure
from facom202.flashcalc.data.findings import Findings, UnusableCase
from facom202.flashcalc.deck.punch import punch
from facom202.flashcalc.deck.run import Solved, solve_all
from facom202.flashcalc.fitting.preconditions import check_tables, warn_of_doubts, warn_of_tolerance
from facom202.flashcalc.fitting.ranking import FeedJob
from facom202.support import files
from facom202.support.extras import require

if TYPE_CHECKING:
    from facom202.flashcalc.from_names.jobs import ModelFlash

# How far the 1964 method may be from the reference without a warning.
G_DIFFERENCE = 0.05
T_DIFFERENCE = 1.0


class FeedOutcome(NamedTuple):
    """What became of one feed at one pressure: its answer, or why it has none."""

    feed: Feed
    solved: Solved | None
    error: str = ""
    to: Pressure | None = None
    reference: "ModelFlash | None" = None

    @property
    def is_pure(self) -> bool:
        """Whether it is a pure fluid from its name, whose answer is the reference flash."""
        return not self.solved and not self.error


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
        return bool(self.outcomes) and not any(outcome.error for outcome in self.outcomes)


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
            case, outcomes = _from_names(case, array_order, findings)
            case = _described(case, outcomes)
    except UnusableCase:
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


def _from_names(
    case: FlashCase, array_order: str, findings: Findings
) -> tuple[FlashCase, list[FeedOutcome]]:
    """The case with its feeds in moles, and their outcomes."""
    require("properties", "a flash from names alone")
    from facom202.flashcalc.from_names.jobs import look_up, make_jobs

    compounds = look_up(case.components, findings)
    case = case.in_moles([compound.molar_mass for compound in compounds])
    made = make_jobs(case, compounds, findings)
    results = iter(_outcomes(case, [each.job for each in made if each.job.tables], array_order))
    outcomes = []
    for each in made:
        feed = each.job.feed
        outcome = next(results) if each.job.tables else FeedOutcome(feed, None, feed.fault)
        outcome = outcome._replace(to=each.to, reference=each.reference)
        if each.job.tables and re.search(r"\[|rows|tables", outcome.error):
            # Advice about tables is no use to someone who gave none.
            cause = (
                "its K do not rise with T from a bubble point to a dew point, as the paper assumes"
            )
            outcome = outcome._replace(error=f"the 1964 method cannot flash {feed.name}: {cause}")
        if outcome.is_pure:
            findings.note(
                "the answer for a pure fluid is the reference flash: the 1964 program seeks T "
                "between the bubble and dew points, and a pure fluid's are the same"
            )
        if difference := _difference(outcome):
            findings.warn(
                f"for {feed.name}, {difference} between the columns: {each.why_different}"
            )
        outcomes.append(outcome)
    return case, outcomes


def _difference(outcome: FeedOutcome) -> str:
    """How the 1964 method's answer differs from the reference, if by enough to be warned of."""
    if not outcome.solved or not outcome.reference:
        return ""
    printed, reference = outcome.solved.printed, outcome.reference
    share = abs(printed.boiled / reference.boiled - 1)
    degrees = abs(printed.temperature - reference.temperature)
    if share > G_DIFFERENCE:
        return f"G differs by {100 * share:.1f} %"
    return f"T differs by {degrees:.1f} °C" if degrees > T_DIFFERENCE else ""


def _described(case: FlashCase, outcomes: list[FeedOutcome]) -> FlashCase:
    """Gives a case from names a title and a source, for its comment cards."""
    ends = ", ".join(end.text for end in case.pressures[1:])
    models = " and ".join(
        dict.fromkeys(each.reference.model for each in outcomes if each.reference)
    )
    return case._replace(
        title=case.title or f"{', '.join(case.components)}: {case.pressures[0].text} to {ends}",
        source=case.source or f"Deg C and kJ/kmol, from thermo's {models} model. Not a 1964 deck",
    )
