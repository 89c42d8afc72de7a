"""The types of values."""

from enum import Enum


class Type(Enum):
    """Each member's value is how a message speaks of it."""

    INTEGER = "an integer"
    REAL = "a real"
    BOOLEAN = "a Boolean"
    STRING = "a string"
    LABEL = "a label"
    NUMBER = "a number"
    """Integer or real, and only the run can tell which: `i ↑ j`, for one."""
    ANY = "a value"
    """What a parameter without a specification yields. The run checks each use."""
    NONE = "no value"
    ERROR = "a faulty expression"
    """Fits everywhere, so that one mistake gives one message."""

    # Enum's own is written in Python, and types are looked up as each array is made.
    __hash__ = object.__hash__


ARITHMETIC = (Type.INTEGER, Type.REAL, Type.NUMBER)
DECLARED = {"integer": Type.INTEGER, "real": Type.REAL, "Boolean": Type.BOOLEAN}


def compatible(given: Type, wanted: Type) -> bool:
    """Whether a value of one type may stand, after any transfer, where another is wanted."""
    return (
        given is wanted
        or Type.ERROR in (given, wanted)
        or (Type.ANY in (given, wanted) and Type.NONE not in (given, wanted))
        or (given in ARITHMETIC and wanted in ARITHMETIC)
    )
