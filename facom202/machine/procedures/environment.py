"""Every name that a program may use without declaring it."""

import os
from collections.abc import Iterable
from functools import cached_property

from algol60.environment import StandardProcedure
from algol60.source import Source
from algol60.standard import standard_functions
from facom202.machine.procedures import issp, modified
from facom202.machine.procedures.devices import Devices
from facom202.support.files import bundled_folder


class MachineEnvironment:
    """`of_system` are another system's procedures, which hide ours of the same names."""

    def __init__(self, devices: Devices, of_system: Iterable[StandardProcedure] = ()) -> None:
        self.arithmetic = devices.arithmetic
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
            return None
        with open(self._library[name], encoding="utf-8") as file:
            return Source(self._library[name], file.read())

    def names(self) -> list[str]:
        return [*[each.name for each in self._issp.values()], *self._reports, *self._library]
