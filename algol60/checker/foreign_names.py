"""Names that other ALGOL systems and other languages provide, and what to write instead.

The advice keeps to the procedures of the Revised and Modified Reports.
"""

_INSTEAD = {
    "code inline": "a procedure body in another language than ALGOL cannot be run",
    "print vprint write writeln println printf output outarray": (
        "print each item with outinteger(1, i), outreal(1, x) or outstring(1, s)"
    ),
    "printn printnln fixt absfixt flot outfix outint outr": (
        "print a number with outinteger(1, i) or outreal(1, x)"
    ),
    "prints printsln printtext writetext outtext": "print a string with outstring(1, s)",
    "newline nlcr outimage outcr outline sysact": 'end a line with outstring(1, "\\n")',
    "space spaces tab outsp": 'print blanks with outstring(1, " ")',
    "outboolean": 'write outstring(1, "true") or outstring(1, "false") in an if statement',
    "outsymbol": "use outchar(1, s, i)",
    "insymbol": "use inchar(0, s, i)",
    "read readln input inint inarray scanf": "read numbers with ininteger(0, i) or inreal(0, x)",
    "open close": "there are no files to open or close: channel 0 is the input and 1 the printer",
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
    "rand random": "ALGOL 60 has no random numbers, so the program must make its own",
}
_FIRST_WORDS = {
    "call": "a procedure is called by its name alone, without 'call'",
    "return": "a function's value is assigned to its name, as in f := 1",
}


def advice(name: str, first_word: str) -> str | None:
    """Blanks mean nothing in a name, so `print x` and `call p` are names too."""
    if first_word != name and first_word.lower() in _FIRST_WORDS:
        return _FIRST_WORDS[first_word.lower()]
    word = first_word.lower() if first_word.lower() in ("print", "read") else name.lower()
    return next((instead for names, instead in _INSTEAD.items() if word in names.split()), None)
