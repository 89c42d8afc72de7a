"""The prose round a program: a title before its first `begin`, and results or notes after its end.

Only where keywords are marked can such text be told from a part of the program.
"""

import re
from collections.abc import Iterator

from algol60.lexer import Spelling
from algol60.lexer.dialects import UNDERLINE
from algol60.lexer.folding import blanked
from algol60.lexer.scanner import Scanner
from algol60.source import Source
from facom202.systems.common.system import unread_program


def _marked(*words: str) -> str:
    spellings = (f"""{UNDERLINE.join(word)}|_{"_".join(word)}|["']{word}["']""" for word in words)
    return f"(?i){'|'.join(spellings)}"


class Surrounded(Spelling):
    """Passes over a title in silence, and over what follows the last `end;` with a warning."""

    def scanners(self, source: Source, text: str) -> Iterator[Scanner]:
        text = blanked(text, 0, _title_length(text))
        ends = [each.end() for each in re.finditer(_marked("end"), text)]
        for scanner in super().scanners(source, text):
            if ends:
                _drop_afterword(scanner, ends[-1])
            yield scanner


def _title_length(text: str) -> int:
    begin = re.search(_marked("begin"), text)
    head = text[: begin.start()] if begin else ""
    is_algol = re.search(_marked("comment", "procedure", "code", "integer", "real", "array"), head)
    return 0 if is_algol or ":=" in head or head.rstrip().endswith(":") else len(head)


def _drop_afterword(scanner: Scanner, last_end: int) -> None:
    tokens, depth = scanner.found, 0
    if tokens[0].type != "BEGIN":  # in a library, more may follow a procedure's `end`
        return
    for index, token in enumerate(tokens[:-1]):
        depth += (token.type == "BEGIN") - (token.type == "END")
        if depth == 0:
            first = next(each for each in tokens[index + 1 :] if each.type != ";")
            if token.end >= last_end and first.type != "$end":
                scanner.warnings.append(unread_program(scanner.source, first.start, first.end))
                del tokens[index + 1 : -1]
            return
