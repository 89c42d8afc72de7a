"""Every name that a program may use without declaring it."""

import os
from collections.abc import Callable, Iterable
from functools import cached_property

from algol60.environment import Operand, StandardProcedure
from algol60.runtime.numbers import Numbers
from algol60.source import Source
from algol60.standard import standard_functions
from facom202.machine.procedures import issp, modified
from facom202.machine.procedures.devices import Devices
from facom202.support.files import bundled_folder

Operators = Callable[[Numbers, str, Operand, Operand], StandardProcedure | None]
"""As Environment.operator, given the job's numbers."""


class MachineEnvironment:
    """The arguments after `devices` are another system's, as systems.common.system describes."""

    def __init__(
        self,
        devices: Devices,
        of_system: Iterable[StandardProcedure] = (),
        operators: Operators | None = None,
        in_algol: Iterable[Source] = (),
    ) -> None:
        self.arithmetic = devices.arithmetic
        self._operators = operators
        self._in_algol = {each.name: each for each in in_algol}
        # The paper has both READREAL and printreal, so ISSP's names go in any letter case.
        self._issp = {each.name.lower(): each for each in issp.procedures(devices)}
        reports = standard_functions(devices.arithmetic) + modified.procedures(devices)
        self._reports = {each.name: each for each in (*reports, *of_system)}

    def standard_procedure(self, name: str) -> StandardProcedure | None:
        return (
            self._reports.get(name)
            or self._issp.get(name.lower())
            # Listings from keypunches are in capitals throughout.
            or (self._reports.get(name.lower()) if name.isupper() else None)
            or issp.counted_form(name, self._issp)
        )

    def operator(self, symbol: str, left: Operand, right: Operand) -> StandardProcedure | None:
        if self._operators is None:
            return None
        return self._operators(Numbers(self.arithmetic), symbol, left, right)

    @cached_property
    def _library(self) -> dict[str, str]:
        """Paths by name. Opening NAME.alg outright would ignore letter case on some systems."""
        folder = os.path.join(bundled_folder("programs"), "library")
        return {
            file.removesuffix(".alg"): os.path.join(folder, file)
            for file in sorted(os.listdir(folder))
            if file.endswith(".alg")
        }

    def source_from_library(self, name: str) -> Source | None:
        if name not in self._library:
            return self._in_algol.get(name)
        with open(self._library[name], encoding="utf-8") as file:
            return Source(self._library[name], file.read())

    def names(self) -> list[str]:
        issps = [each.name for each in self._issp.values()]
        return [*issps, *self._reports, *self._in_algol, *self._library]
