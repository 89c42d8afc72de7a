"""The Modified Report's procedures. They are not ISSP's: they let other people's programs run."""

from collections.abc import Callable
from typing import Any, NoReturn

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm
from algol60.environment import Output, StandardProcedure
from algol60.runtime.actuals import Actual
from algol60.runtime.numbers import Numbers
from algol60.runtime.values import Stop
from algol60.types import Type
from facom202.procedures.devices import Devices

INPUT_CHANNEL = 0
PRINTER_CHANNEL = 1


def procedures(devices: Devices) -> list[StandardProcedure]:
    arithmetic, write = devices.arithmetic, devices.printer.write
    checked = Numbers(arithmetic).checked

    def inchar(characters: str, variable: Actual) -> None:
        assign = variable.locate()
        character = devices.reader.read_character(variable.text)
        # As under GNU MARST, where a NUL ends every string.
        assign((characters + "\0").find(character) + 1)

    def outchar(characters: str, index: int) -> None:
        if not 1 <= index <= len(characters):
            raise Alarm(f"outchar: there is no character {index} in a string of {len(characters)}")
        write(characters[index - 1], may_be_prompt=True)

    def stop() -> NoReturn:
        raise Stop

    def fault(message: str, x: Real) -> NoReturn:
        raise Alarm(f"fault: {message} {arithmetic.show(x)}")

    def function(name: str, result: Type, compute: Any, *parameters: Type) -> StandardProcedure:
        return StandardProcedure(name, parameters, result, compute, pure=True)

    return [
        _on_channel("inchar", inchar, Type.STRING, Output.VARIABLE),
        _on_channel("ininteger", devices.read_integer, Output.VARIABLE),
        _on_channel("inreal", devices.read_real, Output.VARIABLE),
        _on_channel("outchar", outchar, Type.STRING, Type.INTEGER),
        _on_channel("outinteger", lambda i: write(f"{i} "), Type.INTEGER),
        _on_channel("outreal", lambda x: write(f"{arithmetic.show(x)} "), Type.REAL),
        _on_channel("outstring", lambda text: write(text, may_be_prompt=True), Type.STRING),
        _on_channel("outterminator", lambda _: write(" ")),
        StandardProcedure("stop", (), Type.NONE, stop),
        StandardProcedure("fault", (Type.STRING, Type.REAL), Type.NONE, fault),
        function("length", Type.INTEGER, len, Type.STRING),
        function("iabs", Type.INTEGER, lambda i: checked(abs(i)), Type.INTEGER),
        function("maxint", Type.INTEGER, lambda: arithmetic.max_integer),
        function("maxreal", Type.REAL, lambda: arithmetic.maxreal),
        function("minreal", Type.REAL, lambda: arithmetic.minreal),
        function("epsilon", Type.REAL, lambda: arithmetic.epsilon),
    ]


def _on_channel(
    name: str, action: Callable[..., None], *parameters: Type | Output
) -> StandardProcedure:
    """A procedure whose first parameter is a channel. Those that assign are for input."""
    wanted = INPUT_CHANNEL if Output.VARIABLE in parameters else PRINTER_CHANNEL

    def checking(channel: int, first: Any = None, second: Any = None) -> None:
        if channel != wanted:
            raise Alarm(
                f"{name} cannot use channel {channel}: "
                f"{INPUT_CHANNEL} is the input and {PRINTER_CHANNEL} the printer"
            )
        if second is None:
            action(first)
        else:
            action(first, second)

    return StandardProcedure(name, (Type.INTEGER, *parameters), Type.NONE, checking)
