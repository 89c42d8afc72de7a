"""The state of code generation: where lines go, and what things are called in Python.

A user's name appears in Python only as its ASCII letters and digits with a serial number, and a
user's string only through repr().
"""

import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from itertools import count
from typing import Any

from algol60 import symbols, tree
from algol60.arithmetic import Arithmetic
from algol60.generator.layout import Function, Suite
from algol60.optimiser.effects import Analysis
from algol60.runtime.sites import MAIN, Site, SourceMap, Surroundings
from algol60.runtime.watching import Watch
from algol60.source import Position

# Python allows 20 open blocks and 100 indents. What is deeper than this moves to a function of
# its own, and the rest is room for the most that one construct adds.
_DEEPEST_BLOCKS = 14
_DEEPEST_INDENT = 70

_NOT_IN_NAMES = re.compile("^[^A-Za-z]+|[^A-Za-z0-9]")

Helper = tuple[str, Function]
"""A function's name, and the function that the name belongs to."""
Spans = dict[symbols.Variable, tuple[int, int]]


class Writer:
    def __init__(
        self,
        position: Position,
        arithmetic: Arithmetic,
        watch: Watch,
        optimise: bool,
    ) -> None:
        self.arithmetic = arithmetic
        self.watch = watch
        self.analysis = Analysis()
        self.optimise = optimise
        self.source_map = SourceMap()
        self.constants: dict[str, Any] = {}
        self.calling: set[str] = set()
        """See Generated.calling."""
        self.position = position
        """The statement being written."""
        self.surroundings: Surroundings | None = Surroundings(None, {}, None)
        """None within an Entry, whose alarms belong to its caller."""
        self.main = self.function = Function(MAIN, None, 0, self.site())
        self.outermost: list[Function] = []
        """The functions that need no closure, and so are defined beside `main`."""
        self.suite = self.main.body
        self.hosts: dict[symbols.Procedure | None, Function] = {None: self.main}
        self.spans: Spans = {}
        """What the loops and conditions around this point say of integer variables."""
        self.shared: dict[tree.Expression, Helper] = {}
        """Expressions that have been written already, as functions."""
        self.views: dict[symbols.Array, set[int]] = {}
        """The numbers of subscripts that each formal array is used with."""
        self.switch_lists: dict[symbols.Switch, tree.SwitchList] = {}
        self.caught_regions: set[int] = set()
        """Those that a Jump may be raised for."""
        self.operations_in_line = self.parts = 0
        self._names: dict[object, tuple[str, Function]] = {}
        self._bound: dict[int, str] = {}
        self._serial = count(1)

    # Lines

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

    def count(self, kind: str) -> None:
        if self.watch.count:
            self.emit(f"counts[{kind!r}] += 1")

    def announce(self, position: Position) -> None:
        if self.watch.observer:
            self.function.host.observed_statements += 1
            self.emit(f"watch.observer.statement({self.bind(position, 'at')})")

    def note_call(self) -> None:
        self.calling.add(self.function.name)

    @contextmanager
    def into(self, suite: Suite, indent: int = 0, blocks: int = 0) -> Iterator[None]:
        function, outer = self.function, self.suite
        self.suite = suite
        function.indent += indent
        function.blocks += blocks
        yield
        function.indent -= indent
        function.blocks -= blocks
        self.suite = outer

    def under(self, header: str, blocks: int = 0) -> AbstractContextManager[None]:
        """A context in which lines are indented under this one."""
        self.emit(header)
        suite: Suite = []
        self.suite.append(suite)
        return self.into(suite, 1, blocks)

    @property
    def is_too_deep(self) -> bool:
        return self.function.blocks >= _DEEPEST_BLOCKS or self.function.indent >= _DEEPEST_INDENT

    @property
    def may_repeat(self) -> bool:
        return self.function is not self.main or bool(self.function.loops)

    @contextmanager
    def surrounded(self, surroundings: Surroundings | None) -> Iterator[None]:
        outer, self.surroundings = self.surroundings, surroundings
        yield
        self.surroundings = outer

    @contextmanager
    def knowing(self, spans: Spans) -> Iterator[None]:
        outer = self.spans
        self.spans = outer | spans if spans else outer
        yield
        self.spans = outer

    def within_scope(self, scope: symbols.Scope) -> AbstractContextManager[None]:
        return self.surrounded(self.surroundings and self.surroundings._replace(scope=scope))

    # Names

    def unique(self, hint: str) -> str:
        return f"{_NOT_IN_NAMES.sub('', hint[:24]) or 'name'}_{next(self._serial)}"

    def temporary(self) -> str:
        self.function.temporaries += 1
        return f"t{self.function.temporaries}"

    def declare(self, symbol: symbols.Symbol, home: Function | None = None) -> None:
        """Some expressions, such as a step, are written twice, with whatever they declare."""
        home = home or self.function.host
        if symbol not in self._names or self._names[symbol][1] is not home:
            name = self.unique(symbol.name)
            self._names[symbol] = name, home
            self.source_map.variables[symbol] = name, home.name

    def name(self, symbol: symbols.Symbol, suffix: str = "") -> str:
        """The Python name for a symbol or, with a suffix, for something that goes with it."""
        name, home = self._names[symbol]
        return self.use(name + suffix, home)

    def spelling(self, symbol: symbols.Symbol) -> str:
        return self._names[symbol][0]

    def use(self, name: str, home: Function) -> str:
        self.function.used[name] = home
        return name

    def bind(self, value: object, hint: str) -> str:
        """A global name for an object that exists already."""
        if id(value) not in self._bound:
            self._bound[id(value)] = name = self.unique(hint)
            self.constants[name] = value
        return self._bound[id(value)]

    # Functions

    @contextmanager
    def writing(self, function: Function, suite: Suite) -> Iterator[None]:
        outer = self.function, self.suite
        self.function, self.suite = function, suite
        yield
        self.function, self.suite = outer

    def new_function(
        self, name: str, description: str | None, is_host: bool, indent: int
    ) -> Function:
        if description:
            self.source_map.descriptions[name] = description
        return Function(name, None if is_host else self.function.host, indent, self.site())

    def nest(self, function: Function, parent: Function, suite: Suite) -> None:
        """Put a finished function's definition into another's lines."""
        suite.append(function)
        parent.inherited |= function.used | function.inherited

    def hoist(self, function: Function) -> None:
        """Define a function once for each activation of the present host."""
        host = self.function.host
        if host is self.main:
            self.outermost.append(function)
        else:
            self.nest(function, host, host.prologue)

    def helper(
        self,
        hint: str,
        description: str | None,
        write_body: Callable[[], object],
        is_host: bool = False,
    ) -> str:
        """Write a function that the text does not declare, such as a name parameter's.

        It is defined as seldom as can be: once if it uses only the program's variables, else
        where it is wanted or, if that is in a loop or another helper, at the top of the host.
        """
        self.parts += hint == "part"
        user, host = self.function, self.function.host
        in_place = user is host and not user.loops and user.indent < _DEEPEST_INDENT // 2
        indent = (user.indent if in_place else host.first_indent) + 1
        function = self.new_function(self.unique(hint), description, is_host, indent)
        # The caller's frame accounts for any inlined calls around this point.
        around = self.surroundings and self.surroundings._replace(expansion=None)
        with self.writing(function, function.body), self.surrounded(around):
            write_body()
        homes = (function.used | function.inherited).values()
        if all(home is function or home is self.main for home in homes):
            self.outermost.append(function)
            return function.name
        if in_place:
            self.nest(function, user, self.suite)
        else:
            self.hoist(function)
        return self.use(function.name, host)
