"""The cards for a fitted case, in the order that the flash program reads them.

Every character is one that the 026 can punch, so the deck converts to the binary formats.
"""

import textwrap
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from facom202.flashcalc.case.case_file import FlashCase
from facom202.flashcalc.case.feeds import Feed
from facom202.flashcalc.fitting.candidates import Plan
from facom202.flashcalc.fitting.polynomials import DIGITS, is_ratio
from facom202.machine.cards.codes import IBM_026
from facom202.machine.cards.layout import DATA_COLUMNS
from facom202.machine.cards.numbering import identifiers

_HEADINGS = {"Ke": "KE", "K": "K", "h": "LIQUID ENTHALPY", "H": "VAPOUR ENTHALPY"}
_SPELLED = str.maketrans(
    {"%": " PERCENT", "°": "DEG ", "&": "AND", ":": ",", ";": ",", "[": "(", "]": ")"}
    | {"−": "-", "–": "-", "—": "-", "_": "-", '"': "'", "’": "'"}
)
# Column 72 stays blank, so that no number touches the identifier.
_WIDTH = DATA_COLUMNS - 1


class Batch(NamedTuple):
    """What is punched for one feed."""

    feed: Feed
    plan: Plan
    iterations: int
    corrections: int
    tolerance: float


def punch(case: FlashCase, batches: Sequence[Batch], array_order: str) -> list[str]:
    """The cards of a whole deck, with comments, and numbered in columns 73 to 80."""
    descending = array_order == "descending"
    cards = [*_comment(case.title), *_comment(case.source)]
    for number, component in enumerate(case.components, 1):
        cards += _comment(f"component {number} is {component}")
    cards += _comment(
        "for descending array order, so last component and highest power first"
        if descending
        else "for ascending array order, so constant term first"
    )
    for number, batch in enumerate(batches, 1):
        if batch.feed.name != "the feed":
            cards += _comment(batch.feed.name)
        cards += _one_feed(case, batch, number == len(batches), -1 if descending else 1)
    numbered = zip(cards, identifiers(case.label, len(cards)), strict=True)
    return [card.ljust(DATA_COLUMNS) + identifier for card, identifier in numbered]


def _one_feed(case: FlashCase, batch: Batch, is_last: bool, step: int) -> Iterator[str]:
    plan = batch.plan
    if plan.kind == "tangent":
        yield from _comment("these fits hold only near the flash, so Tb and Td are not the feed's")
    yield from _comment("components, degrees of K and of enthalpy, M3, Mr, last case")
    degrees = plan.degree("Ke", "K"), plan.degree("h", "H")
    counts = len(case.components), *degrees, batch.iterations, batch.corrections, int(is_last)
    yield " ".join(map(str, counts))
    yield from _comment("flow, tolerance, L1, U1, L2, U2")
    yield from _numbers(
        (batch.feed.flow, batch.tolerance, *plan.intervals["Ke"], *plan.intervals["K"])
    )
    for name, heading in _HEADINGS.items():
        yield from _comment(f"{heading} coefficients")
        degree = degrees[0] if is_ratio(name) else degrees[1]
        for fit in plan.fits[name][::step]:
            coefficients = [*fit.coefficients, *[0.0] * (degree - fit.degree)]
            fields = [f" {c:16.{DIGITS - 1}E}" for c in coefficients[::step]]
            count = _WIDTH // max(map(len, fields))
            yield from ("".join(fields[i : i + count]) for i in range(0, len(fields), count))
    yield from _comment("mole fractions of the feed")
    yield from _numbers(batch.feed.fractions[::step])


def _numbers(values: Sequence[float]) -> list[str]:
    words = [repr(float(f"{value:.{DIGITS}g}")).upper() for value in values]
    return textwrap.wrap(" ".join(words), _WIDTH, break_on_hyphens=False)


def _comment(text: str) -> list[str]:
    """Comment cards for a text. Accents are dropped, and what no keypunch has becomes dots."""
    letters = unicodedata.normalize("NFKD", " ".join(text.split()).translate(_SPELLED)).upper()
    punchable = "".join(
        letter if letter in IBM_026.holes else "."
        for letter in letters
        if not unicodedata.combining(letter)
    )
    words = " ".join(punchable.split())
    return textwrap.wrap(words, _WIDTH, initial_indent="* ", subsequent_indent="* ")
