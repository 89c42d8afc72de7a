"""What engineers mean by a name, where the indexes of `chemicals` mean something else or nothing.

The indexes gather synonyms from suppliers' catalogues. There `petroleum ether` is benzene, `flue
gas` is carbon monoxide, and `DEA` is a herbicide's breakdown product.
"""

import re

# Names that could be any of several compounds.
_FAMILIES = {
    "xylene": "o-xylene, m-xylene, p-xylene",
    "cresol": "o-cresol, m-cresol, p-cresol",
    "butene": "1-butene, cis-2-butene, trans-2-butene, isobutene",
    "butylene": "1-butene, cis-2-butene, trans-2-butene, isobutene",
    "tea": "triethanolamine, triethylamine",
    "dipa": "diisopropanolamine, diisopropylamine",
}
_MIXTURE = re.compile(
    r"""(?x) \b (
        air | lpg | lng | ngl | cng | btx | btex | (bio|syn)gas | petrol | petroleum | gasoline
      | naph?tha | benzine? | ligroine? | keros[ei]ne | (bio)?diesels? | turpentine | fuel
      | spirits? (?!\ of) | oils? (?!\ of) | crude | solvents? | skellysolve | dowtherm | diphyl
      | mixed | mixtures? | solution | aqueous | aqua | denatured | diluted? | fuming | rubbing
      | brine | sea\ ?water | vinegar | formalin | oleum | muriatic | cresylic | ammonium\ hydroxide
      | (natural|flue|town|water|coal|bottled|synthesis|producer|sour|tail|off)\ gas
      | \w+(anes|enes|ols)  # such as `hexanes`, which suppliers sell as mixed isomers
      | r[- ]?[45]\d\d[a-e]?  # the blended refrigerants
    ) (?![-\w])"""
)
_ABBREVIATIONS = {
    "MEA": "141-43-5",  # monoethanolamine
    "DEA": "111-42-2",  # diethanolamine
    "MDEA": "105-59-9",  # methyldiethanolamine
    "DGA": "929-06-6",  # diglycolamine
    "MEG": "107-21-1",  # ethylene glycol
    "EG": "107-21-1",
    "DEG": "111-46-6",  # diethylene glycol
    "TEG": "112-27-6",  # triethylene glycol
    "MPG": "57-55-6",  # propylene glycol
    "PG": "57-55-6",
    "DME": "115-10-6",  # dimethyl ether
    "THF": "109-99-9",  # tetrahydrofuran
    "IPA": "67-63-0",  # isopropanol
    "DCM": "75-09-2",  # dichloromethane
    "EO": "75-21-8",  # ethylene oxide
}
# The indexes know few refrigerants by their ASHRAE numbers.
_REFRIGERANTS = {
    "11": "75-69-4",
    "12": "75-71-8",
    "22": "75-45-6",
    "23": "75-46-7",
    "32": "75-10-5",
    "50": "74-82-8",
    "123": "306-83-2",
    "125": "354-33-6",
    "134a": "811-97-2",
    "143a": "420-46-2",
    "152a": "75-37-6",
    "170": "74-84-0",
    "290": "74-98-6",
    "600": "106-97-8",
    "600a": "75-28-5",
    "717": "7664-41-7",
    "744": "124-38-9",
    "1150": "74-85-1",
    "1270": "115-07-1",
}
# Entries of the indexes that are mixtures, by whatever name or number they are reached.
BLENDS = ("air", "diphyl", "fuming sulfuric acid", "ammonium hydroxide")
# The indexes call these gases by the names of their solutions in water.
OWN_NAMES = {"7647-01-0": "hydrogen chloride", "7664-39-3": "hydrogen fluoride"}


def objection(name: str) -> str:
    """Why a name is not that of one compound, as the rest of a sentence. Empty if it may be."""
    if choices := _FAMILIES.get(name.lower().removesuffix("s")):
        return f"could be several compounds: write one of {choices}"
    return "is a mixture: name each of its components" if _MIXTURE.search(name.lower()) else ""


def cas_number(name: str) -> str | None:
    """The CAS number that an abbreviation or a refrigerant's number stands for."""
    refrigerant = re.fullmatch(r"r[- ]?(\w+)", name.lower())
    return _REFRIGERANTS.get(refrigerant[1]) if refrigerant else _ABBREVIATIONS.get(name.upper())
