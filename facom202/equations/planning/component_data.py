"""The constants of a model's components, as the PHY procedures of the library read them.

Each component becomes a row of numbers for the deck, in the order that SRKPHASE.alg describes.
What the model gives is taken as it is. Whatever else the model's calls need is looked up, and only
that needs the extra `properties`.
"""

from collections.abc import Collection, Sequence

from algol60.diagnostics import Diagnostic, Rejected
from algol60.suggestions import closest
from facom202.equations.core.model import Component
from facom202.properties.components import Identified, estimates, identify, is_strongly_polar
from facom202.properties.compounds import GAS_CONSTANT, Compound, published_heat_capacity
from facom202.support.extras import is_installed

_MEANINGS = {
    "Tc": "the critical temperature in K",
    "Pc": "the critical pressure in MPa",
    "omega": "the acentric factor",
    "Hf": "the heat of formation of the gas in kJ/mol",
    "Cp": "the gas's heat capacity in J/(mol K), as c0 + c1*T + ... with T in K",
    "kij": "the interaction parameter with each component",
}
# Wide enough for any fluid, and narrow enough to catch Pa for MPa and J for kJ.
_RANGES = {
    "Tc": (1, 10_000),
    "Pc": (0.01, 1000),
    "omega": (-0.5, 3),
    "Hf": (-10_000, 10_000),
    "Cp": (-10_000, 10_000),
    "kij": (-1, 1),
}
_POLYNOMIAL_TERMS = 5
_VIBRATIONS = (100, 200, 400, 800, 1600, 3200, 6400)
"""In kelvins, as in SRKIDEAL.alg."""
_WITHOUT_LIQUID = {"PHYGTDHV", "PHYCLHVP"}

_Constants = dict[str, tuple[float, ...]]


class _Refused(Exception):
    """The message, and then any notes."""


def constants_table(
    components: Sequence[Component], procedures: Collection[str]
) -> list[list[float]]:
    """A row for each component, for a model that calls these PHY procedures.

    A constant that is neither given nor needed is 0. Raises Rejected, or MissingExtra.
    """
    needed = _needed({name.upper() for name in procedures})
    rows: list[list[float]] = []
    interactions: list[Sequence[float]] = []
    errors: list[Diagnostic] = []
    lacking = _lacking(components, needed)
    for index, component in enumerate(components):
        try:
            constants = _given(component, len(components))
            interactions.append(constants.get("kij", [0.0] * len(components)))
            if index in lacking:
                constants |= _looked_up(component.name, *lacking[index])
        except _Refused as refusal:
            errors.append(Diagnostic("error", refusal.args[0], component.position))
            continue
        row = [constants.get(key, [0.0])[0] for key in ("Tc", "Pc", "omega", "Hf")]
        capacity = constants.get("Cp", ())
        padding = [0.0] * (_POLYNOMIAL_TERMS + len(_VIBRATIONS) - len(capacity))
        rows.append([*row, *capacity, *padding])
    if errors:
        raise Rejected(errors)
    return [row + kij for row, kij in zip(rows, _symmetric(components, interactions), strict=True)]


def doubts(components: Sequence[Component], procedures: Collection[str]) -> list[Diagnostic]:
    """Notes on what the names were taken as, and warnings of estimates and of polar liquids."""
    if not procedures or not is_installed("properties"):
        return []
    called = {name.upper() for name in procedures}
    found = []
    for index, (keys, (compound, note)) in _lacking(components, _needed(called)).items():
        if not compound:
            continue
        component = components[index]
        found += [Diagnostic("note", note, component.position)] if note else []
        warnings = []
        if estimate := estimates(compound, keys):
            warnings.append(f"{estimate}. Give better ones as {_example(component.name, keys)}")
        if "Tc" in keys and called - _WITHOUT_LIQUID and is_strongly_polar(compound):
            warnings.append(
                f"the SRK equation does not suit a liquid as polar as {compound.name}, so its "
                "phases and enthalpies may be far out"
            )
        found += [Diagnostic("warning", each, component.position) for each in warnings]
    return found


def _lacking(
    components: Sequence[Component], needed: Sequence[str]
) -> dict[int, tuple[list[str], Identified]]:
    """By number, the components that are looked up: the constants they lack, and what they are."""
    lacking = {}
    for index, component in enumerate(components):
        given = {key.lower() for key in component.constants}
        # One with a misspelt constant gets that error, and needs no extra for it.
        if given <= {key.lower() for key in _MEANINGS}:
            lacking[index] = [key for key in needed if key.lower() not in given]
    lacking = {index: keys for index, keys in lacking.items() if keys}
    identified = identify([components[index].name for index in lacking])
    return dict(zip(lacking, zip(lacking.values(), identified, strict=True), strict=True))


def _needed(procedures: set[str]) -> list[str]:
    critical = ["Tc", "Pc", "omega"] if procedures - {"PHYGTDHV"} else []
    formation = ["Hf"] if "PHYGTDHV" in procedures else []
    return critical + formation + (["Cp"] if procedures - {"PHYGTDHV", "PHYFLSH"} else [])


def _given(component: Component, count: int) -> _Constants:
    """The constants that the model gives for a component, checked for count and range."""
    keys = {key.lower(): key for key in _MEANINGS}
    constants: _Constants = {}
    for written, numbers in component.constants.items():
        key = keys.get(written.lower())
        if key is None:
            close = closest(written, list(_MEANINGS), most=1)
            advice = f"did you mean `{close[0]}`?" if close else f"give {', '.join(_MEANINGS)}"
            raise _Refused(f"a component has no constant `{written}`; {advice}")
        subject = f"`{written}` of `{component.name}`, {_MEANINGS[key]},"
        if key in constants:
            raise _Refused(f"{subject} is given twice")
        fewest, most = {"Cp": (1, _POLYNOMIAL_TERMS), "kij": (count, count)}.get(key, (1, 1))
        if not fewest <= len(numbers) <= most:
            wanted = f"{'up to ' * (fewest < most)}{most} number{'s' * (most > 1)}"
            raise _Refused(f"{subject} takes {wanted}, not {len(numbers)}")
        low, high = _RANGES[key]
        for number in numbers:
            if not low <= number <= high:
                raise _Refused(f"{subject} must lie between {low} and {high}, not at {number:g}")
        if key == "Cp":
            at_room = sum(term * 298.15**power for power, term in enumerate(numbers))
            if at_room < 2 * GAS_CONSTANT:
                raise _Refused(f"{subject} comes to {at_room:.4g} at 25 °C. No gas has under 20.7")
        constants[key] = numbers
    return constants


def _symmetric(
    components: Sequence[Component], given: Sequence[Sequence[float]]
) -> list[list[float]]:
    """The matrix of interaction parameters, of which either of a pair may give theirs."""
    for i, component in enumerate(components):
        for j, other in enumerate(components[: i + 1]):
            if i == j and given[i][i]:
                message = f"`kij` of `{component.name}` with itself, number {i + 1}, must be 0"
            elif given[i][j] and given[j][i] and given[i][j] != given[j][i]:
                message = (
                    f"`kij` of `{component.name}` with `{other.name}` is {given[i][j]:g} here, "
                    f"but `{other.name}` gives {given[j][i]:g}"
                )
            else:
                continue
            raise Rejected([Diagnostic("error", message, component.position)])
    return [[own or given[j][i] for j, own in enumerate(row)] for i, row in enumerate(given)]


def _looked_up(name: str, keys: Sequence[str], identified: Identified) -> _Constants:
    """The constants of those keys for a compound, in the model's units."""
    compound, refusal = identified
    if not compound:
        stop = "" if refusal.endswith("?") else "."
        raise _Refused(f"{refusal}{stop} Or give its constants: {_example(name, keys)}")

    import chemicals

    found: _Constants = {}
    for key in keys:
        if key == "Cp":
            found[key] = _heat_capacity(compound)
            continue
        source, unit = {"Pc": ("Pc", 1e6), "Hf": ("Hfg", 1e3)}.get(key, (key, 1))
        number = getattr(chemicals, source)(compound.cas)
        found[key] = () if number is None else (float(number) / unit,)
    if unknown_keys := [key for key in keys if not found[key]]:
        meanings = " or ".join(_MEANINGS[key] for key in unknown_keys)
        raise _Refused(
            f"the data on {compound.name} lack {meanings}. Write {_example(name, unknown_keys)}"
        )
    return found


def _example(name: str, keys: Sequence[str]) -> str:
    written = name if name.isidentifier() else f'"{name}"'
    return f"`{written}({', '.join(f'{key}=...' for key in keys)})`"


def _heat_capacity(compound: Compound) -> tuple[float, ...]:
    """A constant and the strengths of the vibrations, fitted to a published correlation.

    Unlike a polynomial, these level off beyond the temperatures of the fit, as a gas does.
    """
    import numpy as np

    published = published_heat_capacity(compound)
    if not published:
        return ()
    kelvins = np.geomspace(np.fmax(published.lowest, 80), np.fmin(published.highest, 3000), 60)
    capacity = np.array([published.at(float(each)) for each in kelvins])
    half = np.outer(0.5 / kelvins, _VIBRATIONS)
    shapes = np.column_stack([np.ones_like(kelvins), (half / np.sinh(half)) ** 2])
    # Dropping what the range cannot tell apart keeps large terms from cancelling.
    fit = np.linalg.lstsq(shapes / capacity[:, None], np.ones_like(kelvins), rcond=1e-4)[0]
    constant, *strengths = (round(float(each), 6) for each in fit)
    return (constant, *[0.0] * (_POLYNOMIAL_TERMS - 1), *strengths)
