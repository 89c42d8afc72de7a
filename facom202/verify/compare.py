"""Compares a printout with a saved or transcribed one.

Words must be the same, and each number must round to the one in the file. Blanks and blank lines
do not count. `compare` walks down both texts; where they part, `_rejoin` finds where they meet
again, so that one lost line is reported as that and not as a mismatch in every line after it.
"""

import decimal
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from itertools import zip_longest
from typing import NamedTuple

from algol60.diagnostics import printable
from algol60.encoding import readings
from facom202.support.files import MemoryFile, UnreadableFile
from facom202.verify.lines import PrintedLine, PrintedNumber, parse, plain

EXPECT_BYTES = 20_000_000
"""The size of a file of expected output."""

DIFFERENCES_SHOWN = 20

# How far to look for the place where the texts meet again: in both at once, and in one alone.
# These bound the work for a report, and have no bearing on the verdict.
_NEAR = 40
_FAR = 2_000
_COLUMN_WIDTH = 80

_DECIMALS = decimal.Context(prec=60, Emax=decimal.MAX_EMAX, Emin=decimal.MIN_EMIN)


class Deviation(NamedTuple):
    """How far a number is from the one expected, and how far it may be."""

    size: float
    allowed: float
    relative: bool = True

    @property
    def share(self) -> float:
        """The part of the allowance that is used: above 1 is a failure."""
        if self.allowed:
            return self.size / self.allowed
        return float("inf") if self.size else 0.0


class Comparison(NamedTuple):
    agrees: bool
    report: str
    """For standard error, with no final line end: the differences, or one line of agreement."""
    lines: int
    """Lines in the file, blank ones aside."""
    worst: Deviation
    """Of the numbers compared, the one that used most of its allowance."""


def compare(
    expected: MemoryFile,
    printout: str,
    tolerance: float | None = None,
    *,
    absolute: Mapping[str, float] | None = None,
) -> Comparison:
    """A number also passes within the relative `tolerance`.

    `absolute` maps the opening words of a line to an absolute tolerance for its numbers.
    """
    comparisons = [
        _Walk(text, printout, tolerance, absolute or {}).comparison(expected.name)
        for text in decodings(expected)
    ]
    return next((each for each in comparisons if each.agrees), comparisons[0])


def decodings(file: MemoryFile) -> list[str]:
    """The likeliest first. Between Shift_JIS and Windows-1252, the printout has the last word."""
    content = file.content
    if len(content) > EXPECT_BYTES:
        raise UnreadableFile(f"cannot read {file.name}: it is larger than {EXPECT_BYTES:,} bytes")
    texts = readings(content)
    if not texts:
        raise UnreadableFile(
            f"cannot read {file.name}: it is not text in UTF-8, UTF-16, Shift_JIS or Windows-1252"
        )
    return texts


class _NonBlankLines:
    """The lines of a text that are not blank."""

    def __init__(self, text: str) -> None:
        self.as_typed = text.replace("\r\n", "\n").replace("\r", "\n").split("\n")
        self.line_numbers: list[int] = []
        self.lines: list[str] = []
        for line_number, line in enumerate(map(plain, self.as_typed), 1):
            if line:
                self.line_numbers.append(line_number)
                self.lines.append(line)

    def shown(self, index: int | None) -> tuple[str, str]:
        if index is None:
            return "", ""
        line_number = self.line_numbers[index]
        text = self.as_typed[line_number - 1].removeprefix("\ufeff")[: 2 * _COLUMN_WIDTH]
        return str(line_number), _cut(printable(text.expandtabs().rstrip()))


class _Difference(NamedTuple):
    expected: int | None
    printed: int | None
    reason: str


class _Walk:
    def __init__(
        self, expected: str, printed: str, tolerance: float | None, absolute: Mapping[str, float]
    ) -> None:
        self.expected = _NonBlankLines(expected)
        self.printed = _NonBlankLines(printed)
        self.tolerance = Decimal(repr(tolerance or 0))
        self.absolute = {plain(label): Decimal(repr(size)) for label, size in absolute.items()}
        self.worst = Deviation(0.0, 0.0)
        self._parsed: dict[str, PrintedLine] = {}

    def comparison(self, name: str) -> Comparison:
        differences: list[_Difference] = []
        with decimal.localcontext(_DECIMALS):
            for difference in self._differences():
                differences.append(difference)
                if len(differences) > DIFFERENCES_SHOWN:
                    break
        lines = len(self.expected.lines)
        if differences:
            report = self._side_by_side(printable(name), differences)
        else:
            report = f"the printout agrees with {printable(name)} ({_count(lines, 'line')})"
        return Comparison(not differences, report, lines, self.worst)

    def _differences(self) -> Iterator[_Difference]:
        expected, printed = self.expected.lines, self.printed.lines
        i = j = 0
        while i < len(expected) or j < len(printed):
            if i < len(expected) and j < len(printed):
                if self._fault(expected[i], printed[j], measure=True) is None:
                    i, j = i + 1, j + 1
                    continue
                next_i, next_j = self._rejoin(i, j)
            else:
                next_i, next_j = len(expected), len(printed)
            yield from self._pair_off(i, next_i, j, next_j)
            i, j = next_i, next_j

    def _rejoin(self, i: int, j: int) -> tuple[int, int]:
        """The nearest pair of lines past (i, j) that agree, or failing that the next pair."""
        expected, printed = self.expected.lines, self.printed.lines
        for distance in range(1, _FAR):
            steps = [(distance, distance)] if distance <= _NEAR else []
            for shorter in reversed(range(distance if distance <= _NEAR else 1)):
                steps += [(distance, shorter), (shorter, distance)]
            for down_expected, down_printed in steps:
                a, b = i + down_expected, j + down_printed
                if a < len(expected) and b < len(printed):
                    if self._fault(expected[a], printed[b]) is None:
                        return a, b
                elif (a, b) == (len(expected), len(printed)):
                    return a, b
        return i + 1, j + 1

    def _pair_off(self, i: int, end_i: int, j: int, end_j: int) -> Iterator[_Difference]:
        """Within a stretch that differs, set lines with the same words against each other."""
        expected, printed = self.expected.lines, self.printed.lines
        while i < end_i or j < end_j:
            surplus = (end_i - i) - (end_j - j)
            both = i < end_i and j < end_j
            if both and (
                not surplus or self._parse(expected[i]).words == self._parse(printed[j]).words
            ):
                fault = self._fault(expected[i], printed[j], measure=True)
                if fault is not None:
                    yield _Difference(i, j, fault + self._hint(expected[i], printed[j]))
                i, j = i + 1, j + 1
            elif surplus > 0:
                yield _Difference(i, None, "this line was not printed")
                i += 1
            else:
                yield _Difference(None, j, "this line is not in the file")
                j += 1

    def _parse(self, line: str) -> PrintedLine:
        if line not in self._parsed:
            if len(self._parsed) > 4 * _FAR:
                self._parsed.clear()
            self._parsed[line] = parse(line)
        return self._parsed[line]

    def _fault(self, expected: str, printed: str, measure: bool = False) -> str | None:
        """The first thing that is wrong with a printed line, if anything is."""
        if expected == printed:
            return None
        wanted, found = self._parse(expected), self._parse(printed)
        if wanted.words != found.words:
            return _wording_fault(wanted, found) if measure else ""
        absolute = max(
            (size for label, size in self.absolute.items() if printed.startswith(label)),
            default=Decimal(0),
        )
        for want, got in zip(wanted.numbers, found.numbers, strict=True):
            if got.in_name and want.text != got.text and (want.in_name or want.value != got.value):
                return f"expected {_cut(want.text)} in a name, printed {_cut(got.text)}"
            if want.value == got.value:
                continue
            size = abs(got.value - want.value)
            allowed = max(want.half_unit, self.tolerance * abs(want.value), absolute)
            if measure:
                scale = Decimal(1) if allowed == absolute else abs(want.value) or Decimal(1)
                relative = allowed != absolute and bool(want.value)
                deviation = Deviation(float(size / scale), float(allowed / scale), relative)
                self.worst = max(self.worst, deviation, key=lambda each: each.share)
            if size > allowed:
                return _number_fault(want, got) if measure else ""
        return None

    def _hint(self, expected: str, printed: str) -> str:
        if self._fault(re.sub(r"(?<=[0-9]),(?=[0-9])", ".", expected), printed) is None:
            return " (the file has decimal commas; write points)"
        return ""

    def _side_by_side(self, name: str, differences: list[_Difference]) -> str:
        rows = [("", "expected", "", "", "printed", "")]
        for expected, printed, reason in differences[:DIFFERENCES_SHOWN]:
            mark = ">" if expected is None else "<" if printed is None else "|"
            left, right = self.expected.shown(expected), self.printed.shown(printed)
            rows.append((*left, mark, *right, reason))
        digits = max(len(row[column]) for row in rows for column in (0, 3))
        width = max(len(row[1]) for row in rows)
        if len(differences) > DIFFERENCES_SHOWN:
            extent = f"; these are the first {DIFFERENCES_SHOWN} differences"
        else:
            extent = f" in {_count(len(differences), 'line')}"
        lines = [f"the printout differs from {name}{extent}"]
        for left_number, left_text, mark, right_number, right_text, reason in rows:
            lines.append(
                f"  {left_number:>{digits}}  {left_text:<{width}}  {mark:1}"
                f"  {right_number:>{digits}}  {right_text}".rstrip()
            )
            if reason:
                lines.append(f"  {'':>{digits}}  ^ {printable(reason)}")
        return "\n".join(lines)


def _number_fault(want: PrintedNumber, got: PrintedNumber) -> str:
    fault = f"expected {_cut(want.text)}, printed {_cut(got.text)}"
    if want.value:
        fault += f" (relative difference {abs(got.value / want.value - 1):.1e})"
    if abs(got.value - want.value) <= got.half_unit:
        fault += "; the file gives more digits than were printed"
    return fault


def _wording_fault(wanted: PrintedLine, found: PrintedLine) -> str:
    phrases = (filter(None, line.phrases) for line in (wanted, found))
    for want, got in zip_longest(*phrases, fillvalue=""):
        if want.replace(" ", "") != got.replace(" ", ""):
            return f"expected {_quoted(want)}, printed {_quoted(got)}"
    if len(wanted.numbers) != len(found.numbers):
        return f"expected {_count(len(wanted.numbers), 'number')}, printed {len(found.numbers)}"
    return "the words and numbers are in another order"


def _quoted(words: str) -> str:
    return f"'{_cut(words)}'" if words else "no more words"


def _cut(text: str) -> str:
    return text if len(text) <= _COLUMN_WIDTH else text[: _COLUMN_WIDTH - 3] + "..."


def _count(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
