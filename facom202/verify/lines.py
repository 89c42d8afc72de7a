"""Reads a line of print as numbers and the words between them, however it was spaced or spelled.

The saved file and the fresh printout both pass through here, so they are always cut alike.
"""

import re
import unicodedata
from decimal import Decimal
from typing import NamedTuple

# What word processors and PDFs put in, and the invisible marks that they and DOS leave behind.
_PLAIN = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-")
    | dict.fromkeys("‘’", "'")
    | dict.fromkeys("“”", '"')
    | dict.fromkeys("\ufeff\u200b\u2060\u00ad\x1a", "")
)

NUMBER = re.compile(
    r"""
    (?P<sign> -\ ? | (?<![\w)\]]) \+ )?                # in 1+2 the plus is a word
    (?P<mantissa> [0-9]+ (?:\.[0-9]*)? | (?<!\w) \.[0-9]+ )
    (?: (?: [EeDd\#@]
          | \ ? (?: ⏨ | [×x*]\ ?10\ ?(?:\^|↑|\*\*) ) \ ?
          | \ ? [EeDd] \ ? (?=[-+])
          | (?<=\.[0-9]) [ED]\  | (?<=[0-9]{2}) [ED]\  # FORTRAN prints a blank for the plus
        )
        (?P<exponent> (?:[-+]\ ?)? [0-9]{1,6} ) (?![0-9]|\.[0-9])
    )?
    """,
    re.VERBOSE,
)
_RAISED_EXPONENT = re.compile("(?<=10)(?=[⁺⁻⁰¹²³⁴-⁹])")


class PrintedNumber(NamedTuple):
    text: str
    value: Decimal
    half_unit: Decimal
    """Half a unit in the last digit given."""
    in_name: bool
    """It is the 2 of `H2`, not a quantity."""


class PrintedLine(NamedTuple):
    words: tuple[str, ...]
    """What stands before, between and after the numbers, without its blanks."""
    numbers: tuple[PrintedNumber, ...]
    phrases: tuple[str, ...]
    """The words with their blanks, for messages."""


def plain(line: str) -> str:
    """The line with ordinary characters for their look-alikes, and single blanks."""
    if not line.isascii():
        line = _RAISED_EXPONENT.sub("^", line.replace("₁₀", "⏨"))
        line = unicodedata.normalize("NFKC", line).translate(_PLAIN)
    return " ".join(line.replace("\x1a", "").split())


def parse(line: str) -> PrintedLine:
    """Cut up a line that has been through `plain`."""
    phrases, numbers, end = [], [], 0
    for match in NUMBER.finditer(line):
        phrases.append(line[end : match.start()].strip())
        numbers.append(number(match))
        end = match.end()
    phrases.append(line[end:].strip())
    words = tuple(phrase.replace(" ", "") for phrase in phrases)
    return PrintedLine(words, tuple(numbers), tuple(phrases))


def number(match: re.Match[str]) -> PrintedNumber:
    sign, mantissa, exponent = match.groups("")
    power = int(exponent.replace(" ", "") or 0)
    value = Decimal(f"{sign.strip()}{mantissa}E{power}")
    if exponent and not value:
        # Only zero itself prints as 0.000E+00; anything small would have its own exponent.
        half_unit = Decimal(0)
    else:
        half_unit = Decimal(f"5E{power - len(mantissa.partition('.')[2]) - 1}")
    follows_letter = match.start() > 0 and match.string[match.start() - 1].isalpha()
    return PrintedNumber(match[0], value, half_unit, follows_letter and match[0].isdigit())
