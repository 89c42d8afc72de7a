"""Elliott 903 ALGOL, as its 16K load-and-go compiler runs it.

    TITLE;
    "BEGIN" "REAL" X; "READ" X; "PRINT" 'TWICE@, SAMELINE, 2 * X "END";
    1.5?2

tape.py finds the program between its title and its data, spelling.py and names.py read it, and
transput.py prints and reads for it. Here are its operators.
"""

import operator
import re

from algol60.arithmetic import Real
from algol60.environment import Operand, StandardProcedure
from algol60.runtime.numbers import Numbers
from algol60.types import Type
from facom202.systems.common.clues import Clues
from facom202.systems.common.system import System, operation, quotient_of_whole_numbers
from facom202.systems.elliott import tape
from facom202.systems.elliott.spelling import ElliottSpelling
from facom202.systems.elliott.transput import procedures


def _evidence(clues: Clues) -> bool:
    if not clues.has_double_quotes or (clues.compiles and clues.text.lstrip()[0] != '"'):
        return False
    title = clues.text[: tape.program_start(clues.text) or 0].strip()
    return bool(re.search('"(?:print|read)"', clues.text)) or title[-1:] not in ("", ":")


def _operators(
    numbers: Numbers, symbol: str, left: Operand, right: Operand
) -> StandardProcedure | None:
    """Booleans can be compared, and a power is real unless its exponent is a constant."""

    def real_power(x: Real, n: Real | int) -> Real:
        return 0.0 if x == 0 and n == 0 else numbers.power(x, n)

    types = left.type, right.type
    if symbol in ("=", "≠") and Type.BOOLEAN in types:
        compare = operator.eq if symbol == "=" else operator.ne
        return operation(symbol, compare, Type.BOOLEAN, Type.BOOLEAN, Type.BOOLEAN)
    if symbol == "↑" and (right.constant is None or (right.constant == 0 and Type.REAL in types)):
        # Of integers it is left a NUMBER, which `÷` takes, so that N "DIV" 2↑K is not refused.
        result = Type.REAL if Type.REAL in types else Type.NUMBER
        return operation("↑", real_power, Type.REAL, Type.NUMBER, result)
    if symbol == "÷" and Type.NUMBER in types:
        return quotient_of_whole_numbers(numbers)
    return None


SYSTEM = System(
    "Elliott 903 ALGOL", 20, _evidence, procedures, ElliottSpelling, tape.data, operators=_operators
)
