"""The card: 80 columns of 12 holes, and the text that they stand for."""

from typing import NamedTuple

from facom202.machine.cards.codes import CODES, IBM_026, Code, separator_name
from facom202.machine.cards.layout import COLUMNS, END_OF_FILE, NO_BREAK_SPACE, CardFault, plain


class Card(NamedTuple):
    """A card is made from a line of text or from holes, and gives the other on demand."""

    text: str
    code: Code = IBM_026
    holes: tuple[int, ...] | None = None
    """None for a card that has only been typed."""
    appearance: bytes | None = None
    """The three bytes in which an H80 file describes the stock and the keypunch."""
    margins: tuple[int, int] = (0, 0)
    """Columns 0 and 81, which only an H82 file has."""

    @property
    def columns(self) -> tuple[int, ...]:
        """The 80 columns. What cannot be punched is respelled if it can be, or else left blank."""
        if self.holes is not None:
            return self.holes
        if self.text == END_OF_FILE:
            return (0,) * COLUMNS
        return tuple([self.code.holes.get(letter, 0) for letter in self.spelling.ljust(COLUMNS)])

    @property
    def spelling(self) -> str:
        """The text as it would be punched."""
        text = self.text[:COLUMNS]
        pairs = zip(text, respell(text), strict=True)
        return "".join([letter if letter in self.code.holes else near for letter, near in pairs])

    def punching_faults(self) -> list[CardFault]:
        """Why `columns` is not exactly this card, if it is not."""
        if self.holes is not None:
            return []
        if self.text == END_OF_FILE:
            cause = "SIMH's end-of-file mark `~` is not a pattern of holes; `~eof` is the card"
            return [CardFault(0, 1, cause)]
        if len(self.text) > COLUMNS:
            return [CardFault(COLUMNS, len(self.text), "the line goes past column 80")]
        lacking = [column for column, c in enumerate(self.text) if c not in self.code.holes]
        if not lacking:
            return []
        column, character = lacking[0], self.text[lacking[0]]
        more = f" (nor can {len(lacking) - 1} more on this card)" if lacking[1:] else ""
        cause = f"`{character}` cannot be punched in the {self.code.title} code{more}"
        return [CardFault(column, column + 1, cause + self._remedy(character))]

    def _remedy(self, character: str) -> str:
        if respell(character) in self.code.holes:
            return f"; --respell punches it as `{respell(character)}`"
        others = [code.name for code in CODES.values() if character in code.holes]
        return f"; --code {others[0]} has it" if others else ""


def punched(columns: tuple[int, ...], code: Code) -> Card:
    return Card(separator_name(columns) or code.read(columns), code, columns)


def respell(text: str) -> str:
    """The nearest that a keypunch has, column for column: capitals, ASCII, and E for ⏨."""
    text = plain(text).replace(NO_BREAK_SPACE, " ").replace("⏨", "E")
    return "".join([letter.upper() if letter.isascii() else letter for letter in text])
