"""The texts of --set, --free, --sweep and --unit, read and applied to a model."""

import itertools
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction

from algol60.diagnostics import Rejected
from algol60.source import Position, Source
from facom202.equations.core import limits
from facom202.equations.core.expressions import Variable
from facom202.equations.core.model import Quantity
from facom202.equations.expansion.scopes import Fault
from facom202.equations.language import syntax
from facom202.equations.language.lexer import plain
from facom202.equations.loading import temperatures
from facom202.equations.loading.overrides import Overrides
from facom202.support import units

_NUMBER = rf"(?>{units.NUMBER})"
# A number, or numbers in brackets, and then what can only be a unit.
_WITH_UNIT = re.compile(
    rf"\s*({_NUMBER}|\([-+\d.,eE\s()]*\))"
    r"\s*((?:[^\W\d]|[°℃℉%\[]|(?<=\s)1/).*)"
)


class BadOption(ValueError):
    """The message quotes the option, and says what is wrong with it."""


def names_in(*texts: str) -> set[str]:
    """What options such as `z(1)=0.5` and `t#110` refer to."""
    return {re.split("[=#(]", plain(text))[0].strip() for text in texts}


def apply_options(
    overrides: Overrides,
    values: Sequence[str],
    free: Sequence[str],
    sweeps: Sequence[str],
    shown_in: Sequence[str],
    repeats: Sequence[syntax.Item] = (),
) -> None:
    """Apply --set, --sweep, --free and --unit, in that order. Raises BadOption.

    `repeats` are the items of the model's REPEATs. An option on the same name overrides one.
    """
    fixed: set[Variable] = set()
    for text in values:
        with _reading("--set", text) as position:
            name, value = _halves(text, "NAME=VALUE")
            fixed.update(set_value(overrides, overrides.named(name), value, position).elements)
    fixed.update(_sweep(overrides, sweeps, fixed))
    freed = names_in(*free)
    for item in repeats:
        with overrides.draft.reporting():
            _repeat(overrides, item, fixed, freed)
    overrides.draft.stop_if_faulty()
    for text in free:
        with _reading("--free", text) as position:
            _free(overrides, text, position, fixed)
    for text in shown_in:
        with _reading("--unit", text) as position:
            name, unit = _halves(text, "NAME=UNIT")
            quantity = overrides.named(name)
            for variable in quantity.elements:
                units.convert(1.0, _unit_of(variable), unit)
                _warn_of_conversion(overrides, position, variable, variable.unit, unit)
                overrides.model.shown_in[variable] = unit
                if initial := overrides.draft.initial_values.get(variable):
                    overrides.model.shown_in[initial] = unit
            overrides.model.differences = overrides.differences
            overrides.show(quantity)


@contextmanager
def _reading(option: str, text: str) -> Iterator[Position]:
    """Within this, a mistake becomes a BadOption that quotes the option."""
    whole = f"{option} {text}"
    try:
        with explained():
            yield Position(Source("command line", whole), 0, len(whole))
    except BadOption as error:
        raise BadOption(f"{whole if len(whole) < 80 else whole[:77] + '...'}: {error}") from None


@contextmanager
def explained() -> Iterator[None]:
    """Whatever is wrong with a typed value becomes a BadOption."""
    try:
        yield
    except Fault as fault:
        raise BadOption(fault.diagnostic.message) from None
    except Rejected as rejected:
        raise BadOption(rejected.diagnostics[-1].message.partition("; to go on")[0]) from None
    except units.UnitError as error:
        raise BadOption(str(error)) from None


def _halves(text: str, form: str) -> tuple[str, str]:
    name, _, value = text.replace("＝", "=").partition("=")
    if not name.strip() or not value.strip():
        raise BadOption(f"write it as {form}")
    return name.strip(), value.strip()


def _unit_of(variable: Variable) -> str:
    """A variable's unit. It is an error if it has none."""
    if not variable.unit:
        name = variable.array.rpartition(".")[2]
        raise BadOption(
            f"{variable.array} has no unit to convert; give it one in the variable sheet, "
            f'or in a description such as VAR {name} "pressure [kPa]"'
        )
    return variable.unit


def set_value(overrides: Overrides, quantity: Quantity, text: str, position: Position) -> Quantity:
    return overrides.give(quantity, _read_value(overrides, quantity, text, position), position)


def _read_value(
    overrides: Overrides, quantity: Quantity, text: str, position: Position
) -> list[float]:
    """Read `3`, `1/3`, `1.5 atm` or `(1, 2, 3)`. For an array, `1, 2, 3` and `1 2 3` will do."""
    text, unit = plain(text), ""
    if quantity.shape:
        if re.fullmatch(rf"{_NUMBER}(?: +{_NUMBER})+", text):
            text = ",".join(text.split())
        text = text.replace("[", "(").replace("]", ")") if text.startswith("[") else text
        text = f"({text})" if "," in text and not text.startswith("(") else text
    if with_unit := _WITH_UNIT.fullmatch(text):
        text, unit = with_unit.groups()
    values = overrides.values(quantity, overrides.expression(text))
    if unit:
        pairs = zip(values, quantity.elements, strict=True)
        values = [converted(value, unit, each, overrides, position) for value, each in pairs]
    return values


def converted(
    value: float, unit: str, variable: Variable, overrides: Overrides, position: Position
) -> float:
    """A value that was typed with a unit, in the variable's own."""
    value = units.convert(value, unit, _unit_of(variable), variable in overrides.differences)
    _warn_of_conversion(overrides, position, variable, unit, variable.unit)
    if not math.isfinite(value):
        raise BadOption(f"this is too large in {variable.unit}")
    return value


def _warn_of_conversion(
    overrides: Overrides, position: Position, variable: Variable, source: str, target: str
) -> None:
    """Say what was taken where a unit, or the meaning of a variable's degrees, is in doubt."""
    warn_of_units(overrides, position, source, target)
    if doubt := temperatures.doubt(variable, variable in overrides.differences, source, target):
        overrides.top.warn(position, doubt)


def warn_of_units(overrides: Overrides, position: Position, source: str, target: str) -> None:
    """Say how a spelling with two meanings was taken, if this conversion depends on it."""
    for warning in units.warnings(source, target):
        overrides.top.warn(position, warning)


def _free(overrides: Overrides, text: str, position: Position, fixed: set[Variable]) -> None:
    """Apply one --free."""
    name, has_guess, guess = plain(text).rpartition("#")
    if "=" in text:
        raise BadOption("write it as NAME, or as NAME#GUESS")
    quantity = overrides.named(name if has_guess else text)
    if not fixed.isdisjoint(quantity.elements):
        raise BadOption(f"{quantity.name} cannot be both set and free")
    if not overrides.free(quantity, position) and not has_guess:
        overrides.top.warn(position, f"{quantity.name} is not a given, so this changes nothing")
    if has_guess:
        overrides.guess(quantity, _read_value(overrides, quantity, guess, position), position)
    overrides.show(quantity)


def _sweep(overrides: Overrides, sweeps: Sequence[str], fixed: set[Variable]) -> list[Variable]:
    """Make the model's cases, and give the swept variables. In a grid the last varies fastest."""
    axes: dict[Variable, list[float]] = {}
    for text in sweeps:
        with _reading("--sweep", text) as position:
            name, listed = _halves(text, "NAME=FROM:TO:STEP or NAME=V1,V2,...")
            quantity = overrides.named(name)
            if len(quantity.elements) > 1:
                raise BadOption(f"sweep one element, such as {quantity.elements[0].name}")
            room = limits.SWEEP_CASES // math.prod(map(len, axes.values()))
            first = quantity.elements[0]
            values = [
                converted(value, unit, first, overrides, position) if unit else value
                for value, unit in _sweep_values(listed, room)
            ]
            (variable,) = overrides.give(quantity, values[:1], position).elements
            if variable in axes or variable in fixed:
                raise BadOption(
                    f"{quantity.name} is already {'swept' if variable in axes else 'set'}"
                )
            axes[variable] = values
    overrides.model.swept = tuple(axes)
    overrides.model.cases = list(itertools.product(*axes.values()))
    return list(axes)


def _repeat(overrides: Overrides, item: syntax.Item, fixed: set[Variable], freed: set[str]) -> None:
    """Add a sweep that the model asks for, to the inside of the grid."""
    model, top = overrides.model, overrides.top
    quantity = overrides.quantity(item.target)
    if len(quantity.elements) > 1 or not (item.bounds and item.step):
        top.fail(
            item.position, "REPEAT takes a scalar, a range and a step: REPEAT t[80,120] STEP 10"
        )
    variable = overrides.draft.holder(quantity.elements[0])
    if variable in fixed or quantity.name in freed:
        return
    if variable in model.swept:
        top.fail(item.position, f"{quantity.name} is repeated twice")
    numbers = [overrides.values(quantity, each)[0] for each in (*item.bounds, item.step)]
    try:
        values = _steps(*numbers, room=limits.SWEEP_CASES // len(model.cases))
    except BadOption as error:
        top.fail(item.position, str(error))
    overrides.give(quantity, values[:1], item.position)
    model.swept = (*model.swept, variable)
    model.cases = [(*case, value) for case in model.cases for value in values]


def _sweep_values(text: str, room: int) -> list[tuple[float, str]]:
    """The values of one sweep, each with its unit if any. There may be at most `room`."""
    text = plain(text)
    is_range = ":" in text
    parts = [units.split_quantity(part) for part in text.split(":" if is_range else ",")]
    common = parts[-1][1]
    if is_range:
        written = {unit for _, unit in parts} - {""}
        if len(parts) != 3 or len(written) > 1:
            raise BadOption("write a range as FROM:TO:STEP, all in one unit")
        common = written.pop() if written else ""
        parts = [(value, "") for value in _steps(*(value for value, _ in parts), room=room)]
    if len(parts) > room:
        raise too_many_cases()
    return [(value, unit or common) for value, unit in parts]


def _steps(*numbers: float, room: int) -> list[float]:
    """The values from first to last, with both.

    They are added as decimals, so that three steps of 0.1 make 0.3.
    """
    first, last, step = (Fraction(repr(number)) for number in numbers)
    if not step:
        raise BadOption("the step cannot be 0")
    if step < 0 < last - first:
        raise BadOption("a negative step does not lead from FROM up to TO")
    step = abs(step) if last >= first else -abs(step)
    # A step such as 0.333333333 is not to leave a sliver at the end.
    count = math.ceil((last - first) / step - Fraction(1, 10**6))
    if count >= room:
        raise too_many_cases()
    values = [float(first + index * step) for index in range(max(count, first != last))]
    return [*values, float(last)]


def too_many_cases() -> BadOption:
    return BadOption(f"this is past the limit of {limits.SWEEP_CASES:,} cases in a sweep")
