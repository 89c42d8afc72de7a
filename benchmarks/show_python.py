"""Print the Python that a program becomes: python benchmarks/show_python.py PROGRAM [ARITHMETIC]"""

import sys
from pathlib import Path

from algol60 import compiler
from algol60.runtime.watching import Watch
from algol60.source import Source
from facom202 import files
from facom202.arithmetic import ARITHMETICS
from facom202.printer import Printer
from facom202.procedures.devices import Devices
from facom202.procedures.environment import MachineEnvironment


def show(program: str, arithmetic: str = "facom202") -> None:
    source = Source(program, Path(files.find(program)).read_text(encoding="utf-8"))
    devices = Devices(ARITHMETICS[arithmetic], Printer(len), (), descending=False)
    checked, _ = compiler.analyse(source, MachineEnvironment(devices), None, runnable=True)
    generated = compiler.translate(checked, devices.arithmetic, Watch(None, False, False))
    print(*generated.texts.values(), sep="\n")


if __name__ == "__main__":
    show(*sys.argv[1:])
