"""The parts of an archived file: operating commands and a title, the program, and its data.

Stop codes, written like `<! Halt !>`, may stand anywhere among them.
"""

import re

from algol60.lexer.folding import fold, spelled
from algol60.lexer.tokens import STROPPED_WORDS
from algol60.source import Source

OPENING, CLOSING = "'‘{", "@`’}´"
QUOTES = f"([{OPENING}])|[{CLOSING}]"
KEYWORD = r'"\s*[A-Za-z][A-Za-z\s]{0,40}"'
END_OR_ELSE = '(?i:" *(?:e *n *d|e *l *s *e) *")'
STOP_CODE = r"<!(?:[^<!]|<(?!!)|!(?!>))*+!>|\x14"

_PROSE_ENDS = {"comment": ";", "end": f";|{END_OR_ELSE}"}


def without_stop_codes(text: str) -> str:
    return re.sub(STOP_CODE, lambda code: " " * len(code[0]), text)


def program_start(text: str) -> int | None:
    """None if it is a library: procedures, with no block around them."""
    begin = re.search('(?i)"begin"', text)
    head = re.sub('"comment"[^;]*;?', "", text[: begin.start()].lower()) if begin else ""
    is_library = head[_title_length(head) :].lstrip().startswith('"') and '"procedure"' in head
    return begin.start() if begin and not is_library else None


def _title_length(text: str) -> int:
    title = re.match('[^";]*;', text)
    return title.end() if title else 0


def extent(source: Source, text: str) -> tuple[int, int]:
    """From the first "BEGIN" to the first `;` or line end after its "END".

    `text` is folded, and has no stop codes.
    """
    start = program_start(text)
    if start is None:
        return _title_length(text), len(text)
    closed = _closing_end(without_stop_codes(source.text), text, start)
    following = re.compile(KEYWORD).search(text, closed) if closed else None
    word = _word(following[0]) if following else "end"
    # If more statements follow, it has an "END" too many, for the parser to find.
    if not closed or word in {*STROPPED_WORDS, "print", "read"} - {"begin", "end", "comment"}:
        ends = re.compile('(?i)"end"').finditer(text, start)
        closed = max((each.end() for each in ends), default=len(text))
    end = re.compile("[;\n]").search(text, closed)
    return start, end.end() if end else len(text)


def _word(keyword: str) -> str:
    return spelled(keyword).strip('"').lower()


def _closing_end(written: str, text: str, place: int) -> int | None:
    """Just after the "END" that pairs with this "BEGIN", with strings and comments passed over."""
    symbols, depth = re.compile(f"{KEYWORD}|['{{]"), 0
    while symbol := symbols.search(text, place):
        word = _word(symbol[0])
        depth += (word == "begin") - (word == "end")
        if depth == 0:
            return symbol.end()
        place = symbol.end()
        if word in _PROSE_ENDS:
            stop = re.compile(_PROSE_ENDS[word]).search(text, place)
            place = stop.start() if stop else len(text)
        elif word in "'{":
            place = _string_end(written, place)
    return None


def _string_end(written: str, inside: int) -> int:
    """Folding makes curly quotes alike, so this needs the text as it is written."""
    depth = 1
    for quote in re.compile(QUOTES).finditer(written, inside):
        depth += 1 if quote[1] else -1
        if depth == 0:
            return quote.end()
    return len(written)


def data(source: Source) -> str:
    _, end = extent(source, without_stop_codes(fold(source.text)))
    return re.sub(STOP_CODE, "", source.text[end:])
