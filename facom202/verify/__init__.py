"""Checking printouts: against a file (`run --expect`) and against a manifest (`verify`).

lines      reads a line of print as words and numbers
compare    compares two printouts, and sets their differences side by side
manifest   reads the cases
formulas   evaluates the conditions that a case puts on a printout
checks     runs a case's program or solves its model, and judges it
table      lays out the findings
"""
