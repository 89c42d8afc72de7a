"""Whetstone and Kidsgrove ALGOL on the English Electric KDF9.

TITLE|
_b_e_g_i_n write(30, format(_[-nd.ddc_]), read(20)) _e_n_d|
3.14159;|
"""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple, NoReturn

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm, Diagnostic, Rejected
from algol60.environment import StandardProcedure
from algol60.lexer import Spelling, dialects
from algol60.lexer.dialects import UNDERLINE, Underlined
from algol60.lexer.folding import blanked, fold, spelled
from algol60.lexer.scanner import Lexeme, Scanner, number_pattern, pattern
from algol60.lexer.spelling import underlined
from algol60.lexer.strings import StringReader
from algol60.lexer.tokens import KEYWORDS, SIGNS, STROPPED_WORDS, Token
from algol60.runtime.numbers import Numbers
from algol60.source import Position, Source
from algol60.types import Type
from facom202.machine.procedures.characters import NumberStyle
from facom202.machine.procedures.devices import Devices
from facom202.systems.common.clues import Clues, declarations
from facom202.systems.common.layouts import Formatter, Place, filled, places, repeats
from facom202.systems.common.system import System, procedure, refused, unread_program

_NUMBERS = NumberStyle("º°~⏨@", blanks_after="0123456789+-.⏨")
_MORE_WORDS = {
    "library": KEYWORDS["comment"],  # what it asks for is always there
    "up": SIGNS["↑"],
    **{word: STROPPED_WORDS[word] for word in ("ne", "ge", "le", "imp", "eqv")},
}
_MACHINE_CODE = "machine code"
"""The standard procedure that stands for such a body. No program can name it."""


def _marked(word: str) -> str:
    """A pattern for a keyword in any of the three spellings."""
    return rf"(?:{UNDERLINE.join(word)}{UNDERLINE}?|!{word}(?![a-z])|' *{word} *')"


def _evidence(clues: Clues) -> bool:
    if clues.uses("writetext format WRITETEXT FORMAT") or clues.uses("write WRITE", 3):
        return True
    if clues.uses("output newline space", 2) or (clues.uses("open") and clues.uses("close")):
        return True
    if clues.has_words("library") or clues.uses("read", 1):
        return True
    text = _respelled(clues.source)
    if re.search(
        rf"(?im)(?:^|[|;:])[ \t]*!begin\b|{_marked('library')}|[(,]\s*\[{UNDERLINE}", text
    ):
        return True
    # After a reserved `end`, a bar may well belong to a comment.
    end = _extent(text).end
    return end < len(text) and bool(re.search(rf"(?i){_marked('end')}|end[\s;]*$", text[:end]))


# The text


def _respelled(source: Source) -> str:
    text = fold(source.text.replace("→", "|"))  # the Flexowriter's own sign for End Message
    text = re.sub(r"(?:_[A-Za-z]){2,}(?:_ )?|_[:<>=\[]", lambda run: underlined(run[0]), text)
    return text.translate(str.maketrans("º°~±#", "⏨⏨⏨≠≠"))


class _Extent(NamedTuple):
    start: int
    end: int
    is_marked: bool


def _extent(text: str) -> _Extent:
    """The program is what lies between its title and the `|` after its last `end`."""
    symbols = f"(?i)({_marked('begin')})|{_marked('end')}|({_marked('comment')}[^;]*)"
    marked = [each for each in re.finditer(symbols, text) if not each[2]]
    is_marked = any(each[1] for each in marked)
    brackets = marked if is_marked else list(re.finditer(r"(?i)\b(?:(begin)|end)\b", text))
    first = next((each.start() for each in brackets if each[1]), None)
    head = text[:first]
    keyword = re.search(f"(?i){_marked('comment')}|{_marked('procedure')}", head)
    start = head[: keyword.start() if keyword else None].rfind("|") + 1
    if is_marked and not keyword and not head.rstrip().endswith(":"):
        start = len(head)
    depth, end = 0, -1
    brackets = [each for each in brackets if each.start() >= start]
    for index, each in enumerate(brackets, 1):
        depth += 1 if each[1] else -1
        following = brackets[index].start() if index < len(brackets) else None
        if not each[1] and (depth <= 0 or following is None):
            end = text.find("|", each.end(), following)
            if end >= 0:
                break
    return _Extent(start, len(text) if end < 0 else end, is_marked or bool(keyword))


def _data(source: Source) -> str:
    text = _respelled(source)
    start = _extent(text).end + 1
    data = source.text[start : start + len(text[start:].partition("|")[0])]
    # Blanks do not end a number, so its last would run on into the next input.
    return f"{data};" if data.strip() else ""


class _Kdf9Strings(StringReader):
    """What stands for a blank goes by the style of the keywords, and by that of the quotes."""

    @cached_property
    def _has_underlined_keywords(self) -> bool:
        return UNDERLINE.join("begin") in self.folded.lower()

    def value(self, content: str, quote: str) -> str:
        if quote in "'’\"“":
            return super().value(content, quote)
        content = self.with_plain_quotes(content, quote)
        is_underlined = quote == f"[{UNDERLINE}", self._has_underlined_keywords
        if any(is_underlined):
            content = re.sub("(?:_[A-Za-z]){2,}", _keyword_as_a_word, content)
        if all(is_underlined):
            content = re.sub(f"_(?=[A-Za-z])|{UNDERLINE}", "", content)
        else:
            content = re.sub("![A-Za-z]+|'[A-Za-z]+'", _keyword_as_a_word, content)
        blanks = "*" * any(is_underlined) + "_$" * (not all(is_underlined))
        return re.sub(f"[{blanks}]", " ", re.sub(r"[\s\0]", "", content))


def _keyword_as_a_word(match: re.Match[str]) -> str:
    word = re.sub("[_!']", "", match[0])
    return word if word.lower() in {**STROPPED_WORDS, **_MORE_WORDS} else match[0]


class _Kdf9Scanner(Underlined):
    """Keywords may be underlined, quoted or led by `!`, all in one text."""

    end_or_else = f"(?i:{_marked('end')}|{_marked('else')})"

    @pattern(rf"(?i:K{UNDERLINE}D{UNDERLINE}F|!KDF|'KDF)(?:[\s_]*9{UNDERLINE}?'?)?")
    def t_machine_code(self, lexeme: Lexeme) -> Token:
        start, end = lexeme.lexpos, self.lexer.lexpos
        closing = re.compile(f"(?i){_marked('algol')}").search(self.text, end)
        if not closing:
            message = "this machine code has no keyword ALGOL to end it"
            raise Rejected([Diagnostic("error", message, Position(self.source, start, end))])
        self.lexer.lexpos = closing.end()
        return Token("NAME", _MACHINE_CODE, start, end)

    @pattern(dialects.UNDERLINED_WORD)
    def t_keyword(self, lexeme: Lexeme) -> Token | None:
        return super().t_keyword(lexeme)

    @pattern(r"(?i:!go\s*!?to(?![a-z])|![a-z]+|'go\s*'\s*'to'|'[a-z][a-z ]{0,40}'|'/')")
    def t_marked_keyword(self, lexeme: Lexeme) -> Token | None:
        word = re.sub("[!']", "", spelled(lexeme.value)).lower()
        return self.marked_word(word, lexeme.lexpos, self.lexer.lexpos)

    @pattern(number_pattern(f"{dialects.TEN}|'10'"))
    def t_number(self, lexeme: Lexeme) -> Token:
        return self.number(lexeme)

    @pattern(dialects.NAME)
    def t_name(self, lexeme: Lexeme) -> Token:
        return self.name(lexeme.lexpos, self.lexer.lexpos)

    @pattern(rf"'\('|{dialects.QUOTE}")
    def t_string(self, lexeme: Lexeme) -> Token:
        return self.string(lexeme.lexpos, lexeme.value)

    @pattern(dialects.SIGN)
    def t_sign(self, lexeme: Lexeme) -> Token:
        return self.sign(lexeme)

    @pattern(".")
    def t_stray(self, lexeme: Lexeme) -> Token:
        return self.stray(lexeme)


class _Kdf9Spelling(Spelling):
    more_words = _MORE_WORDS
    strings = _Kdf9Strings

    def scanners(self, source: Source, text: str) -> Iterator[Scanner]:
        whole = _respelled(source)
        start, end, is_marked = _extent(whole)
        text = blanked(blanked(whole, 0, start), end, len(whole))
        another = re.compile(f"(?i){_marked('begin')}").search(whole, end)
        own = [self.scanned(_Kdf9Scanner, source, text)] if is_marked else None
        for scanner in own or super().scanners(source, text):
            scanner.warnings += [unread_program(source, *another.span())] if another else []
            yield scanner

    def revised(self, source: Source, tokens: list[Token]) -> list[Token]:
        """A function's machine code becomes `f := machine code`, so that f seems to get a value."""
        declared, result = set(declarations(tokens)), list[Token]()
        function = None
        for token in tokens:
            if token in declared and result and result[-1].type == "PROCEDURE":
                function = token.text if result[-2:][0].type == "TYPE" else None
            elif function and (token.type, token.text) == ("NAME", _MACHINE_CODE):
                place = token.start, token.end
                result += [Token("NAME", function, *place), Token("ASSIGN", ":=", *place)]
            result.append(token)
        return result


# Layouts

_INSERTIONS = {"s": " ", "c": "\n", "p": "\f", ";": ";"}
_LAYOUT = (
    r"(s*+)([-+≠]?)((?=[s.]*+[nd])[nds]*+(?:\.[nds]*+)?[0s]*+(?:\.[0s]*+)?)"
    r"(?:⏨([-+≠])[nd]d)?([s;cp]*)"
)
_STANDARD_LAYOUT = "+d.ddddsddddsddds⏨≠nd;c"
_WARNING_MARK = "*"


def _expanded(text: str) -> str:
    """`2c3s` is `ccsss`."""
    counted = r"([1-9][0-9]*+)([cps])|[1-9][0-9]*+"
    repeats(sum(repeats(match[1] or 0) for match in re.finditer(counted, text)))
    return re.sub(counted, lambda match: match[2] * int(match[1]) if match[1] else match[0], text)


def _inserted(letters: str) -> str:
    return "".join(_INSERTIONS[letter] for letter in letters)


def _pieces(string: str) -> Iterator[str]:
    """What writetext prints."""
    for index, part in enumerate(re.split("‘([^‘’]*)’", string)):
        if index % 2 == 0:
            yield part
            continue
        letters = part.lower().replace(" ", "s")
        if not re.fullmatch("(?:[0-9]*+[cps])*+", letters):
            advice = "it takes s, c and p, each with a count before it if need be"
            raise Alarm(f"the inner string '{part}' is no layout: {advice}")
        for count, letter in re.findall("([0-9]*)(.)", letters):
            yield _INSERTIONS[letter] * repeats(count or 1)


class _Layout:
    def __init__(self, written: str) -> None:
        text = re.sub("º|°|~|@|'10'", "⏨", re.sub("±|#|!=", "≠", written)).lower()
        parts = re.fullmatch(_LAYOUT, _expanded(text.replace(" ", "")))
        if not parts or parts[3].count(".") > 1:
            example = "blanks, a sign, digits, an exponent and an ending, as in 2s-ndd.ddº+nd;c"
            raise Alarm(f"'{written}' is no layout: one has {example}")
        lead, self._sign, digits, self._exponent_sign, ending = parts.groups()
        self._lead, self._ending = _inserted(lead), _inserted(ending)
        self._before, self._after = map(len, digits.replace("s", "").partition(".")[::2])
        places(self._before + self._after)
        self._significant = digits.count("n") + digits.count("d")
        if self._exponent_sign and self._before != 1:
            raise Alarm(f"the layout '{written}' has an exponent, so it needs one whole digit")
        optional = self._before - 1 if digits.lstrip("s").startswith("n") else 0
        self._picture: list[Place | str] = [_SIGN_PLACES[self._sign]] if self._sign else []
        for letter in digits:
            if letter in "s.":
                self._picture.append(" " if letter == "s" else Place.POINT)
            else:
                self._picture.append(Place.OPTIONAL if optional > 0 else Place.DIGIT)
                optional -= 1

    def of(self, x: Real | int, formatter: Formatter, must_fit: bool = False) -> str | None:
        """None if the value does not fit."""
        if self._exponent_sign:
            figures = formatter.scaled(x, 1, self._significant - 1)
        else:
            figures = formatter.fixed(x, self._after, self._significant)
        too_large = len(figures.whole) > self._before or abs(figures.exponent) > 99
        if not must_fit and (too_large or (figures.negative and not self._sign)):
            return None
        digits = figures.whole.zfill(self._before) + figures.fraction
        last = len(digits) - len(digits.lstrip("0")) + self._significant
        digits = digits[: max(last, self._before)].ljust(self._before + self._after)
        text = filled(self._picture, digits, _sign(self._sign, figures.negative))
        if self._exponent_sign:
            text += self._exponent(figures.exponent) if x else " " * 4
        return self._lead + text + self._ending

    def _exponent(self, exponent: int) -> str:
        sign = _sign(self._exponent_sign, exponent < 0)
        if self._exponent_sign == "≠":
            return f"º{sign}{abs(exponent):2}"
        return "º" + f"{sign}{abs(exponent)}".rjust(3)


_SIGN_PLACES = {"+": Place.MOVING_SIGN, "-": Place.MOVING_SIGN, "≠": Place.SIGN}


def _sign(letter: str, negative: bool) -> str:
    return "-" if negative else " " if letter == "-" else "+"


def _procedures(devices: Devices) -> list[StandardProcedure]:
    write, formatter = devices.printer.write, Formatter(devices.arithmetic)
    standard, to_real = _Layout(_STANDARD_LAYOUT), Numbers(devices.arithmetic).to_real
    codes: dict[str, int] = {}
    layouts: dict[int, _Layout] = {}

    def code_of(written: str) -> int:
        if written not in codes:
            layout = _Layout(written)
            # Far from the small numbers, so that a wrong variable is not taken for a code.
            codes[written] = code = 1_000_000 + len(codes)
            layouts[code] = layout
        return codes[written]

    def output(_: int, x: Real | int) -> None:
        write(standard.of(x, formatter, must_fit=True) or "")

    def write_number(device: int, code: int, x: Real | int) -> None:
        if code not in layouts:
            raise Alarm(f"write: {code} is not a code that 'format' has given")
        text = layouts[code].of(x, formatter)
        write(text or f"\n{_WARNING_MARK}")
        if text is None:
            output(device, x)

    def write_text(_: int, string: str) -> None:
        for piece in _pieces(string):
            write(piece, may_be_prompt=True)

    def read(_: int) -> Real:
        text = devices.characters.next_number("a number", _NUMBERS)
        return to_real(devices.number("a number", text))

    def machine_code() -> NoReturn:
        raise Alarm("this procedure's body is KDF9 machine code, which cannot be run")

    integer = Type.INTEGER
    return [
        procedure(_MACHINE_CODE, machine_code, result=Type.ANY),
        procedure("open", lambda _: None, integer),
        procedure("close", lambda _: None, integer),
        procedure("gap", lambda _, count: None, integer, integer),  # blank tape
        procedure("read", read, integer, result=Type.REAL),
        procedure("writetext", write_text, integer, Type.STRING),
        procedure("newline", lambda _, count: write("\n" * repeats(count)), integer, integer),
        procedure("space", lambda _, count: write(" " * repeats(count)), integer, integer),
        procedure("output", output, integer, Type.NUMBER),
        procedure("format", code_of, Type.STRING, result=integer),
        procedure("write", write_number, integer, integer, Type.NUMBER),
        *refused("charin charout inbasicsymbol outbasicsymbol copytext", "needs the KDF9's codes"),
        *refused("find rewind skip interchange readbinary writebinary", "is for magnetic tape"),
    ]


SYSTEM = System("KDF9 ALGOL", 40, _evidence, _procedures, _Kdf9Spelling, _data)
