"""Steps as readable ALGOL, with the model's names and each equation in a comment.

    comment line 21: LOG10(p) = A-B/(t+C), element 1;
    p[1] := POWER(10, A[1] - B[1] / (t + C[1]));

A linear block fills in its coefficients and calls ELIMINATE. A nonlinear block is a procedure with
two forms of its equations. The torn form iterates on a few unknowns and works out the others. The
whole form iterates on all of them. A Newton-only listing has just the torn form, for ITERATE.
A full listing hands both forms to SEARCH.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import count

from facom202.equations.algol.block_tables import Blocks
from facom202.equations.algol.formatting import (
    DeckWriter,
    comment,
    compound,
    procedure,
    quotation,
    together,
)
from facom202.equations.algol.names import Names
from facom202.equations.algol.notation import Notation
from facom202.equations.core.algebra import is_number, residual, size_of_terms
from facom202.equations.core.evaluator import Evaluator
from facom202.equations.core.expressions import Expression, Variable
from facom202.equations.core.messages import listed
from facom202.equations.core.model import Equation
from facom202.equations.planning.steps import Assignment, Iteration, Linear, Step

MOST_OPERANDS = 25_000
"""A listing of this many takes seconds to compile, so a larger model is interpreted."""

_FORM = "(TRIAL, MISFIT, SIZE); array TRIAL, MISFIT, SIZE;"


class Listing:
    """Writes steps as ALGOL statements. `Bytecode` has the same methods, for large models."""

    def __init__(
        self, variables: Iterable[Variable], blocks: Blocks, known: Evaluator, newton_only: bool
    ) -> None:
        self._newton_only = newton_only
        self._names = Names(variables)
        self._blocks = blocks
        self._procedures: list[str] = []
        self._written: dict[Step, str] = {}
        self.notation = Notation(self._names.__getitem__, known, MOST_OPERANDS)

    def whole_array(self, elements: Sequence[Variable]) -> str | None:
        return self._names.whole_array(elements)

    def declarations(self) -> list[str]:
        return [*self._names.declarations(), "", *self._procedures]

    def read(self, values: Mapping[Variable, float], deck: DeckWriter) -> list[str]:
        return self._names.read(values, deck)

    def show(self, variables: Iterable[Variable]) -> tuple[list[str], list[Variable]]:
        return self._names.show(variables)

    def gather(self, array: str, values: Sequence[Expression | None]) -> list[str]:
        """Statements that put the values in an ALGOL array. None leaves its element as it is."""
        return together(
            f"{array}[{index}] := {self.notation(value)};"
            for index, value in enumerate(values, 1)
            if value
        )

    def scatter(self, array: str, variables: Sequence[Variable]) -> list[str]:
        """Statements that set the variables from the elements of an ALGOL array."""
        return together(
            f"{self.notation(each)} := {array}[{index}];" for index, each in enumerate(variables, 1)
        )

    def steps(self, steps: Iterable[Step]) -> list[str]:
        """The statements that do these steps, in order."""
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
        """A block that fills in the coefficients, solves, and stores the unknowns."""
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
            body += [comment(quotation(equation)), *together(row)]
        body.append(f"ELIMINATE({number}, COEFFICIENT, CONSTANT, ANSWER);")
        body += self.scatter("ANSWER", step.unknowns)
        return [comment(f"Linear equations for {listed(step.unknowns)}"), *compound(body)]

    def _iteration(self, step: Iteration) -> str:
        """Declare the procedure that solves a nonlinear block, and give its name."""
        number, body = self._newton_forms(step) if self._newton_only else self._all_forms(step)
        self._procedures.append(comment(f"Nonlinear equations, iterating on {listed(step.torn)}"))
        self._procedures += procedure(f"procedure BLOCK{number};", body)
        return f"BLOCK{number}"

    def _newton_forms(self, step: Iteration) -> tuple[int, list[str]]:
        """The block's number, and a body that tries Newton's method on the torn form alone."""
        number = self._blocks.newton_iteration(step)
        torn = self.scatter("TRIAL", step.torn) + self.steps(step.inner)
        return number, [
            *self._starts_and_fetch(step),
            *procedure(f"procedure TORN{_FORM}", torn + self._misfits(step.conditions)),
            f"ITERATE({number}, STARTS, TORN, FETCH, {self._if_surveyed(step, 'WALK')});",
        ]

    def _all_forms(self, step: Iteration) -> tuple[int, list[str]]:
        """The block's number, and a body that hands both forms and the Jacobian to SEARCH."""
        number, iterates_torn, jacobian = self._blocks.iteration(step)
        torn = self.scatter("TRIAL", step.torn) + self.steps(step.inner) if step.inner else []
        torn += self._misfits(step.conditions if iterates_torn else ())
        whole = self.scatter("TRIAL", step.unknowns) + self._misfits(step.equations)
        survey = self._if_surveyed(step, "SURVEY")
        giving = self.gather("SLOPE", jacobian) if jacobian else ["UNDEFINED := true;"]
        return number, [
            *self._starts_and_fetch(step),
            *procedure(f"procedure TORN{_FORM}", torn),
            *procedure(f"procedure WHOLE{_FORM}", whole),
            comment("The derivatives of the whole form, equation by equation"),
            *procedure("procedure JACOBIAN(SLOPE); array SLOPE;", giving),
            f"SEARCH({number}, STARTS, TORN, WHOLE, JACOBIAN, FETCH, {survey});",
        ]

    def _if_surveyed(self, step: Iteration, procedure: str) -> str:
        """The procedure that seeks other roots, or an empty one that is quick to compile."""
        return procedure if self._blocks.is_surveyed(step) else f"NO {procedure}"

    def _starts_and_fetch(self, step: Iteration) -> list[str]:
        """Declare STARTS, which gives starts and ranges, and FETCH, which reads the point back."""
        starts = [
            *self.gather("START", [each.start for each in step.starts]),
            *self.gather("LOW", [each.low for each in step.starts]),
            *self.gather("HIGH", [each.high for each in step.starts]),
        ]
        fetch = self.gather("TRIAL", [*step.unknowns, *step.must_be_positive])
        return [
            *procedure("procedure STARTS(START, LOW, HIGH); array START, LOW, HIGH;", starts),
            *procedure("procedure FETCH(TRIAL); array TRIAL;", fetch),
        ]

    def _misfits(self, equations: Sequence[Equation]) -> list[str]:
        """Statements that give each equation's residual and the size of its terms."""
        lines = []
        for index, equation in enumerate(equations, 1):
            lines.append(comment(quotation(equation)))
            lines.append(f"MISFIT[{index}] := {self.notation(residual(equation))};")
            lines.append(f"SIZE[{index}] := {self.notation(size_of_terms(equation))};")
        return lines
