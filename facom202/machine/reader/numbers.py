"""Finding the next number in a line, and refusing whatever could be read in two ways.

The text has been through layout.plain. Nearly all data matches EASY_INTEGER or EASY_REAL and
needs no more. The rest goes to `skip` and `scan`, whose patterns are compiled on first use.
"""

import re
from typing import NamedTuple

from algol60.limits import LITERAL_EXPONENT, LITERAL_LENGTH
from facom202.machine.cards.layout import (
    EXPONENT_MARK,
    MANTISSA,
    NO_BREAK_SPACE,
    NUMBER,
    UNREADABLE,
    CardFault,
    looks_like_identifier,
    misplaced_identifier,
)

# What follows leaves no doubt: a line end, or blanks and then a line end or another number.
_EASY_END = r"(?=,?\n|,? +[-+.0-9\n])"
EASY_INTEGER = re.compile(r"[ \n]*+([-+]?[0-9]{1,7})" + _EASY_END)
# A comma between two numbers with points leaves none either.
EASY_REAL = re.compile(
    r"[ \n]*+([-+]?(?:[0-9]{1,7}|([0-9]{1,40}\.[0-9]{0,40}|\.[0-9]{1,40}))(?:[Ee][-+]?[0-9]{1,4})?)"
    rf"(?:{_EASY_END}|(?(2)(?=,[-+]?[0-9]*\.)|(?!)))"
)


class NumberForm(NamedTuple):
    """What a procedure asks a reader for."""

    easy: re.Pattern[str]
    is_integer: bool = False
    is_spaced: bool = False
    """Whether blanks may follow the ten, as they may for the Modified Report's inreal."""


INTEGER = NumberForm(EASY_INTEGER, is_integer=True)
REAL = NumberForm(EASY_REAL)
SPACED_REAL = NumberForm(EASY_REAL, is_spaced=True)

_EXPONENT = f"{EXPONENT_MARK}[-+]?[0-9]+"
# FORTRAN leaves no blank before a negative number that fills its field. The sign starts a new
# number if it follows an exponent, or leads to a point, which no exponent has.
_FIELD = rf"[-+]?(?:{MANTISSA}{_EXPONENT}(?=[-+]\.?[0-9])|{MANTISSA}(?=[-+][0-9]*\.[0-9]))"
_SPACED_TEN = f"[-+]?(?:{MANTISSA}{EXPONENT_MARK}|⏨) *+[-+]? *+(?=[0-9])"

_BLANKS = " " + NO_BREAK_SPACE
_DECIMAL_COMMA = rf"[-+]?(?:[0-9]*|[1-9][0-9]{{0,2}}(?:\.[0-9]{{3}})+),[0-9]+(?:{_EXPONENT})?"
_THOUSANDS = r"[-+]?[1-9][0-9]{0,2}(?:,[0-9]{3})+(?:\.[0-9]*)?"
_FRACTIONS = "(?=.*[2-9])0,[0-9]+(?:,0,[0-9]+)+"
_CONTEXT = 100
"""How far from a number the signs of a doubt are sought, so that long lines take linear time."""


def skip(text: str, start: int, tape: bool = False) -> int:
    """The place of the first character from `start` on that does not separate numbers."""
    found = re.compile("[^ \xa0,;]" if tape else "[^ \xa0,]").search(text, start)
    return found.start() if found else len(text)


def word_end(text: str, start: int, tape: bool = False) -> int:
    found = re.compile("[ \xa0,;\n]" if tape else "[ \xa0,\n]").search(text, start)
    return found.start() if found else len(text)


def past(text: str, end: int) -> int:
    """Where reading goes on: a number takes along the character that ends it, but not a sign."""
    return end + (text[end : end + 1] not in ("+", "-"))


def spaced_thousands(text: str) -> list[CardFault]:
    """What reads as two numbers and may be one, as `1 500.0` may."""
    pattern = r"(?<![^ ,;\n])[-+]?[1-9][0-9]{0,2}(?: [0-9]{3})+(?:\.[0-9]*)?(?![^ ,;\n])"
    return [
        CardFault(
            *each.span(),
            f"`{each[0]}` is read as more than one number; if it is one, write "
            + each[0].replace(" ", ""),
            "note",
        )
        for each in re.finditer(pattern, text)
    ]


def shows_that_commas_separate(text: str) -> bool:
    """Whether a comma joins two numbers with points, as in `0.6,0.4`."""
    return bool(re.search(rf"\.[0-9]*(?:{_EXPONENT})?,[-+]?[0-9]*\.", text))


def scan(
    text: str,
    start: int,
    integer: bool,
    tape: bool = False,
    commas_separate: bool = False,
    spaced: bool = False,
) -> tuple[str, int] | CardFault:
    """The number that begins at `start`, in ASCII, and where it ends.

    `commas_separate` says that the writer is known to put bare commas between numbers.
    """
    up_to_digits = re.compile(_SPACED_TEN).match(text, start) if spaced else None
    end = word_end(text, up_to_digits.end() if up_to_digits else start, tape)
    word = text[start:end].replace(" ", "")
    if len(word) > LITERAL_LENGTH:
        return CardFault(start, end, f"a number may have at most {LITERAL_LENGTH:,} characters")
    field = None if " " in text[start:end] else re.match(_FIELD, word)
    if field and re.fullmatch(f"(?:{_FIELD})+{NUMBER}", word):
        word, end = field[0], start + field.end()
    before = text[max(start - _CONTEXT, 0) : start].rpartition("\n")[2]
    after = text[end : end + _CONTEXT].partition("\n")[0]
    number = re.fullmatch(NUMBER, word)
    if not number:
        return CardFault(start, end, _why_not_a_number(before, word, after, tape))
    if doubt := (
        _doubt(before, word, after) or _comma_doubt(before, word, after, integer, commas_separate)
    ):
        return doubt._replace(start=start + doubt.start, end=start + doubt.end)
    sign, mantissa, exponent = number.groups()
    if exponent and abs(int(exponent)) > LITERAL_EXPONENT:
        return CardFault(start, end, f"the exponent is past the limit of {LITERAL_EXPONENT:,}")
    if integer and (exponent or "." in mantissa):
        cause = "write it with digits only, or see whether a number is missing or extra before it"
        return CardFault(start, end, f"`{word}` is not an integer: {cause}")
    return sign + (mantissa or "1") + (f"e{exponent}" if exponent else ""), end


def _doubt(before: str, word: str, after: str) -> CardFault | None:
    """Why a good number may not be all that was meant. Places count from its start."""
    if gap := re.search(r"[^ \xa0,][ \xa0]*(,[ \xa0]*,[ \xa0,]*)$", before):
        cause = "there is nothing between two commas: supply the number, or take one comma out"
        return CardFault(-len(gap[1]), 0, cause)
    exponent = f"{EXPONENT_MARK} ?[-+]? ?[0-9]+(?![0-9A-Za-z])|[×xX*·] ?10"
    if tail := re.match(f"[ \xa0]+(?:{exponent})", after):
        whole = word + tail[0]
        if not looks_like_identifier(tail[0].strip()):
            cause = (
                f"`{whole}` has a blank before its exponent: write it in one piece, as in 1.0E-6"
            )
            return CardFault(0, len(whole), cause)
    grouped = re.match(r"[-+]?[1-9][0-9]{0,2}\xa0[0-9]{3}(?![0-9])", word + after)
    if grouped:
        cause = "may be one number with its thousands set off, or two"
        return CardFault(0, grouped.end(), f"`{grouped[0]}` {cause}: remove the no-break space")
    return None


def _comma_doubt(
    before: str, word: str, after: str, integer: bool, commas_separate: bool
) -> CardFault | None:
    """A comma between digits separates only where it could not belong to a number."""
    lead = "," if before.endswith(",") else ""
    if before.removesuffix(lead)[-1:] not in ("", ";", *_BLANKS):
        return None  # This run of numbers and commas was judged at its first number.
    rest = re.split("[ \xa0;]", after, maxsplit=1)[0]
    run = lead + word + rest.rstrip(",")
    alone = not re.search("[0-9]", before + after[len(rest) :])
    if commas_separate and alone and not re.search("^[-+]?0?,|,0[0-9]", run):
        return None
    if re.fullmatch(_THOUSANDS, run):
        if alone and re.fullmatch("[-+]?[1-9][0-9]{2}(?:,[1-9][0-9]{2}){2,}", run):
            return None  # 100,200,300
        reading = "a thousands separator" + (" or a decimal comma" if _is_decimal(run) else "")
        remedy = "write one number without commas"
    elif _is_decimal(run):
        if integer and (lead or alone) and not re.search(",0[0-9]", run):
            return None  # 3,4
        reading = "a decimal comma"
        remedy = f"write {run.replace('.', '').replace(',', '.')} for one number"
    elif not integer and re.fullmatch(_FRACTIONS, run):
        reading = "decimal commas"
        remedy = "write " + re.sub("0,([0-9]+),?", r"0.\1 ", run).rstrip()
    elif _has_stray_zeros(run, integer):
        reading = "a thousands separator or a decimal comma among its commas"
        remedy = "write each number without commas"
    else:
        return None
    cause = (
        f"`{run}` seems to have {reading}: {remedy}, or put a blank after a comma that separates"
    )
    return CardFault(-len(lead), len(run) - len(lead), cause)


def _is_decimal(run: str) -> bool:
    return bool(re.fullmatch(_DECIMAL_COMMA, run))


def _has_stray_zeros(run: str, integer: bool) -> bool:
    """Nobody writes a number of its own as the 000 of `5,1,000` or the 05 of `1,05,2,5`."""
    if "." in run or re.match("[-+]?0[0-9]", run):
        return False
    return bool(re.search(",000(?![0-9])" if integer else f",0(?:[0-9]|{_EXPONENT})", run))


def _why_not_a_number(before: str, word: str, after: str, tape: bool) -> str:
    def is_number(text: str) -> bool:
        return bool(re.fullmatch(NUMBER, text))

    if UNREADABLE in word or "\0" in word:
        if tape:
            return "these bytes are not text; a binary deck is read with --deck"
        return "the holes or bytes here are not a character in any code that is known"
    if looks_like_identifier(word) and not after.strip():
        if tape:
            return f"`{word}` looks like a card's identifier: read cards with --deck"
        return misplaced_identifier(word, len(before))
    hint = "a title or comment needs a line of its own with `*` in column 1"
    if word in ("+", "-") and after.lstrip(_BLANKS)[:1] in tuple("0123456789."):
        hint = "a sign must touch its number"
    elif is_number(mended := re.sub("[OoОΟ]", "0", word)):
        hint = f"it has the letter O for a zero; did you mean {mended}?"
    elif is_number(mended := re.sub("[Il|]", "1", mended)) and re.search("[0-9.]", word):
        hint = f"it has a letter for the digit 1; did you mean {mended}?"
    elif parts := re.fullmatch(f"([-+]?{MANTISSA})([-+][0-9]+)", word):
        hint = f"write {parts[1]}E{parts[2]} for an exponent, or put a blank between two numbers"
    elif re.fullmatch(f"[-+]?{MANTISSA}{EXPONENT_MARK}[-+]?", word):
        hint = "the digits of the exponent must follow its mark, with no blank"
    elif re.fullmatch(f"[-+]?{_EXPONENT}", word):
        hint = "an exponent needs a number in front of it, as in 1E-6"
    elif ";" in word:
        hint = "numbers on cards are separated by blanks or commas, not semicolons"
    elif is_number(word.replace("&", "+")):
        hint = "the 026's `+` is `&` on the 029, so the deck may mix the two codes"
    elif is_number(word.strip("\"'“”")):
        hint = "take away the quotation marks"
    elif re.fullmatch("[-+]?[0-9]+(?:['’_][0-9]{3})+[.0-9]*", word):
        hint = "write it without thousands separators"
    elif re.fullmatch("[-+.0-9EeDd]+", word) and re.search("[0-9]", word):
        hint = "two numbers may have run together, or a sign or point is doubled"
    elif "\x1a" in word:
        hint = "there is an end-of-file mark (Ctrl-Z) with more data after it"
    elif re.match(r"[-+]?\.?[0-9]", word) and not re.search("[^\\W\\d]{2}", after):
        hint = "a number is like 12, -0.5 or 1.0E-6, with no unit or other sign"
    elif word == "begin" or ":=" in before + word + after:
        hint = "this looks like a program, not data"
    return f"`{word}` is not a number: {hint}"
