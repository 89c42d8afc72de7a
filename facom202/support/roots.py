"""Finds the root of a function of one variable, for the calculations that are done in Python."""

from collections.abc import Callable

_BISECTIONS = 44
"""They narrow the interval to 6e-14 of its width, which is finer than any table's figures."""


def bisect(rising: Callable[[float], float], low: float, high: float) -> float:
    """Where `rising` passes zero between `low` and `high`, or the nearer end if it does not."""
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return (low + high) / 2
