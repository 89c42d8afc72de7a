"""Reads a manifest: a TOML file of cases, each a job to run and the checks on its printout.

docs/verify.md gives the format. Anything unknown is refused, because a misspelt key that was
ignored would be a check that silently did less.
"""

import ast
import os
import sys
from typing import Any, NamedTuple

from algol60.diagnostics import Rejected
from algol60.suggestions import did_you_mean
from facom202.jobs.runner import ARRAY_ORDERS
from facom202.machine.arithmetic import ARITHMETICS
from facom202.support import files, toml_files
from facom202.support.files import MemoryFile
from facom202.verify import formulas
from facom202.verify.compare import EXPECT_BYTES, decodings

EVIDENCE = (
    "the 1964 paper",
    "published figures",
    "independent computation",
    "recorded by this emulator",
)

TIME_LIMIT = 60.0
"""Seconds for a case that sets no limit of its own."""


class BadManifest(Exception):
    """The message names the file, the case and the cause."""


class Solving(NamedTuple):
    """A model, with the options of `solve` as they are typed."""

    model: str
    data: tuple[str, ...]
    set: tuple[str, ...]
    free: tuple[str, ...]


class SavedPrintout(NamedTuple):
    file: MemoryFile
    tolerance: float
    absolute: dict[str, float]


class Figure(NamedTuple):
    name: str
    after: str
    field: int
    value: float | None
    """None if a model's variable is to agree with what the program prints after the label."""
    tolerance: float
    absolute: float
    in_35_bits: float
    """A wider tolerance, for a figure that the machine's word cannot reach; otherwise 0."""
    why: str


class Figures(NamedTuple):
    figures: tuple[Figure, ...]


class Conditions(NamedTuple):
    let: dict[str, ast.expr]
    holds: tuple[ast.expr, ...]
    tolerance: float


class Check(NamedTuple):
    evidence: str
    what: str
    on_failure: str
    against: SavedPrintout | Figures | Conditions


class Case(NamedTuple):
    name: str
    program: str | None
    decks: tuple[str, ...]
    tape: str | None
    jump: tuple[int, ...]
    array_order: str
    time_limit: float
    checks: tuple[Check, ...]
    solving: Solving | None = None
    arithmetic: str | None = None
    """If the case keeps to one, whichever is asked for."""


def bundled_manifest() -> str:
    return os.path.join(files.bundled_folder("programs"), "expected", "manifest.toml")


def load(path: str) -> list[Case]:
    top = _read(path, "include", "case")
    tables = [_read(top.locate(name), "case") for name in top.list_of(str, "include")]
    cases = [_case(entry) for table in (*tables, top) for entry in table.tables("case")]
    if not cases:
        raise top.error("there is no [[case]] in it")
    names: set[str] = set()
    for case in cases:
        if case.name in names:
            raise top.error(f"two cases are named '{case.name}'")
        names.add(case.name)
    return cases


class _Table:
    """A TOML table that knows where it came from, and checks each value as it is asked for."""

    def __init__(self, content: dict[str, Any], place: str, folder: str) -> None:
        self.content = content
        self.place = place
        self.folder = folder

    def error(self, cause: str) -> BadManifest:
        return BadManifest(f"{self.place}: {cause}")

    def allow(self, *keys: str) -> None:
        for key in self.content:
            if key not in keys:
                hint = did_you_mean(key, keys) or f"; use {', '.join(keys)}"
                raise self.error(f"the key '{key}' has no meaning here{hint}")

    def get(self, key: str, default: object = None) -> Any:
        if key not in self.content and default is None:
            raise self.error(f"{key} is missing")
        return self.content.get(key, default)

    def text(self, key: str, default: str | None = None) -> str:
        value = self.get(key, default)
        if not isinstance(value, str) or (default is None and not value.strip()):
            raise self.error(f"{key} must be some text in quotes")
        return value

    def choice(self, key: str, choices: tuple[str, ...], default: str | None = None) -> str:
        value = self.text(key, default)
        if value not in choices:
            raise self.error(f"{key} must be one of: {', '.join(choices)}")
        return value

    def number(self, key: str, default: float | None = None) -> float:
        value = self.get(key, default)
        if type(value) not in (int, float) or not abs(value) <= sys.float_info.max:
            raise self.error(f"{key} must be a finite number, without quotes")
        return float(value)

    def size(self, key: str, default: float = 0.0) -> float:
        value = self.number(key, default)
        if value < 0:
            raise self.error(f"{key} must not be negative")
        return value

    def list_of(self, kind: type, key: str) -> list[Any]:
        values = self.get(key, [])
        if not isinstance(values, list) or any(type(value) is not kind for value in values):
            items = {str: "texts in quotes", int: "whole numbers", dict: "tables"}[kind]
            raise self.error(f"{key} must be a list of {items}")
        return values

    def table(self, key: str) -> "_Table":
        content = self.get(key, {})
        if not isinstance(content, dict):
            raise self.error(f"{key} must be a table")
        return _Table(content, f"{self.place}, {key}", self.folder)

    def tables(self, key: str) -> list["_Table"]:
        return [
            _Table(content, f"{self.place}, {key} {content.get('name', count)!r}", self.folder)
            for count, content in enumerate(self.list_of(dict, key), 1)
        ]

    def locate(self, name: str) -> str:
        """Beside the manifest, or else bundled. The current folder has no say."""
        beside = os.path.join(self.folder, name)
        path = beside if os.path.exists(beside) else files.bundled_files().get(name, beside)
        if not os.path.isfile(path):
            raise self.error(f"there is no file {beside}")
        return path


def _read(path: str, *keys: str) -> _Table:
    try:
        content = toml_files.read(path, EXPECT_BYTES)
    except Rejected as rejected:
        (error,) = rejected.diagnostics
        place = f"{error.position}: " if error.position else ""
        raise BadManifest(place + error.message) from None
    table = _Table(content, path, os.path.dirname(path))
    table.allow(*keys)
    return table


def _case(table: _Table) -> Case:
    has_model = "model" in table.content
    has_program = "program" in table.content or not has_model
    table.allow(
        *("name", "program", "model", "arithmetic", "check"),
        *(("decks", "tape", "jump", "array_order", "time_limit") if has_program else ()),
        *(("data", "set", "free") if has_model else ()),
    )
    case = Case(
        table.text("name"),
        table.locate(table.text("program")) if has_program else None,
        tuple(map(table.locate, table.list_of(str, "decks"))),
        table.locate(table.text("tape")) if "tape" in table.content else None,
        tuple(table.list_of(int, "jump")),
        table.choice("array_order", ARRAY_ORDERS, "ascending"),
        table.size("time_limit", TIME_LIMIT),
        tuple(_check(each, has_model, has_program) for each in table.tables("check")),
        _solving(table) if has_model else None,
        table.choice("arithmetic", tuple(ARITHMETICS)) if "arithmetic" in table.content else None,
    )
    if not case.checks:
        raise table.error("it has no [[case.check]], so it would verify nothing")
    return case


def _solving(table: _Table) -> Solving:
    return Solving(
        table.locate(table.text("model")),
        tuple(map(table.locate, table.list_of(str, "data"))),
        tuple(table.list_of(str, "set")),
        tuple(table.list_of(str, "free")),
    )


def _check(table: _Table, has_model: bool, has_program: bool) -> Check:
    common = ("evidence", "what", "on_failure")
    against: SavedPrintout | Figures | Conditions
    if "printout" in table.content:
        table.allow(*common, "printout", "tolerance", "absolute")
        against = _saved_printout(table)
    elif table.content.get("figures"):
        table.allow(*common, "figures")
        figures = (_figure(each, has_model, has_program) for each in table.tables("figures"))
        against = Figures(tuple(figures))
    elif table.content.get("holds"):
        table.allow(*common, "holds", "let", "tolerance")
        against = _conditions(table)
    else:
        raise table.error("it needs a printout, some figures, or a condition that holds")
    evidence = table.choice("evidence", EVIDENCE)
    return Check(evidence, table.text("what", ""), table.text("on_failure", ""), against)


def _saved_printout(table: _Table) -> SavedPrintout:
    file = files.load(table.locate(table.text("printout")), EXPECT_BYTES)
    decodings(file)  # Refuse a file that is not text before any case has run.
    absolute = table.table("absolute")
    sizes = {label: absolute.size(label) for label in absolute.content}
    return SavedPrintout(file, table.size("tolerance"), sizes)


def _figure(table: _Table, has_model: bool, has_program: bool) -> Figure:
    """A model's figure is the variable of that name. It has a value, or else a program's label."""
    is_printed = not has_model or (has_program and "after" in table.content)
    has_value = not (has_model and is_printed)
    table.allow(
        *("name", "tolerance", "absolute", "in_35_bits", "why"),
        *(("after", "field") if is_printed else ()),
        *(("value",) if has_value else ()),
    )
    after = table.text("after") if is_printed else ""
    field = table.get("field", 1)
    if type(field) is not int or not 0 < field < 2**31:
        raise table.error("field must be a whole number from 1 up")
    return Figure(
        table.text("name", None if has_model else after),
        after,
        field,
        table.number("value") if has_value else None,
        table.size("tolerance"),
        table.size("absolute"),
        table.size("in_35_bits"),
        table.text("why", None if "in_35_bits" in table.content else ""),
    )


def _conditions(table: _Table) -> Conditions:
    let: dict[str, ast.expr] = {}

    def parsed(text: str, condition: bool) -> ast.expr:
        try:
            return formulas.parse(text, let, condition=condition)
        except formulas.BadFormula as error:
            raise table.error(f"cannot use '{text[:80]}': {error}") from None

    definitions = table.table("let")
    for name in definitions.content:
        let[name] = parsed(definitions.text(name), condition=False)
    holds = tuple(parsed(text, condition=True) for text in table.list_of(str, "holds"))
    return Conditions(let, holds, table.size("tolerance"))
