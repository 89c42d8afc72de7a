"""Where an iteration starts: at the model's guess, or else at a value that its name suggests."""

import re
import statistics
from collections.abc import Callable, Sequence

from facom202.equations.core.algebra import product, replacing, total
from facom202.equations.core.evaluator import Values
from facom202.equations.core.expressions import Expression, Number, Variable, variables_in
from facom202.equations.core.model import Model
from facom202.equations.planning.signs import PRESSURE, TEMPERATURE, own_name
from facom202.equations.planning.steps import StartAndBounds

_GOLDEN_RATIO = 0.6180339887


def is_guessed(variable: Variable) -> bool:
    return bool(variable.start or variable.lower or variable.upper)


class Starts:
    """Chooses a start for each unknown, from the model's guesses and givens."""

    def __init__(self, model: Model, givens: Values) -> None:
        self._usual = {
            TEMPERATURE: _median(givens, TEMPERATURE) or 300.0,
            PRESSURE: _median(givens, PRESSURE) or 1.0,
        }
        self._flows = {stream.flow for stream in model.streams}
        self._fractions = {
            each: 1 / len(stream.fractions) for stream in model.streams for each in stream.fractions
        }
        feeds = [givens[flow] for flow in self._flows if givens.get(flow)]
        self._feed = max(feeds, default=1.0)

    def for_unknowns(
        self, unknowns: Sequence[Variable], is_known: Callable[[Variable], bool], empty: int = 0
    ) -> list[StartAndBounds]:
        """The start and range of each unknown.

        A guess or a bound can only be used if all that it mentions is known by then.
        Flows among the first `empty` unknowns are those of recycles, which start as a trace:
        an empty stream would leave the composition of the next undefined.
        """

        def usable(expression: Expression | None) -> Expression | None:
            return (
                expression if expression and all(map(is_known, variables_in(expression))) else None
            )

        starts = []
        for index, unknown in enumerate(unknowns):
            low, high = usable(unknown.lower), usable(unknown.upper)
            start = usable(_guess(unknown, is_known))
            if not start and low and high:
                start = product(Number(0.5), total((low, high)))
            elif not start and index < empty and unknown in self._flows:
                start = Number(1e-6 * self._feed)
            starts.append(
                StartAndBounds(start or Number(self._suggested(unknown, index)), low, high)
            )
        return starts

    def _suggested(self, unknown: Variable, index: int) -> float:
        """The start of an unknown with no guess, from its name or its place in a stream."""
        if unknown in self._fractions:
            return self._fractions[unknown]
        usual = self._feed if unknown in self._flows else 0.5
        for kind, value in self._usual.items():
            if kind.match(own_name(unknown)):
                usual = value
        # Unequal starts, since a difference of two unknowns is often divided by.
        return float(f"{usual * (1 + 0.04 * (index * _GOLDEN_RATIO % 1)):.5g}")


def _guess(unknown: Variable, is_known: Callable[[Variable], bool]) -> Expression | None:
    """An unknown's guess. In `y # 2*x`, an x that is not known yet stands for its own guess."""
    if not unknown.start:
        return None
    value = unknown.start.value
    others = {
        each: each.start.value for each in variables_in(value) if each.start and not is_known(each)
    }
    return replacing(others)(value) if others else value


def _median(givens: Values, kind: re.Pattern[str]) -> float | None:
    """About the median of the givens whose names are of this kind, if there are any."""
    alike = [
        value
        for each, value in givens.items()
        if type(each) is Variable and kind.match(own_name(each))
    ]
    # A little off, so that no start equals a given that it is subtracted from.
    return statistics.median(alike) * 1.01 if alike else None
