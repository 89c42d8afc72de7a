"""Elliott 903 ALGOL, as its 16K load-and-go compiler runs it.

    TITLE;
    "BEGIN" "REAL" X; "READ" X; "PRINT" 'TWICE@, SAMELINE, 2 * X "END";
    1.5?2

The lists become calls of standard procedures that no program can name, so the grammar knows
nothing of them: `"PRINT"('TWICE', SAMELINE in a list, 2 × X)`.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import Any, ClassVar, NamedTuple

from algol60.arithmetic import Real
from algol60.diagnostics import Alarm, Diagnostic, Rejected
from algol60.environment import Parameter, StandardProcedure
from algol60.lexer import Spelling, dialects
from algol60.lexer.folding import blanked, fold, spelled
from algol60.lexer.scanner import Lexeme, Scanner, number_pattern, pattern
from algol60.lexer.strings import StringReader
from algol60.lexer.tokens import Token
from algol60.runtime.actuals import Actual
from algol60.runtime.arrays import Array
from algol60.runtime.numbers import Numbers
from algol60.source import Position, Source
from algol60.types import Type
from facom202.procedures.characters import NumberStyle
from facom202.procedures.devices import Devices
from facom202.systems.common.clues import Clues, declarations
from facom202.systems.common.layouts import Formatter, places, repeats
from facom202.systems.common.system import (
    System,
    bounds,
    element,
    listing,
    number_of,
    procedure,
    refused,
    unprintable,
    unread_program,
)

_OPENING, _CLOSING = "'‘{", "@`’}´"
_STOP_CODE = r"<![^!]{0,200}!>"
_KEYWORD_OR_PROSE = """(?i)"(begin)"|"(end)"[^";]*|"comment"[^;]*|"[a-z ]+"|['{][^@`'{};]*[@`}]"""
_NUMBERS = NumberStyle("?❿⏨", blanks_after="+-", blanks=" ", remark=("<!", "!>"))
_SETTINGS = ("PREFIX", "SAMELINE", "DIGITS", "FREEPOINT", "ALIGNED", "SCALED")
_IN_A_LIST = " in a list"
_PLOTTER = "SETORIGIN MOVEPEN DRAWLINE CENCHARACTER WAY"
_SIGNIFICANT = 6
_LONG_NAMES = (
    *_SETTINGS,
    *f"ARCTAN ENTIER READER INSTRING OUTSTRING LOWBOUND ADVANCE {_PLOTTER}".split(),
)


def _evidence(clues: Clues) -> bool:
    if not clues.has_double_quotes or (clues.compiles and clues.text.lstrip()[0] != '"'):
        return False
    title = clues.text[: _extent(clues.text).start].strip()
    return bool(re.search('"(?:print|read)"', clues.text)) or title[-1:] not in ("", ":")


# The text


class _Extent(NamedTuple):
    start: int
    end: int


def _without_stop_codes(text: str) -> str:
    return re.sub(_STOP_CODE, lambda code: " " * len(code[0]), text)


def _extent(text: str) -> _Extent:
    """From the first "BEGIN" to the first `;` or line end after its "END"."""
    begin = re.search('(?i)"begin"', text)
    first = begin.start() if begin else 0
    is_library = text.lstrip().startswith('"') and '"procedure"' in text[:first].lower()
    if not begin or is_library:
        return _Extent(0, len(text))
    found = re.compile(_KEYWORD_OR_PROSE).finditer(text, first)
    keywords = [each for each in found if each[0][0] == '"']
    depth, last = 0, None
    for index, each in enumerate(keywords, 1):
        depth += bool(each[1]) - bool(each[2])
        last = each if each[2] else last
        # If more statements follow, it has an "END" too many, for the parser to find.
        if depth == 0 and all(following.lastindex for following in keywords[index : index + 1]):
            break
    end = re.compile("[;\n]").search(text, last.end(2)) if last else None
    return _Extent(first, end.end() if end else len(text))


def _data(source: Source) -> str:
    end = _extent(_without_stop_codes(fold(source.text))).end
    return re.sub(_STOP_CODE, "", source.text[end:])


class _Strings(StringReader):
    quotes: ClassVar = {"{": f"([{_OPENING}])|[{_CLOSING}]"}
    escaping = ""
    follower = re.compile(r'\s*[,);"]')

    def kind(self, start: int, quote: str) -> str:
        return "{"

    def value(self, content: str, quote: str) -> str:
        return re.sub(_STOP_CODE, "", self.with_plain_quotes(content, quote))


class _Scanner(Scanner):
    end_or_else = '(?i:" *(?:end|else) *")'

    @pattern(r'(?i:"go\s*"\s*"to")|"\s*[A-Za-z][A-Za-z\s]{0,40}"')
    def t_keyword(self, lexeme: Lexeme) -> Token | None:
        word = spelled(lexeme.value).replace('"', "").lower()
        if word == "code":
            position = Position(self.source, lexeme.lexpos, self.lexer.lexpos)
            message = '"CODE" brings in Elliott machine code, which cannot be run'
            raise Rejected([Diagnostic("error", message, position)])
        return self.marked_word(word, lexeme.lexpos, self.lexer.lexpos)

    @pattern(number_pattern("⏨"))
    def t_number(self, lexeme: Lexeme) -> Token:
        return self.number(lexeme)

    @pattern(dialects.NAME)
    def t_name(self, lexeme: Lexeme) -> Token:
        return self.name(lexeme.lexpos, self.lexer.lexpos)

    @pattern("['{]")
    def t_string(self, lexeme: Lexeme) -> Token:
        return self.string(lexeme.lexpos, lexeme.value)

    @pattern(dialects.SIGN)
    def t_sign(self, lexeme: Lexeme) -> Token:
        return self.sign(lexeme)

    @pattern(".")
    def t_stray(self, lexeme: Lexeme) -> Token:
        return self.stray(lexeme)


class _Spelling(Spelling):
    more_words: ClassVar = {"print": ("LIST", '"PRINT"'), "read": ("LIST", '"READ"')}
    strings = _Strings

    def scanners(self, source: Source, text: str) -> Iterator[Scanner]:
        if '"' not in text:  # it has been retyped
            yield from super().scanners(source, text)
            return
        whole = _without_stop_codes(text).translate(str.maketrans("?❿º", "⏨⏨⏨"))
        start, end = _extent(whole)
        text = blanked(blanked(whole, 0, start), end, len(whole))
        scanner = self.scanned(_Scanner, source, text)
        if more := re.compile('(?i)"(?:begin|end)"').search(whole, end):
            scanner.warnings.append(unread_program(source, *more.span()))
        yield scanner

    def revised(self, source: Source, tokens: list[Token]) -> list[Token]:
        for token in tokens:
            if token.type == "NAME":
                token.text = token.text.upper()
        declared = declarations(tokens)
        _lengthen_names(tokens, declared)
        return _lists_as_calls(tokens, declared)


def _lengthen_names(tokens: list[Token], declared: list[Token]) -> None:
    """A name that is not declared stands for the latest one that has its first six characters."""
    names = {token.text for token in declared}
    latest = {name[:_SIGNIFICANT]: name for name in _LONG_NAMES}
    latest |= {token.text[:_SIGNIFICANT]: token.text for token in reversed(declared)}
    declaring = set(declared)
    for token in tokens:
        if token in declaring:
            latest[token.text[:_SIGNIFICANT]] = token.text
        elif token.type == "NAME" and token.text not in names and token.text not in _LONG_NAMES:
            token.text = latest.get(token.text[:_SIGNIFICANT], token.text)


def _lists_as_calls(tokens: list[Token], declared: list[Token]) -> list[Token]:
    declaring = set(declared)
    # A variable called DIGITS in one block does not hide the setting in another.
    settings = {*_SETTINGS} - {
        token.text
        for before, token in pairwise(tokens)
        if token in declaring and (before.type == "PROCEDURE" or token.text == "SAMELINE")
    }
    result: list[Token] = []
    opening: Token | None = None
    conditions = 0
    for token, after in zip(tokens, [*tokens[1:], tokens[-1]], strict=True):
        conditions += (token.type == "IF") - (token.type == "ELSE")
        if opening and (token.type in (";", "END", "LIST", "$end") or conditions < 0):
            if result[-1] is opening:
                result.pop()
            else:
                result.append(Token(")", ")", result[-1].end, result[-1].end))
            opening = None
        result.append(token)
        if token.type == "LIST":
            token.type, conditions = "NAME", 0
            opening = Token("(", "(", token.end, token.end)
            result.append(opening)
        elif opening and token.type == "NAME" and token.text in settings:
            token.text += _IN_A_LIST * (after.type == "(" or token.text == "SAMELINE")
    return result


# Printing and reading

_LAYOUT_LETTERS = {"L": "\n", "S": " ", "Q": "'", "U": "`", "R": "", "H": ""}
_LEAST_SCALED_WIDTH = 7


class _Settings(NamedTuple):
    prefix: str = "\n"
    digits: int = 6
    reals: tuple[str, int, int] = ("FREEPOINT", 7, 0)


_AT_THE_START = _Settings()


class _Lists:
    """The settings that last, and those of the list that is being printed or read."""

    def __init__(self, devices: Devices) -> None:
        self._devices = devices
        self._formatter = Formatter(devices.arithmetic)
        self._lasting = self._now = _AT_THE_START

    def settings(self) -> Iterator[StandardProcedure]:
        def reals(name: str, least: int, first: int, second: int = 0) -> dict[str, Any]:
            is_sound = first >= least and second >= 0 and places(first + second) > 0
            return {"reals": (name, first, second) if is_sound else _AT_THE_START.reals}

        changes: dict[str, tuple[Callable[..., dict[str, Any]], tuple[Type, ...]]] = {
            "PREFIX": (lambda text: {"prefix": text}, (Type.STRING,)),
            "SAMELINE": (lambda: {"prefix": ""}, ()),
            "DIGITS": (lambda n: {"digits": places(n) or _AT_THE_START.digits}, (Type.INTEGER,)),
            "FREEPOINT": (partial(reals, "FREEPOINT", 1), (Type.INTEGER,)),
            "ALIGNED": (partial(reals, "ALIGNED", 0), (Type.INTEGER, Type.INTEGER)),
            "SCALED": (partial(reals, "SCALED", 2), (Type.INTEGER,)),
        }
        for name, (change, parameters) in changes.items():
            yield procedure(name, partial(self._set, change, True), *parameters)
            yield procedure(name + _IN_A_LIST, partial(self._set, change, False), *parameters)

    def _set(self, change: Callable[..., dict[str, Any]], lasts: bool, *values: Any) -> None:
        self._now = self._now._replace(**change(*values))
        if lasts:
            self._lasting = self._lasting._replace(**change(*values))

    def print(self, items: Sequence[Actual]) -> None:
        outer, self._now = self._now, self._lasting
        try:
            for item in items:
                value = item.evaluate()
                if isinstance(value, Array):
                    raise unprintable('"PRINT"', item)
                if type(value) is str:
                    self.print_string(value)
                elif value is not None:
                    self.print_string(self._now.prefix)
                    self._devices.printer.write(self._number(value))
        finally:
            self._now = outer

    def read(self, targets: Sequence[Actual]) -> None:
        devices, outer = self._devices, self._now
        try:
            for target in targets:
                if target.is_call:
                    target.evaluate()
                else:
                    assign = target.locate()
                    text = devices.characters.next_number(target.text, _NUMBERS)
                    assign(devices.number(target.text, text))
        finally:
            self._now = outer

    def print_string(self, text: str) -> None:
        write = self._devices.printer.write
        for index, part in enumerate(re.split("‘([^‘’]*)’", text)):
            if index % 2 == 0:
                write(part.upper(), may_be_prompt=True)
                continue
            for letter, count in re.findall("(.)([0-9]*)", "".join(part.upper().split())):
                write(_layout(part, letter, count))

    def _number(self, x: Real | int) -> str:
        if isinstance(x, int):
            digits = self._now.digits
            # Ours can be longer than any that the 903 held, and those lose nothing.
            fits = len(str(abs(x))) <= digits or digits + 1 >= _LEAST_SCALED_WIDTH
            return f"{x: d}".rjust(digits + 1) if fits else "H".rjust(digits + 1)
        layout, first, second = self._now.reals
        if layout == "SCALED":
            return self._scaled(x, first)
        if layout == "FREEPOINT":
            # How many digits come before the point is known only after rounding.
            whole = self._formatter.scaled(x, 1, first - 1).exponent + 1
            first, second = min(max(whole, 0), first), max(first - max(whole, 0), 0)
        figures = self._formatter.fixed(x, second)
        width = first + second + 2
        if len(figures.whole) <= first:
            whole_part = figures.sign(" ") + (figures.whole or "0" * (first > 0))
            return f"{whole_part}{'.' if second else ' '}{figures.fraction}".rjust(width)
        if width < _LEAST_SCALED_WIDTH:
            return "H".rjust(width)
        return self._scaled(x, width - _LEAST_SCALED_WIDTH + 1)

    def _scaled(self, x: Real, digits: int) -> str:
        figures = self._formatter.scaled(x, 1, digits - 1)
        mantissa = f"{figures.whole or 0}{'.' if digits > 1 else ' '}{figures.fraction}"
        return f"{figures.sign(' ')}{mantissa}?{figures.exponent:+03}"


def _layout(inner: str, letter: str, count: str) -> str:
    if letter in _LAYOUT_LETTERS:
        return _LAYOUT_LETTERS[letter] * repeats(count or 1)
    if letter == "B" and count:
        character = chr(repeats(count) % 128)  # the eighth hole is for parity
        return character.upper() if character.isprintable() or character in "\n\t\f" else ""
    if letter == "T":
        raise Alarm(f"the inner string '{inner}' has a T, which stops the run on the 903")
    advice = "it takes L, S, Q, U, R, H and B, each with a count after it if need be"
    raise Alarm(f"the inner string '{inner}' is no layout: {advice}")


class _StoredStrings:
    """Three characters to an element, as on the 903, but not in its six-bit code."""

    _BITS, _TO_AN_ELEMENT = 15, 3

    def __init__(self, devices: Devices, print_string: Callable[[str], None]) -> None:
        self._characters = devices.characters
        self._print_string = print_string
        self._numbers = Numbers(devices.arithmetic)

    def read(self, array: Array, index: Actual) -> None:
        place = self._start("INSTRING", array, index)
        while (character := self._characters.next("a string")) not in _OPENING:
            pass
        word = count = depth = 0
        while True:
            step = (character in _OPENING) - (character in _CLOSING)
            code = ord({1: "‘", -1: "’"}.get(step, character))
            word |= (ord("?") if code >> self._BITS else code) << self._BITS * count
            depth, count = depth + step, count + 1
            if count == self._TO_AN_ELEMENT or depth == 0:
                array.store((place,), word)
                word, count, place = 0, 0, place + 1
            if depth == 0:
                break
            character = self._characters.next("a string")
        index.locate()(place)

    def print(self, array: Array, index: Actual) -> None:
        place = self._start("OUTSTRING", array, index)
        text, depth = "", 0
        while depth or not text:
            word = self._numbers.to_integer(element(array, (place,)))
            for count in range(self._TO_AN_ELEMENT):
                character = chr(word >> self._BITS * count & (1 << self._BITS) - 1)
                if not text and character != "‘":
                    raise Alarm(f"OUTSTRING: no string is stored at {array.element_name((place,))}")
                if depth or not text:
                    text += character
                    depth += (character == "‘") - (character == "’")
            place += 1
        self._print_string(text[1:-1].replace("\0", ""))
        index.locate()(place)

    def _start(self, name: str, array: Array, index: Actual) -> int:
        if array.type is not Type.INTEGER:
            raise Alarm(f"parameter mismatch: {name} needs an integer array, not {array.name}")
        return int(self._numbers.to_integer(number_of(name, index)))


def _procedures(devices: Devices) -> list[StandardProcedure]:
    lists = _Lists(devices)
    stored = _StoredStrings(devices, lists.print_string)
    integer, array = Type.INTEGER, Parameter.ANY_ARRAY

    def elements(array: Array, dimension: int) -> int:
        lower, upper = bounds("RANGE", array, dimension)
        return max(upper - lower + 1, 0)

    return [
        listing('"PRINT"', lists.print),
        listing('"READ"', lists.read)._replace(more=Parameter.TARGET),
        *lists.settings(),
        procedure("PUNCH", lambda device: None, integer),
        procedure("READER", lambda device: None, integer),
        procedure("WAIT", lambda: None),
        procedure("INSTRING", stored.read, Parameter.ARRAY, Parameter.VARIABLE),
        procedure("OUTSTRING", stored.print, array, Parameter.VARIABLE),
        procedure("CHECKR", lambda x: x, Type.REAL, result=Type.REAL),
        procedure("CHECKI", lambda i: i, integer, result=integer),
        procedure("CHECKB", lambda b: b, Type.BOOLEAN, result=Type.BOOLEAN),
        procedure("CHECKS", lambda text: None, Type.STRING),
        procedure(
            "LOWBOUND", lambda a, k: bounds("LOWBOUND", a, k)[0], array, integer, result=integer
        ),
        procedure("RANGE", elements, array, integer, result=integer),
        *refused(_PLOTTER, "is for the plotter"),
        *refused("ADVANCE BUFFER DECODE", "needs the 903's codes"),
    ]


SYSTEM = System("Elliott 903 ALGOL", 20, _evidence, _procedures, _Spelling, _data)
