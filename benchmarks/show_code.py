"""Print what a program becomes: python benchmarks/show_code.py [--native] PROGRAM [ARITHMETIC]

That is Python or, with --native, LLVM's assembly language without the run-time routines.
"""

import sys
from pathlib import Path

from algol60 import compiler
from algol60.runtime.watching import Watch
from algol60.source import Source
from facom202.machine.arithmetic import ARITHMETICS
from facom202.machine.printer import Printer
from facom202.machine.procedures.devices import Devices
from facom202.machine.procedures.environment import MachineEnvironment
from facom202.support import files


def show(is_native: bool, program: str, arithmetic: str = "facom202") -> None:
    source = Source(program, Path(files.find(program)).read_text(encoding="utf-8"))
    devices = Devices(ARITHMETICS[arithmetic], Printer(len), (), descending=False)
    checked, _ = compiler.analyse(source, MachineEnvironment(devices), None, runnable=True)
    analysed = compiler.optimise(checked, devices.arithmetic)
    if is_native:
        from algol60.native.protocol import Reals
        from algol60.native.translation import translate

        print(translate(analysed, Reals(devices.arithmetic)).program)
    else:
        generated = compiler.to_python(analysed, devices.arithmetic, Watch(None, False, False))
        print(*generated.texts.values(), sep="\n")


if __name__ == "__main__":
    show("--native" in sys.argv, *[each for each in sys.argv[1:] if each != "--native"])
