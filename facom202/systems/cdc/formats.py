"""CDC's formats: reading one, and printing items by it.

The format `-ZD, 2B, D.3D"+2D, /` prints 5 and 1234.56 as `  5  1.235"+03`, and ends the line.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import count
from typing import Any, NamedTuple, TypeAlias

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm
from algol60.runtime.actuals import Actual
from algol60.runtime.arrays import Array
from facom202.machine.procedures.devices import Devices
from facom202.systems.common.layouts import Formatter, Place, filled, places, repeats
from facom202.systems.common.system import element, unprintable

_GROUP_NESTING = 20

# Reading a format

_OPEN, _CLOSE = (f"""["“”'‘’]\\{bracket}["“”'‘’]""" for bracket in "()")
_SYMBOL = rf"(?s)\s*((?:[0-9]\s*)*)({_OPEN}|.|$)"
_INSERTIONS = {"B": " ", "/": "\n", "*": "\f"}
_PLACES = {"D": Place.DIGIT, "Z": Place.OPTIONAL, ".": Place.POINT}
_PLACES |= dict.fromkeys("+-", Place.MOVING_SIGN)
_DECIMAL = r"(?:[ZD]++\.?[ZD]*+|\.[ZD]++)"
_NUMBER = f'[-+]?{_DECIMAL}(?:"[-+]?[ZD]+)?|{_DECIMAL}[-+]'


class _FormatItem(NamedTuple):
    """What stands between two commas: its letters that stand for an item, and the text around."""

    letters: str
    insertions: list[str]
    """What comes before each letter, and after the last."""


class _FormatGroup(NamedTuple):
    times: int | None
    """None repeats it for as long as there are items."""
    format: "_Format"


_Format: TypeAlias = list[_FormatItem | _FormatGroup]

_STANDARD = _FormatItem("N", ["", ""])
"""It also serves the items for which a format has no part left."""


class _FormatReader:
    def __init__(self, text: str, counts: tuple[int, ...]) -> None:
        self._text = text
        self._counts = list(counts)
        self._place = self._inserted = 0

    def read(self, depth: int = 0) -> _Format:
        """Up to the end of the text or, within a group, to its closing bracket."""
        if depth > _GROUP_NESTING:
            raise Alarm(f"its groups are nested deeper than the limit of {_GROUP_NESTING}")
        parts: _Format = []
        letters, insertions = "", [""]
        while True:
            number, symbol = self._next_symbol()
            times = repeats(number or 1)
            if number and symbol in ("", ",", ")", "+", "-", ".", '"'):
                raise Alarm(f"the count {times} has nothing to repeat")
            if symbol in ("", ",", "(", ")") or (number and symbol == "N"):
                parts.append(_checked(_FormatItem(letters, insertions)))
                letters, insertions = "", [""]
                if symbol == "(":
                    parts.append(_FormatGroup(times if number else None, self.read(depth + 1)))
                elif symbol == "N":
                    parts.append(_FormatGroup(times, [_STANDARD]))
                elif symbol != ",":
                    if (symbol == ")") != (depth > 0):
                        raise Alarm("its brackets do not pair")
                    return parts
            elif symbol in _INSERTIONS or re.match(_OPEN, symbol):
                text = _INSERTIONS.get(symbol) or self._inner_string()
                self._inserted = repeats(self._inserted + len(text) * times)
                insertions[-1] += text * times
            elif symbol in (*_PLACES, *'"NS'):
                letters += symbol * times
                insertions += [""] * times
                places(len(letters))
                self._inserted = repeats(self._inserted + times)
            else:
                raise Alarm(f"'{symbol}' has no meaning in it")

    def _next_symbol(self) -> tuple[str, str]:
        match = re.compile(_SYMBOL).match(self._text, self._place)
        assert match  # the pattern fits anywhere
        self._place = match.end()
        symbol = match[2].upper()
        if symbol == "X" and not match[1] and self._counts:
            given = self._counts.pop(0)
            return str(max(given, 0)), self._next_symbol()[1]
        return "".join(match[1].split()), '"' if symbol in ("'", "“", "”") else symbol

    def _inner_string(self) -> str:
        start, depth = self._place, 1
        for quote in re.compile(f"({_OPEN})|{_CLOSE}").finditer(self._text, start):
            depth += 1 if quote[1] else -1
            if depth == 0:
                self._place = quote.end()
                return self._text[start : quote.start()].replace("\n", "")  # cards join up
        raise Alarm("an inner string is not closed")


def _checked(part: _FormatItem) -> _FormatItem:
    if not re.fullmatch(f"{_NUMBER}|N|S*", part.letters):
        raise Alarm(f"{part.letters} is not the picture of a number")
    return part


def _size(format: _Format) -> int:
    """An upper bound on what one pass prints, and on the work that it takes."""
    return sum(
        (each.times or 1) * _size(each.format)
        if isinstance(each, _FormatGroup)
        else 1 + len(each.letters) + sum(map(len, each.insertions))
        for each in format
    )


def _takes_items(format: _Format) -> bool:
    return any(
        each.times != 0 and _takes_items(each.format)
        if isinstance(each, _FormatGroup)
        else each.letters
        for each in format
    )


@lru_cache(maxsize=256)
def _read_format(text: str, counts: tuple[int, ...]) -> _Format:
    try:
        format = _FormatReader(text, counts).read()
        _check_size(format)
    except Alarm as alarm:
        raise Alarm(f"the format '{' '.join(text.split())}' is faulty: {alarm.message}") from None
    return format


def _check_size(format: _Format) -> None:
    """Groups that take items end with the items, however large their counts."""
    repeats(sum(_size([each]) for each in format if not _takes_items([each])))
    for each in format:
        if isinstance(each, _FormatGroup):
            _check_size(each.format)


def _parts(format: _Format) -> Iterator[_FormatItem]:
    for each in format:
        if isinstance(each, _FormatItem):
            yield each
        elif each.times is None and _takes_items(each.format):
            for _ in count():
                yield from _parts(each.format)
        else:
            for _ in range(1 if each.times is None else each.times):
                yield from _parts(each.format)


# Printing


class FormattedList:
    """One call of OUTPUT or OUTLIST. It prints the format's text as far as the next item."""

    def __init__(self, devices: Devices) -> None:
        self._write = devices.printer.write
        self._formatter = Formatter(devices.arithmetic)
        self._parts: Iterator[_FormatItem] = iter(())
        self._part: _FormatItem | None = None

    def start(self, format: str, counts: Sequence[int] = ()) -> None:
        """Each X in the format stands for the next of the counts."""
        self._parts = _parts(_read_format(format, tuple(counts)))
        self._up_to_an_item()

    def print(self, item: Actual) -> None:
        value = item.evaluate()
        values: Iterable[Any] = [value]
        if isinstance(value, Array):
            values = map(partial(element, value), value.subscripts())
        for each in values:
            self._write(self._laid_out(self._part or _STANDARD, each, item))
            self._up_to_an_item()

    def _up_to_an_item(self) -> None:
        self._part = None
        for part in self._parts:
            if part.letters:
                self._part = part
                return
            self._write(part.insertions[0])

    def _laid_out(self, part: _FormatItem, value: Any, item: Actual) -> str:
        letters, insertions = part
        is_string = type(value) is str
        if letters == "N" and is_string:
            return f"{insertions[0]}{value}{insertions[1]}"
        if value is None or type(value) is bool or is_string != letters.startswith("S"):
            raise unprintable(f"the part {letters} of the format", item)
        if is_string:
            characters = [*value.ljust(len(letters))[: len(letters)], ""]
            return "".join(map("".join, zip(insertions, characters, strict=True)))
        if letters == "N":
            return f"{self._standard(value)}  ".join(insertions)
        return (
            self._number(part, value) or f"{insertions[0]}*{self._standard(value)}*{insertions[-1]}"
        )

    def _standard(self, x: Real | int) -> str:
        figures = self._formatter.scaled(x, 1, 13)
        return f'{figures.sign()}{figures.whole or 0}.{figures.fraction}"{figures.exponent:+04}'

    def _number(self, part: _FormatItem, x: Real | int) -> str | None:
        """None if it does not fit."""
        mantissa, ten, exponent = part.letters.partition('"')
        before, after = (len(each.strip("+-")) for each in mantissa.partition(".")[::2])
        figures = (
            self._formatter.scaled(x, before, after) if ten else self._formatter.fixed(x, after)
        )
        digits = figures.whole.zfill(before) + figures.fraction
        cut = len(mantissa) + 1
        text = _pictured(_FormatItem(mantissa, part.insertions[:cut]), digits, figures.negative)
        if not ten or text is None:
            return text
        power = str(abs(figures.exponent)).zfill(len(exponent.strip("+-")))
        rest = _pictured(_FormatItem(exponent, part.insertions[cut:]), power, figures.exponent < 0)
        return rest and f'{text}"{rest}'


def _pictured(part: _FormatItem, digits: str, negative: bool) -> str | None:
    letters, insertions = part
    is_signed = letters != letters.strip("+-")
    if len(digits) > len(letters.strip("+-").replace(".", "")) or (
        negative and not is_signed and digits.strip("0")
    ):
        return None
    picture: list[Place | str] = [*insertions[0]]
    for letter, insertion in zip(letters, insertions[1:], strict=True):
        picture += [_PLACES[letter], *insertion]
    return filled(picture, digits, "-" if negative else "+" if "+" in letters else " ")
