"""Compounds and their thermodynamics, in Python, for `flash` and for `solve`.

compounds.py     looks a compound up by its name, and gives its constants
correlations.py  the equation of state and the activity model; kij.py has interaction parameters
mixture.py       bubble points and flashes of a mixture, by thermo
"""
