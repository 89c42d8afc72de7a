"""What the results of `run`, `solve` and `flash` share: messages, and a view for notebooks."""

from abc import abstractmethod
from collections.abc import Container, Iterable, Sequence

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


def html_title(text: str) -> str:
    """A line in bold. Empty text gives nothing."""
    return f"<p><b>{_escaped(text)}</b></p>" if text else ""


def html_table(
    rows: Sequence[Sequence[str]], right: Container[int] = (), heading_rows: int = 1
) -> str:
    """A table of texts. The columns numbered in `right`, from 0, are set to the right."""

    def line(cells: Sequence[str], tag: str) -> str:
        sides = ("right" if column in right else "left" for column in range(len(cells)))
        marked = (
            f'<{tag} style="text-align: {side}">{_escaped(cell)}</{tag}>'
            for side, cell in zip(sides, cells, strict=True)
        )
        return f"<tr>{''.join(marked)}</tr>"

    head = "".join(line(row, "th") for row in rows[:heading_rows])
    body = "".join(line(row, "td") for row in rows[heading_rows:])
    return f"<table><thead>{head}</thead>{body}</table>"


def preformatted(text: str, style: str = "") -> str:
    """HTML that shows the text as it is. Empty text gives nothing."""
    lines = (_escaped(line.expandtabs()) for line in text.rstrip("\n").split("\n"))
    return f'<pre style="{style}">' + "\n".join(lines) + "</pre>" if text else ""


def _escaped(text: str) -> str:
    """A user's text, with neither markup nor control characters."""
    from html import escape

    return escape(printable(text))
