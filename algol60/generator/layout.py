"""Python functions under construction, and their final text."""

from __future__ import annotations

from typing import TypeAlias

from algol60 import limits, symbols, tree
from algol60.runtime.sites import Site, SourceMap

Line: TypeAlias = tuple[str, Site | None]
Suite: TypeAlias = "list[Line | Suite | Function]"
"""A list within a list is indented."""

# Python allows 20 open blocks and 100 indents. What is deeper than this moves to a function of
# its own, and the rest is room for the most that one construct adds.
DEEPEST_BLOCKS = 14
DEEPEST_INDENT = 70

_STACK_SLOTS = 6

# Python's limit on recursion is shared by all threads, so it cannot be lower for one run alone.
# Calls are then counted by the references to `in_progress`, which end with their frames.
# Two more are the global's and the argument's.
_COUNTING = "counted = in_progress\nif getrefcount(counted) > {}: raise RecursionError"


class Loop:
    """A Python loop that is being written: a for statement's, or a region's."""

    def __init__(self, region: int | None = None) -> None:
        self.region = region
        self.left_for: set[int] = set()
        """The regions further out that jumps from inside it go to."""


class Function:
    def __init__(self, name: str, host: Function | None, indent: int, site: Site | None) -> None:
        self.name = name
        self.host = host or self
        """The procedure, or the program, whose variables it works on."""
        self.site = site
        self.parameters: list[str] = []
        self.prologue: Suite = []
        self.body: Suite = []
        self.used: dict[str, Function] = {}
        """Each name that it mentions, and the function that the name belongs to."""
        self.inherited: dict[str, Function] = {}
        """The same for the functions within it."""
        self.loops: list[Loop] = []
        self.inner: list[Function] = []
        self.temporaries = self._most_temporaries = 0
        self.indent = self.first_indent = indent
        self.blocks = 0
        """Open loops and `try`s, of which Python allows 20."""
        self.leaves_loops = False
        """Whether it needs the variable `leaving`: see jumps.py."""
        self.observed_statements = 0

    @property
    def is_too_deep(self) -> bool:
        return self.blocks >= DEEPEST_BLOCKS or self.indent >= DEEPEST_INDENT

    def temporary(self) -> str:
        self.temporaries += 1
        self._most_temporaries = max(self._most_temporaries, self.temporaries)
        return f"t{self.temporaries}"

    def use(self, name: str, home: Function) -> str:
        self.used[name] = home
        return name

    def frame_bytes(self, main: Function) -> int:
        """Roughly the most memory that one call takes, with its share of a traceback."""
        homes = self.used | self.inherited
        cells = {name for name, home in self.inherited.items() if home is self}
        own = {name for name, home in homes.items() if home is self} | {*self.parameters}
        locals_ = len(own - cells) + self._most_temporaries
        slots = locals_ + len(cells) + self._free_names(main) + _STACK_SLOTS
        closures = sum(200 + 8 * each._free_names(main) for each in self.inner)
        # A slot is held twice while a traceback is built, and may point to a number.
        return 250 + 16 * slots + 24 * locals_ + 40 * len(cells) + closures

    def _free_names(self, main: Function) -> int:
        return sum(home not in (self, main) for home in (self.used | self.inherited).values())


class Module:
    """All the functions of a program, and what one of them must know of the others."""

    def __init__(self, main: Function) -> None:
        self.main = main
        self.outermost: list[Function] = []
        """The functions that need no closure, and so are defined beside `main`."""
        self.hosts: dict[symbols.Procedure | None, Function] = {None: main}
        self.source_map = SourceMap()
        self.calling: set[Function] = set()
        """The functions that call others, and so might be recursive."""
        self.parts = 0
        """See runtime.execution.Generated."""
        self.views: dict[symbols.Array, set[int]] = {}
        """The numbers of subscripts that each formal array is used with."""
        self.switch_lists: dict[symbols.Switch, tree.SwitchList] = {}
        self.caught_regions: set[int] = set()
        """Those that a Jump may be raised for."""
        self.operations_in_line = 0

    def depth(self) -> int:
        """How many calls may be in progress at once."""
        sizes = [each.frame_bytes(self.main) for each in self.calling - {self.main}]
        return min(limits.CALL_DEPTH, limits.STACK_BYTES // max(sizes, default=1))


def lay_out(module: Module, depth: int) -> dict[str, str]:
    """A text for each outermost function. One text for all would take quadratic time."""
    main, others = module.main, module.outermost
    shared = {name for function in others for name in (*function.used, *function.inherited)}
    if depth < limits.CALL_DEPTH:
        for function in module.calling - {main}:
            function.prologue[:0] = [
                (each, None) for each in _COUNTING.format(depth + 2).splitlines()
            ]
    texts = {}
    for function in [*others, main]:
        lines: list[str] = []
        sites: list[Site | None] = [None]
        _Layout(main, shared, lines, sites).function(function, "")
        filename = f"<ALGOL {function.name}>"
        texts[filename] = "\n".join(lines) + "\n"
        module.source_map.sites[filename] = sites
    return texts


class _Layout:
    def __init__(
        self, main: Function, shared: set[str], lines: list[str], sites: list[Site | None]
    ) -> None:
        self._main, self._shared, self._lines, self._sites = main, shared, lines, sites

    def function(self, function: Function, indent: str) -> None:
        """The program's variables are global if a procedure uses them, and else fast locals."""
        outer = [name for name, home in function.used.items() if home is not function]
        nonlocals = [name for name in outer if function.used[name] is not self._main]
        globals_ = [name for name in outer if function.used[name] is self._main]
        heading = []
        if function is self._main:
            globals_ = [name for name in function.used if name in self._shared]
        else:
            # An annotation gives a variable its home here, though only an inner function sets it.
            heading = [
                f"{name}: object"
                for name, home in function.inherited.items()
                if home is function and name not in function.used
            ]
        heading += [f"global {', '.join(globals_)}"] * bool(globals_)
        heading += [f"nonlocal {', '.join(nonlocals)}"] * bool(nonlocals)
        heading += ["leaving = 0"] * function.leaves_loops
        definition = f"def {function.name}({', '.join(function.parameters)}):"
        body: Suite = [(text, function.site) for text in heading]
        self._suite([(definition, function.site), body + function.prologue + function.body], indent)

    def _suite(self, suite: Suite, indent: str) -> None:
        for item in suite or [("pass", self._sites[-1])]:
            if isinstance(item, tuple):
                self._lines.append(indent + item[0])
                self._sites.append(item[1])
            elif isinstance(item, Function):
                self.function(item, indent)
            else:
                self._suite(item, indent + "  ")
