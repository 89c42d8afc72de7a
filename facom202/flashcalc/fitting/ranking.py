"""Which plans to try on the machine for a feed, and in what order.

The plain plan stands unless it fails, or a closer one shows its G to be a tenth out, or the case
asks for closer fits. So a case that was solved rightly keeps its numbers from release to release.
"""

import contextlib
from collections.abc import Iterable
from typing import NamedTuple

from facom202.flashcalc.case.case_file import Feed, Method
from facom202.flashcalc.data.curves import TABLES, Tables, span
from facom202.flashcalc.data.findings import listed
from facom202.flashcalc.fitting.candidates import POOR_FIT, FitBuilder, Plan
from facom202.flashcalc.fitting.polynomials import Fit
from facom202.flashcalc.fitting.preconditions import (
    NoPlanHelps,
    carried_beyond,
    check_enthalpy,
    poor_fit,
    solution_of,
)
from facom202.flashcalc.fitting.reference_flash import Interval, ReferenceFlash, Unsolvable

WIDE_BOILING = 300
"""The ratio of the greatest K to the least, past which the table need not reach the dew point."""
USELESS_FIT = 0.1

_FAIR_FIT = 0.005
_RATIOS, _ENTHALPIES = ("Ke", "K"), ("h", "H")

# Differences in G, as parts of it.
_SAME = 0.002
_WARNED_OF = 0.02
_FAR = 0.05
_WRONG = 0.1


class FeedJob(NamedTuple):
    """One feed, let down to one pressure."""

    feed: Feed
    tables: Tables
    intervals: dict[str, Interval] | None = None
    """Where each table may be used, if they were made from names. Others hold on their rows."""


class Attempt(NamedTuple):
    plan: Plan
    solution: ReferenceFlash
    note: str = ""
    warning: str = ""


def attempts(job: FeedJob, method: Method) -> list[Attempt]:
    """The best first. Raises Unsolvable, with the cause, if there are none."""
    if sum(map(bool, job.feed.fractions)) < 2:
        cause = "a pure feed has the same bubble and dew point, which the program cannot flash"
        raise Unsolvable(f"{job.feed.name} has one component: {cause}")
    return _Chooser(job, method).attempts()


def _difference(one: ReferenceFlash, other: ReferenceFlash) -> float:
    return abs(one.boiled - other.boiled) / max(other.boiled, 1e-4)


class _Chooser:
    def __init__(self, job: FeedJob, method: Method) -> None:
        self._job = job
        self._method = method
        self._is_made = job.intervals is not None
        intervals = job.intervals or {name: span(curves) for name, curves in job.tables.items()}
        self._planner = FitBuilder(job.tables, job.feed, intervals)
        self._plain = self._planner.plain(method)
        # The WebBook's files cover the whole liquid range, up to the critical point.
        curves = (curve for curves in job.tables.values() for curve in curves)
        self._has_own_files = any(curve.origin.is_own_file for curve in curves)

    def _worst(self, plan: Plan, names: Iterable[str] = TABLES) -> Fit:
        fractions = self._job.feed.fractions
        used = [
            fit for name in names for fit, z in zip(plan.fits[name], fractions, strict=True) if z
        ]
        return max(used, key=lambda fit: fit.worst_share)

    def _tried(self, plan: Plan, known: ReferenceFlash | None = None) -> Attempt:
        solution = known or solution_of(plan, self._job.feed)
        check_enthalpy(self._job.feed, solution)
        if not self._is_made:
            carried_beyond(self._job.tables, self._job.feed, solution)
        return Attempt(plan, solution)

    def attempts(self) -> list[Attempt]:
        plain, fault = None, None
        try:
            plain = self._tried(self._plain)
        except NoPlanHelps:
            raise
        except Unsolvable as error:
            fault = error
        try:
            tabulated = self._from_tables()
        except Unsolvable:
            self._check_for_a_slip()
            if plain and self._worst(self._plain).worst_share <= USELESS_FIT:
                return [plain]
            raise
        others = self._others(self._method, tabulated, keeps_plain=bool(plain))
        if plain:
            return (others or [plain]) if self._is_made else self._ranked(plain, others, tabulated)
        if fault and not others:
            self._check_for_a_slip()
            raise fault
        return [self._explained(each, "gives no answer") for each in others]

    def _from_tables(self) -> ReferenceFlash:
        balances = self._planner.tabulated
        solution = balances.solve()
        if not self._is_made and balances.spread(solution.temperature) < WIDE_BOILING:
            balances.boiling_range()
        return solution

    def _check_for_a_slip(self) -> None:
        """A mistyped row can upset the equations in any way, and it is the true cause."""
        fit = self._worst(self._plain)
        if fit.worst_share > USELESS_FIT and self._planner.is_jagged(fit):
            raise self._useless()

    def _others(
        self, method: Method, tabulated: ReferenceFlash, keeps_plain: bool
    ) -> list[Attempt]:
        closer = self._planner.closer(method, tabulated)
        if keeps_plain and not self._is_made:
            for names in (_RATIOS, _ENTHALPIES):
                is_fair = (
                    names is _RATIOS and self._worst(self._plain, names).worst_share < _FAIR_FIT
                )
                if (is_fair and not method.closer_fits) or not self._improves(closer, names):
                    fits = closer.fits | {name: self._plain.fits[name] for name in names}
                    spans = closer.intervals | {name: self._plain.intervals[name] for name in names}
                    closer = Plan("closer", fits, spans)
        plans = [closer]
        if self._planner.is_smooth(tabulated):
            tangents = self._planner.tangents(method, tabulated)
            plans += {tuple(plan.every_fit()): plan for plan in tangents}.values()
        found = []
        for plan in plans:
            with contextlib.suppress(Unsolvable):
                found.append(self._tried(plan, None if plan is closer else tabulated))
        if found and found[0].plan is closer:
            difference = _difference(found[0].solution, tabulated)
            worst = self._worst(closer).worst_share
            if difference > _FAR and worst > USELESS_FIT:
                return found[1:]
            is_loose = difference > POOR_FIT and worst > _FAIR_FIT
            if is_loose or (self._is_made and difference > _SAME):
                return [*found[1:], found[0]]
        return found

    def _ranked(
        self, plain: Attempt, others: list[Attempt], tabulated: ReferenceFlash
    ) -> list[Attempt]:
        better = list(filter(self._is_better, others))
        wants_closer = self._method.closer_fits
        if wants_closer is None:
            wants_closer = self._has_own_files
        allowed = _SAME if wants_closer else _WRONG
        is_useless = self._has_own_files and self._worst(self._plain).worst_share > USELESS_FIT
        if better and (is_useless or _difference(plain.solution, better[0].solution) > allowed):
            cause = f"would give G = {plain.solution.boiled:.4g}"
            return [self._explained(each, cause) for each in better]
        if _difference(plain.solution, tabulated) > POOR_FIT:
            self._check_for_a_slip()
        worst = self._worst(self._plain)
        is_far = _difference(plain.solution, tabulated) > _FAR
        # Three rows cannot show what lies between them any better than the fit does.
        if worst.worst_share > USELESS_FIT and is_far and worst.curve.distinct > 3:
            raise self._useless()
        if _difference(plain.solution, tabulated) > _WARNED_OF / 2:
            plain = plain._replace(warning=self._roughness(plain, tabulated))
        return [plain, *(self._explained(each, "does not converge") for each in others)]

    def _roughness(self, plain: Attempt, tabulated: ReferenceFlash) -> str:
        closest = self._others(Method(closer_fits=True), tabulated, keeps_plain=True)
        better = next(filter(self._is_better, closest), plain)
        if _difference(plain.solution, better.solution) <= _WARNED_OF:
            return ""
        given = [key for key in Method._fields[:2] if getattr(self._method, key) is not None]
        place = f", in place of {listed(given)}" if given else ""
        return (
            f"these fits give G = {plain.solution.boiled:.4g} for {self._job.feed.name}, but "
            f"closer ones give {better.solution.boiled:.4g}: put closer_fits = true at the top of "
            f"the case{place}"
        )

    def _is_better(self, attempt: Attempt) -> bool:
        if attempt.plan.kind == "tangent":
            return self._worst(self._plain).worst_share > POOR_FIT
        return attempt.plan.fits != self._plain.fits

    def _improves(self, plan: Plan, names: tuple[str, str]) -> bool:
        """Convincingly, for with few rows to spare a higher degree also follows their scatter."""
        share = self._worst(plan, names).worst_share
        plain = self._worst(self._plain, names).worst_share
        if self._has_own_files and 2 * share < plain and share < USELESS_FIT < plain:
            return True
        spare = min(
            fit.curve.distinct - fit.degree - 1 for name in names for fit in plan.fits[name]
        )
        is_close = share < (POOR_FIT if spare > 1 else _SAME)
        return is_close and 4 * share < plain

    def _useless(self) -> Unsolvable:
        cause = poor_fit(self._worst(self._plain))
        return Unsolvable(f"{cause}, and polynomials cannot follow it: check the rows near there")

    def _explained(self, attempt: Attempt, cause: str) -> Attempt:
        plan, at = attempt.plan, attempt.solution
        if plan.kind == "tangent":
            degree = f" of degree {self._method.k_degree}" if self._method.k_degree else ""
            note = (
                f"polynomials{degree} cannot follow the K of {self._job.feed.name} from its bubble "
                f"point to its dew point, so these match the tables at T = {at.temperature:.4g}. "
                "The flash is right, but the program's Tb and Td are not the mixture's"
            )
        else:
            note = (
                f"the plain fit to all the rows {cause} for {self._job.feed.name}, so closer fits "
                f"are used: of degree {plan.degree('Ke', 'K')} for K, and {plan.degree('h', 'H')} "
                "for the enthalpies"
            )
            whole = [curve for curves in self._job.tables.values() for curve in curves]
            if [fit.curve for fit in plan.every_fit()] != whole:
                note += ", to the rows near the flash"
        return attempt if self._is_made else attempt._replace(note=note)
