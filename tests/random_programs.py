"""Random ALGOL programs that always end, and are rich in what an optimiser could get wrong.

Few variables are shared by many loops, procedures and name parameters, so that aliasing and side
effects are the rule. Each loop and procedure burns fuel, and running out ends the program.
"""

import random
from typing import NamedTuple

_BURN = "fuel := fuel + 1; if fuel > 300 then go to done"
_REALS = ["0.1", "2.5", "1.0", "0.0", "3⏨-7", "7.25⏨11", "1⏨-150", "3⏨140", "0.333333333333"]
_LARGE = ["1073741823", "1073741824", "34359738369", "140737488355327"]


class Scope(NamedTuple):
    integers: tuple
    reals: tuple
    arrays: tuple
    labels: tuple
    procedures: tuple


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
        scope = Scope(("i", "j", "n"), ("x", "y"), ("a",), (), ())
        declarations, scope = self.procedures(scope, self.random.randint(1, 4), 2)
        body = self.statements(scope, 3, 5)
        return f"""begin integer i, j, n, fuel; real x, y;
            real array a[-2:6]; integer array c[1:4, 0:3];
            {declarations}
            n := 3; j := 1; x := 1.5; y := 0.7;
            {body};
            done: for i := i, j, n, fuel do printinteger(1, i);
            for x := x, y do printreal(17, x);
            for i := -2 step 1 until 6 do printreal(17, a[i]);
            for i := 1, 2, 3, 4 do for j := 0, 1, 2, 3 do printinteger(1, c[i, j])
            end"""

    def procedures(self, scope, count, depth):
        text = ""
        for _ in range(count):
            name = self.name("p")
            kinds = [
                self.pick("integer", "integer", "real", "value", "array", "label", "unspecified")
                if self.chance(0.3)
                else self.pick("integer", "real", "value")
                for _ in range(self.random.randint(0, 3))
            ]
            formals = [(self.name("f"), kind) for kind in kinds]
            type = self.pick("integer", "real")
            local = self.name("v")

            def of(*wanted, formals=formals):
                return tuple(formal for formal, kind in formals if kind in wanted)

            declared = (*scope.procedures, (name, type, kinds))
            inner = Scope(
                (*scope.integers, local, *of("integer", "value") * 2),
                scope.reals + of("real", "unspecified") * 2,
                scope.arrays + of("array") * 2,
                scope.labels + of("label"),
                self.pick((), (), scope.procedures, declared),
            )
            nested, inner = self.procedures(inner, int(depth > 0 and self.chance(0.2)), depth - 1)
            heading = f"({', '.join(formal for formal, _ in formals)})" if formals else ""
            specifications = "".join(
                [f"value {', '.join(of('value'))}; "] * bool(of("value"))
                + [
                    f"{kind.replace('value', 'integer')} {formal}; "
                    for formal, kind in formals
                    if kind != "unspecified"
                ]
            )
            text += f"""{type} procedure {name}{heading}; {specifications}
                begin integer {local}; {nested} {_BURN};
                {self.statements(inner, self.pick(0, 1, 1), 2)}; {name} := {self.real(inner, 1)}
                end;\n"""
            scope = scope._replace(procedures=declared)
        return text, scope

    def statements(self, scope, depth, most):
        count = self.random.randint(1, most)
        labels = [self.name("L") if self.chance(0.12) else None for _ in range(count)]
        scope = scope._replace(labels=scope.labels + tuple(filter(None, labels)))
        return ";\n".join(
            (f"{label}: {_BURN}; " if label else "") + self.statement(scope, depth)
            for label in labels
        )

    def statement(self, scope, depth):
        choice = self.random.random()
        if depth and choice < 0.4:
            variable = self.pick(*scope.integers) if self.chance(0.9) else self.variable(scope)
            elements = [self.for_element(scope) for _ in range(self.pick(1, 1, 1, 1, 2))]
            body = self.statements(scope, depth - 1, 2)
            return f"for {variable} := {', '.join(elements)} do begin {_BURN}; {body} end"
        if depth and choice < 0.55:
            then, otherwise = (self.statements(scope, depth - 1, 2) for _ in range(2))
            return f"if {self.condition(scope)} then begin {then} end else begin {otherwise} end"
        if scope.labels and self.chance(0.2):
            return f"if {self.condition(scope)} then go to {self.pick(*scope.labels)}"
        if scope.procedures and self.chance(0.3):
            return self.call(scope, 2)
        if self.chance(0.4):
            second = f"c[{self.index(scope, 1)}, 2] := " if self.chance(0.2) else ""
            return f"{second}{self.pick(*scope.integers)} := {self.integer(scope, 2)}"
        return f"{self.variable(scope)} := {self.real(scope, 2)}"

    def for_element(self, scope):
        start = self.integer(scope, 0)
        if self.chance(0.15):
            return self.pick(start, f"{self.integer(scope, 1)} while {self.condition(scope)}")
        step = self.pick("1", "1", "2", "-1", self.integer(scope, 0))
        return f"{start} step {step} until {self.integer(scope, self.pick(0, 0, 1))}"

    def index(self, scope, depth):
        if self.chance(0.15):
            return self.integer(scope, depth)
        return f"2 + sign({self.integer(scope, depth)})"

    def variable(self, scope):
        if self.chance(0.6):
            return self.pick(*scope.reals)
        return f"{self.pick(*scope.arrays)}[{self.index(scope, 0)}]"

    def condition(self, scope):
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
        if self.chance(0.25) and (call := self.call(scope, depth, "integer")):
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
        if self.chance(0.25) and (call := self.call(scope, depth)):
            return call
        left = self.pick(self.real, self.real, self.integer)(scope, depth - 1)
        right = self.real(scope, depth - 1)
        if self.chance(0.1):
            return f"(if {self.condition(scope)} then {left} else {right})"
        if self.chance(0.15):
            return self.pick(f"({left} ↑ 2)", f"(-{left})", f"({left} / 7)", f"({left} / {right})")
        return f"({left} {self.pick(*'+-×')} {right})"

    def call(self, scope, depth, wanted=None):
        choices = [each for each in scope.procedures if wanted in (None, each[1])]
        if not choices:
            return None
        name, _, kinds = self.pick(*choices)
        actuals = [self.actual(scope, kind, depth - 1) for kind in kinds]
        return f"{name}({', '.join(actuals)})" if actuals else name

    def actual(self, scope, kind, depth):
        if kind == "array":
            return self.pick(*scope.arrays)
        if kind == "label":
            return self.pick("done", *scope.labels)
        if kind == "value" or self.chance(0.15):
            return self.pick(self.integer, self.real)(scope, depth)
        return self.pick(*scope.integers) if kind == "integer" else self.variable(scope)
