"""Compounds and their thermodynamics, in Python, for `flash` and for `solve`.

components.py    looks up a mixture's names, and says what was taken and what is in doubt
compounds.py     one compound and its constants; common_names.py has what engineers mean by a name
correlations.py  heat capacity, vapour pressure and latent heat; kij.py has interaction parameters
mixture.py       bubble points and flashes of a mixture, by thermo
"""
