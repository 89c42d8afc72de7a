"""What a column's heading says: temperature or not, which component, which table, which unit.

`Enthalpy (l, kJ/mol)` is the table h in kJ/mol. `K propane at 4 atm` is K of propane.
`i-butane` and `Cp butane` are not butane's, since each has a word that is not understood.
A heading of several rows has a part from each.
"""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from facom202.flashcalc.reader import vocabulary as words
from facom202.spreadsheets.cells import PRESSURE_UNIT
from facom202.support import units

RATIOS = frozenset({"Ke", "K"})
ENTHALPIES = frozenset({"h", "H"})

_LONGEST = 300
_NAME = "\0"
"""Stands where a component's name was."""
_CONDITION = re.compile(
    rf"(?:\b[Pp]\w?\s*=\s*)?\d[\d.,]*\s*{PRESSURE_UNIT}|(?<![\w.])\d[\d.,]*\s*(?:°[CF]|K)\b"
)
_ENERGY = re.compile(
    r"(?i)(?<![a-z])(?:[km]?j|k?cal|(?:k|mm?)?btu|kwh|ev|k?joules?(?!\W?t))(?![a-z])"
)
_FACTOR = r"10(?:\^|\*\*)\(?[-+]?\d|\b10{2,}\b(?![.,]\d)|\b1(?:\.0*)?[Ee][-+]?\d|thousands"
_WORKED = r"\b1\s*/\s*K(?![a-z])|\bK\s*(?:\^|\*\*)\S+|\bd[KH]\s*/\s*dT"
_SCALED = re.compile(
    rf"(?i){_FACTOR}|{_WORKED}|[x×*/]\s*10\b|(?<![a-z])(?:ln|log|lg)(?:10)?(?![a-z])"
)
# Other ways to write what the patterns here look for.
_RESPELLINGS = (
    (r"[${}]", ""),  # TeX
    (r"\^?\\circ ?|&deg;", "°"),
    (r"\b(T|[Tt]emp(?:erature)?|TEMP)(?:[Dd]eg|DEG)([CFK])\b", r"\1 °\2"),
    (r"\b([Tt]emp(?:erature)?|TEMP)([CFK])\b", r"\1 °\2"),
    (r"(?i:\bfahr\b)|華氏|华氏", "°F"),
    (r"摂氏|摄氏", "°C"),
    (r"(?i)\bkilojoules?\b|кДж", "kJ"),
    (r"(?i)\bkilocalories?\b|ккал", "kcal"),
    (r"(?i)\bkilograms?\b|кг", "kg"),
    (r"(?i)\btherm\. cond\b", "conductivity"),
    (r"(?i)\b(?:vapou?r|sat(?:uration|\.)?|partial)[- ]press(?:ures?|\.)?", "Psat"),
    (r"(?i)\bp(?: sat\b|[*°](?![\w*]))|\bpress?i[oó]n de vap\w+", "Psat"),
    (r"(?i)\bfree en(?:ergy|thalpy)", "Gibbs"),
    (r"(?i)\bdelta ?(?=h)", "Δ"),
    (r"(?i)\b(?:specific|molar) heats?\b(?! (?:of|content))", "Cp"),
    (r"(?i)\b(?:heat|enthalpy|enthalpie)s? of condensation", "latent"),
    ("кмоль", "kmol"),
    ("моль", "mol"),
    (r"\b(k?J|k?cal)(?=(?:k?g|k?mol)\^?-1)", r"\1 "),
    # Steam tables mark the liquid with one prime, and the vapour with two.
    (r"\b([hH])(?:['′’]{2}|[\"”])(?![\"”])", r"\1 vapour "),
    (r"\b([hH])['′’](?!\w)", r"\1 liquid "),
)
# Whole titles that name another property in words which elsewhere may be prose.
_OTHER_TITLE = re.compile(
    rf"(?i)\W*(?:(?:p|pressures?)\W+(?:in )?{PRESSURE_UNIT}|u\W+(?:in )?k?(?:J|cal|Btu)\S*"
    r"|(?:\w+ )?(?:mole fractions?|(?:specific|molar) volumes?)\D*)\W*"
)
_DEGREE = re.compile(
    r"(?i)(?<![a-z])(?:(?:°|deg(?:rees?)?\.?|grad|(?-i:o(?=[CF])))?\s*([CFKR])"
    r"|(celsius|centigrade|kelvin|fahrenheit|rankine)s?)(?![^\W_])"
)


class Heading(NamedTuple):
    """What a column's heading says."""

    parts: tuple[str, ...]
    is_temperature: bool = False
    components: frozenset[str] = frozenset()
    tables: frozenset[str] = frozenset()
    """The tables that it could belong to. Empty if it does not say."""
    by_letter: bool = False
    """Only a letter tells the table, and people write K for Ke and H for h."""
    unit: str = ""
    other: str = ""
    """A word that shows it to be something else, or that is not understood."""
    fault: str = ""
    """Why its numbers cannot be used as they stand."""
    number: int = 0
    """The component's number, as in `K2`, or 0."""
    remark: str = ""
    """A word after the name that is not understood, such as `old`."""

    @property
    def text(self) -> str:
        return " ".join(self.parts)

    @property
    def is_understood(self) -> bool:
        return bool(self.is_temperature or self.components or self.tables or self.unit)


@lru_cache(maxsize=2000)
def read_heading(parts: tuple[str, ...], components: tuple[str, ...]) -> Heading:
    """Interprets a heading. `parts` are its cells, from the top row down."""
    texts = [_normalised(part) for part in parts]
    named: set[str] = set()
    for index, text in enumerate(texts):
        # With components A, B and C, `T (C)` names none of them.
        if not (len(text) < 12 and re.fullmatch(r"(?i)(t|temp\w*)\W+[CFKR]\W*", text)):
            texts[index] = _without_names(text, components, named)
    texts = [_CONDITION.sub(" ", text) for text in texts]
    heading = Heading(parts, components=frozenset(named))
    if scaled := _SCALED.search(" ".join(texts)):
        heading = heading._replace(fault=f"`{scaled[0]}` shows that its numbers are not the values")
        texts = [re.sub(r"\bx\s*(?=1)", " ", text) for text in texts]
    return _as_temperature(heading, texts) or _as_value(heading, texts)


def mentioned(text: str, components: Sequence[str]) -> list[str]:
    """The components that a title names, in its order."""
    text = _normalised(text)
    found = [
        (match.start(), name)
        for name in components
        for match in _name_pattern(name).finditer(text)
        if not words.ISOMER_BEFORE.search(text[: match.start()])
    ]
    return list(dict.fromkeys(name for _, name in sorted(found)))


def tables_in_title(title: str) -> frozenset[str]:
    """The tables that a title could be about. Empty if it does not say."""
    text = _CONDITION.sub(" ", _normalised(title))
    text = re.sub(rf"(?i)\b(?:in|T|temp\w*)\W+K\b|/\s*h\b|{PRESSURE_UNIT}", " ", text)
    return _tables(_words(_without_units(text)[0]))[0]


def has_other_subject(title: str) -> bool:
    """Whether a title or a heading is about some property that is neither K nor an enthalpy.

    `Vapour pressures` and `Enthalpy of vaporization` are. `K from vapour pressures`, `K (Psat/P)`
    and `Flash vaporization of LPG` are not.
    """
    for clause in re.split(r"(?i);|\bfrom [^:;]*:", _normalised(title)):
        subject = words.AFTER_SUBJECT.split(clause)[0]
        subject = re.sub(r"(?i)\bat (?:\w+ )?Psat|equilibri\w+", " ", subject)
        found = _words(subject)
        is_heat = len(found) == 1 or re.search(r"(?i)heat|enth?alp|energ|chaleur|\bh\b", subject)
        for word in found:
            is_qualified = words.QUALIFIER.fullmatch(word) and (is_heat or _ENERGY.search(subject))
            if is_qualified or words.OTHER_PROPERTY.fullmatch(word):
                before = tables_in_title(subject.partition(word)[0])
                return not (before and before <= RATIOS)
        if words.SUBJECT.search(subject) and tables_in_title(subject):
            return False
    return bool(_OTHER_TITLE.fullmatch(_normalised(title)))


def units_in_title(title: str, of_temperature: bool) -> list[str]:
    """The units that a title states, as `T in °F` does, but not `h = 200 kJ/kg at 0 °C`."""
    text = _normalised(title)
    if not of_temperature:
        return _without_units(re.sub(rf"(?i)(?:\d|from)\s*(?={_ENERGY.pattern[4:]})", "x", text))[1]
    lead = r"(?i)(?<![a-z])(?:T|temp\w*)(?:\s+(?:is|are|given|in))*[\s:,/(\[=]+"
    degrees = [_DEGREE.match(text, each.end()) for each in re.finditer(lead, text)]
    # A bare letter is a unit only in a list of units, but `°F` is one wherever it has no number.
    rest = _without_units(re.sub(r"(?i)\d\s*(?:°|deg\w*\.?)?\s*[a-z]+", " ", text))[0]
    is_list = re.search(r"(?i)\bunits?\s*:", rest)
    degrees += [
        each for each in _DEGREE.finditer(rest) if is_list or re.search("(?i)°|[a-z]{3}", each[0])
    ]
    return [_degree_name(degree) for degree in degrees if degree]


def factor_in_title(title: str) -> str:
    """Words such as `× 1000`, which show that the numbers are scaled."""
    pattern = rf"(?i)(?:[x×]|\bin|\b(?:multiplied|divided) by)\s*(?:{_FACTOR})"
    match = re.search(pattern, _CONDITION.sub(" ", _normalised(title)))
    return match[0] if match else ""


def _normalised(text: str) -> str:
    """The text with each degree sign, unit and symbol in one spelling."""
    text = re.sub("(?<=10)(?=[⁻⁰¹²³⁴-⁹])", "^", text[:_LONGEST].replace(_NAME, " "))
    text = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", text)).replace("−", "-")
    # What other encodings make of a degree sign, and the Cyrillic letter that looks like C.
    text = re.sub(r"(?<![^\W_])[^\0-\x7f]{1,3}(?=[CF]\b)|\?(?=[CF]\b)", "°", text)
    text = text.replace("°С", "°C").replace("_", " ")
    for pattern, plain in _RESPELLINGS:
        text = re.sub(pattern, plain, text)
    return text


@lru_cache(maxsize=200)
def _name_pattern(name: str) -> re.Pattern[str]:
    """Matches a name's spellings: `n-butane` for `butane`, `isobutane` for `i-butane`."""
    name = _normalised(name)
    prefix = ""
    if iso := re.match(r"(?i)iso[- ]?(?=...)|i[- ]", name):
        prefix, name = "(?:iso[- ]?|i[- ]?)", name[iso.end() :]
    elif len(name) > 3:
        prefix, name = "(?:n[- ]?|normal[- ])?", re.sub(r"(?i)^n[- ]", "", name)
    body = "[- ]?".join(map(re.escape, re.split(r"(?<=\w)[- ](?=\w)|(?<=^R)(?=\d)", name)))
    start = r"(?:(?<![^\Wの])|(?<=\b[KhH])|(?<=\bKe))" if len(name) > 4 else r"(?<![^\Wの])"
    # A component may be called `k` or `L`, and then only its own letter case is its name.
    exact = len(name) == 1 and name.lower() in "khtlvg"
    return re.compile(rf"{start}{prefix}{body}(?![^\Wの]|\+)", 0 if exact else re.IGNORECASE)


def _without_names(text: str, components: tuple[str, ...], named: set[str]) -> str:
    """Puts _NAME in the place of each component's name, and adds the name to `named`."""
    # The longest go first, so that `iso-butane` is not left for `butane` to find.
    for name in sorted(components, key=len, reverse=True):
        text, count = _name_pattern(name).subn(_NAME, text)
        if count:
            named.add(name)
    return text


def _words(text: str) -> list[str]:
    text = re.sub(r"\bC\d*H\d\w*", " ", text)  # a formula's H is no enthalpy
    return re.findall(r"[^\W\dの]+", re.sub(r"(?i)\by\s*/\s*x\b", "ratio", text))


def _degree_name(degree: re.Match[str]) -> str:
    letter = (degree[1] or degree[2])[0].upper()
    return letter if letter == "K" else f"°{letter}"


def _as_temperature(heading: Heading, texts: list[str]) -> Heading | None:
    """The heading as that of a temperature, with its unit. None if it is not one."""
    first = next((i for i, text in enumerate(texts) if _says_temperature(text)), None)
    if first is None:
        return None
    own = " ".join(texts[first:])
    if _ENERGY.search(own) or words.NOT_TEMPERATURE.search(own):
        return None
    # A bare K above T is a table's name, and below it or beside it is the kelvin.
    above = " ".join(text for text in texts[:first] if "°" in text or _says_temperature(text))
    degrees = {_degree_name(each) for each in _DEGREE.finditer(f"{above} {own}")}
    if len(degrees) > 1:
        degrees.discard("K")
    fault = heading.fault or ("it has two units" if len(degrees) > 1 else "")
    if odd := re.search(r"(?i:r[ée]aumur)|\bmK\b", own):
        fault = f"`{odd[0]}` is not one of °C, K, °F and °R"
    tables = _tables(_words(_DEGREE.sub(" ", own)))[0]
    unit = min(degrees, default="")
    return heading._replace(is_temperature=True, tables=tables, unit=unit, fault=fault)


def _says_temperature(text: str) -> bool:
    found = _words(_DEGREE.sub(" ", text))
    if not found:
        return bool(
            re.search(r"(?i:°|deg|[a-z]{6})|^[(\[]?[CF][)\]]?$|^[(\[]K[)\]]$", text.strip())
        )
    if re.match(rf"t-{_NAME}", text):  # t-butanol
        return False
    said = [index for index, word in enumerate(found) if words.TEMPERATURE.fullmatch(word)]
    # In `K(T)` and `enthalpy at T` the temperature is not what the column holds.
    before = _words(text)[: said[0]] if said else []
    return bool(said) and not (re.match(r"\W*K\b", text) or words.SUBJECT.search(" ".join(before)))


def _without_units(text: str) -> tuple[str, list[str]]:
    """The text less each unit that begins with an energy, and those units."""
    found = []
    while energy := _ENERGY.search(text):
        rest = re.match(rf"(?:\([^()]*\)|[^][(),;:{_NAME}])*", text[energy.start() :])
        pieces = re.split(r"(?<=\S)(?=\s)", rest[0] if rest else "")[:6]
        starts = ["".join(pieces[:count]) for count in range(len(pieces), 0, -1)]
        written = next((start for start in starts if _is_unit(start)), pieces[0])
        unit = re.sub(r"^(\w+) (\w*(?i:mole?|g|lb))$", r"\1/\2", written.strip(" ."))  # h_kJ_mol
        found.append(unit)
        text = f"{text[: energy.start()]} {text[energy.start() + len(written) :]}"
    return text, found


def _is_unit(text: str) -> bool:
    """Whether this is a unit that enthalpies might have. To pint, `at` and `in` are units too."""
    if not all(words.IN_UNIT.fullmatch(word) for word in _words(text)[1:]):
        return False
    try:
        units.unit(text.strip(" ."))
    except units.UnitError:
        return False
    return not re.fullmatch(r"\s*\w+\s*(/|per)\s*", text)


def _tables(found: list[str]) -> tuple[frozenset[str], bool]:
    """The tables that some words allow, and whether letters alone say so."""
    letters = {words.LETTERS[word] for word in found if word in words.LETTERS}
    said = {name for name, pattern in words.MEANINGS.items() if any(map(pattern.fullmatch, found))}
    is_ratio = bool(letters & RATIOS or "ratio" in said)
    is_enthalpy = bool(letters & ENTHALPIES or "enthalpy" in said)
    if is_ratio and is_enthalpy:
        return RATIOS | ENTHALPIES, False
    family = RATIOS if is_ratio else ENTHALPIES if is_enthalpy else RATIOS | ENTHALPIES
    if said & family:
        return family & said, False
    if letters:
        return frozenset(letters), True
    return family if is_ratio or is_enthalpy else frozenset(), False


def _as_value(heading: Heading, texts: list[str]) -> Heading:
    """The heading as that of values: its tables, its unit, and what speaks against it."""
    stripped = [_without_units(text) for text in texts]
    texts = [text for text, _ in stripped]
    found_units = list(dict.fromkeys(unit for _, found in stripped for unit in found))
    unit = found_units[0] if found_units else ""
    tables, by_letter = _tables(_words(" ".join(texts)))
    other = next(filter(None, map(_other_word, texts)), "")
    fault = heading.fault or ("it has two units" if len(found_units) > 1 else "")
    if unit:
        tables = tables & ENTHALPIES or ENTHALPIES
        try:
            if not any(map(units.unit(unit).measures, ("J/mol", "J/kg", "J"))):
                other, fault = unit, f"`{unit}` is not a unit of enthalpy"
        except units.UnitError as error:
            fault = str(error)
    elif foreign := words.FOREIGN_UNIT.search(" ".join(texts)):
        other = other or foreign[1]
        fault = f"`{foreign[1]}` is not a unit of these tables"
    numbered = re.fullmatch(r"(?i)\W*(?:ke?|h[lv]?|comp\w*\.?)\W*(\d{1,2})\W*", " ".join(texts))
    number = int(numbered[1]) if numbered else 0
    rest = (
        _words(" ".join(text.replace(_NAME, " ") for text in texts)) if heading.components else []
    )
    remark = next((word for word in rest if not is_known(word)), "")
    heading = heading._replace(tables=tables, by_letter=by_letter, unit=unit, number=number)
    return heading._replace(other=other, fault=fault, remark=remark)


def _other_word(text: str) -> str:
    """A word for another quantity, or one that makes the name another compound's."""
    if other := next(filter(words.OTHER_QUANTITY.fullmatch, _words(text)), ""):
        return other
    if _NAME not in text:
        return ""
    before, _, after = text.partition(_NAME)
    if changed := words.ISOMER_BEFORE.search(before) or words.COMPOUND_AFTER.match(after):
        return changed[0].strip(" -,(")
    unknown = [word for word in _words(re.sub(r"\(.*?\)", "", before)) if not is_known(word)]
    return unknown[0] if unknown else ""


def has_only_known_words(label: str) -> bool:
    """Whether a cell is made of the vocabulary's words, and so is a label and not prose."""
    text = _without_units(_CONDITION.sub(" ", _normalised(label)))[0]
    others = (words.TEMPERATURE, words.OTHER_QUANTITY)
    found = _words(re.sub(r"\(.*?\)|\[.*?\]|\w+/\w+", " ", _DEGREE.sub(" ", text)))
    return all(is_known(word) or any(each.fullmatch(word) for each in others) for word in found)


def is_known(word: str) -> bool:
    patterns = (words.FILLER, *words.MEANINGS.values())
    return word in words.LETTERS or any(pattern.fullmatch(word) for pattern in patterns)
