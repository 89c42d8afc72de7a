"""What the middle of the compiler hands to a back end."""

from functools import cached_property

from algol60 import symbols, tree
from algol60.optimiser.captures import find_captured
from algol60.optimiser.effects import Effects
from algol60.records import Record


class Analysed(Record):
    """A program and what is known of it. Nothing changes it, so two back ends can share one."""

    program: tree.Block
    is_optimised: bool
    assigned_formals: frozenset[symbols.NameFormal]
    """Those that a call might assign to. Only for them must a caller say how."""
    effects: Effects

    @cached_property
    def captured(self) -> frozenset[symbols.Symbol]:
        """What more than one routine names. Only a back end that lays out frames asks."""
        return find_captured(self.program)
