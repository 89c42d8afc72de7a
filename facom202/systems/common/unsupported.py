"""The ALGOL 60 systems that we can tell by sight, but do not run.

Only a listing that no system of ours accepts is examined. Its faults as one of ours would be many
and misleading, so it is told what it looks like instead.
"""

import re
from typing import NamedTuple

from algol60.diagnostics import Diagnostic
from algol60.lexer.dialects import UNDERLINE
from algol60.lexer.folding import fold
from algol60.source import Position, Source


class _Stranger(NamedTuple):
    """Its patterns are sought outside comments, in any letter case."""

    title: str
    keywords: str
    """What must be there, though other systems have it too."""
    sure: tuple[str, ...]
    """One of these settles it."""
    likely: tuple[str, ...] = ()
    """Two of these do. One alone may be a slip, or a habit from another language."""


_RESERVED = r"""(?<!['"!_])\bbegin\b"""
_ITEM = r"(?:[^(),;]|\([^();]{0,200}\)){1,200}"

_STRANGERS = (
    _Stranger(
        "ALGOL on the BESM-6",
        "",
        (r"^\*(?:algol|execute|end file)(?=[ \t]*$)", r"['_](?:начало|конец)\b"),
    ),
    _Stranger(
        "GIER ALGOL",
        "",
        (
            r"^algol[ ,\w]{0,20}<",
            r"\b(?:write|out) ?text *\( *(?:\|<|≮)<",
            r"\b(?:tryk|skrv)(?:vr|tekst)\b",
        ),
        (
            r"\b(?:write|out) ?cr\b",
            r"\bselect *\(",
            r"\b(?:write|output) *\( *(?:\|<|≮)",
            r"^_?t_?<",
        ),
    ),
    _Stranger("ALGOL on the RC 4000", "", (r"\bwrite *\( *out *,[^;]{0,200}<:",)),
    _Stranger(
        "ICL 1900 ALGOL",
        "'begin'",
        (r"\bwrite ?text *\( *'\('", r"^ *'program' *\(", r"^ *'(?:in|out)put' *[0-9]+ *="),
        (
            r"[0-9]&[-+]?[0-9]",
            rf"\bprint *\({_ITEM},{_ITEM},{_ITEM}\)",
            rf"\bnew ?line *\({_ITEM}\)",
            r"\b(?:select ?(?:in|out)put|paper ?throw)\b",
        ),
    ),
    _Stranger(
        "Elliott 803 ALGOL",
        _RESERVED,
        (r"\bprint\b[^;\n]{0,200}£[^;\n]{0,200}\?",),
        (
            r"\bend *' *$",
            r"\b(?:gr|greq|lesseq|noteq)\b",
            r"\bsameline\b",
            r"\b(?:real|integer) [\w, ]{1,80}'",
        ),
    ),
    _Stranger(
        "Burroughs Extended ALGOL",
        _RESERVED,
        (
            r"\bfile +(?:in|out) +\w+ *[0-9]* *\(",
            r"\bfile +\w+ *\( *kind *=",
            r"\bdefine +\w+ *=[^#;]{1,200}#",
        ),
        (
            r"\bend\. *$",
            r"\bformat +(?:(?:in|out) +)?\w+ *\(",
            r"\b(?:read|write) *\( *\w+ *, *[</]",
            r"\b(?:lss|leq|eql|neq|geq|gtr)\b",
            r"\b\w{1,30} *[~←] *[\w(]",
        ),
    ),
    _Stranger(
        "DECsystem-10 ALGOL",
        _RESERVED,
        (
            r'\bwrite *\( *"[^"\n]{0,200}\[(?:[0-9]*[bcnpst])+\]',
            r'\b(?:in|out)put *\( *[0-9]+ *, *"(?:dsk|tty)',
        ),
        (
            r"(?:;|\bbegin)\s*![^=]",
            r"\bfor +\w+ *:= *\w+ +until\b",
            r"\bnewline *(?:;|end\b)",
            rf"\bprint *\({_ITEM}, *[0-9]+ *(?:, *[0-9]+ *)?\)",
            r"\b(?:select(?:in|out)put|long +real)\b",
        ),
    ),
)

_COMMENT = "|".join(["comment", "_c_o_m_m_e_n_t", UNDERLINE.join("comment")])


def refusal(source: Source) -> Diagnostic | None:
    """The error for a listing of such a system, at the place that shows it."""
    text = re.sub(f"(?i)(?:{_COMMENT})[^;]*", lambda each: " " * len(each[0]), fold(source.text))
    for stranger in _STRANGERS:
        if re.search(stranger.keywords, text, re.IGNORECASE):
            sure, likely = (
                _places(each, source, text) for each in (stranger.sure, stranger.likely)
            )
            if sure or len(likely) > 1:
                first, *more = sure + likely
                message = f"this looks like {stranger.title}, a system that is not supported"
                advice = "if it is not, name its system with --system to see its faults"
                notes = [Diagnostic("note", "so does this", each) for each in more[:1]]
                return Diagnostic("error", message, first, (*notes, Diagnostic("note", advice)))
    return None


def _places(patterns: tuple[str, ...], source: Source, text: str) -> list[Position]:
    """A procedure that the program declares itself shows nothing."""
    own = {name.lower() for name in re.findall(r"(?i)procedure\W{1,9}(\w+)", text)}
    matches = [re.search(each, text, re.IGNORECASE | re.MULTILINE) for each in patterns]
    return [
        Position(source, *each.span())
        for each in matches
        if each and re.split(r"\W", each[0].lower())[0] not in own
    ]
