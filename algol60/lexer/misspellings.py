"""Which keyword a mistyped word was meant to be."""

from collections.abc import Collection

_FROM_OTHER_LANGUAGES = {
    "int": "integer",
    "float": "real",
    "double": "real",
    "bool": "boolean",
    "logical": "boolean",
    "proc": "procedure",
    "function": "procedure",
    "subroutine": "procedure",
}


def intended_keyword(word: str, keywords: Collection[str]) -> str | None:
    """The keyword that is one slip of the finger away. Short words must keep all their letters."""
    word = word.lower()
    if word in keywords:
        return word
    if word in _FROM_OTHER_LANGUAGES:
        return _FROM_OTHER_LANGUAGES[word]
    for keyword in keywords:
        if _one_slip_apart(word, keyword) and (len(keyword) > 3 or set(keyword) <= set(word)):
            return keyword
    return None


def not_a_keyword(word: str, meant: str | None) -> str:
    shown = {"boolean": "Boolean", "goto": "go to"}.get(meant or "", meant)
    return f"'{word}' is not a keyword" + (f"; did you mean '{shown}'?" if meant else "")


def _one_slip_apart(first: str, second: str) -> bool:
    """A letter is added, lost or changed, or two are exchanged."""
    if abs(len(first) - len(second)) > 1:
        return False
    while first and second and first[0] == second[0]:
        first, second = first[1:], second[1:]
    exchanged = first[1:2] + first[:1] + first[2:]
    return second in (first[1:], exchanged) or second[1:] in (first, first[1:])
