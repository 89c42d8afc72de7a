"""Messages for users, and the one routine that draws a source line with its caret."""

import unicodedata
from collections.abc import Callable, Iterable
from typing import Literal, NamedTuple

from algol60.source import Position, Source

Severity = Literal["error", "alarm", "warning", "note"]

_EXCERPT_CHARACTERS = 120
_MESSAGE_CHARACTERS = 1000


class WholeFile(Position):
    """The place of a message that is about no line in particular."""

    @classmethod
    def named(cls, name: str) -> "WholeFile":
        return cls(Source(name, ""), 0, 0)

    def __str__(self) -> str:
        return self.source.name


class Diagnostic(NamedTuple):
    """An error rejects a program, an alarm stops a run, and a note explains."""

    severity: Severity
    message: str
    position: Position | None = None
    notes: tuple["Diagnostic", ...] = ()

    def __str__(self) -> str:
        return self.laid_out()

    def laid_out(self, paint: Callable[[str, Severity], str] | None = None) -> str:
        """The message as text. `paint` may colour its severity and its caret."""
        paint = paint or (lambda text, severity: text)
        place = printable(f"{self.position}: ") if self.position else ""
        label = paint(self.severity, self.severity)
        lines = [f"{place}{label}: {printable(_shortened(self.message))}"]
        if self.position and not isinstance(self.position, WholeFile):
            line, caret = excerpt(self.position)
            lines += [line, paint(caret, self.severity)]
        return "\n".join([*lines, *(note.laid_out(paint) for note in self.notes)])


class Rejected(Exception):
    """The program is not ALGOL 60, or is past a limit, and cannot be run."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__("\n".join(map(str, self.diagnostics)))


class Alarm(Exception):
    """Stops a run. Whoever raises it gives the cause; the run time adds the place."""

    def __init__(self, message: str, *notes: Diagnostic) -> None:
        super().__init__(message)
        self.message = message
        self.notes = notes


def counted(number: int, noun: str) -> str:
    return f"{number or 'no'} {noun}{'' if number == 1 else 's'}"


def printable(text: str) -> str:
    """Replace the characters that a terminal would obey or hide with their escapes."""
    if text.isprintable():
        return text
    return "".join(
        character
        if character.isprintable() or unicodedata.category(character) == "Zs"
        else character.encode("unicode_escape").decode("ascii")
        for character in text
    )


def excerpt(position: Position) -> list[str]:
    """The line of a position, and below it a caret. A long line is cut to the part around it."""
    line = position.source.line_text(position.line)
    start = position.column - 1
    first = 0
    if len(line) > _EXCERPT_CHARACTERS:
        first = max(0, start - _EXCERPT_CHARACTERS // 2)
    last = first + _EXCERPT_CHARACTERS
    end = min(start + position.end - position.start, last)
    before, marked, after = (
        printable(part.replace("\t", "    "))
        for part in (line[first:start], line[start:end], line[end:last])
    )
    if first:
        before = "..." + before
    if last < len(line):
        after += "..."
    caret = " " * width(before) + "^" + "~" * (width(marked) - 1)
    return [f"    {before}{marked}{after}".rstrip(), f"    {caret}"]


def _shortened(message: str) -> str:
    """Messages quote users' text, which can be of any length."""
    if len(message) <= _MESSAGE_CHARACTERS:
        return message
    half = _MESSAGE_CHARACTERS // 2
    return f"{message[:half]} ... {message[-half:]}"


def width(text: str) -> int:
    """Columns on a terminal: two for a wide character, none for a combining one."""
    if text.isascii():
        return len(text)
    return sum(
        2 if unicodedata.east_asian_width(character) in "WF" else 1
        for character in text
        if not unicodedata.combining(character)
    )
