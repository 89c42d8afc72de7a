"""Racket's `#lang algol60`."""

import re
from collections.abc import Iterator
from itertools import pairwise

from algol60.arithmetic import Real
from algol60.environment import StandardProcedure
from algol60.lexer import Spelling
from algol60.lexer.folding import blanked
from algol60.lexer.scanner import Scanner
from algol60.lexer.tokens import Token
from algol60.source import Source
from algol60.types import Type
from facom202.machine.procedures.devices import Devices
from facom202.systems.common.clues import Clues, declarations
from facom202.systems.common.layouts import Formatter
from facom202.systems.common.system import System, procedure

_FIRST_LINE = r"\s*#lang +algol60\b"
_POSITIONAL_EXPONENTS = range(-6, 21)


def _evidence(clues: Clues) -> bool:
    # A file that is included in a Racket module has no such line.
    return bool(re.match(_FIRST_LINE, clues.text)) or clues.uses("prints printsln printn printnln")


class _RacketSpelling(Spelling):
    def scanners(self, source: Source, text: str) -> Iterator[Scanner]:
        line = re.match(_FIRST_LINE, text)
        return super().scanners(source, blanked(text, 0, line.end() if line else 0))

    def revised(self, source: Source, tokens: list[Token]) -> list[Token]:
        """There any procedure may give itself a value. One that does is made a real procedure."""
        pairs = list(pairwise(tokens))
        assigned = {name.text for name, after in pairs if after.type == "ASSIGN"}
        declaring = set(declarations(tokens))
        variables = {
            name.text for before, name in pairs if name in declaring and before.type != "PROCEDURE"
        }
        result: list[Token] = []
        for token, after in pairs:
            is_typeless = token.type == "PROCEDURE" and not (result and result[-1].type == "TYPE")
            if is_typeless and after.text in assigned - variables:
                result.append(Token("TYPE", "real", token.start, token.start))
            result.append(token)
        return [*result, tokens[-1]]


def _procedures(devices: Devices) -> list[StandardProcedure]:
    write, formatter = devices.printer.write, Formatter(devices.arithmetic)

    def number(x: Real | int) -> str:
        if type(x) is int:
            return str(x)
        negative, digits, exponent = formatter.shortest(x)
        if exponent not in _POSITIONAL_EXPONENTS:
            mantissa = f"{'-' * negative}{digits[0]}.{digits[1:]}".rstrip(".")
            return f"{mantissa}e{exponent:03}" if exponent < 0 else f"{mantissa}e{exponent}"
        digits = ("0" * -exponent + digits).ljust(exponent + 2, "0")
        point = max(exponent, 0) + 1
        return f"{'-' * negative}{digits[:point]}.{digits[point:]}"

    return [
        procedure("prints", lambda text: write(text, may_be_prompt=True), Type.STRING),
        procedure("printsln", lambda text: write(f"{text}\n"), Type.STRING),
        procedure("printn", lambda x: write(number(x)), Type.NUMBER),
        procedure("printnln", lambda x: write(f"{number(x)}\n"), Type.NUMBER),
    ]


SYSTEM = System("Racket's ALGOL 60", 10, _evidence, _procedures, _RacketSpelling)
