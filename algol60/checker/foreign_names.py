"""Names that other languages provide, and what to write instead.

The advice keeps to the procedures of the Revised and Modified Reports.
"""

_PRINTING = "print each item with outinteger(1, i), outreal(1, x) or outstring(1, s)"
_INSTEAD = {
    "code inline": "a procedure body in another language than ALGOL cannot be run",
    "writeln println printf outfix outint": _PRINTING,
    "outtext": "print a string with outstring(1, s)",
    "outimage": 'end a line with outstring(1, "\\n")',
    "readln input inint scanf": "read numbers with ininteger(0, i) or inreal(0, x)",
    "exit halt": "'stop' ends the program",
    "break continue return": "use 'go to' and a label",
    "mod rem": "the remainder of a and b is a - a ÷ b × b",
    "pi": "declare it, and assign it 4 × arctan(1)",
    "tan": "write sin(x) / cos(x)",
    "log log10": "the natural logarithm is ln(x), and the common one ln(x) / ln(10)",
    "pow power": "write x ↑ y, or x ^ y",
    "floor trunc": "entier(x) is the largest integer that is not above x",
    "round": "write entier(x + 0.5)",
    "max min": "it is not standard in ALGOL 60",
}
_FIRST_WORDS = {
    "print": _PRINTING,
    "call": "a procedure is called by its name alone, without 'call'",
    "return": "a function's value is assigned to its name, as in f := 1",
}


def advice(name: str, first_word: str) -> str | None:
    """Blanks mean nothing in a name, so `print x` and `call p` are names too."""
    if first_word != name and first_word.lower() in _FIRST_WORDS:
        return _FIRST_WORDS[first_word.lower()]
    word = name.lower()
    return next((instead for names, instead in _INSTEAD.items() if word in names.split()), None)
