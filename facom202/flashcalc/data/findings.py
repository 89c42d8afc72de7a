"""The errors and warnings about a case, gathered so that one attempt reports many."""

from collections.abc import Iterable
from typing import NoReturn

from algol60.diagnostics import Diagnostic, Severity
from algol60.suggestions import closest
from facom202.support.formatting import clipped

_CHOICES_SHOWN = 16


class UnusableCase(Exception):
    """The case cannot go further. The findings say why."""


class Findings:
    """The messages about a case. Each begins with its place, by default the case's name."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._said: dict[Diagnostic, None] = {}

    @property
    def diagnostics(self) -> list[Diagnostic]:
        return list(self._said)

    def add(self, diagnostics: Iterable[Diagnostic]) -> None:
        """Adds messages, without repeats, since four tables may be read from one file."""
        self._said.update(dict.fromkeys(diagnostics))

    def note(self, message: str, place: str = "") -> None:
        self._say("note", message, place)

    def warn(self, message: str, place: str = "") -> None:
        self._say("warning", message, place)

    def error(self, message: str, place: str = "") -> None:
        self._say("error", message, place)

    def refuse(self, message: str, place: str = "") -> NoReturn:
        """Reports an error that nothing can be checked beyond, and raises UnusableCase."""
        self.error(message, place)
        raise UnusableCase

    def stop_if_refused(self) -> None:
        if any(diagnostic.severity == "error" for diagnostic in self.diagnostics):
            raise UnusableCase

    def _say(self, severity: Severity, message: str, place: str) -> None:
        place = place or self.name
        self.add([Diagnostic(severity, f"{place}: {message}" if place else message)])


def listed(choices: Iterable[str]) -> str:
    """The choices in backquotes, for a message. A long list is cut short."""
    quoted = [f"`{choice}`" for choice in dict.fromkeys(choices)]
    return ", ".join(clipped(quoted, _CHOICES_SHOWN, "..."))


def suggestion(word: str, choices: Iterable[str]) -> str:
    """Advice for a word that is none of the choices: the closest, or else them all."""
    choices = list(choices)
    close = closest(word, choices)
    return f"did you mean `{close[0]}`?" if close else f"the choices are {listed(choices)}"
