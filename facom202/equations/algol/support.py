"""The fixed ALGOL in support/, of which each program gets only the pieces that it uses.

A piece starts with a comment at the margin. It is wanted if the program, or another piece that
is wanted, has one of the names that it declares. Those names are in capitals.
"""

import re
from functools import cache
from pathlib import Path

_FILES = ("cases", "blocks", "roots", "find", "dynamics", "bytecode", "functions")
_NAME = re.compile(r"\b[A-Z][A-Z0-9]+(?: [A-Z][A-Z0-9]+)*\b")
_COMMENT = re.compile(r"\bcomment\b[^;]*;")
_HEADING = re.compile(r"^(?:real |integer |Boolean )?procedure [^(;]*", re.MULTILINE)


def names_in(algol: str) -> set[str]:
    """The names in capitals, outside comments."""
    return set(_NAME.findall(_COMMENT.sub("", algol)))


@cache
def _pieces() -> tuple[tuple[str, set[str], set[str]], ...]:
    """Each piece, with the names that it declares and those that it uses."""
    pieces = []
    for name in _FILES:
        text = Path(__file__).with_name("support").joinpath(f"{name}.alg").read_text("utf-8")
        for piece in re.split(r"\n\n(?=comment)", text.rstrip()):
            heading = _HEADING.search(piece)
            pieces.append((piece, names_in(heading[0] if heading else piece), names_in(piece)))
    return tuple(pieces)


def all_names() -> set[str]:
    return {name for _, _, used in _pieces() for name in used}


def needed_by(algol: str) -> list[str]:
    """The pieces that this ALGOL uses, with those that they use in turn."""
    wanted = names_in(algol)
    while more := {
        name for _, declared, used in _pieces() if declared & wanted for name in used - wanted
    }:
        wanted |= more
    return [piece for piece, declared, _ in _pieces() if declared & wanted]
