"""From a Schedule to an ALGOL program and its deck, and from its paper back to numbers.

program.py       the whole program: its declarations, its cases, FIND and the integration
find.py          the procedures that carry out FIND
listing.py       steps as readable statements, with the model's names
bytecode.py      steps as cards that a small interpreter obeys, for models too large for that
notation.py      expressions, with tables and physical properties
block_tables.py  what the program is told about each block of equations
attempts.py      the ways in which a nonlinear block is tried, in order
codes.py         the numbers that Python and the program agree on
names.py         the model's names as ALGOL's
formatting.py    indenting, comments, and cards
support.py       picks from support/ the fixed procedures that a program needs
run.py           runs the program on the emulator, and reads its paper
"""
