"""The punch codes: which holes stand for which character.

A column is 12 bits. From the top of the card down:

    row   12    11    0     1     2    ...   9
    bit  0x800 0x400 0x200 0x100 0x080 ... 0x001
"""

import re
from collections.abc import Iterable

from facom202.cards.layout import DATA_COLUMNS, UNREADABLE

ROWS = (12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9)
BITS = {row: 0x800 >> index for index, row in enumerate(ROWS)}

# Each line: the holes common to it, the rows added in turn, and then the characters of the
# IBM 026 FORTRAN and of the IBM 029. A blank after the first line is a gap in the code.
_TABLE = (
    ((), (12, 11, 0), "+-0", "&-0"),
    ((), range(1, 10), "123456789", "123456789"),
    ((12,), range(1, 10), "ABCDEFGHI", "ABCDEFGHI"),
    ((11,), range(1, 10), "JKLMNOPQR", "JKLMNOPQR"),
    ((0,), range(1, 10), "/STUVWXYZ", "/STUVWXYZ"),
    ((8,), range(2, 8), " ='   ", ":#@'=\""),
    ((12, 8), range(2, 8), " .)   ", "¢.<(+|"),
    ((11, 8), range(2, 8), " $*   ", "!$*);¬"),
    ((0, 8), range(2, 8), " ,(   ", " ,%_>?"),
)


class Code:
    def __init__(self, name: str, title: str, place_in_table: int) -> None:
        self.name = name
        self.title = title
        self.holes = {" ": 0} | {
            character: sum(BITS[row] for row in (*common, added))
            for common, rows, *characters in _TABLE
            for added, character in zip(rows, characters[place_in_table], strict=True)
            if character != " "
        }
        self.characters = {holes: character for character, holes in self.holes.items()}

    def read(self, columns: Iterable[int]) -> str:
        character = self.characters.get
        return "".join([character(holes, UNREADABLE) for holes in columns]).rstrip(" ")


IBM_026 = Code("026", "IBM 026 FORTRAN", 0)
IBM_029 = Code("029", "IBM 029", 1)
CODES = {code.name: code for code in (IBM_026, IBM_029)}


def rows_of(holes: int) -> list[int]:
    return [row for row in ROWS if holes & BITS[row]]


def code_for_text(texts: Iterable[str]) -> Code:
    """The 026, unless the text has a character that only the 029 can punch."""
    used = set().union(*texts)
    return IBM_029 if used & (IBM_029.holes.keys() - IBM_026.holes.keys()) else IBM_026


def code_for_holes(cards: list[tuple[int, ...]]) -> Code | None:
    """The code that the holes settle, if they do.

    Every pattern of the 026 means something on the 029 too. So the first witnesses are the cards
    that hold numbers in just one code, and after them the patterns that only the 029 has.
    """
    numbers = re.compile(r"(?:[ ,]*+[-+]?[0-9.]++(?:[ED#][-+]?[0-9]++)?(?![^ ,]))+[ ,]*")
    telling = {IBM_026.holes["+"], IBM_029.holes["+"], IBM_029.holes["#"]}
    for columns in cards:
        if not telling.isdisjoint(data := columns[:DATA_COLUMNS]):
            fitting = [c for c in CODES.values() if numbers.fullmatch(c.read(data))]
            if len(fitting) == 1:
                return fitting[0]
    only_029 = IBM_029.characters.keys() - IBM_026.characters.keys()
    for columns in cards:
        # A card of binary data has any pattern at all, and is no witness.
        if not only_029.isdisjoint(columns) and UNREADABLE not in IBM_029.read(columns):
            return IBM_029
    return None
