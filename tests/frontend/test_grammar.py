"""The trees of correct programs, by section of the Revised Report."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from trees import expression, nodes, shape, statement, tree

from algol60 import syntax
from algol60.parser import generate, tables
from facom202.equations.language import engine, lalr


def test_the_grammar_has_no_conflicts():
    built = generate.build_tables()
    assert (built.sr_conflicts, built.rr_conflicts) == ([], [])


def test_every_rule_and_token_is_used():
    grammar = generate.build_grammar()
    assert grammar.undefined_symbols() == []
    assert grammar.unused_terminals() == []
    assert grammar.find_unreachable() == []


def test_the_shipped_tables_are_current():
    shipped = Path(tables.__file__).read_text(encoding="utf-8")
    assert shipped == generate.module_text(), "run python -m algol60.parser.generate"


def test_parsing_needs_no_docstrings_and_writes_no_file(tmp_path):
    code = (
        "from algol60.parser import parse; from algol60.source import Source;"
        "program, errors = parse(Source('t', 'begin x := 1 + 2 end'));"
        "print(program.body.statements[0].value.operator, errors)"
    )
    package = Path(syntax.__file__).parent
    before = set(package.rglob("*"))
    command = [sys.executable, "-B", "-OO", "-c", code]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("+ []\n", "")
    assert list(tmp_path.iterdir()) == []
    # Other tests' imports may be writing bytecode meanwhile.
    assert [
        path for path in set(package.rglob("*")) - before if "__pycache__" not in path.parts
    ] == []


def test_threads_do_not_share_a_parser():
    texts = [f"begin {f'x := y + {n}; ' * 300} end" for n in range(8)]
    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(lambda text: shape(tree(text)), texts))
    assert together == [shape(tree(text)) for text in texts]


@pytest.mark.parametrize(
    ("written", "value"),
    [  # the examples of 2.5.2 come first
        ("0", "0"),
        ("177", "177"),
        (".5384", "0.5384"),
        ("0.7300", "0.7300"),
        ("07.43⏨8", "07.43e8"),
        ("9.34⏨+10", "9.34e10"),
        ("2⏨-4", "2e-4"),
        (".083⏨-02", "0.083e-2"),
        ("⏨7", "1e7"),
        ("⏨-4", "1e-4"),
        ("007", "7"),
        ("3.14159 26535", "3.1415926535"),
        ("1 000 000", "1000000"),
        ("1 ⏨\n - 10", "1e-10"),
        ("1₁₀−3", "1e-3"),
        ("1#3", "1e3"),
        ("#-3", "1e-3"),
        ("1.5@+3", "1.5e3"),
        ("1e3", "1e3"),
        ("2.5E-3", "2.5e-3"),
    ],
)
def test_numbers(written, value):
    number = statement(f"x := {written}").value
    assert isinstance(number, syntax.Number)
    assert (number.text, number.position.text) == (value, written)


@pytest.mark.parametrize(
    ("written", "grouped"),
    [
        ("-2↑2", "(-(2 ↑ 2))"),
        ("2↑3↑4", "((2 ↑ 3) ↑ 4)"),
        ("a-b-c", "((a - b) - c)"),
        ("-a+b", "((-a) + b)"),
        ("-a×b", "(-(a × b))"),
        ("a/b×c÷d", "(((a / b) × c) ÷ d)"),
        ("a+b×c↑d", "(a + (b × (c ↑ d)))"),
        ("a↑(-b)", "(a ↑ Parenthesised((-b)))"),
        ("a+1 < -b", "((a + 1) < (-b))"),
        ("¬a < b", "(¬(a < b))"),
        ("¬a ∧ ¬b", "((¬a) ∧ (¬b))"),
        ("a ≡ b ⊃ c ∨ d ∧ e", "(a ≡ (b ⊃ (c ∨ (d ∧ e))))"),
        ("a ⊃ b ⊃ c", "((a ⊃ b) ⊃ c)"),
        ("a ∧ -b < c", "(a ∧ ((-b) < c))"),
        ("true ∨ false", "(LogicalValue(True) ∨ LogicalValue(False))"),
        ("a[i, f(j)]", "Subscripted(a, [i, Call(f, [j])])"),
        ("if a then b else c + 1", "Conditional(a, b, (c + 1))"),
        ("if a then b else if c then d else e", "Conditional(a, b, Conditional(c, d, e))"),
        ("if if a then b else c then d else e", "Conditional(Conditional(a, b, c), d, e)"),
        ("Spur(A) Order: (7) Result to: (V)", "Call(Spur, [A, 7, V])"),
        ("a[f(1) plus: (2)]", "Subscripted(a, [Call(f, [1, 2])])"),
        ("e - 10", "(e - 10)"),
        ("L 0 + long\n name", "(L0 + longname)"),
    ],
)
def test_expressions(written, grouped):
    assert expression(written) == grouped


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("", "Dummy()"),
        ("a := b[1] := 2", "Assignment([a, Subscripted(b, [1])], 2)"),
        ("go to s[1]", "Goto(Subscripted(s, [1]))"),
        ("goto if b then 8 else L", "Goto(Conditional(b, 8, L))"),
        ("L: 007: p", "Labelled(L, Labelled(7, ProcedureStatement(p, [])))"),
        ("L:", "Labelled(L, Dummy())"),
        ("p('a', 1)", "ProcedureStatement(p, ['a', 1])"),
        ("if a then", "If(a, Dummy(), None)"),
        ("if a then else", "If(a, Dummy(), Dummy())"),
        ("if a then else if b then else", "If(a, Dummy(), If(b, Dummy(), Dummy()))"),
        (
            "if a then for i := 1 do if b then else",
            "If(a, For(i, [ForElement(1, None, None, None)], If(b, Dummy(), Dummy())), None)",
        ),
        (
            "for a[1] := 1 step 2 until 3, 4 while b do",
            "For(Subscripted(a, [1]), [ForElement(1, 2, 3, None), ForElement(4, None, None, b)],"
            " Dummy())",
        ),
        ("begin ; end", "Block([], [Dummy(), Dummy()])"),
    ],
)
def test_statements(written, expected):
    assert shape(statement(written)) == expected


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("integer p, q", "TypeDeclaration(False, integer, [p, q])"),
        ("own Boolean n", "TypeDeclaration(True, Boolean, [n])"),
        (
            "array a, b[7:n, 2:m], s[-2:10]",
            "ArrayDeclaration(False, real, [ArraySegment([a, b], [[7, n], [2, m]]),"
            " ArraySegment([s], [[(-2), 10]])])",
        ),
        ("own array a[1:2]", "ArrayDeclaration(True, real, [ArraySegment([a], [[1, 2]])])"),
        (
            "own integer array a[f(n) div k: (m)]",
            "ArrayDeclaration(True, integer, [ArraySegment([a],"
            " [[(Call(f, [n]) ÷ k), Parenthesised(m)]])])",
        ),
        ("switch S := L, 3, Q[m]", "SwitchDeclaration(S, [L, 3, Subscripted(Q, [m])])"),
        ("procedure p;", "ProcedureDeclaration(None, p, [], [], [], Dummy(), None)"),
        (
            "real procedure f(a) Order: (n); array a; value n; integer n; f := 1",
            "ProcedureDeclaration(real, f, [a, n], [n], [Specification(array, None, [a]),"
            " Specification(simple, integer, [n])], Assignment([f], 1), None)",
        ),
        (
            "procedure p(l, s, t, f, g); label l; switch s; string t; procedure f;"
            " real procedure g;",
            "ProcedureDeclaration(None, p, [l, s, t, f, g], [], [Specification(label, None, [l]),"
            " Specification(switch, None, [s]), Specification(string, None, [t]),"
            " Specification(procedure, None, [f]), Specification(procedure, real, [g])],"
            " Dummy(), None)",
        ),
    ],
)
def test_declarations(written, expected):
    assert shape(tree(f"begin {written}; q end").body.declarations) == f"[{expected}]"


@pytest.mark.parametrize(
    "text",
    [
        "comment one; comment it's \"two; begin real x; L: if b then p else q end",
        "begin comment a; comment begin end; real x; comment c; L: if b then p else q end",
        "begin real x;; L: comment a; if b then comment c; p else comment d; q end",
        "begin real x; L: if b then p else q comment e.g., this; end",
        "begin real x; L: if b then p else q end of Knuth's friend's program (1964)",
        "begin real x; L: if b then p else q end;",
        "begin real x; L: if b then p else q end; comment a; comment and no semicolon",
    ],
)
def test_comments_and_spare_semicolons_change_nothing(text):
    def without_dummies(program):
        return [type(each) for each in nodes(program) if not isinstance(each, syntax.Dummy)]

    plain = tree("begin real x; L: if b then p else q end")
    assert without_dummies(tree(text)) == without_dummies(plain)


def test_the_comment_after_end_stops_at_end_else_or_a_semicolon():
    commented = "begin if b then begin end blend endless else begin begin end a end b; p end c"
    plain = "begin if b then begin end else begin begin end end; p end"
    assert shape(tree(commented)) == shape(tree(plain))


def test_labels_may_precede_the_program():
    body = tree("Flash Simulation: 1: begin end").body
    assert shape(body) == "Labelled(FlashSimulation, Labelled(1, Block([], [Dummy()])))"


def test_procedures_may_stand_outside_the_block():
    program = tree("procedure p; q; begin p end; real procedure q; q := 1;")
    assert [each.name.text for each in program.procedures] == ["p", "q"]
    assert isinstance(program.body, syntax.Block)
    assert tree("procedure p; q;").body is None


def test_positions_cover_the_whole_construct():
    program = tree("begin  real x ;\n if  x ≠ -1 then  p(a [1], 'b')  end ignored")
    assert [each.position.text for each in nodes(program.body)] == [
        "begin  real x ;\n if  x ≠ -1 then  p(a [1], 'b')  end",
        *("real x", "x", "if  x ≠ -1 then  p(a [1], 'b')", "x ≠ -1", "x", "-1", "1"),
        *("p(a [1], 'b')", "p", "a [1]", "a", "1", "'b'"),
    ]


def test_the_shipped_tables_for_models_are_current():
    shipped = Path(lalr.__file__).read_text(encoding="utf-8")
    assert shipped == engine.lalr_text(), "run python -m facom202.equations.language.engine"
