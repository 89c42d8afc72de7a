"""The Report's best-known trap: without a semicolon after `end`, the next statement is a comment.

Such a program is legal, so this only warns, and only of text that prose does not resemble. The
line of the `end` itself gets more benefit of the doubt than the lines after it. A `comment`
that has lost its semicolon swallows a statement in the same way.
"""

import re
from collections.abc import Iterator
from itertools import islice, pairwise

from algol60 import limits
from algol60.diagnostics import Diagnostic
from algol60.lexer.folding import spelled
from algol60.lexer.scanner import EndComment, Scanner
from algol60.source import Position

_ON_ANY_LINE = r"(?i):=|≔|\.=|^(?:go ?to +\w+$|(?:if|for)\b.*\b(?:then|do) +begin\b)"
_ON_A_LATER_LINE = (
    r"(?i)(?:begin|go ?to)\b|if\b.*\bthen\b|\w+ *:$"
    r"|(?:(?:real|integer|boolean|array|procedure) +)+\w+ *(?:$|[,(\[])"
)
_CALL = r"(\w+)(?: [0-9]+)? *\(.*[),]$"
_CODE = (
    r"(?i)(?:for +)?\w+(?:\[.*\])? *:=.*|(?:out|in|print|read)\w+ *\(.*\)"
    r"|(?:real|integer|boolean) +\w+(?:, *\w+)*|go ?to +\w+|if\b.*\bthen +(?:go ?to +\w+|.*:=.*)"
)
_TRANSPUT = r"(?i:(?:(?:if|for)\b.*\b(?:then|do) +)?(?:out|in|print|read)\w+ *\([0-9]+ *,.*\))"
_LINE_ENDS = frozenset({"crlf", "CRLF", "NLCR"})  # calls, even if made nowhere else
_LINE_CHARACTERS = 300
_BEFORE_STATEMENTS = ("PROCEDURE", ";", "BEGIN", "THEN", "ELSE", "DO")


def swallowed_statements(scanner: Scanner) -> list[Diagnostic]:
    procedures = _procedures(scanner) if scanner.end_comments or scanner.long_comments else set()
    warnings = []
    for comment in scanner.end_comments:
        if span := _statement_in(comment, scanner.text, procedures):
            message = "this is part of the comment after 'end', and is not executed"
            end = comment.keyword.position(scanner.source)
            note = Diagnostic("note", "if it is a statement, put ';' after this 'end'", end)
            position = Position(scanner.source, *span)
            warnings.append(Diagnostic("warning", message, position, (note,)))
            if len(warnings) == limits.ERRORS:
                break
    return warnings + list(islice(_swallowed_by_comments(scanner, procedures), limits.ERRORS))


def _swallowed_by_comments(scanner: Scanner, procedures: set[str]) -> Iterator[Diagnostic]:
    """A comment's last line that reads as code, where a formula would not be written."""
    text = scanner.text
    for keyword, end in scanner.long_comments:
        *prose, last = text[keyword.start : end].split("\n")
        code = last.lstrip()
        if len(code) > _LINE_CHARACTERS or any(":=" in line for line in prose):
            continue
        plain = code.replace("\u0332", "").replace("'", " ").strip()
        # What is meant as part of the comment is set in further than the word `comment`.
        indentation = len(last[: len(last) - len(code)].expandtabs())
        line_start = text.rfind("\n", 0, keyword.start) + 1
        stands_out = indentation <= len(text[line_start : keyword.start].expandtabs())
        if _reads_as_code(plain, stands_out, procedures):
            message = "this is part of a comment, and is not executed"
            advice = "if it is not meant to be, end this comment with ';'"
            note = Diagnostic("note", advice, keyword.position(scanner.source))
            position = Position(scanner.source, end - len(code), end)
            yield Diagnostic("warning", message, position, (note,))


def _reads_as_code(line: str, stands_out: bool, procedures: set[str]) -> bool:
    if not stands_out:
        return line.endswith(")") and bool(re.fullmatch(_TRANSPUT, line))
    called = spelled(line.partition("(")[0]) if line.endswith(")") else spelled(line)
    return called in procedures or bool(re.fullmatch(f"{_CODE}|{_TRANSPUT}", line))


def _procedures(scanner: Scanner) -> set[str]:
    """The names that are declared as procedures, or that are called in a statement."""
    tokens = scanner.found
    return {*_LINE_ENDS} | {
        token.text
        for (before, token), after in zip(pairwise(tokens), tokens[2:], strict=False)
        if token.type == "NAME" and before.type in _BEFORE_STATEMENTS and after.type in (";", "(")
    }


def _statement_in(comment: EndComment, text: str, procedures: set[str]) -> tuple[int, int] | None:
    start = comment.keyword.end
    for number, line in enumerate(text[start : comment.end].split("\n")):
        plain = line.strip()[:_LINE_CHARACTERS].replace("\u0332", "").replace("'", " ").strip()
        if plain.lower().startswith("comment "):
            break
        if plain and _is_statement(plain, number > 0, comment, procedures):
            return start + len(line) - len(line.lstrip()), start + len(line.rstrip())
        start += len(line) + 1
    return None


def _is_statement(line: str, later: bool, comment: EndComment, procedures: set[str]) -> bool:
    if later and spelled(line) in procedures and spelled(line) != comment.procedure:
        return True
    # Most of these comments are a few plain words, which need no pattern compiled.
    if not later and line.replace(" ", "").isalnum() and line[:2].lower() not in ("go", "if"):
        return False
    if re.search(_ON_ANY_LINE, line) or (later and re.match(_ON_A_LATER_LINE, line)):
        return True
    call = re.match(_CALL, line)
    return call is not None and (later or call[1] != comment.procedure)
