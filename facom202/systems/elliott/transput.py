"""Elliott's "PRINT" and "READ" lists, their settings, and its other standard procedures."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple, NoReturn

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm
from algol60.environment import Parameter, StandardProcedure
from algol60.runtime.actuals import Actual
from algol60.runtime.arrays import Array
from algol60.runtime.numbers import Numbers
from algol60.types import Type
from facom202.machine.procedures.characters import NumberStyle
from facom202.machine.procedures.devices import Devices
from facom202.systems.common.layouts import Formatter, places, repeats
from facom202.systems.common.system import (
    bounds,
    element,
    listing,
    number_of,
    procedure,
    refused,
    unprintable,
)
from facom202.systems.elliott.names import NO_SUCH_LABEL, PLOTTER
from facom202.systems.elliott.spelling import IN_A_LIST
from facom202.systems.elliott.tape import CLOSING, OPENING

_NUMBERS = NumberStyle("?❿⏨", blanks_after="+-", blanks=" ", remark=("<!", "!>"))
_LAYOUT_LETTERS = {"L": "\n", "S": " ", "Q": "'", "U": "`", "R": "", "H": ""}
_LEAST_SCALED_WIDTH = 7


class _Settings(NamedTuple):
    prefix: str = "\n"
    digits: int = 6
    reals: tuple[str, int, int] = ("FREEPOINT", 7, 0)


_AT_THE_START = _Settings()


class _Lists:
    """The settings that last, and those of the list that is being printed or read."""

    def __init__(self, devices: Devices) -> None:
        self._devices = devices
        self._formatter = Formatter(devices.arithmetic)
        self._lasting = self._now = _AT_THE_START

    def settings(self) -> Iterator[StandardProcedure]:
        def reals(name: str, least: int, first: int, second: int = 0) -> dict[str, Any]:
            is_sound = first >= least and second >= 0 and places(first + second) > 0
            return {"reals": (name, first, second) if is_sound else _AT_THE_START.reals}

        changes: dict[str, tuple[Callable[..., dict[str, Any]], tuple[Type, ...]]] = {
            "PREFIX": (lambda text: {"prefix": text}, (Type.STRING,)),
            "SAMELINE": (lambda: {"prefix": ""}, ()),
            "DIGITS": (lambda n: {"digits": places(n) or _AT_THE_START.digits}, (Type.INTEGER,)),
            "FREEPOINT": (partial(reals, "FREEPOINT", 1), (Type.INTEGER,)),
            "ALIGNED": (partial(reals, "ALIGNED", 0), (Type.INTEGER, Type.INTEGER)),
            "SCALED": (partial(reals, "SCALED", 2), (Type.INTEGER,)),
        }
        for name, (change, parameters) in changes.items():
            yield procedure(name, partial(self._set, change, True), *parameters)
            yield procedure(name + IN_A_LIST, partial(self._set, change, False), *parameters)

    def _set(self, change: Callable[..., dict[str, Any]], lasts: bool, *values: Any) -> None:
        self._now = self._now._replace(**change(*values))
        if lasts:
            self._lasting = self._lasting._replace(**change(*values))

    def print(self, items: Sequence[Actual]) -> None:
        """A list within another's item leaves the outer one with the lasting settings too."""
        self._now = self._lasting
        try:
            for item in items:
                value = item.evaluate()
                if isinstance(value, Array):
                    raise unprintable('"PRINT"', item)
                if type(value) is str:
                    self.print_string(value)
                elif value is not None:
                    self.print_string(self._now.prefix)
                    self._devices.printer.write(self._number(value))
        finally:
            self._now = self._lasting

    def read(self, targets: Sequence[Actual]) -> None:
        devices, outer = self._devices, self._now
        try:
            for target in targets:
                if target.is_call:
                    target.evaluate()
                else:
                    assign = target.locate()
                    text = devices.characters.next_number(target.text, _NUMBERS)
                    assign(devices.number(target.text, text))
        finally:
            self._now = outer

    def print_string(self, text: str) -> None:
        write = self._devices.printer.write
        for index, part in enumerate(re.split("‘([^‘’]*)’", text)):
            if index % 2 == 0:
                write(part.upper(), may_be_prompt=True)
                continue
            # A count with no letter before it prints nothing.
            for letter, count in re.findall("([^0-9])([0-9]*)", "".join(part.upper().split())):
                write(_layout(part, letter, count))

    def _number(self, x: Real | int) -> str:
        if isinstance(x, int):
            digits = self._now.digits
            # Ours can be longer than any that the 903 held, and those lose nothing.
            fits = len(str(abs(x))) <= digits or digits + 1 >= _LEAST_SCALED_WIDTH
            return f"{x: d}".rjust(digits + 1) if fits else "H".rjust(digits + 1)
        layout, first, second = self._now.reals
        if layout == "SCALED":
            return self._scaled(x, first)
        if layout == "FREEPOINT":
            # How many digits come before the point is known only after rounding.
            whole = self._formatter.scaled(x, 1, first - 1).exponent + 1
            first, second = min(max(whole, 0), first), max(first - max(whole, 0), 0)
        figures = self._formatter.fixed(x, second)
        width = first + second + 2
        if len(figures.whole) <= first:
            whole_part = figures.sign(" ") + (figures.whole or "0" * (first > 0))
            return f"{whole_part}{'.' if second else ' '}{figures.fraction}".rjust(width)
        if width < _LEAST_SCALED_WIDTH:
            return "H".rjust(width)
        return self._scaled(x, width - _LEAST_SCALED_WIDTH + 1)

    def _scaled(self, x: Real, digits: int) -> str:
        figures = self._formatter.scaled(x, 1, digits - 1)
        mantissa = f"{figures.whole or 0}{'.' if digits > 1 else ' '}{figures.fraction}"
        return f"{figures.sign(' ')}{mantissa}?{figures.exponent:+03}"


def _layout(inner: str, letter: str, count: str) -> str:
    if letter in _LAYOUT_LETTERS:
        return _LAYOUT_LETTERS[letter] * (repeats(count) or 1)
    if letter == "B" and count:
        character = chr(repeats(count) % 128)  # the eighth hole is for parity
        return character.upper() if character.isprintable() or character in "\n\t\f" else ""
    if letter == "T":
        raise Alarm(f"the inner string '{inner}' has a T, which stops the run on the 903")
    advice = "it takes L, S, Q, U, R, H and B, each with a count after it if need be"
    raise Alarm(f"the inner string '{inner}' is no layout: {advice}")


class _StoredStrings:
    """Three characters to an element, as on the 903, but not in its six-bit code."""

    _BITS, _TO_AN_ELEMENT = 15, 3

    def __init__(self, devices: Devices, print_string: Callable[[str], None]) -> None:
        self._characters = devices.characters
        self._print_string = print_string
        self._numbers = Numbers(devices.arithmetic)

    def read(self, array: Array, index: Actual) -> None:
        place = self._start("INSTRING", array, index)
        while (character := self._characters.next("a string")) not in OPENING:
            pass
        word = count = depth = 0
        while True:
            step = (character in OPENING) - (character in CLOSING)
            code = ord({1: "‘", -1: "’"}.get(step, character))
            word |= (ord("?") if code >> self._BITS else code) << self._BITS * count
            depth, count = depth + step, count + 1
            if count == self._TO_AN_ELEMENT or depth == 0:
                array.store((place,), word)
                word, count, place = 0, 0, place + 1
            if depth == 0:
                break
            character = self._characters.next("a string")
        index.locate()(place)

    def print(self, array: Array, index: Actual) -> None:
        place = self._start("OUTSTRING", array, index)
        text, depth = "", 0
        while depth or not text:
            word = self._numbers.to_integer(element(array, (place,)))
            for count in range(self._TO_AN_ELEMENT):
                character = chr(word >> self._BITS * count & (1 << self._BITS) - 1)
                if not text and character != "‘":
                    raise Alarm(f"OUTSTRING: no string is stored at {array.element_name((place,))}")
                if depth or not text:
                    text += character
                    depth += (character == "‘") - (character == "’")
            place += 1
        self._print_string(text[1:-1].replace("\0", ""))
        index.locate()(place)

    def _start(self, name: str, array: Array, index: Actual) -> int:
        if array.type is not Type.INTEGER:
            raise Alarm(f"parameter mismatch: {name} needs an integer array, not {array.name}")
        return int(self._numbers.to_integer(number_of(name, index)))


def procedures(devices: Devices) -> list[StandardProcedure]:
    lists = _Lists(devices)
    stored = _StoredStrings(devices, lists.print_string)
    integer, array = Type.INTEGER, Parameter.ANY_ARRAY

    def elements(array: Array, dimension: int) -> int:
        lower, upper = bounds("RANGE", array, dimension)
        return max(upper - lower + 1, 0)

    def no_such_label(name: str) -> NoReturn:
        raise Alarm(f"a jump to '{name}', which stands in a switch but labels no statement")

    return [
        procedure(NO_SUCH_LABEL, no_such_label, Type.STRING),
        listing('"PRINT"', lists.print),
        listing('"READ"', lists.read)._replace(more=Parameter.TARGET),
        *lists.settings(),
        procedure("PUNCH", lambda device: None, integer),
        procedure("READER", lambda device: None, integer),
        procedure("WAIT", lambda: None),
        procedure("INSTRING", stored.read, Parameter.ARRAY, Parameter.VARIABLE),
        procedure("OUTSTRING", stored.print, array, Parameter.VARIABLE),
        procedure("CHECKR", lambda x: x, Type.REAL, result=Type.REAL),
        procedure("CHECKI", lambda i: i, integer, result=integer),
        procedure("CHECKB", lambda b: b, Type.BOOLEAN, result=Type.BOOLEAN),
        procedure("CHECKS", lambda text: None, Type.STRING),
        procedure(
            "LOWBOUND", lambda a, k: bounds("LOWBOUND", a, k)[0], array, integer, result=integer
        ),
        procedure("RANGE", elements, array, integer, result=integer),
        *refused(PLOTTER, "is for the plotter"),
        *refused("ADVANCE BUFFER DECODE", "needs the 903's codes"),
    ]
