"""The standard functions of the Revised Report (sections 3.2.4 and 3.2.5)."""

from collections.abc import Callable

from algol60.arithmetic import Arithmetic, Real
from algol60.diagnostics import Alarm
from algol60.environment import StandardProcedure
from algol60.runtime.numbers import Numbers
from algol60.types import Type


def standard_functions(arithmetic: Arithmetic) -> list[StandardProcedure]:
    def sign(x: Real | int) -> int:
        return 1 if x > 0 else -1 if x < 0 else 0

    def sqrt(x: Real) -> Real:
        if x < 0.0:
            raise Alarm(f"sqrt of a negative number, {arithmetic.show(x)}")
        return arithmetic.sqrt(x)

    def ln(x: Real) -> Real:
        if x <= 0.0:
            raise Alarm(f"ln of a number that is not positive, {arithmetic.show(x)}")
        return arithmetic.ln(x)

    on_reals: dict[str, Callable[[Real], Real]] = {
        "abs": abs,
        "sqrt": sqrt,
        "sin": arithmetic.sin,
        "cos": arithmetic.cos,
        "arctan": arithmetic.arctan,
        "ln": ln,
        "exp": arithmetic.exp,
    }
    return [
        *[
            StandardProcedure(name, (Type.REAL,), Type.REAL, function, pure=True)
            for name, function in on_reals.items()
        ],
        StandardProcedure("sign", (Type.NUMBER,), Type.INTEGER, sign, pure=True),
        StandardProcedure(
            "entier", (Type.NUMBER,), Type.INTEGER, Numbers(arithmetic).entier, pure=True
        ),
    ]
