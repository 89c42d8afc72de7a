"""Turns equations into steps: each block by algebra, by elimination or by iteration.

An iteration has steps within it, planned in the same way. Its variables are, in order of
preference, those of recycle streams, those of RESET, and those with guesses together with any
more that tearing.py finds needed. A hint that does not fit the equations is passed over.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from facom202.equations.core.algebra import isolate, linear_form, residual
from facom202.equations.core.evaluator import Evaluator, Values
from facom202.equations.core.expressions import Variable, variables_in
from facom202.equations.core.model import Equation, Model
from facom202.equations.planning import log_mean, matching, recycles
from facom202.equations.planning.initial_guesses import Starts, is_guessed
from facom202.equations.planning.matching import Block, FullIncidence, Incidence
from facom202.equations.planning.sign_constraints import with_sign_constraints
from facom202.equations.planning.steps import (
    Assignment,
    Iteration,
    Linear,
    Step,
    needed_for,
    other_than,
)
from facom202.equations.planning.tearing import tear

_MOST_FOLLOWERS = 200
_MOST_REDUCED, _MOST_TRIED = 12, 4
"""In a block of up to so many unknowns, so many are each tried as the only iteration variable."""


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
        if outermost and not (self._model.find or self._model.integral):
            steps = self._with_ranged_followers(steps)
        return with_sign_constraints(steps, self.constants, outermost)

    def _with_ranged_followers(self, steps: list[Step]) -> list[Step]:
        """Make a value that has a range, and follows from an iteration, one of its unknowns.

        The range then chooses among the iteration's roots, as that of any other unknown does.
        """
        ranged = [x for step in steps if not isinstance(step, Iteration) for x in step.unknowns]
        for variable in [each for each in ranged if each.lower][:_MOST_FOLLOWERS]:
            needed = needed_for(steps, [variable])
            loops = [each for each in needed if isinstance(each, Iteration)]
            if not loops or variable in loops[-1].unknowns or loops[-1].recycle:
                continue
            loop, between = loops[-1], needed[needed.index(loops[-1]) + 1 :]
            wider = self._widened(loop, between, steps[: steps.index(loop)])
            steps = [wider if each is loop else each for each in other_than(steps, between)]
        return steps

    def _widened(self, loop: Iteration, following: list[Step], before: list[Step]) -> Iteration:
        """An iteration that has taken in the steps which follow from it."""
        added = [each for step in following for each in step.unknowns]
        block = Block(
            loop.equations + [each for step in following for each in step.equations],
            loop.unknowns + added,
        )
        known = {*self._model.givens, *(each for step in before for each in step.unknowns)}
        starts = self.starts.for_unknowns(added, known.__contains__)
        bounds = variables_in(*(each for start in starts for each in start if each))
        return replace(
            loop,
            equations=block.equations,
            unknowns=block.unknowns,
            inputs=self._inputs(block, [*loop.inputs, *bounds]),
            starts=loop.starts + starts,
            inner=loop.inner + following,
        )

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
        if not isolated or (not isolated.unique and (is_guessed(unknown) or self._model.all_roots)):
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
        block = Block(log_mean.solved_for_ends(*block), block.unknowns)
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
        torn = tear(incidence, list(chosen), self.constants)
        if outermost and len(torn.unknowns) > 1 and not reset.unknowns:
            torn = self._on_one(incidence, list(chosen)) or torn
        step = self._torn(block, torn)
        assert step, "tearing leaves equations and unknowns that pair off"
        return step

    def _on_one(self, incidence: Incidence, guessed: list[Variable]) -> Block | None:
        """A tearing on just one of the guessed unknowns, which lets all the roots be found."""
        for unknown in guessed[:_MOST_TRIED] if len(incidence) <= _MOST_REDUCED else ():
            torn = tear(incidence, [unknown], self.constants)
            if len(torn.unknowns) == 1:
                return torn
        return None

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
