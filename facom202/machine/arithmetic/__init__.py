"""The three arithmetics that a program can run in. docs/language.md describes them.

exact.py        what the machine's operations mean, computed with integers
rounding.py     the two ways of rounding, with short cuts through floats that give the same bits
functions.py    standard functions beyond a float's range
ieee.py         plain doubles
digits.py       conversion to and from decimal
"""

from algol60.arithmetic import Arithmetic
from facom202.machine.arithmetic.digits import decimal_digits
from facom202.machine.arithmetic.ieee import Doubles
from facom202.machine.arithmetic.rounding import Nearest, Truncating

__all__ = ["ARITHMETICS", "decimal_digits"]

ARITHMETICS: dict[str, Arithmetic] = {
    arithmetic.name: arithmetic for arithmetic in (Nearest(), Truncating(), Doubles())
}
