"""Explains a model that has too few equations or too many, at the lines that are to blame."""

from collections import Counter
from collections.abc import Container, Iterable, Sequence
from functools import cached_property

from algol60.diagnostics import Diagnostic, counted
from algol60.suggestions import did_you_mean
from facom202.equations.core.algebra import defined_by
from facom202.equations.core.expressions import Variable
from facom202.equations.core.messages import MOST_SHOWN, equation_notes, listed
from facom202.equations.core.model import Equation, Model
from facom202.equations.core.origins import MacroCall
from facom202.equations.planning import graphs, matching
from facom202.equations.planning.matching import Block, FullIncidence

_MOST_ERRORS = 5


class DegreesOfFreedom:
    """How far the equations and the unknowns pair off, and what is left over of each."""

    def __init__(
        self,
        model: Model,
        incidence: FullIncidence,
        equations: Sequence[Equation],
        unknowns: Sequence[Variable],
    ) -> None:
        self._model = model
        self._incidence = incidence
        self._unknowns = unknowns
        self._of_unknowns = incidence.among(equations, unknowns)
        self.pairs = matching.maximum_matching(self._of_unknowns)
        self.loose = matching.underdetermined(self._of_unknowns, unknowns, self.pairs)
        """The unknowns that the equations leave open, and the equations that have them."""
        self.surplus = [each for each in equations if each not in self.pairs]

    def errors(self) -> list[Diagnostic]:
        """An error for each faulty unit, underdetermined part and surplus equation."""
        competing = [
            each
            for equation in self.surplus[:_MOST_ERRORS]
            for each in matching.overdetermined(self._of_unknowns, self.pairs, equation).equations
        ]
        units = _faulty_units(self._model, self._unknowns, self.loose.equations, competing)
        found = [self._too_few(part, units) for part in self._loose_parts()[:_MOST_ERRORS]]
        reported: set[object] = set()
        for equation in self.surplus:
            if equation.origin not in reported and len(reported) < _MOST_ERRORS:
                reported.add(equation.origin)
                found.append(self._too_many(equation, units))
        return [*units.values(), *found]

    def _loose_parts(self) -> list[Block]:
        """The underdetermined groups. No two share a statement, so an array is reported once."""
        nodes = [*self.loose.unknowns, *dict.fromkeys(each.origin for each in self.loose.equations)]
        number = {node: index for index, node in enumerate(nodes)}
        graph: list[list[int]] = [[] for _ in nodes]
        for equation in self.loose.equations:
            for each in filter(number.__contains__, self._of_unknowns[equation]):
                graph[number[each]].append(number[equation.origin])
                graph[number[equation.origin]].append(number[each])
        groups = sorted(graphs.strong_components(graph), key=len, reverse=True)
        parts = [{nodes[index] for index in group} for group in groups]
        return [
            Block(
                [each for each in self.loose.equations if each.origin in part],
                [each for each in self._unknowns if each in part],
            )
            for part in parts[:_MOST_ERRORS]
        ]

    def _too_few(self, part: Block, units: Container[MacroCall]) -> Diagnostic:
        """The error for an underdetermined part, with notes at the likeliest slips."""
        used_in = matching.users(self._incidence.among(self._of_unknowns, part.unknowns))
        for uses in used_in.values():
            uses.sort(key=lambda each: each.origin.unit not in units)
        defined = {defined_by(each) for each in part.equations}
        places: dict[str, set[object]] = {}
        for equation in self._of_unknowns:
            for each in self._incidence[equation]:
                places.setdefault(_whole(each), set()).add(equation.origin)

        def suspicion(unknown: Variable) -> tuple[bool, ...]:
            once = len(places.get(_whole(unknown), ())) <= 1
            in_unit = any(each.origin.unit in units for each in used_in.get(unknown, ()))
            slip = once and self._likeness(unknown)
            return not slip, not in_unit, unknown not in self._feeds, unknown in defined, not once

        firsts: dict[str, Variable] = {}
        for each in part.unknowns:
            firsts.setdefault(_whole(each), each)
        suspects = sorted(
            firsts.values(), key=lambda each: (each in defined, len(places.get(_whole(each), ())))
        )[:50]
        suspects.sort(key=suspicion)
        missing = len(part.unknowns) - len(part.equations)
        notes = []
        for unknown in suspects[:MOST_SHOWN]:
            uses = used_in.get(unknown, [])
            origin = uses[0].origin if uses else unknown.origin
            lines = list(dict.fromkeys(str(each.origin.position.line) for each in uses))
            if unknown in self._feeds:
                text = f"'{unknown.name}' has no value, though other parts of its stream are given"
            elif len(places.get(_whole(unknown), ())) == 1:
                text = f"'{unknown.name}' is used only here{self._likeness(unknown)}"
            elif uses:
                text = f"'{unknown.name}' is used on line{'s' * (len(lines) > 1)} {listed(lines)}"
            else:
                text = f"'{unknown.name}' is in no equation{self._likeness(unknown)}"
            notes.append(Diagnostic("note", text, origin.position))
        advice = (
            f"give a value to {'it' if len(part.unknowns) == 1 else f'{missing} of them'} or add "
            f"{'an equation' if missing == 1 else f'{missing} equations'}"
        )
        if not (self._model.integral or self._model.find):
            advice += "; --partial solves as much as can be solved"
        uses = used_in.get(suspects[0], [])
        return (uses[0].origin if uses else suspects[0].origin).diagnostic(
            "error",
            f"too few equations: {counted(len(part.equations), 'equation')} for the "
            f"{_unknowns(part.unknowns)}",
            *notes,
            Diagnostic("note", advice),
        )

    def _likeness(self, unknown: Variable) -> str:
        """The end of a note, if another name may have been meant."""
        if unknown.state:
            return ""
        prefix, _, own = _whole(unknown).rpartition(".")
        if unknown.owner and own in self._names:
            return (
                f"; the {own} outside {unknown.owner.macro} is another variable, unless it is "
                f"passed as an argument or shown with `GLOBAL {own}={own}`"
            )
        beside = [
            name.rpartition(".")[2] for name in self._names if name.rpartition(".")[0] == prefix
        ]
        # x1 and x2 are alike, but are seldom slips for one another.
        stem = own.rstrip("0123456789")
        others = [
            name
            for name in beside
            if name != own and not (stem not in (own, name) and name.rstrip("0123456789") == stem)
        ]
        return did_you_mean(own, others)

    @cached_property
    def _feeds(self) -> set[Variable]:
        """The parts of streams whose flow or composition is given outside every unit."""
        givens = self._model.givens
        return {
            each
            for stream in self._model.streams
            for parts in [(stream.flow, *stream.fractions)]
            if any(part in givens and not givens[part].origin.calls for part in parts)
            for each in (*parts, stream.temperature, stream.pressure)
        }

    @cached_property
    def _names(self) -> dict[str, None]:
        every = [*self._model.givens, *self._model.variables]
        return dict.fromkeys(_whole(each) for each in every if not each.state)

    def _too_many(self, surplus: Equation, units: Container[MacroCall]) -> Diagnostic:
        """The error for a surplus equation, with notes at those that it competes with."""
        equations, unknowns = matching.overdetermined(self._of_unknowns, self.pairs, surplus)
        equations.sort(key=lambda each: each.origin.unit not in units)
        surplus = equations[0]
        used = dict.fromkeys(each for one in equations for each in self._incidence[one])
        givens = [each for each in used if each in self._model.givens]
        integral = self._model.integral
        states = [each for each in used if integral and each in integral.derivatives]
        if unknowns:
            message = f"{len(equations)} equations compete for the {_unknowns(unknowns)}"
        else:
            message = "this one has no unknown left to give"
        notes = equation_notes(equations[1:], "it competes with this")
        # Values from options and data files are the likeliest to be one too many.
        givens.sort(key=lambda each: self._given_in(each) is surplus.origin.position.source)
        for given in givens[: 3 if unknowns else MOST_SHOWN]:
            position = self._model.givens[given].origin.position
            notes.append(Diagnostic("note", f"'{given.name}' is given here", position))
        advice = "take one equation out"
        if givens:
            advice += f", or make a given an unknown with --free: {listed(givens)}"
        if states:
            advice += (
                f". Integration already gives {listed(states)}, so an equation that ties states "
                "to one another must be written for their derivatives"
            )
        return surplus.origin.diagnostic(
            "error", f"too many equations: {message}", *notes, Diagnostic("note", advice)
        )

    def _given_in(self, given: Variable) -> object:
        return self._model.givens[given].origin.position.source


def _whole(variable: Variable) -> str:
    return variable.array or variable.name


def _unknowns(unknowns: Sequence[Variable]) -> str:
    many = f"{len(unknowns)} unknowns" if len(unknowns) > 1 else "unknown"
    return f"{many} {listed(unknowns, 20)}"


def _faulty_units(
    model: Model,
    unknowns: Sequence[Variable],
    too_few: Iterable[Equation],
    too_many: Iterable[Equation],
) -> dict[MacroCall, Diagnostic]:
    """The units of a flowsheet that have the wrong number of equations, each with its error.

    Round a recycle, one missing equation leaves every unknown open, so the matching cannot say
    where it belongs. But a unit should have one equation for each unknown of its own and of its
    outlets. Only the units of the equations in `too_few` and `too_many` are looked at.
    """
    written = Counter(each.origin.unit for each in model.equations)
    # `out.T = 200` is an equation for an outlet.
    written.update(given.origin.unit for name, given in model.givens.items() if not name.owner)
    own = Counter(each.origin.unit for each in unknowns if each.owner)
    found = {}
    for equations, sign, word in (too_few, 1, "few"), (too_many, -1, "many"):
        for unit in dict.fromkeys(filter(None, (each.origin.unit for each in equations))):
            lacking = [own[unit] + size - written[unit] for size in _outlet_sizes(model, unit)]
            wrong_by = min((each * sign for each in lacking if each * sign >= 0), default=0)
            # It may be right for some outlets, or be far more nearly wrong the other way.
            if wrong_by and wrong_by <= min(map(abs, lacking)):
                message = (
                    f"the unit {unit.unit} has {counted(wrong_by, 'equation')} too {word}: "
                    f"{written[unit]} for {counted(written[unit] + sign * wrong_by, 'unknown')}"
                )
                whose = " of its own and of its outlet streams" if unit.streams else " of its own"
                found[unit] = Diagnostic("error", message + whose, unit.position)
    return found


def _outlet_sizes(model: Model, unit: MacroCall) -> set[int]:
    """The numbers of variables that its outlets could have, whichever streams those are."""
    used, sizes = set(model.variables), {0}
    for stream in model.streams:
        if stream.name in unit.streams:
            # A temperature or a pressure may be given outside the unit, or not at all.
            conditions = sum(
                each in used
                and (each not in model.givens or model.givens[each].origin.unit is unit)
                for each in (stream.temperature, stream.pressure)
            )
            sizes |= {each + 1 + len(stream.fractions) + conditions for each in sizes}
    return sizes
