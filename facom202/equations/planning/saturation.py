"""Bubble and dew points: a flash whose fraction is known to be 0 or 1.

Every subcooled liquid has a vapour fraction of 0, so iterating on T would stop at any of them.
What is meant is the edge of the two-phase region. Such a call is turned round, as from
`PHYFLSH(T, P, z → vf, x, y)` to `PHYTSAT(P, vf, z → x, y, T)`. So is one for a pure fluid, whose
fraction leaps from 0 to 1 at its boiling point.
"""

from dataclasses import replace

from facom202.equations.core.algebra import ONE, negative
from facom202.equations.core.evaluator import Evaluator, Values
from facom202.equations.core.expressions import Expression, PropertyCall, PropertyResult, Sum
from facom202.equations.core.model import Equation, Model

# The two scalar arguments, and the results.
_FLASHES = {
    "PHYFLSH": ("T P", "vf x y"),
    "PHYHCLV": ("T P", "hl lf x hv vf y h"),
    "PHYTCLV": ("P h", "hl lf x hv vf y T"),
}


def with_saturation(model: Model, constants: Values) -> Model | None:
    """The model with such calls turned round, or None if it has none."""
    results: dict[PropertyCall, list[Equation]] = {}
    for equation in model.equations:
        if type(equation.right) is PropertyResult and equation.right.call.procedure in _FLASHES:
            results.setdefault(equation.right.call, []).append(equation)
    known = Evaluator(constants, 0.0)
    turned: dict[Equation, Equation] = {}
    for call, equations in results.items():
        turned |= _turned(call, equations, model, known)
    if not turned:
        return None
    resets = [
        replace(reset, equations=tuple(turned.get(each, each) for each in reset.equations))
        for reset in model.resets
    ]
    equations = [turned.get(each, each) for each in model.equations]
    return replace(model, equations=equations, resets=resets)


def _turned(
    call: PropertyCall, equations: list[Equation], model: Model, known: Evaluator
) -> dict[Equation, Equation]:
    """The new equation for each of a call's, if it asks for a bubble or dew point."""
    count = len(model.components)
    arguments, results = (_scalars(each, count) for each in _FLASHES[call.procedure])
    by_name = dict(zip(results, equations, strict=True))
    parts = {name: equation.left for name, equation in by_name.items()}
    parts |= zip(arguments, call.arguments[:2], strict=True)
    edges = [name for name in ("vf", "lf") if name in parts and _is_edge(parts[name], model, known)]
    if not edges:
        return {}
    given = edges[0]
    fraction = parts[given] if given == "vf" else Sum((ONE, negative(parts[given])))
    is_open = {name: known.value_if_any(parts[name]) is None for name in "TP"}
    held, sought = "TP" if is_open["P"] and not is_open["T"] else "PT"
    order = _scalars(f"hl lf x hv vf y h {sought}", count)
    asked = (parts[held], fraction, *call.arguments[2:])
    new = PropertyCall(f"PHY{sought}SAT", asked, len(order), call.origin)
    # Each part that has become an argument hands its equation to one that has become a result.
    freed = (name for name in arguments if name != held)
    turned = {}
    for name, equation in by_name.items():
        now = next(freed) if name in (given, held) else name
        result = PropertyResult(new, order.index(now))
        turned[equation] = replace(equation, left=parts[now], right=result)
    return turned


def _scalars(names: str, components: int) -> list[str]:
    return [
        scalar
        for name in names.split()
        for scalar in ([f"{name}{i}" for i in range(components)] if name in "xy" else [name])
    ]


def _is_edge(fraction: Expression, model: Model, known: Evaluator) -> bool:
    """Whether a fraction is known, and is 0 or 1 in some case or is that of a pure fluid."""
    if (value := known.value_if_any(fraction)) is None:
        return False
    values = {value}
    for index, swept in enumerate(model.swept):
        if swept is fraction:
            values.update(case[index] for case in model.cases)
    return len(model.components) == 1 or not values.isdisjoint((0, 1))
