"""Labels and jumps.

A region is a loop around its segments, and `atN` says which segment to start from. A jump within
one Python function sets it and continues that loop; `leaving` carries the jump out through any
loops between. Every other jump raises Jump, which the region catches if the activation is its own.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from algol60 import symbols, tree
from algol60.generator import branches, expressions, statements
from algol60.generator.layout import Function, Loop, Suite
from algol60.generator.values import Value, atom
from algol60.generator.writer import Writer

_SEGMENTS_PER_GROUP = 8
_LONGEST_SWITCH_IN_LINE = 32


def activation_name(host: Function) -> str:
    return f"{host.name}_activation"


def _activation(out: Writer, host: Function) -> str:
    """What tells one call of a procedure from another. The program has only one."""
    return "None" if host is out.module.main else out.function.use(activation_name(host), host)


def label_value(out: Writer, label: symbols.Label) -> Value:
    out.module.caught_regions.add(label.region)
    activation = _activation(out, out.module.hosts[label.owner])
    return Value(f"({activation}, {label.region}, {label.segment})", is_atom=False)


def goto(out: Writer, destination: tree.Expression) -> None:
    if isinstance(destination, tree.LabelValue):
        _goto_label(out, destination.label)
    elif isinstance(destination, tree.Choice) and not out.function.is_too_deep:
        branches.conditional(out, destination, partial(goto, out))
    elif isinstance(destination, tree.SwitchElement) and (labels := _labels(out, destination)):
        index = atom(out, expressions.value(out, destination.index)).code
        with out.indented(f"if {index} >= 1 and {index} <= {len(labels)}:"):
            branches.dispatch(out, index, [partial(_goto_label, out, each) for each in labels], 1)
    else:
        label = atom(out, expressions.value(out, destination)).code
        out.emit(f"if {label}: raise Jump({label})")


def _labels(out: Writer, element: tree.SwitchElement) -> list[symbols.Label]:
    """The list of a short switch, if it holds nothing but labels."""
    declared = out.module.switch_lists.get(element.switch)
    if (
        not (out.analysed.is_optimised and declared)
        or len(declared.destinations) > _LONGEST_SWITCH_IN_LINE
    ):
        return []
    labels = [each.label for each in declared.destinations if isinstance(each, tree.LabelValue)]
    return labels if len(labels) == len(declared.destinations) else []


def _goto_label(out: Writer, label: symbols.Label) -> None:
    loops = out.function.loops
    regions = [each.region for each in loops]
    if label.region not in regions:
        out.emit(f"raise Jump({label_value(out, label).code})")
        return
    between = loops[regions.index(label.region) + 1 :]
    for each in between:
        each.left_for.add(label.region)
    out.emit(f"at{label.region} = {label.segment}")
    out.emit(f"leaving = {label.region}; break" if between else "continue")


@contextmanager
def loop(out: Writer, header: str, region: int | None = None) -> Iterator[Suite]:
    """A Python loop, and after it what jumps out of it need. Yields the lines of its `else`."""
    function, this = out.function, Loop(region)
    otherwise: Suite = []
    function.loops.append(this)
    with out.indented(header, blocks=1):
        yield otherwise
    function.loops.pop()
    if otherwise:
        out.emit("else:")
        out.suite.append(otherwise)
    if this.left_for:
        function.leaves_loops = True
        outer = function.loops[-1].region
        if outer in this.left_for:
            out.emit(f"if leaving == {outer}: leaving = 0; continue")
        if this.left_for != {outer}:
            out.emit("if leaving: break")


def region(out: Writer, node: tree.Region) -> None:
    at = f"at{node.number}"
    out.emit(f"{at} = 0")
    with loop(out, "while True:", node.number):
        body: Suite = []
        # Only afterwards is it known whether a `try` goes around these lines.
        with out.adding_to(body, indent=1, blocks=1):
            _segments(out, at, node.segments, 0)
            out.emit("break")
        if node.number not in out.module.caught_regions:
            out.suite += body
            return
        out.emit("try:")
        out.suite.append(body)
        with out.indented("except Jump as jump:"):
            out.emit(f"activation, region, {at} = jump.args[0]")
            ours = _activation(out, out.function.host)
            out.emit(f"if region != {node.number} or activation is not {ours}: raise")


def _segments(out: Writer, at: str, segments: tuple[tree.Statement, ...], first: int) -> None:
    """In nested groups, so that a jump among many labels skips most of the tests."""
    size = -(-len(segments) // _SEGMENTS_PER_GROUP)
    for start in range(0, len(segments), size):
        group = segments[start : start + size]
        with out.indented(f"if {at} < {first + start + len(group)}:"):
            if len(group) == 1:
                statements.statement(out, group[0])
            else:
                _segments(out, at, group, first + start)
