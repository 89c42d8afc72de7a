"""Explains a stopped run in ALGOL's terms, from the Python traceback and the source map."""

from collections import Counter
from itertools import groupby, islice
from types import FrameType, TracebackType
from typing import Any

from algol60 import symbols
from algol60.arithmetic import Arithmetic
from algol60.diagnostics import Alarm, Diagnostic
from algol60.runtime.arrays import Array
from algol60.runtime.sites import MAIN, Site, SourceMap, Surroundings
from algol60.runtime.values import show
from algol60.source import Position
from algol60.types import Type

_INNERMOST_CALLS = 6
_OUTERMOST_CALLS = 3
_ELEMENTS_SHOWN = 6


class Postmortem:
    def __init__(self, traceback: TracebackType | None, source_map: SourceMap) -> None:
        self._map = source_map
        self._frames: list[FrameType] = []
        self._sites: list[Site] = []
        """Where each frame is, the outermost first."""
        while traceback:
            frame = traceback.tb_frame
            sites = source_map.sites.get(frame.f_code.co_filename)
            if sites and (site := sites[traceback.tb_lineno or frame.f_code.co_firstlineno]):
                self._frames.append(frame)
                self._sites.append(site)
            traceback = traceback.tb_next

    @property
    def position(self) -> Position | None:
        return self._sites[-1].position if self._sites else None

    def subscript_alarm(self) -> Alarm | None:
        """The cause of an IndexError, unless it was not a subscript's."""
        if not (self._sites and self._sites[-1].subscripting):
            return None
        known = self._frames[-1].f_globals | dict(self._frames[-1].f_locals)
        name, *subscripts = self._sites[-1].subscripting
        array: Array = known[name]
        return array.outside([known[each] if each in known else int(each) for each in subscripts])

    def calls(self) -> list[Diagnostic]:
        """The chain of calls, the innermost first, without the middle of a long one."""
        runs = [(step, len(list(same))) for step, same in groupby(self._steps())]
        shown = _INNERMOST_CALLS + _OUTERMOST_CALLS
        if len(runs) <= shown + 1:
            return [_call_note(*run) for run in runs]
        hidden = sum(times for _, times in runs[_INNERMOST_CALLS:-_OUTERMOST_CALLS])
        return [
            *[_call_note(*run) for run in runs[:_INNERMOST_CALLS]],
            Diagnostic("note", f"... {hidden:,} more calls ..."),
            *[_call_note(*run) for run in runs[-_OUTERMOST_CALLS:]],
        ]

    def _steps(self) -> list[tuple[str, Position]]:
        steps = []
        callee = None
        for frame, site in zip(reversed(self._frames), reversed(self._sites), strict=True):
            if callee:
                steps.append((callee, site.position))
            expansion = site.surroundings.expansion
            while expansion:
                steps.append((expansion.description, expansion.position))
                expansion = expansion.outer.expansion
            callee = self._map.descriptions.get(frame.f_code.co_name)
        return steps

    def variables(self, arithmetic: Arithmetic) -> list[Diagnostic]:
        """A note for each scope, the innermost first.

        A parameter called by name is left out, since evaluating it would run the program on.
        """
        if not self._sites or not (scope := self._sites[-1].surroundings.scope):
            return []
        activations = Counter(frame.f_code.co_name for frame in self._frames)
        frames = {
            name: dict(frame.f_locals)
            for frame in self._frames
            if activations[name := frame.f_code.co_name] == 1
        }
        innermost = dict(self._frames[-1].f_locals)
        frames[MAIN] = self._frames[-1].f_globals | frames.get(MAIN, {})
        notes: list[Diagnostic] = []
        seen: set[str] = set()
        for each in scope.outwards():
            shown = []
            for symbol in each.symbols.values():
                name, home = self._python_name(symbol, self._sites[-1].surroundings)
                # Of several activations, only the innermost frame knows which is the right one.
                value = innermost.get(name, frames.get(home, {}).get(name))
                if symbol.name not in seen and value is not None:
                    shown.append(_shown(symbol, value, arithmetic))
            seen.update(each.symbols)
            if shown:
                heading = "further out" if notes else "variables in scope"
                notes.append(Diagnostic("note", f"{heading}: {', '.join(shown)}"))
        return notes

    def _python_name(self, symbol: symbols.Symbol, surroundings: Surroundings) -> tuple[str, str]:
        if isinstance(symbol, symbols.Variable | symbols.Array) and symbol.type is not Type.LABEL:
            return self._map.variables.get(surroundings.copies.get(symbol, symbol), ("", ""))
        return "", ""


def _call_note(step: tuple[str, Position], times: int) -> Diagnostic:
    description, position = step
    return Diagnostic("note", description + (f" ({times:,} times)" if times > 1 else ""), position)


def _shown(symbol: symbols.Symbol, value: Any, arithmetic: Arithmetic) -> str:
    if not isinstance(value, Array):
        return f"{symbol.name} = {show(value, arithmetic)}"
    heading = symbol.name + value.declaration()[len(value.name) :]
    if value.superseded:
        return heading
    first = list(islice(value.subscripts(), _ELEMENTS_SHOWN + 1))
    try:
        elements = [show(value.fetch(each), arithmetic) for each in first]
    except (Alarm, IndexError):
        return heading
    if len(first) > _ELEMENTS_SHOWN:
        elements[-1] = "..."
    return f"{heading} = ({', '.join(elements)})"
