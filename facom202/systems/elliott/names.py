"""Elliott's names: only six characters count, and a switch declares the labels that it lists.

The checker knows neither rule, so here each name is respelled as its declaration is, and a label
that is only listed is given a place at the end of its block, where a jump to it is an alarm:

    "BEGIN" "SWITCH" S := SPARE; "REAL" WEIGHT; WEIGHTS := 1 "END"

    "BEGIN" "SWITCH" S := SPARE; "REAL" WEIGHT; WEIGHT := 1;
      "IF" "FALSE" "THEN" SPARE: no such label('SPARE') "END"
"""

from collections.abc import Iterable

from algol60.lexer.tokens import DECLARATORS, Token
from facom202.systems.common.clues import DECLARING, declarations

SIGNIFICANT = 6
SETTINGS = ("PREFIX", "SAMELINE", "DIGITS", "FREEPOINT", "ALIGNED", "SCALED")
PLOTTER = "SETORIGIN MOVEPEN DRAWLINE CENCHARACTER WAY"
NO_SUCH_LABEL = "no such label"

_LONG_NAMES = (
    *SETTINGS,
    *f"ARCTAN ENTIER READER INSTRING OUTSTRING LOWBOUND ADVANCE {PLOTTER}".split(),
)


class _NameScope:
    """A block, or a procedure with its formal parameters."""

    def __init__(self, outer: "_NameScope | None", names: Iterable[str] = ()) -> None:
        self.outer = outer
        self.end: Token | None = None
        self._spellings: dict[str, list[str]] = {}
        for name in names:
            self.declare(name)

    def declare(self, name: str) -> None:
        self._spellings.setdefault(name[:SIGNIFICANT], []).append(name)

    def find(self, name: str) -> str | None:
        """As it is declared. Two in one block, which the 903 could not tell apart, stay two."""
        scope: _NameScope | None = self
        while scope:
            if spellings := scope._spellings.get(name[:SIGNIFICANT]):
                return name if name in spellings else spellings[0]
            scope = scope.outer
        return None


def resolved(tokens: list[Token]) -> list[Token]:
    """The tokens, which are in capitals, with names and labels as the checker needs them."""
    scopes = _scopes(tokens)
    places: dict[Token, list[Token]] = {}
    in_switch = False
    for index, token in enumerate(tokens):
        in_switch = token.type == "SWITCH" or (in_switch and token.type != ";")
        if token.type != "NAME":
            continue
        scope = scopes[token]
        declared = scope.find(token.text)
        is_entry = in_switch and tokens[index + 1].type in (",", ";")
        if declared:
            token.text = declared
        elif is_entry and scope.end:
            scope.declare(token.text)
            places.setdefault(scope.end, []).extend(_place_for(token))
    return [each for token in tokens for each in (*places.get(token, ()), token)]


def _scopes(tokens: list[Token]) -> dict[Token, _NameScope]:
    """The innermost scope round each name, with all that it declares."""
    declared, found = set(declarations(tokens)), {}
    scope = _NameScope(_NameScope(None, _LONG_NAMES))
    # For each open "BEGIN", the scope outside it and the one in which its statements stand.
    blocks = [(scope, scope)]
    in_heading = False
    for before, token, after in zip([tokens[-1], *tokens], tokens, tokens[1:], strict=False):
        if token.type == "NAME":
            found[token] = scope
            if token in declared:
                scope.declare(token.text)
            if token in declared and before.type == "PROCEDURE":
                scope, in_heading = _NameScope(scope), True
        elif token.type == "BEGIN":
            blocks.append((scope, _NameScope(scope) if after.type in DECLARATORS else scope))
            scope = blocks[-1][1]
        elif token.type == "END" and len(blocks) > 1:
            scope, inner = blocks.pop()
            if inner is not scope:
                inner.end = token
        elif token.type == ";" and in_heading:
            in_heading = after.type in DECLARING
        elif token.type == ";":  # It ends the body of any procedure that is declared here.
            scope = blocks[-1][1]
    return found


def _place_for(label: Token) -> list[Token]:
    symbols = [
        *[(";", ";"), ("IF", "if"), ("LOGICAL", "false"), ("THEN", "then")],
        *[("NAME", label.text), (":", ":")],
        *[("NAME", NO_SUCH_LABEL), ("(", "("), ("STRING", label.text), (")", ")")],
    ]
    return [Token(type, text, label.start, label.end) for type, text in symbols]
