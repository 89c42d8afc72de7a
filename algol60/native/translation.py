"""From the analysed tree to LLVM's assembly language: the program, and its run-time routines."""

import os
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
    program = "\n".join([*out.globals, "", *[each.text(site) for each, site in out.functions]])
    mailbox = max(1, *[site.arguments for site in out.sites])
    return Translation(program, out.sites, out.checks, out.strings, reals, mailbox)


def _mixes_arrays(program: tree.Block) -> bool:
    wholes = [
        each
        for nodes in walking.routines(program).values()
        for each in nodes
        if isinstance(each, tree.Whole)
    ]
    pairs = {(each.symbol.type, each.type) for each in wholes if each.kind is symbols.Array}
    given = {type for type, _ in pairs}
    return any(
        (other, wanted) in pairs or ((Type.ANY, wanted) in pairs and other in given)
        for other, wanted in ((Type.INTEGER, Type.REAL), (Type.REAL, Type.INTEGER))
    )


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
