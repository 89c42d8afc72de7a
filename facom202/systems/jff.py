"""jff-algol, Jan van Katwijk's translator from ALGOL 60 to C."""

from typing import ClassVar

from algol60.environment import Parameter, StandardProcedure
from algol60.lexer import Spelling
from algol60.lexer.tokens import KEYWORDS, SIGNS
from algol60.types import Type
from facom202.machine.procedures.devices import Devices
from facom202.machine.procedures.modified import CHANNELS
from facom202.systems.common.clues import Clues
from facom202.systems.common.layouts import Formatter
from facom202.systems.common.system import RandomNumbers, System, bounds, procedure

_BOUNDS = {f"{type}_{end}": index for type in "irb" for index, end in enumerate(("lwb", "upb"))}


def _evidence(clues: Clues) -> bool:
    names = f"random fabs outreal_16_11 {' '.join(_BOUNDS)}"
    return clues.uses(names) or clues.uses("newline space", 1) or clues.has_words("proc implies")


class _JffSpelling(Spelling):
    more_words: ClassVar = {"implies": SIGNS["⊃"], "proc": KEYWORDS["procedure"]}


def _procedures(devices: Devices) -> list[StandardProcedure]:
    write, formatter = devices.printer.write, Formatter(devices.arithmetic)

    def bound(name: str, index: int) -> StandardProcedure:
        return procedure(
            name,
            lambda array, dimension: bounds(name, array, dimension)[index],
            Parameter.ANY_ARRAY,
            Type.INTEGER,
            result=Type.INTEGER,
        )

    return [
        CHANNELS.procedure("newline", lambda _: write("\n")),
        CHANNELS.procedure("space", lambda _: write(" ")),
        CHANNELS.procedure(
            "outreal_16_11", lambda x: write(f" {formatter.decimal(x, 11):>16} "), Type.REAL
        ),
        procedure("random", RandomNumbers().next, result=Type.REAL),
        procedure("fabs", abs, Type.REAL, result=Type.REAL)._replace(pure=True),
        *[bound(name, index) for name, index in _BOUNDS.items()],
    ]


SYSTEM = System("jff-algol", 80, _evidence, _procedures, _JffSpelling, keeps_last_blanks=False)
