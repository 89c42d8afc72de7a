"""Finds the variables, formals, arrays, switches and procedures that routines share.

In `begin integer i, j; procedure p; i := 1; j := 2 end`, i is captured: both the program and p
name it, so it must be kept where p can reach it. j is not, and can live in a register.
walking.routines says what a routine is.
"""

from algol60 import symbols, tree, walking

_NAMING: dict[type, str] = {
    tree.Load: "variable",
    tree.Evaluate: "formal",
    tree.Element: "array",
    tree.SwitchElement: "switch",
    tree.Call: "procedure",
    tree.FormalCall: "formal",
    tree.Whole: "symbol",
}
"""For each kind of node that uses a symbol, the field that holds it."""


def find_captured(program: tree.Block) -> frozenset[symbols.Symbol]:
    seen: set[symbols.Symbol] = set()
    captured: set[symbols.Symbol] = set()
    for routine, nodes in walking.routines(program).items():
        named = set(_formals(routine))
        for node in nodes:
            if field := _NAMING.get(type(node)):
                named.add(getattr(node, field))
            elif isinstance(node, tree.Block):
                named.update(_declared(node))
            elif isinstance(node, tree.Inlined):
                named.update(node.stand_ins.values())
        captured |= named & seen
        seen |= named
    return frozenset(captured)


def _formals(routine: tree.Node) -> list[symbols.Symbol]:
    """With a function's value, which is a variable of its own."""
    if isinstance(routine, tree.Entry):
        return [*routine.formals]
    if isinstance(routine, tree.ProcedureBody):
        result = routine.procedure.result
        return [*routine.procedure.formals, *([result] if result else [])]
    return []


def _declared(block: tree.Block) -> list[symbols.Symbol]:
    return [
        *block.variables,
        *[array for segment in block.arrays for array in segment.arrays],
        *[each.switch for each in block.switches],
        *[each.procedure for each in block.procedures],
    ]
