"""Text as people bring it from other systems, and several faults at once."""

import pytest
from trees import expression, messages, parsed, shape, tree

import facom202


def errors(text):
    found = facom202.check(facom202.MemoryFile("p.alg", text))
    return [(each.position.line, each.message) for each in found if each.severity == "error"]


def underlined(word):
    return "".join(letter + "\u0332" for letter in word)


NESTED = """begin
  integer i;
  procedure p(k);
  begin
    real x;
    x := k + one;
  end;
  for i := 1 do
  begin
    p(i);
again:
    if i = 0 then go to again;
  end;
  go to out;
out:
  p(1 i);
  i := two
end"""
OTHER_ERRORS = [6, 16, 17]


def without_line(number):
    lines = NESTED.split("\n")
    lines[number - 1] = ""
    return "\n".join(lines)


@pytest.mark.parametrize(("lost", "blamed"), [(7, 4), (13, 9), (18, 1), (9, 13)])
def test_other_errors_are_reported_with_an_unpaired_begin_or_end(lost, blamed):
    assert [line for line, _ in errors(without_line(lost))] == sorted([blamed, *OTHER_ERRORS])


def test_names_are_not_checked_if_a_procedure_may_have_lost_its_begin():
    text = "begin\n  procedure p(k);\n    k := 1;\n    k := 2\n  end;\n  p(1 k)\nend"
    assert errors(text) == [
        (5, "this 'end' has no 'begin'"),
        (6, "expected ',' or an operator before 'k'"),
    ]


def test_names_are_not_checked_if_no_indentation_shows_the_lost_end():
    text = "begin\nreal x;\nprocedure p(x); Boolean x;\nbegin\nx := true;\nx := 1\nend"
    assert errors(text) == [(1, "this 'begin' has no 'end'")]


@pytest.mark.parametrize("title", ["HELLO;", "TEST PROGRAM→", "ALGORITHM 1\nA. B. AUTHOR (1961)"])
def test_a_title_is_one_error_and_the_program_is_still_checked(title):
    first, second = errors(f"{title}\nbegin x := 1 end")
    assert "if it is a title" in first[1]
    assert second[1] == "'x' is not declared"


@pytest.mark.parametrize("form", ["%{}", ".{}.", "**{}**"])
def test_marked_keywords_are_one_error(form):
    text = "{} {} i; i := 1 {}".format(*map(form.format, ("begin", "integer", "end")))
    ((_, message),) = errors(text)
    assert message.endswith(f"remove the '{form.partition('{')[0]}' from each")


def test_a_semicolon_within_a_comment():
    assert messages("begin comment first; then second;\np end") == [
        (1, "then", "this is not a statement; a comment cannot hold a ';'"),
        (1, ";", "the comment before it ends at this ';'"),
    ]


@pytest.mark.parametrize("lost", ["i := 5", "a[i] := 5", "outreal(1, x)", "integer i, j"])
def test_a_comment_that_swallows_the_next_line_is_warned_of(lost):
    _, (warning,) = parsed(f"begin\n  comment set it\n  {lost};\n  p\nend")
    assert (warning.severity, warning.position.text) == ("warning", lost)


@pytest.mark.parametrize(
    "comment",
    [
        "i := 5",
        "computes\n    y := a × x",
        "x := 1\n  y := 2",
        "finds the\n  real roots of f",
        "evaluates\n  f(x)",
    ],
)
def test_formulas_and_prose_in_a_comment_are_not(comment):
    tree(f"begin\n  comment {comment};\n  p\nend")


@pytest.mark.parametrize(
    ("statement", "advice"),
    [
        ("writeln(x)", "outreal(1, x)"),
        ("print x", "outreal(1, x)"),
        ("outimage", 'outstring(1, "\\n")'),
        ("x := tan(x)", "sin(x) / cos(x)"),
        ("x := pi", "4 × arctan(1)"),
        ("call crlf", "without 'call'"),
        ("if TRUE then x := 1", "did you mean 'true'?"),
        ("int i; i := 1", "did you mean 'integer'?"),
        ("begin real Pi; x := pi end", "did you mean 'Pi'?"),
    ],
)
def test_a_name_from_elsewhere_gets_advice(statement, advice):
    ((_, message),) = errors(f"begin real x; {statement} end")
    assert advice in message


def test_a_raised_exponent():
    assert expression("1.5₁₀⁻¹² + ⏨³") == "(1.5e-12 + 1e3)"


def test_progend_closes_an_x1_tape():
    tree(f"{underlined('begin')} p {underlined('end')}\n{underlined('progend')}")


def test_a_quoted_keyword_alone_as_a_parameter_is_a_string():
    quoted = tree("'begin' p('end', 'true', 'not' b, 'step') 'end'")
    assert shape(quoted) == shape(tree('begin p("end", true, ¬b, "step") end'))


def test_a_card_without_a_number_among_numbered_ones():
    cards = f"{'begin':72}00000010\nx := 1\n{'+ 2':72}00000020\n{'end':72}00000030\n"
    assert shape(tree(cards)) == shape(tree("begin x := 1 + 2 end"))


def test_one_line_that_happens_to_end_in_column_80_is_kept_whole():
    assert "12345678" in shape(tree(f"begin\n{'x := 1 +':72}12345678\nend"))
