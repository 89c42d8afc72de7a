"""Python expressions that cannot fail, and so need no line of their own."""

from typing import Any

from algol60.generator.writer import Writer
from algol60.source import Position

_LONGEST_CODE = 120
"""Longer code is put in a temporary, so that Python's brackets never nest deeply."""


class Value:
    __slots__ = ("code", "is_atom", "is_stable")

    def __init__(self, code: str, is_atom: bool = True, is_stable: bool = True) -> None:
        self.code = code
        self.is_atom = is_atom
        """A name or a literal, which is cheap to repeat."""
        self.is_stable = is_stable
        """The same whatever is assigned before it is used."""


def constant(out: Writer, value: Any) -> Value:
    """A user's string gets into Python only through repr()."""
    if type(value) in (int, float, bool, str):
        return Value(repr(value))
    return Value(out.names.constant(value, "constant"))


def computed(out: Writer, code: str, position: Position | None = None) -> Value:
    """Evaluate now, on a line of its own. Anything that can fail must be."""
    name = out.function.temporary()
    out.emit(f"{name} = {code}", position)
    return Value(name)


def combined(out: Writer, code: str, *parts: Value) -> Value:
    """Code that cannot fail, and so can wait until it is used."""
    if len(code) > _LONGEST_CODE:
        return computed(out, code)
    return Value(f"({code})", False, all(part.is_stable for part in parts))


def atom(out: Writer, value: Value) -> Value:
    return value if value.is_atom else computed(out, value.code)


def stable(out: Writer, value: Value) -> Value:
    """An atom that later assignments leave alone."""
    return value if value.is_atom and value.is_stable else computed(out, value.code)


def as_tuple(codes: list[str]) -> str:
    return f"({', '.join(codes)}{',' if len(codes) == 1 else ''})"
