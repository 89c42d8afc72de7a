"""The numbers by which Python and the generated ALGOL speak to each other, each defined once.

ALGOL 60 has no constants, so a program declares a variable for each code that it uses, with
blanks for the underscores, and sets it first of all:

    integer UNKNOWN COUNT, RUN AWAY;
    UNKNOWN COUNT := 1; RUN AWAY := 22;
"""

from collections.abc import Container
from enum import IntEnum, auto

from facom202.equations.planning.steps import SignRule


class Fact(IntEnum):
    """The columns of the table FACTS, which has a row for each block."""

    UNKNOWN_COUNT = auto()
    TORN_COUNT = auto()
    """How many of the unknowns are iteration variables. It is 0 in a linear block."""
    LAYOUT_PLACE = auto()
    """Where its incidence is in LAYOUT, and its last root in LAST ROOT."""
    ITERATES_TORN = auto()
    IS_COLD = auto()
    """None of its unknowns has a guess."""
    IS_RECYCLE = auto()
    HAS_PROPERTIES = auto()
    SIGN_COUNT = auto()
    """How many expressions a sensible root keeps positive."""
    RULES_PLACE = auto()
    """Where the `SignRule`s of its unknowns, and then of those expressions, are in LAYOUT."""
    FIRST_ATTEMPT = auto()
    LAST_ATTEMPT = auto()
    """Its rows of the table PLAN."""
    SURVEY_COST = auto()
    """What a search for its other roots takes from MOST_SURVEYS. 0 if there is to be none."""
    FIRST_LIST = auto()
    """In an interpreted program: the number of the first of its lists."""


class BlockList(IntEnum):
    """In an interpreted program, how far each of a block's lists is from its first."""

    UNKNOWNS_LIST = 0
    STARTS_LIST = auto()
    LOWS_LIST = auto()
    HIGHS_LIST = auto()
    TORN_LIST = auto()
    INNER_LIST = auto()
    TORN_MISFITS_LIST = auto()
    TORN_SIZES_LIST = auto()
    MISFITS_LIST = auto()
    SIZES_LIST = auto()
    JACOBIAN_LIST = auto()
    FETCH_LIST = auto()
    # A linear block has only these, after its unknowns.
    COEFFICIENTS_LIST = 1
    CONSTANTS_LIST = 2


class ListColumn(IntEnum):
    """The columns of the table LISTS, which has a row for each list of an interpreted program."""

    CODE_BEFORE = auto()
    """The instruction before its first."""
    CODE_LAST = auto()
    RESULTS_BEFORE = auto()
    """The place in RESULTS before its first."""
    RESULT_COUNT = auto()


class Operation(IntEnum):
    """The instructions of an interpreted program. Those up to OP_DIVIDE are arithmetic."""

    OP_ADD = auto()
    OP_SUBTRACT = auto()
    OP_ADD_SIZES = auto()
    OP_MULTIPLY = auto()
    OP_DIVIDE = auto()
    OP_STORE = auto()
    OP_SKIP_ON_ZERO = auto()
    OP_BLOCK = auto()
    OP_OTHER = auto()
    """This and the numbers after it are the functions that the model at hand uses."""


class PlanColumn(IntEnum):
    """The columns of the table PLAN, whose rows are the attempts of attempts.py."""

    ATTEMPT_NUMBER = auto()
    ATTEMPT_START = auto()
    ATTEMPT_FORM = auto()
    ATTEMPT_METHOD = auto()
    ATTEMPT_PURPOSE = auto()
    ATTEMPT_TURNS = auto()
    ATTEMPT_COSTLY = auto()


class StartKind(IntEnum):
    """Where an attempt starts."""

    LAST_START = auto()
    """At the block's last root."""
    KEPT_START = auto()
    """The same, within a run or a FIND. The unknowns that are positive there are kept so."""
    OWN_START = auto()
    WORKED_START = auto()
    """The iteration variables at their starts, and the rest worked out from them."""
    POSITIVE_START = auto()
    """Their own starts, from which those that should be positive are kept so."""
    SCALED_START = auto()
    DRAWN_START = auto()


class Form(IntEnum):
    """Which of a block's forms an attempt iterates on."""

    TORN_ONLY = auto()
    WHOLE_ONLY = auto()
    EITHER_FORM = auto()


class RootFinder(IntEnum):
    BY_NEWTON = auto()
    BY_FINDROOT = auto()


class Purpose(IntEnum):
    """Whether an attempt is made while there is no root, or while there is only a poor one."""

    FOR_FINDING = auto()
    FOR_BETTERING = auto()
    FOR_BOTH = auto()


class Limit(IntEnum):
    """Thresholds and limits of the search for roots."""

    OUT_OF_RANGE = 1_000
    """A root with so many faults is outside a range, and is no answer."""
    NO_ROOT = 1_000_000
    MOST_WORK = 300_000
    """For all the attempts on a small block, counted in equations worked out."""
    WHOLE_FORM_COST = 6
    """An equation counts so many times in the whole form, for the elimination that goes with it."""
    MOST_SURVEYS = 200
    """In one run, so many blocks are searched for roots besides a faultless one."""
    SURVEYED_CASES = 30
    MOST_ROOTS = 40
    MOST_ROWS = 400
    """With --all-roots: the roots of one block, and their combinations in one case."""


class Verdict(IntEnum):
    """How the solving of a block ended. The first four are the values of the library's FINDROOT."""

    CONVERGED = 0
    NOT_CONVERGED = auto()
    OUTSIDE_DOMAIN = auto()
    DEPENDENT = auto()
    OUTSIDE_RANGE = auto()


class Phases(IntEnum):
    """What is known of the state that a property call found."""

    NO_STATE = 0
    STABLE_STATE = auto()
    TWO_LIQUIDS = auto()
    """The vapour is right, and the liquid is two together."""
    MISSED_LIQUID = auto()
    """A further liquid would form, and that makes the results wrong."""


class Stop(IntEnum):
    """Why a FIND or an integration failed."""

    NO_MINIMUM = 11
    NO_FIRST_POINT = 12
    UNBOUNDED = 13
    INFEASIBLE = 14
    AT_THE_START = 20
    RUN_AWAY = 22
    COLLAPSED = 23
    NO_RATES = 24
    TOO_MANY_STEPS = 25
    ENDLESS_EVENTS = 26
    ENDLESS_CHANGES = 27
    NOT_SAMPLED = 28


BY_NAME = {
    name.replace("_", " "): int(code)
    for kind in (
        *(Fact, BlockList, ListColumn, Operation, Verdict, Phases, Stop),
        *(PlanColumn, StartKind, Form, RootFinder, Purpose, SignRule, Limit),
    )
    for name, code in kind.__members__.items()
}
"""Each code by its name in ALGOL."""


def written(used: Container[str]) -> tuple[list[str], list[str]]:
    """The declaration of those codes whose names are used, and the statements that set them."""
    names = [name for name in BY_NAME if name in used]
    if not names:
        return [], []
    return (
        [
            "comment Names for the codes in the deck and on the paper;",
            f"integer {', '.join(names)};",
        ],
        [f"{name} := {BY_NAME[name]};" for name in names],
    )
