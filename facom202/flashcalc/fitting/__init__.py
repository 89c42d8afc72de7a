"""From a case's tables to the polynomials that are punched.

preconditions.py    whether the paper's method suits the tables
polynomials.py      least-squares fits of one table
candidates.py       whole sets of fits: the plain one, and closer ones
reference_flash.py  solves the flash in Python, from the tables or from a set of fits
ranking.py          orders the sets by how well their flash agrees with the tables'
thresholds.py       the limits by which they are judged
"""
