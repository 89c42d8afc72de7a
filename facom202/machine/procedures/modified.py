"""The Modified Report's procedures. They are not ISSP's: they let other people's programs run."""

import time
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, NoReturn

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm
from algol60.environment import Parameter, StandardProcedure
from algol60.runtime.actuals import Actual
from algol60.runtime.numbers import Numbers
from algol60.runtime.values import Stop
from algol60.types import Type
from facom202.machine.procedures.devices import Devices
from facom202.machine.reader.numbers import SPACED_REAL


class Channels(NamedTuple):
    inputs: Sequence[int] = (0,)
    outputs: Sequence[int] = (1,)

    def check(self, name: str, channel: int, is_input: bool) -> None:
        if channel not in (self.inputs if is_input else self.outputs):
            inputs, outputs = (" or ".join(map(str, each)) for each in self)
            raise Alarm(
                f"{name} cannot use channel {channel}: "
                f"{inputs} is the input and {outputs} the printer"
            )

    def procedure(
        self, name: str, action: Callable[..., None], *parameters: Type | Parameter
    ) -> StandardProcedure:
        """One whose first parameter is a channel. Those named in... are for input."""
        is_input = name.startswith("in")
        allowed = self.inputs if is_input else self.outputs

        def checking(channel: int, first: Any = None, second: Any = None) -> None:
            if channel not in allowed:
                self.check(name, channel, is_input)
            if second is None:
                action(first)
            else:
                action(first, second)

        return StandardProcedure(name, (Type.INTEGER, *parameters), Type.NONE, checking)


CHANNELS = Channels()


def procedures(devices: Devices, channels: Channels = CHANNELS) -> list[StandardProcedure]:
    arithmetic, write = devices.arithmetic, devices.printer.write
    checked = Numbers(arithmetic).checked

    def inchar(characters: str, variable: Actual) -> None:
        assign = variable.locate()
        character = devices.characters.next(variable.text)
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
        channels.procedure("inchar", inchar, Type.STRING, Parameter.VARIABLE),
        channels.procedure("ininteger", devices.read_integer, Parameter.VARIABLE),
        channels.procedure(
            "inreal", lambda x: devices.read_real(x, SPACED_REAL), Parameter.VARIABLE
        ),
        channels.procedure("outchar", outchar, Type.STRING, Type.INTEGER),
        channels.procedure("outinteger", lambda i: write(f"{i} "), Type.INTEGER),
        channels.procedure("outreal", lambda x: write(f"{arithmetic.show(x)} "), Type.REAL),
        channels.procedure("outstring", lambda text: write(text, may_be_prompt=True), Type.STRING),
        channels.procedure("outterminator", lambda _: write(" ")),
        StandardProcedure("stop", (), Type.NONE, stop),
        StandardProcedure("fault", (Type.STRING, Type.REAL), Type.NONE, fault),
        function("length", Type.INTEGER, len, Type.STRING),
        function("iabs", Type.INTEGER, lambda i: checked(abs(i)), Type.INTEGER),
        function("maxint", Type.INTEGER, lambda: arithmetic.max_integer),
        function("maxreal", Type.REAL, lambda: arithmetic.maxreal),
        function("minreal", Type.REAL, lambda: arithmetic.minreal),
        function("epsilon", Type.REAL, lambda: arithmetic.epsilon),
        # Not the Modified Report's, but the NPL's validation tests expect it beside them.
        StandardProcedure("cputime", (), Type.REAL, lambda: devices.clock(time.process_time)),
    ]
