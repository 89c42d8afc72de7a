"""TOML files as people save them, with errors that show the line and say what to type."""

import re
import tomllib
from typing import Any, NoReturn

from algol60.diagnostics import Diagnostic, Rejected
from algol60.encoding import foreign_kind, text_of
from algol60.source import Position, Source
from facom202.support import files

FILE_BYTES = 10_000_000


def read(file: files.File, limit: int = FILE_BYTES) -> dict[str, Any]:
    """Raises UnreadableFile if it cannot be opened, and Rejected if it is not TOML."""
    name, content = files.load(file, limit)
    if len(content) > limit:
        _reject(f"{name}: the file is past the limit of {limit:,} bytes")
    if kind := foreign_kind(content):
        _reject(f"{name}: this is {kind}, where a TOML file in plain text is needed")
    source = Source(name, text_of(content))
    try:
        return tomllib.loads(source.text)
    except RecursionError:
        _reject(f"{name}: brackets are nested too deeply")
    except ValueError as error:
        place = re.fullmatch(r"(.*) \(at line (\d+), column (\d+)\)", str(error))
        if not place:
            _reject(f"{name}: this is not TOML: {error}")
        lines = source.text.split("\n")
        number, column = int(place[2]) - 1, int(place[3]) - 1
        start = sum(len(line) + 1 for line in lines[:number]) + column
        cause = f"{place[1][:1].lower()}{place[1][1:]}{_hint(lines[number], column)}"
        _reject(f"this is not TOML: {cause}", Position(source, start, start + 1))


def _hint(line: str, column: int) -> str:
    before, character = line[:column], line[column : column + 1]
    after_digit = bool(re.search(r"[0-9]\s*$", before))
    if not character.isascii():
        return f"; type `{character}` again as plain ASCII, or put text in quotation marks"
    if after_digit and re.match(r"\.?[Dd][-+]?[0-9]", line[column:]):
        return "; write the exponent with E, as in 1.0E+02"
    if after_digit and (character == "," or (character.isdigit() and before.endswith(" "))):
        return "; numbers have a decimal point here, no thousands separator, and commas in a list"
    if character == ".":
        return "; a decimal point needs a digit on each side"
    if "\\" in line:
        return "; write a path with / or in 'single quotes'"
    if character.isalpha() and "=" in before:
        return "; text needs quotation marks" + (', as in "8 atm"' if after_digit else "")
    return ""


def _reject(message: str, position: Position | None = None) -> NoReturn:
    raise Rejected([Diagnostic("error", message, position)]) from None
