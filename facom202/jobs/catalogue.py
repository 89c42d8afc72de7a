"""What each bundled program and deck is, by bare file name.

`facom202 examples` lists the descriptions, and the console shows them. catalogue_notes.py adds
the notes to the result of a run.
"""

from typing import NamedTuple


class Guide(NamedTuple):
    """What the console says of a program, in a few words each."""

    job: str = ""
    switches: str = ""
    paper: str = ""


class Entry(NamedTuple):
    description: str
    note: str = ""
    decks: tuple[str, ...] = ()
    """For a program: the bundled decks of its usual run, in the order of stacking."""
    explanations: tuple[tuple[str, str], ...] = ()
    """For a program: a phrase that it may print, and the note that explains it."""
    array_order: str = "ascending"
    """For a deck: the order that it was punched for."""
    guide: Guide = Guide()


_GAVE_UP = "out of the interval"
_MEANING = (
    f"'{_GAVE_UP}' means that the program gave up a case, which has no answer here: a temperature "
    "was not found between its limits (L1 to U1 at the condenser, L2 to U2 in the drum) in the "
    "passes allowed, or the feed does not split into liquid and vapour. "
)
_FLASH_GUIDE = Guide(
    "A boiling liquid is let down to a lower pressure. What fraction G evaporates, and at what "
    "temperature T?",
    "On jump, switch 2 leaves out the coefficients and boiling-point trials, and switch 3 the "
    "trials for T and G.",
    "each component’s flow in the feed (Fxi), liquid (Li) and vapour (Vi), then its mole fraction "
    "in the liquid (Xi) and vapour (Yi).",
)


CATALOGUE: dict[str, Entry] = {
    # The 1964 flash simulation
    "flash.alg": Entry(
        "Inoue and Togino's 1964 flash simulation, repaired just enough to run",
        "the 1964 program prints a wrong Vi from component 2 on and exchanges the Xi and Yi "
        "columns; flash-corrected.alg gives the right answers",
        decks=("ethylene.crd",),
        explanations=(
            (
                _GAVE_UP,
                _MEANING + "The 1964 program also seeks the drum's bubble point between the "
                "condenser's limits, so try the same deck with flash-corrected.alg",
            ),
        ),
        guide=_FLASH_GUIDE,
    ),
    "flash-corrected.alg": Entry(
        "the 1964 flash simulation with its six defects mended",
        decks=("ethylene.crd",),
        explanations=(
            (
                _GAVE_UP,
                _MEANING + "With switches 2 and 3 on ignore, the last trial shows which limit was "
                "met: widen it, with polynomials that hold there. If the passes ran out, raise "
                "M3 and Mr, the deck's fourth and fifth numbers",
            ),
        ),
        guide=_FLASH_GUIDE,
    ),
    "flash-as-scanned.txt": Entry("the 1964 listing as scanned; it does not compile"),
    "ethylene.crd": Entry("flash data, reconstructed: ethylene and ethane, 20 to 17 atm"),
    "ethylene-deep.crd": Entry("flash data, reconstructed: the same feed, 20 to 10 atm"),
    "ethylene-series.crd": Entry("flash data, reconstructed: three feeds in one deck"),
    "ethylene-paper-order.crd": Entry(
        "ethylene.crd punched for descending array order", array_order="descending"
    ),
    # Cases for `facom202 flash` and `deck fit`
    "ethylene.toml": Entry("for flash: ethylene and ethane, with its tables in CSV files"),
    "ethylene-condenser.csv": Entry("for ethylene.toml: K at 20 atm, from CoolProp"),
    "ethylene-drum.csv": Entry("for ethylene.toml: K at 17 atm, from CoolProp"),
    "ethylene-liquid.csv": Entry("for ethylene.toml: liquid enthalpies, from CoolProp"),
    "ethylene-vapour.csv": Entry("for ethylene.toml: vapour enthalpies, from CoolProp"),
    "lpg.toml": Entry("for flash: liquefied petroleum gas, with its tables inline"),
    "propane-butane.toml": Entry("a case for flash: the tutorial's"),
    "propane-butane.csv": Entry("for propane-butane.toml: all four tables, side by side"),
    # Programs that read no cards
    "hello.alg": Entry("a greeting and a small table: the program to read first"),
    "man-or-boy.alg": Entry("Knuth's test of recursion and call by name"),
    "e-1000.alg": Entry("e to 1000 decimal places, a feat recorded of the PC-2"),
    "last-bit.alg": Entry("results that change with the last bit of the arithmetic"),
    "tenth-root.alg": Entry("the root finder REGL at work on a steep curve"),
    # Later flash problems
    "btx-flash.alg": Entry(
        "benzene-toluene-xylene flash by REGL, with its trace", decks=("btx-flash.crd",)
    ),
    "btx-flash.crd": Entry("for btx-flash.alg: the published run"),
    "btx-flash-single.crd": Entry("for btx-flash.alg: constants rounded to single precision"),
    "btx-flash-table-feed.crd": Entry("for btx-flash.alg: the feed in the source's table"),
    "btx-secant.alg": Entry("the same flash by secants, with its trace", decks=("btx-secant.crd",)),
    "btx-secant.crd": Entry("for btx-secant.alg"),
    "wilson-flash.alg": Entry(
        "acetone-methanol-water flash with Wilson activities", decks=("wilson-flash.crd",)
    ),
    "wilson-flash.crd": Entry("for wilson-flash.alg"),
    # Utilities and recycles
    "steam-balance.alg": Entry(
        "a steam balance and its reconciliation (5.1 and 5.2)", decks=("steam-balance.crd",)
    ),
    "steam-balance.crd": Entry("for steam-balance.alg: three flows given (5.1)"),
    "steam-reconciliation.crd": Entry("for steam-balance.alg: four flows measured (5.2)"),
    "heat-pump.alg": Entry("lithium bromide absorption heat pump (5.3)", decks=("heat-pump.crd",)),
    "heat-pump.crd": Entry("for heat-pump.alg"),
    "simple-recycle.alg": Entry(
        "a reactor, two columns and a recycle (5.4)", decks=("simple-recycle.crd",)
    ),
    "simple-recycle.crd": Entry("for simple-recycle.alg"),
    # The benzene plant
    "benzene-splits.alg": Entry(
        "benzene plant with fixed split fractions (6.1 and 6.2)", decks=("benzene-fixed-feeds.crd",)
    ),
    "benzene-fixed-feeds.crd": Entry("for benzene-splits.alg: feeds given (6.1)"),
    "benzene-specified-inlet.crd": Entry("for benzene-splits.alg: reactor inlet given (6.2)"),
    "benzene-drum.alg": Entry(
        "the plant's high-pressure flash drum (6.3)", decks=("benzene-drum.crd",)
    ),
    "benzene-drum.crd": Entry("for benzene-drum.alg"),
    "benzene-stabiliser.alg": Entry(
        "the plant's stabiliser, by Fenske's equation (6.4)", decks=("benzene-stabiliser.crd",)
    ),
    "benzene-stabiliser.crd": Entry("for benzene-stabiliser.alg"),
    "benzene-plant.alg": Entry("the whole benzene plant (6.5)", decks=("benzene-plant.crd",)),
    "benzene-plant.crd": Entry("for benzene-plant.alg"),
    # Problems whose published results are lost
    "ammonia-loop.alg": Entry(
        "ammonia synthesis loop with a purge", decks=("ammonia-conversion.crd",)
    ),
    "ammonia-conversion.crd": Entry("for ammonia-loop.alg: fixed conversion (case 1)"),
    "ammonia-equilibrium.crd": Entry("for ammonia-loop.alg: reactor at equilibrium (case 2)"),
    "batch-reactor.alg": Entry(
        "batch reactor under PID and sequence control", decks=("batch-reactor.crd",)
    ),
    "batch-reactor.crd": Entry("for batch-reactor.alg"),
    # Models for `facom202 solve`
    "pipe.eqs": Entry("water in a pipe, forwards or backwards: the model to read first"),
    "flash-1964.eqs": Entry("the 1964 flash as a dozen equations"),
    "btx-flash.eqs": Entry("benzene, toluene and xylene in a drum (1986), with arrays"),
    "btx-flash.tk": Entry("the same flash as a TK!Solver rule sheet"),
    "btx-flash-variables.csv": Entry("for btx-flash.tk: its variable sheet, for --data"),
    "wilson-flash.eqs": Entry("acetone, methanol and water in a drum (1986), with matrices"),
    "steam-balance.eqs": Entry("a works' steam system (1985): seven linear equations"),
    "steam-reconciliation.eqs": Entry("the same with too many meters, reconciled by FIND"),
    "heat-pump.eqs": Entry("an absorption heat pump (1985), with macros and a table"),
    "simple-recycle.eqs": Entry("a reactor and two columns with a recycle (1985)"),
    "benzene-plant.eqs": Entry("the whole benzene plant (1985), with three recycles"),
    "ammonia-loop.eqs": Entry("an ammonia loop (2005) as a flowsheet of streams and units"),
    "cyclohexane.eqs": Entry("the cyclohexane plant (2005), with SRK flashes and heat balances"),
    "series-reactions.eqs": Entry("A to B to C along a tube: a first dynamic model"),
    "batch-reactor.eqs": Entry("a batch reactor (2005) with a controller and a sequence"),
    "antoine-fit.eqs": Entry("Antoine's constants fitted to vapour pressures, with their errors"),
    "rate-constants.eqs": Entry("two rate constants fitted to samples from a batch"),
    "drum-design.eqs": Entry("the lightest drum that holds a volume, under constraints"),
}
