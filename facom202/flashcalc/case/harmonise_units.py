"""Brings the tables to one scale of temperature and one unit of molar enthalpy.

Tables that agree are left as they are. A table that states no unit is taken to share the others',
but only if its numbers bear that out: otherwise the case is refused, and has to say.
"""

from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from facom202.flashcalc.data.curves import Curve, Tables, span, spelled
from facom202.flashcalc.data.findings import Findings, listed
from facom202.support.units import convert, unit, warnings

CELSIUS = "°C"
MOLAR = "kJ/kmol"

# Each enthalpy table, with a table of ratios whose range of T it should cover.
_COVERING = (("h", "Ke"), ("h", "K"), ("H", "K"))
# A latent heat over the liquid's heat capacity is 540 K for water, and less for nearly all else.
_LONGEST_COOLING = 5000


class Scales(NamedTuple):
    """The units that all the tables are in. Each is empty if the case does not say."""

    temperature: str
    enthalpy: str


def in_one_scale(
    tables: Tables, temperature_unit: str, molar_masses: list[float] | None, findings: Findings
) -> tuple[Tables, Scales]:
    """Converts the tables to common units, and says which. Raises UnusableCase.

    `temperature_unit` is that of the results, and of any table that states none.
    """
    for name, curve in _curves(tables):
        for key, stated in (
            ("temperature_unit", curve.origin.t_units),
            ("unit", curve.origin.units),
        ):
            if len({unit_of[1:] for unit_of in map(_unit, stated)}) > 1:
                cause = f"its titles give the units {listed(stated)}"
                remedy = f'say which holds in [{name}], as in {key} = "{stated[0]}"'
                findings.refuse(f"{cause}: {remedy}", curve.origin.file)
    if temperature_unit != "°F":
        _check_no_unstated_fahrenheit(tables, findings)
    temperature = temperature_unit or _temperature_scale(tables, findings)
    tables = {
        name: [_with_temperatures_in(curve, temperature) for curve in curves]
        for name, curves in tables.items()
    }
    _check_absolute_zero(tables, temperature, findings)
    enthalpy = _enthalpy_unit(tables, molar_masses, findings)
    for name in ("h", "H"):
        masses = molar_masses or [1.0] * len(tables[name])
        pairs = zip(tables[name], masses, strict=True)
        tables[name] = [_with_values_in(curve, enthalpy, mass) for curve, mass in pairs]
    _check_sizes(tables, enthalpy, findings)
    return tables, Scales(temperature, enthalpy)


def _unit(text: str) -> tuple[object, ...]:
    """A unit's text, followed by what is the same in all its spellings."""
    try:
        found = unit(text)
    except ValueError:
        return (text, text)
    return (text, round(found.scale, 9), found.offset, found.dimensions)


def _curves(tables: Tables, names: Iterable[str] = ()) -> Iterator[tuple[str, Curve]]:
    return ((name, curve) for name in names or tables for curve in tables[name])


def _bracketed(names: Iterable[str]) -> str:
    return ", ".join(f"[{name}]" for name in dict.fromkeys(names))


def _with_temperatures_in(curve: Curve, scale: str, unstated: str = "") -> Curve:
    source = next(iter(curve.origin.t_units), unstated or scale)
    if source == scale:
        return curve
    return curve._replace(temperatures=tuple(convert(t, source, scale) for t in curve.temperatures))


def _coverage(tables: Tables, scale: str) -> float:
    """The least share of a ratio table's range of T that its enthalpy table covers.

    Tables that state no unit are taken to be in `scale`, so a high share is evidence for it.
    """
    spans = {
        name: span([_with_temperatures_in(curve, scale) for curve in curves])
        for name, curves in tables.items()
    }
    silent = {name for name, curve in _curves(tables) if not curve.origin.t_units}
    shares = []
    for cover, covered in _COVERING:
        (low, high), (start, end) = spans[cover], spans[covered]
        if (cover in silent) != (covered in silent):
            shares.append(max(0, min(high, end) - max(low, start)) / (end - start or 1))
    return min(shares, default=1)


def _temperature_scale(tables: Tables, findings: Findings) -> str:
    """Chooses the scale of T, and refuses if a table with no unit may be in another."""
    stated = {
        curve.origin.t_units[0]: name for name, curve in _curves(tables) if curve.origin.t_units
    }
    silent = [name for name, curve in _curves(tables) if not curve.origin.t_units]
    if not stated:
        _check_no_kelvins_among_celsius(tables, findings)
        return ""
    if not silent:
        return next(iter(stated)) if len(stated) == 1 else CELSIUS
    coverage = {scale: _coverage(tables, scale) for scale in (CELSIUS, "K", *stated)}
    scale = _likeliest_scale(stated, coverage)
    rival = max((each for each in coverage if each != scale), key=coverage.__getitem__)
    others = [span(tables[name]) for name in silent if name != stated[scale]]
    if not _is_borne_out(scale, rival, coverage, span(tables[stated[scale]]), others):
        called = {"K": "kelvins (K)"}.get(scale, scale)
        unless = f" (or {scale}, if they are in that)" if coverage[scale] else ""
        other = next((name for name in silent if name != stated[scale]), silent[0])
        findings.refuse(
            f"[{stated[scale]}] has T in {called}, but {_bracketed(silent)} state no unit, and "
            f"[{other}] ({spelled(span(tables[other]))}) may be in {rival}: give their unit at the "
            f'top of the case, as in temperature_unit = "{rival}"{unless}'
        )
    if len(stated) > 1 or scale != CELSIUS:
        findings.note(f"T has no unit in {_bracketed(silent)}, and is taken to be in {scale}")
    return scale


def _likeliest_scale(stated: dict[str, str], coverage: dict[str, float]) -> str:
    """The stated scale that best fits the tables with no unit. Celsius need only fit fairly."""
    scale = max((each for each in coverage if each in stated), key=coverage.__getitem__)
    if CELSIUS in stated and coverage[CELSIUS] > 0.5:
        scale = CELSIUS
    return scale


def _is_borne_out(
    scale: str,
    rival: str,
    coverage: dict[str, float],
    own: tuple[float, float],
    others: list[tuple[float, float]],
) -> bool:
    """Whether the tables with no unit fit `scale` well enough to rule out `rival`.

    `own` is the span of T in the table that states the scale, `others` in those with no unit.
    """
    if scale == CELSIUS:
        return coverage[scale] > 0 or not coverage[rival]
    if scale == "K":
        return coverage[scale] >= coverage[rival] and all(low > 0 for low, _ in others)
    # Fahrenheit's numbers are much like Celsius's, so they have to fit plainly better.
    is_plain = coverage[scale] > coverage[rival] + 0.2 or own in others
    return coverage[scale] > 0.9 and is_plain


def _check_no_kelvins_among_celsius(tables: Tables, findings: Findings) -> None:
    """Refuses tables with no units whose ranges of T meet only if 273.15 is taken off."""
    spans = {name: span(curves) for name, curves in tables.items()}
    for cover, covered in _COVERING:
        cold, hot = sorted((cover, covered), key=lambda name: spans[name])
        (low, high), (start, end) = spans[cold], spans[hot]
        if start - high > 100 and start - 273.15 < high and low < end - 273.15:
            kelvins = [name for name in spans if spans[name][0] - high > 100]
            findings.refuse(
                f"[{hot}] ({spelled(spans[hot])}) seems to be in kelvins, and [{cold}] "
                f'({spelled(spans[cold])}) in °C: give temperature_unit = "°C" at the top of the '
                f'case, and temperature_unit = "K" in {_bracketed(kelvins)}'
            )


def _check_no_unstated_fahrenheit(tables: Tables, findings: Findings) -> None:
    """Refuses a `TF` with no unit beside other headings. It may be °F, or the feed's T."""
    doubtful = [
        (name, curve.origin)
        for name, curve in _curves(tables)
        if curve.origin.t_heading.upper() == "TF" and not curve.origin.t_units
    ]
    if 0 < len(doubtful) < len(list(_curves(tables))):
        for name, origin in doubtful:
            remedy = f'give its unit in [{name}], as in temperature_unit = "°F"'
            findings.error(f"`{origin.t_heading}` may or may not mean °F: {remedy}", origin.file)
        findings.stop_if_refused()


def _check_absolute_zero(tables: Tables, scale: str, findings: Findings) -> None:
    for name, curve in _curves(tables):
        if scale and convert(curve.low, scale, "K") < 0:
            cause = f"[{name}] has T = {curve.low:g} {scale}, which is below absolute zero"
            findings.refuse(f"{cause}: mend the row, or the unit of T", curve.origin.file)


def _enthalpy_unit(tables: Tables, molar_masses: list[float] | None, findings: Findings) -> str:
    """Chooses the unit of h and H: the first molar one that is stated."""
    curves = list(_curves(tables, ("h", "H")))
    stated = {_unit(c.origin.units[0])[1:]: (name, c) for name, c in curves[::-1] if c.origin.units}
    silent = [name for name, curve in curves if not curve.origin.units]
    by_mass = _check_stated_units(list(stated.values()), tables, molar_masses, findings)
    texts = [curve.origin.units[0] for _, curve in curves if curve.origin.units]
    if silent and (len(stated) > 1 or by_mass):
        # `unit` must not contradict the columns of the same table that do state theirs.
        partly = (c.origin.units[0] for name, c in curves if name in silent and c.origin.units)
        findings.refuse(
            f"{_bracketed(silent)} states no unit, beside enthalpies in {listed(texts)}: "
            f'give its unit there, as in unit = "{next(partly, MOLAR)}"'
        )
    _report_enthalpy_units(texts, silent, molar_masses, findings)
    return next((text for text in texts if not unit(text).measures("J/kg")), MOLAR if texts else "")


def _check_stated_units(
    stated: list[tuple[str, Curve]],
    tables: Tables,
    molar_masses: list[float] | None,
    findings: Findings,
) -> bool:
    """Refuses a unit of h or H that cannot be made molar. Returns whether any is by mass.

    `stated` has a table's name and a curve for each different unit.
    """
    by_mass = False
    for name, curve in stated:
        text, place = curve.origin.units[0], curve.origin.file
        try:
            found = unit(text)
        except ValueError as error:
            findings.refuse(f'{error}: give the unit in [{name}], as in unit = "{MOLAR}"', place)
        by_mass |= found.measures("J/kg")
        if found.measures("J/kg") and not molar_masses:
            order = ", ".join(each.component for each in tables[name])
            findings.refuse(
                f"{name} is in {text}, but the program needs molar enthalpies: give `molar_mass` "
                f"at the top of the case, a list in kg/kmol for {order}",
                place,
            )
        is_known = found.measures("J/kg") or found.measures("J/mol")
        if not is_known and not (found.measures("J") and len(stated) == 1):
            cause = f"{name} is in {text}, which is not an enthalpy for each mole"
            findings.refuse(f"{cause}: write its unit in full, as in `{MOLAR}`", place)
    return by_mass


def _report_enthalpy_units(
    texts: list[str], silent: list[str], molar_masses: list[float] | None, findings: Findings
) -> None:
    """Says how the stated units, `texts`, are read, and what the `silent` tables are taken in."""
    for warning in [warning for text in texts for warning in warnings(text)]:
        findings.warn(warning)
    if not texts and molar_masses:
        findings.warn(
            "h and H state no unit, and are taken as molar: if they are by mass, give "
            'unit = "kJ/kg" in [h] and [H]'
        )
    if silent and texts:
        findings.note(f"{_bracketed(silent)} states no unit, and is taken to be in {texts[0]}")


def _with_values_in(curve: Curve, target: str, molar_mass: float) -> Curve:
    source = next(iter(curve.origin.units), target)
    if source == target:
        return curve
    if unit(source).measures("J/kg"):
        factor = convert(convert(molar_mass, source, "kJ/kg"), MOLAR, target)
    else:
        factor = convert(1, source, target)
    return curve._replace(values=tuple(value * factor for value in curve.values))


def _slope(curve: Curve) -> float:
    return (curve.values[-1] - curve.values[0]) / (curve.high - curve.low or 1)


def _check_sizes(tables: Tables, enthalpy: str, findings: Findings) -> None:
    """Refuses an h and H whose sizes or slopes show them to be in different units."""
    pairs = list(zip(tables["h"], tables["H"], strict=True))
    if any(_slope(h) <= 0 for h, _ in pairs):
        return
    cooling = [(H.values[0] - h.values[0]) / _slope(h) for h, H in pairs]
    silent = [name for name, curve in _curves(tables, ("h", "H")) if not curve.origin.units]
    is_mixed = bool(enthalpy and silent)
    # A vapour takes less heat to warm than its liquid.
    steep = all(_slope(H) > (1.5 if is_mixed else 2.5) * _slope(h) for h, H in pairs)
    _check_heat_capacities(tables, findings)
    is_tiny = all(max(map(abs, H.values)) < 2 * _slope(h) for h, H in pairs) and max(cooling) < 0
    if min(map(abs, cooling)) > _LONGEST_COOLING or is_tiny or (steep and is_mixed):
        known = f", though only one states its unit, {enthalpy}" if is_mixed else ""
        remedy = f'give the true unit in {_bracketed(silent)}, as in unit = "{MOLAR}"'
        remedy = remedy if silent else "mend the heading whose unit is wrong"
        findings.refuse(f"h and H differ too much in size to be in one unit{known}: {remedy}")
    if steep:
        findings.warn("H rises much faster than h, as no vapour's does: are they in the same unit?")


def _check_heat_capacities(tables: Tables, findings: Findings) -> None:
    """Refuses components whose h rise so differently that they cannot share a unit."""
    capacities = [_slope(h) for h in tables["h"]]
    if any(max(pair) > 200 * min(pair) for pair in combinations(capacities, 2)):
        findings.refuse(
            "the components' h rise so differently that they cannot be in one unit: "
            "give each heading its unit, as in `(kJ/mol)`"
        )
