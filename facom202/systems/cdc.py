"""CDC ALGOL, as the NUMAL library's manual shows it.

OUTPUT(61, "("-ZD, 2B, D.3D"+2D, /")", 5, 1234.56) prints `  5  1.235"+03` and ends the line.
"""

import re
import time
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, partial
from itertools import count, pairwise
from typing import Any, NamedTuple, TypeAlias

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm
from algol60.environment import Parameter, StandardProcedure
from algol60.lexer.scanner import Scanner
from algol60.lexer.tokens import OPERAND_ENDS
from algol60.runtime.actuals import Actual
from algol60.runtime.arrays import Array
from algol60.source import Source
from algol60.types import Type
from facom202.machine.procedures import modified
from facom202.machine.procedures.characters import NumberStyle
from facom202.machine.procedures.devices import Devices
from facom202.systems.common.clues import Clues
from facom202.systems.common.keypunch import Keypunched
from facom202.systems.common.layouts import Formatter, Place, filled, places, repeats
from facom202.systems.common.system import System, element, listing, procedure, unprintable

_CHANNELS = modified.Channels(inputs=(0, 60, 70), outputs=(1, 61, 71))
_GROUP_NESTING = 20
_NUMBERS = NumberStyle('"⏨eE', blanks_after="⏨", blanks=" ")


def _evidence(clues: Clues) -> bool:
    if not clues.has_double_quotes:
        return False
    if clues.uses("OUTPUT output") or '"("' in clues.text or {61, 70, 71} & {*clues.channels()}:
        return True
    # A library's procedures print nothing, but they have `^` for not and `!` for or.
    return any(
        token.type == ("NOT" if before.type in OPERAND_ENDS else "POWER")
        for before, token in pairwise(clues.tokens)
    )


class _CdcSpelling(Keypunched):
    def scanners(self, source: Source, text: str) -> Iterator[Scanner]:
        return super().scanners(source, text.replace("!", "|"))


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


class _FormatReader:
    def __init__(self, text: str) -> None:
        self._text = text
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
                    parts.append(_FormatGroup(times, [_FormatItem("N", ["", ""])]))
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
def _read_format(text: str) -> _Format:
    try:
        format = _FormatReader(text).read()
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


class _CdcOutput:
    def __init__(self, devices: Devices) -> None:
        self._write = devices.printer.write
        self._formatter = Formatter(devices.arithmetic)

    def output(self, arguments: Sequence[Any]) -> None:
        channel, text, *items = arguments
        _CHANNELS.check("OUTPUT", channel, is_input=False)
        parts = _parts(_read_format(text))
        part = self._up_to_an_item(parts)
        for item in items:
            value = item.evaluate()
            values: Iterable[Any] = [value]
            if isinstance(value, Array):
                values = map(partial(element, value), value.subscripts())
            for each in values:
                self._write(self._laid_out(part, each, item))
                part = self._up_to_an_item(parts)

    def _up_to_an_item(self, parts: Iterator[_FormatItem]) -> _FormatItem | None:
        for part in parts:
            if part.letters:
                return part
            self._write(part.insertions[0])
        return None

    def _laid_out(self, part: _FormatItem | None, value: Any, item: Actual) -> str:
        """Items for which the format has no part left are printed as by `N2B`."""
        is_string = type(value) is str
        part = part or (_FormatItem("", [value]) if is_string else _FormatItem("N", ["", "  "]))
        letters, insertions = part
        if value is None or type(value) is bool or is_string != (letters[:1] in ("", "S")):
            raise unprintable(f"the part {letters} of OUTPUT's format", item)
        if is_string:
            characters = [*value.ljust(len(letters))[: len(letters)], ""]
            return "".join(map("".join, zip(insertions, characters, strict=True)))
        if letters == "N":
            return self._standard(value).join(insertions)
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


def _procedures(devices: Devices) -> list[StandardProcedure]:
    def read(variable: Actual) -> None:
        assign = variable.locate()
        text = devices.characters.next_number(variable.text, _NUMBERS)
        assign(devices.number(variable.text, text))

    def read_list(arguments: Sequence[Any]) -> None:
        channel, format, *variables = arguments
        _CHANNELS.check("INPUT", channel, is_input=True)
        if format.strip():
            raise Alarm('INPUT is provided only with the empty format, "("")"')
        for variable in variables:
            read(variable)

    return [
        *modified.procedures(devices, _CHANNELS),
        _CHANNELS.procedure("inreal", read, Parameter.VARIABLE),
        _CHANNELS.procedure("ininteger", read, Parameter.VARIABLE),
        listing("input", read_list, Type.INTEGER, Type.STRING)._replace(more=Parameter.TARGET),
        procedure("clock", lambda: devices.clock(time.process_time), result=Type.REAL),
        listing("output", _CdcOutput(devices).output, Type.INTEGER, Type.STRING),
    ]


SYSTEM = System("CDC ALGOL", 30, _evidence, _procedures, _CdcSpelling)
