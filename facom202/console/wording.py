"""Messages as the page shows them. Advice that names a flag names the page's control instead."""

import re

from algol60.diagnostics import Diagnostic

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
)


def for_the_page(diagnostic: Diagnostic) -> Diagnostic:
    message = diagnostic.message
    for pattern, replacement in _REWORDINGS:
        message = re.sub(pattern, replacement, message)
    return diagnostic._replace(message=message, notes=tuple(map(for_the_page, diagnostic.notes)))
