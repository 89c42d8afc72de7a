"""Random ALGOL programs that always end, and are rich in what an optimiser could get wrong.

Few variables are shared by many loops, procedures and name parameters, so that aliasing and side
effects are the rule. Each loop and procedure burns fuel, and running out ends the program.
`sample(seed)` gives one, with its input and an arithmetic, ready for facom202.run.
"""

import random
from typing import NamedTuple

import facom202

DATA = [2, 0, 3, -1, 1, 4, 2, 34359738369, 1, -2, 3] * 3000
_TAPE = "\n".join(map(str, DATA))
_BURN = "fuel := fuel + 1; if fuel > 300 then go to done"
_REALS = ["0.1", "2.5", "1.0", "0.0", "3⏨-7", "7.25⏨11", "1⏨-150", "3⏨140", "0.333333333333"]
_LARGE = ["1073741823", "1073741824", "34359738369", "140737488355327"]
_KINDS = (
    *["integer", "real", "value"] * 5,
    *["array", "copy", "label", "unspecified", "Boolean", "switch", "function"],
)
_SPECIFIERS = {"value": "integer", "copy": "array", "function": "real procedure"}


def sample(seed):
    """A program's text, and the options to run it with."""
    return Generator(seed).program(), {
        "arithmetic": ("facom202", "facom202", "ieee", "facom202", "truncate")[seed % 5],
        "tape": facom202.MemoryFile("data", _TAPE),
    }


class Scope(NamedTuple):
    integers: tuple = ()
    reals: tuple = ()
    booleans: tuple = ()
    arrays: tuple = ()
    labels: tuple = ()
    switches: tuple = ()
    procedures: tuple = ()
    """Each is a name, a type and the kinds of its formals."""

    def plus(self, **more):
        return Scope(*[old + new for old, new in zip(self, Scope(**more), strict=True)])


class Generator:
    def __init__(self, seed):
        self.random = random.Random(seed)
        self.serial = 0

    def pick(self, *choices):
        return self.random.choice(choices)

    def chance(self, probability):
        return self.random.random() < probability

    def name(self, prefix):
        self.serial += 1
        return f"{prefix}{self.serial}"

    def program(self):
        scope = Scope(("i", "j", "n"), ("x", "y"), ("b",), ("a", "a", "a", "d"))
        small, scope = self.small_procedures(scope, self.random.randint(0, 4))
        declarations, scope = self.procedures(scope, self.random.randint(0, 3), 2)
        body = self.statements(scope, 3, 4)
        return f"""begin integer i, j, n, fuel; real x, y; Boolean b;
            real array a[-2:6]; integer array c[1:4, 0:3], d[0:4];
            switch finish := done;
            {small}{declarations}
            n := 3; j := 1; x := 1.5; y := 0.7;
            {body};
            done: for i := i, j, n, fuel, if b then 1 else 0 do printinteger(1, i);
            for x := x, y do printreal(17, x);
            for i := -2 step 1 until 6 do printreal(17, a[i]);
            for i := 1, 2, 3 do for j := d[i], c[i, 2] do printinteger(1, j)
            end"""

    def heading(self, scope, kinds):
        """The formals and their specifications, and the scope that has them."""
        formals = [(self.name("f"), kind) for kind in kinds]

        def of(*wanted):
            return tuple(formal for formal, kind in formals if kind in wanted)

        text = f"({', '.join(formal for formal, _ in formals)}); " if formals else "; "
        if of("value", "copy"):
            text += f"value {', '.join(of('value', 'copy'))}; "
        for formal, kind in formals:
            if kind != "unspecified":
                text += f"{_SPECIFIERS.get(kind, kind)} {formal}; "
        return text, scope.plus(
            integers=of("integer", "value") * 3,
            reals=of("real", "unspecified") * 2,
            booleans=of("Boolean") * 2,
            arrays=of("array", "copy") * 4,
            labels=of("label"),
            switches=of("switch"),
            procedures=tuple((formal, "real", ["integer"]) for formal in of("function")),
        )

    def small_procedures(self, scope, count):
        """Short enough to be inlined in one another. None is recursive, so none burns fuel."""
        text = ""
        for _ in range(count):
            name, type = self.name("s"), self.pick("integer", "")
            kinds = [self.pick("integer", "integer", "value"), self.pick(*_KINDS)]
            kinds = kinds[: self.pick(1, 1, 2)]
            heading, inner = self.heading(scope, kinds)
            nested, inner = self.small_procedures(inner, int(self.chance(0.15)))
            formal = inner.integers[-1]
            parts = [
                self.pick(
                    self.call(inner, 1) or "",
                    self.call(inner._replace(integers=(formal,)), 1) or "",
                    f"{formal} := {self.integer(inner, 1)}",
                    self.statement(inner, 0),
                )
            ]
            parts += [f"{name} := {self.integer(inner, 1)}"] * bool(type)
            text += f"{type} procedure {name}{heading} begin {nested}{'; '.join(parts)} end;\n"
            scope = scope.plus(procedures=((name, type, kinds),))
        return text, scope

    def procedures(self, scope, count, depth):
        text = ""
        for _ in range(count):
            name, local, type = self.name("p"), self.name("v"), self.pick("integer", "real")
            kinds = [self.pick(*_KINDS) for _ in range(self.random.randint(0, 3))]
            declared = scope.plus(procedures=((name, type, kinds),))
            callable = self.pick((), scope.procedures, declared.procedures)
            heading, inner = self.heading(scope._replace(procedures=callable), kinds)
            inner = inner.plus(integers=(local,))
            nested, inner = self.procedures(inner, int(depth > 0 and self.chance(0.2)), depth - 1)
            text += f"""{type} procedure {name}{heading}
                begin {self.pick("", "", "", "own")} integer {local}; {nested} {_BURN};
                {self.statements(inner, self.pick(0, 1, 1), 2)}; {name} := {self.real(inner, 1)}
                end;\n"""
            scope = declared
        return text, scope

    def block(self, scope, depth):
        variable, array, switch = self.name("v"), self.name("a"), self.name("w")
        lower, upper = self.pick("0", "-1", f"sign({self.integer(scope, 1)})"), self.index(scope, 0)
        own = [self.pick("", "", "own") for _ in range(2)]
        text = f"{own[0]} integer {variable}; "
        text += f"{own[1]} {self.pick('real', 'integer')} array {array}[{lower}:2 + {upper}]; "
        scope = scope.plus(integers=(variable,) * 2, arrays=(array,) * 3)
        if self.chance(0.5):
            destinations = [self.destination(scope) for _ in range(self.pick(1, 2, 3))]
            text += f"switch {switch} := {', '.join(destinations)}; "
            scope = scope.plus(switches=(switch,))
        small, scope = self.small_procedures(scope, int(self.chance(0.3)))
        others, scope = self.procedures(scope, int(self.chance(0.15)), 0)
        body = self.statements(scope, depth - 1, 3)
        return f"begin {text}{small}{others}{body}; printreal(17, {array}[2] + {variable}) end"

    def destination(self, scope):
        if scope.switches and self.chance(0.4):
            return f"{self.pick(*scope.switches)}[{self.index(scope, 0)}]"
        label = self.pick(*scope.labels or ["done"])
        if self.chance(0.15):
            return f"if {self.condition(scope)} then {label} else {self.destination(scope)}"
        return label

    def statements(self, scope, depth, most):
        count = self.random.randint(1, most)
        labels = [self.name("L") if self.chance(0.12) else None for _ in range(count)]
        scope = scope.plus(labels=tuple(filter(None, labels)))
        return ";\n".join(
            (f"{label}: {_BURN}; " if label else "") + self.statement(scope, depth)
            for label in labels
        )

    def statement(self, scope, depth):
        choice = self.random.random()
        if depth and choice < 0.35:
            variable = self.pick(*scope.integers) if self.chance(0.9) else self.variable(scope)
            elements = [self.for_element(scope) for _ in range(self.pick(1, 1, 1, 1, 2))]
            body = self.statements(scope, depth - 1, 2)
            return f"for {variable} := {', '.join(elements)} do begin {_BURN}; {body} end"
        if depth and choice < 0.5:
            then, otherwise = (self.statements(scope, depth - 1, 2) for _ in range(2))
            if self.chance(0.3):
                then += (
                    f" end else if {self.condition(scope)} then begin {self.statement(scope, 0)}"
                )
            return f"if {self.condition(scope)} then begin {then} end else begin {otherwise} end"
        if depth and choice < 0.62:
            return self.block(scope, depth)
        if (scope.labels or scope.switches) and self.chance(0.2):
            return f"if {self.condition(scope)} then go to {self.destination(scope)}"
        if scope.procedures and self.chance(0.4):
            return self.call(scope, self.pick(1, 2))
        if self.chance(0.12):
            return self.pick(
                f"READINTEGER({self.pick(*scope.integers)})",
                f"READINTEGER({self.pick(*scope.integers)})",
                f"READREAL({self.variable(scope)})",
                f"READARRAY({self.pick('a', 'c', 'd')})",
                f"printinteger(1, {self.integer(scope, 1)})",
            )
        if self.chance(0.1):
            return f"{self.pick(*scope.booleans)} := {self.condition(scope)}"
        if self.chance(0.4):
            second = f"c[{self.index(scope, 1)}, 2] := " if self.chance(0.2) else ""
            return f"{second}{self.pick(*scope.integers)} := {self.integer(scope, 2)}"
        return f"{self.variable(scope)} := {self.real(scope, 2)}"

    def for_element(self, scope):
        start = self.integer(scope, 0)
        if self.chance(0.15):
            return self.pick(start, f"{self.integer(scope, 1)} while {self.condition(scope)}")
        step = self.pick("1", "1", "2", "-1", self.integer(scope, 0))
        limit = "d[2]" if self.chance(0.1) else self.integer(scope, self.pick(0, 0, 1))
        return f"{start} step {step} until {limit}"

    def index(self, scope, depth):
        if self.chance(0.15):
            return self.integer(scope, depth)
        return f"2 + sign({self.integer(scope, depth)})"

    def variable(self, scope):
        if self.chance(0.6):
            return self.pick(*scope.reals)
        return f"{self.pick(*scope.arrays)}[{self.index(scope, 0)}]"

    def condition(self, scope):
        if self.chance(0.15):
            return self.pick("", "¬") + self.pick(*scope.booleans)
        if self.chance(0.3):
            return f"{self.pick(*scope.integers)} {self.pick(*'<≤≥>')} {self.pick(*'0123')}"
        side = self.pick(self.integer, self.real)
        relation = f"{side(scope, 1)} {self.pick(*'<≤=≥>≠')} {side(scope, 0)}"
        if self.chance(0.2):
            return f"{relation} {self.pick(*'∧∨⊃≡')} {self.condition(scope)}"
        return relation

    def integer(self, scope, depth):
        if depth == 0 or self.chance(0.2):
            if self.chance(0.6):
                return self.pick(*scope.integers)
            return self.pick(*_LARGE) if self.chance(0.03) else self.pick(*"012345", "(-2)")
        if self.chance(0.25) and (call := self.call(scope, depth, ["integer"])):
            return call
        if self.chance(0.1):
            return f"c[{self.index(scope, depth - 1)}, 2]"
        left, right = self.integer(scope, depth - 1), self.integer(scope, depth - 1)
        if self.chance(0.1):
            return self.pick(f"({left} ↑ 2)", f"({left} ÷ 3)", f"({left} ÷ {right})", f"(-{left})")
        return f"({left} {self.pick(*'++--×')} {right})"

    def real(self, scope, depth):
        if depth == 0 or self.chance(0.15):
            return (
                self.variable(scope) if self.chance(0.7) else self.pick(*_REALS[: self.pick(3, 9)])
            )
        if self.chance(0.25) and (call := self.call(scope, depth, ["integer", "real"])):
            return call
        left = self.pick(self.real, self.real, self.integer)(scope, depth - 1)
        right = self.real(scope, depth - 1)
        if self.chance(0.1):
            return f"(if {self.condition(scope)} then {left} else {right})"
        if self.chance(0.15):
            if self.chance(0.2):
                return f"({self.integer(scope, 0)} ↑ {self.index(scope, 0)} - 2 ↑ (j - 1))"
            return self.pick(f"({left} ↑ 2)", f"(-{left})", f"({left} / 7)", f"({left} / {right})")
        return f"({left} {self.pick(*'+-×')} {right})"

    def call(self, scope, depth, types=("integer", "real", "")):
        choices = [each for each in scope.procedures if each[1] in types]
        if not choices:
            return None
        name, _, kinds = self.pick(*choices)
        actuals = [self.actual(scope, kind, depth - 1) for kind in kinds]
        return f"{name}({', '.join(actuals)})" if actuals else name

    def actual(self, scope, kind, depth):
        if kind in ("array", "copy"):
            return self.pick(*scope.arrays)
        if kind == "label":
            return self.destination(scope._replace(procedures=()))
        if kind == "switch":
            return self.pick("finish", *scope.switches)
        if kind == "Boolean":
            return self.pick(*scope.booleans)
        if kind == "function":
            fitting = [["integer"], ["value"], ["real"], ["unspecified"]]
            names = [name for name, type, kinds in scope.procedures if type and kinds in fitting]
            return self.pick("abs", *names * 3)
        if kind == "value" or self.chance(0.15):
            return self.pick(self.integer, self.real)(scope, depth)
        return self.pick(*scope.integers) if kind == "integer" else self.variable(scope)
