"""`facom202 flash` and `deck fit`: from tables of data, or names alone, to a deck and its answer.

api.py is the way in, and pipeline.py drives the phases, in this order:

case/        reads the case file, and its tables by way of
reader/        which finds the columns in a text file or a workbook
from_names/  or else makes the tables from the components' names
fitting/     chooses the polynomials, by solving the flash in Python with each candidate
deck/        punches the cards, runs flash-corrected.alg on the emulator, and checks its root
output/      shows the result, and reports on the fits

data/ has what they all share: curves of points, and the messages gathered on the way.
"""
