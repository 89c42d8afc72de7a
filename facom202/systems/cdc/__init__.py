"""CDC ALGOL, as the NUMAL library's manual shows it.

    "BEGIN" "REAL" X; INREAL(70, X); OUTPUT(61, "("+D.3D"+2D, /")", X * "-3) "END"

Here are its spelling, its powers and its procedures. formats.py reads and obeys its formats.
"""

import time
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm
from algol60.environment import Operand, Parameter, StandardProcedure
from algol60.lexer.scanner import Scanner
from algol60.lexer.tokens import OPERAND_ENDS, Token
from algol60.runtime.actuals import Actual
from algol60.runtime.numbers import Numbers
from algol60.source import Source
from algol60.types import Type
from facom202.machine.procedures import modified
from facom202.machine.procedures.characters import NumberStyle
from facom202.machine.procedures.devices import Devices
from facom202.machine.word import MAX_INTEGER
from facom202.systems.cdc.formats import FormattedList
from facom202.systems.common.clues import Clues
from facom202.systems.common.keypunch import Keypunched
from facom202.systems.common.system import (
    RandomNumbers,
    System,
    listing,
    number_of,
    operation,
    procedure,
)

_CHANNELS = modified.Channels(inputs=(0, 60, 70), outputs=(1, 61, 71))
_NUMBERS = NumberStyle('"⏨eE', blanks_after="⏨", blanks=" ")
# The CDC's reals reach from 2 to the first of these powers up to 2 to the second.
_LEAST_POWER, _GREATEST_POWER = -975, 1070


def _evidence(clues: Clues) -> bool:
    if not clues.has_double_quotes:
        return False
    if clues.uses("OUTPUT output OUTLIST OVERFLOW UNDERFLOW RANDOM SETRANDOM"):
        return True
    if '"("' in clues.text or {61, 70, 71} & {*clues.channels()}:
        return True
    # A library's procedures print nothing, but they have `^` for not and `!` for or.
    return any(
        token.type == ("NOT" if before.type in OPERAND_ENDS else "POWER")
        for before, token in pairwise(clues.tokens)
    )


class _CdcSpelling(Keypunched):
    def scanners(self, source: Source, text: str) -> Iterator[Scanner]:
        return super().scanners(source, text.replace("!", "|"))

    def revised(self, source: Source, tokens: list[Token]) -> list[Token]:
        """The CDC's integers were wider than ours, so one that is beyond ours is made real."""
        for token in tokens:
            if token.type == "NUMBER" and token.text.isdigit() and int(token.text) > MAX_INTEGER:
                token.text += ".0"
        return super().revised(source, tokens)


def _operators(
    numbers: Numbers, symbol: str, base: Operand, exponent: Operand
) -> StandardProcedure | None:
    """A power that is beyond our integers is a real."""
    if symbol != "↑" or Type.REAL in (base.type, exponent.type):
        return None
    if type(exponent.constant) is int and exponent.constant < 0:
        return None

    def power(x: Real | int, n: Real | int) -> Real | int:
        try:
            return numbers.power(x, n)
        except Alarm:  # Any alarm but an integer's overflow comes again.
            return numbers.power(numbers.to_real(x), n)

    return operation("↑", power, Type.NUMBER, Type.NUMBER, Type.NUMBER)


# It is in ALGOL because only ALGOL can hand a procedure to a procedure, in either engine.
_OUTLIST = """\
procedure {}(channel, layout, list); value channel; integer channel; procedure layout, list;
begin outlist_begin(channel); layout; list(outlist_item); outlist_end end
"""


def _printing(devices: Devices) -> list[StandardProcedure]:
    in_progress: list[FormattedList] = []

    def output(arguments: Sequence[Any]) -> None:
        channel, format, *items = arguments
        _CHANNELS.check("OUTPUT", channel, is_input=False)
        printed = FormattedList(devices)
        printed.start(format)
        for item in items:
            printed.print(item)

    def begin(channel: int) -> None:
        _CHANNELS.check("OUTLIST", channel, is_input=False)
        in_progress.append(FormattedList(devices))

    def innermost() -> FormattedList:
        if not in_progress:
            raise Alarm("FORMAT belongs in a layout procedure that is given to OUTLIST")
        return in_progress[-1]

    def set_format(arguments: Sequence[Any]) -> None:
        format, *counts = arguments
        to_integer = Numbers(devices.arithmetic).to_integer
        innermost().start(format, [to_integer(number_of("FORMAT", each)) for each in counts])

    def end() -> None:
        del in_progress[-1:]

    return [
        listing("output", output, Type.INTEGER, Type.STRING),
        listing("format", set_format, Type.STRING),
        procedure("outlist_begin", begin, Type.INTEGER),
        procedure("outlist_item", lambda item: innermost().print(item), Parameter.ITEM),
        procedure("outlist_end", end),
    ]


def _is_below(x: Real, power_of_two: int) -> bool:
    """In size, and exactly: no double holds the CDC's largest real."""
    numerator, denominator = abs(x).as_integer_ratio()
    return bool(numerator << max(-power_of_two, 0) < denominator << max(power_of_two, 0))


def _machine_code() -> list[StandardProcedure]:
    random, real, boolean = RandomNumbers(), Type.REAL, Type.BOOLEAN
    procedures = [
        procedure("overflow", lambda x: not _is_below(x, _GREATEST_POWER), real, result=boolean),
        procedure("underflow", lambda x: _is_below(x, _LEAST_POWER), real, result=boolean),
        procedure("random", random.next, result=real),
        procedure("setrandom", random.seed, real),
    ]
    return [each._replace(was_machine_code=True) for each in procedures]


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

    def print_character(text: str, index: int) -> None:
        if not 1 <= index <= len(text):
            raise Alarm(f"OUTCHARACTER: there is no character {index} in a string of {len(text)}")
        devices.printer.write(text[index - 1])

    return [
        *modified.procedures(devices, _CHANNELS),
        *_printing(devices),
        *_machine_code(),
        _CHANNELS.procedure("outcharacter", print_character, Type.STRING, Type.INTEGER),
        _CHANNELS.procedure("inreal", read, Parameter.VARIABLE),
        _CHANNELS.procedure("ininteger", read, Parameter.VARIABLE),
        listing("input", read_list, Type.INTEGER, Type.STRING)._replace(more=Parameter.TARGET),
        procedure("clock", lambda: devices.clock(time.process_time), result=Type.REAL),
    ]


SYSTEM = System(
    "CDC ALGOL",
    30,
    _evidence,
    _procedures,
    _CdcSpelling,
    operators=_operators,
    in_algol=tuple(Source(name, _OUTLIST.format(name)) for name in ("OUTLIST", "outlist")),
)
