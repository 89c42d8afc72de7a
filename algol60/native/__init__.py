"""The native engine: from the analysed tree to LLVM's assembly language, and on to machine code.

It is only an accelerator, and the Python engine is the definition. When a check fails, Python
repeats that one operation on the same operands, and its alarm is raised as NativeAlarm. On
whatever else is unusual it raises GiveUp, and the host runs the job again in Python. To give up
is always safe: only going on can be wrong.

    protocol.py      the numbers and layouts that the machine code and Python agree on
    translation.py   the way in, for a whole program
    module.py        where lines go, and where variables live
    statements.py    start here; expressions.py, operations.py, places.py, arrays.py, jumps.py
                     and calls.py are the cases that it hands on
    support.ll       the run-time routines, and reals.ll and wide.ll the arithmetic
    processors.py    the few instructions that LLVM cannot write for us
    machine_code.py  LLVM itself, which no other module imports
    execution.py     runs the code, and serving.py calls standard procedures and repeats checks

`python benchmarks/show_code.py --native PROGRAM` prints what a program becomes.
"""
