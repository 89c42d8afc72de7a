"""Steps as readable ALGOL, with the model's names and each equation in a comment.

    comment line 21: LOG10(p) = A-B/(t+C), element 1;
    p[1] := POWER(10, A[1] - B[1] / (t + C[1]));

A linear block fills in its coefficients and calls ELIMINATE. A nonlinear one is a procedure,
which hands its torn form and its whole form to SEARCH.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import count

from facom202.equations.algebra import is_number, residual, size_of_terms
from facom202.equations.algol.blocks import Blocks
from facom202.equations.algol.layout import Deck, comment, compound, procedure, quotation
from facom202.equations.algol.names import Names
from facom202.equations.algol.notation import Notation
from facom202.equations.evaluation import Evaluator
from facom202.equations.expressions import Expression, Variable
from facom202.equations.model import Equation
from facom202.equations.steps import Assignment, Iteration, Linear, Step
from facom202.equations.wording import listed

MOST_OPERANDS = 25_000
"""About 200 kB of text, which takes three seconds to compile. A larger model goes on tape."""


class Listing:
    def __init__(self, variables: Iterable[Variable], blocks: Blocks, known: Evaluator) -> None:
        self._names = Names(variables)
        self._blocks = blocks
        self._procedures: list[str] = []
        self._written: dict[Step, str] = {}
        self.notation = Notation(self._names.__getitem__, known, MOST_OPERANDS)

    def whole_array(self, elements: Sequence[Variable]) -> str | None:
        return self._names.whole_array(elements)

    def declarations(self) -> list[str]:
        return [*self._names.declarations(), "", *self._procedures]

    def read(self, values: Mapping[Variable, float], deck: Deck) -> list[str]:
        return self._names.read(values, deck)

    def show(self, variables: Iterable[Variable]) -> tuple[list[str], list[Variable]]:
        return self._names.show(variables)

    def gather(self, array: str, values: Sequence[Expression | None]) -> list[str]:
        return _together(
            f"{array}[{index}] := {self.notation(value)};"
            for index, value in enumerate(values, 1)
            if value
        )

    def scatter(self, array: str, variables: Sequence[Variable]) -> list[str]:
        return _together(
            f"{self.notation(each)} := {array}[{index}];" for index, each in enumerate(variables, 1)
        )

    def steps(self, steps: Iterable[Step]) -> list[str]:
        lines = []
        for step in steps:
            if isinstance(step, Assignment):
                lines.append(comment(quotation(step.equations[0])))
                lines.append(f"{self.notation(step.unknowns[0])} := {self.notation(step.value)};")
            elif isinstance(step, Linear):
                lines += self._linear(step)
            else:
                if step not in self._written:
                    self._written[step] = self._iteration(step)
                lines.append(comment(f"Solve for {listed(step.unknowns)}"))
                lines.append(f"{self._written[step]};")
        return lines

    def _linear(self, step: Linear) -> list[str]:
        number, coefficients, constants = self._blocks.linear(step)
        size, entries = len(step.unknowns), count(1)
        body = [f"array COEFFICIENT[1:{sum(map(len, coefficients))}], CONSTANT, ANSWER[1:{size}];"]
        for index, equation in enumerate(step.equations):
            row = [
                f"COEFFICIENT[{next(entries)}] := {self.notation(each)};"
                for each in coefficients[index]
            ]
            # An array starts as zeros.
            if not is_number(constants[index], 0):
                row.append(f"CONSTANT[{index + 1}] := {self.notation(constants[index])};")
            body += [comment(quotation(equation)), *_together(row)]
        body.append(f"ELIMINATE({number}, COEFFICIENT, CONSTANT, ANSWER);")
        body += self.scatter("ANSWER", step.unknowns)
        return [comment(f"Linear equations for {listed(step.unknowns)}"), *compound(body)]

    def _iteration(self, step: Iteration) -> str:
        parts = self._blocks.iteration(step)
        hints = step.hints[: len(parts.unknowns)]
        starts = [
            *self.gather("START", [each.start for each in hints]),
            *self.gather("LOW", [each.low for each in hints]),
            *self.gather("HIGH", [each.high for each in hints]),
        ]
        torn, whole = [], []
        if parts.has_torn_form:
            torn = self.scatter("TRIAL", step.torn) + self.steps(step.inner)
        if parts.iterates_torn:
            torn += self._misfits(step.conditions)
        if parts.has_whole_form:
            whole = self.scatter("TRIAL", step.unknowns) + self._misfits(step.equations)
        slopes = ["UNDEFINED := true;"]
        if parts.slopes:
            slopes = self.gather("SLOPE", [each for row in parts.slopes for each in row])
        fetch = self.gather("TRIAL", [*parts.unknowns, *step.amounts])
        form = "(TRIAL, MISFIT, SIZE); array TRIAL, MISFIT, SIZE;"
        body = [
            *procedure("procedure STARTS(START, LOW, HIGH); array START, LOW, HIGH;", starts),
            *procedure(f"procedure TORN{form}", torn),
            *procedure(f"procedure WHOLE{form}", whole),
            *procedure("procedure SLOPES(SLOPE); array SLOPE;", slopes),
            *procedure("procedure FETCH(TRIAL); array TRIAL;", fetch),
            f"SEARCH({parts.number}, STARTS, TORN, WHOLE, SLOPES, FETCH);",
        ]
        name = f"BLOCK{parts.number}"
        self._procedures.append(comment(f"Nonlinear equations, iterating on {listed(step.torn)}"))
        self._procedures += procedure(f"procedure {name};", body)
        return name

    def _misfits(self, equations: Sequence[Equation]) -> list[str]:
        lines = []
        for index, equation in enumerate(equations, 1):
            lines.append(comment(quotation(equation)))
            lines.append(f"MISFIT[{index}] := {self.notation(residual(equation))};")
            lines.append(f"SIZE[{index}] := {self.notation(size_of_terms(equation))};")
        return lines


def _together(statements: Iterable[str]) -> list[str]:
    """Short statements share a line."""
    lines: list[str] = []
    for statement in statements:
        if lines and len(lines[-1]) + len(statement) < 88:
            lines[-1] += f" {statement}"
        else:
            lines.append(statement)
    return lines
