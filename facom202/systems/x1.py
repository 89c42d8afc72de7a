"""The Mathematical Centre's ALGOL on the Electrologica X1 and X8.

Where the two differ, this follows S. Vakulenko's X1 simulator, as the public programs do.
"""

import string
import time
from collections.abc import Sequence
from typing import Any

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm
from algol60.environment import Operand, Parameter, StandardProcedure
from algol60.lexer.strings import StringReader
from algol60.runtime.actuals import Actual
from algol60.runtime.arrays import Array
from algol60.runtime.numbers import Numbers
from algol60.types import Type
from facom202.machine.procedures.devices import Devices
from facom202.machine.switches import SWITCHES
from facom202.systems.common.clues import Clues
from facom202.systems.common.layouts import Formatter, repeats
from facom202.systems.common.surroundings import Surrounded
from facom202.systems.common.system import (
    RandomNumbers,
    System,
    listing,
    number_of,
    procedure,
    quotient_of_whole_numbers,
    unprintable,
)

_NAMES = (
    "NLCR PRINTTEXT FIXT ABSFIXT FLOT PRSYM SPACE TAB SUM RANDOM "
    "PRINT READ RESYM EVEN SETRANDOM TIMEOFDAY XEEN"
)
_RUNS_OF_CODES: dict[int, Sequence[str]] = {
    0: string.digits + string.ascii_lowercase,
    37: string.ascii_uppercase,
    64: "+-×/÷↑>≥=≤<≠¬∧∨⊃≡",
    87: (*",.⏨:;", ":=", " "),
    98: "()[]`'",
    118: "\t\n",
    121: '"?',
}
_SYMBOLS = {
    code: each for first, run in _RUNS_OF_CODES.items() for code, each in enumerate(run, first)
}
_CODES = {symbol: code for code, symbol in _SYMBOLS.items()} | {"*": 66, "^": 69}
_END_OF_INPUT = 255
_DIGITS = 13
_MOST_FIXED_DIGITS = 21
_MOST_EXPONENT_DIGITS = 3
_WHOLE_NUMBERS = 2**40


def _evidence(clues: Clues) -> bool:
    if clues.uses(_NAMES) or clues.uses("read", 0):
        return True
    if clues.dialect == "underlined":
        return clues.uses("print read")
    # MARST has no such strings, and NASE's `print` has three parameters.
    has_its_strings = any(each[0] == "`" for each in clues.written("STRING"))
    return has_its_strings and clues.uses("print") and not clues.uses("print", 3)


class _X1Strings(StringReader):
    escaping = ""


class _X1Spelling(Surrounded):
    strings = _X1Strings
    allows_then_if = True


def _operators(
    numbers: Numbers, symbol: str, left: Operand, right: Operand
) -> StandardProcedure | None:
    if symbol == "÷" and not left.type is right.type is Type.INTEGER:
        return quotient_of_whole_numbers(numbers)
    return None


class _X1Output:
    def __init__(self, devices: Devices) -> None:
        self._write = devices.printer.write
        self._formatter = Formatter(devices.arithmetic)
        self._numbers = Numbers(devices.arithmetic)

    def fixed(self, before: int, after: int, x: Real | int, signed: bool = True) -> None:
        if min(before, after) >= 0 and 1 <= before + after <= _MOST_FIXED_DIGITS:
            figures = self._formatter.fixed(x, after)
            if len(figures.whole) <= before:
                whole = (figures.whole or "0" * (before > 0)).rjust(before)
                sign = figures.sign() if signed else " "
                self._write(f"{sign}{whole}{'.' * (after > 0)}{figures.fraction} ")
                return
        self.floating(_DIGITS, _MOST_EXPONENT_DIGITS, x)

    def floating(self, digits: int, columns: int, x: Real | int) -> None:
        if 1 <= digits <= _DIGITS and 1 <= columns <= _MOST_EXPONENT_DIGITS:
            figures = self._formatter.scaled(x, 0, digits)
            if abs(figures.exponent) < 10**columns:
                exponent = (
                    f"{'-' if figures.exponent < 0 else '+'}{abs(figures.exponent):{columns}}"
                )
                self._write(f"{figures.sign()}.{figures.fraction}⏨{exponent} ")
                return
        self.floating(_DIGITS, _MOST_EXPONENT_DIGITS, x)

    def flot(self, arguments: Sequence[Any]) -> None:
        if fault := _miscounted_flot(arguments):
            raise Alarm(fault)
        digits, *columns, item = arguments
        width = self._numbers.to_integer(number_of("FLOT", columns[0])) if columns else 2
        self.floating(digits, width, number_of("FLOT", item))

    def x8_print(self, x: Real | int) -> None:
        if abs(x) < _WHOLE_NUMBERS and x.as_integer_ratio()[1] == 1:
            self.fixed(_DIGITS, 0, x)
            self._write(" " * 6)
        else:
            self.floating(_DIGITS, _MOST_EXPONENT_DIGITS, x)

    def print(self, items: Sequence[Actual]) -> None:
        for index, item in enumerate(items):
            value = item.evaluate()
            if value is None or isinstance(value, Array):
                raise unprintable("print", item)
            if type(value) is bool:
                value = int(not value)  # the X1 holds true as 0
            text = value if type(value) in (int, str) else self._formatter.general(value, _DIGITS)
            self._write(f"{' ' * (index > 0)}{text}")


def _miscounted_flot(arguments: Sequence[Any]) -> str | None:
    count = len(arguments)
    return None if count in (2, 3) else f"'FLOT' takes 2 or 3 parameters, not {count}"


def _procedures(devices: Devices) -> list[StandardProcedure]:
    write, output, random = devices.printer.write, _X1Output(devices), RandomNumbers()
    arithmetic, to_real = devices.arithmetic, Numbers(devices.arithmetic).to_real
    integer, number = Type.INTEGER, Type.NUMBER

    def next_symbol() -> int:
        character = devices.characters.next_or_none("RESYM")
        if character is not None and character not in _CODES:
            raise Alarm(f"RESYM: the X1 has no code for the character {character!r}")
        return _END_OF_INPUT if character is None else _CODES[character]

    def total(variable: Actual, first: int, last: int, term: Actual) -> Real:
        result = 0.0
        for value in range(first, last + 1):
            variable.locate()(value)
            result = arithmetic.add(result, to_real(number_of("SUM", term)))
        return result

    def console(mask: int) -> int:
        return mask & sum(1 << (switch - 1) for switch in SWITCHES if switch in devices.on_jump)

    def unsigned(before: int, after: int, x: Real | int) -> None:
        output.fixed(before, after, x, signed=False)

    return [
        procedure("NLCR", lambda: write("\n")),
        procedure("TAB", lambda: write("\t")),
        procedure("SPACE", lambda count: write(" " * repeats(count)), integer),
        procedure("PRINTTEXT", lambda text: write(text, may_be_prompt=True), Type.STRING),
        procedure("PRSYM", lambda code: write(_SYMBOLS.get(code, "⎕")), integer),
        listing("print", output.print),
        procedure("PRINT", output.x8_print, number),
        procedure("FIXT", output.fixed, integer, integer, number),
        procedure("ABSFIXT", unsigned, integer, integer, number),
        listing("FLOT", output.flot, integer)._replace(validate=_miscounted_flot),
        procedure("read", lambda: devices.next_real("a number"), result=Type.REAL),
        procedure("RESYM", next_symbol, result=integer),
        procedure(
            "SUM", total, Parameter.VARIABLE, integer, integer, Parameter.ITEM, result=Type.REAL
        ),
        procedure("EVEN", lambda n: -1 if n % 2 else 1, integer, result=integer),
        procedure("RANDOM", random.next, result=Type.REAL),
        procedure("SETRANDOM", random.seed, Type.REAL),
        procedure("TIMEOFDAY", lambda: devices.clock(_seconds_since_midnight), result=Type.REAL),
        procedure("XEEN", console, integer, result=integer),
        procedure("stop", lambda: None),  # the operator lets the program go on
    ]


def _seconds_since_midnight() -> float:
    now = time.time()
    return (now + time.localtime(now).tm_gmtoff) % (24 * 60 * 60)


SYSTEM = System(
    "ALGOL for the Electrologica X1", 50, _evidence, _procedures, _X1Spelling, operators=_operators
)
