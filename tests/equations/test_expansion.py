"""Arrays, macros, streams, units and dynamics, expanded to scalars."""

import pytest
from equations.model_texts import errors, givens, mentions, read

from facom202.equations.core import limits
from facom202.equations.core.expressions import Binary, Number, Sum

MATRIX = "GLOBAL M = (1, 2, 3) (4, 5, 6), a=1, b=2, c=3, v=(10, 20, 30)\n"


@pytest.mark.parametrize(
    ("expression", "shape", "values"),
    [
        ("M*v + 1", "2,3", [11, 41, 91, 41, 101, 181]),
        ("M~", "3,2", [1, 4, 2, 5, 3, 6]),
        ("SUM(M)", "2", [6, 15]),
        ("SUM(M~)", "3", [5, 7, 9]),
        ("M(2)", "3", [4, 5, 6]),
        ("M(1:2, c)", "2", [3, 6]),
        ("M(2, a.c)", "2", [4, 6]),
        ("M(2.1, 1.3)", "2,2", [4, 6, 1, 3]),
        ("v(3.1:2)", "3", [30, 10, 20]),
        ("v(c.1.b)", "3", [30, 10, 20]),
        ("v(c-1.a+2)", "2", [20, 30]),
        ("v((c-2).3)", "2", [10, 30]),
        ("v(2.0) + (0, 0)", "2", [20, 20]),
        ("MAX(M(1), 2)", "3", [2, 2, 3]),
        ("(v, 2*v)", "2,3", [10, 20, 30, 20, 40, 60]),
    ],
)
def test_arrays(expression, shape, values):
    assert list(givens(f"{MATRIX}VAR y({shape})\ny = {expression}").values()) == values


def test_an_argument_is_a_number_or_a_list_according_to_its_use():
    macro = "VAR x(7)\nMACRO M\n x(at) = to\nEND M\nMACRO N\n CALL M(x, at=list, to)\nEND N\n"
    found = givens(f"{macro}CALL N(x=x, list=1.2, to=1.2)\nU: CALL N(x=x, list=4.6:7, to=5)")
    assert {name: found[name] for name in ("x(1)", "x(2)")} == {"x(1)": 1.2, "x(2)": 1.2}
    assert mentions(f"{macro}CALL N(x=x, list=4.6:7, to=y)") == ["x(4) y", "x(6) y", "x(7) y"]


def test_a_constant_with_a_decimal_point_in_it_may_still_be_one_subscript():
    assert givens("GLOBAL n=2, m=n*1.5; VAR x(5); x(m) = 1") == {"x(3)": 1}


def test_a_stream_may_be_named_after_a_component():
    assert givens("COMPONENTS air, water; STREAM water; water.x(water) = 1") == {"water.x(2)": 1}


def test_a_constant_can_be_shown():
    assert givens("GLOBAL n=2; y = 1; OUTPUT n; OUTPUT n") == {"y": 1, "n": 2}


def test_a_macro_sees_only_globals_and_its_arguments():
    text = """GLOBAL g=2, shown=shown; LOCAL own=3
    MACRO M
      out = g + own + shown + private
    END M
    CALL M(out=p); CALL M(out=q + own)"""
    assert mentions(text) == ["p M#1.own shown M#1.private", "q M#2.own shown M#2.private"]


def test_only_what_is_used_is_a_variable_and_a_second_value_stays_an_equation():
    model = read("VAR x(3), idle\nx(1) = 2*3\nx(1) = 7\nx(2) = x(1)")
    assert [variable.name for variable in model.variables] == ["x(1)", "x(2)"]
    assert (len(model.givens), len(model.equations)) == (1, 2)


def test_units_reach_each_other_in_any_order():
    text = """COMPONENTS A, "n-butane"
    UNIT First(f=s, other=Second.y, r=0.5, n=2)
      VAR w(n)
      w = f.x*r + other
    END First
    MACRO Thing
      y = s.x(A)
    END Thing
    Second: CALL Thing
    STREAM s
    OUTPUT First.w, s"""
    model = read(text)
    assert mentions(text) == [
        "First.w(1) s.x(1) First.r Second.y",
        "First.w(2) s.x(2) First.r Second.y",
        "Second.y s.x(1)",
    ]
    assert [each.name for each in model.outputs] == ["First.w", "s.x"]
    assert [(each.unit, each.streams) for each in model.units] == [
        ("First", ("s",)),
        ("Second", ()),
    ]
    assert givens(text, values=["First.r=3"]) == {"First.r": 3}
    with pytest.raises(ValueError, match="size or a subscript"):
        read(text, values=["First.n=3"])


@pytest.mark.parametrize("separator", [" →", " ->", ",", ", →"])
def test_a_property_call_stands_for_its_results(separator):
    text = f"COMPONENTS a, b\nVAR z(_NC), x(2), y(2)\nCALL PHYFLSH(1, T, P, z{separator} v, x, y)"
    assert mentions(text) == [
        f"{each} T P z(1) z(2)" for each in ("v", "x(1)", "x(2)", "y(1)", "y(2)")
    ]


def test_find_may_vary_an_initial_value_or_the_end_of_the_range():
    model = read("x' = -x; x # x0; FIND (x0#1, end#2) MAXIMIZE x; INTEGRAL t[0,end]")
    assert [variable.name for variable in model.find.variables] == ["x0", "end"]


def test_a_sequence_counts_from_its_last_step():
    integral = read("""x' = u; x # 0; u = 0; INTEGRAL t[0,9]
    SEQUENCE
      [time == 00:30:00] u = 1
      [time >= +01:15:00]
      & [x > 2]
        u = 0; FREEZE "done"
    END
    TREND x STEP 2; OUTPUT _time, u STEP 0.5""").integral
    first, second = integral.sequence
    clock = integral.variable
    assert first.condition == Binary(">=", clock, Number(0.5))
    assert second.condition.left == Binary(">=", clock, Sum((integral.last_step, Number(1.25))))
    assert (first.freeze, second.freeze) == (None, "done")
    assert ([each.name for each in integral.trend], integral.trend_step) == (
        ["t", "x", "u"],
        Number(0.5),
    )


@pytest.mark.parametrize(
    ("line", "marked", "words"),
    [
        ("x = y", "x = y", "x is a vector of 3, but y is a vector of 2"),
        ("x = x + M~", "x + M~", "M~ is a 3 by 2 matrix"),
        ("w = (1, 2)", "w", "VAR w(2)"),
        ("M = (1, 2, 3) (4, 5)", "4, 5", "the first has 3"),
        ("x(4) = 1", "4", "elements 1 to 3"),
        ("M(1, 0) = 1", "0", "columns 1 to 3"),
        ("x(1, 1) = 1", "x(1, 1)", "2 subscripts"),
        ("x(3:2) = 1", "3:2", "backwards"),
        ("x(3/2) = 1", "3/2", "whole number"),
        ("x(i) = 1", "i", "GLOBAL i=3"),
        ("y = x~", "x~", "transposes a matrix"),
        ("w = 1:2", ":", "cannot stand here"),
        ("w = SQRTT(2)", "SQRTT", "did you mean 'SQRT'?"),
        ("w = EXP(1, 2)", "EXP(1, 2)", "takes 1 argument"),
        ("w = s.F", "s.F", "not a stream or a unit"),
        ("VAR x(2)", "x", "declared twice"),
        ("GLOBAL i=j, j=i; w = i", "i", "in terms of itself"),
        ("GLOBAL n=2; n = 3", "n = 3", "does not hold"),
        ("CALL Nothing(a=1)", "Nothing", "no macro"),
        ("MACRO R; CALL R; END R; CALL R", "CALL R", "calls itself"),
        ("TABLE y = f(x)", "y", "need a vector of 3"),
        ("y = 1; RESET y BY none", "none", "label"),
        ("flow = 1; OUTPUT flwo", "flwo", "did you mean 'flow'?"),
        ("w = 1; FIND (w) MINIMIZE w", "w", "FIND cannot vary it"),
        ("y = 1; RESET y[2,1]", "y[2,1]", "lower value"),
        ("w' = 1", "w'", "INTEGRAL"),
        ("w' = 1; w = 2; INTEGRAL t[0,1]", "w = 2", "w # value"),
        ("w' = 1; w#1; w#2; INTEGRAL t[0,1]", "w#2", "two initial values"),
        ("w = t; INTEGRAL t[0,1]; CHANGE w#0 ON (t>1)", "w", "resets a state"),
        ("w = t; INTEGRAL t[0,1]; SEQUENCE; [t>0]; w = 1; END", "w", "changes givens"),
        ("COMPONENTS a; STREAM r1; UNIT U(b=rr1); b.F = b.T; END", "rr1", "did you mean 'r1'?"),
        ("STREAM s", "s", "COMPONENTS"),
        ("COMPONENTS a; STREAM s; s.G = 1", "s.G", "F, x, T and P"),
        ("COMPONENTS a, b; PHYTCL(1, 2, 3, x, T)", "x", "vector of 2"),
        ("COMPONENTS a, b; PHYTCL(1, 2, y, T)", "PHYTCL(1, 2, y, T)", "4 arguments and 1 result"),
    ],
)
def test_an_error_is_at_its_place(line, marked, words):
    (error,) = errors(f"VAR x(3), y(2), M(2,3)\n{line}")
    assert (error.position.line, error.position.text) == (2, marked)
    assert words in error.message


def test_an_error_in_a_macro_shows_the_calls_that_led_to_it():
    text = "VAR x(2), y(3)\nMACRO In\n a = b\nEND In\nMACRO Out\n CALL In(a, b)\nEND Out\n"
    (error,) = errors(f"{text}CALL Out(a=x, b=x)\nMix: CALL Out(a=x, b=y)")
    assert error.position.line == 3
    assert [(note.position.line, note.message) for note in error.notes] == [
        (6, "in this call of In"),
        (9, "in the unit Mix"),
    ]


def nested_macros(depth, calls):
    body = "".join(f"MACRO M{n}\n{f'CALL M{n + 1}(x); ' * calls}\nEND\n" for n in range(1, depth))
    return f"{body}MACRO M{depth}\nx = y\nEND\nCALL M1(x)"


@pytest.mark.parametrize(
    ("limit", "value", "text", "words"),
    [
        ("ARRAY_ELEMENTS", 9, lambda n: f"VAR x({n}); x = 1", "elements in one array"),
        ("VARIABLES", 9, lambda n: f"VAR x({n - 1}); y = 1", "variables"),
        ("EQUATIONS", 9, lambda n: f"VAR x({n}); x^2 = 1", "equations"),
        ("MACRO_CALLS", 9, lambda n: "MACRO M; x = y; END\n" + "CALL M\n" * n, "calls of macros"),
        ("MACRO_DEPTH", limits.MACRO_DEPTH, lambda n: nested_macros(n, 1), "calls within calls"),
        ("NESTING", limits.NESTING, lambda n: "y = " + "x^" * (n - 1) + "x", "nested"),
    ],
)
def test_each_limit_from_both_sides(monkeypatch, limit, value, text, words):
    monkeypatch.setattr(limits, limit, value)
    assert read(text(value)).variables
    assert words in errors(text(value + 1))[0].message


@pytest.mark.parametrize(
    "text",
    [
        "VAR x(1000000000); x = 1",
        "VAR x(1e300, 1e300); x = 1",
        "VAR x(5000); x = x/SUM(x)",
        "y = " + "-" * 5000 + "x",
        "GLOBAL " + ", ".join(f"a{n + 1}=a{n}*a{n}" for n in range(40)) + "\ny = a40",
    ],
    ids=range(5),
)
def test_what_would_explode_is_refused(text):
    assert "limit" in errors(text)[0].message


def test_a_long_sum_is_not_deep():
    assert givens("y = " + "+".join(["((1))"] * 1000)) == {"y": 1000}
