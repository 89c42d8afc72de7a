"""From the analysed tree to Python.

The program is one function, `main`, and each procedure is another. A block is not: its variables
are those of the function around it, under names of their own. Expressions are taken apart, so
that each step that can fail has a line to itself and a line number says where in the ALGOL it is.
`begin integer i; array a[1:9]; i := a[i] end` becomes, in the main:

    def main():
      i_1 = 0
      a_2 = store.new('a', REAL_3, ((1, 9),))
      a_2_1d = a_2.rows
      if i_1 < 1: raise IndexError
      t1 = a_2_1d[i_1]
      t2 = rounded(t1)
      i_1 = t2

Start with writer.py and statements.py. The other modules are the cases that those hand on.
"""

from algol60.analysed import Analysed
from algol60.arithmetic import Arithmetic
from algol60.generator import statements
from algol60.generator.layout import lay_out
from algol60.generator.writer import Writer
from algol60.runtime.execution import Generated
from algol60.runtime.watching import Watch


def generate(analysed: Analysed, arithmetic: Arithmetic, watch: Watch) -> Generated:
    out = Writer(analysed, arithmetic, watch)
    statements.statement(out, analysed.program)
    module = out.module
    depth = module.depth()
    texts = lay_out(module, depth)
    return Generated(texts, out.names.constants, module.source_map, depth, module.parts)
