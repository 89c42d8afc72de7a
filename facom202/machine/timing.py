"""A rough estimate of how long a run would have kept the FACOM 202 computing.

No operation time of the machine is known. These are the cycle counts of the PC-1 at the clock
rate of the PC-2; docs/fidelity.md, entry 29, gives the basis and what it leaves out.
"""

from collections.abc import Mapping

CYCLES_PER_SECOND = 66_000

_ADD = 4
_MULTIPLY = 44
_DIVIDE = 161
_STORE = 8

# Our guesses at what the compiled code did, in terms of those four.
_CALL = _STORE + 2 * _ADD  # plant the return address, jump there and jump back
_FUNCTION = _DIVIDE + 8 * (_MULTIPLY + _ADD)  # reduce the argument, then a polynomial

CYCLES = {
    "integer add/subtract": _ADD,
    "integer multiply": _MULTIPLY,
    "integer divide": _DIVIDE,
    "real add/subtract": _ADD,
    "real multiply": _MULTIPLY,
    "real divide": _DIVIDE,
    "powers": _FUNCTION,
    "conversions": _ADD,
    "comparisons": _ADD,
    "Boolean operations": _ADD,
    "subscripts": _ADD + _STORE,
    "assignments": _STORE,
    "jumps": _ADD,
    "procedure calls": _CALL,
    "name evaluations": _CALL,
    "standard functions": _FUNCTION,
}

_UNITS = (("year", 365 * 86_400), ("day", 86_400), ("hour", 3_600), ("minute", 60))


def estimate_seconds(counts: Mapping[str, int]) -> float:
    """Reading and printing count for nothing, since the devices' speeds are unknown."""
    return sum(cycles * counts.get(kind, 0) for kind, cycles in CYCLES.items()) / CYCLES_PER_SECOND


def describe(seconds: float) -> str:
    """The time to one significant figure, which is all that the evidence bears."""
    if seconds < 0.001:
        return "less than a millisecond"
    unit, length = next((each for each in _UNITS if seconds >= 2 * each[1]), ("second", 1))
    amount = float(f"{seconds / length:.0e}")
    return f"about {amount:,.15g} {unit}{'' if amount == 1 else 's'}"
