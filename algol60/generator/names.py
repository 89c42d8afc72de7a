"""What things are called in Python.

A user's name appears only as its ASCII letters and digits with a serial number, so `温度x` may be
`x_7`. That keeps it apart from every other name, Python's own included.
"""

import re
from itertools import count
from typing import Any

from algol60.generator.layout import Function
from algol60.runtime.sites import SourceMap
from algol60.symbols import Symbol

_NOT_IN_NAMES = re.compile("^[^A-Za-z]+|[^A-Za-z0-9]")


class Names:
    def __init__(self, source_map: SourceMap) -> None:
        self.declared: dict[Symbol, tuple[str, Function]] = {}
        """Each symbol's name, and the function that the name belongs to."""
        self.constants: dict[str, Any] = {}
        self._source_map = source_map
        self._constant_names: dict[int, str] = {}
        self._serial = count(1)

    def unique(self, hint: str) -> str:
        return f"{_NOT_IN_NAMES.sub('', hint[:24]) or 'name'}_{next(self._serial)}"

    def declare(self, symbol: Symbol, home: Function) -> None:
        """Some expressions, such as a step, are written twice, with whatever they declare."""
        if symbol not in self.declared or self.declared[symbol][1] is not home:
            name = self.unique(symbol.name)
            self.declared[symbol] = name, home
            self._source_map.variables[symbol] = name, home.name

    def constant(self, value: object, hint: str) -> str:
        """A global name for an object that exists already."""
        if id(value) not in self._constant_names:
            self._constant_names[id(value)] = name = self.unique(hint)
            self.constants[name] = value
        return self._constant_names[id(value)]
