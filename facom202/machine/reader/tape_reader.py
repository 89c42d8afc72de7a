"""The tape reader: numbers with no column rules, from a file or from standard input.

It holds a window on the stream, and asks for more only when the number or character wanted is
not yet whole, so a person at a terminal can answer a prompt and endless input fills no memory.
"""

import re
import sys
from collections.abc import Callable
from typing import BinaryIO

from algol60.diagnostics import Alarm, Diagnostic
from algol60.encoding import StreamDecoder, foreign_kind
from algol60.limits import LITERAL_LENGTH
from facom202.machine.cards.content import format_of
from facom202.machine.cards.layout import COLUMNS, DATA_COLUMNS, CardFault, plain, position_on
from facom202.machine.reader import numbers
from facom202.machine.reader.device import OutOfData, Reader

_PIECE_BYTES = 65_536
_MARGIN = 2 * LITERAL_LENGTH
"""Characters kept in view on each side of a number, to judge it by and to show in a message."""


class TapeReader(Reader):
    """`before_wait` is called before each read of the stream, so that a prompt can be shown."""

    def __init__(
        self, name: str, stream: BinaryIO, before_wait: Callable[[], None] | None = None
    ) -> None:
        self._name = name
        self._stream = stream
        self._before_wait = before_wait
        self._decoder = StreamDecoder()
        self._started = self._ended = False
        # The window as written and as plain text, and the place reached in both.
        self._written = self._text = ""
        self._place = 0
        # The lines, and the columns of its first line, that have passed out of the window.
        self._lines_gone = self._columns_gone = 0

    def _more(self) -> bool:
        """Move the window on. This changes `_place`, and any other place is then out of date."""
        if self._ended:
            return False
        gone = self._text[: max(self._place - _MARGIN, 0)]
        self._lines_gone += gone.count("\n")
        self._columns_gone = len(gone.rpartition("\n")[2]) + self._columns_gone * ("\n" not in gone)
        self._place -= len(gone)
        piece = self._read_piece()
        new, end_mark, rest = self._decoder.decode(piece).partition("\x1a")
        self._ended = not piece or bool(end_mark and not rest.strip("\x1a\n "))
        if not self._ended:
            new += end_mark + rest
        elif (self._written + new)[-1:] not in ("", "\n"):
            new += "\n"
        self._written = self._written[len(gone) :] + new
        self._text = self._text[len(gone) :] + plain(new)
        return True

    def _read_piece(self) -> bytes:
        if self._before_wait:
            self._before_wait()
        try:
            piece: bytes = getattr(self._stream, "read1", self._stream.read)(_PIECE_BYTES) or b""
        except OSError as error:
            raise Alarm(f"cannot read {self._name}: {error.strerror or error}") from None
        if not self._started:
            self._started = True
            if kind := foreign_kind(piece):
                raise Alarm(f"{self._name} is not text: it is {kind}")
            # Text after a leader of zero bytes would pass for a mixed deck.
            is_plain = piece.isascii() and 0 not in piece
            if len(piece) > COLUMNS and not is_plain and format_of(piece) not in ("text", "mixed"):
                raise Alarm(f"{self._name} is not text: a binary deck is read with --deck")
        return piece

    def _next_number(self, variable: str, wanted: numbers.NumberForm) -> tuple[str, int, int]:
        if match := wanted.easy.match(self._text, self._place):
            start, end = match.span(1)
            self._place = end + 1
            return match[1].lower(), start, end
        if not self._find_data():
            raise self._run_out(variable)
        while not self._word_is_in_view(wanted.is_spaced) and self._more():
            pass
        start = self._place
        found = numbers.scan(
            self._text, start, wanted.is_integer, tape=True, spaced=wanted.is_spaced
        )
        if isinstance(found, CardFault):
            raise self._alarm(variable, found)
        number, end = found
        if re.match("0[0-9]{7} *\n", self._text[start : end + COLUMNS]):
            self._refuse_identifier(variable, start, end)
        self._place = numbers.past(self._text, end)
        return number, start, end

    def _find_data(self) -> bool:
        """Pass over separators and comment lines. False means that the tape has run out."""
        in_comment = False
        while self._place < len(self._text) or self._more():
            text = self._text
            if in_comment:
                line_end = text.find("\n", self._place)
                in_comment = line_end < 0
                self._place = len(text) if in_comment else line_end
                continue
            found = re.compile("[^ \xa0,;\n]").search(text, self._place)
            self._place = found.start() if found else len(text)
            if found:
                in_comment = found[0] == "*" and text[self._place - 1 : self._place] in ("", "\n")
                if not in_comment:
                    return True
        return False

    def _word_is_in_view(self, is_spaced: bool) -> bool:
        """A file is read well ahead. Of a stream that may block, only a word is waited for."""
        ahead = self._text[self._place : self._place + _MARGIN]
        if "\n" in ahead or len(ahead) == _MARGIN:
            return True
        ending = "[^-+ EeDd⏨#₀][ ;]" if is_spaced else "[ ;]"
        return not self._stream.seekable() and bool(re.search(ending, ahead))

    def _refuse_identifier(self, variable: str, start: int, end: int) -> None:
        if self._locate(start)[1] == DATA_COLUMNS:
            cause = "this looks like a card's identifier in columns 73-80: read cards with --deck"
            raise self._alarm(variable, CardFault(start, end, cause))

    def read_character(self, variable: str) -> str:
        while self._place >= len(self._text):
            if not self._more():
                raise self._run_out(variable)
        self._place += 1
        return self._written[self._place - 1]

    def _locate(self, place: int) -> tuple[int, int]:
        """The line, counted from 1, and the number of characters before the place on it."""
        line_start = self._text.rfind("\n", 0, place) + 1
        line = self._lines_gone + self._text.count("\n", 0, place) + 1
        return line, place - line_start + (0 if line_start else self._columns_gone)

    def _describe(self, fault: CardFault) -> tuple[str, tuple[Diagnostic, ...]]:
        """The place in words, and a note that shows the line if its start is still in view."""
        line, column = self._locate(fault.start)
        place = f"{self._name}, line {line}, column {column + 1}"
        if column > fault.start:
            return place, ()
        text = self._written[fault.start - column :].partition("\n")[0]
        on_line = fault._replace(start=column, end=column + fault.end - fault.start)
        position = position_on(self._name, line, text, on_line)
        return place, (Diagnostic("note", "this is the line", position),)

    def _alarm(self, variable: str, fault: CardFault) -> Alarm:
        place, notes = self._describe(fault)
        return Alarm(f"{place}: reading {variable}: {fault.cause}", *notes)

    def _run_out(self, variable: str) -> OutOfData:
        if not self._text:
            cause = "there is no data; give it with --deck or --tape, or on standard input"
            return OutOfData(f"{self._name}: reading {variable}: {cause}")
        end = len(self._text.rstrip())
        alarm = self._alarm(variable, CardFault(end, end, "the data has run out here"))
        return OutOfData(alarm.message, *alarm.notes)

    def finish(self, finished: bool = True) -> list[Diagnostic]:
        # What is left on standard input may be meant for the next command, and a pipe may block.
        stream = getattr(self._stream, "original", self._stream)  # a journal may stand between
        standard_input = stream is getattr(sys.stdin, "buffer", None)
        if not finished or standard_input or not self._stream.seekable():
            return []
        try:
            if not self._find_data():
                return []
        except Alarm as alarm:
            return [Diagnostic("warning", alarm.message)]
        end = numbers.word_end(self._text, self._place, tape=True)
        place, notes = self._describe(CardFault(self._place, end, ""))
        message = f"{place}: the program ended with data left unread, from here on"
        for fault in numbers.spaced_thousands(self._text[:end])[:1]:
            notes += (Diagnostic("note", f"{self._describe(fault)[0]}: {fault.cause}"),)
        return [Diagnostic("warning", message, notes=notes)]
