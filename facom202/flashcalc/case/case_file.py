"""Reads a case file, which docs/case-files.md describes. Nothing in it is ever ignored."""

import contextlib
import math
import os
import re
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from algol60.diagnostics import Rejected
from facom202.flashcalc.case.feeds import Feed, Flow, Pressure, fraction, in_moles, pressure
from facom202.flashcalc.case.harmonise_units import CELSIUS, MOLAR, Scales, in_one_scale
from facom202.flashcalc.case.table_sources import TABLE_KEYS, Sources
from facom202.flashcalc.case.values import CaseValues, is_text
from facom202.flashcalc.data.curves import TABLES, Tables
from facom202.flashcalc.data.findings import Findings, UnusableCase, suggestion
from facom202.machine.cards.numbering import LABEL_LETTERS, is_label
from facom202.support import files, toml_files, units

FORMAT = 1
DEGREE = 10
TOLERANCE = 1e-6

_KEYS = (
    *("format", "title", "source", "label", "components", "feed", "flow", "from", "to"),
    *("molar_mass", "temperature_unit", "tolerance", "k_degree", "enthalpy_degree"),
    *("iterations", "corrections", "closer_fits", *TABLES),
)
# Fractions rounded to three places, such as three of 0.333, can be this far from adding to 1.
_ROUNDED_SUM = 0.0021


class Method(NamedTuple):
    """The settings of the fits and the iteration. Each is None if the case leaves it to us."""

    k_degree: int | None = None
    enthalpy_degree: int | None = None
    iterations: int | None = None
    corrections: int | None = None
    tolerance: float | None = None
    closer_fits: bool | None = None


class FlashCase(NamedTuple):
    """A case that has been read and checked, with its tables in one set of units."""

    title: str
    source: str
    label: str
    components: list[str]
    feeds: list[Feed]
    flow: Flow
    method: Method
    tables: Tables
    """Empty if they are to be made from the names."""
    scales: Scales
    pressures: list[Pressure]
    """With no tables: `from`, and then each `to`."""
    inputs: list[str]
    """The paths of the tables' files."""
    molar_masses: tuple[float, ...] = ()
    """Kept only if the flow or a feed is given by mass, and the results are then by mass too."""

    @property
    def is_by_mass(self) -> bool:
        return self.flow.is_by_mass or any(feed.is_by_mass for feed in self.feeds)

    def in_moles(self, molar_masses: Sequence[float]) -> "FlashCase":
        """The case with its feeds as the program needs them."""
        feeds = [in_moles(feed, self.flow, molar_masses) for feed in self.feeds]
        return self._replace(
            feeds=feeds, molar_masses=tuple(molar_masses if self.is_by_mass else ())
        )


def read_case(
    file: files.File | None, overrides: Mapping[str, Any], findings: Findings
) -> FlashCase:
    """Reads a case. `overrides` replace its keys. Raises UnusableCase or UnreadableFile."""
    try:
        given = {} if file is None else toml_files.read(file)
    except Rejected as rejection:
        findings.add(rejection.diagnostics)
        raise UnusableCase from None
    is_on_disk = isinstance(file, str | os.PathLike)
    folder = os.path.dirname(files.find(findings.name)) if is_on_disk else ""
    return _CaseReader({**given, **overrides}, folder or os.curdir, findings).case()


class _CaseReader:
    def __init__(self, given: dict[str, Any], folder: str, findings: Findings) -> None:
        self._given = given
        self._settings = CaseValues(given, findings)
        self._folder = folder
        self._findings = findings
        self._has_tables = any(name in given for name in TABLES)

    def case(self) -> FlashCase:
        given, settings = self._given, self._settings
        if given.get("format", FORMAT) != FORMAT:
            self._findings.refuse(f"this version of facom202 reads only `format = {FORMAT}`")
        self._check_keys()
        components = self._components()
        tolerance = given.get("tolerance")
        method = Method(
            settings.whole("k_degree", 1, DEGREE),
            settings.whole("enthalpy_degree", 0, DEGREE),
            settings.whole("iterations", 1, 10_000),
            settings.whole("corrections", 0, 10_000),
            None if tolerance is None else settings.positive("tolerance", tolerance),
            settings.truth("closer_fits"),
        )
        flow = self._flow()
        case = FlashCase(
            title=settings.words("title"),
            source=settings.words("source"),
            label=self._label(),
            components=components,
            feeds=self._feeds(components, flow),
            flow=flow,
            method=method,
            tables={},
            scales=Scales(CELSIUS, MOLAR),
            pressures=[] if self._has_tables else self._pressures(),
            inputs=[],
        )
        if self._has_tables:
            scale, masses = settings.temperature_unit(), self._molar_masses(components)
            if case.is_by_mass and not masses:
                self._findings.refuse(
                    "a feed by mass needs `molar_mass` at the top of the case, a list in kg/kmol "
                    f"for {', '.join(components)}"
                )
            case = case.in_moles(masses or ())
            sources = Sources(self._folder, components, self._findings)
            tables, scales = in_one_scale(sources.tables(given), scale, masses, self._findings)
            case = case._replace(tables=tables, scales=scales, inputs=list(sources.opened))
        self._findings.stop_if_refused()
        return case

    def _check_keys(self) -> None:
        """Refuses keys that are unknown, misplaced, or of no use to this kind of case."""
        error = self._findings.error
        for key, value in self._given.items():
            if key not in _KEYS:
                misplaced = "move it below the table that it is for" if key in TABLE_KEYS else ""
                error(f"unknown key `{key}`: {misplaced or suggestion(key, _KEYS)}")
            elif key in TABLES and isinstance(value, dict):
                for inner in [inner for inner in value if inner not in TABLE_KEYS]:
                    misplaced = "move it above the first [table]" if inner in _KEYS else ""
                    hint = misplaced or suggestion(inner, TABLE_KEYS)
                    error(f"unknown key `{inner}` in [{key}]: {hint}")
            elif key in ("from", "to") and self._has_tables:
                error(f"the case's tables hold only at their own pressures: leave `{key}` out")
            elif key in ("molar_mass", "temperature_unit") and not self._has_tables:
                error(f"`{key}` is about tables, and the case has none: take it out")
        self._findings.stop_if_refused()

    def _label(self) -> str:
        """The letters for columns 73 to 80: those given, or else from the file's name."""
        if "label" not in self._given:
            stem = os.path.splitext(os.path.basename(self._findings.name))[0]
            return (re.sub("[^A-Z]", "", stem.upper()) or "CASE")[:LABEL_LETTERS]
        label = str(self._given["label"]).upper()
        if not is_label(label):
            self._findings.error(f'`label` must be 1 to {LABEL_LETTERS} letters, such as "ETHY"')
        return label

    def _flow(self) -> Flow:
        flow = self._given.get("flow", None if self._has_tables else "100 kmol/h")
        if flow is None:
            self._findings.error("`flow` is missing, as in flow = 100.0")
            return Flow(1.0)
        unit = ""
        if isinstance(flow, str):
            try:
                flow, unit = units.split_quantity(flow)
                if unit and not any(map(units.unit(unit).measures, ("mol/s", "mol", "kg/s", "kg"))):
                    cause = f"`{unit}` is not a flow of moles or of mass"
                    raise units.UnitError(f"{cause}: give it in kmol/h or kg/h")
            except units.UnitError as error:
                self._findings.error(f"`flow`: {error}".replace("`8 atm`", "`100 kmol/h`"))
                return Flow(1.0)
            for warning in units.warnings(unit):
                self._findings.warn(f"`flow`: {warning}")
        return Flow(self._settings.positive("flow", flow), unit)

    def _molar_masses(self, components: list[str]) -> list[float] | None:
        if "molar_mass" not in self._given:
            return None
        settings, what = self._settings, "`molar_mass`"
        given = settings.by_component(what, self._given["molar_mass"], components)
        masses = settings.numbers(
            what, given, len(components), "one for each component, in kg/kmol"
        )
        if min(masses) < 1:
            self._findings.refuse(
                f"{what} has {min(masses):g}: give it in kg/kmol, as 18.02 for water"
            )
        return masses

    def _pressures(self) -> list[Pressure]:
        start, ends = self._given.get("from"), self._given.get("to")
        if start is None or ends in (None, []):
            self._findings.refuse(
                'the case needs two pressures, as in from = "8 atm" and to = "4 atm", '
                "or else the tables [Ke], [K], [h] and [H]"
            )
        found = []
        for index, given in enumerate([start, *(ends if isinstance(ends, list) else [ends])]):
            try:
                found.append(pressure(given, is_feeds=not index))
            except units.UnitError as error:
                self._findings.error(f"`{'to' if index else 'from'}`: {error}")
        return found

    def _given_feeds(self) -> list[object]:
        """The feeds as a list, whether the case gives one or a series."""
        given = self._given.get("feed")
        if isinstance(given, list) and given and isinstance(given[0], list | dict):
            return given
        return [given]

    def _components(self) -> list[str]:
        names = self._given.get("components")
        feeds = [feed for feed in self._given_feeds() if isinstance(feed, dict)]
        least = 2 if self._has_tables else 1
        if names is None and not self._has_tables:
            names = list(dict.fromkeys(name for feed in feeds for name in feed))
            if not names:
                example = "feed = { propane = 0.5, n-butane = 0.5 }"
                self._findings.refuse(f"the case names no components: give them, as in {example}")
        if not isinstance(names, list) or not all(map(is_text, names)) or len(names) < least:
            example = 'components = ["ethylene", "ethane"]'
            self._findings.refuse(f"`components` must list two or more names, as in {example}")
        if len({name.strip().casefold() for name in names}) < len(names):
            self._findings.refuse("`components` has the same name twice")
        return [name.strip() for name in names]

    def _feeds(self, components: list[str], flow: Flow) -> list[Feed]:
        if "feed" not in self._given:
            self._findings.error("`feed` is missing: give its mole fractions, as in [0.6, 0.4]")
            return []
        feeds, given = [], self._given_feeds()
        for number, feed in enumerate(given, 1):
            with contextlib.suppress(UnusableCase):
                name = f"feed {number}" if len(given) > 1 else "the feed"
                feeds.append(self._feed(name, feed, components, flow))
        return feeds

    def _feed(self, name: str, given: object, components: list[str], flow: Flow) -> Feed:
        given = self._settings.by_component(name, given, components, absent=0)
        basis = ""
        if isinstance(given, list):
            given, basis = self._without_percent_signs(name, given)
        meaning = "a mole fraction for each component"
        fractions = self._settings.numbers(name, given, len(components), meaning)
        if flow.is_by_mass and not basis and max(fractions) < 1:
            self._findings.note("the fractions are taken as molar: by mass, write them as `50wt%`")
        feed, kind = Feed(name, fractions, is_by_mass=basis == "mass"), basis or "mole"
        total = math.fsum(fractions)
        if min(fractions) < 0:
            return feed._replace(fault=f"{name} has a negative {kind} fraction: mend it")
        if abs(total - 1) > _ROUNDED_SUM:
            hint = "divide percentages by 100" if abs(total - 100) < 1 else "make them sum to 1"
            cause = f"the {kind} fractions of {name} sum to {total:.6g}, not 1"
            return feed._replace(fault=f"{cause}: {hint}")
        if abs(total - 1) > 1e-9:
            self._findings.warn(f"{name}: the fractions sum to {total:.10g}, and are scaled to 1")
        return feed._replace(fractions=[part / total for part in fractions])

    def _without_percent_signs(self, name: str, given: list[object]) -> tuple[list[object], str]:
        """Makes numbers of texts such as `50wt%`, and says if they are by `mass` or by `mole`."""
        try:
            read = [fraction(each) if isinstance(each, str) else (each, "") for each in given]
        except units.UnitError as error:
            self._findings.refuse(f"{name}: {error}".replace("`8 atm`", "`50%`"))
        bases = {basis for value, basis in read if value}
        if "mass" in bases and len(bases) > 1:
            self._findings.refuse(f"{name} is only partly by mass: give every fraction as `wt%`")
        return [value for value, _ in read], max(bases, default="")
