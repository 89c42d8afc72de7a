"""`code` and `code 34010`, which stand for a procedure's body that is in another file.

Where keywords are marked, the lexer knows them. Among reserved words they read as a name, and
are taken for the symbol only if they stand alone and the program has no other use for that name.
"""

import re

from algol60.lexer.tokens import Token


def with_code_symbols(tokens: list[Token]) -> list[Token]:
    alone, used = [], set()
    for index, token in enumerate(tokens):
        if token.type == "NAME" and token.text[:4] in ("code", "CODE"):
            before = tokens[index - 1].type if index else ";"
            is_alone = before == ";" and tokens[index + 1].type in (";", "$end")
            if is_alone and re.fullmatch("[0-9]*", token.text[4:]):
                alone.append(index)
            else:
                used.add(token.text)
    marked = list(tokens)
    for index in alone:
        name = tokens[index]
        if name.text not in used:
            marked[index] = Token("CODE", name.text[4:], name.start, name.end)
    return marked
