"""Writes lines of Python into the function in hand, each with its place in the ALGOL.

Every function of the generator takes the Writer as `out`. This:

    with out.indented("if b_1:"):
        out.emit(f"{out.name(variable)} = 0")

adds `if b_1:` and, under it, `i_2 = 0`.
"""

from algol60 import symbols, tree
from algol60.analysed import Analysed
from algol60.arithmetic import Arithmetic
from algol60.generator.layout import Function, Module, Suite
from algol60.generator.names import Names
from algol60.runtime.sites import MAIN, Site, Surroundings
from algol60.runtime.watching import Watch
from algol60.source import Position


class Writer:
    def __init__(self, analysed: Analysed, arithmetic: Arithmetic, watch: Watch) -> None:
        self.analysed = analysed
        self.arithmetic = arithmetic
        self.watch = watch
        self.position = analysed.program.position
        """The statement being written."""
        self.surroundings: Surroundings | None = Surroundings(None, {}, None)
        """None within an Entry, whose alarms belong to its caller."""
        self.function = Function(MAIN, None, 0, self.site())
        self.suite = self.function.body
        """Where the next line goes."""
        self.shared: dict[tree.Expression, tuple[str, Function]] = {}
        """Expressions that have been written already, as functions: see expressions.sharing."""
        self.module = Module(self.function)
        self.names = Names(self.module.source_map)

    def site(self) -> Site | None:
        return (self.position, self.surroundings, ()) if self.surroundings else None

    def emit(
        self, text: str, position: Position | None = None, subscripting: tuple[str, ...] = ()
    ) -> None:
        around = self.surroundings
        site = (position or self.position, around, subscripting) if around else None
        self.suite.append((text, site))

    # Each of these changes where lines go, or where in the ALGOL they belong, for a `with`.

    def indented(self, header: str, blocks: int = 0) -> "_Restore":
        """Lines go under this one. `blocks` is 1 for a loop or a `try`."""
        self.emit(header)
        suite: Suite = []
        self.suite.append(suite)
        return self.adding_to(suite, 1, blocks)

    def adding_to(self, suite: Suite, indent: int = 0, blocks: int = 0) -> "_Restore":
        restore = _Restore(self)
        self.suite = suite
        self.function.indent += indent
        self.function.blocks += blocks
        return restore

    def inside(self, function: Function) -> "_Restore":
        restore = _Restore(self)
        self.function, self.suite = function, function.body
        return restore

    def surrounded_by(self, surroundings: Surroundings | None) -> "_Restore":
        restore = _Restore(self)
        self.surroundings = surroundings
        return restore

    def within_scope(self, scope: symbols.Scope) -> "_Restore":
        return self.surrounded_by(self.surroundings and self.surroundings.changed(scope=scope))

    # What the function in hand mentions

    def declare(self, symbol: symbols.Symbol) -> None:
        self.names.declare(symbol, self.function.host)

    def name(self, symbol: symbols.Symbol, suffix: str = "") -> str:
        """The Python name for a symbol or, with a suffix, for something that goes with it."""
        name, home = self.names.declared[symbol]
        return self.function.use(name + suffix, home)

    def note_call(self) -> None:
        self.module.calling.add(self.function)


class _Restore:
    """A context that puts the Writer back as it was when this was made."""

    def __init__(self, out: Writer) -> None:
        self._out, function = out, out.function
        self._state = function, out.suite, out.surroundings, function.indent, function.blocks

    def __enter__(self) -> None:
        pass

    def __exit__(self, *exception: object) -> None:
        out, function = self._out, self._state[0]
        out.function, out.suite, out.surroundings, function.indent, function.blocks = self._state
