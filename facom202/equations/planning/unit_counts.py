"""Finds the unit of a flowsheet that has the wrong number of equations.

Round a recycle, one missing equation leaves every unknown open, so the matching cannot say where
it belongs. But a unit should have one equation for each unknown of its own and of its outlets.
"""

from collections import Counter
from collections.abc import Iterable, Sequence

from algol60.diagnostics import Diagnostic, counted
from facom202.equations.core.expressions import Variable
from facom202.equations.core.model import Equation, Model
from facom202.equations.core.origins import MacroCall


def faulty_units(
    model: Model,
    unknowns: Sequence[Variable],
    too_few: Iterable[Equation],
    too_many: Iterable[Equation],
) -> dict[MacroCall, Diagnostic]:
    """Among the units of the equations that are in either kind of trouble."""
    written = Counter(each.origin.unit for each in model.equations)
    # `out.T = 200` is an equation for an outlet.
    written.update(given.origin.unit for name, given in model.givens.items() if not name.owner)
    own = Counter(each.origin.unit for each in unknowns if each.owner)
    found = {}
    for equations, sign, word in (too_few, 1, "few"), (too_many, -1, "many"):
        for unit in dict.fromkeys(filter(None, (each.origin.unit for each in equations))):
            lacking = [own[unit] + size - written[unit] for size in _outlet_sizes(model, unit)]
            wrong_by = min((each * sign for each in lacking if each * sign >= 0), default=0)
            # It may be right for some outlets, or be far more nearly wrong the other way.
            if wrong_by and wrong_by <= min(map(abs, lacking)):
                message = (
                    f"the unit {unit.unit} has {counted(wrong_by, 'equation')} too {word}: "
                    f"{written[unit]} for {counted(written[unit] + sign * wrong_by, 'unknown')}"
                )
                whose = " of its own and of its outlet streams" if unit.streams else " of its own"
                found[unit] = Diagnostic("error", message + whose, unit.position)
    return found


def _outlet_sizes(model: Model, unit: MacroCall) -> set[int]:
    """The numbers of variables that its outlets could have, whichever streams those are."""
    used, sizes = set(model.variables), {0}
    for stream in model.streams:
        if stream.name in unit.streams:
            # A temperature or a pressure may be given outside the unit, or not at all.
            conditions = sum(
                each in used
                and (each not in model.givens or model.givens[each].origin.unit is unit)
                for each in (stream.temperature, stream.pressure)
            )
            sizes |= {each + 1 + len(stream.fractions) + conditions for each in sizes}
    return sizes
