"""From the bytes of a file to its text."""

import codecs

from algol60 import limits
from algol60.diagnostics import Diagnostic, Rejected
from algol60.source import Source


def decode(name: str, data: bytes, encoding: str | None) -> tuple[Source, list[Diagnostic]]:
    """The text of a file, and any warnings."""
    if len(data) > limits.SOURCE_BYTES:
        message = f"{name} is larger than the limit of {limits.SOURCE_BYTES:,} bytes"
        raise Rejected([Diagnostic("error", message)])
    if encoding is None:
        marked = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        encoding = "utf-16" if marked else "utf-8"
    try:
        return Source(name, data.decode(encoding).removeprefix("\ufeff")), []
    except UnicodeError:
        raise Rejected([Diagnostic("error", f"{name} is not in {encoding}")]) from None
