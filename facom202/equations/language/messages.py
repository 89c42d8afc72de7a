"""What to say of a statement that does not fit the grammar."""

import unicodedata

from algol60.diagnostics import Diagnostic
from algol60.parser.driver import Ungrammatical
from algol60.source import Position, Source
from algol60.suggestions import closest
from facom202.equations.language.lexer import Token
from facom202.equations.language.statement_splitter import (
    ENDS_A_VALUE,
    INNER_WORDS,
    OPENING_WORDS,
    UNKNOWN_WORDS,
)

_CONTINUE = "to go on in the next line, end this one with .."
_FORMS = {
    "VAR": 'VAR t "temperature [K]", x(3)',
    "GLOBAL": "GLOBAL N=40, A=1",
    "LOCAL": "LOCAL N=40, A=1",
    "MACRO": "MACRO Name, with the arguments named only where it is called",
    "UNIT": "UNIT Name(feed=s1, r=0.5)",
    "CALL": "CALL Name(t=210, eta=etas)",
    "TABLE": "TABLE values = name(axis)",
    "RESET": "RESET x#0.5[0,1] BY label",
    "FIND": "FIND (a#1 [0,5], b#2) MINIMIZE error",
    "INTEGRAL": "INTEGRAL t[0,10] STEP 0.1",
    "FUNCTION": "FUNCTION psat(t; p), with the arguments before the semicolon and the result after",
    "INCLUDE": 'INCLUDE "antoine.eqs"',
    "REPEAT": "REPEAT t[80,120] STEP 10",
    "TREND": "TREND a, b STEP 1",
    "CHANGE": "CHANGE x # 0 ON (x > 1)",
    "COMPONENTS": 'COMPONENTS N2, H2, "n-butane"',
    "INPUT": "INPUT a, b",
    "OUTPUT": "OUTPUT a, b",
}
_BY_TYPE = {
    "OPEN_COMMENT": "this comment is never closed with */",
    "OPEN_STRING": 'this text is not closed with " on its line',
    "MORE": ".. continues a line only at its end; a range is written 3:7",
    ";": "a statement cannot end inside brackets",
    "~": "~ must follow the matrix that it transposes",
    "PRIMES": "' must follow a variable; the derivative of an expression is DERIV(expression, 0)",
    "%": "% can only follow UNTIL; write a percentage as a fraction, and a remainder as MOD(a, b)",
}
_BEFORE_A_CONDITION = ("WHEN", "ON", "UNDER", "BREAK")
_STARTS_A_VALUE = ("NAME", "NUMBER", "LIST", "CLOCK", "(")


def explain(source: Source, tokens: list[Token], error: Ungrammatical) -> Diagnostic:
    """The error for a statement that the parser refused."""
    if message := _unknown_word(tokens):
        return Diagnostic("error", message, Position(source, tokens[0].start, tokens[0].end))
    token = error.token or tokens[-1]
    index = next(index for index, each in enumerate(tokens) if each is token)
    if error.token is None:
        message = f"the statement stops short after {_shown(token)}; {_advice(tokens, _CONTINUE)}"
    else:
        message = _unexpected(tokens, index, error.expected)
    if index == 1 and tokens[0].type == token.type == "NAME" and _keyword_like(tokens[0]):
        token = tokens[0]
        message = f"{_shown(token)} is not a keyword; did you mean {_keyword_like(token)}?"
    end = token.start + 2 if token.type == "OPEN_COMMENT" else token.end
    return Diagnostic("error", message, Position(source, token.start, end))


def not_a_statement(tokens: list[Token]) -> str:
    """The message for an expression that stands alone."""
    first = tokens[0]
    if message := _unknown_word(tokens):
        return message
    if first.text.upper() in _FORMS:
        return f"write it as in {_FORMS[first.text.upper()]}"
    if any(token.text == "==" for token in tokens):
        return "an equation is written with a single ="
    if first.type in ("ADDING", "("):
        return "this has no =; if it goes on from the line above, end that line with .."
    return f"this has no =, so it is not an equation; {_CONTINUE}"


def _unknown_word(tokens: list[Token]) -> str | None:
    """The message for a statement that begins with a reserved word which we cannot read."""
    word = tokens[0].text.upper()
    if word not in UNKNOWN_WORDS or (len(tokens) > 1 and tokens[1].type in ("=", "#")):
        return None
    advice = "; an initial value is written x # 1" if word == "INITIAL" else ""
    return f"{word} is not supported: EQUATRAN-G reserves it, but we do not know its use{advice}"


def _unexpected(tokens: list[Token], index: int, expected: frozenset[str]) -> str:
    """The message for a token that cannot stand where it does."""
    token, before = tokens[index], tokens[max(0, index - 1)]
    type = token.type
    if index == 0 and token.text in ("#", "%", "!", "'"):
        return "a comment is written after // or between /* and */"
    if type == "UNKNOWN":
        return _unknown_character(token.text)
    if type in _BY_TYPE and (type != ";" or _opening(tokens) != "FUNCTION"):
        return _BY_TYPE[type]
    if index == 0:
        return _not_a_beginning(token)
    if type in (")", "]") and _depth(tokens[:index]) == 0:
        return f"this {token.text} closes no bracket"
    is_constraint = any(each.type in ("UNDER", "BREAK") for each in tokens[:index])
    if _opening(tokens) in _FORMS and not is_constraint:
        return f"{_shown(token)} cannot stand here; {_advice(tokens, '')}"
    if before.type in ENDS_A_VALUE and (message := _after_a_value(tokens, index)):
        return message
    if type == "=" and before.type == ":":
        return "an equation is written with =, not :="
    if type == "[":
        return "square brackets hold only ranges; subscripts and groups take round ones"
    if "NUMBER" in expected:
        return f"a value is missing between {_shown(before)} and {_shown(token)}"
    if type in INNER_WORDS:
        return f"{type} cannot stand in this statement"
    return f"{_shown(token)} cannot stand here"


def _not_a_beginning(token: Token) -> str:
    """The message for a statement's first token. An operator probably continues the line above."""
    message = f"a statement cannot begin with {_shown(token)}"
    if token.type in ("MULTIPLYING", "POWER", "RELATION"):
        return f"{message}; end the line above with .."
    return message


def _after_a_value(tokens: list[Token], index: int) -> str | None:
    """The message for a token that cannot follow a whole value, if it is a usual slip."""
    token, earlier = tokens[index], tokens[:index]
    if token.type == "=":
        if _depth(earlier) or any(each.type in _BEFORE_A_CONDITION for each in earlier):
            return "a comparison is written with =="
        return "an equation has only one =; put ; between two statements on a line"
    if token.type == "RELATION":
        return "comparisons cannot be chained; join them with &, as in (0 < x) & (x < 1)"
    if token.type == "," and earlier[-1].type == "NUMBER" and not _depth(earlier):
        return "a comma cannot stand here; a number has a decimal point, and a vector brackets"
    if token.type in _STARTS_A_VALUE:
        return f"an operator is missing between {_shown(earlier[-1])} and {_shown(token)}"
    return None


def _unknown_character(character: str) -> str:
    """The message for a character that is no part of the language."""
    if unicodedata.category(character) == "No":
        return f"write a power with ^, as in x^2, and not with {character}"
    if character == "\ufffd":
        return "this character could not be read; save the file as UTF-8"
    name = unicodedata.name(character, f"U+{ord(character):04X}").lower()
    return f"{character} ({name}) has no meaning in a model"


def _opening(tokens: list[Token]) -> str:
    return tokens[2 if tokens[0].type == "LABEL" else 0].type


def _advice(tokens: list[Token], otherwise: str) -> str:
    form = _FORMS.get(_opening(tokens))
    if form and not (otherwise and tokens[-1].type == ","):
        return f"write it as in {form}"
    return otherwise


def _depth(tokens: list[Token]) -> int:
    return sum((token.type in ("(", "[")) - (token.type in (")", "]")) for token in tokens)


def _keyword_like(token: Token) -> str | None:
    close = closest(token.text, OPENING_WORDS, cutoff=0.75)
    return close[0] if close and close[0] != token.text.upper() else None


def _shown(token: Token) -> str:
    return "this text" if token.type == "STRING" else f"'{token.text[:40]}'"
