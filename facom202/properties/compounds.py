"""Compounds by name, formula or CAS number, from the data that the extra `properties` brings.

The data are those of the `chemicals` package, on which `thermo` is built. Its own search takes
any one of a formula's isomers, so only its indexes are used here.
"""

import math
import re
import unicodedata
from functools import lru_cache
from typing import Any, NamedTuple

from algol60.suggestions import closest
from facom202.properties import common_names
from facom202.support.extras import require

GAS_CONSTANT = 8.314462618
"""In J/(mol K)."""

_CAS_NUMBER = re.compile(r"\d{2,7}-\d\d-\d")
_ELEMENT = r"([A-Z][a-z]?)(\d*)"
_CHOICES = 8


class UnknownCompound(ValueError):
    """The message quotes the name, and gives suggestions or choices. The caller adds the place."""


class Compound(NamedTuple):
    name: str
    """As the data call it, which may not be as the user did."""
    cas: str
    formula: str
    molar_mass: float
    """In kg/kmol."""
    smiles: str
    """Its structure, such as CCO for ethanol."""


class Critical(NamedTuple):
    temperature: float
    """In kelvins."""
    pressure: float
    """In pascals."""
    acentric_factor: float


class HeatCapacity(NamedTuple):
    """A published correlation for the heat capacity of an ideal gas."""

    source: str
    terms: list[float]
    lowest: float
    highest: float
    """Its range in kelvins. Both are nan for a noble gas, whose heat capacity is constant."""

    def at(self, kelvins: float) -> float:
        """In J/(mol K)."""
        from chemicals.heat_capacity import Poling, TRCCp

        return float((TRCCp if self.source == "TRC" else Poling)(kelvins, *self.terms))


@lru_cache(maxsize=200)
def look_up(name: str) -> Compound:
    """Finds a compound by its name, formula or CAS number.

    Raises UnknownCompound, or MissingExtra.
    """
    require("properties", "looking up a compound by its name")
    from chemicals.identifiers import get_pubchem_db

    indexes = get_pubchem_db()
    text = " ".join(unicodedata.normalize("NFKC", name).split())
    if objection := common_names.objection(text.replace("_", " ")):
        raise UnknownCompound(f"`{name}` {objection}")
    text = common_names.cas_number(text) or text
    if _CAS_NUMBER.fullmatch(text):
        entry = indexes.search_CAS(text, autoload=False)
    else:
        entry = _by_formula(text, indexes) or _by_name(text, indexes)
    if entry:
        own_name = common_names.OWN_NAMES.get(entry.CASs, entry.common_name)
        found = Compound(own_name, entry.CASs, entry.formula, entry.MW, entry.smiles or "")
    elif rare := _rare(text, indexes):
        found = rare
    else:
        raise UnknownCompound(f"no compound is known as `{name}`{_suggestions(text, indexes)}")
    if found.name.lower() in common_names.BLENDS:
        raise UnknownCompound(f"`{name}` is a mixture: name each of its components")
    return found


def is_formula_of(text: str, compound: Compound) -> bool:
    """Whether a text such as NH3 or CH3OH has just the compound's atoms."""
    return bool(re.fullmatch(f"(?:{_ELEMENT})+", text)) and _atoms(text) == _atoms(compound.formula)


def critical(compound: Compound) -> Critical:
    """The constants of a cubic equation of state. Raises UnknownCompound if one is not known."""
    from chemicals import Pc, Tc, omega

    constants = Tc(compound.cas), Pc(compound.cas), omega(compound.cas)
    if None in constants:
        raise UnknownCompound(f"the critical constants of {compound.name} are not known")
    return Critical(*map(float, constants))


def published_heat_capacity(compound: Compound) -> HeatCapacity | None:
    """The correlation of the TRC's tables, or else that of Poling, Prausnitz and O'Connell."""
    from chemicals.heat_capacity import Cp_data_Poling, TRC_gas_data

    for source, table, count in (("TRC", TRC_gas_data, 8), ("Poling", Cp_data_Poling, 5)):
        if compound.cas in table.index:
            row = table.loc[compound.cas]
            terms = [float(row[f"a{n}"]) for n in range(count)]
            if not any(map(math.isnan, terms)):
                return HeatCapacity(source, terms, float(row["Tmin"]), float(row["Tmax"]))
    return None


def _by_name(text: str, indexes: Any) -> Any:
    small = text.lower()
    for spelling in (
        small,
        small.replace("_", "-"),
        small.replace("_", " "),
        small.replace(" ", "-"),
    ):
        if found := spelling and indexes.search_name(spelling, autoload=False):
            return found
    return None


def _atoms(formula: str) -> dict[str, int]:
    atoms: dict[str, int] = {}
    for element, count in re.findall(_ELEMENT, formula):
        atoms[element] = atoms.get(element, 0) + int(count[:6] or 1)
    return atoms


def _by_formula(text: str, indexes: Any) -> Any:
    """The one compound with this formula. Raises UnknownCompound if it has isomers."""
    from chemicals.elements import atoms_to_Hill

    # To an engineer C3 is propane, and not three atoms of carbon.
    if not re.fullmatch(f"(?:{_ELEMENT})+", text) or re.fullmatch(r"N?C\d+", text):
        return None
    atoms = _atoms(text)
    # C2H5OH shows its structure, so it is a name.
    if len(atoms) < len(re.findall(_ELEMENT, text)) and _by_name(text, indexes):
        return None
    formula = atoms_to_Hill(atoms)
    isomers = [each for each in _registered(indexes) if each.formula == formula]
    if len(isomers) > 1:
        names = sorted((each.common_name for each in isomers), key=len)
        choices = ", ".join(f"`{each}`" for each in names[:_CHOICES])
        more = ", ..." if len(names) > _CHOICES else ""
        raise UnknownCompound(f"`{text}` could be several compounds: write one of {choices}{more}")
    return isomers[0] if isomers else None


def _registered(indexes: Any) -> list[Any]:
    """The compounds of the small index, less those with made-up numbers, like parahydrogen."""
    return [each for each in indexes.CAS_index.values() if each.CAS < 10**10]


def _rare(text: str, indexes: Any) -> Compound | None:
    """Searches the large index's file: to load it takes seconds, and changes later answers."""
    if len(text) < 5 or re.fullmatch(f"(?:{_ELEMENT})+", text):
        return None
    wanted = text.lower()
    try:
        with open(indexes.main_db, encoding="utf-8") as lines:
            for line in (line for line in lines if wanted in line):
                _, cas, formula, mass, *codes = line.rstrip("\n").split("\t")
                if wanted == cas or wanted in codes[3:]:
                    return Compound(codes[4], cas, formula, float(mass), codes[0])
    except OSError:
        pass
    return None


def _suggestions(text: str, indexes: Any) -> str:
    """The end of the message for an unknown name."""
    if _CAS_NUMBER.fullmatch(text):
        return ": check the number, or give the compound's name"
    names = {each.common_name.lower() for each in _registered(indexes)}
    names |= {f"n-{name}" for name in names if f"n-{name}" in indexes.name_index}
    names |= {"ethylene", "propylene", "isopropanol", "isobutylene"}
    alike = sorted(names, key=lambda name: (len(set(name) ^ set(text.lower())), name))
    close = closest(text, alike, most=3, cutoff=0.72)
    close.sort(key=lambda name: sorted(name) != sorted(text.lower()))  # two letters exchanged
    if text.upper() != text and text.upper() in indexes.formula_index:
        close = [text.upper()]
    if not close:
        return ": give its English name, its formula or its CAS number"
    return f"; did you mean {' or '.join(f'`{name}`' for name in close)}?"
