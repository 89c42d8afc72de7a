"""Decoding a stream piece by piece, with the tolerance that cards/content.py has for a file."""

import codecs

from facom202.cards.content import BYTE_ORDER_MARKS, legacy_encoding, marked_encoding, with_newlines


class TapeDecoder:
    def __init__(self) -> None:
        self._start = b""
        self._decoder: codecs.IncrementalDecoder | None = None
        self._after_return = False

    def decode(self, piece: bytes) -> str:
        """The text of the next piece, with "\\n" for line ends. An empty piece ends the stream."""
        text = self._characters(piece, final=not piece).replace("\ufeff", "")
        if not text:
            return ""
        # A CR ends its line at once: waiting to see whether LF follows could wait for ever.
        joined = self._after_return and text.startswith("\n")
        self._after_return = text.endswith("\r")
        return with_newlines(text[joined:])

    def _characters(self, piece: bytes, final: bool) -> str:
        if self._decoder is None:
            piece = self._start = self._start + piece
            undecided = any(mark != piece and mark.startswith(piece) for mark in BYTE_ORDER_MARKS)
            if undecided and not final:
                return ""
            encoding = marked_encoding(piece)
            errors = "replace" if encoding else "strict"
            self._decoder = codecs.getincrementaldecoder(encoding or "utf-8")(errors)
        pending = self._decoder.getstate()[0]
        try:
            return self._decoder.decode(piece, final)
        except UnicodeDecodeError:
            piece = pending + piece
            self._decoder = codecs.getincrementaldecoder(legacy_encoding(piece))("replace")
            return self._decoder.decode(piece, final)
