"""From files and options to a Model that is ready to be solved.

load.py decodes and parses the model, with the files that it includes (includes.py), and expands it.
It then applies the data files, which may be TK!Solver's sheets (variable_sheet.py) or tables of
measurements (data_table.py), and the options (options.py). All of those change the model through
overrides.py. temperatures.py says which degrees are differences, for converting them.
"""
