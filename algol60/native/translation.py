"""From the analysed tree to LLVM's assembly language: the program, and its run-time routines."""

import os
from collections import Counter
from collections.abc import Iterable
from string import Template
from typing import NamedTuple

from algol60 import compiler, limits, symbols, tree, walking
from algol60.analysed import Analysed
from algol60.native import protocol, statements
from algol60.native.module import Module
from algol60.native.processors import Processor
from algol60.native.protocol import Check, Header, Reals, Signal, Site, Strings, Tag
from algol60.runtime import arrays
from algol60.runtime.numbers import MULTIPLIED_POWERS
from algol60.source import Position
from algol60.types import Type

_MOST_IN_LINE = 40
"""Real operations that are rounded in line, the innermost first. Each takes LLVM long."""

_STANDARD_FRAMES = 20
"""More Python frames than lie between a call of a standard procedure and its use of an actual."""


class Translation(NamedTuple):
    program: str
    sites: list[Site]
    checks: list[Check]
    strings: Strings
    reals: Reals
    mailbox: int
    """How many values it holds."""
    functions: list[tuple[Position, str, int]]
    """The text that each is made from, its name, and its length in lines."""

    def busiest(self, samples: Iterable[Position]) -> list[tuple[str, int]]:
        """The names and lengths of the functions that these places are in, the commonest first."""
        narrowest_first = sorted(self.functions, key=lambda each: each[0].end - each[0].start)
        counts = Counter[tuple[str, int]]()
        for at in samples:
            for (source, start, end), name, lines in narrowest_first:
                if source is at.source and start <= at.start < end:
                    counts[name, lines] += 1
                    break
        return [function for function, _ in counts.most_common()]


def translate(analysed: Analysed, reals: Reals) -> Translation:
    out = Module(analysed, reals, _mixes_arrays(analysed.program))
    with compiler.deep_trees():
        with out.writing(out.main, analysed.program.position):
            statements.statement(out, analysed.program)
            out.emit("ret i64 0")
        for write in out.wanted:  # The list grows meanwhile.
            write()
    for write in out.afterwards:
        write()
    cooler = sorted(out.operations, reverse=True)[_MOST_IN_LINE:]
    out.least_in_line = cooler[0] + 1 if cooler else 1
    texts = [each.text(site) for each, site in out.functions]
    functions = [
        (each.declaration or out.sites[site].position, each.name, text.count("\n"))
        for (each, site), text in zip(out.functions, texts, strict=True)
    ]
    program = "\n".join([*out.globals, "", *texts])
    mailbox = max(1, *[site.arguments for site in out.sites])
    return Translation(program, out.sites, out.checks, out.strings, reals, mailbox, functions)


def _mixes_arrays(program: tree.Block) -> bool:
    """Either directly, or by way of a formal whose type only the run knows."""
    nodes = [each for routine in walking.routines(program).values() for each in routine]
    described = [each.value for each in nodes if isinstance(each, tree.Described)]
    pairs = {(each.symbol.type, each.type) for each in _whole_arrays(nodes)}
    given = {each.symbol.type for each in _whole_arrays(described)}
    return any(
        (other, wanted) in pairs or ((Type.ANY, wanted) in pairs and other in given)
        for other, wanted in ((Type.INTEGER, Type.REAL), (Type.REAL, Type.INTEGER))
    )


def _whole_arrays(nodes: Iterable[tree.Node]) -> list[tree.Whole]:
    return [each for each in nodes if isinstance(each, tree.Whole) and each.kind is symbols.Array]


def support(translation: Translation, depth: int, processor: Processor) -> str:
    """The run-time routines. `depth` is how many calls may be in progress at once."""
    reals = translation.reals
    least, greatest = reals.arithmetic.min_integer, reals.arithmetic.max_integer
    names = {
        **{each.name: each.value for each in (*Tag, *Header, *Signal)},
        **reals.constants(),
        "TAG_BITS": protocol.TAG_BITS,
        "MIXED": protocol.MIXED,
        "MIXED_TAG": protocol.MIXED << protocol.TAG_BITS,
        "HEADER_WORDS": protocol.HEADER_WORDS,
        "FAULTY_TAG": protocol.FAULTY << protocol.TAG_BITS,
        "NO_CHECK": protocol.NO_CHECK,
        "SUSPECT_WORDS": protocol.SUSPECT_WORDS,
        "WORDS_PER_ROW": float(arrays.WORDS_PER_ROW),
        "ARRAY_WORDS": limits.ARRAY_WORDS,
        "MIN_INTEGER": least,
        "INTEGER_SPAN": greatest - least,
        "INTEGER_BITS": greatest.bit_length(),
        "MULTIPLIED_POWERS": MULTIPLIED_POWERS,
        "STANDARD_FRAMES": _STANDARD_FRAMES,
        "TRANSFER": processor.transfer,
        "DEPTH": depth,
        "MAILBOX": translation.mailbox,
    }
    texts = []
    for name in ("support.ll", "reals.ll", "wide.ll"):
        with open(os.path.join(os.path.dirname(__file__), name), encoding="ascii") as file:
            texts.append(Template(file.read()).substitute(names))
    return "\n".join(texts)
