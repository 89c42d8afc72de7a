"""The errors and warnings about a case, gathered so that one attempt reports many."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NoReturn

from algol60.diagnostics import Diagnostic


class Refusal(Exception):
    """The case cannot go further. The findings say why."""


class Findings:
    """A message begins with its place: the case's name, unless another is given."""

    def __init__(self, name: str) -> None:
        self._name = name
        self.diagnostics: list[Diagnostic] = []

    def note(self, message: str) -> None:
        self.diagnostics.append(Diagnostic("note", f"{self._name}: {message}"))

    def warn(self, message: str, place: str = "") -> None:
        self.diagnostics.append(Diagnostic("warning", f"{place or self._name}: {message}"))

    def error(self, message: str, place: str = "") -> None:
        self.diagnostics.append(Diagnostic("error", f"{place or self._name}: {message}"))

    def refuse(self, message: str, place: str = "") -> NoReturn:
        self.error(message, place)
        raise Refusal

    def stop_if_refused(self) -> None:
        if any(diagnostic.severity == "error" for diagnostic in self.diagnostics):
            raise Refusal


def suggestion(word: str, choices: Iterable[str]) -> str:
    choices = list(choices)
    same = [choice for choice in choices if choice.lower() == word.lower()]
    close = same or get_close_matches(word, choices, n=1)
    return f"did you mean `{close[0]}`?" if close else f"the choices are {', '.join(choices)}"
