"""From the checked tree to Python.

The program is one function, `main`, and each procedure is another. A block is not: its variables
are those of the function around it, under names of their own. Expressions are taken apart, so
that each step that can fail has a line to itself and a line number says where in the ALGOL it is.

Start with writer.py and statements.py. The other modules are the cases that those hand on.
"""

from algol60 import tree
from algol60.arithmetic import Arithmetic
from algol60.generator import statements
from algol60.generator.layout import lay_out
from algol60.generator.writer import Writer
from algol60.optimiser.inlining import inline
from algol60.runtime.execution import Generated
from algol60.runtime.watching import Watch


def generate(
    program: tree.Block, arithmetic: Arithmetic, watch: Watch, optimise: bool
) -> Generated:
    if optimise:
        program = inline(program)
    out = Writer(program.position, arithmetic, watch, optimise)
    statements.statement(out, program)
    texts = lay_out(out.main, out.outermost, out.source_map)
    return Generated(texts, out.constants, out.source_map, out.calling, out.parts)
