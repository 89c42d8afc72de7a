"""An expanded model: scalar variables, scalar equations, and what is to be done with them.

It is the meeting point of the two halves of `solve`. Reading and expansion make one, with the
data files and options already applied, and solving turns it into numbers.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from algol60.diagnostics import Diagnostic
from algol60.source import Position
from facom202.equations.core.expressions import Expression, PropertyCall, Table, Variable
from facom202.equations.core.origins import MacroCall, Origin


@dataclass(frozen=True, slots=True, eq=False)
class Equation:
    """One scalar equation."""

    left: Expression
    right: Expression
    origin: Origin
    element: tuple[int, ...] = ()
    """Which element of an array statement it is, from 1. Empty for a scalar statement."""


@dataclass(frozen=True, slots=True)
class Given:
    """A known value, from `name = constant`, a data file or an option. It is no equation."""

    value: float | None
    """None only for an INPUT that has no value, in a model that is checked and not solved."""
    origin: Origin


@dataclass(frozen=True, slots=True)
class Reset:
    """One item of a RESET. Starts and ranges are on the variables."""

    variables: tuple[Variable, ...]
    equations: tuple[Equation, ...]
    """Those of the label after BY, or none. As written: they need not be as many as variables."""
    origin: Origin


@dataclass(frozen=True, slots=True, eq=False)
class Constraint:
    """One scalar comparison of UNDER, or one end of a range: `greater >= lesser`, or `==`."""

    greater: Expression
    lesser: Expression
    is_equality: bool
    text: str
    """As users know it: `x + y <= 2`, or `x <= 1, element 3`."""
    origin: Origin

    @property
    def sides(self) -> tuple[Expression, Expression]:
        return self.greater, self.lesser


@dataclass(frozen=True, slots=True)
class Find:
    """A FIND statement. Its starts and ranges are on its variables, none of which is a given."""

    variables: tuple[Variable, ...]
    objective: Expression
    maximise: bool
    origin: Origin
    residuals: tuple[tuple[Expression, ...], ...] = ()
    """The elements of each expression after LEAST. The objective is the sum of their squares."""
    constraints: tuple[Constraint, ...] = ()
    items: tuple[Quantity, ...] = ()
    """The variables again, by the names under which they are listed."""


@dataclass(frozen=True, slots=True)
class Change:
    """`CHANGE state # value ON (condition)`, for one scalar."""

    state: Variable
    value: Expression
    condition: Expression
    origin: Origin


@dataclass(frozen=True, slots=True)
class Step:
    """One step of a SEQUENCE: wait for the condition, then change givens, then perhaps stop.

    `[time >= +00:12:00]` comes as `_time >= last_step + 0.2`, and `time ==` as `>=`.
    A step may be due at the very instant at which the one before it is taken.
    """

    condition: Expression
    settings: tuple[tuple[Variable, Expression], ...]
    freeze: str | None
    """The message of FREEZE, perhaps empty. None if the run goes on."""
    origin: Origin


@dataclass(frozen=True, slots=True)
class Sample:
    """One element of `AT(expression, time)`, whose value the integration leaves in `variable`."""

    variable: Variable
    expression: Expression
    time: Expression


@dataclass(frozen=True, slots=True)
class Integral:
    """All that makes a model dynamic. A state's initial value is its `start`, if it has one."""

    variable: Variable
    """The independent variable. `_time` is another name for it."""
    first: Expression
    last: Expression
    step: Expression | None
    """INTEGRAL's STEP, which is only a hint."""
    origin: Origin
    derivatives: Mapping[Variable, Variable]
    """For each state x, the variable `x'`."""
    trend: tuple[Variable, ...] = ()
    """What each row records, with the independent variable first. Empty if there is no trend."""
    trend_step: Expression | None = None
    """None leaves it open: take INTEGRAL's STEP, or else a hundredth of the range."""
    changes: tuple[Change, ...] = ()
    sequence: tuple[Step, ...] = ()
    last_step: Variable | None = None
    """In the sequence's conditions: when the step before was taken, or else `first`."""
    stop: Expression | None = None
    """The condition after BREAK."""
    samples: tuple[Sample, ...] = ()


@dataclass(frozen=True, slots=True)
class Component:
    """`COMPONENTS N2, "n-butane", oil(Tc=540, Pc=2.7, cp=(1, 2, 3))`."""

    name: str
    position: Position
    constants: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    """Those that the model gives, by name as written. A scalar is a tuple of one."""


@dataclass(frozen=True, slots=True, eq=False)
class Stream:
    """A stream's variables. Those that no equation uses are not among the model's."""

    name: str
    flow: Variable
    fractions: tuple[Variable, ...]
    temperature: Variable
    pressure: Variable
    origin: Origin


@dataclass(frozen=True, slots=True)
class Recycle:
    """A stream to iterate on, starting empty."""

    stream: Stream
    origin: Origin


@dataclass(frozen=True, slots=True)
class Quantity:
    """What users see under one name: a scalar, an array, or a part of an array."""

    name: str
    shape: tuple[int, ...]
    elements: tuple[Variable, ...]
    """Row after row. One that is not among the model's variables has no value."""


@dataclass(slots=True)
class Model:
    """Everything that is known of a model before it is solved."""

    name: str
    """Of its file."""
    is_rule_sheet: bool = False
    variables: list[Variable] = field(default_factory=list)
    """All that are given or used, in the order of the text, with derivatives and the clock.

    The unknowns are those that are not givens, states, FIND's variables or the clock.
    """
    equations: list[Equation] = field(default_factory=list)
    givens: dict[Variable, Given] = field(default_factory=dict)
    resets: list[Reset] = field(default_factory=list)
    recycles: list[Recycle] = field(default_factory=list)
    find: Find | None = None
    integral: Integral | None = None
    tables: list[Table] = field(default_factory=list)
    property_calls: list[PropertyCall] = field(default_factory=list)
    components: list[Component] = field(default_factory=list)
    streams: list[Stream] = field(default_factory=list)
    units: list[MacroCall] = field(default_factory=list)
    inputs: list[Quantity] = field(default_factory=list)
    outputs: list[Quantity] = field(default_factory=list)
    """Those of OUTPUT, or else everything."""
    has_output: bool = False
    trend: list[Quantity] = field(default_factory=list)
    """The columns of the trend, by the names that users see."""
    shown_in: dict[Variable, str] = field(default_factory=dict)
    """The units of measure that `--unit` asks for."""
    differences: set[Variable] = field(default_factory=set)
    """The variables whose degrees are a difference of temperatures."""
    all_roots: bool = False
    """Whether every root is wanted, each as a row."""
    swept: tuple[Variable, ...] = ()
    """Givens, whose values in `givens` are those of the first case."""
    cases: list[tuple[float, ...]] = field(default_factory=lambda: [()])
    """The values of `swept` in each case. With no sweep there is one case, which is empty."""
    warnings: list[Diagnostic] = field(default_factory=list)
