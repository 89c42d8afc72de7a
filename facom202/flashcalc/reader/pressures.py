"""The pressures that headings and titles give, which tell Ke from K where nothing else does."""

import re

from facom202.spreadsheets.cells import PRESSURE_UNIT
from facom202.support import units

SAME = 0.05
"""Pressures that differ by less than this part are one."""

_STATED = re.compile(rf"(?<![\d.,])(\d+(?:\.\d+|,\d\d?)?)[\s_]*({PRESSURE_UNIT})")


def stated(text: str) -> float | None:
    """In pascals, if the text gives just one."""
    try:
        found = {
            units.convert(float(number.replace(",", ".")), unit, "Pa")
            for number, unit in _STATED.findall(text)
        }
    except units.UnitError:
        return None
    return min(found) if found and are_same(min(found), max(found)) else None


def are_same(one: float, other: float) -> bool:
    return abs(one - other) <= SAME * max(one, other)


def of_table(table: str, pressures: list[float | None]) -> list[bool] | None:
    """Which are this table's, if there are just two pressures: Ke has the higher."""
    known = [each for each in pressures if each]
    if not known or len(known) < len(pressures) or are_same(min(known), max(known)):
        return None
    if not all(are_same(each, min(known)) or are_same(each, max(known)) for each in known):
        return None
    own = max(known) if table == "Ke" else min(known)
    return [are_same(each, own) for each in known]


def note(table: str) -> str:
    return (
        f"of the two pressures, the {'higher' if table == 'Ke' else 'lower'} is taken for {table}"
    )
