"""The state of translation: where lines go, and where variables live.

A variable that one routine alone names is an `alloca`, which LLVM keeps in a register. A captured
one is a global if it is the program's, and otherwise a word of its routine's frame. The first
word of a frame links it to the frame around it, so a procedure two levels in starts:

    define internal i64 @f3(ptr %link, i64 %room_given, i64 %a0) nounwind {
      %frame2 = alloca [3 x i64]
      store ptr %link, ptr %frame2
      %frame1 = load ptr, ptr %frame2
      %room = sub i64 %room_given, 1

`%room` counts down the calls that the Python engine would still allow. A check that fails goes to
a block at the end of the function, which leaves its number and operands for Python to explain:

    failed7:
      store i64 3, ptr @suspect
      store i64 %t6, ptr getelementptr (i64, ptr @suspect, i64 1)
      br label %give_up
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import NamedTuple, TypeAlias

from algol60 import symbols, tree
from algol60.analysed import Analysed
from algol60.environment import Parameter
from algol60.native.protocol import Check, GiveUp, Reals, Site, Strings
from algol60.runtime.numbers import Numbers
from algol60.source import Position
from algol60.types import Type

_MOST_NAMES = 120_000
"""A larger program would keep LLVM too long for Ctrl-C and the time limit."""

Line: TypeAlias = "str | Callable[[], str] | list[Line]"
"""A function gives a line that depends on what is found later, and a list is filled in later."""

Operand: TypeAlias = tuple[str, Type | Parameter]
"""The code for a value, and its kind as in protocol.Check."""


def _settled(lines: list[Line]) -> list[str]:
    found: list[str] = []
    for line in lines:
        if isinstance(line, list):
            found += _settled(line)
        else:
            found += (line if isinstance(line, str) else line()).splitlines()
    return found


def llvm_type(type: Type) -> str:
    if type in (Type.NUMBER, Type.ANY):
        return "%any"
    return "double" if type is Type.REAL else "i64"


class Region(NamedTuple):
    """A tree.Region that is being written. Its blocks are `name.0`, `name.1`, `name.landing`."""

    number: int
    name: str
    claimed: str
    """The level of the store when it was entered."""
    array_blocks: int


class Function:
    def __init__(self, name: str, returns: str, parameters: str, parent: Function | None) -> None:
        self.name = name
        self.returns = returns
        self.parameters = parameters
        self.parent = parent
        self.level: int = parent.level + 1 if parent else 0
        self.outermost_used = self.level
        self.frame_words = 1
        self.python_frames = 1
        """What it counts as, against the limit on recursion."""
        self.declaration: Position | None = None
        """The whole of it, if this is a procedure."""
        self.calls = False
        self.allocas: list[str] = []
        self.prologue: list[Line] = []
        self.lines: list[Line] = []
        self.failures: list[str] = []
        self.regions: list[Region] = []
        self.array_blocks = 0
        self.loops = 0

    def text(self, site: int) -> str:
        head = f"{self.name}(ptr %link, i64 %room_given{self.parameters})"
        lines = [
            f"define internal {self.returns} {head} nounwind {{",
            *self.allocas,
            f"%frame{self.level} = alloca [{self.frame_words} x i64]",
            *[f"store ptr %link, ptr %frame{self.level}"] * (self.level > 1),
            *[
                f"%frame{level} = load ptr, ptr %frame{level + 1}"
                for level in range(self.level - 1, self.outermost_used - 1, -1)
            ],
            f"%room = sub i64 %room_given, {self.python_frames}",
            *[f"call void @enter(i64 {site}, i64 %room)"] * self.calls,
            *_settled(self.prologue + self.lines),
            *self.failures,
            "escape:",
            f"ret {self.returns} poison" if self.parent else "call void @give_up() unreachable",
            "give_up:",
            "call void @give_up() unreachable",
        ]
        laid_out = [each if each[-1] in ":{" else f"  {each}" for each in lines]
        return "\n".join([*laid_out, "}\n"])


class Slot(NamedTuple):
    """Words that have a name, or else an offset in the frame of their home."""

    home: Function
    name: str = ""
    offset: int = 0


class Module:
    def __init__(self, analysed: Analysed, reals: Reals, mixes_arrays: bool) -> None:
        self.analysed = analysed
        self.reals = reals
        self.mixes_arrays = mixes_arrays
        """Whether an array of one arithmetic type might be given to a formal of the other."""
        self.strings = Strings()
        self.sites: list[Site] = []
        self.checks: list[Check] = []
        self.at = analysed.program.position
        """The place of the operation that is being written, for its checks."""
        self.numbers = Numbers(reals.arithmetic)
        self.globals: list[str] = []
        self.functions: list[tuple[Function, int]] = []
        self.main = self.function = Function("@main", "i64", "", None)
        self.slots: dict[object, Slot] = {}
        self.hosts: dict[symbols.Symbol | None, Function] = {None: self.main}
        """The function for each procedure and declared switch."""
        self.switch_lists: dict[symbols.Symbol, tree.SwitchList] = {}
        self.unwritten: dict[symbols.Symbol, Callable[[], None]] = {}
        self.wanted: list[Callable[[], None]] = []
        """A procedure or a switch is written only once something has used it."""
        self.constant_bounds: dict[symbols.Symbol, list[int | None]] = {}
        self.held: set[symbols.Symbol] = set()
        """Arrays whose header or element may be held by address while other ALGOL runs."""
        self.landings: dict[int, dict[int, Slot]] = {}
        """By region and segment, the labels that are used as values."""
        self.afterwards: list[Callable[[], None]] = []
        self.operations: list[int] = []
        """For each real operation, the loops around it in its function."""
        self.least_in_line = 0
        self._serial = count(1)

    # Lines

    def unique(self, prefix: str) -> str:
        number = next(self._serial)
        if number > _MOST_NAMES:
            raise GiveUp("it is too large")
        return f"{prefix}{number}"

    def emit(self, *lines: Line) -> None:
        self.function.lines += lines

    def value(self, instruction: str) -> str:
        name = self.unique("%t")
        self.emit(f"{name} = {instruction}")
        return name

    def branch(self, condition: str, if_false: str) -> None:
        """Go on if the condition holds."""
        block = self.unique("b")
        self.emit(f"br i1 {condition}, label %{block}, label %{if_false}", f"{block}:")

    def start(self, block: str) -> None:
        self.emit(f"br label %{block}", f"{block}:")

    def leave(self, terminator: str, next_block: str = "") -> None:
        self.emit(terminator, f"{next_block or self.unique('dead')}:")

    def either(
        self, condition: str, type: str, if_true: Callable[[], str], if_false: Callable[[], str]
    ) -> str:
        """The value of one of two pieces of code."""
        result, otherwise, end = self.alloca(type), self.unique("else"), self.unique("end")
        self.branch(condition, otherwise)
        self.emit(f"store {type} {if_true()}, ptr {result}")
        self.leave(f"br label %{end}", otherwise)
        self.emit(f"store {type} {if_false()}, ptr {result}")
        self.start(end)
        return self.value(f"load {type}, ptr {result}")

    def cases(self, index: str, first: int, count: int, otherwise: str) -> list[str]:
        """Branch on the index, to blocks that the caller is to start."""
        blocks = [self.unique("case") for _ in range(count)]
        ways = " ".join(f"i64 {at}, label %{block}" for at, block in enumerate(blocks, first))
        self.leave(f"switch i64 {index}, label %{otherwise} [{ways}]")
        return blocks

    def site(self, site: Site) -> int:
        self.sites.append(site)
        return len(self.sites) - 1

    def poll(self, position: Position) -> None:
        self.emit(f"call void @poll(i64 {self.site(Site(position))})")

    # Checks

    def check(self, repeat: Callable[..., object], *kinds: Type | Parameter) -> int:
        """The number of a new one, for a run-time routine that fills @suspect itself."""
        self.checks.append(Check(self.at, repeat, kinds))
        return len(self.checks) - 1

    def suspecting(
        self, repeat: Callable[..., object], *operands: Operand, record: str = "@suspect"
    ) -> str:
        """Instructions that leave a new check and its operands in the record."""
        number = self.check(repeat, *[kind for _, kind in operands])
        stores, word = [f"store i64 {number}, ptr {record}"], 1
        for code, kind in operands:
            type = llvm_type(kind) if isinstance(kind, Type) else "ptr"
            stores.append(f"store {type} {code}, ptr getelementptr (i64, ptr {record}, i64 {word})")
            word += 2 if type == "%any" else 1
        return "  ".join(stores)

    def failure(self, stores: str, ending: str = "br label %give_up") -> str:
        """The label of a block for a check that has failed. `stores` is from `suspecting`."""
        label = self.unique("failed")
        self.function.failures.append(f"{label}: {stores}  {ending}")
        return label

    def require(self, comparison: str, repeat: Callable[..., object], *operands: Operand) -> None:
        self.branch(self.value(comparison), self.failure(self.suspecting(repeat, *operands)))

    # Functions

    def new_function(self, returns: str, parameters: str) -> Function:
        return Function(self.unique("@f"), returns, parameters, self.function)

    @contextmanager
    def writing(self, function: Function, position: Position) -> Iterator[None]:
        self.functions.append((function, self.site(Site(position))))
        outer, self.function = self.function, function
        yield
        self.function = outer

    @contextmanager
    def adding_to(self, function: Function, part: list[Line]) -> Iterator[None]:
        """For lines that belong earlier, or in another function."""
        outer, self.function = self.function, function
        lines, function.lines = function.lines, part
        yield
        self.function, function.lines = outer, lines

    def declared_function(self, symbol: symbols.Symbol) -> tuple[str, str]:
        """Its name, and the link that it is called with."""
        if symbol in self.unwritten:
            self.wanted.append(self.unwritten.pop(symbol))
        function = self.hosts[symbol]
        assert function.parent
        return function.name, self.frame(function.parent)

    # Variables

    def frame(self, function: Function) -> str:
        if function is self.main:
            return "null"
        self.function.outermost_used = min(self.function.outermost_used, function.level)
        return f"%frame{function.level}"

    def alloca(self, type: str, home: Function | None = None) -> str:
        name = self.unique("%v")
        (home or self.function).allocas.append(f"{name} = alloca {type}")
        return name

    def new_slot(self, home: Function, is_captured: bool, words: int = 1) -> Slot:
        type = "i64" if words == 1 else f"[{words} x i64]"
        if not is_captured:
            return Slot(home, self.alloca(type, home))
        if home is self.main:
            name = self.unique("@v")
            self.globals.append(f"{name} = internal global {type} zeroinitializer")
            return Slot(home, name)
        home.frame_words += words
        return Slot(home, offset=home.frame_words - words)

    def is_captured(self, symbol: symbols.Symbol) -> bool:
        return symbol in self.analysed.captured or getattr(symbol, "own", False)

    def declare(self, symbol: symbols.Symbol) -> None:
        home = self.main if getattr(symbol, "own", False) else self.function
        self.slots[symbol] = self.new_slot(home, self.is_captured(symbol))

    def address(self, slot: Slot) -> str:
        return slot.name or self.word(self.frame(slot.home), slot.offset)

    def word(self, address: str, offset: int | str) -> str:
        return self.value(f"getelementptr inbounds i64, ptr {address}, i64 {offset}")

    def load(self, symbol: symbols.Symbol, type: str) -> str:
        return self.value(f"load {type}, ptr {self.address(self.slots[symbol])}")

    def store(self, symbol: symbols.Symbol, type: str, code: str) -> None:
        self.emit(f"store {type} {code}, ptr {self.address(self.slots[symbol])}")
