"""Checks what the paper's method assumes, first of the tables and then of each feed's fits."""

from itertools import pairwise
from statistics import fmean

from facom202.flashcalc.case.case_file import TOLERANCE, FlashCase, Method
from facom202.flashcalc.case.feeds import Feed
from facom202.flashcalc.data.curves import Tables, span, spelled
from facom202.flashcalc.data.findings import Findings
from facom202.flashcalc.fitting.candidates import USUAL_DEGREE, Plan, grid, terms_cancel
from facom202.flashcalc.fitting.polynomials import Fit, Interpolant, is_ratio
from facom202.flashcalc.fitting.reference_flash import ReferenceFlash, Unsolvable
from facom202.flashcalc.fitting.thresholds import POOR_FIT

# The program divides by the feed's enthalpy. As a share of its latent heat, the first of these is
# refused, and the second is warned of.
NEGLIGIBLE_ENTHALPY = 0.001
SMALL_ENTHALPY = 0.02

_SMALLEST_K = 1e-30
_NARROWEST_INTERVAL = 1e-6


class NoPlanHelps(Unsolvable):
    """The fault is in the tables, and other polynomials would only hide it."""


def _degree_key(table: str) -> str:
    return "k_degree" if is_ratio(table) else "enthalpy_degree"


def check_tables(case: FlashCase, findings: Findings) -> None:
    """Refuses tables with too few rows to fit, or with a K that is not above 0."""
    for name, curves in case.tables.items():
        key = _degree_key(name)
        given: int | None = getattr(case.method, key)
        fewest = min(curves, key=lambda curve: curve.distinct)
        points, needed = fewest.distinct, max((given or 0) + 1, 2)
        of = "" if all(curve.distinct == points for curve in curves) else f" for {fewest.component}"
        if points < needed:
            findings.error(
                f"[{name}] has too few points{of}: degree {needed - 1} needs {needed} different "
                f"temperatures, and there are {points}: "
                + (f"take `{key}` out" if points > 1 else "add rows")
            )
        elif any(curve.high - curve.low < _NARROWEST_INTERVAL for curve in curves):
            findings.error(f"[{name}] covers too narrow a range of T: add rows")
        elif points <= (USUAL_DEGREE if given is None else given) + 1:
            findings.warn(
                f"[{name}] has only {points} points{of}, so the fit passes through them all "
                "and its error is unknown"
            )
        for curve in curves if is_ratio(name) else ():
            value, where = min(zip(curve.values, curve.temperatures, strict=True))
            if value < _SMALLEST_K:
                findings.error(
                    f"{name} of {curve.component} is {value:g} at T = {where:g}, but an "
                    "equilibrium ratio is above 0: mend it, or leave a gap there"
                )
    findings.stop_if_refused()
    _check_enthalpies_rise(case.tables, findings)


def _check_enthalpies_rise(tables: Tables, findings: Findings) -> None:
    """Warns of an enthalpy that falls as T rises, or never changes.

    A saturated vapour's H does fall near its critical point, so a falling H is warned of only if it
    falls all the way, in the least volatile component.
    """
    middle = fmean(span(tables["K"]))
    _, heaviest = min((Interpolant("K", curve)(middle), curve.component) for curve in tables["K"])
    for name, curve in [(key, each) for key in ("h", "H") for each in tables[key]]:
        steps = [(t, now < then) for (t0, then), (t, now) in pairwise(curve.points) if t > t0]
        falls = [t for t, has_fallen in steps if has_fallen]
        what = f"{name} of {curve.component} does not rise with T"
        if len(set(curve.values)) == 1:
            findings.warn(f"{what}, as an enthalpy must: it is {curve.values[0]:g} in every row")
        elif name == "h" and falls:
            findings.warn(f"{what} at T = {falls[0]:g}, as a liquid's must: check the rows there")
        elif curve.component == heaviest and len(falls) == len(steps):
            findings.warn(f"{what}: if it is the latent heat, add h to it")


def solution_of(plan: Plan, feed: Feed) -> ReferenceFlash:
    """Solves a plan in Python. Raises Unsolvable if the program would miss any of its points."""
    for fit in plan.fits["Ke"] + plan.fits["K"]:
        lowest, where = min((fit.at(t), t) for t in grid(plan.intervals[fit.table]))
        if lowest <= 0:
            raise Unsolvable(
                f"the fit to {fit.name} falls to {lowest:.3g} at T = {where:.5g}, and the program "
                "divides by it: polynomials cannot follow these rows, so check them"
            )
    balances = plan.balances(feed)
    solution = balances.solve()
    balances.boiling_range()
    return solution


def check_enthalpy(feed: Feed, at: ReferenceFlash) -> None:
    """Raises NoPlanHelps if the feed's enthalpy is too near 0 to divide by."""
    if abs(at.enthalpy) < NEGLIGIBLE_ENTHALPY * at.latent_heat:
        raise NoPlanHelps(_near_zero(feed, at))


def _near_zero(feed: Feed, at: ReferenceFlash) -> str:
    return (
        f"the enthalpy of {feed.name}, {at.enthalpy:.3g}, is near 0, and the program divides "
        f"by it: add a constant such as {float(f'{at.latent_heat:.1g}'):g} to every h and H"
    )


def carried_beyond(tables: Tables, feed: Feed, at: ReferenceFlash) -> list[str]:
    """Warnings for the components that have a gap where the flash needs them.

    Raises NoPlanHelps if a fit would have to be carried farther than its own rows reach.
    """
    needed = {"Ke": [at.condenser], "h": [at.condenser, at.temperature]}
    warnings = []
    for name, curves in tables.items():
        for curve, fraction in zip(curves, feed.fractions, strict=True):
            beyond, t = max(
                (max(curve.low - t, t - curve.high), t) for t in needed.get(name, [at.temperature])
            )
            cause = (
                f"{name} of {curve.component} has values from {spelled((curve.low, curve.high))}, "
                f"and {feed.name} needs it at T = {t:.4g}"
            )
            if fraction and beyond > curve.high - curve.low:
                raise NoPlanHelps(f"{cause}: add rows nearer to that")
            if fraction and beyond > 0:
                warnings.append(f"{cause}, so its fit is carried on to there")
    return warnings


def poor_fit(fit: Fit) -> str:
    return (
        f"{fit.name} is fitted only to {100 * fit.worst_share:.1f} %, "
        f"at T = {fit.worst_temperature:g}"
    )


def warn_of_doubts(
    case: FlashCase, feed: Feed, plan: Plan, at: ReferenceFlash, findings: Findings
) -> None:
    """Warns of poor fits and short tables. It is only for a feed that was solved.

    Beside a refusal, these warnings would distract from its advice.
    """
    for name, covered in (("h", "Ke"), ("h", "K"), ("H", "K")) if plan.kind == "plain" else ():
        own, other = span(case.tables[name]), span(case.tables[covered])
        if own[0] > other[0] or own[1] < other[1]:
            findings.warn(
                f"[{name}] ({spelled(own)}) does not cover the interval of [{covered}] "
                f"({spelled(other)}), as the paper assumes"
            )
    for fit in plan.every_fit() if plan.kind != "tangent" else ():
        if fit.worst_share > POOR_FIT:
            findings.warn(poor_fit(fit))
        if is_ratio(fit.table):
            _check_ratio(fit, case.method, findings)
    for h, H in zip(plan.fits["h"], plan.fits["H"], strict=True):
        if H.at(at.temperature) < h.at(at.temperature):
            findings.warn(
                f"H of {H.curve.component} is below its h: are the tables exchanged, "
                "or measured from different zeros?"
            )
    if abs(at.enthalpy) < SMALL_ENTHALPY * at.latent_heat:
        findings.warn(_near_zero(feed, at))
    for warning in carried_beyond(case.tables, feed, at):
        findings.warn(warning)


def warn_of_tolerance(method: Method, findings: Findings) -> None:
    if method.tolerance and not 1e-9 <= method.tolerance <= 1e-3:
        limit = "finer than the machine's ten digits" if method.tolerance < 1e-9 else "very coarse"
        findings.warn(f"a tolerance of {method.tolerance:g} is {limit}; the paper used 1e-6")


def _check_ratio(fit: Fit, method: Method, findings: Findings) -> None:
    """Warns of a K that does not rise with T, or whose terms nearly cancel."""
    interval = fit.curve.low, fit.curve.high
    falls = [t for (t0, k0), (t, k) in pairwise(fit.curve.points) if t > t0 and k < k0]
    falls += [t for t0, t in pairwise(grid(interval)) if fit.at(t) <= fit.at(t0)]
    if falls:
        findings.warn(
            f"{fit.name} does not rise with T near T = {falls[0]:.5g}, as the paper assumes: "
            "Newton's method may go astray"
        )
    if method.k_degree and terms_cancel(fit, interval, max(method.tolerance or 0, TOLERANCE)):
        findings.warn(
            f"the terms of {fit.name} nearly cancel, and the machine's rounding may exceed the "
            "tolerance: take `k_degree` out"
        )
