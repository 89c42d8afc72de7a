"""From text to a syntax tree."""

from algol60.diagnostics import Diagnostic, Rejected
from algol60.lexer import readings
from algol60.parser.engine import Ungrammatical, build_tree
from algol60.parser.forms import Forms
from algol60.source import Source
from algol60.syntax import Program


def parse(source: Source, dialect: str | None = None) -> tuple[Program | None, list[Diagnostic]]:
    try:
        reading = next(readings(source, dialect))
    except Rejected as rejected:
        return None, list(rejected.diagnostics)
    forms = Forms(source)
    try:
        program = build_tree(reading.tokens, forms)
    except Ungrammatical as error:
        token = error.args[0] or reading.tokens[-1]
        message = token.text if token.type == "ERROR" else "syntax error"
        return None, [Diagnostic("error", message, token.position(source))]
    return program if forms.safe_to_check else None, forms.errors
