"""Labels, switches and jumps.

A jump to a label of a region around it, in the same function, is a branch. Any other puts its
label in @jump and goes to the landing of the innermost region, which branches to the label if it
is one of its own, and otherwise passes it outward, and at last out of the function. If a program
has such jumps, each call is followed by

    %t8 = load i64, ptr @jump
    %t9 = icmp eq i64 %t8, 0
    br i1 %t9, label %b10, label %region3.landing
"""

from algol60 import symbols, tree
from algol60.native import calls, expressions, operations, statements
from algol60.native.module import Line, Module, Region
from algol60.types import Type


def label_value(out: Module, label: symbols.Label) -> str:
    """The address of a word in the frame tells one activation's label from another's."""
    slots = out.landings.setdefault(label.region, {})
    if label.segment not in slots:
        slots[label.segment] = out.new_slot(out.hosts[label.owner], is_captured=True)
    return out.value(f"ptrtoint ptr {out.address(slots[label.segment])} to i64")


def _landing(out: Module) -> str:
    regions = out.function.regions
    return f"{regions[-1].name}.landing" if regions else "escape"


def after_call(out: Module) -> None:
    name = out.unique("returned")
    test = (
        f"%{name}.jump = load i64, ptr @jump\n"
        f"%{name}.usual = icmp eq i64 %{name}.jump, 0\n"
        f"br i1 %{name}.usual, label %{name}, label %{_landing(out)}\n"
        f"{name}:"
    )
    out.emit(lambda: test if out.landings else "")


def goto(out: Module, destination: tree.Expression) -> None:
    if isinstance(destination, tree.Choice):
        otherwise, end = out.unique("else"), out.unique("end")
        out.branch(expressions.condition(out, destination.condition), otherwise)
        goto(out, destination.if_true)
        out.leave(f"br label %{end}", otherwise)
        goto(out, destination.if_false)
        out.start(end)
    elif isinstance(destination, tree.SwitchElement) and (labels := _labels(out, destination)):
        index, end = expressions.value(out, destination.index), out.unique("end")
        for block, label in zip(out.cases(index, 1, len(labels), end), labels, strict=True):
            out.start(block)
            goto(out, label)
        out.start(end)
    elif not (isinstance(destination, tree.LabelValue) and _branched(out, destination.label)):
        # The label of a switch element that does not exist is 0, and a jump to it does nothing.
        label_code = expressions.value(out, destination)
        out.emit(f"store i64 {label_code}, ptr @jump")
        after_call(out)


def _labels(out: Module, element: tree.SwitchElement) -> tuple[tree.Expression, ...]:
    """The list of a declared switch, if it holds nothing but labels."""
    declared = out.switch_lists.get(element.switch)
    if declared and all(isinstance(each, tree.LabelValue) for each in declared.destinations):
        return declared.destinations
    return ()


def _branched(out: Module, label: symbols.Label) -> bool:
    for region in out.function.regions:
        if region.number == label.region:
            if region.array_blocks < out.function.array_blocks:
                out.emit(f"store i64 {region.claimed}, ptr @claimed")
            out.leave(f"br label %{region.name}.{label.segment}")
            return True
    return False


def region(out: Module, node: tree.Region) -> None:
    function, outer = out.function, _landing(out)
    claimed = out.value("load i64, ptr @claimed")
    this = Region(node.number, out.unique("region"), claimed, function.array_blocks)
    function.regions.append(this)
    function.loops += 1
    for number, segment in enumerate(node.segments):
        out.start(f"{this.name}.{number}")
        out.poll(statements.extent(segment))
        statements.statement(out, segment)
    function.loops -= 1
    function.regions.pop()
    end = out.unique("end")
    out.leave(f"br label %{end}", f"{this.name}.landing")
    landing: list[Line] = []
    out.emit(landing, f"br label %{outer}", f"{end}:")

    def write_landing() -> None:
        with out.adding_to(function, landing):
            _land(out, this)

    out.afterwards.append(write_landing)


def _land(out: Module, this: Region) -> None:
    """Written last of all, when it is known which labels are used as values."""
    for segment, slot in out.landings.get(this.number, {}).items():
        wanted = out.value("load ptr, ptr @jump")
        other = out.unique("other")
        out.branch(out.value(f"icmp eq ptr {wanted}, {out.address(slot)}"), other)
        out.emit("store i64 0, ptr @jump")
        out.emit(f"store i64 {this.claimed}, ptr @claimed")
        out.leave(f"br label %{this.name}.{segment}", other)


def switch_element(out: Module, switch: symbols.Symbol, index: str) -> str:
    if switch in out.switch_lists:
        name, link = out.declared_function(switch)
        found = calls.called(out, "%any", name, link, f"i64 {index}")
    else:
        actual = out.load(switch, "ptr")
        # Through an unspecified formal, Python takes a frame more.
        frames = isinstance(switch, symbols.Unspecified)
        select = out.value(f"call ptr @use(ptr {actual})")  # It is known to be a switch.
        found = calls.through(out, actual, select, f"i64 {index}", frames)
    return operations.untagged(out, found, Type.LABEL)


def declare_switch(out: Module, node: tree.SwitchList) -> None:
    function = out.hosts[node.switch] = out.new_function("%any", ", i64 %index")
    out.switch_lists[node.switch] = node

    def give(label: str) -> str:
        return f"ret %any {operations.converted(out, label, Type.LABEL, Type.ANY)}"

    def write() -> None:
        with out.writing(function, node.position):
            blocks = out.cases("%index", 1, len(node.destinations), "none")
            for block, destination in zip(blocks, node.destinations, strict=True):
                out.start(block)
                out.leave(give(expressions.value(out, destination)))
            out.start("none")
            out.emit(give("0"))

    out.unwritten[node.switch] = write
