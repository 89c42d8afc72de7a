"""Chooses which sets of fits to try on the machine for a feed, and in what order.

The candidates are the plain plan, a closer one and some tangents (candidates.py). Each is solved in
Python, and `_Ranking._score` compares its G with that of the tables themselves. The limits are in
thresholds.py.

The plain plan comes first unless it fails, or a better one shows its G to be a tenth out, or the
case asks for closer fits. So a case that was solved rightly keeps its numbers in later releases.
"""

import contextlib
from collections.abc import Iterable
from enum import IntEnum
from typing import NamedTuple

from facom202.flashcalc.case.case_file import Method
from facom202.flashcalc.case.feeds import Feed
from facom202.flashcalc.data.curves import TABLES, Tables, span
from facom202.flashcalc.data.findings import listed
from facom202.flashcalc.fitting import thresholds
from facom202.flashcalc.fitting.candidates import FitBuilder, Plan
from facom202.flashcalc.fitting.polynomials import Fit
from facom202.flashcalc.fitting.preconditions import (
    NoPlanHelps,
    carried_beyond,
    check_enthalpy,
    poor_fit,
    solution_of,
)
from facom202.flashcalc.fitting.reference_flash import Interval, ReferenceFlash, Unsolvable

_RATIOS, _ENTHALPIES = ("Ke", "K"), ("h", "H")


class FeedJob(NamedTuple):
    """One feed, let down to one pressure."""

    feed: Feed
    tables: Tables
    intervals: dict[str, Interval] | None = None
    """Where each table may be used, if they were made from names. Others hold on their rows."""


class Attempt(NamedTuple):
    """A candidate plan, the answer that it should give, and what to tell the user if it is used."""

    plan: Plan
    solution: ReferenceFlash
    note: str = ""
    warning: str = ""


class _Score(IntEnum):
    """The lowest is tried first. Equals keep the candidates' order: plain, closer, tangents."""

    SOUND = 0
    LAST_RESORT = 1
    NEVER = 2


def attempts(job: FeedJob, method: Method) -> list[Attempt]:
    """The plans to try, best first. Raises Unsolvable, with the cause, if there are none."""
    if sum(map(bool, job.feed.fractions)) < 2:
        cause = "a pure feed has the same bubble and dew point, which the program cannot flash"
        raise Unsolvable(f"{job.feed.name} has one component: {cause}")
    return _Ranking(job, method).attempts()


def _difference(one: ReferenceFlash, other: ReferenceFlash) -> float:
    """How far one G is from the other, as a share of the other."""
    return abs(one.boiled - other.boiled) / max(other.boiled, 1e-4)


class _Ranking:
    def __init__(self, job: FeedJob, method: Method) -> None:
        self._job = job
        self._method = method
        self._is_from_names = job.intervals is not None
        intervals = job.intervals or {name: span(curves) for name, curves in job.tables.items()}
        self._builder = FitBuilder(job.tables, job.feed, intervals)
        self._plain = self._builder.plain(method)
        # A file of one fluid, like the WebBook's, often runs up to the critical point, and a plain
        # fit to all its rows is then poor.
        curves = (curve for curves in job.tables.values() for curve in curves)
        self._has_own_files = any(curve.origin.is_own_file for curve in curves)

    def attempts(self) -> list[Attempt]:
        plain, fault = None, None
        try:
            plain = self._solved(self._plain)
        except NoPlanHelps:
            raise
        except Unsolvable as error:
            fault = error
        try:
            exact = self._solve_the_tables()
        except Unsolvable:
            self._refuse_a_mistyped_row()
            if plain and self._error(self._plain) <= thresholds.USELESS_FIT:
                return [plain]
            raise
        rivals = self._rivals(self._method, exact, has_plain=bool(plain))
        if fault and not rivals:
            self._refuse_a_mistyped_row()
            raise fault
        if self._is_from_names:  # there are no stored numbers to keep, and no tables to speak of
            return [plain] if plain and not rivals else rivals
        if not plain:
            return self._explained(rivals, "gives no answer")
        if better := self._replacements(plain, rivals):
            return self._explained(better, f"would give G = {plain.solution.boiled:.4g}")
        return [self._checked(plain, exact), *self._explained(rivals, "does not converge")]

    def _rivals(self, method: Method, exact: ReferenceFlash, has_plain: bool) -> list[Attempt]:
        """The candidates other than the plain plan that can be solved, in order of their score."""
        closer = self._builder.closer(method, exact)
        if has_plain and not self._is_from_names:
            closer = self._with_good_plain_fits(closer, method)
        plans = [closer]
        if self._builder.is_smooth(exact):
            tangents = self._builder.tangents(method, exact)
            plans += {tuple(plan.every_fit()): plan for plan in tangents}.values()
        scored = []
        for plan in plans:
            with contextlib.suppress(Unsolvable):
                # A tangent matches the tables at their flash, so it has their solution.
                attempt = self._solved(plan, exact if plan.kind == "tangent" else None)
                scored.append((self._score(attempt, exact), attempt))
        scored.sort(key=lambda pair: pair[0])
        return [attempt for score, attempt in scored if score < _Score.NEVER]

    def _score(self, attempt: Attempt, exact: ReferenceFlash) -> _Score:
        """Judges a candidate by how far its G is from the tables', and its fits from their rows."""
        difference, error = _difference(attempt.solution, exact), self._error(attempt.plan)
        if difference > thresholds.FAR_G and error > thresholds.USELESS_FIT:
            return _Score.NEVER
        if difference > thresholds.NOTICEABLE_G and error > thresholds.FAIR_FIT:
            return _Score.LAST_RESORT
        # Tables made from names have no scatter, so any difference is the fits' fault.
        if difference > thresholds.SAME_G and self._is_from_names:
            return _Score.LAST_RESORT
        return _Score.SOUND

    def _replacements(self, plain: Attempt, rivals: list[Attempt]) -> list[Attempt]:
        """The rivals that take the plain plan's place: none, unless they show it to be out."""
        better = list(filter(self._is_better, rivals))
        wants_closer = self._method.closer_fits
        if wants_closer is None:
            wants_closer = self._has_own_files
        allowed = thresholds.SAME_G if wants_closer else thresholds.WRONG_G
        is_useless = self._has_own_files and self._error(self._plain) > thresholds.USELESS_FIT
        is_out = bool(better) and _difference(plain.solution, better[0].solution) > allowed
        return better if is_useless or is_out else []

    def _checked(self, plain: Attempt, exact: ReferenceFlash) -> Attempt:
        """The plain attempt, with a warning if closer fits would matter. Raises Unsolvable."""
        difference = _difference(plain.solution, exact)
        if difference <= thresholds.NOTICEABLE_G:
            return plain
        self._refuse_a_mistyped_row()
        worst = self._worst_fit(self._plain)
        is_spoiled = worst.worst_share > thresholds.USELESS_FIT and difference > thresholds.FAR_G
        # Three rows cannot show what lies between them any better than the fit does.
        if is_spoiled and worst.curve.distinct > 3:
            raise self._unfittable()
        closest = self._rivals(Method(closer_fits=True), exact, has_plain=True)
        better = next(filter(self._is_better, closest), plain)
        if _difference(plain.solution, better.solution) <= thresholds.WARNED_G:
            return plain
        given = [key for key in Method._fields[:2] if getattr(self._method, key) is not None]
        place = f", in place of {listed(given)}" if given else ""
        return plain._replace(
            warning=f"these fits give G = {plain.solution.boiled:.4g} for {self._job.feed.name}, "
            f"but closer ones give {better.solution.boiled:.4g}: put closer_fits = true at the top "
            f"of the case{place}"
        )

    def _solved(self, plan: Plan, known: ReferenceFlash | None = None) -> Attempt:
        """A plan with its solution. Raises Unsolvable if the program could not find that."""
        solution = known or solution_of(plan, self._job.feed)
        check_enthalpy(self._job.feed, solution)
        if not self._is_from_names:
            carried_beyond(self._job.tables, self._job.feed, solution)
        return Attempt(plan, solution)

    def _solve_the_tables(self) -> ReferenceFlash:
        """The flash with no polynomials, against which the candidates are judged."""
        balances = self._builder.tabulated
        solution = balances.solve()
        is_wide = self._is_from_names or (
            balances.spread(solution.temperature) >= thresholds.WIDE_BOILING
        )
        if not is_wide:
            balances.boiling_range()
        return solution

    def _worst_fit(self, plan: Plan, names: Iterable[str] = TABLES) -> Fit:
        """The worst of a plan's fits to these tables, among the components that the feed has."""
        fractions = self._job.feed.fractions
        used = [
            fit for name in names for fit, z in zip(plan.fits[name], fractions, strict=True) if z
        ]
        return max(used, key=lambda fit: fit.worst_share)

    def _error(self, plan: Plan, names: Iterable[str] = TABLES) -> float:
        return self._worst_fit(plan, names).worst_share

    def _with_good_plain_fits(self, closer: Plan, method: Method) -> Plan:
        """The closer plan, but with the plain ratios or enthalpies where those do as well."""
        plain = self._plain
        is_fair = self._error(plain, _RATIOS) < thresholds.FAIR_FIT and not method.closer_fits
        for names in (_RATIOS, _ENTHALPIES):
            if (names is _RATIOS and is_fair) or not self._improves(closer, names):
                fits = closer.fits | {name: plain.fits[name] for name in names}
                intervals = closer.intervals | {name: plain.intervals[name] for name in names}
                closer = Plan("closer", fits, intervals)
        return closer

    def _improves(self, plan: Plan, names: tuple[str, str]) -> bool:
        """Whether a plan fits these tables better than the plain one, by more than chance would."""
        error, plain = self._error(plan, names), self._error(self._plain, names)
        if self._has_own_files and error < thresholds.USELESS_FIT < plain:
            return thresholds.SOME_GAIN * error < plain
        spare_rows = min(
            fit.curve.distinct - fit.degree - 1 for name in names for fit in plan.fits[name]
        )
        allowed = thresholds.POOR_FIT if spare_rows > 1 else thresholds.CONVINCING_FIT
        return error < allowed and thresholds.CLEAR_GAIN * error < plain

    def _is_better(self, rival: Attempt) -> bool:
        """Whether a rival follows the tables more closely than the plain plan does."""
        if rival.plan.kind == "tangent":
            return self._error(self._plain) > thresholds.POOR_FIT
        return rival.plan.fits != self._plain.fits

    def _refuse_a_mistyped_row(self) -> None:
        """Blames a jagged row if there is one, since it can upset the equations in any way."""
        fit = self._worst_fit(self._plain)
        if fit.worst_share > thresholds.USELESS_FIT and self._builder.is_jagged(fit):
            raise self._unfittable()

    def _unfittable(self) -> Unsolvable:
        cause = poor_fit(self._worst_fit(self._plain))
        return Unsolvable(f"{cause}, and polynomials cannot follow it: check the rows near there")

    def _explained(self, rivals: list[Attempt], cause: str) -> list[Attempt]:
        """Gives each rival a note on why it is used. `cause` is what the plain plan does wrong."""
        return [rival._replace(note=self._note(rival, cause)) for rival in rivals]

    def _note(self, rival: Attempt, cause: str) -> str:
        plan, at = rival.plan, rival.solution
        if plan.kind == "tangent":
            degree = f" of degree {self._method.k_degree}" if self._method.k_degree else ""
            return (
                f"polynomials{degree} cannot follow the K of {self._job.feed.name} from its bubble "
                f"point to its dew point, so these match the tables at T = {at.temperature:.4g}. "
                "The flash is right, but the program's Tb and Td are not the mixture's"
            )
        note = (
            f"the plain fit to all the rows {cause} for {self._job.feed.name}, so closer fits "
            f"are used: of degree {plan.degree('Ke', 'K')} for K, and {plan.degree('h', 'H')} "
            "for the enthalpies"
        )
        whole = [curve for curves in self._job.tables.values() for curve in curves]
        is_partial = [fit.curve for fit in plan.every_fit()] != whole
        return f"{note}, to the rows near the flash" if is_partial else note
