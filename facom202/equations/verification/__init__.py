"""Whether the program's numbers are an answer. Nothing here shares code with the ALGOL.

verdict.py         judges each case, by the next two
residuals.py       puts the numbers back into every equation as it was written
rank_check.py      finds dependent equations, by the rank of the Jacobian
optimum.py         checks FIND's constraints, and says what binds or is not determined
branches.py        finds where a sweep jumps from one branch of roots to another
root_messages.py   names other roots, and negative amounts
block_messages.py  says why a block has no solution; run_messages.py, why FIND or a run failed
"""
