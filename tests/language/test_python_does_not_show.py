"""Legal programs that a plain translation into Python could not run."""

import builtins
import keyword
import subprocess
import sys

import pytest

import facom202

pytestmark = pytest.mark.slow

# A watched run is not optimised, so these two cover both ways of generating code.
MODES = {
    "optimised": {},
    "watched": {"audit": True, "stats": True, "observer": facom202.Observer()},
}
DEEP = 100_000


@pytest.fixture(params=MODES)
def printed(request):
    def printed(body):
        program = facom202.MemoryFile("generated.alg", f"begin {body} end")
        result = facom202.run(program, **MODES[request.param])
        assert result.ending == "finished", result.messages
        return result.printout.strip()

    return printed


def each(template, count, separator=" "):
    """The template for n = 1 ... count, with m = n - 1."""
    return separator.join(template.format(n=n, m=n - 1) for n in range(1, count + 1))


# Identifiers

_GENERATED_CODE = (
    "main store watch counts checked quotient rounded power operate negate add subtract multiply "
    "divide from_integer to_real to_integer Jump NoValue steps replacing miscounted jump leaving "
    "activation region index arguments actuals at1 at2 t1 t2 t3 main_activation x_1 x_2 x_3_1d "
    "actual_5 self __class__ __debug__ __builtins__ _ 温度 é ß"
)
_ALGOL_WORDS = {"if", "else", "for", "while", "and", "or", "not", "true", "false"}
NAMES = sorted(
    name
    for name in {*keyword.kwlist, *keyword.softkwlist, *dir(builtins), *_GENERATED_CODE.split()}
    if name not in _ALGOL_WORDS
)
ROLES = {
    "variable": ("integer {0};", "for {0} := 1 step 1 until 1 do total := total + {0} × 1.0;"),
    "array": ("array {0}[1:1];", "{0}[1] := 1; total := total + {0}[1];"),
    "procedure": ("integer procedure {0}; {0} := 1;", "total := total + {0};"),
    "label": ("", "go to {0}; total := 0; {0}: total := total + 1;"),
}


@pytest.mark.parametrize("role", ROLES)
def test_any_identifier(printed, role):
    declarations, statements = (" ".join(map(part.format, NAMES)) for part in ROLES[role])
    body = f"integer total; {declarations} {statements} outinteger(1, total)"
    assert printed(body) == str(len(NAMES))


def test_any_identifier_as_a_formal(printed):
    ones = ", ".join("1" * len(NAMES))
    body = f"procedure p({', '.join(NAMES)}); outinteger(1, {' + '.join(NAMES)}); p({ones})"
    assert printed(body) == str(len(NAMES))


def test_long_identifiers_differ_in_their_last_letter(printed):
    a, b = "x" * 5000 + "a", "x" * 5000 + "b"
    assert printed(f"integer {a}, {b}; {a} := 5; {b} := 3; outinteger(1, {a} - {b})") == "2"


def test_strings_are_not_python(printed):
    text = r'''""" {0} {} %s \N{DASH} \ # '''.strip()
    assert printed(f"procedure p(s); printstring(s); p('{text}')") == text


# Nesting


@pytest.mark.parametrize("depth", [30, 200])
@pytest.mark.parametrize("elements", ["1 step 1 until 1", "1, 2 while false"])
def test_nested_loops(printed, depth, elements):
    body = f"""integer k, total, {each("i{n}", depth, ", ")};
        for k := 1, 2, 3 do {each(f"for i{{n}} := {elements} do", depth)}
          total := total + k + i1 + i{depth};
        outinteger(1, total)"""
    assert printed(body) == "12"


@pytest.mark.parametrize("target", [1, 14, 15, 40])
def test_jump_out_of_nested_loops_in_a_recursive_function(printed, target):
    """Each label that is passed on the way out counts one."""
    closing = " ".join(f"; L{n}: passed := passed + 1 end" for n in range(40, 0, -1))
    body = f"""integer procedure f(d); value d; integer d;
        begin integer passed, {each("i{n}", 40, ", ")}; switch s := nowhere;
          {each("for i{n} := 1 step 1 until 1 do begin", 40)}
          f := if d = 0 then 0 else f(d - 1) + 1000; go to L{target} {closing};
          outinteger(1, passed);
        nowhere: end;
        outinteger(1, f(1))"""
    assert printed(body) == f"{target} {target} 1000"


def test_nested_blocks_with_arrays_and_labels(printed):
    opening = each("begin integer array a{n}[1:1]; go to L{n}; L{n}: a{n}[1] := a{m}[1] + 1;", 150)
    body = f"""integer array a0[1:1]; {opening} a0[1] := a150[1]; go to out {"end " * 150};
        a0[1] := 0; out: outinteger(1, a0[1])"""
    assert printed(body) == "150"


def test_nested_conditional_statements(printed):
    opening = each("if i = {m} then begin i := {n};", 300)
    assert printed(f"integer i; {opening} {'end else i := 0 ' * 300}; outinteger(1, i)") == "300"


def test_nested_procedures(printed):
    opening = each("procedure p{n}(x{n}); integer x{n}; begin", 45)
    closing = " ".join(f"end; p{n}(x{n - 1} + 1)" for n in range(45, 0, -1))
    innermost = f"outinteger(1, {each('x{n}', 45, ' + ')})"
    assert printed(f"integer x0; {opening} {innermost} {closing}") == str(45 * 46 // 2)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("(1 + ", ")"),
        ("a[", "]"),
        ("byValue(", ")"),
        ("byName(", ")"),
        ("loose(", ")"),
        ("(if i = 0 then 1 + ", " else 0)"),
        ("(if i ≠ 0 then 0 else 1 + ", ")"),
        ("(if i < 0 ∨ ¬ (i > 0) then byName(", ") else 0)"),
    ],
)
def test_nested_expressions(printed, before, after):
    """Each level adds one."""
    statement = f"outinteger(1, {before * 250} i {after * 250})"
    body = f"""integer i; integer array a[0:250];
        integer procedure byValue(n); value n; integer n; byValue := n + 1;
        integer procedure byName(n); integer n; byName := n + 1;
        integer procedure loose(n); loose := n + 1;
        procedure p(i); value i; integer i; {statement};
        for i := 0 step 1 until 250 do a[i] := i + 1;
        p(0)"""
    assert printed(body) == "250"


def test_nested_conditions_and_negations(printed):
    negated = f"{'¬ (' * 301} b {')' * 301}"
    tested = f"{'if ' * 301} b {'then false else true ' * 301}"
    assert printed(f"Boolean b; if {negated} ∧ ({tested}) then outinteger(1, 1)") == "1"


def test_nested_designational_expressions(printed):
    destination = f"{'if true then (' * 250} right {') else wrong' * 250}"
    assert printed(f"go to {destination}; wrong: outinteger(1, 0); right: outinteger(1, 1)") == "1"


# Length


@pytest.mark.parametrize("type", ["integer", "real"])
def test_sum_of_2000_terms(printed, type):
    body = f"{type} x; for x := 1 do outinteger(1, {each('{n} × x', 2000, ' + ')})"
    assert printed(body) == str(2000 * 2001 // 2)


def test_2000_boolean_terms(printed):
    body = f"integer i; i := 2000; if {each('i = {n}', 2000, ' ∨ ')} then outinteger(1, 1)"
    assert printed(body) == "1"


def test_500_labels(printed):
    """Visited from the last to the first, and then one through a switch."""
    body = f"""integer total; switch s := {each("L{n}", 500, ", ")};
        go to L500;
        L0: outinteger(1, total); if total = 6 then stop; total := 0; go to s[3];
        {each("L{n}: total := total + {n}; go to L{m};", 500)}"""
    assert printed(body) == f"{500 * 501 // 2} 6"


@pytest.mark.parametrize(
    ("whole", "link"),
    [
        ("{} k := 0", "if i = {n} then k := {n} else"),
        ("k := {} 0", "if i = {n} then {n} else"),
        ("{} k := 0", "if i = {n} then begin go to L{n}; L{n}: k := {n} end else"),
    ],
    ids=["statement", "expression", "labelled"],
)
def test_long_else_if_chain(printed, whole, link):
    chain = whole.format(each(link, 600))
    body = f"integer i, k; for i := 1, 377, 600, 601 do begin {chain}; outinteger(1, k) end"
    assert printed(body) == "1 377 600 0"


def test_long_for_list_and_left_part_list(printed):
    body = f"""integer i, total, {each("v{n}", 500, ", ")};
        for i := {each("{n}", 500, ", ")} do total := total + i;
        {each("v{n} :=", 500)} total; outinteger(1, v1 + v500)"""
    assert printed(body) == str(500 * 501)


@pytest.mark.parametrize("heading", ["", "integer {0};", "value {0}; integer {0};"])
def test_100_parameters(printed, heading):
    formals = each("x{n}", 100, ", ")
    body = f"""integer {formals};
        procedure p({formals}); {heading.format(formals)}
          begin {each("x{n} := {n};", 100)} outinteger(1, {each("x{n}", 100, " + ")}) end;
        procedure call(q); q({formals});
        p({formals}); call(p)"""
    assert printed(body) == "5050 5050"


def test_chains_of_500_procedures_and_switches(printed):
    body = f"""integer i; switch s0 := right; {each("switch s{n} := s{m}[1];", 500)}
        integer procedure f0(x); integer x; f0 := x;
        {each("integer procedure f{n}(x); integer x; f{n} := f{m}(x) + 1;", 500)}
        go to s500[1]; outinteger(1, 0); right: for i := 7 do outinteger(1, f500(i))"""
    assert printed(body) == "507"


def test_20_subscripts(printed):
    element = f"[{each('{n}', 20, ', ')}]"
    body = f"""array a[{each("{n}:{n}", 20, ", ")}];
        procedure p(b); value b; array b; outreal(1, b{element});
        a{element} := 2.5; p(a)"""
    assert printed(body) == "2.5"


# Recursion. In a process of its own, since the way to fail is to overflow the C stack.

_MANY = each("x{n}", 40, ", ")
RECURSIONS = {
    "by value": """integer procedure f(n); value n; integer n;
        f := if n = 0 then 0 else f(n - 1) + 1; k := f(deep)""",
    "name parameter": """procedure p(n, x); value n; integer n, x;
        if n = 0 then k := x else p(n - 1, x + 1); p(deep, 0)""",
    "within a name parameter": """integer procedure next(x); next := x + 1;
        integer procedure f(n); value n; integer n; f := if n = 0 then 0 else next(f(n - 1));
        k := f(deep)""",
    "formal procedure": """integer procedure f(g, n); value n; integer procedure g; integer n;
        f := if n = 0 then 0 else g(g, n - 1) + 1; k := f(f, deep)""",
    "variable of alternating type": """procedure p(n, x); value n; integer n; real x;
        if n = 0 then x := deep else q(n - 1, x);
        procedure q(n, x); value n; integer n, x; p(n - 1, x); p(deep, k)""",
    "array of alternating type": """integer array a[1:1];
        procedure p(n, b); value n; integer n; real array b;
        if n = 0 then b[1] := b[1] + deep else q(n - 1, b);
        procedure q(n, b); value n; integer n; integer array b; p(n - 1, b);
        p(deep, a); k := a[1]""",
    "switch": """integer procedure next; begin k := k + 1; next := if k = deep then 2 else 1 end;
        switch s := s[next], out; go to s[1]; k := 0; out:""",
    "jump from the bottom": """procedure p(l); label l;
        begin k := k + 1; if k = deep then go to l; p(l); again: p(again) end; p(out); out:""",
    "40 parameters": f"""procedure p({_MANY}); integer {_MANY};
        begin k := k + 1; if k < deep then p({_MANY}) end; p({each("{n}", 40, ", ")})""",
    "subscript of a variable being read": """integer array a[1:1];
        integer procedure f;
        begin k := k + 1; if k < deep then ininteger(0, a[f]); f := 1 end; f""",
    "subscript in a counted form": """integer array a[1:1];
        integer procedure f;
        begin k := k + 1; if k < deep then READREAL1(1, a[f]); f := 1 end; f""",
}


def run_command(tmp_path, text, data="", timeout=None):
    path = tmp_path / "deep.alg"
    path.write_text(text, encoding="utf-8")
    command = [sys.executable, "-m", "facom202", "run", str(path)]
    done = subprocess.run(command, input=data, capture_output=True, text=True, timeout=timeout)
    return done.returncode, done.stdout.strip(), done.stderr[-1000:]


@pytest.mark.parametrize("way", RECURSIONS)
def test_recursion_100000_deep(tmp_path, way):
    text = f"""begin integer k, deep; deep := {DEEP};
        begin {RECURSIONS[way]} end; outinteger(1, k) end"""
    assert run_command(tmp_path, text, "1\n" * DEEP) == (0, str(DEEP), "")


def test_nested_subscripted_actuals(tmp_path):
    """Each is both read and assigned. Writing out its subscript for both would never end."""
    text = f"""begin integer array a[1:1];
        integer procedure set(v); integer v; set := v := 1;
        integer procedure loose(v); loose := v := 1;
        outinteger(1, {"set(a[loose(a[" * 20} 1 {"])" * 40}) end"""
    assert run_command(tmp_path, text, timeout=30) == (0, "1", "")


def test_man_or_boy_at_20(tmp_path):
    text = """begin
        real procedure A(k, x1, x2, x3, x4, x5); value k; integer k; real x1, x2, x3, x4, x5;
        begin real procedure B; begin k := k - 1; B := A := A(k, B, x1, x2, x3, x4) end;
          if k <= 0 then A := x4 + x5 else B
        end;
        outreal(1, A(20, 1, -1, -1, 1, 0)) end"""
    assert run_command(tmp_path, text) == (0, "-175416", "")
