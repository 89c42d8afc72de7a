"""The basic symbols of ALGOL 60 (Report 2), and the ways in which each is spelled.

A symbol is a token's type, which is all that the grammar sees, and its text in the Report's
own notation.
"""

from algol60.source import Position, Source

Symbol = tuple[str, str]


class Token:
    """A symbol and its place. An ERROR's text says what is wrong; "$end" closes every list."""

    __slots__ = ("end", "start", "text", "type")
    lexer = None  # PLY would otherwise try to attach one

    def __init__(self, type: str, text: str, start: int, end: int) -> None:
        self.type = type
        self.text = text
        self.start = start
        self.end = end

    @property
    def value(self) -> "Token":
        """What PLY hands to a grammar rule."""
        return self

    def position(self, source: Source) -> Position:
        return Position(source, self.start, self.end)


_PLAIN_KEYWORDS = (
    "array begin comment do else end for goto if label own procedure step switch then "
    "until value while"
)

KEYWORDS: dict[str, Symbol] = {
    **{word: (word.upper(), word) for word in _PLAIN_KEYWORDS.split()},
    "integer": ("TYPE", "integer"),
    "real": ("TYPE", "real"),
    "boolean": ("TYPE", "Boolean"),
    "string": ("STRING_TYPE", "string"),
    "true": ("LOGICAL", "true"),
    "false": ("LOGICAL", "false"),
}


def _spellings(*rows: tuple[str, str, str]) -> dict[str, Symbol]:
    return {each: (type, text) for type, text, spellings in rows for each in spellings.split()}


SIGNS = _spellings(
    ("ADDING", "+", "+"),
    ("ADDING", "-", "-"),
    ("MULTIPLYING", "×", "× *"),
    ("MULTIPLYING", "/", "/"),
    ("MULTIPLYING", "÷", "÷ % // :\u0332"),
    ("POWER", "↑", "↑ ^ ** |∧ |^"),
    ("RELATION", "<", "<"),
    ("RELATION", "≤", "≤ <= <\u0332"),
    ("RELATION", "=", "="),
    ("RELATION", "≥", "≥ >= >\u0332"),
    ("RELATION", ">", ">"),
    ("RELATION", "≠", "≠ != <> ¬= ~= ^= |= \\= =\u0338"),
    ("NOT", "¬", "¬ ! ~"),
    ("AND", "∧", "∧ & /\\"),
    ("OR", "∨", "∨ | \\/"),
    ("IMPLIES", "⊃", "⊃ -> => ¬\u0332"),
    ("EQUIVALENT", "≡", "≡ == =\u0332"),
    ("ASSIGN", ":=", ":= ≔ .= ..="),
    (":", ":", ": .."),
    (";", ";", "; .,"),
    (",", ",", ","),
    ("(", "(", "("),
    (")", ")", ")"),
    ("[", "[", "[ (/"),
    ("]", "]", "] /)"),
)


def _words(spellings: dict[str, str]) -> dict[str, Symbol]:
    return {word: SIGNS[sign] for sign, words in spellings.items() for word in words.split()}


OPERATOR_WORDS = _words(
    {"÷": "div", "¬": "not", "∧": "and", "∨": "or", "⊃": "impl", "≡": "equiv", "≠": "notequal"}
)
"""Reserved in the ASCII spelling, unless the program uses them as names."""

STROPPED_WORDS = {
    **KEYWORDS,
    **OPERATOR_WORDS,
    **_words(
        {
            "<": "less lt",
            "≤": "notgreater le leq",
            "=": "equal eq",
            "≥": "notless ge geq",
            ">": "greater gt",
            "≠": "ne neq",
            "×": "times",
            "÷": "/",
            "↑": "power pow **",
            "⊃": "implies imp",
            "≡": "equivalent eqv",
        }
    ),
}
"""What may stand between quotes, or be underlined. No name can be mistaken for these."""

OPERAND_ENDS = frozenset({"NAME", "NUMBER", "LOGICAL", "STRING", ")", "]"})
DECLARATORS = frozenset({"TYPE", "OWN", "ARRAY", "SWITCH", "PROCEDURE"})
STATEMENT_STARTS = frozenset({"NAME", "BEGIN", "IF", "FOR", "GOTO"})
