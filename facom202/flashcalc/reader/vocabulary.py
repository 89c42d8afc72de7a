"""The words that headings and titles are made of, as patterns. headings.py puts them together."""

import re

from facom202.spreadsheets.cells import PRESSURE_UNIT


def _any(words: str) -> re.Pattern[str]:
    return re.compile("|".join(words.split()), re.IGNORECASE)


LETTERS = {"Ke": "Ke", "KE": "Ke", "ke": "Ke", "K": "K", "k": "K", "Ki": "K", "h": "h", "H": "H"}

# Words for a kind of table, and for each of the four, in several languages.
MEANINGS = {
    "ratio": _any(r"ratios? equilibri\w+ kvalues? k(?:f|flash|eq|val) gleichgewicht\w* 平衡\w*"),
    "enthalpy": _any(r"enth?alp\w* enth \w*enthalpie\w* \w*エンタルピ\w* 焓 энтальпия h[lvg] hf"),
    "Ke": _any(r"cond condenser 凝縮器"),
    "K": _any(r"drum"),
    "h": _any(r"l liq l[ií]quid[eos]? hl hf hliq(?:uid)? fl[üu]e?ssig\w* \w{0,2}液\w* жидк\w*"),
    "H": _any(r"v g vap vapou?rs? vapeur gas hv hg hvap(?:ou?r)? dampf\w* \w{0,3}[気气]\w* пар"),
}

TEMPERATURE = _any(
    r"t θ ϑ temp temps temp[eé]rat\w* \w+temperatur \w*温度\w* темп\w* tsat tbp? t[cefks] temp[cfk]"
)
NOT_TEMPERATURE = re.compile(
    r"(?i)/\s*T|[Δ∆]|\b(?:ln|log|delta|reduced|critical|s|sec|min|hr|days?|error)\b"
    r"|\b(?:ambient|room|ms)\b|T(?:\^|\*\*)\d|(?-i:\bt [(\[]h[)\]])"
)
# Before a word for T, these show that the column holds something else, as in `enthalpy at T`.
SUBJECT = _any(r"\b(?:ke?|h)\b enthalp ratio")

# Words that change nothing about which column is meant.
FILLER = _any(
    r"""of for at in the and per de du von sat satd saturated saturation molar specific pure values?
    wert 値 const constants? coefficients? phase comp component data measured meas exp expt obs
    observed experimental calc calculated computed smoothed fit flash feed ideal real dimensionless
    molare spezifische mass partial table distribution vle model lit literature
    coolprop refprop nist raoult depriester antoine wilson pr srk aspen hysys"""
)

# Properties that are neither K nor an enthalpy, wherever they are named.
_PROPERTIES = r"""c[pv] capacit\w+ entrop\w+ gibbs helmholtz dens\w* rho visc\w*
    conductivity psat pvap dampfdr\w+ \w*蒸気圧 fugacit\w+ activit\w+ volatilit\w+ henry tension
    latente? hfg lambda verdampfung\w* \w*潜熱 蒸発\w* [Δ∆]h\w* dh(?:v|vap|f)? 内部\w*
    [usv](?:f|g|fg)"""
# Words that make an enthalpy or an energy some other one.
_QUALIFIERS = r"""vapou?ri[sz]a[tc]i[oó]n evaporation evap formation combustion fusion sublimation
    excess departures? residual mixing internal innere [Δ∆]\w*"""
OTHER_PROPERTY, QUALIFIER = _any(_PROPERTIES), _any(_QUALIFIERS)
# In a heading, these too show that it is something else. In a title they may be mere prose.
OTHER_QUANTITY = _any(
    rf"""{_PROPERTIES} {_QUALIFIERS} s u ρ vol volume p pressure druck pression \w*圧力? gamma γ
    phi φ alpha α x y z fractions? frac flow rate mw weight λ err errors? uncertainty unc sd std
    stdev sigma σ dev deviation diff difference sound thomson energy press thermal slope
    derivative delta\w* dh\w* tc pc kp"""
)
# A title's subject ends at these, as in `K from vapour pressures` or `H = h + latent heat`.
AFTER_SUBJECT = re.compile(
    r"(?i)\b(?:from|by|with|using|based|via|plus|incl\w*|relative to|ref|reference|datum|zero"
    r"|sources?|notes?)\b|="
)

# What may follow the energy in a unit.
IN_UNIT = _any(
    r"per (?:k|kg|g|lb)?mol(?:e?s?) k?g lbm? t tonne ton k c f r deg[cfr]? h hr s min m l"
)

_SPECIFIC = r"(?<!molar )\b(?:specific|spezifische)\b(?! molar)"
BY_MASS = re.compile(
    rf"(?i)(?:kg|\blbm?|gram(?:me)?s?|(?<!molar )\bmass)\b(?![- .]?mol)|{_SPECIFIC}"
)
TITLE_BY_MASS = re.compile(
    rf"(?i)\b(?:per (?:kg|lb|gram|unit mass)|by mass|mass basis)\b(?![- .]?mol)|{_SPECIFIC}"
)

FOREIGN_UNIT = re.compile(
    rf"(?:^|[(\[/,])\s*({PRESSURE_UNIT}|%|(?i:k?g|k?mol|lb|m3|l)/(?i:m3|l|ft3|cm3|kg|h|hr|s)\b"
    r"|[\w ]+/\s*(?:(?:k|kg|lb)?-?mol|kg|lb)\b(?<!mol/mol))"
)

# What turns a name into that of another compound: `i-butane`, `2-butanol`, `ethylene oxide`.
ISOMER_BEFORE = re.compile(
    r"(?i)(?<![a-z])(?:(?:iso|neo|sec|tert|cis|trans|cyclo|\w+yl|\w+oro|i)[-. ]+|[\domptc]-)$"
)
COMPOUND_AFTER = re.compile(
    r"(?i)-d?\d|[-, (]+(?:iso|neo|i|cis|trans|[\d,]+-[a-z]+yl)\b"
    r"|[- ]+(?:\w*(?:ide|ol|ate|ine|ane|ene|one|yl)|acid|ether|plus|mix\w*)\b(?<!mol)"
)

# Headings of a column that only numbers the rows.
COUNTER = _any(r"n[or]?\.? i idx index run row point step time p")
PHASE_HEADING = _any(r"phase state 相")
COMPONENT_HEADING = _any(r"components? compounds? species substance fluid name 成分")
PRESSURE_HEADING = re.compile(r"(?i)(?:p|pressure|druck|圧力)\s*(?:[(\[/,].*)?")

SUMMARY = re.compile(
    r"(?i).*:|(?:mean|average|avg|sum|total|min|max|minimum|maximum|slope|std|stdev|count|m|mw"
    r"|mol\w*\.? (?:mass|weight|wt)|tc|pc|cas|p|pressure|feed|date|page|source|notes?)\b.*"
    r"|(?:[*†‡§]+|\(?[a-z]\)|\[\w\]|refs?\.?|(?:data )?from) ?[a-z]{2}.*"
)
"""What stands in T's column in a row that is about the table, and not part of it."""
