"""Steps as instructions on the cards, which RUN in support/bytecode.alg obeys.

A source file is limited in size and slow to compile, but a deck is neither. So a large model's
program is always the same small interpreter. Every variable, number and intermediate result has
a cell of one array, and `y = 2*x + 1` is three instructions: multiply, add, store. No operation
can overflow unnoticed here, so this is also the form for a model whose listing met an alarm.
"""

from collections.abc import Iterable, Mapping, Sequence

from facom202.equations.algol.block_tables import Blocks
from facom202.equations.algol.codes import BlockList, ListColumn, Operation
from facom202.equations.algol.formatting import DeckWriter, procedure
from facom202.equations.algol.notation import Notation
from facom202.equations.core.algebra import ZERO, residual, size_of_terms
from facom202.equations.core.evaluator import Evaluator
from facom202.equations.core.expressions import (
    Binary,
    Choice,
    Expression,
    Function,
    Lookup,
    Negation,
    Number,
    PropertyResult,
    Sum,
    Variable,
)
from facom202.equations.planning.steps import Assignment, Iteration, Linear, Step

_NO_VALUE = Choice(((ZERO, ZERO),), None)


class Bytecode:
    """Compiles steps to instructions. It has the methods of `Listing`, and stands in for it.

    A list is a run of instructions together with the cells that then hold its results.
    """

    def __init__(self, variables: Sequence[Variable], blocks: Blocks) -> None:
        self._blocks = blocks
        self._cells = {variable: cell for cell, variable in enumerate(variables, 1)}
        self._numbers: dict[float, int] = {}
        self._code: list[list[int]] = []
        self._lists: list[dict[ListColumn, int]] = []
        self._results: list[int] = []
        self._others: dict[Expression, int] = {}
        """The operations that OTHER does, each as a formula in the two operands."""
        self._done: dict[tuple[int, int, int], int] = {}
        self._long_sums: dict[int, tuple[Sum, int]] = {}
        self._numbered: dict[Step, int] = {}
        self._operands = [Variable(name, variables[0].origin) for name in ("FIRST", "SECOND")]
        self.notation = Notation(self._name, Evaluator({}), float("inf"))

    def _name(self, variable: Variable) -> str:
        return variable.name if variable in self._operands else f"CELL[{self._cells[variable]}]"

    def whole_array(self, elements: Sequence[Variable]) -> str | None:
        return None

    def declarations(self) -> list[str]:
        """The interpreter's arrays, and OTHER, which works out the model's functions."""
        choices = [
            f"if PART = {code} then OTHER := {self.notation(formula)} else"
            for formula, code in self._others.items()
        ]
        heading = "value PART, FIRST, SECOND; integer PART; real FIRST, SECOND;"
        size = len(self._code)
        iterates = any(isinstance(step, Iteration) for step in self._numbered)
        return [
            "integer VARIABLES, PART;",
            f"array CELL[{-len(self._numbers)}:{len(self._cells) + size}];",
            f"integer array OPERATIONS, LEFT, RIGHT[1:{size}], "
            f"LISTS[1:{len(self._lists)}, 1:{len(ListColumn)}], RESULTS[1:{len(self._results)}];",
            "",
            *procedure(
                f"real procedure OTHER(PART, FIRST, SECOND); {heading}", [*choices, "OTHER := 0;"]
            ),
            *procedure(
                "procedure ITERATED BLOCK(block, list); value block, list; integer block, list;",
                ["SEARCHED BLOCK(block, list);"] * iterates,
            ),
        ]

    def read(self, values: Mapping[Variable, float], deck: DeckWriter) -> list[str]:
        """Punch the instructions, and give the statements that read them. Call it last."""
        deck.punch("The numbers in the formulas", reversed(self._numbers))
        deck.punch("The variables, with 0 for unknowns", [values.get(v, 0) for v in self._cells])
        for index, title in enumerate(("The operations", "Left operands", "Right operands")):
            deck.punch(title, [each[index] for each in self._code])
        deck.punch("The lists", [row[column] for row in self._lists for column in ListColumn])
        deck.punch("The cells of their results", self._results)
        return [
            f"VARIABLES := {len(self._cells)};",
            f"for PART := {-len(self._numbers)} step 1 until VARIABLES do",
            "  if PART ≠ 0 then READREAL(CELL[PART]);",
            "READARRAY(OPERATIONS); READARRAY(LEFT); READARRAY(RIGHT);",
            "READARRAY(LISTS); READARRAY(RESULTS);",
        ]

    def show(self, variables: Iterable[Variable]) -> tuple[list[str], list[Variable]]:
        return ["SHOW VECTOR('cell', VARIABLES, CELL);"], list(self._cells)

    def gather(self, array: str, values: Sequence[Expression | None]) -> list[str]:
        self._forget()
        return [f"GATHER({self._list(values)}, {array});"]

    def scatter(self, array: str, variables: Sequence[Variable]) -> list[str]:
        return [f"SCATTER({self._list(variables)}, {array});"]

    def steps(self, steps: Iterable[Step]) -> list[str]:
        steps = list(steps)
        self._prepare(steps)
        return [f"RUN({self._run(steps)});"]

    def _prepare(self, steps: Sequence[Step]) -> None:
        """Make the lists of these steps' blocks first, since a list cannot be broken up."""
        for step in steps:
            if step in self._numbered or isinstance(step, Assignment):
                continue
            if isinstance(step, Iteration):
                self._prepare(step.inner)
            first = len(self._lists) + 1
            self._forget()
            number = self._linear(step) if isinstance(step, Linear) else self._iteration(step)
            self._blocks.set_first_list(number, first)
            self._numbered[step] = number

    def _run(self, steps: Sequence[Step], at: int = 0) -> int:
        """Make a list that does these steps, and give its number."""
        self._forget()
        start = len(self._code)
        for step in steps:
            if isinstance(step, Assignment):
                self._emit(
                    Operation.OP_STORE, self._cell(step.value), self._cells[step.unknowns[0]]
                )
            else:
                self._emit(Operation.OP_BLOCK, 0, self._numbered[step])
        return self._list((), start, at)

    def _linear(self, step: Linear) -> int:
        """Make the lists of a linear block, and give its number."""
        parts = self._blocks.linear(step)
        first = self._list(step.unknowns)
        self._reserve(first + BlockList.CONSTANTS_LIST)
        coefficients = [each for row in parts.coefficients for each in row]
        self._list(coefficients, at=first + BlockList.COEFFICIENTS_LIST)
        self._list(parts.constants, at=first + BlockList.CONSTANTS_LIST)
        return parts.number

    def _iteration(self, step: Iteration) -> int:
        """Make the lists of a nonlinear block, and give its number."""
        parts = self._blocks.iteration(step)
        first = self._list(step.unknowns)
        self._reserve(first + max(BlockList))

        def place(which: BlockList, values: Sequence[Expression | None]) -> None:
            self._list(values, at=first + which)

        place(BlockList.STARTS_LIST, [each.start for each in step.starts])
        place(BlockList.LOWS_LIST, [each.low for each in step.starts])
        place(BlockList.HIGHS_LIST, [each.high for each in step.starts])
        place(BlockList.TORN_LIST, step.torn)
        self._run(step.inner, at=first + BlockList.INNER_LIST)
        self._forget()
        conditions = step.conditions if parts.iterates_torn else []
        place(BlockList.TORN_MISFITS_LIST, [residual(each) for each in conditions])
        place(BlockList.TORN_SIZES_LIST, [size_of_terms(each) for each in conditions])
        self._forget()
        place(BlockList.MISFITS_LIST, [residual(each) for each in step.equations])
        place(BlockList.SIZES_LIST, [size_of_terms(each) for each in step.equations])
        place(BlockList.JACOBIAN_LIST, parts.jacobian or [_NO_VALUE])
        self._forget()
        place(BlockList.FETCH_LIST, [*step.unknowns, *step.must_be_positive])
        return parts.number

    def _reserve(self, last: int) -> None:
        """Make room for the lists up to that number."""
        self._lists += [{}] * (last - len(self._lists))

    def _list(
        self, values: Sequence[Expression | None], start: int | None = None, at: int = 0
    ) -> int:
        """Make a list that works out these values, and give its number.

        Its instructions begin at `start`, or else here. `at` is a number that was reserved for it.
        """
        start = len(self._code) if start is None else start
        cells = [self._cell(each) if each else 0 for each in values]
        while cells and not cells[-1]:
            cells.pop()
        number = at or len(self._lists) + 1
        self._reserve(number)
        self._lists[number - 1] = {
            ListColumn.CODE_BEFORE: start,
            ListColumn.CODE_LAST: len(self._code),
            ListColumn.RESULTS_BEFORE: len(self._results),
            ListColumn.RESULT_COUNT: len(cells),
        }
        self._results += cells
        return number

    def _forget(self) -> None:
        """Stop sharing earlier results, since the code that follows may run without them."""
        self._done, self._long_sums = {}, {}

    def _emit(self, operation: int, left: int, right: int) -> int:
        """Add an instruction, and give the cell of its result."""
        self._code.append([int(operation), left, right])
        return len(self._cells) + len(self._code)

    def _once(self, operation: int, left: int, right: int = 0) -> int:
        """Add an instruction unless its result is already in a cell, and give that cell."""
        key = operation, left, right
        if key not in self._done:
            self._done[key] = self._emit(*key)
        return self._done[key]

    def _other(self, formula: Expression, operands: Sequence[Expression]) -> int:
        """Add the instructions that apply one of OTHER's formulas to the operands."""
        code = self._others.setdefault(formula, Operation.OP_OTHER + len(self._others))
        # Now, so that the tables and calls that it uses are known before they are declared.
        if code == Operation.OP_OTHER + len(self._others) - 1:
            self.notation(formula)
        cell, *more = [self._cell(each) for each in operands] or [0]
        for each in more or [0]:
            cell = self._once(code, cell, each)
        return cell

    def _cell(self, node: Expression) -> int:
        """Adds the instructions for an expression, and says where its value will be."""
        first, second = self._operands
        match node:
            case Variable():
                return self._cells[node]
            case Number(value):
                return self._numbers.setdefault(value, -1 - len(self._numbers))
            case Sum():
                return self._sum(node)
            case Binary("*" | "/" as operator, left, right):
                operation = Operation.OP_MULTIPLY if operator == "*" else Operation.OP_DIVIDE
                return self._once(operation, self._cell(left), self._cell(right))
            case Binary("^", base, Number(2.0)):
                cell = self._cell(base)
                return self._once(Operation.OP_MULTIPLY, cell, cell)
            case Negation(operand):
                return self._once(Operation.OP_SUBTRACT, 0, self._cell(operand))
            case Binary(operator, left, right):
                return self._other(Binary(operator, first, second), (left, right))
            case Function("ends", (a, b, mean)):
                # An instruction has two operands, and of the ends only the larger matters.
                is_larger = Binary(">", Function("abs", (a,)), Function("abs", (b,)))
                larger = Choice(((is_larger, a),), b)
                return self._other(Function("ends", (first, first, second)), (larger, mean))
            case Function(name, arguments):
                return self._other(Function(name, (first, second)[: len(arguments)]), arguments)
            case Lookup(table, arguments):
                return self._other(Lookup(table, (first, second)[: len(arguments)]), arguments)
            case Choice():
                return self._choice(node)
        assert type(node) is PropertyResult
        return self._other(node, ())

    def _sum(self, node: Sum) -> int:
        """Add the instructions for a sum. A long one is remembered, as derivatives repeat it."""
        if id(node) in self._long_sums:
            return self._long_sums[id(node)][1]
        sizes = [_inside_abs(each) for each in node.terms]
        if all(sizes):
            cell, *more = [self._cell(each) for each in sizes if each]
            for each in more:
                cell = self._once(Operation.OP_ADD_SIZES, cell, each)
            return cell
        cell = self._cell(node.terms[0])
        for term in node.terms[1:]:
            if type(term) is Negation:
                cell = self._once(Operation.OP_SUBTRACT, cell, self._cell(term.operand))
            else:
                cell = self._once(Operation.OP_ADD, cell, self._cell(term))
        if len(node.terms) > 8:
            self._long_sums[id(node)] = node, cell
        return cell

    def _choice(self, node: Choice) -> int:
        """Add the instructions for lines with WHEN.

        Only the chosen branch is run, so no result from inside a branch is shared with what
        follows.
        """
        result = self._emit(Operation.OP_ADD, 0, 0)
        before = len(self._done), len(self._long_sums)
        exits = []
        for condition, value in node.cases:
            self._emit(Operation.OP_SKIP_ON_ZERO, self._cell(condition), 0)
            skip = self._code[-1]
            self._emit(Operation.OP_STORE, self._cell(value), result)
            self._emit(Operation.OP_SKIP_ON_ZERO, 0, 0)
            exits.append(self._code[-1])
            skip[2] = len(self._code)
            self._forget_since(*before)
        otherwise = (
            self._cell(node.default) if node.default else self._emit(Operation.OP_DIVIDE, 0, 0)
        )
        self._emit(Operation.OP_STORE, otherwise, result)
        self._forget_since(*before)
        for each in exits:
            each[2] = len(self._code)
        return result

    def _forget_since(self, done: int, long_sums: int) -> None:
        while len(self._done) > done:
            self._done.popitem()
        while len(self._long_sums) > long_sums:
            self._long_sums.popitem()


def _inside_abs(term: Expression) -> Expression | None:
    if type(term) is Function and term.name == "abs":
        return term.arguments[0]
    return term if type(term) is Number and term.value >= 0 else None
