"""Messages as the page shows them. Advice that names a flag names the page's control instead."""

import re
from collections.abc import Iterable

from algol60.diagnostics import Diagnostic, WholeFile, printable
from algol60.source import Position
from facom202.console.protocol import Json

QUOTED_CHARACTERS = 200

_TYPEWRITER = "the typewriter (choose “no cards”, and paste the data)"

_REWORDINGS = (
    (r"with (--deck or )?--tape, or on standard input", "at the typewriter, or load a deck"),
    (r"with --deck\b", "from the hopper"),
    (r"--tape\b", _TYPEWRITER),
    (r"name the file that holds it with --library", "paste its declaration into the listing"),
    (r" \(--system \w+\)", ""),
    (r"--(system|dialect|encoding|arithmetic|array-order)\b", r"the menu “\1”"),
    (r"(the menu “[\w-]+”) NAME\b", r"\1"),
    (r"(the menu “[\w-]+”) (?!if\b|to\b|or\b|is\b|and\b)([a-z][\w-]*)", r"\1 set to \2"),
    (r"give --set (.*) or --data FILE", r"write \1 in the box “set”"),
    (r"^--(set|free|sweep) ", r"in the box “\1”, "),
    (r"--(set|free|sweep)\b", r"the box “\1”"),
    (r"--(partial|data|all-roots)\b", r"the installed command’s option \g<0>"),
)


def for_the_page(diagnostic: Diagnostic) -> Diagnostic:
    message = diagnostic.message
    for pattern, replacement in _REWORDINGS:
        message = re.sub(pattern, replacement, message)
    return diagnostic._replace(message=message, notes=tuple(map(for_the_page, diagnostic.notes)))


def messages_of(diagnostics: Iterable[Diagnostic], listing: str) -> list[Json]:
    """`listing` is the name of the file that the page shows."""
    return [
        {
            "severity": one.severity,
            "message": one.message,
            "text": str(one),
            "place": place_of(one.position, listing),
        }
        for one in map(for_the_page, diagnostics)
    ]


def place_of(position: Position | None, listing: str) -> Json | None:
    if position is None or isinstance(position, WholeFile):
        return None
    text = position.text[:QUOTED_CHARACTERS].partition("\n")[0]
    return {
        "file": position.source.name,
        "listed": position.source.name == listing,
        "line": position.line,
        "column": position.column,
        "length": len(text),
        "text": printable(text.replace("\t", " ")),
    }
