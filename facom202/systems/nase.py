"""NASE A60, Erik Schoenfelder's interpreter, version 0.22a."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any, ClassVar

from algol60.arithmetic import Real
from algol60.environment import Parameter, StandardProcedure
from algol60.lexer import Spelling
from algol60.lexer.scanner import Scanner
from algol60.lexer.strings import StringReader
from algol60.lexer.tokens import STROPPED_WORDS
from algol60.runtime.actuals import Actual
from algol60.runtime.arrays import Array
from algol60.source import Source
from algol60.types import Type
from facom202.machine.procedures.characters import NumberStyle
from facom202.machine.procedures.devices import Devices
from facom202.systems.common.clues import Clues
from facom202.systems.common.layouts import Formatter, places
from facom202.systems.common.system import RandomNumbers, System, listing, procedure, unprintable

_STANDARD_ERROR = 2
_C_DIGITS = 6
_ESCAPES = {"n": "\n", "t": "\t"}
_SCANF = NumberStyle("eE")


def _evidence(clues: Clues) -> bool:
    if clues.uses("vprint insymbol outsymbol PI rand") or clues.uses("write", 1):
        return True
    strings = clues.written("STRING")
    if any(each[0] == "`" and "\\n" in each for each in strings):
        return True
    if "'begin'" not in clues.written("BEGIN"):
        return False
    return clues.uses("print", 3) or any(each[0] in '`"' for each in strings)


class _NaseStrings(StringReader):
    escaping = '"“`'

    def value(self, content: str, quote: str) -> str:
        if quote not in self.escaping:
            return content
        return re.sub(r"(?s)\\(.)", lambda match: _ESCAPES.get(match[1]) or match[1], content)


class _NaseSpelling(Spelling):
    strings = _NaseStrings
    more_words: ClassVar = {
        word: STROPPED_WORDS[word]
        for word in ("less", "notgreater", "equal", "notless", "greater", "power")
    }

    def scanners(self, source: Source, text: str) -> Iterator[Scanner]:
        yield from super().scanners(source, text)
        if not self.dialect and "'" in text:  # some keywords may be quoted, and others not
            quoted = f"(?i)'({'|'.join(filter(str.isalpha, STROPPED_WORDS))}|go to)'"
            yield from self.reserved(source, re.sub(quoted, r" \1 ", text))


def _procedures(devices: Devices) -> list[StandardProcedure]:
    formatter, characters = Formatter(devices.arithmetic), devices.characters
    pi = devices.arithmetic.from_decimal("3.14159265358979323846")

    def write(text: str) -> None:
        devices.printer.write(text, may_be_prompt=True)

    def output(name: str, layout: Callable[..., str], *parameters: Type) -> StandardProcedure:
        def on_channel(arguments: Sequence[Any]) -> None:
            channel, *values = arguments
            (devices.aside if channel == _STANDARD_ERROR else write)(layout(*values))

        made = procedure(name, on_channel, Type.INTEGER, *parameters)
        return made._replace(takes_a_tuple=True)

    def vprint(items: Sequence[Actual]) -> None:
        for item in items:
            value = item.evaluate()
            if value is None or isinstance(value, Array):
                raise unprintable("vprint", item)
            if type(value) is bool:
                value = " T " if value else " F "
            elif type(value) is not str:
                value = f"  {value if type(value) is int else formatter.exponential(value, 7):>15} "
            write(value)
        write("\n")

    def print_real(x: Real, width: int, digits: int) -> None:
        if width <= 0 and digits <= 0:
            width, digits = 0, _C_DIGITS
        text = formatter.general(x, _C_DIGITS if digits < 0 else places(digits) or 1)
        write(text.rjust(places(width)).ljust(places(-width)) + "  ")

    def symbol(text: str, index: int) -> str:
        return chr(-index % 256) if index < 0 else text[index : index + 1]

    def insymbol(_: int, text: str, variable: Actual) -> None:
        assign = variable.locate()
        character = characters.next_or_none(variable.text)
        if character is None:
            assign(0)
        else:
            assign(text.index(character) if character in text else -ord(character))

    def inreal(_: int, variable: Actual) -> None:
        assign = variable.locate()
        characters.skip_blanks(variable.text)
        assign(devices.number(variable.text, characters.number_here(variable.text, _SCANF) or "0"))

    return [
        listing("vprint", vprint),
        output("outinteger", lambda i: f" {i} ", Type.INTEGER),
        output("outreal", lambda x: f" {formatter.general(x, 12)} ", Type.REAL),
        output("outstring", str, Type.STRING),
        output("outsymbol", symbol, Type.STRING, Type.INTEGER),
        procedure("write", write, Type.STRING),
        procedure("print", print_real, Type.REAL, Type.INTEGER, Type.INTEGER),
        procedure("insymbol", insymbol, Type.INTEGER, Type.STRING, Parameter.VARIABLE),
        procedure("inreal", inreal, Type.INTEGER, Parameter.VARIABLE),
        procedure("ininteger", inreal, Type.INTEGER, Parameter.VARIABLE),
        procedure("PI", lambda: pi, result=Type.REAL)._replace(pure=True),
        procedure("rand", RandomNumbers().next, result=Type.REAL),
    ]


SYSTEM = System("NASE A60", 70, _evidence, _procedures, _NaseSpelling)
