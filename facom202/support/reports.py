"""What the results of `run`, `solve` and `flash` share: messages, and a view for notebooks."""

from abc import abstractmethod
from collections.abc import Iterable

from algol60.diagnostics import Diagnostic, printable

_SET_OFF = "border-left: 3px solid #c9432a; padding-left: 0.7em"


class Report:
    """An answer, and the messages that go with it."""

    @property
    def messages(self) -> str:
        """All the messages, as the command writes them on standard error."""
        return "".join(f"{each}\n" for each in self._said())

    def _repr_html_(self) -> str:
        """What a notebook shows: the answer, and below it the messages."""
        shown = self._answer_html() + preformatted(self.messages, _SET_OFF)
        return shown or preformatted("Nothing was printed.")

    @abstractmethod
    def _said(self) -> Iterable[Diagnostic]: ...

    @abstractmethod
    def _answer_html(self) -> str: ...


def preformatted(text: str, style: str = "") -> str:
    """HTML that shows the text as it is. Empty text gives nothing."""
    from html import escape

    lines = (printable(line.expandtabs()) for line in text.rstrip("\n").split("\n"))
    return f'<pre style="{style}">' + escape("\n".join(lines)) + "</pre>" if text else ""
