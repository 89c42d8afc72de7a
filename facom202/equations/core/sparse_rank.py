"""Sparse Gaussian elimination that notices when a row cancels out, and says with which others.

It serves only to plan and to check, so it shares nothing with the ALGOL that finds answers. An
entry counts as zero when it is tiny beside the numbers that went into it, whatever their units.
"""

import heapq
import math
from collections.abc import Sequence

Row = dict[int, tuple[float, float]]
"""By column: the entry, and the largest number that went into it."""

_PIVOT_THRESHOLD = 0.25


class Elimination:
    """The factors of a sparse matrix.

    Rows that cancel are `spare_rows`, and columns that get no pivot are `free_columns`.
    """

    def __init__(
        self, rows: Sequence[Row], columns: int, cancelled: float, spare_first: Sequence[int] = ()
    ) -> None:
        """Factor the rows, which should be of like scale, and are changed in place.

        An entry is zero if it is below `cancelled` times the numbers that went into it. Where
        several rows could be a pivot, that with the lowest `spare_first` is taken.
        """
        self._spare_first = spare_first or [0] * len(rows)
        self._cancelled = cancelled
        self._rows = rows
        self._pivots: list[tuple[int, int]] = []
        self._subtractions: list[tuple[int, int, float]] = []
        """From which row, which row, and how many times."""
        self._users: list[set[int]] = [set() for _ in range(columns)]
        for index, row in enumerate(rows):
            for column, (entry, size) in list(row.items()):
                if abs(entry) > cancelled * size:
                    self._users[column].add(index)
                else:
                    del row[column]
        self.free_columns: list[int] = []
        self._eliminate()
        used = {row for row, _ in self._pivots}
        self.spare_rows = [index for index in range(len(rows)) if index not in used]

    def _eliminate(self) -> None:
        """Factor the matrix, taking the shortest column first to keep the rows sparse."""
        rows, users = self._rows, self._users
        waiting = [(len(each), column) for column, each in enumerate(users)]
        heapq.heapify(waiting)
        done = set()
        while waiting:
            length, column = heapq.heappop(waiting)
            if column in done or length != len(users[column]):
                continue
            done.add(column)
            if not length:
                self.free_columns.append(column)
                continue
            least = _PIVOT_THRESHOLD * max(abs(rows[each][column][0]) for each in users[column])
            fit = (each for each in users[column] if abs(rows[each][column][0]) >= least)
            pivot = min(fit, key=lambda each: (self._spare_first[each], len(rows[each]), each))
            self._pivots.append((pivot, column))
            for each in rows[pivot]:
                users[each].remove(pivot)
            rest = [(other, each[0]) for other, each in rows[pivot].items() if other != column]
            for index in sorted(users[column]):
                times = rows[index].pop(column)[0] / rows[pivot][column][0]
                self._subtractions.append((index, pivot, times))
                self._subtract(index, times, rest)
            for each in rows[pivot]:
                heapq.heappush(waiting, (len(users[each]), each))

    def _subtract(self, index: int, times: float, entries: list[tuple[int, float]]) -> None:
        """Take a multiple of the pivot row's other entries from a row, dropping what cancels."""
        row, cancelled = self._rows[index], self._cancelled
        # A grid comes here millions of times, so the usual case makes no call.
        for column, entry in entries:
            change = times * entry
            if column in row:
                value, size = row[column]
                value -= change
                if change > size or -change > size:
                    size = abs(change)
                noise = cancelled * size
                if value > noise or -value > noise:
                    row[column] = value, size
                else:
                    del row[column]
                    self._users[column].remove(index)
            elif change:
                row[column] = -change, abs(change)
                self._users[column].add(index)

    def solve(self, right: Sequence[float], free: float = 0.0) -> list[float]:
        """Solve for a right-hand side.

        Spare rows are ignored, and each free column is set to about twice `free`, each a little
        differently.
        """
        right = list(right)
        for index, pivot, times in self._subtractions:
            right[index] -= times * right[pivot]
        answer = [free * (2 + math.sin(column)) for column in range(len(self._users))]
        for index, column in reversed(self._pivots):
            row = self._rows[index]
            rest = sum(
                entry * answer[other] for other, (entry, _) in row.items() if other != column
            )
            answer[column] = (right[index] - rest) / row[column][0]
        return answer

    def combination(self, spare: int) -> dict[int, float]:
        """The multiples of the original rows that add up to nothing, with 1 for a spare row."""
        weights = {spare: 1.0}
        for index, pivot, times in reversed(self._subtractions):
            if index in weights:
                weights[pivot] = weights.get(pivot, 0.0) - times * weights[index]
        least = 1e-9 * max(map(abs, weights.values()))
        return {index: weight for index, weight in weights.items() if abs(weight) > least}
