"""For each condition that keeps an optimisation safe, a program that goes wrong without it.

PROGRAMS gives a name, a text, and what must come of it: the numbers printed, worked out from the
Report, or the start of the alarm. Each reads TAPE.
"""

import facom202

TAPE = facom202.MemoryFile("data", "2 2 2 2 2 2 2 2 2 2 2 2")
MOST, LEAST = 2**47 - 1, f"(-{2**47 - 1} - 1)"
OVERFLOW, SUBSCRIPT = "integer overflow", "subscript out of bounds"

# In these, the body cuts the limit from 4 to 2, so the loop must not be taken to count.
UP_TO_N = "n := 4; for i := 1 step 1 until n do begin {}; out(i) end"
UP_TO_A = "a[1] := 4; for i := 1 step 1 until a[1] do begin {}; out(i) end"
# A procedure that prints is never inlined.
KEPT = "printstring('')"
CUT = f"integer procedure cut; begin {KEPT}; n := 2; cut := 1 end; "
SET = f"integer procedure set(v); integer v; begin {KEPT}; set := v := 2 end; "

LIMITS = {
    "assignment": UP_TO_N.format("n := 2"),
    "second left part": UP_TO_N.format("j := n := 2"),
    "later statement": UP_TO_N.format("j := 1; n := 2"),
    "inner loop": UP_TO_N.format("for n := 2 do"),
    "reading": UP_TO_N.format("READINTEGER(n)"),
    "call": CUT + UP_TO_N.format("cut"),
    "call after an assignment": CUT + UP_TO_N.format("j := 1; cut"),
    "loop in a call": f"procedure p; for n := 2 do {KEPT}; " + UP_TO_N.format("p"),
    "reading in a call": "procedure p; READINTEGER(n); " + UP_TO_N.format("p"),
    "formal procedure": CUT
    + f"procedure p(q); procedure q; begin {UP_TO_N.format('q')} end; p(cut)",
    "name parameter": CUT
    + f"procedure p(v); integer v; begin {UP_TO_N.format('j := v')} end; p(cut)",
    "switch": CUT + "switch s := s[cut + 1]; " + UP_TO_N.format("go to s[1]"),
    "switch as an unspecified parameter": CUT
    + f"switch s := s[cut + 1]; procedure p(u); begin {UP_TO_N.format('go to u[1]')} end; p(s)",
    "actual of an assigned formal": SET + UP_TO_N.format("set(n)"),
    "element": UP_TO_A.format("a[1] := 2"),
    "element after a variable": UP_TO_A.format("j := 1; a[1] := 2"),
    "element in a call": f"procedure p; begin a[1] := 2; {KEPT} end; " + UP_TO_A.format("p"),
    "element read": UP_TO_A.format("READINTEGER(a[1])"),
    "array read": UP_TO_A.format("READARRAY(a)"),
}

LOOPS = [
    ("two elements", "for i := 1 step 1 until 2, 7 do out(i)", "1 2 7"),
    ("subscripted variable", "for a[1] := 1 step 1 until 2 do out(a[1])", "1 2"),
    ("real variable", "for x := 0.5 step 1 until 2 do out(2 × x)", "1 3"),
    ("real step", "for i := 1 step 1.5 until 5 do out(i)", "1 3 5"),
    ("real limit", "for i := 1 step 1 until 2.5 do out(i)", "1 2"),
    ("body assigns the variable",
     "for i := 1 step 1 until 4 do begin out(i); i := i + 1 end", "1 3"),
    ("body assigns the step",
     "n := 1; for i := 1 step n until 6 do begin n := 3; out(i) end", "1 4"),
    ("step is the variable", "for i := 1 step i until 5 do out(i)", "1 2 4"),
    ("limit has the variable", "for i := 1 step 1 until 5 - i do out(i)", "1 2"),
    ("limit prints", "integer procedure f; begin out(9); f := 1 end; "
     "for i := 1 step 1 until f do out(i)", "9 1 9"),
    ("limit is inlined", "integer procedure f; f := j := j + 1; "
     "for i := 1 step 2 until f do out(i)", "1"),
    ("step may be 0", "for n := 0 step 1 until 0 do for i := 5 step n until 1 do "
     "begin out(i); go to L end; L:", "5"),
    ("step may be 0, from below", "for n := 0 step -1 until 0 do for i := 1 step n until 5 do "
     "begin out(i); go to L end; L: for n := 0 step -1 until 0 do "
     "for x := 1 step n until 5 do begin out(x); go to M end; M:", "1 1"),
    ("last step overflows", f"for i := {MOST} step 1 until {MOST} do", OVERFLOW),
    ("last step underflows", f"for i := {LEAST} step -1 until {LEAST} do", OVERFLOW),
    ("loop that never runs", "for i := 5 step 1 until 1 do ; out(i)", "5"),
]  # fmt: skip

RANGES = [
    ("start, upwards", "for i := 0 step 1 until 3 do a[i] := 1", SUBSCRIPT),
    ("limit, upwards", f"for i := 0 step 1 until 1 do j := i + {MOST}", OVERFLOW),
    ("limit, downwards", "for i := 3 step -1 until 0 do a[i] := 1", SUBSCRIPT),
    ("start, downwards", f"for i := 1 step -1 until 0 do j := i + {MOST}", OVERFLOW),
    ("lower limit, any step", "n := -1; for i := 3 step n until 0 do a[i] := 1", SUBSCRIPT),
    ("upper limit, any step", f"n := 1; for i := 0 step n until 1 do j := i + {MOST}", OVERFLOW),
    ("after the loop", "for i := 1 step 1 until 2 do ; i := 0; a[i] := 1", SUBSCRIPT),
    ("at least", "if i ≥ 0 then a[i] := 7", SUBSCRIPT),
    ("above", "if i > -1 then a[i] := 7", SUBSCRIPT),
    ("at most", f"i := 1; if i ≤ 1 then j := i + {MOST}", OVERFLOW),
    ("below", f"i := 1; if i < 2 then j := i + {MOST}", OVERFLOW),
    ("not below", "if i < 0 then else a[i] := 7", SUBSCRIPT),
    ("not at most", "if i ≤ -1 then else a[i] := 7", SUBSCRIPT),
    ("not above", f"i := 1; if i > 1 then else j := i + {MOST}", OVERFLOW),
    ("not at least", f"i := 1; if i ≥ 2 then else j := i + {MOST}", OVERFLOW),
    ("else branch", "if i > 0 then else a[i] := 7", SUBSCRIPT),
    ("unequal", "if i ≠ 2 then a[i] := 7", SUBSCRIPT),
    ("bound is a variable", "j := -1; if i > j then a[i] := 7", SUBSCRIPT),
    ("branch assigns", "i := 1; if i > 0 then begin i := 0; a[i] := 7 end", SUBSCRIPT),
    ("assigned within an actual", f"{SET} procedure p(v); integer v; "
     f"if n < 1 then begin j := v; j := n + {MOST} end; p(set(n))", OVERFLOW),
    ("the same, unspecified", "integer procedure set(u); set := u := 2; procedure p(v); integer v; "
     f"if n < 1 then begin {KEPT}; j := v; j := n + {MOST} end; p(set(n))", OVERFLOW),
    ("actual in two branches", "procedure p(v); real v; if i > 0 then x := v else x := v + 1; "
     "for n := 1 do p(a[i])", SUBSCRIPT),
    ("the same, reversed", "procedure p(v); real v; if i ≤ 0 then x := v else x := v + 1; "
     "for n := 1 do p(a[i])", SUBSCRIPT),
    ("actual is large in the first", "procedure p(v); integer v; if i > 0 then j := v else j := v; "
     f"i := 1; for n := 1 do p(i + {MOST})", OVERFLOW),
    ("sum, high", f"for i := 0 step 1 until 1 do j := {MOST} + i", OVERFLOW),
    ("quotient rises to 0", f"for i := -1 step 1 until -1 do j := i ÷ 2 + 1 + {MOST}", OVERFLOW),
    ("sum, low",
     "for i := 0 step 1 until 1 do for j := 0 step 1 until 1 do a[i + j] := 1", SUBSCRIPT),
    ("difference, low", "for j := 0 step 1 until 1 do a[1 - j] := 1", SUBSCRIPT),
    ("difference, high", f"for j := -1 step 1 until 0 do n := {MOST} - j", OVERFLOW),
    ("difference underflows", f"for j := 0 step 1 until 1 do n := {LEAST} - j", OVERFLOW),
    ("product of unlike signs", "for i := -1 step 1 until 2 do for j := -1 step 1 until 2 do "
     "if j = 2 then out((i × j - 1) ÷ 2)", "-1 0 0 1"),
    ("product of negatives", f"for i := -2 step 1 until 0 do j := i × (-{2**46})", OVERFLOW),
    ("square", f"for i := {2**24} step 1 until {2**24} do j := i ↑ 2", OVERFLOW),
    ("cube", f"for i := {2**16} step 1 until {2**16} do x := i ↑ 3 × 1", OVERFLOW),
    ("cube in a sum", f"for i := 3 step 1 until 3 do j := i ↑ 3 + {MOST - 26}", OVERFLOW),
    ("negation", f"i := {LEAST}; j := -i", OVERFLOW),
    ("quotient may be 0", "for i := 1 step 1 until 2 do a[i ÷ 2] := 1", SUBSCRIPT),
    ("quotient by a negative", "n := -1; for i := 3 step 1 until 3 do out((i ÷ n) ÷ 2)", "-1"),
    ("negative dividend", "for i := -1 step 1 until 0 do out(i ÷ 2)", "0 0"),
    ("negative divisor", "for i := -2 step 1 until -2 do out(1 ÷ i)", "0"),
    ("divisor may be 0", "for i := 0 step 1 until 1 do j := (1 ÷ i) + 0", "division by zero"),
    ("large integer made real", f"for i := {2**35 + 1} step 1 until {2**35 + 1} do x := i; out(x)",
     f"{2**35}"),
    ("the same, negative", f"for i := -{2**35 + 1} step 1 until -{2**35 + 1} do x := i; out(x)",
     f"-{2**35}"),
    ("second subscript", "array b[1:2, 1:2]; for i := 1 step 1 until 2 do b[i, i - 1] := 1",
     SUBSCRIPT),
    ("lower bound of the run's", "n := 2; begin array b[n:3]; b[1] := 1 end", SUBSCRIPT),
]  # fmt: skip

FOLDING = [
    ("alarm not reached", f"if i > 0 then begin i := {MOST} + 1; i := 1 ÷ 0; x := 1 / 0 end", ""),
    ("rounded as the run would", f"x := {2**35 + 1}; out(x); out(1 / 3 × 3 × 2.0 ↑ 35)",
     f"{2**35} {2**35}"),
    ("real made an integer", "i := 2.5; out(i)", "3"),
    ("negative beyond a float", "if i > 0 then x := -((-2.0) ↑ 2047)", ""),
    ("square of a real exponent", "x := -3; out(x ↑ 2.0)", "(-3) ↑ 2 is undefined"),
    ("square of either type", "n := -1; if (3 ↑ n) ↑ 2 = (1 / 3) × (1 / 3) then out(1)", "1"),
    ("logical values", "if true ∧ false then out(1) else out(2)", "2"),
]  # fmt: skip

# Each call is in a loop, since otherwise it is not worth inlining.
INLINING = [
    ("own variable",
     "integer procedure f; begin own integer k; f := k := k + 1 end", "out(f); out(f)",
     "1 2 3 4"),
    ("local variable",
     "integer procedure f; begin integer k; f := k := k + 1 end", "out(f)", "1 1"),
    ("no value this time", "integer procedure f; if i = 1 then f := 5", "out(f)", "5 0"),
    ("local array", "integer procedure f(k); value k; integer k; begin integer array b[1:1]; "
     "b[1] := k; f := b[1] end", "out(f(i) + f(5))", "6 7"),
    ("recursion", "integer procedure f(k); value k; integer k; "
     "f := if k = 0 then 0 else f(k - 1) + k", "out(f(i + 1))", "3 6"),
    ("value formal assigned",
     "integer procedure f(k); value k; integer k; begin k := k + 1; f := k "
     "end", "out(f(4))", "5 5"),
    ("value formal counts", "integer procedure f(k); value k; integer k; "
     "for k := k step 1 until 6 do f := k", "out(f(4))", "6 6"),
    ("value is taken once", "integer procedure f(k); value k; integer k; begin j := j + 1; f := k "
     "end", "out(f(j))", "0 1"),
    ("actual used twice",
     "integer procedure f; f := j := j + 1; integer procedure g(v); integer v; "
     "g := v - v", "out(g(f))", "-1 -1"),
    ("expression assigned", "procedure p(v); integer v; v := 1", "p(j + 1)", "parameter mismatch"),
    ("variable in brackets", "procedure p(v); integer v; v := 1", "p((j))", "parameter mismatch"),
    ("variable of another type", "procedure p(v); real v; v := 2.6", "p(j); out(j)", "3 3"),
    ("array by value", "procedure p(b); value b; integer array b; b[1] := 5", "p(a); out(a[1])",
     "0 0"),
    ("array of another type", "procedure p(b); real array b; b[1] := 2.6", "p(a); out(a[1] × 10)",
     "30 30"),
    ("array of another shape", "procedure p(b); integer array b; b[1, 1] := 5", "p(a)",
     "parameter mismatch"),
    ("array unspecified", "procedure p(b); integer array b; b[1] := 5; procedure q(u); p(u)",
     "q(a); out(a[1])", "5 5"),
    ("array passed on", "procedure p(b); integer array b; READARRAY(b)", "p(a); out(a[1])", "2 2"),
    ("formal unspecified", "procedure p(u); u := 5", "p(j); out(j)", "5 5"),
    ("formal procedure", "real procedure g(f); real procedure f; g := f(-3)", "out(g(abs))", "3 3"),
    ("formal of the procedure around",
     "procedure p(q); procedure q; begin procedure r(v); integer v; "
     "q(v); r(j) end; procedure five(k); integer k; k := 5", "p(five); out(j)", "5 5"),
]  # fmt: skip

OTHERS = [
    ("own array given new bounds", """integer procedure p(n); value n; integer n;
      begin own integer array b[1:n];
        integer procedure f(c, v); integer array c; integer v; begin j := v; f := c[1] end;
        b[1] := 7; p := 0; if n = 1 then p := f(b, p(2))
      end; out(p(1))""", "the own array b was given new bounds"),
    ("call in a switch list", """integer procedure f(v); integer v;
      begin integer k, t; for k := 1 do t := n; n := n + 1; f := v; f := t end;
      integer procedure again;
      begin procedure q(l); value l; label l; ; if n < 2 then q(s[1]); again := 0 end;
      switch s := if f(again) = 0 then A else B;
      go to s[1]; A: out(1); B: out(2)""", "1 2"),
    ("call in an entry", """integer procedure f(k); value k; integer k; for j := 1 do f := k;
      integer procedure g(h); integer procedure h; g := h(1) + h(2); out(g(f))""", "3"),
    ("label in a body", """procedure p(k); integer k; begin n := n + k; go to L; n := 9; L: end;
      integer procedure f; begin p(1); f := 5 end; for i := 1 do p(f); out(n)""", "5"),
    ("call in a body", SET + """procedure p; begin integer k, m; m := 4;
      for k := 1 step 1 until m do j := j + set(m) end; p; out(j)""", "4"),
    ("formal call in a body", """procedure p(q); procedure q;
      begin procedure r(v); value v; integer v; q(v); r(5) end;
      procedure show(k); integer k; out(k); p(show)""", "5"),
    ("condition for two left parts",
     CUT + "n := 1; j := a[n] := if cut = 1 then 7 else 8; out(a[1])",
     "7"),
    ("left operand", CUT + "n := 5; out(n + cut); n := 5; out((n - 0) × cut)", "6 5"),
    ("left operand, then reading", "integer procedure f; begin READINTEGER(n); f := 0 end; "
     "n := 5; out(n + f)", "5"),
    ("subscript on the left", CUT + "n := 1; a[n] := cut; out(a[1]); out(a[2])", "1 0"),
    ("subscript that is a left part", "i := 1; i := a[i] := 2; out(a[1]); out(a[2])", "2 0"),
    ("value for two left parts", "Boolean b, c; b := c := ¬ b; if c then out(1)", "1"),
    ("switch of an inlined body", """procedure p(k); integer k;
      begin switch s := if k = 1 then L else M; go to s[1] end;
      for i := 2 do p(i); L: out(7); M: out(8)""", "8"),
    ("subscript before a condition",
     CUT + "n := 1; a[n] := if cut = 1 then 7 else 8; out(a[1])", "7"),
    ("switch with an expression", "switch s := L, if i = 0 then M else L; "
     "go to s[2]; L: out(1); M: out(2)", "2"),
    ("call with parameters by name",
     f"integer procedure f(k); integer k; begin {KEPT}; f := k end; "
     "out(f(f(3)))", "3"),
]  # fmt: skip


def _program(text):
    text = text.replace("out(", "outinteger(1, ")
    return f"begin integer i, j, n; real x; integer array a[1:3]; {text} end"


PROGRAMS = [
    (name, _program(text), expected)
    for name, text, expected in [
        *[(f"limit cut by {name}", text, "1 2") for name, text in LIMITS.items()],
        *LOOPS,
        *RANGES,
        *FOLDING,
        *[
            (name, f"{declarations}; for i := 1, 2 do begin {statements} end", expected)
            for name, declarations, statements, expected in INLINING
        ],
        *OTHERS,
    ]
]
