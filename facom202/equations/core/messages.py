"""Pieces that the solver's messages share."""

from collections.abc import Sequence

from algol60.diagnostics import Diagnostic
from facom202.equations.core.evaluator import Values
from facom202.equations.core.expressions import Variable
from facom202.equations.core.model import Equation
from facom202.support.formatting import clipped

MOST_SHOWN = 8


def listed(items: Sequence[Variable | str], most: int = MOST_SHOWN) -> str:
    """`a, b and c`, or `a, b and 40 more`."""
    names = [each if isinstance(each, str) else each.name for each in items]
    names = clipped(names, most, "{:,} more")
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))


def with_values(variables: Sequence[Variable], values: Values) -> str:
    """`a = 1 and b = 2`."""
    return listed([f"{each.name} = {values[each]:.6g}" for each in variables if each in values])


def this(equation: Equation) -> str:
    """How a message that points at an equation names it."""
    element = ",".join(map(str, equation.element))
    return f"element ({element}) of this equation" if element else "this equation"


def place(equation: Equation) -> str:
    """`line 12`, or `eq8 (line 12)`."""
    line = f"line {equation.origin.position.line}"
    return f"{equation.origin.label} ({line})" if equation.origin.label else line


def equation_notes(equations: Sequence[Equation], text: str) -> list[Diagnostic]:
    """A note at each statement, or at the first few."""
    origins = list(dict.fromkeys(each.origin for each in equations))
    notes = []
    for origin in origins[:MOST_SHOWN]:
        call = origin.calls[-1] if origin.calls else None
        within = f", in {call.unit or call.macro} (line {call.position.line})" if call else ""
        notes.append(Diagnostic("note", text + within, origin.position))
    if rest := origins[MOST_SHOWN:]:
        lines = list(dict.fromkeys(str(each.position.line) for each in rest))
        notes.append(Diagnostic("note", f"and so on, at line {listed(lines, 20)}"))
    return notes
