"""Writes lines of Python into the function in hand, each with its place in the ALGOL.

Every function of the generator takes the Writer as `out`. This:

    with out.indented("if b_1:"):
        out.emit(f"{out.name(variable)} = 0")

adds `if b_1:` and, under it, `i_2 = 0`.
"""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager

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

    def site(
        self, position: Position | None = None, subscripting: tuple[str, ...] = ()
    ) -> Site | None:
        return self.surroundings and Site(
            position or self.position, self.surroundings, subscripting
        )

    def emit(
        self, text: str, position: Position | None = None, subscripting: tuple[str, ...] = ()
    ) -> None:
        self.suite.append((text, self.site(position, subscripting)))

    # Where lines go

    def indented(self, header: str, blocks: int = 0) -> AbstractContextManager[None]:
        """A context in which lines go under this one. `blocks` is 1 for a loop or a `try`."""
        self.emit(header)
        suite: Suite = []
        self.suite.append(suite)
        return self.adding_to(suite, 1, blocks)

    @contextmanager
    def adding_to(self, suite: Suite, indent: int = 0, blocks: int = 0) -> Iterator[None]:
        function, outer = self.function, self.suite
        self.suite = suite
        function.indent += indent
        function.blocks += blocks
        yield
        function.indent -= indent
        function.blocks -= blocks
        self.suite = outer

    @contextmanager
    def inside(self, function: Function) -> Iterator[None]:
        outer = self.function, self.suite
        self.function, self.suite = function, function.body
        yield
        self.function, self.suite = outer

    # Where in the ALGOL they belong

    @contextmanager
    def surrounded_by(self, surroundings: Surroundings | None) -> Iterator[None]:
        outer, self.surroundings = self.surroundings, surroundings
        yield
        self.surroundings = outer

    def within_scope(self, scope: symbols.Scope) -> AbstractContextManager[None]:
        return self.surrounded_by(self.surroundings and self.surroundings._replace(scope=scope))

    # What the function in hand mentions

    def declare(self, symbol: symbols.Symbol) -> None:
        self.names.declare(symbol, self.function.host)

    def name(self, symbol: symbols.Symbol, suffix: str = "") -> str:
        """The Python name for a symbol or, with a suffix, for something that goes with it."""
        name, home = self.names.declared[symbol]
        return self.function.use(name + suffix, home)

    def note_call(self) -> None:
        self.module.calling.add(self.function.name)
