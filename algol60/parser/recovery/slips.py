"""Well-known slips, most of them habits from other languages, and the advice that each gets.

A slip is a pattern that the scene of a syntax error may fit. Their order in the table means
nothing: where two fit the same scene, one names the other in `yields_to`.
"""

from typing import NamedTuple


class Scene(NamedTuple):
    """The place at which the parse stopped. Tokens are given by their types."""

    found: str
    symbol: str
    """The token found, in the Report's notation. Empty for a string."""
    written: str
    """The two characters of the text that start there."""
    shown: str
    """The token found, as a message quotes it."""
    before: list[str]
    """The statement so far."""
    expected: set[str]
    words: set[str]
    """The undeclared words in the names just before and at the place, in small letters."""
    repair: str | None
    """What the likeliest repair puts in."""
    is_keyword_as_name: bool


class Slip(NamedTuple):
    """Each condition lists alternatives, between blanks. One that is left empty always holds."""

    name: str
    advice: str
    """It may quote the scene's fields, as in {shown}."""
    found: str = ""
    symbol: str = ""
    written: str = ""
    word: str = ""
    after: tuple[str, ...] = ()
    """The last tokens of the statement so far."""
    not_after: str = ""
    within: str = ""
    """A token anywhere in the statement so far."""
    expected: tuple[str, ...] = ()
    """Each of these must hold."""
    not_expected: str = ""
    not_repaired_by: str = ""
    keyword_as_name: bool = False
    yields_to: str = ""

    def fits(self, scene: Scene) -> bool:
        last = scene.before[-len(self.after) :] if self.after else []
        required = [
            (self.found, {scene.found}),
            (self.symbol, {scene.symbol}),
            (self.written, {scene.written, scene.written[:1]}),
            (self.word, scene.words),
            (self.within, {*scene.before}),
            *[(each, scene.expected) for each in self.expected],
            *[(each, {type}) for each, type in zip(self.after, last, strict=False)],
        ]
        excluded = [
            (self.not_after, {*scene.before[-1:]}),
            (self.not_expected, scene.expected),
            (self.not_repaired_by, {scene.repair or ""}),
        ]
        return (
            len(last) == len(self.after)
            and (scene.is_keyword_as_name or not self.keyword_as_name)
            and all(present.intersection(listed.split()) for listed, present in required if listed)
            and not any(present.intersection(listed.split()) for listed, present in excluded)
        )


# What may be expected shows where the parse is.
_STATEMENT = "GOTO"
_OPERAND = "LOGICAL"
_OPERATOR = "POWER"

SLIPS = (
    # Assignment and comparison
    Slip(
        "equals-for-assignment",
        "an assignment is written with ':=', as in x := 1",
        symbol="= ≡",
        expected=("ASSIGN",),
    ),
    Slip(
        "assignment-for-equals",
        "a comparison is written with '=', as in if x = 1 then",
        found="ASSIGN",
        expected=("THEN",),
        not_repaired_by="THEN",
    ),
    Slip(
        "compound-assignment",
        "there is no '{written}': write the assignment in full, as in i := i + 1",
        written="+= -= *= /= ++",
        expected=("ASSIGN",),
    ),
    *[
        Slip(
            f"doubled-{type.lower()}",
            "this operator is written with one '{written[0]}', or as '{symbol}'",
            found=type,
            after=(type,),
        )
        for type in ("AND", "OR")
    ],
    Slip("remainder", "there is no remainder operator: write a - a ÷ b × b", word="mod rem"),
    Slip(
        "conditional-without-else",
        "a conditional expression needs 'else' and a second value",
        found="; END ) ,",
        expected=("ELSE",),
        not_expected=";",
        yields_to="empty-brackets closing-word else-if-as-one-word remainder",
    ),
    Slip(
        "string-as-value",
        "a string can only be a parameter of a procedure",
        found="STRING",
        expected=(_OPERAND,),
        not_after="NAME NUMBER LOGICAL STRING ) ]",
    ),
    # Declarations
    Slip(
        "keyword-as-name",
        "{shown} is a keyword, and cannot be used as a name or within one",
        keyword_as_name=True,
        yields_to="specification-in-list",
    ),
    Slip(
        "initial-value",
        "a declaration cannot give a value: assign it after the declarations",
        found="ASSIGN RELATION",
        within="TYPE ARRAY",
        expected=(";",),
    ),
    Slip("var", "variables are declared with their type first, as in integer i, j;", word="var"),
    Slip(
        "string-variable",
        "there are no string variables: 'string' only specifies a parameter",
        found="STRING_TYPE",
        expected=(_STATEMENT,),
        yields_to="keyword-as-name",
    ),
    # Arrays
    Slip(
        "round-subscripts",
        "subscripts are written in square brackets, as in a[i] := 1",
        found="ASSIGN",
        after=(")",),
        not_expected=_OPERATOR,
    ),
    Slip(
        "separate-subscripts",
        "subscripts share one pair of brackets, as in a[i, j]",
        found="[",
        after=("]",),
    ),
    Slip(
        "round-bounds",
        "bounds are written in square brackets, as in array a[1:10]",
        found="(",
        within="ARRAY",
        expected=("[",),
        not_expected=_OPERATOR,
    ),
    Slip(
        "bounds-of-a-parameter",
        "an array parameter is specified without bounds, as in array a;",
        found="[",
        within="ARRAY",
        expected=(";",),
        not_after="]",
    ),
    Slip(
        "array-without-the-word",
        "an array is declared with 'array', as in integer array a[1:10]",
        found="[",
        within="TYPE",
        expected=(";",),
        not_after="]",
        yields_to="bounds-of-a-parameter",
    ),
    Slip(
        "array-without-bounds",
        "an array is declared with its bounds, as in array a[1:10]",
        found=";",
        within="ARRAY",
        expected=("[",),
        not_expected=_OPERATOR,
    ),
    Slip(
        "one-bound",
        "an array needs a lower and an upper bound, as in array a[1:10]",
        found="] ,",
        within="ARRAY",
        expected=(":", _OPERATOR),
    ),
    # Procedures
    Slip(
        "specification-in-list",
        "parameters are specified after the list, as in procedure p(x); real x;",
        found="TYPE ARRAY",
        within="PROCEDURE",
        after=("( ,",),
    ),
    Slip(
        "specification-in-body",
        "{shown} belongs in a procedure heading, before the body",
        found="VALUE LABEL",
        expected=(_STATEMENT,),
        yields_to="keyword-as-name",
    ),
    Slip(
        "empty-brackets",
        "a procedure without parameters is written without brackets",
        found=")",
        after=("NAME", "("),
    ),
    Slip(
        "return",
        "there is no 'return': a function's value is assigned to its name, as in f := 1",
        word="return",
    ),
    # Control
    Slip(
        "braces",
        "statements are grouped with 'begin' and 'end', not with braces",
        written="{",
        expected=(f"{_STATEMENT} THEN DO",),
    ),
    Slip("else-if-as-one-word", "'else if' is written as two words", word="elseif elsif elif"),
    Slip("closing-word", "'if' and 'for' have no closing word in ALGOL 60", word="fi endif od"),
    Slip(
        "else-without-if",
        "this 'else' has no 'if'",
        found="ELSE",
        expected=(";",),
        not_repaired_by="END",
        yields_to="else-if-as-one-word closing-word return remainder",
    ),
    Slip(
        "while-loop",
        "a while loop is written as a for statement: for i := 0 while x > 0 do",
        found="WHILE",
        expected=(_STATEMENT,),
        yields_to="keyword-as-name",
    ),
    Slip(
        "repeat-loop",
        "there is no 'repeat': put a label there, and end with if ... then go to it",
        word="repeat",
    ),
    Slip("downto", "a loop counts down with for i := n step -1 until 1 do", word="downto"),
    Slip(
        "loop-with-to",
        "a counted loop is written for i := 1 step 1 until n do",
        word="to",
        expected=("STEP",),
    ),
    Slip(
        "loop-without-step",
        "a counted loop is written for i := 1 step 1 until n do",
        found="UNTIL",
        expected=("STEP",),
        yields_to="keyword-as-name",
    ),
    Slip(
        "foreign-comment",
        "a comment starts with 'comment' and ends with ';'",
        written="// /* (* --",
        expected=(f"{_STATEMENT} $end",),
    ),
)


def fitting(scene: Scene) -> list[Slip]:
    slips = [slip for slip in SLIPS if slip.fits(scene)]
    names = {slip.name for slip in slips}
    return [slip for slip in slips if names.isdisjoint(slip.yields_to.split())]


def advice(scene: Scene) -> str | None:
    """Where unrelated slips fit, one known by a symbol is surer than one known by a word."""
    slips = sorted(fitting(scene), key=lambda slip: (bool(slip.word), slip.name))
    return slips[0].advice.format(**scene._asdict()) if slips else None
