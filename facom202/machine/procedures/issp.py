"""The procedures of ISSP ALGOL that the 1964 listing uses. docs/fidelity.md grades each."""

import re
from collections.abc import Callable, Sequence
from typing import Any

from algol60.diagnostics import Alarm
from algol60.environment import Parameter, StandardProcedure
from algol60.runtime.arrays import Array
from algol60.runtime.values import Jump, Label
from algol60.types import Type
from facom202.machine.procedures.devices import Devices
from facom202.machine.switches import SWITCHES, no_such_switch

_COUNTED = re.compile(r"(read(?:integer|real|array))([1-9][0-9]{0,4})")


def procedures(devices: Devices) -> list[StandardProcedure]:
    def read_array(array: Array) -> None:
        read = devices.next_integer if array.type is Type.INTEGER else devices.next_real
        array.fill(read, devices.descending)

    def sense(switch: int, label: Label | None) -> None:
        if switch not in SWITCHES:
            raise Alarm(no_such_switch(switch))
        if label and switch in devices.on_jump:
            raise Jump(label)

    def procedure(name: str, function: Callable[..., None], *parameters: Any) -> StandardProcedure:
        return StandardProcedure(name, parameters, Type.NONE, function)

    printer = devices.printer
    return [
        procedure("READINTEGER", devices.read_integer, Parameter.VARIABLE),
        procedure("READREAL", devices.read_real, Parameter.VARIABLE),
        procedure("READARRAY", read_array, Parameter.ARRAY),
        procedure("printreal", printer.real, Type.INTEGER, Type.REAL),
        procedure("printinteger", printer.integer, Type.INTEGER, Type.INTEGER),
        procedure("printstring", printer.write, Type.STRING),
        procedure("crlf", printer.end_line),
        procedure("sense", sense, Type.INTEGER, Type.LABEL),
    ]


def counted_form(name: str, plain: dict[str, StandardProcedure]) -> StandardProcedure | None:
    """READREAL3(3, a, b, c) is three calls of READREAL. `plain` is by name in lower case."""
    match = _COUNTED.fullmatch(name.lower())
    if not match:
        return None
    single, count = plain[match[1]], int(match[2])

    def miscount(arguments: Sequence[Any]) -> str | None:
        if arguments[0] in (None, count):
            return None
        return f"the first parameter of '{name}' must be its count, {count}, not {arguments[0]}"

    def read_each(arguments: Sequence[Any]) -> None:
        if fault := miscount(arguments):
            raise Alarm(fault)
        for argument in arguments[1:]:
            single.function(argument)

    parameters = (Type.INTEGER, *single.parameters * count)
    return StandardProcedure(
        name, parameters, Type.NONE, read_each, validate=miscount, takes_a_tuple=True
    )
