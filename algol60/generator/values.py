"""Python expressions that cannot fail, and what is known about their values."""

from typing import Any, NamedTuple

from algol60.generator.writer import Writer
from algol60.source import Position

_LONGEST_CODE = 120
"""Longer code is put in a temporary, so that Python's brackets never nest deeply."""


class Value(NamedTuple):
    code: str
    is_atom: bool = True
    """A name or a literal, which is cheap to repeat."""
    is_stable: bool = True
    """The same whatever is assigned before it is used."""
    constant: Any = None
    span: tuple[int, int] | None = None
    """The least and greatest that an integer can be, if less than all is possible."""


def constant(out: Writer, value: Any) -> Value:
    code = repr(value) if type(value) in (int, float, bool, str) else out.bind(value, "constant")
    return Value(code, constant=value, span=(value, value) if type(value) is int else None)


def span_of(out: Writer, value: Value) -> tuple[int, int]:
    return value.span or (out.arithmetic.min_integer, out.arithmetic.max_integer)


def computed(
    out: Writer, code: str, position: Position | None = None, span: tuple[int, int] | None = None
) -> Value:
    """Evaluate now, on a line of its own. Anything that can fail must be."""
    name = out.temporary()
    out.emit(f"{name} = {code}", position)
    return Value(name, span=span)


def combined(out: Writer, code: str, *parts: Value, span: tuple[int, int] | None = None) -> Value:
    """Code that cannot fail, and so can wait until it is used."""
    if len(code) > _LONGEST_CODE:
        return computed(out, code, span=span)
    return Value(f"({code})", False, all(part.is_stable for part in parts), None, span)


def atom(out: Writer, value: Value) -> Value:
    return value if value.is_atom else computed(out, value.code, span=value.span)


def stable(out: Writer, value: Value) -> Value:
    """An atom that later assignments leave alone."""
    if value.is_atom and value.is_stable:
        return value
    return computed(out, value.code, span=value.span)


def as_tuple(codes: list[str]) -> str:
    return f"({', '.join(codes)}{',' if len(codes) == 1 else ''})"
