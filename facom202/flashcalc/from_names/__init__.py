"""Tables for a case that has only names and pressures.

jobs.py flashes each feed with properties/, and tabulate.py makes the four tables around that flash.
doubts.py compares the model with measurements, and warns where it does not suit.
"""
