"""The three algorithms on graphs that matching.py needs.

A graph is a list, with the numbers of each node's neighbours. networkx has them all, but takes
longer to import than a small model takes to solve. None recurses, since a path may be very long.
"""

import heapq
from collections.abc import Sequence

Graph = Sequence[Sequence[int]]


def hopcroft_karp(columns_of: Graph) -> dict[int, int]:
    """A maximum matching: for as many rows as can be, one of its columns that no other has."""
    column_of: dict[int, int] = {}
    row_of: dict[int, int] = {}
    while True:
        free = [row for row in range(len(columns_of)) if row not in column_of]
        levels, last = _levels(columns_of, free, row_of)
        if last is None:
            return column_of
        for start in free:
            for row, column in _augmenting_path(columns_of, start, row_of, levels, last):
                column_of[row], row_of[column] = column, row


def _levels(
    columns_of: Graph, free: list[int], row_of: dict[int, int]
) -> tuple[dict[int, int], int | None]:
    """How far each row is from a free one, and the first such level that has a free column."""
    levels, last = dict.fromkeys(free, 0), None
    waiting = list(free)
    for row in waiting:
        if last is not None and levels[row] > last:
            break
        for column in columns_of[row]:
            if column not in row_of:
                last = levels[row]
            elif row_of[column] not in levels:
                levels[row_of[column]] = levels[row] + 1
                waiting.append(row_of[column])
    return levels, last


def _augmenting_path(
    columns_of: Graph, start: int, row_of: dict[int, int], levels: dict[int, int], last: int
) -> list[tuple[int, int]]:
    """New pairs, down the levels to a free column. A row that leads to none loses its level."""
    rows, untried, columns = [start], [iter(columns_of[start])], list[int]()
    while rows:
        level = len(rows) - 1
        column = next(untried[-1], None)
        if column is None:
            del levels[rows.pop()], untried[-1], columns[-1:]
        elif column not in row_of:
            if level == last:
                return list(zip(rows, [*columns, column], strict=True))
        elif levels.get(row_of[column]) == level + 1:
            rows.append(row_of[column])
            untried.append(iter(columns_of[rows[-1]]))
            columns.append(column)
    return []


def strong_components(graph: Graph) -> list[list[int]]:
    """The groups of nodes that can all reach one another, each sorted (Tarjan's method)."""
    components: list[list[int]] = []
    unplaced: list[int] = []
    # For each node that has been reached, the earliest place in `unplaced` that it can get back to.
    lowest: dict[int, int] = {}
    for root in range(len(graph)):
        if root in lowest:
            continue
        path = [(root, iter(graph[root]), 0)]
        lowest[root], unplaced = 0, [root]
        while path:
            node, neighbours, place = path[-1]
            other = next(neighbours, None)
            if other is None:
                path.pop()
                if lowest[node] == place:
                    components.append(sorted(unplaced[place:]))
                    lowest.update(dict.fromkeys(components[-1], len(graph)))
                    del unplaced[place:]
                else:
                    lowest[path[-1][0]] = min(lowest[path[-1][0]], lowest[node])
            elif other in lowest:
                lowest[node] = min(lowest[node], lowest[other])
            else:
                lowest[other] = len(unplaced)
                path.append((other, iter(graph[other]), len(unplaced)))
                unplaced.append(other)
    return components


def in_order_of_need(components: list[list[int]], needs: Graph) -> list[list[int]]:
    """Each after those that it needs, and otherwise the one with the lowest node first."""
    by_first = {each[0]: each for each in components}
    first_of = {node: each[0] for each in components for node in each}
    wanting = {
        first: {first_of[other] for node in nodes for other in needs[node]} - {first}
        for first, nodes in by_first.items()
    }
    needed_by: dict[int, list[int]] = {first: [] for first in by_first}
    for first, others in wanting.items():
        for other in others:
            needed_by[other].append(first)
    ready, ordered = sorted(first for first in by_first if not wanting[first]), []
    while ready:
        done = heapq.heappop(ready)
        ordered.append(by_first[done])
        for first in needed_by[done]:
            wanting[first].remove(done)
            if not wanting[first]:
                heapq.heappush(ready, first)
    return ordered
