"""Turns equations into steps: each block by algebra, by elimination or by iteration.

An iteration has steps within it, planned in the same way. Its variables are, in order of
preference, those of recycle streams, those of RESET, and those with guesses together with any
more that tearing.py finds needed. A hint that does not fit the equations is passed over.
"""

from collections.abc import Iterable, Sequence

from facom202.equations.core.algebra import isolate, linear_form, residual
from facom202.equations.core.evaluator import Evaluator, Values
from facom202.equations.core.expressions import Variable, variables_in
from facom202.equations.core.model import Equation, Model
from facom202.equations.planning import matching, recycles
from facom202.equations.planning.initial_guesses import Starts, is_guessed
from facom202.equations.planning.matching import Block, FullIncidence
from facom202.equations.planning.sign_constraints import with_sign_constraints
from facom202.equations.planning.steps import Assignment, Iteration, Linear, Step
from facom202.equations.planning.tearing import tear


def given_values(model: Model) -> Values:
    return {name: given.value for name, given in model.givens.items() if given.value is not None}


class Planner:
    """Plans the steps of one model, keeping what is known of its constants."""

    def __init__(self, model: Model, incidence: FullIncidence) -> None:
        self._model = model
        self._incidence = incidence
        self._unsolved: set[Variable] = set()
        self.constants = given_values(model)
        """In the first case: the givens, and what follows from them by algebra alone."""
        self.starts = Starts(model, self.constants)

    @property
    def known(self) -> Evaluator:
        return Evaluator(self.constants)

    def steps(
        self, equations: Iterable[Equation], unknowns: Sequence[Variable], outermost: bool = True
    ) -> list[Step] | None:
        """The steps that give these unknowns. None unless they pair off with the equations."""
        blocks = matching.blocks(self._incidence.among(equations, unknowns))
        if blocks is None or sum(len(block.unknowns) for block in blocks) < len(unknowns):
            return None
        self._unsolved.update(unknowns)
        steps = []
        for block in blocks:
            steps.append(
                self._by_algebra(block) or self._linear(block) or self._iteration(block, outermost)
            )
            self._unsolved.difference_update(block.unknowns)
        return with_sign_constraints(steps) if outermost else steps

    def _inputs(self, block: Block, more: Iterable[Variable] = ()) -> list[Variable]:
        """The variables that a block uses and does not give."""
        own = set(block.unknowns)
        used = [each for equation in block.equations for each in self._incidence[equation]]
        return [each for each in dict.fromkeys([*used, *more]) if each not in own]

    def _by_algebra(self, block: Block) -> Step | None:
        """The block as an assignment, if it is one equation that can be rearranged."""
        if len(block.unknowns) > 1:
            return None
        [equation], [unknown] = block
        isolated = isolate(equation, unknown)
        # Where there are several roots, a guess or a range says which is meant.
        if not isolated or (not isolated.unique and is_guessed(unknown)):
            return None
        inputs = self._inputs(block)
        if all(each in self.constants for each in inputs):
            value = self.known.value_if_any(isolated.value)
            if value is not None:
                self.constants[unknown] = value
        return Assignment(*block, inputs, isolated.value)

    def _linear(self, block: Block) -> Step | None:
        """The block as a linear system, if it is one."""
        unknowns, rows = set(block.unknowns), []
        for equation in block.equations:
            if not (row := linear_form(residual(equation), unknowns)):
                return None
            rows.append(row)
        return Linear(*block, self._inputs(block), rows)

    def _iteration(self, block: Block, outermost: bool) -> Step:
        """The block as an iteration, on the first choice of variables that fits it."""
        incidence = self._incidence.among(*block)
        if outermost and self._model.streams and (cut := recycles.cut(incidence, self._model)):
            agreed = [Equation(new, old, old.origin) for old, new in cut.renewed.items()]
            extended = Block(cut.equations + agreed, block.unknowns + list(cut.renewed.values()))
            if step := self._torn(block, Block(agreed, list(cut.renewed)), extended):
                return step
        reset = self._reset(block)
        paired = 0 < len(reset.unknowns) == len(reset.equations)
        if paired and (step := self._torn(block, reset)):
            return step
        chosen = dict.fromkeys([*reset.unknowns, *filter(is_guessed, block.unknowns)])
        step = self._torn(block, tear(incidence, list(chosen), self.constants))
        assert step, "tearing leaves equations and unknowns that pair off"
        return step

    def _reset(self, block: Block) -> Block:
        """The block's share of what the RESET statements name."""
        unknowns = set(block.unknowns)
        named: dict[Variable, None] = {}
        labelled: dict[Equation, None] = {}
        for reset in self._model.resets:
            if inside := [each for each in reset.variables if each in unknowns]:
                named |= dict.fromkeys(inside)
                # By place, since dynamics and recycles make copies of equations.
                places = {(each.origin, each.element) for each in reset.equations}
                labelled |= {
                    each: None for each in block.equations if (each.origin, each.element) in places
                }
        return Block(list(labelled), list(named))

    def _torn(self, block: Block, torn: Block, extended: Block | None = None) -> Step | None:
        """The iteration on `torn`, or None if the rest of the block does not then pair off.

        `extended` stands in for the block once its recycles are cut.
        """
        conditions, tried = set(torn.equations), set(torn.unknowns)
        equations, unknowns = extended or block
        others = [each for each in block.unknowns if each not in tried]
        ordered = torn.unknowns + others
        starts = self.starts.for_unknowns(
            ordered, lambda each: each not in self._unsolved, len(tried) if extended else 0
        )
        self._unsolved -= tried
        inner = self.steps(
            [each for each in equations if each not in conditions],
            [each for each in unknowns if each not in tried],
            outermost=False,
        )
        self._unsolved |= set(block.unknowns)
        if inner is None:
            return None
        hinted = variables_in(*(each for hint in starts for each in hint if each))
        own = set(unknowns)
        hinted += [each for step in inner for each in step.inputs if each not in own]
        cold = not extended and not any(each.start for each in block.unknowns)
        inputs = self._inputs(block, hinted)
        return Iteration(
            block.equations, ordered, inputs, starts, inner, torn.equations, cold, bool(extended)
        )
