"""Looks up the components of one mixture, and says what the user should know about them.

`flash` and `solve` both come here, so a name means the same in each and draws the same messages.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from facom202.properties.compounds import Compound, UnknownCompound, is_formula_of, look_up

# The sources in `chemicals` that work a constant out from the molecule's groups.
_GROUP_METHODS = ("JOBACK", "WILSON_JASPERSON", "FEDORS")
# Its reviews of measurements. Its other sources mix measurements with estimates, unmarked.
_MEASURED = ("HEOS", "IUPAC", "MATTHEWS", "CRC", "WEBBOOK")
_DECOMPOSING = 800
"""In kelvins. An organic liquid seldom lasts long enough for a higher Tc to be measured."""
_STRONG_DIPOLE = 2.5
"""In debyes. Ketones and nitriles are above it, and ethers and most refrigerants below."""
# In a SMILES text: water, hydrogen fluoride, an OH group, or an NH or NH2 group.
_HYDROGEN_BOND = re.compile(r"^[OF]$|^[ON](?=[CNO])|(?<![=#\[])[ON](?=\)|$)(?<!^N)|(?<=[C)\d])NC")


class Identified(NamedTuple):
    """What one name was taken as."""

    compound: Compound | None
    """None if the name is refused."""
    message: str
    """Why it is refused, or a note if what it was taken as is not obvious, or else empty."""


def identify(names: Sequence[str]) -> list[Identified]:
    """Looks each name up. A second name for a compound is refused. Raises MissingExtra."""
    found, first_names = [], dict[str, str]()
    for name in names:
        try:
            compound = look_up(name)
        except UnknownCompound as error:
            found.append(Identified(None, str(error)))
            continue
        if first := first_names.get(compound.cas):
            message = f"`{first}` and `{name}` are both {compound.name}: give one"
            found.append(Identified(None, message))
            continue
        first_names[compound.cas] = name
        note = f"`{name}` is taken as {compound.name}, CAS {compound.cas}"
        found.append(Identified(compound, "" if _is_plainly(name, compound) else note))
    return found


def _is_plainly(name: str, compound: Compound) -> bool:
    """Whether a name is the compound's own, or its formula. Some synonyms would surprise."""

    def plain(text: str) -> str:
        text = re.sub("^i[-_ ]", "iso", re.sub("^n[-_ ]", "", text.lower()))
        return re.sub("[-_ ]", "", text).replace("ylene", "ene")

    return plain(name) == plain(compound.name) or is_formula_of(name, compound)


def estimates(compound: Compound, constants: Sequence[str] = ("Tc", "Pc")) -> str:
    """A warning if any of these, out of Tc, Pc and Hf, is only an estimate. Otherwise empty."""
    import chemicals

    def is_estimate(key: str) -> bool:
        sources = getattr(chemicals, f"{'Hfg' if key == 'Hf' else key}_methods")(compound.cas)
        if not sources or sources[0] in _MEASURED:
            return False
        is_organic = bool(re.match(r"C\d*H", compound.formula))
        is_too_hot = key != "Hf" and is_organic and (chemicals.Tc(compound.cas) or 0) > _DECOMPOSING
        return sources[0] in _GROUP_METHODS or is_too_hot

    keys = [key for key in constants if key in ("Tc", "Pc", "Hf") and is_estimate(key)]
    if not keys:
        return ""
    shown = [f"Tc ({chemicals.Tc(compound.cas):.0f} K)" if key == "Tc" else key for key in keys]
    what = "is only an estimate" if len(keys) == 1 else "are only estimates"
    names = ", ".join(shown).replace(f", {shown[-1]}", f" and {shown[-1]}")
    return f"{names} of {compound.name} {what}, so the answer may be far out"


def is_strongly_polar(compound: Compound) -> bool:
    """Whether its liquid is held by hydrogen bonds or dipoles, which a cubic equation lacks.

    Ammonia is not counted: among the gases of its synthesis, such equations are the usual choice.
    """
    from chemicals import dipole_moment

    if _HYDROGEN_BOND.search(compound.smiles):
        return True
    return bool((dipole_moment(compound.cas) or 0) > _STRONG_DIPOLE)
