"""The tables that a case gives, as rows of its own or in files."""

import contextlib
import math
import os
from collections.abc import Mapping
from typing import Any

from facom202.flashcalc.case.values import LARGEST_NUMBER, CaseValues, is_text
from facom202.flashcalc.data.curves import TABLES, Curve, CurveSource, Tables
from facom202.flashcalc.data.findings import Findings, UnusableCase
from facom202.flashcalc.reader import pressures
from facom202.flashcalc.reader.headings import RATIOS
from facom202.flashcalc.reader.table_file import TableFile
from facom202.flashcalc.reader.value_column import Wanted
from facom202.support import files, units
from facom202.support.toml_files import FILE_BYTES

TABLE_KEYS = ("rows", "file", "sheet", "columns", "decimal", "unit", "temperature_unit")


class Sources:
    """Gets each table's curves. A file is opened once, and a column may serve only once."""

    def __init__(self, folder: str, components: list[str], findings: Findings) -> None:
        self._folder = folder
        self._components = tuple(components)
        self._findings = findings
        self.opened: dict[str, TableFile] = {}
        self._ratios_share_a_file = False
        self._used: dict[tuple[object, ...], tuple[str, Curve]] = {}

    def tables(self, given: Mapping[str, Any]) -> Tables:
        tables = {}
        ratios = [given.get(name) for name in RATIOS]
        places = [
            (each.get("file"), each.get("sheet")) for each in ratios if isinstance(each, dict)
        ]
        self._ratios_share_a_file = len(places) == 2 and places[0] == places[1]
        for name in TABLES:
            with contextlib.suppress(UnusableCase):
                tables[name] = self._table(name, given.get(name))
        self._findings.stop_if_refused()
        return tables

    def _table(self, name: str, table: object) -> list[Curve]:
        if not isinstance(table, dict) or ("rows" in table) == ("file" in table):
            needs = "either `rows` or `file`"
            self._findings.refuse(f"a table [{name}] of {TABLES[name]} is needed, with {needs}")
        settings = CaseValues(table, self._findings, name)
        if "unit" in table and name.startswith("K"):
            self._findings.refuse(f"[{name}] is a pure number: take `unit` out")
        stated = settings.temperature_unit(), settings.unit("unit", "kJ/kmol", "kJ/kg")
        curves = self._from_files(name, settings) if "file" in table else self._rows(name, settings)
        return [self._with_units(name, curve, *stated) for curve in curves]

    def _with_units(self, name: str, curve: Curve, temperature: str, enthalpy: str) -> Curve:
        """Adds the case's units to a curve. They overrule a title, but not a heading."""
        origin = curve.origin
        pairs = ("temperature_unit", temperature, origin.t_units), ("unit", enthalpy, origin.units)
        for (key, given, stated), is_headed in zip(pairs, origin.units_are_headed, strict=True):
            if given and is_headed and units.unit(given)[1:] != units.unit(stated[0])[1:]:
                cause = f'[{name}] has {key} = "{given}", but the heading says {stated[0]}'
                self._findings.refuse(f"{cause}: take `{key}` out", origin.file)
        t_units = (temperature,) if temperature else origin.t_units
        value_units = (enthalpy,) if enthalpy else origin.units
        if origin.by_mass and name not in RATIOS and not value_units:
            cause = f"`{origin.by_mass}` suggests that {name} is by mass, but no unit is stated"
            remedy = f'give it in [{name}], as in unit = "kJ/kg", or "kJ/kmol" if it is molar'
            self._findings.refuse(f"{cause}: {remedy}", origin.file)
        return curve._replace(origin=origin._replace(t_units=t_units, units=value_units))

    def _rows(self, name: str, settings: CaseValues) -> list[Curve]:
        given = settings.given["rows"]
        for key in ("sheet", "columns", "decimal"):
            if key in settings.given:
                self._findings.refuse(f"[{name}]: `{key}` goes with `file`, not `rows`")
        if not isinstance(given, list) or not given:
            self._findings.refuse(f"[{name}]: `rows` must be a list of rows, each in brackets")
        count, meaning = len(self._components) + 1, "T, then a value (or nan) for each component"
        for number, row in enumerate(given, 1):
            if isinstance(row, list):
                row = row[:1] + [0 if _is_nan(value) else value for value in row[1:]]
            settings.numbers(f"[{name}] row {number}", row, count, meaning)
        curves = []
        for index, component in enumerate(self._components, 1):
            points = [
                (float(row[0]), float(row[index])) for row in given if not _is_nan(row[index])
            ]
            if not points:
                self._findings.refuse(f"[{name}] has no value for {component}: add some")
            origin = CurveSource(
                os.path.basename(self._findings.name), f"column {index + 1}", "column 1"
            )
            curves.append(Curve.of(component, points, origin))
        return curves

    def _from_files(self, name: str, settings: CaseValues) -> list[Curve]:
        components, given = self._components, settings.given
        names = self._for_each(name, "file", settings)
        sheets = self._for_each(name, "sheet", settings) if "sheet" in given else None
        is_own = not isinstance(given["file"], str) or not isinstance(given.get("sheet", ""), str)
        if (decimal := given.get("decimal")) not in (None, ".", ","):
            self._findings.refuse(f'[{name}]: `decimal` must be "." or ","')
        columns = self._columns(name, given.get("columns"), is_own)
        has_both = name in RATIOS and self._ratios_share_a_file
        wanted = [
            Wanted(name, components, component, is_own, pair, decimal, has_both)
            for component, pair in zip(components, columns, strict=True)
        ]
        curves: list[Curve] = []
        for index, asked in enumerate([[each] for each in wanted] if is_own else [wanted]):
            # The folder is always given, so that a bundled table never stands in for a missing one.
            path = os.path.join(self._folder, names[index].replace("\\", "/"))
            for curve in self._open(names[index], path).curves(
                asked, (sheets and sheets[index]) or None
            ):
                self._check(name, curve, path)
                curves.append(curve._replace(origin=curve.origin._replace(is_own_file=is_own)))
        if name in RATIOS:
            self._check_one_pressure(name, [curve.origin for curve in curves])
        return curves

    def _check_one_pressure(self, name: str, origins: list[CurveSource]) -> None:
        stated = sorted(
            (p, each.heading) for each in origins if (p := pressures.stated(each.heading))
        )
        if stated and not pressures.are_same(stated[0][0], stated[-1][0]):
            cause = f"`{stated[0][1]}` and `{stated[-1][1]}` are at different pressures"
            self._findings.refuse(f"{cause}: give all of [{name}] at one", origins[0].file)

    def _for_each(self, name: str, key: str, settings: CaseValues) -> list[str]:
        """The `file` or the `sheet` of each component, whether one is given or several."""
        absent = "" if key == "sheet" else None  # a component's file may be a text, with no sheets
        what = f"[{name}] `{key}`"
        given = settings.by_component(what, settings.given[key], self._components, absent)
        names = given if isinstance(given, list) else [given] * len(self._components)
        if len(names) != len(self._components) or not all(is_text(n) or n == absent for n in names):
            cause = "must be a name in quotation marks, or a list with one for each component"
            self._findings.refuse(f"[{name}]: `{key}` {cause}")
        return list(map(str, names))

    def _columns(
        self, name: str, columns: object, is_own: bool
    ) -> list[tuple[str | int, str | int] | None]:
        """From `columns`, the pair of T's column and its own for each component."""
        count = len(self._components)
        if columns is None:
            return [None] * count
        if isinstance(columns, list) and is_own and len(columns) == 2:
            columns = columns[:1] + columns[1:] * count
        if not (
            isinstance(columns, list)
            and len(columns) == count + 1
            and all(is_text(each) or (type(each) is int and each > 0) for each in columns)
        ):
            cause = "must list the heading (or number) of T's column, then one for each component"
            self._findings.refuse(f"[{name}]: `columns` {cause}")
        if columns[0] in columns[1:]:
            self._findings.refuse(f"[{name}]: `columns` has `{columns[0]}` twice: T needs its own")
        return [(columns[0], each) for each in columns[1:]]

    def _open(self, name: str, path: str) -> TableFile:
        if path not in self.opened:
            content = files.load(path, FILE_BYTES).content
            if len(content) > FILE_BYTES:
                self._findings.refuse(f"the file is past the limit of {FILE_BYTES:,} bytes", name)
            self.opened[path] = TableFile(name, content, self._components, self._findings)
        return self.opened[path]

    def _check(self, name: str, curve: Curve, path: str) -> None:
        """Refuses a curve with a huge number, or one whose column is already in use."""
        origin = curve.origin
        if max(map(abs, curve.temperatures + curve.values)) > LARGEST_NUMBER:
            self._findings.refuse(
                f"a number is larger than {LARGEST_NUMBER:g}: mend it", origin.file
            )
        key = os.path.realpath(path), origin.cell, curve.temperatures, curve.values
        table, first = self._used.setdefault(key, (name, curve))
        if first is not curve:
            both = f"{table} of {first.component} and {name} of {curve.component}"
            cause = f"`{origin.heading}` would serve twice, as {both}"
            self._findings.refuse(f"{cause}: give each a column of its own", origin.file)


def _is_nan(value: object) -> bool:
    return isinstance(value, float) and math.isnan(value)
