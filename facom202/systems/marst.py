"""GNU MARST. Its spelling and the Modified Report's procedures are ours already; `print` is not."""

from collections.abc import Sequence
from typing import Any

from algol60.environment import StandardProcedure
from algol60.lexer.tokens import KEYWORDS, OPERATOR_WORDS
from algol60.runtime.actuals import Actual
from algol60.runtime.arrays import Array
from algol60.runtime.values import show
from facom202.machine.procedures.devices import Devices
from facom202.systems.common.clues import Clues
from facom202.systems.common.system import System, element, listing, unprintable


def _evidence(clues: Clues) -> bool:
    return clues.uses("print")


def _is_bare_name(text: str) -> bool:
    """Blanks mean nothing in a name, but `not b` and `true` are no names."""
    words = text.lower().split()
    return "".join(words).isidentifier() and not {*words} & {*KEYWORDS, *OPERATOR_WORDS}


def _procedures(devices: Devices) -> list[StandardProcedure]:
    def line(name: str, value: Any) -> None:
        text = f'"{value}"' if type(value) is str else show(value, devices.arithmetic)
        devices.printer.write(f"{name} = {text}\n" if name else f"{text}\n")

    def print_each(items: Sequence[Actual]) -> None:
        for item in items:
            value, name = item.evaluate(), item.text.replace(" ", "")
            if value is None:
                raise unprintable("print", item)
            if isinstance(value, Array):
                for subscripts in value.subscripts():
                    line(f"{name}[{','.join(map(str, subscripts))}]", element(value, subscripts))
            else:
                line(name if _is_bare_name(item.text) else "", value)

    return [listing("print", print_each)]


SYSTEM = System("GNU MARST's ALGOL", 90, _evidence, _procedures, keeps_last_blanks=False)
