"""The pressures that headings and titles give, which tell Ke from K where nothing else does."""

import re

from facom202.spreadsheets.cells import PRESSURE_UNIT
from facom202.support import units

SAME = 0.05
"""Pressures that differ by less than this share are taken as the same."""

_STATED = re.compile(rf"(?<![\d.,])(\d+(?:\.\d+|,\d\d?)?)[\s_]*({PRESSURE_UNIT})")


def stated(text: str) -> float | None:
    """The pressure that a text gives, in pascals. None unless it gives just one."""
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
    """For each pressure, whether it is this table's. Of two, Ke has the higher; else None."""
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
