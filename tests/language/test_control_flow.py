"""Random nests of loops, branches, blocks and procedures, with jumps among them.

Each is written twice: as ALGOL, and as a flat list of steps in which every construct is expanded
into jumps, as the Report explains it. Both must print the same trail.
"""

import random
from itertools import count

import pytest

import facom202

FUEL = 150
"""Conditions are false after this many have been tested, so that every program ends."""

HEAD = f"""integer tested, dummy;
    Boolean procedure often(k); value k; integer k;
    begin tested := tested + 1; often := tested < {FUEL} ∧ tested ÷ k × k = tested end;
    procedure jump(l); label l; go to l;
    procedure loosely(l); go to l;
    procedure call(p); procedure p; p;
    procedure evaluate(x); integer x; dummy := x;"""
JUMPS = [
    "go to {}",
    "jump({})",
    "loosely({})",
    "go to if false then finish else {}",
    "begin switch s := finish, {}; go to s[2] end",
]
CALLS = ["p", "call(p)", "evaluate(p + 1)", "dummy := p"]
LISTS = ["1 step 1 until {}", "1, 2 step 1 until {}"]


class Program:
    def __init__(self, seed):
        self.chance = random.Random(seed)
        self.serial = count(1)
        self.steps = []
        self.passes = 0
        body = self.scope(self.chance.choice([4, 8, 25, 45]), ["finish"])
        self.steps.append(("label", "finish"))
        self.text = f"begin {HEAD} {body}; finish: end"

    def scope(self, depth, visible):
        """Statements whose labels cannot be reached from outside."""
        unplaced = [f"L{next(self.serial)}" for _ in range(self.chance.randrange(3))]
        text = self.sequence(depth, visible + unplaced, unplaced)
        return text + "".join(f"; {self.label(name)}" for name in unplaced)

    def label(self, name):
        self.steps.append(("label", name))
        return f"{name}: "

    def sequence(self, depth, visible, unplaced):
        """Only one statement goes deep, which keeps the program small."""
        depths = [depth, 0, min(depth, self.chance.randrange(2))]
        self.chance.shuffle(depths)
        return "; ".join([self.statement(each, visible, unplaced) for each in depths])

    def statement(self, depth, visible, unplaced):
        chance, steps, n = self.chance, self.steps, next(self.serial)
        label = self.label(unplaced.pop()) if unplaced and chance.random() < 0.3 else ""
        kinds = ["if", "for", "for", "block", "procedure"] if depth else ["print", "print", "jump"]
        match chance.choice(kinds):
            case "print":
                steps.append(("print", n))
                return f"{label}outinteger(1, {n})"
            case "jump":
                k, target = chance.randint(2, 40), chance.choice(visible[-6:] + visible[1::4])
                steps += [("unless", k, n), ("jump", target), ("label", n)]
                return f"{label}if often({k}) then {chance.choice(JUMPS).format(target)}"
            case "if":
                k = chance.randint(2, 9)
                steps.append(("unless", k, ("else", n)))
                if_true = self.sequence(0, visible, unplaced)
                steps += [("jump", n), ("label", ("else", n))]
                if_false = self.sequence(depth - 1, visible, unplaced)
                steps.append(("label", n))
                return f"{label}if often({k}) then begin {if_true} end else begin {if_false} end"
            case "for":
                self.passes += 1
                limit = 2 if self.passes % 5 == 1 else 1
                steps += [("start", n), ("label", ("test", n)), ("exhausted", limit, n)]
                body = self.scope(depth - 1, visible)
                steps += [("jump", ("test", n)), ("label", n)]
                elements = chance.choice(LISTS).format(limit)
                return f"{label}begin integer i; for i := {elements} do begin {body} end end"
            case "block":
                return f"{label}begin array a[1:1]; {self.scope(depth - 1, visible)} end"
        body = self.scope(depth - 1, visible)
        return f"{label}begin integer procedure p; begin {body} end; {chance.choice(CALLS)} end"

    def trail(self):
        places = {step[1]: at for at, step in enumerate(self.steps) if step[0] == "label"}
        printed, passes, tested, at = [], {}, 0, 0
        while at < len(self.steps):
            match self.steps[at]:
                case "print", n:
                    printed.append(str(n))
                case "jump", target:
                    at = places[target]
                case "unless", k, target:
                    tested += 1
                    if tested >= FUEL or tested % k:
                        at = places[target]
                case "start", loop:
                    passes[loop] = 0
                case "exhausted", limit, loop:
                    passes[loop] += 1
                    if passes[loop] > limit:
                        at = places[loop]
            at += 1
        return printed


@pytest.mark.parametrize("seed", range(12))
def test_jumps_go_where_the_report_says(seed):
    program = Program(seed)
    for settings in ({}, {"audit": True, "stats": True}):
        result = facom202.run(facom202.MemoryFile("flow.alg", program.text), **settings)
        assert result.ending == "finished", result.messages
        assert result.printout.split() == program.trail()
