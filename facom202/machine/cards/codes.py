"""The punch codes: which holes stand for which character.

A column is 12 bits. From the top of the card down:

    row   12    11    0     1     2    ...   9
    bit  0x800 0x400 0x200 0x100 0x080 ... 0x001
"""

import re
from collections.abc import Iterable

from facom202.machine.cards.layout import DATA_COLUMNS, SEPARATORS, UNREADABLE

ROWS = (12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9)
BITS = {row: 0x800 >> index for index, row in enumerate(ROWS)}
_SEPARATOR_NAMES = {holes: name for name, holes in SEPARATORS.items()}

# Each line: the holes common to it, the rows added in turn, and then the characters of the IBM 026
# FORTRAN, the IBM 029 and the commercial 026. A blank is a gap in the code.
_TABLE = (
    ((), (12, 11, 0), "+-0", "&-0", "&-0"),
    ((), range(1, 10), "123456789", "123456789", "123456789"),
    ((12,), range(1, 10), "ABCDEFGHI", "ABCDEFGHI", "ABCDEFGHI"),
    ((11,), range(1, 10), "JKLMNOPQR", "JKLMNOPQR", "JKLMNOPQR"),
    ((0,), range(1, 10), "/STUVWXYZ", "/STUVWXYZ", "/STUVWXYZ"),
    ((8,), range(2, 8), " ='   ", ":#@'=\"", " #@   "),
    ((12, 8), range(2, 8), " .)   ", "¢.<(+|", " .¤   "),
    ((11, 8), range(2, 8), " $*   ", "!$*);¬", " $*   "),
    ((0, 8), range(2, 8), " ,(   ", " ,%_>?", " ,%   "),
)


class Code:
    def __init__(
        self, name: str, title: str, holes: dict[str, int], keypunch: "Code | None" = None
    ) -> None:
        self.name = name
        self.title = title
        self.holes = holes
        self.characters = {pattern: character for character, pattern in holes.items()}
        self.keypunch = keypunch or self
        """The code that this one adds to."""

    def read(self, columns: Iterable[int]) -> str:
        character = self.characters.get
        return "".join([character(holes, UNREADABLE) for holes in columns]).rstrip(" ")


def _from_table(place: int) -> dict[str, int]:
    return {" ": 0} | {
        character: sum(BITS[row] for row in (*common, added))
        for common, rows, *characters in _TABLE
        for added, character in zip(rows, characters[place], strict=True)
        if character != " "
    }


def _as_simh_has_it(code: Code, signs: dict[str, int]) -> Code:
    """A small letter is its capital with one more zone."""
    zones = {"abcdefghi": 0, "jklmnopqr": 12, "stuvwxyz": 11}
    small = {
        letter: code.holes[letter.upper()] | BITS[zone]
        for letters, zone in zones.items()
        for letter in letters
    }
    return Code(f"{code.name}-simh", f"extended {code.title}", code.holes | small | signs, code)


IBM_026 = Code("026", "IBM 026 FORTRAN", _from_table(0))
IBM_029 = Code("029", "IBM 029", _from_table(1))
COMMERCIAL_026 = Code("026-commercial", "commercial IBM 026", _from_table(2))
EXTENDED = {
    # Besides SIMH's colon, the signs that can only have been meant as the 029 has them.
    IBM_026: _as_simh_has_it(
        IBM_026, {":": BITS[8] | BITS[5], **{sign: IBM_029.holes[sign] for sign in ';!"'}}
    ),
    IBM_029: _as_simh_has_it(IBM_029, {}),
}
CODES = {code.name: code for code in (IBM_026, IBM_029, COMMERCIAL_026, *EXTENDED.values())}


def rows_of(holes: int) -> list[int]:
    return [row for row in ROWS if holes & BITS[row]]


def code_for_text(texts: Iterable[str]) -> Code:
    """The 026, unless the text has a character that only the 029 can punch."""
    used = set().union(*texts)
    return IBM_029 if used & (IBM_029.holes.keys() - IBM_026.holes.keys()) else IBM_026


def code_for_holes(cards: list[tuple[int, ...]], declared: Code | None = None) -> Code | None:
    """The code that the holes settle, or else the one that the file declares.

    Every pattern of the 026 means something on the 029 too, so the witnesses are heard in order.
    """
    if code := _code_of_numbers(cards):
        return code
    telling = IBM_029.characters.keys() - IBM_026.characters.keys()
    bracket = IBM_026.holes["("]
    # Separators are no witnesses, nor are cards of binary data, which have any pattern at all.
    punctuated = (each for each in cards if not telling.isdisjoint(each) or bracket in each)
    lines = [EXTENDED[IBM_029].read(each) for each in punctuated if not separator_name(each)]
    text = "\n".join([line for line in lines if UNREADABLE not in line])
    # As the 029 reads them, the 026's brackets are % and <, and SIMH's 026 colon is an apostrophe.
    if declared is None and re.search(r"%\S[^%\n]*(?<! )<", text) and "(" not in text:
        return IBM_026
    if any(IBM_029.characters[holes] in text.replace("'", "") for holes in telling):
        return IBM_029
    if declared is None and re.search(r"[A-Z]'[ST]\b|(?<!\S)'\w", text, re.IGNORECASE):
        return IBM_029
    return declared


def _code_of_numbers(cards: list[tuple[int, ...]]) -> Code | None:
    """Some cards hold numbers in just one of the codes."""
    numbers = re.compile(r"(?:[ ,]*+[-+]?[0-9.]++(?:[EeDd#][-+]?[0-9]++)?(?![^-+ ,]))+[ ,]*")
    telling = {IBM_026.holes["+"], IBM_029.holes["+"], IBM_029.holes["#"]}
    for columns in cards:
        if not telling.isdisjoint(data := columns[:DATA_COLUMNS]):
            fitting = [c for c in EXTENDED if numbers.fullmatch(EXTENDED[c].read(data))]
            if len(fitting) == 1:
                return fitting[0]
    return None


def extended_for(code: Code, cards: Iterable[tuple[int, ...]]) -> Code:
    """The code with SIMH's additions, if the cards use them."""
    extended = EXTENDED.get(code, code)
    added = extended.characters.keys() - code.characters.keys()
    uses_them = any(
        not added.isdisjoint(columns) and not separator_name(columns) for columns in cards
    )
    return extended if uses_them else code


def separator_name(columns: tuple[int, ...]) -> str | None:
    """A separator may have a remark after it, but 7-8 with more is a quotation mark."""
    name = _SEPARATOR_NAMES.get(columns[0])
    rest = columns[1:DATA_COLUMNS]
    if name is None or not any(rest):
        return name
    is_remark = name != "~78" and UNREADABLE not in IBM_029.read(rest)
    return name if is_remark else None
