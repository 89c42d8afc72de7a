"""From text to a syntax tree.

grammar.py holds the rules, tables.py their LALR tables, and engine.py runs PLY on them. That is
all that a correct program needs. For any other, recovery/ mends the tokens and reports what it
mended, and the tree is built from those.
"""

from algol60 import limits
from algol60.diagnostics import Diagnostic, Rejected
from algol60.lexer import Dialect, Reading, readings
from algol60.parser.code_bodies import with_code_symbols
from algol60.parser.driver import Ungrammatical
from algol60.parser.engine import build_tree
from algol60.parser.forms import Forms
from algol60.source import Source
from algol60.syntax import Program


def parse(source: Source, dialect: Dialect = None) -> tuple[Program | None, list[Diagnostic]]:
    """The tree of a text, and its errors and warnings in the order of their places.

    Despite errors there is a tree if its names and types can be checked without false alarms.
    """
    failures: list[tuple[int, Reading]] = []
    try:
        for reading in readings(source, dialect):
            reading = reading._replace(tokens=with_code_symbols(reading.tokens))
            forms = Forms(source, dialect)
            try:
                program = build_tree(reading.tokens, forms)
            except Ungrammatical as failure:
                failures.append(
                    (reading.tokens.index(failure.token or reading.tokens[-1]), reading)
                )
            else:
                diagnostics = _in_order(forms.errors, reading.warnings + forms.warnings)
                return program if forms.safe_to_check else None, diagnostics
    except Rejected as rejected:
        if not failures:
            return None, list(rejected.diagnostics)
    # The reading that got furthest is the one in which the text was written.
    return _parse_with_errors(source, dialect, max(failures, key=lambda failure: failure[0])[1])


def _parse_with_errors(
    source: Source, dialect: Dialect, reading: Reading
) -> tuple[Program | None, list[Diagnostic]]:
    from algol60.parser.recovery import Recovery

    recovery = Recovery(source, reading.tokens)
    is_whole = recovery.mend()
    errors, unpaired = recovery.errors, recovery.unpaired
    if unpaired and unpaired.paired:
        reached = recovery.parse.tokens[recovery.parse.next].start
        recovery = Recovery(source, unpaired.paired)
        is_whole = recovery.mend()
        # Up to where the first pass stopped, anything new would come of a wrong guess.
        errors += [each for each in recovery.errors if _place(each) > reached and is_whole]
        is_whole &= unpaired.scopes_are_sure
    if not is_whole:
        return None, _in_order(errors, reading.warnings)
    forms = Forms(source, dialect, recovery.damage)
    program = build_tree(recovery.mended, forms)
    if forms.safe_to_check or not unpaired:
        errors += [error for error in forms.errors if not recovery.caused(error)]
    safe = recovery.safe_to_check and forms.safe_to_check
    return program if safe else None, _in_order(errors, reading.warnings)


def _place(diagnostic: Diagnostic) -> int:
    return diagnostic.position.start if diagnostic.position else 0


def _in_order(errors: list[Diagnostic], warnings: list[Diagnostic]) -> list[Diagnostic]:
    errors = sorted(errors, key=_place)
    if len(errors) > limits.ERRORS:
        last = errors[limits.ERRORS - 1]
        note = Diagnostic("note", f"only the first {limits.ERRORS} errors are reported")
        errors[limits.ERRORS - 1 :] = [last._replace(notes=(*last.notes, note))]
    return sorted(errors + warnings, key=_place)
