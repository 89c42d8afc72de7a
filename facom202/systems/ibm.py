"""IBM's ALGOL F for OS/360, from published programs and printouts. Much of it is unconfirmed."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm
from algol60.environment import Parameter, StandardProcedure
from algol60.lexer.folding import blanked, fold
from algol60.lexer.scanner import Scanner
from algol60.runtime.actuals import Actual
from algol60.runtime.arrays import Array
from algol60.runtime.numbers import Numbers
from algol60.source import Source
from algol60.types import Type
from facom202.machine.procedures.characters import NumberStyle
from facom202.machine.procedures.devices import Devices
from facom202.machine.procedures.modified import CHANNELS
from facom202.systems.common.clues import Clues
from facom202.systems.common.keypunch import Keypunched
from facom202.systems.common.layouts import Formatter, repeats
from facom202.systems.common.system import System, element, procedure

_NAMES = "SYSACT OUTTARRAY OUTBOOLEAN OUTARRAY OUTSYMBOL OUTBARRAY INSYMBOL INARRAY INTARRAY"
_LINE_LENGTH = 132
_NUMBERS = NumberStyle("'⏨eE")
# SYSACT's functions
_COLUMN, _LENGTH, _PAGE_LENGTH, _OPEN, _LINES, _PAGE = 2, 6, 8, 12, 14, 15


def _evidence(clues: Clues) -> bool:
    if "'begin'" not in clues.text:
        return False
    if clues.uses(_NAMES) or re.search(_JOB_STEP, clues.text):
        return True
    # The Modified Report has these names too, but prints other layouts.
    is_in_capitals = {"OUTINTEGER", "OUTREAL"} & {*clues.written("NAME")}
    return (
        clues.compiles and bool(is_in_capitals) and 1 in clues.channels(("outinteger", "outreal"))
    )


# Job control

_JOB_STEP = r"(?im)^//[\w.@#$]* +(?:JOB|EXEC|DD)\b"
_CONTROL_CARD = r"(?m)^/[/*].*"
_DATA = r"(?ims)^//(?:\w+\.)?SYSIN +DD +(?:\*|DATA)[^\n]*\n(.*?)(?:^/[/*]|\Z)"


def _extent(text: str) -> tuple[int, int]:
    """The program lies between the control cards before its first keyword and after its last."""
    cards = [each.span() for each in re.finditer(_CONTROL_CARD, text)]
    program = re.sub(_CONTROL_CARD, lambda card: " " * len(card[0]), text)
    keywords = [each.start() for each in re.finditer("(?i)'(?:begin|end|comment)'", program)]
    if not keywords:
        return 0, len(text)
    return (
        max((end for _, end in cards if end < keywords[0]), default=0),
        min((start for start, _ in cards if start > keywords[-1]), default=len(text)),
    )


def _data(source: Source) -> str:
    text = fold(source.text)
    cards = re.compile(_DATA).search(text, _extent(text)[1])
    return cards[1] if cards else ""


class _IbmSpelling(Keypunched):
    def scanners(self, source: Source, text: str) -> Iterator[Scanner]:
        start, end = _extent(text)
        return super().scanners(source, blanked(blanked(text, 0, start), end, len(text)))


# Printing and reading


class _Lines:
    """Data set 1."""

    def __init__(self, devices: Devices) -> None:
        self._printer = devices.printer
        self._formatter = Formatter(devices.arithmetic)
        self._length = _LINE_LENGTH
        self._column = 0

    def write(self, text: str) -> None:
        self._printer.write(text)
        _, line_end, last = text.replace("\f", "\n").rpartition("\n")
        self._column = len(last) + (0 if line_end else self._column)

    def _field(self, text: str) -> None:
        if self._column and self._column + len(text) > self._length:
            self.write("\n")
        self.write(f"{text}  ")

    def integer(self, i: int) -> None:
        self._field(f"{i:+11}" if i else f"{i:11}")

    def real(self, x: Real) -> None:
        figures = self._formatter.scaled(x, 1, 6)
        self._field(
            f"{figures.sign()}{figures.whole or 0}.{figures.fraction}'{figures.exponent:+03}"
        )

    def boolean(self, b: bool) -> None:
        self._field("'TRUE' " if b else "'FALSE'")

    def symbol(self, text: str, index: int) -> None:
        if not 0 <= index <= len(text):
            raise Alarm(f"OUTSYMBOL: there is no character {index} in a string of {len(text)}")
        self.write(f" {text}"[index])

    def control(self, function: int, n: int) -> None:
        if function == _LINES:
            self.write("\n" * repeats(n))
        elif function == _COLUMN:
            self.write("\n" * (n <= self._column))
            self.write(" " * repeats(n - 1 - self._column))
        elif function == _PAGE:
            self.write("\n" * (self._column > 0) + "\f" + "\n" * repeats(n - 1))
        elif function == _LENGTH:
            self._length = n


def _procedures(devices: Devices) -> list[StandardProcedure]:
    lines, characters = _Lines(devices), devices.characters

    def sysact(data_set: int, function: int, n: int) -> None:
        is_input = data_set in CHANNELS.inputs
        CHANNELS.check("SYSACT", data_set, is_input)
        known = (_LENGTH, _PAGE_LENGTH, _OPEN, _LINES, *(() if is_input else (_COLUMN, _PAGE)))
        if function not in known:
            raise Alarm(
                f"SYSACT's function {function} is not provided for data set {data_set}; "
                f"there are {', '.join(map(str, sorted(known)))}"
            )
        if not is_input:
            lines.control(function, n)
        elif function == _LINES:
            for _ in range(repeats(n)):
                while characters.next_or_none("a line") not in ("\n", None):
                    pass

    def number(variable: str) -> Real | int:
        return devices.number(variable, characters.next_number(variable, _NUMBERS))

    def read(variable: Actual) -> None:
        variable.locate()(number(variable.text))

    def read_array(array: Array) -> None:
        transfer = Numbers(devices.arithmetic).transfer(array.type)
        array.fill(lambda name: transfer(number(name)))

    def read_symbol(text: str, variable: Actual) -> None:
        assign = variable.locate()
        while (character := characters.next(variable.text)) == "\n":
            pass  # a card has no character for its end
        assign(text.find(character) + 1)

    def of_array(name: str, type: Type, layout: Callable[[Any], None]) -> StandardProcedure:
        transfer = Numbers(devices.arithmetic).transfer(type)

        def print_each(array: Array) -> None:
            for subscripts in array.subscripts():
                layout(transfer(element(array, subscripts)))

        return CHANNELS.procedure(name, print_each, Parameter.ANY_ARRAY)

    return [
        procedure("sysact", sysact, Type.INTEGER, Type.INTEGER, Type.INTEGER),
        CHANNELS.procedure("outinteger", lines.integer, Type.INTEGER),
        CHANNELS.procedure("outreal", lines.real, Type.REAL),
        CHANNELS.procedure("outboolean", lines.boolean, Type.BOOLEAN),
        CHANNELS.procedure("outstring", lines.write, Type.STRING),
        CHANNELS.procedure("outsymbol", lines.symbol, Type.STRING, Type.INTEGER),
        of_array("outarray", Type.REAL, lines.real),
        of_array("outtarray", Type.INTEGER, lines.integer),
        of_array("outbarray", Type.BOOLEAN, lines.boolean),
        CHANNELS.procedure("ininteger", read, Parameter.VARIABLE),
        CHANNELS.procedure("inreal", read, Parameter.VARIABLE),
        CHANNELS.procedure("insymbol", read_symbol, Type.STRING, Parameter.VARIABLE),
        CHANNELS.procedure("inarray", read_array, Parameter.ARRAY),
        CHANNELS.procedure("intarray", read_array, Parameter.ARRAY),
    ]


SYSTEM = System("IBM's ALGOL F for OS/360", 60, _evidence, _procedures, _IbmSpelling, _data)
