"""Did you mean: the known names that a mistyped one is close to."""

from collections.abc import Iterable
from itertools import islice

# Each comparison takes quadratic time, and a program may have thousands of names.
_LONGEST_COMPARED = 50
_MOST_COMPARED = 2_000


def closest(word: str, known: Iterable[str], most: int = 1, cutoff: float = 0.66) -> list[str]:
    """The likeliest first. Letter case counts for nothing, and `cutoff` is the least likeness."""
    from difflib import get_close_matches

    by_folded: dict[str, str] = {}
    for name in islice(known, _MOST_COMPARED):
        by_folded.setdefault(_folded(name), name)
    return [by_folded[each] for each in get_close_matches(_folded(word), by_folded, most, cutoff)]


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """The end of a message, such as "; did you mean 'feed'?", or nothing if no name is close."""
    close = closest(word, known)
    return f"; did you mean '{close[0]}'?" if close else ""


def _folded(name: str) -> str:
    return name[:_LONGEST_COMPARED].lower()
