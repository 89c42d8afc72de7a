"""Cuts the recycle streams of a flowsheet, so that its units can be worked out one by one.

The unit that takes a cut stream in sees the values being tried. The unit that puts it out gets
new variables in their place, and the two sets must come to agree. Nothing in the language says
which unit is which, so the cut is chosen that breaks the loop into the smallest blocks.
"""

import math
from collections.abc import Sequence
from itertools import islice, product
from typing import NamedTuple

from facom202.equations.core.algebra import mentions, replacing
from facom202.equations.core.expressions import Expression, PropertyResult, Variable
from facom202.equations.core.model import Equation, Model, Stream
from facom202.equations.core.origins import MacroCall, Origin
from facom202.equations.planning import matching
from facom202.equations.planning.matching import Incidence

_MOST_STREAMS_TRIED = 12
_MOST_WAYS_TRIED = 64


class Cut(NamedTuple):
    """A block's equations with its recycle streams cut."""

    equations: list[Equation]
    """The block's, with the new variables in those that put the streams out."""
    renewed: dict[Variable, Variable]
    """The new variable for each that is iterated on."""


class _Side(NamedTuple):
    """Some variables of one stream, and the equations that would produce them."""

    stream: Stream
    variables: list[Variable]
    producers: frozenset[Equation]
    is_later: bool


class _Cost(NamedTuple):
    """How poor a way of cutting is. Its parts are compared in order."""

    calls_backwards: float
    """Results of property calls that would be known before their arguments."""
    squares: float
    """Of the sizes of the blocks that are left, added up."""
    backwards: float
    """Equations of any kind that would be solved for something on their right."""


_IMPOSSIBLE = _Cost(math.inf, math.inf, math.inf)


def cut(incidence: Incidence, model: Model) -> Cut | None:
    """Cut the streams of RECYCLE, and others that run far back through the text if that helps."""
    loops = _Loops(incidence)
    named = [each.stream for each in model.recycles if loops.sides(each.stream)]
    others = [each for each in model.streams if each not in named and loops.sides(each)]
    others.sort(key=loops.span, reverse=True)
    others = others[:_MOST_STREAMS_TRIED]
    others.sort(key=lambda each: (-loops.span(each), loops.cost(loops.sides(each)[:1]).backwards))
    tolerated = loops.cost([]).calls_backwards + 1
    ways = islice(product(*map(loops.sides, named)), _MOST_WAYS_TRIED)
    chosen = min(map(list, ways), key=loops.cost)
    if loops.cost(chosen) == _IMPOSSIBLE:
        chosen = []
    for later in True, False:
        # Units are mostly written in the order of the flow, so a recycle comes from a later one.
        for stream in others:
            best = loops.cost(chosen)
            ways_on = [[*chosen, side] for side in loops.sides(stream) if side.is_later == later]
            if ways_on and not any(side.stream is stream for side in chosen):
                way = min(ways_on, key=loops.cost)
                calls, squares, _ = loops.cost(way)
                if squares < 0.8 * best.squares and calls <= max(best.calls_backwards, tolerated):
                    chosen = way
    return _made(incidence, chosen) if chosen else None


class _Loops:
    """The ways in which the streams of one block could be cut."""

    def __init__(self, incidence: Incidence) -> None:
        self._incidence = incidence
        self._users = matching.users(incidence)
        order: dict[MacroCall | Origin, int] = {}
        self._group = {
            each: order.setdefault(each.origin.unit or each.origin, len(order))
            for each in incidence
        }
        """The number of each equation's unit, or of its statement if it is in no unit."""

    def _variables(self, stream: Stream) -> list[Variable]:
        parts = (stream.flow, *stream.fractions, stream.temperature, stream.pressure)
        return [each for each in parts if each in self._users]

    def _groups(self, variables: Sequence[Variable]) -> list[int]:
        return sorted({self._group[each] for name in variables for each in self._users[name]})

    def span(self, stream: Stream) -> int:
        """How many units of the text lie between a stream's first use and its last."""
        groups = self._groups(self._variables(stream))
        return groups[-1] - groups[0]

    def sides(self, stream: Stream) -> list[_Side]:
        """The ways to divide a stream's equations into its producers and its consumers.

        Later equations are likelier to put a recycle out, so those ways come first.
        """
        variables = self._variables(stream)
        groups = self._groups(variables)
        later = [groups[index:] for index in reversed(range(1, len(groups)))]
        earlier = [groups[:index] for index in range(1, len(groups))]
        found = []
        for producing in later[:4] + earlier[:4]:
            producers = frozenset(
                each
                for name in variables
                for each in self._users[name]
                if self._group[each] in producing
            )
            across = [
                name
                for name in variables
                if 0 < len(producers.intersection(self._users[name])) < len(self._users[name])
            ]
            if across:
                found.append(_Side(stream, across, producers, producing in later))
        return found

    def cost(self, sides: Sequence[_Side]) -> _Cost:
        """The cost of cutting at these sides, from the blocks that are left."""
        producers = {name: side.producers for side in sides for name in side.variables}
        left = matching.blocks(
            {
                equation: [
                    each
                    for each in unknowns
                    if each not in producers or equation in producers[each]
                ]
                for equation, unknowns in self._incidence.items()
            }
        )
        if not left:
            return _IMPOSSIBLE
        backwards = [
            equation
            for block in left
            for equation in block.equations
            if mentions(equation.left, self._users) and not mentions(equation.left, block.unknowns)
        ]
        calls = sum(type(each.right) is PropertyResult for each in backwards)
        return _Cost(calls, sum(len(block.unknowns) ** 2 for block in left), len(backwards))


def _made(incidence: Incidence, sides: Sequence[_Side]) -> Cut:
    """Make the cut: the producers of each stream get new variables for it."""
    renewed = {
        name: Variable(f"new {name.name}", name.origin) for side in sides for name in side.variables
    }
    equations = []
    for equation in incidence:
        changes: dict[Variable, Expression] = {
            name: renewed[name]
            for side in sides
            if equation in side.producers
            for name in side.variables
        }
        equations.append(replacing(changes).equation(equation) if changes else equation)
    return Cut(equations, renewed)
