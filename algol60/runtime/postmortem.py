"""Explains a stopped or paused run in ALGOL's terms, from Python's frames and the source map."""

import sys
from collections import Counter
from itertools import groupby, islice
from operator import attrgetter
from types import FrameType, TracebackType
from typing import Any, NamedTuple

from algol60 import symbols
from algol60.arithmetic import Arithmetic
from algol60.diagnostics import Alarm, Diagnostic
from algol60.runtime.arrays import Array
from algol60.runtime.sites import EXPLAINING, MAIN, SourceMap, Surroundings
from algol60.runtime.values import show
from algol60.source import Position
from algol60.types import Type

_INNERMOST_CALLS = 6
_OUTERMOST_CALLS = 3
_ELEMENTS_SHOWN = 6
_FRAMES_EXAMINED = 2000
"""At each end of the stack. There may be millions between, which are only counted."""

Shown = tuple[str, str]
"""A name and its value, as `("a[1:2]", "(0.5, 3)")`. A value that cannot be had is empty."""

_Step = tuple[str, Position]


class _Site(NamedTuple):
    position: Position
    surroundings: Surroundings
    subscripting: tuple[str, ...]


_Frames = list[tuple[FrameType, _Site]]
"""The innermost first."""


class Postmortem:
    def __init__(self, traceback: TracebackType | None, source_map: SourceMap) -> None:
        self._map = source_map
        entries = []
        while traceback:
            entries.append(traceback)
            traceback = traceback.tb_next
        self._activations = Counter(map(attrgetter("tb_frame.f_code.co_name"), entries))
        cut = len(entries) > 2 * _FRAMES_EXAMINED
        self._inner = self._located(entries[-_FRAMES_EXAMINED:] if cut else entries)
        self._outer = self._located(entries[:_FRAMES_EXAMINED] if cut else [])

    def _located(self, entries: list[TracebackType]) -> _Frames:
        """The frames that are ALGOL's, each with where it is."""
        frames = []
        for entry in reversed(entries):
            code = entry.tb_frame.f_code
            sites = self._map.sites.get(code.co_filename)
            if sites and (site := sites[entry.tb_lineno or code.co_firstlineno]):
                frames.append((entry.tb_frame, _Site(*site)))
        return frames

    @property
    def position(self) -> Position | None:
        return self._inner[0][1].position if self._inner else None

    def subscript_alarm(self) -> Alarm | None:
        """The cause of an IndexError, unless it was not a subscript's."""
        if not (self._inner and self._inner[0][1].subscripting):
            return None
        frame, site = self._inner[0]
        known = frame.f_globals | dict(frame.f_locals)
        name, *subscripts = site.subscripting
        array: Array = known[name]
        return array.outside([known[each] if each in known else int(each) for each in subscripts])

    def calls(self) -> list[Diagnostic]:
        """The chain of calls, the innermost first, without the middle of a long one."""
        inner = outer = self._runs(self._inner)
        total = sum(times for _, times in inner)
        if self._outer:
            total = sum(self._activations[name] for name in self._map.descriptions)
            # The length of a run that reaches the cut is not known.
            inner = inner[:-1] + [(step, 1) for step, _ in inner[-1:]]
            outer = self._runs(self._outer)[1:]
        elif len(inner) <= _INNERMOST_CALLS + _OUTERMOST_CALLS + 1:
            return [_call_note(*run) for run in inner]
        inner, outer = inner[:_INNERMOST_CALLS], outer[-_OUTERMOST_CALLS:]
        hidden = total - sum(times for _, times in inner + outer)
        return [
            *[_call_note(*run) for run in inner],
            Diagnostic("note", f"... {hidden:,} more calls ..."),
            *[_call_note(*run) for run in outer],
        ]

    def _runs(self, frames: _Frames) -> list[tuple[_Step, int]]:
        steps = []
        callee = None
        for frame, site in frames:
            if callee:
                steps.append((callee, site.position))
            expansion = site.surroundings.expansion
            while expansion:
                steps.append((expansion.description, expansion.position))
                expansion = expansion.outer.expansion
            callee = self._map.descriptions.get(frame.f_code.co_name)
        return [(step, len(list(same))) for step, same in groupby(steps)]

    def variables(self, arithmetic: Arithmetic) -> list[Diagnostic]:
        """A note for each scope, the innermost first."""
        notes: list[Diagnostic] = []
        for scope in self.scopes(arithmetic):
            heading = "further out" if notes else "variables in scope"
            listed = ", ".join(f"{name} = {value}" if value else name for name, value in scope)
            notes.append(Diagnostic("note", f"{heading}: {listed}"))
        return notes

    def scopes(self, arithmetic: Arithmetic) -> list[list[Shown]]:
        """The variables of each scope that has any, the innermost first.

        A parameter called by name is left out, since evaluating it would run the program on.
        """
        if not self._inner:
            return []
        frame, site = self._inner[0]
        innermost: dict[str, Any] = {}
        for each, _ in self._inner:
            innermost = dict(each.f_locals) | innermost
            # A function without a description is only a deeply nested part of its caller.
            if each.f_code.co_name in self._map.descriptions:
                break
        frames = {
            name: dict(each.f_locals)
            for each, _ in self._inner + self._outer
            if self._activations[name := each.f_code.co_name] == 1
        }
        frames[MAIN] = frame.f_globals | frames.get(MAIN, {})
        scopes = []
        seen: set[str] = set()
        for scope in site.surroundings.scope.outwards() if site.surroundings.scope else ():
            shown = []
            for symbol in scope.symbols.values():
                name, home = self._python_name(symbol, site.surroundings)
                # Of several activations, only the innermost frame knows which is the right one.
                value = innermost.get(name, frames.get(home, {}).get(name))
                if symbol.name not in seen and value is not None:
                    shown.append(_shown(symbol, value, arithmetic))
            seen.update(scope.symbols)
            if shown:
                scopes.append(shown)
        return scopes

    def _python_name(self, symbol: symbols.Symbol, surroundings: Surroundings) -> tuple[str, str]:
        if isinstance(symbol, symbols.Variable | symbols.Array) and symbol.type is not Type.LABEL:
            return self._map.variables.get(surroundings.stand_ins.get(symbol, symbol), ("", ""))
        return "", ""


def variables_now() -> list[Shown]:
    """Those in scope in the run that has called us, the innermost first. None outside a run."""
    frame: FrameType | None = sys._getframe()
    while frame and EXPLAINING not in frame.f_globals:
        frame = frame.f_back
    if frame is None:
        return []
    source_map, arithmetic = frame.f_globals[EXPLAINING]
    traceback = None
    while frame:
        traceback = TracebackType(traceback, frame, frame.f_lasti, frame.f_lineno)
        frame = frame.f_back
    scopes = Postmortem(traceback, source_map).scopes(arithmetic)
    # Link by link, for the reason given at execution.release_frames.
    while traceback:
        following, traceback.tb_next = traceback.tb_next, None
        traceback = following
    return [variable for scope in scopes for variable in scope]


def _call_note(step: _Step, times: int) -> Diagnostic:
    description, position = step
    return Diagnostic("note", description + (f" ({times:,} times)" if times > 1 else ""), position)


def _shown(symbol: symbols.Symbol, value: Any, arithmetic: Arithmetic) -> Shown:
    if not isinstance(value, Array):
        return symbol.name, show(value, arithmetic)
    heading = symbol.name + value.declaration()[len(value.name) :]
    if value.superseded:
        return heading, ""
    first = list(islice(value.subscripts(), _ELEMENTS_SHOWN + 1))
    try:
        elements = [show(value.fetch(each), arithmetic) for each in first]
    except Alarm:
        # Seen through an integer formal, a real may be too large.
        return heading, ""
    if len(first) > _ELEMENTS_SHOWN:
        elements[-1] = "..."
    return heading, f"({', '.join(elements)})"
