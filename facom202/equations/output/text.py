"""The answers as tables, in text or HTML: inputs and results with units, streams, and rows."""

import textwrap
from collections.abc import Container, Iterable, Sequence
from typing import NamedTuple

from algol60.diagnostics import printable
from facom202.equations.core.expressions import Variable
from facom202.equations.core.model import Quantity, Stream
from facom202.equations.core.special_functions import student_quantile
from facom202.equations.output.results import Results, Values, scalars
from facom202.support.formatting import aligned
from facom202.support.reports import html_table, html_title

_STEADY_DIGITS = 8
_INTEGRATED_DIGITS = 6
_STATISTICS_DIGITS = 5
_MOST_CONSTRAINTS = 30
_STREAMS_ACROSS = 7
_WIDTH = 96
_NO_VALUE = "-"


class _Listing(NamedTuple):
    """Rows of texts under a title. The same ones are laid out for a terminal or a notebook."""

    title: str
    rows: list[list[str]]
    right: Container[int] = ()
    """The columns that are set to the right."""
    heading_rows: int = 0
    parts: "Sequence[_Listing]" = ()
    """Smaller tables that follow, under the same title."""

    def lines(self) -> list[str]:
        body = aligned(self.rows, self.right)
        for part in self.parts:
            body += [*[""] * bool(body), *part.lines()]
        return [self.title, *_indented(body)] if self.title and body else body

    def html(self) -> str:
        body = html_table(self.rows, self.right, self.heading_rows) if self.rows else ""
        body += "".join(part.html() for part in self.parts)
        return body and html_title(self.title) + body


def as_text(results: Results) -> str:
    sections = ["\n".join(lines) for each in _Page(results).sections() if (lines := each.lines())]
    return "\n\n".join(sections or ["There are no results."]) + "\n"


def as_html(results: Results) -> str:
    return "".join(each.html() for each in _Page(results).sections())


def ending(results: Results) -> str | None:
    """Where and why a sequence stopped the run, if it did."""
    integral, message = results.model.integral, results.outcome.cases[-1].message
    if not integral or message is None or results.model.swept:
        return None
    time = results.number(integral.variable, results.final)
    stop = f"FREEZE at {integral.variable.name} = {time:.{_INTEGRATED_DIGITS}g}"
    return printable(f"{stop}: {message}" if message else stop)


class _Page:
    """Lays out the sections of the text."""

    def __init__(self, results: Results) -> None:
        self.results, self.model = results, results.model
        self.digits = _INTEGRATED_DIGITS if self.model.integral else _STEADY_DIGITS

    def sections(self) -> list[_Listing]:
        """Inputs, rows, streams, results, what FIND has to say, and the undetermined."""
        model, results = self.model, self.results
        given = {
            variable: each.value
            for variable, each in model.givens.items()
            if each.value is not None and variable not in model.swept
        }
        inputs = [each for each in model.inputs if not given.keys().isdisjoint(each.elements)]
        sections = [self._listed("Inputs", inputs, given, _STEADY_DIGITS)]
        if results.points:
            sections.append(self._rows())
        if model.swept or model.all_roots:
            return [*sections, self._undetermined()]
        # An input is not shown again, unless a sequence has changed it.
        shown = {
            v for each in inputs for v in each.elements if given.get(v) == results.final.get(v)
        }
        if not model.has_output:
            sections += self._stream_tables()
            shown.update(part for stream in model.streams for part in _parts(stream))
        rest = [each for each in results.outputs if not shown.issuperset(each.elements)]
        sections.append(self._listed(self._title(), rest, results.final, self.digits))
        return [*sections, self._fit(), self._constraints(), self._undetermined()]

    def _undetermined(self) -> _Listing:
        names = ", ".join(printable(each.name) for each in self.results.outcome.undetermined)
        return _Listing("Not determined", [[line] for line in textwrap.wrap(names, _WIDTH)])

    def _fit(self) -> _Listing:
        """Each parameter with its standard error and its 95 % interval."""
        results, statistics = self.results, self.results.outcome.cases[-1].statistics
        if not statistics:
            return _Listing("", [])
        factor = student_quantile(0.95, statistics.freedom) if statistics.freedom > 0 else 0.0
        rows = [["", "estimate", "standard error", "95 % from", "to", ""]]
        for variable, error in statistics.errors.items():
            value = results.number(variable, results.final)
            spread = None if error is None else results.number(variable, {variable: error}, True)
            ends = [
                None if spread is None else (value or 0) + way * factor * spread for way in (-1, 1)
            ]
            rows.append(
                [
                    variable.name,
                    _written(value, self.digits),
                    _written(spread, _STATISTICS_DIGITS),
                    *(_written(each, _INTEGRATED_DIGITS) for each in ends),
                    results.unit(variable),
                ]
            )
        deviation = _written(statistics.deviation, _STATISTICS_DIGITS)
        freedom = f"{statistics.freedom} degree{'s' * (statistics.freedom != 1)} of freedom"
        summary = _Listing("", [[f"residual standard deviation {deviation}, with {freedom}"]])
        return _Listing("Fit", rows, range(1, 5), 1, [summary])

    def _constraints(self) -> _Listing:
        """Which constraints bind, and how much room the others have if they are few."""
        slacks = self.results.outcome.cases[-1].slacks
        shown = slacks if len(slacks) <= _MOST_CONSTRAINTS else [x for x in slacks if x[1] == 0]
        rows = [[text, f"slack {slack:.6g}" if slack else "binds"] for text, slack in shown]
        if len(shown) < len(slacks):
            rows.append([f"{len(slacks) - len(shown)} others", "have slack"])
        return _Listing("Constraints", rows)

    def _title(self) -> str:
        if not self.model.integral:
            return "Results"
        clock = self.model.integral.variable
        time = self._number(clock, self.results.final, self.digits)
        return ending(self.results) or printable(f"Results at {clock.name} = {time}")

    def _number(self, variable: Variable, values: Values, digits: int) -> str:
        return _written(self.results.number(variable, values), digits)

    def _listed(
        self, title: str, quantities: Sequence[Quantity], values: Values, digits: int
    ) -> _Listing:
        """A line for each scalar and each element of a vector, and below them the matrices."""
        rows: list[list[str]] = []
        matrices: list[_Listing] = []
        for quantity in quantities:
            if len(quantity.shape) == 2:
                matrices.append(self._matrix(quantity, values, digits))
                continue
            above = None
            for name, variable in scalars([quantity]).items():
                description = variable.description if variable.description != above else ""
                number = self._number(variable, values, digits)
                rows.append([name, number, self.results.unit(variable), description])
                above = variable.description
        if not any(row[2] for row in rows):
            rows = [[*row[:2], row[3]] for row in rows]
        return _Listing(title, rows, parts=matrices)

    def _matrix(self, quantity: Quantity, values: Values, digits: int) -> _Listing:
        """A matrix as a table under its title."""
        first, width = quantity.elements[0], quantity.shape[1]
        unit = self.results.unit(first)
        title = "  ".join(filter(None, (quantity.name, first.description, unit and f"[{unit}]")))
        lines = [
            quantity.elements[at : at + width] for at in range(0, len(quantity.elements), width)
        ]
        # A part of a matrix keeps the numbers that its rows and columns have in the whole.
        table = [["", *(str(variable.subscripts[-1]) for variable in lines[0])]]
        for line in lines:
            numbers = (self._number(variable, values, digits) for variable in line)
            table.append([str(line[0].subscripts[0]), *numbers])
        return _Listing(printable(title), table, range(width + 1), 1)

    def _rows(self) -> _Listing:
        """The table of a sweep or a trend."""
        model, quantities = self.model, self.results.columns
        if (model.swept or model.all_roots) and not model.has_output:
            constant = model.givens.keys() - set(model.swept)
            quantities = [each for each in quantities if not constant.issuperset(each.elements)]
        columns = scalars(quantities)
        table = [list(columns)]
        units = [self.results.unit(variable) for variable in columns.values()]
        if any(units):
            table.append([unit and f"[{unit}]" for unit in units])
        heading_rows = len(table)
        for point in self.results.points:
            table.append([self._number(each, point, self.digits) for each in columns.values()])
        return _Listing("", table, range(len(columns)), heading_rows)

    def _stream_tables(self) -> list[_Listing]:
        values = self.results.final
        streams = [each for each in self.model.streams if any(p in values for p in _parts(each))]
        starts = range(0, len(streams), _STREAMS_ACROSS)
        return [self._stream_table(streams[at : at + _STREAMS_ACROSS]) for at in starts]

    def _stream_table(self, streams: list[Stream]) -> _Listing:
        """Streams across and components down: first their flows, and then their fractions."""
        results, names = self.results, [component.name for component in self.model.components]

        def numbers(variables: Iterable[Variable]) -> list[float | None]:
            return [results.number(variable, results.final) for variable in variables]

        def row(label: str, values: Iterable[float | None]) -> list[str]:
            return [label, *(_written(value, _INTEGRATED_DIGITS) for value in values)]

        def labelled(label: str, variables: list[Variable]) -> list[list[str]]:
            units = [results.unit(variable) for variable in variables]
            if len(set(units)) > 1:
                return [row(label, numbers(variables)), ["", *units]]
            return [row(f"{label} [{units[0]}]" if units[0] else label, numbers(variables))]

        flows = numbers(stream.flow for stream in streams)
        fractions = [numbers(each.fractions[at] for each in streams) for at in range(len(names))]
        table = [["Stream", *(stream.name for stream in streams)]]
        for label, variables in (
            ("T", [stream.temperature for stream in streams]),
            ("P", [stream.pressure for stream in streams]),
        ):
            if any(variable in results.final for variable in variables):
                table += labelled(label, variables)
        table.append(["Flows"])
        for name, parts in zip(names, fractions, strict=True):
            pairs = zip(flows, parts, strict=True)
            table.append(
                row(f"  {name}", (None if f is None or x is None else f * x for f, x in pairs))
            )
        table += [*labelled("  Total", [stream.flow for stream in streams]), ["Fractions"]]
        table += [row(f"  {name}", parts) for name, parts in zip(names, fractions, strict=True)]
        return _Listing("", table, range(1, len(streams) + 1), 1)


def _parts(stream: Stream) -> tuple[Variable, ...]:
    return stream.flow, *stream.fractions, stream.temperature, stream.pressure


def _written(value: float | None, digits: int) -> str:
    return _NO_VALUE if value is None else f"{value + 0.0:.{digits}g}"


def _indented(lines: list[str]) -> list[str]:
    return [f"  {line}" if line else "" for line in lines]
