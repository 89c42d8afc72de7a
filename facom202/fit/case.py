"""The case file, which docs/case-files.md describes. Nothing in it is ever ignored."""

import contextlib
import math
import os
import re
import tomllib
from typing import Any, NamedTuple

from algol60.diagnostics import Diagnostic
from algol60.encoding import foreign_kind
from facom202 import files
from facom202.cards.content import decode
from facom202.cards.layout import Fault, position_on
from facom202.cards.numbering import LABEL_LETTERS, is_label
from facom202.fit.findings import Findings, Refusal, suggestion
from facom202.fit.sheet import TABLES, Wanted, read_sheet

FORMAT = 1
FILE_BYTES = 10_000_000
"""The size of a case file, or of one of its tables."""
DEGREE = 10
LARGEST_NUMBER = 1e15

_KEYS = (
    *("format", "title", "source", "label", "components", "feed", "flow", "tolerance"),
    *("k_degree", "enthalpy_degree", "iterations", "corrections", *TABLES),
)
_TABLE_KEYS = ("rows", "file", "columns", "decimal")

# Fractions rounded to three places, such as three of 0.333, can be this far from adding to 1.
_ROUNDED_SUM = 0.0021


class Table(NamedTuple):
    name: str
    degree: int
    temperatures: list[float]
    """In rising order."""
    columns: list[list[float]]
    """One for each component."""

    @property
    def low(self) -> float:
        return self.temperatures[0]

    @property
    def high(self) -> float:
        return self.temperatures[-1]


class Case(NamedTuple):
    title: str
    source: str
    label: str
    components: list[str]
    feeds: list[list[float]]
    flow: float
    tolerance: float
    iterations: int
    corrections: int
    tables: dict[str, Table]

    def feed_name(self, index: int) -> str:
        return "the feed" if len(self.feeds) == 1 else f"feed {index + 1}"


def read_case(name: str, findings: Findings) -> Case:
    settings = _parse(name, _text(name, name, findings), findings)
    return _CaseReader(name, settings, findings).case()


def _text(name: str, path: str, findings: Findings) -> str:
    content = files.load(path, FILE_BYTES).content
    if len(content) > FILE_BYTES:
        findings.refuse(f"the file is past the limit of {FILE_BYTES:,} bytes", name)
    if kind := foreign_kind(content):
        findings.refuse(f"this is {kind}: save a table as CSV, and a case as plain text", name)
    return decode(content)


def _parse(name: str, text: str, findings: Findings) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except RecursionError:
        findings.refuse("brackets are nested too deeply")
    except ValueError as error:
        place = re.fullmatch(r"(.*) \(at line (\d+), column (\d+)\)", str(error))
        if not place:
            findings.refuse(f"this is not TOML: {error}")
        number, column = int(place[2]), int(place[3]) - 1
        line = text.split("\n")[number - 1]
        message = (
            f"this is not TOML: {place[1][:1].lower()}{place[1][1:]}{_toml_hint(line, column)}"
        )
        position = position_on(name, number, line, Fault(column, column + 1, ""))
        findings.diagnostics.append(Diagnostic("error", message, position))
        raise Refusal from None


def _toml_hint(line: str, column: int) -> str:
    character = line[column : column + 1]
    if not character.isascii():
        return f"; type `{character}` again as plain ASCII"
    if character == ",":
        return "; numbers have a decimal point here, and no thousands separator"
    if character == ".":
        return "; a decimal point needs a digit on each side"
    if "\\" in line:
        return "; write a path with / or in 'single quotes'"
    return "; text needs quotation marks" if character.isalpha() and "=" in line[:column] else ""


def _is_number(value: object) -> bool:
    if isinstance(value, bool):
        return False
    return isinstance(value, int | float) and abs(value) <= LARGEST_NUMBER


def _is_list_of_names(value: object) -> bool:
    return isinstance(value, list) and all(isinstance(v, str) and v.strip() for v in value)


class _CaseReader:
    """A bad setting is reported and replaced by a harmless one, so that the rest is checked."""

    def __init__(self, name: str, settings: dict[str, Any], findings: Findings) -> None:
        self._name = name
        self._settings = settings
        self._findings = findings

    def case(self) -> Case:
        if self._settings.get("format", FORMAT) != FORMAT:
            self._findings.refuse(f"this version of facom202 reads only `format = {FORMAT}`")
        self._check_keys()
        components = self._components()
        stem = os.path.splitext(os.path.basename(self._name))[0]
        k_degree = self._whole("k_degree", 2, 1, DEGREE)
        enthalpy_degree = self._whole("enthalpy_degree", 2, 0, DEGREE)
        case = Case(
            title=self._words("title"),
            source=self._words("source"),
            label=self._label(stem),
            components=components,
            feeds=self._feeds(components),
            flow=self._positive("flow", None),
            tolerance=self._positive("tolerance", 1e-6),
            iterations=self._whole("iterations", 30, 1, 10_000),
            corrections=self._whole("corrections", 10, 0, 10_000),
            tables={},
        )
        for name in TABLES:
            with contextlib.suppress(Refusal):
                rows = sorted(self._rows(name, components))
                temperatures, *columns = map(list, zip(*rows, strict=True))
                degree = k_degree if name.startswith("K") else enthalpy_degree
                case.tables[name] = Table(name, degree, temperatures, columns)
        self._findings.stop_if_refused()
        return case

    def _check_keys(self) -> None:
        for key, value in self._settings.items():
            if key not in _KEYS:
                self._findings.error(f"unknown key `{key}`: {suggestion(key, _KEYS)}")
            elif key in TABLES and isinstance(value, dict):
                for inner in [inner for inner in value if inner not in _TABLE_KEYS]:
                    misplaced = "move it above the first [table]" if inner in _KEYS else ""
                    hint = misplaced or suggestion(inner, _TABLE_KEYS)
                    self._findings.error(f"unknown key `{inner}` in [{key}]: {hint}")
        self._findings.stop_if_refused()

    def _words(self, key: str) -> str:
        value = self._settings.get(key, "")
        if not isinstance(value, str):
            self._findings.error(f"`{key}` must be text in quotation marks")
        return str(value)

    def _label(self, stem: str) -> str:
        if "label" not in self._settings:
            return (re.sub("[^A-Z]", "", stem.upper()) or "CASE")[:LABEL_LETTERS]
        label = str(self._settings["label"]).upper()
        if not is_label(label):
            self._findings.error(f'`label` must be 1 to {LABEL_LETTERS} letters, such as "ETHY"')
        return label

    def _whole(self, key: str, default: int, least: int, most: int) -> int:
        value = self._settings.get(key, default)
        if _is_number(value) and value == int(value) and least <= value <= most:
            return int(value)
        self._findings.error(f"`{key}` must be a whole number from {least} to {most:,}")
        return default

    def _positive(self, key: str, default: float | None) -> float:
        value = self._settings.get(key, default)
        if value is None:
            self._findings.error(f"`{key}` is missing, as in {key} = 100.0")
        elif not _is_number(value) or value <= 0:
            self._findings.error(f"`{key}` must be a number above 0, with no quotation marks")
        else:
            return float(value)
        return 1.0

    def _components(self) -> list[str]:
        names = self._settings.get("components")
        if not isinstance(names, list) or not _is_list_of_names(names) or len(names) < 2:
            example = 'components = ["ethylene", "ethane"]'
            self._findings.refuse(f"`components` must list two or more names, as in {example}")
        if len({name.strip().casefold() for name in names}) < len(names):
            self._findings.refuse("`components` has the same name twice")
        return [name.strip() for name in names]

    def _feeds(self, components: list[str]) -> list[list[float]]:
        given = self._settings.get("feed")
        if given is None:
            self._findings.error("`feed` is missing: give its mole fractions, as in [0.6, 0.4]")
            return []
        several = isinstance(given, list) and given and isinstance(given[0], list | dict)
        feeds = []
        for number, feed in enumerate(given if several else [given], 1):
            with contextlib.suppress(Refusal):
                feeds.append(self._feed(f"feed {number}" if several else "feed", feed, components))
        return feeds

    def _feed(self, what: str, feed: object, components: list[str]) -> list[float]:
        if isinstance(feed, dict):
            for name in feed:
                if name not in components:
                    hint = suggestion(name, components)
                    self._findings.refuse(f"{what}: `{name}` is not a component: {hint}")
            feed = [feed.get(name, 0) for name in components]
        fractions = self._numbers(what, feed, len(components), "a mole fraction for each component")
        total = math.fsum(fractions)
        if min(fractions) < 0:
            self._findings.refuse(f"{what}: a mole fraction cannot be negative")
        if abs(total - 1) > _ROUNDED_SUM:
            hint = ": divide percentages by 100" if abs(total - 100) < 1 else ""
            self._findings.refuse(f"{what}: the mole fractions sum to {total:.6g}, not 1{hint}")
        if abs(total - 1) > 1e-9:
            self._findings.warn(f"{what}: the fractions sum to {total:.10g}, and are scaled to 1")
        if sum(fraction > 0 for fraction in fractions) < 2:
            cause = "a pure feed has the same bubble and dew point, which the program cannot flash"
            self._findings.refuse(f"{what}: {cause}")
        return [fraction / total for fraction in fractions]

    def _numbers(self, what: str, values: object, count: int, meaning: str) -> list[float]:
        if not isinstance(values, list):
            self._findings.refuse(f"{what} must be a list in brackets: {meaning}")
        if len(values) != count:
            hint = "; is a comma meant for a decimal point?" if len(values) > count else ""
            self._findings.refuse(f"{what} has {len(values)} numbers, not {count}: {meaning}{hint}")
        for value in values:
            if not _is_number(value):
                cause = f"a number up to {LARGEST_NUMBER:g} in size, with no quotation marks"
                self._findings.refuse(f"{what}: {str(value)[:40]!r} must be {cause}")
        return [float(value) for value in values]

    def _rows(self, name: str, components: list[str]) -> list[list[float]]:
        table = self._settings.get(name)
        if not isinstance(table, dict) or ("rows" in table) == ("file" in table):
            needs = "either `rows` or `file`"
            self._findings.refuse(f"a table [{name}] of {TABLES[name]} is needed, with {needs}")
        if "file" in table:
            return self._rows_from_file(name, table, components)
        if len(table) > 1:
            self._findings.refuse(f"[{name}]: `columns` and `decimal` go with `file`, not `rows`")
        if not isinstance(table["rows"], list) or not table["rows"]:
            self._findings.refuse(f"[{name}]: `rows` must be a list of rows, each in brackets")
        meaning = "T, then a value for each component"
        return [
            self._numbers(f"[{name}] row {number}", row, len(components) + 1, meaning)
            for number, row in enumerate(table["rows"], 1)
        ]

    def _rows_from_file(
        self, name: str, table: dict[str, Any], components: list[str]
    ) -> list[list[float]]:
        file, columns, decimal = table["file"], table.get("columns"), table.get("decimal")
        if not isinstance(file, str) or not file or "\0" in file:
            self._findings.refuse(f"[{name}]: `file` must be a file's name in quotation marks")
        if columns is not None and not (
            _is_list_of_names(columns) and len(columns) == len(components) + 1
        ):
            cause = "must list the heading of T, then one for each component"
            self._findings.refuse(f"[{name}]: `columns` {cause}")
        if decimal not in (None, ".", ","):
            self._findings.refuse(f'[{name}]: `decimal` must be "." or ","')
        # The folder is always given, so that a bundled table never stands in for a missing one.
        folder = os.path.dirname(files.find(self._name)) or os.curdir
        text = _text(file, os.path.join(folder, file.replace("\\", "/")), self._findings)
        rows = read_sheet(file, text, Wanted(name, components, columns, decimal), self._findings)
        if not all(_is_number(value) for row in rows for value in row):
            self._findings.refuse(f"a number is larger than {LARGEST_NUMBER:g}", file)
        return rows
