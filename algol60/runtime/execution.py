"""Runs generated code, and turns whatever stops it into an alarm."""

import sys
from contextlib import AbstractContextManager
from types import FrameType
from typing import Any

from algol60 import limits
from algol60.arithmetic import Arithmetic
from algol60.diagnostics import Alarm, Diagnostic
from algol60.records import Record
from algol60.runtime import actuals, guards, values
from algol60.runtime.numbers import DIVISION_BY_ZERO, Numbers, steps
from algol60.runtime.sites import EXPLAINING, MAIN, SourceMap
from algol60.runtime.store import Store
from algol60.runtime.watching import Watch
from algol60.source import Position
from algol60.types import Type

INTERRUPTED_HERE = "the run was interrupted here"

_HOST_FRAMES = 1000
"""Room for whoever called us, and for standard procedures at the deepest point."""

_FROM_ARITHMETIC = ("add", "subtract", "multiply", "divide", "from_integer")
_FROM_NUMBERS = ("checked", "quotient", "rounded", "power", "operate", "negate")
_TRANSFERS = (Type.INTEGER, Type.REAL, Type.NUMBER, Type.BOOLEAN, Type.STRING, Type.LABEL)
_HELPERS = (
    values.Jump,
    values.NoValue,
    values.IntegerOrLabel,
    values.replacing,
    steps,
    actuals.ValueActual,
    actuals.CallActual,
    actuals.VariableActual,
    actuals.ArrayActual,
    actuals.SwitchActual,
    actuals.ProcedureActual,
    actuals.miscounted,
)


def release_frames(error: BaseException) -> None:
    """Free the tracebacks of an exception and of its causes, one frame at a time.

    Left to itself Python frees such a chain by recursion in C, and in a web browser 10,000 links
    overflow the stack. Each frame holds its caller, so the innermost must go first.
    """
    frames: list[FrameType] = []
    cause: BaseException | None = error
    while cause:
        entry, cause.__traceback__ = cause.__traceback__, None
        while entry:
            frames.append(entry.tb_frame)
            following, entry.tb_next = entry.tb_next, None
            entry = following
        cause = cause.__context__
    while frames:
        frames.pop()


if sys.platform == "emscripten":
    # Generated code catches jumps itself. Elsewhere a finaliser would only slow every one of them.
    values.Jump.__del__ = release_frames


class Generated(Record):
    """Python for a program: one text for each outermost function, by file name."""

    texts: dict[str, str]
    constants: dict[str, Any]
    source_map: SourceMap
    depth: int
    """The calls that may be in progress at once. Below the usual limit, the code counts them."""
    parts: int
    """How many functions hold a piece of another. Their frames count as calls."""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C during a run, with a note of where the run was."""

    def __init__(self, diagnostic: Diagnostic) -> None:
        super().__init__()
        self.diagnostic = diagnostic


class Execution:
    """One run of one program."""

    def __init__(self, generated: Generated, arithmetic: Arithmetic, watch: Watch) -> None:
        self._generated = generated
        self._arithmetic = arithmetic
        self._watch = watch
        numbers = Numbers(arithmetic)
        self.store = Store(numbers, watch.audit)
        self._tally = [0]
        self._namespace: dict[str, Any] = {
            **{name: getattr(arithmetic, name) for name in _FROM_ARITHMETIC},
            **{name: getattr(numbers, name) for name in _FROM_NUMBERS},
            **{f"to_{each.name.lower()}": numbers.transfer(each) for each in _TRANSFERS},
            **{helper.__name__: helper for helper in _HELPERS},
            **generated.constants,
            "store": self.store,
            "watch": watch,
            "counts": watch.counts,
            "tally": self._tally,
            "in_progress": object(),
            "getrefcount": sys.getrefcount,
            EXPLAINING: (generated.source_map, arithmetic),
        }
        for filename, text in generated.texts.items():
            exec(compile(text, filename, "exec", dont_inherit=True), self._namespace)
        self.depth = generated.depth

    @property
    def standard_calls(self) -> int:
        """The calls so far of standard procedures that are not pure. Any thread may ask."""
        return self._tally[0]

    def place_in(self, thread: int) -> Position | None:
        """Where the run is, if that thread is in generated code. An inlined body is at its call."""
        frame = sys._current_frames().get(thread)
        sites = frame and self._generated.source_map.sites.get(frame.f_code.co_filename)
        if not (frame and sites):
            return None
        # Threads mostly change over at a function's heading, whose place is not within its text.
        code, line = frame.f_code, frame.f_lineno
        if line == code.co_firstlineno:
            line = max(each or 0 for _, _, each in code.co_lines())
        if not (site := sites[line or 0]):
            return None
        position, around, _ = site
        while around.expansion:
            position, around = around.expansion.position, around.expansion.outer
        return position

    @property
    def too_deep(self) -> str:
        """The words of the alarm for more calls than `depth`."""
        return f"recursion too deep: the limit for this program is {self.depth:,} calls"

    def run(
        self,
        time_limit: float | None = None,
        started: float | None = None,
        guard: AbstractContextManager[object] | None = None,
    ) -> Diagnostic | None:
        """Run to the end, or to the alarm that is returned. Ctrl-C raises Interrupted.

        The time counts from `started`: see guards.time_limit. A `guard` replaces that.
        """
        guard = guard or guards.time_limit(time_limit, started)
        try:
            with guards.recursion_depth(limits.CALL_DEPTH + _HOST_FRAMES), guard:
                self._namespace[MAIN]()
        except values.Stop as stop:
            release_frames(stop)
        except Alarm as alarm:
            return self._explain(alarm, alarm)
        except IndexError as error:
            return self._explain(error, None)
        except ZeroDivisionError as error:
            return self._explain(error, Alarm(DIVISION_BY_ZERO))
        except values.Jump as error:
            return self._explain(error, Alarm("cannot jump into a for statement from outside it"))
        except RecursionError as error:
            return self._explain(error, Alarm(self.too_deep))
        except MemoryError as error:
            return self._explain(error, Alarm("this computer has run out of memory"))
        except guards.TimeUp as error:
            assert time_limit is not None
            return self._explain(error, Alarm(guards.time_is_up(time_limit)))
        except KeyboardInterrupt as error:
            place = self._explain(error, Alarm(INTERRUPTED_HERE))
            raise Interrupted(place._replace(severity="note")) from None
        return None

    def _explain(self, error: BaseException, alarm: Alarm | None) -> Diagnostic:
        from algol60.runtime.postmortem import Postmortem

        postmortem = Postmortem(error.__traceback__, self._generated.source_map)
        alarm = alarm or postmortem.subscript_alarm()
        if alarm is None:
            raise error
        notes = [*alarm.notes, *postmortem.calls()]
        # Bad data brings its own notes, which a list of variables would only bury.
        if not alarm.notes or self._watch.observer:
            notes += postmortem.variables(self._arithmetic)
        position = postmortem.position
        del postmortem  # It holds the innermost frames, and through them all the others.
        release_frames(error)
        return Diagnostic("alarm", alarm.message, position, tuple(notes))
