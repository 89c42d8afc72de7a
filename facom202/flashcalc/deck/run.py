"""Runs flash-corrected.alg on the emulator for each feed, and reads its printout.

That a solution exists does not mean that Newton's method reaches it, so a feed's plans are tried
in turn. Every feed that is still unsolved goes on one deck.
"""

import re
from typing import NamedTuple

from facom202.flashcalc.case.case_file import TOLERANCE, FlashCase, Method
from facom202.flashcalc.deck.punch import Batch, punch
from facom202.flashcalc.fitting.ranking import Attempt, FeedJob, attempts
from facom202.flashcalc.fitting.reference_flash import Unsolvable
from facom202.jobs.runner import run
from facom202.support.files import MemoryFile, bundled_files

PROGRAM = "flash-corrected.alg"

# M3 and Mr: the usual limits, and those for a feed that needs longer.
_USUAL = (30, 10)
_PATIENT = (300, 150)
_REAL = r"-?\d\.\d+E[-+]\d+"
_SAME_ROOT = 0.005
"""The share by which the machine's G may differ from Python's, and be the same solution."""


class FlashPrintout(NamedTuple):
    """What the machine printed for a feed, to its five digits."""

    condenser: float
    temperature: float
    boiled: float
    liquid: float
    vapour: float
    x: list[float]
    y: list[float]
    in_liquid: list[float]
    in_vapour: list[float]


class Solved(NamedTuple):
    """A feed's answer, with the plan and the cards that gave it."""

    attempt: Attempt
    batch: Batch
    printed: FlashPrintout


def solve_all(case: FlashCase, jobs: list[FeedJob], array_order: str) -> list[Solved | str]:
    """For each job, its answer, or why it has none."""
    results = _solve(case, jobs, case.method, array_order)
    failed = [index for index, result in enumerate(results) if not isinstance(result, Solved)]
    given = [key for key in Method._fields if getattr(case.method, key) is not None]
    # Advice to take a setting out is given only once it has been seen to work.
    for keys in dict.fromkeys([*((key,) for key in given), tuple(given)] if given else []):
        method = case.method._replace(**dict.fromkeys(keys))
        again = _solve(case, [jobs[index] for index in failed], method, array_order)
        for index, result in zip(list(failed), again, strict=True):
            if isinstance(result, Solved):
                failed.remove(index)
                cause = str(results[index]).rpartition(": ")[0]
                results[index] = f"{cause}: take {' and '.join(f'`{key}`' for key in keys)} out"
    return results


def _solve(
    case: FlashCase, jobs: list[FeedJob], method: Method, array_order: str
) -> list[Solved | str]:
    """Tries each job's plans until the machine prints the G that Python found for that plan."""
    results: list[Solved | str] = []
    waiting: dict[int, list[tuple[Attempt, Batch]]] = {}
    for index, job in enumerate(jobs):
        try:
            waiting[index] = [
                (attempt, batch)
                for attempt in attempts(job, method)
                for batch in _batches(job, attempt, method)
            ]
            results.append(
                f"{job.feed.name} has a solution, but in a trial {PROGRAM} did not reach it: "
                "Newton's method goes astray on these tables"
            )
        except Unsolvable as error:
            results.append(str(error))
    while waiting:
        printed = _run(case, [tries[0][1] for tries in waiting.values()], array_order)
        # An alarm ends the printout early, and the feeds after it go on the next deck.
        for index, answer in zip(list(waiting), printed, strict=False):
            attempt, batch = waiting[index].pop(0)
            expected = attempt.solution.boiled
            allowed = _SAME_ROOT * expected + max(1e-5, 100 * batch.tolerance - 1e-4)
            if answer and abs(answer.boiled - expected) <= allowed:
                results[index] = Solved(attempt, batch, answer)
                waiting[index] = []
        waiting = {index: tries for index, tries in waiting.items() if tries}
    return results


def _batches(job: FeedJob, attempt: Attempt, method: Method) -> list[Batch]:
    """The runs to make of one plan: with the usual limits on passes, and then with longer."""
    is_usual = attempt.plan.kind == "plain"
    limits = [
        (method.iterations or passes, moves if method.corrections is None else method.corrections)
        for passes, moves in ([_USUAL, _PATIENT] if is_usual else [_PATIENT])
    ]
    tolerance = method.tolerance or TOLERANCE
    return [Batch(job.feed, attempt.plan, *each, tolerance) for each in dict.fromkeys(limits)]


def _run(case: FlashCase, batches: list[Batch], array_order: str) -> list[FlashPrintout | None]:
    deck = MemoryFile("the new deck", "\n".join(punch(case, batches, array_order)))
    result = run(bundled_files()[PROGRAM], decks=[deck], jump=(2, 3), array_order=array_order)
    if result.ending == "interrupted":
        raise KeyboardInterrupt
    return [_read(paper) for paper in result.printout.split("Flash calculation")[1:]] or [None]


def _read(paper: str) -> FlashPrintout | None:
    """The numbers in one feed's printout. None if the program gave the feed up."""
    found = re.search(r"T of Tank=(.*)\n(?s:.*)\nT=(.*)\nL=(.*)\nFxi.*((?:\n .*)+)", paper)
    if not found:
        return None
    tank, flash, flows, table = ([float(n) for n in re.findall(_REAL, g)] for g in found.groups())
    in_liquid, in_vapour, x, y = (table[column::5] for column in range(1, 5))
    return FlashPrintout(
        tank[0], flash[0], flash[1], flows[0], flows[1], x, y, in_liquid, in_vapour
    )
