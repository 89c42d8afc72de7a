"""The spelling of card decks that have been copied into ASCII, which has `^` where they had ¬."""

from itertools import pairwise

from algol60.lexer.tokens import OPERAND_ENDS, SIGNS, Token
from algol60.source import Source
from facom202.systems.common.surroundings import Surrounded


class Keypunched(Surrounded):
    """After an operand, `^` is still ↑."""

    def revised(self, source: Source, tokens: list[Token]) -> list[Token]:
        for before, token in pairwise(tokens):
            if source.text[token.start : token.end] == "^" and before.type not in OPERAND_ENDS:
                token.type, token.text = SIGNS["¬"]
        return tokens
