import pytest
from foreign import failure, line, printed
from running import run

from facom202 import MemoryFile


def elliott(body, after="", **options):
    return printed("elliott", f'TEST;\n"BEGIN" {body} "END";{after}', **options)


@pytest.mark.parametrize(
    ("items", "expected"),
    [
        ("'N@, 42, SAMELINE, -1.5", "N⏎␣␣␣␣␣42-1.500000"),
        (
            "DIGITS(2), 7, PREFIX(' /@), ALIGNED(2,1), 3.26, SCALED(3), 0.0456",
            "⏎␣␣7␣/␣␣3.3␣/␣4.56?-02",
        ),
        ("0.0, -0.001234, 100.0, 1234567.0", "⏎␣0.000000⏎-.0012340⏎␣100.0000⏎␣1234567␣"),
        ("''L2S2@OK@", "⏎⏎␣␣OK"),
        ("12345678.0, FREEPOINT(5), 1000.0, ALIGNED(3,2), 1000.0", "⏎␣1.23?+07⏎␣1000.0⏎␣1␣?+03"),
        ("ALIGNED(2,1), 100.0, DIGITS(2), 100, -99", "⏎␣␣␣␣H⏎␣␣H⏎-99"),
        ("0.99999999, 9999999.7, 9.9999999, 1?-9", "⏎␣1.000000⏎␣1.00?+07⏎␣10.00000⏎␣.0000000"),
        ("0.09999999, 0.0999999999", "⏎␣.1000000⏎␣.1000000"),
        ("ALIGNED(2,2), 0.5, -0.001, ALIGNED(0,2), 0.5", "⏎␣␣0.50⏎␣-0.00⏎␣.50"),
        ("ALIGNED(3,0), 12.5, FREEPOINT(1), 0.0", "⏎␣␣13␣⏎␣0␣"),
        ("SCALED(4), 0.0, -?-6, SCALED(1), 2.5", "⏎␣0.000?+00⏎-1.000?-06⏎␣2.500000"),
        ('SAME LINE, DIGITS(1), 1 < 2, "FALSE", 7 "DIV" 2, 2↑3, 4/2', "␣1␣0␣3␣8␣2.000000"),
        ("1.5❿-3, 12345678", "⏎␣.0015000⏎␣12345678"),
        ("‘a’, {b}, 'c`, {d{q u r5 h b33}e@, PUNCH(3), 'two\nlines@", "ABCD'`!ETWO⏎LINES"),
        ("PREFIX({{S2}}), DIGITS(1), 1, 2", "␣␣␣1␣␣␣2"),
        ("CHECKI(3), CHECKR(1), CHECKS('X@), WAIT, STOP, 4", "⏎␣␣␣␣␣␣3⏎␣1.000000"),
        ('"IF" 1 > 2 "THEN" 1 "ELSE" 2, \'<! Halt !>A@ <!!>', "⏎␣␣␣␣␣␣2A"),
        ("{A{L0}B{S0}C{12}D{3 S2}E}", "A⏎B␣CD␣␣E"),
        ('SAMELINE, DIGITS(1), "TRUE" = (1 < 2), "TRUE" "NE" "TRUE"', "␣1␣0"),
        ("", ""),
    ],
)
@pytest.mark.parametrize("arithmetic", ["facom202", "ieee"])
def test_a_list(items, expected, arithmetic):
    assert elliott(f'"PRINT" {items}', arithmetic=arithmetic) == line(expected)


def test_a_list_ends_at_its_statements_else():
    body = '"IF" "FALSE" "THEN" "PRINT" "IF" "TRUE" "THEN" 1 "ELSE" 2 "ELSE" "PRINT" \'NO@'
    assert elliott(body) == "NO⏎"


def test_how_long_a_setting_lasts():
    body = """ "PROCEDURE" NARROW; DIGITS(1);
        "PROCEDURE" SHOW(S, I); "STRING" S; "INTEGER" I; "PRINT" S, DIGITS(3), I;
        "PRINT" DIGITS(2), SAMELINE, 1; "PRINT" 2; SAMELINE;
        "PRINT" DIGITS(2), SHOW('A@, 3), 4; "PRINT" NARROW, 5; "PRINT" 6"""
    assert elliott(body) == "␣␣1⏎␣␣␣␣␣␣2A␣␣␣3␣␣␣␣␣␣4␣5␣6⏎"


def test_a_jump_out_of_a_list_ends_its_settings():
    body = '"PROCEDURE" LEAVE; "GO TO" L; "PRINT" SAMELINE, DIGITS(1), LEAVE; L: "PRINT" 1'
    assert elliott(body) == "⏎␣␣␣␣␣␣1⏎"


def test_a_variable_may_have_a_settings_name():
    body = '"BEGIN" "INTEGER" DIGITS; DIGITS := 4; "PRINT" DIGITS "END"; "PRINT" DIGITS(1), 1'
    assert elliott(f'{body}; "PRINT" 2') == "⏎␣␣␣␣␣␣4⏎␣1⏎␣␣␣␣␣␣2⏎"


def test_the_data_after_the_program_comes_before_the_tape():
    body = """ "INTEGER" I, J; "REAL" X, Y;
        "REAL" "PROCEDURE" NEXT; "READ" NEXT;
        "READ" READER(1), I, X, J, Y; "PRINT" SAMELINE, I, X, J, Y, NEXT"""
    after = "\n<! R 30 !>\nA=12, B=-1.5?2;\nX-RAY.\n--\nWHY? 2.5"
    expected = "␣␣␣␣␣12-150.0000␣␣␣␣␣␣3␣.0100000-7.000000⏎"
    assert elliott(body, after, data="<!!><! R 9 !>?-2-7") == expected


def test_data_that_runs_out():
    text = 'T;\n"BEGIN" "REAL" X;\n"READ" X, X "END";\n1\n'
    assert failure(text, "stopped")[0] == 3
    assert "reading X: the data after the program has run out" in failure(text, "stopped")[1]


def test_stored_strings():
    body = """ "INTEGER" "ARRAY" A[1:20]; "INTEGER" M, N;
        M := 1; INSTRING(A, M); "READ" N, INSTRING(A, M); "PRINT" M;
        M := 1; "PRINT" OUTSTRING(A, M), M, N; OUTSTRING(A, M); "PRINT" M"""
    expected = "⏎␣␣␣␣␣␣6AB!C⏎␣␣␣␣␣␣3⏎␣␣␣␣␣␣9⏎⏎X⏎␣␣␣␣␣␣6⏎"
    assert elliott(body, "\nskip 'ab!c@ 9{{L2}X}") == expected


def test_bounds():
    body = '"BOOLEAN" "ARRAY" B[1:2, -3:4]; "PRINT" SAMELINE, DIGITS(1), LOWBOUND(B,2), RANGE(B,2)'
    assert elliott(body) == "-3␣8⏎"


def test_two_long_names_in_one_block_stay_two():
    body = """ "integer" Counter1, COUNTER2; "REAL" TEMPERATURE;
        "PROCEDURE" TWICE(NUMBERS); "INTEGER" NUMBER; NUMBER := 2 * NUMBERS;
        counter1 := 1; counter2 := 2; TEMPERAT := Sqrt(4); TWICE(COUNTER2);
        "Print" SAMELI, DIGITS(1), COUNTER1, COUNTER2, FREEPO(2), TEMPER"""
    assert elliott(body) == "␣1␣4␣2.0⏎"


@pytest.mark.parametrize(
    "text",
    [
        '"BEGIN" "PRINT" \'A@ "END"',
        '( begin here; it\'s "quoted"\nATTACH PTR INLINE\nT;"BEGIN""PRINT"\'A@"END"T\n<!!>\nJUMP 8',
        'T;\n"BEGIN" "COMMENT" NO "END" HERE; "PRINT" \'A@;\n<! Halt !>\n"END" OF IT; 1 2',
    ],
)
def test_what_surrounds_the_program(text):
    assert printed("elliott", text) == "A⏎"


def test_a_second_program_is_warned_of():
    result = run('A;\n"BEGIN" "PRINT" \'A@ "END";\nB;\n"BEGIN" "PRINT" \'B@ "END";')
    assert (result.printout, result.diagnostics[0].position.line) == ("A\n", 4)


@pytest.mark.parametrize(
    ("body", "ending", "cause"),
    [
        ('"CODE" "REAL" "PROCEDURE" F; "ALGOL"; F', "rejected", "machine code"),
        ('"CODE" 4 0 "ALGOL"', "rejected", "machine code"),
        ('"SWITCH" S := A, B; "GOTO" S[2]; A:', "stopped", "a jump to 'B', which stands in a"),
        ('"SWITCH" S := A; "GOTO" B; A:', "rejected", "'B' is not declared"),
        ('"REAL" X; X := X "DIV" 2', "rejected", "divides integers"),
        ('"INTEGER" K; K := -1; K := 0 ^ K', "stopped", "is undefined"),
        ("DRAWLINE(1, 2)", "rejected", "'DRAWLINE' is for the plotter"),
        ('"PRINT" 1 2.5.5', "rejected", "expected"),
        ('"PRINT" X', "rejected", "'X' is not declared"),
        ('"READ" 1', "rejected", "variable"),
        ("\"PRINT\" ''T@@", "stopped", "stops the run on the 903"),
        ("\"PRINT\" ''LZ@@", "stopped", "'LZ' is no layout"),
        ("\"PRINT\" ''S99999999999@@", "stopped", "past the limit of 100,000"),
        ('"PRINT" DIGITS(1001), 1', "stopped", "past the limit of 1,000"),
        ('"BEGIN" "INTEGER" "ARRAY" A[0:1]; "INTEGER" M; OUTSTRING(A, M) "END"', "stopped", "A[0]"),
    ],
)
def test_faults_are_reported_at_their_place(body, ending, cause):
    place, message = failure(f'TEST;\n"BEGIN"\n{body}\n"END";', ending)
    assert place == 3
    assert cause in message


def test_a_name_is_the_innermost_with_its_six_characters():
    body = """ "INTEGER" NUMBER1; "SWITCH" S := FINISHED;
        "INTEGER" "PROCEDURE" DOUBLED(NUMBER2); "VALUE" NUMBER3; "INTEGER" NUMBER4;
          DOUBLE := 2 * NUMBER1;
        "PROCEDURE" SHOW; "PRINT" NUMBER2;
        SAMELINE; DIGITS(1); NUMBER1 := 1;
        "BEGIN" "REAL" NUMBER5; NUMBER1 := 2; SHOW; "PRINT" FREEPOINT(2), NUMBER "END";
        "PRINT" DOUBLES(3), NUMBER1; "GOTO" FINISH; "PRINT" 9; FINISHING:"""
    assert elliott(body) == "␣1␣2.0␣6␣1⏎"


def test_powers():
    body = """ "INTEGER" K; "REAL" X; SAMELINE; DIGITS(2); FREEPOINT(3); K := 3;
        "PRINT" 2^K, K^2, K^0, 2^(K - 4), 20 "DIV" 2^K, X^0, X^(K - 3), (K - 3)^(K - 3), X^K;
        K := 10^K; "PRINT" DIGITS(4), K"""
    assert elliott(body) == "␣8.00␣␣9␣␣1␣.500␣␣2␣0.00␣0.00␣0.00␣0.00␣1000⏎"


def test_a_switch_may_list_labels_that_are_not_there():
    body = """ "SWITCH" S := ONE, TWO, THREE;
        "PROCEDURE" P; "BEGIN" "SWITCH" T := TWO, SPARE, OUT; "GOTO" T[3]; "PRINT" 'A@; OUT: "END";
        P; "GOTO" S[3]; ONE: "PRINT" 'B@; THREE: "PRINT" 'C@"""
    assert elliott(body) == "C⏎"


PROCEDURES = """ "REAL" "PROCEDURE" HYPOTENUSE(A, B); "VALUE" A, B; "REAL" A, B;
    "BEGIN" HYPOTE := SQRT(A * A + B * B) "END";
    "PROCEDURE" GREET; "PRINT" 'HELLO@;"""


@pytest.mark.parametrize(
    "library", [PROCEDURES, f"LIB;\n{PROCEDURES}", f'LIB;\n"BEGIN" {PROCEDURES} GREET "END";']
)
def test_code_and_algol_stand_round_the_heading_of_a_librarys_procedure(library):
    body = """ "CODE" "PROCEDURE" GREET; "ALGOL";
        "CODE" "REAL" "PROCEDURE" HYPOTEN(A, B); "VALUE" A, B; "REAL" A, B; "ALGOL";
        "CODE" "REAL" "PROCEDURE" SQRT(X); "VALUE" X; "REAL" X; "ALGOL";
        "CODE" "PROCEDURE" UNUSED; "ALGOL";
        GREET; "PRINT" HYPOTEN(3, SQRT(16))"""
    assert elliott(body, libraries=[MemoryFile("library", library)]) == "HELLO⏎␣5.000000⏎"
