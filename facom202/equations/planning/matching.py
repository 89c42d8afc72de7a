"""Which equation gives which unknown, and which of them must be solved together.

Only the incidence counts here: which unknowns each equation mentions. A maximum matching pairs
equations with unknowns. If it leaves some over, there are too few equations or too many
(Dulmage and Mendelsohn). If not, the strongly connected components are the blocks.
"""

import heapq
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from facom202.equations.core.expressions import Variable, variables_in
from facom202.equations.core.model import Equation
from facom202.equations.planning import graphs

Incidence = Mapping[Equation, Sequence[Variable]]
"""The unknowns of each equation. The equations are in the order of the text."""


class FullIncidence(dict[Equation, list[Variable]]):
    """All the variables of each equation, known or not. They are found when first asked for."""

    def __missing__(self, equation: Equation) -> list[Variable]:
        self[equation] = variables_in(equation.left, equation.right)
        return self[equation]

    def among(self, equations: Iterable[Equation], unknowns: Iterable[Variable]) -> Incidence:
        """The incidence of these unknowns in these equations."""
        wanted = set(unknowns)
        return {each: [name for name in self[each] if name in wanted] for each in equations}


class Block(NamedTuple):
    """Equations, and the unknowns that they give together."""

    equations: list[Equation]
    unknowns: list[Variable]


def users(incidence: Incidence) -> dict[Variable, list[Equation]]:
    """The equations in which each unknown stands."""
    found: dict[Variable, list[Equation]] = {}
    for equation, unknowns in incidence.items():
        for unknown in unknowns:
            found.setdefault(unknown, []).append(equation)
    return found


def maximum_matching(incidence: Incidence) -> dict[Equation, Variable]:
    """Pair as many equations as can be with unknowns of their own."""
    pairs = _one_by_one(incidence)
    rest = _without(incidence, pairs)
    return pairs | _maximum_matching(rest) if any(rest.values()) else pairs


def blocks(incidence: Incidence) -> list[Block] | None:
    """The blocks, in an order of calculation. None unless equations and unknowns pair off."""
    if len(incidence) != len(users(incidence)):
        return None
    first = _one_by_one(incidence)
    ordered = [Block([equation], [unknown]) for equation, unknown in first.items()]
    if rest := _without(incidence, first):
        pairs = _maximum_matching(rest)
        if len(pairs) < len(rest):
            return None
        ordered += _components(rest, pairs)
    return ordered


def underdetermined(
    incidence: Incidence, unknowns: Iterable[Variable], pairs: Mapping[Equation, Variable]
) -> Block:
    """The unknowns that some maximum matching leaves over, and the equations that have them."""
    used_in, paired = users(incidence), set(pairs.values())
    loose = [each for each in unknowns if each not in paired]
    reached: set[Equation] = set()
    for unknown in loose:
        for equation in used_in.get(unknown, ()):
            if equation not in reached:
                reached.add(equation)
                loose.append(pairs[equation])
    return Block([each for each in incidence if each in reached], loose)


def overdetermined(
    incidence: Incidence, pairs: Mapping[Equation, Variable], surplus: Equation
) -> Block:
    """The equations that compete with one that is left over, the nearest first."""
    giver = {unknown: equation for equation, unknown in pairs.items()}
    competing, reached = [surplus], dict[Variable, None]()
    for equation in competing:
        for unknown in incidence[equation]:
            if unknown not in reached:
                reached[unknown] = None
                competing.append(giver[unknown])
    return Block(competing, list(reached))


def _one_by_one(incidence: Incidence) -> dict[Equation, Variable]:
    """Pair each equation that has a single unknown left. For many models that is all."""
    equations = list(incidence)
    place = {equation: index for index, equation in enumerate(equations)}
    left = [len(incidence[each]) for each in equations]
    ready = [index for index, count in enumerate(left) if count == 1]
    used_in = users(incidence)
    pairs: dict[Equation, Variable] = {}
    while ready:
        index = heapq.heappop(ready)
        if left[index]:
            equation = equations[index]
            pairs[equation] = next(each for each in incidence[equation] if each in used_in)
            for user in used_in.pop(pairs[equation]):
                left[place[user]] -= 1
                if left[place[user]] == 1:
                    heapq.heappush(ready, place[user])
    return pairs


def _without(incidence: Incidence, pairs: Mapping[Equation, Variable]) -> Incidence:
    """What is left when the paired equations and their unknowns are taken out."""
    known = set(pairs.values())
    return {
        equation: [each for each in unknowns if each not in known]
        for equation, unknowns in incidence.items()
        if equation not in pairs
    }


def _maximum_matching(incidence: Incidence) -> dict[Equation, Variable]:
    """A maximum matching, by the method of Hopcroft and Karp."""
    equations, unknowns = list(incidence), list(users(incidence))
    column = {unknown: index for index, unknown in enumerate(unknowns)}
    mates = graphs.hopcroft_karp([[column[each] for each in row] for row in incidence.values()])
    return {equations[row]: unknowns[mates[row]] for row in sorted(mates)}


def _components(incidence: Incidence, pairs: Mapping[Equation, Variable]) -> list[Block]:
    """The strongly connected components, each after those that it needs."""
    equations = list(incidence)
    giver = {pairs[equation]: row for row, equation in enumerate(equations)}
    needs = [[giver[each] for each in row] for row in incidence.values()]
    ordered = []
    for rows in graphs.in_order_of_need(graphs.strong_components(needs), needs):
        together = [equations[row] for row in rows]
        own = {pairs[equation] for equation in together}
        by_use = (unknown for equation in together for unknown in incidence[equation])
        ordered.append(Block(together, [name for name in dict.fromkeys(by_use) if name in own]))
    return ordered
