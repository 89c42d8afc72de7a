"""The wording and places of syntax errors, and what is left of the tree after them."""

import re
from pathlib import Path

import pytest
from trees import messages, nodes, parsed, shape, tree

from algol60 import syntax

SCAN = Path(__file__).parents[2] / "programs" / "flash-as-scanned.txt"

# Each faulty line has the text that must be pointed at between « and ».
ERRORS = """
x «=» 1
    an assignment is written with ':=', as in x := 1
for i «=» 1 do p
    an assignment is written with ':=', as in x := 1
if x «:=» 1 then p
    a comparison is written with '=', as in if x = 1 then
x := 2 «y» := 3
    expected ';' before 'y'
x := 1 + y «y» := 3
    expected ';' before 'y'
x := 1«,» y := 2
    expected ';' but found ','
p(2«E»)
    expected ',' or an operator before 'E'
p(1«;» 2)
    expected ',' but found ';'
x := 1 + «;» p
    expected an expression before ';'
x := 1 + 2«)»
    this ')' closes no bracket
x := 1 + «*» * ) 2
    expected an expression but found '*'
if x > y «x» := 1
    expected 'then' before 'x'
for i := 1 step 1 until n «begin» p end
    expected 'do' before 'begin'
L: «x» = 0 then p
    expected 'if' before 'x'
«i» := 1 step 1 until n do p
    expected 'for' before 'i'
real f«(»a); real a; begin end; real y; p
    expected ',' or ';' but found '('
array a«;» p
    an array is declared with its bounds, as in array a[1:10]
if x > y «thn» x := 1
    'thn' is not a keyword; did you mean 'then'?
«fro» i := 1 step 1 until n do p
    'fro' is not a keyword; did you mean 'for'?
for i := 1 step 1 «untill» 10 do p
    'untill' is not a keyword; did you mean 'until'?
«int» a, b; p
    'int' is not a keyword; did you mean 'integer'?
«boolaen» a; real b; p
    'boolaen' is not a keyword; did you mean 'Boolean'?
«proceduer» q(a); value a; real a; p; p
    'proceduer' is not a keyword; did you mean 'procedure'?
if b then «begn» x := 1; y := 2 end; p
    'begn' is not a keyword; did you mean 'begin'?
begin x := 1; «edn»; p
    'edn' is not a keyword; did you mean 'end'?
integer «step»; step := 1; x := step + 1
    'step' is a keyword, and cannot be used as a name or within one
real max «step» size; max step size := 1
    'step' is a keyword, and cannot be used as a name or within one
procedure by «value»(l); p; p
    'value' is a keyword, and cannot be used as a name or within one
set «real»(i)
    'real' is a keyword, and cannot be used as a name or within one
procedure q(«real» a, real b); p; p
    parameters are specified after the list, as in procedure p(x); real x;
integer a «real» b; p
    expected ';' before 'real'
if b then p«;» else q
    a ';' cannot come before 'else': remove it
p «else» q
    this 'else' has no 'if'
x := if b then 1«;» p
    a conditional expression needs 'else' and a second value
if b then x := 1 «elseif c» then x := 2
    'else if' is written as two words
if b then «{ p; q }»
    statements are grouped with 'begin' and 'end', not with braces
for i := 1 «to 10» do p
    a counted loop is written for i := 1 step 1 until n do
«while» b do p
    a while loop is written as a for statement: for i := 0 while x > 0 do
«//» note
    a comment starts with 'comment' and ends with ';'
integer k «:=» 1; p
    a declaration cannot give a value: assign it after the declarations
integer a«[»1:10]; p
    an array is declared with 'array', as in integer array a[1:10]
array a[10«]»; p
    an array needs a lower and an upper bound, as in array a[1:10]
procedure q(a); array a«[»1:2]; p; p
    an array parameter is specified without bounds, as in array a;
p; «value» x; p
    'value' belongs in a procedure heading, before the body
own «x»; p
    expected 'array' or a type but found 'x'
a(1) «:=» 2
    subscripts are written in square brackets, as in a[i] := 1
x := a[1]«[»2]
    subscripts share one pair of brackets, as in a[i, j]
p(«)»
    a procedure without parameters is written without brackets
x := «'abc'»
    a string can only be a parameter of a procedure
p(«'abc»); q('def')
    this string has no closing quote
p(«"abc»); q("def")
    this string has no closing quote
p(«`a `b'»)
    this string has no closing quote
p('don'«'t'»)
    expected ',' between these strings; a string cannot hold its own quote
«comment» without an end
    this comment has no ';' to end it
x := a «comment» b; y := 2
    expected ';' before this comment
x := 1 «$» 2
    the character '$' has no meaning here
x := «√»2
    the character '√' (U+221A square root) has no meaning here
x := 1«\x07»
    the character U+0007 has no meaning here
x := 5«.»
    the character '.' has no meaning here; a decimal point needs a digit after it
x := y × «-2»
    two operators cannot stand together: write × (-2)
x := y ^ «-n»
    two operators cannot stand together: write ^ (-n)
b := ¬«¬c»
    two operators cannot stand together: write ¬ (¬c)
b := 1 < x «≤» 2
    comparisons cannot be chained: write a < b ∧ b < c for a < b < c
x := 1 + «if b then 1 else 2»
    a conditional expression must be in brackets to be an operand: write (if ... then ... else ...)
x := if a then «if» b then 1 else 2 else 3
    'if' cannot follow 'then': put the inner conditional expression in brackets
if a then L: «if» b then p
    'if' cannot follow 'then': put the inner statement between 'begin' and 'end'
for i := 1 «until» 9 do p
    a counted loop is written for i := 1 step 1 until n do
array a«(»1:10); p
    bounds are written in square brackets, as in array a[1:10]
x := 7 «mod 2»
    there is no remainder operator: write a - a ÷ b × b
if b then x := 1 «fi»
    'if' and 'for' have no closing word in ALGOL 60
if b &«&» c then p
    this operator is written with one '&', or as '∧'
x «+»= 1
    there is no '+=': write the assignment in full, as in i := i + 1
if (b) «{ p }»
    statements are grouped with 'begin' and 'end', not with braces
«string» s; p
    there are no string variables: 'string' only specifies a parameter
«1.5»: p
    a label must be a name or an unsigned integer
""".strip().split("\n")


@pytest.mark.parametrize(("marked", "message"), list(zip(ERRORS[::2], ERRORS[1::2], strict=True)))
def test_one_fault_gives_one_message(marked, message):
    marked = f"begin real x;\n{marked}\nend"
    _, (error,) = parsed(marked.replace("«", "").replace("»", ""))
    assert (error.severity, error.message, error.notes) == ("error", message.strip(), ())
    assert error.position[1:] == (marked.index("«"), marked.index("»") - 1)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", [(1, "", "there is no program here: expected 'begin'")]),
        ("comment alone;", [(1, "", "there is no program here: expected 'begin'")]),
        ("x := 1; y := 2", [(1, "x", "expected 'begin' to start the program, but found 'x'")]),
        ("begin x := (1 +", [(1, "", "expected an expression but found the end of the text")]),
        ("begin x := 1\n\n  y := 2 end", [(1, "", "expected ';' after '1'")]),
        ("begin x := 1 + a b\n  y := 2 end", [(1, "", "expected ';' after 'a b'")]),
        (
            "begin x := (1 +\n2; p end",
            [(2, ";", "expected ')' before ';'"), (1, "(", "to close this '('")],
        ),
        (
            "begin if b then begin p\nelse q end",
            [(1, "", "expected 'end' after 'p'"), (1, "begin", "to close this 'begin'")],
        ),
        (
            "begin end;\nx := 1",
            [
                (2, "x", "this stands outside every 'begin' and 'end'"),
                (1, "end", "the last block is closed here"),
            ],
        ),
        (
            "begin end;\nbegin end",
            [(2, "begin", "a second program starts here: put both between one 'begin' and 'end'")],
        ),
        (
            "begin p;\nreal x; end",
            [
                (
                    2,
                    "real",
                    "a declaration cannot follow a statement: move it up, "
                    "or open a new block with 'begin'",
                ),
                (1, "p", "the statements start here"),
            ],
        ),
        (
            "begin if b then for i := 1 do p\nelse q end",
            [
                (
                    2,
                    "else",
                    "'else' cannot follow a for statement: put the loop between 'begin' and 'end'",
                ),
                (1, "for", "the loop starts here"),
            ],
        ),
        (
            "'begin' 'intger' i;\n'if' b 'then i := 1 'end'",
            [
                (1, "'intger'", "'intger' is not a keyword; did you mean 'integer'?"),
                (2, "'then", "the keyword 'then' has no closing quote"),
            ],
        ),
        (
            "'begin' 'procedure' p; 'fortran'; p 'end'",
            [(1, "'fortran'", "'fortran' refers to code outside ALGOL, which cannot run")],
        ),
        (
            "b̲e̲g̲i̲n̲ r̲a̲e̲l̲ x; e̲n̲d̲",
            [(1, "r̲a̲e̲l̲", "'rael' is not a keyword; did you mean 'real'?")],
        ),
    ],
)
def test_messages_and_notes(text, expected):
    assert messages(text) == expected


NESTED = """begin
  procedure p;
  begin
    for i := 1 do
    begin
      x := 1;
    end;
    if b then begin
      x := 2;
    end;
    x := 3;
  end;
  real y;
  p
end"""


@pytest.mark.parametrize(("lost", "begin"), [(7, 5), (10, 8), (12, 3), (15, 1)])
def test_indentation_shows_the_begin_that_lost_its_end(lost, begin):
    lines = NESTED.split("\n")
    lines[lost - 1] = ""
    error, _ = messages("\n".join(lines))
    assert error == (begin, "begin", "this 'begin' has no 'end'")


@pytest.mark.parametrize(("lost", "end"), [(5, 7), (8, 10), (3, 12)])
def test_indentation_shows_the_end_that_lost_its_begin(lost, end):
    lines = NESTED.split("\n")
    lines[lost - 1] = lines[lost - 1].replace("begin", "")
    error, _ = messages("\n".join(lines))
    assert error == (end, "end", "this 'end' has no 'begin'")


@pytest.mark.parametrize(
    "lost",
    [
        "\nx := 1",
        " x := 1",
        "\np(1)",
        " p(1)",
        "\nq",
        "\ngo to L",
        " goto L",
        "\nL:",
        "\nreal procedure f(x)",
    ],
)
def test_a_statement_in_the_comment_after_end_is_warned_of(lost):
    program, (warning,) = parsed(f"begin q; begin end{lost}; q end")
    assert program is not None
    assert (warning.severity, warning.position.text) == ("warning", lost.strip())
    assert warning.message == "this is part of the comment after 'end', and is not executed"
    assert warning.notes[0].message == "if it is a statement, put ';' after this 'end'"


@pytest.mark.parametrize(
    "comment",
    [
        *(" Polyno", "\nPolyno", " Polyno(x)", " The Enthalpy of Feed", " of Polyno (see p. 3)"),
        *(" for i", " if", " i = 1", " q", "\n  of the loop", " comment x := 1", " case 2: done"),
    ],
)
def test_prose_after_end_is_not(comment):
    tree(f"begin procedure Polyno(x); begin end{comment}; q; q end")


def test_faulty_statements_are_dropped_and_labels_kept():
    program, errors = parsed(
        "begin real x; x := 1; x := +; if x > then L: x := 2; for x := do M: p(1 q); x := 3 end"
    )
    assert len(errors) == 4
    assert shape(program.body.statements) == (
        "[Assignment([x], 1), Dummy(), Block([], [Labelled(L, Assignment([x], 2))]),"
        " Block([], [Labelled(M, Dummy())]), Assignment([x], 3)]"
    )


def test_what_is_left_of_a_faulty_statement_is_dropped_too():
    program, errors = parsed("begin x + 1 ) ] 2; p end")
    assert (shape(program.body.statements[0]), len(errors)) == ("Dummy()", 1)


@pytest.mark.parametrize(
    "fault",
    ["real a, , b", "long a, b", "real a; b, c", "procedure q(a b,); p", "p; real y", "p(+ L: q"],
)
def test_no_tree_is_given_if_a_name_may_have_been_lost(fault):
    program, errors = parsed(f"begin {fault}; p end")
    assert (program, len(errors)) == (None, 1)


def test_the_scanned_listing_is_diagnosed_in_one_pass():
    text = SCAN.read_text(encoding="utf-8")
    assert messages(text) == [
        (89, "E", "expected ',' or an operator before 'E'"),
        (113, "', R3", "this string has no closing quote"),
        (160, ",", "expected ';' but found ','"),
    ]
    # Line 93 is grammatical. The tree must keep it, for the checker to find the name undeclared.
    names = [each for each in nodes(parsed(text)[0]) if isinstance(each, syntax.Name)]
    assert [each.position.line for each in names if each.text == "crlfprintstring"] == [93]
    for fault, repair in [("(2E)", "(2, E)"), ("TD, ', R3", "TD, ',', R3"), ("G, W2", "G; W2")]:
        text = text.replace(fault, repair)
    tree(text)


def test_losing_any_one_semicolon_of_the_flash_program_gives_at_most_one_error():
    text = SCAN.with_name("flash.alg").read_text(encoding="utf-8")
    start = text.index("procedure Polyno")
    text = "begin " + text[start : text.index("procedure printarray")] + " end"
    for match in re.finditer(";", text):
        _, found = parsed(text[: match.start()] + " " + text[match.end() :])
        assert sum(each.severity == "error" for each in found) <= 1, "\n".join(map(str, found))
