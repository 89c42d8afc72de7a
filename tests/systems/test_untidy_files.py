"""Files as archives hold them: with job control, titles, results and prose round the program."""

import pytest
from foreign import failure, printed, taken
from running import run

import facom202


@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("""\"PRINT" 'A;"END"@""", 'A;"END"'),
        (""""PRINT" ‘‘S’"END"’, {"BEGIN";}""", '␣"END""BEGIN";'),
        ('"COM MENT" IT\'S THE "END"; "BE GIN" "E ND" OF "BEGIN"', ""),
        ('<! Halt! now !> "PRINT" \x14 {A\x7f\0<!!>B}', "AB"),
        ('"BEGIN" "REAL" TOTALS1; "END"; "BEGIN" "REAL" TOTALS2; TOTALS1 := 1 "END"', ""),
    ],
)
def test_elliotts_data_starts_after_the_end_that_closes_the_program(statements, expected):
    text = f"""JUMP 8\nT;\n"BEGIN" "INTEGER" I; {statements}; "READ" I; "PRINT" I "END";\n"N" 4"""
    assert printed("elliott", text) == f"{expected}⏎␣␣␣␣␣␣4⏎"


def test_a_comment_before_elliotts_title_does_not_make_a_library():
    text = '"COMMENT" A "PROCEDURE" TEST;\nT;\n"BEGIN" "PRINT" {A} "END";'
    assert printed("elliott", text) == "A⏎"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("_b_e_g_i_n writetext(30, {a*b_c}) _e_n_d|", "a␣b␣c⏎"),
        ("_b_e_g_i_n writetext(30, _[a*b$_]) _e_n_d|", "a␣b$⏎"),
        ("!begin writetext(30, _[a_b$c_[c_]_]) !end|", "a␣b␣c⏎"),
        ("T|!begin !comment the !end | here; writetext(30, {a}); gap(10, 50) !end|", "a⏎"),
        ("!begin write(30, format({d.d002s;}), 1.25) !end|", "1.3␣␣␣␣;⏎"),
        ("begin if false then outreal(1, read(20)) end", ""),
    ],
)
def test_kdf9_spellings_may_be_mixed(text, expected):
    assert printed("kdf9", text) == expected


JOB = """\
//SQUARE  JOB 'A1','BEGIN',CLASS=A,
//             MSGLEVEL=(1,1)
/*JOBPARM LINES=1
//CLG     EXEC ALGOFCLG,PARM.ALGOL=''
//ALGOL.SYSIN DD *
'BEGIN' 'COMMENT'
//NOT A CARD;
  'INTEGER' I, J; ININTEGER(0, I); ININTEGER(0, J); OUTINTEGER(1, I * J)
'END'
/*
//GO.ALGLDD01 DD SYSOUT=*,OUTLIM=5000
//GO.SYSIN DD *
  12;
/*
//GO.OTHER DD DUMMY,DCB=BLKSIZE=80
//
"""


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_an_ibm_job_gives_its_program_and_then_its_data(line_end):
    assert printed("ibm", JOB.replace("\n", line_end), data="3") == "␣␣␣␣␣␣␣␣+36␣␣⏎"


PROGRAMS = [
    ("x1", "b̲e̲g̲i̲n̲ print(1) e̲n̲d̲"),
    ("cdc", '"BEGIN" OUTPUT(61, "("D")", 1) "END"'),
    ("ibm", "'BEGIN' OUTSYMBOL(1, '('1')', 1) 'END'"),
]


@pytest.mark.parametrize(("system", "program"), PROGRAMS)
def test_a_title_and_an_afterword_are_passed_over(system, program):
    assert printed(system, f"R 743: outer planets (1962)\n{program};\n") == "1⏎"
    result = run(f"{program};\nDELIVERS:\n 1; 2")
    (warning,) = result.diagnostics
    assert (result.printout, taken(result), warning.position.line) == ("1\n", system, 2)


@pytest.mark.parametrize(("system", "program"), PROGRAMS)
def test_but_not_if_they_may_be_parts_of_the_program(system, program):
    for text in (f"x := 1;\n{program}", f"{program}; x := 1 {program.split()[-1]}"):
        assert run(text, system=system).ending == "rejected"


@pytest.mark.parametrize(
    ("system", "text", "expected"),
    [
        ("jff", "begin begin integer space; end; space(1); outstring(1, {a}) end", "␣a⏎"),
        ("x1", "begin procedure p(NLCR); ; NLCR end", "⏎"),
    ],
)
def test_a_name_that_only_another_block_declares_is_still_evidence(system, text, expected):
    assert printed(system, text) == expected


def test_a_file_of_procedures_is_checked_as_its_own_systems():
    text = "procedure p(x); real x; begin NLCR; FIXT(1, 2, x); q(x) end;"
    messages = [each.message for each in facom202.check(facom202.MemoryFile("p", text))]
    assert len(messages) == 2
    assert "'q' is not declared here" in "".join(messages)
    assert "--system x1" in "".join(messages)


def test_the_x1_prints_true_as_0():
    assert printed("x1", "begin print(true, 1 > 2); NLCR end") == "0␣1⏎"


def test_in_racket_a_typeless_procedure_may_have_a_value():
    text = """#lang algol60
        begin real procedure twice(f); real procedure f; twice := 2 * f(4);
          procedure inverse(v); inverse := 1.0 / v;
          procedure show(x); printnln(x);
          begin real show; show := 1 end;
          show(twice(inverse))
        end"""
    assert printed("racket", text) == "0.5⏎"


def test_cdc_input():
    text = """"BEGIN" "REAL" X, Y; "INTEGER" I; X := CLOCK;
        INPUT(70, "("")", X, I); INREAL(70, Y); OUTPUT(61, "("3(-D.2D)")", X, I, Y) "END\""""
    assert printed("cdc", text, data='+2.5" -1, 3\n-"0') == "␣0.25␣3.00-1.00⏎"
    formatted = text.replace('"("")"', '"("3D")"')
    assert "only with the empty format" in failure(formatted, "stopped")[1]


@pytest.mark.parametrize("trap", ["comment show it", "begin end"])
def test_a_swallowed_line_end_gets_a_warning(trap):
    (warning,) = run(f"begin\n{trap}\ncrlf;\nend").diagnostics
    assert (warning.position.text, warning.severity) == ("crlf", "warning")


def test_kdf9s_closing_bar_ends_a_number():
    text = "!begin write(30, format({ndd}), read(20) - read(20)) !end| 1 2\n|"
    assert printed("kdf9", text, data="3;") == "␣␣9⏎"


def test_ibms_not_may_have_become_a_caret():
    text = "'BEGIN' 'IF' ^(2 ^ 2 ^= 4) 'THEN' SYSACT(1, 14, 1) 'END'"
    assert printed("ibm", text) == "⏎"


def test_an_elliott_list_that_ends_in_a_comma():
    text = 'T; "BEGIN" "PRINT" 1,\n; "END";'
    assert failure(text, "rejected") == (1, "this comma has no item after it")
