"""Finding what a name stands for, and explaining a name that stands for nothing."""

import re

from algol60 import symbols, syntax, tree
from algol60.checker import linking
from algol60.checker.context import Context, declared_here, faulty, faulty_symbol
from algol60.lexer.misspellings import intended_keyword, not_a_keyword
from algol60.lexer.spelling import lacks_its_marks
from algol60.lexer.tokens import DECLARATORS, KEYWORDS
from algol60.suggestions import closest, did_you_mean
from algol60.types import Type

UNDECLARED = r"'(\w+)' is not declared"
"""How every message about a missing name starts, for a host that wants to know which are."""


def resolve(context: Context, name: syntax.Name, may_be_procedure: bool = True) -> symbols.Symbol:
    symbol = context.scope.find(name.text) or linking.find(context, name)
    if context.bounded_scope and name.text in context.bounded_scope.symbols:
        return _local_in_bounds(context, name, symbol)
    if symbol is None:
        if context.is_part and may_be_procedure and name.text not in context.undeclared:
            return _in_another_file(context, name)
        if name.text not in context.undeclared:
            context.undeclared[name.text] = faulty_symbol(name)
            context.error(name.position, _explain_undeclared(context, name))
        return context.undeclared[name.text]
    if error := context.unusable.pop(symbol, None):
        context.error(error.position or name.position, error.message, *error.notes)
    return symbol


def _in_another_file(context: Context, name: syntax.Name) -> symbols.Symbol:
    if name.text not in context.elsewhere:
        context.elsewhere[name.text] = faulty_symbol(name)
        message = (
            f"'{name.text}' is not declared here, and is taken for a procedure of another file"
        )
        context.warn(name.position, message + did_you_mean(name.text, _known(context)))
    return context.elsewhere[name.text]


def _known(context: Context) -> list[str]:
    declared = [each for scope in context.scope.outwards() for each in scope.symbols]
    return [*declared, *context.environment.names(), *context.library.names()]


def misused(
    context: Context, name: syntax.Name, symbol: symbols.Symbol, complaint: str
) -> tree.Expression:
    """Report that the name is of the wrong kind for its place."""
    if isinstance(symbol, symbols.Faulty):
        return faulty(name.position)
    description = symbol.type.value if symbol.type is Type.STRING else symbol.description
    if symbol.type is Type.LABEL and not isinstance(symbol, symbols.Switch):
        description = symbol.type.value
    twin = context.scope.find(name.text.swapcase())
    hint = f"; did you mean '{twin.name}'?" if twin and type(twin) is not type(symbol) else ""
    return context.error(
        name.position, f"'{name.text}' is {description}, {complaint}{hint}", *declared_here(symbol)
    )


def _local_in_bounds(
    context: Context, name: syntax.Name, outer: symbols.Symbol | None
) -> symbols.Symbol:
    """Section 5.2.4.2: bounds depend only on what is outside the array's block."""
    if outer is None:
        context.error(
            name.position,
            f"an array bound cannot use '{name.text}', which is declared in the same block; "
            "declare the array in an inner block",
        )
        return faulty_symbol(name)
    context.warn(
        name.position,
        f"this bound uses the '{name.text}' outside the block, not the one that the block declares",
    )
    return outer


def _explain_undeclared(context: Context, name: syntax.Name) -> str:
    if name.text.isdigit():
        return f"there is no label {name.text} in this block or around it"
    message = f"'{name.text}' is not declared"
    first_word, *rest = name.position.text.split()
    meant = intended_keyword(first_word, KEYWORDS) if rest else None
    if meant and KEYWORDS[meant][0] in DECLARATORS:  # `int i` was meant to declare i
        context.undeclared.setdefault("".join(rest), faulty_symbol(name))
    for word in re.findall(r"(?i)\bgo to\b|\w+", name.position.text):
        if unmarked := lacks_its_marks(word, name.position.source):
            return f"{message}; {unmarked}"
    if name.text.lower() in ("true", "false"):
        return f"{message}; {not_a_keyword(name.text, name.text.lower())}"
    if meant:
        return f"{message}; {not_a_keyword(first_word, meant)}"
    if halves := _two_names(context, name):
        return (
            f"{message}; blanks in a name are ignored, so is a ';' or an operator missing "
            f"between '{halves[0]}' and '{halves[1]}'?"
        )
    from algol60.checker.foreign_names import advice

    close = next(iter(closest(name.text, _known(context))), None)
    is_only_case = close is not None and close.lower() == name.text.lower()
    if not is_only_case and (instead := advice(name.text, first_word)):
        return f"{message}; {instead}"
    if context.library.holds(name.position):
        message += ", and a library cannot see what the program declares"
    if context.library.names():
        message += f"; if it is a procedure, {linking.ADVICE}"
    return f"{message}; did you mean '{close}'?" if close else message


def _two_names(context: Context, name: syntax.Name) -> tuple[str, str] | None:
    """Two declared names that have run together, as in `crlf printstring`."""

    def is_known(text: str) -> bool:
        return bool(context.scope.find(text) or context.environment.standard_procedure(text))

    words = re.split(r"\s+", name.position.text, maxsplit=8)
    for cut in range(1, len(words)):
        first, second = "".join(words[:cut]), "".join(words[cut:])
        if is_known(first) and is_known(second):
            return first, second
    return None
