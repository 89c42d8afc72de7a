"""Procedures in files of their own: checking them, and linking them to a program."""

import pytest
from click.testing import CliRunner
from running import printout, run

import facom202
from facom202 import MemoryFile
from facom202.commands import facom202 as command

VECTORS = """
code 100;
real procedure dot(n, a); value n; integer n; array a;
begin integer i; real s; for i := 1 step 1 until n do s := s + square(a[i]); dot := s end;
code 101;
real procedure norm(n, a); value n; integer n; array a;
begin real procedure dot(n, a); code 100; norm := sqrt(dot(n, a)) end;
procedure unused; wanting(1)
"""
SQUARE = "real procedure square(x); value x; real x; square := x * x"
CALLER = "begin {} array v[1:2]; v[1] := 3; v[2] := 4; outreal(1, {}(2, v)) end"


def files(*texts):
    return [MemoryFile(f"lib{number}.alg", text) for number, text in enumerate(texts, 1)]


def checked(text, *libraries):
    found = facom202.check(MemoryFile("p.alg", text), libraries=files(*libraries))
    return [(each.severity, each.position.text, each.message) for each in found]


@pytest.mark.parametrize(
    ("stub", "name"),
    [
        ("", "norm"),
        ("", "NORM"),
        ("real procedure norm(n, a); code;", "norm"),
        ("real procedure norm(n, a); value n; code 101;", "norm"),
        ("real procedure size(n, a); code 101;", "size"),
    ],
)
def test_linking(stub, name):
    result = run(CALLER.format(stub, name), libraries=files(VECTORS, SQUARE))
    assert (result.printout, result.messages) == ("5\n", "")


def test_a_library_may_have_its_own_spelling_and_a_block_around_it():
    quoted = "'BEGIN' 'REAL' 'PROCEDURE' SQUARE(X); 'REAL' X; SQUARE := X * X; 'END'"
    libraries = files(VECTORS, quoted)
    assert printout(CALLER.format("", "norm"), libraries=libraries, dialect="ascii") == "5\n"


def test_a_stub_may_stand_for_a_procedure_in_the_programs_own_file():
    stub = "real procedure f(x); code 7;"
    assert printout(f"code 7; {SQUARE}; begin {stub} outreal(1, f(3)) end") == "9\n"


def test_every_stub_shares_one_procedure():
    counter = "integer procedure next; begin own integer n; next := n := n + 1 end"
    use = "begin integer procedure next; code; outinteger(1, next) end"
    assert printout(f"begin {use}; {use} end", libraries=files(counter)) == "1 2\n"


def test_the_program_comes_first_then_the_libraries_in_order_then_the_standard_names():
    def function(name, value):
        return f"integer procedure {name}(x); {name} := {value};"

    libraries = files(function("sin", 2) + function("cos", 3), function("sin", 4))
    calls = "outreal(1, cos(0)); outreal(1, sin(0))"
    result = run(f"begin {function('cos', 1)} {calls} end", libraries=libraries)
    assert result.printout == "1 2\n"
    assert "more than one 'sin'" in result.messages


def test_the_number_outweighs_the_name():
    text = CALLER.format("real procedure norm(n, a); code 100;", "norm")
    result = run(text, libraries=files(VECTORS, SQUARE))
    assert (result.printout, "code 100 is 'dot'" in result.messages) == ("25\n", True)


def test_what_is_missing_is_named():
    [(severity, place, message)] = checked(CALLER.format("real procedure f(n, a); code 9;", "f"))
    assert (severity, place, "only 'code 9'" in message) == ("error", "f", True)
    [(severity, place, message)] = checked(CALLER.format("", "norm"), VECTORS)
    assert (severity, place, "--library" in message) == ("error", "square", True)
    assert checked("begin procedure never called; code 9; end") == []


def test_faults_are_placed_in_the_library():
    text = "begin outreal(1, f) end"
    for body, ending in [("1 +", "rejected"), ("true", "rejected"), ("1 / 0", "stopped")]:
        result = run(text, libraries=files(f"real procedure f; f := {body};"))
        assert (result.ending, result.messages[:11]) == (ending, "lib1.alg:1:")
    assert "not a library" in run(text, libraries=files("begin real x; x := 1 end")).messages
    for library in ("", "real g; real procedure f; f := g;"):
        assert "expected a procedure" in run(text, libraries=files(library)).messages
    shared = run("begin real g; outreal(1, f) end", libraries=files("real procedure f; f := g;"))
    assert "a library cannot see what the program declares" in shared.messages


def test_a_file_of_procedures_may_call_others_that_are_elsewhere():
    assert [each[:2] for each in checked(VECTORS)] == [
        ("warning", "square"),
        ("warning", "wanting"),
    ]
    assert checked("real procedure f; begin real procedure g; code 3; f := g end") == []
    assert [each[:2] for each in checked("procedure p; square(1, 2)", SQUARE)] == [
        ("error", "square(1, 2)")
    ]


@pytest.mark.parametrize("statement", ["x := 1", "p(x[1])", "go to x"])
def test_what_cannot_be_a_procedure_must_be_declared(statement):
    assert checked(f"procedure p(y); {statement}")[0][:2] == ("error", "x")


def test_the_option(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"p": CALLER.format("", "norm"), "v": VECTORS, "s": SQUARE}.items():
        (tmp_path / name).write_text(text)
    job = "p --library v --library s"
    assert CliRunner().invoke(command, f"run {job}").stdout == "5\n"
    assert CliRunner().invoke(command, f"check {job}").exit_code == 0
    assert CliRunner().invoke(command, f"run {job} --output s").exit_code == 2
    assert CliRunner().invoke(command, "run p --library absent").exit_code == 2


CDC = """
"CODE" 31061;
    "REAL" "PROCEDURE" HALF(X); "VALUE" X; "REAL" X;
    "BEGIN" "REAL" "PROCEDURE" TWO; "CODE" 30002;
        HALF:= "IF" ^(X < " -14) ! X > 1.0"+3 "THEN" X / TWO "ELSE" 0
    "END" HALF;
        "EOP"
"CODE"30002;
    "REAL" "PROCEDURE" TWO; TWO:= 2;
        "EOP"
"""


def test_a_misprint_in_a_collection_matters_only_to_those_who_call_it():
    collection = f'{CDC}"CODE" 7;\n"PROCEDURE" BAD; "BEGIN" X := := 1 "END";\n"EOP"\nPAGE 9\n'
    caller = '"BEGIN" {} OUTPUT(61, "("D.D")", HALF(5)) "END"'
    assert printout(caller.format(""), libraries=files(collection)) == "2.5\n"
    result = run(caller.format("BAD;"), libraries=files(collection))
    assert result.messages.startswith("lib1.alg:12:31: error: expected an expression")


def test_procedures_need_not_each_have_an_eop():
    collection = CDC.replace('"EOP"', "", 1)
    assert printout("begin outreal(1, two) end", libraries=files(collection)) == "2\n"


def test_a_heading_of_another_type_than_the_librarys_gets_a_warning():
    ((severity, name, message),) = checked(
        CALLER.format("integer procedure dot(n, a); code 100;", "dot"), VECTORS, SQUARE
    )
    assert (severity, name) == ("warning", "dot")
    assert "is integer here" in message


def test_a_collection_as_numal_comes():
    assert [each for each in checked(CDC) if each[0] != "note"] == []
    stub = '"REAL" "PROCEDURE" HALF(X); "CODE" 31061;'
    caller = f'"BEGIN" {stub} OUTPUT(61, "("D.D")", HALF(5)) "END"\n"EOP"'
    assert printout(caller, libraries=files(CDC)) == "2.5\n"
    assert printout("begin outreal(1, half(5)) end", libraries=files(CDC)) == "2.5\n"
    assert "'HALF' has no body here, only 'code 31061'" in run(caller).messages


@pytest.mark.parametrize(
    ("mine", "stub", "expected"),
    [
        ("", "", "3"),
        ("", "real procedure unit; code;", "3"),
        ("", "real procedure unit; code 1;", "3"),
        ("code 1;", "real procedure unit; code 1;", "3"),
        ("code 9;", "real procedure unit; code 1;", "21"),
    ],
)
def test_the_first_file_wins_for_the_second_files_own_calls_too(mine, stub, expected):
    theirs = f"""code 1; real procedure unit; unit := 7;
        real procedure triple; begin {stub} triple := 3 * unit end"""
    libraries = files(f"{mine} real procedure unit; unit := 1", theirs)
    result = run("begin outreal(1, triple) end", libraries=libraries)
    assert result.printout == f"{expected}\n"
    used = [each.position.source.name for each in result.diagnostics]
    assert used == ["lib1.alg"] * (expected == "3")
