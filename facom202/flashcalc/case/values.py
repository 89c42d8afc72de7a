"""The values of a case file, each checked for its kind."""

from collections.abc import Collection, Mapping
from typing import Any

from facom202.flashcalc.data.findings import Findings, suggestion
from facom202.support import units

LARGEST_NUMBER = 1e15


def is_number(value: object) -> bool:
    if isinstance(value, bool):
        return False
    return isinstance(value, int | float) and abs(value) <= LARGEST_NUMBER


def is_text(value: object) -> bool:
    return isinstance(value, str) and bool(value.strip()) and "\0" not in value


class CaseValues:
    """Reads keys. A bad value is reported and replaced, so that the rest are checked too."""

    def __init__(self, given: Mapping[str, Any], findings: Findings, table: str = "") -> None:
        self.given = given
        self._findings = findings
        self._within = f"[{table}]: " if table else ""

    def words(self, key: str) -> str:
        value = self.given.get(key, "")
        if not isinstance(value, str):
            self._findings.error(f"{self._within}`{key}` must be text in quotation marks")
        return str(value)

    def whole(self, key: str, least: int, most: int) -> int | None:
        value = self.given.get(key)
        if value is None or (is_number(value) and value == int(value) and least <= value <= most):
            return None if value is None else int(value)
        self._findings.error(f"`{key}` must be a whole number from {least} to {most:,}")
        return None

    def truth(self, key: str) -> bool | None:
        value = self.given.get(key)
        if value is None or isinstance(value, bool):
            return value
        self._findings.error(f"`{key}` must be true or false")
        return None

    def positive(self, key: str, value: Any) -> float:
        if is_number(value) and value > 0:
            return float(value)
        is_large = isinstance(value, int | float) and value > LARGEST_NUMBER
        cause = f"at most {LARGEST_NUMBER:g}" if is_large else "a number above 0"
        quotes = ", with no quotation marks" if isinstance(value, str) else ""
        self._findings.error(f"`{key}` must be {cause}{quotes}")
        return 1.0

    def unit(self, key: str, *likes: str) -> str:
        """The key's unit, which must measure what one of `likes` does. Empty if it is not given."""
        text = self.words(key).strip()
        try:
            if not text or any(map(units.unit(text).measures, likes)):
                return text
        except units.UnitError:
            pass
        self._findings.error(
            f'{self._within}`{key}` must be a unit such as "{likes[0]}", not `{text}`'
        )
        return ""

    def temperature_unit(self) -> str:
        """The key `temperature_unit`, in its usual spelling: `degC` becomes `°C`."""
        text = self.unit("temperature_unit", "°C")
        scales = ("°C", "K", "°F", "°R")
        return next((s for s in scales if text and units.unit(s)[1:] == units.unit(text)[1:]), text)

    def numbers(self, what: str, values: object, count: int, meaning: str) -> list[float]:
        """A list of just `count` numbers. `what` and `meaning` describe it in messages."""
        if not isinstance(values, list):
            self._findings.refuse(f"{what} must be a list in brackets: {meaning}")
        if len(values) != count:
            hint = "; is a comma meant for a decimal point?" if len(values) > count else ""
            self._findings.refuse(f"{what} has {len(values)} numbers, not {count}: {meaning}{hint}")
        for value in values:
            if not is_number(value):
                cause = f"a number up to {LARGEST_NUMBER:g} in size, with no quotation marks"
                self._findings.refuse(f"{what}: {str(value)[:40]!r} must be {cause}")
        return [float(value) for value in values]

    def by_component(
        self, what: str, given: object, components: Collection[str], absent: object = None
    ) -> object:
        """A table such as `{ ethane = 0.4 }` as a list in the components' order."""
        if not isinstance(given, dict):
            return given
        for name in given:
            if name not in components:
                hint = suggestion(name, components)
                self._findings.refuse(f"{what}: `{name}` is not a component: {hint}")
        for name in components if absent is None else ():
            if name not in given:
                self._findings.refuse(f"{what} has nothing for `{name}`: add it")
        return [given.get(name, absent) for name in components]
