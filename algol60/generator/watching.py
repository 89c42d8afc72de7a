"""The lines that only a watched run has: for its counts, its observer and its audit.

With all three, `i := j` becomes:

    watch.observer.statement(at_3)
    t1 = watch.audited(j_2, at_4)
    counts['assignments'] += 1
    i_1 = t1
    watch.stored(at_5, 'i', t1)
"""

from algol60.generator.values import Value, computed
from algol60.generator.writer import Writer
from algol60.source import Position


def count(out: Writer, kind: str) -> None:
    if out.watch.count:
        out.emit(f"counts[{kind!r}] += 1")


def count_by_type(out: Writer, result: Value, kind: str) -> None:
    """For an operation that only the run knows to be integer or real."""
    if out.watch.count:
        out.emit(f"counts[('integer ' if type({result.code}) is int else 'real ') + {kind!r}] += 1")


def statement(out: Writer, position: Position) -> None:
    if out.watch.observer:
        out.function.host.observed_statements += 1
        out.emit(f"watch.observer.statement({out.names.constant(position, 'at')})")


def report(out: Writer, method: str, position: Position, arguments: str) -> None:
    """Tell the observer of an assignment, through this method of runtime.watching.Watch."""
    out.emit(f"watch.{method}({out.names.constant(position, 'at')}, {arguments})")


def audited(out: Writer, value: Value, position: Position) -> Value:
    if not out.watch.audit:
        return value
    return computed(out, f"watch.audited({value.code}, {out.names.constant(position, 'at')})")
