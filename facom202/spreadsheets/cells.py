"""The cells of a table, and the numbers in them, whatever the locale."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from facom202.machine.cards.layout import NO_BREAK_SPACE, plain

PRESSURE_UNIT = r"(?i:(?:atm|ata|m?bar|[khm]?pa|psi|mm ?hg|torr|kgf?/cm\^?[2²])[ag]?)(?![A-Za-z])"

_SIMPLE = re.compile(r"[-0-9.]*")
_GAP = re.compile(
    r"(?i)[-–—―ー_.…*?]*|#?n[/.]?a\.?|n\.?d\.?|nan|none|null|undefined|infinite|missing|supercritical"
)
_FACTOR = r"\W{0,2}10(?:[\^*⁻²³⁴-⁹]|0+ ?\w*(?:J|cal|Btu).*[])])"
# A number with a flaw or a unit, such as `21 1OO`, `(28.5)` or `10 °C`; not `8 atm` or `1-butene`.
_NUMBER_LIKE = re.compile(
    rf"(?![\d.,]+ ?{PRESSURE_UNIT}|[\d,]+-[^\W\d]{{3}}|{_FACTOR})\W{{0,2}}[0-9]"
)


class Stored(str):
    """A number that a workbook holds as a number, so that its point is a decimal point."""


class Uncomputed(str):
    """A formula whose result the workbook does not hold."""


class Row(NamedTuple):
    """The cells of one line, numbered from 1."""

    line: int
    cells: list[str]
    is_comment: bool = False

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def text(self) -> str:
        return " ".join(self.filled)

    @property
    def quotation(self) -> str:
        return f"`{self.text[:60]}`"


class Sheet(NamedTuple):
    """One way to read a text file, or one sheet of a workbook."""

    file: str
    rows: list[Row]
    separator: str
    """A blank for blanks, and empty for a workbook."""
    name: str = ""
    is_hidden: bool = False

    def place(self, row: Row | None = None) -> str:
        whole = f"{self.file}, sheet `{self.name}`" if self.name else self.file
        return f"{whole}, {'line' if self.separator else 'row'} {row.line}" if row else whole


def _pattern(decimal: str, thousands: str) -> re.Pattern[str]:
    point = re.escape(decimal)
    grouped = rf"[1-9][0-9]{{0,2}}(?:[{thousands} '’][0-9]{{3}})+(?:{point}[0-9]*)?"
    simple = rf"(?:[0-9]+(?:{point}[0-9]*)?|{point}[0-9]+)(?:[EeDd][-+ ]?[0-9]+)?"
    return re.compile(rf"[-+]?(?:{grouped}|{simple})")


_NUMBERS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def value(cell: str, decimal: str) -> float | None:
    """The number in a cell, if it is one with this decimal mark."""
    if isinstance(cell, Stored):
        return float(cell)
    if not _NUMBERS[decimal].fullmatch(cell):
        return None
    if decimal == "." and _SIMPLE.fullmatch(cell):
        return float(cell)
    digits = re.sub(f"[^-+0-9EeDd{decimal}]", "", cell).replace(decimal, ".")
    return float(re.sub("[Dd]", "e", digits))


def decimal_marks(cells: Sequence[str], separator: str) -> str:
    """The decimal marks that these cells may have. `1.5` settles it, but `1,140` does not."""
    shown = set()
    for cell in cells:
        possible = [mark for mark in ".," if value(cell, mark) is not None]
        if len(possible) == 1:
            shown.update(possible)
    if len(shown) == 1:
        return shown.pop()
    is_plain = separator == "," and not any("," in cell for cell in cells)
    return "." if is_plain else ".,"


def is_number(cell: str) -> bool:
    return bool(_NUMBERS["."].fullmatch(cell) or _NUMBERS[","].fullmatch(cell))


def is_gap(cell: str) -> bool:
    """Whether a cell says that there is no value, as an empty one, `-` or `n/a` does."""
    return bool(_GAP.fullmatch(cell))


def looks_like_number(cell: str) -> bool:
    """Whether a cell was meant as a number, though it may have a flaw or a unit."""
    return isinstance(cell, Uncomputed) or bool(_NUMBER_LIKE.match(cell))


def is_data(cells: Sequence[str]) -> bool:
    """Whether a row holds numbers, however flawed, rather than words."""
    filled = [cell for cell in cells if not is_gap(cell)]
    if not filled:
        return False
    if is_number(filled[0]) or sum(map(is_number, filled)) > 1:
        return True
    # A row with the wrong separator is all in one cell.
    pieces = filled if len(filled) > 1 else re.split(r"[\s,;|]+", filled[0])
    count = sum(map(looks_like_number, pieces))
    return count > 1 and 2 * count > len(pieces)


def clean(cell: str) -> str:
    """A cell's text, without odd blanks, full-width forms or a spreadsheet's quotation marks."""
    if _SIMPLE.fullmatch(cell):
        return cell
    cell = " ".join(plain(cell).replace(NO_BREAK_SPACE, " ").replace("\u200b", "").split())
    # Spreadsheets mark a number that is to stay text as '12 or ="12".
    wrapped = re.fullmatch("'(.+?)'?|=?\"(.*)\"", cell)
    return (wrapped[1] or wrapped[2]).strip() if wrapped else cell


def is_rule(text: str) -> bool:
    """Whether the text is a line drawn across a table."""
    return bool(re.fullmatch(r"[-=_+|:*~\s─-╿]*", text))


def uncommented(text: str) -> tuple[str, bool]:
    """The text with blanks for a leading `#`, and whether it had one. `#N/A` is no comment."""
    mark = re.match(r"\s*(?:#+(?![A-Z/0]+[!?]|N/A)|//|[%!](?=\s))", text)
    return (" " * mark.end() + text[mark.end() :], True) if mark else (text, False)
