"""Which system a text is taken for, and what is said about it."""

import subprocess
import sys

import pytest
from click.testing import CliRunner
from foreign import failure, printed, taken
from running import run

from facom202.commands import facom202 as command


@pytest.mark.parametrize(
    ("system", "text"),
    [
        ("racket", "#lang algol60\nbegin end"),
        ("racket", "begin printnln(1) end"),
        ("elliott", '"begin" "print" 1 "end"'),
        ("elliott", 'TITLE; "BEGIN" "END"'),
        ("cdc", '"BEGIN" OUTPUT(61, "("")") "END"'),
        ("cdc", '"BEGIN" OUTINTEGER(61, 1) "END"'),
        ("cdc", '"BEGIN" "IF" ^ "TRUE" "THEN" "END"'),
        ("kdf9", "!begin !end"),
        ("kdf9", "T|\n'begin' 'end'|"),
        ("kdf9", "'begin' 'library' A0; 'end'"),
        ("kdf9", "begin library A0; end"),
        ("kdf9", "begin write text(30, {a}) end"),
        ("kdf9", "begin procedure p(f); integer f; write(30, f, 1); end"),
        ("x1", "begin NLCR end"),
        ("x1", "b̲e̲g̲i̲n̲ print(1) e̲n̲d̲"),
        ("x1", "_b_e_g_i_n print(1) _e_n_d"),
        ("x1", "begin print(`a') end"),
        ("x1", "b̲e̲g̲i̲n̲ c̲o̲m̲m̲e̲n̲t̲ we begin with no procedure; print(1) e̲n̲d̲"),
        ("jff", "begin procedure a_procedure; space(1); a_procedure; a_procedure end"),
        ("ibm", "'BEGIN' SYSACT(1, 14, 1) 'END'"),
        ("nase", "begin write(`a') end"),
        ("nase", "'begin' outreal(1, PI + rand) 'end'"),
        ("nase", "'begin' print(1, 2, 3) 'end'"),
        ("nase", "'begin' outstring(1, `it\\'s') 'end'"),
        ("nase", "begin print(1, 2, 3); vprint(`a') end"),
        ("jff", "begin newline(1) end"),
        ("marst", "begin print(1, 2, 3) end"),
        ("marst", "begin real SUM, PI; procedure NLCR; ; NLCR; TAB: print(SUM, PI) end"),
        ("marst", 'begin comment NLCR, vprint; print("BEGIN", "PRINT", "END") end'),
        ("issp", "begin real PI; procedure print(x); ; print(PI) end"),
        ("issp", 'begin comment "BEGIN" "PRINT" "END"; integer array a_[1:2]; end of |x|'),
        ("issp", '"BEGIN" OUTREAL(1, 2.5" -3) "END"'),
        ("issp", 'L: "BEGIN" "END"'),
        ("issp", "'BEGIN' outstring(1, \"a\") 'END'"),
    ],
)
def test_evidence(system, text):
    printed(system, text)


@pytest.mark.parametrize(
    ("system", "text", "ours", "theirs"),
    [
        ("nase", "'begin' outstring(1, `a\\n'); outinteger(1, 7) 'end'", "a\\n7⏎", "a⏎␣7␣⏎"),
        ("nase", "begin outstring(1, `a\\nb') end", "a\\nb⏎", "a⏎b⏎"),
        ("nase", "'begin' outstring(1, \"a\"); outinteger(1, 7) 'end'", "a7⏎", "a␣7␣⏎"),
        (
            "nase",
            "'begin' 'procedure' p; outstring(2, `a'); printinteger(1, 7) 'end'",
            "␣7⏎",
            "␣7␣␣⏎",
        ),
        ("cdc", '"BEGIN" OUTSTRING(1, "("A")") "END"', "A⏎", "A⏎"),
        ("ibm", "'BEGIN' OUTINTEGER(1, -3) 'END'", "-3⏎", "␣␣␣␣␣␣␣␣␣-3␣␣⏎"),
        ("kdf9", "_b_e_g_i_n outstring(1, _[a*b c_]) _e_n_d|", "a*b␣c⏎", "a␣bc⏎"),
    ],
)
def test_what_runs_as_issp_algol_still_does_with_a_warning(system, text, ours, theirs):
    result = run(text)
    (warning,) = result.diagnostics
    assert (warning.severity, taken(result)) == ("warning", "issp")
    assert f"--system {system}" in warning.message
    assert result.printout.replace(" ", "␣").replace("\n", "⏎") == ours
    assert printed("issp", text, system="issp") == ours
    assert printed(system, text, system=system) == theirs


def test_unless_it_could_read_nothing():
    text = "'begin' 'real' x; outstring(1, \"x\"); inreal(1, x); outreal(1, x) 'end'"
    assert printed("nase", text, data="2") == "x␣2␣⏎"


def test_errors_are_those_of_the_system_that_fits():
    text = "begin NLCR;\nFIXT(1, 2, y) end"
    assert failure(text, "rejected") == (2, "'y' is not declared")
    assert taken(run(text)) == "x1"
    assert "'NLCR' is not declared" in failure(text, "rejected", system="issp")[1]


def test_a_system_that_explains_nothing_is_not_named():
    assert taken(run("'begin' outstring(1, `a'); x := 1 'end'")) == "issp"


def test_an_unknown_system():
    with pytest.raises(ValueError, match="unknown system 'univac'; choose from cdc, elliott"):
        run("begin end", system="univac")


@pytest.mark.parametrize("flags", [[], ["--system", "x1"]])
def test_the_note_goes_to_standard_error(flags, tmp_path):
    (tmp_path / "p.alg").write_text("begin print(1); NLCR end")
    result = CliRunner().invoke(command, ["run", str(tmp_path / "p.alg"), *flags])
    assert (result.exit_code, result.stdout) == (0, "1\n")
    (note,) = result.stderr.splitlines()
    assert "X1 (--system x1); the arithmetic is still the FACOM 202's" in note


def test_an_ordinary_job_loads_no_other_system():
    script = "import facom202, sys; facom202.run('hello.alg'); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    systems = [name for name in loaded if name.startswith("facom202.systems.")]
    assert [name for name in systems if "common" not in name] == ["facom202.systems.issp"]


@pytest.mark.parametrize(
    ("system", "place", "text"),
    [
        ("GIER", "outtext(|<<", "_b_e_g_i_n outtext(|<<sum|>); outcr _e_n_d;"),
        ("GIER", "writecr", "b̲e̲g̲i̲n̲ r̲e̲a̲l̲ x; writecr; write(|<-d.dd|>, x) e̲n̲d̲"),
        ("ICL 1900", "WRITE TEXT('('", "'BEGIN' WRITE TEXT('(''('2C')'SUM')') 'END'"),
        ("ICL 1900", "PRINT(F(1), 0, 4)", "'BEGIN' NEWLINE(2); PRINT(F(1), 0, 4) 'END'"),
        ("Burroughs", "FILE P(KIND=", "BEGIN FILE P(KIND=PRINTER); WRITE(P, <I5>, 1); END."),
        ("Burroughs", "END.", "BEGIN REAL X; X ← 1; IF X GTR 0 THEN X ← 2 END."),
        ("DECsystem-10", 'WRITE("[2C]', 'BEGIN WRITE("[2C]SUM") END'),
        ("Elliott 803", "PRINT ££L2??", "T'\nBEGIN PRINT ££L2??'\nEND'"),
        ("BESM-6", "*EXECUTE", "*NAME P\n_BEGIN OUTPUT('E', 1) _END\n*EXECUTE\n"),
        ("RC 4000", "write(out, <:", "begin write(out, <:sum:>, 1) end"),
    ],
)
def test_a_system_that_we_do_not_run_is_named(system, place, text):
    result = run(text)
    (error,) = result.diagnostics
    assert (result.ending, taken(result), error.position.text) == ("rejected", "issp", place)
    assert system in error.message
    assert "not supported" in error.message
    assert "not supported" not in run(text, system="issp").messages


@pytest.mark.parametrize(
    "text",
    [
        "begin integer i; for i := 1 until 3 do crlf end",
        "begin comment as write(out, <:x:>) did on the RC 4000; y := 1 end",
        "'begin' 'procedure' newline(n); ; 'procedure' print(a, b, c); ;"
        "newline(1); print(1, 2, y) 'end'",
    ],
)
def test_a_slip_is_not_taken_for_another_system(text):
    result = run(text)
    assert (result.ending, "not supported" in result.messages) == ("rejected", False)
