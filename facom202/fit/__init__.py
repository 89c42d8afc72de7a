"""From tables of data, or from names alone, to a deck for the flash program and its answer.

case.py, sources.py    the case file, and its tables: sheet.py reads a file, scales.py the units
from_names.py          or tables made by thermo, through mixture.py and tabulating.py
choosing.py, plans.py  the polynomials, and assumptions.py whether the paper's method suits them
punch.py, trial.py     the cards, and their run on the emulator
work.py                all of that in order, for `deck fit` and for `flash`
result.py              what `flash` gives back
"""
